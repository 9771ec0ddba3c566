// On seeded random automata, every way of listing agrees with brute force.

#include <stdio.h>
#include <string.h>

#include "support/fixture.h"

enum {
  AUTOMATA = 40,
  LETTERS = 3,
  MAX_LENGTH = 4,
  WORDS = 1 + 3 + 9 + 27 + 81,
  MAX_STATES = 70,
  MAX_TRANSITIONS = 4 * MAX_STATES,
};

typedef struct word {
  uint32_t symbols[MAX_LENGTH];
  size_t length;
} word;

// Every word over the letters in radix order, and which of them the automaton accepts.
static struct model {
  word words[WORDS];
  bool accepts[WORDS];
  uint32_t least_letter;
} model;

static uint64_t seed;

static uint32_t below(uint32_t bound) { return next_random(&seed) % bound; }

static bool simulate(const slx_nfa_spec *spec, const word *input) {
  bool active[MAX_LENGTH + 1][MAX_STATES] = {{false}};
  for (size_t i = 0; i < spec->initial_count; i++) active[0][spec->initial[i]] = true;
  for (size_t at = 0; at < input->length; at++) {
    for (size_t i = 0; i < spec->transition_count; i++) {
      slx_transition t = spec->transitions[i];
      bool reads = t.low <= input->symbols[at] && input->symbols[at] <= t.high;
      if (reads && active[at][t.source]) active[at + 1][t.target] = true;
    }
  }
  for (size_t i = 0; i < spec->final_count; i++) {
    if (active[input->length][spec->finals[i]]) return true;
  }
  return false;
}

static void fill_model(const slx_nfa_spec *spec) {
  // In radix order, the words are a ternary tree laid out as a heap.
  for (size_t i = 1; i < WORDS; i++) {
    word *child = &model.words[i];
    *child = model.words[(i - 1) / LETTERS];
    child->symbols[child->length++] = model.least_letter + (uint32_t)((i - 1) % LETTERS);
  }
  for (size_t i = 0; i < WORDS; i++) model.accepts[i] = simulate(spec, &model.words[i]);
}

static const slx_nfa *random_automaton(void) {
  const uint32_t state_counts[] = {1, 2, 3, 5, 8, 32, 33, 64, 65, MAX_STATES};
  const uint32_t least_letters[] = {0, 'a', 'a', UINT32_MAX - (LETTERS - 1)};
  uint32_t states = state_counts[below(COUNT(state_counts))], initial[3], finals[MAX_STATES];
  slx_transition transitions[MAX_TRANSITIONS];
  slx_nfa_spec spec = {states, transitions, .initial = initial, .finals = finals};
  spec.transition_count = states + below(3 * states);
  spec.initial_count = 1 + below(COUNT(initial));
  spec.final_count = 1 + below(1 + states / 4);
  model.least_letter = least_letters[below(COUNT(least_letters))];

  for (size_t i = 0; i < spec.transition_count; i++) {
    uint32_t low = below(LETTERS);
    transitions[i].source = below(states);
    transitions[i].low = model.least_letter + low;
    transitions[i].high = transitions[i].low + below(LETTERS - low);
    transitions[i].target = below(states);
  }
  for (size_t i = 0; i < spec.initial_count; i++) initial[i] = below(states);
  for (size_t i = 0; i < spec.final_count; i++) finals[i] = below(states);
  fill_model(&spec);
  return new_nfa(&spec);
}

// Places are indexes into the model. One outside it means that there is no word.
static bool is_word(int place) { return 0 <= place && place < WORDS; }

static int before_start(slx_order order) { return order == SLX_ASCENDING ? -1 : WORDS; }

static int successor(int place, slx_order order) {
  do place += order == SLX_ASCENDING ? 1 : -1;
  while (is_word(place) && !model.accepts[place]);
  return place;
}

static bool is_at(int place, const uint32_t *symbols, size_t length) {
  return is_word(place) && model.words[place].length == length &&
         memcmp(model.words[place].symbols, symbols, length * sizeof *symbols) == 0;
}

static bool has_length(int place, size_t length) {
  return is_word(place) && model.words[place].length == length;
}

static void check_steps_of_one_length(fixture f, slx_order order) {
  for (int place = 0; place < WORDS; place++) {
    word w = model.words[place];
    int next = successor(place, order);
    EXPECT(model.accepts[place] ? SLX_OK : SLX_NOT_IN_LANGUAGE,
           slx_accepts(f.nfa, w.symbols, w.length, f.scratch, f.scratch_size));
    EXPECT(
        has_length(next, w.length) ? SLX_OK : SLX_END,
        STEP((order == SLX_ASCENDING ? slx_next_word : slx_previous_word), f, w.symbols, w.length));
    CHECK(is_at(has_length(next, w.length) ? next : place, w.symbols, w.length));
  }
  for (size_t length = 0; length <= MAX_LENGTH; length++) {
    uint32_t *symbols = uninitialised(length * sizeof *symbols);
    int first = successor(before_start(order), order);
    while (is_word(first) && !has_length(first, length)) first = successor(first, order);
    EXPECT(is_word(first) ? SLX_OK : SLX_END,
           STEP((order == SLX_ASCENDING ? slx_min_word : slx_max_word), f, symbols, length));
    CHECK(!is_word(first) || is_at(first, symbols, length));
  }
}

static void check_steps_across_lengths(fixture f, slx_order order) {
  uint32_t *symbols = uninitialised(MAX_LENGTH * sizeof *symbols);
  bool ascends = order == SLX_ASCENDING;
  size_t length;
  slx_status status = ascends ? STEP(slx_first_word, f, 0, symbols, MAX_LENGTH, &length)
                              : STEP(slx_last_word, f, MAX_LENGTH, symbols, MAX_LENGTH, &length);
  for (int place = before_start(order); is_word(place = successor(place, order));) {
    OK(status);
    CHECK(is_at(place, symbols, length));
    status = STEP((ascends ? slx_word_after : slx_word_before), f, symbols, MAX_LENGTH, &length);
  }
  CHECK(status == SLX_END || (ascends && status == SLX_TABLES_TOO_SHORT));
}

static slx_cursor *random_cursor(fixture f, slx_order order) {
  return new_cursor(f, order, MAX_LENGTH, below(2) ? 0 : below(1 << 16));
}

static void check_cursor(fixture f, slx_order order) {
  slx_cursor *cursor = random_cursor(f, order);
  for (int pass = 0, place = before_start(order); pass < 3; pass++) {
    while (is_word(place = successor(place, order))) {
      OK(slx_cursor_next(cursor, &out.word, &out.length));
      CHECK(is_at(place, out.word, out.length));
    }
    EXPECT(SLX_END, slx_cursor_next(cursor, &out.word, &out.length));
    place = (int)below(WORDS);
    OK(slx_cursor_seek(cursor, SLX_EXCLUSIVE, model.words[place].symbols,
                       model.words[place].length));
  }
}

static void check_symbol_batches(fixture f, slx_order order) {
  slx_cursor *cursor = random_cursor(f, order);
  int place = successor(before_start(order), order);
  while (is_word(place)) {
    size_t capacity = MAX_LENGTH + below(200), max_words = 1 + below(60);
    uint32_t *symbols = uninitialised(capacity * sizeof *symbols);
    OK(slx_cursor_fill_symbols(cursor, max_words, symbols, capacity, &out.batch));
    CHECK(1 <= out.batch.words && out.batch.words <= max_words);
    size_t length = out.batch.length / out.batch.words;
    for (size_t i = 0; i < out.batch.words; i++, place = successor(place, order)) {
      CHECK(is_at(place, symbols + i * length, length));
    }
  }
  EXPECT(SLX_END, slx_cursor_fill_symbols(cursor, 1, NULL, 0, &out.batch));
}

static void check_text_batches(fixture f, slx_order order) {
  slx_cursor *cursor = random_cursor(f, order);
  if (model.least_letter > 'a') {
    EXPECT(SLX_UNENCODABLE, slx_cursor_fill_text(cursor, SLX_UTF8, ',', 1, NULL, 0, &out.batch));
    return;
  }
  int place = successor(before_start(order), order);
  while (is_word(place)) {
    size_t capacity = MAX_LENGTH + 1 + below(400);
    slx_encoding encoding = below(2) ? SLX_UTF8 : SLX_BYTES;
    char *text = uninitialised(capacity), *next = text;
    OK(slx_cursor_fill_text(cursor, encoding, ',', SIZE_MAX, text, capacity, &out.batch));
    CHECK(out.batch.words > 0);
    for (size_t i = 0; i < out.batch.words; i++, place = successor(place, order)) {
      CHECK(is_word(place));
      const word *expected = &model.words[place];
      for (size_t at = 0; at < expected->length; at++)
        CHECK(*next++ == (char)expected->symbols[at]);
      CHECK(*next++ == ',');
    }
    CHECK(next == text + out.batch.length);
  }
  EXPECT(SLX_END, slx_cursor_fill_text(cursor, SLX_UTF8, ',', 1, NULL, 0, &out.batch));
}

static void check_index(fixture f) {
  const slx_index *index = new_index(f, 0, MAX_LENGTH);
  uint32_t *symbols = uninitialised(MAX_LENGTH * sizeof *symbols), rank = 0, number;
  for (int place = 0; place < WORDS; rank += model.accepts[place++]) {
    const word *w = &model.words[place];
    OK(slx_count_below(index, w->symbols, w->length, &number, 1));
    CHECK(number == rank);
    EXPECT(model.accepts[place] ? SLX_OK : SLX_NOT_IN_LANGUAGE,
           slx_rank64(index, w->symbols, w->length, &out.number));
    if (!model.accepts[place]) continue;
    CHECK(out.number == rank);
    OK(slx_unrank(index, &number, 1, symbols, MAX_LENGTH, &out.length));
    CHECK(is_at(place, symbols, out.length));
  }
  OK(slx_count64(index, 0, MAX_LENGTH, &out.number));
  CHECK(out.number == rank);
  EXPECT(SLX_OUT_OF_RANGE, slx_unrank64(index, rank, symbols, MAX_LENGTH, &out.length));
}

static void all_agree_with_brute_force(void) {
  const slx_nfa *nfa = random_automaton();
  for (slx_layout layout = SLX_LEAN; layout <= SLX_FULL; layout++) {
    fixture f = with_tables(nfa, layout, MAX_LENGTH);
    check_index(f);
    for (slx_order order = SLX_ASCENDING; order <= SLX_DESCENDING; order++) {
      check_steps_of_one_length(f, order);
      check_steps_across_lengths(f, order);
      check_cursor(f, order);
      check_symbol_batches(f, order);
      check_text_batches(f, order);
    }
  }
}

int main(void) {
  for (unsigned automaton = 0; automaton < AUTOMATA; automaton++) {
    char name[32];
    snprintf(name, sizeof name, "seed_%u", automaton);
    seed = automaton;
    run(name, all_agree_with_brute_force);
  }
  return exit_status();
}
