//! Finds a shortest word that only the left language has, that only the right has, or that both have.
//!
//! The direct way is to build the difference of the two automata and take its shortest word. But a difference
//! needs the subset construction of the right automaton, which can be exponentially large. This module
//! searches the difference without building it, and stops at the first word.
//!
//! # Example
//!
//! Is there a word that `[ab]c` has and `[ab]d|bc` lacks? Take these automata, in which `r` and `3` are
//! final:
//!
//! ```text
//! left:   p -a,b-> q -c-> r        right:  0 -a,b-> 1 -d-> 3
//!                                          0 --b--> 2 -c-> 3
//! ```
//!
//! The search goes breadth first over pairs of one left state and the set of all the right states that the
//! same text leads to:
//!
//! ```text
//! text   pair
//!        (p, {0})
//! a      (q, {1})
//! b      (q, {1, 2})   dropped: its set contains {1}
//! ac     (r, {})       r is final and no right state is, so the answer is `ac`
//! ```
//!
//! Any ending that the right automaton rejects from `{1, 2}`, it also rejects from `{1}`. So `(q, {1, 2})`
//! can lead to no shorter answer than `(q, {1})` does. For each left state, the search therefore keeps only
//! the minimal sets, which form an [antichain] (De Wulf, Doyen, Henzinger and Raskin, 2006). A pair is
//! dropped only in favour of a pair that was met at the same depth or sooner, so the word that is found is
//! still a shortest one.
//!
//! A word of both languages needs no sets: that search follows pairs of single states.
//!
//! # Design
//!
//! - The symbols are first split into [`classes`] that both automata treat alike, so that a large character
//!   class costs one step, and not one step for each range.
//! - Each [`Region`] (left only, right only, or both) has a [`search`] of its own. The searches take turns,
//!   so that an easy answer never waits for a hard one.
//! - If the search for a difference runs long, a [`bisimulation`] finds left and right states that accept the
//!   same words. The search then drops each pair whose set has such a match for the left state, since no
//!   difference lies beyond that pair. So when a pattern is compared with an edited copy, the unedited parts
//!   cost little, however hard they are.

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
use self::search::PairSearch;
use crate::engine::error::Error;
use crate::input::budget::{Budget, LimitsReached, unless_over_budget};
use crate::language::Language;
use crate::listing::selection::Lengths;

/// One of the three regions in the Venn diagram of two languages.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Region {
    LeftOnly,
    RightOnly,
    Both,
}

/// Which words a search may give.
#[derive(Clone, Copy)]
struct Words {
    lengths: Lengths,
    /// A word may use only the classes whose numbers are less than this.
    classes: u32,
}

/// The result for each [`Region`]: `Some(Some(word))`, or `Some(None)` if the region is empty, or `None` if
/// no search has settled it.
pub(super) type Findings = [Option<Option<Vec<u32>>>; 3];

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Until {
    FirstWord,
    AllSettled,
}

/// Looks for a shortest word in each of the regions in `parts`, among the words whose length is in
/// `lengths`. The two languages must have the same labels.
///
/// The searches take turns, so that an easy search never waits for a hard one. If a search runs out
/// of budget, its region stays unsettled.
pub(super) fn find(
    languages: [&Language; 2],
    parts: &[Region],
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
        let search = PairSearch::new(&classes.automata, part, words, budget);
        turns.extend(unless_over_budget(search).transpose()?.map(|search| (part, search)));
    }
    while let Some((part, mut search)) = turns.pop_front() {
        if part != Region::Both && time_to_match.take_if(|&mut time| steps <= time).is_some() {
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

/// Turns `word` from classes into symbols. If some symbol is not printable, this searches within `budget` for
/// a printable word of the same length and region, and prefers that word.
fn spell(classes: &Classes, part: Region, word: Vec<u32>, budget: Budget) -> Vec<u32> {
    let words = Words { lengths: Lengths::only(word.len()), classes: classes.preferred };
    let printable = || {
        let mut search = PairSearch::new(&classes.automata, part, words, budget).ok()?;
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
