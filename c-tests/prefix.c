// Prefixes in the caller's memory, and completions on text.

#include <string.h>

#include "support/fixture.h"

static slx_text_status status_of(const slx_prefix *prefix) {
  slx_text_status status;
  OK(slx_prefix_status(prefix, &status));
  return status;
}

static void type(slx_prefix *prefix, const char *text) {
  while (*text) OK(slx_prefix_push(prefix, (unsigned char)*text++));
}

// Whether the ends of the ranges, one after another, are `text`.
static bool ends_are(const slx_range *ranges, size_t count, const char *text) {
  for (size_t i = 0; i < count; i++, text += 2) {
    if (!spells(&ranges[i].low, 1, (char[]){text[0], 0})) return false;
    if (!spells(&ranges[i].high, 1, (char[]){text[1], 0})) return false;
  }
  return *text == '\0';
}

static void bad_sizes_and_lengths_are_refused(void) {
  fixture f = from_pattern("(abc)*", 1);
  size_t size;
  OK(slx_prefix_size(f.nfa, &size));
  CHECK(size == SLX_PREFIX_SIZE(3));
  void *memory = watched(size);
  UNCHANGED(SLX_BUFFER_TOO_SMALL,
            slx_prefix_create(f.nfa, f.tables, 0, SIZE_MAX, memory, size - 1, &out.prefix));
  UNCHANGED(SLX_REVERSED_RANGE, slx_prefix_create(f.nfa, f.tables, 1, 0, memory, size, &out.prefix));
  UNCHANGED(SLX_TABLES_TOO_SHORT,
            slx_prefix_create(f.nfa, f.tables, 0, 9, memory, size, &out.prefix));
}

static void a_symbol_that_would_kill_the_text_is_refused(void) {
  slx_prefix *prefix = new_prefix(from_pattern("a+b", 3), 3);
  type(prefix, "aa");
  EXPECT(SLX_REFUSED, slx_prefix_push(prefix, 'c'));
  EXPECT(SLX_REFUSED, slx_prefix_push(prefix, 'a'));
  CHECK(status_of(prefix) == SLX_INCOMPLETE);
  type(prefix, "b");
  CHECK(status_of(prefix) == SLX_WORD);
  OK(slx_prefix_clear(prefix));
  type(prefix, "ab");
  CHECK(status_of(new_prefix(from_pattern("a+b", 3), 1)) == SLX_DEAD);
}

static void ranges_are_written_whole_or_not_at_all(void) {
  // Four transitions make two ranges.
  slx_prefix *prefix = new_prefix(from_pattern("a1|b2|c3|x4", 2), SIZE_MAX);
  OK(slx_prefix_next_symbols(prefix, NULL, 0, &out.size));
  CHECK(out.size == 2);
  slx_range *ranges = watched(sizeof *ranges);
  UNCHANGED(SLX_BUFFER_TOO_SMALL, slx_prefix_next_symbols(prefix, ranges, 1, &out.size));
  for (size_t capacity = 2; capacity <= 5; capacity++) {
    ranges = uninitialised(capacity * sizeof *ranges);
    OK(slx_prefix_next_symbols(prefix, ranges, capacity, &out.size));
    CHECK(ends_are(ranges, out.size, "acxx"));
  }
}

static void forced_symbols_are_written_whole_or_not_at_all(void) {
  slx_prefix *prefix = new_prefix(from_pattern("(GIFT|GOLD)-[0-9]", 6), SIZE_MAX);
  type(prefix, "GI");
  uint32_t *symbols = word_of("...");
  OK(slx_prefix_forced(prefix, NULL, 0, &out.length));
  CHECK(out.length == 3);
  UNCHANGED(SLX_BUFFER_TOO_SMALL, slx_prefix_forced(prefix, symbols, 2, &out.length));
  OK(slx_prefix_forced(prefix, symbols, 3, &out.length));
  CHECK(spells(symbols, out.length, "FT-"));
  type(prefix, "F");
}

static void completions_end_with_the_words_or_with_the_tables(void) {
  fixture f = from_pattern("x(a|bc*)?", 3);
  const size_t max_lengths[] = {3, SIZE_MAX};
  for (size_t i = 0; i < COUNT(max_lengths); i++) {
    slx_prefix *prefix = new_prefix(f, max_lengths[i]);
    uint32_t *symbols = uninitialised(3 * sizeof *symbols);
    const char *expected[] = {"", "a", "b", "bc", "bcc"};
    size_t count = 0;
    type(prefix, "x");
    slx_status status = slx_prefix_first_completion(prefix, symbols, 3, &out.length);
    for (; status == SLX_OK; status = slx_prefix_completion_after(prefix, symbols, 3, &out.length))
      CHECK(count < COUNT(expected) && spells(symbols, out.length, expected[count++]));
    CHECK(count == 4 + i && status == (i ? SLX_TABLES_TOO_SHORT : SLX_END));
    UNCHANGED(SLX_BUFFER_TOO_SMALL, slx_prefix_completion_after(prefix, symbols, 1, &out.length));
  }
}

static void a_seek_needs_no_tables_for_its_key(void) {
  slx_prefix *prefix = new_prefix(from_pattern("k[0-9]+z", 0), SIZE_MAX);
  const char *cases[][2] = {{"", "k"}, {"k12z", "k12z"}, {"k12zz", "k13"}, {"k123", "k1230"}};
  char *next = watched(5);
  for (size_t i = 0; i < COUNT(cases); i++) {
    OK(slx_prefix_seek(prefix, cases[i][0], strlen(cases[i][0]), next, 5, &out.size));
    CHECK(out.size == strlen(cases[i][1]) && memcmp(next, cases[i][1], out.size) == 0);
  }
  UNCHANGED(SLX_BUFFER_TOO_SMALL, slx_prefix_seek(prefix, "k123", 4, next, 4, &out.size));
  UNCHANGED(SLX_END, slx_prefix_seek(prefix, "k:", 2, next, 5, &out.size));
  prefix = new_prefix(from_pattern("a|\\x{100}", 0), SIZE_MAX);
  UNCHANGED(SLX_UNENCODABLE, slx_prefix_seek(prefix, "a", 1, next, 5, &out.size));
}

static void text_is_completed(void) {
  slx_language *language;
  OK(slx_language_from_pattern("café-[0-9a-f]+", 15, NULL, &language, NULL));
  OK(slx_language_complete(language, "ca", 2, &(slx_selection){.max_length = 7}, &out.completion));
  slx_completion *completion = owned_completion(out.completion);
  slx_language_free(language);

  OK(slx_completion_forced(completion, &out.text, &out.size));
  CHECK(out.size == 4 && strcmp(out.text, "fé-") == 0);
  EXPECT(SLX_REFUSED, slx_completion_push(completion, "fé-123", 7));
  EXPECT(SLX_BAD_SYNTAX, slx_completion_push(completion, "fé", 2));
  OK(slx_completion_push(completion, "fé-1", 5));
  OK(slx_completion_text(completion, &out.text, &out.size));
  CHECK(strcmp(out.text, "café-1") == 0);

  slx_text_status status;
  const slx_range *ranges;
  OK(slx_completion_status(completion, &status));
  OK(slx_completion_next_symbols(completion, &ranges, &out.size));
  CHECK(status == SLX_WORD && ends_are(ranges, out.size, "09af"));
  slx_completion_free(NULL);
}

static void a_completion_takes_no_end_and_names_its_limit(void) {
  slx_language *language = new_language("(aa)*");
  slx_selection with_end = {.lower = "a"};
  slx_selection long_words = {.min_length = 9999, .max_length = 9999, .max_memory = 999};
  UNCHANGED(SLX_UNSUPPORTED, slx_language_complete(language, "", 0, &with_end, &out.completion));
  UNCHANGED(SLX_OVER_LIMIT, slx_language_complete(language, "", 0, &long_words, &out.completion));
  CHECK(strstr(slx_last_message(), "slx_selection.max_memory") != NULL);
}

static void the_words_of_a_prefix_are_counted(void) {
  OK(slx_language_starting_with(new_language("[a-z]{3}"), "sl", 2, NULL, &out.language, NULL));
  OK(slx_words_create(owned(out.language), NULL, &out.words));
  OK(slx_words_count(owned_words(out.words), &out.text));
  CHECK(strcmp(out.text, "26") == 0);
}

static void a_language_seeks_through_characters(void) {
  slx_language *language = new_language("a\\x{1F600}");
  char *next = watched(6);
  UNCHANGED(SLX_BUFFER_TOO_SMALL, slx_language_seek(language, "a", 1, next, 5, &out.size));
  UNCHANGED(SLX_END, slx_language_seek(language, "b", 1, next, 6, &out.size));
  OK(slx_language_seek(language, "a", 1, next, 6, &out.size));
  CHECK(out.size == 5 && strcmp(next, "a\xF0\x9F\x98\x80") == 0);
}

int main(void) {
  RUN(bad_sizes_and_lengths_are_refused);
  RUN(a_symbol_that_would_kill_the_text_is_refused);
  RUN(ranges_are_written_whole_or_not_at_all);
  RUN(forced_symbols_are_written_whole_or_not_at_all);
  RUN(completions_end_with_the_words_or_with_the_tables);
  RUN(a_seek_needs_no_tables_for_its_key);
  RUN(text_is_completed);
  RUN(a_completion_takes_no_end_and_names_its_limit);
  RUN(the_words_of_a_prefix_are_counted);
  RUN(a_language_seeks_through_characters);
  return exit_status();
}
