//! Splits a term into a few terms that must all match, and a few that must not.
//!
//! A look-ahead at a fixed distance from the start can become a pattern of its own.
//! `a(?!.*--)[a-z-]{1,60}` becomes `a[a-z-]{1,60}`, which must match, and `[\s\S].*--[\s\S]*`,
//! which must not. The same goes for a look-behind at a fixed distance from the end.
//!
//! A look-ahead in a counted repeat is separated from the count. `(?:a|-(?!-)){1,60}` becomes two
//! pieces: `(?:a|-(?!-))+`, which unfolds to a short pattern, and `(?:a|-){1,60}`.

use alloc::vec::Vec;

use super::terms::{ALL, ANY, EMPTY, Id, NOTHING, Term, Terms};
use super::unfold::{plain, without_look_behinds};
use crate::pattern::expression::count::Count;

/// A term, and whether a text must not match it.
pub(super) type Piece = (Id, bool);

/// How much to split. Every way but the first is a guess, which only the proof can confirm.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Way {
    /// Makes pieces only of tests that every text must pass, at a fixed distance from its start or end.
    Exact,
    /// As `Exact`, and also makes a piece of a look-ahead in a branch of a choice. That piece tests the texts
    /// of every branch. If the piece must match, it also accepts the texts of the branches that have no
    /// look-ahead.
    IntoChoices,
    /// As `Exact`, and also separates a counted repeat with look-around from its count.
    WithoutCounts,
}

/// Splits `term` into pieces that have no look-around.
pub(super) fn pieces(terms: &mut Terms, term: Id, way: Way, max_size: usize) -> Option<Vec<Piece>> {
    let mut lifting = Lifting {
        terms,
        enters_choices: way == Way::IntoChoices,
        lifted: Vec::new(),
        tests: Vec::new(),
    };
    let rest = lifting.lift(term, 0);
    let rest = lifting.reverse(rest);
    let rest = lifting.lift(rest, 0);
    let mut rest = lifting.reverse(rest);
    if way == Way::WithoutCounts {
        let counted =
            lifting.terms.replaced(rest, &|terms, part| is_test(terms, part).then_some(EMPTY));
        lifting.lifted.push((counted, false));
        rest = lifting.terms.replaced(rest, &without_count);
    }
    // Once a `^` is taken out, the look-aheads after it are at the start too.
    let rest = without_look_behinds(lifting.terms, rest, max_size)?;
    let rest = lifting.lift(rest, 0);

    let Lifting { terms, lifted, tests, .. } = lifting;
    let untested = match way {
        Way::IntoChoices => {
            terms.replaced(term, &|_, part| tests.contains(&part).then_some(NOTHING))
        }
        Way::Exact | Way::WithoutCounts => NOTHING,
    };
    let or_untested = |(piece, is_negative)| {
        (if is_negative { piece } else { terms.choice(&[untested, piece]) }, is_negative)
    };
    let all =
        Vec::from_iter([(rest, false)].into_iter().chain(lifted.into_iter().map(or_untested)))
            .into_iter();
    let mut pieces: Vec<Piece> = all
        .map(|(piece, is_negative)| Some((plain(terms, piece, max_size)?, is_negative)))
        .collect::<Option<_>>()?;
    if pieces[0].0 == ALL && pieces[1..].iter().any(|&(_, is_negative)| !is_negative) {
        pieces.remove(0);
    }
    Some(pieces)
}

/// Whether `term` is a look-around, other than the start or the end of the text.
fn is_test(terms: &Terms, term: Id) -> bool {
    matches!(terms.get(term), Term::Look(look) if look.text != EMPTY)
}

/// `term` with no bound on its rounds, if it is a counted repeat with look-around.
fn without_count(terms: &mut Terms, term: Id) -> Option<Id> {
    let facts = terms.facts(term);
    match terms.get(term) {
        Term::Repeat(body, count)
            if (facts.looks_ahead || facts.looks_behind) && count.max != Some(1) =>
        {
            Some(terms.repeat(body, Count { min: count.min.min(1), max: None }))
        }
        _ => None,
    }
}

struct Lifting<'a> {
    terms: &'a mut Terms,
    enters_choices: bool,
    lifted: Vec<Piece>,
    /// The terms that have become pieces.
    tests: Vec<Id>,
}

impl Lifting<'_> {
    /// Reverses `rest` and the pieces so far, so that look-behinds and look-aheads change places.
    fn reverse(&mut self, rest: Id) -> Id {
        self.lifted.iter_mut().for_each(|(piece, _)| *piece = self.terms.reversed(*piece));
        self.terms.reversed(rest)
    }

    /// Makes a piece of each look-ahead in `term` that lies at a fixed distance from the start, and
    /// returns `term` without those look-aheads. `offset` is the number of symbols before `term`.
    fn lift(&mut self, term: Id, offset: u32) -> Id {
        if !self.terms.facts(term).looks_ahead || term == self.terms.edge(false) {
            return term;
        }
        let skipped = self.terms.repeat(ANY, Count { min: offset, max: Some(offset) });
        let piece = match self.terms.get(term) {
            Term::Look(look) => (self.terms.sequence(&[skipped, look.text]), look.is_negative),
            Term::Sequence(items) => {
                let (mut offset, mut items) = (Some(offset), items.to_vec());
                for item in &mut items {
                    let Some(start) = offset else { break };
                    offset = length(self.terms, *item).and_then(|length| start.checked_add(length));
                    *item = self.lift(*item, start);
                }
                return self.terms.sequence(&items);
            }
            _ if length(self.terms, term) == Some(0) => {
                (self.terms.sequence(&[skipped, term, ALL]), false)
            }
            Term::Choice(branches) if self.enters_choices => {
                let branches =
                    Vec::from_iter(branches.iter().map(|&branch| self.lift(branch, offset)));
                return self.terms.choice(&branches);
            }
            Term::Repeat(body, Count::OPTIONAL) if self.enters_choices => {
                let body = self.lift(body, offset);
                return self.terms.repeat(body, Count::OPTIONAL);
            }
            _ => return term,
        };
        self.tests.push(term);
        if !self.lifted.contains(&piece) {
            self.lifted.push(piece);
        }
        EMPTY
    }
}

/// The length of all the texts of `term`, if they have one length.
fn length(terms: &Terms, term: Id) -> Option<u32> {
    match terms.get(term) {
        Term::Class(_) => Some(1),
        Term::Look(_) => Some(0),
        Term::Sequence(items) => {
            items.iter().try_fold(0_u32, |sum, &item| sum.checked_add(length(terms, item)?))
        }
        Term::Choice(branches) => {
            let first = length(terms, *branches.first()?);
            first.filter(|_| branches[1..].iter().all(|&branch| length(terms, branch) == first))
        }
        Term::Repeat(body, count) => length(terms, body)
            .filter(|&own| own == 0 || count.max == Some(count.min))?
            .checked_mul(count.min),
    }
}
