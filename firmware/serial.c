/*
 * Issues serial numbers from an image in flash. It keeps nothing but the last one, and is reset
 * after every few.
 *
 *   shortlex compile '[A-Z]{2}[0-9]{6}' --name serial -o serial.h
 */
#include <shortlex.h>

#include "board.h"
#include "serial.h"

enum { PER_BOOT = 7, BOOTS = 5 };

static struct {
  slx_image image;
  uint32_t word[SERIAL_MAX_LENGTH];
  SLX_MEMORY(scratch, SERIAL_SCRATCH_SIZE);
} workspace;

/* The first cell of storage counts boots, for this demonstration; the last number follows it. */
#define BOOT_COUNT board_storage[0]
#define LAST_ISSUED (board_storage + 1)

static slx_status issue(void) {
  for (size_t i = 0; i < SERIAL_MAX_LENGTH; i++) workspace.word[i] = LAST_ISSUED[i];
  slx_status status =
      slx_next_word(workspace.image.nfa, workspace.image.tables, workspace.word, SERIAL_MAX_LENGTH,
                    workspace.scratch, sizeof workspace.scratch);
  /* Stored before it is shown: a reset may then lose a number, but never repeats one. */
  for (size_t i = 0; i < SERIAL_MAX_LENGTH; i++) LAST_ISSUED[i] = workspace.word[i];
  return status;
}

int main(void) {
  uint32_t worst_ticks = 0;

  /* Blank storage would do too, since the word before need not be valid. This start is just
   * short of the longest carry. */
  if (BOOT_COUNT++ == 0)
    for (size_t i = 0; i < SERIAL_MAX_LENGTH; i++) LAST_ISSUED[i] = (uint32_t)"AZ999969"[i];

  board_paint_stack();
  if (slx_image_open(serial_image.bytes, SERIAL_IMAGE_SIZE, &workspace.image) != SLX_OK) return 1;
  for (int i = 0; i < PER_BOOT; i++) {
    uint32_t start = board_ticks();
    if (issue() != SLX_OK) return 1;
    uint32_t ticks = BOARD_TICKS_SINCE(start);
    if (ticks > worst_ticks) worst_ticks = ticks;
    board_print_word(workspace.word, SERIAL_MAX_LENGTH);
  }
  if (BOOT_COUNT < BOOTS) board_reset();

  board_report("stack", board_stack_used());
  board_report("ticks", worst_ticks);
  board_report("memory", sizeof workspace);
  return 0;
}
