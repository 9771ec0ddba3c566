from dataclasses import dataclass
from typing import Any, NamedTuple


class Example(NamedTuple):
    """A string to test with. As a pair, it fits `pytest.mark.parametrize("word, why", ...)`."""

    word: Any
    """It is `str` or `bytes`, as the words of the language are."""
    why: str
    """A few words for a person on why it is there. They may change from one release to the next."""


@dataclass(frozen=True)
class Examples:
    """Strings that would catch a slip in any part of a pattern. The most telling come first."""

    valid: list[Example]
    """They take each branch, both ends of each range, and the least and greatest length. The first
    is fit to show in documentation."""
    invalid: list[Example]
    """They are one edit from a valid one, or one past a bound on length. The pattern's engine
    rejects them, whatever the alphabet is. For a compiled pattern, `search` rejects them too."""
