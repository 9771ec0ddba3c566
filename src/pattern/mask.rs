//! Hashcat's masks: `?u?l?d`, or as a line of a `.hcmask` file, `abc,?d_,?1?2`.

use alloc::format;
use alloc::vec::Vec;
use core::ops::Range;

use super::class::Class;
use super::doubt::{Doubt, Doubts};
use super::expr::Id;
use super::framing::Framed;
use super::ranges::{self, from_ranges};
use super::store::Store;
use crate::input::error::InputError;
use crate::input::message::quote;

const MAX_SETS: usize = 4;

#[derive(Clone, Copy, PartialEq)]
enum Item {
    Character(char),
    BuiltIn(&'static [(char, char)]),
    /// One of the line's own sets, from 0.
    Set(usize),
}

const ANY_BYTE: Item = Item::BuiltIn(&[ranges::BYTES]);

struct Field {
    items: Vec<Item>,
    span: Range<usize>,
}

pub(super) struct Mask<'a> {
    framed: Framed<'a>,
    sets: Vec<Field>,
    positions: Vec<Item>,
    pub(super) doubts: Doubts,
}

impl<'a> Mask<'a> {
    pub(super) fn parse(mut framed: Framed<'a>) -> Result<Self, InputError> {
        // A line keeps these from a file that Windows saved.
        framed.text = framed.text.trim_end_matches(['\r', '\n']);
        let text = framed.text;
        let mut start = text.len() - text[framed.start()..].trim_start_matches('\u{FEFF}').len();
        let mut mask =
            Self { framed, sets: Vec::new(), positions: Vec::new(), doubts: Doubts::default() };
        if text[start..].starts_with('#') {
            mask.doubts.add(Doubt::MaskComment, "#");
        }
        let mut position = start;
        while position < text.len() {
            if text[position..].starts_with(',') {
                if text[start..position].ends_with(".hcchr") {
                    return Err(InputError::not_supported("a set from a file").at(start..position));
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
        for (number, set) in mask.sets.iter().enumerate() {
            if !mask.items().any(|item| item == Item::Set(number)) {
                mask.doubts.add(Doubt::UnusedSet, &text[set.span.start..=set.span.end]);
            }
        }
        Ok(mask)
    }

    fn item(&mut self, position: &mut usize) -> Result<Item, InputError> {
        let start = *position;
        let key = match self.character(position) {
            Some('?') => self.character(position),
            other => return Ok(Item::Character(other.unwrap_or_default())),
        };
        let refuse = |fault| {
            let message = format!("{} {fault}", quote(&self.framed.text[start..*position]));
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
            Some(digit @ '1'..='4') => {
                let number = digit as usize - '1' as usize;
                if self.sets.get(number).is_none_or(|set| set.items.is_empty()) {
                    return refuse("is not defined; put the sets first, as in abc,?1?1");
                }
                return Ok(Item::Set(number));
            }
            _ => return refuse("is no set of a mask; ?? is a question mark"),
        }))
    }

    /// Takes the next character. A backslash before it is dropped, as hashcat drops it from a line.
    fn character(&mut self, position: &mut usize) -> Option<char> {
        let rest = &self.framed.text[*position..];
        let escaped = rest.strip_prefix('\\').and_then(|after| after.chars().next());
        let c = escaped.or(rest.chars().next())?;
        let len = usize::from(escaped.is_some()) + c.len_utf8();
        let needs_escape = r",#\".contains(c) || (c == '/' && self.framed.is_delimited);
        if escaped.is_some() && !needs_escape {
            self.doubts.add(Doubt::MaskEscape, &rest[..len]);
        }
        *position += len;
        Some(c)
    }

    fn items(&self) -> impl Iterator<Item = Item> {
        self.sets.iter().flat_map(|set| &set.items).chain(&self.positions).copied()
    }

    pub(super) fn has_bytes(&self) -> bool {
        self.items().any(|item| item == ANY_BYTE)
    }

    pub(super) fn translate(&self, store: &mut Store<'_>) -> Result<Id, InputError> {
        let mut sets: Vec<Class> = Vec::new();
        for set in &self.sets {
            let members = set.items.iter().map(|&item| self.class(item, &sets, store));
            let class = Class::union(&members.collect::<Result<Vec<_>, _>>()?);
            sets.push(class);
        }
        let mut sequence = Vec::new();
        for &item in &self.positions {
            let class = self.class(item, &sets, store)?;
            sequence.push(store.class(&class, false)?);
        }
        Ok(store.exprs.sequence(&sequence))
    }

    fn class(
        &self,
        item: Item,
        sets: &[Class],
        store: &mut Store<'_>,
    ) -> Result<Class, InputError> {
        let class = match item {
            Item::Character(c) => {
                Class::characters(from_ranges([(c, c)]), self.framed.flags, &mut store.budget)?
            }
            Item::BuiltIn(ranges) => Class::spelling(from_ranges(ranges)),
            Item::Set(number) => sets[number].clone(),
        };
        store.account_for(&class).map(|()| class)
    }
}

/// Whether `text` is more likely a mask than a regular expression.
pub(super) fn looks_like_one(text: &str) -> bool {
    let is_only_text = !text.contains(['\\', '[', '(', '|', '{', '*', '+', '^']);
    let least = if text.contains("?d") { 1 } else { 2 };
    (is_only_text || text.contains("?d?d")) && placeholder_count(text) >= least
}

/// How many positions of `text` would be sets, if it were a mask.
pub(super) fn placeholder_count(text: &str) -> usize {
    let positions = Mask::parse(Framed::plain(text)).map(|mask| mask.positions).unwrap_or_default();
    positions.iter().filter(|item| !matches!(item, Item::Character(_))).count()
}
