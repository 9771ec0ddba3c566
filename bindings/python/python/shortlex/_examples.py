from dataclasses import dataclass
from typing import Any, NamedTuple


class Example(NamedTuple):
    """A string to test with. As a pair, it fits `pytest.mark.parametrize("word, why", ...)`."""

    word: Any
    """The string: `str` or `bytes`, as the words of the language are."""
    why: str
    """What the string tests, for people to read. The wording may change between releases."""


@dataclass(frozen=True)
class Examples:
    """Test strings that would catch a mistake in any part of a pattern, the most useful first."""

    valid: list[Example]
    """Words that together cover each branch, both ends of each range, and the least and greatest
    length. The first is suitable for documentation."""
    invalid: list[Example]
    """Strings that are one edit away from a valid string, or one symbol outside a bound on length.
    The pattern's engine rejects them, whatever the alphabet is. For a compiled pattern, `search`
    rejects them too."""
