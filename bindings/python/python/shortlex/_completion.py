from __future__ import annotations

from typing import TYPE_CHECKING, Any, AnyStr, Generic, Literal

import shortlex

from . import _native
from ._errors import warn


class Completion(Generic[AnyStr]):
    """A text as it is typed, and what may follow it. It comes from `Words.complete`.

    `push` changes it, and `copy.copy` gives one that goes its own way.
    """

    if TYPE_CHECKING:
        _words: shortlex.Words[AnyStr]
        _completion: _native.Completion

    def __init__(self) -> None:
        raise TypeError("a Completion comes from Words.complete")

    def push(self, text: AnyStr) -> bool:
        """Append `text`. If no word would then start with it all, change nothing and return False."""
        is_taken = self._completion.push(text)
        warn(self._completion.new_notes())
        return is_taken

    def repair(self, more: AnyStr) -> AnyStr | None:
        """Return a word that starts with the text and goes on much as `more` does, if there is any.

        A symbol that may follow is kept, and any other is replaced. Forced symbols are filled in, and
        the word is finished soon and plainly. Nothing is pushed. What is added to the text is
        drawn from the alphabet, as in a listing.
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
        """What must come next, for as long as there is no word yet and no choice."""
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
