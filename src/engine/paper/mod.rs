//! The algorithm of Nadime Francis and Victor Marsault, *Enumerating regular languages in radix
//! order: revisiting the Ackerman-Shallit algorithm*, step by step.
//!
//! | in the paper | here |
//! |---|---|
//! | `Preproc` | [`preproc::preproc`] |
//! | `MinWord` | [`min_word::min_word`] |
//! | `NextWord`, with `BuildStack` | [`next_word::next_word`] |
//! | `minarrow[k][q]` | `layers.at(k).minarrow(q)`, in [`layer`] |
//! | `minarrow[k][q] ≠ ⊥` | `layers.at(k).is_live(q)`; `layers.live(k)` has all such q |
//! | `comp[k][q, q′]` | `layers.at(k).comp(q, p)`, stored by [`comp`] |
//! | `Δ(q)` | `arrows_from(q)` |
//! | a State Set | [`state_set`] |
//! | `I`, `F`, `Q` | `nfa.initial()`, `nfa.final_states()`, `nfa.states()` |
//! | ⊥ | `None` |
//!
//! `Main` is the caller's, who owns all the memory: the layers, the sets, and the word `w`.
//!
//! ```text
//! preproc(nfa, layers, 0..ℓ + 1)
//! sets.cur = I;  min_word(w, sets.cur, layers)?
//! loop { output w;  sets.cur = I;  next_word(w, delta, layers, sets)? }
//! ```
//!
//! A comment in backticks names the step of the pseudo-code that follows it, and "Mended" marks a
//! slip there. The paper's q′ is `p`. An arrow reads any letter from `low` to `high`, where the
//! paper's reads one. Memory is made of *cells*, of type `Le`: little-endian `u32`s.

pub(super) mod comp;
pub(super) mod delta;
pub(super) mod layer;
pub(super) mod min_word;
pub(super) mod next_word;
pub(super) mod preproc;
pub(super) mod state_set;
