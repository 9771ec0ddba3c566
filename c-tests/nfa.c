// Making an automaton, and the membership test.

#include "support/fixture.h"

static void size_macros_match_the_size_calls(void) {
  const uint32_t state_counts[] = {0, 1, 31, 32, 33, 64, 65, 300};
  const slx_transition branches[] = {{0, 'a', 'a', 0}, {0, 'a', 'a', 1}};
  for (size_t i = 0; i < COUNT(state_counts); i++) {
    uint32_t states = state_counts[i];
    slx_nfa_spec spec = {states, branches, states < 2 ? 0 : 2, NULL, 0, NULL, 0};
    OK(slx_nfa_size(states, 7, &out.size));
    CHECK(out.size == SLX_NFA_SIZE(states, 7));
    for (size_t length = 0; length < 40; length += 13) {
      fixture f = with_tables(new_nfa(&spec), SLX_LEAN, length);
      uint32_t counted;
      OK(slx_nfa_state_count(f.nfa, &counted));
      CHECK(counted == states && f.scratch_size == SLX_SCRATCH_SIZE(states));
      OK(slx_cursor_size(f.nfa, f.tables, &out.size));
      CHECK(out.size <= SLX_CURSOR_SIZE(states, length));
      for (slx_layout layout = SLX_LEAN; layout <= SLX_FULL; layout++) {
        OK(slx_tables_size(f.nfa, layout, length, &out.size));
        CHECK(out.size == SLX_TABLES_SIZE(states, layout, length));
      }
    }
  }
}

static void the_memory_macro_rounds_up(void) {
  SLX_MEMORY(none, 0);
  SLX_MEMORY(whole, 8);
  SLX_MEMORY(part, 9);
  CHECK(sizeof none == 4 && sizeof whole == 8 && sizeof part == 12);
}

static void memory_one_byte_under_is_refused(void) {
  size_t size = SLX_NFA_SIZE(3, 3);
  void *memory = watched(size - 1);
  UNCHANGED(SLX_BUFFER_TOO_SMALL, slx_nfa_create(&second_last_is_a, memory, size - 1, &out.nfa));
  OK(slx_nfa_create(&second_last_is_a, uninitialised(size), size, &out.nfa));
}

static void bad_parts_are_refused(void) {
  const uint32_t past_the_last = 3;
  size_t size = SLX_NFA_SIZE(3, 3);
  void *memory = watched(size);
  const struct {
    slx_status status;
    slx_nfa_spec spec;
  } cases[] = {
      {SLX_STATE_OUT_OF_RANGE, {3, &(slx_transition){3, 'a', 'a', 0}, .transition_count = 1}},
      {SLX_STATE_OUT_OF_RANGE, {3, &(slx_transition){0, 'a', 'a', 3}, .transition_count = 1}},
      {SLX_STATE_OUT_OF_RANGE, {3, .initial = &past_the_last, .initial_count = 1}},
      {SLX_STATE_OUT_OF_RANGE, {3, .finals = &past_the_last, .final_count = 1}},
      {SLX_REVERSED_RANGE, {3, &(slx_transition){0, 'b', 'a', 0}, .transition_count = 1}},
      {SLX_SIZE_OVERFLOW, {3, .initial = &past_the_last, .initial_count = SIZE_MAX / 2}},
  };
  for (size_t i = 0; i < COUNT(cases); i++) {
    UNCHANGED(cases[i].status, slx_nfa_create(&cases[i].spec, memory, size, &out.nfa));
  }
  UNCHANGED(SLX_SIZE_OVERFLOW, slx_nfa_size(1, SIZE_MAX / 8, &out.size));
}

static void membership_needs_only_scratch(void) {
  const slx_nfa *nfa = new_nfa(&second_last_is_a);
  size_t size = SLX_SCRATCH_SIZE(3);
  OK(slx_accepts(nfa, word_of("bab"), 3, uninitialised(size), size));
  EXPECT(SLX_NOT_IN_LANGUAGE, slx_accepts(nfa, word_of("abb"), 3, uninitialised(size), size));
  EXPECT(SLX_NOT_IN_LANGUAGE, slx_accepts(nfa, NULL, 0, uninitialised(size), size));
  EXPECT(SLX_BUFFER_TOO_SMALL,
         slx_accepts(nfa, word_of("bab"), 3, uninitialised(size - 1), size - 1));
}

static void an_automaton_may_have_no_state(void) {
  fixture f = with_tables(new_nfa(&(slx_nfa_spec){0}), SLX_FULL, 2);
  UNCHANGED(SLX_END, slx_first_word(f.nfa, f.tables, 0, NULL, 0, &out.length, NULL, 0));
  EXPECT(SLX_END,
         slx_cursor_next(new_cursor(f, SLX_ASCENDING, SIZE_MAX, 0), &out.word, &out.length));
}

int main(void) {
  RUN(size_macros_match_the_size_calls);
  RUN(the_memory_macro_rounds_up);
  RUN(memory_one_byte_under_is_refused);
  RUN(bad_parts_are_refused);
  RUN(membership_needs_only_scratch);
  RUN(an_automaton_may_have_no_state);
  return exit_status();
}
