//! Finds a shortest word in each part of two languages, and builds none of the parts.

mod antichain;
mod bisimulation;
mod classes;
mod costs;
mod search;
mod subsets;

use alloc::collections::VecDeque;
use alloc::rc::Rc;
use alloc::vec::Vec;
use core::task::Poll;

use self::bisimulation::Bisimulation;
use self::classes::Classes;
use self::costs::{STEPS_PER_ARROW_TO_MATCH, STEPS_PER_TURN};
use self::search::Search;
use crate::engine::error::Error;
use crate::input::budget::{Budget, LimitsReached, unless_over_budget};
use crate::language::Language;
use crate::listing::selection::Lengths;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Part {
    LeftOnly,
    RightOnly,
    Both,
}

/// Which words a search may give.
#[derive(Clone, Copy)]
struct Words {
    lengths: Lengths,
    /// They are made of the first so many classes.
    classes: u32,
}

/// The word of each [`Part`], or `None` if it is empty, where that is settled.
pub(super) type Findings = [Option<Option<Vec<u32>>>; 3];

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Until {
    FirstWord,
    AllSettled,
}

/// Looks for a word of `lengths` in each of `parts`, of two languages with the same labels.
///
/// The searches take turns, so that an easy one never waits for a hard one. One that is past the
/// budget stays unsettled.
pub(super) fn find(
    languages: [&Language; 2],
    parts: &[Part],
    until: Until,
    lengths: Lengths,
    mut budget: Budget,
) -> Result<(Findings, LimitsReached), Error> {
    let (mut findings, mut limits) = (Findings::default(), LimitsReached::default());
    let printable = languages[0].labels().printable();
    let classes = Classes::new(languages.map(Language::nfa), printable, &mut budget);
    let Some(classes) = unless_over_budget(classes).transpose()? else {
        limits.add(&budget);
        return Ok((findings, limits));
    };
    // Each search has a share of the memory, and so has the bisimulation.
    let (bytes_each, mut steps) = (budget.bytes_left() / (parts.len() + 1), budget.steps_left());
    let arrows: usize = languages.iter().map(|language| language.nfa().transition_count()).sum();
    let mut time_to_match = steps.checked_sub(arrows.saturating_mul(STEPS_PER_ARROW_TO_MATCH));
    let mut bisimulation = None;

    let mut turns = VecDeque::new();
    for &part in parts {
        let (words, budget) =
            (Words { lengths, classes: u32::MAX }, Budget::new(bytes_each, steps));
        let search = Search::new(&classes.automata, part, words, budget);
        turns.extend(unless_over_budget(search).transpose()?.map(|search| (part, search)));
    }
    while let Some((part, mut search)) = turns.pop_front() {
        if part != Part::Both && time_to_match.take_if(|&mut time| steps <= time).is_some() {
            let mut budget = Budget::new(bytes_each, steps / 8);
            bisimulation = unless_over_budget(Bisimulation::new(&classes.automata, &mut budget))
                .transpose()?
                .map(Rc::new);
            steps -= steps / 8 - budget.steps_left();
        }
        search.budget.set_steps(steps);
        search.bisimulation.clone_from(&bisimulation);
        let outcome = unless_over_budget(search.take_turn()).transpose()?;
        steps = search.budget.steps_left();
        match outcome {
            Some(Poll::Pending) => turns.push_back((part, search)),
            Some(Poll::Ready(None)) => findings[part as usize] = Some(None),
            Some(Poll::Ready(Some(word))) => {
                drop(search);
                let budget = Budget::new(bytes_each, STEPS_PER_TURN + steps / 8);
                findings[part as usize] = Some(Some(spell(&classes, part, word, budget)));
                if until == Until::FirstWord {
                    break;
                }
            }
            None => limits.add(&search.budget),
        }
    }
    Ok((findings, limits))
}

/// The symbols of `word`; or if they are not all printable, those of a word of its length that are,
/// if the budget finds one.
fn spell(classes: &Classes, part: Part, word: Vec<u32>, budget: Budget) -> Vec<u32> {
    let words = Words { lengths: Lengths::only(word.len()), classes: classes.preferred };
    let printable = || {
        let mut search = Search::new(&classes.automata, part, words, budget).ok()?;
        loop {
            if let Poll::Ready(word) = search.take_turn().ok()? {
                return word;
            }
        }
    };
    let may_improve = classes.preferred > 0 && word.iter().any(|&class| class >= classes.preferred);
    let word = may_improve.then(printable).flatten().unwrap_or(word);
    word.into_iter().map(|class| classes.symbols[class as usize]).collect()
}
