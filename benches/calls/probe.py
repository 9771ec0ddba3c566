"""Times one call of each kind from Python. `table.py` describes the arguments and the output."""

import re
import sys
import warnings
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from timeit import Timer
from typing import Any

from shortlex import Language

TURN_SECONDS = 0.01
TURNS = 5


def turns(statement: str, names: dict[str, Any]) -> Callable[[], float]:
    """Return what runs `statement` for one turn, and gives the seconds that each run took."""
    timer, number = Timer(statement, globals=names), 1
    # A single slow run may be work that is done only once.
    while min(timer.repeat(2, number)) < TURN_SECONDS:
        number *= 2
    return lambda: timer.timeit(number) / number


def report(call: str, statement: str, names: dict[str, Any], peer: tuple[str, ...] = ()) -> None:
    """`peer` is a name and a statement. The two take turns, and each gives its best time."""
    timers = [turns(each, names) for each in (statement, *peer[1:])]
    times = zip(*([timer() for timer in timers] for _ in range(TURNS)), strict=True)
    ours, *theirs = (1e9 * min(each) for each in times)
    print(call, ours, *peer[:1], *theirs, sep="\t")


def main() -> None:
    warnings.simplefilter("ignore")
    source, word = (Path(file).read_text("utf-8") for file in sys.argv[2:])
    names: dict[str, Any] = {"word": word, "other": Language("[a-m].*")}
    peer: tuple[str, ...] = ()
    if sys.argv[1] == "words":
        names["language"] = Language.from_words(source.split("\n"))
    else:
        names.update(language=Language(source), fullmatch=re.compile(source).fullmatch)
        peer = ("re.fullmatch", "fullmatch(word)")
    assert word in names["language"]

    report("membership", "word in language", names, peer)
    report("complete, push", "language.complete().push(word)", names)
    report("seek", "language.seek(word)", names)
    with suppress(MemoryError):
        names["rank"] = names["language"].index(word)
        report("rank", "language.index(word)", names)
        report("unrank", "language[rank]", names)
    with suppress(MemoryError):
        report("one sample", "language.sample(1)", names)
    report("first word", "next(iter(language))", names)
    report("intersection", "language & other", names)


if __name__ == "__main__":
    main()
