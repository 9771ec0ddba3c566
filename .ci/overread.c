// Overstates the length of a word, so that the library reads past it. A sanitizer must object.

#include <shortlex.h>
#include <stdlib.h>

int main(void) {
  static SLX_MEMORY(memory, SLX_NFA_SIZE(1, 1));
  static SLX_MEMORY(scratch, SLX_SCRATCH_SIZE(1));
  const uint32_t state = 0, *word = calloc(1, sizeof *word);
  const slx_nfa_spec spec = {1, &(slx_transition){0, 0, 0, 0}, 1, &state, 1, &state, 1};
  const slx_nfa *nfa;
  return slx_nfa_create(&spec, memory, sizeof memory, &nfa) ||
         slx_accepts(nfa, word, 2, scratch, sizeof scratch);
}
