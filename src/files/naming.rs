//! Decides what the labels of a file stand for: nothing, characters or names.

use alloc::borrow::{Cow, ToOwned};
use alloc::format;
use alloc::string::ToString;
use alloc::vec::Vec;
use core::ops::RangeInclusive;

use super::{Epsilon, FileOptions, quote, text};
use crate::automaton::{Interner, Map};
use crate::input::budget::Budget;
use crate::input::error::InputError;
use crate::input::message::{Message, Setting};
use crate::input::note::Note;
use crate::language::labels::Labels;
use crate::language::names::{NameTable, canonical, compare_names, is_integer};

/// Labels that are often meant as epsilon. The numbers are what Mata writes for it.
const EPSILON_LOOKALIKES: [&str; 12] = [
    "ε",
    "ϵ",
    "λ",
    "\\e",
    "eps",
    "epsilon",
    "<eps>",
    "<epsilon>",
    "@0@",
    "@_EPSILON_SYMBOL_@",
    "4294967295",
    "18446744073709551615",
];

/// The labels of a file, each with the line where it first stands.
pub(super) type FileLabels<'a> = Map<Cow<'a, str>, usize>;

/// What a format's own tools take as epsilon.
#[derive(Default)]
pub(super) struct Conventions<'a> {
    pub(super) epsilons: &'a [&'a str],
    /// Whether the label numbered 0 is epsilon too.
    pub(super) zero_is_epsilon: bool,
    /// Another label that is probably epsilon, and the tool that seems to have written the file.
    pub(super) guessed_epsilon: Option<(&'a str, &'a str)>,
}

/// Names by id, from [`FileOptions::symbols`].
type SymbolTable<'a> = Map<&'a str, &'a str>;

/// How symbols are written, and the symbol of each label, or `None` if it reads nothing.
pub(super) fn assign(
    labels: &FileLabels<'_>,
    conventions: &Conventions<'_>,
    options: &FileOptions,
    notes: &mut Vec<Note>,
    budget: &mut Budget,
) -> Result<(Labels, Vec<Option<u32>>), InputError> {
    let in_symbols = |error: InputError| error.after(Setting::Symbols);
    let table_text = options.symbols.as_deref().map(|bytes| text::read(bytes, budget));
    let table_text = table_text.transpose().map_err(in_symbols)?;
    let table = table_text.as_deref().map(|text| symbol_table(text, budget));
    let table = table.transpose().map_err(in_symbols)?;
    let name_of_zero = table.as_ref().and_then(|table| table.get("0").copied());
    let all_integers = labels.keys().all(|label| is_integer(label));
    notes.extend(
        table.as_ref().filter(|_| all_integers).and_then(|table| renaming_note(labels, table)),
    );

    let mut names = Vec::with_capacity(labels.len());
    for (label, &line) in labels {
        let label: &str = label;
        let name = match &table {
            Some(table) if all_integers => table.get(canonical(label)).copied(),
            _ => Some(label),
        };
        let is_zero = if all_integers { canonical(label) == "0" } else { name == name_of_zero };
        let guess = match conventions.guessed_epsilon {
            Some((epsilon, tool)) if epsilon == label => Some(tool),
            _ => (is_zero && conventions.zero_is_epsilon).then_some("OpenFst"),
        };
        let is_epsilon = match &options.epsilon {
            Epsilon::None => false,
            Epsilon::Label(epsilon) => label == epsilon || name == Some(epsilon),
            Epsilon::Default if name.is_some_and(|name| conventions.epsilons.contains(&name)) => {
                true
            }
            Epsilon::Default => {
                let note = guess.map(|tool| epsilon_note(label, tool));
                notes.extend(note.or_else(|| name.and_then(lookalike_note)));
                guess.is_some()
            }
        };
        let name = (!is_epsilon).then(|| spelling(label, name, options));
        names.push(name.transpose().map_err(|error| error.on_line(line))?);
    }
    if all_integers && options.labels_as_chars && !options.bytes {
        notes.extend(utf8_note(names.iter().flatten().filter_map(|name| only_char(name))));
    }
    Ok(number(&names, notes))
}

/// Warns of code points that could well be the bytes of UTF-8.
fn utf8_note(labels: impl Iterator<Item = char> + Clone) -> Option<Note> {
    let has = |range: RangeInclusive<char>| labels.clone().any(|c| range.contains(&c));
    (has('\u{80}'..='\u{BF}') && has('\u{C2}'..='\u{F4}') && !has('\u{100}'..=char::MAX)).then(
        || {
            let reading = Message::from("labels from 128 to 255 are read as code points; ");
            Note::new(reading + Setting::FileBytes + " reads them as bytes")
        },
    )
}

fn epsilon_note(label: &str, tool: &str) -> Note {
    let reading = format!("label {} is read as epsilon, as in {tool}; ", quote(label));
    Note::new(Message::from(reading) + Setting::NoEpsilon + " makes it a symbol")
}

/// Warns of integer labels that could be the table's names as well as its ids.
fn renaming_note(labels: &FileLabels<'_>, table: &SymbolTable<'_>) -> Option<Note> {
    let mut renamings =
        labels.keys().filter_map(|label| Some((label, *table.get(canonical(label))?)));
    let (label, name) = renamings.find(|(label, name)| label != name)?;
    let named = table.values().filter_map(|&name| labels.get_index_of(name));
    (named.collect::<Interner<_>>().len() == labels.len()).then(|| {
        let reading = format!("labels are read as ids, so {} is {}; ", quote(label), quote(name));
        Note::new(
            Message::from(reading) + "if they are names already, leave out " + Setting::Symbols,
        )
    })
}

/// Warns of a label that was read as a symbol but looks like epsilon.
pub(super) fn lookalike_note(label: &str) -> Option<Note> {
    EPSILON_LOOKALIKES.iter().any(|known| known.eq_ignore_ascii_case(label)).then(|| {
        let reading = format!("label `{label}` is read as text; ");
        Note::new(
            Message::from(reading) + Setting::Epsilon + format!(" '{label}' makes it read nothing"),
        )
    })
}

/// How a label that reads something is printed.
fn spelling<'a>(
    label: &str,
    name: Option<&'a str>,
    options: &FileOptions,
) -> Result<Cow<'a, str>, InputError> {
    let label_is = |what| Message::from(format!("label {} is {what}", quote(label)));
    let name = name
        .ok_or_else(|| InputError::syntax(label_is("not in the ") + Setting::Symbols + " table"))?;
    if !options.labels_as_chars {
        return Ok(name.into());
    }
    let character =
        if is_integer(name) { name.parse().ok().and_then(char::from_u32) } else { only_char(name) };
    let last_byte = if is_integer(name) { '\u{FF}' } else { '\x7F' };
    if options.bytes && character.is_none_or(|c| c > last_byte) {
        return Err(InputError::syntax(label_is("no byte, as ") + Setting::FileBytes + " needs"));
    }
    let character = character.ok_or_else(|| {
        InputError::syntax(label_is("no code point, as ") + Setting::LabelsAsChars + " needs")
    })?;
    Ok(character.to_string().into())
}

/// Sorts the names, and gives each its symbol.
fn number(names: &[Option<Cow<'_, str>>], notes: &mut Vec<Note>) -> (Labels, Vec<Option<u32>>) {
    let mut sorted: Vec<&str> = names.iter().flatten().map(|name| &**name).collect();
    if sorted.iter().all(|name| only_char(name).is_some()) {
        let symbols = names.iter().map(|name| only_char(name.as_ref()?).map(u32::from));
        return (Labels::Chars, symbols.collect());
    }
    if let Some(name) = sorted.iter().find(|name| name.contains(' ')) {
        notes.push(Note::new(format!(
            "label {} holds a space, which also separates labels when a word is printed",
            quote(name)
        )));
    }
    let by_value = sorted.iter().all(|name| is_integer(name));
    let compare = |a: &str, b: &str| compare_names(a, b, by_value);
    sorted.sort_unstable_by(|a, b| compare(a, b));
    sorted.dedup();
    let symbol = |name| sorted.partition_point(|other| compare(other, name).is_lt()) as u32;
    let symbols = names.iter().map(|name| name.as_deref().map(symbol)).collect();
    (Labels::Names(NameTable::new(sorted.into_iter().map(str::to_owned).collect())), symbols)
}

fn only_char(text: &str) -> Option<char> {
    text.chars().next().filter(|c| c.len_utf8() == text.len())
}

fn symbol_table<'a>(text: &'a str, budget: &mut Budget) -> Result<SymbolTable<'a>, InputError> {
    let mut table = SymbolTable::default();
    // Not `text::lines`: `#0` is a common name.
    for (number, line) in (1..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty()) {
        let refuse = |message| InputError::syntax(message).on_line(number);
        let (name, id) = line
            .trim_ascii_end()
            .rsplit_once([' ', '\t'])
            .filter(|(name, id)| !name.is_empty() && is_integer(id))
            .ok_or_else(|| refuse(format!("expected NAME ID, found {}", quote(line))))?;
        let name = if name.trim_ascii().is_empty() { " " } else { name.trim_ascii() };
        budget.reserve(2 * size_of::<(u64, &str, &str)>())?;
        if table.insert(canonical(id), name).is_some_and(|earlier| earlier != name) {
            return Err(refuse(format!("id {} has two names", quote(id))));
        }
    }
    Ok(table)
}
