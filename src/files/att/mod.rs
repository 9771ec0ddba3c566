//! AT&T text: `SOURCE TARGET LABEL [OUTPUT] [WEIGHT]` for an arc, `STATE [WEIGHT]` for a final
//! state.

mod columns;

use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use self::columns::{Fourth, Layout, is_weight};
use super::draft::Draft;
use super::naming::Conventions;
use super::{Epsilon, FileOptions, pick, quote, text};
use crate::automaton::Interner;
use crate::input::budget::Budget;
use crate::input::error::InputError;
use crate::input::note::Note;
use crate::language::Language;
use crate::language::names::{canonical, is_integer};

const EPSILONS: [&str; 4] = ["<eps>", "<epsilon>", "@0@", "@_EPSILON_SYMBOL_@"];

/// `lt-print` writes epsilon as `ε`, which other tools treat as a letter. Its files are recognised by the tab
/// that ends each arc.
const LT_PRINT_EPSILON: &str = "ε";

/// HFST's spellings of the characters that would break a line apart.
const ESCAPES: [(&str, &str); 3] = [("@_SPACE_@", " "), ("@_TAB_@", "\t"), ("@_COLON_@", ":")];

pub(super) fn read(
    text: &str,
    options: &FileOptions,
    budget: Budget,
) -> Result<Language, InputError> {
    let lines = chosen_lines(text, options)?;
    let mut reader = Reader {
        draft: Draft::new(budget),
        options,
        layout: Layout::of(lines.clone().map(|(_, line)| line)),
        is_final: Vec::new(),
        guesses: Interner::default(),
        is_from_lt_print: false,
    };
    for (number, line) in lines {
        reader.line(line, number).map_err(|error| error.on_line(number))?;
    }
    let Reader { mut draft, is_final, is_from_lt_print, .. } = reader;
    draft.finals.extend((0..).zip(is_final).filter_map(|(state, is)| is.then_some(state)));
    if draft.finals.is_empty() {
        draft.notes.push(Note::new("no state is final, so there are no words"));
    }
    let guessed_epsilon = is_from_lt_print.then_some((LT_PRINT_EPSILON, "lt-print"));
    let conventions = Conventions { epsilons: &EPSILONS, zero_is_epsilon: true, guessed_epsilon };
    draft.finish(&conventions, options)
}

/// The lines of the automaton to read. A line of `--` separates two.
fn chosen_lines<'a>(
    text: &'a str,
    options: &FileOptions,
) -> Result<impl Iterator<Item = (usize, &'a str)> + Clone + use<'a>, InputError> {
    let is_separator = |line: &str| line.trim() == "--";
    let numbered = text::lines(text).scan(0, move |automaton, (number, line)| {
        *automaton += usize::from(is_separator(line));
        Some((*automaton, number, line))
    });
    let numbered = numbered.filter(move |(_, _, line)| !is_separator(line));
    let last = if text.contains("--") { numbered.clone().last() } else { None };
    let count = last.map_or(1, |(automaton, ..)| automaton + 1);
    let second = text::lines(text).take_while(|_| count > 1).find(|(_, line)| is_separator(line));
    let chosen = pick(options, count, second.map_or(1, |(number, _)| number))?;
    Ok(numbered.filter_map(move |(at, number, line)| (at == chosen).then_some((number, line))))
}

struct Reader<'a> {
    draft: Draft<'a>,
    options: &'a FileOptions,
    layout: Layout,
    /// Whether each state is final. The last line about a state decides, as in OpenFst.
    is_final: Vec<bool>,
    guesses: Interner<Guess>,
    is_from_lt_print: bool,
}

/// A guess that is noted at the first line that needs it.
#[derive(PartialEq, Eq, Hash)]
enum Guess {
    DroppedOutput,
    InfiniteWeight,
    EmptyLabel,
    PaddedWeight,
}

impl<'a> Reader<'a> {
    fn line(&mut self, line: &'a str, number: usize) -> Result<(), InputError> {
        let columns = self.layout.columns(line);
        let (source, target, label, output, weight) = match columns[..] {
            [state] => return self.final_state(state, None),
            [state, weight] => {
                if is_integer(weight) && weight != "0" && line.trim_end_matches(' ').ends_with('\t')
                {
                    self.note(Guess::PaddedWeight, number, || {
                        format!(
                            "{} is read as a final state's weight; if it is an arc's target, give \
                             the arc a label, such as <eps> or @_SPACE_@",
                            quote(weight)
                        )
                    });
                }
                return self.final_state(state, Some(weight));
            }
            [source, target, label] => (source, target, label, label, None),
            [source, target, label, weight] if self.layout.fourth == Fourth::Weight => {
                (source, target, label, label, Some(weight))
            }
            [source, target, label, output] => (source, target, label, output, None),
            [source, target, label, output, weight] => {
                (source, target, label, output, Some(weight))
            }
            _ => return Err(InputError::syntax("a line of AT&T text has at most five columns")),
        };
        let (source, target) = (self.state(source)?, self.state(target)?);
        if !is_present(weight)? {
            if let [_, _, _, weight] = columns[..] {
                self.note(Guess::InfiniteWeight, number, || {
                    format!(
                        "{} is read as a weight, so the arc is absent; if it is an output label, \
                         put a weight after it",
                        quote(weight)
                    )
                });
            }
            return Ok(());
        }
        if output != label {
            let what = match self.layout.fourth {
                Fourth::Either => "the fourth column, output labels or weights, is dropped",
                _ => "output labels are dropped",
            };
            self.note(Guess::DroppedOutput, number, || format!("{what}; the words are the inputs"));
        }
        if label.is_empty() {
            self.note(Guess::EmptyLabel, number, || "an empty label reads nothing".into());
            self.draft.add_epsilon(source, target);
            return Ok(());
        }
        self.is_from_lt_print |=
            label == LT_PRINT_EPSILON && line.trim_end_matches(' ').ends_with('\t');
        if !matches!(&self.options.epsilon, Epsilon::Label(epsilon) if epsilon == label) {
            check_is_letter(label)?;
        }
        self.draft.add_arc(source, unescape(label), target, number)
    }

    fn note(&mut self, guess: Guess, line: usize, text: impl FnOnce() -> String) {
        if self.guesses.insert(guess) {
            self.draft.notes.push(Note::new(format!("line {line}: {}", text())));
        }
    }

    fn final_state(&mut self, name: &'a str, weight: Option<&str>) -> Result<(), InputError> {
        let state = self.state(name)?;
        self.is_final.resize(self.draft.state_count() as usize, false);
        self.is_final[state as usize] = is_present(weight)?;
        Ok(())
    }

    fn state(&mut self, name: &'a str) -> Result<u32, InputError> {
        if !is_integer(name) {
            return Err(InputError::syntax(format!("{} is not a state number", quote(name))));
        }
        let state = self.draft.state(canonical(name))?;
        if self.draft.initial.is_empty() {
            self.draft.initial.push(state);
            if canonical(name) != "0" {
                self.draft.notes.push(Note::new(format!(
                    "the start state is {}, from the first line, as in OpenFst; foma and HFST \
                     start at 0, and to do so put a line of state 0 first",
                    quote(name)
                )));
            }
        }
        Ok(state)
    }
}

/// Whether an arc or a final state with this weight counts as present.
fn is_present(weight: Option<&str>) -> Result<bool, InputError> {
    match weight {
        Some(text) if !is_weight(text) => {
            Err(InputError::syntax(format!("{} is not a weight", quote(text))))
        }
        Some(text) => {
            Ok(text.split(',').next().and_then(|n| n.parse().ok()) != Some(f64::INFINITY))
        }
        None => Ok(true),
    }
}

/// Refuses the labels that would give the wrong language if read as letters.
fn check_is_letter(label: &str) -> Result<(), InputError> {
    let cause = match label.as_bytes() {
        b"@_IDENTITY_SYMBOL_@" | b"@_UNKNOWN_SYMBOL_@" | b"@_DEFAULT_SYMBOL_@" => {
            "is an identity symbol or wildcard, which stands for symbols that the file does not list"
        }
        [b'@', b'P' | b'N' | b'R' | b'D' | b'C' | b'U' | b'E', b'.', .., b'@'] => {
            "is a flag diacritic; eliminate flags before exporting the automaton"
        }
        _ => return Ok(()),
    };
    Err(InputError::unsupported(format!("label {} {cause}", quote(label))))
}

fn unescape(label: &str) -> Cow<'_, str> {
    if !label.contains('@') {
        return label.into();
    }
    ESCAPES.iter().fold(label.into(), |label, (escape, text)| label.replace(escape, text).into())
}
