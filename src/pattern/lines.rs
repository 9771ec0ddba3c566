//! Reads a file with a pattern on each line, as the union of those patterns.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::characters::class::Encoding;
use super::joined::Masks;
use super::options::{PatternOptions, Syntax};
use super::read::{Role, settled};
use crate::input::error::{InputError, Result};
use crate::input::limits::Limits;
use crate::input::note::Note;
use crate::language::Language;
use crate::language::builder::Builder;
use crate::language::labels::Labels;

/// Notes are capped, because a generated file may have the same fault on every line.
const MAX_NOTES: usize = 10;

/// Reads `lines`, each of which is `(line number, text)`.
pub(crate) fn read<'a>(
    lines: impl Iterator<Item = (usize, &'a [u8])> + Clone,
    role: Role<'_>,
    options: &PatternOptions,
    limits: &Limits,
) -> Result<Language> {
    let is_mask = options.syntax == Some(Syntax::Mask);
    let lines = lines.filter(|(_, line)| !(is_mask && line.starts_with(b"#")));
    // A union needs all of its languages to be of bytes, or none. So one `?b` decides for the whole file.
    let is_bytes = |(_, line)| {
        settled(&String::from_utf8_lossy(line), role, options).is_ok_and(|options| options.bytes)
    };
    let options =
        &PatternOptions { bytes: options.bytes || lines.clone().any(is_bytes), ..options.clone() };

    if is_mask {
        let mut masks = Masks::new(role, options, limits);
        let notes = add_each(lines, |line| match str::from_utf8(line) {
            Ok(mask) => masks.add(mask, None),
            // A mask has no escape for a byte, so each stands for itself, as in hashcat.
            Err(_) => {
                let mask: String = line.iter().copied().map(char::from).collect();
                masks.add(&mask, Some(Encoding::Characters))
            }
        })?;
        return Ok(masks.finish()?.with_notes(notes));
    }
    let mut union = Union::default();
    let notes = add_each(lines, |line| {
        let pattern = str::from_utf8(line)
            .map_err(|_| InputError::syntax(r"the pattern is not UTF-8; write a byte as \xE9"))?;
        let language = super::read(pattern, role, options, limits)?;
        let notes = language.notes().into();
        union.add(language, limits).map(|()| notes)
    })?;
    let labels = if options.bytes { Labels::Bytes } else { Labels::Chars };
    let nothing = || Builder::new(labels).build(limits);
    Ok(union.finish(limits).unwrap_or_else(nothing)?.with_notes(notes))
}

/// Calls `add` on each line, and puts the line number into each note or error.
fn add_each<'a>(
    lines: impl Iterator<Item = (usize, &'a [u8])>,
    mut add: impl FnMut(&[u8]) -> Result<Vec<Note>>,
) -> Result<Vec<Note>> {
    let mut notes = Vec::new();
    for (number, line) in lines {
        let own = add(line).map_err(|error| error.on_line(number))?;
        notes.extend(own.iter().map(|note| note.after(&format!("line {number}"))));
        notes.truncate(MAX_NOTES + 1);
    }
    if let Some(last) = notes.get_mut(MAX_NOTES) {
        *last = Note::new(format!("only the first {MAX_NOTES} notes are given"));
    }
    Ok(notes)
}

/// Builds the union of many lines. It merges only unions of equally many lines, as a binary counter carries,
/// so each line is copied only a logarithmic number of times.
#[derive(Default)]
struct Union {
    parts: Vec<Language>,
    lines: usize,
}

impl Union {
    fn add(&mut self, mut language: Language, limits: &Limits) -> Result<()> {
        let carries = self.lines.trailing_ones() as usize;
        for earlier in self.parts.drain(self.parts.len() - carries..).rev() {
            language = earlier.union(&language, limits)?;
        }
        self.parts.push(language);
        self.lines += 1;
        Ok(())
    }

    /// The union of all the lines, or `None` if there was no line.
    fn finish(mut self, limits: &Limits) -> Option<Result<Language>> {
        let last = self.parts.pop()?;
        Some(self.parts.iter().try_rfold(last, |later, earlier| earlier.union(&later, limits)))
    }
}
