from __future__ import annotations

from typing import TYPE_CHECKING, Any, AnyStr, Generic, Literal

import shortlex

from . import _native
from ._errors import warn


class Completion(Generic[AnyStr]):
    """Tracks a text as it is typed, and tells what may follow it. `Words.complete` makes one.

    `push` changes the completion in place. `copy.copy` gives an independent copy.
    """

    if TYPE_CHECKING:
        _words: shortlex.Words[AnyStr]
        _completion: _native.Completion

    def __init__(self) -> None:
        raise TypeError("a Completion comes from Words.complete")

    def push(self, text: AnyStr) -> bool:
        """Append `text`. If no word starts with the result, change nothing and return False."""
        is_taken = self._completion.push(text)
        warn(self._completion.new_notes())
        return is_taken

    def repair(self, more: AnyStr) -> AnyStr | None:
        """Turn `more` into a word that starts with the text so far, or return None if none does.

        Each symbol of `more` is kept if it may come next, and is replaced if not. Forced symbols
        are filled in, and the word is finished with a short, simple ending. Nothing is pushed.
        The symbols added to the text come from the alphabet, as in a listing.
        """
        word: AnyStr | None = self._completion.repair(more)
        return word

    @property
    def text(self) -> AnyStr:
        """The text so far."""
        text: AnyStr = self._completion.text()
        return text

    @property
    def status(self) -> Literal["word", "incomplete", "dead"]:
        """Whether the text is a word, can still become one, or cannot."""
        return self._completion.status()

    @property
    def next_symbols(self) -> list[tuple[AnyStr, AnyStr]]:
        """The first and the last symbol of each range that may follow, in order."""
        return self._completion.next_symbols()

    @property
    def forced(self) -> AnyStr:
        """The text that must come next, up to a complete word or a choice of symbols."""
        text: AnyStr = self._completion.forced()
        return text

    @property
    def words(self) -> shortlex.Words[AnyStr]:
        """The words that start with the text."""
        return self._words.starting_with(self.text)

    def __reduce__(self) -> tuple[Any, ...]:
        return self._words.complete, (self.text,)

    def __repr__(self) -> str:
        return f"<shortlex.Completion {self.text!r}: {self.status}>"
