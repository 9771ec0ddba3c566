#!/usr/bin/env python3
"""Compares seeded random patterns of each syntax with its engine, on all the short words.

usage: compare.py BINARY [PATTERNS [SEED [SYNTAX...]]]

We may refuse a few patterns that the engine takes, and must refuse those that it rejects. The
default syntax must agree with PCRE2 wherever it gives no note.
"""

import re
import subprocess
import sys
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from itertools import product
from random import Random

import engines
import patterns
from engines import Engine, Judge, Rejected

MAY_REFUSE = 0.15
NEVER = "(?!)"
ODD_CHARACTERS = "abcAB1 \n\n\r\t-_,&$^[]{}.é"


def by_class(characters: str, searches: bool) -> str:
    members = "".join("\\" + c if c in r"\[]^-" else c for c in characters)
    return f"--and=^[{members}]*$" if searches else f"--and=[{members}]*"


def by_choice(characters: str, _: bool) -> str:
    branches = "|".join("\\" + c if c in r"\[](){}|.?*+^$" else c for c in characters)
    return f"--and=^({branches})*$"


def by_glob(characters: str, _: bool) -> str:
    return "--not=*[!" + "".join("\\" + c for c in characters) + "]*"


@dataclass(frozen=True)
class Dialect:
    engine: Callable[[], Engine]
    forms: patterns.Forms
    flags: str
    # The engine's messages on patterns whose meaning is clear, and which we read all the same.
    lenient: str = NEVER
    # The patterns on which the engine is known to depart from its own manual.
    unreliable: str = NEVER
    # Whether its shorthands are Unicode with no flag.
    is_unicode: bool = False
    more_characters: str = "\x0b\x1c\x85\xa0\u2028É"
    # The option, in this syntax, that keeps the words of some characters.
    keeping: Callable[[str, bool], str] = by_class
    has_search: bool = True
    # Whether the engine reads bytes, so that only ASCII can be compared.
    is_ascii: bool = False


DIALECTS = {
    "default": Dialect(engines.Pcre2, patterns.PCRE, "", ".", r"\(\?i.*\\[pP]", more_characters=""),
    "pcre": Dialect(
        engines.Pcre2,
        patterns.PCRE,
        "imsxuAD",
        r"lookbehind|same name|different names|\\K is not allowed",
        # Before 10.45, a class may forget what a negated set in it has past U+00FF.
        r"(\\[DSW]|\[:\^).*\[:|\[\^[^]]*\\[DSW][^]]*\\p|-\\(Q\\)?E",
    ),
    "python": Dialect(
        lambda: engines.python,
        patterns.PYTHON,
        "imsxa",
        r"look-?behind|redefinition|bad escape \\z|missing :",
        is_unicode=True,
    ),
    "js": Dialect(
        lambda: Judge("node", "judge.js"),
        patterns.JS,
        "imsuy",
        "Duplicate|Invalid group|Invalid quantifier|property name",
    ),
    "java": Dialect(
        lambda: Judge("java", "Judge.java", "java"),
        patterns.JAVA,
        "imsxduU",
        "Look-behind|already defined|does not exist",
        # The greatest length of a look-behind overflows.
        r"\(\?<[=!].*([*+]|,})",
    ),
    "xsd": Dialect(
        lambda: Judge("java", "Judge.java", "xsd"),
        patterns.XSD,
        "",
        is_unicode=True,
        more_characters="\x85\xa0",
        has_search=False,
    ),
    "posix": Dialect(
        lambda: engines.Glibc().posix,
        patterns.POSIX,
        "",
        "Invalid back reference",
        # The copies that a count makes of a group lose their anchors.
        r"\(.*([$^]|\\[bB<>`']).*\)[?*+]*\{",
        keeping=by_choice,
        is_ascii=True,
    ),
    "glob": Dialect(
        lambda: engines.Glibc().glob,
        patterns.GLOB,
        "",
        # A collating symbol is dropped before a hyphen that ends the class.
        unreliable=r"\.\]-\]",
        keeping=by_glob,
        has_search=False,
        is_ascii=True,
    ),
}


@dataclass(frozen=True)
class Case:
    syntax: str
    pattern: str
    flags: str
    searches: bool
    characters: str

    @staticmethod
    def draw(syntax: str, random: Random) -> "Case":
        dialect = DIALECTS[syntax]
        pattern = patterns.pattern(random, dialect.forms)
        flags = "".join(flag for flag in dialect.flags if random.random() < 0.15)
        others = ODD_CHARACTERS + dialect.more_characters
        if dialect.is_ascii:
            pattern, others = (re.sub(r"[^\0-\x7F]", "e", text) for text in (pattern, others))
        chosen = {
            "a",
            *random.choices(others + "bb\n", k=2),
            *random.choices(pattern + others, k=2),
        }
        if syntax == "java" and re.search(r"\\[bB]", pattern):
            # Before version 19, a boundary is Unicode even where `\w` is not.
            chosen -= {"é", "É"}
        if syntax == "posix" and re.search(r"[$^]", pattern):
            # glibc lets an anchor hold beside a line feed within the match, though not asked to.
            chosen -= {"\n"}
        searches = dialect.has_search and random.random() < 0.4
        return Case(syntax, pattern, flags, searches, "".join(sorted(chosen)))

    def words(self) -> list[str]:
        return ["".join(word) for n in range(5) for word in product(self.characters, repeat=n)]

    def arguments(self) -> list[str]:
        alphabet = "".join(f"\\x{{{ord(c):x}}}" for c in self.characters)
        return [
            *["list", "-0", "--max-length=4", f"--alphabet=[{alphabet}]"],
            *[f"--syntax={self.syntax}"] * (self.syntax != "default"),
            *["--unicode"] * DIALECTS[self.syntax].is_unicode,
            *["--search"] * self.searches,
            DIALECTS[self.syntax].keeping(self.characters, self.searches),
            *(
                ["--delimited", f"/{self.pattern}/{self.flags}"]
                if self.flags
                else ["--", self.pattern]
            ),
        ]


def outcome(binary: str, engine: Engine, case: Case) -> str:
    """What became of `case`. A fault starts with a capital."""
    done = subprocess.run([binary, *case.arguments()], check=False, capture_output=True, timeout=60)
    if done.returncode not in (0, 2):
        return f"Exit {done.returncode}"
    words = case.words()
    try:
        answers = engine(case.flags + "?" * case.searches, case.pattern, words)
    except Rejected as cause:
        if done.returncode or re.search(DIALECTS[case.syntax].lenient + "|gave up", str(cause)):
            return "rejected"
        return f"Taken, though the engine says: {cause}"
    if done.returncode:
        return "refused"
    listed = set(done.stdout.decode().split("\0")[:-1])
    wrong = [word for word, is_in in zip(words, answers, strict=True) if is_in != (word in listed)]
    if wrong and case.syntax == "default" and b"--syntax" in done.stderr:
        return "noted"
    return f"Wrong on {wrong[:4]}" if wrong else "agreed" if listed else "agreed on no word"


def compare(binary: str, syntax: str, count: int, seed: int) -> bool:
    engine, random = DIALECTS[syntax].engine(), Random(f"{syntax} {seed}")
    tally: Counter[str] = Counter()
    for _ in range(count):
        case = Case.draw(syntax, random)
        result = outcome(binary, engine, case)
        if result.startswith(("Wrong", "Taken")) and re.search(
            DIALECTS[syntax].unreliable, case.pattern, re.DOTALL
        ):
            result = "excused"
        if result[0].isupper():
            print(f"{result}: {case}")
        tally["faults" if result[0].isupper() else result] += 1
    print(f"{syntax}: {dict(sorted(tally.items()))}")
    may_refuse = 1 if syntax == "default" else MAY_REFUSE
    is_enough = tally["agreed"] >= count / 5
    return is_enough and not tally["faults"] and tally["refused"] <= may_refuse * count


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    count, seed = map(int, [*sys.argv[2:4], *["2000", "1"][len(sys.argv[2:4]) :]])
    passed = [compare(sys.argv[1], syntax, count, seed) for syntax in sys.argv[4:] or DIALECTS]
    sys.exit(not all(passed))
