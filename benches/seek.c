// Times the scan of examples/sqlite beside two full scans: seek DATABASE
//
// One full scan tests each key with slx_accepts. The other leaves the work to SQLite's own GLOB,
// which cannot use the index since the key is in an expression.

#define _POSIX_C_SOURCE 199309L
#include <time.h>

#include "../examples/sqlite/scan.h"

enum { ROUNDS = 9, MAX_KEY = 64 };

static sqlite3 *database;
static size_t matches;

static void count(const char *key) { matches += key != NULL; }

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static sqlite3_stmt *statement(const char *query) {
  sqlite3_stmt *rows;
  if (sqlite3_prepare_v2(database, query, -1, &rows, NULL)) fail(sqlite3_errmsg(database));
  return rows;
}

// With no automaton, every row counts.
static void full_scan(sqlite3_stmt *rows, const slx_nfa *nfa) {
  uint32_t word[MAX_KEY], scratch[MAX_KEY];
  while (sqlite3_step(rows) == SQLITE_ROW) {
    const unsigned char *key = sqlite3_column_text(rows, 0);
    size_t size = (size_t)sqlite3_column_bytes(rows, 0);
    if (size > MAX_KEY) fail("a key is too long");
    for (size_t i = 0; nfa && i < size; i++) word[i] = key[i];
    if (!nfa || slx_accepts(nfa, word, size, scratch, sizeof scratch) == SLX_OK) matches++;
  }
  sqlite3_reset(rows);
}

static void compare(const char *pattern, const char *glob_query) {
  const slx_nfa *nfa = compile(pattern);
  slx_prefix *words = prepare(nfa);
  sqlite3_stmt *queries[] = {statement("SELECT key FROM store WHERE key >= ?1 ORDER BY key"),
                             statement("SELECT key FROM store"), statement(glob_query)};
  double best[] = {1e9, 1e9, 1e9};
  size_t expected = 0;
  for (int turn = 0; turn < 3 * ROUNDS; turn++) {
    int way = turn % 3;
    double start = now();
    matches = 0;
    if (way == 0) scan(queries[way], words, count);
    if (way != 0) full_scan(queries[way], way == 1 ? nfa : NULL);
    double seconds = now() - start;
    if (seconds < best[way]) best[way] = seconds;
    if (turn == 0) expected = matches;
    if (matches != expected) fail("the scans disagree");
  }
  printf("%s: %zu keys in %.2f ms; %.2f times as fast as slx_accepts, %.2f times as fast as GLOB\n",
         pattern, expected, 1e3 * best[0], best[1] / best[0], best[2] / best[0]);
}

int main(int argc, char **argv) {
  if (argc != 2 || sqlite3_open_v2(argv[1], &database, SQLITE_OPEN_READONLY, NULL))
    fail("usage: seek DATABASE");
  compare("user:12[0-9]{2}:(email|cart)",
          "SELECT key FROM store WHERE +key GLOB 'user:12[0-9][0-9]:email'"
          " OR +key GLOB 'user:12[0-9][0-9]:cart'");
  compare(".*\\.png", "SELECT key FROM store WHERE +key GLOB '*.png'");
}
