//! What a parenthesis starts: a group, flags, a comment or a reference. And the branches within.

use alloc::vec::Vec;
use core::mem;
use core::ops::Range;

use super::source::{Source, unknown_flag};
use super::tree::{Group, Kind, NodeId};
use super::{Last, Parser};
use crate::input::error::{InputError, Result};
use crate::pattern::ambiguity::Ambiguity;
use crate::pattern::dialect::flags::Flags;
use crate::pattern::dialect::{BareFlags, look_up};
use crate::pattern::expression::context::Assertion;

pub(super) struct OpenGroup {
    kind: Group,
    /// Where its parenthesis, its first branch and its present branch start.
    start: usize,
    pub(super) body_start: usize,
    pub(super) branch_start: usize,
    branches: Vec<NodeId>,
    /// The present branch, so far.
    pub(super) items: Vec<NodeId>,
    outer_flags: Flags,
    /// For a branch reset `(?|`, whose branches reuse group numbers: the last number before it, and the
    /// greatest number that any branch has reached.
    numbers: Option<(u32, u32)>,
}

impl OpenGroup {
    fn new(kind: Group, opening: Range<usize>, outer_flags: Flags) -> Self {
        Self {
            kind,
            start: opening.start,
            body_start: opening.end,
            branch_start: opening.end,
            branches: Vec::new(),
            items: Vec::new(),
            outer_flags,
            numbers: None,
        }
    }

    pub(super) fn whole_pattern(source: Source<'_>) -> Self {
        Self::new(Group::Plain, 0..source.start(), source.flags)
    }
}

impl<'a> Parser<'a, '_> {
    pub(super) fn open_group(&mut self) -> Result<()> {
        let padding = self.inner_padding_len(self.rest());
        let after = &self.rest()[padding..];
        let openings = self.dialect.groups.split_whitespace();
        let opening = openings.filter(|text| after.starts_with(text)).max_by_key(|text| text.len());
        if let Some(look) =
            ["?=", "?!", "?<=", "?<!"].into_iter().find(|look| after.starts_with(look))
            && opening != Some(look)
        {
            self.position += padding + look.len();
            return Err(self.malformed("is look-around, which this syntax lacks"));
        }
        let opening = opening.unwrap_or(if after.starts_with('?') { "?" } else { "" });
        self.position += padding + opening.len();
        let kind = match opening {
            "" if self.flags.named_captures => Group::Plain,
            "" => self.capture(None),
            "?:" | "?|" => Group::Plain,
            "?>" => Group::Atomic,
            "?=" => Group::AHEAD,
            "?!" => Group::NOT_AHEAD,
            "?<=" => Group::BEHIND,
            "?<!" => Group::NOT_BEHIND,
            "?<" | "?P<" => self.group_name('>').map(|name| self.capture(Some(name)))?,
            "?'" => self.group_name('\'').map(|name| self.capture(Some(name)))?,
            "?P=" => return self.python_reference().and_then(|reference| self.push(reference)),
            "?#" => return self.comment(),
            "*" => return self.verb(),
            "?*" | "?<*" => return Err(self.unsupported("look-around that is not atomic")),
            "?[" => return Err(self.unsupported("an extended class")),
            _ => return self.flag_group(),
        };
        self.enter(kind)?;
        self.group.numbers =
            (opening == "?|").then_some((self.numbering.last, self.numbering.last));
        Ok(())
    }

    pub(super) fn enter(&mut self, kind: Group) -> Result<()> {
        let group = OpenGroup::new(kind, self.span(), self.flags);
        self.outer_groups.push(mem::replace(&mut self.group, group));
        self.last = Last::Nothing;
        self.admit_depth(self.outer_groups.len())
    }

    pub(super) fn next_branch(&mut self) -> Result<()> {
        let items = mem::take(&mut self.group.items);
        let branch = match items[..] {
            [only] => only,
            _ => self.nest(Kind::Sequence(items), self.group.branch_start..self.start)?,
        };
        self.group.branches.push(branch);
        (self.group.branch_start, self.last) = (self.position, Last::Nothing);
        if let Some((before, greatest)) = &mut self.group.numbers {
            (*greatest, self.numbering.last) = (self.numbering.last.max(*greatest), *before);
        }
        Ok(())
    }

    /// Ends the last branch, and gives all that the group holds.
    fn body(&mut self) -> Result<NodeId> {
        self.next_branch()?;
        match mem::take(&mut self.group.branches) {
            branches if branches.len() == 1 => Ok(branches[0]),
            branches => self.nest(Kind::Choice(branches), self.group.body_start..self.start),
        }
    }

    pub(super) fn close_group(&mut self) -> Result<()> {
        let unopened = || InputError::syntax("unopened group").at(self.start..self.position);
        let outer = self.outer_groups.pop().ok_or_else(unopened)?;
        let body = self.body()?;
        let OpenGroup { kind, start, outer_flags, numbers, .. } =
            mem::replace(&mut self.group, outer);
        let group = self.nest(Kind::Group(body, kind), start..self.position)?;
        self.group.items.push(group);
        (self.flags, self.last) = (outer_flags, Last::Atom);
        self.numbering.last = numbers.map_or(self.numbering.last, |(_, greatest)| greatest);
        Ok(())
    }

    pub(super) fn close_pattern(&mut self) -> Result<()> {
        if !self.outer_groups.is_empty() {
            let opening = self.group.start..self.group.body_start;
            return Err(InputError::syntax("unclosed group").at(opening));
        }
        self.tree.root = self.body()?;
        Ok(())
    }

    /// Reads a group's name. Engines allow different names, but the words never depend on that, so a name
    /// that any engine allows is accepted.
    fn group_name(&mut self, close: char) -> Result<&'a str> {
        let rest = self.rest();
        let after = rest.trim_start_matches(|c: char| c.is_alphanumeric() || "_$.[]".contains(c));
        let name = &rest[..rest.len() - after.len()];
        self.position += name.len();
        if self.take() != Some(close) || name.is_empty() {
            return Err(self.malformed("starts no group"));
        }
        Ok(name)
    }

    /// Reads `(?#…)`. A comment that is properly closed has usually been skipped as padding already.
    fn comment(&mut self) -> Result<()> {
        let end = self.comment_end(self.rest(), |c| c == ')');
        self.position +=
            end.ok_or_else(|| InputError::syntax("unclosed comment").at(self.span()))? + 1;
        Ok(())
    }

    /// PCRE2's `(*…`.
    fn verb(&mut self) -> Result<()> {
        let rest = self.rest();
        let name = &rest[..rest.find([':', ')']).map_or(rest.len(), |end| end + 1)];
        self.position += name.len();
        match name {
            "pla:" | "positive_lookahead:" => self.enter(Group::AHEAD),
            "nla:" | "negative_lookahead:" => self.enter(Group::NOT_AHEAD),
            "plb:" | "positive_lookbehind:" => self.enter(Group::BEHIND),
            "nlb:" | "negative_lookbehind:" => self.enter(Group::NOT_BEHIND),
            "atomic:" => self.enter(Group::Atomic),
            "F)" | "FAIL)" => {
                let never = self.anchor(Assertion::Never);
                self.push(never)
            }
            _ => Err(self.unsupported("a backtracking verb or a leading option")),
        }
    }

    /// `(?i)` or `(?i:`, after the `(?`.
    fn flag_group(&mut self) -> Result<()> {
        self.refuse_other_forms()?;
        let (dialect, rest, first) = (self.dialect, self.rest(), self.position);
        let is_letter =
            |c: char| c.is_ascii_alphabetic() || c == '-' || look_up(dialect.flags, c).is_some();
        let letters = &rest[..rest.find(|c| !is_letter(c)).unwrap_or(rest.len())];
        self.position += letters.len();
        let is_at_start = self.outer_groups.is_empty() && self.tree.is_empty();
        match (self.take(), dialect.bare_flags) {
            _ if dialect.flags.is_empty() => return Err(self.malformed("starts no group")),
            (Some(':'), _) => self.enter(Group::Plain)?,
            (Some(')'), BareFlags::AtStart) if !is_at_start => {
                return Err(self.malformed("may stand only at the start"));
            }
            (Some(')'), BareFlags::Never) => {
                return Err(self.malformed("is not allowed; flags go after the closing slash"));
            }
            (Some(')'), _) => self.last = Last::Nothing,
            _ => return Err(self.malformed("starts no group")),
        }
        self.apply_flags(letters, first)?;
        let is_repeated = |(place, letter)| letters[..place].contains(letter);
        if dialect.refuses_idle_flags
            && (letters.is_empty()
                || letters.ends_with('-')
                || letters.char_indices().any(is_repeated))
        {
            return Err(self.malformed("needs flags, and each of them once"));
        }
        Ok(())
    }

    /// Refuses the forms that start like a flag group but have no automaton, such as the recursion `(?R)`.
    fn refuse_other_forms(&mut self) -> Result<()> {
        let rest = self.rest();
        let whole = || rest.find(')').map_or(rest.len(), |end| end + 1);
        let (len, form) = match rest.as_bytes() {
            // In a syntax with the flag `R`, `(?R)` is that flag, unless it ends a branch or is repeated.
            [b'R', b')', next @ ..]
                if look_up(self.dialect.flags, 'R').is_some()
                    && !matches!(next, [b')' | b'|' | b'*' | b'+' | b'?', ..]) =>
            {
                self.note_with(Ambiguity::Recursion, 2);
                return Ok(());
            }
            [b'U', b')' | b':', ..]
                if !self.flags.unicode && has_unicode_meaning(self.source.text) =>
            {
                self.note_with(Ambiguity::Ungreedy, 2);
                return Ok(());
            }
            [b'&' | b'0'..=b'9', ..]
            | [b'+' | b'-', b'0'..=b'9', ..]
            | [b'P', b'>', ..]
            | [b'R', b')', ..] => (whole(), "recursion"),
            [b'C', ..] => (whole(), "a callout"),
            [b'(', ..] => (1, "a conditional group"),
            _ => return Ok(()),
        };
        self.position += len;
        Err(self.unsupported(form))
    }

    /// Applies the flags `letters`, which start at byte `first` of the pattern.
    fn apply_flags(&mut self, letters: &str, first: usize) -> Result<()> {
        let mut on = true;
        for (place, letter) in letters.char_indices() {
            let outcome = match look_up(self.dialect.flags, letter) {
                Some(switch) => self.flags.apply(switch, on, letters, self.dialect),
                None if letter == '-' && mem::take(&mut on) => Ok(()),
                None => Err(unknown_flag(letter, self.dialect)),
            };
            outcome.map_err(|error| error.at(first + place..first + place + 1))?;
        }
        Ok(())
    }
}

/// Whether Java's flag `U` would change the pattern: it widens the shorthands, and case folding.
fn has_unicode_meaning(text: &str) -> bool {
    text.contains("(?i")
        || text.split('\\').skip(1).any(|rest| rest.starts_with(|c| "bBdDpPsSwW".contains(c)))
}
