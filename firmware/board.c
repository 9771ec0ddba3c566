#include "board.h"

extern uint32_t board_bss_start[], board_bss_end[], board_stack_top[];
int main(void);

/* From Arm's semihosting specification. */
enum { SYS_WRITE0 = 0x04, SYS_EXIT = 0x18 };
enum { RUN_TIME_ERROR = 0x20023, APPLICATION_EXIT = 0x20026 };

#define REGISTER(address) (*(volatile uint32_t *)(address))
#define SYST_CSR REGISTER(0xE000E010)
#define SYST_RVR REGISTER(0xE000E014)
#define SYST_CVR REGISTER(0xE000E018)
#define AIRCR REGISTER(0xE000ED0C)

static void semihost(uint32_t operation, uintptr_t argument) {
  register uint32_t r0 __asm__("r0") = operation;
  register uintptr_t r1 __asm__("r1") = argument;
  __asm__ volatile("bkpt 0xAB" : "+r"(r0) : "r"(r1) : "memory");
}

static void fault(void) { semihost(SYS_EXIT, RUN_TIME_ERROR); }

void board_start(void) {
  for (uint32_t *cell = board_bss_start; cell < board_bss_end; cell++) *cell = 0;
  SYST_RVR = 0xFFFFFF;
  SYST_CVR = 0;
  SYST_CSR = 5; /* Enabled, on the processor's clock. */
  semihost(SYS_EXIT, main() == 0 ? APPLICATION_EXIT : RUN_TIME_ERROR);
}

__attribute__((section(".vectors"), used)) static const struct {
  uint32_t *stack;
  void (*handlers[3])(void);
} vectors = {board_stack_top, {board_start, fault, fault}};

void board_print(const char *text) { semihost(SYS_WRITE0, (uintptr_t)text); }

void board_print_word(const uint32_t *word, size_t length) {
  for (size_t i = 0; i < length; i++) board_print((char[]){(char)word[i], '\0'});
  board_print("\n");
}

void board_print_number(uint32_t value) {
  uint32_t digits[10];
  size_t first = 10;
  do digits[--first] = '0' + value % 10;
  while (value /= 10);
  board_print_word(digits + first, 10 - first);
}

void board_report(const char *name, uint32_t value) {
  board_print("# ");
  board_print(name);
  board_print(" ");
  board_print_number(value);
}

void board_reset(void) {
  __asm__ volatile("dsb" ::: "memory");
  AIRCR = 0x05FA0004; /* The key, and SYSRESETREQ. */
  for (;;) {
  }
}

uint32_t board_ticks(void) { return 0xFFFFFF - SYST_CVR; }

enum { PAINT = 0x5EEDC0DE, PAINTED_CELLS = 1024 };
static volatile uint32_t *paint_top;

void board_paint_stack(void) {
  volatile uint32_t *own_frame;
  __asm__ volatile("mov %0, sp" : "=r"(own_frame));
  paint_top = __builtin_dwarf_cfa(); /* The caller's stack pointer. */
  for (volatile uint32_t *cell = paint_top - PAINTED_CELLS; cell < own_frame; cell++) *cell = PAINT;
}

uint32_t board_stack_used(void) {
  volatile uint32_t *cell = paint_top - PAINTED_CELLS;
  while (cell < paint_top && *cell == PAINT) cell++;
  return 4 * (uint32_t)(paint_top - cell);
}
