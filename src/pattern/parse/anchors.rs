//! The tokens that depend on what lies around them: `^`, `$`, `\b` and `\R`.
//!
//! Most become one [`Assertion`]. A token becomes look-around if the engine's idea of a line or a word is
//! more than an assertion can express.

use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;

use super::tree::{Greed, Group, Kind, NodeId};
use super::{Atom, Parser};
use crate::input::error::Result;
use crate::pattern::characters::class::Class;
use crate::pattern::characters::ranges::Ranges;
use crate::pattern::costs::BYTES_PER_LOOK;
use crate::pattern::dialect::tables::{LINE_FEED, VERTICAL};
use crate::pattern::expression::context::{Assertion, Contexts};
use crate::pattern::expression::count::Count;

impl Parser<'_, '_> {
    pub(super) fn anchor(&mut self, assertion: Assertion) -> Atom {
        Atom::Anchor(self.assertion(assertion))
    }

    pub(super) fn line_start(&mut self) -> Result<Atom> {
        let (breaks, starts_at_end) = (self.line_breaks(), self.dialect.anchors.starts_at_end);
        if !self.flags.multi_line {
            return Ok(self.anchor(Assertion::Start));
        }
        if breaks == LINE_FEED && starts_at_end == [true; 2] {
            return Ok(self.anchor(Assertion::LineStart));
        }
        // `\A|(?<=[breaks])`, each perhaps with `(?!\z)`.
        let first = vec![self.assertion(Assertion::Start)];
        let mut later = vec![self.look_for(Group::BEHIND, self.codes(breaks))?];
        later.extend(self.outside_crlf()?);
        let mut branches = [first, later];
        for (branch, _) in branches.iter_mut().zip(starts_at_end).filter(|&(_, holds)| !holds) {
            let end = self.assertion(Assertion::End);
            branch.push(self.look(Group::NOT_AHEAD, vec![end])?);
        }
        Ok(Atom::Anchor(self.either(branches)))
    }

    /// The end of any line, or of the last.
    pub(super) fn line_end(&mut self, of_any_line: bool) -> Result<Atom> {
        let breaks = self.line_breaks();
        if of_any_line && breaks == LINE_FEED {
            return Ok(self.anchor(Assertion::LineEnd));
        }
        if of_any_line {
            // `(?![^breaks])`
            let mut items = Vec::from_iter(self.outside_crlf()?);
            items.push(self.look_for(Group::NOT_AHEAD, self.all_but(breaks))?);
            return Ok(Atom::Anchor(self.node(Kind::Sequence(items))));
        }
        let is_last = self.source.is_whole && self.position == self.source.text.len();
        self.ends.push(self.span());
        let is_end_only = self.flags.end_only && &self.source.text[self.span()] == "$";
        if is_last || is_end_only || !self.dialect.anchors.ends_before_last_break {
            return Ok(self.anchor(Assertion::End));
        }
        // `(?=(?:[breaks]|\r\n)?\z)`
        let mut items = Vec::from_iter(self.outside_crlf()?);
        let mut last_break = self.class_node(self.codes(breaks))?;
        if !items.is_empty() {
            let crlf = self.crlf();
            last_break = self.either([vec![last_break], crlf]);
        }
        let last_break = self.node(Kind::Repeat(last_break, Count::OPTIONAL, Greed::Greedy));
        let end = self.assertion(Assertion::End);
        items.push(self.look(Group::AHEAD, vec![last_break, end])?);
        Ok(Atom::Anchor(self.node(Kind::Sequence(items))))
    }

    /// `\R`, which is `\r\n|[vertical]`.
    pub(super) fn line_break(&mut self, is_atomic: bool) -> Result<Atom> {
        let (crlf, mut single) = (self.crlf(), Vec::new());
        if is_atomic || self.is_before_repeat() {
            let crlf = self.crlf();
            single.push(self.look(Group::NOT_AHEAD, crlf)?);
        }
        single.push(self.class_node(self.codes(VERTICAL))?);
        Ok(Atom::Other(self.either([crlf, single])))
    }

    /// `\b`, `\B` or `\b{name}`, after the `letter`.
    pub(super) fn boundary(&mut self, letter: char) -> Result<Atom> {
        self.note_unicode();
        let has_names = letter == 'b' && !self.dialect.boundaries.is_empty();
        if let Some(name) = self.attempt(|parser| parser.boundary_name().filter(|_| has_names)) {
            let named = self.dialect.boundaries.iter().find(|(known, _)| *known == name);
            let atom = named.and_then(|&(_, meaning)| self.escape_as(meaning, letter));
            return atom.unwrap_or_else(|| Err(self.malformed("is no kind of boundary")));
        }
        let is_boundary = letter == 'b';
        let assertion = if is_boundary { Assertion::Boundary } else { Assertion::NoBoundary };
        let mut items = vec![match self.own_word() {
            None => self.assertion(assertion),
            Some(word) => {
                let within_ascii = Contexts::of(assertion, false, false);
                let anywhere = self.boundary_of(word, is_boundary)?;
                self.node(Kind::Boundary { within_ascii, anywhere })
            }
        }];
        if !is_boundary && !self.dialect.anchors.empty_word_has_non_boundary {
            let ends = [Assertion::Start, Assertion::End].map(|end| self.assertion(end));
            items.push(self.look(Group::NOT_AHEAD, ends.into())?);
        }
        Ok(Atom::Anchor(self.node(Kind::Sequence(items))))
    }

    fn boundary_name(&mut self) -> Option<String> {
        self.eat("{").then_some(())?;
        let name = self.take_while(usize::MAX, |c| c.is_ascii_alphabetic() || c == '-');
        self.take_sign('}').and(Some(name)).filter(|name| !name.is_empty())
    }

    /// `(?<=\w)(?!\w)|(?<!\w)(?=\w)`, or its opposite, for a `\w` that is the dialect's own.
    fn boundary_of(&mut self, word: &str, is_boundary: bool) -> Result<NodeId> {
        let word = self.built_in(word)?;
        let word = self.as_spelled(word);
        let mut branches = [Vec::new(), Vec::new()];
        for (branch, is_negative) in branches.iter_mut().zip([false, true]) {
            let before = Group::Look { is_behind: true, is_negative };
            let after = Group::Look { is_behind: false, is_negative: is_negative != is_boundary };
            *branch =
                vec![self.look_for(before, word.clone())?, self.look_for(after, word.clone())?];
        }
        Ok(self.either(branches))
    }

    pub(super) fn line_breaks(&self) -> Ranges {
        if self.flags.unix_lines { LINE_FEED } else { self.dialect.line_breaks }
    }

    pub(super) fn breaks_line(&self, c: char) -> bool {
        self.line_breaks().iter().any(|&(low, high)| (low..=high).contains(&c))
    }

    /// `(?!(?<=\r)\n)`, if CRLF is one line break.
    fn outside_crlf(&mut self) -> Result<Option<NodeId>> {
        if !(self.dialect.anchors.joins_crlf && self.breaks_line('\r')) {
            return Ok(None);
        }
        let mut crlf = self.crlf();
        crlf[0] = self.look(Group::BEHIND, vec![crlf[0]])?;
        self.look(Group::NOT_AHEAD, crlf).map(Some)
    }

    fn crlf(&mut self) -> Vec<NodeId> {
        ['\r', '\n'].map(|c| self.node(Kind::Character(c))).into()
    }

    fn assertion(&mut self, assertion: Assertion) -> NodeId {
        self.node(Kind::Assertion(Contexts::of(assertion, self.flags.unicode, self.flags.crlf)))
    }

    fn look(&mut self, look: Group, items: Vec<NodeId>) -> Result<NodeId> {
        self.budget.reserve(BYTES_PER_LOOK)?;
        let body = self.node(Kind::Sequence(items));
        Ok(self.node(Kind::Group(body, look)))
    }

    fn look_for(&mut self, look: Group, class: Class) -> Result<NodeId> {
        let class = self.class_node(class)?;
        self.look(look, vec![class])
    }

    fn either(&mut self, branches: [Vec<NodeId>; 2]) -> NodeId {
        let branches = branches.map(|items| self.node(Kind::Sequence(items)));
        self.node(Kind::Choice(branches.into()))
    }
}
