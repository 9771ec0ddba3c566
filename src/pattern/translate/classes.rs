//! Applies the alphabet to a class, and spells out each character that takes several symbols.

use alloc::vec::Vec;

use regex_syntax::hir::ClassUnicode;
use regex_syntax::utf8::{Utf8Range, Utf8Sequences};

use super::Translator;
use crate::input::error::Result;
use crate::pattern::characters::class::{Class, Encoding};
use crate::pattern::characters::ranges::{from_ranges, to_ranges};
use crate::pattern::characters::utf16;
use crate::pattern::costs::BYTES_PER_ENCODED_RANGE;
use crate::pattern::expression::{Expr, Id};
use crate::pattern::parse::tree::{Kind, NodeId};

impl Translator<'_> {
    /// Translates `node`, which must be a character or a class.
    pub(super) fn class_of(&mut self, node: NodeId, alphabet: Option<&ClassUnicode>) -> Result<Id> {
        match self.tree[node].kind {
            Kind::Character(c) => Ok(self.exprs.class(&[(c, c)])),
            Kind::Class(ref class) => self.class(class, alphabet),
            _ => unreachable!("the caller has looked"),
        }
    }

    pub(super) fn class(&mut self, class: &Class, alphabet: Option<&ClassUnicode>) -> Result<Id> {
        let drawn = class.within(alphabet);
        let narrowing = alphabet.filter(|_| !class.is_just(&drawn));
        self.is_narrowed |= narrowing.is_some();
        let drawn = self.only_relevant(drawn)?;
        let mut symbols = self.exprs.class(&drawn);
        let marking = narrowing.filter(|_| self.characters.is_marked);
        if let Some(alphabet) = marking {
            let rest = self.only_relevant(class.outside(alphabet))?;
            let open = self.exprs.open_class(&rest);
            symbols = self.exprs.intern(Expr::Either(symbols, open));
        }
        if class.encoded.ranges().is_empty() {
            return Ok(symbols);
        }
        let has_symbols = !drawn.is_empty() || marking.is_some();
        let mut branches = Vec::from_iter(has_symbols.then(|| [symbols].into()));
        for sequence in
            to_ranges(&class.encoded).into_iter().flat_map(|range| encode(range, self.encoding))
        {
            self.budget.reserve(sequence.len() * BYTES_PER_ENCODED_RANGE)?;
            branches.push(Vec::from_iter(sequence.iter().map(|&range| self.exprs.class(&[range]))));
        }
        Ok(self.exprs.choice(branches.iter().map(Vec::as_slice).collect()))
    }

    /// Whether only words of ASCII have to come out right.
    pub(super) fn is_within_ascii(&self) -> bool {
        self.characters.relevant.as_ref().is_some_and(ClassUnicode::is_ascii)
    }

    /// Leaves out the characters that are not relevant, if that makes fewer ranges. Against words of
    /// ASCII, Python's `\w` then has four ranges and not 700.
    fn only_relevant(&mut self, mut ranges: Vec<(char, char)>) -> Result<Vec<(char, char)>> {
        if let Some(relevant) = self.characters.relevant.as_ref().filter(|_| ranges.len() > 1) {
            let mut part = from_ranges(&ranges);
            part.intersect(relevant);
            if part.ranges().len() < ranges.len() {
                ranges = to_ranges(&part);
            }
        }
        self.budget.reserve(size_of_val(&ranges[..]))?;
        Ok(ranges)
    }
}

/// The sequences of ranges of symbols that together match a range of characters.
fn encode((first, last): (char, char), encoding: Encoding) -> Vec<Vec<(char, char)>> {
    if encoding == Encoding::Units {
        return utf16::split((first, last)).map(Vec::from).collect();
    }
    let bytes = |range: &Utf8Range| (range.start.into(), range.end.into());
    Utf8Sequences::new(first, last)
        .map(|sequence| sequence.into_iter().map(bytes).collect())
        .collect()
}
