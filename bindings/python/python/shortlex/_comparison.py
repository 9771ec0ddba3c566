from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any, AnyStr, Generic, Literal, get_args

from ._errors import warn

Relation = Literal["equal", "subset", "superset", "overlap", "disjoint"]
# What is known, by the name of each attribute and relation; and the notes.
Findings = tuple[Mapping[str, Any], list[str]]

_PARTS = ("left_only", "right_only", "both")


class Comparison(Generic[AnyStr]):
    """The result of `compare`, `Language.compare` or `Language.equals`.

    A Comparison is true if the expected relation holds, or with no `expect`, if the languages
    are equal. In a failed assertion, it shows the words that prove otherwise. Reading a result
    that would exceed the limits raises MemoryError.
    """

    if TYPE_CHECKING:
        _find: Callable[[Relation | None], Findings]
        _expected: Relation | None
        _known: dict[str, Any]
        _notes: list[str]
        _is_complete: bool

    def __init__(self) -> None:
        raise TypeError("a Comparison comes from compare")

    @classmethod
    def _of(
        cls, find: Callable[[Relation | None], Findings], expected: Relation | None
    ) -> Comparison[Any]:
        self = cls.__new__(cls)
        self._find, self._expected, self._known = find, expected, {}
        self._look_for(expected)
        return self

    def _look_for(self, expected: Relation | None) -> None:
        known, self._notes = self._find(expected)
        self._known.update(known)
        self._is_complete = expected is None
        warn(self._notes)

    def _get(self, key: str) -> Any:
        if key not in self._known and not self._is_complete and key != self._expected:
            self._look_for(None)
        if key not in self._known:
            raise MemoryError(self._notes[0])
        return self._known[key]

    @property
    def relation(self) -> Relation:
        """The first relation that holds, in the order equal, subset, superset, overlap, disjoint."""
        relation: Relation = self._get("relation")
        return relation

    @property
    def left_only(self) -> AnyStr | None:
        """A shortest word that is only in the left language, or None."""
        return self._witness("left_only")

    @property
    def right_only(self) -> AnyStr | None:
        """A shortest word that is only in the right language, or None."""
        return self._witness("right_only")

    @property
    def both(self) -> AnyStr | None:
        """A shortest word that is in both languages, or None."""
        return self._witness("both")

    def holds(self, relation: Relation) -> bool:
        """Return whether `relation` holds. Equal languages are subsets and supersets too."""
        if relation not in get_args(Relation):
            raise ValueError(f"relation must be one of {', '.join(get_args(Relation))}")
        return bool(self._get(relation))

    def _witness(self, part: str) -> AnyStr | None:
        word: AnyStr | None = self._get(part)
        return word

    def __bool__(self) -> bool:
        return bool(self._get(self._expected or "equal"))

    def __repr__(self) -> str:
        if self._expected is None:
            verdict = self._known.get("relation", "unknown")
        else:
            verdicts = {True: self._expected, False: f"not {self._expected}", None: "unknown"}
            verdict = verdicts[self._known.get(self._expected)]
        words = (
            f", {part.replace('_', ' ')} {self._known[part]!r}"
            for part in _PARTS
            if self._known.get(part) is not None
        )
        return f"<{verdict}{''.join(words)}>"
