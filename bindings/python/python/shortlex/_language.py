from __future__ import annotations

import builtins
import os
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import partial
from typing import TYPE_CHECKING, Any, AnyStr, Literal, TypedDict, overload

from . import _native
from ._comparison import Comparison, Relation
from ._errors import InputError, warn
from ._examples import Examples
from ._limits import Limits
from ._pattern import PATTERN_TYPES, Pattern, read, settled
from ._typing import Self, Unpack
from ._words import Words

Syntax = Literal[
    "pcre",
    "python",
    "js",
    "json-schema",
    "java",
    "re2",
    "rust",
    "xsd",
    "posix",
    "glob",
    "path",
    "mask",
]
Format = Literal["mata", "att", "jflap", "timbuk", "words", "patterns"]
Path = str | os.PathLike[str]

_OPERAND_TYPES = (Words, *PATTERN_TYPES)
_DEFAULT_LIMITS = Limits()
_DEFAULT_OPTIONS: dict[str, object] = {
    **dict.fromkeys(["syntax", "alphabet"]),
    **dict.fromkeys(["unicode", "delimited", "search", "increment"], False),
    "word_lists": (),
}


class _PatternOptions(TypedDict, total=False):
    syntax: Syntax | None
    alphabet: str | None
    unicode: bool
    delimited: bool
    search: bool
    word_lists: Iterable[Language[Any]]
    increment: bool
    limits: Limits


class Language(Words[AnyStr]):
    """The words of a regular expression, a list or an automaton file.

    `a | b`, `a & b`, `a - b` and `a ^ b` combine two languages, and `a + b` puts each word of `b` after
    each of `a`. `a <= b`, `a >= b`, `isdisjoint` and `equals` compare them. `b` may be a pattern, which
    is read with the options of `a`. For `&`, `-`, `<=` and `isdisjoint` the pattern acts as a
    filter: the `alphabet` of `a` does not restrict its `.` and negated classes.

    `"café" in Language("caf.")` is true, though only printable ASCII is listed for `.`. Membership,
    completion, `seek` and comparing answer for every word that matches. Iterating, counting,
    indexes and samples are about the listed words.
    """

    if TYPE_CHECKING:
        _options: Mapping[str, object]
        _pattern: Pattern | None
    _pattern = None

    @overload
    def __init__(
        self: Language[str],
        pattern: str | re.Pattern[str],
        *,
        bytes: Literal[False] = False,
        **options: Unpack[_PatternOptions],
    ) -> None: ...
    @overload
    def __init__(
        self: Language[builtins.bytes],
        pattern: builtins.bytes | re.Pattern[builtins.bytes],
        **options: Unpack[_PatternOptions],
    ) -> None: ...
    @overload
    def __init__(
        self: Language[builtins.bytes],
        pattern: Pattern,
        *,
        bytes: Literal[True],
        **options: Unpack[_PatternOptions],
    ) -> None: ...
    @overload
    def __init__(
        self: Language[Any],
        pattern: Pattern,
        *,
        bytes: bool = ...,
        **options: Unpack[_PatternOptions],
    ) -> None: ...
    def __init__(
        self,
        pattern: Pattern,
        *,
        bytes: bool = False,
        syntax: Syntax | None = None,
        alphabet: str | None = None,
        unicode: bool = False,
        delimited: bool = False,
        search: bool = False,
        word_lists: Iterable[Language[Any]] = (),
        increment: bool = False,
        limits: Limits = _DEFAULT_LIMITS,
    ) -> None:
        r"""Create the language of the strings that `pattern` matches whole.

        Raise InputError if the pattern is refused. A compiled pattern is read with its own flags,
        in Python's syntax.

        bytes: make the words bytes. So does a pattern of bytes, and `?b` in a mask.
        syntax: read the pattern as this engine does, or as a glob or a hashcat mask. The default
            reads what most engines agree on, with a warning where they disagree.
        alphabet: the class that `.` and negated classes keep to, or "any". By default they match any
            character, and list only printable ASCII.
        unicode: draw from all of Unicode, and give \d, \w, \s and \b their Unicode meaning.
        delimited: read `/PATTERN/FLAGS`.
        search: take the strings in which the pattern finds a match.
        word_lists: the languages that `?w1` to `?w9` stand for in a mask.
        increment: add the words of each prefix of a mask.
        """
        _check(limits)
        if isinstance(pattern, re.Pattern) and (delimited or syntax not in (None, "python")):
            raise ValueError("a compiled pattern is in Python's syntax, and is not delimited")
        options = _options(
            "Language",
            bytes,
            {
                "syntax": syntax,
                "alphabet": alphabet,
                "unicode": unicode,
                "delimited": delimited,
                "search": search,
                "word_lists": word_lists,
                "increment": increment,
            },
        )
        self._adopt(
            _from_pattern(pattern, None, options, limits), settled(pattern, options), limits
        )
        self._pattern = pattern

    @property
    def pattern(self) -> str | builtins.bytes | None:
        """The pattern's text, or None if the language comes from a file or other languages."""
        return self._pattern.pattern if isinstance(self._pattern, re.Pattern) else self._pattern

    def _title(self) -> str:
        return super()._title() + ("" if self._pattern is None else f" {self._pattern!r}")

    def starting_with(self, prefix: AnyStr) -> Self:
        """Return the words that start with `prefix`."""
        part = Words.starting_with(self, prefix)
        part._pattern = None
        return part

    @classmethod
    def from_words(
        cls, words: Iterable[AnyStr], *, bytes: bool = False, limits: Limits = _DEFAULT_LIMITS
    ) -> Language[Any]:
        """Create a language of exactly these words, which may come in any order and may repeat.

        bytes: make the words bytes, in which a character is its UTF-8. So do words that are bytes.
        """
        _check(limits)
        if isinstance(words, str | builtins.bytes):
            raise TypeError("expected an iterable of words, and not one word")
        listed = [word.encode() if bytes and isinstance(word, str) else word for word in words]
        as_bytes = bool(bytes) or any(isinstance(word, builtins.bytes) for word in listed[:1])
        native = _native.Language.from_words(listed, as_bytes, limits)
        return cls.__new__(cls)._adopt(native, _DEFAULT_OPTIONS, limits)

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
        **patterns: Unpack[_PatternOptions],
    ) -> Language[Any]:
        """Read a Mata, Timbuk, AT&T or JFLAP file, a list or an image. Raise InputError if it is refused.

        bytes: make the words bytes, in which a character is its UTF-8.
        format: "words" is a word on each line, and "patterns" a pattern on each, which is read with the
            options of Language. The default is an automaton, detected from the content.
        labels_as_chars: read integer labels as code points, or as bytes.
        epsilon: the label that marks a transition which reads nothing, or False for none.
        symbols: the path of an OpenFst symbol table that names integer labels.
        automaton: which automaton to read from a file that holds several, counting from 1.
        """
        limits = patterns.pop("limits", _DEFAULT_LIMITS)
        _check(limits)
        pattern_options = _options("from_file", bytes, patterns)
        options = {
            "patterns": pattern_options,
            "bytes": bool(bytes),
            "format": format,
            "labels_as_chars": bool(labels_as_chars),
            "epsilon": None if epsilon is False else epsilon,
            "no_epsilon": epsilon is False,
            "symbols": None if symbols is None else _read(symbols, limits),
            "automaton": automaton,
        }
        native = _native.Language.from_file_bytes(_read(path, limits), options, limits)
        return cls.__new__(cls)._adopt(native, pattern_options, limits)

    def _adopt(
        self, native: _native.Language, options: Mapping[str, object], limits: Limits
    ) -> Language[AnyStr]:
        self._language, self._limits = native, limits
        self._options = {**options, "bytes": native.has_bytes()}
        self._selected = _native.Selected(native, limits, (0, None, None, None), False)
        warn(native.notes())
        return self

    def _operand(self, other: Language[AnyStr] | Pattern, is_test: bool) -> _native.Language:
        if isinstance(other, PATTERN_TYPES):
            subject = self._language if is_test else None
            right = _from_pattern(other, subject, self._options, self._limits)
            warn(right.notes())
            return right
        if isinstance(other, Language):
            return other._language
        if isinstance(other, Words):
            raise TypeError("only whole languages combine; select the words afterwards")
        raise TypeError(f"expected a Language or a pattern, not {type(other).__name__}")

    def _combine(
        self,
        operation: Callable[[_native.Language, Limits], _native.Language],
        other: Language[AnyStr] | Pattern,
        is_test: bool,
    ) -> Language[AnyStr]:
        if not isinstance(other, _OPERAND_TYPES):
            return NotImplemented
        return self._with(operation(self._operand(other, is_test), self._limits))

    def _with(self, native: _native.Language) -> Language[AnyStr]:
        result: Language[AnyStr] = Language.__new__(Language)
        return result._adopt(native, self._options, self._limits)

    def compare(
        self,
        other: Language[AnyStr] | Pattern,
        *,
        expect: Relation | None = None,
        min_length: int = 0,
        max_length: int | None = None,
    ) -> Comparison[AnyStr]:
        """Compare this language (the left) with `other` (the right), within these lengths.

        expect: look only as far as it takes to tell whether this holds. `subset` and `superset`
            include equal, and `overlap` is any common word.
        """
        right = self._operand(other, is_test=False)
        return _compare(self._language, right, expect, (min_length, max_length), self._limits)

    def equals(self, other: Language[AnyStr] | Pattern) -> Comparison[AnyStr]:
        """Return a Comparison that is true if the languages are equal, or shows a difference."""
        return self.compare(other, expect="equal")

    def _holds(self, relation: Relation, other: Language[AnyStr] | Pattern, is_test: bool) -> bool:
        right = self._operand(other, is_test)
        return bool(_compare(self._language, right, relation, (0, None), self._limits))

    def isdisjoint(self, other: Language[AnyStr] | Pattern) -> bool:
        """Return whether the two have no word in common."""
        return self._holds("disjoint", other, is_test=True)

    def __le__(self, other: Language[AnyStr] | Pattern) -> bool:
        """Return whether `other` has every word of this language."""
        if not isinstance(other, _OPERAND_TYPES):
            return NotImplemented
        return self._holds("subset", other, is_test=True)

    def __ge__(self, other: Language[AnyStr] | Pattern) -> bool:
        """Return whether this language has every word of `other`."""
        if not isinstance(other, _OPERAND_TYPES):
            return NotImplemented
        return self._holds("superset", other, is_test=False)

    def seek(self, key: AnyStr) -> AnyStr | None:
        """Return the key at which to continue a scan of a store that sorts keys as `sorted` does.

        That is `key` itself if it is a word. Otherwise it is a greater key, with no word between
        the two, or None if no word is above `key`.
        """
        next_key: AnyStr | None = self._language.seek(key)
        return next_key

    def __or__(self, other: Language[AnyStr] | Pattern) -> Language[AnyStr]:
        """Return the words that are in this language or in `other`."""
        return self._combine(self._language.union, other, is_test=False)

    def __add__(self, other: Language[AnyStr] | Pattern) -> Language[AnyStr]:
        """Return each word of this language followed by each word of `other`."""
        return self._combine(self._language.concatenation, other, is_test=False)

    def __and__(self, other: Language[AnyStr] | Pattern) -> Language[AnyStr]:
        """Return the words that are in both this language and `other`."""
        return self._combine(self._language.intersection, other, is_test=True)

    def __sub__(self, other: Language[AnyStr] | Pattern) -> Language[AnyStr]:
        """Return the words that are not in `other`."""
        return self._combine(self._language.difference, other, is_test=True)

    def __xor__(self, other: Language[AnyStr] | Pattern) -> Language[AnyStr]:
        """Return the words that are in exactly one of the two languages."""
        if not isinstance(other, _OPERAND_TYPES):
            return NotImplemented
        left, right = self._language, self._operand(other, is_test=False)
        parts = left.difference(right, self._limits), right.difference(left, self._limits)
        return self._with(parts[0].union(parts[1], self._limits))


def compare(
    left: Language[Any] | Pattern,
    right: Language[Any] | Pattern,
    *,
    expect: Relation | None = None,
    min_length: int = 0,
    max_length: int | None = None,
    left_syntax: Syntax | None = None,
    right_syntax: Syntax | None = None,
    bytes: bool = False,
    **options: Unpack[_PatternOptions],
) -> Comparison[Any]:
    """Return how two patterns differ as their engines read them, over every character.

    Either may be a Language instead. `left_syntax` and `right_syntax` are `syntax` for one side. The
    other options are those of `Language.compare` and of Language.
    """
    limits = options.pop("limits", _DEFAULT_LIMITS)
    _check(limits)
    shared = _options("compare", bytes, options)
    has_mask = "mask" in (left_syntax, right_syntax)

    def read_side(
        side: str, operand: Language[Any] | Pattern, syntax: Syntax | None
    ) -> _native.Language:
        if isinstance(operand, Language):
            return operand._language
        own = {**shared, "syntax": syntax or shared["syntax"]}
        if own["syntax"] != "mask" and (has_mask or shared["syntax"] == "mask"):
            own.update(word_lists=(), increment=False)
        try:
            native = read(operand, own, partial(_native.Language.from_matches, limits=limits))
        except InputError as error:
            raise InputError(f"the {side} pattern: {error.message}", error.span) from None
        warn([f"the {side} pattern: {note}" for note in native.notes()])
        return native

    sides = read_side("left", left, left_syntax), read_side("right", right, right_syntax)
    return _compare(*sides, expect, (min_length, max_length), limits)


def examples(
    pattern: Pattern,
    *,
    min_length: int | None = None,
    max_length: int | None = None,
    limit: int | None = None,
    bytes: bool = False,
    **options: Unpack[_PatternOptions],
) -> Examples:
    """Return a few valid and invalid strings that try every part of `pattern`, within these lengths.

    There are at most `limit` strings in all. The other options are those of Language.
    """
    language = Language(pattern, bytes=bytes, **options)
    return language.select(min_length=min_length, max_length=max_length).examples(limit=limit)


def _options(caller: str, as_bytes: bool, given: Mapping[str, Any]) -> dict[str, object]:
    """Return every option of a pattern, in the types that the library takes."""
    if unknown := given.keys() - _DEFAULT_OPTIONS.keys():
        raise TypeError(f"{caller}() got an unexpected keyword argument {min(unknown)!r}")
    lists = given.get("word_lists", ())
    word_lists = () if isinstance(lists, Words) else tuple(lists)
    if isinstance(lists, Words) or not all(isinstance(each, Language) for each in word_lists):
        raise TypeError("word_lists must be a list of Language; Language.from_words makes one")
    switches = {
        name: bool(given.get(name)) for name, off in _DEFAULT_OPTIONS.items() if off is False
    }
    return {
        **_DEFAULT_OPTIONS,
        **given,
        **switches,
        "word_lists": word_lists,
        "bytes": bool(as_bytes),
    }


def _from_pattern(
    pattern: Pattern,
    subject: _native.Language | None,
    options: Mapping[str, object],
    limits: Limits,
) -> _native.Language:
    return read(
        pattern,
        options,
        lambda text, own: _native.Language.from_pattern(text, subject, own, limits),
    )


def _compare(
    left: _native.Language,
    right: _native.Language,
    expect: Relation | None,
    lengths: tuple[int, int | None],
    limits: Limits,
) -> Comparison[Any]:
    if any((length or 0) < 0 for length in lengths):
        raise ValueError("a length is negative")
    return Comparison._of(partial(left.compare, right, (*lengths, limits)), expect)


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
    pattern: str | re.Pattern[str],
    *,
    bytes: Literal[False] = False,
    **options: Unpack[_PatternOptions],
) -> Iterator[str]: ...
@overload
def words(
    pattern: bytes | re.Pattern[bytes], **options: Unpack[_PatternOptions]
) -> Iterator[bytes]: ...
@overload
def words(
    pattern: Pattern, *, bytes: Literal[True], **options: Unpack[_PatternOptions]
) -> Iterator[bytes]: ...
def words(pattern: Pattern, **options: Any) -> Iterator[str] | Iterator[bytes]:
    """Return an iterator of the words of `pattern`, in order. The options are those of Language."""
    return iter(Language(pattern, **options))
