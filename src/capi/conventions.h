/*
 * shortlex: the words of a regular language in order, straight from an NFA, with no heap.
 *
 * SPDX-License-Identifier: MIT OR Apache-2.0
 * Generated from src/capi by `make header`. Do not edit.
 *
 * Which API
 *
 * On a host, use the simple API, at the end of this file: slx_language_from_pattern, then
 * slx_words_create and slx_words_next. It owns its memory, takes and gives UTF-8, writes numbers
 * in decimal, and explains each failure in slx_last_message.
 *
 * On a device, start with slx_dfa_open: a packed DFA takes the least flash, and its state is one
 * integer. For an automaton that is too large to determinise, or for words in order of length, use
 * slx_image_open, or slx_nfa_create and slx_preprocess. The freestanding library has only these and
 * the calls on what they make.
 *
 * Conventions
 *
 * Words. A word is an array of uint32_t symbols. Radix order is by length, then lexicographic.
 *
 * Memory. Ask for a size, pass that many bytes, get a handle. There is nothing to free, except
 * in the simple API. Memory and scratch are aligned for uint32_t and may be uninitialised. Their
 * sizes count bytes; lengths, capacities and limbs count elements.
 *
 * Handles. A handle is valid while its memory is left alone. An automaton, tables or an index
 * holds no pointer and never changes: threads may share it, and if its bytes are copied, the
 * address of the copy is a handle too. Tables go with the automaton that they were made from.
 *
 * Pointers. Each points to as many readable or writable elements as the call is told, and may be
 * null only if that number is 0. What a call writes must overlap no other argument.
 *
 * Statuses. Besides those in its comment, any call may return SLX_NULL_POINTER, SLX_MISALIGNED,
 * SLX_OVERLAP, SLX_BAD_HANDLE, SLX_MISMATCH, SLX_BAD_OPTION, SLX_SIZE_OVERFLOW or
 * SLX_BUFFER_TOO_SMALL, and one that takes tables and a length, SLX_TABLES_TOO_SHORT. A call that
 * returns anything but SLX_OK changes nothing but its scratch, unless it says so.
 *
 * Numbers. A count or rank of any width is an array of uint32_t limbs, least significant first.
 * One that receives a result has at least the limbs that slx_index_needs gives.
 *
 * Costs. Q is the number of states, and T the number of transitions. No call recurses.
 */
