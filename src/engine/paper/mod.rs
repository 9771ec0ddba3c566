//! The algorithm of Nadime Francis and Victor Marsault, *Enumerating regular languages in radix
//! order: revisiting the Ackerman-Shallit algorithm*, under its own names and with no shortcut.
//!
//! | in the paper | here |
//! |---|---|
//! | `Preproc` | [`preproc::preproc`] |
//! | `MinWord` | [`min_word::min_word`] |
//! | `NextWord`, with `BuildStack` | [`next_word::next_word`] |
//! | `Main` | the caller's loop, as in `listing/steps.rs` |
//! | `minarrow[k][q]` | `layers.at(k).minarrow(q)`, in [`layer`] |
//! | `comp[k][q, q′]` | `layers.at(k).comp(q, p)`, stored by [`comp`] |
//! | a State Set, and `Δ(P, a)` | [`state_set`] |
//! | `I`, `F` | `nfa.initial_states()`, `nfa.final_states()` |
//! | `Δ(q)` | `arrows_from(q)` in [`delta`]; in `Preproc`, `targets_by_least_letter(q)` |
//! | ⊥ | `None` |
//!
//! A comment in backticks names the step of the pseudo-code that follows it. Two things differ
//! throughout. An arrow reads any letter from `low` to `high`, where the paper's reads one. And
//! nothing is allocated: the caller supplies the tables, the sets, and the word to overwrite.

pub(super) mod comp;
pub(super) mod delta;
pub(super) mod layer;
pub(super) mod min_word;
pub(super) mod next_word;
pub(super) mod preproc;
pub(super) mod state_set;
