//! Timbuk's word automata, as VATA reads them: `x -> p` makes a state initial, and `a(p) -> q` is a
//! transition. The rules alone decide a symbol's arity. There are no comments, so `#` is a symbol.

use alloc::format;

use super::draft::Draft;
use super::naming::Conventions;
use super::{FileOptions, pick, quote, text};
use crate::automaton::Map;
use crate::input::budget::Budget;
use crate::input::costs::BYTES_PER_RECORD;
use crate::input::error::InputError;
use crate::input::note::Note;
use crate::language::Language;
use crate::language::names::is_integer;

#[derive(Clone, Copy, PartialEq)]
enum Section {
    Symbols,
    Automaton,
    States,
    FinalStates,
    Transitions,
}

/// What a name was declared as.
#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Symbol,
    State,
}

pub(super) fn read(
    text: &str,
    options: &FileOptions,
    budget: Budget,
) -> Result<Language, InputError> {
    let first_line = text::lines(text).next().map_or(1, |(number, _)| number);
    let lines = (1..).zip(text.lines()).skip(first_line - 1);
    let lines = lines.map(|(number, line)| (number, heading(line)));
    let automata = lines.clone().filter(|(_, (heading, _))| *heading == Some(Section::Automaton));
    let second_line = automata.clone().nth(1).map_or(1, |(number, _)| number);
    let chosen = 1 + pick(options, automata.count().max(1), second_line)?;

    let mut reader =
        Reader { draft: Draft::new(budget), kinds: Map::default(), has_states: false, stray: None };
    let (mut section, mut automaton, mut has_transitions) = (None, 0, false);
    for (number, (heading, rest)) in lines {
        section = heading.or(section);
        automaton += usize::from(heading == Some(Section::Automaton));
        let outcome = match section {
            Some(Section::Symbols) if automaton <= chosen => reader.symbols(rest),
            None => Err(InputError::syntax("a Timbuk file starts with Ops")),
            // The first automaton may give its name late, or not at all.
            Some(section) if automaton.max(1) == chosen => {
                has_transitions |= section == Section::Transitions;
                reader.line(section, rest, number)
            }
            _ => Ok(()),
        };
        outcome.map_err(|error| error.on_line(number))?;
    }
    if !has_transitions {
        return Err(InputError::syntax("the automaton ends before its Transitions"));
    }

    let Reader { mut draft, stray, .. } = reader;
    draft.notes.extend(
        stray.map(|name| Note::new(format!("{} is in neither Ops nor States", quote(name)))),
    );
    for (states, lack) in
        [(&draft.initial, "rule such as `x -> p`"), (&draft.finals, "final state")]
    {
        if states.is_empty() {
            draft.notes.push(Note::new(format!("there is no {lack}, so there are no words")));
        }
    }
    draft.finish(&Conventions::default(), options)
}

/// The section that `line` opens, if any, and the rest of it.
fn heading(line: &str) -> (Option<Section>, &str) {
    fn first_word(text: &str) -> (&str, &str) {
        text.trim_start().split_once(char::is_whitespace).unwrap_or((text.trim_start(), ""))
    }
    // A symbol may have the same name as a section.
    let (word, rest) = first_word(line);
    match (word, first_word(rest)) {
        (_, (next, _)) if next.starts_with('(') || next.starts_with("->") => (None, line),
        ("Ops", _) => (Some(Section::Symbols), rest),
        ("Automaton", _) => (Some(Section::Automaton), rest),
        ("States", _) => (Some(Section::States), rest),
        ("Final", ("States", rest)) => (Some(Section::FinalStates), rest),
        ("Transitions", _) => (Some(Section::Transitions), rest),
        _ => (None, line),
    }
}

struct Reader<'a> {
    draft: Draft<'a>,
    kinds: Map<&'a str, Kind>,
    /// Whether the file declares any state. `stray` is the first undeclared state or start symbol.
    has_states: bool,
    stray: Option<&'a str>,
}

impl<'a> Reader<'a> {
    fn symbols(&mut self, line: &'a str) -> Result<(), InputError> {
        for name in declared_names(line) {
            self.draft.budget.reserve(BYTES_PER_RECORD)?;
            self.kinds.insert(name, Kind::Symbol);
        }
        Ok(())
    }

    fn line(&mut self, section: Section, line: &'a str, number: usize) -> Result<(), InputError> {
        match section {
            Section::Transitions if !line.trim().is_empty() => self.rule(line, number),
            Section::Transitions | Section::Symbols => Ok(()),
            _ if line.contains("->") => {
                Err(InputError::syntax("expected Transitions before the first rule"))
            }
            Section::Automaton => Ok(()),
            // The words of a comment would become states, and perhaps final ones.
            _ if declared_names(line).any(|name| name.starts_with('#')) => {
                Err(InputError::syntax("a state cannot start with #, and Timbuk has no comments"))
            }
            Section::States => declared_names(line).try_for_each(|name| {
                self.draft.budget.reserve(BYTES_PER_RECORD)?;
                self.kinds.entry(name).or_insert(Kind::State);
                self.has_states = true;
                self.state(name).map(drop)
            }),
            Section::FinalStates => declared_names(line)
                .try_for_each(|name| self.state(name).map(|state| self.draft.finals.push(state))),
        }
    }

    fn state(&mut self, name: &'a str) -> Result<u32, InputError> {
        self.check_declared(name);
        self.draft.state(name)
    }

    /// Records `name` if it is undeclared. Some tools declare nothing, but in a file that has declarations, a
    /// missing name is probably a mistake.
    fn check_declared(&mut self, name: &'a str) {
        if self.has_states && !self.kinds.contains_key(name) {
            self.stray.get_or_insert(name);
        }
    }

    fn rule(&mut self, line: &'a str, number: usize) -> Result<(), InputError> {
        let malformed = || {
            let hint = if line.contains('#') { "; Timbuk has no comments" } else { "" };
            InputError::syntax(format!(
                "expected a rule: SYMBOL(SOURCE) -> TARGET, or SYMBOL -> INITIAL{hint}"
            ))
        };
        let name = |text: &'a str| {
            let is_name = |name: &&str| {
                !name.is_empty() && !name.contains(|c: char| c.is_whitespace() || "()".contains(c))
            };
            Some(text.trim()).filter(is_name).ok_or_else(malformed)
        };
        let (term, target) = line.rsplit_once("->").ok_or_else(malformed)?;
        let (symbol, inside) = match term.split_once('(') {
            Some((symbol, rest)) => {
                (symbol, rest.trim_end().strip_suffix(')').ok_or_else(malformed)?)
            }
            None => (term, ""),
        };
        let (symbol, target) = (name(symbol)?, self.state(name(target)?)?);
        let arity = if inside.trim().is_empty() { 0 } else { inside.split(',').count() };
        match (arity, self.kinds.get(symbol)) {
            (0, Some(Kind::State)) => {
                let source = self.draft.state(symbol)?;
                self.draft.add_epsilon(source, target);
            }
            (0, _) => {
                self.check_declared(symbol);
                self.draft.initial.push(target);
            }
            (1, _) => {
                let source = self.state(name(inside)?)?;
                self.draft.add_arc(source, symbol.into(), target, number)?;
            }
            _ => return Err(tree_automaton(symbol, arity)),
        }
        Ok(())
    }
}

/// The names on a line of symbols or states. Each may have a number after a colon, as in `a:1` or `q:0`.
fn declared_names(line: &str) -> impl Iterator<Item = &str> {
    line.split_whitespace().map(|word| match word.rsplit_once(':') {
        Some((name, number)) if is_integer(number) => name,
        _ => word,
    })
}

fn tree_automaton(symbol: &str, arity: usize) -> InputError {
    InputError::unsupported(format!(
        "{} has arity {arity}, so this is a tree automaton; a word automaton has only 0 and 1",
        quote(symbol)
    ))
}
