//! The *window* of a selection: an acyclic automaton of just the selected words, with one path for each.
//!
//! A state of the window is a set of NFA states: those that some prefix within the bounds reaches, and that
//! are live for the rest of the word. So the window is small if the bounds are close or the words are few,
//! even if the DFA of the whole language is huge, as that of `[ab]*a[ab]{20}a[ab]*` is.

use alloc::vec::Vec;
use core::ops::Bound;

use crate::automaton::graph::{Arrow, Graph};
use crate::automaton::subsets::{SubsetGraph, Subsets};
use crate::counting::dfa::held;
use crate::counting::task::Task;
use crate::engine::bits;
use crate::engine::error::Error;
use crate::engine::tables::layout::Layout;
use crate::input::budget::Budget;
use crate::language::Language;
use crate::listing::selection::Selection;
use crate::listing::storage::OwnedTables;

/// A state of the window is identified by a list: the number of symbols that remain, these flags, and then
/// the set of NFA states. A flag is set while the prefix is still a prefix of that bounding word.
const ON_LOWER: u32 = 1;
const ON_UPPER: u32 = 2;

/// Builds the window. It may also accept a bounding word that the selection excludes.
pub(crate) fn window(
    task: Task<'_>,
    selection: &Selection,
    budget: &mut Budget,
) -> Result<Language, Error> {
    held(budget.briefly(usize::MAX, |budget| build(task, selection, budget))?, budget)
}

fn build(task: Task<'_>, selection: &Selection, budget: &mut Budget) -> Result<Graph, Error> {
    let (nfa, longest) = (task.language.nfa(), *task.lengths.finite()?.end());
    let mut tables = OwnedTables::new(nfa, Layout::Lean);
    budget.spend(longest.saturating_mul(1 + nfa.transition_count()))?;
    let tables = tables.reach(longest, budget.bytes_left())?;
    budget.allocate(size_of_val(tables.block()))?;
    let is_live = |state: u32, length: usize| bits::contains(tables.live(length), state);
    let [lower, upper] = [&selection.lower, &selection.upper].map(|bound| match bound {
        Bound::Included(word) | Bound::Excluded(word) => Some(&word[..]),
        Bound::Unbounded => None,
    });

    let (mut graph, mut name) = (SubsetGraph::default(), Vec::new());
    budget.grow(&mut name, 2 + nfa.state_count() as usize)?;
    for length in task.lengths.finite()? {
        let starts =
            |word: Option<&[u32]>| u32::from(word.is_some_and(|word| word.len() == length));
        name.clear();
        name.extend([length as u32, (starts(lower) * ON_LOWER) | (starts(upper) * ON_UPPER)]);
        name.extend(nfa.initial_states().filter(|&state| is_live(state, length)));
        if name.len() > 2 {
            let set = graph.subsets.sets.intern(&name, budget)?;
            graph.add_initial(set, budget)?;
        }
    }

    while let Some(set) = graph.next_to_expand() {
        graph.expand(budget, |Subsets { sets, splitter }, arrows, budget| {
            let ([remaining, edges], states) = ([sets[set][0], sets[set][1]], &sets[set][2..]);
            if remaining == 0 || states.is_empty() {
                return Ok(!states.is_empty());
            }
            let next_of = |edge, word: Option<&[u32]>| {
                word.filter(|_| edges & edge != 0).map(|word| word[word.len() - remaining as usize])
            };
            let (least, greatest) = (next_of(ON_LOWER, lower), next_of(ON_UPPER, upper));
            for &state in states {
                let live = |to| is_live(to, remaining as usize - 1).then_some(to);
                splitter.gather_from(&nfa, state, live, budget)?;
            }
            splitter.keep_symbols(least.unwrap_or(0), greatest.unwrap_or(u32::MAX));
            // Add each bound's next symbol as an arrow to a dummy target, which sorts last. The splitter then
            // gives that symbol a range of its own.
            for (symbol, edge) in [(least, ON_LOWER), (greatest, ON_UPPER)] {
                let arrow = symbol.map(|low| Arrow { low, high: low, target: !edge });
                splitter.gather(arrow.as_slice(), budget)?;
            }
            splitter.split(arrows, budget, |targets, budget| {
                let (states, edges) =
                    targets.split_at(targets.partition_point(|&to| to < !ON_UPPER));
                name.clear();
                name.extend([remaining - 1, edges.iter().map(|edge| !edge).sum()]);
                name.extend(states);
                sets.intern(&name, budget)
            })?;
            Ok(false)
        })?;
    }
    Ok(graph.into_graph()?)
}
