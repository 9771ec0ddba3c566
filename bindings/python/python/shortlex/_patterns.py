from dataclasses import dataclass
from typing import Literal

Target = Literal["re2", "rust", "pcre", "python", "js", "json-schema", "java", "xsd", "posix"]


@dataclass(frozen=True)
class Patterns:
    """A rule as several patterns, each of them anchored."""

    all: list[str]
    """The patterns that must all match a text. There is at least one."""
    none: list[str]
    """The patterns that must not match it."""
