//! `shortlex rank` and `unrank`.

use std::fmt;

use shortlex::{BigUint, Error, Labels, Order};

use crate::advice::normal_form_hint;
use crate::arguments::{Rank, Unrank, flag, number};
use crate::failure::{Failure, Job, note};
use crate::file::is_standard_input_taken;
use crate::lines::{Content, Lines};
use crate::output::Output;
use crate::progress;
use crate::source::{can_hold, has_word};
use crate::text::quote;

const BYTE_ORDER_MARK: &str = "\u{FEFF}";

pub fn rank(arguments: &Rank, output: &mut Output) -> Result<(), Failure> {
    let words = arguments.selected.load(Order::Ascending, Some(arguments.sorting))?;
    let (language, selection) = (words.language(), words.selection());
    let is_selected = |text: &[u8]| {
        language.parse_word(text).is_ok_and(|(word, _)| has_word(language, selection, &word))
    };
    let answer = |text: &[u8], output: &mut Output| {
        let hint = || {
            normal_form_hint(text, is_selected).map_or_else(String::new, |hint| format!("; {hint}"))
        };
        let absent = || {
            Failure::Absent(format!("{} is not among the selected words{}", quote(text), hint()))
        };
        match progress::during("counting", || words.rank(text)) {
            Ok((rank, doubt)) => {
                doubt.into_iter().for_each(note);
                output.write_ended(&rank.to_string(), b'\n')
            }
            Err(refusal) => Err(match refusal.error() {
                Error::NotInLanguage => absent(),
                Error::NotListed => Failure::Absent(format!(
                    "{} has no rank: {}{}",
                    quote(text),
                    refusal.message_with(flag),
                    hint()
                )),
                _ => Failure::refused(Job::Counting, &refusal, &words),
            }),
        }
    };
    let is_bytes = *language.labels() == Labels::Bytes;
    if let Some(word) = &arguments.word {
        if !is_bytes && word.to_str().is_none() {
            return Err(Failure::trouble("the word is not UTF-8"));
        }
        return answer(word.as_encoded_bytes(), output);
    }

    let separator = arguments.separator.byte();
    let content = if is_bytes {
        Content::Bytes
    } else if separator == 0 || can_hold(language, 0) {
        Content::TextWithNulls
    } else {
        Content::Text
    };
    let (mut strays, mut blank_line) = (Strays::default(), None);
    for_each_line(
        arguments.selected.source.limits.max_input,
        content,
        separator,
        output,
        |line, place, output| {
            // Blank lines may end the input. A blank line before a word would put the answers out
            // of step.
            if let Some(failure) = blank_line.take_if(|_| !bare(line).is_empty()) {
                return Err(failure);
            }
            // A carriage return or a byte-order mark is part of a word only if it can be.
            let outcome = match answer(line, output) {
                Err(Failure::Absent(_)) if bare(line) != line => answer(bare(line), output),
                outcome => outcome.inspect(|()| strays.tell_of(line, separator)),
            };
            match outcome.map_err(|failure| failure.within(place)) {
                Err(absent @ Failure::Absent(_)) if bare(line).is_empty() => {
                    blank_line.get_or_insert(absent);
                    Ok(())
                }
                outcome => outcome,
            }
        },
    )
}

fn bare(line: &[u8]) -> &[u8] {
    let mut bare = line.strip_suffix(b"\r").unwrap_or(line);
    while let Some(rest) = bare.strip_prefix(BYTE_ORDER_MARK.as_bytes()) {
        bare = rest;
    }
    bare
}

/// Which kinds of stray character a note has already warned about.
#[derive(Default)]
struct Strays {
    carriage_return: bool,
    byte_order_mark: bool,
}

impl Strays {
    /// Warns, once for each kind, that `word` has a carriage return or a byte-order mark, which may
    /// come from how its file was saved.
    fn tell_of(&mut self, word: &[u8], separator: u8) {
        for (is_told, is_there, name) in [
            (
                &mut self.carriage_return,
                separator == b'\n' && word.ends_with(b"\r"),
                "carriage return",
            ),
            (
                &mut self.byte_order_mark,
                word.starts_with(BYTE_ORDER_MARK.as_bytes()),
                "byte-order mark",
            ),
        ] {
            if is_there && !std::mem::replace(is_told, true) {
                note(format_args!(
                    "the {name} in {} is read as part of the word; if it is not, remove it from the input",
                    quote(word)
                ));
            }
        }
    }
}

pub fn unrank(arguments: &Unrank, output: &mut Output) -> Result<(), Failure> {
    let words = arguments.selected.load(Order::Ascending, Some(arguments.sorting))?;
    let answer = |index: &BigUint, output: &mut Output| match progress::during("counting", || {
        words.ask(|ranking| ranking.unrank(index))
    }) {
        Ok(word) => output.write_word(words.language().labels(), &word, arguments.separator.byte()),
        Err(refusal) if refusal.error() == Error::OutOfRange => {
            Err(Failure::Absent(format!("index {index} is past the last word")))
        }
        Err(refusal) => Err(Failure::refused(Job::Counting, &refusal, &words)),
    };
    if let Some(index) = &arguments.index {
        return answer(index, output);
    }
    for_each_line(
        arguments.selected.source.limits.max_input,
        Content::Text,
        b'\n',
        output,
        |line, place, output| match String::from_utf8_lossy(bare(line)).trim() {
            "" => Ok(()),
            text => number(text)
                .map_err(|cause| Failure::Trouble(format!("{text:?}: {cause}")))
                .and_then(|index| answer(&index, output))
                .map_err(|failure| failure.within(place)),
        },
    )
}

/// The number of a line of standard input, from 1.
struct LineNumber(u64);

impl fmt::Display for LineNumber {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "standard input:{}", self.0)
    }
}

/// Answers each line of standard input, and stops at the first that fails.
fn for_each_line(
    max_input: usize,
    content: Content,
    separator: u8,
    output: &mut Output,
    mut answer: impl FnMut(&[u8], LineNumber, &mut Output) -> Result<(), Failure>,
) -> Result<(), Failure> {
    if is_standard_input_taken() {
        return Err(Failure::trouble("standard input holds the automaton; give --word or --index"));
    }
    let mut lines = Lines::new(content, separator, max_input);
    let mut line = Vec::new();
    for number in 1.. {
        // Whoever writes the next line may be waiting for the last answer.
        if lines.is_drained() {
            output.flush()?;
        }
        if !lines
            .read(&mut line)
            .map_err(|error| Failure::trouble(error).within(LineNumber(number)))?
        {
            break;
        }
        answer(&line, LineNumber(number), output)?;
    }
    Ok(())
}
