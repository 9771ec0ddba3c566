// Threads share one automaton, one set of tables and one index, with no lock.

#include <pthread.h>
#include <string.h>

#include "support/fixture.h"

enum { THREADS = 4, LENGTH = 9, WORDS = 1 << (LENGTH - 1) };

typedef struct worker {
  pthread_t thread;
  fixture f;
  const slx_index *index;
  slx_cursor *cursor;
  uint64_t agreements;
} worker;

// Counts the words on which the steps, the cursor and the index agree.
static void *compare_listings(void *argument) {
  worker *self = argument;
  uint32_t stepped[LENGTH], listed[LENGTH];
  slx_status status = STEP(slx_min_word, self->f, stepped, LENGTH);
  if (status == SLX_OK) status = slx_cursor_seek(self->cursor, SLX_INCLUSIVE, stepped, LENGTH);
  for (; status == SLX_OK; status = STEP(slx_next_word, self->f, stepped, LENGTH)) {
    slx_batch batch;
    uint64_t rank;
    self->agreements +=
        slx_cursor_fill_symbols(self->cursor, 1, listed, LENGTH, &batch) == SLX_OK &&
        memcmp(stepped, listed, sizeof listed) == 0 &&
        slx_rank64(self->index, stepped, LENGTH, &rank) == SLX_OK && rank == self->agreements;
  }
  return NULL;
}

static void threads_share_what_is_immutable(void) {
  for (slx_layout layout = SLX_LEAN; layout <= SLX_FULL; layout++) {
    fixture shared = with_tables(new_nfa(&second_last_is_a), layout, LENGTH);
    const slx_index *index = new_index(shared, LENGTH, LENGTH);
    worker workers[THREADS], *const end = workers + THREADS;
    for (worker *each = workers; each < end; each++) {
      *each = (worker){.f = shared, .index = index};
      each->f.scratch = uninitialised(shared.scratch_size);
      each->cursor = new_cursor(shared, SLX_ASCENDING, LENGTH, 1 << 14);
    }
    for (worker *each = workers; each < end; each++) {
      CHECK(pthread_create(&each->thread, NULL, compare_listings, each) == 0);
    }
    for (worker *each = workers; each < end; each++) CHECK(pthread_join(each->thread, NULL) == 0);
    for (worker *each = workers; each < end; each++) CHECK(each->agreements == WORDS);
  }
}

int main(void) {
  RUN(threads_share_what_is_immutable);
  return exit_status();
}
