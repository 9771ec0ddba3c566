"""A Hypothesis strategy for the words of a language. It needs the extra `shortlex[hypothesis]`.

Hypothesis draws any text, and `repair` makes a word of it. Some words are then stretched to a length
that Hypothesis has drawn too. A smaller text or length gives a simpler word, so a failure shrinks.
"""

from __future__ import annotations

from contextlib import suppress
from functools import cached_property, lru_cache
from typing import Any
from unicodedata import category

from hypothesis import strategies as st
from hypothesis.errors import InvalidArgument

from ._completion import Completion
from ._errors import InputError, warn
from ._language import Language
from ._pattern import Pattern
from ._words import Words

__all__ = ["words"]

# Some words are stretched by up to this many symbols past the least length.
_NEAR = 100
# Other words are stretched by up to this many symbols. Such a stretch usually passes the greatest
# length, so the word gets that length, but the number can still shrink to any length.
_FAR = 2**40
# Stretching may take time proportional to the new length times the greatest length. If that product
# exceeds the square of this constant, one fixed word of the greatest length is used instead.
_LONG = 4096
# Hypothesis prefers short texts, so most have a least size: that of the shortest word, up to this.
_LONG_TEXT = 256


def words(
    pattern: Pattern | Words[Any],
    *,
    min_length: int | None = None,
    max_length: int | None = None,
    **options: Any,
) -> st.SearchStrategy[Any]:
    """Return a strategy for the words of these lengths. The options are those of Language.

    It never filters, and it shrinks within the language. Raise InvalidArgument if there is no word.

    Unlike in `from_regex`, `alphabet` limits only `.` and negated classes, and not the characters
    that the pattern spells out. A Note says so if that lets any other character into a word.
    """
    if isinstance(pattern, Words) and options:
        raise TypeError(f"{min(options)} is for a pattern, and this is a language")
    language = pattern if isinstance(pattern, Words) else Language(pattern, **options)
    maker = _Maker(language.select(min_length=min_length, max_length=max_length))
    if isinstance(language, Language) and (alphabet := options.get("alphabet")):
        _note_other_characters(language, alphabet, maker.has_bytes)

    texts: Any = st.binary if maker.has_bytes else st.text
    size = min(maker.least, _LONG_TEXT)
    short, usual, long = texts(), texts(min_size=size), texts(min_size=size + 10)
    # Shrinking goes towards the first plan. A draw that changes nothing would only repeat words.
    stretched = [(usual, st.integers(0, _NEAR)), (usual, st.integers(0, _FAR))]
    plans = st.sampled_from([(short, None), *[(usual, None)] * 3, *[(long, None), *stretched] * 2])
    if maker.has_one_length():
        plans = st.just((usual, None))

    # `st.builds` and `map` would report a failure as a call to the maker, and not as the word.
    @st.composite
    def word(draw: st.DrawFn) -> Any:
        text, stretch = draw(plans)
        return maker.word(draw(text), 0 if stretch is None else draw(stretch))

    return word()


def _note_other_characters(language: Language[Any], alphabet: str, has_bytes: bool) -> None:
    with suppress(InputError, StopIteration):
        word = next(iter(language - Language("(?s).*", alphabet=alphabet, bytes=has_bytes)))
        recipe = f"Language(pattern) & Language('(?s).*', alphabet={alphabet!r})"
        cause = f"alphabet= limits only . and negated classes, so {word!r} is a word"
        warn([f"{cause}; to limit every character, pass {recipe}"])


class _Maker:
    """Makes a word of what Hypothesis has drawn."""

    def __init__(self, selected: Words[Any]) -> None:
        # The words are drawn from the alphabet, so what else the pattern matches need not be built.
        self._selected = selected._of(selected._language.listed())
        self._start = self._selected.complete()
        if self._start.status == "dead":
            raise InvalidArgument(selected._selected.why_empty())
        plainest: Any = self._start.repair(self._start.text)
        self._plainest = plainest
        self._start_from = lru_cache(maxsize=128)(self._start_of_long_words)
        self.has_bytes = isinstance(self._plainest, bytes)
        self.least = len(self._plainest)

    def has_one_length(self) -> bool:
        return self._start_from(self.least + 1) is None

    def word(self, text: Any, stretch: int) -> Any:
        """Make a word from `text`, if possible `stretch` symbols longer than the shortest word."""
        text, least = text if self.has_bytes else _known(text), self.least
        if _LONG_TEXT <= len(text) < least:
            text = (text * (least // len(text) + 1))[:least]
        # A word is stretched only once it is made, so that it shrinks back to that word.
        word: Any = self._start.repair(text)
        if len(word) >= least + stretch:
            return word
        length = min(least + stretch, self._greatest)
        if length > least + _NEAR and length * self._greatest > _LONG**2:
            return self._longest
        start = self._start_from(length) if length > len(word) else None
        return start.repair(word) if start else word

    @cached_property
    def _greatest(self) -> int:
        """Return the greatest length, or if there is none, the greatest to stretch to."""
        length = len(self._longest)
        is_unbounded = length <= _LONG and self._start_from(length + 1)
        return max(length, self.least + _NEAR) if is_unbounded else length

    @cached_property
    def _longest(self) -> Any:
        with suppress(InputError):
            (valid, _), _ = self._selected._selected.examples(None)
            return max((word for word, _ in valid), key=len, default=self._plainest)
        return self._plainest

    def _start_of_long_words(self, min_length: int) -> Completion[Any] | None:
        with suppress(InputError):
            start = self._selected.select(min_length=min_length).complete()
            return None if start.status == "dead" else start
        return None


def _known(text: str) -> str:
    """Replace what Python's Unicode lacks, since ours may be newer, with a private character."""
    return "".join(chr(0xE000 + ord(c) % 0x1000) if category(c) == "Cn" else c for c in text)
