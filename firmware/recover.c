/*
 * Takes the words of a recovery phrase from a keypad. It lights the letters that may follow, refuses
 * the others, fills in what the user need not type, and prints the number of each word. If a word is
 * the start of another, as "car" is of "card", the user ends it with the key ENTER.
 *
 *   shortlex compile --dfa --index -f words.txt --format words -o words.c
 */
#include <shortlex.h>

#include "board.h"
#include "words.h"

/* Stands in for the user. No word starts with "cax". */
static const char keys_pressed[] = "anccaxno";

enum { ENTER = '#' };

static const slx_dfa *dfa;
static slx_dfa_state state;
static char text[WORDS_MAX_LENGTH];
static size_t length;

static void print_letter(char letter) { board_print((char[]){letter, '\0'}); }

/* Takes a key, and every letter that must come after it. */
static slx_text_status press(char key) {
  if (key == ENTER) return slx_dfa_push_text(dfa, &state, NULL, 0);
  slx_dfa_state next = state;
  if (slx_dfa_push(dfa, &next, (uint8_t)key) == SLX_DEAD) return SLX_DEAD;
  state = next;
  text[length++] = key;

  char forced[WORDS_MAX_LENGTH];
  size_t size = 0;
  slx_dfa_forced(dfa, state, forced, sizeof forced, &size);
  for (size_t i = 0; i < size; i++) text[length++] = forced[i];
  return slx_dfa_push_text(dfa, &state, forced, size);
}

static void show_letters(slx_byte_ranges lit) {
  board_print(" [");
  for (size_t i = 0; i < lit.count; i++)
    for (int letter = lit.lows[i]; letter <= lit.highs[i]; letter++) print_letter((char)letter);
  board_print("]\n");
}

int main(void) {
  /* Once the checksum has passed, no text can outgrow its array. */
  if (slx_dfa_open(words_dfa, WORDS_DFA_SIZE, &dfa) != SLX_OK || slx_dfa_verify(dfa) != SLX_OK)
    return 1;

  for (const char *key = keys_pressed; *key; key++) {
    slx_text_status status = press(*key);
    for (size_t i = 0; i < length; i++) print_letter(text[i]);
    slx_byte_ranges next = {0};
    slx_dfa_next_bytes(dfa, state, &next);
    uint32_t rank;
    if (status == SLX_DEAD) {
      board_print(" beep\n");
    } else if (status == SLX_INCOMPLETE || (next.count > 0 && *key != ENTER)) {
      show_letters(next);
    } else if (slx_dfa_rank32(dfa, text, length, &rank) == SLX_OK) {
      board_print(" is word ");
      board_print_number(rank);
      state = 0;
      while (length > 0) text[--length] = '\0';
    }
  }
  return 0;
}
