"""A Hypothesis strategy for the words of a language. It needs the extra `shortlex[hypothesis]`."""

from __future__ import annotations

from contextlib import suppress
from functools import cached_property
from sys import maxsize
from typing import Any
from unicodedata import category

from hypothesis import strategies as st
from hypothesis.errors import InvalidArgument

from ._completion import Completion
from ._errors import InputError
from ._language import Language
from ._pattern import Pattern
from ._words import Words

__all__ = ["words"]

# Of ten words, six are as long as their text makes them. Two are stretched by up to `_SPAN` past
# the least length, and two to the greatest.
_AIMS = ["any"] * 6 + ["near"] * 2 + ["longest"] * 2
_SPAN = 100
# Past this length stretching is slow, so one word stands for all of the greatest length.
_LONG = 4096
# One text is seldom long enough to reach the end of a pattern, and a list of them is slow to draw.
_TEXTS = 4
_TYPICAL_TEXT = 5 * _TEXTS


def words(
    pattern: Pattern | Words[Any],
    *,
    min_length: int | None = None,
    max_length: int | None = None,
    **options: Any,
) -> st.SearchStrategy[Any]:
    """Return a strategy for the words of these lengths. The options are those of Language.

    It never filters, and it shrinks within the language. Raise InvalidArgument if there is no word.
    """
    if isinstance(pattern, Words) and options:
        raise TypeError(f"{min(options)} is for a pattern, and this is a language")
    language = pattern if isinstance(pattern, Words) else Language(pattern, **options)
    selected = language.select(min_length=min_length, max_length=max_length)
    maker = _Maker(selected)
    texts = [st.binary() if maker.has_bytes else st.text()] * _TEXTS
    return st.builds(maker.word, st.sampled_from(_AIMS), st.integers(0, _SPAN), *texts)


class _Maker:
    """Makes a word of what Hypothesis has drawn."""

    def __init__(self, selected: Words[Any]) -> None:
        # The words are drawn from the alphabet, so what else the pattern matches need not be built.
        self._selected = selected._of(selected._language.listed())
        self._start = self._selected.complete()
        if self._start.status == "dead":
            raise InvalidArgument(selected._selected.why_empty())
        self.has_bytes = isinstance(self._start.text, bytes)
        self._plainest: Any = self._start.repair(self._start.text)
        self._starts: dict[int, Completion[Any] | None] = {}

    def word(self, aim: str, extra: int, *parts: Any) -> Any:
        text: Any = b"".join(parts) if self.has_bytes else _known("".join(parts))
        if aim == "any":
            return self._start.repair(text)
        if aim == "longest" and len(self._longest) > _LONG:
            return self._longest
        least = len(self._plainest)
        if text and least > _TYPICAL_TEXT:
            text *= least // len(text) + 1
        # A word is stretched only once it is made, so that it shrinks back to that word.
        word = self._start.repair(text)
        start = self._start_at(len(self._longest) if aim == "longest" else least + extra)
        return start.repair(word) if start else word

    @cached_property
    def _longest(self) -> Any:
        with suppress(InputError):
            (valid, _), _ = self._selected._selected.examples(maxsize)
            return max((word for word, _ in valid), key=len, default=self._plainest)
        return self._plainest

    def _start_at(self, length: int) -> Completion[Any] | None:
        """Return the start of the words of `length`, if there are such."""
        if length not in self._starts:
            self._starts[length] = None
            with suppress(InputError):
                start = self._selected.select(length=length).complete()
                self._starts[length] = None if start.status == "dead" else start
        return self._starts[length]


def _known(text: str) -> str:
    """Replace what Python's Unicode lacks, since ours may be newer, with a private character."""
    return "".join(chr(0xE000 + ord(c) % 0x1000) if category(c) == "Cn" else c for c in text)
