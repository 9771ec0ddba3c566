# Builds keypad.c as a firmware project would, with shortlex in a folder beside it:
#
#   cmake -S firmware -B build --toolchain cortex-m4.cmake && cmake --build build

cmake_minimum_required(VERSION 3.20)
project(keypad LANGUAGES C)

add_subdirectory(.. shortlex)

add_executable(keypad.elf keypad.c board.c)
shortlex_add_image(keypad.elf voucher
  [[(GIFT|GOLD|PROMO)-[0-9A-HJKMNP-TV-Z]{4}-[0-9A-HJKMNP-TV-Z]{4}]])
target_link_libraries(keypad.elf PRIVATE shortlex::shortlex)
target_compile_options(keypad.elf PRIVATE -Os -Wall -Wextra -Werror)
target_link_options(keypad.elf PRIVATE
  -nostartfiles -T "${PROJECT_SOURCE_DIR}/link.ld" LINKER:--gc-sections)
