
/* Sizes in bytes, as constant expressions for static arrays. They do not check for overflow. */

/** Declares `name` as memory of at least `size` bytes, suitably aligned. */
#define SLX_MEMORY(name, size) uint32_t name[(size) == 0 ? 1 : ((size) + 3) / 4]

/** The size of a bit set with one bit for each state. */
#define SLX_ROW_SIZE(states) (4 * (((size_t)(states) + 31) / 32))

/** The memory that `slx_nfa_create` needs. */
#define SLX_NFA_SIZE(states, transitions) \
  (20 + 3 * SLX_ROW_SIZE(states) + 8 * (size_t)(states) + 12 * (size_t)(transitions))

/** The memory that `slx_preprocess` needs. */
#define SLX_TABLES_SIZE(states, layout, max_length)         \
  (24 + ((size_t)(max_length) + 1) * SLX_ROW_SIZE(states) + \
   ((layout) == SLX_FULL) * (size_t)(states) *              \
       (4 + ((size_t)(max_length) + 1) * (8 + SLX_ROW_SIZE(states))))

/** The scratch that `slx_accepts`, `slx_next_word` and the other steps need, at any length. */
#define SLX_SCRATCH_SIZE(states) (3 * SLX_ROW_SIZE(states))

/** The part of a cursor's memory that is the same for every automaton. */
#define SLX_CURSOR_HEAD_SIZE (96 * sizeof(size_t))

/** Enough memory for `slx_cursor_create`, with tables up to `max_length`. */
#define SLX_CURSOR_SIZE(states, max_length)                \
  (SLX_CURSOR_HEAD_SIZE + 100 + 4 * SLX_ROW_SIZE(states) + \
   (size_t)(max_length) * (144 + 2 * SLX_ROW_SIZE(states)))

/** The memory that `slx_prefix_create` needs, at any length. */
#define SLX_PREFIX_SIZE(states) (48 * sizeof(size_t) + 5 * SLX_ROW_SIZE(states))

/**
 * The memory that `slx_dfa_cursor_create` needs, on a packed DFA whose longest word has
 * `max_length` bytes.
 */
#define SLX_DFA_CURSOR_SIZE(max_length) (20 + 12 * (size_t)(max_length) + 4 * (((size_t)(max_length) + 3) / 4))
