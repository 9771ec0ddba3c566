// Runs tests, and owns their memory. A failed check ends its test, and the next one starts.

#ifndef CHECK_H
#define CHECK_H

#include <shortlex.h>
#include <stdbool.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

#define RUN(test) run(#test, test)
#define CHECK(condition) check(condition, #condition, __FILE__, __LINE__)
#define EXPECT(status, call) check_status(status, call, #call, __FILE__, __LINE__)
#define OK(call) EXPECT(SLX_OK, call)

// The call returns `status`, and changes neither `out` nor any memory from `watched`.
#define UNCHANGED(status, call) (take_snapshot(), EXPECT(status, call), CHECK(matches_snapshot()))

// A place for each kind of result.
extern struct results {
  size_t size, length, limbs;
  uint64_t number;
  const uint32_t *word;
  const slx_nfa *nfa;
  const slx_tables *tables;
  const slx_index *index;
  slx_cursor *cursor;
  slx_prefix *prefix;
  slx_completion *completion;
  slx_language *language;
  slx_words *words;
  const char *text;
  slx_batch batch;
  slx_image image;
} out;

// Exactly `size` bytes from malloc, so that a checker sees any read before a write and any access
// past the end. They are freed when the test ends.
void *uninitialised(size_t size);

// The same, but filled with junk, which lets `UNCHANGED` compare them.
void *watched(size_t size);

// Each frees its argument when the test ends.
slx_language *owned(slx_language *language);
slx_words *owned_words(slx_words *words);
slx_completion *owned_completion(slx_completion *completion);

// What `main` returns.
int exit_status(void);

void run(const char *name, void (*test)(void));
void check(bool holds, const char *text, const char *file, int line);
void check_status(slx_status wanted, slx_status got, const char *text, const char *file, int line);
void take_snapshot(void);
bool matches_snapshot(void);

#endif
