//! Wrappers that hold a borrowing type, such as `Words`, together with the language that it borrows.

use alloc::sync::Arc;

use self_cell::self_cell;

use crate::completion::Completion;
use crate::engine::error::Error;
use crate::input::budget::LimitsReached;
use crate::language::Language;
use crate::listing::selection::Selection;
use crate::listing::stages::Words;
use crate::questions::advice::Refusal;
use crate::questions::ranking::Ranking;
use crate::questions::sampler::Sampler;

pub(super) type Owner = Arc<(Arc<Language>, Selection)>;

macro_rules! owned {
    ($(#[$doc:meta])* $visibility:vis $name:ident($cell:ident): $borrowing:ident) => {
        self_cell!(
            struct $cell {
                owner: Owner,
                #[not_covariant]
                dependent: $borrowing,
            }
        );

        $(#[$doc])*
        $visibility struct $name($cell);

        impl $name {
            pub(super) fn new<E>(
                owner: &Owner,
                make: impl for<'a> FnOnce(&'a Language, &'a Selection) -> Result<$borrowing<'a>, E>,
            ) -> Result<Self, E> {
                $cell::try_new(owner.clone(), |owner| make(&owner.0, &owner.1)).map(Self)
            }

            /// Runs `call` on the wrapped value and on its language.
            #[inline(always)]
            pub fn with<'s, T>(
                &'s mut self,
                call: impl for<'a> FnOnce(&'s mut $borrowing<'a>, &'a Language) -> T,
            ) -> T {
                self.0.with_dependent_mut(|owner, held| call(held, &owner.0))
            }
        }

        impl core::fmt::Debug for $name {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                self.0.with_dependent(|_, held| held.fmt(f))
            }
        }
    };
}

owned! {
    /// [`Words`] that keep their language alive.
    pub OwnedWords(WordsCell): Words
}

owned! {
    /// A [`Sampler`] that keeps its language alive.
    pub OwnedSampler(SamplerCell): Sampler
}

owned! {
    /// A [`Completion`] that keeps its language alive.
    pub OwnedCompletion(CompletionCell): Completion
}

owned! {
    pub(super) OwnedRanking(RankingCell): Ranking
}

impl OwnedWords {
    /// Explains to a user why taking words failed with `error`.
    pub fn refusal(&self, error: Error) -> Refusal {
        let (language, selection) = &**self.0.borrow_owner();
        Refusal::new(error, language, selection, LimitsReached::default())
    }
}

impl OwnedSampler {
    /// Explains to a user why a draw failed with `error`.
    pub fn refusal(&self, error: Error) -> Refusal {
        self.0.with_dependent(|owner, sampler| {
            Refusal::new(error, &owner.0, &owner.1, sampler.limits_reached())
        })
    }
}
