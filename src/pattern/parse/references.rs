//! Backreferences, and the numbers and names of the groups that they refer to.

use alloc::format;
use alloc::vec::Vec;

use super::source::Source;
use super::tree::{Group, Kind, NodeId};
use super::{Atom, Parser};
use crate::automaton::Map;
use crate::input::error::{InputError, Result};
use crate::pattern::characters::case::Case;
use crate::pattern::costs::BYTES_PER_REFERENCE;
use crate::pattern::dialect::Captures;
use crate::pattern::dialect::escapes::Escape;

/// How a backreference names its group.
#[derive(Clone, Copy)]
pub(super) enum Target<'a> {
    Number(u32),
    Name(&'a str),
}

/// The groups of one name.
struct Namesakes {
    numbers: Vec<u32>,
    /// Where the last of them starts.
    last_start: usize,
    /// Whether at most one of these groups can take part in any match.
    are_exclusive: bool,
}

/// What groups a whole pattern has.
#[derive(Clone, Copy, Default)]
pub(super) struct Totals {
    pub(super) groups: u32,
    pub(super) has_names: bool,
}

impl Totals {
    /// Counts the groups ahead of parsing. In JavaScript, the meaning of `\8` and `\k` depends on the groups
    /// after them.
    fn of_javascript(text: &str) -> Self {
        let (mut totals, mut is_in_class, mut rest) = (Self::default(), false, text.as_bytes());
        while let Some(byte) = rest.split_off_first() {
            match (byte, rest) {
                (b'\\', _) => _ = rest.split_off_first(),
                (b'[' | b']', _) => is_in_class = *byte == b'[',
                (b'(', [b'?', b'<', next, ..]) if !is_in_class && !b"=!".contains(next) => {
                    totals = Self { groups: totals.groups + 1, has_names: true };
                }
                (b'(', _) if !is_in_class && !rest.starts_with(b"?") => totals.groups += 1,
                _ => {}
            }
        }
        totals
    }
}

#[derive(Default)]
pub(super) struct Numbering<'a> {
    /// The number of the last capturing group.
    pub(super) last: u32,
    pub(super) totals: Totals,
    names: Map<&'a str, Namesakes>,
    /// The references so far. They are resolved at the end of the pattern, because one may come before its
    /// group.
    references: Vec<(NodeId, Target<'a>)>,
}

impl Numbering<'_> {
    pub(super) fn new(source: Source<'_>) -> Self {
        let is_legacy = source.dialect.other_letters == Escape::LegacyItself;
        let totals = if is_legacy { Totals::of_javascript(source.text) } else { Totals::default() };
        Self { totals, ..Self::default() }
    }

    fn groups_of(&self, target: Target<'_>, captures: Captures) -> Result<Vec<u32>> {
        let missing = || InputError::syntax("this backreference names no group of the pattern");
        match target {
            Target::Number(number) if (1..=self.last).contains(&number) => Ok([number].into()),
            Target::Number(_) => Err(missing()),
            Target::Name(name) => match self.names.get(name).ok_or_else(missing)? {
                Namesakes { numbers, are_exclusive, .. }
                    if numbers.len() == 1 || (*are_exclusive && captures == Captures::Reset) =>
                {
                    Ok(numbers.clone())
                }
                _ => Err(InputError::not_supported(&format!(
                    "a backreference to {name:?}, which names several groups,"
                ))),
            },
        }
    }
}

impl<'a> Parser<'a, '_> {
    /// Numbers the group that the present token opens.
    pub(super) fn capture(&mut self, name: Option<&'a str>) -> Group {
        self.numbering.last = self.numbering.last.saturating_add(1);
        let (number, last_start) = (self.numbering.last, self.start);
        let Some(name) = name else { return Group::Capture(number) };
        let earlier = self.numbering.names.get(name).map(|namesakes| namesakes.last_start);
        let is_exclusive = earlier.is_none_or(|start| self.is_in_another_branch(start));
        let first = Namesakes { numbers: Vec::new(), last_start, are_exclusive: true };
        let namesakes = self.numbering.names.entry(name).or_insert(first);
        // A branch reset may give a name the same number again.
        if namesakes.numbers.last() != Some(&number) {
            namesakes.numbers.push(number);
        }
        namesakes.are_exclusive &= is_exclusive;
        namesakes.last_start = last_start;
        Group::Capture(number)
    }

    /// Whether a `|` lies between `earlier` and here, in the innermost open group that holds both.
    fn is_in_another_branch(&self, earlier: usize) -> bool {
        let mut open = self.outer_groups.iter().chain([&self.group]).rev();
        open.find(|group| group.body_start <= earlier)
            .is_some_and(|group| earlier < group.branch_start)
    }

    pub(super) fn reference(&mut self, target: Target<'a>) -> Atom {
        let case = match self.flags.case() {
            Case::FoldedWithTurkish if self.dialect.references_compare_lowercase => {
                Case::SameLowercase
            }
            case => case,
        };
        let node = self.node(Kind::Reference(Vec::new(), case));
        self.numbering.references.push((node, target));
        Atom::Other(node)
    }

    /// `\k<name>`, after the `\k`. The name is in one of `brackets`.
    pub(super) fn named_reference(&mut self, brackets: &str) -> Option<Atom> {
        let is_text = self.dialect.other_letters == Escape::LegacyItself;
        let name =
            self.bracketed(brackets).filter(|_| !is_text || self.numbering.totals.has_names)?;
        Some(self.reference(Target::Name(name)))
    }

    /// `\k<name>`, `\g{name}`, `\g{2}` or `\g-1`, after the `letter`.
    pub(super) fn any_reference(&mut self, letter: char) -> Option<Result<Atom>> {
        let rest = self.rest();
        let name = match (letter, rest.chars().next()?) {
            ('g', '<' | '\'') => {
                self.bracketed("<'");
                return Some(Err(self.unsupported("recursion")));
            }
            ('g', '-' | '+' | '0'..='9') => {
                let len = 1 + rest[1..].bytes().take_while(u8::is_ascii_digit).count();
                self.position += len;
                &rest[..len]
            }
            _ => self.bracketed("<{'")?,
        };
        Some(Ok(self.reference(name_or_number(name, self.numbering.last))))
    }

    /// `(?P=name)`, after the `=`.
    pub(super) fn python_reference(&mut self) -> Result<Atom> {
        let name = self.take_until(')').ok_or_else(|| self.malformed("needs a name and a )"))?;
        Ok(self.reference(Target::Name(name)))
    }

    /// Takes `<…>`, `{…}` or `'…'`, if it opens with one of `brackets`, and gives what it holds.
    fn bracketed(&mut self, brackets: &str) -> Option<&'a str> {
        let close = match self.take().filter(|&open| brackets.contains(open))? {
            '<' => '>',
            '{' => '}',
            quote => quote,
        };
        self.take_until(close)
    }

    /// Gives each reference the numbers of its groups.
    pub(super) fn resolve_references(&mut self) -> Result<()> {
        for &(node, target) in &self.numbering.references {
            let groups = self.numbering.groups_of(target, self.dialect.captures);
            let groups = groups.map_err(|error| error.at(self.tree[node].span.clone()))?;
            self.budget.reserve(groups.len() * BYTES_PER_REFERENCE)?;
            self.tree.referred.extend(&groups);
            if let Kind::Reference(numbers, _) = &mut self.tree[node].kind {
                *numbers = groups;
            }
        }
        Ok(())
    }
}

/// Parses the target of a reference. A signed number is relative: -1 is the `last` group.
fn name_or_number(text: &str, last: u32) -> Target<'_> {
    let Ok(value) = text.parse::<i64>() else { return Target::Name(text) };
    let number = match text.as_bytes() {
        [b'-', ..] if value != 0 => value.saturating_add(i64::from(last) + 1),
        [b'+', ..] if value != 0 => value.saturating_add(last.into()),
        _ => value,
    };
    Target::Number(number.try_into().unwrap_or(0))
}
