//! The expressions of a pattern as they are made, and what its classes draw from.

use alloc::vec::Vec;

use regex_syntax::hir::ClassUnicode;
use regex_syntax::utf8::Utf8Sequences;

use super::class::Class;
use super::expr::{Exprs, Id};
use super::extras::Extras;
use crate::input::error::InputError;
use crate::input::limits::Budget;

/// What a byte range of a UTF-8 sequence costs as an expression, in a choice.
const BYTES_PER_UTF8_RANGE: usize = 400;

pub(super) struct Store<'a> {
    pub(super) alphabet: ClassUnicode,
    pub(super) budget: Budget<'a>,
    pub(super) exprs: Exprs,
    pub(super) extras: Extras,
}

impl Store<'_> {
    /// A test does not draw from the alphabet.
    pub(super) fn class(&mut self, class: &Class, is_test: bool) -> Result<Id, InputError> {
        self.account_for(class)?;
        let ranges = class.within((!is_test).then_some(&self.alphabet));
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

    /// A few bytes of pattern can name hundreds of ranges.
    pub(super) fn account_for(&mut self, class: &Class) -> Result<(), InputError> {
        self.budget.spend(class.range_count())?;
        self.budget.reserve(class.range_count() * size_of::<(char, char)>())
    }
}
