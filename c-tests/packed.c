// Packed DFAs, as C source that `run` has the command write.

#include <string.h>

#include "endless.h"
#include "support/check.h"
#include "towns.h"

static const slx_dfa *opened(const unsigned char *bytes, size_t size) {
  const slx_dfa *dfa;
  OK(slx_dfa_open(memcpy(uninitialised(size), bytes, size), size, &dfa));
  OK(slx_dfa_verify(dfa));
  return dfa;
}

// The words are Bern, Bonn, Boné, Graz and Grazer.
static const slx_dfa *towns(void) { return opened(towns_dfa, TOWNS_DFA_SIZE); }

static bool wrote(const char *buffer, const char *expected) {
  return out.size == strlen(expected) && memcmp(buffer, expected, out.size) == 0;
}

static void a_text_is_taken_byte_by_byte(void) {
  const slx_dfa *dfa = towns();
  slx_dfa_state state = 0;
  slx_byte_ranges next;
  char *forced = uninitialised(TOWNS_MAX_LENGTH);
  CHECK(slx_dfa_max_length(dfa) == TOWNS_MAX_LENGTH && TOWNS_MAX_LENGTH == 6);
  CHECK(slx_dfa_push(dfa, &state, 'B') == SLX_INCOMPLETE);
  OK(slx_dfa_next_bytes(dfa, state, &next));
  CHECK(next.count == 2 && !memcmp(next.lows, "eo", 2) && !memcmp(next.highs, "eo", 2));

  const slx_dfa_state kept = state;
  CHECK(slx_dfa_push(dfa, &state, 'x') == SLX_DEAD && slx_dfa_push(dfa, &state, 'e') == SLX_DEAD);
  state = kept;
  CHECK(slx_dfa_push(dfa, &state, 'e') == SLX_INCOMPLETE);
  OK(slx_dfa_forced(dfa, state, forced, TOWNS_MAX_LENGTH, &out.size));
  CHECK(wrote(forced, "rn") && slx_dfa_push_text(dfa, &state, forced, out.size) == SLX_WORD);
  CHECK(slx_dfa_push_text(dfa, &state, NULL, 0) == SLX_WORD);
  OK(slx_dfa_contains(dfa, "Boné", 5));
  EXPECT(SLX_NOT_IN_LANGUAGE, slx_dfa_contains(dfa, "Boné", 4));
}

static void words_come_and_rank_in_dictionary_order(void) {
  const char *const words[] = {"Bern", "Bonn", "Boné", "Graz", "Grazer"};
  const slx_dfa *dfa = towns();
  char *word = uninitialised(TOWNS_MAX_LENGTH), *other = uninitialised(TOWNS_MAX_LENGTH);
  size_t size;
  uint32_t narrow;
  slx_status status = slx_dfa_first_word(dfa, 0, word, TOWNS_MAX_LENGTH, &size);
  for (uint32_t rank = 0; rank < COUNT(words); rank++) {
    OK(status);
    OK(slx_dfa_rank32(dfa, word, size, &narrow));
    OK(slx_dfa_rank64(dfa, word, size, &out.number));
    CHECK(narrow == rank && out.number == rank);
    OK(slx_dfa_unrank32(dfa, rank, other, TOWNS_MAX_LENGTH, &out.size));
    CHECK(wrote(other, words[rank]) && wrote(word, words[rank]));
    OK(slx_dfa_unrank64(dfa, 4 - rank, other, TOWNS_MAX_LENGTH, &out.size));
    CHECK(wrote(other, words[4 - rank]));
    status = slx_dfa_next_word(dfa, 0, word, TOWNS_MAX_LENGTH, &size);
  }
  EXPECT(SLX_END, status);
  OK(slx_dfa_count32(dfa, 0, &narrow));
  OK(slx_dfa_count64(dfa, 0, &out.number));
  CHECK(narrow == TOWNS_COUNT && out.number == COUNT(words));
}

static void a_cursor_lists_the_completions_from_any_key(void) {
  const slx_dfa *dfa = towns(), *endless = opened(endless_dfa, ENDLESS_DFA_SIZE);
  const size_t size = SLX_DFA_CURSOR_SIZE(TOWNS_MAX_LENGTH);
  uint32_t *cursor = uninitialised(size), *unused = watched(size);
  const char *word;
  slx_dfa_state state = 0;
  slx_dfa_push(dfa, &state, 'B');
  OK(slx_dfa_cursor_create(dfa, state, "f", 1, cursor, size));
  OK(slx_dfa_cursor_next(dfa, cursor, size, &word, &out.size));
  CHECK(wrote(word, "onn"));
  OK(slx_dfa_cursor_next(dfa, cursor, size, &word, &out.size));
  CHECK(wrote(word, "oné"));
  UNCHANGED(SLX_END, slx_dfa_cursor_next(dfa, cursor, size, &word, &out.size));
  UNCHANGED(SLX_BUFFER_TOO_SMALL, slx_dfa_cursor_create(dfa, 0, NULL, 0, unused, size - 1));
  UNCHANGED(SLX_INFINITE, slx_dfa_cursor_create(endless, 0, NULL, 0, unused, size));
  UNCHANGED(SLX_NULL_POINTER, slx_dfa_cursor_next(dfa, NULL, size, &word, &out.size));
}

static void a_call_that_fails_writes_nothing(void) {
  const slx_dfa *dfa = towns(), *endless = opened(endless_dfa, ENDLESS_DFA_SIZE);
  const slx_dfa *other = watched(64);
  char *word = watched(TOWNS_MAX_LENGTH);
  UNCHANGED(SLX_OUT_OF_RANGE, slx_dfa_unrank32(dfa, 5, word, TOWNS_MAX_LENGTH, &out.size));
  UNCHANGED(SLX_BUFFER_TOO_SMALL, slx_dfa_first_word(dfa, 0, word, 5, &out.size));
  UNCHANGED(SLX_NOT_IN_LANGUAGE, slx_dfa_rank64(dfa, "Bon", 3, &out.number));
  UNCHANGED(SLX_INFINITE, slx_dfa_first_word(endless, 0, word, TOWNS_MAX_LENGTH, &out.size));
  UNCHANGED(SLX_NO_INDEX, slx_dfa_count64(endless, 0, &out.number));
  UNCHANGED(SLX_BAD_HANDLE, slx_dfa_forced(other, 0, word, TOWNS_MAX_LENGTH, &out.size));
  UNCHANGED(SLX_NULL_POINTER, slx_dfa_forced(NULL, 0, word, TOWNS_MAX_LENGTH, &out.size));
  UNCHANGED(SLX_NULL_POINTER, slx_dfa_forced(dfa, 0, NULL, TOWNS_MAX_LENGTH, &out.size));
  UNCHANGED(SLX_NULL_POINTER, slx_dfa_next_word(dfa, 0, word, TOWNS_MAX_LENGTH, NULL));
  CHECK(slx_dfa_push(dfa, NULL, 'B') == SLX_DEAD && slx_dfa_max_length(other) == 0);
}

static void damage_is_found(void) {
  const slx_dfa *dfa;
  for (size_t i = 0; i < TOWNS_DFA_SIZE; i++) {
    unsigned char *copy = memcpy(uninitialised(TOWNS_DFA_SIZE), towns_dfa, TOWNS_DFA_SIZE);
    EXPECT(SLX_CORRUPT_IMAGE, slx_dfa_open(copy, i, &dfa));
    copy[i] ^= 0x10;
    CHECK(slx_dfa_open(copy, TOWNS_DFA_SIZE, &dfa) || slx_dfa_verify(dfa) == SLX_CORRUPT_IMAGE);
  }
}

int main(void) {
  RUN(a_text_is_taken_byte_by_byte);
  RUN(words_come_and_rank_in_dictionary_order);
  RUN(a_cursor_lists_the_completions_from_any_key);
  RUN(a_call_that_fails_writes_nothing);
  RUN(damage_is_found);
  return exit_status();
}
