// Automata, tables, cursors, prefixes and indexes, each in uninitialised memory of just its size.

#ifndef FIXTURE_H
#define FIXTURE_H

#include "check.h"

// What a step takes.
typedef struct fixture {
  const slx_nfa *nfa;
  const slx_tables *tables;
  void *scratch;
  size_t scratch_size;
} fixture;

// Calls a step with the arguments that all steps share.
#define STEP(step, f, ...) step((f).nfa, (f).tables, __VA_ARGS__, (f).scratch, (f).scratch_size)

// [ab]*a[ab], which is not deterministic: aa, ab, aaa, aab, baa, bab, aaaa and so on.
extern const slx_nfa_spec second_last_is_a;

const slx_nfa *new_nfa(const slx_nfa_spec *spec);
slx_language *new_language(const char *pattern);
fixture with_tables(const slx_nfa *nfa, slx_layout layout, size_t max_length);
fixture from_pattern(const char *pattern, size_t max_length);
slx_cursor *new_cursor(fixture f, slx_order order, size_t max_length, size_t cache_size);
slx_prefix *new_prefix(fixture f, size_t max_length);
const slx_index *new_index(fixture f, size_t min_length, size_t max_length);

// The symbols of an ASCII string, in watched memory.
uint32_t *word_of(const char *text);

bool spells(const uint32_t *word, size_t length, const char *text);

// Whether the cursor's next word is `text`.
bool next_is(slx_cursor *cursor, const char *text);

// An `slx_random` whose context is a `uint64_t` seed.
uint32_t next_random(void *seed);

#endif
