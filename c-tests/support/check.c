#include "check.h"

#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { JUNK = 0xA5 };

struct resource {
  struct resource *next;
  slx_language *language;
  slx_words *words;
  slx_completion *completion;
  void *memory;
  void *snapshot;  // Null unless `memory` is watched.
  size_t size;
};

struct results out;

static struct results out_snapshot;
static struct resource *resources;
static jmp_buf end_of_test;
static bool any_failed;

static struct resource *new_resource(void) {
  struct resource *resource = malloc(sizeof *resource);
  CHECK(resource != NULL);
  *resource = (struct resource){.next = resources};
  return resources = resource;
}

static void free_resources(void) {
  while (resources) {
    struct resource *resource = resources;
    resources = resource->next;
    slx_language_free(resource->language);
    slx_words_free(resource->words);
    slx_completion_free(resource->completion);
    free(resource->memory);
    free(resource->snapshot);
    free(resource);
  }
}

void *uninitialised(size_t size) {
  struct resource *resource = new_resource();
  resource->memory = malloc(size);
  CHECK(resource->memory != NULL || size == 0);
  return resource->memory;
}

void *watched(size_t size) {
  struct resource *resource = new_resource();
  resource->memory = malloc(size);
  resource->snapshot = malloc(size);
  resource->size = size;
  CHECK(resource->memory && resource->snapshot);
  return memset(resource->memory, JUNK, size);
}

slx_language *owned(slx_language *language) { return new_resource()->language = language; }

slx_words *owned_words(slx_words *words) { return new_resource()->words = words; }

slx_completion *owned_completion(slx_completion *completion) {
  return new_resource()->completion = completion;
}

void take_snapshot(void) {
  memcpy(&out_snapshot, &out, sizeof out);
  for (struct resource *each = resources; each; each = each->next) {
    if (each->snapshot) memcpy(each->snapshot, each->memory, each->size);
  }
}

bool matches_snapshot(void) {
  for (struct resource *each = resources; each; each = each->next) {
    if (each->snapshot && memcmp(each->snapshot, each->memory, each->size) != 0) return false;
  }
  return memcmp(&out_snapshot, &out, sizeof out) == 0;
}

void check(bool holds, const char *text, const char *file, int line) {
  if (holds) return;
  fprintf(stderr, "%s:%d: false: %s\n", file, line, text);
  longjmp(end_of_test, 1);
}

void check_status(slx_status wanted, slx_status got, const char *text, const char *file, int line) {
  if (got == wanted) return;
  fprintf(stderr, "%s:%d: %s\n  wanted: %s\n  got:    %s\n", file, line, text,
          slx_status_text(wanted), slx_status_text(got));
  longjmp(end_of_test, 1);
}

void run(const char *name, void (*test)(void)) {
  memset(&out, JUNK, sizeof out);
  if (setjmp(end_of_test) == 0) {
    test();
    printf("ok %s\n", name);
  } else {
    any_failed = true;
    printf("FAILED %s\n", name);
  }
  fflush(stdout);
  free_resources();
}

int exit_status(void) { return any_failed ? EXIT_FAILURE : EXIT_SUCCESS; }
