/*
 * shortlex: the words of a regular language in order, straight from an NFA, with no heap.
 *
 * SPDX-License-Identifier: MIT OR Apache-2.0
 * Generated from src/capi by `make header`. Do not edit.
 *
 * Conventions
 *
 * Words. A word is an array of uint32_t symbols. Radix order is by length, then lexicographic.
 *
 * Memory. Ask for a size, pass that many bytes, get a handle. There is nothing to free, except
 * for an slx_language. Memory and scratch are aligned for uint32_t and may be uninitialised.
 * Their sizes count bytes; lengths, capacities and limbs count elements.
 *
 * Handles. A handle is valid while its memory is left alone. An automaton, tables or an index
 * holds no pointer and never changes: threads may share it, and if its bytes are copied, the
 * address of the copy is a handle too. Tables go with the automaton that they were made from.
 *
 * Pointers. Each points to as many readable or writable elements as the call is told, and may be
 * null only if that is none. What a call writes must overlap no other argument.
 *
 * Statuses. Besides those that it names, any call may return SLX_NULL_POINTER, SLX_MISALIGNED,
 * SLX_OVERLAP, SLX_BAD_HANDLE, SLX_MISMATCH, SLX_BAD_OPTION, SLX_SIZE_OVERFLOW or
 * SLX_BUFFER_TOO_SMALL, and one that takes tables and a length, SLX_TABLES_TOO_SHORT. A call that
 * returns anything but SLX_OK changes nothing but its scratch, unless it says so.
 *
 * Numbers. A count or rank of any width is an array of uint32_t limbs, least significant first.
 * One that receives a result has at least the limbs that slx_index_needs gives.
 *
 * Costs. Q is the number of states, and T the number of transitions. No call recurses.
 */

#ifndef SHORTLEX_H
#define SHORTLEX_H

#include <stddef.h>
#include <stdint.h>

/* Sizes in bytes, as constant expressions for static arrays. They do not check for overflow. */

/** Declares `name` as memory of at least `size` bytes, suitably aligned. */
#define SLX_MEMORY(name, size) uint32_t name[(size) == 0 ? 1 : ((size) + 3) / 4]

/** The bytes in one bit per state. */
#define SLX_ROW_SIZE(states) (4 * (((size_t)(states) + 31) / 32))

/** For `slx_nfa_create`. */
#define SLX_NFA_SIZE(states, transitions) \
  (20 + 3 * SLX_ROW_SIZE(states) + 8 * (size_t)(states) + 12 * (size_t)(transitions))

/** For `slx_preprocess`. */
#define SLX_TABLES_SIZE(states, layout, max_length)         \
  (24 + ((size_t)(max_length) + 1) * SLX_ROW_SIZE(states) + \
   ((layout) == SLX_FULL) * (size_t)(states) *              \
       (4 + ((size_t)(max_length) + 1) * (8 + SLX_ROW_SIZE(states))))

/** For the scratch of `slx_accepts`, `slx_next_word` and their like, at any length. */
#define SLX_SCRATCH_SIZE(states) (3 * SLX_ROW_SIZE(states))

/** The part of a cursor's memory that is the same for every automaton. */
#define SLX_CURSOR_HEAD_SIZE (96 * sizeof(size_t))

/** Enough for `slx_cursor_create`, with tables up to `max_length`. */
#define SLX_CURSOR_SIZE(states, max_length)                \
  (SLX_CURSOR_HEAD_SIZE + 100 + 4 * SLX_ROW_SIZE(states) + \
   (size_t)(max_length) * (144 + 2 * SLX_ROW_SIZE(states)))

// A good number of bytes to give a cursor beyond the least, where memory is plentiful.
#define SLX_CURSOR_CACHE_SIZE 4194304

// The version of this header: major * 1000000 + minor * 1000 + patch.
#define SLX_VERSION 1000

// A place in the list of words. It belongs to one thread at a time, and cannot be moved.
typedef struct slx_cursor slx_cursor;

// The counts that rank and sample the words of a range of lengths. Immutable.
typedef struct slx_index slx_index;

// A language that owns its automaton, on the heap. Immutable. Hosted library only.
typedef struct slx_language slx_language;

// An automaton. Immutable.
typedef struct slx_nfa slx_nfa;

// The tables of one automaton, for every length up to a maximum. Immutable.
typedef struct slx_tables slx_tables;

// The outcome of a call: one of the `SLX_` values below. Later versions may add more.
typedef int32_t slx_status;

// A move from `source` to `target` on any one symbol from `low` to `high`, both included.
typedef struct slx_transition {
  // The state that it leaves.
  uint32_t source;
  // The least symbol that it reads.
  uint32_t low;
  // The greatest symbol that it reads.
  uint32_t high;
  // The state that it enters.
  uint32_t target;
} slx_transition;

// The parts of an automaton. Each array may be in any order, and may repeat or overlap itself.
typedef struct slx_nfa_spec {
  // The number of states. They are numbered from 0.
  uint32_t states;
  // The transitions.
  const struct slx_transition *transitions;
  // The number of transitions.
  size_t transition_count;
  // The states where a word may start.
  const uint32_t *initial;
  // The number of initial states.
  size_t initial_count;
  // The states where a word may end.
  const uint32_t *finals;
  // The number of final states.
  size_t final_count;
} slx_nfa_spec;

// What the tables keep for each length. Both layouts give the same words.
typedef uint32_t slx_layout;

// The direction in which words come.
typedef uint32_t slx_order;

// What one call wrote at the start of its buffer. The rest of the buffer holds nothing useful.
typedef struct slx_batch {
  // The number of words: at least one, unless none was asked for.
  size_t words;
  // The symbols or bytes that they fill.
  size_t size;
} slx_batch;

// How symbols are written as text.
typedef uint32_t slx_encoding;

// Whether a word that bounds a listing is part of it.
typedef uint32_t slx_bound;

// Returns 32 random bits. It must not touch the other arguments of the call that it serves.
typedef uint32_t (*slx_random)(void *context);

// The parts of an image. They point into it.
typedef struct slx_image {
  // The automaton.
  const struct slx_nfa *nfa;
  // Its tables.
  const struct slx_tables *tables;
  // Its index, or null if it was compiled without one.
  const struct slx_index *index;
} slx_image;

// A set of the flags below.
typedef uint32_t slx_read_flags;

// The format of an automaton file.
typedef uint32_t slx_format;

// How to read a pattern or a file. Start from `{0}`: zero or null means the default everywhere.
// Each field is the command's option of that name.
typedef struct slx_read_options {
  // Flags, joined with `|`.
  slx_read_flags flags;
  // The format of a file.
  slx_format format;
  // The class that `.` and negated classes draw from, as a UTF-8 string.
  const char *alphabet;
  // The label that reads nothing, as a UTF-8 string.
  const char *epsilon;
  // The bytes of a symbol table.
  const void *symbols;
  // How many they are.
  size_t symbols_size;
  // Which of several automata in a file, from 1.
  size_t automaton;
  // The limit on working memory, in bytes.
  size_t max_memory;
  // The limit on states.
  size_t max_states;
  // The limit on transitions.
  size_t max_transitions;
  // The limit on a pattern's depth.
  size_t max_nesting;
  // The limit on the bytes of a pattern or file.
  size_t max_input;
  // Must be zero.
  size_t reserved[8];
} slx_read_options;

// Why a pattern or a file was refused.
typedef struct slx_error {
  // The offset of the first byte of the pattern that is at fault, or `SIZE_MAX`.
  size_t start;
  // The offset just past the last one, or `SIZE_MAX`.
  size_t end;
  // The line of the file that is at fault, from 1; or 0.
  size_t line;
  // The cause, in UTF-8, ended by a null byte.
  char message[512];
} slx_error;

// Facts about a language. The pointers are valid until it is freed.
typedef struct slx_language_info {
  // The automaton, for all the calls that take one.
  const struct slx_nfa *nfa;
  // The length of the shortest word, or `SIZE_MAX` if there is none.
  size_t shortest_length;
  // The length of the longest word: `SIZE_MAX` if the language is infinite, 0 if it is empty.
  size_t longest_length;
  // Lines that say how a file was read where its author may have meant something else.
  const char *notes;
  // 1 if symbols are Unicode scalar values, as for every pattern; 0 if they stand for a file's
  // labels, which `slx_language_format` writes.
  uint32_t has_characters;
} slx_language_info;

// Success.
#define SLX_OK 0

// There is no such word, or no further one. This is not an error.
#define SLX_END 1

// The answer may be longer than the tables reach. Extend them and ask again.
#define SLX_TABLES_TOO_SHORT 2

// A buffer is smaller than the call needs.
#define SLX_BUFFER_TOO_SMALL 3

// A pointer is null.
#define SLX_NULL_POINTER 4

// A pointer is not aligned for its type, or memory is not aligned for `uint32_t`.
#define SLX_MISALIGNED 5

// Something that the call writes overlaps another argument.
#define SLX_OVERLAP 6

// A handle does not point to an object of its type.
#define SLX_BAD_HANDLE 7

// A layout, order, bound, encoding or option has no such value.
#define SLX_BAD_OPTION 8

// A state number is not below the number of states.
#define SLX_STATE_OUT_OF_RANGE 9

// A range of symbols or lengths ends before it starts.
#define SLX_REVERSED_RANGE 10

// A size does not fit the address space.
#define SLX_SIZE_OVERFLOW 11

// The tables were not made from this automaton.
#define SLX_MISMATCH 12

// The automaton has a symbol that the encoding cannot write.
#define SLX_UNENCODABLE 13

// The index does not fit the memory given for it.
#define SLX_OVER_BUDGET 14

// The word is not in the language, or not among the indexed words.
#define SLX_NOT_IN_LANGUAGE 15

// The rank, the part or the item is past the last one.
#define SLX_OUT_OF_RANGE 16

// The number does not fit 64 bits.
#define SLX_NUMBER_OVERFLOW 17

// The random source gave 128 unusable numbers in a row.
#define SLX_NOT_RANDOM 18

// The image is truncated, altered, or not an image.
#define SLX_CORRUPT_IMAGE 19

// The image has a format version newer than this library.
#define SLX_NEWER_IMAGE 20

// The pattern or file is malformed.
#define SLX_BAD_SYNTAX 21

// The pattern or file uses something that an automaton cannot express.
#define SLX_UNSUPPORTED 22

// The pattern or file is past a limit.
#define SLX_OVER_LIMIT 23

// One bit per state and length.
#define SLX_LEAN 0

// The `minarrow` array and the Q by Q `comp` matrix for each length. The steps that need no
// cursor then find the least suffix with no search.
#define SLX_FULL 1

// By increasing length, then lexicographically.
#define SLX_ASCENDING 0

// The exact reverse.
#define SLX_DESCENDING 1

// There is no bound, and the word is ignored.
#define SLX_UNBOUNDED 0

// The word is listed, if it is in the language.
#define SLX_INCLUSIVE 1

// The word is not listed.
#define SLX_EXCLUSIVE 2

// UTF-8. Every symbol of the automaton must be a Unicode scalar value.
#define SLX_UTF8 0

// One byte each. Every symbol of the automaton must be below 256.
#define SLX_BYTES 1

// Told from the content.
#define SLX_ANY_FORMAT 0

// Mata's explicit NFAs.
#define SLX_MATA 1

// The AT&T text of OpenFst, foma and HFST.
#define SLX_ATT 2

// JFLAP's `.jff`.
#define SLX_JFLAP 3

// As the command's `--unicode`.
#define SLX_UNICODE 1

// As the command's `--labels chars`.
#define SLX_LABELS_AS_CHARS 2

// As the command's `--no-epsilon`.
#define SLX_NO_EPSILON 4

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

// A static English sentence for `status`; never null.
const char *slx_status_text(slx_status status);

// Sets `*size` to the bytes that `slx_nfa_create` needs: `SLX_NFA_SIZE`, checked for overflow.
// Cost: O(1).
slx_status slx_nfa_size(uint32_t states, size_t transition_count, size_t *size);

// Builds the automaton of `spec` in `memory`, and sets `*nfa`. `spec` and its arrays are not
// needed afterwards. Cost: O(Q + T * sqrt(T)) at worst.
//
// Fails with `SLX_STATE_OUT_OF_RANGE` or `SLX_REVERSED_RANGE`.
slx_status slx_nfa_create(const struct slx_nfa_spec *spec,
                          void *memory,
                          size_t size,
                          const struct slx_nfa **nfa);

// Sets `*size` to the bytes of scratch that any call on `nfa` needs, at any length:
// `SLX_SCRATCH_SIZE`. Cost: O(1).
slx_status slx_scratch_size(const struct slx_nfa *nfa, size_t *size);

// Returns `SLX_OK` if `nfa` accepts `word`, and `SLX_NOT_IN_LANGUAGE` if not. It needs no tables.
// Cost: O(length * (Q / 32 + T)).
slx_status slx_accepts(const struct slx_nfa *nfa,
                       const uint32_t *word,
                       size_t length,
                       void *scratch,
                       size_t scratch_size);

// Sets `*size` to the bytes that `slx_preprocess` needs: `SLX_TABLES_SIZE`, checked for overflow.
// Cost: O(1).
slx_status slx_tables_size(const struct slx_nfa *nfa,
                           slx_layout layout,
                           size_t max_length,
                           size_t *size);

// Builds in `memory` the tables of `nfa` for every length up to `max_length`, and sets `*tables`.
// Cost: O(max_length * (Q + T)) when lean, and O(max_length * (Q * Q + T)) when full.
slx_status slx_preprocess(const struct slx_nfa *nfa,
                          slx_layout layout,
                          size_t max_length,
                          void *memory,
                          size_t size,
                          const struct slx_tables **tables);

// Makes the tables at the start of `memory` serve `max_length`, and sets `*tables`. They may
// have been copied there, by `realloc` for instance. `size` is at least what `slx_tables_size`
// gives for the new length. Cursors on the old tables must not be used again.
// Cost: as `slx_preprocess` for the added lengths, plus O(max_length * Q / 32).
slx_status slx_tables_extend(const struct slx_nfa *nfa,
                             size_t max_length,
                             void *memory,
                             size_t size,
                             const struct slx_tables **tables);

// Sets `*max_length` to the greatest length that `tables` serve. Cost: O(1).
slx_status slx_tables_max_length(const struct slx_nfa *nfa,
                                 const struct slx_tables *tables,
                                 size_t *max_length);

// Writes to `word` the least word of `length` symbols, or returns `SLX_END` if there is none.
// Cost: O(Q + length) with full tables, and O(length * (Q / 32 + T)) with lean ones.
slx_status slx_min_word(const struct slx_nfa *nfa,
                        const struct slx_tables *tables,
                        uint32_t *word,
                        size_t length,
                        void *scratch,
                        size_t scratch_size);

// Replaces `word`, which need not be in the language, with the least word of the same length
// above it, or returns `SLX_END` if there is none. Nothing else is kept between calls.
// Cost: O(length * (Q / 32 + T)).
slx_status slx_next_word(const struct slx_nfa *nfa,
                         const struct slx_tables *tables,
                         uint32_t *word,
                         size_t length,
                         void *scratch,
                         size_t scratch_size);

// Like `slx_min_word`, for the greatest word. Cost: O(length * (Q / 32 + T)).
slx_status slx_max_word(const struct slx_nfa *nfa,
                        const struct slx_tables *tables,
                        uint32_t *word,
                        size_t length,
                        void *scratch,
                        size_t scratch_size);

// Like `slx_next_word`, for the greatest word below `word`. Cost: O(length * (Q / 32 + T)).
slx_status slx_previous_word(const struct slx_nfa *nfa,
                             const struct slx_tables *tables,
                             uint32_t *word,
                             size_t length,
                             void *scratch,
                             size_t scratch_size);

// Writes to `word`, which has room for `capacity` symbols, the least word of at least
// `min_length` symbols, and sets `*length`. Returns `SLX_END` if the language has none, and
// `SLX_TABLES_TOO_SHORT` if it may have one that is longer than the tables.
// Cost: as `slx_min_word`, plus O(Q / 32) for each length with no word.
slx_status slx_first_word(const struct slx_nfa *nfa,
                          const struct slx_tables *tables,
                          size_t min_length,
                          uint32_t *word,
                          size_t capacity,
                          size_t *length,
                          void *scratch,
                          size_t scratch_size);

// Replaces the `*length` symbols of `word`, which need not be in the language, with the least
// word above them in radix order, and updates `*length`. It ends as `slx_first_word` does.
// Cost: as `slx_next_word`, plus that of `slx_first_word` when the length changes.
slx_status slx_word_after(const struct slx_nfa *nfa,
                          const struct slx_tables *tables,
                          uint32_t *word,
                          size_t capacity,
                          size_t *length,
                          void *scratch,
                          size_t scratch_size);

// Like `slx_first_word`, for the greatest word of at most `max_length` symbols.
// Cost: as `slx_max_word`, plus O(Q / 32) for each length with no word.
slx_status slx_last_word(const struct slx_nfa *nfa,
                         const struct slx_tables *tables,
                         size_t max_length,
                         uint32_t *word,
                         size_t capacity,
                         size_t *length,
                         void *scratch,
                         size_t scratch_size);

// Like `slx_word_after`, for the greatest word below `word`. Cost: the same.
slx_status slx_word_before(const struct slx_nfa *nfa,
                           const struct slx_tables *tables,
                           uint32_t *word,
                           size_t capacity,
                           size_t *length,
                           void *scratch,
                           size_t scratch_size);

// Writes to `word` the word that starts part number `part`, from 0, when the words of `length`
// symbols are cut into `parts` by their prefixes alone. The parts may be far from equal, but
// unlike `slx_shard` it needs no index. Returns `SLX_END` if the length has no word.
// Cost: O(length * T * (Q / 32 + T)) at worst.
//
// Fails with `SLX_OUT_OF_RANGE` unless `part < parts`.
slx_status slx_split_word(const struct slx_nfa *nfa,
                          const struct slx_tables *tables,
                          uint32_t part,
                          uint32_t parts,
                          uint32_t *word,
                          size_t length,
                          void *scratch,
                          size_t scratch_size);

// Sets `*size` to the least number of bytes that `slx_cursor_create` needs. It is at most
// `SLX_CURSOR_SIZE`, and less for a deterministic automaton. Cost: O(Q + T).
slx_status slx_cursor_size(const struct slx_nfa *nfa,
                           const struct slx_tables *tables,
                           size_t *size);

// Makes in `memory` a cursor over the words of `min_length` to `max_length` symbols (`SIZE_MAX`
// for no limit), and sets `*cursor`. `nfa` and `tables` must stay in place while it is used.
//
// Memory beyond the least becomes a cache. It changes no word and no bound, and makes batches
// many times faster. Cost: O(Q + T + size).
//
// Fails with `SLX_REVERSED_RANGE`.
slx_status slx_cursor_create(const struct slx_nfa *nfa,
                             const struct slx_tables *tables,
                             slx_order order,
                             size_t min_length,
                             size_t max_length,
                             void *memory,
                             size_t size,
                             struct slx_cursor **cursor);

// Points `*word` to the next word, inside the cursor and valid until its next call, and sets
// `*length`. Returns `SLX_END` after the last word, and `SLX_TABLES_TOO_SHORT` if the next may
// be longer than the tables. Cost: O(length * T) at worst and O(1) in most calls, plus O(Q / 32)
// for each length passed.
slx_status slx_cursor_next(struct slx_cursor *cursor, const uint32_t **word, size_t *length);

// Writes up to `max_words` next words end to end to `symbols`, which has room for `capacity`,
// and sets `*batch`. The words of one batch have one length, `size / words`. A batch may leave
// room unused. It ends as `slx_cursor_next` does. Cost: that of `slx_cursor_next` for each word
// at worst, plus O(capacity).
//
// Fails with `SLX_BUFFER_TOO_SMALL` if the next word does not fit; no word is lost.
slx_status slx_cursor_fill_symbols(struct slx_cursor *cursor,
                                   size_t max_words,
                                   uint32_t *symbols,
                                   size_t capacity,
                                   struct slx_batch *batch);

// Like `slx_cursor_fill_symbols`, as text: each word, of any length, is followed by `separator`.
// No null byte is added.
//
// Fails with `SLX_UNENCODABLE`, whichever words come next.
slx_status slx_cursor_fill_text(struct slx_cursor *cursor,
                                slx_encoding encoding,
                                uint8_t separator,
                                size_t max_words,
                                char *text,
                                size_t capacity,
                                struct slx_batch *batch);

// Moves the cursor forwards or back, so that its next word is the first, in its order, from
// `word` on. `word` need not be in the language, and must not be the one inside the cursor.
// `SLX_UNBOUNDED` rewinds. Cost: O(Q / 32 + length * T).
//
// Fails with `SLX_TABLES_TOO_SHORT` if `length` is selected and the tables lack it.
slx_status slx_cursor_seek(struct slx_cursor *cursor,
                           slx_bound bound,
                           const uint32_t *word,
                           size_t length);

// Makes the cursor give no word past `word`, which is copied and need not be in the language.
// A later call may move the stop either way. Cost: O(length).
slx_status slx_cursor_stop_at(struct slx_cursor *cursor,
                              slx_bound bound,
                              const uint32_t *word,
                              size_t length);

// Sets `*size` to bytes that are sure to be enough for `slx_index_create` if `nfa` is
// deterministic. Otherwise it is a first guess. Cost: O(T + max_length * Q).
//
// Fails with `SLX_REVERSED_RANGE` or `SLX_TABLES_TOO_SHORT`.
slx_status slx_index_size(const struct slx_nfa *nfa,
                          const struct slx_tables *tables,
                          size_t min_length,
                          size_t max_length,
                          size_t *size);

// Indexes in `memory` the words of `min_length` to `max_length` symbols, and sets `*index`.
// The index needs neither `nfa` nor `tables` afterwards.
//
// Counting the words of an NFA is #P-hard, so this call alone builds sets of states, and `size`
// is its budget. Cost: O(size * T) at worst.
//
// Fails with `SLX_REVERSED_RANGE`, `SLX_TABLES_TOO_SHORT` or `SLX_OVER_BUDGET`. The last
// overwrites `memory`; listing still works, and a larger budget may succeed.
slx_status slx_index_create(const struct slx_nfa *nfa,
                            const struct slx_tables *tables,
                            size_t min_length,
                            size_t max_length,
                            void *memory,
                            size_t size,
                            const struct slx_index **index);

// Sets `*limbs` to the limbs that any count or rank of `index` needs, and `*longest_length` to
// the capacity that any of its words needs. Cost: O(1).
slx_status slx_index_needs(const struct slx_index *index, size_t *limbs, size_t *longest_length);

// Writes to `count` the number of indexed words of `min_length` to `max_length` symbols.
// Cost: O(limbs) for each indexed length.
slx_status slx_count(const struct slx_index *index,
                     size_t min_length,
                     size_t max_length,
                     uint32_t *count,
                     size_t limbs);

// Like `slx_count`, in 64 bits. Fails with `SLX_NUMBER_OVERFLOW`.
slx_status slx_count64(const struct slx_index *index,
                       size_t min_length,
                       size_t max_length,
                       uint64_t *count);

// Writes to `count` the number of indexed words below `word`, which need not be one of them.
// Cost: O(length * T * limbs) at worst.
slx_status slx_count_below(const struct slx_index *index,
                           const uint32_t *word,
                           size_t length,
                           uint32_t *count,
                           size_t limbs);

// Writes to `rank` the place of `word` among the indexed words, from 0.
// Cost: as `slx_count_below`.
//
// Fails with `SLX_NOT_IN_LANGUAGE`.
slx_status slx_rank(const struct slx_index *index,
                    const uint32_t *word,
                    size_t length,
                    uint32_t *rank,
                    size_t limbs);

// Like `slx_rank`, in 64 bits. Fails with `SLX_NUMBER_OVERFLOW`.
slx_status slx_rank64(const struct slx_index *index,
                      const uint32_t *word,
                      size_t length,
                      uint64_t *rank);

// Writes to `word` the word of `rank`, and sets `*length`. `rank` may have any number of limbs;
// it serves as scratch, and ends as zero. `capacity` is at least what `slx_index_needs` gives.
// Cost: O(length * T * limbs) at worst.
//
// Fails with `SLX_OUT_OF_RANGE`.
slx_status slx_unrank(const struct slx_index *index,
                      uint32_t *rank,
                      size_t limbs,
                      uint32_t *word,
                      size_t capacity,
                      size_t *length);

// Like `slx_unrank`, from 64 bits.
slx_status slx_unrank64(const struct slx_index *index,
                        uint64_t rank,
                        uint32_t *word,
                        size_t capacity,
                        size_t *length);

// Writes to `word` an indexed word, each as likely as any other, and sets `*length`. The same
// values from `random(context)` give the same word on every platform. `scratch` is a number.
// Cost: as `slx_unrank`, and on average at most 2 * limbs calls of `random`.
//
// Fails with `SLX_OUT_OF_RANGE` if there is no word, or with `SLX_NOT_RANDOM`.
slx_status slx_sample(const struct slx_index *index,
                      slx_random random,
                      void *context,
                      uint32_t *word,
                      size_t capacity,
                      size_t *length,
                      uint32_t *scratch,
                      size_t limbs);

// Writes to `rank` the rank at which part number `part` of `parts` starts. Parts are numbered
// from 0, each ends where the next starts, and their sizes differ by one at most.
// Cost: O(limbs).
//
// Fails with `SLX_OUT_OF_RANGE` unless `part <= parts` and `parts > 0`.
slx_status slx_shard(const struct slx_index *index,
                     uint32_t part,
                     uint32_t parts,
                     uint32_t *rank,
                     size_t limbs);

// Checks the output of `shortlex compile` at the start of `bytes`, which is aligned for
// `uint32_t` and may be read-only, and sets `*image`. Nothing is copied. An image forged to pass
// may give wrong words, or `SLX_CORRUPT_IMAGE` from a later call, but cannot cause a stray access
// or an endless loop. Cost: O(size).
//
// Fails with `SLX_CORRUPT_IMAGE` or `SLX_NEWER_IMAGE`.
slx_status slx_image_open(const void *bytes, size_t size, struct slx_image *image);

// Compiles the `size` bytes of `pattern`, in UTF-8, and sets `*language`. `options` and `error`
// may be null. Cost: bounded by the limits in `options`. Hosted library only.
//
// Fails with `SLX_BAD_SYNTAX`, `SLX_UNSUPPORTED` or `SLX_OVER_LIMIT`, and then sets `*error`.
slx_status slx_language_from_pattern(const char *pattern,
                                     size_t size,
                                     const struct slx_read_options *options,
                                     struct slx_language **language,
                                     struct slx_error *error);

// Like `slx_language_from_pattern`, from the bytes of a Mata, AT&T or JFLAP file.
slx_status slx_language_from_file(const void *bytes,
                                  size_t size,
                                  const struct slx_read_options *options,
                                  struct slx_language **language,
                                  struct slx_error *error);

// Like `slx_language_from_pattern`, for the words that are in both `left` and `right`.
slx_status slx_language_intersection(const struct slx_language *left,
                                     const struct slx_language *right,
                                     const struct slx_read_options *options,
                                     struct slx_language **language,
                                     struct slx_error *error);

// Like `slx_language_from_pattern`, for the words of `left` that are not in `right`. Only `right`
// is determinised.
slx_status slx_language_difference(const struct slx_language *left,
                                   const struct slx_language *right,
                                   const struct slx_read_options *options,
                                   struct slx_language **language,
                                   struct slx_error *error);

// Sets `*info`, which has the automaton. Cost: O(1). Hosted library only.
slx_status slx_language_describe(const struct slx_language *language,
                                 struct slx_language_info *info);

// Writes `word` to `text` as the command prints it, in UTF-8 and with a null byte after it, and
// sets `*size` to the bytes before that. Cost: O(size). Hosted library only.
slx_status slx_language_format(const struct slx_language *language,
                               const uint32_t *word,
                               size_t length,
                               char *text,
                               size_t capacity,
                               size_t *size);

// Frees `language`, with its automaton. Null is ignored. Hosted library only.
void slx_language_free(struct slx_language *language);

// The `SLX_VERSION` of the library that is linked.
uint32_t slx_version(void);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* SHORTLEX_H */
