//! Writes a term with no look-around as the text of a pattern, within the limits of its target.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use regex_syntax::utf8::Utf8Sequences;

use super::classes::{Classes, Form};
use super::targets::Program;
use super::terms::{Id, NOTHING, Term, Terms};
use crate::automaton::Map;
use crate::pattern::expression::count::Count;

/// For a target with [`Program::Bytes`]: the bytes that a compiled class takes apart from its ranges, and the
/// bytes that a group takes.
const BYTES_PER_CLASS: usize = 40;
const BYTES_PER_PART: usize = 10;

/// For a target with [`Program::Instructions`]: the extra instructions that a class past ASCII needs for
/// UTF-8's continuation bytes.
const CONTINUATION_INSTRUCTIONS: usize = 12;

#[derive(Clone)]
struct Written {
    text: String,
    form: Form,
    /// The greatest product of nested counts in the text.
    copies: u32,
    /// The estimated size of the compiled text, in the unit of the target's [`Program`].
    program: usize,
}

struct Writer<'a> {
    terms: &'a mut Terms,
    classes: &'a mut Classes,
    max_length: usize,
    known: Map<Id, Written>,
}

/// Why a conversion has no result. A later variant is more useful to the user than an earlier one.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Obstacle {
    TooLong,
    /// The target's engine would not compile the pattern.
    PastEngineLimit,
    /// The proof is past the user's limits.
    Unproved,
    /// The source counts UTF-16 units, and the pattern counts characters.
    Units,
}

/// Writes `term` as an anchored pattern. Fails if the text of `term` has more than `max_length`
/// characters, or if the pattern is past a limit of the target's engine.
pub(super) fn pattern(
    terms: &mut Terms,
    classes: &mut Classes,
    term: Id,
    max_length: usize,
) -> Result<String, Obstacle> {
    let (target, mut writer) =
        (classes.target, Writer { terms, classes, max_length, known: Map::default() });
    let written = if target.anchors == [""; 2] { writer.bare(term) } else { writer.item(term) };
    let Written { text, program, .. } = written.ok_or(Obstacle::TooLong)?;
    let fits = match target.program {
        Program::Unlimited => true,
        Program::Instructions(most) | Program::Bytes(most) => program <= most,
    };
    let fits = fits && writer.terms.facts(term).depth <= target.max_depth;
    fits.then(|| target.anchors.join(&text)).ok_or(Obstacle::PastEngineLimit)
}

impl Writer<'_> {
    /// Writes `term` so that it can stand in a sequence, with a group around it if needed.
    fn item(&mut self, term: Id) -> Option<Written> {
        let written = self.bare(term)?;
        Some(if written.form == Form::Choice { self.grouped(written) } else { written })
    }

    fn grouped(&self, Written { text, copies, program, .. }: Written) -> Written {
        let more = if matches!(self.classes.target.program, Program::Bytes(_)) {
            BYTES_PER_PART
        } else {
            1
        };
        Written {
            text: format!("{}{text})", self.classes.target.group),
            form: Form::Atom,
            copies,
            program: program.saturating_add(more),
        }
    }

    fn bare(&mut self, term: Id) -> Option<Written> {
        if let Some(known) = self.known.get(&term) {
            return Some(known.clone());
        }
        let written = match self.terms.get(term) {
            _ if term == NOTHING => Written {
                text: self.classes.target.nothing.into(),
                form: Form::Sequence,
                copies: 1,
                program: 1,
            },
            Term::Class(ranges) => {
                let (text, form) = self.classes.write(self.terms, term);
                let program = match self.classes.target.program {
                    Program::Bytes(_) if ranges.len() == 1 && ranges[0].0 == ranges[0].1 => {
                        1 + ranges[0].0.len_utf8()
                    }
                    Program::Bytes(_) => BYTES_PER_CLASS + 2 * text.len(),
                    _ => {
                        let sequences =
                            ranges.iter().flat_map(|&(low, high)| Utf8Sequences::new(low, high));
                        let is_ascii = ranges.iter().all(|(_, high)| high.is_ascii());
                        2 * sequences.count() + if is_ascii { 0 } else { CONTINUATION_INSTRUCTIONS }
                    }
                };
                Written { text, form, copies: 1, program }
            }
            Term::Sequence(items) => self.joined(&items, Form::Sequence)?,
            Term::Choice(branches) => self.joined(&branches, Form::Choice)?,
            Term::Repeat(body, count) => self.repeat(body, count)?,
            Term::Look(_) => return None,
        };
        (written.text.len() <= 4 * self.max_length
            && written.text.chars().count() <= self.max_length)
            .then(|| self.known.entry(term).or_insert(written).clone())
    }

    fn joined(&mut self, parts: &[Id], form: Form) -> Option<Written> {
        let separator = if form == Form::Choice { "|" } else { "" };
        let write = |&part| if form == Form::Choice { self.bare(part) } else { self.item(part) };
        let parts: Vec<_> = parts.iter().map(write).collect::<Option<_>>()?;
        Some(Written {
            text: Vec::from_iter(parts.iter().map(|part| &*part.text)).join(separator),
            form,
            copies: parts.iter().map(|part| part.copies).max().unwrap_or(1),
            program: parts.iter().fold(0, |sum, part| {
                part.program.saturating_add(sum).saturating_add(3 * separator.len())
            }),
        })
    }

    /// A count past the target's limit is cut into several: `a{0,1500}` is `a{0,1000}a{0,500}` for RE2. That
    /// gives `aa` three ways to match, so a backtracking engine with that limit would get
    /// `(?:a{0,999}|a{1000}a{0,500})`.
    fn repeat(&mut self, body: Id, count: Count) -> Option<Written> {
        let (target, round) = (self.classes.target, self.bare(body)?);
        let is_atom = round.form == Form::Atom;
        let round = if is_atom { round } else { self.grouped(round) };
        let most = target.max_count / if target.multiplies_counts { round.copies } else { 1 };
        let (mut text, mut left, rounds) =
            (String::new(), count, count.max.unwrap_or(count.min).max(1));
        let mut open_groups = 0;
        while left.max.unwrap_or(left.min) > most {
            let mut some = Count { min: left.min.min(most), max: Some(most) };
            if target.backtracks && some.min < most {
                text += &format!(
                    "{}{}|",
                    target.group,
                    self.counted(&round.text, Count { max: Some(most - 1), ..some })
                );
                (some.min, open_groups) = (most, open_groups + 1);
            }
            text += &self.counted(&round.text, some);
            left =
                Count { min: left.min.saturating_sub(most), max: left.max.map(|max| max - most) };
            if text.len() > 4 * self.max_length {
                return None;
            }
        }
        let is_copied = !(matches!(target.program, Program::Bytes(_)) && is_atom);
        let program = round.program.saturating_add(2).saturating_mul(if is_copied {
            rounds as usize
        } else {
            1
        });
        Some(Written {
            text: text + &self.counted(&round.text, left) + &")".repeat(open_groups),
            form: Form::Sequence,
            copies: round.copies.saturating_mul(rounds.min(most)),
            program,
        })
    }

    fn counted(&self, round: &str, Count { min, max }: Count) -> String {
        // Write out a short run of one character, since `www` reads better than `w{3}`. Write out a
        // longer run, such as the zeros of `1000000`, only if the source does.
        let is_spelled_out = || {
            let source = &self.classes.source_text;
            round.chars().count() == 1
                && (min <= 3
                    || (min as usize <= source.len()
                        && source.contains(&round.repeat(min as usize))))
        };
        match (min, max) {
            (0, Some(1)) => format!("{round}?"),
            (0, None) => format!("{round}*"),
            (1, None) => format!("{round}+"),
            (_, None) => format!("{round}{{{min},}}"),
            (_, Some(max)) if min < max => format!("{round}{{{min},{max}}}"),
            _ if min == 1 || is_spelled_out() => round.repeat(min as usize),
            _ => format!("{round}{{{min}}}"),
        }
    }
}
