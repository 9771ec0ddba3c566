// Wide numbers, budgets, sampling and shards. properties.c checks ranks against brute force.

#include <string.h>

#include "support/fixture.h"

// Its 16^17 = 2^68 words are the numbers below that, in hexadecimal.
static const slx_index *new_hex_index(void) {
  return new_index(from_pattern("[0-9a-f]{17}", 17), 0, 17);
}

static bool is_number(const uint32_t *limbs, uint32_t high, uint32_t middle, uint32_t low) {
  return limbs[2] == high && limbs[1] == middle && limbs[0] == low;
}

static void numbers_pass_64_bits(void) {
  const slx_index *index = new_hex_index();
  OK(slx_index_needs(index, &out.limbs, &out.length));
  CHECK(out.limbs == 3 && out.length == 17);
  uint32_t *number = uninitialised(3 * sizeof *number), *word = uninitialised(17 * sizeof *word);

  OK(slx_count(index, 0, SIZE_MAX, number, 3));
  CHECK(is_number(number, 16, 0, 0));
  OK(slx_rank(index, word_of("c0123456789abcdef"), 17, number, 3));
  CHECK(is_number(number, 0xc, 0x01234567, 0x89abcdef));
  OK(slx_unrank(index, number, 3, word, 17, &out.length));
  CHECK(spells(word, out.length, "c0123456789abcdef") && is_number(number, 0, 0, 0));
}

static void the_64_bit_calls_report_overflow(void) {
  const slx_index *index = new_hex_index();
  uint32_t *word = word_of("10000000000000000");
  UNCHANGED(SLX_NUMBER_OVERFLOW, slx_count64(index, 0, 17, &out.number));
  UNCHANGED(SLX_NUMBER_OVERFLOW, slx_rank64(index, word, 17, &out.number));
  OK(slx_unrank64(index, UINT64_MAX, word, 17, &out.length));
  CHECK(spells(word, out.length, "0ffffffffffffffff"));
  OK(slx_rank64(index, word, 17, &out.number));
  CHECK(out.number == UINT64_MAX);
}

static void buffers_one_element_under_are_refused(void) {
  const slx_index *index = new_hex_index();
  uint32_t *word = word_of("00000000000000001"), *number = watched(3 * sizeof *number);
  uint64_t seed = 1;
  OK(slx_rank(index, word, 17, number, 3));
  UNCHANGED(SLX_BUFFER_TOO_SMALL, slx_count(index, 0, 17, number, 2));
  UNCHANGED(SLX_BUFFER_TOO_SMALL, slx_count_below(index, word, 17, number, 2));
  UNCHANGED(SLX_BUFFER_TOO_SMALL, slx_rank(index, word, 17, number, 2));
  UNCHANGED(SLX_BUFFER_TOO_SMALL, slx_shard(index, 1, 2, number, 2));
  UNCHANGED(SLX_BUFFER_TOO_SMALL, slx_unrank(index, number, 3, word, 16, &out.length));
  UNCHANGED(SLX_BUFFER_TOO_SMALL, slx_unrank64(index, 0, word, 16, &out.length));
  UNCHANGED(SLX_BUFFER_TOO_SMALL,
            slx_sample(index, next_random, &seed, word, 16, &out.length, number, 3));
  UNCHANGED(SLX_BUFFER_TOO_SMALL,
            slx_sample(index, next_random, &seed, word, 17, &out.length, number, 2));
}

static void what_is_not_indexed_is_refused(void) {
  const slx_index *index = new_index(from_pattern("[ab]+", 3), 2, 2);
  uint32_t *word = word_of("aca"), *number = watched(sizeof *number);
  *number = 4;
  UNCHANGED(SLX_NOT_IN_LANGUAGE, slx_rank(index, word, 2, number, 1));
  UNCHANGED(SLX_NOT_IN_LANGUAGE, slx_rank64(index, word, 1, &out.number));
  UNCHANGED(SLX_OUT_OF_RANGE, slx_unrank(index, number, 1, word, 3, &out.length));
  UNCHANGED(SLX_OUT_OF_RANGE, slx_unrank64(index, 4, word, 3, &out.length));
  UNCHANGED(SLX_REVERSED_RANGE, slx_count(index, 2, 1, number, 1));
  UNCHANGED(SLX_REVERSED_RANGE, slx_count64(index, 2, 1, &out.number));
}

static void bad_lengths_are_refused(void) {
  fixture f = from_pattern("a+", 3);
  void *memory = watched(1024);
  UNCHANGED(SLX_REVERSED_RANGE, slx_index_size(f.nfa, f.tables, 3, 2, &out.size));
  UNCHANGED(SLX_TABLES_TOO_SHORT, slx_index_size(f.nfa, f.tables, 0, 4, &out.size));
  UNCHANGED(SLX_REVERSED_RANGE, slx_index_create(f.nfa, f.tables, 3, 2, memory, 1024, &out.index));
  UNCHANGED(SLX_TABLES_TOO_SHORT,
            slx_index_create(f.nfa, f.tables, 0, 4, memory, 1024, &out.index));
}

static void the_size_is_enough_for_a_deterministic_automaton(void) {
  fixture f = from_pattern("([a-m][0-9]|[n-z])*", 30);
  OK(slx_index_size(f.nfa, f.tables, 0, 30, &out.size));
  OK(slx_index_create(f.nfa, f.tables, 0, 30, uninitialised(out.size), out.size, &out.index));
}

static void every_budget_is_refused_or_counts_right(void) {
  fixture f = with_tables(new_nfa(&second_last_is_a), SLX_LEAN, 4);
  slx_status status = SLX_OVER_BUDGET;
  for (size_t size = 0; status == SLX_OVER_BUDGET; size++) {
    CHECK(size < 4096);
    void *memory = uninitialised(size);
    out.index = NULL;
    status = slx_index_create(f.nfa, f.tables, 0, 4, memory, size, &out.index);
    CHECK((status == SLX_OK) == (out.index != NULL) && (size > 0 || status != SLX_OK));
  }
  OK(status);
  OK(slx_count64(out.index, 0, 4, &out.number));
  CHECK(out.number == 2 + 4 + 8);
}

static void the_used_bytes_are_the_whole_index(void) {
  const slx_index *index = new_index(from_pattern("[ab]*a[ab]", 4), 0, 4);
  OK(slx_index_used_size(index, &out.size));
  OK(slx_count64(memcpy(uninitialised(out.size), index, out.size), 0, 4, &out.number));
  CHECK(out.number == 2 + 4 + 8 && out.size < 1024);
}

static void sampling_is_uniform_over_words_not_paths(void) {
  const slx_index *index = new_index(from_pattern("a?a?a?|b", 3), 0, 3);
  uint32_t *word = uninitialised(3 * sizeof *word), *scratch = uninitialised(sizeof *scratch);
  uint64_t seed = 1;
  unsigned hits[5] = {0};
  for (int draw = 0; draw < 1000; draw++) {
    OK(slx_sample(index, next_random, &seed, word, 3, &out.length, scratch, 1));
    OK(slx_rank64(index, word, out.length, &out.number));
    hits[out.number]++;
  }
  // Four standard deviations from 200.
  for (size_t i = 0; i < COUNT(hits); i++) CHECK(150 < hits[i] && hits[i] < 250);
}

static uint32_t all_ones(void *context) {
  (void)context;
  return UINT32_MAX;
}

static void sampling_needs_words_and_chance(void) {
  fixture f = from_pattern("[abc]", 1);
  const slx_index *three = new_index(f, 1, 1), *none = new_index(f, 0, 0);
  uint32_t *word = word_of("?"), scratch;
  UNCHANGED(SLX_NOT_RANDOM, slx_sample(three, all_ones, NULL, word, 1, &out.length, &scratch, 1));
  UNCHANGED(SLX_OUT_OF_RANGE, slx_sample(none, all_ones, NULL, word, 1, &out.length, &scratch, 1));
}

static void shards_cover_the_list_evenly(void) {
  const slx_index *index = new_index(from_pattern("[a-z]", 1), 0, 1);
  uint32_t *rank = watched(sizeof *rank);
  OK(slx_shard(index, 0, 4, rank, 1));
  CHECK(*rank == 0);
  for (uint32_t part = 1; part <= 4; part++) {
    uint32_t previous = *rank;
    OK(slx_shard(index, part, 4, rank, 1));
    CHECK(*rank - previous == 6 || *rank - previous == 7);
  }
  CHECK(*rank == 26);
  UNCHANGED(SLX_OUT_OF_RANGE, slx_shard(index, 5, 4, rank, 1));
  UNCHANGED(SLX_OUT_OF_RANGE, slx_shard(index, 0, 0, rank, 1));
}

int main(void) {
  RUN(numbers_pass_64_bits);
  RUN(the_64_bit_calls_report_overflow);
  RUN(buffers_one_element_under_are_refused);
  RUN(what_is_not_indexed_is_refused);
  RUN(bad_lengths_are_refused);
  RUN(the_size_is_enough_for_a_deterministic_automaton);
  RUN(every_budget_is_refused_or_counts_right);
  RUN(the_used_bytes_are_the_whole_index);
  RUN(sampling_is_uniform_over_words_not_paths);
  RUN(sampling_needs_words_and_chance);
  RUN(shards_cover_the_list_evenly);
  return exit_status();
}
