"""Prints the time of one call through each interface, and how that time grows with the input.

usage: table.py NAME=COMMAND...

Each COMMAND is a probe, such as `probe.c` beside this file. It gets three arguments: `pattern` or
`words`, the file that holds the pattern or the list, and a file with one word of the language. For
each call it prints a line of tab-separated fields: the call, its nanoseconds, and if there is a peer,
the peer and its nanoseconds. A call that is refused prints no line.
"""

import random
import shlex
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

# Its kind, its pattern or its list, and a word.
Input = tuple[str, str, str]
# The nanoseconds of a call, and how it stands to the peer.
Timing = tuple[float, str]

DICTIONARY = Path("/usr/share/dict/american-english")


def letters(length: int) -> Input:
    word = "".join(random.Random(1).choices("abcdefghijklm", k=length))
    return "pattern", f"[a-z]{{1,{length}}}", word


def file_name(length: int) -> Input:
    name = "".join(random.Random(1).choices("abc./png", k=length - 5))
    return "pattern", r"[a-z./]*\.(png|jpe?g)", f"a{name}.png"


def word_list(count: int) -> Input:
    names, rng = DICTIONARY.read_text("utf-8").split(), random.Random(1)
    words = [f"{rng.choice(names)}{rng.randrange(1000)}" for _ in range(count - 1)]
    return "words", "\n".join([*words, "benchmark42"]), "benchmark42"


# Each is timed at the size given, and at ten times that.
INPUTS: list[tuple[str, Callable[[int], Input], int]] = [
    ("10 letters", letters, 10),
    ("10,000 letters", letters, 10_000),
    ("a file name of 20 bytes", file_name, 20),
    ("a file name of 100,000 bytes", file_name, 100_000),
    ("a list of 100,000 words", word_list, 100_000),
]


def run(probe: str, given: Input) -> dict[str, Timing]:
    kind, *contents = given
    with tempfile.TemporaryDirectory() as folder:
        files = [Path(folder, name) for name in ("source", "word")]
        for file, content in zip(files, contents, strict=True):
            file.write_text(content, "utf-8")
        lines = subprocess.check_output([*shlex.split(probe), kind, *files], text=True).splitlines()
    timings = {}
    for call, ours, *peer in (line.split("\t") for line in lines):
        ratio = f"{float(peer[1]) / float(ours):.2f}× {peer[0]}" if peer else ""
        timings[call] = (float(ours), ratio)
    return timings


def shown(nanoseconds: float) -> str:
    units = [(1e9, "s"), (1e6, "ms"), (1e3, "µs"), (1.0, "ns")]
    size, unit = next((each for each in units if nanoseconds >= each[0]), units[-1])
    return f"{nanoseconds / size:.3g} {unit}"


def main() -> None:
    print("| input | call | from | time | at ten times | growth | speed | speed at ten times |")
    print("|---|---|---|--:|--:|--:|--:|--:|")
    for name, make, size in INPUTS:
        inputs = [make(size), make(10 * size)]
        for interface, _, probe in (argument.partition("=") for argument in sys.argv[1:]):
            small, large = (run(probe, each) for each in inputs)
            for call, (time, ratio) in small.items():
                later, later_ratio = large.get(call, (0.0, ""))
                growth = [shown(later), f"{later / time:.1f}×"] if later else ["refused", ""]
                cells = [name, call, interface, shown(time), *growth, ratio, later_ratio]
                print("|", " | ".join(cells), "|", flush=True)


if __name__ == "__main__":
    main()
