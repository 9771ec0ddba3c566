/* A recovery phrase in five bytes a word: eight letters of five bits, with 0 after the last one. */
#include "five_bits.h"

#include "job.h"

static uint64_t text;
static unsigned unused_bits;
char job_rest[8];
size_t job_rest_length;

static uint64_t word_at(size_t rank) {
  const uint8_t *bytes = words + 5 * rank;
  uint32_t low = bytes[0] | bytes[1] << 8 | bytes[2] << 16 | (uint32_t)bytes[3] << 24;
  return (uint64_t)bytes[4] << 32 | low;
}

/* The rank of the first word from `low` on that is not below `key`. */
static size_t search(uint64_t key, size_t low, size_t high) {
  while (low < high) {
    size_t middle = (low + high) / 2;
    if (word_at(middle) < key)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

static size_t spell(uint64_t word, unsigned bits, char *letters) {
  size_t length = 0;
  while (bits > 0 && (word >> (bits -= 5) & 31)) letters[length++] = (char)('`' + (word >> bits & 31));
  return length;
}

void job_open(void) {}

void job_clear(void) { text = 0, unused_bits = 40; }

uint32_t job_key(char letter) {
  text |= (uint64_t)(letter & 31) << (unused_bits -= 5);
  size_t first = search(text, 0, COUNT);
  size_t end = search(text + ((uint64_t)1 << unused_bits), first, COUNT);
  uint32_t letters = 0;
  for (size_t i = first; i < end && unused_bits > 0; i++)
    letters |= 1u << (word_at(i) >> (unused_bits - 5) & 31);
  job_rest_length = end - first == 1 ? spell(word_at(first), unused_bits, job_rest) : 0;
  return letters >> 1;
}

uint32_t job_rank(const char *word, size_t length) {
  uint64_t key = 0;
  for (size_t i = 0; i < 8; i++) key = key << 5 | (i < length ? word[i] & 31 : 0);
  size_t rank = search(key, 0, COUNT);
  return length <= 8 && rank < COUNT && word_at(rank) == key ? rank : UINT32_MAX;
}

size_t job_unrank(uint32_t rank, char *word) { return spell(word_at(rank), 40, word); }
