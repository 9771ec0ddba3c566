"""Times comparing two patterns, from their text to which parts are empty, beside two Python peers.

usage: python_compare.py PAIRS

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
import interegular
import shortlex

RUNS = 3
PATIENCE_SECONDS = 2

# Whether only the left has a word, whether only the right has, and whether both have.
Parts = tuple[bool, bool, bool]
Comparer = Callable[[str, str], Parts]


def ours(left: str, right: str) -> Parts:
    found = shortlex.compare(left, right)
    return found.left_only is not None, found.right_only is not None, found.both is not None


def on_automata(read: Callable[[str], object]) -> Comparer:
    def parts(left: str, right: str) -> Parts:
        # Neither peer takes anchors, which add nothing at the ends.
        one, other = (read(text.removeprefix("^").removesuffix("$")) for text in (left, right))
        built = one - other, other - one, one & other  # type: ignore[operator]
        return not built[0].empty(), not built[1].empty(), not built[2].empty()

    return parts


def give_up(*_: object) -> None:
    raise TimeoutError


def seconds(compare: Comparer, pair: tuple[str, str]) -> float:
    start = time.process_time()
    compare(*pair)
    return time.process_time() - start


def speed_beside(peer: Comparer, pair: tuple[str, str]) -> float | None:
    """None if the peer refuses the pair, disagrees or takes too long."""
    signal.alarm(PATIENCE_SECONDS)
    try:
        if peer(*pair) != ours(*pair):
            return None
    except Exception:  # noqa: BLE001 (each peer has many ways to refuse)
        return None
    finally:
        signal.alarm(0)
    runs = [(seconds(ours, pair), seconds(peer, pair)) for _ in range(RUNS)]
    us, them = (statistics.median(times) for times in zip(*runs, strict=True))
    return float(them / us)


def main() -> None:
    warnings.simplefilter("ignore")
    signal.signal(signal.SIGALRM, give_up)
    rows = map(json.loads, Path(sys.argv[1]).read_text("utf-8").splitlines())
    pairs = [(row["left"], row["right"]) for row in rows]
    typical = statistics.median(seconds(ours, pair) for pair in pairs)
    print(f"\n{len(pairs)} pairs of patterns: median {typical * 1e6:.0f} µs")
    for name, read in [
        ("interegular", lambda text: interegular.parse_pattern(text).to_fsm()),
        ("greenery", lambda text: greenery.parse(text).to_fsm()),
    ]:
        speeds = [speed for pair in pairs if (speed := speed_beside(on_automata(read), pair))]
        print(f"beside {name}, on {len(speeds)} of them: median {statistics.median(speeds):.0f}×")


if __name__ == "__main__":
    main()
