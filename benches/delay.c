/*
 * Makes one kind of call on an automaton built to be bad, for delay.py to count instructions.
 *
 * usage: delay FAMILY SIZE LENGTH CALL
 */
#include <shortlex.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <valgrind/callgrind.h>

enum { CALLS = 100, BATCH_WORDS = 16 };

/* Counts one call, and ends the program unless it succeeds. */
#define COUNTED(call)                                           \
  do {                                                          \
    CALLGRIND_ZERO_STATS;                                       \
    slx_status counted = (call);                                \
    CALLGRIND_DUMP_STATS_AT("counted");                         \
    require(counted);                                           \
  } while (0)

static void require(slx_status status) {
  if (status == SLX_OK) return;
  fprintf(stderr, "delay: %s\n", slx_status_text(status));
  exit(1);
}

static slx_transition transitions[1 << 20];
static const uint32_t zero = 0, both[] = {0, 1};
static slx_nfa_spec spec = {2, transitions, 0, &zero, 1, both, 2};
/* The greatest symbol that leads on. */
static uint32_t top = 1;

static void add(uint32_t source, uint32_t symbol, uint32_t target) {
  transitions[spec.transition_count++] = (slx_transition){source, symbol, symbol, target};
}

static void describe(const char *family, uint32_t size) {
  if (!strcmp(family, "carry")) {
    /* Deterministic, and every position is a fork. */
    for (uint32_t i = 0; i < 4; i++) add(i / 2, i % 2, i % 2);
  } else if (!strcmp(family, "dense")) {
    /* `size` transitions, and all states active at once. */
    while (2 * spec.states * spec.states < size) spec.states++;
    for (uint32_t i = 0; i < size; i++) add(i / 2 / spec.states, i % 2, i / 2 % spec.states);
    /* Idle states, so that no size takes the step's shortcut for 64 or fewer. */
    spec.states += 64;
  } else if (!strcmp(family, "chain")) {
    /* `size` states, sparse: the worst case for `comp` beside the rest. */
    spec.states = size;
    for (uint32_t i = 0; i < 2 * size; i++) add(i / 2, i % 2, (i * 7 / 2 + i % 2) % size);
  } else {
    /* `size` symbols, and all but the two ends lead to a dead state. */
    spec.states = 3;
    top = size - 1;
    for (uint32_t i = 0; i < size; i++) add(0, i, i % top ? 2 : 0);
    add(0, 0, 1);
  }
}

int main(int argc, char **argv) {
  if (argc != 5) return 2;
  const char *call = argv[4];
  size_t length = strtoul(argv[3], NULL, 10), size;
  describe(argv[1], (uint32_t)strtoul(argv[2], NULL, 10));

  const slx_nfa *nfa;
  const slx_tables *tables;
  slx_layout layout = strstr(call, "full") ? SLX_FULL : SLX_LEAN;
  require(slx_nfa_size(spec.states, spec.transition_count, &size));
  require(slx_nfa_create(&spec, malloc(size), size, &nfa));
  require(slx_tables_size(nfa, layout, length, &size));
  if (strstr(call, "preprocess")) {
    COUNTED(slx_preprocess(nfa, layout, length, malloc(size), size, &tables));
    return 0;
  }
  require(slx_preprocess(nfa, layout, length, malloc(size), size, &tables));

  /* A few words before a carry through every position. */
  int is_step = strstr(call, "step") != NULL;
  uint32_t *word = malloc(length * sizeof *word);
  for (size_t i = 0; i < length; i++) word[i] = i == 0 || i + (is_step ? 1 : 6) >= length ? 0 : top;

  if (is_step) {
    size = SLX_SCRATCH_SIZE(spec.states);
    void *scratch = malloc(size);
    for (int i = 0; i < 3; i++) COUNTED(slx_next_word(nfa, tables, word, length, scratch, size));
    return 0;
  }

  slx_cursor *cursor;
  slx_batch batch;
  const uint32_t *next;
  require(slx_cursor_size(nfa, tables, &size));
  size += strstr(call, "small") ? 4096 : strstr(call, "large") ? SLX_CURSOR_CACHE_SIZE : 0;
  require(slx_cursor_create(nfa, tables, SLX_ASCENDING, length, length, malloc(size), size, &cursor));
  uint32_t *symbols = malloc(BATCH_WORDS * length * sizeof *symbols);
  for (int i = 0; i < CALLS; i++) {
    /* The first call starts from nothing. */
    if (i == 1) require(slx_cursor_seek(cursor, SLX_INCLUSIVE, word, length));
    if (strstr(call, "batch"))
      COUNTED(slx_cursor_fill_symbols(cursor, BATCH_WORDS, symbols, BATCH_WORDS * length, &batch));
    else
      COUNTED(slx_cursor_next(cursor, &next, &size));
  }
  return 0;
}
