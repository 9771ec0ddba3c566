//! Makes a language by hand.

use alloc::format;
use core::ops::RangeInclusive;

use super::Language;
use super::labels::Labels;
use crate::automaton::epsilon::{self, Parts};
use crate::engine::nfa::Transition;
use crate::input::budget::Budget;
use crate::input::error::InputError;
use crate::input::limits::Limits;

/// Collects the parts of an automaton, epsilon transitions included, in any order.
///
/// ```
/// use shortlex::{Builder, Labels, Limits};
///
/// // One digit or more.
/// let mut builder = Builder::new(Labels::Chars);
/// let (start, end) = (builder.add_state(), builder.add_state());
/// builder.add_initial(start).add_final(end);
/// builder.add_transition(start, '0'..='9', end).add_epsilon(end, start);
///
/// let language = builder.build(&Limits::default())?;
/// assert_eq!(language.shortest_length(), Some(1));
/// assert!(!language.is_finite());
/// # Ok::<(), shortlex::InputError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Builder {
    labels: Labels,
    parts: Parts,
}

impl Builder {
    /// An automaton with no state yet, whose symbols are written as `labels` says.
    pub fn new(labels: Labels) -> Self {
        Self::with_states(labels, 0)
    }

    pub(crate) fn with_states(labels: Labels, states: u32) -> Self {
        Self { labels, parts: Parts { states, ..Parts::default() } }
    }

    /// Adds a state and returns its number. They count up from 0.
    pub fn add_state(&mut self) -> u32 {
        let state = self.parts.states;
        self.parts.states = state.saturating_add(1);
        state
    }

    /// Adds a move on any one of `symbols`, which may be numbers or characters.
    ///
    /// With [`Labels::Chars`], the surrogates inside a range are left out.
    pub fn add_transition(
        &mut self,
        source: u32,
        symbols: RangeInclusive<impl Into<u32>>,
        target: u32,
    ) -> &mut Self {
        let (low, high) = symbols.into_inner();
        self.parts.transitions.push(Transition::new(source, low.into()..=high.into(), target));
        self
    }

    /// Adds a move that reads nothing. These may form cycles.
    pub fn add_epsilon(&mut self, source: u32, target: u32) -> &mut Self {
        self.parts.epsilons.push((source, target));
        self
    }

    /// Lets a word start in `state`.
    pub fn add_initial(&mut self, state: u32) -> &mut Self {
        self.parts.initial.push(state);
        self
    }

    /// Lets a word end in `state`.
    pub fn add_final(&mut self, state: u32) -> &mut Self {
        self.parts.finals.push(state);
        self
    }

    /// The language of the automaton.
    ///
    /// Building removes epsilon transitions and useless states, merges states that plainly accept the same
    /// words, and joins ranges that touch. States are numbered anew.
    ///
    /// # Errors
    ///
    /// If a state was never added, a range is reversed or ends on a symbol that has no label,
    /// or the automaton is past `limits`.
    pub fn build(&self, limits: &Limits) -> Result<Language, InputError> {
        self.build_within(&mut Budget::of(limits))
    }

    pub(crate) fn build_within(&self, budget: &mut Budget) -> Result<Language, InputError> {
        self.admit(budget)?;
        self.check()?;
        Ok(Language::from_graph(epsilon::remove(&self.parts, budget)?, self.labels.clone()))
    }

    pub(super) fn admit(&self, budget: &mut Budget) -> Result<(), InputError> {
        let Parts { states, transitions, epsilons, .. } = &self.parts;
        budget.admit(*states as usize, transitions.len() + epsilons.len())
    }

    fn check(&self) -> Result<(), InputError> {
        let Parts { states, transitions, epsilons, initial, finals } = &self.parts;
        let moves = transitions.iter().map(|t| (t.source, t.target));
        let ends = moves.chain(epsilons.iter().copied()).map(|(from, to)| from.max(to));
        let mut named = ends.chain(initial.iter().chain(finals).copied());
        if let Some(state) = named.find(|state| state >= states) {
            return Err(InputError::syntax(format!("state {state} was never added")));
        }
        let labelled = self.labels.symbols();
        for &Transition { low, high, .. } in transitions {
            if low > high {
                return Err(InputError::syntax(format!("the range {low}..={high} is reversed")));
            }
            for symbol in [low, high] {
                if !labelled.iter().any(|range| range.contains(&symbol.into())) {
                    return Err(InputError::syntax(format!("symbol {symbol} has no label")));
                }
            }
        }
        Ok(())
    }
}
