// Lists the words of the image that the build has made.

#include <stdio.h>

#include "odd.h"

int main(void) {
  static SLX_MEMORY(memory, ODD_CURSOR_SIZE);
  slx_image image;
  slx_cursor *cursor;
  slx_batch batch;
  char text[256];
  if (slx_image_open(odd_image.bytes, ODD_IMAGE_SIZE, &image) ||
      slx_cursor_create(image.nfa, image.tables, SLX_ASCENDING, 0, SIZE_MAX, memory, sizeof memory,
                        &cursor))
    return 1;
  while (!slx_cursor_fill_text(cursor, SLX_UTF8, '\n', SIZE_MAX, text, sizeof text, &batch))
    fwrite(text, 1, batch.length, stdout);
}
