// The words of length 3 whose last letter but one is `a`, with no heap.
#include <shortlex.h>
#include <stdio.h>

enum { STATES = 3, TRANSITIONS = 3, LENGTH = 3 };
static SLX_MEMORY(nfa_memory, SLX_NFA_SIZE(STATES, TRANSITIONS));
static SLX_MEMORY(tables_memory, SLX_TABLES_SIZE(STATES, SLX_FULL, LENGTH));
static SLX_MEMORY(scratch, SLX_SCRATCH_SIZE(STATES));

int main(void) {
  const slx_transition transitions[] = {{0, 'a', 'b', 0}, {0, 'a', 'a', 1}, {1, 'a', 'b', 2}};
  const uint32_t initial = 0, final = 2;
  const slx_nfa_spec spec = {STATES, transitions, TRANSITIONS, &initial, 1, &final, 1};
  const slx_nfa *nfa;
  const slx_tables *tables;
  if (slx_nfa_create(&spec, nfa_memory, sizeof nfa_memory, &nfa) ||
      slx_preprocess(nfa, SLX_FULL, LENGTH, tables_memory, sizeof tables_memory, &tables))
    return 1;

  uint32_t word[LENGTH];
  slx_status status = slx_min_word(nfa, tables, word, LENGTH, scratch, sizeof scratch);
  while (status == SLX_OK) {
    printf("%c%c%c\n", (char)word[0], (char)word[1], (char)word[2]);
    status = slx_next_word(nfa, tables, word, LENGTH, scratch, sizeof scratch);
  }
  return status != SLX_END;
}
