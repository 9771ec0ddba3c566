//! A stage of a listing that one set of tables serves.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::ops::RangeInclusive;

use self_cell::{MutBorrow, self_cell};

use super::lister::Lister;
use super::selection::{Lengths, Selection};
use super::steps::Steps;
use super::storage::{CELL, OwnedTables, allocate};
use crate::engine::cursor::Cursor;
use crate::engine::error::Error;
use crate::engine::nfa::Nfa;
use crate::engine::order::Order;
use crate::engine::tables::Tables;
use crate::engine::tables::layout::Layout;
use crate::language::Language;

/// Clearing the whole cache takes far longer than finding a few words. So a listing starts with a cache that
/// is this many times smaller.
const SHORT_LISTING_SHARE: usize = 64;

type BoxedLister<'a> = Box<dyn Lister + Send + Sync + 'a>;

self_cell!(
    /// A walk, with its tables and its workspace.
    pub(super) struct Tabled<'a> {
        owner: MutBorrow<(OwnedTables<'a>, Vec<u32>)>,
        #[not_covariant]
        dependent: BoxedLister,
    }
);

impl Tabled<'_> {
    #[inline]
    pub(super) fn with_lister<T>(&mut self, call: impl FnOnce(&mut dyn Lister) -> T) -> T {
        self.with_dependent_mut(|_, lister| call(&mut **lister))
    }
}

pub(super) struct Extent {
    pub(super) max_length: usize,
    /// What the stage leaves of the selection's memory for text.
    pub(super) text_bytes: usize,
}

/// What walks the tables.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Walker {
    Cursor { is_deterministic: bool },
    Steps,
}

impl Walker {
    pub(super) fn choose(language: &Language, selection: &Selection) -> Self {
        match (selection.layout, selection.order) {
            (Some(Layout::Full), Order::Ascending) => Self::Steps,
            // Nothing else would read `minarrow` or `comp`.
            _ => Self::Cursor { is_deterministic: language.stored().is_deterministic },
        }
    }

    /// The stage after `previous`, and how far it goes in `lengths`. Only a listing that `is_long` gets the
    /// whole cache.
    pub(super) fn open<'a>(
        self,
        language: &'a Language,
        selection: &Selection,
        lengths: Lengths,
        previous: Option<Tabled<'a>>,
        is_long: bool,
    ) -> Result<(Tabled<'a>, Extent), Error> {
        let nfa = language.nfa();
        let more = self.lengths_ahead(lengths.min, previous.is_some());
        let mut tables = match (previous, self) {
            (Some(stage), _) => stage.into_owner().into_inner().0,
            (None, Self::Cursor { .. }) => OwnedTables::new(nfa, Layout::Lean),
            (None, Self::Steps) => OwnedTables::of_the_paper(nfa),
        };
        let fitting = |max_length| {
            let spare = tables.spare(max_length, selection.max_memory)?;
            // A word is handed out as text, or as symbols, or the one after the other.
            let text_len = language.labels().max_width().saturating_mul(max_length) / CELL;
            let handed_len = text_len.saturating_add(max_length);
            let workspace_len = self.workspace_len(&nfa, max_length, spare, handed_len, is_long)?;
            let text_bytes = (spare - workspace_len).saturating_sub(max_length) * CELL;
            Some((Extent { max_length, text_bytes }, workspace_len))
        };
        let (extent @ Extent { max_length, .. }, workspace_len) = match selection.order {
            Order::Ascending => {
                // Near the budget, take less.
                let halvings =
                    core::iter::successors(Some(more), |&more| (more > 0).then_some(more / 2));
                halvings.map(|more| lengths.cap(lengths.min.saturating_add(more))).find_map(fitting)
            }
            Order::Descending => fitting(*lengths.finite()?.end()),
        }
        .ok_or(Error::OverBudget)?;

        tables.reach(max_length, selection.max_memory)?;
        let stage =
            Tabled::try_new(MutBorrow::new((tables, allocate(workspace_len)?)), |memory| {
                let (tables, workspace) = memory.borrow_mut();
                self.walk(tables.get()?, selection, lengths.min..=max_length, workspace)
            })?;
        Ok((stage, extent))
    }

    /// How far past `min_length` a stage reaches, if memory allows.
    fn lengths_ahead(self, min_length: usize, has_begun: bool) -> usize {
        let least = match self {
            // The first word comes at once. After that, few stages, since each has a cold cache.
            Self::Cursor { .. } if has_begun => 64,
            Self::Cursor { .. } => 8,
            Self::Steps => 0,
        };
        least + min_length / 4
    }

    /// How many of the `spare` cells the workspace takes, or `None` if they are too few. The cache shrinks to
    /// leave `kept` cells free.
    fn workspace_len(
        self,
        nfa: &Nfa<'_>,
        max_length: usize,
        spare: usize,
        kept: usize,
        is_long: bool,
    ) -> Option<usize> {
        let (least, cache) = match self {
            Self::Cursor { is_deterministic } => {
                // Larger automata have larger sets of states to remember, and more arrows to link.
                let for_sets = Cursor::CACHE_LEN * (nfa.state_count() as usize / 1024).clamp(1, 16);
                let for_nfa = for_sets.max(nfa.transition_count().saturating_mul(4));
                let least = Cursor::least_len(nfa, is_deterministic, max_length)?;
                (least, if is_deterministic { Cursor::CACHE_LEN } else { for_nfa })
            }
            Self::Steps => (Steps::memory_len(nfa, max_length)?, 0),
        };
        let cache = if is_long { cache } else { cache / SHORT_LISTING_SHARE };
        Some(least + cache.min(spare.checked_sub(least)?.saturating_sub(kept)))
    }

    fn walk<'a>(
        self,
        tables: Tables<'a>,
        selection: &Selection,
        lengths: RangeInclusive<usize>,
        workspace: &'a mut [u32],
    ) -> Result<BoxedLister<'a>, Error> {
        let Self::Cursor { is_deterministic } = self else {
            return Ok(Box::new(Steps::new(tables, selection, lengths, workspace)?));
        };
        let mut cursor =
            Cursor::create(tables, is_deterministic, selection.order, lengths, workspace)?;
        let [start, end] = selection.start_and_end();
        cursor.seek(start)?;
        cursor.stop_at(end);
        Ok(Box::new(cursor))
    }
}
