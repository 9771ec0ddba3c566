// Prints the words of a pattern up to a length, many to a call: batches PATTERN MAX_LENGTH

#include <shortlex.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void fail(const char *message) {
  fprintf(stderr, "%s\n", message);
  exit(EXIT_FAILURE);
}

int main(int argc, char **argv) {
  if (argc != 3) fail("usage: batches PATTERN MAX_LENGTH");
  char *end;
  slx_selection selection = {.flags = SLX_HAS_MAX_LENGTH, .max_length = strtoul(argv[2], &end, 10)};
  if (end == argv[2] || *end) fail("MAX_LENGTH is not a number");

  slx_language *language;
  slx_words *words;
  if (slx_language_from_pattern(argv[1], strlen(argv[1]), NULL, &language, NULL) ||
      slx_words_create(language, &selection, &words))
    fail(slx_last_message());

  const char *text;
  slx_batch batch;
  slx_status status;
  while ((status = slx_words_next_batch(words, '\n', SIZE_MAX, &text, &batch)) == SLX_OK)
    if (fwrite(text, 1, batch.length, stdout) != batch.length) fail("cannot write");
  if (status != SLX_END) fail(slx_last_message());
  if (fflush(stdout) != 0) fail("cannot write");

  slx_words_free(words);
  slx_language_free(language);
}
