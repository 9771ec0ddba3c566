// Times one call of each kind from C. table.py describes the arguments and the output.

#define _POSIX_C_SOURCE 200809L
#include <shortlex.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { TURN_NANOSECONDS = 10000000, TURNS = 5 };

static slx_language *language, *other;
static slx_words *words, *samples;
static char *word, *rank, *next;
static const char *text;
static size_t word_size, size;

static slx_status membership(void) { return slx_language_contains(language, word, word_size); }

static slx_status complete(void) {
  slx_completion *completion = NULL;
  slx_language_complete(language, "", 0, NULL, &completion);
  slx_status status = slx_completion_push(completion, word, word_size);
  slx_completion_free(completion);
  return status;
}

static slx_status seek(void) {
  return slx_language_seek(language, word, word_size, next, word_size + 5, &size);
}

static slx_status rank_word(void) { return slx_words_rank(words, word, word_size, &text); }
static slx_status unrank(void) { return slx_words_unrank(words, rank, &text, &size); }
static slx_status sample(void) { return slx_words_next(samples, &text, &size); }

static slx_status first_word(void) {
  slx_words *listing = NULL;
  slx_words_create(language, NULL, &listing);
  slx_status status = slx_words_next(listing, &text, &size);
  slx_words_free(listing);
  return status;
}

static slx_status intersection(void) {
  slx_language *both = NULL;
  slx_status status = slx_language_intersection(language, other, NULL, &both, NULL);
  slx_language_free(both);
  return status;
}

static void check(slx_status status) {
  if (status == SLX_OK) return;
  fprintf(stderr, "%s\n", slx_last_message());
  exit(EXIT_FAILURE);
}

static double nanoseconds(slx_status (*call)(void), size_t runs) {
  struct timespec start, end;
  clock_gettime(CLOCK_MONOTONIC, &start);
  while (runs-- > 0) check(call());
  clock_gettime(CLOCK_MONOTONIC, &end);
  return (double)(end.tv_sec - start.tv_sec) * 1e9 + (double)(end.tv_nsec - start.tv_nsec);
}

static void report(const char *name, slx_status (*call)(void)) {
  size_t runs = 1;
  double best = 1e18;
  // A single slow run may be work that is done only once.
  while (nanoseconds(call, runs) < TURN_NANOSECONDS || nanoseconds(call, runs) < TURN_NANOSECONDS)
    runs *= 2;
  for (int turn = 0; turn < TURNS; turn++) {
    double time = nanoseconds(call, runs) / (double)runs;
    if (time < best) best = time;
  }
  printf("%s\t%f\n", name, best);
}

static char *content_of(const char *path) {
  FILE *file = fopen(path, "r");
  char *content = NULL;
  size_t capacity;
  if (!file || getdelim(&content, &capacity, 0, file) < 0) exit(EXIT_FAILURE);
  fclose(file);
  return content;
}

int main(int argc, char **argv) {
  if (argc != 4) return EXIT_FAILURE;
  const slx_read_options as_list = {.format = SLX_FORMAT_WORDS};
  const char *source = content_of(argv[2]), *filter = "[a-m].*";
  word = content_of(argv[3]);
  word_size = strlen(word);
  next = malloc(word_size + 5);
  check(strcmp(argv[1], "words") == 0
            ? slx_language_from_file_bytes(source, strlen(source), &as_list, &language, NULL)
            : slx_language_from_pattern(source, strlen(source), NULL, &language, NULL));
  check(slx_language_from_pattern(filter, strlen(filter), NULL, &other, NULL));
  check(slx_words_create(language, NULL, &words));

  report("membership", membership);
  report("complete, push", complete);
  report("seek", seek);
  if (rank_word() == SLX_OK) {
    rank = strdup(text);
    report("rank", rank_word);
    report("unrank", unrank);
  }
  slx_words_free(words);
  if (slx_words_sample(language, NULL, 0, 1, &samples) == SLX_OK) report("one sample", sample);
  report("first word", first_word);
  report("intersection", intersection);
}
