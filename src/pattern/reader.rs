//! Takes a pattern from its text to its language.

use alloc::string::ToString;
use alloc::vec::Vec;

use regex_syntax::ast::{self, ErrorKind, parse::ParserBuilder};
use regex_syntax::hir::ClassUnicode;

use super::class::Class;
use super::conjoin::{self, Bounds};
use super::doubt::{Doubt, Doubts};
use super::expr::{Count, Expr, Exprs, Id};
use super::extras::Extras;
use super::flags::Flags;
use super::framing::{self, Framed};
use super::mask::{self, Mask};
use super::options::{PatternOptions, Syntax};
use super::paste::{self, BYTES_PER_PATTERN_BYTE};
use super::ranges::{self, from_ranges};
use super::store::Store;
use super::{bytes, derive, first_character, references, translate};
use crate::automaton::Interner;
use crate::input::error::InputError;
use crate::input::limits::{Budget, Limits, exceeded};
use crate::input::message::{Message, Setting};
use crate::input::note::Note;
use crate::language::Language;
use crate::language::labels::Labels;

/// A pattern that has been read as an expression.
pub(super) struct Reader<'a> {
    store: Store<'a>,
    max_nesting: usize,
    /// It is a test, if it has one.
    subject: Option<&'a Language>,
    is_bytes: bool,
    root: Id,
    doubts: Doubts,
    alphabet_notes: Vec<Note>,
}

impl<'a> Reader<'a> {
    pub(super) fn read(
        pattern: &str,
        subject: Option<&'a Language>,
        options: &PatternOptions,
        limits: &'a Limits,
    ) -> Result<Self, InputError> {
        let mut budget = Budget::new(limits);
        admit(pattern, &mut budget)?;
        let options = &settled(pattern, subject, options)?;
        let alphabet = from_ranges([match options {
            PatternOptions { bytes: true, .. } => ranges::BYTES,
            PatternOptions { unicode: true, .. } => ranges::ALL,
            _ => ranges::PRINTABLE,
        }]);
        let mut reader = Self {
            store: Store { alphabet, budget, exprs: Exprs::new(), extras: Extras::default() },
            max_nesting: limits.max_nesting,
            subject: None,
            is_bytes: options.bytes,
            root: Exprs::EMPTY,
            doubts: Doubts::default(),
            alphabet_notes: Vec::new(),
        };
        reader.read_alphabet(options).map_err(|error| error.after(Setting::Alphabet))?;
        reader.subject = subject;

        let framed = Framed::new(pattern, options)?;
        if options.syntax == Some(Syntax::Mask) {
            let mask = Mask::parse(framed)?;
            (reader.root, reader.doubts) = (mask.translate(&mut reader.store)?, mask.doubts);
        } else {
            reader.read_expression(framed)?;
        }
        if options.syntax == Some(Syntax::Pcre) {
            first_character::check(reader.root, &reader.store.exprs, &reader.store.extras)?;
        }
        if options.search {
            reader.surround(framed.flags)?;
        }
        if !options.delimited {
            reader.doubt_whole(pattern, options.syntax);
        }
        reader.doubt_units(framed, options);
        Ok(reader)
    }

    pub(super) fn into_language(self) -> Result<Language, InputError> {
        let Self { store: Store { mut exprs, extras, mut budget, alphabet }, root, .. } = self;
        exprs.settle();
        budget.admit(
            (exprs[root].positions as usize).saturating_add(1),
            exprs[root].ranges as usize,
        )?;
        let graph = if exprs[root].is_plain {
            derive::automaton(exprs, root, &mut budget)?
        } else {
            // Each character that may be captured needs states of its own, so the fewer the better.
            let symbols = self.subject.filter(|_| !extras.captures.is_empty()).map(characters_of);
            let bounds = Bounds { alphabet: &alphabet, symbols: symbols.as_ref() };
            conjoin::automaton(exprs, &extras, root, bounds, &mut budget)?
        };
        let notes = [self.alphabet_notes, self.doubts.notes()].concat();
        let labels = if self.is_bytes { Labels::Bytes } else { Labels::Chars };
        Ok(Language::from_graph(graph, labels).with_notes(notes))
    }

    fn read_alphabet(&mut self, options: &PatternOptions) -> Result<(), InputError> {
        let Some(text) = &options.alphabet else { return Ok(()) };
        admit(text, &mut self.store.budget)?;
        let options = PatternOptions {
            unicode: options.unicode,
            bytes: options.bytes,
            ..PatternOptions::default()
        };
        self.read_expression(Framed::new(text, &options)?)?;
        let Expr::Class(class) = self.store.exprs[self.root].expr else {
            return Err(InputError::syntax(if options.bytes {
                r"expected one class of single bytes, such as [a-z\x80-\xFF]"
            } else {
                r"expected one class, such as [a-z0-9] or \p{Greek}"
            }));
        };
        self.store.alphabet = from_ranges(self.store.exprs.class_ranges(class));
        self.alphabet_notes = self.doubts.alphabet_notes();
        Ok(())
    }

    fn read_expression(&mut self, framed: Framed<'_>) -> Result<(), InputError> {
        let (store, captures) = (&mut self.store, framed.dialect.captures);
        let rewritten = paste::rewrite(framed, &mut store.budget)?;
        self.root = ParserBuilder::new()
            .nest_limit(self.max_nesting.try_into().unwrap_or(u32::MAX))
            .empty_min_range(true)
            .build()
            .parse(rewritten.text())
            .map_err(|error| syntax_error(&error))
            .and_then(|tree| {
                translate::translate(&tree, &rewritten, captures, self.subject.is_some(), store)
            })
            .map_err(|error| rewritten.locate(error))?;
        references::check(&store.extras, &store.exprs, captures, &mut store.budget)?;

        self.doubts = rewritten.doubts;
        if framed.dialect.is_pasted
            && let Some(span) = references::maybe_unset(&store.extras, &store.exprs, self.root)
        {
            self.doubts.add(Doubt::UnsetGroup, &framed.text[span]);
        }
        if let Some(span) = rewritten.inner_end.filter(|_| self.may_read_newline(framed)) {
            self.doubts.add(Doubt::LastLineEnd, &framed.text[span]);
        }
        Ok(())
    }

    /// Lets any text stand around the match.
    fn surround(&mut self, flags: Flags) -> Result<(), InputError> {
        let any = self.store.class(&Class::any(flags), self.subject.is_some())?;
        let exprs = &mut self.store.exprs;
        let text = exprs.repeat(any, Count { min: 0, max: None });
        let before = if flags.anchored { Exprs::EMPTY } else { text };
        self.root = exprs.sequence(&[before, self.root, text]);
        Ok(())
    }

    fn may_read_newline(&self, framed: Framed<'_>) -> bool {
        let has_newline = |class: &ClassUnicode| {
            class.iter().any(|range| (range.start()..=range.end()).contains(&'\n'))
        };
        if let Some(subject) = self.subject {
            return has_newline(&characters_of(subject));
        }
        let Store { exprs, alphabet, .. } = &self.store;
        let mut classes = exprs.classes_in([self.root]).into_iter();
        (!framed.is_whole && has_newline(alphabet))
            || classes.any(|class| has_newline(&from_ranges(exprs.class_ranges(class))))
    }

    /// Notes a pattern that, as a whole, looks like another notation.
    fn doubt_whole(&mut self, pattern: &str, syntax: Option<Syntax>) {
        if matches!(syntax, None | Some(Syntax::Pcre | Syntax::Js))
            && framing::looks_delimited(pattern)
        {
            self.doubts.add(Doubt::Delimiters, pattern);
        }
        if syntax.is_none() && mask::looks_like_one(pattern) {
            self.doubts.add(Doubt::Mask, pattern);
        }
    }

    /// Notes the characters past ASCII that are several to the engine, and one to us.
    fn doubt_units(&mut self, framed: Framed<'_>, options: &PatternOptions) {
        let Store { exprs, alphabet, .. } = &self.store;
        let classes = exprs.classes_in([self.root]);
        let mut ranges = classes.iter().flat_map(|&class| exprs.class_ranges(class));
        let doubt = match options.syntax {
            _ if framed.has_unicode_flag || options.unicode || options.bytes => None,
            Some(Syntax::Pcre) if framed.is_delimited => {
                ranges.any(|(low, _)| !low.is_ascii()).then_some(Doubt::NoUtfFlag)
            }
            Some(Syntax::Js) => {
                let drawn = self.subject.map_or_else(|| alphabet.clone(), characters_of);
                drawn.iter().any(|range| range.end().len_utf16() == 2).then_some(Doubt::Utf16)
            }
            _ => None,
        };
        if let Some(doubt) = doubt {
            self.doubts.add(doubt, &framed.text[framed.start()..]);
        }
    }
}

fn admit(text: &str, budget: &mut Budget<'_>) -> Result<(), InputError> {
    budget.admit_input(text.len())?;
    budget.reserve(text.len().saturating_mul(BYTES_PER_PATTERN_BYTE))
}

/// `options`, with what the pattern and its subject imply.
fn settled(
    pattern: &str,
    subject: Option<&Language>,
    options: &PatternOptions,
) -> Result<PatternOptions, InputError> {
    let mut options = options.clone();
    options.delimited &= subject.is_none() || framing::is_delimited(pattern);
    options.bytes |= subject.is_some_and(|subject| *subject.labels() == Labels::Bytes);
    if !options.bytes
        && options.syntax == Some(Syntax::Mask)
        && Mask::parse(Framed::new(pattern, &options)?)?.has_bytes()
    {
        if subject.is_some() {
            let message = Message::from("?b can test only words of bytes; ") + Setting::Bytes;
            return Err(InputError::unsupported(message + " makes them so"));
        }
        options.bytes = true;
    }
    if options.bytes && options.unicode {
        return Err(InputError::unsupported(
            Message::from("words of bytes cannot go with ") + Setting::Unicode,
        ));
    }
    Ok(options)
}

fn characters_of(language: &Language) -> ClassUnicode {
    let ends: Interner<_> = language.nfa().transitions().map(|t| (t.low, t.high)).collect();
    from_ranges(
        ends.into_iter().filter_map(|(low, high)| char::from_u32(low).zip(char::from_u32(high))),
    )
}

fn syntax_error(error: &ast::Error) -> InputError {
    match *error.kind() {
        ErrorKind::NestLimitExceeded(limit) => {
            exceeded(limit as usize, "the pattern nests deeper than", "levels", Setting::MaxNesting)
        }
        ErrorKind::DecimalInvalid => InputError::syntax("the repeat count is too large"),
        ref kind => InputError::syntax(kind.to_string()),
    }
    .at(bytes(error.span()))
}
