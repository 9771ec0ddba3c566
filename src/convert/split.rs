//! Parts a term into a few that must all match, and a few that must not.
//!
//! A look-ahead at a fixed distance from the start is a pattern of its own. `a(?!.*--)[a-z-]{1,60}` becomes
//! `a[a-z-]{1,60}`, which must match, and `[\s\S].*--[\s\S]*`, which must not. The same goes for a look-behind
//! at a fixed distance from the end.

use alloc::vec::Vec;

use super::terms::{ALL, ANY, EMPTY, Id, Term, Terms};
use super::unfold::{plain, without_look_behinds};
use crate::pattern::expression::count::Count;

/// A term, and whether a text must not match it.
pub(super) type Piece = (Id, bool);

/// The pieces have no look-around. If it `enters_choices`, a look-ahead of one branch is put on all the
/// branches, which is right only if the others happen to pass it.
pub(super) fn pieces(
    terms: &mut Terms,
    term: Id,
    enters_choices: bool,
    max_size: usize,
) -> Option<Vec<Piece>> {
    let mut lifting = Lifting { terms, enters_choices, lifted: Vec::new() };
    let rest = lifting.lift(term, 0);
    let rest = lifting.reverse(rest);
    let rest = lifting.lift(rest, 0);
    let rest = lifting.reverse(rest);
    // Once a `^` is taken out, the look-aheads after it are at the start too.
    let rest = without_look_behinds(lifting.terms, rest, max_size)?;
    let rest = lifting.lift(rest, 0);

    let Lifting { terms, lifted, .. } = lifting;
    let all = [(rest, false)].into_iter().chain(lifted);
    let mut pieces: Vec<Piece> = all
        .map(|(piece, is_negative)| Some((plain(terms, piece, max_size)?, is_negative)))
        .collect::<Option<_>>()?;
    if pieces[0].0 == ALL && pieces[1..].iter().any(|&(_, is_negative)| !is_negative) {
        pieces.remove(0);
    }
    Some(pieces)
}

struct Lifting<'a> {
    terms: &'a mut Terms,
    enters_choices: bool,
    lifted: Vec<Piece>,
}

impl Lifting<'_> {
    /// Reverses `rest` and the pieces so far, so that look-behinds and look-aheads change places.
    fn reverse(&mut self, rest: Id) -> Id {
        self.lifted.iter_mut().for_each(|(piece, _)| *piece = self.terms.reversed(*piece));
        self.terms.reversed(rest)
    }

    /// `term`, which starts after `offset` symbols, without the look-aheads that have become pieces.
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
            _ => return term,
        };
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
