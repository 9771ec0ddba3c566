//! Finds the assertion or the backreference that made an automaton too large.

use alloc::vec::Vec;
use core::hash::{BuildHasher, Hash};
use core::ops::Range;

use foldhash::fast::FixedState;

use super::conditions::Claim;
use super::{State, Unfolder};
use crate::automaton::{Interner, Map};
use crate::input::error::InputError;
use crate::pattern::expression::forms::ExtendedForms;

/// How many of the most recent states are examined.
const RECENT: usize = 256;

/// Points `error` at a likely cause, for use when no state shows the real cause. The likely cause
/// is the first backreference, or the look-around that contains that backreference. If the pattern
/// has no backreference, the first look-around is blamed.
pub(super) fn at_first_suspect(error: InputError, forms: &ExtendedForms) -> InputError {
    let reference = forms.references.first().map(|reference| &reference.span);
    let mut looks = forms.looks.iter().map(|look| &look.span);
    match looks.find(|look| reference.is_none_or(|inner| look.contains(&inner.start))).or(reference)
    {
        Some(span) => error.at(span.clone()),
        None => error,
    }
}

impl Unfolder<'_> {
    pub(super) fn remember(&mut self, state: State) {
        self.recent.truncate(RECENT - 1);
        self.recent.push_front(state);
    }

    /// Points `error` at the look-around or backreference whose data varies most among the recent states.
    pub(super) fn blame(&self, error: InputError) -> InputError {
        let mut variants = Map::<Range<usize>, Interner<u64>>::default();
        for state in &self.recent {
            let mut shares = Map::<Range<usize>, u64>::default();
            for (span, hash) in self.parts_of(state) {
                let share = shares.entry(span).or_default();
                *share = share.wrapping_add(hash);
            }
            for (span, share) in shares {
                variants.entry(span).or_default().insert(share);
            }
        }
        match variants.into_iter().max_by_key(|(_, shares)| shares.len()) {
            Some((span, _)) => error.at(span),
            None => at_first_suspect(error, self.forms),
        }
    }

    /// For each thing that `state` remembers: the span of the pattern that needs it, and its hash.
    fn parts_of(&self, state: &State) -> Vec<(Range<usize>, u64)> {
        let span_of = |look: u32| self.forms.looks[look as usize].span.clone();
        let conditions = self.conditions.parts(&state.condition).iter().filter_map(|&part| {
            match self.conditions[part] {
                Claim::Matches { look, .. } | Claim::Not { look, .. } => {
                    Some((span_of(look), hash(part)))
                }
                Claim::All(_) => None,
            }
        });
        let attempts = self
            .histories
            .attempts(state.history)
            .map(|(look, attempt)| (span_of(look), hash(attempt)));
        let captures = self.captures.get(state.thread.captures).iter().filter_map(|captured| {
            let reference =
                self.forms.references.iter().find(|reference| reference.group == captured.group)?;
            Some((reference.span.clone(), hash(captured)))
        });
        conditions.chain(attempts).chain(captures).collect()
    }
}

fn hash(value: impl Hash) -> u64 {
    FixedState::default().hash_one(value)
}
