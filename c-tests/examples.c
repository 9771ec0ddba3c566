// Strings to test with.

#include <string.h>

#include "support/fixture.h"

static void each_example_is_on_its_side(void) {
  slx_language *language = new_language("[a-z]+\\x00?");
  slx_examples *examples;
  const slx_example *valid, *invalid;
  size_t valid_count, invalid_count, nulls = 0;
  OK(slx_language_examples(language, NULL, 0, &examples));
  OK(slx_examples_valid(examples, &valid, &valid_count));
  OK(slx_examples_invalid(examples, &invalid, &invalid_count));
  CHECK(strcmp(valid[0].word, "a") == 0 && strcmp(valid[0].why, "shortest") == 0);
  for (size_t i = 0; i < valid_count; i++) {
    OK(slx_language_contains(language, valid[i].word, valid[i].size));
    nulls += strlen(valid[i].word) < valid[i].size;
  }
  for (size_t i = 0; i < invalid_count; i++)
    EXPECT(SLX_NOT_IN_LANGUAGE, slx_language_contains(language, invalid[i].word, invalid[i].size));
  CHECK(nulls > 0 && invalid_count > 4);
  EXPECT(SLX_NULL_POINTER, slx_examples_valid(examples, NULL, &valid_count));
  EXPECT(SLX_BAD_HANDLE, slx_examples_valid((slx_examples *)language, &valid, &valid_count));
  slx_examples_free(examples);
  slx_examples_free(NULL);
}

static void lengths_and_a_limit_apply(void) {
  slx_language *language = new_language("a+");
  slx_examples *examples;
  const slx_example *items;
  OK(slx_language_examples(language, &(slx_selection){.min_length = 3}, 2, &examples));
  OK(slx_examples_invalid(examples, &items, &out.size));
  CHECK(out.size == 1 && strcmp(items[0].word, "aa") == 0);
  slx_examples_free(examples);

  OK(slx_language_examples(language, &(slx_selection){.max_length = SIZE_MAX}, 0, &examples));
  CHECK(strstr(slx_last_message(), "too long to spell") != NULL);
  slx_examples_free(examples);
  EXPECT(SLX_UNSUPPORTED,
         slx_language_examples(language, &(slx_selection){.lower = "a"}, 0, &examples));
}

static void any_bytes_are_repaired(void) {
  slx_language *language = new_language("id-[0-9]{3}");
  OK(slx_language_complete(language, "", 0, NULL, &out.completion));
  slx_completion *start = owned_completion(out.completion);
  OK(slx_completion_repair(start, "4\0002", 3, &out.text, &out.size));
  CHECK(out.size == 6 && strcmp(out.text, "id-402") == 0);

  OK(slx_language_complete(language, "x", 1, NULL, &out.completion));
  slx_completion *dead = owned_completion(out.completion);
  UNCHANGED(SLX_END, slx_completion_repair(dead, NULL, 0, &out.text, &out.size));
}

int main(void) {
  RUN(each_example_is_on_its_side);
  RUN(lengths_and_a_limit_apply);
  RUN(any_bytes_are_repaired);
  return exit_status();
}
