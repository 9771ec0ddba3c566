from abc import abstractmethod
from collections.abc import Sequence
from itertools import islice
from sys import maxsize
from typing import Any, AnyStr

NO_WORD: Any = object()
_SHOWN_WORDS = 3


class LazySequence(Sequence[AnyStr]):
    """Distinct words, of which there may be more than `len` can tell."""

    @abstractmethod
    def _count(self) -> int: ...

    def count(self, word: object = NO_WORD) -> int:
        """Return the number of words; or, as for any sequence, how often `word` is among them."""
        return self._count() if word is NO_WORD else int(word in self)

    def __len__(self) -> int:
        try:
            count = self._count()
        except MemoryError as error:
            # `list` and its like then do without a length.
            raise TypeError(f"len() is not known: {error}") from None
        if count > maxsize:
            raise OverflowError("there are too many words for len(); use count()")
        return count

    def __bool__(self) -> bool:
        return next(iter(self), None) is not None

    def __repr__(self) -> str:
        try:
            first = [repr(word) for word in islice(self, _SHOWN_WORDS + 1)]
        except MemoryError:
            first = ["..."]
        shown = [text if len(text) < 40 else text[:36] + "..." for text in first[:_SHOWN_WORDS]]
        return f"<{self._title()} [{', '.join(shown + ['...'] * len(first[_SHOWN_WORDS:]))}]>"

    def _title(self) -> str:
        return type(self).__name__
