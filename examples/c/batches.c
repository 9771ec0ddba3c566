// Prints the words of a pattern up to a length, many to a call: batches PATTERN MAX_LENGTH

#include <shortlex.h>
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

static void *allocate(size_t size) {
  void *memory = malloc(size);
  if (!memory) fail("out of memory");
  return memory;
}

static void print_words(const slx_nfa *nfa, size_t max_length) {
  size_t size;
  const slx_tables *tables;
  check(slx_tables_size(nfa, SLX_LEAN, max_length, &size));
  void *tables_memory = allocate(size);
  check(slx_preprocess(nfa, SLX_LEAN, max_length, tables_memory, size, &tables));

  slx_cursor *cursor;
  check(slx_cursor_size(nfa, tables, &size));
  size += SLX_CURSOR_CACHE_SIZE;
  void *cursor_memory = allocate(size);
  check(slx_cursor_create(nfa, tables, SLX_ASCENDING, 0, max_length, cursor_memory, size, &cursor));

  static char text[1 << 16];
  for (;;) {
    slx_batch batch;
    slx_status status =
        slx_cursor_fill_text(cursor, SLX_UTF8, '\n', SIZE_MAX, text, sizeof text, &batch);
    if (status == SLX_END) break;
    check(status);
    if (fwrite(text, 1, batch.length, stdout) != batch.length) fail("cannot write");
  }
  if (fflush(stdout) != 0) fail("cannot write");
  free(cursor_memory);
  free(tables_memory);
}

int main(int argc, char **argv) {
  if (argc != 3) fail("usage: batches PATTERN MAX_LENGTH");
  char *end;
  size_t max_length = strtoul(argv[2], &end, 10);
  if (end == argv[2] || *end) fail("MAX_LENGTH is not a number");

  slx_language *language;
  slx_error error;
  if (slx_language_from_pattern(argv[1], strlen(argv[1]), NULL, &language, &error))
    fail(error.message);
  slx_language_info info;
  check(slx_language_describe(language, &info));
  print_words(info.nfa, max_length);
  slx_language_free(language);
  return EXIT_SUCCESS;
}
