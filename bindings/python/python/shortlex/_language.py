from __future__ import annotations

import builtins
import os
from collections.abc import Callable, Iterator, Mapping
from typing import TYPE_CHECKING, Any, AnyStr, Literal, TypedDict, overload

from . import _native
from ._errors import warn
from ._limits import Limits
from ._words import Words

if TYPE_CHECKING:
    from typing_extensions import Unpack

Syntax = Literal["pcre", "python", "js", "java", "xsd", "posix", "glob", "mask"]
Format = Literal["mata", "att", "jflap"]
Path = str | os.PathLike[str]

_DEFAULT_LIMITS = Limits()
_DEFAULT_OPTIONS: dict[str, object] = {
    **dict.fromkeys(["syntax", "alphabet"]),
    **dict.fromkeys(["unicode", "delimited", "search"], False),
}


class _PatternOptions(TypedDict, total=False):
    syntax: Syntax | None
    alphabet: str | None
    unicode: bool
    delimited: bool
    search: bool
    limits: Limits


class Language(Words[AnyStr]):
    """The words of a regular expression or an automaton file.

    `a | b`, `a & b` and `a - b` combine two languages. `b` may be a pattern, which is read with
    the options of `a`; after `&` or `-` it is a test, in which `.` is not held to the alphabet.
    """

    _options: Mapping[str, object]

    @overload
    def __init__(
        self: Language[str],
        pattern: str,
        *,
        bytes: Literal[False] = False,
        **options: Unpack[_PatternOptions],
    ) -> None: ...
    @overload
    def __init__(
        self: Language[builtins.bytes],
        pattern: str,
        *,
        bytes: Literal[True],
        **options: Unpack[_PatternOptions],
    ) -> None: ...
    @overload
    def __init__(
        self: Language[Any], pattern: str, *, bytes: bool, **options: Unpack[_PatternOptions]
    ) -> None: ...
    def __init__(
        self,
        pattern: str,
        *,
        bytes: bool = False,
        syntax: Syntax | None = None,
        alphabet: str | None = None,
        unicode: bool = False,
        delimited: bool = False,
        search: bool = False,
        limits: Limits = _DEFAULT_LIMITS,
    ) -> None:
        r"""Take the strings that `pattern` matches whole. Raise InputError if it is refused.

        bytes: make the words bytes. So does `?b` in a mask, but a type checker cannot see that.
        syntax: read the pattern as this engine does, or as a glob or a hashcat mask. The default is
            Rust's `regex` crate with common pasted forms, and a warning where engines disagree.
        alphabet: the class that `.` and negated classes draw from, or "any". The default is
            printable ASCII.
        unicode: draw from all of Unicode, and give \d, \w, \s and \b their Unicode meaning.
        delimited: read `/PATTERN/FLAGS`.
        search: take the strings in which the pattern finds a match.
        """
        _check(limits)
        options = {
            "syntax": syntax,
            "alphabet": alphabet,
            "unicode": bool(unicode),
            "delimited": bool(delimited),
            "search": bool(search),
            "bytes": bool(bytes),
        }
        self._adopt(_native.Language.from_pattern(pattern, None, options, limits), options, limits)

    @classmethod
    def from_file(
        cls,
        path: Path,
        *,
        bytes: bool = False,
        format: Format | None = None,
        labels_as_chars: bool = False,
        epsilon: str | Literal[False] | None = None,
        symbols: Path | None = None,
        automaton: int | None = None,
        limits: Limits = _DEFAULT_LIMITS,
    ) -> Language[Any]:
        """Read a Mata, AT&T or JFLAP file, or an image. Raise InputError if it is refused.

        bytes: make the words bytes, in which a character is its UTF-8.
        format: the default is told from the content.
        labels_as_chars: read integer labels as code points, or as bytes.
        epsilon: the one label that reads nothing, or False for none.
        symbols: the path of an OpenFst symbol table that names integer labels.
        automaton: which of several in the file, from 1.
        """
        _check(limits)
        options = {
            "bytes": bool(bytes),
            "format": format,
            "labels_as_chars": bool(labels_as_chars),
            "epsilon": None if epsilon is False else epsilon,
            "no_epsilon": epsilon is False,
            "symbols": None if symbols is None else _read(symbols, limits),
            "automaton": automaton,
        }
        native = _native.Language.from_file_bytes(_read(path, limits), options, limits)
        return cls.__new__(cls)._adopt(native, _DEFAULT_OPTIONS, limits)

    def _adopt(
        self, native: _native.Language, options: Mapping[str, object], limits: Limits
    ) -> Language[AnyStr]:
        self._language, self._limits = native, limits
        self._options = {**options, "bytes": native.has_bytes()}
        self._selected = _native.Selected(native, limits.max_memory, (0, None, None, None))
        warn(native.notes())
        return self

    def _combine(
        self,
        operation: Callable[[_native.Language, Limits], _native.Language],
        other: Language[AnyStr] | str,
        subject: _native.Language | None,
    ) -> Language[AnyStr]:
        if isinstance(other, str):
            right = _native.Language.from_pattern(other, subject, self._options, self._limits)
            warn(right.notes())
        elif isinstance(other, Language):
            right = other._language
        elif isinstance(other, Words):
            raise TypeError("only whole languages combine; select the words afterwards")
        else:
            return NotImplemented
        result: Language[AnyStr] = Language.__new__(Language)
        return result._adopt(operation(right, self._limits), self._options, self._limits)

    def seek(self, key: AnyStr) -> AnyStr | None:
        """Return the key to go on from, in a store that sorts keys as `sorted` does.

        That is `key` itself if it is a word. Otherwise it is a greater key, with no word between
        the two, or None if no word is above `key`.
        """
        next_key: AnyStr | None = self._language.seek(key)
        return next_key

    def __or__(self, other: Language[AnyStr] | str) -> Language[AnyStr]:
        """Return the words that are in either."""
        return self._combine(self._language.union, other, None)

    def __and__(self, other: Language[AnyStr] | str) -> Language[AnyStr]:
        """Return the words that are in both."""
        return self._combine(self._language.intersection, other, self._language)

    def __sub__(self, other: Language[AnyStr] | str) -> Language[AnyStr]:
        """Return the words that are not in `other`."""
        return self._combine(self._language.difference, other, self._language)


def _check(limits: object) -> None:
    if not isinstance(limits, Limits):
        raise TypeError(f"limits must be a Limits, not {type(limits).__name__}")


def _read(path: Path, limits: Limits) -> bytes:
    """Read one byte past the limit at most, which is enough to be refused."""
    chunks, left = [], limits.max_input + 1
    with open(os.fspath(path), "rb") as file:
        while chunk := file.read(min(left, 1 << 20)):
            chunks.append(chunk)
            left -= len(chunk)
    return b"".join(chunks)


@overload
def words(
    pattern: str, *, bytes: Literal[False] = False, **options: Unpack[_PatternOptions]
) -> Iterator[str]: ...
@overload
def words(
    pattern: str, *, bytes: Literal[True], **options: Unpack[_PatternOptions]
) -> Iterator[bytes]: ...
def words(pattern: str, **options: Any) -> Iterator[str] | Iterator[bytes]:
    """Return an iterator of the words of `pattern`, in order. The options are those of Language."""
    return iter(Language(pattern, **options))
