"""Times the Python package beside what Python people use. Prints rows like those of `peers`."""

import random
import re
import statistics
import time
from collections.abc import Callable, Iterable
from itertools import product
from string import ascii_uppercase, digits

import exrex
import rstr
import shortlex
import sre_yield

PATTERN = "[A-Z]{2}[0-9]{3}"
RUNS = 9
DRAWS = 20_000

Job = Callable[[], Iterable[str]]


def seconds(job: Job) -> float:
    start = time.process_time()
    for _ in job():
        pass
    return time.process_time() - start


def compare(call: str, ours: Job, peer: str, theirs: Job, is_in_order: bool = True) -> None:
    words, their_words = list(ours()), list(theirs())
    assert len(words) == len(their_words)
    assert all(re.fullmatch(PATTERN, word) for word in words + their_words)
    assert not is_in_order or words == their_words
    runs = [(seconds(ours), seconds(theirs)) for _ in range(RUNS)]
    us, them = (1e9 * statistics.median(times) / len(words) for times in zip(*runs, strict=True))
    print(f"| plates | {call} | {us:.2f} | {peer} | {them:.2f} | {them / us:.1f}× |")


def main() -> None:
    def listing() -> Iterable[str]:
        return shortlex.words(PATTERN)

    columns = [ascii_uppercase] * 2 + [digits] * 3
    compare("Python, `for`", listing, "itertools", lambda: ("".join(p) for p in product(*columns)))
    compare("Python, `for`", listing, "itertools, `map`", lambda: map("".join, product(*columns)))
    compare("Python, `for`", listing, "exrex", lambda: exrex.generate(PATTERN))

    plates, their_plates = shortlex.Language(PATTERN), sre_yield.AllStrings(PATTERN)
    ranks = random.Random(1).sample(range(len(plates)), DRAWS)
    compare(
        "Python, `[i]`",
        lambda: [plates[rank] for rank in ranks],
        "sre_yield",
        lambda: [their_plates[rank] for rank in ranks],
        is_in_order=False,
    )
    compare(
        "Python, `sample`",
        lambda: plates.sample(DRAWS),
        "rstr",
        lambda: [rstr.xeger(PATTERN) for _ in ranks],
        is_in_order=False,
    )


if __name__ == "__main__":
    main()
