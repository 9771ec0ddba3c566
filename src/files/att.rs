//! AT&T text: `SOURCE TARGET LABEL [OUTPUT] [WEIGHT]` for an arc, `STATE [WEIGHT]` for a final
//! state.

use alloc::borrow::Cow;
use alloc::format;
use alloc::vec::Vec;

use super::draft::Draft;
use super::naming::Conventions;
use super::{Epsilon, FileOptions, pick, quote, text};
use crate::input::error::InputError;
use crate::input::limits::Budget;
use crate::input::note::Note;
use crate::language::Language;
use crate::language::labels::{canonical, is_integer};

const CONVENTIONS: Conventions<'_> = Conventions {
    epsilons: &["<eps>", "<epsilon>", "@0@", "@_EPSILON_SYMBOL_@"],
    zero_is_epsilon: true,
};

/// HFST's spellings of the characters that would break a line apart.
const ESCAPES: [(&str, &str); 3] = [("@_SPACE_@", " "), ("@_TAB_@", "\t"), ("@_COLON_@", ":")];

/// The columns of a line. One more than a line may have is enough to refuse it.
type Columns<'a> = heapless::Vec<&'a str, 6>;

pub(super) fn read(
    text: &str,
    options: &FileOptions,
    budget: Budget<'_>,
) -> Result<Language, InputError> {
    let lines = chosen_lines(text, options)?;
    let mut reader = Reader {
        draft: Draft::new(budget),
        options,
        fourth: FourthColumn::of(lines.clone().map(|(_, line)| line)),
        is_final: Vec::new(),
        drops_output: false,
    };
    for (number, line) in lines {
        reader.line(&columns(line), number).map_err(|error| error.on_line(number))?;
    }
    let Reader { mut draft, is_final, .. } = reader;
    draft.finals.extend((0..).zip(is_final).filter_map(|(state, is)| is.then_some(state)));
    if draft.finals.is_empty() {
        draft.notes.push(Note::new("no state is final, so there are no words"));
    }
    draft.finish(&CONVENTIONS, options)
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

/// Any white space separates columns, but in foma's four columns between tabs a space is text.
fn columns(line: &str) -> Columns<'_> {
    let tabbed: Columns<'_> = line.split('\t').take(6).collect();
    match tabbed[..] {
        [source, target, label, _] | [source, target, label, _, _]
            if is_integer(source) && is_integer(target) && !label.is_empty() =>
        {
            // A blank at the end of the line is padding, unless it is the output of a space.
            let trimmed = tabbed.iter().map(|column| column.trim_ascii());
            let last = trimmed.clone().rposition(|column| !column.is_empty());
            let least = if label.trim_ascii().is_empty() { 4 } else { 3 };
            let len = last.map_or(least, |index| least.max(index + 1));
            trimmed.take(len).map(|column| if column.is_empty() { " " } else { column }).collect()
        }
        _ => line.split_ascii_whitespace().take(6).collect(),
    }
}

/// What the last of four columns holds. Only the whole file can tell.
#[derive(Clone, Copy, PartialEq)]
enum FourthColumn {
    Output,
    Weight,
    /// Integers throughout.
    Either,
}

impl FourthColumn {
    fn of<'a>(lines: impl Iterator<Item = &'a str>) -> Self {
        let mut verdict = Self::Either;
        for line in lines {
            match columns(line)[..] {
                [_, _, _, _, _] => return Self::Output,
                [_, _, _] => verdict = Self::Weight,
                [_, _, _, last] if is_integer(last) => {}
                [_, _, label, last] if is_weight(last) && label != last => verdict = Self::Weight,
                [_, _, _, last] if !is_weight(last) => return Self::Output,
                _ => {}
            }
        }
        verdict
    }
}

struct Reader<'a, 'l> {
    draft: Draft<'a, 'l>,
    options: &'a FileOptions,
    fourth: FourthColumn,
    /// As in OpenFst, the last line about a state decides.
    is_final: Vec<bool>,
    drops_output: bool,
}

impl<'a> Reader<'a, '_> {
    fn line(&mut self, columns: &[&'a str], number: usize) -> Result<(), InputError> {
        let (source, target, label, output, weight) = match *columns {
            [state] => return self.final_state(state, None),
            [state, weight] => return self.final_state(state, Some(weight)),
            [source, target, label] => (source, target, label, label, None),
            [source, target, label, weight] if self.fourth == FourthColumn::Weight => {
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
            return Ok(());
        }
        if output != label && !core::mem::replace(&mut self.drops_output, true) {
            let what = match self.fourth {
                FourthColumn::Either => "the fourth column, output labels or weights, is dropped",
                _ => "output labels are dropped",
            };
            self.draft
                .notes
                .push(Note::new(format!("line {number}: {what}; the words are the inputs")));
        }
        if !matches!(&self.options.epsilon, Epsilon::Label(epsilon) if epsilon == label) {
            check_is_letter(label)?;
        }
        self.draft.add_arc(source, unescape(label), target, number)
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

/// A number, or a tuple of them as lattices have.
fn is_weight(text: &str) -> bool {
    text.parse::<f64>().is_ok()
        || (text.contains(',')
            && text.split([',', '_']).next().is_some_and(|n| n.parse::<f64>().is_ok()))
}

/// Whether something with this weight is there at all.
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
