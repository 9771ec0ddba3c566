/* The smaller of the two boards: the micro:bit. The MPS2 has memory at the same addresses. */
MEMORY {
  FLASH (rx) : ORIGIN = 0x00000000, LENGTH = DEFINED(board_flash_size) ? board_flash_size : 256K
  RAM (rw)   : ORIGIN = 0x20000000, LENGTH = 16K - 256
}

ENTRY(board_start)

SECTIONS {
  .text : { KEEP(*(.vectors)) *(.text*) *(.rodata*) } > FLASH
  .bss : { board_bss_start = .; *(.bss*) *(COMMON) board_bss_end = .; } > RAM
  .data : { *(.data*) } > RAM
  /DISCARD/ : { *(.ARM.exidx*) *(.ARM.extab*) }
}

ASSERT(SIZEOF(.data) == 0, "the start-up code does not copy initialised data")

board_stack_top = ORIGIN(RAM) + LENGTH(RAM);
/* In no section, so that neither the loader nor the start-up code touches it. */
board_storage = board_stack_top;
