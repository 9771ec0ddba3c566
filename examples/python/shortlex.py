"""The words of a pattern as a generator, through ctypes.

The library is the one that SHORTLEX_LIBRARY names, or else the installed one.
"""

import os
from collections.abc import Iterator
from ctypes import (
    CDLL,
    POINTER,
    Array,
    Structure,
    byref,
    c_char,
    c_char_p,
    c_size_t,
    c_uint8,
    c_uint32,
    c_void_p,
    create_string_buffer,
    sizeof,
    string_at,
)

# From shortlex.h.
_OK, _END = 0, 1
_LEAN = _ASCENDING = _UTF8 = 0
_CURSOR_CACHE_SIZE = 4 << 20
_SIZE_MAX = c_size_t(-1).value

# No UTF-8 holds this byte, so words may hold any character.
_SEPARATOR = b"\xff"
_BATCH_SIZE = 1 << 16
_FIRST_REACH = 64


class _Error(Structure):
    _fields_ = (
        ("start", c_size_t),
        ("end", c_size_t),
        ("line", c_size_t),
        ("message", c_char * 512),
    )


class _Info(Structure):
    _fields_ = (
        ("nfa", c_void_p),
        ("shortest_length", c_size_t),
        ("longest_length", c_size_t),
        ("notes", c_char_p),
        ("has_characters", c_uint32),
    )


class _Batch(Structure):
    _fields_ = (("words", c_size_t), ("length", c_size_t))


def _load() -> CDLL:
    lib = CDLL(os.environ.get("SHORTLEX_LIBRARY", "libshortlex.so.0"))
    ptr, size, u32 = c_void_p, c_size_t, c_uint32
    lib.slx_language_from_pattern.argtypes = c_char_p, size, ptr, POINTER(ptr), POINTER(_Error)
    lib.slx_language_describe.argtypes = ptr, POINTER(_Info)
    lib.slx_language_free.argtypes = (ptr,)
    lib.slx_language_free.restype = None
    lib.slx_tables_size.argtypes = ptr, u32, size, POINTER(size)
    lib.slx_preprocess.argtypes = ptr, u32, size, ptr, size, POINTER(ptr)
    lib.slx_cursor_size.argtypes = ptr, ptr, POINTER(size)
    lib.slx_cursor_create.argtypes = ptr, ptr, u32, size, size, ptr, size, POINTER(ptr)
    lib.slx_cursor_fill_text.argtypes = ptr, u32, c_uint8, size, ptr, size, POINTER(_Batch)
    lib.slx_status_text.restype = c_char_p
    return lib


_lib = _load()


def _check(status: int) -> None:
    if status != _OK:
        raise RuntimeError(_lib.slx_status_text(status).decode())


def _allocate(size: int) -> Array[c_uint32]:
    return (c_uint32 * ((size + 3) // 4))()


def _words_between(nfa: int, min_length: int, max_length: int) -> Iterator[str]:
    size, tables, cursor, batch = c_size_t(), c_void_p(), c_void_p(), _Batch()

    _check(_lib.slx_tables_size(nfa, _LEAN, max_length, byref(size)))
    tables_memory = _allocate(size.value)
    _check(_lib.slx_preprocess(nfa, _LEAN, max_length, tables_memory, size, byref(tables)))

    _check(_lib.slx_cursor_size(nfa, tables, byref(size)))
    memory = _allocate(size.value + _CURSOR_CACHE_SIZE)
    _check(
        _lib.slx_cursor_create(
            nfa, tables, _ASCENDING, min_length, max_length, memory, sizeof(memory), byref(cursor)
        )
    )

    text = create_string_buffer(max(_BATCH_SIZE, 4 * max_length + len(_SEPARATOR)))
    while True:
        status = _lib.slx_cursor_fill_text(
            cursor, _UTF8, ord(_SEPARATOR), _SIZE_MAX, text, sizeof(text), byref(batch)
        )
        if status == _END:
            return
        _check(status)
        yield from map(bytes.decode, string_at(text, batch.length - 1).split(_SEPARATOR))


def words(pattern: str) -> Iterator[str]:
    """Yield every word of `pattern`, by length and then by code point.

    A pattern that is refused raises ValueError when the first word is asked for.
    """
    source, language, error, info = pattern.encode(), c_void_p(), _Error(), _Info()
    if _lib.slx_language_from_pattern(source, len(source), None, byref(language), byref(error)):
        place = "" if error.start == _SIZE_MAX else f" at byte {error.start}"
        raise ValueError(error.message.decode() + place)
    try:
        _check(_lib.slx_language_describe(language, byref(info)))
        # Tables serve lengths up to a bound, so an infinite language takes ever longer ones.
        length = info.shortest_length
        while length <= info.longest_length:
            reach = min(max(_FIRST_REACH, 2 * length), info.longest_length)
            yield from _words_between(info.nfa, length, reach)
            length = reach + 1
    finally:
        _lib.slx_language_free(language)
