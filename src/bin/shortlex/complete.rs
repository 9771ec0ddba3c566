//! `shortlex complete` and `seek`.

use serde_json::json;
use shortlex::{Labels, SelectedWords, TextStatus};

use crate::advice::why_empty;
use crate::arguments::{Complete, Seek};
use crate::failure::{Failure, Job};
use crate::output::Output;
use crate::text::{json_string, quote};

pub fn complete(arguments: &Complete, output: &mut Output) -> Result<(), Failure> {
    let Complete { source, lengths, limit, json } = arguments;
    let selection = lengths.selection(&source.limits)?;
    // The language holds only the words that start with the prefix.
    let selected = SelectedWords::new(source.load()?, selection.clone());
    let language = selected.language();
    let (labels, text) = (language.labels(), source.filters.prefix.as_deref().unwrap_or_default());
    let mut completion = language
        .complete(text.as_encoded_bytes(), &selection)
        .map_err(|error| Failure::input(&error))?;

    let (mut listing, mut words) = (language.select(&selection), Vec::new());
    while words.len() < *limit
        && let Some(word) = listing
            .next_bytes()
            .map_err(|error| Failure::refused(Job::Listing, &selected.refusal(error), &selected))?
    {
        words.push(word.to_vec());
    }
    let ends = |range: std::ops::RangeInclusive<u32>| {
        [*range.start(), *range.end()].map(|symbol| labels.format_bytes(&[symbol]))
    };
    let answer = Answer {
        status: match completion.status() {
            TextStatus::Word => "word",
            TextStatus::Incomplete => "incomplete",
            TextStatus::Dead => "dead",
        },
        next: completion.next_symbols().into_iter().map(ends).collect(),
        forced: completion.forced(),
        words,
    };
    output.write_ended(&if *json { answer.json(labels) } else { answer.table() }, b'\n')?;
    match completion.status() {
        TextStatus::Dead => Err(Failure::Absent(why_empty(source, language, &selection))),
        _ => Ok(()),
    }
}

struct Answer {
    status: &'static str,
    next: Vec<[Vec<u8>; 2]>,
    forced: Vec<u8>,
    words: Vec<Vec<u8>>,
}

impl Answer {
    fn json(&self, labels: &Labels) -> String {
        let string = |text: &Vec<u8>| json_string(labels, text);
        json!({
            "status": self.status,
            "next": Vec::from_iter(self.next.iter().map(|ends| ends.each_ref().map(string))),
            "forced": string(&self.forced),
            "words": Vec::from_iter(self.words.iter().map(string)),
        })
        .to_string()
    }

    /// Formats the answer as a table, without the empty rows.
    fn table(&self) -> String {
        let range = |[low, high]: &[Vec<u8>; 2]| {
            if low == high { quote(low) } else { format!("{}-{}", quote(low), quote(high)) }
        };
        let rows = [
            ("status:", self.status.to_owned()),
            ("next:", Vec::from_iter(self.next.iter().map(range)).join(" ")),
            ("forced:", if self.forced.is_empty() { String::new() } else { quote(&self.forced) }),
            (
                "words:",
                Vec::from_iter(self.words.iter().map(|word| quote(word))).join("\n        "),
            ),
        ];
        let filled = rows.iter().filter(|(_, value)| !value.is_empty());
        Vec::from_iter(filled.map(|(name, value)| format!("{name:8}{value}"))).join("\n")
    }
}

pub fn seek(arguments: &Seek, output: &mut Output) -> Result<(), Failure> {
    let (language, key) = (arguments.source.load()?, arguments.key.as_encoded_bytes());
    let next = language.seek(key).map_err(|error| Failure::input(&error))?;
    let next =
        next.ok_or_else(|| Failure::Absent(format!("no word is at or above {}", quote(key))))?;
    if next.contains(&arguments.separator.byte()) {
        output.note_inner_separator(arguments.separator.byte());
    }
    output.write(next).and_then(|()| output.write([arguments.separator.byte()]))
}
