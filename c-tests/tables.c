// Preprocessing, extending, and moving blocks.

#include <stdlib.h>
#include <string.h>

#include "support/fixture.h"

static void memory_one_byte_under_is_refused(void) {
  const slx_nfa *nfa = new_nfa(&second_last_is_a);
  for (slx_layout layout = SLX_LEAN; layout <= SLX_FULL; layout++) {
    size_t size = SLX_TABLES_SIZE(3, layout, 5);
    void *memory = watched(size);
    UNCHANGED(SLX_BUFFER_TOO_SMALL, slx_preprocess(nfa, layout, 5, memory, size - 1, &out.tables));
    OK(slx_preprocess(nfa, layout, 2, memory, size, &out.tables));
    UNCHANGED(SLX_BUFFER_TOO_SMALL, slx_tables_extend(nfa, 5, memory, size - 1, &out.tables));
    OK(slx_tables_extend(nfa, 5, memory, size, &out.tables));
    void *cut_short = memcpy(watched(28), memory, 28);
    UNCHANGED(SLX_BUFFER_TOO_SMALL, slx_tables_extend(nfa, 5, cut_short, 28, &out.tables));
  }
}

static void bad_layouts_and_lengths_are_refused(void) {
  const slx_nfa *nfa = new_nfa(&second_last_is_a);
  void *memory = watched(1024);
  UNCHANGED(SLX_BAD_OPTION, slx_tables_size(nfa, 2, 5, &out.size));
  UNCHANGED(SLX_BAD_OPTION, slx_preprocess(nfa, 2, 5, memory, 1024, &out.tables));
  UNCHANGED(SLX_SIZE_OVERFLOW, slx_tables_size(nfa, SLX_LEAN, SIZE_MAX, &out.size));
  UNCHANGED(SLX_SIZE_OVERFLOW,
            slx_preprocess(nfa, SLX_FULL, SIZE_MAX / 2, memory, 1024, &out.tables));
}

static void tables_of_another_automaton_are_refused(void) {
  fixture f = from_pattern("ab", 2);
  uint32_t *word = word_of("aa");
  f.nfa = from_pattern("ac", 2).nfa;
  UNCHANGED(SLX_MISMATCH, STEP(slx_next_word, f, word, 2));
  UNCHANGED(SLX_MISMATCH, slx_cursor_size(f.nfa, f.tables, &out.size));
}

static void tables_extended_after_realloc_equal_fresh_ones(void) {
  const slx_nfa *nfa = new_nfa(&second_last_is_a);
  for (slx_layout layout = SLX_LEAN; layout <= SLX_FULL; layout++) {
    size_t size = SLX_TABLES_SIZE(3, layout, 0);
    void *memory = malloc(size);
    OK(slx_preprocess(nfa, layout, 0, memory, size, &out.tables));
    for (size_t length = 1; length < 100; length *= 3) {
      size = SLX_TABLES_SIZE(3, layout, length);
      memory = realloc(memory, size);
      OK(slx_tables_extend(nfa, length, memory, size, &out.tables));
      CHECK(memcmp(out.tables, with_tables(nfa, layout, length).tables, size) == 0);
    }
    OK(slx_tables_extend(nfa, 2, memory, size, &out.tables));
    OK(slx_tables_max_length(nfa, out.tables, &out.length));
    CHECK(out.length == 81);
    free(memory);
  }
}

static void *moved(const void *block, size_t size) {
  void *copy = memcpy(uninitialised(size), block, size);
  memset((void *)block, 0, size);
  return copy;
}

static void moved_blocks_are_handles(void) {
  fixture f = with_tables(new_nfa(&second_last_is_a), SLX_FULL, 3);
  uint32_t *word = word_of("aab");
  OK(slx_index_create(f.nfa, f.tables, 0, 3, uninitialised(4096), 4096, &out.index));

  f.nfa = moved(f.nfa, SLX_NFA_SIZE(3, 3));
  f.tables = moved(f.tables, SLX_TABLES_SIZE(3, SLX_FULL, 3));
  OK(STEP(slx_next_word, f, word, 3));
  CHECK(spells(word, 3, "baa"));
  OK(slx_rank64(moved(out.index, 4096), word, 3, &out.number));
  CHECK(out.number == 4);
}

int main(void) {
  RUN(memory_one_byte_under_is_refused);
  RUN(bad_layouts_and_lengths_are_refused);
  RUN(tables_of_another_automaton_are_refused);
  RUN(tables_extended_after_realloc_equal_fresh_ones);
  RUN(moved_blocks_are_handles);
  return exit_status();
}
