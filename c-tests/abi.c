// Values and layouts that are compiled into programs, and so may never change.

#include <string.h>

#include "support/check.h"

static void statuses_keep_their_values(void) {
  const slx_status from_zero[] = {
      SLX_OK,
      SLX_END,
      SLX_TABLES_TOO_SHORT,
      SLX_BUFFER_TOO_SMALL,
      SLX_NULL_POINTER,
      SLX_MISALIGNED,
      SLX_OVERLAP,
      SLX_BAD_HANDLE,
      SLX_BAD_OPTION,
      SLX_STATE_OUT_OF_RANGE,
      SLX_REVERSED_RANGE,
      SLX_SIZE_OVERFLOW,
      SLX_MISMATCH,
      SLX_UNENCODABLE,
      SLX_OVER_BUDGET,
      SLX_NOT_IN_LANGUAGE,
      SLX_OUT_OF_RANGE,
      SLX_NUMBER_OVERFLOW,
      SLX_NOT_RANDOM,
      SLX_CORRUPT_IMAGE,
      SLX_NEWER_IMAGE,
      SLX_BAD_SYNTAX,
      SLX_UNSUPPORTED,
      SLX_OVER_LIMIT,
      SLX_OUT_OF_MEMORY,
      SLX_INFINITE,
      SLX_REFUSED,
      SLX_UNKNOWN,
      SLX_NO_INDEX,
  };
  for (size_t i = 0; i < COUNT(from_zero); i++) CHECK(from_zero[i] == (slx_status)i);
}

static void each_status_has_its_own_text(void) {
  for (slx_status status = SLX_OK; status <= SLX_NO_INDEX; status++) {
    for (slx_status other = -1; other < status; other++) {
      CHECK(strcmp(slx_status_text(status), slx_status_text(other)) != 0);
    }
  }
  CHECK(strlen(slx_status_text(INT32_MIN)) > 0);
  CHECK(strcmp(slx_status_text(INT32_MIN), slx_status_text(INT32_MAX)) == 0);
}

static void options_keep_their_values(void) {
  CHECK(SLX_LEAN == 0 && SLX_FULL == 1);
  CHECK(SLX_ASCENDING == 0 && SLX_DESCENDING == 1);
  CHECK(SLX_UNBOUNDED == 0 && SLX_INCLUSIVE == 1 && SLX_EXCLUSIVE == 2);
  CHECK(SLX_UTF8 == 0 && SLX_BYTES == 1);
  CHECK(SLX_ANY_FORMAT == 0 && SLX_MATA == 1 && SLX_ATT == 2 && SLX_JFLAP == 3);
  CHECK(SLX_TIMBUK == 4 && SLX_LEFT_ONLY == 0 && SLX_RIGHT_ONLY == 1 && SLX_BOTH == 2);
  CHECK(SLX_ANY_RELATION == 0 && SLX_RELATION_EQUAL == 1 && SLX_RELATION_SUBSET == 2);
  CHECK(SLX_RELATION_SUPERSET == 3 && SLX_RELATION_OVERLAP == 4 && SLX_RELATION_DISJOINT == 5);
  CHECK(SLX_UNICODE == 1 && SLX_LABELS_AS_CHARS == 2 && SLX_NO_EPSILON == 4);
  CHECK(SLX_AS_BYTES == 8 && SLX_DELIMITED == 16 && SLX_SEARCH == 32 && SLX_INCREMENT == 64);
  CHECK(SLX_FORMAT_WORDS == 5 && SLX_FORMAT_PATTERNS == 6);
  CHECK(SLX_SYNTAX_PCRE == 256 && SLX_SYNTAX_PYTHON == 512 && SLX_SYNTAX_JS == 1024);
  CHECK(SLX_SYNTAX_JAVA == 2048 && SLX_SYNTAX_XSD == 4096 && SLX_SYNTAX_MASK == 8192);
  CHECK(SLX_SYNTAX_POSIX == 16384 && SLX_SYNTAX_GLOB == 32768);
  CHECK(SLX_SYNTAX_RE2 == 65536 && SLX_SYNTAX_RUST == 131072);
  CHECK(SLX_SYNTAX_JSON_SCHEMA == 262144 && SLX_SYNTAX_PATH == 524288);
  CHECK(SLX_EXCLUDE_LOWER == 1 && SLX_EXCLUDE_UPPER == 2 && SLX_HAS_MAX_LENGTH == 4);
  CHECK(SLX_DICTIONARY_ORDER == 8 && sizeof(slx_dfa_state) == 4);
  CHECK(SLX_BY_LENGTH == 1 && SLX_DISTINCT == 2);
  CHECK(SLX_DEAD == 0 && SLX_INCOMPLETE == 1 && SLX_WORD == 2 && sizeof(slx_text_status) == 4);
  CHECK(sizeof(slx_status) == 4 && (slx_status)-1 < 0);
  CHECK(sizeof(slx_layout) == 4 && sizeof(slx_order) == 4 && sizeof(slx_bound) == 4);
  CHECK(sizeof(slx_encoding) == 4 && sizeof(slx_format) == 4 && sizeof(slx_read_flags) == 4);
}

// A program's static arrays have these sizes for good, so a later library may not need more.
static void size_macros_keep_their_values(void) {
  CHECK(SLX_NFA_SIZE(33, 100) == 1508);
  CHECK(SLX_TABLES_SIZE(33, SLX_LEAN, 9) == 104);
  CHECK(SLX_TABLES_SIZE(33, SLX_FULL, 9) == 5516);
  CHECK(SLX_SCRATCH_SIZE(33) == 24);
  CHECK(SLX_CURSOR_SIZE(33, 9) == 96 * sizeof(size_t) + 1572);
  CHECK(SLX_PREFIX_SIZE(33) == 48 * sizeof(size_t) + 40);
  CHECK(SLX_DFA_CURSOR_SIZE(5) == 88);
  CHECK(SLX_CURSOR_CACHE_SIZE == 4 << 20);
}

// The fields of `value` follow one another, and then it ends.
#define BEGIN(value) (next = (const char *)&(value))
#define FIELD(field, size) \
  CHECK((const char *)&(field) == next && sizeof(field) == (size)), next += (size)
#define PADDING(size) (next += (size))
#define END(value) CHECK(next == (const char *)(&(value) + 1))

static void structs_keep_their_layouts(void) {
  const size_t word = sizeof(size_t);
  const char *next;

  slx_transition transition;
  BEGIN(transition);
  FIELD(transition.source, 4);
  FIELD(transition.low, 4);
  FIELD(transition.high, 4);
  FIELD(transition.target, 4);
  END(transition);

  slx_range range;
  BEGIN(range);
  FIELD(range.low, 4);
  FIELD(range.high, 4);
  END(range);

  slx_nfa_spec spec;
  BEGIN(spec);
  FIELD(spec.states, 4);
  PADDING(word - 4);
  FIELD(spec.transitions, word);
  FIELD(spec.transition_count, word);
  FIELD(spec.initial, word);
  FIELD(spec.initial_count, word);
  FIELD(spec.finals, word);
  FIELD(spec.final_count, word);
  END(spec);

  slx_batch batch;
  BEGIN(batch);
  FIELD(batch.words, word);
  FIELD(batch.length, word);
  END(batch);

  slx_image image;
  BEGIN(image);
  FIELD(image.nfa, word);
  FIELD(image.tables, word);
  FIELD(image.index, word);
  END(image);

  slx_read_options options;
  BEGIN(options);
  FIELD(options.flags, 4);
  FIELD(options.format, 4);
  FIELD(options.alphabet, word);
  FIELD(options.epsilon, word);
  FIELD(options.symbols, word);
  FIELD(options.symbols_size, word);
  FIELD(options.automaton, word);
  FIELD(options.max_memory, word);
  FIELD(options.max_states, word);
  FIELD(options.max_transitions, word);
  FIELD(options.max_nesting, word);
  FIELD(options.max_input, word);
  FIELD(options.reserved, 8 * word);
  END(options);

  slx_selection selection;
  BEGIN(selection);
  FIELD(selection.flags, 4);
  FIELD(selection.order, 4);
  FIELD(selection.min_length, word);
  FIELD(selection.max_length, word);
  FIELD(selection.lower, word);
  FIELD(selection.lower_size, word);
  FIELD(selection.upper, word);
  FIELD(selection.upper_size, word);
  FIELD(selection.part, 4);
  FIELD(selection.parts, 4);
  FIELD(selection.max_memory, word);
  FIELD(selection.max_work, word);
  FIELD(selection.reserved, 7 * word);
  END(selection);

  slx_error error;
  BEGIN(error);
  FIELD(error.start, word);
  FIELD(error.end, word);
  FIELD(error.line, word);
  FIELD(error.message, 512);
  END(error);

  slx_language_info info;
  BEGIN(info);
  FIELD(info.nfa, word);
  FIELD(info.shortest_length, word);
  FIELD(info.longest_length, word);
  FIELD(info.notes, word);
  FIELD(info.has_characters, 4);
  PADDING(word - 4);
  END(info);

  slx_example example;
  BEGIN(example);
  FIELD(example.word, word);
  FIELD(example.size, word);
  FIELD(example.why, word);
  END(example);
}

static void library_and_header_have_one_version(void) { CHECK(slx_version() == SLX_VERSION); }

int main(void) {
  RUN(statuses_keep_their_values);
  RUN(each_status_has_its_own_text);
  RUN(options_keep_their_values);
  RUN(size_macros_keep_their_values);
  RUN(structs_keep_their_layouts);
  RUN(library_and_header_have_one_version);
  return exit_status();
}
