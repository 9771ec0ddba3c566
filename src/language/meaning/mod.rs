//! The words that a pattern matches but does not list.
//!
//! The pattern `caf.` matches `café`, but shortlex lists only `caf` followed by one of the 95
//! printable ASCII characters. So a language has two sets of words:
//!
//! - Its *meaning* is every word that the pattern's engine matches. Verdicts use the meaning.
//! - Its *listed words* are the part of the meaning that the default alphabet allows. Listing,
//!   counting and sampling use the listed words.
//!
//! A [`Language`] always holds the automaton of its listed words. Most programs never ask about
//! any other word, and the automaton of the meaning can be far larger: Python's `\w` has over 700
//! ranges. So a language whose two sets differ keeps only a [`Recipe`] for its meaning, and builds
//! that automaton when a question first needs it.
//!
//! A backreference needs states for each character that its group can capture, so `(.)\1` has no
//! automaton of a useful size over all of Unicode. A question about one text does not need that
//! automaton. The [`Request`] says how much of the meaning a question does need.

pub(crate) mod characters;
pub(crate) mod marks;
pub(crate) mod recipe;

use alloc::borrow::Cow;
use alloc::sync::Arc;
use std::sync::OnceLock;

use regex_syntax::hir::ClassUnicode;

use self::recipe::{Recipe, Request};
use super::Language;
use super::word::Word;
use crate::engine::error::Error;
use crate::input::error::{InputError, InputErrorKind, Result};
use crate::input::message::{Message, Setting};

/// How many of the characters of the listed words a collapsed automaton tells apart.
const MAX_DISTINCT: usize = 256;

/// The meaning of a language that may match words which it does not list.
pub(crate) struct Meaning {
    pub(crate) recipe: Arc<Recipe>,
    pub(crate) coverage: Coverage,
    /// The characters that `collapsed` tells apart. `None` if the recipe has no backreference.
    distinct: Option<ClassUnicode>,
    whole: OnceLock<Result<Language>>,
    collapsed: OnceLock<Result<Language>>,
}

/// Which characters the listed words cover.
#[derive(Clone)]
pub(crate) struct Coverage {
    /// Every word of the meaning that has only these characters is listed.
    pub(crate) alphabet: ClassUnicode,
    /// The characters that are spelled out. `[^ -~]é` spells out `é`, though it lists no word.
    pub(crate) spelled: ClassUnicode,
}

impl Language {
    /// Sets the `meaning` and the `engine` of the [origin](super::origin::Origin).
    pub(crate) fn with_recipes(
        mut self,
        meaning: Option<(Arc<Recipe>, Coverage)>,
        engine: Option<Arc<Recipe>>,
    ) -> Self {
        self.origin.meaning = meaning.map(|(recipe, coverage)| {
            let first_listed = || characters::first(&characters::of_language(&self), MAX_DISTINCT);
            let distinct = recipe.has_captures.then(first_listed);
            let (whole, collapsed) = Default::default();
            Arc::new(Meaning { recipe, coverage, distinct, whole, collapsed })
        });
        self.origin.engine = engine;
        self
    }
}

/// In each method, `listed` is the language that this meaning belongs to.
impl Meaning {
    /// Whether the meaning has `word`.
    pub(super) fn has(
        &self,
        listed: &Language,
        word: Word<'_>,
    ) -> core::result::Result<bool, Error> {
        if let Some(Ok(whole)) = self.whole.get() {
            return Ok(whole.stored().accepts(word));
        }
        if listed.automaton.accepts(word) {
            return Ok(true);
        }
        if word.symbols().all(|symbol| characters::contains(&self.coverage.alphabet, symbol)) {
            return Ok(false);
        }
        if self.distinct.is_none()
            && let Ok(whole) = self.whole(listed)
        {
            return Ok(whole.stored().accepts(word));
        }
        let characters = characters::of_ranges(word.symbols().map(|symbol| (symbol, symbol)));
        let language = self.build(listed, Request::Over(&characters));
        Ok(language.map_err(|error| error.as_overrun())?.stored().accepts(word))
    }

    /// See [`Request::Whole`].
    pub(super) fn whole(&self, listed: &Language) -> Result<&Language> {
        cached(&self.whole, || self.build(listed, Request::Whole))
    }

    /// See [`Request::Over`].
    pub(super) fn over<'a>(
        &'a self,
        listed: &'a Language,
        characters: &ClassUnicode,
    ) -> Result<Cow<'a, Language>> {
        if characters::is_subset(characters, &self.coverage.alphabet) {
            return Ok(Cow::Borrowed(listed));
        }
        self.build(listed, Request::Over(characters)).map(Cow::Owned)
    }

    /// An automaton that is right about `prefix`, and about which symbols may follow `prefix`.
    pub(super) fn for_prefix(
        &self,
        listed: &Language,
        prefix: &[u32],
    ) -> Result<Cow<'_, Language>> {
        let Some(distinct) = &self.distinct else { return self.whole(listed).map(Cow::Borrowed) };
        if prefix.iter().all(|&symbol| self.tells_apart(symbol)) {
            let build = || self.build(listed, Request::Collapsed(distinct));
            return cached(&self.collapsed, build).map(Cow::Borrowed);
        }
        let mut characters = characters::of_word(prefix);
        characters.union(distinct);
        self.build(listed, Request::Collapsed(&characters)).map(Cow::Owned)
    }

    /// Whether every automaton that [`Self::for_prefix`] gives is right about `symbol`.
    pub(super) fn tells_apart(&self, symbol: u32) -> bool {
        self.distinct.as_ref().is_none_or(|distinct| characters::contains(distinct, symbol))
    }

    fn build(&self, listed: &Language, request: Request<'_>) -> Result<Language> {
        self.recipe.build(request, listed.labels()).map_err(|error| match error.kind() {
            InputErrorKind::Limit => {
                error.after("matching characters outside printable ASCII").with_remedy(
                    Message::from("give ") + Setting::Alphabet + " a smaller set of characters",
                )
            }
            _ => error,
        })
    }
}

/// Keeps the outcome of `build`, unless the system lacked memory, which it may have next time.
fn cached(
    cache: &OnceLock<Result<Language>>,
    build: impl FnOnce() -> Result<Language>,
) -> Result<&Language> {
    let outcome = match cache.get() {
        Some(outcome) => outcome,
        None => match build() {
            Err(error) if error.kind() == InputErrorKind::OutOfMemory => return Err(error),
            outcome => cache.get_or_init(|| outcome),
        },
    };
    outcome.as_ref().map_err(InputError::clone)
}
