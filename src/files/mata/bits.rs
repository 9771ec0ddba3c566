//! The labels of `@NFA-bits`. A symbol is an assignment, in which variable `aN` is bit N.

use alloc::format;
use alloc::vec::Vec;

use super::formula::Formula;
use super::tokens::Token;
use crate::automaton::Map;
use crate::files::draft::Draft;
use crate::files::{Epsilon, FileOptions};
use crate::input::budget::Budget;
use crate::input::error::InputError;
use crate::input::message::{Message, Setting};
use crate::language::Language;
use crate::language::labels::Labels;
use crate::language::origin::Origin;

/// What a distinct formula costs beside its parts and its ranges.
const BYTES_PER_FORMULA: usize = 200;

/// Each distinct formula, with the line where it first stands.
#[derive(Default)]
pub(super) struct Formulas(Map<Formula, usize>);

impl Formulas {
    pub(super) fn new(options: &FileOptions) -> Result<Self, InputError> {
        let setting = match options {
            FileOptions { symbols: Some(_), .. } => Setting::Symbols,
            FileOptions { epsilon: Epsilon::Label(_), .. } => Setting::Epsilon,
            _ => return Ok(Self::default()),
        };
        Err(InputError::unsupported(
            Message::from("the formulas of @NFA-bits cannot go with ") + setting,
        ))
    }

    /// The number of the formula that `tokens` spell.
    pub(super) fn add(
        &mut self,
        tokens: &[Token<'_>],
        line: usize,
        budget: &mut Budget,
    ) -> Result<u32, InputError> {
        let entry = self.0.entry(Formula::parse(tokens)?);
        let number = entry.index() as u32;
        if let indexmap::map::Entry::Vacant(new) = entry {
            budget.reserve(BYTES_PER_FORMULA + new.key().bytes())?;
            new.insert(line);
        }
        Ok(number)
    }

    pub(super) fn finish(
        self,
        mut draft: Draft<'_>,
        options: &FileOptions,
    ) -> Result<Language, InputError> {
        let variables = self.0.keys().fold(0, |bits, formula| bits | formula.variables());
        let (greatest, kind, setting) = match options.bytes {
            true => (u8::MAX.into(), "byte", Setting::FileBytes),
            false => (u32::from(char::MAX), "code point", Setting::LabelsAsChars),
        };
        let mut ranges = Vec::new();
        for (formula, &line) in &self.0 {
            let own = formula
                .ranges(variables, &mut draft.budget)
                .map_err(|error| error.on_line(line))?;
            if let Some(&(_, high)) =
                own.last().filter(|&&(_, high)| options.labels_as_chars && high > greatest)
            {
                let cause = Message::from(format!("symbol {high} is no {kind}, as ")) + setting;
                return Err(InputError::syntax(cause + " needs").on_line(line));
            }
            ranges.push(own);
        }
        let language = draft.build(Labels::Numbers, |label| Some(&ranges[label as usize]))?;
        Ok(if options.labels_as_chars {
            Language::from_nfa(language.nfa(), Labels::Chars).with_notes(language.notes().into())
        } else {
            language.with_origin(Origin { variables: Some(variables), ..Origin::default() })
        })
    }
}
