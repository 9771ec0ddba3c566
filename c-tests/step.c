// The edges of the memoryless steps. properties.c checks the words that they give.

#include "support/fixture.h"

static void scratch_one_byte_under_is_refused(void) {
  fixture f = from_pattern("[ab]{2}", 2);
  uint32_t *word = word_of("ab");
  out.length = 2;
  f.scratch = uninitialised(--f.scratch_size);
  UNCHANGED(SLX_BUFFER_TOO_SMALL, STEP(slx_min_word, f, word, 2));
  UNCHANGED(SLX_BUFFER_TOO_SMALL, STEP(slx_next_word, f, word, 2));
  UNCHANGED(SLX_BUFFER_TOO_SMALL, STEP(slx_max_word, f, word, 2));
  UNCHANGED(SLX_BUFFER_TOO_SMALL, STEP(slx_previous_word, f, word, 2));
  UNCHANGED(SLX_BUFFER_TOO_SMALL, STEP(slx_first_word, f, 0, word, 2, &out.length));
  UNCHANGED(SLX_BUFFER_TOO_SMALL, STEP(slx_word_after, f, word, 2, &out.length));
  UNCHANGED(SLX_BUFFER_TOO_SMALL, STEP(slx_last_word, f, 2, word, 2, &out.length));
  UNCHANGED(SLX_BUFFER_TOO_SMALL, STEP(slx_word_before, f, word, 2, &out.length));
  UNCHANGED(SLX_BUFFER_TOO_SMALL, STEP(slx_split_word, f, 0, 2, word, 2));
}

static void a_word_one_symbol_under_is_refused(void) {
  fixture f = from_pattern("a|bcd", 3);
  uint32_t *word = word_of("a??");
  out.length = 1;
  UNCHANGED(SLX_BUFFER_TOO_SMALL, STEP(slx_first_word, f, 2, word, 2, &out.length));
  UNCHANGED(SLX_BUFFER_TOO_SMALL, STEP(slx_last_word, f, 3, word, 2, &out.length));
  UNCHANGED(SLX_BUFFER_TOO_SMALL, STEP(slx_word_after, f, word, 2, &out.length));
  OK(STEP(slx_word_after, f, word, 3, &out.length));
  CHECK(spells(word, out.length, "bcd"));
  UNCHANGED(SLX_BUFFER_TOO_SMALL, STEP(slx_word_before, f, word, 2, &out.length));
}

static void the_end_leaves_the_word_alone(void) {
  fixture f = from_pattern("ab", 3);
  uint32_t *word = word_of("ab?");
  out.length = 2;
  UNCHANGED(SLX_END, STEP(slx_min_word, f, word, 3));
  UNCHANGED(SLX_END, STEP(slx_max_word, f, word, 1));
  UNCHANGED(SLX_END, STEP(slx_split_word, f, 0, 2, word, 3));
  UNCHANGED(SLX_END, STEP(slx_next_word, f, word, 2));
  UNCHANGED(SLX_END, STEP(slx_previous_word, f, word, 2));
  UNCHANGED(SLX_END, STEP(slx_word_after, f, word, 3, &out.length));
  UNCHANGED(SLX_END, STEP(slx_word_before, f, word, 3, &out.length));
  UNCHANGED(SLX_END, STEP(slx_first_word, f, 3, word, 3, &out.length));
  UNCHANGED(SLX_END, STEP(slx_last_word, f, 1, word, 3, &out.length));
}

static void short_tables_are_told_from_the_end(void) {
  fixture f = from_pattern("a+", 2);
  uint32_t *word = word_of("aaa");
  out.length = 2;
  UNCHANGED(SLX_TABLES_TOO_SHORT, STEP(slx_min_word, f, word, 3));
  UNCHANGED(SLX_TABLES_TOO_SHORT, STEP(slx_next_word, f, word, 3));
  UNCHANGED(SLX_TABLES_TOO_SHORT, STEP(slx_word_after, f, word, 3, &out.length));
  UNCHANGED(SLX_TABLES_TOO_SHORT, STEP(slx_last_word, f, SIZE_MAX, word, 3, &out.length));
  f = from_pattern("a{1,2}", 2);
  UNCHANGED(SLX_END, STEP(slx_word_after, f, word, 3, &out.length));
}

static void the_empty_word_needs_no_buffer(void) {
  fixture f = from_pattern("a?", 1);
  OK(STEP(slx_min_word, f, NULL, 0));
  EXPECT(SLX_END, STEP(slx_next_word, f, NULL, 0));
}

static void splitting_cuts_by_prefix(void) {
  fixture f = from_pattern("[a-d][xy]", 2);
  uint32_t *word = uninitialised(2 * sizeof *word);
  OK(STEP(slx_split_word, f, 0, 2, word, 2));
  CHECK(spells(word, 2, "ax"));
  OK(STEP(slx_split_word, f, 1, 2, word, 2));
  CHECK(spells(word, 2, "cx"));
  word = word_of("??");
  UNCHANGED(SLX_OUT_OF_RANGE, STEP(slx_split_word, f, 2, 2, word, 2));
  UNCHANGED(SLX_OUT_OF_RANGE, STEP(slx_split_word, f, 0, 0, word, 2));
}

int main(void) {
  RUN(scratch_one_byte_under_is_refused);
  RUN(a_word_one_symbol_under_is_refused);
  RUN(the_end_leaves_the_word_alone);
  RUN(short_tables_are_told_from_the_end);
  RUN(the_empty_word_needs_no_buffer);
  RUN(splitting_cuts_by_prefix);
  return exit_status();
}
