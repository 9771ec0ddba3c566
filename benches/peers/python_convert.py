"""Times writing the difference of two patterns as one pattern, beside greenery.

usage: python_convert.py PAIRS

PAIRS has a JSON object on each line, with the keys `left` and `right`.
"""

import json
import signal
import statistics
import sys
import time
import warnings
from collections.abc import Callable
from pathlib import Path

import greenery
import shortlex
from python_compare import PATIENCE_SECONDS, give_up

Converter = Callable[[str, str], str]


def ours(left: str, right: str) -> str:
    # In greenery a dot matches a line feed too.
    return (shortlex.Language("(?s)" + left) - ("(?s)" + right)).to_pattern("python")


def theirs(left: str, right: str) -> str:
    # It takes no anchors, which add nothing at the ends.
    one, other = (
        greenery.parse(text.removeprefix("^").removesuffix("$")) for text in (left, right)
    )
    return str(one - other)


def measured(convert: Converter, pair: tuple[str, str]) -> tuple[float, int] | None:
    """The seconds, and the length of the result less its anchors; or None if there is no result."""
    signal.alarm(PATIENCE_SECONDS)
    try:
        start = time.process_time()
        text = convert(*pair)
        return time.process_time() - start, len(text.removeprefix("^").removesuffix(r"\Z"))
    except Exception:  # noqa: BLE001 (the peer has many ways to refuse)
        return None
    finally:
        signal.alarm(0)


def main() -> None:
    warnings.simplefilter("ignore")
    signal.signal(signal.SIGALRM, give_up)
    rows = map(json.loads, Path(sys.argv[1]).read_text("utf-8").splitlines())
    results = [
        [measured(tool, (row["left"], row["right"])) for tool in (ours, theirs)] for row in rows
    ]
    shares = [sum(result[tool] is not None for result in results) for tool in (0, 1)]
    both = [(us, them) for us, them in results if us and them]
    speed = statistics.median(them[0] / us[0] for us, them in both)
    length = statistics.median(us[1] / them[1] for us, them in both)
    no_longer = sum(us[1] <= them[1] for us, them in both)
    print(f"\nof {len(results)} differences we convert {shares[0]}, and greenery {shares[1]}")
    print(
        f"on the {len(both)} that both convert: {speed:.0f}× the speed, {length:.2f}× the length, no longer on {no_longer}"
    )


if __name__ == "__main__":
    main()
