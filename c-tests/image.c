// Images, as C source that `run` has the command write.

#include <string.h>

#include "backslash.h"
#include "comment.h"
#include "newline.h"
#include "serial.h"
#include "support/fixture.h"
#include "trigraph.h"

enum { VERSION_OFFSET = 8 };

static unsigned char *copy_of_serial(size_t size) {
  return memcpy(uninitialised(size), serial_image.bytes, size);
}

static void an_image_is_used_in_place_with_its_own_sizes(void) {
  SLX_MEMORY(scratch, SERIAL_SCRATCH_SIZE);
  uint32_t word[SERIAL_MAX_LENGTH], count[SERIAL_LIMBS];
  slx_image image;
  OK(slx_image_open(serial_image.bytes, SERIAL_IMAGE_SIZE, &image));
  CHECK((uintptr_t)image.tables - (uintptr_t)serial_image.bytes < SERIAL_IMAGE_SIZE);

  OK(slx_max_word(image.nfa, image.tables, word, COUNT(word), scratch, sizeof scratch));
  CHECK(spells(word, COUNT(word), "ZZ999"));
  OK(slx_count(image.index, 0, SIZE_MAX, count, COUNT(count)));
  CHECK(count[0] == 26 * 26 * 1000);
  OK(slx_cursor_size(image.nfa, image.tables, &out.size));
  CHECK(out.size == SERIAL_CURSOR_SIZE);
}

static bool starts_with(const void *bytes, size_t size, const char *word) {
  OK(slx_image_open(bytes, size, &out.image));
  CHECK(out.image.index == NULL);
  fixture f = {.nfa = out.image.nfa, .tables = out.image.tables};
  return next_is(new_cursor(f, SLX_ASCENDING, SIZE_MAX, 0), word);
}

static void pattern_text_stays_in_its_comment(void) {
  CHECK(starts_with(comment_image.bytes, COMMENT_IMAGE_SIZE, "/"));
  CHECK(starts_with(trigraph_image.bytes, TRIGRAPH_IMAGE_SIZE, "/"));
  CHECK(starts_with(backslash_image.bytes, BACKSLASH_IMAGE_SIZE, "a\\"));
  CHECK(starts_with(newline_image.bytes, NEWLINE_IMAGE_SIZE, "a\n#error\r#error"));
}

static void every_truncation_is_refused(void) {
  for (size_t size = 0; size < SERIAL_IMAGE_SIZE; size++) {
    UNCHANGED(SLX_CORRUPT_IMAGE, slx_image_open(copy_of_serial(size), size, &out.image));
  }
}

static void every_altered_byte_is_refused(void) {
  unsigned char *bytes = copy_of_serial(SERIAL_IMAGE_SIZE);
  for (size_t at = 0; at < SERIAL_IMAGE_SIZE; at++) {
    bool raises_version = VERSION_OFFSET <= at && at < VERSION_OFFSET + 4;
    bytes[at] ^= 0x10;
    UNCHANGED(raises_version ? SLX_NEWER_IMAGE : SLX_CORRUPT_IMAGE,
              slx_image_open(bytes, SERIAL_IMAGE_SIZE, &out.image));
    bytes[at] ^= 0x10;
  }
}

static void what_follows_an_image_is_not_read(void) {
  size_t size = SERIAL_IMAGE_SIZE + 7;
  void *partition = memcpy(uninitialised(size), serial_image.bytes, SERIAL_IMAGE_SIZE);
  OK(slx_image_open(partition, size, &out.image));
}

static void bad_pointers_are_refused(void) {
  unsigned char *bytes = copy_of_serial(SERIAL_IMAGE_SIZE);
  UNCHANGED(SLX_NULL_POINTER, slx_image_open(NULL, SERIAL_IMAGE_SIZE, &out.image));
  UNCHANGED(SLX_NULL_POINTER, slx_image_open(bytes, SERIAL_IMAGE_SIZE, NULL));
  UNCHANGED(SLX_MISALIGNED, slx_image_open(bytes + 1, SERIAL_IMAGE_SIZE - 1, &out.image));
  UNCHANGED(SLX_OVERLAP, slx_image_open(bytes, SERIAL_IMAGE_SIZE, (slx_image *)bytes));
}

static void the_simple_api_reads_an_image_as_a_file(void) {
  const void *bytes = serial_image.bytes;
  OK(slx_language_from_file_bytes(bytes, SERIAL_IMAGE_SIZE, NULL, &out.language, NULL));
  OK(slx_words_create(out.language, NULL, &out.words));
  slx_language_free(out.language);
  OK(slx_words_count(owned_words(out.words), &out.text));
  CHECK(strcmp(out.text, "676000") == 0);
  slx_read_options options = {.flags = SLX_NO_EPSILON};
  UNCHANGED(SLX_UNSUPPORTED,
            slx_language_from_file_bytes(bytes, SERIAL_IMAGE_SIZE, &options, &out.language, NULL));
}

int main(void) {
  RUN(an_image_is_used_in_place_with_its_own_sizes);
  RUN(pattern_text_stays_in_its_comment);
  RUN(every_truncation_is_refused);
  RUN(every_altered_byte_is_refused);
  RUN(what_follows_an_image_is_not_read);
  RUN(bad_pointers_are_refused);
  RUN(the_simple_api_reads_an_image_as_a_file);
  return exit_status();
}
