//! A deterministic automaton for a task, in which each word has one path.

use alloc::borrow::Cow;

use super::task::Task;
use crate::automaton::graph::Graph;
use crate::automaton::subsets::{Determinised, determinise};
use crate::engine::error::Error;
use crate::input::budget::{Budget, Overrun};
use crate::language::Language;
use crate::language::labels::Labels;

pub(crate) struct Dfa<'a> {
    pub(crate) language: Cow<'a, Language>,
    /// It may lack the words that are longer than this.
    pub(crate) max_length: usize,
}

impl<'a> Dfa<'a> {
    /// Determinises through the task's lengths, with up to two thirds of `budget`, since counting comes after. A
    /// construction that blows up has only `steps`. If those run out, the DFA has the shorter words. It fails
    /// unless it has the words of `needed` symbols.
    pub(crate) fn new(
        task: Task<'a>,
        needed: usize,
        steps: usize,
        budget: &mut Budget,
    ) -> Result<Self, Error> {
        let nfa = task.language.nfa();
        if nfa.is_deterministic() {
            return Ok(Self { language: Cow::Borrowed(task.language), max_length: usize::MAX });
        }
        let Determinised { graph, end, overrun } = budget
            .briefly(budget.steps_left() / 3 * 2, |budget| {
                determinise(nfa, task.lengths.cap(usize::MAX), steps, budget)
            })?;
        if let Some(overrun) = overrun
            && (end <= Some(needed) || matches!(overrun, Overrun::System))
        {
            return Err(overrun.into());
        }
        let language = Cow::Owned(held(graph.into_graph()?, budget)?);
        Ok(Self { language, max_length: end.map_or(usize::MAX, |end| end - 1) })
    }
}

/// The automaton of `graph`, for which `budget` is charged from now on.
pub(super) fn held(graph: Graph, budget: &mut Budget) -> Result<Language, Error> {
    let language = Language::from_graph(graph, Labels::Numbers);
    budget.allocate(size_of_val(language.nfa().block()))?;
    Ok(language)
}
