//! What building an automaton is charged, whatever it is built from.

/// What an automaton takes at the peak of its construction, all copies included.
pub(crate) fn bytes_to_build(states: usize, transitions: usize) -> usize {
    const BYTES_PER_STATE: usize = 160;
    const BYTES_PER_TRANSITION: usize = 48;
    states
        .saturating_mul(BYTES_PER_STATE)
        .saturating_add(transitions.saturating_mul(BYTES_PER_TRANSITION))
}

/// Handling one transition of an automaton that is being built.
pub(super) const STEPS_PER_TRANSITION: usize = 20;

/// An entry of a table that owns its key, beside the key itself: a name, a formula, a packed state.
pub(crate) const BYTES_PER_KEY: usize = 200;
/// An entry of a table that borrows its key, or a node of a parser's tree.
pub(crate) const BYTES_PER_RECORD: usize = 100;
/// A byte of a text or a cell of an image that becomes a symbol or a name, with the copies that are made.
pub(crate) const BYTES_PER_SYMBOL: usize = 32;
