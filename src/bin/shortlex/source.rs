//! From the arguments to a language and a selection of its words.

use std::ffi::OsStr;
use std::ops::Bound;
use std::path::Path;

use shortlex::{
    Format, Labels, Language, Layout, Limits, Nfa, Order, PatternOptions, SelectedWords, Selection,
    Syntax,
};

use crate::arguments::{
    Bounds, Filters, LanguageArguments, Lengths, LimitArguments, OwnSyntax, Patterns, Reading,
    Selected, ShardArguments, Sorting, TableLayout, WordOrder, flag,
};
use crate::failure::{Failure, Job, Tell, note, tell_notes};
use crate::file::{Role, load_words, note_file_name};
use crate::filters::Filtering;
use crate::progress;

impl LanguageArguments {
    pub fn load(&self) -> Result<Language, Failure> {
        if self.patterns.increment && self.patterns.syntax != Some(Syntax::Mask) {
            return Err(Failure::trouble("--increment needs --syntax mask"));
        }
        self.patterns.check_mask_options(&[None, self.filters.filter_syntax])?;
        if self.patterns.increment
            && self.file.is_some()
            && self.reading.format != Some(Format::Patterns)
        {
            return Err(Failure::trouble("--increment is for masks, and the file has none"));
        }
        if let Some(pattern) = &self.pattern {
            // hashcat takes a file in the place of a mask.
            let is_mask = self.patterns.syntax == Some(Syntax::Mask);
            note_file_name(pattern, if is_mask { "--format patterns -f" } else { "-f" }, &note);
        }
        self.load_with(&self.patterns.options(&self.limits.get())?, &note)
    }

    /// Reads the language again after applying `change` to the pattern options. Prints no note.
    pub fn reread(&self, change: fn(&mut PatternOptions)) -> Option<Language> {
        // A pipe cannot be read twice.
        let mut files =
            self.filters.and_file.iter().chain(&self.filters.not_file).chain(&self.reading.symbols);
        if self.pattern.is_none()
            || !self.patterns.word_list.is_empty()
            || !files.all(|path| path.is_file())
        {
            return None;
        }
        let mut options = self.patterns.options(&self.limits.get()).ok()?;
        change(&mut options);
        self.load_with(&options, &drop).ok()
    }

    fn load_with(&self, options: &PatternOptions, tell: Tell<'_>) -> Result<Language, Failure> {
        let (pattern, limits) = (self.pattern.as_deref().unwrap_or_default(), self.limits.get());
        let (reading, filter_reading) = self.readings()?;
        let main = &in_syntax(options, None);
        let base = match &self.file {
            Some(path) => reading.load(path, Role::Words, main, &limits, tell)?,
            None => progress::building(|| Language::from_pattern_with(pattern, main, &limits))
                .inspect(|language| tell_notes(language, tell))
                .map_err(|error| Failure::in_pattern(pattern, &error))?,
        };
        let options = &in_syntax(options, self.filters.filter_syntax);
        Filtering { options, reading: &filter_reading, limits: &limits, tell }
            .apply(&self.filters, base)
    }

    /// How to read `-f`, and how to read the files of the filters.
    fn readings(&self) -> Result<(Reading, Reading), Failure> {
        let Filters { and_file, not_file, filter_format, .. } = &self.filters;
        let has_filter_file = !and_file.is_empty() || !not_file.is_empty();
        let has_both = has_filter_file && self.file.is_some();
        match (filter_format, self.reading.format) {
            (Some(_), _) if !has_filter_file => {
                return Err(Failure::trouble("--filter-format needs --and-file or --not-file"));
            }
            (None, Some(Format::Patterns)) if has_both => {
                return Err(Failure::trouble(
                    "the lines of a filter's file may be words or patterns; add --filter-format words or --filter-format patterns",
                ));
            }
            _ => {}
        }
        let formats = [self.reading.format, filter_format.or(self.reading.format)];
        let is_list = |format| matches!(format, Some(Format::Words | Format::Patterns));
        let has_automaton = has_both && !formats.into_iter().all(is_list);
        // The options for automata are not meant for a list that stands beside one.
        let reading = |format| match has_automaton && is_list(format) {
            true => Reading { format, ..Reading::default() },
            false => Reading { format, ..self.reading.clone() },
        };
        Ok(formats.map(reading).into())
    }
}

impl Patterns {
    /// Builds the pattern options, which includes reading the word lists from their files.
    pub fn options(&self, limits: &Limits) -> Result<PatternOptions, Failure> {
        let mut options = PatternOptions::default();
        options.alphabet = self.alphabet.clone();
        options.unicode = self.unicode;
        options.syntax = self.syntax;
        options.delimited = self.delimited;
        options.search = self.search;
        options.bytes = self.bytes;
        options.increment = self.increment;
        options.is_file_name = Some(|name| Path::new(name).is_file());
        for path in &self.word_list {
            options.word_lists.push(load_words(path, self.bytes, limits, &note)?.into());
        }
        Ok(options)
    }

    /// Refuses the options of masks, unless one of the job's patterns, which have `syntaxes`, is a mask.
    pub fn check_mask_options(&self, syntaxes: &[Option<OwnSyntax>]) -> Result<(), Failure> {
        let is_mask =
            |own: &Option<OwnSyntax>| own.map_or(self.syntax, |own| own.0) == Some(Syntax::Mask);
        match (self.increment, &self.word_list[..]) {
            _ if syntaxes.iter().any(is_mask) => Ok(()),
            (false, []) => Ok(()),
            (true, _) => Err(Failure::trouble("--increment needs --syntax mask")),
            _ => Err(Failure::trouble("--word-list needs --syntax mask")),
        }
    }
}

/// The options for one pattern of a job, which may have a syntax of its own.
pub fn in_syntax(options: &PatternOptions, own: Option<OwnSyntax>) -> PatternOptions {
    let mut options = options.clone();
    options.syntax = own.map_or(options.syntax, |own| own.0);
    options.is_syntax_inherited = own.is_none();
    if options.syntax != Some(Syntax::Mask) {
        (options.increment, options.word_lists) = Default::default();
    }
    options
}

impl LimitArguments {
    pub fn get(&self) -> Limits {
        let mut limits = Limits::default();
        limits.max_memory = self.max_memory;
        limits.max_states = self.max_states;
        limits.max_transitions = self.max_transitions;
        limits.max_nesting = self.max_nesting;
        limits.max_input = self.max_input;
        limits
    }
}

impl Lengths {
    pub fn selection(&self, limits: &LimitArguments) -> Result<Selection, Failure> {
        let mut selection = Selection::default();
        selection.min_length = self.length.or(self.min_length).unwrap_or(0);
        selection.max_length = self.length.or(self.max_length);
        (selection.max_memory, selection.max_work) = (limits.max_memory, limits.max_work);
        selection.progress = Some(progress::report);
        selection.layout = self.tables.map(|layout| match layout {
            TableLayout::Full => Layout::Full,
            TableLayout::Lean => Layout::Lean,
        });
        if selection.max_length.is_some_and(|max| max < selection.min_length) {
            return Err(Failure::trouble("--min-length is greater than --max-length"));
        }
        Ok(selection)
    }
}

impl Selected {
    pub fn load(&self, order: Order, sorting: Option<Sorting>) -> Result<SelectedWords, Failure> {
        let mut selection = self.lengths.selection(&self.source.limits)?;
        let language = self.source.load()?;
        let Bounds { from, after, to } = &self.bounds;
        let [start, end] =
            [from, to].map(|word| word.as_deref().map_or(Bound::Unbounded, Bound::Included));
        let start = after.as_deref().map_or(start, Bound::Excluded);
        let (lower, upper) = match order {
            Order::Ascending => (start, end),
            Order::Descending => (end, start),
        };
        let texts = [lower, upper].map(|bound| bound.map(OsStr::as_encoded_bytes));
        let notes;
        ([selection.lower, selection.upper], notes) =
            language.parse_bounds(texts).map_err(|error| Failure::input(&error))?;
        notes.iter().for_each(note);
        selection.order = order;
        selection.is_dictionary_order =
            sorting.is_some_and(|sorting| sorting.order == WordOrder::Dictionary);
        Ok(SelectedWords::new(language, selection))
    }
}

impl ShardArguments {
    pub fn of(&self, words: SelectedWords) -> Result<SelectedWords, Failure> {
        let Some((part, parts)) = self.shard else { return Ok(words) };
        let shard = progress::during("sharding", || words.shard(part - 1, parts))
            .map_err(|refusal| Failure::refused(Job::Listing, &refusal, &words))?;
        shard.note().iter().for_each(|line| note(line.message_with(flag)));
        Ok(words.with_selection(shard.selection))
    }
}

/// Whether a word's text can hold `byte`, which is ASCII, as a symbol.
pub fn can_hold(language: &Language, byte: u8) -> bool {
    matches!(language.labels(), Labels::Chars | Labels::Bytes)
        && language.nfa().transitions().any(|t| (t.low..=t.high).contains(&byte.into()))
}

/// Whether listing `selection` gives `word`.
pub fn has_word(language: &Language, selection: &Selection, word: &[u32]) -> bool {
    let nfa = language.nfa();
    let mut scratch = vec![0; Nfa::scratch_len(nfa.state_count())];
    selection.admits(word) && nfa.accepts(word, &mut scratch) != Ok(false)
}
