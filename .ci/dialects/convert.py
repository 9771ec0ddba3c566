#!/usr/bin/env python3
"""Converts seeded random patterns with look-around to each target, and has real engines judge them.

usage: convert.py BINARY [PATTERNS [SEED [TARGET...]]]

The source's engine and the target's must give the same verdict on all the short words of a few
characters, whether the target's engine searches or matches whole. Every other pattern has the rules
of a password before it, and is converted with `--split`.
"""

import json
import re
import sys
from collections import Counter
from dataclasses import replace
from functools import cache
from random import Random

import patterns
from compare import DIALECTS, Case
from engines import Engine, Rejected

SOURCES = ["pcre", "python", "js", "java"]
TARGETS = ["re2", "re2:go", "rust", "pcre", "python", "js", "json-schema", "java", "xsd", "posix"]
LOOK_AROUND = re.compile(r"(?<!\\)\(\?<?[=!]")
# What a password may have to contain, or may have to lack.
NEEDS = r"a b [ab] [^a] \d \W \s [^\w\s] aa ab ba [a-zé] \n"
# The share of the patterns for which no result may be found. Two targets cannot name a Unicode class.
MAY_REFUSE = {"posix": 0.12, "js": 0.08}
USUALLY = 0.04


@cache
def engine(syntax: str) -> Engine:
    return DIALECTS[syntax].engine()


def draw(random: Random, is_rule: bool) -> Case:
    while True:
        case = Case.draw(random.choice(SOURCES), random)
        if is_rule:
            tests = (f"(?{random.choice('==!')}.*{patterns.pick(random, NEEDS)})" for _ in range(3))
            case = replace(case, pattern=f"{''.join(tests)}(?:{case.pattern}|[^#]{{2,40}})")
            # No short pattern counts UTF-16 units.
            case = replace(
                case, flags=case.flags + "u" * (case.syntax == "js" and "u" not in case.flags)
            )
        case = case.over({random.choice(case.characters), *"ab", random.choice("\n1é😀")})
        is_unreliable = re.search(DIALECTS[case.syntax].unreliable, case.pattern, re.DOTALL)
        # An engine may try the places within a character too, and Java's look-behind counts UTF-16 units.
        counts_units = r"\B" in case.pattern or (case.syntax == "java" and "(?<" in case.pattern)
        is_left_out = is_unreliable or (counts_units and "😀" in case.characters)
        if LOOK_AROUND.search(case.pattern) and not is_left_out and any(verdicts_of(case)):
            return case


def verdicts_of(case: Case) -> list[bool]:
    """There are none if the engine rejects the pattern."""
    try:
        return engine(case.syntax)(case.flags + "?" * case.searches, case.pattern, case.words())
    except Rejected:
        return []


def can_hold(target: str, word: str) -> bool:
    is_xml = not re.search(r"[\x0b\x1c]", word)
    return (word.isascii() or not DIALECTS[target].is_ascii) and (is_xml or target != "xsd")


def outcome(binary: str, target: str, case: Case, is_rule: bool) -> str:
    """What became of `case`. A fault starts with a capital."""
    judged = zip(case.words(), verdicts_of(case), strict=True)
    words, expected = zip(*(pair for pair in judged if can_hold(target, pair[0])), strict=True)
    to = f"--to={target.partition(':')[0]}"
    done = case.run(binary, "convert", to, "--json", *["--split"] * is_rule)
    if done.returncode not in (0, 2):
        return f"Exit {done.returncode}"
    if done.returncode:
        return "refused" if b"found no equal" in done.stderr else "not read"

    rule = json.loads(done.stdout)
    for flags in ["", "?"][: 1 + DIALECTS[target].has_search]:
        verdicts = [True] * len(words)
        for side, pattern in ((key, each) for key in rule for each in rule[key]):
            if LOOK_AROUND.search(pattern):
                return f"Look-around in {pattern!r}"
            try:
                found = engine(target)(flags, pattern, words)
            except Rejected as cause:
                return f"Rejected: {pattern!r}: {cause}"
            verdicts = [a and b == (side == "all") for a, b in zip(verdicts, found, strict=True)]
        if wrong := [w for w, a, b in zip(words, verdicts, expected, strict=True) if a != b]:
            return f"Wrong on {wrong[:4]}: {rule}"
    return "agreed" if len(rule["all"] + rule["none"]) == 1 else "agreed when split"


def passes(binary: str, target: str, count: int, seed: int) -> bool:
    random, tally = Random(f"{target} {seed}"), Counter[str]()
    for number in range(count):
        case = draw(random, is_rule := number % 2 == 1)
        result = outcome(binary, target, case, is_rule)
        if result[0].isupper():
            print(f"{result}: {case}")
        tally["faults" if result[0].isupper() else result] += 1
    print(f"to {target}: {dict(sorted(tally.items()))}")
    is_enough = tally["agreed"] >= count / 3 and tally["agreed when split"] >= count / 10
    return (
        is_enough
        and not tally["faults"]
        and tally["refused"] <= MAY_REFUSE.get(target, USUALLY) * count
    )


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    count, seed = map(int, [*sys.argv[2:4], *["200", "1"][len(sys.argv[2:4]) :]])
    passed = [passes(sys.argv[1], to, count, seed) for to in sys.argv[4:] or TARGETS]
    sys.exit(not all(passed))
