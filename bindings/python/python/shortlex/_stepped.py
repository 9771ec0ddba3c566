from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import AnyStr, SupportsIndex, overload

from ._sequence import LazySequence


class Stepped(LazySequence[AnyStr]):
    """A slice with a step: the words at the `ranks` of other words."""

    def __init__(self, words: Sequence[AnyStr], ranks: range) -> None:
        self._words: Sequence[AnyStr] = words
        self._ranks = ranks

    @overload
    def __getitem__(self, key: SupportsIndex) -> AnyStr: ...
    @overload
    def __getitem__(self, key: slice) -> Stepped[AnyStr]: ...
    def __getitem__(self, key: SupportsIndex | slice) -> AnyStr | Stepped[AnyStr]:
        if isinstance(key, slice):
            return Stepped(self._words, self._ranks[key])
        return self._words[self._ranks[key]]

    def _count(self) -> int:
        # The `len` of a range has the same limit as ours.
        return self._ranks.index(self._ranks[-1]) + 1 if self._ranks else 0

    def __iter__(self) -> Iterator[AnyStr]:
        return _Steps(self._words, self._ranks)

    def __reversed__(self) -> Iterator[AnyStr]:
        return iter(self[::-1])

    def __contains__(self, word: object) -> bool:
        return word in self._words and self._words.index(word) in self._ranks

    def index(self, word: object, start: int = 0, stop: int | None = None) -> int:
        rank = self._words.index(word)
        if rank not in self._ranks[start:stop]:
            raise ValueError("the word is not in the slice")
        return self._ranks.index(rank)


class _Steps(Iterator[AnyStr]):
    """Iterates over a `Stepped`. Unlike a generator, it resumes at the same word after Ctrl-C."""

    def __init__(self, words: Sequence[AnyStr], ranks: range) -> None:
        self._words: Sequence[AnyStr] = words
        self._ranks = ranks

    def __next__(self) -> AnyStr:
        while ranks := self._ranks:
            word = self._words[ranks[0]]
            # Another thread may have taken that word meanwhile.
            if self._ranks is ranks:
                self._ranks = ranks[1:]
                return word
        raise StopIteration
