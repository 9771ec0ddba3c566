//! Random words of any selection.

use alloc::boxed::Box;
use alloc::format;
use alloc::vec;
use alloc::vec::Vec;

use super::by_paths::ByPaths;
use super::by_ranks::{Array, ByRanks};
use super::few::few_words;
use super::lengths::shortest_lengths;
use super::paths::Paths;
use crate::counting::account::{Account, unless_over_budget};
use crate::counting::methods::Method;
use crate::counting::ranking::Ranking;
use crate::engine::error::Error;
use crate::engine::index::limbs;
use crate::input::message::{Message, Setting};
use crate::input::note::Note;
use crate::language::Language;
use crate::language::labels::Labels;
use crate::listing::selection::Selection;

/// How many lengths stand for an infinite selection.
const LENGTHS_OF_AN_INFINITE_SELECTION: usize = 32;

/// The size of a [`Stratum`], on the hosts where it is largest.
const BYTES_PER_LENGTH: usize = 16;

/// How a [`Sampler`] draws. By default each word is as likely as any other, every time.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct SampleOptions {
    /// Draw a length evenly from those that have a word, and then a word of that length.
    pub by_length: bool,
    /// Never repeat a word. If the words can be counted, this takes no memory for each.
    ///
    /// It is a shuffle, and not encryption: a few words may give away the rest.
    pub distinct: bool,
}

/// Draws random words from a selection, whether or not they can be counted.
///
/// An infinite selection is drawn by length, from its 32 shortest lengths. Otherwise, with the
/// default options, words that can be counted are those of [`Ranking::sample`].
///
/// ```
/// # #[cfg(feature = "regex")] {
/// use shortlex::{Language, SampleOptions, Selection};
///
/// let language = Language::from_pattern("[a-c]")?;
/// let mut options = SampleOptions::default();
/// options.distinct = true;
/// let mut sampler = language.sampler(&Selection::default(), &options)?;
/// let mut words = Vec::new();
/// while let Some(word) = sampler.sample_str(|| fastrand::u32(..))? {
///     words.push(word.to_owned());
/// }
/// words.sort();
/// assert_eq!(words, ["a", "b", "c"]);
/// # }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Sampler<'a> {
    source: Source<'a>,
    /// Those that have words left.
    strata: Vec<Stratum>,
    is_distinct: bool,
    notes: Vec<Note>,
    labels: &'a Labels,
    /// The last word, and its text.
    word: Vec<u32>,
    text: Vec<u8>,
}

/// Words that are as likely as each other.
struct Stratum {
    /// `None` for all the selected words.
    length: Option<u32>,
    /// How many have been given, if none may repeat.
    given: u64,
}

enum Source<'a> {
    Ranks(ByRanks<'a>),
    Paths(Box<ByPaths<'a>>),
}

impl<'a> Source<'a> {
    /// It is chosen before any draw: a change after a draw that failed would be a bias.
    fn new(
        language: &'a Language,
        selection: &Selection,
        methods: &'static [Method],
    ) -> Result<Self, Error> {
        let mut ranking = Box::new(Ranking::new(language, selection, methods));
        let ranked = ranking.count_if_usable().map(|_| Array::Ranked(ranking));
        let words = unless_over_budget(ranked)
            .or_else(|| unless_over_budget(few_words(language, selection).map(Array::Listed)));
        match words {
            Some(words) => Ok(Self::Ranks(ByRanks::new(words?))),
            None => Ok(Self::Paths(Box::new(ByPaths::new(Paths::new(language, selection)?)))),
        }
    }
}

impl Language {
    /// A source of random words. It counts them, or else their paths.
    ///
    /// # Errors
    ///
    /// [`Error::OverBudget`] if neither can be counted.
    pub fn sampler(
        &self,
        selection: &Selection,
        options: &SampleOptions,
    ) -> Result<Sampler<'_>, Error> {
        let (mut selection, mut notes) = (selection.clone(), Vec::new());
        let is_infinite = selection.lengths(self).is_some_and(|lengths| lengths.max.is_none());
        let mut strata = vec![Stratum { length: None, given: 0 }];
        if options.by_length || is_infinite {
            let most = if is_infinite { LENGTHS_OF_AN_INFINITE_SELECTION } else { usize::MAX };
            let lengths = shortest_lengths(self, &selection, most)?;
            let mut account =
                Account::new(selection.max_memory - lengths.capacity() * size_of::<u32>());
            account.hold(BYTES_PER_LENGTH * lengths.len())?;
            selection.max_memory = account.bytes_left();
            if is_infinite && let [shortest, .., longest] = lengths[..] {
                selection.max_length = Some(longest as usize);
                notes.push(infinite_note(shortest, longest));
            }
            strata = lengths
                .into_iter()
                .map(|length| Stratum { length: Some(length), given: 0 })
                .collect();
        }

        // The words of a seed come from ranks wherever they can, at whatever cost. Draws by length
        // are not bound to that.
        let methods = if options.by_length || is_infinite { Method::QUICK } else { Method::ALL };
        let mut source = Source::new(self, &selection, methods)?;
        match &mut source {
            Source::Paths(_) => notes.push(paths_note()),
            Source::Ranks(ranks) => {
                if ranks.is_empty()? {
                    strata.clear();
                }
            }
        }
        let (labels, word, text) = (self.labels(), Vec::new(), Vec::new());
        Ok(Sampler { source, strata, is_distinct: options.distinct, notes, labels, word, text })
    }
}

impl Sampler<'_> {
    /// The next word, or `None` if there is none to give. The same values from `random` give the
    /// same words on every platform.
    ///
    /// # Errors
    ///
    /// [`Error::NotRandom`], or [`Error::OverBudget`] if a word is too costly to find: as a rule,
    /// because too few of the paths that are drawn can be kept.
    pub fn sample(&mut self, random: impl FnMut() -> u32) -> Result<Option<Vec<u32>>, Error> {
        Ok(self.draw(random)?.then(|| core::mem::take(&mut self.word)))
    }

    /// The text of the word that [`Self::sample`] would give. It is lent, and so as a rule costs no
    /// allocation.
    ///
    /// # Errors
    ///
    /// As [`Self::sample`], and [`Error::Unencodable`] in place of a word of bytes that is not UTF-8.
    #[inline]
    pub fn sample_str(&mut self, random: impl FnMut() -> u32) -> Result<Option<&str>, Error> {
        self.sample_bytes(random)?.map(str::from_utf8).transpose().map_err(|_| Error::Unencodable)
    }

    /// Like [`Self::sample_str`], for words that need not be UTF-8.
    #[inline]
    pub fn sample_bytes(&mut self, random: impl FnMut() -> u32) -> Result<Option<&[u8]>, Error> {
        if !self.draw(random)? {
            return Ok(None);
        }
        self.labels.format_into(&self.word, &mut self.text)?;
        Ok(Some(&self.text))
    }

    /// Puts the next word in `self.word`, if there is one.
    #[inline]
    fn draw(&mut self, mut random: impl FnMut() -> u32) -> Result<bool, Error> {
        loop {
            let mut place = [0];
            match self.strata.len() {
                0 => return Ok(false),
                1 => {}
                len => limbs::draw_below(&[len as u32], &mut random, &mut place)?,
            }
            let place = place[0] as usize;
            let stratum = &mut self.strata[place];
            let length = stratum.length.map(|length| length as usize);
            let word = match &mut self.source {
                Source::Paths(paths) => paths.draw(length, self.is_distinct, &mut random)?,
                Source::Ranks(ranks) if !self.is_distinct => {
                    return ranks.draw(length, &mut random, &mut self.word).map(|()| true);
                }
                Source::Ranks(ranks) => {
                    let word = ranks.shuffled(length, stratum.given, &mut random)?;
                    stratum.given += 1;
                    if word.is_none() {
                        self.strata.swap_remove(place);
                    }
                    word
                }
            };
            if let Some(word) = word {
                self.word = word;
                return Ok(true);
            }
        }
    }

    /// How the words are drawn, where that is not what was asked for, or depends on the limit.
    pub fn notes(&self) -> &[Note] {
        &self.notes
    }
}

impl core::fmt::Debug for Sampler<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Sampler").field("notes", &self.notes).finish_non_exhaustive()
    }
}

fn infinite_note(shortest: u32, longest: u32) -> Note {
    let text = format!(
        "there are infinitely many words, so a length is drawn first, from the {LENGTHS_OF_AN_INFINITE_SELECTION} shortest ({shortest} to {longest}); "
    );
    Note::new(Message::from(text) + Setting::MaxLength + " bounds the words instead")
}

fn paths_note() -> Note {
    Note::new(
        Message::from(
            "the words cannot be counted, so they are drawn through paths, just as evenly; a seed may give other words under another ",
        ) + Setting::MaxMemory,
    )
}
