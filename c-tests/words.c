// The simple API: listing, counting, ranking and sampling as text.

#include <stdlib.h>
#include <string.h>

#include "support/fixture.h"

#define SELECTION(...) (&(slx_selection){__VA_ARGS__})

static slx_words *select_from(const char *pattern, const slx_selection *selection) {
  OK(slx_words_create(new_language(pattern), selection, &out.words));
  return owned_words(out.words);
}

// Whether the words that are left are these, each followed by a comma.
static bool are(slx_words *words, const char *expected) {
  slx_status status;
  while ((status = slx_words_next(words, &out.text, &out.size)) == SLX_OK) {
    CHECK(out.text[out.size] == '\0');
    if (strncmp(expected, out.text, out.size) != 0 || expected[out.size] != ',') return false;
    expected += out.size + 1;
  }
  return status == SLX_END && !*expected;
}

static bool is(const char *text, const char *expected) { return strcmp(text, expected) == 0; }

static bool said(const char *part) { return strstr(slx_last_message(), part) != NULL; }

static void a_null_or_zeroed_selection_has_all_the_words(void) {
  CHECK(are(select_from("é|[ab]c?|", NULL), ",a,b,é,ac,bc,"));
  CHECK(are(select_from("é|[ab]c?|", SELECTION(0)), ",a,b,é,ac,bc,"));
  CHECK(are(select_from("a^", NULL), ""));
}

static void an_infinite_listing_outlives_its_language(void) {
  OK(slx_language_from_pattern("a*", 2, NULL, &out.language, NULL));
  OK(slx_words_create(out.language, NULL, &out.words));
  slx_words *words = owned_words(out.words);
  slx_language_free(out.language);
  for (size_t length = 0; length < 200; length++) {
    OK(slx_words_next(words, &out.text, &out.size));
    CHECK(out.size == length && strspn(out.text, "a") == length);
  }
}

static void a_selection_bounds_the_words(void) {
  CHECK(are(select_from("a*", SELECTION(.min_length = 1, .max_length = 2)), "a,aa,"));
  CHECK(are(select_from("a*", SELECTION(.flags = SLX_HAS_MAX_LENGTH)), ","));
  CHECK(are(select_from("b|ab?", SELECTION(.flags = SLX_DICTIONARY_ORDER)), "a,ab,b,"));
  CHECK(are(select_from("[a-z]*", SELECTION(.lower = "z", .upper = "ab")), "z,aa,ab,"));
  CHECK(are(select_from("[a-z]*", SELECTION(.flags = SLX_EXCLUDE_LOWER | SLX_EXCLUDE_UPPER,
                                            .order = SLX_DESCENDING, .lower = "", .upper = "cx",
                                            .upper_size = 1)),
            "b,a,"));
  CHECK(are(select_from("[a-e]", SELECTION(.part = 0, .parts = 2)), "a,b,"));
  CHECK(are(select_from("[a-e]", SELECTION(.part = 1, .parts = 2)), "c,d,e,"));
}

static void a_bad_selection_is_refused(void) {
  const slx_language *language = new_language("a*");
  const struct {
    slx_status status;
    slx_selection selection;
  } cases[] = {
      {SLX_BAD_OPTION, {.flags = 16}},
      {SLX_BAD_OPTION, {.order = 2}},
      {SLX_BAD_OPTION, {.reserved[6] = 1}},
      {SLX_REVERSED_RANGE, {.min_length = 2, .max_length = 1}},
      {SLX_NULL_POINTER, {.lower_size = 1}},
      {SLX_BAD_SYNTAX, {.upper = "\xFF"}},
      {SLX_OUT_OF_RANGE, {.part = 1}},
      {SLX_INFINITE, {.parts = 2}},
  };
  for (size_t i = 0; i < COUNT(cases); i++) {
    UNCHANGED(cases[i].status, slx_words_create(language, &cases[i].selection, &out.words));
    CHECK(*slx_last_message());
  }
  slx_words *words = select_from("a*", SELECTION(.order = SLX_DESCENDING));
  UNCHANGED(SLX_INFINITE, slx_words_next(words, &out.text, &out.size));
  words = select_from("a*", SELECTION(.min_length = 100000, .max_memory = 1000));
  UNCHANGED(SLX_OVER_BUDGET, slx_words_next(words, &out.text, &out.size));
  CHECK(said("lower slx_selection.max_length to select fewer words, or else slx_selection.max_memory raises"));
}

static void batches_and_words_take_turns(void) {
  slx_words *words = select_from("[a-e]", NULL);
  OK(slx_words_next(words, &out.text, &out.size));
  OK(slx_words_next_batch(words, '\n', 2, &out.text, &out.batch));
  CHECK(out.batch.words == 2 && out.batch.length == 4 && memcmp(out.text, "b\nc\n", 4) == 0);
  OK(slx_words_next_batch(words, '\n', 0, &out.text, &out.batch));
  CHECK(out.batch.words == 0 && are(words, "d,e,"));
  UNCHANGED(SLX_END, slx_words_next_batch(words, '\n', SIZE_MAX, &out.text, &out.batch));
}

static void numbers_are_decimal_and_of_any_size(void) {
  const char *rank, *word, *nines = "9999999999999999999999999";
  slx_words *words = select_from("[0-9]{25}", NULL);
  OK(slx_words_count(words, &out.text));
  CHECK(is(out.text, "10000000000000000000000000"));
  UNCHANGED(SLX_OUT_OF_RANGE, slx_words_unrank(words, out.text, &word, &out.size));
  OK(slx_words_unrank(words, nines, &word, &out.size));
  OK(slx_words_rank(words, word, out.size, &rank));
  CHECK(is(word, nines) && is(rank, nines));

  const char *const malformed[] = {"", "-1", "+1", "1_0", " 1", "0x1"};
  for (size_t i = 0; i < COUNT(malformed); i++)
    UNCHANGED(SLX_BAD_SYNTAX, slx_words_unrank(words, malformed[i], &out.text, &out.size));
  UNCHANGED(SLX_NOT_IN_LANGUAGE, slx_words_rank(words, "\xFF", 1, &out.text));
  words = select_from("a*", NULL);
  UNCHANGED(SLX_INFINITE, slx_words_count(words, &out.text));
}

static void ranks_are_within_the_selection(void) {
  slx_words *words = select_from("[a-z]+", SELECTION(.lower = "y"));
  OK(slx_words_rank(words, "aa", 2, &out.text));
  CHECK(is(out.text, "2"));
  UNCHANGED(SLX_NOT_IN_LANGUAGE, slx_words_rank(words, "x", 1, &out.text));
  OK(slx_words_next(words, &out.text, &out.size));
  CHECK(is(out.text, "y"));
}

static void a_seed_gives_the_words_of_the_command(void) {
  OK(slx_words_sample(new_language("[A-Z]{2}[0-9]{6}"), NULL, 0, 1, &out.words));
  OK(slx_words_next_batch(owned_words(out.words), ',', 2, &out.text, &out.batch));
  CHECK(out.batch.length == 18 && memcmp(out.text, "MH941857,FJ446392,", 18) == 0);
  OK(slx_words_sample(new_language("[a-z]{1,9}"), NULL, SLX_BY_LENGTH, 1, &out.words));
  OK(slx_words_next(owned_words(out.words), &out.text, &out.size));
  CHECK(is(out.text, "ltdxqu"));
}

static void draws_end_when_no_word_is_left(void) {
  uint64_t seed = 1;
  const slx_language *language = new_language("[a-z]");
  const slx_selection *one = SELECTION(.lower = "z");
  OK(slx_words_sample_with(language, one, SLX_DISTINCT, next_random, &seed, &out.words));
  CHECK(are(owned_words(out.words), "z,") && seed != 1);
  UNCHANGED(SLX_BAD_OPTION, slx_words_sample(language, NULL, 4, 1, &out.words));
  UNCHANGED(SLX_NULL_POINTER, slx_words_sample_with(language, NULL, 0, NULL, NULL, &out.words));
}

static void notes_reach_the_caller(void) {
  const slx_language *language = new_language("[a[b]]+");
  CHECK(said("SLX_SYNTAX_PCRE"));
  OK(slx_words_sample(language, NULL, 0, 1, &out.words));
  CHECK(owned_words(out.words) && said("set slx_selection.max_length"));
  OK(slx_words_rank(out.words, "a", 1, &out.text));
  CHECK(is(slx_last_message(), ""));
}

static void a_count_past_the_limits_is_estimated(void) {
  uint32_t is_exact;
  OK(slx_words_approximate_count(select_from("[0-9]{3}", NULL), 1, &out.text, &is_exact));
  CHECK(is(out.text, "1000") && is_exact == 1);

  slx_words *words =
      select_from("[ab]*a[ab]{20}a[ab]*", SELECTION(.max_length = 64, .max_work = 200000000));
  UNCHANGED(SLX_OVER_BUDGET, slx_words_count(words, &out.text));
  CHECK(said("slx_selection.max_work raises"));
  OK(slx_words_approximate_count(words, 1, &out.text, &is_exact));
  // Nearly all of the 2^65 words of a and b have two a's that far apart.
  const double share = strtod(out.text, NULL) / 0x1p65;
  CHECK(is_exact == 0 && share > 0.97 && share < 1.03);
}

static void images_are_written(void) {
  const void *bytes;
  const slx_dfa *dfa;
  slx_words *words = select_from("[0-9]+", SELECTION(.max_length = 3));
  OK(slx_words_compile(words, SLX_COMPILE_INDEX, SIZE_MAX, &bytes, &out.size));
  OK(slx_image_open(bytes, out.size, &out.image));
  CHECK(out.image.tables && out.image.index);
  OK(slx_words_compile(words, SLX_COMPILE_DFA, SIZE_MAX, &bytes, &out.size));
  OK(slx_dfa_open(bytes, out.size, &dfa));
  OK(slx_dfa_contains(dfa, "123", 3));
  EXPECT(SLX_NOT_IN_LANGUAGE, slx_dfa_contains(dfa, "1234", 4));

  UNCHANGED(SLX_BAD_OPTION, slx_words_compile(words, 4, SIZE_MAX, &bytes, &out.size));
  UNCHANGED(SLX_BAD_OPTION, slx_words_compile(words, SLX_COMPILE_DFA, 2, &bytes, &out.size));
  words = select_from("a*", NULL);
  UNCHANGED(SLX_INFINITE, slx_words_compile(words, 0, SIZE_MAX, &bytes, &out.size));
  words = select_from("[ab]", SELECTION(.upper = "a"));
  UNCHANGED(SLX_UNSUPPORTED, slx_words_compile(words, 0, SIZE_MAX, &bytes, &out.size));
}

int main(void) {
  RUN(a_null_or_zeroed_selection_has_all_the_words);
  RUN(an_infinite_listing_outlives_its_language);
  RUN(a_selection_bounds_the_words);
  RUN(a_bad_selection_is_refused);
  RUN(batches_and_words_take_turns);
  RUN(numbers_are_decimal_and_of_any_size);
  RUN(ranks_are_within_the_selection);
  RUN(a_seed_gives_the_words_of_the_command);
  RUN(draws_end_when_no_word_is_left);
  RUN(notes_reach_the_caller);
  RUN(a_count_past_the_limits_is_estimated);
  RUN(images_are_written);
  return exit_status();
}
