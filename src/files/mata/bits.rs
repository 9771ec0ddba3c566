//! The transitions of `@NFA-bits`. A label is a formula, and a symbol is an assignment that satisfies it.

use alloc::borrow::Cow;
use alloc::format;
use alloc::vec::Vec;

use super::formula::{Formula, malformed};
use super::tokens::Token;
use crate::automaton::{Interner, Map};
use crate::files::draft::Draft;
use crate::files::{Epsilon, FileOptions};
use crate::input::costs::BYTES_PER_KEY;
use crate::input::error::InputError;
use crate::input::message::{Message, Setting, quote};
use crate::input::note::Note;
use crate::language::Language;
use crate::language::labels::Labels;
use crate::language::origin::Origin;
use crate::language::variables::{Variables, own_bit};

#[derive(Default)]
pub(super) struct Formulas<'a> {
    /// Each distinct formula, with the line where it first stands.
    lines: Map<Formula, usize>,
    variables: Interner<Cow<'a, str>>,
}

impl<'a> Formulas<'a> {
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

    /// Adds the transition that `tokens` spell: `SOURCE FORMULA TARGET`, or `SOURCE FORMULA & TARGET`.
    pub(super) fn add(
        &mut self,
        tokens: &[Token<'a>],
        line: usize,
        draft: &mut Draft<'a>,
    ) -> Result<(), InputError> {
        let [Token::Name(source), label @ .., target] = tokens else { return Err(malformed()) };
        let label = match label {
            [conjuncts @ .., Token::Operator('&')] if has_outer_or(conjuncts) => {
                return Err(InputError::syntax(
                    "& binds the target to only the last side of |; put the formula in brackets",
                ));
            }
            [conjuncts @ .., Token::Operator('&')] => conjuncts,
            _ => label,
        };
        let formula = Formula::parse(label, &mut self.variables)?;
        let source = draft.state(source.clone())?;
        let target = match target {
            // Tools write `q \false \true` for a state that has no transition.
            Token::Constant(_) if formula.is_false() => return Ok(()),
            Token::Name(name) => draft.state(name.clone())?,
            // Mata treats a constant here as an ordinary state name.
            Token::Constant(value) => draft.state(format!(r"\{value}"))?,
            _ => return Err(malformed()),
        };
        let entry = self.lines.entry(formula);
        draft.add_numbered_arc(source, entry.index() as u32, target);
        if let indexmap::map::Entry::Vacant(new) = entry {
            draft.budget.reserve(BYTES_PER_KEY + new.key().bytes())?;
            new.insert(line);
        }
        Ok(())
    }

    /// Gives each variable its bit, with a note if that is not plain from its name.
    fn place_variables(&self, draft: &mut Draft<'_>) -> Result<Variables, InputError> {
        let names = self.variables.iter().map(|name| &**name);
        let variables = Variables::new(names.clone())?;
        let mut others = names.filter(|name| own_bit(name).is_none());
        if others.clone().next().is_some() {
            let order = Vec::from_iter(variables.names().map(quote)).join(", ");
            draft
                .notes
                .push(Note::new(format!("from the lowest up, the bits of a symbol are {order}")));
        }
        match others.find(|name| draft.has_state(name)) {
            Some(name) => Err(InputError::unsupported(format!(
                "the state {} is in a formula; a transition has one target, at its end",
                quote(name)
            ))),
            None => Ok(variables),
        }
    }

    pub(super) fn finish(
        self,
        mut draft: Draft<'_>,
        options: &FileOptions,
    ) -> Result<Language, InputError> {
        let variables = self.place_variables(&mut draft)?;
        let bits = Vec::from_iter(self.variables.iter().map(|name| variables.bit(name) as u8));
        let (greatest, kind, setting) = match options.bytes {
            true => (u8::MAX.into(), "byte", Setting::FileBytes),
            false => (u32::from(char::MAX), "code point", Setting::LabelsAsChars),
        };
        let mut ranges = Vec::new();
        for (formula, &line) in &self.lines {
            let own = formula
                .with_bits(&bits)
                .ranges(variables.mask(), &mut draft.budget)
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

/// Whether a `|` stands outside all brackets.
fn has_outer_or(tokens: &[Token<'_>]) -> bool {
    let mut depth = 0_isize;
    tokens.iter().any(|token| {
        depth += isize::from(*token == Token::Operator('('))
            - isize::from(*token == Token::Operator(')'));
        depth == 0 && *token == Token::Operator('|')
    })
}
