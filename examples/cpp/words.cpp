// Lists a combination of patterns, and the start of an infinite language built by hand.

#include <shortlex.hpp>

#include <iostream>
#include <string>
#include <vector>

int main() {
  const shortlex::language codes("[ab]{3}"), doubled(".*(aa|bb).*");
  for (auto word : codes.difference(doubled).words()) std::cout << shortlex::to_utf8(word) << '\n';

  // Binary numerals. States 0 to 2 are the remainder so far; state 3 bars a leading zero.
  const std::vector<slx_transition> transitions = {
      {0, '0', '0', 0}, {0, '1', '1', 1}, {1, '0', '0', 2}, {1, '1', '1', 0},
      {2, '0', '0', 1}, {2, '1', '1', 2}, {3, '1', '1', 1},
  };
  const shortlex::automaton multiples_of_3(4, transitions, {3}, {0});
  for (auto word : multiples_of_3.words()) {
    int number = std::stoi(shortlex::to_utf8(word), nullptr, 2);
    if (number > 20) break;
    std::cout << number << '\n';
  }
}
