//! `shortlex examples`.

use serde_json::{Value, json};
use shortlex::{Example, Labels};
use unicode_width::UnicodeWidthStr;

use crate::advice::why_empty;
use crate::arguments::{Examples, flag};
use crate::failure::{Failure, note};
use crate::output::Output;
use crate::progress;
use crate::text::{json_string, quote};

/// The reasons line up after the strings that are no wider than this.
const WIDEST: usize = 48;
/// A run of one character that is at least this long is written as a product, as in `"a" * 255`.
const LONG_RUN: usize = 32;

pub fn examples(arguments: &Examples, output: &mut Output) -> Result<(), Failure> {
    let Examples { source, lengths, limit, json } = arguments;
    let (selection, language) = (lengths.selection(&source.limits)?, source.load()?);
    let examples =
        progress::during("finding examples", || language.examples_with_limit(&selection, *limit))
            .map_err(|error| Failure::input(&error))?;
    if examples.notes == [language.why_empty(&selection)] {
        // The command can tell which flag would help.
        note(why_empty(source, &language, &selection));
    } else {
        examples.notes.iter().for_each(|line| note(line.message_with(flag)));
    }

    let kinds = [("valid", &examples.valid[..]), ("invalid", &examples.invalid[..])];
    if *json {
        let object = kinds.map(|(kind, all)| (kind, to_json(all, language.labels())));
        return output.write_ended(&Value::from_iter(object).to_string(), b'\n');
    }
    kinds.iter().filter(|(_, all)| !all.is_empty()).try_for_each(|(kind, all)| {
        output.write_ended(&format!("{kind}:"), b'\n')?;
        write_rows(all, output)
    })
}

fn to_json(examples: &[Example], labels: &Labels) -> Value {
    let object =
        |example: &Example| json!({"word": json_string(labels, &example.word), "why": example.why});
    examples.iter().map(object).collect()
}

fn write_rows(examples: &[Example], output: &mut Output) -> Result<(), Failure> {
    let words = Vec::from_iter(examples.iter().map(|example| quote_runs(&example.word)));
    let widest = words.iter().map(|word| word.width()).filter(|&width| width <= WIDEST).max();
    words.iter().zip(examples).try_for_each(|(word, example)| {
        let padding = widest.unwrap_or(0).saturating_sub(word.width());
        output.write_ended(&format!("  {word}{:padding$}  {}", "", example.why), b'\n')
    })
}

/// Quotes `text` with [`quote`], but writes each long run of one character as a product.
fn quote_runs(text: &[u8]) -> String {
    let (mut parts, mut start, mut end) = (Vec::new(), 0, 0);
    for run in text.chunk_by(|one, next| one == next) {
        if run.len() >= LONG_RUN {
            parts.extend((start < end).then(|| quote(&text[start..end])));
            parts.push(format!("{} * {}", quote(&run[..1]), run.len()));
            start = end + run.len();
        }
        end += run.len();
    }
    parts.extend((start < end || parts.is_empty()).then(|| quote(&text[start..])));
    parts.join(" + ")
}
