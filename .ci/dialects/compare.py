#!/usr/bin/env python3
"""Compares seeded random patterns of each syntax with its engine, on all the short words.

usage: compare.py BINARY [PATTERNS [SEED [SYNTAX...]]]

Each pattern is read with an alphabet of a few characters. Every fourth one is also read with no
option, and then its verdicts must be the engine's on texts with accents, tabs, other scripts' digits
and emoji, and the engine must match each word that it lists or samples.

We may refuse a few patterns that the engine takes, and must refuse those that it rejects. The
default syntax must agree with PCRE2 wherever it gives no note.
"""

import json
import re
import subprocess
import sys
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from itertools import product
from random import Random

import engines
import patterns
from engines import Engine, Rejected

NEVER = "(?!)"
ODD_CHARACTERS = "abcAB1 \n\n\r\t-_,&$^[]{}.é"
UNLISTED = "éÉ\t\t٣😀😀\xa0"
# Some engines fold these with ASCII letters: the dotless i, the long s and the Kelvin sign.
FOLDED = "\u0131\u017f\u212a"
JS_LENIENT = "Duplicate|Invalid group|Invalid quantifier|property name"
BY_DEFAULT_EVERY = 4
# Before 10.45, a class may forget what a negated set in it has past U+00FF.
PCRE2_FAULTS = r"(\\[DSW]|\[:\^).*\[:|\[\^[^]]*\\[DSW][^]]*\\p|-\\(Q\\)?E"


def by_class(characters: str, searches: bool) -> str:
    members = "".join("\\" + c if c in r"\[]^-" else c for c in characters)
    return f"--and=^[{members}]*$" if searches else f"--and=[{members}]*"


def by_choice(characters: str, _: bool) -> str:
    branches = "|".join("\\" + c if c in r"\[](){}|.?*+^$" else c for c in characters)
    return f"--and=^({branches})*$"


def by_glob(characters: str, _: bool) -> str:
    return "--not=*[!" + "".join("\\" + c for c in characters) + "]*"


def by_path(characters: str, _: bool) -> str:
    one = "{" + ",".join("\\" + c for c in characters) + "}"
    return "--and={" + ",".join(one * length for length in range(1, 5)) + "}"


@dataclass(frozen=True)
class Dialect:
    engine: Callable[[], Engine]
    forms: patterns.Forms
    flags: str
    # The engine's messages on patterns whose meaning is clear, and which we read all the same.
    lenient: str = NEVER
    # The patterns on which the engine is known to depart from its own manual.
    unreliable: str = NEVER
    # The share of the patterns that we may refuse, though the engine takes them.
    may_refuse: float = 0.15
    # The characters outside printable ASCII that verdicts are checked on.
    unlisted: str = UNLISTED + FOLDED
    more_characters: str = "\x0b\x1c\x85\xa0\u2028É"
    # The option, in this syntax, that keeps the words of some characters.
    keeping: Callable[[str, bool], str] = by_class
    has_search: bool = True
    # Whether the engine reads bytes, so that only ASCII can be compared.
    is_ascii: bool = False
    # The flags that every pattern has.
    fixed_flags: str = ""


DIALECTS = {
    "default": Dialect(
        engines.Pcre2,
        patterns.PCRE,
        "",
        ".",
        r"\(\?i.*\\[pP]|" + PCRE2_FAULTS,
        # The patterns are PCRE2's, and many have a form that only PCRE2 has.
        may_refuse=0.3,
        unlisted=UNLISTED,
        more_characters="",
    ),
    "pcre": Dialect(
        engines.Pcre2,
        patterns.PCRE,
        "imsxuAD",
        r"lookbehind|same name|different names|\\K is not allowed",
        PCRE2_FAULTS,
    ),
    "python": Dialect(
        lambda: engines.python,
        patterns.PYTHON,
        "imsxa",
        r"look-?behind|redefinition|bad escape \\z|missing :",
    ),
    "js": Dialect(
        engines.javascript,
        patterns.JS,
        "imsuy",
        JS_LENIENT,
    ),
    "java": Dialect(
        lambda: engines.java("java"),
        patterns.JAVA,
        "imsxduU",
        "Look-behind|already defined|does not exist",
        # The greatest length of a look-behind overflows.
        r"\(\?<[=!].*([*+]|,})",
    ),
    "xsd": Dialect(
        lambda: engines.java("xsd"),
        patterns.XSD,
        "",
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
        unlisted="\t\x01",
        keeping=by_choice,
        is_ascii=True,
    ),
    "glob": Dialect(
        lambda: engines.Glibc().glob,
        patterns.GLOB,
        "i",
        # A collating symbol is dropped before a hyphen that ends the class. And an unclosed class
        # that ends in a hyphen matches nothing, where POSIX makes it text.
        unreliable=r"\.\]-\]|\[[^]]*-$",
        unlisted="\t\x01",
        keeping=by_glob,
        has_search=False,
        is_ascii=True,
    ),
    "path": Dialect(
        lambda: engines.rust("path"),
        patterns.PATH,
        "i",
        # globset loses a comma or a brace that has a backslash, before a double star.
        unreliable=r"\\[,{]\*\*",
        unlisted="\t\x01",
        more_characters="////",
        keeping=by_path,
        has_search=False,
        is_ascii=True,
    ),
    "re2": Dialect(
        engines.re2, patterns.RE2, "imsU", "duplicate|invalid named|invalid perl operator"
    ),
    "rust": Dialect(
        engines.rust, patterns.RUST, "imsxUR", "duplicate capture|invalid UTF-8|not allowed here"
    ),
    "json-schema": Dialect(
        lambda: engines.javascript("u?"),
        patterns.JS_STRICT,
        "",
        JS_LENIENT,
        keeping=by_choice,
        has_search=False,
    ),
}
# After a colon stands what tells two checks of one syntax apart.
DIALECTS["re2:go"] = replace(DIALECTS["re2"], engine=engines.go)
DIALECTS["js:v"] = replace(
    DIALECTS["js"],
    forms=patterns.JS_STRICT,
    flags="imsy",
    fixed_flags="v",
    # Under this flag, Node 20 repeats `[^]` wrongly.
    unreliable=r"\[\^\]",
    keeping=by_choice,
)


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
        flags = (
            "".join(flag for flag in dialect.flags if random.random() < 0.15) + dialect.fixed_flags
        )
        others = ODD_CHARACTERS + dialect.more_characters
        if dialect.is_ascii:
            pattern, others = (re.sub(r"[^\0-\x7F]", "e", text) for text in (pattern, others))
        chosen = {
            "a",
            *random.choices(others + "bb\n", k=2),
            *random.choices(pattern + others, k=2),
        }
        searches = dialect.has_search and random.random() < 0.4
        return Case(syntax, pattern, flags, searches, "").over(chosen)

    def over(self, chosen: set[str]) -> "Case":
        """The same case, on those of `chosen` that the engine is reliable on."""
        if self.syntax == "java" and re.search(r"\\[bB]", self.pattern):
            # Before version 19, a boundary is Unicode even where `\w` is not.
            chosen = {c for c in chosen if c.isascii() or not c.isalnum()}
        if self.syntax in ("re2", "json-schema", "js:v") and r"\B" in self.pattern:
            # A search tries the places within a character too: RE2's in UTF-8, and Node's in UTF-16.
            chosen = {c for c in chosen if c <= ("\x7f" if self.syntax == "re2" else "\uffff")}
        if self.syntax == "xsd" and re.search(r"\\[iIcC]", self.pattern):
            # Java has the names of an older edition of XML, which agree with ours on Latin-1.
            chosen = {c for c in chosen if c <= "\xff"}
        if self.syntax == "posix" and re.search(r"[$^]", self.pattern):
            # glibc lets an anchor hold beside a line feed within the match, though not asked to.
            chosen -= {"\n"}
        return replace(self, characters="".join(sorted(chosen)))

    def with_unlisted(self, random: Random) -> "Case":
        unlisted = random.sample(DIALECTS[self.syntax].unlisted, k=2)
        return self.over({"a", random.choice(self.characters), *unlisted})

    def words(self) -> list[str]:
        return ["".join(word) for n in range(5) for word in product(self.characters, repeat=n)]

    def run(
        self, binary: str, *arguments: str, stdin: str = ""
    ) -> subprocess.CompletedProcess[bytes]:
        pattern = f"/{self.pattern}/{self.flags}" if self.flags else self.pattern
        command = [
            binary,
            *arguments,
            *[f"--syntax={self.syntax.partition(':')[0]}"] * (self.syntax != "default"),
            *["--search"] * self.searches,
            *["--delimited"] * bool(self.flags),
            *["--", pattern],
        ]
        return subprocess.run(
            command, input=stdin.encode(), check=False, capture_output=True, timeout=60
        )


def words_of(done: subprocess.CompletedProcess[bytes]) -> list[str]:
    return done.stdout.decode().split("\0")[:-1]


# Our verdict on some words, and the last run of the command.
Verdicts = tuple[list[tuple[str, bool]], subprocess.CompletedProcess[bytes]]


def with_alphabet(binary: str, case: Case) -> Verdicts:
    alphabet = "".join(f"\\x{{{ord(c):x}}}" for c in case.characters)
    keeping = DIALECTS[case.syntax].keeping(case.characters, case.searches)
    done = case.run(binary, "list", "-0", "--max-length=4", f"--alphabet=[{alphabet}]", keeping)
    listed = set(words_of(done))
    # No path can keep the empty word and leave out a longer one.
    words = [word for word in case.words() if word or case.syntax != "path"]
    return [(word, word in listed) for word in words], done


def by_default(binary: str, case: Case) -> Verdicts:
    """Verdicts from a filter, from `complete` and from `seek`, and the words that are produced."""
    # An AT&T automaton that spells out every word of the case's characters.
    all_words = "".join(f"0\t0\t{ord(c)}\n" for c in case.characters) + "0\n"
    filtering = ["--and-file=-", "--format=att", "--labels=chars"]
    done = case.run(binary, "list", "-0", "--max-length=4", *filtering, stdin=all_words)
    listed = set(words_of(done))
    verdicts = [(word, word in listed) for word in case.words()]
    if done.returncode:
        return verdicts, done

    random = Random(case.pattern)
    odd = [word for word in case.words() if not (word.isascii() and word.isprintable())]
    for side in (True, False):
        if words := [word for word in odd if (word in listed) == side]:
            text, key = random.choices(words, k=2)
            done = case.run(binary, "complete", "--json", "--limit=0", f"--prefix={text}")
            if done.returncode not in (0, 1):
                return verdicts, done
            verdicts.append((text, json.loads(done.stdout)["status"] == "word"))
            verdicts.append(
                (key, words_of(case.run(binary, "seek", "-0", f"--key={key}")) == [key])
            )

    done = case.run(binary, "list", "-0", "--limit=20")
    drawn = case.run(binary, "sample", "-0", "--limit=20", "--max-length=6", "--seed=1")
    # A null byte in a word would look like the end of that word.
    produced = [
        word for run in (done, drawn) if b"null byte" not in run.stderr for word in words_of(run)
    ]
    return verdicts + [(word, True) for word in produced if is_comparable(case, word)], done


def is_comparable(case: Case, word: str) -> bool:
    """A property lists characters that may be newer than the engine's Unicode."""
    is_old = all(c < "\u0180" or c in UNLISTED + FOLDED for c in word)
    is_reliable = case.over(set(word)).characters == "".join(sorted(set(word)))
    return is_old and is_reliable


def outcome(engine: Engine, case: Case, ours: Verdicts) -> str:
    """What became of `case`. A fault starts with a capital."""
    verdicts, done = ours
    if done.returncode not in (0, 2):
        return f"Exit {done.returncode}"
    words = [word for word, _ in verdicts]
    try:
        answers = engine(case.flags + "?" * case.searches, case.pattern, words)
    except Rejected as cause:
        if done.returncode or re.search(DIALECTS[case.syntax].lenient + "|gave up", str(cause)):
            return "rejected"
        return f"Taken, though the engine says: {cause}"
    if done.returncode:
        return "refused"
    wrong = [
        word for (word, is_in), answer in zip(verdicts, answers, strict=True) if is_in != answer
    ]
    if wrong and case.syntax == "default" and b"--syntax" in done.stderr:
        return "noted"
    return f"Wrong on {wrong[:4]}" if wrong else "agreed" if any(answers) else "agreed on no word"


def passes(name: str, engine: Engine, cases: list[Case], ask: Callable[[Case], Verdicts]) -> bool:
    dialect = DIALECTS[cases[0].syntax]
    tally: Counter[str] = Counter()
    for case in cases:
        result = outcome(engine, case, ask(case))
        is_unreliable = re.search(dialect.unreliable, case.pattern, re.DOTALL)
        if result.startswith(("Wrong", "Taken")) and is_unreliable:
            result = "excused"
        if result[0].isupper():
            print(f"{result}: {case}")
        tally["faults" if result[0].isupper() else result] += 1
    print(f"{name}: {dict(sorted(tally.items()))}")
    is_enough = tally["agreed"] >= len(cases) / 5
    return is_enough and not tally["faults"] and tally["refused"] <= dialect.may_refuse * len(cases)


def compare(binary: str, syntax: str, count: int, seed: int) -> bool:
    engine, random = DIALECTS[syntax].engine(), Random(f"{syntax} {seed}")
    cases = [Case.draw(syntax, random) for _ in range(count)]
    some = [case.with_unlisted(random) for case in cases[::BY_DEFAULT_EVERY]]
    passed = [
        passes(f"{syntax}, with an alphabet", engine, cases, partial(with_alphabet, binary)),
        passes(f"{syntax}, by default", engine, some, partial(by_default, binary)),
    ]
    return all(passed)


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    count, seed = map(int, [*sys.argv[2:4], *["2000", "1"][len(sys.argv[2:4]) :]])
    passed = [compare(sys.argv[1], syntax, count, seed) for syntax in sys.argv[4:] or DIALECTS]
    sys.exit(not all(passed))
