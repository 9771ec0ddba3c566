//! `shortlex rank` and `unrank`.

use std::io::{self, BufRead, BufReader};

use shortlex::{BigUint, Error, Order};

use crate::arguments::{Rank, Source, Unrank, number};
use crate::failure::Failure;
use crate::output::Output;
use crate::progress;

pub fn rank(arguments: &Rank, output: &mut Output) -> Result<(), Failure> {
    let (language, selection) = arguments.selected.load(Order::Ascending)?;
    let mut ranking = language.ranking(&selection);
    let mut answer = |text: &str, output: &mut Output| {
        let word = language.labels().parse(text).map_err(|_| Error::NotInLanguage);
        match word.and_then(|word| progress::during("counting", || ranking.rank(&word))) {
            Ok(rank) => output.write_ended(&rank.to_string(), b'\n'),
            Err(Error::NotInLanguage) => {
                Err(Failure::Absent(format!("{text:?} is not among the selected words")))
            }
            Err(error) => Err(Failure::counting(error, &selection)),
        }
    };
    match &arguments.word {
        Some(word) => answer(word, output),
        None => for_each_line(
            &arguments.selected.source,
            arguments.separator.byte(),
            output,
            |line, output| {
                // A carriage return or a byte-order mark is part of a word only if it can be.
                let bare = line.strip_suffix('\r').unwrap_or(line).trim_start_matches('\u{FEFF}');
                match answer(line, output) {
                    Err(Failure::Absent(_)) if bare != line => answer(bare, output),
                    outcome => outcome,
                }
            },
        ),
    }
}

pub fn unrank(arguments: &Unrank, output: &mut Output) -> Result<(), Failure> {
    let (language, selection) = arguments.selected.load(Order::Ascending)?;
    arguments.separator.check(&language);
    let mut ranking = language.ranking(&selection);
    let mut answer =
        |index: &BigUint, output: &mut Output| match progress::during("counting", || {
            ranking.unrank(index)
        }) {
            Ok(word) => output.write_word(language.labels(), &word, arguments.separator.byte()),
            Err(Error::OutOfRange) => {
                Err(Failure::Absent(format!("index {index} is past the last word")))
            }
            Err(error) => Err(Failure::counting(error, &selection)),
        };
    match &arguments.index {
        Some(index) => answer(index, output),
        None => for_each_line(&arguments.selected.source, b'\n', output, |line, output| match line
            .trim_start_matches('\u{FEFF}')
            .trim()
        {
            "" => Ok(()),
            text => answer(
                &number(text).map_err(|cause| Failure::Trouble(format!("{text:?}: {cause}")))?,
                output,
            ),
        }),
    }
}

/// Answers each line of standard input, and stops at the first that fails.
fn for_each_line(
    source: &Source,
    separator: u8,
    output: &mut Output,
    mut answer: impl FnMut(&str, &mut Output) -> Result<(), Failure>,
) -> Result<(), Failure> {
    if source.reads_standard_input() {
        return Err(Failure::trouble("standard input holds the automaton; give --word or --index"));
    }
    let max_input = source.limits.max_input;
    let (mut input, mut bytes) = (BufReader::new(io::stdin()), Vec::new());
    for number in 1_u64.. {
        // Whoever writes the next line may be waiting for the last answer.
        if input.buffer().is_empty() {
            output.flush()?;
        }
        bytes.clear();
        let place = |cause: &dyn std::fmt::Display| format!("standard input:{number}: {cause}");
        let trouble = |cause: &dyn std::fmt::Display| Failure::Trouble(place(cause));
        let read = io::Read::take(&mut input, (max_input as u64).saturating_add(1))
            .read_until(separator, &mut bytes);
        match read.map_err(|error| trouble(&error))? {
            0 => break,
            len if len > max_input => {
                return Err(trouble(&"the line is too long; --max-input raises the limit"));
            }
            _ => {}
        }
        let line = str::from_utf8(bytes.strip_suffix(&[separator]).unwrap_or(&bytes))
            .map_err(|_| trouble(&"the line is not UTF-8"))?;
        answer(line, output).map_err(|failure| match failure {
            Failure::Absent(cause) => Failure::Absent(place(&cause)),
            Failure::Trouble(cause) => trouble(&cause),
            Failure::ClosedPipe => Failure::ClosedPipe,
        })?;
    }
    Ok(())
}
