from __future__ import annotations

import os
from collections.abc import Iterator
from itertools import chain
from operator import index as as_integer
from random import Random
from sys import maxsize
from typing import TYPE_CHECKING, Any, AnyStr, Literal, SupportsIndex, overload

from . import _native
from ._completion import Completion
from ._errors import warn
from ._examples import Example, Examples
from ._limits import Limits
from ._patterns import Patterns, Target
from ._sequence import NO_WORD, LazySequence
from ._stepped import Stepped
from ._typing import Self

if TYPE_CHECKING:
    _Run = slice[Any, Any, None]
else:
    _Run = slice


class Words(LazySequence[AnyStr]):
    """Words of a language, as a lazy sequence sorted by length and then by symbol.

    The sequence may be infinite, and its indexes may have any size. It is immutable, and can be
    pickled. An operation that needs the end of an infinite sequence raises OverflowError. An
    operation that would exceed the `Limits` raises MemoryError.

    A `Language` is a `Words`, and so are its selections, its shards and its slices with no step.
    """

    # `typing.get_type_hints` would look for these names in the public module.
    if TYPE_CHECKING:
        _language: _native.Language
        _selected: _native.Selected
        _limits: Limits

    def __init__(self) -> None:
        raise TypeError("Words come from a Language")

    def _part(self, selected: _native.Selected, notes: list[str]) -> Words[AnyStr]:
        warn(notes)
        part: Words[AnyStr] = Words.__new__(Words)
        part._language, part._selected, part._limits = self._language, selected, self._limits
        return part

    def _count(self) -> int:
        return self._selected.count()

    def count(
        self, word: object = NO_WORD, *, approximate: bool = False, seed: int | Random | None = None
    ) -> int:
        """Return the number of words; or, as for any sequence, how often `word` is among them.

        approximate: if they cannot be counted quickly, estimate, with a warning that says how well.
        seed: gives the same estimate on every run, as for `sample`.
        """
        if seed is not None and not approximate:
            raise ValueError("seed is for an approximate count")
        if word is not NO_WORD or not approximate:
            return super().count(word)
        count, notes = self._selected.approximate_count(_key(seed))
        warn(notes)
        return count

    def text_size(self) -> int:
        """Return the bytes that the words take in a file, as UTF-8 and with a newline after each."""
        return self._selected.text_size()

    def __contains__(self, word: object) -> bool:
        """Return whether `word` matches. It may match and not be listed, as `é` does for `.`."""
        return self._selected.contains(word)

    def __iter__(self) -> Iterator[AnyStr]:
        return chain.from_iterable(self._selected.listing(False))

    def __reversed__(self) -> Iterator[AnyStr]:
        return chain.from_iterable(self._selected.listing(True))

    # mypy wants one overload for all slices, as Sequence has.
    @overload  # type: ignore[override]
    def __getitem__(self, key: SupportsIndex) -> AnyStr: ...
    @overload
    def __getitem__(self, key: _Run) -> Words[AnyStr]: ...
    @overload
    def __getitem__(self, key: slice) -> LazySequence[AnyStr]: ...
    def __getitem__(self, key: SupportsIndex | slice) -> AnyStr | LazySequence[AnyStr]:
        # `isinstance` would add a tenth to the time of an index.
        if type(key) is slice:
            return self._slice(key)
        rank = key if type(key) is int else as_integer(key)
        if rank < 0 and (rank := rank + self.count()) < 0:
            raise IndexError("index out of range")
        word: AnyStr = self._selected.unrank(rank)
        return word

    def _slice(self, key: slice) -> LazySequence[AnyStr]:
        start, stop, step = (
            None if part is None else as_integer(part) for part in (key.start, key.stop, key.step)
        )
        # Only what counts from the end needs the words to have one.
        if start is not None and (step or 0) < 0 <= min(start, stop or 0):
            head = self[: start + 1]
            return Stepped(head, range(head.count())[key])
        if min(start or 0, stop or 0, step or 0) < 0:
            ranks = range(self.count())[key]
            if ranks.step != 1:
                return Stepped(self, ranks)
            start, stop = ranks.start, ranks.stop
        run = self._part(self._selected.slice(start or 0, stop), [])
        return run if step in (None, 1) else Stepped(run, range(run.count())[::step])

    def index(self, word: object, start: int = 0, stop: int | None = None) -> int:
        """Return the position of `word`, from 0. Raise ValueError if it is not listed."""
        rank, notes = self._selected.rank(word)
        warn(notes)
        if (start, stop) != (0, None) and word not in self[start:stop]:
            raise ValueError("the word is not in the slice")
        return rank

    def select(
        self,
        *,
        length: int | None = None,
        min_length: int | None = None,
        max_length: int | None = None,
        lower: AnyStr | None = None,
        upper: AnyStr | None = None,
        inclusive: tuple[bool, bool] = (True, True),
        order: Literal["shortlex", "dictionary"] | None = None,
    ) -> Words[AnyStr]:
        """Return the words of these lengths, from `lower` to `upper`.

        Neither bound need be a word. `inclusive` says whether each bound is kept if it is a word.
        With the `order` "dictionary", finitely many words are sorted symbol by symbol and not by
        length first, so each has the index that a packed DFA gives. The bounds use that order too.
        """
        if order not in (None, "shortlex", "dictionary"):
            raise ValueError(f'order must be "shortlex" or "dictionary", not {order!r}')
        is_dictionary = order == "dictionary" if order else self._selected.is_dictionary_order()
        min_length = 0 if min_length is None else min_length
        if length is not None:
            if (min_length, max_length) != (0, None):
                raise ValueError("length cannot go with min_length or max_length")
            min_length = max_length = length
        if min_length < 0 or (max_length is not None and max_length < min_length):
            raise ValueError("a length is negative, or min_length is greater than max_length")
        ends = [
            None if word is None else (word, bool(is_kept))
            for word, is_kept in zip((lower, upper), inclusive, strict=True)
        ]
        return self._part(*self._selected.select(min_length, max_length, ends, is_dictionary))

    def starting_with(self, prefix: AnyStr) -> Self:
        """Return the words that start with `prefix`."""
        part = self._of(self._language.starting_with(prefix, self._limits))
        warn(part._language.notes())
        return part

    def _of(self, language: _native.Language) -> Self:
        """Return the same selection of another language."""
        other = object.__new__(type(self))
        vars(other).update(vars(self))
        other._language = language
        other._selected = _native.Selected(
            language,
            self._limits,
            self._selected.state(),
            self._selected.is_dictionary_order(),
        )
        return other

    def complete(self, text: AnyStr | None = None) -> Completion[AnyStr]:
        """Return a Completion, which tells what may follow `text` (by default, the empty text).

        The words may be selected by length, but not by `lower`, `upper`, a slice or a shard.
        """
        empty = b"" if self._language.has_bytes() else ""
        completion: Completion[AnyStr] = Completion.__new__(Completion)
        completion._words = self
        completion._completion = self._selected.complete(empty if text is None else text)
        warn(completion._completion.new_notes())
        return completion

    def shard(self, part: int, parts: int) -> Words[AnyStr]:
        """Split the words into `parts` consecutive parts, and return part number `part`, from 0.

        Their sizes differ by one at most, unless a warning says that the words cannot be counted.
        """
        if not 0 <= part < parts < 1 << 32:
            raise ValueError("part must be from 0 to parts - 1, and parts below 2**32")
        return self._part(*self._selected.shard(part, parts))

    def sample(
        self,
        k: int,
        *,
        seed: int | Random | None = None,
        by_length: bool = False,
        distinct: bool = False,
    ) -> list[AnyStr]:
        """Return `k` random words, each as likely as any other.

        Raise ValueError if there are too few words to draw from.

        seed: a number gives the same words as the command does with that seed. A `random.Random`
            supplies the random bits. By default the system supplies them.
        by_length: draw a length first, and then a word of that length. An infinite selection is
            always drawn this way, with a warning.
        distinct: never repeat a word.
        """
        if k < 0:
            raise ValueError("k is negative")
        words, notes = self._selected.sample(k, _key(seed), bool(by_length), bool(distinct))
        warn(notes)
        if len(words) < k:
            reasons = "".join(f"; {note}" for note in notes)
            too_few = f"there are only {len(words)} words to draw{reasons}"
            raise ValueError(too_few if words else self._selected.why_empty())
        return words

    def examples(self, *, limit: int | None = None) -> Examples:
        """Return a few valid and invalid strings that try every part, and at most `limit` in all.

        With no `limit`, there are at most 200, and a Note says if some were left out. The words may
        be selected by length, but not by `lower`, `upper`, a slice or a shard.
        """
        if limit is not None and limit < 0:
            raise ValueError("limit is negative")
        kinds, notes = self._selected.examples(None if limit is None else min(limit, maxsize))
        warn(notes)
        return Examples(*([Example(*pair) for pair in kind] for kind in kinds))

    def to_pattern(self, syntax: Target) -> str:
        """Return a pattern in `syntax` that is proved to match the same strings.

        It is anchored, has no look-around and no backreference, and keeps no capture. The words may
        be selected by length, but not by `lower`, `upper`, a slice or a shard. Raise InputError if
        the pattern would be too long; `to_patterns` may then succeed.
        """
        return self._selected.to_pattern(syntax)

    def to_patterns(self, syntax: Target) -> Patterns:
        """Return a few short patterns, for when `to_pattern` gives a long pattern or fails."""
        return Patterns(*self._selected.to_patterns(syntax))

    def compile(
        self, *, dfa: bool = False, index: bool = False, table_length: int | None = None
    ) -> bytes:
        """Return an image of these words, which firmware uses in place and `Language.from_file` reads.

        Raise ValueError if the pattern has `.` or a similar class, and no alphabet was given.
        dfa: return a packed DFA, which is far smaller and can hold an infinite language.
        index: add an index, to count, rank and sample with.
        table_length: build the tables and the index only up to this length. An NFA image of an
            infinite language needs it.
        """
        if table_length is not None and table_length < 0:
            raise ValueError("table_length is negative")
        if dfa and table_length is not None:
            raise ValueError("a packed DFA has no tables, so it takes no table_length")
        return self._selected.compile(bool(dfa), bool(index), table_length)

    def __copy__(self) -> Self:
        return self

    def __deepcopy__(self, _memo: object) -> Self:
        return self

    def __getstate__(self) -> dict[str, Any]:
        image, recipes = self._language.save()
        return vars(self) | {
            "_language": image,
            "_recipes": recipes,
            "_selected": self._selected.state(),
            "_is_dictionary_order": self._selected.is_dictionary_order(),
        }

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        recipes = vars(self).pop("_recipes", None)
        is_dictionary_order = vars(self).pop("_is_dictionary_order", False)
        self._language = _native.Language.restore(state["_language"], recipes, self._limits)
        self._selected = _native.Selected(
            self._language, self._limits, state["_selected"], is_dictionary_order
        )


def _key(seed: int | Random | None) -> int | bytes:
    # The module `random` serves too.
    if seed is not None and hasattr(seed, "randbytes"):
        return bytes(seed.randbytes(32))
    return os.urandom(32) if seed is None else as_integer(seed)
