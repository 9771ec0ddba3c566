//! Which method answers a question. Each function is a fixed order, with the reason for each step.
//!
//! A method is passed over if what is known rules it out, and left if it runs out of its share of the
//! budget. Only one holds memory at a time. The words of a seed, and even shards, come from ranks, so
//! ranks come first and no share may shrink: whatever a release counted must still be counted.

use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::vec::Vec;
use core::ops::Bound::Unbounded;

use num_bigint::BigUint;

use super::uncounted::nth_by_listing;
use crate::counting::all_lengths::AllLengths;
use crate::counting::by_length::ByLength;
use crate::counting::determinise::Dfa;
use crate::counting::forecast::{DiagramCosts, Forecast, Outlook, Scope};
use crate::counting::indexed::Indexed;
use crate::counting::listed::Listed;
use crate::counting::ranks::{AnyCounter, Ranks};
use crate::counting::sums;
use crate::counting::task::{Task, Unit, unless_over_budget};
use crate::counting::text_size::text_size;
use crate::counting::window::window;
use crate::engine::error::Error;
use crate::engine::order::Order;
use crate::language::Language;
use crate::listing::selection::Selection;
use crate::sampling::by_ranks::ByRanks;
use crate::sampling::by_rejection::{ByRejection, Proposals};
use crate::sampling::estimate::{Estimate, estimate};
use crate::sampling::paths::Paths;
use crate::sampling::weights::Weights;

const SMALL_DIAGRAM_BYTES: usize = 32 << 20;
/// A diagram of all the lengths may take the steps of so many diagrams of one.
const LENGTHS_OF_WORK: usize = 12;

/// So much text is listed and dropped in less time than counting takes to start.
const QUICK_SKIP_BYTES: u64 = 1 << 22;
/// More words than this would take too long to list and drop. So would more lengths, since the first
/// word of each is spelled out whole.
const MAX_LISTED_WORDS: u32 = 1 << 28;
const MAX_LISTED_LENGTHS: usize = 1 << 20;

/// Returns the outcome of a method, unless that has run out of its budget.
macro_rules! attempt {
    ($outcome:expr) => {
        if let Some(outcome) = unless_over_budget($outcome) {
            return outcome;
        }
    };
}

/// A selection, and the ranks that answered the last question about it.
pub(super) struct Plan<'a> {
    pub(super) task: Task<'a>,
    pub(super) selection: Selection,
    ranks: Option<Ranks<'a>>,
    /// The words of the shortest length that lie below the selection, once they are counted.
    start: Option<BigUint>,
    /// False once determinising has been seen to stop short.
    may_have_dfa: bool,
}

/// How far to go for ranks.
#[derive(Clone, Copy, PartialEq)]
enum Effort {
    /// Every method whose work is bounded.
    Bounded,
    Any,
}

pub(super) enum Draws<'a> {
    ByRanks(Box<ByRanks<'a>>),
    ByRejection(Box<ByRejection<'a>>),
}

impl<'a> Plan<'a> {
    /// `None` if the bounds leave no length.
    pub(super) fn new(language: &'a Language, selection: &Selection) -> Option<Self> {
        // A plan answers only what the order makes no difference to, if that is dictionary order.
        Some(Self {
            task: Task::new(language, selection)?,
            selection: Selection { is_dictionary_order: false, ..selection.clone() },
            ranks: None,
            start: None,
            may_have_dfa: true,
        })
    }

    /// Answers a question about ranks, which needs the words in `scope` to be counted.
    pub(super) fn ask<T>(
        &mut self,
        scope: Scope<'_>,
        question: impl FnMut(&mut Ranks<'a>) -> Result<T, Error>,
    ) -> Result<T, Error> {
        self.ask_with(Effort::Any, scope, question)
    }

    fn ask_with<T>(
        &mut self,
        effort: Effort,
        scope: Scope<'_>,
        mut question: impl FnMut(&mut Ranks<'a>) -> Result<T, Error>,
    ) -> Result<T, Error> {
        // What answered the last question has done most of the work for this one.
        attempt!(self.ask_again(&mut question));

        // The low end may lie in a length that needs another method than the rest.
        let shortest = self.task.lengths.min;
        if self.start.is_none() && self.selection.lower != Unbounded {
            self.find_ranks(effort, Scope::Length(shortest), |ranks| ranks.start().map(drop))?;
            attempt!(self.ask_again(&mut question));
        }
        self.find_ranks(effort, scope, question)
    }

    fn find_ranks<T>(
        &mut self,
        effort: Effort,
        scope: Scope<'_>,
        mut question: impl FnMut(&mut Ranks<'a>) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let (task, own) = (self.task, Cow::Borrowed(self.task.language));

        // 1. Most languages are small, and then one diagram answers every later question fastest.
        let small = task.with_few_steps().with_memory(task.max_memory.min(SMALL_DIAGRAM_BYTES));
        attempt!(self.ask_new(all_lengths(small, own.clone()), &mut question));

        // 2. If the automaton stays small as it is determinised, and the numbers do too, a frontier
        //    counts the lengths. A word then needs only the diagram of its own: `.{0,65536}`, `a*`.
        let Forecast { outlook, length, has_dfa } = Forecast::new(task, scope)?;
        if let Scope::Rank(_) = scope {
            // No method can give a word that is too long to hold.
            task.check_length(length)?;
        }
        let is_too_wide = matches!(outlook, Outlook::TooWide);
        self.may_have_dfa &= has_dfa;
        if let Outlook::Fits(dfa) = outlook {
            attempt!(self.ask_new(by_length(task, *dfa, length), &mut question));
        }

        // 3. Close bounds, or short words, leave a small part of an automaton that is too hard whole.
        if self.has_bounding_word() || is_too_wide {
            let part = window(task.with_steps(task.max_steps / 8), &self.selection);
            attempt!(self.ask_part(
                part.and_then(|part| all_lengths(task, Cow::Owned(part))),
                &mut question
            ));
        }

        // 4. A diagram merges the sets of states that differ only in words of other lengths, as those
        //    of `.{1,500}@.{1,500}` do. Where the sets were few, it seldom has much to add.
        let steps = if is_too_wide { task.max_steps } else { task.max_steps / 4 };
        attempt!(self.ask_new(all_lengths(task.with_steps(steps), own), &mut question));

        // 5. The core's index is bound by memory alone, and fits large automata at short lengths.
        if effort == Effort::Bounded {
            return Err(Error::OverBudget);
        }
        let least_length = if let Scope::Rank(_) = scope { length } else { 0 };
        let index = Indexed::new(task).starting_at(least_length);
        self.ask_new(Ok(AnyCounter::Indexed(Box::new(index))), &mut question)
    }

    pub(super) fn count(&mut self) -> Result<BigUint, Error> {
        self.count_with(Effort::Any)
    }

    fn count_with(&mut self, effort: Effort) -> Result<BigUint, Error> {
        // 1. If no bound cuts a finite language, its lengths do not matter: a number a state will do.
        if self.ranks.is_none() && self.task.is_whole() && !self.has_bounding_word() {
            let dfa = Dfa::for_counting(self.task);
            attempt!(dfa.and_then(|dfa| sums::count_all(self.task, &dfa)));
        }
        // 2. Otherwise the count is the rank after the last.
        self.ask_with(effort, self.longest()?, Ranks::count)
    }

    /// The count, by ranks that have also found the last word, which as a rule is the hardest. So
    /// every shard, and every draw, can rely on them.
    pub(super) fn count_by_ranks(&mut self) -> Result<BigUint, Error> {
        let count = self.ask(self.longest()?, |ranks| {
            let count = ranks.count()?;
            if count > BigUint::ZERO {
                ranks.unrank(&(&count - 1_u32))?;
            }
            Ok(count)
        })?;
        self.ranks.iter_mut().for_each(|ranks| ranks.counter().remove_work_limit());
        Ok(count)
    }

    pub(super) fn text_size(&mut self) -> Result<BigUint, Error> {
        // Ranks know nothing of the widths of symbols, and so are of no use here.
        self.ranks = None;
        let (task, longest) = (self.task, *self.task.lengths.finite()?.end());
        // 1. A pass through the deterministic automaton.
        let dfa = Dfa::new(task)
            .and_then(|dfa| (longest <= dfa.max_length).then_some(dfa).ok_or(Error::OverBudget));
        attempt!(dfa.and_then(|dfa| text_size(task, &dfa.language, &self.selection)));
        // 2. The same through the selected words alone, which are less if the bounds are close.
        text_size(task, &window(task, &self.selection)?, &self.selection)
    }

    pub(super) fn approximate_count(
        &mut self,
        random: impl FnMut() -> u32,
    ) -> Result<Estimate, Error> {
        // 1. An exact count, if it comes soon, or if the words are few enough to list.
        attempt!(self.count_with(Effort::Bounded).map(Estimate::exact));
        attempt!(self.ask_part(self.listed(), Ranks::count).map(Estimate::exact));
        // 2. The paths, times the share of them that are the first of their word.
        let trial = self.task.with_steps(self.task.max_steps / 4);
        attempt!(self.paths().and_then(|paths| estimate(paths, trial, &self.selection, random)));
        // 3. The core's index, however long it takes.
        let index = AnyCounter::Indexed(Box::new(Indexed::new(self.task)));
        self.ask_new(Ok(index), Ranks::count).map(Estimate::exact)
    }

    /// How to draw words: of each of `lengths`, of which there are some, or else among all of them.
    /// It is settled before any draw, since a change after one that failed would be a bias.
    pub(super) fn draws(mut self, lengths: Option<&[u32]>) -> Result<Draws<'a>, Error> {
        // 1. The word of a random rank.
        let count = match lengths {
            Some(&[.., longest]) => {
                self.rank_every_length(longest as usize).map(|()| BigUint::ZERO)
            }
            _ => self.count_by_ranks(),
        };
        attempt!(count.and_then(|count| self.by_ranks(&count)));

        // 2. The same, among words that are few enough to list. No other draw would hit them.
        attempt!(
            self.ask_part(self.listed(), Ranks::count).and_then(|count| self.by_ranks(&count))
        );

        // 3. A random path, which is kept if it is the first of its word. This needs no determinising.
        let paths = self.paths().map(|paths| Proposals::Paths(Box::new(paths)));
        attempt!(self.by_rejection(paths, lengths));

        // 4. Weights stand for counts that are too large: `.*` at length 262,144, or a file's path.
        let (task, needs_lengths) = (self.task, lengths.is_some());
        let weights = self.dfa().and_then(|dfa| Weights::new(task, dfa, needs_lengths));
        attempt!(self.by_rejection(weights.map(|all| Proposals::Weights(Box::new(all))), lengths));

        // 5. A long chain has too many states and lengths for weights, but a small diagram at each.
        let Some(&[.., longest]) = lengths else { return Err(Error::OverBudget) };
        let (longest, dfa) = (longest as usize, self.dfa()?);
        if !DiagramCosts::new(task, &dfa.language, longest)?.is_chain {
            return Err(Error::OverBudget);
        }
        self.ask_new(by_length(task, dfa, longest), |ranks| ranks.ranks_within(longest))?;
        self.by_ranks(&BigUint::ZERO)
    }

    fn rank_every_length(&mut self, longest: usize) -> Result<(), Error> {
        // 1. The longest words, as a rule the hardest, tell whether there are ranks at all.
        let question = |ranks: &mut Ranks<'a>| ranks.ranks_within(longest).map(drop);
        self.ask_with(Effort::Bounded, Scope::Length(longest), question)?;
        if !self.ranks.as_ref().is_some_and(Ranks::is_by_length) {
            return Ok(());
        }

        // 2. If each length would have a diagram of its own, one for them all costs less. It keeps
        //    only some of its counts, and may take more work, since it saves that many times over.
        self.ranks = None;
        let task = self.task;
        let counter = self.dfa().and_then(|dfa| {
            let costs = DiagramCosts::new(task, &dfa.language, longest)?;
            let is_too_large = costs.of_all_lengths / 2 > task.max_steps;
            if costs.is_chain || is_too_large || longest > dfa.max_length {
                return Err(Error::OverBudget);
            }
            let patient = task.with_steps(task.max_steps.saturating_mul(LENGTHS_OF_WORK));
            let all = AllLengths::new(patient, dfa.language, Unit::Word)?;
            Ok(AnyCounter::AllLengths(Box::new(all.keeping_counts_within(task.max_memory / 6))))
        });
        attempt!(self.ask_new(counter, question));

        // 3. A chain's diagrams cost no more than its words, and some others are too large together.
        let counter = Dfa::for_counting(task).and_then(|dfa| by_length(task, dfa, longest));
        self.ask_new(counter, |_| Ok(()))
    }

    /// Word number `n` in the selection's own order.
    pub(super) fn nth(&mut self, n: &BigUint) -> Result<Vec<u32>, Error> {
        // 1. A few words are listed and dropped.
        let few = u32::try_from(n).ok().filter(|&n| n <= MAX_LISTED_WORDS).ok_or(Error::OverBudget);
        attempt!(few.and_then(|n| nth_by_listing(self.task, &self.selection, n, QUICK_SKIP_BYTES)));

        // 2. More are counted.
        let rank = rank_of_nth(n, self.selection.order, || self.count());
        attempt!(rank.and_then(|rank| self.ask(Scope::Rank(&rank), |ranks| ranks.unrank(&rank))));

        // 3. If they cannot be, they are listed after all, unless that is sure to take hours.
        let (task, n) = (self.task, few?);
        if self.selection.order == Order::Ascending {
            let length = Forecast::new(task, Scope::Rank(&n.into()))?.length;
            if length.saturating_sub(task.lengths.min) > MAX_LISTED_LENGTHS {
                return Err(Error::OverBudget);
            }
            task.check_length(length)?;
        }
        nth_by_listing(task, &self.selection, n, u64::MAX)
    }
}

/// Running one method.
impl<'a> Plan<'a> {
    /// Asks a counter of all the words of the selected lengths.
    fn ask_new<T>(
        &mut self,
        counter: Result<AnyCounter<'a>, Error>,
        question: impl FnMut(&mut Ranks<'a>) -> Result<T, Error>,
    ) -> Result<T, Error> {
        self.ranks =
            Some(Ranks::new(counter?, self.task.lengths, &self.selection, self.start.clone()));
        let answer = self.ask_again(question)?;
        self.start = self.ranks.as_ref().and_then(Ranks::known_start);
        Ok(answer)
    }

    /// Asks a counter of only the words within the bounds.
    fn ask_part<T>(
        &mut self,
        counter: Result<AnyCounter<'a>, Error>,
        question: impl FnMut(&mut Ranks<'a>) -> Result<T, Error>,
    ) -> Result<T, Error> {
        self.ranks = Some(Ranks::new(counter?, self.task.lengths, &self.selection, None));
        self.ask_again(question)
    }

    #[inline]
    fn ask_again<T>(
        &mut self,
        question: impl FnOnce(&mut Ranks<'a>) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let outcome = question(self.ranks.as_mut().ok_or(Error::OverBudget)?);
        if matches!(outcome, Err(Error::OverBudget | Error::OutOfMemory)) {
            self.ranks = None;
        }
        outcome
    }

    /// Draws by the ranks that have just answered. `count` matters only if draws have no length.
    fn by_ranks(&mut self, count: &BigUint) -> Result<Draws<'a>, Error> {
        let mut ranks = self.ranks.take().expect("a method has answered");
        ranks.counter().remove_work_limit();
        Ok(Draws::ByRanks(Box::new(ByRanks::new(ranks, count)?)))
    }

    fn listed(&self) -> Result<AnyCounter<'a>, Error> {
        Listed::new(self.task, &self.selection).map(AnyCounter::Listed)
    }

    fn dfa(&self) -> Result<Dfa<'a>, Error> {
        if self.may_have_dfa { Dfa::new(self.task) } else { Err(Error::OverBudget) }
    }

    /// The paths of a deterministic automaton are its words, and no easier to count.
    fn paths(&self) -> Result<Paths<'a>, Error> {
        if self.task.language.nfa().is_deterministic() {
            return Err(Error::OverBudget);
        }
        Paths::new(self.task.with_steps(self.task.max_steps / 2))
    }

    /// The greatest length, as a rule the hardest, goes on trial three times, so as not to pass by luck.
    /// So do one in the middle, and the least, which a bound may cut.
    fn by_rejection(
        &self,
        proposals: Result<Proposals<'a>, Error>,
        lengths: Option<&[u32]>,
    ) -> Result<Draws<'a>, Error> {
        let trial = |half: usize| lengths.map(|all| all[(all.len() - 1) * half / 2] as usize);
        let task = self.task.with_steps(self.task.max_steps / 2);
        let draws =
            ByRejection::new(proposals?, task, &self.selection, [2, 2, 2, 1, 0].map(trial))?;
        Ok(Draws::ByRejection(Box::new(draws)))
    }

    fn longest(&self) -> Result<Scope<'static>, Error> {
        self.task.lengths.max.map(Scope::Length).ok_or(Error::Infinite)
    }

    fn has_bounding_word(&self) -> bool {
        !matches!((&self.selection.lower, &self.selection.upper), (Unbounded, Unbounded))
    }
}

/// The rank of word number `n` of a listing in `order`. Only a descending one needs `count`.
pub(super) fn rank_of_nth(
    n: &BigUint,
    order: Order,
    count: impl FnOnce() -> Result<BigUint, Error>,
) -> Result<BigUint, Error> {
    match order {
        Order::Ascending => Ok(n.clone()),
        Order::Descending => count()
            .and_then(|count| (count > *n).then(|| count - n - 1_u32).ok_or(Error::OutOfRange)),
    }
}

fn all_lengths<'a>(task: Task<'a>, automaton: Cow<'a, Language>) -> Result<AnyCounter<'a>, Error> {
    Ok(AnyCounter::AllLengths(Box::new(AllLengths::new(task, automaton, Unit::Word)?)))
}

/// A diagram of `dfa` unites nothing, and so its cost is known. It is taken if that is low.
fn by_length<'a>(task: Task<'a>, dfa: Dfa<'a>, longest: usize) -> Result<AnyCounter<'a>, Error> {
    let costs = DiagramCosts::new(task, &dfa.language, longest)?;
    let uses_dfa =
        dfa.has_symbols && costs.of_any_one_length <= task.max_steps.min(task.max_memory) / 4;
    Ok(AnyCounter::ByLength(Box::new(ByLength::new(task, dfa, uses_dfa)?)))
}
