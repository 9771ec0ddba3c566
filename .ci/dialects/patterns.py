"""Random patterns: well-formed ones of a dialect, classes, and jumbles of all the dialects."""

import re
from dataclasses import dataclass
from random import Random


@dataclass(frozen=True)
class Forms:
    """Each field has choices, with white space between."""

    atoms: str
    members: str
    groups: str
    suffixes: str


SIGNS = ["a", "b", "A", "1", " ", "#", "\n", "-", ",", "&", "é", "_", "$", "^", "[", "]", "{", "}"]
ATOMS = r"a a a b b A 1 - . . \d \D \w \W \s \S \n \r \t \. ^ $ "
MEMBERS = r"a b c A a-c A-b +-/ 0-9 - - - ^ & $ , ] \] \\ \- \d \W \s \n "
GROUPS = "( ( ( (?: (?= (?! (?<= (?<! "
PERL_ATOMS = ATOMS + r"$ \b \B \1 \1 \2 \x61 \v \f \012 "
PROPERTIES = r"\p{L} \p{Lu} \P{Ll} \p{P} "
QUOTES = r"\Qa-\E \Q]\E \Q\E \h \H \V \e \cA \cj \x{62} "

PCRE = Forms(
    PERL_ATOMS
    + PROPERTIES
    + QUOTES
    + r"\A \z \Z \G \K \R \N \E \141 \o{141} \xA \g1 \g{-1} \k<n> (?P=n) (?i) (?-i) (?m) (?s) (?x)"
    + r" (?xx) (?^) (?n) (?U) (?#c) (*F) [[:<:]] \p{Xan} \p{^N} \p{Latin} \pL \N{U+61} { {a} ] k s",
    MEMBERS
    + PROPERTIES
    + QUOTES
    + r"[ && \E \b \1 \8 \g [:alpha:] [:^lower:] [:punct:] [:space:] [:word:] [:graph:] [: :]",
    GROUPS + "(?> (?| (?<n> (?'n' (?i: (?-i: (?m: (?s: (?x: (*pla: (*nlb:",
    "? +",
)
PYTHON = Forms(
    PERL_ATOMS + r"\A \Z \141 \0 \u0061 \U00000062 (?P=n) (?#c) (?#\)) { {a} {} ] \é i k s ٣",
    MEMBERS + r"[ && -- \b \1 \141 \x2d [:alpha:]",
    GROUPS + "(?> (?P<n> (?i: (?-i: (?m: (?s: (?x:",
    "? +",
)
JS = Forms(
    PERL_ATOMS
    + PROPERTIES
    + r"\0 \141 \8 \12 \u0061 \u{61} \k<n> \k \cJ \c \A \a \x6 \- { {a} {,2} ] [] [^] \p{sc=Latin}"
    + r" k s 😀 \uD83D \uDE00 \uD83D\uDE00",
    MEMBERS
    + PROPERTIES
    + r"[ && \b \B \1 \8 \c1 \c \cJ \k \u0061 😀 \uD83D \uDC00-\uDFFF \x80-\uFFFF",
    GROUPS + "(?<n>",
    "?",
)
JAVA_NAMES = r"\p{Punct} \p{Alnum} \P{Lower} \p{IsAlphabetic} \p{IsLatin} \p{InBasicLatin} "
JAVA = Forms(
    PERL_ATOMS
    + PROPERTIES
    + QUOTES
    + JAVA_NAMES
    + r"\A \z \Z \G \R \0141 \11 \u0061 \k<n> (?i) (?-i) (?m) (?s) (?x) (?d) (?iu) ] } \p{Space}"
    + r" \p{IsPunct} \p{javaLowerCase} \p{javaWhitespace} \p{IsLu} \p{Graph} \p{LD} \p{Print}",
    MEMBERS + PROPERTIES + QUOTES + JAVA_NAMES + r"&& && [ab] [^b] &&[^a] &&[b-c] [:a:] \v \0141",
    GROUPS + "(?> (?<n> (?i: (?-i: (?m: (?s: (?x: (?d:",
    "? +",
)
XML_NAMES = r"\i \I \c \C \p{IsBasicLatin} \P{IsLatin-1Supplement} "
XSD = Forms(
    ATOMS + PROPERTIES + XML_NAMES + r"\^ \- \{",
    r"a b c A a-c A-b +-/ 0-9 - ^ & && $ , \] \\ \- \d \w \W \s \n -[ab] -[^b] -[a-c-[b]] "
    + PROPERTIES
    + XML_NAMES,
    "(",
    "",
)
POSIX_MEMBERS = (
    r"a b c A a-c A-b +-/ 0-9 - - ^ ! & $ , ] [ \ \d [:alpha:] [:punct:] [.a.] [.-.] [=b=] "
)
POSIX = Forms(
    r"a a a b b A 1 - . . \w \W \s \S \d \. \\ ^ $ \b \B \< \> \` \' \1 \2 } ] )",
    POSIX_MEMBERS + "[:space:] [:word:] [:^lower:] [: :]",
    "(",
    "? + * {,2}",
)
GLOB = Forms(
    r"a a b b A 1 - . * * * ? ? \* \\ \a [ ] ! [!a] [!]a]", POSIX_MEMBERS + r"\] \- * ?", "(", ""
)
PATH = Forms(
    r"a a b A . / / / / * * ** ** **/ /** /**/ ? \* \\ { { } } , , {a,b} {,a} {a/,**/} [!a] [a/]",
    r"a b c A a-c A-b +-/ .-0 0-9 / - ^ ! , ] [ \ * } [:alpha:] [:punct:] [:word:] [.a.]",
    "{",
    "",
)
UNICODE_ATOMS = r"a a a b b A 1 - . . \d \D \w \W \s \S \n \. ^ $ \b \B \x61 \v \A \z k s "
RE2 = Forms(
    UNICODE_ATOMS
    + PROPERTIES
    + r"\0 \141 \12 \1 \x{62} \Qa-\E \Q\E \pL \p{^N} \p{Latin} \p{C} \p{Any} (?i) (?-i) (?m) (?s)"
    + r" (?U) { {a} {01} {,2} ] \_ \é a{1000} a{1001} a{501}",
    MEMBERS
    + PROPERTIES
    + r"[ && -- \b \w \141 \Qa\E [:alpha:] [:^lower:] [:word:] [:a:] [: :] [.a.]",
    "( ( ( (?: (?: (?P<n> (?i: (?i: (?-i: (?m: (?s:",
    "?",
)
RUST = Forms(
    UNICODE_ATOMS
    + PROPERTIES
    + r"\u0061 \u{62} \x{62} \pL \p{Latin} \p{sc!=Latin} \< \> \b{start} \b{end-half} (?i) (?-i) (?m)"
    + r" (?s) (?x) (?R) (?U) (?-u:\w) (?-u:\b) } ] \_ \é \0 ٣",
    r"a b c A a-c A-b +-/ 0-9 - ^ & $ , \] \\ \- \d \W \s \n && -- ~~ [ab] [^b] &&[^a] \b "
    + PROPERTIES
    + "[:alpha:] [:^lower:] [:a:]",
    "( ( ( (?: (?: (?P<n> (?<m> (?i: (?i: (?-i: (?m: (?s: (?x:",
    "? +",
)
JS_STRICT = Forms(
    PERL_ATOMS + PROPERTIES + r"\u0061 \u{61} \cJ \- [] [^] \p{sc=Latin} k s 😀 \uD83D\uDE00",
    r"a b c A a-c A-b +-. 0-9 ^ & $ , \] \\ \- \d \W \s \n \b \& \u0061 😀 - ( && $$ " + PROPERTIES,
    GROUPS + "(?<n>",
    "?",
)
EVERY = (PCRE, PYTHON, JS, JAVA, XSD)
REPEATS = "? ? * * + + {2} {0} {1} {0,2} {1,2} {2,}"


def pick(random: Random, choices: str) -> str:
    return random.choice(choices.split() or [""])


def bracketed(random: Random, forms: Forms) -> str:
    members = (
        pick(random, forms.members) if random.random() < 0.9 else " "
        for _ in range(random.randint(1, 4))
    )
    return "[" + random.choice(["", "", "^"]) + "".join(members) + "]"


def well_formed(random: Random, forms: Forms, depth: int) -> str:
    def item() -> str:
        draw = random.random()
        if draw < 0.3 and depth:
            text = pick(random, forms.groups) + well_formed(random, forms, depth - 1) + ")"
            if forms.groups == "{":
                text = text[:-1].replace("|", ",") + "}"
        elif draw < 0.85:
            text = pick(random, forms.atoms)
        else:
            text = bracketed(random, forms) if draw < 0.96 else random.choice([" ", "#a\n", "é"])
        if random.random() < 0.25 and forms.groups != "{":
            text += pick(random, REPEATS) + pick(random, forms.suffixes) * (random.random() < 0.2)
        return text

    branches = range(random.choice([1, 1, 1, 2]))
    return "|".join("".join(item() for _ in range(random.randint(1, 3))) for _ in branches)


def with_references(random: Random, forms: Forms, depth: int) -> str:
    few = Forms(r"a a b [ab] a? \1 \2", "a b", "( ( ( (?: (?: (?= (?!", "?")
    return well_formed(random, few if forms.suffixes else forms, depth) + pick(random, few.atoms)


def jumble(random: Random) -> str:
    def token() -> str:
        forms = random.choice(EVERY)
        more = REPEATS + r" ) ) ) | \ {,2} {,} {1, 2} {2,1}"
        choices = random.choice([forms.atoms, forms.members, forms.groups, more, "", ""])
        return pick(random, choices) or random.choice(SIGNS)

    return "".join(token() for _ in range(random.randint(1, 5)))


def pattern(random: Random, forms: Forms) -> str:
    """Few have a backreference without its group."""
    while True:
        text = any_pattern(random, forms)
        groups = len(re.findall(r"\((?![?*])", text))
        if not any(int(n) > groups for n in re.findall(r"\\([12])(?!\d)", text)):
            return text
        if random.random() < 0.1:
            return text


def any_pattern(random: Random, forms: Forms) -> str:
    match random.randrange(6):
        case 0:
            return jumble(random)
        case 1:
            return bracketed(random, forms)
        case 2 if "(?=" in forms.groups or forms.groups == "(":
            return with_references(random, forms, 2)
        case _:
            return well_formed(random, forms, random.randrange(3))
