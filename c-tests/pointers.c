// Every pointer of every call is spoilt in turn, in each way that the library can detect.

#include <string.h>

#include "support/fixture.h"

enum role { IS_ALIGNED = 1, IS_HANDLE = 2, IS_WRITTEN = 4 };

#define HANDLE(pointer) spoil(pointer, IS_ALIGNED | IS_HANDLE)
#define IN(pointer) spoil(pointer, IS_ALIGNED)
#define OUT(pointer) spoil(pointer, IS_ALIGNED | IS_WRITTEN)
#define BYTES_IN(pointer) spoil(pointer, 0)
#define BYTES_OUT(pointer) spoil(pointer, IS_WRITTEN)

static const struct fault {
  slx_status status;
  unsigned needs;
} faults[] = {
    {SLX_NULL_POINTER, 0},
    {SLX_MISALIGNED, IS_ALIGNED},
    {SLX_BAD_HANDLE, IS_HANDLE},
    {SLX_OVERLAP, IS_WRITTEN},
};

static struct trial {
  struct fault fault;
  const void *other_argument;
  size_t victim, candidates;
} trial;

static void *spoil(const void *pointer, unsigned roles) {
  static size_t not_a_handle[128];
  bool applies = (roles & trial.fault.needs) == trial.fault.needs;
  if (!applies || trial.candidates++ != trial.victim) return (void *)pointer;
  switch (trial.fault.status) {
    case SLX_MISALIGNED:
      return (char *)pointer + 1;
    case SLX_BAD_HANDLE:
      return not_a_handle;
    case SLX_OVERLAP:
      return (void *)trial.other_argument;
    default:
      return NULL;
  }
}

// With nothing spoilt the call succeeds, so the spoilt pointer alone is what makes it fail.
// `input` is an argument for results to overlap.
#define SPOIL_EACH(input, call)                                   \
  for (size_t i = 0; i < COUNT(faults); i++) {                    \
    trial = (struct trial){faults[i], input, .victim = SIZE_MAX}; \
    OK(call);                                                     \
    for (size_t n = trial.candidates; n > 0; n--) {               \
      trial = (struct trial){faults[i], input, .victim = n - 1};  \
      UNCHANGED(faults[i].status, call);                          \
    }                                                             \
  }

enum { LENGTH = 4, SIZE = 4096 };

static fixture new_fixture(void) { return with_tables(new_nfa(&second_last_is_a), SLX_FULL, 8); }

static const slx_nfa_spec *spoil_arrays(slx_nfa_spec *spec) {
  spec->transitions = IN(second_last_is_a.transitions);
  spec->initial = IN(second_last_is_a.initial);
  spec->finals = IN(second_last_is_a.finals);
  return spec;
}

static void automaton_calls(void) {
  fixture f = new_fixture();
  void *memory = watched(SIZE);
  uint32_t *word = word_of("aaaa");
  slx_nfa_spec spec = second_last_is_a;

  UNCHANGED(SLX_NULL_POINTER, slx_nfa_size(3, 3, NULL));
  SPOIL_EACH(&spec, slx_nfa_create(IN(&spec), OUT(memory), SIZE, OUT(&out.nfa)));
  SPOIL_EACH(NULL, slx_nfa_create(spoil_arrays(&spec), memory, SIZE, &out.nfa));
  SPOIL_EACH(f.nfa, slx_nfa_state_count(HANDLE(f.nfa), OUT(memory)));
  SPOIL_EACH(f.nfa, slx_scratch_size(HANDLE(f.nfa), OUT(&out.size)));
  SPOIL_EACH(word, slx_accepts(HANDLE(f.nfa), IN(word), LENGTH, OUT(f.scratch), f.scratch_size));
}

static void tables_calls(void) {
  fixture f = new_fixture();
  void *memory = watched(SIZE);

  SPOIL_EACH(f.nfa, slx_tables_size(HANDLE(f.nfa), SLX_FULL, 2, OUT(&out.size)));
  SPOIL_EACH(f.nfa,
             slx_preprocess(HANDLE(f.nfa), SLX_FULL, 2, OUT(memory), SIZE, OUT(&out.tables)));
  SPOIL_EACH(memory, slx_tables_extend(HANDLE(f.nfa), 3, HANDLE(memory), SIZE, OUT(&out.tables)));
  SPOIL_EACH(f.tables, slx_tables_max_length(HANDLE(f.nfa), HANDLE(f.tables), OUT(&out.length)));
}

#define SPOIL_STEP(step, ...) \
  SPOIL_EACH(f.tables,        \
             step(HANDLE(f.nfa), HANDLE(f.tables), __VA_ARGS__, OUT(f.scratch), f.scratch_size))

static void steps(void) {
  fixture f = new_fixture();
  uint32_t *word = watched(LENGTH * sizeof *word);

  SPOIL_STEP(slx_split_word, 1, 2, OUT(word), LENGTH);
  SPOIL_STEP(slx_min_word, OUT(word), LENGTH);
  SPOIL_STEP(slx_next_word, OUT(word), LENGTH);
  SPOIL_STEP(slx_max_word, OUT(word), LENGTH);
  SPOIL_STEP(slx_previous_word, OUT(word), LENGTH);
  SPOIL_STEP(slx_first_word, 0, OUT(word), LENGTH, OUT(&out.length));
  SPOIL_STEP(slx_word_after, OUT(word), LENGTH, IN(&out.length));
  SPOIL_STEP(slx_last_word, LENGTH, OUT(word), LENGTH, OUT(&out.length));
  SPOIL_STEP(slx_word_before, OUT(word), LENGTH, IN(&out.length));
}

static void cursor_calls(void) {
  fixture f = new_fixture();
  slx_cursor *cursor = new_cursor(f, SLX_ASCENDING, 8, 0);
  void *memory = uninitialised(SIZE);
  uint32_t *word = word_of("aaaa");
  char *text = watched(16);

  SPOIL_EACH(f.nfa, slx_cursor_size(HANDLE(f.nfa), HANDLE(f.tables), OUT(&out.size)));
  SPOIL_EACH(f.tables, slx_cursor_create(HANDLE(f.nfa), HANDLE(f.tables), SLX_ASCENDING, 0, 8,
                                         OUT(memory), SIZE, OUT(&out.cursor)));
  SPOIL_EACH(cursor, slx_cursor_next(HANDLE(cursor), OUT(&out.word), OUT(&out.length)));
  SPOIL_EACH(f.nfa, slx_cursor_fill_symbols(HANDLE(cursor), 1, OUT(word), LENGTH, OUT(&out.batch)));
  SPOIL_EACH(f.tables, slx_cursor_fill_text(HANDLE(cursor), SLX_UTF8, '\n', 1, BYTES_OUT(text), 16,
                                            OUT(&out.batch)));
  // The twelve words that were given are all that the cursor has passed.
  CHECK(next_is(cursor, "bbaa"));
  // These words are only read, but they too must lie outside the cursor.
  SPOIL_EACH(cursor, slx_cursor_seek(HANDLE(cursor), SLX_INCLUSIVE, OUT(word), LENGTH));
  SPOIL_EACH(cursor, slx_cursor_stop_at(HANDLE(cursor), SLX_INCLUSIVE, OUT(word), LENGTH));
}

static void prefix_calls(void) {
  fixture f = new_fixture();
  slx_prefix *prefix = new_prefix(f, 8);
  void *memory = uninitialised(SIZE);
  uint32_t *word = word_of("aaaa");

  SPOIL_EACH(f.nfa, slx_prefix_size(HANDLE(f.nfa), OUT(&out.size)));
  SPOIL_EACH(f.tables, slx_prefix_create(HANDLE(f.nfa), HANDLE(f.tables), 0, 8, OUT(memory), SIZE,
                                         OUT(&out.prefix)));
  SPOIL_EACH(NULL, slx_prefix_push(HANDLE(prefix), 'a'));
  SPOIL_EACH(NULL, slx_prefix_clear(HANDLE(prefix)));
  SPOIL_EACH(prefix, slx_prefix_status(HANDLE(prefix), OUT(word)));
  SPOIL_EACH(f.nfa, slx_prefix_next_symbols(HANDLE(prefix), OUT(word), 2, OUT(&out.size)));
  SPOIL_EACH(f.tables, slx_prefix_forced(HANDLE(prefix), OUT(word), LENGTH, OUT(&out.length)));
  SPOIL_EACH(prefix, slx_prefix_first_completion(HANDLE(prefix), OUT(word), 4, OUT(&out.length)));
  SPOIL_EACH(prefix, slx_prefix_completion_after(HANDLE(prefix), OUT(word), 4, IN(&out.length)));
  SPOIL_EACH(prefix, slx_prefix_seek(HANDLE(prefix), BYTES_OUT("ab"), 2, BYTES_OUT(word), 3,
                                     OUT(&out.size)));
  UNCHANGED(SLX_BAD_HANDLE, slx_cursor_next((slx_cursor *)prefix, &out.word, &out.length));
}

static void index_calls(void) {
  fixture f = new_fixture();
  const slx_index *index = new_index(f, 0, LENGTH);
  void *memory = watched(SIZE);
  uint32_t *word = word_of("aaaa"), *number = watched(sizeof *number);
  uint64_t seed = 1;

  SPOIL_EACH(f.nfa, slx_index_size(HANDLE(f.nfa), HANDLE(f.tables), 0, LENGTH, OUT(&out.size)));
  SPOIL_EACH(f.tables, slx_index_create(HANDLE(f.nfa), HANDLE(f.tables), 0, LENGTH, OUT(memory),
                                        SIZE, OUT(&out.index)));
  SPOIL_EACH(index, slx_index_used_size(HANDLE(index), OUT(&out.size)));
  SPOIL_EACH(index, slx_index_needs(HANDLE(index), OUT(&out.limbs), OUT(&out.length)));
  SPOIL_EACH(index, slx_count(HANDLE(index), 0, LENGTH, OUT(number), 1));
  SPOIL_EACH(index, slx_count64(HANDLE(index), 0, LENGTH, OUT(&out.number)));
  SPOIL_EACH(index, slx_shard(HANDLE(index), 1, 2, OUT(number), 1));
  SPOIL_EACH(word, slx_count_below(HANDLE(index), IN(word), LENGTH, OUT(number), 1));
  SPOIL_EACH(word, slx_rank(HANDLE(index), IN(word), LENGTH, OUT(number), 1));
  SPOIL_EACH(word, slx_rank64(HANDLE(index), IN(word), LENGTH, OUT(&out.number)));
  SPOIL_EACH(index, slx_unrank(HANDLE(index), OUT(number), 1, OUT(word), LENGTH, OUT(&out.length)));
  SPOIL_EACH(index, slx_unrank64(HANDLE(index), 3, OUT(word), LENGTH, OUT(&out.length)));
  SPOIL_EACH(index, slx_sample(HANDLE(index), next_random, &seed, OUT(word), LENGTH,
                               OUT(&out.length), OUT(number), 1));
  UNCHANGED(SLX_NULL_POINTER, slx_sample(index, NULL, NULL, word, LENGTH, &out.length, number, 1));
}

static slx_status owning_result(slx_status status) {
  if (status == SLX_OK) owned(out.language);
  return status;
}

static void hosted_calls(void) {
  slx_language *left = new_language("a+"), *right = new_language("aa");
  char *source = strcpy(watched(16), "0 1 a\n1\n"), *text = watched(16);
  uint32_t *word = word_of("aaaa");

  SPOIL_EACH(source, owning_result(slx_language_from_pattern(BYTES_IN(source), 8, NULL,
                                                             OUT(&out.language), NULL)));
  SPOIL_EACH(source, owning_result(slx_language_from_file_bytes(BYTES_IN(source), 8, NULL,
                                                                OUT(&out.language), NULL)));
  SPOIL_EACH(source, owning_result(slx_language_from_test(BYTES_IN(source), 8, HANDLE(left), NULL,
                                                          OUT(&out.language), NULL)));
  SPOIL_EACH(left, owning_result(slx_language_intersection(HANDLE(left), HANDLE(right), NULL,
                                                           OUT(&out.language), NULL)));
  SPOIL_EACH(right, owning_result(slx_language_difference(HANDLE(left), HANDLE(right), NULL,
                                                          OUT(&out.language), NULL)));
  SPOIL_EACH(right, owning_result(slx_language_union(HANDLE(left), HANDLE(right), NULL,
                                                     OUT(&out.language), NULL)));
  SPOIL_EACH(right, owning_result(slx_language_concatenation(HANDLE(left), HANDLE(right), NULL,
                                                             OUT(&out.language), NULL)));
  const char *words[] = {source};
  SPOIL_EACH(words, owning_result(slx_language_from_words(IN(words), NULL, 1, NULL,
                                                          OUT(&out.language), NULL)));
  const slx_language *lists[] = {left};
  SPOIL_EACH(lists, owning_result(slx_language_from_masks(BYTES_IN("?w1"), 3, IN(lists), 1, NULL,
                                                          OUT(&out.language), NULL)));
  SPOIL_EACH(left, owning_result(slx_language_starting_with(HANDLE(left), BYTES_IN("a"), 1, NULL,
                                                            OUT(&out.language), NULL)));
  SPOIL_EACH(source, slx_language_seek(HANDLE(left), BYTES_IN(source), 1, BYTES_OUT(text), 16,
                                       OUT(&out.size)));
  SPOIL_EACH(NULL, slx_language_contains(HANDLE(left), BYTES_IN("a"), 1));
  SPOIL_EACH(source, slx_language_parse(HANDLE(left), BYTES_IN(source), LENGTH, OUT(word), LENGTH,
                                        OUT(&out.length)));
  SPOIL_EACH(word, slx_language_format(HANDLE(left), IN(word), LENGTH, BYTES_OUT(text), 16,
                                       OUT(&out.size)));

  slx_language_info info;
  SPOIL_EACH(left, slx_language_describe(HANDLE(left), OUT(&info)));
}

static slx_status owning_words(slx_status status) {
  if (status == SLX_OK) owned_words(out.words);
  return status;
}

static void words_calls(void) {
  slx_language *language = new_language("[a-z]");
  uint64_t seed = 1;
  slx_selection all = {0};

  SPOIL_EACH(language,
             owning_words(slx_words_sample(HANDLE(language), NULL, 0, 1, OUT(&out.words))));
  SPOIL_EACH(language, owning_words(slx_words_sample_with(HANDLE(language), NULL, 0, next_random,
                                                          &seed, OUT(&out.words))));
  SPOIL_EACH(language, owning_words(slx_words_create(HANDLE(language), NULL, OUT(&out.words))));
  UNCHANGED(SLX_MISALIGNED, slx_words_create(language, (void *)((char *)&all + 1), &out.words));

  slx_words *words = out.words;
  SPOIL_EACH(words, slx_words_next(HANDLE(words), OUT(&out.text), OUT(&out.size)));
  SPOIL_EACH(words, slx_words_next_batch(HANDLE(words), ',', 1, OUT(&out.text), OUT(&out.batch)));
  SPOIL_EACH(words, slx_words_count(HANDLE(words), OUT(&out.text)));
  SPOIL_EACH(words, slx_words_text_size(HANDLE(words), OUT(&out.text)));
  uint32_t is_exact;
  const void *compiled;
  SPOIL_EACH(words, slx_words_approximate_count(HANDLE(words), 1, OUT(&out.text), OUT(&is_exact)));
  SPOIL_EACH(words, slx_words_compile(HANDLE(words), 0, SIZE_MAX, OUT(&compiled), OUT(&out.size)));
  SPOIL_EACH(words, slx_words_rank(HANDLE(words), BYTES_IN("a"), 1, OUT(&out.text)));
  SPOIL_EACH(words, slx_words_unrank(HANDLE(words), BYTES_IN("1"), OUT(&out.text), OUT(&out.size)));
  UNCHANGED(SLX_BAD_HANDLE, slx_words_next((slx_words *)language, &out.text, &out.size));
  // The eight words that were given are all that the listing has passed.
  OK(slx_words_next(words, &out.text, &out.size));
  CHECK(*out.text == 'i');
}

static slx_status owning_completion(slx_status status) {
  if (status == SLX_OK) owned_completion(out.completion);
  return status;
}

static void completion_calls(void) {
  slx_language *language = new_language("a+");
  slx_text_status status;
  const slx_range *ranges;

  SPOIL_EACH(language, owning_completion(slx_language_complete(HANDLE(language), BYTES_IN("a"), 1,
                                                               NULL, OUT(&out.completion))));
  slx_completion *typed = out.completion;
  SPOIL_EACH(NULL, slx_completion_push(HANDLE(typed), BYTES_IN("a"), 1));
  SPOIL_EACH(typed, slx_completion_status(HANDLE(typed), OUT(&status)));
  SPOIL_EACH(typed, slx_completion_text(HANDLE(typed), OUT(&out.text), OUT(&out.size)));
  SPOIL_EACH(typed, slx_completion_forced(HANDLE(typed), OUT(&out.text), OUT(&out.size)));
  SPOIL_EACH(typed, slx_completion_repair(HANDLE(typed), BYTES_IN("a"), 1, OUT(&out.text),
                                          OUT(&out.size)));
  SPOIL_EACH(typed, slx_completion_next_symbols(HANDLE(typed), OUT(&ranges), OUT(&out.size)));
}

static void a_handle_of_another_type_is_refused(void) {
  fixture f = new_fixture();
  UNCHANGED(SLX_BAD_HANDLE, slx_scratch_size((const slx_nfa *)f.tables, &out.size));
  UNCHANGED(SLX_BAD_HANDLE, slx_cursor_size(f.nfa, (const slx_tables *)f.nfa, &out.size));
  UNCHANGED(SLX_BAD_HANDLE, slx_count64((const slx_index *)f.tables, 0, 1, &out.number));
}

static void buffers_may_touch_but_not_overlap(void) {
  fixture f = new_fixture();
  uint32_t *word = uninitialised(LENGTH * sizeof *word + f.scratch_size);
  OK(slx_min_word(f.nfa, f.tables, word, LENGTH, word + LENGTH, f.scratch_size));
  EXPECT(SLX_OVERLAP,
         slx_next_word(f.nfa, f.tables, word, LENGTH, word + LENGTH - 1, f.scratch_size));
  CHECK(spells(word, LENGTH, "aaaa"));
}

int main(void) {
  RUN(automaton_calls);
  RUN(tables_calls);
  RUN(steps);
  RUN(cursor_calls);
  RUN(prefix_calls);
  RUN(index_calls);
  RUN(hosted_calls);
  RUN(words_calls);
  RUN(completion_calls);
  RUN(a_handle_of_another_type_is_refused);
  RUN(buffers_may_touch_but_not_overlap);
  return exit_status();
}
