//! Builds the masks that no expression can hold: a mask with word lists, a mask with its prefixes, and a
//! whole file of masks.
//!
//! Each distinct position, such as `?d` or `?w1`, gets an automaton and a number. A mask is then a word of
//! numbers: `?u?d?d` is 0 1 1. The minimal automaton of those words is an *outline*, in which the masks share
//! their beginnings and their endings. Last, each number in the outline is replaced by its automaton.

use alloc::borrow::Cow;
use alloc::string::String;
use alloc::vec::Vec;

use super::characters::class::{Class, Encoding};
use super::characters::ranges::to_ranges;
use super::costs::admit;
use super::options::PatternOptions;
use super::parse::mask::{Mask, Position};
use super::parse::source::Source;
use super::read::{Reading, Role, settled};
use crate::automaton::Map;
use crate::automaton::substitution::substitution;
use crate::input::budget::Budget;
use crate::input::error::{InputError, Result};
use crate::input::limits::Limits;
use crate::input::message::{Message, Setting};
use crate::input::note::Note;
use crate::language::Language;
use crate::language::builder::Builder;
use crate::language::labels::Labels;
use crate::language::origin::Origin;
use crate::lists;

/// What stands at a position of a mask.
#[derive(PartialEq, Eq, Hash)]
enum MaskPosition {
    /// Ranges of symbols, and ranges of characters that stand for their UTF-8.
    Class(Vec<(char, char)>, Vec<(char, char)>),
    WordList(usize),
}

pub(super) struct Masks<'a> {
    role: Role<'a>,
    options: &'a PatternOptions,
    parts: Map<MaskPosition, ()>,
    /// The masks so far. Each `char` of a mask is an index into `parts`.
    masks: Vec<String>,
    budget: Budget,
}

pub(super) fn read(
    pattern: &str,
    role: Role<'_>,
    options: &PatternOptions,
    limits: &Limits,
) -> Result<Language> {
    admit(pattern, &mut Budget::of(limits))?;
    let options = settled(pattern, role, options)?;
    let mut masks = Masks::new(role, &options, limits);
    let notes = masks.add(pattern, None)?;
    Ok(masks.finish()?.with_notes(notes))
}

impl<'a> Masks<'a> {
    /// `options` decide whether the words are bytes. A mask that is added later cannot change that.
    pub(super) fn new(role: Role<'a>, options: &'a PatternOptions, limits: &Limits) -> Self {
        let (parts, masks) = Default::default();
        Self { role, options, parts, masks, budget: Budget::of(limits) }
    }

    /// Adds a mask. `encoding` overrides the options for the characters that the mask itself contains.
    pub(super) fn add(&mut self, pattern: &str, encoding: Option<Encoding>) -> Result<Vec<Note>> {
        let parsing = &mut Budget::of(self.budget.limits());
        admit(pattern, parsing)?;
        let options = settled(pattern, self.role, self.options)?;
        let source = Source::new(pattern, &options)?;
        let mask = Mask::parse(source, &options.word_lists)?;
        let positions = mask.positions(encoding.unwrap_or(source.flags.encoding()), parsing)?;
        let numbers: String =
            positions.into_iter().map(|at| self.number(at)).collect::<Result<_>>()?;
        self.budget.reserve(numbers.capacity())?;
        self.budget.push(&mut self.masks, numbers)?;
        Ok(mask.notes())
    }

    fn number(&mut self, position: Position) -> Result<char> {
        let part = match position {
            Position::Class(class) => MaskPosition::of(&class),
            Position::WordList(list) => MaskPosition::WordList(list),
        };
        let (number, _) = self.parts.insert_full(part, ());
        char::from_u32(number as u32).ok_or_else(|| {
            InputError::unsupported(
                "the masks have too many different sets of characters; split the file",
            )
        })
    }

    pub(super) fn finish(self) -> Result<Language> {
        let Self { role, options, parts, masks, mut budget } = self;
        let labels = if options.bytes { Labels::Bytes } else { Labels::Chars };
        let languages = parts.keys().map(|part| part.language(options, &labels, &mut budget));
        let parts: Vec<_> = languages.collect::<Result<_>>()?;
        let parts: Vec<_> = parts.iter().map(|part| part.nfa()).collect();
        let outline = lists::automaton(&masks, true, &mut budget)?;
        // A mask that is used as a filter gets no prefixes: excluding a word must not exclude its prefixes
        // too.
        let may_stop = options.increment && !matches!(role, Role::Test(_));
        let graph = substitution(&outline, &parts, may_stop, &mut budget)?;
        let origin = Origin { is_pattern: true, ..Origin::default() };
        let language = Language::from_graph(graph, labels).with_origin(origin);
        if !options.search {
            return Ok(language);
        }
        let (plain, limits) =
            (PatternOptions { delimited: false, ..options.clone() }, budget.limits());
        let around = Reading::new("", role, &plain, limits)?.into_language()?;
        around.concatenation(&language, limits)?.concatenation(&around, limits)
    }
}

impl MaskPosition {
    fn of(class: &Class) -> Self {
        Self::Class(class.within(None), to_ranges(&class.encoded))
    }

    fn language<'a>(
        &self,
        options: &'a PatternOptions,
        labels: &Labels,
        budget: &mut Budget,
    ) -> Result<Cow<'a, Language>> {
        let language = match self {
            Self::Class(symbols, encoded) => {
                let mut builder = Builder::with_states(labels.clone(), 2);
                builder.add_initial(0).add_final(1);
                for &(low, high) in symbols {
                    builder.add_transition(0, low..=high, 1);
                }
                for c in encoded.iter().flat_map(|&(low, high)| low..=high) {
                    builder.add_utf8(0, c, 1);
                }
                builder.build_within(budget)?
            }
            Self::WordList(number) => match &*options.word_lists[*number] {
                list if list.labels() == labels => return Ok(Cow::Borrowed(list)),
                list if *list.labels() == Labels::Chars => list.to_bytes(false, budget)?,
                _ => {
                    let message = Message::from(Setting::WordLists);
                    return Err(InputError::unsupported(
                        message + " takes words of characters or of bytes",
                    ));
                }
            },
        };
        budget.reserve(size_of::<Language>() + size_of_val(language.nfa().block()))?;
        Ok(Cow::Owned(language))
    }
}
