/*
 * Checks a voucher code as it is typed: it lights the keys that may follow, refuses the others, and
 * fills in what the user need not type.
 *
 *   shortlex compile '(GIFT|GOLD|PROMO)-[0-9A-HJKMNP-TV-Z]{4}-[0-9A-HJKMNP-TV-Z]{4}' \
 *     --name voucher -o voucher.h
 */
#include <shortlex.h>

#include "board.h"
#include "voucher.h"

/* Stands in for the user. No code has an X in the second place, or an O after its first dash. */
static const char keys_pressed[] = "GXI7OK2M9QZ4";

static struct {
  slx_image image;
  SLX_MEMORY(memory, VOUCHER_PREFIX_SIZE);
  slx_prefix *prefix;
  uint32_t text[VOUCHER_MAX_LENGTH];
  size_t length;
} keypad;

/* Prints the text, and then the keys that are lit. */
static slx_status show(void) {
  slx_range lit[VOUCHER_MAX_RANGES];
  size_t count;
  slx_status status = slx_prefix_next_symbols(keypad.prefix, lit, VOUCHER_MAX_RANGES, &count);
  if (status != SLX_OK) return status;
  for (size_t i = 0; i < keypad.length; i++) board_print((char[]){(char)keypad.text[i], '\0'});
  for (size_t i = 0; i < count; i++)
    board_print((char[]){' ', '[', (char)lit[i].low, '-', (char)lit[i].high, ']', '\0'});
  board_print("\n");
  return SLX_OK;
}

/* Takes a key, and every symbol that must come after it. */
static slx_status press(char key) {
  slx_status status = slx_prefix_push(keypad.prefix, (uint32_t)key);
  if (status != SLX_OK) return status;
  keypad.text[keypad.length++] = (uint32_t)key;

  size_t forced = 0;
  status = slx_prefix_forced(keypad.prefix, keypad.text + keypad.length,
                             VOUCHER_MAX_LENGTH - keypad.length, &forced);
  while (status == SLX_OK && forced-- > 0)
    status = slx_prefix_push(keypad.prefix, keypad.text[keypad.length++]);
  return status;
}

/* Times the last key of "GIFT-", and then the question of what may follow it. */
static void measure(void) {
  slx_range lit[VOUCHER_MAX_RANGES];
  size_t count;
  slx_prefix_clear(keypad.prefix);
  for (const char *key = "GIFT"; *key; key++) slx_prefix_push(keypad.prefix, (uint32_t)*key);

  uint32_t start = board_ticks();
  slx_prefix_push(keypad.prefix, '-');
  board_report("key", BOARD_TICKS_SINCE(start));
  start = board_ticks();
  slx_prefix_next_symbols(keypad.prefix, lit, VOUCHER_MAX_RANGES, &count);
  board_report("next", BOARD_TICKS_SINCE(start));
}

int main(void) {
  board_paint_stack();
  /* The greatest length keeps the text within its array, whatever the pattern is. */
  if (slx_image_open(voucher_image.bytes, VOUCHER_IMAGE_SIZE, &keypad.image) != SLX_OK ||
      slx_prefix_create(keypad.image.nfa, keypad.image.tables, 0, VOUCHER_MAX_LENGTH,
                        keypad.memory, sizeof keypad.memory, &keypad.prefix) != SLX_OK)
    return 1;

  slx_text_status text_status = SLX_INCOMPLETE;
  for (const char *key = keys_pressed; *key; key++) {
    slx_status status = press(*key);
    if (status == SLX_REFUSED)
      board_print("beep\n");
    else if (status != SLX_OK || show() != SLX_OK ||
             slx_prefix_status(keypad.prefix, &text_status) != SLX_OK)
      return 1;
  }
  board_print(text_status == SLX_WORD ? "accepted\n" : "incomplete\n");

  board_report("stack", board_stack_used());
  board_report("memory", sizeof keypad);
  measure();
  return 0;
}
