// Word lists, masks that use them, and concatenation.

#include <string.h>

#include "support/fixture.h"

static bool words_are(const slx_language *language, const char *expected) {
  char text[64] = "";
  OK(slx_words_create(language, NULL, &out.words));
  slx_words *words = owned_words(out.words);
  while (slx_words_next(words, &out.text, &out.size) == SLX_OK) strcat(strcat(text, out.text), ",");
  return strcmp(text, expected) == 0;
}

static slx_language *pets(void) {
  const char *const names[] = {"rex", "é.", "rex"};
  OK(slx_language_from_words(names, NULL, COUNT(names), NULL, &out.language, NULL));
  return owned(out.language);
}

static void strings_make_a_language(void) {
  const char *const words[] = {"\xE9\0b", NULL};
  const size_t sizes[] = {3, 0};
  const slx_read_options bytes = {.flags = SLX_AS_BYTES};
  CHECK(words_are(pets(), "é.,rex,"));
  OK(slx_language_from_words(words, sizes, 2, &bytes, &out.language, NULL));
  OK(slx_language_contains(owned(out.language), "\xE9\0b", 3));
  OK(slx_language_contains(out.language, "", 0));
  OK(slx_language_from_words(NULL, NULL, 0, NULL, &out.language, NULL));
  CHECK(words_are(owned(out.language), ""));

  UNCHANGED(SLX_BAD_SYNTAX, slx_language_from_words(words, sizes, 2, NULL, &out.language, NULL));
  UNCHANGED(SLX_NULL_POINTER, slx_language_from_words(words, NULL, 2, &bytes, &out.language, NULL));
}

static void files_are_lists_by_their_format(void) {
  slx_read_options options = {.format = SLX_FORMAT_WORDS};
  OK(slx_language_from_file_bytes("b\r\na?\r\n", 7, &options, &out.language, NULL));
  CHECK(words_are(owned(out.language), "b,a?,"));
  options.format = SLX_FORMAT_PATTERNS;
  OK(slx_language_from_file_bytes("b\r\na?\r\n", 7, &options, &out.language, NULL));
  CHECK(words_are(owned(out.language), ",a,b,"));
}

static void masks_take_word_lists(void) {
  const slx_language *lists[] = {pets(), NULL};
  const slx_read_options options = {.flags = SLX_INCREMENT};
  const char masks[] = "# one\n?w1!\n";
  slx_error error;
  OK(slx_language_from_masks(masks, strlen(masks), lists, 1, &options, &out.language, NULL));
  CHECK(words_are(owned(out.language), "é.,rex,é.!,rex!,"));
  EXPECT(SLX_BAD_SYNTAX,
         slx_language_from_masks(masks, strlen(masks), NULL, 0, NULL, &out.language, &error));
  CHECK(error.line == 2);
  UNCHANGED(SLX_NULL_POINTER, slx_language_from_masks("a", 1, lists, 2, NULL, &out.language, NULL));
}

static void languages_are_joined_and_their_text_is_measured(void) {
  OK(slx_language_concatenation(pets(), new_language("1?"), NULL, &out.language, NULL));
  CHECK(words_are(owned(out.language), "é.,rex,é.1,rex1,"));
  OK(slx_words_text_size(out.words, &out.text));
  CHECK(strcmp(out.text, "18") == 0);
  OK(slx_words_create(new_language("a*"), NULL, &out.words));
  UNCHANGED(SLX_INFINITE, slx_words_text_size(owned_words(out.words), &out.text));
}

int main(void) {
  RUN(strings_make_a_language);
  RUN(files_are_lists_by_their_format);
  RUN(masks_take_word_lists);
  RUN(languages_are_joined_and_their_text_is_measured);
  return exit_status();
}
