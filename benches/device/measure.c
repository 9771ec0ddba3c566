/*
 * Times the functions of a job on each of `samples`, and prints the ticks that each took in all. It
 * also prints a digest of their answers, so that two ways to do a job can be seen to agree.
 */
#include "board.h"
#include "job.h"
#include "samples.h"

static uint32_t digest;

/* Reading the clock twice takes some ticks too, and TIME(idle, ...) measures those. */
#define TIME(name, call)                                  \
  do {                                                    \
    uint32_t start = board_ticks(), answer = (call);      \
    name##_ticks += BOARD_TICKS_SINCE(start);             \
    digest = digest * 31 + answer;                        \
  } while (0)

int main(void) {
  uint32_t idle_ticks = 0, key_ticks = 0, byte_ticks = 0, contains_ticks = 0, rank_ticks = 0,
           unrank_ticks = 0;
  job_open();
  for (size_t i = 0; i < sizeof samples / sizeof *samples; i++) {
    const char *word = samples[i];
    size_t length = 0;
    while (word[length]) length++;
    TIME(idle, 0);
#ifdef KEY
    job_clear();
    for (size_t at = 0; at < length; at++) TIME(key, job_key(word[at]));
#endif
#ifdef BYTE
    job_clear();
    for (size_t at = 0; at < length; at++) TIME(byte, job_byte(word[at]));
#endif
#ifdef CONTAINS
    TIME(contains, job_contains(word, length));
#endif
#ifdef RANK
    uint32_t rank;
    char again[32];
    TIME(rank, rank = job_rank(word, length));
    TIME(unrank, job_unrank(rank, again));
    for (size_t at = 0; at < length; at++)
      if (again[at] != word[at]) return 1;
#endif
  }
  board_report("idle", idle_ticks);
  board_report("key", key_ticks);
  board_report("byte", byte_ticks);
  board_report("contains", contains_ticks);
  board_report("rank", rank_ticks);
  board_report("unrank", unrank_ticks);
  board_report("digest", digest);
  return 0;
}
