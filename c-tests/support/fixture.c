#include "fixture.h"

#include <string.h>

const slx_nfa_spec second_last_is_a = {
    .states = 3,
    .transitions = (const slx_transition[]){{1, 'a', 'b', 2}, {0, 'a', 'b', 0}, {0, 'a', 'a', 1}},
    .transition_count = 3,
    .initial = (const uint32_t[]){0},
    .initial_count = 1,
    .finals = (const uint32_t[]){2},
    .final_count = 1,
};

const slx_nfa *new_nfa(const slx_nfa_spec *spec) {
  size_t size;
  const slx_nfa *nfa;
  OK(slx_nfa_size(spec->states, spec->transition_count, &size));
  OK(slx_nfa_create(spec, uninitialised(size), size, &nfa));
  return nfa;
}

slx_language *new_language(const char *pattern) {
  slx_language *language;
  OK(slx_language_from_pattern(pattern, strlen(pattern), NULL, &language, NULL));
  return owned(language);
}

fixture with_tables(const slx_nfa *nfa, slx_layout layout, size_t max_length) {
  fixture f = {.nfa = nfa};
  size_t size;
  OK(slx_tables_size(nfa, layout, max_length, &size));
  OK(slx_preprocess(nfa, layout, max_length, uninitialised(size), size, &f.tables));
  OK(slx_scratch_size(nfa, &f.scratch_size));
  f.scratch = uninitialised(f.scratch_size);
  return f;
}

fixture from_pattern(const char *pattern, size_t max_length) {
  slx_language_info info;
  OK(slx_language_describe(new_language(pattern), &info));
  return with_tables(info.nfa, SLX_LEAN, max_length);
}

slx_cursor *new_cursor(fixture f, slx_order order, size_t max_length, size_t cache_size) {
  size_t size;
  slx_cursor *cursor;
  OK(slx_cursor_size(f.nfa, f.tables, &size));
  size += cache_size;
  OK(slx_cursor_create(f.nfa, f.tables, order, 0, max_length, uninitialised(size), size, &cursor));
  return cursor;
}

slx_prefix *new_prefix(fixture f, size_t max_length) {
  size_t size;
  slx_prefix *prefix;
  OK(slx_prefix_size(f.nfa, &size));
  OK(slx_prefix_create(f.nfa, f.tables, 0, max_length, uninitialised(size), size, &prefix));
  return prefix;
}

const slx_index *new_index(fixture f, size_t min_length, size_t max_length) {
  size_t size;
  const slx_index *index;
  OK(slx_index_size(f.nfa, f.tables, min_length, max_length, &size));
  for (;; size *= 2) {
    slx_status status = slx_index_create(f.nfa, f.tables, min_length, max_length,
                                         uninitialised(size), size, &index);
    if (status == SLX_OK) return index;
    EXPECT(SLX_OVER_BUDGET, status);
  }
}

uint32_t *word_of(const char *text) {
  uint32_t *word = watched(strlen(text) * sizeof *word);
  for (size_t i = 0; text[i]; i++) word[i] = (unsigned char)text[i];
  return word;
}

bool spells(const uint32_t *word, size_t length, const char *text) {
  if (length != strlen(text)) return false;
  for (size_t i = 0; i < length; i++) {
    if (word[i] != (unsigned char)text[i]) return false;
  }
  return true;
}

bool next_is(slx_cursor *cursor, const char *text) {
  const uint32_t *word;
  size_t length;
  return slx_cursor_next(cursor, &word, &length) == SLX_OK && spells(word, length, text);
}

// Knuth's linear congruential generator. Only its high bits are any good.
uint32_t next_random(void *seed) {
  uint64_t *state = seed;
  *state = *state * 6364136223846793005u + 1442695040888963407u;
  return (uint32_t)(*state >> 32);
}
