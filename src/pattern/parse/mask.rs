//! Hashcat's masks: `?u?l?d`, or as a line of a `.hcmask` file, `abc,?d_,?1?2`.

use alloc::format;
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::ops::Range;

use super::Parsed;
use super::source::Source;
use super::tree::{Kind, Tree};
use crate::input::budget::Budget;
use crate::input::error::{InputError, Result};
use crate::input::message::{Message, Setting, quote};
use crate::input::note::Note;
use crate::language::Language;
use crate::language::labels::Labels;
use crate::pattern::ambiguity::{Ambiguities, Ambiguity};
use crate::pattern::characters::class::{Class, Encoding};
use crate::pattern::characters::ranges::{self, Ranges, from_ranges};

const MAX_SETS: usize = 8;

#[derive(Clone, Copy, PartialEq)]
enum Item {
    Character(char),
    BuiltIn(Ranges),
    /// One of the line's own sets, from 0.
    Set(usize),
    /// One of the word lists, from 0.
    WordList(usize),
}

/// What an item stands for.
pub(crate) enum Position {
    Class(Class),
    /// One of the word lists, from 0.
    WordList(usize),
}

const ANY_BYTE: Item = Item::BuiltIn(&[ranges::BYTES]);

struct Field {
    items: Vec<Item>,
    span: Range<usize>,
}

pub(crate) struct Mask<'a> {
    source: Source<'a>,
    word_lists: &'a [Arc<Language>],
    sets: Vec<Field>,
    positions: Vec<Item>,
    ambiguities: Ambiguities,
}

impl<'a> Mask<'a> {
    pub(crate) fn parse(mut source: Source<'a>, word_lists: &'a [Arc<Language>]) -> Result<Self> {
        // A line from a file that was saved on Windows may still have its line ending.
        source.text = source.text.trim_end_matches(['\r', '\n']);
        let text = source.text;
        if let Some(at) = text.find(['\r', '\n']) {
            let message = Message::from("a mask is one line; ")
                + Setting::PatternsFormat
                + " reads a file of them";
            return Err(InputError::syntax(message).at(at..at + 1));
        }
        let mut start = text.len() - text[source.start()..].trim_start_matches('\u{FEFF}').len();
        let mut mask = Self {
            source,
            word_lists,
            sets: Vec::new(),
            positions: Vec::new(),
            ambiguities: Ambiguities::new(source.dialect.ambiguities),
        };
        if text[start..].starts_with('#') {
            mask.ambiguities.add(Ambiguity::MaskComment, "#");
        }
        let mut position = start;
        while position < text.len() {
            if text[position..].starts_with(',') {
                let set = &text[start..position];
                if set.ends_with(".hcchr")
                    || source.is_file_name.is_some_and(|is_file| is_file(set))
                {
                    let message = format!(
                        "the set {} names a file, which hashcat would read and shortlex does not; write the file's characters in its place, or if these characters are meant, put them in another order",
                        quote(set)
                    );
                    return Err(InputError::unsupported(message).at(start..position));
                }
                if mask.has_word_list() {
                    let message = r"a word list cannot be in a set; \, is a comma";
                    return Err(InputError::syntax(message).at(start..position + 1));
                }
                let items = core::mem::take(&mut mask.positions);
                mask.sets.push(Field { items, span: start..position });
                if mask.sets.len() > MAX_SETS {
                    let message = format!(r"a line has at most {MAX_SETS} sets; \, is a comma");
                    return Err(InputError::syntax(message).at(position..position + 1));
                }
                position += 1;
                start = position;
            } else {
                let item = mask.item(&mut position)?;
                mask.positions.push(item);
            }
        }
        if mask.positions.is_empty() && !mask.sets.is_empty() {
            let message = r"no mask follows the sets; \, is a comma";
            return Err(InputError::syntax(message).at(position - 1..position));
        }
        mask.note_fields(&text[start..]);
        Ok(mask)
    }

    fn note_fields(&mut self, last_field: &str) {
        if let Some(open) = last_field.find('[')
            && let Some(len @ 2..) = last_field[open..].find(']')
        {
            self.ambiguities.add(Ambiguity::MaskBrackets, &last_field[open..=open + len]);
        }
        for (number, set) in self.sets.iter().enumerate() {
            let field = &self.source.text[set.span.start..=set.span.end];
            if !self.items().any(|item| item == Item::Set(number)) {
                self.ambiguities.add(Ambiguity::UnusedSet, field);
            } else if !field.is_ascii() {
                self.ambiguities.add(Ambiguity::MaskBytes, field);
            }
        }
    }

    fn item(&mut self, position: &mut usize) -> Result<Item> {
        let start = *position;
        let key = match self.character(position) {
            Some('?') => self.character(position),
            other => return Ok(Item::Character(other.unwrap_or_default())),
        };
        if key == Some('w') {
            return self.word_list(start, position);
        }
        let refuse = |fault| {
            let message = format!("{} {fault}", quote(&self.source.text[start..*position]));
            Err(InputError::syntax(message).at(start..*position))
        };
        Ok(Item::BuiltIn(match key {
            Some('l') => &[('a', 'z')],
            Some('u') => &[('A', 'Z')],
            Some('d') => &[('0', '9')],
            Some('h') => &[('0', '9'), ('a', 'f')],
            Some('H') => &[('0', '9'), ('A', 'F')],
            Some('s') => &[(' ', '/'), (':', '@'), ('[', '`'), ('{', '~')],
            Some('a') => &[ranges::PRINTABLE],
            Some('b') => return Ok(ANY_BYTE),
            Some('?') => return Ok(Item::Character('?')),
            Some(digit @ '1'..='8') => {
                let number = digit as usize - '1' as usize;
                if self.sets.get(number).is_none_or(|set| set.items.is_empty()) {
                    return refuse("is not defined; put the sets first, as in abc,?1?1");
                }
                return Ok(Item::Set(number));
            }
            _ => return refuse("is no set of a mask; ?? is a question mark"),
        }))
    }

    /// Takes the digit of the `?w` at `start`.
    fn word_list(&mut self, start: usize, position: &mut usize) -> Result<Item> {
        let fault = match self.character(position).and_then(|digit| digit.to_digit(10)) {
            Some(number @ 1..) if number as usize <= self.word_lists.len() => {
                return Ok(Item::WordList(number as usize - 1));
            }
            Some(1..) => {
                Message::from(" is not defined; ") + Setting::WordLists + " gives the lists in turn"
            }
            _ => " is no set of a mask; the word lists are ?w1 to ?w9".into(),
        };
        let form = quote(&self.source.text[start..*position]);
        Err(InputError::syntax(Message::from(form) + fault).at(start..*position))
    }

    /// Takes the next character. A backslash before it is dropped, as hashcat drops it from a line.
    fn character(&mut self, position: &mut usize) -> Option<char> {
        let rest = &self.source.text[*position..];
        let escaped = rest.strip_prefix('\\').and_then(|after| after.chars().next());
        let c = escaped.or(rest.chars().next())?;
        let len = usize::from(escaped.is_some()) + c.len_utf8();
        let needs_escape = r",#\".contains(c) || (c == '/' && self.source.is_delimited);
        if escaped.is_some() && !needs_escape {
            self.ambiguities.add(Ambiguity::MaskEscape, &rest[..len]);
        }
        *position += len;
        Some(c)
    }

    fn items(&self) -> impl Iterator<Item = Item> {
        self.sets.iter().flat_map(|set| &set.items).chain(&self.positions).copied()
    }

    pub(crate) fn has_bytes(&self) -> bool {
        self.items().any(|item| match item {
            Item::WordList(number) => *self.word_lists[number].labels() == Labels::Bytes,
            _ => item == ANY_BYTE,
        })
    }

    pub(crate) fn has_word_list(&self) -> bool {
        self.positions.iter().any(|item| matches!(item, Item::WordList(_)))
    }

    pub(crate) fn notes(&self) -> Vec<Note> {
        self.ambiguities.notes()
    }

    pub(crate) fn positions(
        &self,
        encoding: Encoding,
        budget: &mut Budget,
    ) -> Result<Vec<Position>> {
        let mut resolve = |&item: &Item, sets: &[Class]| {
            let class = match item {
                Item::Character(c) => Class::characters(from_ranges([(c, c)]), encoding),
                Item::BuiltIn(ranges) => Class::symbols(from_ranges(ranges)),
                Item::Set(number) => sets[number].clone(),
                Item::WordList(number) => return Ok(Position::WordList(number)),
            };
            class.charge(budget).map(|()| Position::Class(class))
        };
        let mut sets = Vec::new();
        for set in &self.sets {
            let members =
                set.items.iter().map(|item| resolve(item, &sets).map(Position::into_class));
            sets.push(Class::union(&members.collect::<Result<Vec<_>>>()?));
        }
        self.positions.iter().map(|item| resolve(item, &sets)).collect()
    }

    /// Converts the mask to a tree. The mask must have no word list.
    pub(crate) fn into_tree(self, budget: &mut Budget) -> Result<Parsed> {
        let (mut tree, span) = (Tree::default(), self.source.start()..self.source.text.len());
        let positions = self.positions(self.source.flags.encoding(), budget)?.into_iter();
        let add =
            |position: Position| tree.add(Kind::Class(position.into_class().into()), span.clone());
        let positions = positions.map(add).collect();
        tree.root = tree.add(Kind::Sequence(positions), span);
        Ok(Parsed {
            tree,
            encoding: self.source.flags.encoding(),
            ambiguities: self.ambiguities,
            ends: Vec::new(),
        })
    }
}

impl Position {
    fn into_class(self) -> Class {
        match self {
            Self::Class(class) => class,
            Self::WordList(_) => unreachable!("no set and no tree has a word list"),
        }
    }
}

/// Whether `text` is more likely a mask than a regular expression.
pub(crate) fn looks_like_one(text: &str) -> bool {
    let is_only_text = !text.contains(['\\', '[', '(', '|', '{', '*', '+', '^']);
    let least = if text.contains("?d") { 1 } else { 2 };
    (is_only_text || text.contains("?d?d")) && placeholder_count(text) >= least
}

/// How many positions of `text` would be sets if it were read as a mask, or 0 if it cannot be a mask. Custom
/// sets need not be defined, since hashcat also takes them from its options.
pub(crate) fn placeholder_count(text: &str) -> usize {
    let last_field = text.rsplit(',').next().unwrap_or_default().replace("??", "");
    let keys = last_field.split('?').skip(1);
    if keys.clone().all(starts_with_key) { keys.count() } else { 0 }
}

/// Whether `text` has an operator of regular expressions, and no set of a mask.
pub(crate) fn looks_like_regex(text: &str) -> bool {
    // In `.*?admin`, the `?a` is no set.
    let text = text.replace(".*?", ".*").replace(".+?", ".+").replace("??", "").replace(r"\,", "");
    text.contains(|c| r".*+?|^$\()[]{}".contains(c))
        && !text.split('?').skip(1).any(starts_with_key)
}

/// Whether a `?` before `text` makes a set.
fn starts_with_key(text: &str) -> bool {
    match text.strip_prefix('w') {
        Some(number) => number.starts_with(|key| matches!(key, '1'..='9')),
        None => text.starts_with(|key| "ludhHsab12345678".contains(key)),
    }
}
