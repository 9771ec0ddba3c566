"""Times the Hypothesis strategy beside `from_regex`, and checks the strings of both.

usage: python_strategy.py CONSTRAINTS

CONSTRAINTS has a JSON object on each line, with the keys `pattern`, `min` and `max`.
"""

import json
import re
import statistics
import sys
import time
import warnings
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import regex
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st
from hypothesis.errors import HypothesisException
from shortlex.hypothesis import words

Row = dict[str, Any]


def fits(row: Row, word: str) -> bool:
    return bool((row["min"] or 0) <= len(word) and (row["max"] is None or len(word) <= row["max"]))


def ours(row: Row) -> st.SearchStrategy[str]:
    return words(row["pattern"], syntax="java", min_length=row["min"], max_length=row["max"])


def theirs(row: Row) -> st.SearchStrategy[str]:
    pattern = re.compile(row["pattern"], re.ASCII)
    return st.from_regex(pattern, fullmatch=True).filter(partial(fits, row))


def run(make: Callable[[Row], st.SearchStrategy[str]], row: Row) -> tuple[float, list[str]] | None:
    """Return the time of a test with the default number of examples, and its strings."""
    drawn: list[str] = []
    start = time.process_time()
    options = settings(
        database=None,
        derandomize=True,
        phases=[Phase.generate],
        suppress_health_check=[HealthCheck.too_slow],
    )
    try:

        @options
        @given(make(row))
        def test(word: str) -> None:
            drawn.append(word)

        test()
    except (HypothesisException, re.error):
        return None
    return time.process_time() - start, drawn


def is_valid(row: Row, word: str) -> bool:
    """As Java reads it, as far as the `regex` package can be made to."""
    pattern = row["pattern"].replace(r"\v", r"[\n-\r\x85\u2028\u2029]")
    flags = regex.V1 if "&&" in pattern or pattern != row["pattern"] else regex.V0
    return fits(row, word) and bool(regex.fullmatch(pattern, word, flags))


def main() -> None:
    warnings.simplefilter("ignore")
    rows = [json.loads(line) for line in Path(sys.argv[1]).read_text("utf-8").splitlines()]
    runs = [(run(ours, row), run(theirs, row)) for row in rows]
    for side, name in enumerate(["shortlex", "from_regex"]):
        done = [(row, own) for row, both in zip(rows, runs, strict=True) if (own := both[side])]
        wrong = [row for row, (_, drawn) in done if not all(is_valid(row, word) for word in drawn)]
        print(
            f"{name}: runs on {len(done)} of {len(rows)}, and has an invalid string on {len(wrong)}"
        )
    # Either stops early once it has tried all that it can, so the time is that of one string.
    times = [[took / len(drawn) for took, drawn in (us, them)] for us, them in runs if us and them]
    ratios = sorted(them / us for us, them in times)
    us, them = (statistics.median(side) for side in zip(*times, strict=True))
    print(f"a string takes a median of {us * 1e3:.2f} ms beside {them * 1e3:.2f} ms")
    print(
        f"speed: median {statistics.median(ratios):.1f}×, and below 1× on {sum(r < 1 for r in ratios)} of {len(ratios)}"
    )


if __name__ == "__main__":
    main()
