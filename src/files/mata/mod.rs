//! Mata's format: a header, `%Key` lines, and `SOURCE LABEL TARGET` lines.

mod bits;
mod formula;
mod states;
mod tokens;

use alloc::borrow::Cow;
use alloc::format;
use alloc::vec;
use alloc::vec::Vec;

use self::bits::Formulas;
use self::states::Reading;
use self::tokens::{Lines, Token};
use super::draft::Draft;
use super::naming::Conventions;
use super::{FileOptions, pick, quote};
use crate::input::budget::Budget;
use crate::input::error::InputError;
use crate::input::note::Note;
use crate::language::Language;

pub(super) fn read(
    text: &str,
    options: &FileOptions,
    budget: Budget,
) -> Result<Language, InputError> {
    let (mut lines, has_formulas) = chosen_section(text, options)?;
    let mut reader = Reader {
        draft: Draft::new(budget),
        formulas: has_formulas.then(|| Formulas::new(options)).transpose()?,
        epsilons: Vec::new(),
        initial_but: None,
        final_but: None,
    };
    let mut tokens = Vec::new();
    while let Some(number) = lines.next_into(&mut tokens, &mut reader.draft.budget)? {
        if let [Token::Header, ..] = tokens[..] {
            break;
        }
        reader.line(&tokens, number).map_err(|error| error.on_line(number))?;
    }

    let Reader { mut draft, formulas, epsilons, initial_but, final_but } = reader;
    draft.initial.extend(all_but(draft.state_count(), initial_but));
    draft.finals.extend(all_but(draft.state_count(), final_but));
    for (states, key) in [(&draft.initial, "%Initial"), (&draft.finals, "%Final")] {
        if states.is_empty() {
            draft.notes.push(Note::new(format!("no state is {key}, so there are no words")));
        }
    }
    if let Some(formulas) = formulas {
        return formulas.finish(draft, options);
    }
    let epsilons: Vec<&str> = epsilons.iter().map(|label| &**label).collect();
    draft.finish(&Conventions { epsilons: &epsilons, ..Conventions::default() }, options)
}

/// The lines after the header of the automaton to read, and whether its labels are formulas.
fn chosen_section<'a>(
    text: &'a str,
    options: &FileOptions,
) -> Result<(Lines<'a>, bool), InputError> {
    let headers = Lines::new(text).headers();
    let first_line = super::text::lines(text).next().map_or(1, |(number, _)| number);
    if headers.clone().next().is_none_or(|(number, ..)| number != first_line) {
        let message = "a Mata file starts with a header such as @NFA-explicit";
        return Err(InputError::syntax(message).on_line(first_line));
    }
    let second_line = headers.clone().nth(1).map_or(1, |(number, ..)| number);
    let chosen = pick(options, headers.clone().count(), second_line)?;
    let (number, header, body) = headers.clone().nth(chosen).expect("it is one of those counted");
    match header {
        "@NFA-explicit" | "@NFA" | "@DFA-explicit" | "@DFA" => Ok((body, false)),
        "@NFA-bits" | "@DFA-bits" => Ok((body, true)),
        _ => {
            let message =
                format!("{} is not supported; only @NFA-explicit and @NFA-bits are", quote(header));
            Err(InputError::unsupported(message).on_line(number))
        }
    }
}

fn all_but(state_count: u32, excluded: Option<Vec<u32>>) -> impl Iterator<Item = u32> {
    let mut is_member = vec![excluded.is_some(); state_count as usize];
    excluded.into_iter().flatten().for_each(|state| is_member[state as usize] = false);
    (0..state_count).filter(move |&state| is_member[state as usize])
}

struct Reader<'a> {
    draft: Draft<'a>,
    /// The transitions' labels, if the file is `@NFA-bits` and so has formulas for labels.
    formulas: Option<Formulas<'a>>,
    epsilons: Vec<Cow<'a, str>>,
    /// If present, every state is initial except these.
    initial_but: Option<Vec<u32>>,
    /// If present, every state is final except these.
    final_but: Option<Vec<u32>>,
}

impl<'a> Reader<'a> {
    fn line(&mut self, tokens: &[Token<'a>], number: usize) -> Result<(), InputError> {
        match tokens {
            [Token::Key(key @ ("%Initial" | "%Final")), formula @ ..] => {
                self.state_set(key, formula, number)?;
            }
            [Token::Key("%States-enum" | "%States"), states @ ..] => {
                self.states(states)?;
            }
            [Token::Key("%Epsilon"), _, ..] if self.formulas.is_some() => {
                return Err(InputError::unsupported(
                    "%Epsilon cannot go with the formulas of @NFA-bits",
                ));
            }
            [Token::Key("%Epsilon"), labels @ ..] => {
                self.epsilons.extend(names(labels));
                self.epsilons.extend(labels.contains(&Token::Operator('!')).then_some("!".into()));
            }
            [Token::Key(_), ..] => {}
            _ => self.transition(tokens, number)?,
        }
        Ok(())
    }

    fn transition(&mut self, tokens: &[Token<'a>], number: usize) -> Result<(), InputError> {
        match (tokens, &mut self.formulas) {
            (_, Some(formulas)) => formulas.add(tokens, number, &mut self.draft)?,
            ([Token::Name(source), Token::Name(label), Token::Name(target)], _)
                if !label.is_empty() =>
            {
                self.arc([source, label, target], number)?;
            }
            ([Token::Name(source), Token::Operator('!'), Token::Name(target)], _) => {
                self.arc([source, &"!".into(), target], number)?;
            }
            _ if tokens.iter().any(|token| matches!(token, Token::Operator(_))) => {
                return Err(InputError::unsupported(
                    "a transition holds a formula; the header for those is @NFA-bits, and a symbol with any of ( ) & | ! needs quotes",
                ));
            }
            _ => return Err(InputError::syntax("expected a transition: SOURCE SYMBOL TARGET")),
        }
        Ok(())
    }

    fn arc(
        &mut self,
        [source, label, target]: [&Cow<'a, str>; 3],
        number: usize,
    ) -> Result<(), InputError> {
        let source = self.draft.state(source.clone())?;
        let target = self.draft.state(target.clone())?;
        self.draft.add_arc(source, label.clone(), target, number)
    }

    /// Reads a list of states, or a formula. Repeated keys add up.
    fn state_set(
        &mut self,
        key: &str,
        formula: &[Token<'a>],
        number: usize,
    ) -> Result<(), InputError> {
        let mut states = self.states(formula)?;
        let Reading { is_inverted, is_faithful } = Reading::of(formula, key == "%Final");
        if !is_faithful {
            let what = if is_inverted { "every state but its own" } else { "a list of its states" };
            self.draft.notes.push(Note::new(format!(
                "line {number}: the formula after {key} is read as {what}, as Mata reads it"
            )));
        }
        let (listed, all_but) = match key {
            "%Initial" => (&mut self.draft.initial, &mut self.initial_but),
            _ => (&mut self.draft.finals, &mut self.final_but),
        };
        if is_inverted {
            states.sort_unstable();
            let excluded = all_but.get_or_insert_with(|| states.clone());
            excluded.retain(|state| states.binary_search(state).is_ok());
        } else {
            listed.extend(states);
        }
        Ok(())
    }

    fn states(&mut self, tokens: &[Token<'a>]) -> Result<Vec<u32>, InputError> {
        names(tokens).map(|name| self.draft.state(name)).collect()
    }
}

fn names<'a>(tokens: &[Token<'a>]) -> impl Iterator<Item = Cow<'a, str>> {
    tokens.iter().filter_map(|token| match token {
        Token::Name(name) => Some(name.clone()),
        _ => None,
    })
}
