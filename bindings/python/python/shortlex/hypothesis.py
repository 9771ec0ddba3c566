"""A Hypothesis strategy for the words of a language. It needs the extra `shortlex[hypothesis]`."""

from __future__ import annotations

from bisect import bisect_left
from contextlib import suppress
from functools import lru_cache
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

# A length is asked for up to so far past the least, and at the greatest unless that is too long.
_SPAN = 100
_TOO_LONG = (1 << 18) + 1
_AIMS = ["any"] * 6 + ["near"] * 2 + ["longest"] * 2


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
    start = selected.complete()
    if start.status == "dead":
        raise InvalidArgument(selected._selected.why_empty())

    @lru_cache(maxsize=2 * _SPAN)
    def reaching(length: int) -> Completion[Any] | None:
        """Return the start of the words of `length`, or else of longer ones, if there are such."""
        with suppress(InputError):
            for some in selected.select(length=length), selected.select(min_length=length):
                if (start := some.complete()).status != "dead":
                    return start
        return None

    shortest, longest = selected._selected.lengths()
    if longest is None or longest >= _TOO_LONG:
        longest = shortest + _SPAN
    if reaching(longest) is None:
        longest = bisect_left(range(longest), True, lo=shortest, key=lambda n: not reaching(n)) - 1

    def word(drawn: tuple[Any, ...]) -> Any:
        aim, extra, *parts = drawn
        text = start.repair(b"".join(parts) if has_bytes else _known("".join(parts)))
        length = longest if aim == "longest" else min(shortest + extra, longest)
        # A word is stretched only once it is made, so that it shrinks back to that word.
        stretched = reaching(length) if aim != "any" else None
        return stretched.repair(text) if stretched else text

    # One text is seldom long enough to reach the end of a pattern, and a list of them is slow to draw.
    has_bytes = isinstance(start.text, bytes)
    texts = [st.binary() if has_bytes else st.text()] * 4
    return st.tuples(st.sampled_from(_AIMS), st.integers(0, _SPAN), *texts).map(word)


def _known(text: str) -> str:
    """Replace what Python's Unicode lacks, since ours may be newer, with a private character."""
    return "".join(chr(0xE000 + ord(c) % 0x1000) if category(c) == "Cn" else c for c in text)
