// Finds the keys of a SQLite table that are words, and jumps over those that cannot be.

#ifndef SCAN_H
#define SCAN_H

#include <shortlex.h>
#include <sqlite3.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void fail(const char *message) {
  fprintf(stderr, "%s\n", message);
  exit(EXIT_FAILURE);
}

static void check(slx_status status) {
  if (status != SLX_OK) fail(slx_status_text(status));
}

// Keys may hold any byte, and in a pattern of bytes `.` and negated classes draw from them all.
static const slx_nfa *compile(const char *pattern) {
  const slx_read_options options = {.flags = SLX_AS_BYTES};
  slx_language *language;
  slx_language_info info;
  if (slx_language_from_pattern(pattern, strlen(pattern), &options, &language, NULL))
    fail(slx_last_message());
  check(slx_language_describe(language, &info));
  return info.nfa;
}

// Seeking needs tables of no length at all. Like the language, they last as long as the program.
static slx_prefix *prepare(const slx_nfa *nfa) {
  const slx_tables *tables;
  slx_prefix *words;
  size_t size;
  check(slx_tables_size(nfa, SLX_LEAN, 0, &size));
  check(slx_preprocess(nfa, SLX_LEAN, 0, malloc(size), size, &tables));
  check(slx_prefix_size(nfa, &size));
  check(slx_prefix_create(nfa, tables, 0, SIZE_MAX, malloc(size), size, &words));
  return words;
}

static int is_below(const void *key, size_t size, const void *other, size_t other_size) {
  int order = memcmp(key, other, size < other_size ? size : other_size);
  return order < 0 || (order == 0 && size < other_size);
}

// `rows` is "SELECT key FROM ... WHERE key >= ?1 ORDER BY key", on an indexed column of text in
// UTF-8 and the default collation, which is that of memcmp.
static void scan(sqlite3_stmt *rows, slx_prefix *words, void (*found)(const char *key)) {
  size_t next_size = 0, capacity = 64;
  char *next = malloc(capacity);
  int result = sqlite3_bind_text(rows, 1, "", 0, SQLITE_STATIC), has_jumped = 0;

  while (next && (result = sqlite3_step(rows)) == SQLITE_ROW) {
    const char *key = (const char *)sqlite3_column_text(rows, 0);
    size_t size = (size_t)sqlite3_column_bytes(rows, 0);
    if (!key) fail("out of memory");

    // A step costs far less than a jump, so it jumps only once a step has fallen short.
    int falls_short = is_below(key, size, next, next_size);
    if (falls_short && has_jumped) fail("the keys are not in the order of memcmp");
    has_jumped = falls_short;
    if (falls_short) {
      sqlite3_reset(rows);
      result = sqlite3_bind_text(rows, 1, next, (int)next_size, SQLITE_TRANSIENT);
      if (result != SQLITE_OK) break;
      continue;
    }
    if (size >= capacity && !(next = realloc(next, capacity = 2 * size))) break;
    slx_status status = slx_prefix_seek(words, key, size, next, capacity, &next_size);
    if (status == SLX_END) break;
    check(status);
    if (!is_below(key, size, next, next_size)) found(key);
  }

  if (!next) fail("out of memory");
  if (result != SQLITE_ROW && result != SQLITE_DONE) fail(sqlite3_errstr(result));
  sqlite3_reset(rows);
  free(next);
}

#endif
