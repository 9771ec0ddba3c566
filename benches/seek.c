// Times the scan of examples/sqlite beside a full scan: seek DATABASE
//
// The full scan leaves the work to SQLite's own GLOB, which cannot use the index since the key is in
// an expression.

#define _POSIX_C_SOURCE 199309L
#include <time.h>

#include "../examples/sqlite/scan.h"

enum { ROUNDS = 9 };

static sqlite3 *database;
static size_t matches;

static void count(const char *key) { matches += key != NULL; }

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static void full_scan(const char *query) {
  sqlite3_stmt *rows;
  if (sqlite3_prepare_v2(database, query, -1, &rows, NULL)) fail(sqlite3_errmsg(database));
  while (sqlite3_step(rows) == SQLITE_ROW) count((const char *)sqlite3_column_text(rows, 0));
  sqlite3_finalize(rows);
}

static void compare(const char *pattern, const char *glob_query) {
  const char *query = "SELECT key FROM store WHERE key >= ?1 AND is_wanted(key) ORDER BY key";
  const slx_language *language = compile(pattern);
  double best[] = {1e9, 1e9};
  size_t expected = 0;
  for (int turn = 0; turn < 2 * ROUNDS; turn++) {
    int way = turn % 2;
    double start = now();
    matches = 0;
    if (way == 0) scan(database, query, language, count);
    if (way == 1) full_scan(glob_query);
    double seconds = now() - start;
    if (seconds < best[way]) best[way] = seconds;
    if (turn == 0) expected = matches;
    if (matches != expected) fail("the scans disagree");
  }
  printf("%s: %zu keys in %.2f ms; %.2f times as fast as GLOB\n", pattern, expected, 1e3 * best[0],
         best[1] / best[0]);
}

int main(int argc, char **argv) {
  if (argc != 2 || sqlite3_open_v2(argv[1], &database, SQLITE_OPEN_READONLY, NULL))
    fail("usage: seek DATABASE");
  compare("user:12[0-9]{2}:(email|cart)",
          "SELECT key FROM store WHERE +key GLOB 'user:12[0-9][0-9]:email'"
          " OR +key GLOB 'user:12[0-9][0-9]:cart'");
  compare(".*\\.png", "SELECT key FROM store WHERE +key GLOB '*.png'");
  compare("user:[0-9]*7:name", "SELECT key FROM store WHERE +key GLOB 'user:*7:name'");
}
