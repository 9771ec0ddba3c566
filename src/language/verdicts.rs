//! Picks the automaton that answers a question about what a language matches.
//!
//! That is the language's own automaton, unless the language matches words that it does not list.
//! Only a pattern can make such a language; the module `meaning` explains how.

#![cfg_attr(not(feature = "regex"), expect(unused_variables, reason = "every word is listed"))]

use alloc::borrow::Cow;

use super::Language;
#[cfg(feature = "regex")]
use super::meaning::{Coverage, characters, recipe::Request};
use super::origin::Origin;
use super::word::Word;
#[cfg(feature = "regex")]
use crate::automaton::graph::Graph;
use crate::engine::error::Error;
use crate::input::error::InputError;

impl Language {
    /// A copy that matches only the words that this language lists. It is for the bindings.
    #[doc(hidden)]
    #[must_use]
    pub fn listed(&self) -> Self {
        let origin = Origin { is_pattern: self.origin.is_pattern, ..Origin::default() };
        self.clone().with_origin(origin)
    }

    /// Whether the language may match a word that it does not list.
    pub(crate) fn may_match_unlisted(&self) -> bool {
        #[cfg(feature = "regex")]
        if self.origin.meaning.is_some() {
            return true;
        }
        false
    }

    /// Whether the language matches `word`, listed or not.
    #[inline]
    pub(crate) fn matches(&self, word: Word<'_>) -> Result<bool, Error> {
        #[cfg(feature = "regex")]
        if let Some(meaning) = &self.origin.meaning {
            return meaning.has(self, word);
        }
        Ok(self.automaton.accepts(word))
    }

    /// A language that lists every word that this language matches.
    pub(crate) fn whole(&self) -> Result<&Self, InputError> {
        #[cfg(feature = "regex")]
        if let Some(meaning) = &self.origin.meaning {
            return meaning.whole(self);
        }
        Ok(self)
    }

    /// A language whose automaton gives this language's verdict on each word that `other` lists.
    pub(crate) fn for_words_of(&self, other: &Self) -> Result<Cow<'_, Self>, InputError> {
        #[cfg(feature = "regex")]
        if let Some(meaning) = &self.origin.meaning {
            return meaning.over(self, &characters::of_language(other));
        }
        Ok(Cow::Borrowed(self))
    }

    /// A language whose automaton gives this language's verdict on `prefix`, and on which symbols
    /// may follow `prefix`.
    pub(crate) fn for_prefix(&self, prefix: &[u32]) -> Result<Cow<'_, Self>, InputError> {
        #[cfg(feature = "regex")]
        if let Some(meaning) = &self.origin.meaning {
            return meaning.for_prefix(self, prefix);
        }
        Ok(Cow::Borrowed(self))
    }

    /// Whether the automaton [for `prefix`](Self::for_prefix) is still right once `more` is added.
    pub(crate) fn can_extend(&self, prefix: &[u32], more: &[u32]) -> bool {
        #[cfg(feature = "regex")]
        if let Some(meaning) = &self.origin.meaning {
            return more
                .iter()
                .all(|symbol| meaning.tells_apart(*symbol) || prefix.contains(symbol));
        }
        true
    }

    /// A language that matches what the user's own check accepts, if that may be more than this
    /// language matches.
    pub(crate) fn as_engine(&self) -> Result<Option<Self>, InputError> {
        #[cfg(feature = "regex")]
        if let Some(recipe) = &self.origin.engine {
            let alphabet = characters::of_language(self);
            let over = recipe.build(Request::Over(&alphabet), self.labels())?;
            let graph = characters::keep_only(&alphabet, Graph::from_nfa(over.nfa()));
            let listed = Self::from_graph(graph, self.labels.clone());
            let coverage = Coverage { spelled: alphabet.clone(), alphabet };
            return Ok(Some(listed.with_recipes(Some((recipe.clone(), coverage)), None)));
        }
        Ok(None)
    }
}
