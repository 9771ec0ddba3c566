"""Times FAdo or fte. Prints the CPU time for a word, in nanoseconds, and then the words.

usage: python_peers.py fado LENGTH WORDS < automaton
       python_peers.py fte < ranks
"""

import contextlib
import sys
import time
from collections.abc import Callable

from FAdo import fa
from fte import RegexFormat

Lister = Callable[[], list[str]]


class Enough(Exception):
    """Stops `enumCrossSection`, which has no limit of its own."""


def fado(length: int, count: int) -> Lister:
    """Reads a line of initial states, one of final states, and `source low high target` lines."""
    initial, finals, *transitions = ([int(field) for field in line.split()] for line in sys.stdin)
    nfa = fa.NFA()
    for _ in range(1 + max(max(source, target) for source, _, _, target in transitions)):
        nfa.addState()
    nfa.setInitial(initial)
    nfa.setFinal(finals)
    for source, low, high, target in transitions:
        for symbol in range(low, high + 1):
            nfa.addTransition(source, chr(symbol), target)
    # Its enumerator for deterministic automata is the faster one.
    base, automaton = (fa.EnumDFA, nfa.toDFA()) if nfa.deterministicP() else (fa.EnumNFA, nfa)

    def words() -> list[str]:
        enumerator = base(automaton)
        next_word = enumerator.nextWord

        def next_unless_enough(word: str) -> object:
            if len(enumerator.Words) == count:
                raise Enough
            return next_word(word)

        enumerator.nextWord = next_unless_enough
        with contextlib.suppress(Enough):
            enumerator.enumCrossSection(length)
        return list(enumerator.Words)

    return words


def fte() -> Lister:
    ranks = [int(line) for line in sys.stdin]
    words = RegexFormat("^" + "[ -~]" * 24 + "$", length=24)
    return lambda: [words.unrank(rank).decode() for rank in ranks]


def main() -> None:
    peer, *numbers = sys.argv[1:]
    lister = fado(*map(int, numbers)) if peer == "fado" else fte()
    start = time.process_time_ns()
    words = lister()
    print((time.process_time_ns() - start) / len(words), *words, sep="\n")


if __name__ == "__main__":
    main()
