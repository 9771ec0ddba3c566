import sys
from dataclasses import dataclass, fields
from operator import index


@dataclass(frozen=True, kw_only=True)
class Limits:
    """Limits on the memory and work that a language may use. An error names the limit to raise."""

    max_memory: int = 1 << 30
    """The limit on bytes of memory, for each of building, listing, counting and sampling."""
    max_work: int | None = None
    """The limit on steps of work for each count, rank, sample, comparison or table of examples. A
    step takes about a nanosecond. None means 2**32 steps, or four steps for each byte of a
    `max_memory` above 1 GiB."""
    max_states: int = 2_000_000
    max_transitions: int = 10_000_000
    """The limit on transitions, which also bounds the work of building the automaton."""
    max_nesting: int = 1_000
    max_input: int = 128 << 20
    """The limit on the size of a pattern or a file, in bytes."""

    def __post_init__(self) -> None:
        for field in fields(self):
            value = getattr(self, field.name)
            if value is field.default is None:
                continue
            if not 0 <= index(value) <= 2 * sys.maxsize + 1:
                raise ValueError(f"{field.name} is negative or too large")
