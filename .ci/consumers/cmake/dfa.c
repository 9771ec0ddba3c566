// Prints the letters that the packed DFA accepts.

#include <stdio.h>

#include "allowed.h"

int main(void) {
  const slx_dfa *dfa;
  if (slx_dfa_open(allowed_dfa, ALLOWED_DFA_SIZE, &dfa)) return 1;
  for (char letter = 'a'; letter <= 'z'; letter++)
    if (slx_dfa_contains(dfa, &letter, 1) == SLX_OK) putchar(letter);
  putchar('\n');
}
