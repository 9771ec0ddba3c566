/*
 * A dictionary as a minimal word graph, with four bytes for each edge: its letter, whether a word
 * ends after it, whether it is the last edge of its node, and the first edge of its target.
 */
#include "word_graph.h"

#include "job.h"

enum { ENDS_WORD = 1 << 8, IS_LAST = 1 << 9, TARGET_SHIFT = 10 };

/* Edge 0 is the node with no way on. */
static uint32_t node;

static uint32_t follow(uint32_t from, char letter) {
  for (const uint32_t *edge = edges + from;; edge++) {
    if ((uint8_t)*edge == (uint8_t)letter) return *edge;
    if (*edge & IS_LAST) return 0;
  }
}

void job_open(void) {}

void job_clear(void) { node = ROOT; }

uint32_t job_key(char letter) {
  node = follow(node, letter) >> TARGET_SHIFT;
  uint32_t letters = 0;
  for (const uint32_t *edge = edges + node;; edge++) {
    unsigned place = (uint8_t)*edge - (unsigned)'a';
    if (place < 26) letters |= 1u << place;
    if (*edge & IS_LAST) return letters;
  }
}

int job_contains(const char *word, size_t length) {
  uint32_t edge = (uint32_t)ROOT << TARGET_SHIFT;
  for (size_t i = 0; i < length; i++) edge = follow(edge >> TARGET_SHIFT, word[i]);
  return (edge & ENDS_WORD) != 0;
}
