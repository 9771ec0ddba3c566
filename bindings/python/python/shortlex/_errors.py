import sys
import warnings


class InputError(ValueError):
    """A pattern, a file or a combination of languages was refused."""

    def __init__(
        self, message: str, span: tuple[int, int] | None = None, line: int | None = None
    ) -> None:
        super().__init__(message, span, line)
        self.message = message
        """The cause, without the position."""
        self.span = span
        """The fault is `pattern[span[0] : span[1]]`."""
        self.line = line
        """The line of the file that is at fault, from 1."""

    def __str__(self) -> str:
        if self.line is not None:
            return f"line {self.line}: {self.message}"
        return f"{self.message} at position {self.span[0]}" if self.span else self.message


class Note(UserWarning):
    """A warning on how an input or a request was read, where you may have meant otherwise."""


def warn(notes: list[str]) -> None:
    """Issue each note as a warning, attributed to the first caller outside this package."""
    for note in notes:
        level = 1
        while (frame := sys._getframe(level - 1)).f_back and is_ours(frame.f_globals):
            level += 1
        warnings.warn(note, Note, stacklevel=level)


def is_ours(module: dict[str, object]) -> bool:
    return module.get("__package__") == __package__
