// The edges of the cursor. properties.c checks the words that it gives.

#include <string.h>

#include "support/fixture.h"

static bool batch_is(const char *text, size_t words, const char *expected) {
  return out.batch.words == words && out.batch.length == strlen(expected) &&
         memcmp(text, expected, out.batch.length) == 0;
}

static void bad_sizes_orders_and_lengths_are_refused(void) {
  fixture f = with_tables(new_nfa(&second_last_is_a), SLX_LEAN, 4);
  size_t size;
  OK(slx_cursor_size(f.nfa, f.tables, &size));
  void *memory = watched(size);
  UNCHANGED(SLX_BUFFER_TOO_SMALL,
            slx_cursor_create(f.nfa, f.tables, SLX_ASCENDING, 0, 4, memory, size - 1, &out.cursor));
  UNCHANGED(SLX_BAD_OPTION, slx_cursor_create(f.nfa, f.tables, 2, 0, 4, memory, size, &out.cursor));
  UNCHANGED(SLX_REVERSED_RANGE,
            slx_cursor_create(f.nfa, f.tables, SLX_ASCENDING, 4, 3, memory, size, &out.cursor));
}

static void memory_need_only_be_aligned_for_uint32(void) {
  fixture f = from_pattern("a*", 4);
  size_t size;
  OK(slx_cursor_size(f.nfa, f.tables, &size));
  uint32_t *memory = uninitialised(sizeof *memory + size);
  OK(slx_cursor_create(f.nfa, f.tables, SLX_ASCENDING, 3, 4, memory + 1, size, &out.cursor));
  CHECK(next_is(out.cursor, "aaa"));
}

static void a_copy_is_not_a_cursor(void) {
  fixture f = from_pattern("[ab]", 1);
  slx_cursor *cursor = new_cursor(f, SLX_ASCENDING, 1, 0);
  size_t size;
  OK(slx_cursor_size(f.nfa, f.tables, &size));
  slx_cursor *copy = memcpy(uninitialised(size), cursor, size);
  UNCHANGED(SLX_BAD_HANDLE, slx_cursor_next(copy, &out.word, &out.length));
  CHECK(next_is(cursor, "a"));
}

static void short_tables_are_told_from_the_end(void) {
  fixture f = from_pattern("a+", 1);
  slx_cursor *endless = new_cursor(f, SLX_ASCENDING, SIZE_MAX, 0);
  slx_cursor *bounded = new_cursor(f, SLX_ASCENDING, 1, 0);
  uint32_t *word = word_of("aa");
  char *text = watched(8);
  UNCHANGED(SLX_TABLES_TOO_SHORT, slx_cursor_seek(endless, SLX_INCLUSIVE, word, 2));
  CHECK(next_is(endless, "a") && next_is(bounded, "a"));
  for (int again = 0; again < 2; again++) {
    UNCHANGED(SLX_TABLES_TOO_SHORT, slx_cursor_next(endless, &out.word, &out.length));
    UNCHANGED(SLX_TABLES_TOO_SHORT, slx_cursor_fill_symbols(endless, 1, word, 2, &out.batch));
    UNCHANGED(SLX_END, slx_cursor_next(bounded, &out.word, &out.length));
    UNCHANGED(SLX_END, slx_cursor_fill_text(bounded, SLX_UTF8, ',', 1, text, 8, &out.batch));
  }
}

static void a_batch_one_element_under_loses_no_word(void) {
  slx_cursor *cursor = new_cursor(from_pattern("a[bc]|dé", 2), SLX_ASCENDING, 2, 0);
  uint32_t *symbols = watched(2 * sizeof *symbols);
  char *text = watched(4);

  UNCHANGED(SLX_BUFFER_TOO_SMALL, slx_cursor_fill_symbols(cursor, 9, symbols, 1, &out.batch));
  OK(slx_cursor_fill_symbols(cursor, 9, symbols, 2, &out.batch));
  CHECK(out.batch.words == 1 && spells(symbols, out.batch.length, "ab"));

  UNCHANGED(SLX_BUFFER_TOO_SMALL,
            slx_cursor_fill_text(cursor, SLX_BYTES, ',', 9, text, 2, &out.batch));
  OK(slx_cursor_fill_text(cursor, SLX_BYTES, ',', 9, text, 3, &out.batch));
  CHECK(batch_is(text, 1, "ac,"));

  UNCHANGED(SLX_BUFFER_TOO_SMALL,
            slx_cursor_fill_text(cursor, SLX_UTF8, ',', 9, text, 3, &out.batch));
  OK(slx_cursor_fill_text(cursor, SLX_UTF8, ',', 9, text, 4, &out.batch));
  CHECK(batch_is(text, 1, "dé,"));
}

static void a_batch_stops_at_max_words(void) {
  slx_cursor *cursor = new_cursor(from_pattern("[a-z]", 1), SLX_ASCENDING, 1, 4096);
  char *text = uninitialised(256);
  OK(slx_cursor_fill_text(cursor, SLX_UTF8, ' ', 0, text, 256, &out.batch));
  CHECK(batch_is(text, 0, ""));
  OK(slx_cursor_fill_text(cursor, SLX_UTF8, ' ', 3, text, 256, &out.batch));
  CHECK(batch_is(text, 3, "a b c "));
  CHECK(next_is(cursor, "d"));
}

static void an_encoding_must_suit_every_symbol(void) {
  const uint32_t state = 0;
  slx_nfa_spec surrogate = {1, &(slx_transition){0, 0xD7FF, 0xD800, 0}, 1, &state, 1, &state, 1};
  slx_cursor *not_text =
      new_cursor(with_tables(new_nfa(&surrogate), SLX_LEAN, 1), SLX_ASCENDING, 1, 0);
  slx_cursor *wide = new_cursor(from_pattern("a|\\x{100}", 1), SLX_ASCENDING, 1, 0);
  char *text = watched(8);
  UNCHANGED(SLX_UNENCODABLE, slx_cursor_fill_text(not_text, SLX_UTF8, ',', 1, text, 8, &out.batch));
  UNCHANGED(SLX_UNENCODABLE, slx_cursor_fill_text(wide, SLX_BYTES, ',', 1, text, 8, &out.batch));
  UNCHANGED(SLX_BAD_OPTION, slx_cursor_fill_text(wide, 2, ',', 1, text, 8, &out.batch));
  CHECK(next_is(wide, "a"));
}

static void bounds_move_either_way(void) {
  slx_cursor *cursor = new_cursor(from_pattern("[a-e]", 1), SLX_ASCENDING, 1, 0);
  uint32_t *b = word_of("b"), *d = word_of("d");

  OK(slx_cursor_seek(cursor, SLX_EXCLUSIVE, b, 1));
  OK(slx_cursor_stop_at(cursor, SLX_EXCLUSIVE, d, 1));
  UNCHANGED(SLX_BAD_OPTION, slx_cursor_seek(cursor, 3, b, 1));
  UNCHANGED(SLX_BAD_OPTION, slx_cursor_stop_at(cursor, 3, b, 1));
  CHECK(next_is(cursor, "c"));
  EXPECT(SLX_END, slx_cursor_next(cursor, &out.word, &out.length));

  OK(slx_cursor_stop_at(cursor, SLX_INCLUSIVE, d, 1));
  CHECK(next_is(cursor, "d"));
  EXPECT(SLX_END, slx_cursor_next(cursor, &out.word, &out.length));
  OK(slx_cursor_stop_at(cursor, SLX_UNBOUNDED, NULL, 0));
  CHECK(next_is(cursor, "e"));

  OK(slx_cursor_seek(cursor, SLX_INCLUSIVE, b, 1));
  CHECK(next_is(cursor, "b"));
  OK(slx_cursor_seek(cursor, SLX_UNBOUNDED, NULL, 0));
  CHECK(next_is(cursor, "a"));
}

int main(void) {
  RUN(bad_sizes_orders_and_lengths_are_refused);
  RUN(memory_need_only_be_aligned_for_uint32);
  RUN(a_copy_is_not_a_cursor);
  RUN(short_tables_are_told_from_the_end);
  RUN(a_batch_one_element_under_loses_no_word);
  RUN(a_batch_stops_at_max_words);
  RUN(an_encoding_must_suit_every_symbol);
  RUN(bounds_move_either_way);
  return exit_status();
}
