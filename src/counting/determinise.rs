//! The subset construction, for as long as it stays small.

use alloc::borrow::Cow;
use alloc::vec::Vec;

use super::list_set::ListSet;
use super::splitter::Splitter;
use super::task::{Task, Unit, unless_over_budget};
use crate::automaton::graph::{Arrow, Graph, normalise};
use crate::engine::error::Error;
use crate::input::budget::{Budget, bytes_to_build};
use crate::input::system::has_room_for;
use crate::language::Language;
use crate::language::labels::Labels;

/// A deterministic automaton for a task's language.
pub(crate) struct Dfa<'a> {
    pub(crate) language: Cow<'a, Language>,
    /// It may lack the words that are longer than this.
    pub(crate) max_length: usize,
    /// If not, it only counts as the language does, and cannot spell its words.
    pub(crate) has_symbols: bool,
    pub(super) stop: StopReason,
}

/// Why the construction ended.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum StopReason {
    Done,
    ManySets,
    MuchWork,
    MuchMemory,
}

impl<'a> Dfa<'a> {
    /// Goes breadth first through the task's lengths, and stops short if the budget runs out or the
    /// sets are far more than the states.
    pub(crate) fn new(task: Task<'a>) -> Result<Self, Error> {
        Self::build(task, true)
    }

    /// The same, but without its symbols if those do not fit. A Unicode class has hundreds of ranges.
    pub(crate) fn for_counting(task: Task<'a>) -> Result<Self, Error> {
        let whole = unless_over_budget(Self::new(task)).transpose()?;
        whole
            .filter(|dfa| dfa.stop != StopReason::MuchMemory)
            .map_or_else(|| Self::build(task, false), Ok)
    }

    fn build(task: Task<'a>, has_symbols: bool) -> Result<Self, Error> {
        let (nfa, budget) = (task.language.nfa(), &mut task.budget());
        if nfa.is_deterministic() {
            let language = Cow::Borrowed(task.language);
            return Ok(Self {
                language,
                max_length: usize::MAX,
                has_symbols: true,
                stop: StopReason::Done,
            });
        }
        let max_sets = (nfa.state_count() as usize).saturating_mul(16).saturating_add(4096);
        let mut subsets = SubsetGraph::default();
        let mut initial = Vec::new();
        nfa.initial_states().try_for_each(|state| budget.push(&mut initial, state))?;
        subsets.add_initial(&initial, budget)?;

        let (mut length, mut end_of_length) = (0, 1);
        let (mut splitter, mut stop) = (Splitter::default(), StopReason::Done);
        while let Some(set) = subsets.next_to_expand() {
            if set == end_of_length {
                (length, end_of_length) = (length + 1, subsets.sets.len() as u32);
            }
            if task.lengths.cap(length) < length {
                break;
            }
            let outcome = subsets.expand(budget, |sets, arrows, budget| {
                let is_final = sets[set].iter().any(|&state| nfa.is_final(state));
                for &state in &sets[set] {
                    splitter.gather_from(&nfa, state, Some, budget)?;
                }
                splitter
                    .split(Unit::Word, arrows, budget, |set, budget| sets.intern(set, budget))?;
                if !has_symbols {
                    keep_widths(arrows);
                }
                if sets.len() > max_sets { Err(Error::OverBudget) } else { Ok(is_final) }
            });
            if length > 0 && outcome == Err(Error::OverBudget) {
                stop = match subsets.sets.len() > max_sets {
                    _ if budget.steps_left() < task.max_steps / 4 * 3 => StopReason::MuchWork,
                    true => StopReason::ManySets,
                    false => StopReason::MuchMemory,
                };
                break;
            }
            outcome?;
        }
        let max_length = subsets.next_to_expand().map_or(usize::MAX, |_| length - 1);
        Ok(Self { language: Cow::Owned(subsets.into_language()?), max_length, has_symbols, stop })
    }
}

/// Leaves one arrow for each target, which reads as many symbols as all those to it did.
fn keep_widths(arrows: &mut Vec<Arrow>) {
    arrows.sort_unstable_by_key(|arrow| arrow.target);
    let mut low = 0_u32;
    for arrow in arrows.iter_mut() {
        (arrow.low, arrow.high) = (low, low + (arrow.high - arrow.low));
        low = arrow.high.wrapping_add(1);
    }
    normalise(arrows);
}

/// An automaton in the making, whose states are named by lists and expanded in the order they came.
#[derive(Default)]
pub(super) struct SubsetGraph {
    sets: ListSet,
    graph: Graph,
    /// The sets that the graph has arrows to, or starts in.
    reached: usize,
    arrows: Vec<Arrow>,
}

impl SubsetGraph {
    pub(super) fn add_initial(&mut self, set: &[u32], budget: &mut Budget) -> Result<(), Error> {
        let state = self.sets.intern(set, budget)?;
        self.charge(budget)?;
        self.graph.initial.push(state);
        Ok(())
    }

    pub(super) fn next_to_expand(&self) -> Option<u32> {
        (self.graph.len() < self.reached).then_some(self.graph.len() as u32)
    }

    /// `rule` writes the arrows of the next set, and says whether it is final.
    pub(super) fn expand(
        &mut self,
        budget: &mut Budget,
        rule: impl FnOnce(&mut ListSet, &mut Vec<Arrow>, &mut Budget) -> Result<bool, Error>,
    ) -> Result<(), Error> {
        let is_final = rule(&mut self.sets, &mut self.arrows, budget)?;
        self.charge(budget)?;
        self.graph.push_state(is_final, &mut self.arrows);
        Ok(())
    }

    /// Charges for the sets and the arrows that are new.
    fn charge(&mut self, budget: &mut Budget) -> Result<(), Error> {
        budget.allocate(bytes_to_build(self.sets.len() - self.reached, self.arrows.len()))?;
        self.reached = self.sets.len();
        Ok(())
    }

    /// The sets that were not expanded lead nowhere.
    pub(super) fn into_language(self) -> Result<Language, Error> {
        let Self { sets, mut graph, reached, .. } = self;
        drop(sets);
        (graph.len()..reached).for_each(|_| graph.push_state(false, &mut Vec::new()));
        if !has_room_for(bytes_to_build(reached, graph.arrow_count()).saturating_sub(graph.bytes()))
        {
            return Err(Error::OutOfMemory);
        }
        Ok(Language::from_graph(graph, Labels::Numbers))
    }
}
