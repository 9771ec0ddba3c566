"""Prints what each large job costs, also at ten times its size. docs/limits.md has some rows.

usage: limits.py COMMAND
"""

import random
import shlex
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path
from string import ascii_lowercase

GAP = "'[ab]*a[ab]{20}a[ab]*'"
DICTIONARY = Path("/usr/share/dict/american-english")
BY_LENGTH = "sample -n 100 --by-length"
PASSWORD = r"^(?=.*\d)(?=.*[a-z])(?=.*[A-Z])(?!.*(.)\1\1)"

# In a job, N stands for its size.
LISTING = [
    ("list -n 1 'a{N}'", 120_000),
    ("list -n 1 '(a?){N}'", 1000),
    ("list -n 1 '(a{N})+'", 997),
    ("list -n 1 '.{0,N}'", 4096),
    ("list -n 1 '(a|b)*a(a|b){N}'", 40),
    (r"list -n 1 '(?=.*\d)(?=.*[a-z])(?=.*[A-Z])(?!.*\s).{8,N}'", 64),
    ("list -n 1 '[a-z]*' --length N --skip 1025", 100_000),
    ("list -n 1 'a*' --skip N", 10_000_000),
]
COUNTING = [
    ("count 'a{0,N}'", 10_000),
    ("count '[0-9]{0,N}'", 65_536),
    ("count '.{1,N}@.{1,N}'", 255),
    ("count '[a-z]*' --length N", 100_000),
    (r"count '\w{1,N}' --unicode", 200),
    ("count '[^/]{1,255}(/[^/]{1,255}){0,N}'", 16),
    ("count '([a-z]{1,10} ){1,N}'", 1000),
    ("count '[ab]*a[ab]{15}a[ab]*' --length N", 64),
    (f"count {GAP} --length N", 64),
    (f"count {GAP} --length N --approximate", 64),
]
SAMPLING = [
    ("sample '.{0,N}'", 4096),
    ("sample '.{1,N}@.{1,N}'", 255),
    ("sample '[^/]{1,255}(/[^/]{1,255}){0,N}'", 16),
    ("sample '([a-z]{1,10} ){1,N}'", 1000),
    (r"sample '[\s\S]*' --max-length N", 262_144),
    ("sample '(a|bb)*' --length N", 100_000),
    (f"sample {GAP} --length N", 64),
    (f"sample -n N '{PASSWORD}.{{8,}}$'", 100),
    (BY_LENGTH + r" '(\w{1,20} ?){1,N}'", 20),
    (BY_LENGTH + r" '(.{0,80}\n){1,N}'", 25),
    (BY_LENGTH + " '.{0,N}'", 65_536),
    (r"sample '(/[\w.-]{1,255}){1,N}/?'", 320),
    (r"sample -n 10 --by-length '\d{1,10}(,\d{1,10}){0,N}'", 1000),
    (BY_LENGTH + r" --syntax java '[\P{M}\p{M}]{0,N}' --max-length N", 10_000),
]
COMPARING = [(r"compare '..{1,N}\.(jpg|png|gif)' '.{1,N}\.(jpg|png|gif)'", 4096)]
EXPLOSIVE = [
    "list -n 1 '((a{1000}){1000}){1000}'",
    "list -n 1 'a*' --length 99999999999",
    "list -n 1 '[ab]*' --not '[ab]*a[ab]{40}'",
    "compare '(a{9973})*b' '(a{9967})*b|a+b'",
    "unrank 'a*' --index 1000000000000000000000",
    f"list -n 1 '{PASSWORD}.{{8,64}}$'",
    r"list -n 1 '(\d{4})-\1'",
    r"list -n 1 '(\d{5})-\1'",
    r"list -n 1 '(\w{9})\1'",
    r"list -n 1 '(?!.*(.).*\1).{20}'",
]

Job = Callable[[int], list[str]]


def cost(arguments: list[str]) -> str:
    timed = ["time", "--format", "%e %M", sys.argv[1], *arguments]
    done = subprocess.run(timed, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, check=False)
    if done.returncode not in ((0, 1, 2) if arguments[0] == "compare" else (0, 2)):
        sys.exit(f"{shlex.join(arguments)[:200]}: {done.stderr.decode()}")
    seconds, kibibytes = map(float, done.stderr.split()[-2:])
    outcome = "refused in " if done.returncode == 2 else ""
    return f"{outcome}{max(seconds, 0.01):.2f} s, {kibibytes * 1024 / 1e6:.0f} MB"


def code(line: str) -> str:
    return "`" + line.replace("|", r"\|") + "`"


def commands(jobs: list[tuple[str, int]]) -> Iterator[tuple[str, Job, int]]:
    def job(line: str) -> Job:
        return lambda size: shlex.split(line.replace("N", str(size)))

    return ((code(line), job(line), size) for line, size in jobs)


def generated(file: Path) -> list[tuple[str, Job, int]]:
    rng = random.Random(1)

    def random_file(states: int) -> list[str]:
        lines = (f"q{n} a q{n + 1}\nq{n} b q{rng.randrange(states)}\n" for n in range(states))
        file.write_text(f"@NFA-explicit\n%Initial q0\n%Final q{states}\n" + "".join(lines), "utf-8")
        return ["list", "-n", "1", "-f", str(file)]

    def many_filters(count: int) -> list[str]:
        words = ("".join(rng.choices(ascii_lowercase, k=6)) for _ in range(count))
        return ["list", "-n", "1", "[a-z]{6}", *(f"--not={word}" for word in words)]

    def word_list(word: Callable[[], str]) -> Job:
        def job(count: int) -> list[str]:
            file.write_text("".join(word() + "\n" for _ in range(count)), "utf-8")
            return ["list", "-n", "1", "-f", str(file), "--format", "words"]

        return job

    english = DICTIONARY.read_text("utf-8").split()
    lists: dict[str, Callable[[], str]] = {
        "English words, each with a number": lambda: (
            f"{rng.choice(english)}{rng.randrange(10_000)}"
        ),
        "pairs of English words": lambda: rng.choice(english) + rng.choice(english),
        "words of eight random letters": lambda: "".join(rng.choices(ascii_lowercase, k=8)),
    }
    return [
        ("`list -n 1` on a Mata file of N states, half its arrows random", random_file, 300_000),
        ("`list -n 1 '[a-z]{6}'` with N flags `--not WORD`", many_filters, 3000),
        *(
            (f"`list -n 1` on a list of N {name}", word_list(word), 10**6)
            for name, word in lists.items()
        ),
    ]


def list_with_itself(file: Path) -> tuple[str, Job, int]:
    rng, english = random.Random(1), DICTIONARY.read_text("utf-8").split()

    def job(count: int) -> list[str]:
        words = (f"{rng.choice(english)}{rng.randrange(10_000)}\n" for _ in range(count))
        file.write_text("".join(words), "utf-8")
        return ["compare", "-f", str(file), "-f", str(file), "--format", "words"]

    return ("`compare` of a list of N English words, each with a number, with itself", job, 10**6)


def table(jobs: list[tuple[str, Job, int]]) -> None:
    print("\n| job | N | cost | at ten times N |\n|---|--:|---|---|")
    for name, job, size in jobs:
        print(f"| {name} | {size:,} | {cost(job(size))} | {cost(job(10 * size))} |", flush=True)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        table([*commands(LISTING), *generated(Path(folder, "random.mata"))])
    table([*commands(COUNTING)])
    table([*commands(SAMPLING)])
    with tempfile.TemporaryDirectory() as folder:
        table([*commands(COMPARING), list_with_itself(Path(folder, "words.txt"))])
    print("\n| job | cost |\n|---|---|")
    for line in EXPLOSIVE:
        print(f"| {code(line)} | {cost(shlex.split(line))} |")


if __name__ == "__main__":
    main()
