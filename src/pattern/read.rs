//! Takes a pattern through each stage, from its text to its language.

use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

use regex_syntax::hir::ClassUnicode;

use super::ambiguity::{Ambiguities, Ambiguity};
use super::characters::class::Class;
use super::characters::ranges::{self, clip, from_ranges, to_ranges};
use super::costs::BYTES_PER_PATTERN_BYTE;
use super::dialect::tables;
use super::expression::{Expr, Expression, Exprs};
use super::options::{PatternOptions, Syntax};
use super::parse::mask::{self, Mask};
use super::parse::source::{self, Source};
use super::parse::tree::Tree;
use super::parse::{Parsed, parse};
use super::translate::{references, translate};
use super::unfold::{self, Characters};
use crate::automaton::Interner;
use crate::input::budget::Budget;
use crate::input::error::{InputError, InputErrorKind, Result};
use crate::input::limits::Limits;
use crate::input::message::{Message, Setting};
use crate::input::note::Note;
use crate::language::Language;
use crate::language::labels::Labels;
use crate::language::origin::{Origin, Unrestricted};
use crate::language::readable::Ends;

/// What a pattern is read for, which decides what `.` and negated classes stand for.
#[derive(Clone, Copy)]
pub(crate) enum Role<'a> {
    /// To give words. They draw from the alphabet.
    Words,
    /// To be compared. They have their whole meaning, unless an alphabet is given.
    Matches,
    /// To test the words of a language. They have their whole meaning.
    Test(&'a Language),
}

impl<'a> Role<'a> {
    fn subject(self) -> Option<&'a Language> {
        if let Self::Test(subject) = self { Some(subject) } else { None }
    }
}

/// A pattern that has been read as far as its expression.
pub(super) struct Reading<'a> {
    expression: Expression,
    alphabet: ClassUnicode,
    role: Role<'a>,
    /// Whether its classes have their whole meaning.
    is_whole: bool,
    origin: Origin,
    is_bytes: bool,
    notes: Vec<Note>,
    budget: Budget,
}

impl<'a> Reading<'a> {
    /// A mask is read with no word list, and without its prefixes.
    pub(super) fn new(
        pattern: &str,
        role: Role<'a>,
        options: &PatternOptions,
        limits: &Limits,
    ) -> Result<Self> {
        let mut budget = Budget::of(limits);
        admit(pattern, &mut budget)?;
        let options = &settled(pattern, role, options)?;
        let (alphabet, notes) =
            read_alphabet(options, &mut budget).map_err(|error| error.after(Setting::Alphabet))?;

        let source = Source::new(pattern, options)?;
        let Parsed { tree, mut ambiguities, inner_end } = match options.syntax {
            Some(Syntax::Mask) => Mask::parse(source, &[])?.into_tree(&mut budget)?,
            _ => parse(source, &alphabet, &mut budget)?,
        };
        // States are numbered in the order of expressions, and the words of a seed may depend on
        // that. So a given alphabet keeps its place as the first.
        let mut exprs = Exprs::new();
        if options.alphabet.is_some() {
            exprs.class(&to_ranges(&alphabet));
        }
        let is_whole = match role {
            Role::Words => false,
            Role::Matches => options.alphabet.is_none(),
            Role::Test(_) => true,
        };
        let expression =
            translate(&tree, source, (!is_whole).then_some(&alphabet), exprs, &mut budget)?;

        // A capture keeps only the characters that it is told of, and a search draws text around itself.
        let has_captures = !expression.forms.captures.is_empty();
        let draws = has_captures || !source.is_whole || tree.classes().any(Class::is_open);
        let may_lack_words = match role {
            Role::Words => {
                draws && options.alphabet.is_none() && alphabet == from_ranges([ranges::PRINTABLE])
            }
            Role::Matches => false,
            Role::Test(_) => has_captures && !options.bytes,
        };
        let is_restricted = draws && !is_whole && options.alphabet.is_some();
        let engine = as_engine(options);
        let has_narrow_shorthands = engine.unicode != options.unicode;
        let is_product = has_captures || tree.has_look_around(source.text);
        let origin = Origin {
            is_pattern: true,
            spelled: role.subject().map(|_| spelled(&tree)),
            unrestricted: may_lack_words
                .then(|| unrestricted(pattern, options, has_captures, limits)),
            matches: (is_restricted || has_narrow_shorthands)
                .then(|| unrestricted(pattern, &engine, has_captures, limits)),
            lacks: if is_restricted { lacks(&alphabet) } else { 0 },
            has_narrow_shorthands,
            ranges: (is_product || tree.has_choice()).then(|| written_ranges(&tree, &alphabet)),
            has_captures,
            is_product,
            ..Origin::default()
        };

        let is_bytes = options.bytes;
        let mut reading =
            Self { expression, alphabet, role, is_whole, origin, is_bytes, notes, budget };
        reading.note_whole(source, inner_end, &mut ambiguities);
        reading.notes.extend(ambiguities.notes());
        Ok(reading)
    }

    pub(super) fn into_language(mut self) -> Result<Language> {
        // Each character that may be captured needs states of its own, so the fewer the better.
        let has_captures = !self.expression.forms.captures.is_empty();
        let relevant = self.role.subject().filter(|_| has_captures).map(characters_of);
        let captures_any = has_captures && self.is_whole && relevant.is_none() && !self.is_bytes;
        let alphabet = if captures_any { from_ranges([ranges::ALL]) } else { self.alphabet };
        let characters = Characters { alphabet: &alphabet, relevant: relevant.as_ref() };
        let graph =
            unfold::automaton(self.expression, characters, &mut self.budget).map_err(|error| {
                match error.kind() {
                    InputErrorKind::Limit if captures_any => error.with_remedy(
                        Message::from(Setting::Alphabet) + " leaves fewer characters to capture",
                    ),
                    _ => error,
                }
            })?;
        let labels = if self.is_bytes { Labels::Bytes } else { Labels::Chars };
        Ok(Language::from_graph(graph, labels).with_origin(self.origin).with_notes(self.notes))
    }

    /// Notes what no one token shows.
    fn note_whole(&self, source: Source<'_>, end: Option<Range<usize>>, notes: &mut Ambiguities) {
        let (Source { text, flags, is_delimited, .. }, expression) = (source, &self.expression);
        let (whole, is_ascii_engine) = (&text[source.start()..], !flags.unicode && !flags.bytes);
        let has = |class: ClassUnicode, bounds| !clip(&class, bounds).ranges().is_empty();
        let subject = self.role.subject();
        let read = || subject.map_or_else(|| from_ranges(expression.ranges()), characters_of);
        let drawn = || if self.is_whole { read() } else { self.alphabet.clone() };

        notes.add_if(Ambiguity::UnsetGroup, || Some(&text[references::maybe_unset(expression)?]));
        notes.add_if(Ambiguity::LastLineEnd, || {
            Some(&text[end.filter(|_| has(read(), ('\n', '\n')))?])
        });
        notes.add_if(Ambiguity::Delimiters, || {
            (!is_delimited && source::looks_delimited(text)).then_some(text)
        });
        notes.add_if(Ambiguity::Mask, || {
            (!is_delimited && mask::looks_like_one(text)).then_some(text)
        });
        notes.add_if(Ambiguity::NoUtfFlag, || {
            let spells_past_ascii = || expression.ranges().any(|(low, _)| !low.is_ascii());
            (is_delimited && is_ascii_engine && spells_past_ascii()).then_some(whole)
        });
        notes.add_if(Ambiguity::Utf16, || {
            (is_ascii_engine && has(drawn(), ('\u{10000}', char::MAX))).then_some(whole)
        });
    }
}

/// `options`, with `\d` and `\w` as the engine has them.
pub(super) fn as_engine(options: &PatternOptions) -> PatternOptions {
    let unicode = options.unicode || (tables::of(options, "").is_unicode && !options.bytes);
    PatternOptions { unicode, ..options.clone() }
}

fn unrestricted(
    pattern: &str,
    options: &PatternOptions,
    has_captures: bool,
    limits: &Limits,
) -> Unrestricted {
    /// Capturing any character is hopeless, and it is not worth the wait to find that out.
    const MAX_TRANSITIONS_WITH_CAPTURES: usize = 100_000;
    let (pattern, mut limits) = (String::from(pattern), limits.clone());
    if has_captures {
        limits.max_transitions = limits.max_transitions.min(MAX_TRANSITIONS_WITH_CAPTURES);
    }
    let options = PatternOptions { alphabet: None, ..options.clone() };
    Unrestricted::new(&[], move || {
        Reading::new(&pattern, Role::Matches, &options, &limits)
            .and_then(Reading::into_language)
            .ok()
    })
}

/// The characters that `tree` names outright.
fn spelled(tree: &Tree) -> Vec<Range<u64>> {
    let singles = tree.characters().map(|c| (c, c));
    let all = from_ranges(singles.chain(tree.classes().flat_map(Class::spelled)));
    all.iter().map(|range| u64::from(range.start())..u64::from(range.end()) + 1).collect()
}

fn lacks(alphabet: &ClassUnicode) -> u128 {
    let mut lacking = from_ranges([ranges::PRINTABLE]);
    lacking.difference(alphabet);
    lacking.iter().flat_map(|range| range.start()..=range.end()).map(|c| 1 << c as u32).sum()
}

fn written_ranges(tree: &Tree, alphabet: &ClassUnicode) -> Vec<Ends> {
    let ranges = tree.classes().flat_map(|class| class.within(Some(alphabet)));
    let ranges = ranges.chain(tree.characters().map(|c| (c, c)));
    let mut ranges = Interner::from_iter(ranges.map(|(low, high)| (low.into(), high.into())));
    ranges.sort_unstable();
    ranges.into_iter().collect()
}

/// What `.` and negated classes draw from, and any notes on how that was read.
fn read_alphabet(
    options: &PatternOptions,
    budget: &mut Budget,
) -> Result<(ClassUnicode, Vec<Note>)> {
    let &PatternOptions { unicode, bytes, .. } = options;
    let given = options.alphabet.as_deref();
    let default = from_ranges([match given {
        _ if bytes => ranges::BYTES,
        _ if unicode => ranges::ALL,
        Some("any") => ranges::ALL,
        _ => ranges::PRINTABLE,
    }]);
    let Some(text) = given.filter(|&text| text != "any") else { return Ok((default, Vec::new())) };
    admit(text, budget)?;
    let source =
        Source::new(text, &PatternOptions { unicode, bytes, ..PatternOptions::default() })?;
    let Parsed { tree, ambiguities, .. } = parse(source, &default, budget)?;
    let Expression { exprs, root, .. } =
        translate(&tree, source, Some(&default), Exprs::new(), budget)?;
    match exprs[root].expr {
        Expr::Class(class) => {
            Ok((from_ranges(exprs.class_ranges(class)), ambiguities.alphabet_notes()))
        }
        _ if bytes => {
            Err(InputError::syntax(r"expected one class of single bytes, such as [a-z\x80-\xFF]"))
        }
        _ => Err(InputError::syntax(r"expected one class, such as [a-z0-9] or \p{Greek}, or any")),
    }
}

pub(super) fn admit(text: &str, budget: &mut Budget) -> Result<()> {
    budget.limits().check_input(text.len())?;
    Ok(budget.reserve(text.len().saturating_mul(BYTES_PER_PATTERN_BYTE))?)
}

/// `options`, with what the pattern and its subject imply.
pub(super) fn settled(
    pattern: &str,
    role: Role<'_>,
    options: &PatternOptions,
) -> Result<PatternOptions> {
    let (mut options, subject) = (options.clone(), role.subject());
    options.delimited &= matches!(role, Role::Words) || source::is_delimited(pattern);
    options.bytes |= subject.is_some_and(|subject| *subject.labels() == Labels::Bytes);
    if options.syntax != Some(Syntax::Mask) && (options.increment || !options.word_lists.is_empty())
    {
        let setting = if options.increment { Setting::Increment } else { Setting::WordLists };
        return Err(InputError::unsupported(Message::from(setting) + " needs " + Setting::Mask));
    }
    if !options.bytes
        && options.syntax == Some(Syntax::Mask)
        && Mask::parse(Source::new(pattern, &options)?, &options.word_lists)?.has_bytes()
    {
        if subject.is_some() {
            let message =
                Message::from("a mask of bytes can test only words of bytes; ") + Setting::Bytes;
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
