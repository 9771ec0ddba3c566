from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import AnyStr, SupportsIndex, overload


class Stepped(Sequence[AnyStr]):
    """A slice with a step: the words at the `ranks` of other words."""

    def __init__(self, words: Sequence[AnyStr], ranks: range) -> None:
        self._words: Sequence[AnyStr] = words
        self._ranks = ranks

    @overload
    def __getitem__(self, key: SupportsIndex) -> AnyStr: ...
    @overload
    def __getitem__(self, key: slice) -> Sequence[AnyStr]: ...
    def __getitem__(self, key: SupportsIndex | slice) -> AnyStr | Sequence[AnyStr]:
        if isinstance(key, slice):
            return Stepped(self._words, self._ranks[key])
        return self._words[self._ranks[key]]

    def __len__(self) -> int:
        return len(self._ranks)

    def __bool__(self) -> bool:
        return bool(self._ranks)

    def __iter__(self) -> Iterator[AnyStr]:
        return (self._words[rank] for rank in self._ranks)

    def __reversed__(self) -> Iterator[AnyStr]:
        return iter(self[::-1])

    def __contains__(self, word: object) -> bool:
        return word in self._words and self._words.index(word) in self._ranks

    def index(self, word: object, start: int = 0, stop: int | None = None) -> int:
        rank = self._words.index(word)
        if rank not in self._ranks[start:stop]:
            raise ValueError("the word is not in the slice")
        return self._ranks.index(rank)

    def count(self, word: object) -> int:
        return int(word in self)
