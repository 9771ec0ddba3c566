//! Takes a pattern through each stage, from its text to its language.

use alloc::boxed::Box;
use alloc::format;
use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;

use regex_syntax::hir::ClassUnicode;

use super::alphabet::{default_alphabet, read_alphabet};
use super::ambiguity::Ambiguity;
use super::characters::class::Encoding;
use super::characters::ranges::{clip, from_ranges};
use super::characters::scope::Characters;
use super::characters::utf16;
use super::costs::admit;
use super::expression::Expression;
use super::options::{PatternOptions, Syntax};
use super::parse::mask::{self, Mask};
use super::parse::source::{self, Source};
use super::parse::tree::{NodeId, Tree};
use super::parse::{Parsed, parse};
use super::translate::{references, translate};
use super::{relevance, unfold};
use crate::automaton::Interner;
use crate::automaton::graph::Graph;
use crate::input::budget::Budget;
use crate::input::error::{InputError, InputErrorKind, Result};
use crate::input::limits::Limits;
use crate::input::message::{Message, Setting, quote};
use crate::input::note::Note;
use crate::language::Language;
use crate::language::labels::Labels;
use crate::language::meaning::recipe::{self, Recipe, Request, Step};
use crate::language::meaning::{Coverage, characters};
use crate::language::origin::Origin;
use crate::language::readable::Ends;

/// What a pattern is read for, which decides which of its words are listed.
#[derive(Clone, Copy)]
pub(crate) enum Role<'a> {
    /// To give words. `.` and negated classes draw from the alphabet.
    Words,
    /// To be compared. Every word that the pattern matches is listed.
    Matches,
    /// To filter the words of a language. An alphabet in the options applies to that language, and not to the
    /// filter.
    Test(&'a Language),
}

impl<'a> Role<'a> {
    fn subject(self) -> Option<&'a Language> {
        if let Self::Test(subject) = self { Some(subject) } else { None }
    }
}

/// What it takes to read a pattern again. The pattern then stands for all that its engine matches,
/// even if `options` give an alphabet.
pub(crate) struct Pattern {
    pub(crate) text: String,
    /// The options, after [`settled`] has been applied.
    pub(crate) options: PatternOptions,
}

impl Pattern {
    pub(super) fn into_recipe(self, has_captures: bool, limits: &Limits) -> Arc<Recipe> {
        Recipe::leaf(Step::Pattern(Box::new(self)), has_captures, limits)
    }
}

impl recipe::Pattern for Pattern {
    fn automaton(&self, request: Request<'_>, limits: &Limits) -> Result<Graph> {
        let mut characters = Characters::default();
        match request {
            Request::Whole => {}
            Request::Over(relevant) => characters.relevant = Some(relevant.clone()),
            Request::Collapsed(distinct) => characters.distinct = Some(distinct.clone()),
            Request::Marked(relevant) => {
                characters.alphabet = Some(default_alphabet(&self.options));
                (characters.relevant, characters.is_marked) = (Some(relevant.clone()), true);
            }
        }
        let mut parsing = Parsing::new(&self.text, &self.options, limits)?;
        let (expression, characters) = parsing.translate(characters)?;
        unfold::automaton(expression, parsing.parsed.encoding, &characters, &mut parsing.budget)
    }
}

/// A pattern that has been read as far as its tree.
pub(crate) struct Parsing<'a> {
    source: Source<'a>,
    pub(crate) parsed: Parsed,
    /// The given alphabet, or else the default one.
    pub(crate) alphabet: ClassUnicode,
    notes: Vec<Note>,
    budget: Budget,
}

impl<'a> Parsing<'a> {
    /// Whether any text may stand before a match, and whether any may stand after it.
    pub(crate) fn open_ends(&self) -> [bool; 2] {
        [!self.source.is_whole && !self.source.flags.anchored, !self.source.is_whole]
    }

    /// How `node` was written.
    pub(crate) fn text_of(&self, node: NodeId) -> &'a str {
        &self.source.text[self.parsed.tree[node].span.clone()]
    }

    /// Parses `pattern`. [`settled`] must already have been applied to `options`.
    pub(crate) fn new(pattern: &'a str, options: &PatternOptions, limits: &Limits) -> Result<Self> {
        let mut budget = Budget::of(limits);
        admit(pattern, &mut budget)?;
        let (alphabet, notes) =
            read_alphabet(options, &mut budget).map_err(|error| error.after(Setting::Alphabet))?;
        let source = Source::new(pattern, options)?;
        let parsed = match options.syntax {
            Some(Syntax::Mask) => Mask::parse(source, &[])?.into_tree(&mut budget)?,
            _ => parse(source, &alphabet, &mut budget)?,
        };
        Ok(Self { source, parsed, alphabet, notes, budget })
    }

    /// Translates the tree to an expression. Also returns `characters`, converted to the expression's
    /// symbols.
    fn translate(&mut self, characters: Characters) -> Result<(Expression, Characters)> {
        let is_units = self.parsed.encoding == Encoding::Units;
        let characters = if is_units { characters.in_units() } else { characters };
        let expression = translate(&self.parsed, self.source, &characters, &mut self.budget)?;
        Ok((expression, characters))
    }

    /// The characters that the pattern names outright.
    fn spelled(&self) -> ClassUnicode {
        let symbols = self.parsed.tree.spelled();
        if self.parsed.encoding == Encoding::Units {
            utf16::characters_of(&symbols)
        } else {
            symbols
        }
    }

    /// `alphabet` and the characters that the pattern spells out: all that a listed word can have.
    fn listed_characters(&self, alphabet: &ClassUnicode) -> ClassUnicode {
        let mut all = self.spelled();
        all.union(alphabet);
        all
    }

    /// Which characters the automaton of the listed words is built for.
    fn listing(&self, role: Role<'_>, options: &PatternOptions) -> Characters {
        let alphabet = match role {
            Role::Matches if options.alphabet.is_none() => return Characters::default(),
            Role::Words | Role::Matches => self.alphabet.clone(),
            Role::Test(_) => default_alphabet(options),
        };
        let relevant = match role.subject() {
            // Each character that may be captured needs states of its own, so the fewer the better.
            Some(subject) if !self.parsed.tree.referred.is_empty() => {
                Some(characters::of_language(subject))
            }
            // This spares look-around and `\b` the 700 ranges of Unicode's `\w`.
            _ => self.source.dialect.is_unicode.then(|| self.listed_characters(&alphabet)),
        };
        Characters { alphabet: Some(alphabet), relevant, ..Characters::default() }
    }

    /// Adds the notes that depend on the whole pattern, and not on one token.
    fn note_whole(&mut self, expression: &Expression, role: Role<'_>) {
        let Source { text, flags, is_delimited, .. } = self.source;
        let Parsed { tree, ambiguities, ends, .. } = &mut self.parsed;
        let reads_line_feed = || {
            let own = || from_ranges(expression.ranges());
            let read = role.subject().map_or_else(own, characters::of_language);
            !clip(&read, ('\n', '\n')).ranges().is_empty()
        };
        ambiguities
            .add_if(Ambiguity::UnsetGroup, || Some(&text[references::maybe_unset(expression)?]));
        ambiguities.add_if(Ambiguity::LastLineEnd, || {
            let end = relevance::first_open_end(tree, ends, self.source)?;
            reads_line_feed().then(|| &text[end])
        });
        ambiguities.add_if(Ambiguity::Delimiters, || {
            (!is_delimited && source::looks_delimited(text)).then_some(text)
        });
        ambiguities.add_if(Ambiguity::Mask, || {
            (!is_delimited && mask::looks_like_one(text)).then_some(text)
        });
        ambiguities.add_if(Ambiguity::EscapedGroup, || relevance::escaped_group(text));
        ambiguities.add_if(Ambiguity::NoUtfFlag, || {
            let lacks_flag = is_delimited && !flags.unicode && !flags.bytes;
            (lacks_flag && relevance::differs_as_bytes(tree, text))
                .then_some(&text[self.source.start()..])
        });
        self.notes.extend(ambiguities.notes());
    }
}

/// A pattern that has been read as far as the expression of its listed words.
pub(super) struct Reading<'a> {
    pattern: &'a str,
    options: PatternOptions,
    role: Role<'a>,
    parsing: Parsing<'a>,
    expression: Expression,
    /// The symbols that `expression` is for.
    symbols: Characters,
    /// If some words may be unlisted, the characters whose words are all listed.
    listed_over: Option<ClassUnicode>,
}

impl<'a> Reading<'a> {
    /// Reads `pattern`. For a mask, word lists and prefixes are not handled here.
    pub(super) fn new(
        pattern: &'a str,
        role: Role<'a>,
        options: &PatternOptions,
        limits: &Limits,
    ) -> Result<Self> {
        admit(pattern, &mut Budget::of(limits))?;
        let options = settled(pattern, role, options)?;
        let mut parsing = Parsing::new(pattern, &options, limits)?;
        let listing = parsing.listing(role, &options);
        let (mut listed_over, relevant) = (listing.alphabet.clone(), listing.relevant.clone());
        let (expression, symbols) = parsing.translate(listing)?;
        let is_test = role.subject().is_some();
        if let Some((listed_over, relevant)) = listed_over.as_mut().zip(relevant) {
            listed_over.intersect(&relevant);
        }
        // A given alphabet is part of the meaning, so it leaves no word unlisted.
        let is_open = expression.is_narrowed && (is_test || options.alphabet.is_none());
        let has_few_characters = is_test && !expression.forms.captures.is_empty();
        let listed_over = listed_over.filter(|_| is_open || has_few_characters);
        parsing.note_whole(&expression, role);
        Ok(Self { pattern, options, role, parsing, expression, symbols, listed_over })
    }

    pub(super) fn into_language(self) -> Result<Language> {
        let Self { pattern, options, role, mut parsing, expression, symbols, listed_over } = self;
        let (has_captures, is_narrowed) =
            (!expression.forms.captures.is_empty(), expression.is_narrowed);
        let captures_any = has_captures && symbols.alphabet.is_none() && !options.bytes;
        let encoding = parsing.parsed.encoding;
        let mut graph = unfold::automaton(expression, encoding, &symbols, &mut parsing.budget)
            .map_err(|error| match error.kind() {
                InputErrorKind::Limit if captures_any => error.with_remedy(
                    Message::from(Setting::Alphabet) + " leaves fewer characters to capture",
                ),
                _ => error,
            })?;
        let has_given_alphabet = options.alphabet.is_some() && role.subject().is_none();
        if has_given_alphabet && encoding == Encoding::Units {
            // The units of two characters of the alphabet may pair up as a third character.
            graph = characters::keep_only(&parsing.listed_characters(&parsing.alphabet), graph);
        }

        let (tree, limits) = (&parsing.parsed.tree, parsing.budget.limits());
        let recipe =
            |options| Pattern { text: pattern.into(), options }.into_recipe(has_captures, limits);
        let needs_search = !options.search && relevance::only_looks_ahead(tree);
        let is_searched =
            options.is_tested_by_search && role.subject().is_none() && !options.search;
        let engine = (is_searched || (has_given_alphabet && is_narrowed)).then(|| {
            recipe(PatternOptions {
                alphabet: None,
                search: options.search || is_searched,
                ..options.clone()
            })
        });
        let is_product = has_captures || tree.has_look_around(parsing.source.text);
        let alphabet = options.alphabet.clone().filter(|_| has_given_alphabet);
        let origin = Origin {
            is_pattern: true,
            source: Some(recipe(PatternOptions { alphabet, ..options.clone() })),
            ranges: (is_product || tree.has_choice())
                .then(|| written_ranges(tree, &parsing.alphabet)),
            has_captures,
            is_product,
            ..Origin::default()
        };
        let labels = if options.bytes { Labels::Bytes } else { Labels::Chars };
        let meaning = listed_over
            .map(|alphabet| (recipe(options), Coverage { alphabet, spelled: parsing.spelled() }));
        let language = Language::from_graph(graph, labels).with_origin(origin);
        if needs_search && language.is_empty() {
            let cause =
                "the pattern only looks ahead and reads nothing, so no whole word matches it; ";
            parsing.notes.push(Note::new(
                Message::from(cause) + Setting::Search + " finds it within a text",
            ));
        }
        Ok(language.with_recipes(meaning, engine).with_notes(parsing.notes))
    }
}

fn written_ranges(tree: &Tree, alphabet: &ClassUnicode) -> Vec<Ends> {
    let ranges = tree.classes().flat_map(|class| class.within(Some(alphabet)));
    let ranges = ranges.chain(tree.characters().map(|c| (c, c)));
    let mut ranges = Interner::from_iter(ranges.map(|(low, high)| (low.into(), high.into())));
    ranges.sort_unstable();
    ranges.into_iter().collect()
}

/// Returns `options` with the settings added that the pattern, or the language that it filters, implies.
pub(super) fn settled(
    pattern: &str,
    role: Role<'_>,
    options: &PatternOptions,
) -> Result<PatternOptions> {
    let (mut options, subject) = (options.clone(), role.subject());
    options.delimited &= matches!(role, Role::Words) || source::is_delimited(pattern);
    options.search |= options.syntax == Some(Syntax::JsonSchema);
    options.bytes |= subject.is_some_and(|subject| *subject.labels() == Labels::Bytes);
    if options.syntax != Some(Syntax::Mask) && (options.increment || !options.word_lists.is_empty())
    {
        let setting = if options.increment { Setting::Increment } else { Setting::WordLists };
        return Err(InputError::unsupported(Message::from(setting) + " needs " + Setting::Mask));
    }
    if options.syntax == Some(Syntax::Mask)
        && options.is_syntax_inherited
        && subject.is_some()
        && mask::looks_like_regex(pattern)
    {
        let cause = format!(
            "the filter {} looks like a regular expression, but would be read as a mask; ",
            quote(pattern)
        );
        return Err(InputError::unsupported(
            Message::from(cause) + Setting::FilterSyntax + " says which it is",
        ));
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
