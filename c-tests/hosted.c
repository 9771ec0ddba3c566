// Languages from patterns and files.

#include <stdio.h>
#include <string.h>

#include "support/fixture.h"

static slx_error error;

// The source is copied, so that no null byte follows it.
static const char *unterminated(const char *source) {
  return memcpy(uninitialised(strlen(source)), source, strlen(source));
}

static slx_status pattern(const char *source, const slx_read_options *options) {
  return slx_language_from_pattern(unterminated(source), strlen(source), options, &out.language,
                                   &error);
}

static slx_status file(const char *source, const slx_read_options *options) {
  return slx_language_from_file_bytes(unterminated(source), strlen(source), options, &out.language,
                                &error);
}

static slx_language_info describe(const slx_language *language) {
  slx_language_info info;
  OK(slx_language_describe(language, &info));
  return info;
}

// Whether the language just made has these words, each followed by a comma.
static bool made(const char *words) {
  slx_language_info info = describe(owned(out.language));
  fixture f = with_tables(info.nfa, SLX_LEAN, info.longest_length);
  slx_cursor *cursor = new_cursor(f, SLX_ASCENDING, SIZE_MAX, 0);
  char text[256], *end = text;
  while (slx_cursor_next(cursor, &out.word, &out.length) == SLX_OK) {
    size_t room = (size_t)(text + sizeof text - end) - 1;
    OK(slx_language_format(out.language, out.word, out.length, end, room, &out.size));
    end += out.size;
    *end++ = ',';
  }
  *end = '\0';
  return strcmp(text, words) == 0;
}

static void patterns_take_options(void) {
  OK(pattern("é|[ab]c?", NULL));
  CHECK(made("a,b,é,ac,bc,"));
  OK(pattern(".", &(slx_read_options){.alphabet = "[x-z]"}));
  CHECK(made("x,y,z,"));
  OK(pattern("(?i)k", &(slx_read_options){0}));
  CHECK(made("K,k,"));
  OK(pattern("(?i)k", &(slx_read_options){.flags = SLX_UNICODE}));
  CHECK(made("K,k,\u212A,"));
  OK(slx_language_from_pattern(NULL, 0, NULL, &out.language, NULL));
  CHECK(made(","));
}

static void patterns_are_read_by_their_syntax(void) {
  const struct {
    slx_read_flags flags;
    const char *source, *words;
  } cases[] = {
      {SLX_SYNTAX_PCRE, "\\o{141}", "a,"},
      {SLX_SYNTAX_PYTHON, "(?a)a{,1}", ",a,"},
      {SLX_SYNTAX_JS, "\\a", "a,"},
      {SLX_SYNTAX_JAVA, "[a\u00E9&&\\p{Alpha}]", "a,"},
      {SLX_SYNTAX_XSD, "[a-c-[b]]", "a,c,"},
      {SLX_SYNTAX_POSIX, "[\\d]", "\\,d,"},
      {SLX_SYNTAX_GLOB, "a.[bc]", "a.b,a.c,"},
      {SLX_SYNTAX_PATH, "a.{b,cd}", "a.b,a.cd,"},
      {SLX_SYNTAX_RE2, "a{,2}", "a{,2},"},
      {SLX_SYNTAX_RUST, "[a-c--b]", "a,c,"},
      {SLX_SYNTAX_JSON_SCHEMA, "^\\u{61}$", "a,"},
      {SLX_SYNTAX_MASK, "ba,?1??", "a?,b?,"},
      {SLX_DELIMITED, "/a/gi", "A,a,"},
      {SLX_AS_BYTES, "é|\\xFF", "\xFF,é,"},
  };
  for (size_t i = 0; i < COUNT(cases); i++) {
    OK(pattern(cases[i].source, &(slx_read_options){.flags = cases[i].flags}));
    CHECK(made(cases[i].words));
  }
  OK(pattern("(?<=^.)b$", &(slx_read_options){.flags = SLX_SEARCH, .alphabet = "[xy]"}));
  CHECK(made("xb,yb,"));
}

// The optimiser may branch on the unset bytes of an enum. That is harmless, but a user's run of
// valgrind would report it, so each form goes through ours beside each other.
static void forms_are_read_in_pairs(void) {
  const char *const forms[] = {
      "(?!a)[ab]", "(?=.)\\w", "(?<!a)b",  "(?<=^|.)a", "(a|b)\\g{-1}", "(?!(.)\\g{-1}).",
      "[c-d]++",   "\\b",      "(?m:$)\n", "(?i:k){2}", "(?:a|bc)*",    "[^\\d\\p{Greek}]",
  };
  for (size_t i = 0; i < COUNT(forms) * COUNT(forms); i++) {
    char source[64];
    snprintf(source, sizeof source, "%s%s|z", forms[i / COUNT(forms)], forms[i % COUNT(forms)]);
    OK(pattern(source, &(slx_read_options){.flags = SLX_SYNTAX_PCRE, .alphabet = "[abz]"}));
    CHECK(describe(owned(out.language)).shortest_length <= 1);
  }
}

static void files_of_each_format_are_read(void) {
  const char *const sources[] = {
      [SLX_MATA] = "@NFA-explicit\n%Initial p\n%Final q\np a q\np b q\n",
      [SLX_ATT] = "0\t1\ta\n0\t1\tb\n1\n",
      [SLX_JFLAP] =
          "<structure><type>fa</type><automaton>"
          "<state id='0'><initial/></state><state id='1'><final/></state>"
          "<transition><from>0</from><to>1</to><read>a</read></transition>"
          "<transition><from>0</from><to>1</to><read>b</read></transition>"
          "</automaton></structure>",
  };
  for (slx_format format = SLX_MATA; format <= SLX_JFLAP; format++) {
    OK(file(sources[format], NULL));
    CHECK(made("a,b,"));
    OK(file(sources[format], &(slx_read_options){.format = format}));
    CHECK(made("a,b,"));
  }
  UNCHANGED(SLX_BAD_SYNTAX, file(sources[SLX_ATT], &(slx_read_options){.format = SLX_JFLAP}));
}

static void files_take_options(void) {
  const char *numbered = "0 1 97\n1 2 98\n2\n", *table = "<eps> 0\nup 97\ndown 98\n";
  OK(file(numbered, NULL));
  CHECK(made("97 98,") && !describe(out.language).has_characters);
  OK(file(numbered, &(slx_read_options){.flags = SLX_LABELS_AS_CHARS}));
  CHECK(made("ab,") && describe(out.language).has_characters);
  OK(file("0 1 195\n1 2 169\n2\n",
          &(slx_read_options){.flags = SLX_LABELS_AS_CHARS | SLX_AS_BYTES}));
  CHECK(made("é,") && !describe(out.language).has_characters);
  OK(file(numbered, &(slx_read_options){.symbols = table, .symbols_size = strlen(table)}));
  CHECK(made("up down,"));
  OK(file(numbered, &(slx_read_options){.epsilon = "97"}));
  CHECK(made("98,"));
  OK(file("0 1 0\n1\n", &(slx_read_options){.flags = SLX_NO_EPSILON}));
  CHECK(made("0,"));
  OK(file("0 1 a\n1\n--\n0 1 b\n1\n", &(slx_read_options){.automaton = 2}));
  CHECK(made("b,"));
}

static void languages_combine(void) {
  slx_language *left = new_language("[ab]{2}"), *right = new_language("a.*");
  OK(slx_language_intersection(left, right, NULL, &out.language, NULL));
  CHECK(made("aa,ab,"));
  OK(slx_language_difference(left, right, NULL, &out.language, NULL));
  CHECK(made("ba,bb,"));
  OK(slx_language_union(left, new_language("c|aa"), NULL, &out.language, NULL));
  CHECK(made("c,aa,ab,ba,bb,"));
  UNCHANGED(SLX_OVER_LIMIT,
            slx_language_difference(left, right, &(slx_read_options){.max_states = 1},
                                    &out.language, &error));
}

static void a_test_does_not_draw_from_the_alphabet(void) {
  slx_language *subject = new_language("[aé]{2}");
  OK(slx_language_from_test(unterminated(".*a.*"), 5, subject, NULL, &out.language, NULL));
  slx_language *test = out.language;
  OK(slx_language_difference(subject, test, NULL, &out.language, NULL));
  slx_language_free(test);
  CHECK(made("éé,"));
  UNCHANGED(SLX_BAD_SYNTAX, slx_language_from_test("a(", 2, subject, NULL, &out.language, &error));
  CHECK(error.start == 1);
}

static void descriptions_give_the_lengths(void) {
  slx_language_info finite = describe(new_language("a{2,5}"));
  slx_language_info infinite = describe(new_language("a+"));
  slx_language_info empty = describe(new_language("a^"));
  CHECK(finite.shortest_length == 2 && finite.longest_length == 5);
  CHECK(infinite.shortest_length == 1 && infinite.longest_length == SIZE_MAX);
  CHECK(empty.shortest_length == SIZE_MAX && empty.longest_length == 0);
  CHECK(finite.has_characters == 1 && strcmp(finite.notes, "") == 0);
}

static void errors_give_the_cause_and_the_place(void) {
  UNCHANGED(SLX_BAD_SYNTAX, pattern("é(c", NULL));
  CHECK(error.start == 2 && error.end == 3 && error.line == 0 && strstr(error.message, "group"));
  UNCHANGED(SLX_BAD_SYNTAX, pattern("a\xFF", NULL));
  CHECK(error.start == 1 && error.end == 2 && strstr(error.message, "UTF-8"));
  UNCHANGED(SLX_UNSUPPORTED, pattern("(a+)\\1", NULL));
  CHECK(error.start == 4 && strstr(error.message, "not regular"));
  UNCHANGED(SLX_BAD_SYNTAX, file("@NFA-explicit\n%Initial p\np a\n", NULL));
  CHECK(error.start == SIZE_MAX && error.end == SIZE_MAX && error.line == 3);
  UNCHANGED(SLX_BAD_SYNTAX, slx_language_from_pattern("(", 1, NULL, &out.language, NULL));
}

static void the_error_is_never_stale(void) {
  UNCHANGED(SLX_BAD_SYNTAX, pattern("a(", NULL));
  CHECK(strcmp(slx_last_message(), "at byte 1: unclosed group") == 0);
  UNCHANGED(SLX_BAD_OPTION, pattern("a", &(slx_read_options){.format = 9}));
  CHECK(error.start == SIZE_MAX && strcmp(error.message, slx_status_text(SLX_BAD_OPTION)) == 0);
  UNCHANGED(SLX_NULL_POINTER, slx_language_from_pattern(NULL, 1, NULL, &out.language, &error));
  CHECK(strcmp(error.message, slx_status_text(SLX_NULL_POINTER)) == 0);
  OK(pattern("a", NULL));
  CHECK(made("a,") && !*error.message && !*slx_last_message());
}

static void text_is_tested_and_turned_into_symbols(void) {
  OK(file("0 1 up\n1 2 down\n2\n", NULL));
  const slx_language *moves = owned(out.language);
  OK(slx_language_contains(moves, unterminated("up down"), 7));
  EXPECT(SLX_NOT_IN_LANGUAGE, slx_language_contains(moves, "up", 2));
  EXPECT(SLX_NOT_IN_LANGUAGE, slx_language_contains(moves, "\xFF", 1));

  uint32_t *word = watched(2 * sizeof *word);
  UNCHANGED(SLX_BUFFER_TOO_SMALL, slx_language_parse(moves, "up down", 7, word, 1, &out.length));
  UNCHANGED(SLX_BAD_SYNTAX, slx_language_parse(moves, "left", 4, word, 2, &out.length));
  OK(slx_language_parse(moves, "up up up", 8, NULL, 0, &out.length));
  CHECK(out.length == 3);
  OK(slx_language_parse(moves, unterminated("up down"), 7, word, 2, &out.length));
  CHECK(out.length == 2 && word[0] == 1 && word[1] == 0);
}

static bool is_over(slx_read_options limits, const char *limit) {
  UNCHANGED(SLX_OVER_LIMIT, pattern("((a{50})b)c", &limits));
  return strstr(error.message, limit) != NULL;
}

static void each_limit_is_named(void) {
  CHECK(is_over((slx_read_options){.max_memory = 100}, "slx_read_options.max_memory"));
  CHECK(is_over((slx_read_options){.max_states = 10}, "slx_read_options.max_states"));
  CHECK(is_over((slx_read_options){.max_transitions = 10}, "slx_read_options.max_transitions"));
  CHECK(is_over((slx_read_options){.max_nesting = 2}, "slx_read_options.max_nesting"));
  CHECK(is_over((slx_read_options){.max_input = 10}, "slx_read_options.max_input"));
}

static void messages_name_options_as_c_does(void) {
  slx_language *names, *chars = new_language("a");
  OK(slx_language_from_file_bytes("0 1 10\n1 2 0\n2\n", 15, NULL, &names, NULL));
  CHECK(strstr(describe(names).notes, "; SLX_NO_EPSILON makes"));
  UNCHANGED(SLX_UNSUPPORTED, slx_language_intersection(names, chars, NULL, &out.language, &error));
  CHECK(strstr(error.message, "slx_language_intersection needs") == error.message);
  CHECK(strstr(error.message, "; SLX_LABELS_AS_CHARS reads"));
  slx_language_free(names);
  CHECK(strstr(describe(new_language("[a-z-[x]]")).notes, "; SLX_SYNTAX_XSD subtracts"));
}

static void unknown_options_are_refused(void) {
  const slx_read_options cases[] = {
      {.flags = 128},
      {.flags = SLX_SYNTAX_PCRE | SLX_SYNTAX_JS},
      {.format = SLX_FORMAT_PATTERNS + 1},
      {.reserved[7] = 1},
      {.alphabet = "\xFF"},
      {.flags = SLX_NO_EPSILON, .epsilon = "e"},
  };
  for (size_t i = 0; i < COUNT(cases); i++) UNCHANGED(SLX_BAD_OPTION, pattern("a", &cases[i]));
}

static void text_one_byte_under_is_refused(void) {
  const slx_language *language = new_language("é");
  const uint32_t word[] = {0xE9};
  char *text = watched(3);
  UNCHANGED(SLX_BUFFER_TOO_SMALL, slx_language_format(language, word, 1, text, 2, &out.size));
  OK(slx_language_format(language, word, 1, NULL, 0, &out.size));
  CHECK(out.size == 2);
  OK(slx_language_format(language, word, 1, text, 3, &out.size));
  CHECK(out.size == 2 && strcmp(text, "é") == 0);
}

int main(void) {
  RUN(patterns_take_options);
  RUN(patterns_are_read_by_their_syntax);
  RUN(forms_are_read_in_pairs);
  RUN(files_of_each_format_are_read);
  RUN(files_take_options);
  RUN(languages_combine);
  RUN(a_test_does_not_draw_from_the_alphabet);
  RUN(descriptions_give_the_lengths);
  RUN(errors_give_the_cause_and_the_place);
  RUN(the_error_is_never_stale);
  RUN(text_is_tested_and_turned_into_symbols);
  RUN(each_limit_is_named);
  RUN(messages_name_options_as_c_does);
  RUN(unknown_options_are_refused);
  RUN(text_one_byte_under_is_refused);
  return exit_status();
}
