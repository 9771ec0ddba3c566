/* Every job, by a packed DFA. With COMPLETES, a key also gives the forced letters. */
#include <shortlex.h>

#include "job.h"
#include "words.h"

static const slx_dfa *dfa;
static slx_dfa_state state;
char job_rest[WORDS_MAX_LENGTH];
size_t job_rest_length;

void job_open(void) { slx_dfa_open(words_dfa, WORDS_DFA_SIZE, &dfa); }

void job_clear(void) { state = 0; }

uint32_t job_key(char letter) {
  slx_byte_ranges next;
  slx_dfa_push(dfa, &state, (uint8_t)letter);
  slx_dfa_next_bytes(dfa, state, &next);
#ifdef COMPLETES
  slx_dfa_forced(dfa, state, job_rest, sizeof job_rest, &job_rest_length);
#endif
  uint32_t letters = 0;
  for (size_t i = next.count; i-- > 0;) {
    unsigned low = next.lows[i] - (unsigned)'a', high = next.highs[i] - (unsigned)'a';
    if (high < 26) letters |= (2u << high) - (1u << (low < 26 ? low : 0));
  }
  return letters;
}

int job_byte(char byte) { return slx_dfa_push(dfa, &state, (uint8_t)byte) != SLX_DEAD; }

int job_contains(const char *word, size_t length) {
  return slx_dfa_contains(dfa, word, length) == SLX_OK;
}

uint32_t job_rank(const char *word, size_t length) {
  uint32_t rank = UINT32_MAX;
  slx_dfa_rank32(dfa, word, length, &rank);
  return rank;
}

size_t job_unrank(uint32_t rank, char *word) {
  size_t length = 0;
  slx_dfa_unrank32(dfa, rank, word, WORDS_MAX_LENGTH, &length);
  return length;
}
