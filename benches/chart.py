"""Draws the benchmark's table, from standard input, as an SVG dot plot."""

import math
import sys

LEFT, TOP, DECADE, ROW = 90, 40, 90, 28
DECADES = range(-2, 5)
PATHS = {"batches", "the command", "`next_str`", "`sample_str`"}
COLOURS = {"memcpy": "#888888", "shortlex": "#0072b2", "fastest peer": "#d55e00"}


def read() -> dict[str, dict[str, float]]:
    """The least time of each series on each workload."""
    times: dict[str, dict[str, float]] = {}
    for line in sys.stdin:
        match [cell.strip() for cell in line.split("|")[1:-1]]:
            case [workload, path, ours, peer, theirs, _] if path in PATHS:
                row = times.setdefault(workload, {})
                series = peer if peer == "memcpy" else "fastest peer"
                for name, time in [(series, theirs), ("shortlex", ours)]:
                    row[name] = min(float(time), row.get(name, math.inf))
    return times


def x(time: float) -> float:
    return round(LEFT + DECADE * (math.log10(time) - DECADES[0]), 1)


def main() -> None:
    times = read()
    width, bottom = x(10.0 ** DECADES[-1]) + 40, TOP + ROW * len(times)
    print(f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{bottom + 44}"')
    print('  font-family="sans-serif" font-size="13">')
    print('<rect width="100%" height="100%" fill="white"/>')
    for place, (series, colour) in enumerate(COLOURS.items()):
        print(f'<circle cx="{LEFT + 110 * place}" cy="18" r="5" fill="{colour}"/>')
        print(f'<text x="{LEFT + 110 * place + 10}" y="22">{series}</text>')
    for time in (10.0**decade for decade in DECADES):
        print(f'<path d="M{x(time)} {TOP}V{bottom}" stroke="#dddddd"/>')
        print(f'<text x="{x(time)}" y="{bottom + 16}" text-anchor="middle">{time:,g}</text>')
    print(f'<text x="{LEFT}" y="{bottom + 36}">Time a word, in nanoseconds (log scale)</text>')
    for place, (workload, row) in enumerate(times.items()):
        y = TOP + ROW * place + ROW // 2
        print(f'<text x="{LEFT - 10}" y="{y + 4}" text-anchor="end">{workload}</text>')
        print(f'<path d="M{x(min(row.values()))} {y}H{x(max(row.values()))}" stroke="#bbbbbb"/>')
        for series, time in row.items():
            print(f'<circle cx="{x(time)}" cy="{y}" r="5" fill="{COLOURS[series]}"/>')
    print("</svg>")


if __name__ == "__main__":
    main()
