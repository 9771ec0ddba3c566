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

// Keys may hold any byte, and in a pattern of bytes `.` and negated classes draw from them all.
static const slx_language *compile(const char *pattern) {
  const slx_read_options options = {.flags = SLX_AS_BYTES};
  slx_language *language;
  if (slx_language_from_pattern(pattern, strlen(pattern), &options, &language, NULL))
    fail(slx_last_message());
  return language;
}

// A jump costs as much as testing a hundred keys. So the scan seeks only after `patience` keys in a
// row have failed, and jumps only if as many more fall short of the answer. Each seek doubles its
// patience, until it jumps.
struct scan {
  const slx_language *language;
  size_t misses, patience;
};

enum { LEAST_PATIENCE = 16 };

// The SQL function `is_wanted(key)`. Testing a key here saves handing its row out of SQLite. It is
// true for a word, which leaves no misses, and for a key to seek from.
static void is_wanted(sqlite3_context *context, int count, sqlite3_value **values) {
  struct scan *scan = sqlite3_user_data(context);
  const char *key = (const char *)sqlite3_value_blob(values[count - 1]);
  size_t size = (size_t)sqlite3_value_bytes(values[count - 1]);
  slx_status status = slx_language_contains(scan->language, key, size);
  if (status != SLX_OK && status != SLX_NOT_IN_LANGUAGE) fail(slx_last_message());
  scan->misses = status == SLX_OK ? 0 : scan->misses + 1;
  sqlite3_result_int(context, scan->misses == 0 || scan->misses >= scan->patience);
}

static int is_below(const void *key, size_t size, const void *other, size_t other_size) {
  int order = memcmp(key, other, size < other_size ? size : other_size);
  return order < 0 || (order == 0 && size < other_size);
}

// `query` is "SELECT key FROM ... WHERE key >= ?1 AND is_wanted(key) ORDER BY key", on an indexed
// column of text in UTF-8 and the default collation, which is that of memcmp.
static void scan(sqlite3 *database, const char *query, const slx_language *language,
                 void (*found)(const char *key)) {
  struct scan scan = {language, 0, LEAST_PATIENCE};
  sqlite3_stmt *rows;
  char *next = NULL;
  size_t next_size = 0;
  int result, has_jumped = 0;
  if (sqlite3_create_function(database, "is_wanted", 1, SQLITE_UTF8, &scan, is_wanted, 0, 0) ||
      sqlite3_prepare_v2(database, query, -1, &rows, NULL) ||
      sqlite3_bind_text(rows, 1, "", 0, SQLITE_STATIC))
    fail(sqlite3_errmsg(database));

  while ((result = sqlite3_step(rows)) == SQLITE_ROW) {
    const char *key = (const char *)sqlite3_column_text(rows, 0);
    size_t size = (size_t)sqlite3_column_bytes(rows, 0);
    if (!key) fail("out of memory");
    int falls_short = next && is_below(key, size, next, next_size);
    if (falls_short && has_jumped) fail("the keys are not in the order of memcmp");
    if (scan.misses == 0) {
      found(key);
      continue;
    }

    has_jumped = falls_short;
    scan.misses = 0;
    scan.patience = falls_short ? LEAST_PATIENCE : 2 * scan.patience;
    if (falls_short) {
      sqlite3_reset(rows);
      if (sqlite3_bind_text(rows, 1, next, (int)next_size, SQLITE_TRANSIENT))
        fail(sqlite3_errmsg(database));
      continue;
    }
    if (!(next = realloc(next, size + 5))) fail("out of memory");
    slx_status status = slx_language_seek(language, key, size, next, size + 5, &next_size);
    if (status == SLX_END) break;
    if (status != SLX_OK) fail(slx_last_message());
  }

  if (result != SQLITE_ROW && result != SQLITE_DONE) fail(sqlite3_errstr(result));
  sqlite3_finalize(rows);
  sqlite3_create_function(database, "is_wanted", 1, SQLITE_UTF8, 0, 0, 0, 0);
  free(next);
}

#endif
