//! The four ways to make one automaton from two.

use super::graph::Graph;
use super::product;
use super::substitution::concatenation;
use crate::engine::nfa::Nfa;
use crate::input::budget::Budget;
use crate::input::error::InputError;
use crate::input::message::{Message, Setting};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Operation {
    Union,
    Concatenation,
    Intersection,
    Difference,
}

impl Operation {
    pub(crate) fn apply(
        self,
        left: Nfa<'_>,
        right: Nfa<'_>,
        budget: &mut Budget,
    ) -> Result<Graph, InputError> {
        match self {
            Self::Union => product::union(left, right, budget),
            Self::Concatenation => concatenation(left, right, budget),
            Self::Intersection => product::intersection(left, right, budget),
            Self::Difference => product::difference(left, right, budget).map_err(|error| {
                error.after(Message::from(Setting::Difference) + " has to determinise its language")
            }),
        }
    }
}
