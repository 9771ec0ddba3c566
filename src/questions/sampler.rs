//! Random words of any selection.

use alloc::format;
use alloc::vec::Vec;

use super::attempts::Draws;
use super::plan::Method;
use super::ranking::Ranking;
use crate::engine::error::Error;
use crate::engine::index::limbs;
use crate::input::budget::Budget;
#[cfg(feature = "std")]
use crate::input::budget::LimitsReached;
use crate::input::message::{Message, Setting};
use crate::input::note::Note;
use crate::language::Language;
use crate::language::labels::Labels;
use crate::listing::selection::Selection;
use crate::sampling::costs::BYTES_PER_STRATUM;
use crate::sampling::lengths::shortest_lengths;

/// An infinite selection is sampled from this many of its shortest lengths.
const LENGTHS_OF_AN_INFINITE_SELECTION: usize = 32;

/// A batch ends once it has this much text.
const BATCH_BYTES: usize = 64 << 10;

/// How a [`Sampler`] draws. By default each word is as likely as any other, every time.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct SampleOptions {
    /// Draw a length evenly from those that have a word, and then a word of that length.
    pub by_length: bool,
    /// Never repeat a word. If the words can be counted, the sampler does not need to remember them.
    ///
    /// The order is a shuffle, not encryption: someone who sees a few words may be able to predict the rest.
    pub distinct: bool,
}

/// Draws random words from a selection, whether or not they can be counted.
///
/// An infinite selection is drawn by length, from its 32 shortest lengths. Otherwise, with the
/// default options, words that can be counted are those of [`Ranking::sample`](crate::Ranking::sample).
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
    /// `None` if there is no word.
    draws: Option<Draws<'a>>,
    /// The first `open_strata` have words left.
    strata: Vec<Stratum>,
    open_strata: usize,
    is_distinct: bool,
    /// Whether each draw is among all the words, and each symbol is one byte of text.
    is_plain: bool,
    notes: Vec<Note>,
    labels: &'a Labels,
    /// The last word, its text, and the last batch.
    word: Vec<u32>,
    text: Vec<u8>,
    batch: Vec<u8>,
}

/// Words that are as likely as each other.
struct Stratum {
    /// `None` for all the selected words.
    length: Option<u32>,
    /// How many words of this stratum have been given. Only a sample without repeats counts them.
    given: u64,
}

impl Language {
    /// A source of random words.
    ///
    /// # Errors
    ///
    /// [`Error::OverBudget`] if no way to draw them evenly fits the selection's limits, or
    /// [`Error::DictionaryBounds`].
    pub fn sampler(
        &self,
        selection: &Selection,
        options: &SampleOptions,
    ) -> Result<Sampler<'_>, Error> {
        Sampler::new(&mut self.ranking(selection), options)
    }
}

impl<'a> Sampler<'a> {
    /// After this call, use `ranking` only to explain a refusal.
    pub(crate) fn new(ranking: &mut Ranking<'a>, options: &SampleOptions) -> Result<Self, Error> {
        ranking.selection.refuse_dictionary_bounds()?;
        let language = ranking.language;
        let (draws, strata, is_plain, notes, word, text, batch) = Default::default();
        let (is_distinct, labels) = (options.distinct, language.labels());
        let mut this = Self {
            draws,
            strata,
            open_strata: 0,
            is_distinct,
            is_plain,
            notes,
            labels,
            word,
            text,
            batch,
        };
        let Some(attempts) = &mut ranking.attempts else { return Ok(this) };

        let is_infinite = attempts.task.lengths.max.is_none();
        let draws = if options.by_length || is_infinite {
            let most = if is_infinite { LENGTHS_OF_AN_INFINITE_SELECTION } else { usize::MAX };
            let budget =
                &mut Budget::new(attempts.selection.max_memory, attempts.selection.steps());
            let lengths = budget
                .briefly(usize::MAX, |budget| {
                    shortest_lengths(attempts.task, &attempts.selection, most, budget)
                })
                .and_then(|lengths| {
                    budget.allocate(
                        lengths.capacity() * size_of::<u32>() + lengths.len() * BYTES_PER_STRATUM,
                    )?;
                    Ok(lengths)
                })
                .inspect_err(|_| attempts.limits_reached.add(budget))?;
            (attempts.selection.max_memory, attempts.selection.max_work) =
                (budget.bytes_left(), Some(budget.steps_left()));
            let (Some(&shortest), Some(&longest)) = (lengths.first(), lengths.last()) else {
                return Ok(this);
            };
            if is_infinite {
                attempts.task.lengths.max = Some(longest as usize);
                this.notes.push(infinite_note(shortest, longest));
            }
            this.strata =
                lengths.iter().map(|&length| Stratum { length: Some(length), given: 0 }).collect();
            attempts.draws(Some(&lengths))?
        } else {
            this.strata.push(Stratum { length: None, given: 0 });
            this.is_plain =
                !is_distinct && labels.are_single_bytes(language.stored().greatest_symbol);
            attempts.draws(None)?
        };
        if let Draws::ByRejection(_) = draws {
            this.notes.push(rejection_note(attempts.answered_by == Some(Method::Paths)));
        }
        Ok(Self { draws: Some(draws), open_strata: this.strata.len(), ..this })
    }
}

impl Sampler<'_> {
    /// The next word, or `None` if there is none to give. The same values from `random` give the
    /// same words on every platform.
    ///
    /// # Errors
    ///
    /// [`Error::NotRandom`], or [`Error::OverBudget`]. A [distinct](SampleOptions::distinct) sample of words
    /// that have no ranks must remember each word. It goes over the budget when those words fill the memory,
    /// or when almost no new word is left.
    pub fn sample(&mut self, random: impl FnMut() -> u32) -> Result<Option<Vec<u32>>, Error> {
        Ok(self.draw(random)?.then(|| core::mem::take(&mut self.word)))
    }

    /// The text of the word that [`Self::sample`] would give. The text is borrowed from the sampler, so a
    /// call usually allocates nothing.
    ///
    /// # Errors
    ///
    /// The errors of [`Self::sample`], and [`Error::Unencodable`] if the word is bytes that are not UTF-8.
    #[inline]
    pub fn sample_str(&mut self, random: impl FnMut() -> u32) -> Result<Option<&str>, Error> {
        self.sample_bytes(random)?.map(str::from_utf8).transpose().map_err(|_| Error::Unencodable)
    }

    /// The text of the next random word, as borrowed bytes. Unlike [`Self::sample_str`], this also gives
    /// words that are not UTF-8.
    #[inline]
    pub fn sample_bytes(
        &mut self,
        mut random: impl FnMut() -> u32,
    ) -> Result<Option<&[u8]>, Error> {
        if let (true, Some(Draws::ByRanks(draws))) = (self.is_plain, &mut self.draws)
            && draws.draw_by_strides(&mut random, &mut self.text, |symbol| symbol as u8)?
        {
            return Ok(Some(&self.text));
        }
        if !self.draw(random)? {
            return Ok(None);
        }
        self.labels.format_into(&self.word, &mut self.text)?;
        Ok(Some(&self.text))
    }

    /// Draws up to `max_words` words. Returns their text, with `separator` after each word, and how many
    /// there are; or `None` if there is no word to give. The words are those that repeated calls of
    /// [`Self::sample_bytes`] would give.
    ///
    /// # Errors
    ///
    /// The errors of [`Self::sample`].
    pub fn sample_batch(
        &mut self,
        mut random: impl FnMut() -> u32,
        separator: u8,
        max_words: usize,
    ) -> Result<Option<(&[u8], usize)>, Error> {
        self.batch.clear();
        let mut count = 0;
        while count < max_words && self.batch.len() < BATCH_BYTES {
            match self.sample_bytes(&mut random) {
                Ok(Some(_)) => count += 1,
                // The words so far come first. The next call meets the end, or the error, again.
                _ if count > 0 => break,
                end => return end.map(|_| None),
            }
            self.batch.try_reserve(self.text.len() + 1).map_err(|_| Error::OutOfMemory)?;
            self.batch.extend(&self.text);
            self.batch.push(separator);
        }
        Ok(Some((&self.batch, count)))
    }

    /// Forgets which words the sampler has given, but keeps its counts. The sampler then gives the words that
    /// a new sampler would, at far less cost.
    pub fn reset(&mut self) {
        if self.is_distinct {
            self.strata.iter_mut().for_each(|stratum| stratum.given = 0);
            self.strata.sort_unstable_by_key(|stratum| stratum.length);
            self.open_strata = self.strata.len();
        }
        match &mut self.draws {
            Some(Draws::ByRanks(draws)) => draws.reset(),
            Some(Draws::ByRejection(draws)) => draws.reset(),
            None => {}
        }
    }

    /// Puts the next word in `self.word`, if there is one.
    #[inline]
    fn draw(&mut self, mut random: impl FnMut() -> u32) -> Result<bool, Error> {
        while let (Some(draws), open @ 1..) = (&mut self.draws, self.open_strata) {
            let mut place = [0];
            if open > 1 {
                limbs::draw_below(&[open as u32], &mut random, &mut place)?;
            }
            let place = place[0] as usize;
            let stratum = &mut self.strata[place];
            let length = stratum.length.map(|length| length as usize);
            let word = match draws {
                Draws::ByRejection(draws) => draws.draw(length, self.is_distinct, &mut random)?,
                Draws::ByRanks(draws) if !self.is_distinct => {
                    return draws.draw(length, &mut random, &mut self.word);
                }
                Draws::ByRanks(draws) => {
                    let word = draws.shuffled(length, stratum.given, &mut random)?;
                    stratum.given += 1;
                    if word.is_none() {
                        self.open_strata -= 1;
                        self.strata.swap(place, self.open_strata);
                    }
                    word
                }
            };
            if let Some(word) = word {
                self.word = word;
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Why the last draw has failed with [`Error::OverBudget`].
    #[cfg(feature = "std")]
    pub(crate) fn limits_reached(&self) -> LimitsReached {
        let mut limits = LimitsReached::default();
        if let Some(Draws::ByRejection(draws)) = &self.draws {
            limits.add(&draws.budget);
        }
        limits
    }

    /// Notes for a user, if the words are not drawn as the options asked, or if the words of a seed depend on
    /// the limits.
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
    Note::new(
        Message::from(text)
            + "set "
            + Setting::MaxLength
            + " to draw evenly from all the words up to a length",
    )
}

fn rejection_note(is_by_paths: bool) -> Note {
    let how = if is_by_paths {
        "the words cannot be counted, so they are drawn through paths"
    } else {
        "the words are too long to be ranked, so they are drawn a symbol at a time"
    };
    let text =
        format!("{how}, which is just as fair; the same seed may give other words if you change ");
    Note::new(Message::from(text) + Setting::MaxWork + " or " + Setting::MaxMemory)
}
