// A language written back as patterns.

#include <string.h>

#include "support/fixture.h"

static void look_around_is_taken_out(void) {
  slx_language *language = new_language("(?!0)[0-9]+");
  slx_patterns *patterns;
  const char *const *items;
  size_t count;
  OK(slx_language_to_pattern(language, SLX_SYNTAX_RE2, &(slx_selection){.max_length = 5},
                             &patterns));
  OK(slx_patterns_all(patterns, &items, &count));
  CHECK(count == 1 && strcmp(items[0], "^[1-9][0-9]{0,4}$") == 0);
  OK(slx_patterns_none(patterns, &items, &count));
  CHECK(count == 0);
  EXPECT(SLX_NULL_POINTER, slx_patterns_all(patterns, NULL, &count));
  EXPECT(SLX_BAD_HANDLE, slx_patterns_all((slx_patterns *)language, &items, &count));
  slx_patterns_free(patterns);
  slx_patterns_free(NULL);

  EXPECT(SLX_BAD_OPTION, slx_language_to_pattern(language, 0, NULL, &patterns));
  EXPECT(SLX_BAD_OPTION, slx_language_to_pattern(language, SLX_SEARCH, NULL, &patterns));
  EXPECT(SLX_UNSUPPORTED, slx_language_to_pattern(language, SLX_SYNTAX_GLOB, NULL, &patterns));
}

static void a_long_rule_is_split(void) {
  slx_language *language = new_language("(?=.*[0-9])(?!.*admin).{8,64}");
  slx_patterns *patterns;
  const char *const *items;
  size_t count;
  EXPECT(SLX_OVER_LIMIT, slx_language_to_pattern(language, SLX_SYNTAX_RE2, NULL, &patterns));
  CHECK(strstr(slx_last_message(), "slx_language_to_patterns") != NULL);
  OK(slx_language_to_patterns(language, SLX_SYNTAX_RE2, NULL, &patterns));
  OK(slx_patterns_all(patterns, &items, &count));
  CHECK(count == 2 && strcmp(items[0], "^.{8,64}$") == 0);
  OK(slx_patterns_none(patterns, &items, &count));
  CHECK(count == 1 && strcmp(items[0], "^.*admin[\\s\\S]*$") == 0);
  slx_patterns_free(patterns);
}

int main(void) {
  RUN(look_around_is_taken_out);
  RUN(a_long_rule_is_split);
  return exit_status();
}
