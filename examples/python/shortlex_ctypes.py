"""The simple C API through ctypes: a model for any language that can call C.

The library is the one that SHORTLEX_LIBRARY names, or else the installed one.
"""

import os
from collections.abc import Iterator
from ctypes import CDLL, byref, c_char_p, c_size_t, c_void_p, string_at

SLX_OK, SLX_END = 0, 1

lib = CDLL(os.environ.get("SHORTLEX_LIBRARY", "libshortlex.so.0"))
lib.slx_last_message.restype = c_char_p
lib.slx_language_free.restype = lib.slx_words_free.restype = None


def check(status: int) -> bool:
    """Raise on failure, and return whether there is a result."""
    if status not in (SLX_OK, SLX_END):
        raise ValueError(lib.slx_last_message().decode())
    return status == SLX_OK


def words(pattern: str) -> Iterator[str]:
    """Yield every word of `pattern`, by length and then by code point."""
    source = pattern.encode()
    language, listing, text, size = c_void_p(), c_void_p(), c_void_p(), c_size_t(len(source))
    try:
        check(lib.slx_language_from_pattern(source, size, None, byref(language), None))
        check(lib.slx_words_create(language, None, byref(listing)))
        while check(lib.slx_words_next(listing, byref(text), byref(size))):
            yield string_at(text, size.value).decode()
    finally:
        lib.slx_words_free(listing)
        lib.slx_language_free(language)
