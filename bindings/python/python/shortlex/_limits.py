import sys
from dataclasses import dataclass, fields
from operator import index


@dataclass(frozen=True, kw_only=True)
class Limits:
    """Bounds on what a language may take. An error names the one to raise."""

    max_memory: int = 1 << 30
    """Bytes for each of building, listing, counting and sampling."""
    max_work: int | None = None
    """Steps for each count, rank, sample, comparison or table of examples. A step takes about a
    nanosecond. None is 2**32, or four for each byte of a `max_memory` above 1 GiB."""
    max_states: int = 2_000_000
    max_transitions: int = 10_000_000
    """It bounds the work of building too."""
    max_nesting: int = 1_000
    max_input: int = 128 << 20
    """Bytes of a pattern or a file."""

    def __post_init__(self) -> None:
        for field in fields(self):
            value = getattr(self, field.name)
            if value is field.default is None:
                continue
            if not 0 <= index(value) <= 2 * sys.maxsize + 1:
                raise ValueError(f"{field.name} is negative or too large")
