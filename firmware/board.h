/* What the example programs need of a Cortex-M under QEMU. */
#ifndef BOARD_H
#define BOARD_H

#include <stddef.h>
#include <stdint.h>

/* Stands in for a page of flash: zero at power-on, and kept across a reset. */
extern uint32_t board_storage[64];

void board_print(const char *text);
/* Prints a word of ASCII symbols on a line. */
void board_print_word(const uint32_t *word, size_t length);
/* Prints a number on a line. */
void board_print_number(uint32_t value);
/* Prints "# name value" on a line. */
void board_report(const char *name, uint32_t value);
void board_reset(void);

/* A clock that counts up, modulo 2^24. */
uint32_t board_ticks(void);
#define BOARD_TICKS_SINCE(start) ((board_ticks() - (start)) & 0xFFFFFF)

/* Paints the stack below the caller, and later says how many bytes of that have been used. */
void board_paint_stack(void);
uint32_t board_stack_used(void);

#endif
