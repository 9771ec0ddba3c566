// Times libmata's antichains on two automata that `peers` has written, and prints the nanoseconds
// and the answer. Reading is not timed.
//
// Each automaton on standard input is its numbers of initial states, final states and transitions,
// and then those. A transition is a source, a symbol and a target.

#include <ctime>
#include <iostream>
#include <mata/nfa/algorithms.hh>
#include <mata/nfa/nfa.hh>

static mata::nfa::Nfa read_automaton() {
  mata::nfa::Nfa nfa;
  std::size_t initial, finals, transitions;
  mata::nfa::State source, target;
  mata::Symbol symbol;
  std::cin >> initial >> finals >> transitions;
  while (initial-- > 0 && std::cin >> source) nfa.initial.insert(source);
  while (finals-- > 0 && std::cin >> source) nfa.final.insert(source);
  while (transitions-- > 0 && std::cin >> source >> symbol >> target)
    nfa.delta.add(source, symbol, target);
  return nfa;
}

int main() {
  const mata::nfa::Nfa left = read_automaton(), right = read_automaton();
  const std::clock_t start = std::clock();
  const bool holds = mata::nfa::algorithms::is_included_antichains(left, right);
  const double seconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
  std::cout << seconds * 1e9 << '\n' << (holds ? "true" : "false") << '\n';
  return !std::cin;
}
