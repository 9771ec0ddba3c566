//! Regular expressions with look-around, stored once each, and simplified as they are made.
//!
//! For example, `x(x(x)?)?` is stored as `x{1,3}`. [`Terms::either`], which state elimination uses, also
//! takes out what branches share, and turns `ab|cb` into `[ac]b`. No simplification gives a text a second way
//! to match, since that could slow down a backtracking engine.

use alloc::rc::Rc;
use alloc::vec;
use alloc::vec::Vec;

use regex_syntax::hir::ClassUnicode;

use crate::automaton::{Interner, Map};
use crate::pattern::characters::ranges::{from_ranges, to_ranges};
use crate::pattern::expression::count::Count;

/// Equal terms have one id.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Id(u32);

/// The empty text; no text at all; any one symbol; and any text.
pub(super) const EMPTY: Id = Id(0);
pub(super) const NOTHING: Id = Id(1);
pub(super) const ANY: Id = Id(2);
pub(super) const ALL: Id = Id(3);

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Term {
    Class(Rc<[(char, char)]>),
    Sequence(Rc<[Id]>),
    Choice(Rc<[Id]>),
    Repeat(Id, Count),
    Look(Look),
}

/// A test of all the text after a position, or of all the text before it. `(?!a)` tests that the text
/// after is not in `a[\s\S]*`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Look {
    /// The term that the text is tested against. It has no look-around of its own.
    pub(super) text: Id,
    pub(super) is_negative: bool,
    pub(super) is_behind: bool,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Facts {
    /// Roughly how many characters it takes to write the term.
    pub(super) size: usize,
    pub(super) depth: usize,
    /// The least member of the term's first class. [`Terms::either`] sorts branches by this
    /// character.
    first: char,
    /// Whether the term matches the empty text at every position.
    pub(super) is_nullable: bool,
    pub(super) looks_ahead: bool,
    pub(super) looks_behind: bool,
}

pub(super) struct Terms {
    all: Map<Term, Facts>,
    /// A measure of the memory of the terms that were made since this field was last reset. It
    /// grows with each new term's parts and ranges. A conversion resets it before it tries another
    /// way to make a term.
    pub(super) cells: usize,
}

impl Terms {
    /// `symbols` is the range of all symbols: every character, or every byte.
    pub(super) fn new(symbols: (char, char)) -> Self {
        let mut terms = Self { all: Map::default(), cells: 0 };
        let first = [
            Term::Sequence([].into()),
            Term::Choice([].into()),
            Term::Class([symbols].into()),
            Term::Repeat(ANY, Count::ANY),
        ];
        first.into_iter().for_each(|term| _ = terms.intern(term));
        terms
    }

    pub(super) fn get(&self, id: Id) -> Term {
        self.all.get_index(id.0 as usize).expect("the id is of these terms").0.clone()
    }

    pub(super) fn facts(&self, id: Id) -> Facts {
        self.all[id.0 as usize]
    }

    /// The terms directly below `id`. A look-around has none.
    pub(super) fn parts(&self, id: Id) -> Rc<[Id]> {
        match self.get(id) {
            Term::Sequence(parts) | Term::Choice(parts) => parts,
            Term::Repeat(body, _) => [body].into(),
            Term::Class(_) | Term::Look(_) => [].into(),
        }
    }

    /// `id` as a sequence, which may have one item.
    pub(super) fn items(&self, id: Id) -> Rc<[Id]> {
        if let Term::Sequence(items) = self.get(id) { items } else { [id].into() }
    }

    /// `id` as a choice, which may have one branch.
    pub(super) fn branches(&self, id: Id) -> Rc<[Id]> {
        if let Term::Choice(branches) = self.get(id) { branches } else { [id].into() }
    }

    /// `id` as a repeat, which may have one round.
    fn rounds(&self, id: Id) -> (Id, Count) {
        if let Term::Repeat(body, count) = self.get(id) { (body, count) } else { (id, Count::ONCE) }
    }

    /// The members of a class. Any other term has none.
    pub(super) fn members(&self, id: Id) -> ClassUnicode {
        if let Term::Class(ranges) = self.get(id) {
            from_ranges(&*ranges)
        } else {
            ClassUnicode::empty()
        }
    }

    pub(super) fn class(&mut self, members: &ClassUnicode) -> Id {
        let mut ranges = to_ranges(members);
        // Join the ranges on either side of the surrogates, since no character lies between them.
        ranges.dedup_by(|next, kept| {
            let touches = (kept.1, next.0) == ('\u{D7FF}', '\u{E000}');
            kept.1 = if touches { next.1 } else { kept.1 };
            touches
        });
        if ranges.is_empty() { NOTHING } else { self.intern(Term::Class(ranges.into())) }
    }

    pub(super) fn look(&mut self, look: Look) -> Id {
        match (look.text, look.is_negative) {
            (ALL, false) | (NOTHING, true) => EMPTY,
            (ALL, true) | (NOTHING, false) => NOTHING,
            _ => self.intern(Term::Look(look)),
        }
    }

    /// The anchor for the start of the text if `is_start`, or else for the end.
    pub(super) fn edge(&mut self, is_start: bool) -> Id {
        self.look(Look { text: EMPTY, is_negative: false, is_behind: is_start })
    }

    pub(super) fn repeat(&mut self, body: Id, count: Count) -> Id {
        let (inner, rounds) = self.rounds(body);
        match body {
            _ if count.max == Some(0) || body == EMPTY => EMPTY,
            NOTHING => {
                if count.min == 0 {
                    EMPTY
                } else {
                    NOTHING
                }
            }
            _ if count == Count::ONCE
                || (count == Count::OPTIONAL && self.facts(body).is_nullable) =>
            {
                body
            }
            _ => self.intern(
                rounds
                    .times(count)
                    .map_or(Term::Repeat(body, count), |count| Term::Repeat(inner, count)),
            ),
        }
    }

    pub(super) fn sequence(&mut self, parts: &[Id]) -> Id {
        if parts.contains(&NOTHING) {
            return NOTHING;
        }
        let mut items = Vec::new();
        for &part in parts {
            self.items(part).iter().for_each(|&item| self.append(&mut items, item));
        }
        if let [only] = items[..] { only } else { self.intern(Term::Sequence(items.into())) }
    }

    /// Appends `item` to a sequence. If the sequence ends in repeats of the same term, they merge into one
    /// count.
    fn append(&mut self, items: &mut Vec<Id>, item: Id) {
        let (body, count) = self.rounds(item);
        let (round, last) = (self.items(body), items.last().map(|&last| (last, self.rounds(last))));
        let (joined, replaced) = match last {
            Some((ALL, _)) if self.facts(item).is_nullable => return,
            Some((last, _)) if item == ALL && self.facts(last).is_nullable => (Some(count), 1),
            Some((_, (its, earlier))) if its == body => (earlier.plus(count), 1),
            _ if items.ends_with(&round) => (count.plus(Count::ONCE), round.len()),
            _ => (None, 0),
        };
        let Some(count) = joined else { return items.push(item) };
        items.truncate(items.len() - replaced);
        let item = self.repeat(body, count);
        self.append(items, item);
    }

    /// The choice of `parts`. Unlike [`Self::either`], this method does not merge or sort the
    /// branches.
    pub(super) fn choice(&mut self, parts: &[Id]) -> Id {
        let all = parts.iter().flat_map(|&part| self.branches(part).to_vec());
        let mut branches = Vec::from_iter(Interner::from_iter(all));
        if branches.contains(&ALL) {
            return ALL;
        }
        let count = if branches.contains(&EMPTY) { Count::OPTIONAL } else { Count::ONCE };
        branches.retain(|&branch| branch != EMPTY);
        let choice = if let [only] = branches[..] {
            only
        } else {
            self.intern(Term::Choice(branches.into()))
        };
        self.repeat(choice, count)
    }

    /// The choice of two terms. Where possible, each branch of the second term is merged with a
    /// branch of the first.
    pub(super) fn either(&mut self, one: Id, other: Id) -> Id {
        let [mut branches, others] = [one, other].map(|id| match self.get(id) {
            Term::Repeat(body, Count::OPTIONAL) => [&self.branches(body)[..], &[EMPTY]].concat(),
            _ => self.branches(id).to_vec(),
        });
        for other in others {
            let merged = (0..branches.len())
                .find_map(|place| Some((place, self.merged(branches[place], other)?)));
            match merged {
                Some((place, merged)) => branches[place] = merged,
                None => branches.push(other),
            }
        }
        branches.sort_by_key(|&branch| self.facts(branch).first);
        self.choice(&branches)
    }

    /// Merges two branches into one, if the result is no longer than the two together.
    fn merged(&mut self, one: Id, other: Id) -> Option<Id> {
        if let (Term::Class(first), Term::Class(second)) = (self.get(one), self.get(other)) {
            return Some(self.class(&from_ranges(first.iter().chain(&*second))));
        }
        let ((body, first), (its, second)) = (self.rounds(one), self.rounds(other));
        let reaches =
            |low: Count, high: Count| low.max.is_none_or(|max| high.min.saturating_sub(1) <= max);
        if body == its && reaches(first, second) && reaches(second, first) {
            let max = first.max.zip(second.max).map(|(first, second)| first.max(second));
            return Some(self.repeat(body, Count { min: first.min.min(second.min), max }));
        }
        let (first, second) = (self.items(one), self.items(other));
        let start = first.iter().zip(&*second).take_while(|(a, b)| a == b).count();
        let end = first[start..]
            .iter()
            .rev()
            .zip(second[start..].iter().rev())
            .take_while(|(a, b)| a == b)
            .count();
        if start + end == 0 {
            return None;
        }
        let [left, right] =
            [&first, &second].map(|items| self.sequence(&items[start..items.len() - end]));
        let middle = self.either(left, right);
        let whole =
            self.sequence(&[&first[..start], &[middle], &first[first.len() - end..]].concat());
        (self.facts(whole).size <= self.facts(one).size + self.facts(other).size + 1)
            .then_some(whole)
    }

    /// `id`, with `change` applied to each of its parts.
    fn map(&mut self, id: Id, mut change: impl FnMut(&mut Self, Id) -> Id) -> Id {
        let parts = Vec::from_iter(self.parts(id).iter().map(|&part| change(self, part)));
        match self.get(id) {
            Term::Sequence(_) => self.sequence(&parts),
            Term::Choice(_) => self.choice(&parts),
            Term::Repeat(_, count) => self.repeat(parts[0], count),
            Term::Class(_) | Term::Look(_) => id,
        }
    }

    /// `id`, with each part for which `other` gives a term replaced by that term.
    pub(super) fn replaced(&mut self, id: Id, other: &dyn Fn(&mut Self, Id) -> Option<Id>) -> Id {
        other(self, id).unwrap_or_else(|| self.map(id, |terms, part| terms.replaced(part, other)))
    }

    /// The term of the same texts read backwards, in which a look-behind is a look-ahead.
    pub(super) fn reversed(&mut self, id: Id) -> Id {
        match self.get(id) {
            Term::Look(look) => {
                let text = self.reversed(look.text);
                self.look(Look { text, is_behind: !look.is_behind, ..look })
            }
            Term::Sequence(items) => {
                let items = Vec::from_iter(items.iter().rev().map(|&item| self.reversed(item)));
                self.sequence(&items)
            }
            _ => self.map(id, Self::reversed),
        }
    }

    /// What may follow `symbol` in the texts of `id`, which has no look-around: its Brzozowski derivative.
    pub(super) fn after(&mut self, id: Id, symbol: char) -> Id {
        let mut rests = Vec::new();
        for (class, rest) in self.first_steps(id) {
            if let Term::Class(ranges) = self.get(class)
                && ranges.iter().any(|&(low, high)| (low..=high).contains(&symbol))
            {
                rests.push(rest);
            }
        }
        rests.sort_unstable();
        self.choice(&rests)
    }

    /// Each class that may read the first symbol of `id`, with what follows that class.
    pub(super) fn first_steps(&mut self, id: Id) -> Vec<(Id, Id)> {
        let followed = |terms: &mut Self, first: Id, rest: Id| {
            let steps = terms.first_steps(first).into_iter();
            Vec::from_iter(steps.map(|(class, own)| (class, terms.sequence(&[own, rest]))))
        };
        match self.get(id) {
            Term::Class(_) => vec![(id, EMPTY)],
            Term::Choice(branches) => {
                branches.iter().flat_map(|&branch| self.first_steps(branch)).collect()
            }
            Term::Repeat(body, count) => {
                let rest = self.repeat(body, count.less_one());
                followed(self, body, rest)
            }
            Term::Sequence(items) => {
                let skipped =
                    items.iter().take_while(|&&item| self.facts(item).is_nullable).count();
                let mut steps = Vec::new();
                for (place, &item) in items.iter().enumerate().take(skipped + 1) {
                    let rest = self.sequence(&items[place + 1..]);
                    steps.extend(followed(self, item, rest));
                }
                steps
            }
            Term::Look(_) => Vec::new(),
        }
    }

    fn intern(&mut self, term: Term) -> Id {
        if let Some(number) = self.all.get_index_of(&term) {
            return Id(number as u32);
        }
        let (parts, size, is_nullable) = match &term {
            Term::Class(ranges) => (
                &[][..],
                if matches!(ranges[..], [(low, high)] if low == high) {
                    1
                } else {
                    (2 + 3 * ranges.len()).min(24)
                },
                false,
            ),
            Term::Sequence(items) => {
                (&items[..], 0, items.iter().all(|&item| self.facts(item).is_nullable))
            }
            Term::Choice(branches) => (
                &branches[..],
                3 + branches.len(),
                branches.iter().any(|&branch| self.facts(branch).is_nullable),
            ),
            Term::Repeat(body, count) => {
                let group = if matches!(self.get(*body), Term::Sequence(_)) { 4 } else { 0 };
                let is_sign = *count == Count::OPTIONAL || (count.min <= 1 && count.max.is_none());
                (
                    &[*body][..],
                    group + if is_sign { 1 } else { 5 },
                    count.min == 0 || self.facts(*body).is_nullable,
                )
            }
            Term::Look(_) => (&[][..], 1, false),
        };
        let first = parts.first().map_or(char::MIN, |&part| self.facts(part).first);
        let mut facts = Facts { size, is_nullable, first, ..Facts::default() };
        for part in parts.iter().map(|&part| self.facts(part)) {
            facts.size = facts.size.saturating_add(part.size).min(usize::MAX / 4);
            facts.depth = facts.depth.max(part.depth + 1);
            facts.looks_ahead |= part.looks_ahead;
            facts.looks_behind |= part.looks_behind;
        }
        self.cells += 8 + parts.len();
        match &term {
            Term::Look(look) => {
                (facts.looks_ahead, facts.looks_behind) = (!look.is_behind, look.is_behind)
            }
            Term::Class(ranges) => {
                facts.first = ranges[0].0;
                self.cells += 2 * ranges.len();
            }
            _ => {}
        }
        Id(self.all.insert_full(term, facts).0 as u32)
    }
}
