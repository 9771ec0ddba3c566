// Prints the keys that match a pattern, from a table `store (key TEXT PRIMARY KEY)`:
//
//   cc keys.c -lshortlex -lsqlite3 -o keys && ./keys DATABASE PATTERN

#include "scan.h"

static void print(const char *key) {
  if (puts(key) == EOF) fail("cannot write");
}

int main(int argc, char **argv) {
  if (argc != 3) fail("usage: keys DATABASE PATTERN");
  const char *query = "SELECT key FROM store WHERE key >= ?1 AND is_wanted(key) ORDER BY key";
  sqlite3 *database;
  sqlite3_stmt *encoding;
  if (sqlite3_open_v2(argv[1], &database, SQLITE_OPEN_READONLY, NULL) ||
      sqlite3_prepare_v2(database, "SELECT 1 FROM pragma_encoding WHERE encoding = 'UTF-8'", -1,
                         &encoding, NULL))
    fail(sqlite3_errmsg(database));
  if (sqlite3_step(encoding) != SQLITE_ROW) fail("the database is not in UTF-8");
  sqlite3_finalize(encoding);

  scan(database, query, compile(argv[2]), print);
  if (fflush(stdout) != 0) fail("cannot write");
  sqlite3_close(database);
}
