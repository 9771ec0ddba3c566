//! Applies the alphabet to a class, and spells out the UTF-8 in a pattern of bytes.

use alloc::vec::Vec;

use regex_syntax::hir::ClassUnicode;
use regex_syntax::utf8::Utf8Sequences;

use super::Translator;
use crate::input::error::Result;
use crate::pattern::characters::class::Class;
use crate::pattern::costs::BYTES_PER_UTF8_RANGE;
use crate::pattern::expression::Id;
use crate::pattern::parse::tree::{Kind, NodeId};

impl Translator<'_> {
    /// `node` is a character or a class.
    pub(super) fn class_of(&mut self, node: NodeId, alphabet: Option<&ClassUnicode>) -> Result<Id> {
        match self.tree[node].kind {
            Kind::Character(c) => Ok(self.exprs.class(&[(c, c)])),
            Kind::Class(ref class) => self.class(class, alphabet),
            _ => unreachable!("the caller has looked"),
        }
    }

    pub(super) fn class(&mut self, class: &Class, alphabet: Option<&ClassUnicode>) -> Result<Id> {
        let ranges = class.within(alphabet);
        self.budget.reserve(size_of_val(&ranges[..]))?;
        let symbols = self.exprs.class(&ranges);
        if class.encoded.ranges().is_empty() {
            return Ok(symbols);
        }
        let mut branches = Vec::from_iter((!ranges.is_empty()).then(|| [symbols].into()));
        for sequence in class.encoded.iter().flat_map(|r| Utf8Sequences::new(r.start(), r.end())) {
            self.budget.reserve(sequence.len() * BYTES_PER_UTF8_RANGE)?;
            let bytes =
                sequence.into_iter().map(|r| self.exprs.class(&[(r.start.into(), r.end.into())]));
            branches.push(Vec::from_iter(bytes));
        }
        Ok(self.exprs.choice(branches.iter().map(Vec::as_slice).collect()))
    }
}
