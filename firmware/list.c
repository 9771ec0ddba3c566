/* Builds the NFA of [ab]*a[ab]{2}b[ab]* in static memory, and lists its words of length 8. */
#include <shortlex.h>

#include "board.h"

enum { STATES = 5, TRANSITIONS = 6, LENGTH = 8 };

static const slx_transition transitions[TRANSITIONS] = {
    {0, 'a', 'b', 0}, {0, 'a', 'a', 1}, {1, 'a', 'b', 2},
    {2, 'a', 'b', 3}, {3, 'b', 'b', 4}, {4, 'a', 'b', 4},
};
static const uint32_t initial = 0, final = 4;
static const slx_nfa_spec spec = {STATES, transitions, TRANSITIONS, &initial, 1, &final, 1};

static SLX_MEMORY(nfa_memory, SLX_NFA_SIZE(STATES, TRANSITIONS));
static SLX_MEMORY(table_memory, SLX_TABLES_SIZE(STATES, LAYOUT, LENGTH));
static SLX_MEMORY(scratch, SLX_SCRATCH_SIZE(STATES));
static uint32_t word[LENGTH];

int main(void) {
  const slx_nfa *nfa;
  const slx_tables *tables;
  uint32_t worst_ticks = 0;

  board_paint_stack();
  if (slx_nfa_create(&spec, nfa_memory, sizeof nfa_memory, &nfa) != SLX_OK ||
      slx_preprocess(nfa, LAYOUT, LENGTH, table_memory, sizeof table_memory, &tables) != SLX_OK)
    return 1;

  slx_status status = slx_min_word(nfa, tables, word, LENGTH, scratch, sizeof scratch);
  while (status == SLX_OK) {
    board_print_word(word, LENGTH);
    uint32_t start = board_ticks();
    status = slx_next_word(nfa, tables, word, LENGTH, scratch, sizeof scratch);
    uint32_t ticks = BOARD_TICKS_SINCE(start);
    if (ticks > worst_ticks) worst_ticks = ticks;
  }

  board_report("stack", board_stack_used());
  board_report("ticks", worst_ticks);
  board_report("memory", sizeof nfa_memory + sizeof table_memory + sizeof scratch + sizeof word);
  return status != SLX_END;
}
