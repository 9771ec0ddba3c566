//! Splits the symbols into classes that two automata treat alike.
//!
//! For example, Unicode's `\w` has over 700 ranges. If neither automaton tells its characters
//! apart, they form one class, and a single arrow reads them all.
//!
//! A *label* is the set of all the symbols that lead from one state to another. The symbols are cut
//! into [`Runs`] wherever a range of a label starts or ends, and runs that lie in the same labels
//! form a class.

use alloc::vec;
use alloc::vec::Vec;

use super::costs::{STEPS_PER_ARROW, STEPS_PER_RUN};
use crate::automaton::digraph::Digraph;
use crate::automaton::labelled::labelled;
use crate::automaton::list_set::ListSet;
use crate::automaton::lists::Lists;
use crate::automaton::runs::Runs;
use crate::engine::error::Error;
use crate::engine::nfa::Nfa;
use crate::input::budget::Budget;
use crate::language::readable::Ends;

pub(super) struct Classes {
    /// The symbol that stands for each class. The classes are numbered so that those whose symbol
    /// is easier to read come first.
    pub(super) symbols: Vec<u32>,
    /// How many classes have a symbol in one of the preferred ranges. Those classes come first.
    pub(super) preferred: u32,
    pub(super) automata: [ClassNfa; 2],
}

/// An automaton that reads classes.
pub(super) struct ClassNfa {
    /// The class and the target of each arrow, sorted.
    pub(super) arrows: Lists<(u32, u32)>,
    /// For each state, bit `class % 64` is set for each class that the state reads. A clear bit saves a
    /// search of the state's arrows.
    signatures: Vec<u64>,
    pub(super) initial: Vec<u32>,
    pub(super) is_final: Vec<bool>,
}

impl ClassNfa {
    #[inline]
    pub(super) fn targets_on(&self, state: u32, class: u32) -> impl Iterator<Item = u32> {
        let may_read = self.signatures[state as usize] & bit(class) != 0;
        let arrows = if may_read { &self.arrows[state] } else { &[] };
        let rest = &arrows[arrows.partition_point(|arrow| arrow.0 < class)..];
        rest.iter().take_while(move |arrow| arrow.0 == class).map(|arrow| arrow.1)
    }
}

impl Digraph for ClassNfa {
    fn node_count(&self) -> usize {
        self.is_final.len()
    }

    fn targets(&self, state: u32) -> impl Iterator<Item = u32> + Clone {
        self.arrows[state].iter().map(|arrow| arrow.1)
    }
}

#[inline]
fn bit(class: u32) -> u64 {
    1 << (class % u64::BITS)
}

impl Classes {
    /// Each class is represented by its first symbol in the earliest `preferred` range that overlaps the
    /// class.
    pub(super) fn new(
        [left, right]: [Nfa<'_>; 2],
        preferred: &[Ends],
        budget: &mut Budget,
    ) -> Result<Self, Error> {
        let mut labels = ListSet::default();
        let arrows = [labelled(left, &mut labels, budget)?, labelled(right, &mut labels, budget)?];
        let ranges = (0..labels.len() as u32).flat_map(|label| &labels[label]);
        let runs = Runs::new(ranges.chain(preferred).copied());
        let mut class_of_run = partition(&runs, &labels, budget)?;

        // Renumber the classes in the order of their most preferred runs.
        let rank =
            |symbol| preferred.iter().position(|&(low, high)| (low..=high).contains(&symbol));
        let mut best_first: Vec<usize> = (0..runs.0.len()).collect();
        best_first.sort_by_key(|&run| rank(runs.0[run]).unwrap_or(usize::MAX));
        let (mut symbols, mut numbers) = (Vec::new(), vec![None; runs.0.len()]);
        for run in best_first {
            class_of_run[run] = *numbers[class_of_run[run] as usize].get_or_insert_with(|| {
                symbols.push(runs.0[run]);
                symbols.len() as u32 - 1
            });
        }

        let (mut classes_of_label, mut classes) = (Lists::default(), Vec::new());
        for label in 0..labels.len() as u32 {
            classes.clear();
            classes.extend(runs_of(&runs, &labels[label]).map(|run| class_of_run[run]));
            classes.sort_unstable();
            classes.dedup();
            classes_of_label.push_within(&classes, budget)?;
        }
        Ok(Self {
            preferred: symbols.partition_point(|&symbol| rank(symbol).is_some()) as u32,
            symbols,
            automata: [
                with_classes(left, &arrows[0], &classes_of_label, budget)?,
                with_classes(right, &arrows[1], &classes_of_label, budget)?,
            ],
        })
    }
}

fn with_classes(
    nfa: Nfa<'_>,
    labelled: &Lists<(u32, u32)>,
    classes_of_label: &Lists<u32>,
    budget: &mut Budget,
) -> Result<ClassNfa, Error> {
    let (mut all, mut arrows) = (Lists::default(), Vec::new());
    for state in nfa.states() {
        arrows.clear();
        for &(label, target) in &labelled[state] {
            let classes = &classes_of_label[label];
            budget.spend(classes.len() * STEPS_PER_ARROW)?;
            budget.grow(&mut arrows, classes.len())?;
            arrows.extend(classes.iter().map(|&class| (class, target)));
        }
        arrows.sort_unstable();
        all.push_within(&arrows, budget)?;
    }
    let is_final = nfa.states().map(|state| nfa.is_final(state)).collect();
    let signature = |state| all[state].iter().fold(0, |bits, arrow| bits | bit(arrow.0));
    let signatures = nfa.states().map(signature).collect();
    Ok(ClassNfa { arrows: all, signatures, initial: nfa.initial_states().collect(), is_final })
}

/// The runs that make up `label`.
fn runs_of(runs: &Runs, label: &[Ends]) -> impl Iterator<Item = usize> + Clone {
    label.iter().flat_map(|&ends| runs.between(ends))
}

/// Returns the class of each run. All runs start in one class. Each label in turn then splits every class
/// that has runs both inside and outside the label.
fn partition(all: &Runs, labels: &ListSet<Ends>, budget: &mut Budget) -> Result<Vec<u32>, Error> {
    let mut class_of_run = vec![0_u32; all.0.len()];
    let mut classes = vec![Class { runs: all.0.len(), in_label: 0, moved_to: 0 }];
    for label in 0..labels.len() as u32 {
        let runs = runs_of(all, &labels[label]);
        budget.spend(runs.clone().count() * STEPS_PER_RUN)?;
        runs.clone().for_each(|run| classes[class_of_run[run] as usize].in_label += 1);
        for run in runs {
            let (old, new) = (class_of_run[run] as usize, classes.len() as u32);
            let Class { runs, in_label, moved_to } = classes[old];
            classes[old] = match in_label {
                0 => classes[old],
                _ if in_label == runs => Class { runs, in_label: 0, moved_to: old as u32 },
                _ => {
                    classes.push(Class { runs: in_label, in_label: 0, moved_to });
                    Class { runs: runs - in_label, in_label: 0, moved_to: new }
                }
            };
            class_of_run[run] = classes[old].moved_to;
        }
    }
    Ok(class_of_run)
}

#[derive(Clone, Copy)]
struct Class {
    runs: usize,
    /// How many runs of this class the current label has. It is reset to 0 once `moved_to` is decided.
    in_label: usize,
    moved_to: u32,
}
