// Comparing two languages.

#include <string.h>

#include "support/fixture.h"

static slx_language *matches(const char *pattern) {
  OK(slx_language_from_matches(pattern, strlen(pattern), NULL, &out.language, NULL));
  return owned(out.language);
}

static bool witness_is(slx_comparison *comparison, slx_part part, const char *text) {
  OK(slx_comparison_witness(comparison, part, &out.text, &out.size));
  return out.size == strlen(text) && strcmp(out.text, text) == 0;
}

static void two_patterns_give_a_relation_and_words(void) {
  slx_comparison *comparison;
  slx_relation relation;
  uint32_t holds;
  OK(slx_comparison_of_patterns("/[^/]+", 6, "/caf\xC3\xA9", 6, NULL, &comparison));
  OK(slx_comparison_relation(comparison, &relation));
  OK(slx_comparison_holds(comparison, SLX_RELATION_OVERLAP, &holds));
  CHECK(relation == SLX_RELATION_SUPERSET && holds == 1);
  CHECK(witness_is(comparison, SLX_LEFT_ONLY, "/a"));
  const char *left_only = out.text;
  CHECK(witness_is(comparison, SLX_BOTH, "/caf\xC3\xA9") && strcmp(left_only, "/a") == 0);
  UNCHANGED(SLX_END, slx_comparison_witness(comparison, SLX_RIGHT_ONLY, &out.text, &out.size));
  UNCHANGED(SLX_BAD_OPTION, slx_comparison_witness(comparison, 3, &out.text, &out.size));
  EXPECT(SLX_BAD_OPTION, slx_comparison_holds(comparison, SLX_ANY_RELATION, &holds));
  EXPECT(SLX_NULL_POINTER, slx_comparison_relation(comparison, NULL));
  slx_comparison_free(comparison);

  EXPECT(SLX_BAD_SYNTAX, slx_comparison_of_patterns("a", 1, "(", 1, NULL, &comparison));
  CHECK(strstr(slx_last_message(), "the right pattern") != NULL);
}

static void an_expectation_leaves_the_rest_unknown(void) {
  slx_comparison *comparison;
  slx_relation relation;
  uint32_t holds;
  slx_language *some = matches("a{0,3}"), *all = matches("a*");
  OK(slx_language_compare(all, some, &(slx_selection){.max_length = 3}, SLX_RELATION_SUBSET,
                          &comparison));
  OK(slx_comparison_holds(comparison, SLX_RELATION_SUBSET, &holds));
  CHECK(holds == 1);
  EXPECT(SLX_UNKNOWN, slx_comparison_relation(comparison, &relation));
  UNCHANGED(SLX_UNKNOWN, slx_comparison_witness(comparison, SLX_BOTH, &out.text, &out.size));
  slx_comparison_free(comparison);

  EXPECT(SLX_BAD_OPTION, slx_language_compare(all, some, NULL, 6, &comparison));
  EXPECT(SLX_UNSUPPORTED,
         slx_language_compare(all, some, &(slx_selection){.lower = "a"}, 0, &comparison));
  EXPECT(SLX_NULL_POINTER, slx_language_compare(all, NULL, NULL, 0, &comparison));
  EXPECT(SLX_BAD_HANDLE, slx_comparison_relation((slx_comparison *)all, &relation));
  slx_comparison_free(NULL);
}

static void the_default_alphabet_decides_no_verdict(void) {
  slx_comparison *comparison;
  slx_relation relation;
  slx_words *words;
  const char *rank;
  OK(slx_language_from_pattern(".", 1, NULL, &out.language, NULL));
  slx_language *printable = owned(out.language);
  OK(slx_language_contains(printable, "\t", 1));
  EXPECT(SLX_NOT_IN_LANGUAGE, slx_language_contains(printable, "\t\t", 2));
  OK(slx_language_compare(printable, matches("."), NULL, SLX_ANY_RELATION, &comparison));
  OK(slx_comparison_relation(comparison, &relation));
  CHECK(relation == SLX_RELATION_EQUAL);
  slx_comparison_free(comparison);

  OK(slx_words_create(printable, NULL, &words));
  EXPECT(SLX_NOT_IN_LANGUAGE, slx_words_rank(words, "\t", 1, &rank));
  CHECK(strstr(slx_last_message(), "slx_read_options.alphabet") != NULL);
  slx_words_free(words);
}

int main(void) {
  RUN(two_patterns_give_a_relation_and_words);
  RUN(an_expectation_leaves_the_rest_unknown);
  RUN(the_default_alphabet_decides_no_verdict);
  return exit_status();
}
