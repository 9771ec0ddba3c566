/* A recovery phrase as wallets do it: a table of pointers, a scan for a key, and a binary search. */
#include "job.h"
#include "pointers.h"

static char text[8];
static size_t typed;
char job_rest[8];
size_t job_rest_length;

/* Orders the first `length` letters of `word` against `key`. */
static int compare(const char *word, const char *key, size_t length) {
  for (size_t i = 0; i < length; i++)
    if (word[i] != key[i]) return word[i] - key[i];
  return 0;
}

static size_t copy(char *to, const char *from) {
  size_t length = 0;
  for (; from[length]; length++) to[length] = from[length];
  return length;
}

void job_open(void) {}

void job_clear(void) { typed = 0; }

uint32_t job_key(char letter) {
  uint32_t letters = 0, matches = 0;
  const char *rest = "";
  text[typed++] = letter;
  for (size_t i = 0; i < COUNT; i++) {
    if (compare(words[i], text, typed) != 0) continue;
    rest = words[i] + typed;
    matches++;
    if (*rest) letters |= 1u << (*rest - 'a');
  }
  job_rest_length = matches == 1 ? copy(job_rest, rest) : 0;
  return letters;
}

uint32_t job_rank(const char *word, size_t length) {
  for (size_t low = 0, high = COUNT; low < high;) {
    size_t middle = (low + high) / 2;
    int order = compare(words[middle], word, length);
    if (order == 0 && words[middle][length] == '\0') return middle;
    if (order < 0)
      low = middle + 1;
    else
      high = middle;
  }
  return UINT32_MAX;
}

size_t job_unrank(uint32_t rank, char *word) { return copy(word, words[rank]); }
