"""Converts a pattern (text, bytes or compiled) to the text that the library reads."""

import re
from collections.abc import Callable, Mapping

from . import _native
from ._errors import InputError

Pattern = str | bytes | re.Pattern[str] | re.Pattern[bytes]
PATTERN_TYPES = (str, bytes, re.Pattern)

_FLAGS = {
    re.ASCII: "a",
    re.IGNORECASE: "i",
    re.LOCALE: "L",
    re.MULTILINE: "m",
    re.DOTALL: "s",
    re.VERBOSE: "x",
}


def settled(pattern: Pattern, options: Mapping[str, object]) -> dict[str, object]:
    """Return `options`, with what the type of `pattern` implies."""
    if isinstance(pattern, re.Pattern):
        own = {**options, "syntax": "python", "delimited": False}
        return settled(pattern.pattern, own)
    if not isinstance(pattern, str | bytes):
        raise TypeError(f"a pattern is str, bytes or compiled, not {type(pattern).__name__}")
    return {**options, "bytes": bool(options["bytes"]) or isinstance(pattern, bytes)}


def read(
    pattern: Pattern,
    options: Mapping[str, object],
    make: Callable[[str, Mapping[str, object]], _native.Language],
) -> _native.Language:
    """Return what `make` gives. The span of an error is in the pattern as it was written."""
    options = {**settled(pattern, options), "is_compiled": isinstance(pattern, re.Pattern)}
    source, flags = pattern, ""
    if isinstance(source, re.Pattern):
        letters = "".join(letter for flag, letter in _FLAGS.items() if source.flags & flag)
        source, flags = source.pattern, f"(?{letters})" if letters else ""
    pieces = source if isinstance(source, str) else _escaped(source, options["syntax"])
    try:
        return make(flags + (pieces if isinstance(pieces, str) else "".join(pieces)), options)
    except InputError as error:
        if error.span is None:
            raise
        places = [0] * len(flags) + [at for at, piece in enumerate(pieces) for _ in piece]
        start, end = (places[at] if at < len(places) else len(source) for at in error.span)
        raise InputError(error.message, (start, end)) from None


def _escaped(pattern: bytes, syntax: object) -> list[str]:
    """Return the text that stands for each byte."""
    if not pattern.isascii() and (syntax not in (None, "python") or rb"\Q" in pattern):
        raise InputError(
            "this pattern cannot hold a byte past ASCII; write it as str, with bytes=True"
        )
    pieces, is_escaped = [], False
    for byte in pattern:
        backslash = "" if is_escaped else "\\"
        pieces.append(chr(byte) if byte < 0x80 else f"{backslash}x{byte:02X}")
        is_escaped = not is_escaped and byte == ord("\\")
    return pieces
