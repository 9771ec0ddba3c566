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
    /// The DFA may lack the words that are longer than this.
    pub(crate) max_length: usize,
}

impl<'a> Dfa<'a> {
    /// Determinises the automaton up to the task's greatest length. This uses at most two thirds of the work
    /// in `budget`, to leave some for counting.
    ///
    /// A subset construction that blows up gets only `steps` steps. If those run out, the DFA has only the
    /// shorter words. The call fails if the DFA lacks words of up to `needed` symbols.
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

/// Makes a language of `graph`, and charges its memory to `budget`.
pub(super) fn held(graph: Graph, budget: &mut Budget) -> Result<Language, Error> {
    let language = Language::from_graph(graph, Labels::Numbers);
    budget.allocate(size_of_val(language.nfa().block()))?;
    Ok(language)
}
