"""The real engines. In the flags that each takes, `?` searches."""

import ctypes
import locale
import re
import subprocess
import warnings
from collections.abc import Callable, Sequence
from pathlib import Path

HERE = Path(__file__).resolve().parent
BUILD = HERE.parent.parent / "target" / "judges"
PCRE2_OPTIONS = {"i": 0x8, "D": 0x10, "s": 0x20, "x": 0x80, "m": 0x400, "u": 0x20000, "A": 1 << 31}

# Takes flags, a pattern and words, and says which words match.
Engine = Callable[[str, str, Sequence[str]], list[bool]]


class Rejected(Exception):
    """The engine gives no answer."""


def python(flags: str, pattern: str, words: Sequence[str]) -> list[bool]:
    options = sum(re.RegexFlag[letter.upper()] for letter in flags.strip("?"))
    try:
        with warnings.catch_warnings(action="ignore"):
            regex = re.compile(pattern, options)
        match = regex.search if "?" in flags else regex.fullmatch
        return [match(word) is not None for word in words]
    except (re.error, ValueError, SystemError) as error:
        raise Rejected(error) from error


class Pcre2:
    UTF, WHOLE = 0x80000, 0xA0000000
    # These optimisations have had faults of their own.
    UNOPTIMISED = 0x4000 | 0x8000 | 0x10000

    def __init__(self) -> None:
        self.library = library = ctypes.CDLL("libpcre2-8.so.0")
        library.pcre2_compile_8.restype = ctypes.c_void_p
        library.pcre2_match_data_create_8.restype = ctypes.c_void_p
        self.data = ctypes.c_void_p(library.pcre2_match_data_create_8(1, None))

    def __call__(self, flags: str, pattern: str, words: Sequence[str]) -> list[bool]:
        options = sum(PCRE2_OPTIONS[letter] for letter in flags.strip("?"))
        options |= self.UTF | self.UNOPTIMISED | (0 if "?" in flags else self.WHOLE)
        error, offset = ctypes.c_int(), ctypes.c_size_t()
        code = self.library.pcre2_compile_8(
            *sized(pattern),
            ctypes.c_uint32(options),
            ctypes.byref(error),
            ctypes.byref(offset),
            None,
        )
        if not code:
            message = ctypes.create_string_buffer(256)
            self.library.pcre2_get_error_message_8(error, message, ctypes.c_size_t(256))
            raise Rejected(message.value.decode())
        handle, start = ctypes.c_void_p(code), ctypes.c_size_t(0)
        found = [
            self.library.pcre2_match_8(handle, *sized(word), start, 0, self.data, None)
            for word in words
        ]
        self.library.pcre2_code_free_8(handle)
        if min(found) < -1:
            raise Rejected("gave up")
        return [status >= 0 for status in found]


class Glibc:
    """`regcomp` and `fnmatch`, in the C locale."""

    REG_EXTENDED, FNM_CASEFOLD = 1, 16

    def __init__(self) -> None:
        self.library = ctypes.CDLL("libc.so.6")
        locale.setlocale(locale.LC_ALL, "C")

    def posix(self, flags: str, pattern: str, words: Sequence[str]) -> list[bool]:
        regex, span = ctypes.create_string_buffer(256), (ctypes.c_int * 2)()
        if status := self.library.regcomp(regex, pattern.encode(), self.REG_EXTENDED):
            message = ctypes.create_string_buffer(256)
            self.library.regerror(status, regex, message, ctypes.c_size_t(256))
            raise Rejected(message.value.decode())

        def matches(word: str) -> bool:
            # The match is the leftmost and longest, so it is the whole word if any is.
            is_found = not self.library.regexec(regex, word.encode(), ctypes.c_size_t(1), span, 0)
            return is_found and ("?" in flags or list(span) == [0, len(word)])

        found = [matches(word) for word in words]
        self.library.regfree(regex)
        return found

    def glob(self, flags: str, pattern: str, words: Sequence[str]) -> list[bool]:
        options = self.FNM_CASEFOLD * ("i" in flags)
        return [
            not self.library.fnmatch(pattern.encode(), word.encode(), options) for word in words
        ]


def sized(text: str) -> tuple[bytes, ctypes.c_size_t]:
    return text.encode(), ctypes.c_size_t(len(text.encode()))


class Judge:
    """An engine in a process of its own, which ends with its input."""

    def __init__(self, *command: str) -> None:
        self.process = subprocess.Popen(
            command,
            cwd=HERE,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            encoding="utf-8",
            errors="replace",
        )

    def __call__(self, flags: str, pattern: str, words: Sequence[str]) -> list[bool]:
        assert self.process.stdin and self.process.stdout
        fields = (text.encode().hex() for text in (flags, pattern, *words))
        print(*fields, file=self.process.stdin, flush=True)
        answer = self.process.stdout.readline().strip()
        if answer.startswith("!"):
            raise Rejected(answer[1:])
        return [digit == "1" for digit in answer]


def javascript(always: str = "") -> Engine:
    """Node, with flags that every pattern gets."""
    judge = Judge("node", "judge.js")
    return lambda flags, pattern, words: judge(flags + always, pattern, words)


def java(syntax: str) -> Engine:
    return Judge("java", "Judge.java", syntax)


def re2() -> Engine:
    BUILD.mkdir(parents=True, exist_ok=True)
    warnings = ["-Wall", "-Wextra", "-Werror"]
    subprocess.run(["c++", *warnings, HERE / "judge.cpp", "-lre2", "-o", BUILD / "re2"], check=True)
    return Judge(str(BUILD / "re2"))


def go() -> Engine:
    return Judge("go", "run", "judge.go")


def rust(*arguments: str) -> Engine:
    crate = ["--manifest-path=rust/Cargo.toml", f"--target-dir={BUILD}"]
    return Judge("cargo", "run", "--quiet", "--locked", *crate, "--", *arguments)
