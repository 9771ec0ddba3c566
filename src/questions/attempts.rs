//! Goes down a list of the [plan](super::plan), and runs each method that applies.

use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::vec::Vec;

use num_bigint::BigUint;

use super::plan::{self, Facts, List, Method, Row, Share};
use super::uncounted::{nth_by_listing, shard_by_prefix};
use crate::counting::dfa::Dfa;
use crate::counting::forecast::{DiagramCosts, Scope, check_frontier};
use crate::counting::methods::all_lengths::AllLengths;
use crate::counting::methods::by_length::ByLength;
use crate::counting::methods::listed::Listed;
use crate::counting::methods::{sums, text_size::text_size, window::window};
use crate::counting::moves::Moves;
use crate::counting::ranks::{AnyCounter, Ranks};
use crate::counting::task::{Task, Unit};
use crate::engine::error::Error;
use crate::engine::order::Order;
use crate::input::budget::{Budget, LimitsReached, unless_over_budget};
use crate::language::Language;
use crate::listing::selection::Selection;
use crate::sampling::by_ranks::ByRanks;
use crate::sampling::by_rejection::{ByRejection, Proposals};
use crate::sampling::estimate::{Estimate, estimate};
use crate::sampling::paths::Paths;
use crate::sampling::weights::Weights;

const SMALL_DIAGRAM_BYTES: usize = 32 << 20;
/// Listing and dropping this much text takes less time than starting a count.
const SHORT_LISTING_BYTES: u64 = 1 << 22;
/// More words than this would take too long to list and drop. So would more lengths, since the first
/// word of each is spelled out whole.
const MAX_LISTED_WORDS: u32 = 1 << 28;
const MAX_LISTED_LENGTHS: usize = 1 << 20;

/// The initial capacity of a drawn word, in symbols.
const USUAL_WORD_LENGTH: usize = 64;

/// Why an attempt has no answer.
enum Miss {
    /// The method has found that its precondition does not hold.
    DoesNotApply,
    RanOut,
    /// No other method would do better, as when a rank is past the last.
    Failed(Error),
}

impl From<Error> for Miss {
    fn from(error: Error) -> Self {
        if error == Error::OverBudget { Self::RanOut } else { Self::Failed(error) }
    }
}

pub(super) enum Draws<'a> {
    ByRanks(Box<ByRanks<'a>>),
    ByRejection(Box<ByRejection<'a>>),
}

/// Answers the questions about one selection.
pub(super) struct Attempts<'a> {
    pub(super) task: Task<'a>,
    /// The selection, which also holds the limits on memory and work.
    pub(super) selection: Selection,
    pub(super) facts: Facts,
    /// A lower bound on the length of the word that is being unranked.
    least_length: usize,
    /// The ranks that answered the last question. They have done most of the work for the next question.
    kept: Option<Kept<'a>>,
    pub(super) answered_by: Option<Method>,
    /// The limits that the last refused question ran into.
    pub(super) limits_reached: LimitsReached,
    /// A test leaves these out, to show that no other method answers its job.
    #[cfg(test)]
    pub(super) withheld: &'static [Method],
}

struct Kept<'a> {
    ranks: Ranks<'a>,
    budget: Budget,
    /// The work that each question gets.
    steps: usize,
}

/// The questions.
impl<'a> Attempts<'a> {
    /// `None` if the bounds leave no length.
    pub(super) fn new(language: &'a Language, selection: &Selection) -> Option<Self> {
        let (facts, least_length, kept, answered_by, limits_reached) = Default::default();
        let task = Task::new(language, selection)?;
        // In dictionary order, `Attempts` gets only the questions whose answers do not depend on the order.
        let selection = Selection { is_dictionary_order: false, ..selection.clone() };
        Some(Self {
            task,
            selection,
            facts,
            least_length,
            kept,
            answered_by,
            limits_reached,
            #[cfg(test)]
            withheld: &[],
        })
    }

    pub(super) fn count(&mut self) -> Result<BigUint, Error> {
        if let Some(answer) = self.ask_kept(Ranks::count) {
            return answer;
        }
        self.first_answer(plan::COUNT, Self::count_by)
    }

    pub(super) fn rank(&mut self, word: &[u32]) -> Result<BigUint, Error> {
        self.ask(Scope::Length(word.len()), |ranks, budget| ranks.rank(word, budget))
    }

    pub(super) fn unrank(&mut self, rank: &BigUint) -> Result<Vec<u32>, Error> {
        self.ask(Scope::Rank(rank), |ranks, budget| ranks.unrank(rank, budget))
    }

    /// Draws a word through the strides of the kept ranks. `None` if there are no strides yet. The selection
    /// must have a word.
    #[inline]
    pub(super) fn draw_by_strides(
        &mut self,
        random: impl FnMut() -> u32,
    ) -> Result<Option<Vec<u32>>, Error> {
        let Some(Kept { ranks, budget, steps }) = &mut self.kept else { return Ok(None) };
        let mut word = Vec::with_capacity(self.task.lengths.cap(USUAL_WORD_LENGTH));
        budget.set_steps(*steps);
        Ok(ranks.draw_by_strides(random, &mut word, |symbol| symbol, budget)?.then_some(word))
    }

    /// Part number `part` of `parts`, and whether the parts are even.
    pub(super) fn shard(&mut self, part: u32, parts: u32) -> Result<(Selection, bool), Error> {
        let longest = self.longest()?;
        self.first_answer(plan::SHARD, |this, method, budget| {
            if method == Method::Prefixes {
                return Ok((
                    shard_by_prefix(this.task, &this.selection, part, parts, budget)?,
                    false,
                ));
            }
            // Every shard must choose the same method, so the test of a method does not depend on `part`.
            let mut ranks = this.ranks_by(method, Scope::Length(longest), budget)?;
            let count = count_and_find_last(&mut ranks, budget)?;
            let [start, end] = [part, part + 1].map(|cut| &count * cut / parts);
            let mut patient = budget.clone();
            patient.set_steps(usize::MAX);
            ranks.counter().save_memory();
            let shard =
                this.selection.slice(&start, Some(&end), |rank| ranks.unrank(rank, &mut patient));
            Ok((shard.map_err(Miss::Failed)?, true))
        })
    }

    /// Word number `n` in the selection's own order.
    pub(super) fn nth(&mut self, n: &BigUint) -> Result<Vec<u32>, Error> {
        let order = self.selection.order;
        let scope =
            if order == Order::Ascending { Scope::Rank(n) } else { Scope::Length(self.longest()?) };
        let few = u32::try_from(n).ok().filter(|&n| n <= MAX_LISTED_WORDS);
        self.facts.is_listable = few.is_some();
        self.first_answer(plan::SKIP, |this, method, budget| {
            let has_many_lengths =
                this.least_length.saturating_sub(this.task.lengths.min) > MAX_LISTED_LENGTHS;
            let max_bytes = match method {
                Method::ShortListing => SHORT_LISTING_BYTES,
                Method::LongListing if has_many_lengths => return Err(Miss::DoesNotApply),
                Method::LongListing => u64::MAX,
                _ => {
                    let mut ranks = this.ranks_by(method, scope, budget)?;
                    let rank = rank_of_nth(n, order, || ranks.count(budget))?;
                    return Ok(ranks.unrank(&rank, budget)?);
                }
            };
            let n = few.ok_or(Miss::DoesNotApply)?;
            nth_by_listing(this.task, &this.selection, n, max_bytes)?.ok_or(Miss::DoesNotApply)
        })
    }

    pub(super) fn text_size(&mut self) -> Result<BigUint, Error> {
        let longest = self.longest()?;
        self.first_answer(plan::TEXT_SIZE, |this, method, budget| {
            let automaton = match method {
                Method::SizeByDfa => this.dfa(longest, budget)?.language,
                _ => Cow::Owned(window(this.task, &this.selection, budget)?),
            };
            Ok(text_size(this.task, &automaton, &this.selection, budget)?)
        })
    }

    pub(super) fn estimate(&mut self, mut random: impl FnMut() -> u32) -> Result<Estimate, Error> {
        self.first_answer(plan::ESTIMATE, |this, method, budget| match method {
            Method::Paths => Ok(estimate(
                Paths::new(this.task, budget)?,
                this.task,
                &this.selection,
                &mut random,
                budget,
            )?),
            _ => this.count_by(method, budget).map(Estimate::exact),
        })
    }

    /// Chooses how to draw words: by length if `lengths` is given, and otherwise among all the words.
    /// `lengths` must not be empty. The method is fixed before the first draw, because switching after a
    /// failed draw would bias the sample.
    pub(super) fn draws(&mut self, lengths: Option<&[u32]>) -> Result<Draws<'a>, Error> {
        let longest = lengths
            .and_then(<[u32]>::last)
            .map_or_else(|| self.longest(), |&last| Ok(last as usize))?;
        self.facts.is_by_length = lengths.is_some();
        self.first_answer(plan::DRAW, |this, method, budget| {
            let proposals = match method {
                Method::Paths => Proposals::Paths(Box::new(Paths::new(this.task, budget)?)),
                Method::Weights => {
                    let dfa = this.dfa(this.longest()?, budget)?;
                    Proposals::Weights(Box::new(Weights::new(
                        this.task,
                        dfa,
                        lengths.is_some(),
                        budget,
                    )?))
                }
                _ => {
                    return Ok(Draws::ByRanks(Box::new(
                        this.draws_by_ranks(method, longest, budget)?,
                    )));
                }
            };
            // The greatest length is usually the hardest, so it is tried three times and cannot pass by luck.
            // A middle length is tried once, and so is the least length, which a bound may cut.
            let trials = [2, 2, 2, 1, 0]
                .map(|half| lengths.map(|all| all[(all.len() - 1) * half / 2] as usize));
            Ok(Draws::ByRejection(Box::new(ByRejection::new(
                proposals,
                &this.selection,
                trials,
                budget,
            )?)))
        })
    }
}

/// Going down a list.
impl<'a> Attempts<'a> {
    /// Tries each method of `list` that applies, until one answers. Only one method holds memory at a time,
    /// and all share the limit on work.
    fn first_answer<T>(
        &mut self,
        list: List,
        mut attempt: impl FnMut(&mut Self, Method, &mut Budget) -> Result<T, Miss>,
    ) -> Result<T, Error> {
        let has_bounding_word = self.selection.has_ends();
        self.facts = Facts {
            is_deterministic: self.task.language.stored().is_deterministic,
            is_finite: self.task.lengths.max.is_some(),
            is_whole: self.task.is_whole() && !has_bounding_word,
            has_bounding_word,
            is_by_length: self.facts.is_by_length,
            is_listable: self.facts.is_listable,
            ..Facts::default()
        };
        (self.kept, self.least_length, self.limits_reached) = Default::default();
        let (mut rows, mut left) = (list.iter().copied().flatten(), self.selection.steps());
        while let Some(&Row(method, _, share)) = rows.find(|row| row.1(&self.facts)) {
            #[cfg(test)]
            if self.withheld.contains(&method) {
                continue;
            }
            let is_last = !rows.clone().any(|row| row.1(&self.facts));
            let steps = if is_last { left } else { left.min(self.steps_of(share)) };
            let is_small = method == Method::SmallDiagram;
            let bytes = self.selection.max_memory.min(if is_small {
                SMALL_DIAGRAM_BYTES
            } else {
                usize::MAX
            });
            let budget = &mut Budget::new(bytes, steps);
            self.answered_by = Some(method);
            match attempt(self, method, budget) {
                Ok(answer) => return Ok(answer),
                Err(Miss::Failed(error)) => return Err(error),
                // `SmallDiagram` and `Listed` get less memory than the limit, so their failure does not show
                // that the limit was reached.
                Err(Miss::RanOut) if !is_small && method != Method::Listed => {
                    self.limits_reached.add(budget)
                }
                Err(Miss::RanOut | Miss::DoesNotApply) => {}
            }
            self.facts.frontier_lacks_memory |=
                method == Method::Frontier && !budget.is_out_of_work();
            self.facts.window_lacks_work |= method == Method::Window && budget.is_out_of_work();
            left -= steps.saturating_sub(budget.steps_left());
        }
        self.answered_by = None;
        Err(Error::OverBudget)
    }

    fn steps_of(&self, share: Share) -> usize {
        match share {
            Share::Percent(percent) => self.selection.steps() / 100 * percent,
            Share::Rest => usize::MAX,
        }
    }

    /// Answers a question about ranks, which needs the words in `scope` to be counted.
    fn ask<T>(
        &mut self,
        scope: Scope<'_>,
        question: impl Copy + Fn(&mut Ranks<'a>, &mut Budget) -> Result<T, Error>,
    ) -> Result<T, Error> {
        self.ask_kept(question).unwrap_or_else(|| {
            self.first_answer(plan::RANK, |this, method, budget| {
                this.ask_new(method, scope, budget, question)
            })
        })
    }

    /// Asks the kept ranks. `None` if there are none, or if they run out of budget.
    #[inline]
    fn ask_kept<T>(
        &mut self,
        question: impl FnOnce(&mut Ranks<'a>, &mut Budget) -> Result<T, Error>,
    ) -> Option<Result<T, Error>> {
        let Kept { ranks, budget, steps } = self.kept.as_mut()?;
        budget.set_steps(*steps);
        let outcome = question(ranks, budget);
        if matches!(outcome, Err(Error::OverBudget | Error::OutOfMemory)) {
            self.kept = None;
        }
        unless_over_budget(outcome)
    }

    /// Asks the ranks that `method` makes, and keeps them unless they run out.
    fn ask_new<T>(
        &mut self,
        method: Method,
        scope: Scope<'_>,
        budget: &mut Budget,
        question: impl FnOnce(&mut Ranks<'a>, &mut Budget) -> Result<T, Error>,
    ) -> Result<T, Miss> {
        let steps = budget.steps_left();
        let mut ranks = self.ranks_by(method, scope, budget)?;
        let outcome = question(&mut ranks, budget);
        if !matches!(outcome, Err(Error::OverBudget | Error::OutOfMemory)) {
            self.kept = Some(Kept { ranks, budget: budget.clone(), steps });
        }
        Ok(outcome?)
    }
}

/// Running one method.
impl<'a> Attempts<'a> {
    fn count_by(&mut self, method: Method, budget: &mut Budget) -> Result<BigUint, Miss> {
        let longest = self.longest()?;
        match method {
            Method::Sums => Ok(sums::count_all(self.task, &self.dfa(longest, budget)?, budget)?),
            _ => self.ask_new(method, Scope::Length(longest), budget, Ranks::count),
        }
    }

    /// `method` is one that ranks words.
    fn ranks_by(
        &mut self,
        method: Method,
        scope: Scope<'_>,
        budget: &mut Budget,
    ) -> Result<Ranks<'a>, Miss> {
        let task = self.task;
        let counter = match method {
            Method::Frontier | Method::Chain => {
                AnyCounter::ByLength(Box::new(self.by_length(method, scope, budget)?))
            }
            Method::Listed => AnyCounter::Listed(Listed::new(task, &self.selection)?),
            Method::Window => diagram(
                task,
                Cow::Owned(window(task, &self.selection, budget)?),
                usize::MAX,
                budget,
            )?,
            _ => diagram(task, Cow::Borrowed(task.language), usize::MAX, budget)?,
        };
        Ok(Ranks::new(counter, task.lengths, &self.selection))
    }

    fn by_length(
        &mut self,
        method: Method,
        scope: Scope<'_>,
        budget: &mut Budget,
    ) -> Result<ByLength<'a>, Miss> {
        let needed = if let Scope::Length(length) = scope { length } else { 0 };
        let (task, dfa) = (self.task, self.dfa(needed, budget)?);
        let moves = Moves::new(&dfa, budget)?;
        if method == Method::Frontier {
            let outcome = check_frontier(task, &moves, scope, &mut self.least_length, budget);
            self.facts.is_too_long = task.check_length(self.least_length) == Err(Error::OverBudget);
            outcome?;
        } else if !DiagramCosts::new(task, &dfa.language, needed, budget)?.is_chain {
            return Err(Miss::DoesNotApply);
        }
        Ok(ByLength::new(task, dfa, moves, needed.max(self.least_length), budget)?)
    }

    /// Prepares draws by rank. The longest words are usually the hardest, so they are tried first, to show
    /// that every draw will succeed.
    fn draws_by_ranks(
        &mut self,
        method: Method,
        longest: usize,
        budget: &mut Budget,
    ) -> Result<ByRanks<'a>, Miss> {
        let (is_by_length, start) = (self.facts.is_by_length, budget.clone());
        let mut ranks = self.ranks_by(method, Scope::Length(longest), budget)?;
        if !is_by_length {
            count_and_find_last(&mut ranks, budget)?;
        } else {
            ranks.ranks_within(longest, budget)?;
        }
        let mut budget = budget.clone();
        if is_by_length && method == Method::Frontier {
            drop(ranks);
            (ranks, budget) = self.ranks_of_every_length(longest, start)?;
        }
        Ok(ByRanks::new(ranks, budget, is_by_length)?)
    }

    /// Makes the ranks for draws by length, once the frontier has shown that each length can have its own
    /// diagram. Unless the automaton is a chain, one diagram for all the lengths costs less, and gives the
    /// same words. Building that diagram may take three times the limit on work, which the draws save many
    /// times over.
    fn ranks_of_every_length(
        &mut self,
        longest: usize,
        start: Budget,
    ) -> Result<(Ranks<'a>, Budget), Error> {
        let (task, steps, mut budget) = (self.task, self.selection.steps(), start.clone());
        budget.set_steps(steps.saturating_mul(3));
        let dfa = self.dfa(longest, &mut budget)?;
        let costs = DiagramCosts::new(task, &dfa.language, longest, &mut budget)?;
        if !costs.is_chain && costs.of_all_lengths <= steps / 2 {
            let shared = diagram(task, dfa.language, budget.bytes_left() / 6, &mut budget)
                .and_then(|counter| {
                    let mut ranks = Ranks::new(counter, task.lengths, &self.selection);
                    ranks.ranks_within(longest, &mut budget).map(|_| ranks)
                });
            if let Some(ranks) = unless_over_budget(shared) {
                return Ok((ranks?, budget));
            }
        }
        let mut budget = start;
        let dfa = self.dfa(longest, &mut budget)?;
        let moves = Moves::new(&dfa, &mut budget)?;
        let counter =
            AnyCounter::ByLength(Box::new(ByLength::new(task, dfa, moves, longest, &mut budget)?));
        Ok((Ranks::new(counter, task.lengths, &self.selection), budget))
    }

    /// A DFA that has the words of up to `needed` symbols.
    fn dfa(&mut self, needed: usize, budget: &mut Budget) -> Result<Dfa<'a>, Error> {
        let steps =
            if self.facts.dfa_lacks_work { usize::MAX } else { self.steps_of(plan::DETERMINISING) };
        let dfa = Dfa::new(self.task, needed, steps, budget);
        self.facts.has_no_dfa |= dfa.is_err();
        // A DFA that has only the shorter words has run out too.
        self.facts.dfa_lacks_work |= budget.is_out_of_work();
        dfa
    }

    fn longest(&self) -> Result<usize, Error> {
        self.task.lengths.max.ok_or(Error::Infinite)
    }
}

/// A diagram of all the lengths. Past `count_bytes`, it keeps only some of its counts.
fn diagram<'a>(
    task: Task<'a>,
    automaton: Cow<'a, Language>,
    count_bytes: usize,
    budget: &mut Budget,
) -> Result<AnyCounter<'a>, Error> {
    let counter = AllLengths::new(task, automaton, Unit::Word, budget)?;
    Ok(AnyCounter::AllLengths(Box::new(counter.keeping_counts_within(count_bytes))))
}

/// Counts the words and unranks the last. The last word is usually the hardest to find, so if this succeeds,
/// every other rank should too.
fn count_and_find_last(ranks: &mut Ranks<'_>, budget: &mut Budget) -> Result<BigUint, Error> {
    let count = ranks.count(budget)?;
    if count > BigUint::ZERO {
        ranks.unrank(&(&count - 1_u32), budget)?;
    }
    Ok(count)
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
