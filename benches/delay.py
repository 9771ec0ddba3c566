"""Counts the instructions of the worst call as the input grows tenfold, under callgrind.

usage: delay.py PROGRAM

It prints two tables, and fails if any figure grows faster than its bound allows.
"""

import re
import subprocess
import sys
import tempfile
from itertools import pairwise
from pathlib import Path

# A size and a length for each of three runs, and the growth that the bound allows between them.
Series = tuple[str, str, list[tuple[int, int]], int]

STEPS: list[Series] = [
    ("longest carry; ℓ = 100, 1k, 10k", "carry", [(0, 100), (0, 1000), (0, 10_000)], 10),
    ("dense, Δ = 200; ℓ = 100, 1k, 10k", "dense", [(200, 100), (200, 1000), (200, 10_000)], 10),
    ("dense, ℓ = 16; Δ = 2k, 20k, 200k", "dense", [(2000, 16), (20_000, 16), (200_000, 16)], 10),
    ("ℓ = 16; 1k, 10k, 100k symbols", "symbols", [(1000, 16), (10_000, 16), (100_000, 16)], 10),
]
STEP_CALLS = [
    "step, lean",
    "step, full",
    "cursor",
    "cursor, small",
    "cursor, large",
    "batch, large",
]

CHAINS = [(100, 30), (1000, 30), (10_000, 30)]
PREPROCESSING: list[tuple[Series, str]] = [
    *((series, f"preprocess, {layout}") for series in STEPS[1:] for layout in ("lean", "full")),
    (("sparse, ℓ = 30; Q = 100, 1k, 10k", "chain", CHAINS, 10), "preprocess, lean"),
    (("sparse, ℓ = 30; Q = 100, 1k, 10k", "chain", CHAINS, 100), "preprocess, full"),
]

# Linear growth measures a little over ten when a cost is in proportion to ℓ - 1, say.
TOLERANCE = 1.1


def worst(program: str, family: str, size: int, length: int, call: str) -> int:
    with tempfile.TemporaryDirectory() as directory:
        profile = Path(directory) / "profile"
        options = [
            "-q",
            "--tool=callgrind",
            "--combine-dumps=yes",
            f"--callgrind-out-file={profile}",
        ]
        subprocess.run(
            ["valgrind", *options, program, family, str(size), str(length), call], check=True
        )
        counts = re.findall(
            r"Request: counted\n.*?^summary: (\d+)", profile.read_text(), re.DOTALL | re.MULTILINE
        )
    return max(map(int, counts))


def table(program: str, rows: list[tuple[Series, str]]) -> bool:
    print("\n| input | call | worst instructions | growth | bound |\n|---|---|--:|--:|--:|")
    holds = True
    for (name, family, runs, bound), call in rows:
        counts = [worst(program, family, size, length, call) for size, length in runs]
        growth = max(after / before for before, after in pairwise(counts))
        holds &= growth <= bound * TOLERANCE
        figures = " / ".join(f"{count:,}" for count in counts)
        print(f"| {name} | {call} | {figures} | {growth:.1f}× | {bound}× |", flush=True)
    return holds


if __name__ == "__main__":
    steps = [(series, call) for series in STEPS for call in STEP_CALLS]
    if not all([table(sys.argv[1], steps), table(sys.argv[1], PREPROCESSING)]):
        sys.exit("a figure grows faster than its bound")
