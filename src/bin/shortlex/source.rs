//! From the arguments to a language and a selection of its words.

use std::ffi::OsStr;
use std::fs::File;
use std::io::{self, Read};
use std::ops::Bound;
use std::path::Path;

use shortlex::{
    Epsilon, FileOptions, InputError, Labels, Language, Layout, Limits, Note, Order,
    PatternOptions, Selection,
};

use crate::arguments::{
    Bounds, Lengths, LimitArguments, Selected, Separator, Source, TableLayout, flag, show_size,
};
use crate::failure::{Failure, file_name, note};
use crate::progress;

/// Each difference copies the language, so more `--not` patterns than this are united first.
const FEW_PATTERNS: usize = 16;

impl Source {
    pub fn load(&self) -> Result<Language, Failure> {
        let (options, tell) = (self.options(), |line: &Note| note(line.message_with(flag)));
        let base = match (&self.pattern, &self.file) {
            (_, Some(path)) => self.read(path)?,
            (pattern, None) => {
                building(|| self.compile(pattern.as_deref().unwrap_or_default(), &options))
                    .inspect(|language| language.notes().iter().for_each(tell))?
            }
        };
        building(|| self.filter(base, &options, tell))
    }

    pub fn reads_standard_input(&self) -> bool {
        [&self.file, &self.reading.symbols].into_iter().flatten().any(|path| path == Path::new("-"))
    }

    fn compile(&self, pattern: &str, options: &PatternOptions) -> Result<Language, Failure> {
        Language::from_pattern_with(pattern, options, &self.limits.get())
            .map_err(|error| Failure::in_pattern(pattern, &error))
    }

    fn options(&self) -> PatternOptions {
        let mut options = PatternOptions::default();
        options.alphabet = self.alphabet.clone();
        options.unicode = self.unicode;
        options.syntax = self.syntax;
        options.delimited = self.delimited;
        options.search = self.search;
        options.bytes = self.bytes;
        options
    }

    fn filter(
        &self,
        mut language: Language,
        options: &PatternOptions,
        tell: impl Fn(&Note),
    ) -> Result<Language, Failure> {
        let limits = self.limits.get();
        let test = |pattern: &str, subject: &Language| {
            Language::from_test(pattern, subject, options, &limits)
                .inspect(|test| test.notes().iter().for_each(&tell))
                .map_err(|error| Failure::in_pattern(pattern, &error))
        };
        if let Some(prefix) = &self.prefix {
            language = language
                .starting_with(prefix.as_encoded_bytes(), &limits)
                .inspect(|language| language.notes().iter().for_each(&tell))
                .map_err(|error| Failure::input(&error))?;
        }
        for pattern in &self.and {
            language = language
                .intersection(&test(pattern, &language)?, &limits)
                .map_err(|error| Failure::input(&error))?;
        }
        if self.not.len() > FEW_PATTERNS {
            let mut notes = Vec::new();
            let unwanted = unite(&self.not, &limits, &mut |pattern| {
                Language::from_test(pattern, &language, options, &limits)
                    .inspect(|test| notes.extend_from_slice(test.notes()))
            });
            // If that fails, one pattern at a time may still fit, or else shows which is at fault.
            if let Ok(rest) = unwanted.and_then(|unwanted| language.difference(&unwanted, &limits))
            {
                notes.iter().for_each(tell);
                return Ok(rest);
            }
        }
        for pattern in &self.not {
            language = language
                .difference(&test(pattern, &language)?, &limits)
                .map_err(|error| Failure::input(&error))?;
        }
        Ok(language)
    }

    fn read(&self, path: &Path) -> Result<Language, Failure> {
        let (reading, limits) = (&self.reading, self.limits.get());
        let bytes = read_file(path, limits.max_input)?;
        let mut options = FileOptions::default();
        options.format = reading.format;
        options.labels_as_chars = reading.labels.is_some();
        options.epsilon = match &reading.epsilon {
            Some(label) => Epsilon::Label(label.clone()),
            None if reading.no_epsilon => Epsilon::None,
            None => Epsilon::Default,
        };
        options.symbols =
            reading.symbols.as_ref().map(|path| read_file(path, limits.max_input)).transpose()?;
        options.automaton = reading.automaton;
        options.bytes = self.bytes;
        let (language, _) = building(|| Language::from_file_bytes(&bytes, &options, &limits))
            .map_err(|error| Failure::in_file(path, &error))?;
        for line in language.notes() {
            note(format_args!("{}: {}", file_name(path), line.message_with(flag)));
        }
        Ok(language)
    }

    /// The same language, had the options been changed. It gives no note.
    pub fn reread(&self, change: fn(&mut PatternOptions)) -> Option<Language> {
        let mut options = self.options();
        change(&mut options);
        let base = self.compile(self.pattern.as_deref()?, &options).ok()?;
        self.filter(base, &options, |_| {}).ok()
    }
}

/// Unites halves, so that no pattern is copied more than a few times.
fn unite(
    patterns: &[String],
    limits: &Limits,
    read: &mut impl FnMut(&str) -> Result<Language, InputError>,
) -> Result<Language, InputError> {
    if let [pattern] = patterns {
        return read(pattern);
    }
    let (left, right) = patterns.split_at(patterns.len() / 2);
    unite(left, limits, read)?.union(&unite(right, limits, read)?, limits)
}

fn building<T>(call: impl FnOnce() -> T) -> T {
    progress::during("building the automaton", call)
}

fn read_file(path: &Path, max_input: usize) -> Result<Vec<u8>, Failure> {
    let too_long = || {
        Failure::file(
            path,
            format_args!(
                "the file is larger than {}; --max-input raises the limit",
                show_size(max_input)
            ),
        )
    };
    let file: Box<dyn Read> = if path == Path::new("-") {
        Box::new(io::stdin())
    } else if path.metadata().is_ok_and(|metadata| metadata.len() > max_input as u64) {
        return Err(too_long());
    } else {
        Box::new(File::open(path).map_err(|error| Failure::file(path, error))?)
    };
    let mut bytes = Vec::new();
    file.take((max_input as u64).saturating_add(1))
        .read_to_end(&mut bytes)
        .map_err(|error| Failure::file(path, error))?;
    if bytes.len() > max_input { Err(too_long()) } else { Ok(bytes) }
}

impl LimitArguments {
    fn get(&self) -> Limits {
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
    pub fn selection(&self, source: &Source) -> Result<Selection, Failure> {
        let mut selection = Selection::default();
        selection.min_length = self.length.or(self.min_length).unwrap_or(0);
        selection.max_length = self.length.or(self.max_length);
        selection.max_memory = source.limits.max_memory;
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
    pub fn load(&self, order: Order) -> Result<(Language, Selection), Failure> {
        let mut selection = self.lengths.selection(&self.source)?;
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
        Ok((language, selection))
    }
}

impl Separator {
    /// Warns if the separator can occur inside a word.
    pub fn check(self, language: &Language) {
        if can_hold(language, self.byte()) {
            note(if self.null {
                "words can hold a null byte, which also ends each word"
            } else {
                "words can hold a newline; -0 ends each word with a null byte instead"
            });
        }
    }
}

/// Whether a word's text can hold `byte`, which is ASCII, as a symbol.
pub fn can_hold(language: &Language, byte: u8) -> bool {
    matches!(language.labels(), Labels::Chars | Labels::Bytes)
        && language.nfa().transitions().any(|t| (t.low..=t.high).contains(&byte.into()))
}
