//! Tells whether a backtracking engine may take exponential time on a term.
//!
//! That happens only if some text can go round a loop in two ways, as `aa` can in `(a|aa)*`. Each class in
//! the loop is a *position*. The search follows pairs of different positions that one text leads to, and
//! looks for a pair that comes together again.

use alloc::vec;
use alloc::vec::Vec;

use super::terms::{Id, Term, Terms};
use crate::automaton::{Interner, Map};

/// A repeat counts as a loop if its rounds, multiplied by those of the repeats around it, exceed this.
const FEW_ROUNDS: u32 = 2;
/// A loop with more positions than this is assumed to be exponential.
const MAX_POSITIONS: usize = 2000;
const MAX_PAIRS: usize = 1 << 18;

pub(super) fn may_be_exponential(terms: &Terms, term: Id) -> bool {
    has_ambiguous_loop(terms, term, 1)
}

/// Whether `term` has a loop that some text may go round in two ways. `rounds` is the most times
/// that the repeats around `term` can match it.
fn has_ambiguous_loop(terms: &Terms, term: Id, mut rounds: u32) -> bool {
    if let Term::Repeat(body, count) = terms.get(term) {
        rounds = rounds.saturating_mul(count.max.unwrap_or(u32::MAX));
        if rounds > FEW_ROUNDS {
            let mut positions = Positions { terms, classes: Vec::new(), followers: Vec::new() };
            return positions.looped(body).is_none() || positions.has_two_ways();
        }
    }
    terms.parts(term).iter().any(|&part| has_ambiguous_loop(terms, part, rounds))
}

/// The positions that a term may start and end at, and whether it may be empty.
#[derive(Default)]
struct Ends {
    first: Vec<usize>,
    last: Vec<usize>,
    is_nullable: bool,
}

/// Glushkov's automaton: the class of each position, and the positions that may follow it. A follower is
/// listed twice if there are two ways to reach it, as in `(a+)+`.
struct Positions<'a> {
    terms: &'a Terms,
    classes: Vec<Id>,
    followers: Vec<Vec<usize>>,
}

/// Each method returns `None` as soon as it finds that the loop may be exponential.
impl Positions<'_> {
    fn add(&mut self, term: Id) -> Option<Ends> {
        let empty = Ends { is_nullable: true, ..Ends::default() };
        match self.terms.get(term) {
            Term::Class(_) | Term::Look(_) => {
                let position = Some(self.classes.len()).filter(|&count| count < MAX_POSITIONS)?;
                self.classes.push(term);
                self.followers.push(Vec::new());
                Some(Ends { first: vec![position], last: vec![position], is_nullable: false })
            }
            Term::Sequence(items) => items
                .iter()
                .try_fold(empty, |ends, &item| self.add(item).map(|more| self.join(ends, more))),
            Term::Choice(branches) => {
                branches.iter().try_fold(Ends::default(), |mut ends, &branch| {
                    let more =
                        self.add(branch).filter(|more| !(more.is_nullable && ends.is_nullable))?;
                    ends.first.extend(more.first);
                    ends.last.extend(more.last);
                    Some(Ends { is_nullable: ends.is_nullable || more.is_nullable, ..ends })
                })
            }
            Term::Repeat(body, count) => {
                // Write out the required rounds, and treat the last round as a loop. A repeat with
                // an exact count, or a `?`, needs no loop.
                let loops = count.max != Some(count.min.max(1));
                let ends = (1..count.min)
                    .try_fold(empty, |ends, _| self.add(body).map(|more| self.join(ends, more)))?;
                let last = if loops { self.looped(body) } else { self.add(body) }?;
                let ends = self.join(ends, last);
                Some(Ends { is_nullable: ends.is_nullable || count.min == 0, ..ends })
            }
        }
    }

    fn looped(&mut self, body: Id) -> Option<Ends> {
        let ends = self.add(body).filter(|ends| !ends.is_nullable)?;
        ends.last.iter().for_each(|&last| self.followers[last].extend(&ends.first));
        Some(ends)
    }

    fn join(&mut self, mut before: Ends, mut after: Ends) -> Ends {
        before.last.iter().for_each(|&last| self.followers[last].extend(&after.first));
        before.first.extend(after.first.iter().filter(|_| before.is_nullable));
        after.last.extend(before.last.iter().filter(|_| after.is_nullable));
        Ends {
            first: before.first,
            last: after.last,
            is_nullable: before.is_nullable && after.is_nullable,
        }
    }

    fn has_two_ways(&self) -> bool {
        let mut overlaps = Map::default();
        let mut overlap = |one: usize, other: usize| {
            *overlaps.entry([self.classes[one], self.classes[other]]).or_insert_with_key(
                |classes| {
                    let [mut common, other] = classes.map(|class| self.terms.members(class));
                    common.intersect(&other);
                    !common.ranges().is_empty()
                },
            )
        };
        let mut pairs =
            Interner::from_iter((0..self.classes.len()).map(|position| (position, position)));
        let mut done = 0;
        while let Some(&(one, other)) = pairs.get_index(done) {
            for (place, &left) in self.followers[one].iter().enumerate() {
                let rights = &self.followers[other][if one == other { place + 1 } else { 0 }..];
                for &right in rights.iter().filter(|&&right| overlap(left, right)) {
                    if left == right || pairs.len() > MAX_PAIRS {
                        return true;
                    }
                    pairs.insert((left.min(right), left.max(right)));
                }
            }
            done += 1;
        }
        false
    }
}
