//! The paper's `Main`: lists by `MinWord` and `NextWord` alone, one length after another.

use core::ops::{Bound, RangeInclusive};

use super::lister::Peek;
use super::selection::Selection;
use crate::engine::error::Error;
use crate::engine::nfa::Nfa;
use crate::engine::order::Order;
use crate::engine::shortcuts::Shortcuts;
use crate::engine::step::Goal;
use crate::engine::tables::Tables;

pub(super) struct Steps<'a> {
    tables: Tables<'a>,
    selection: Selection,
    lengths: RangeInclusive<usize>,
    buffer: &'a mut [u32],
    scratch: &'a mut [u32],
    /// The length of the word in `buffer`; `None` before the first.
    length: Option<usize>,
    /// Whether the word in `buffer` has yet to be given out.
    is_pending: bool,
}

impl<'a> Steps<'a> {
    pub(super) fn memory_len(nfa: &Nfa<'_>, max_length: usize) -> Option<usize> {
        Nfa::scratch_len(nfa.state_count()).checked_add(max_length)
    }

    /// The selected words of `lengths`, none of which is below that of the selection's low end.
    pub(super) fn new(
        tables: Tables<'a>,
        selection: &Selection,
        lengths: RangeInclusive<usize>,
        memory: &'a mut [u32],
    ) -> Result<Self, Error> {
        let (buffer, scratch) = memory.split_at_mut(*lengths.end());
        let (mut length, mut is_pending) = (None, false);
        if let Bound::Included(start) | Bound::Excluded(start) = &selection.lower
            && lengths.contains(&start.len())
        {
            buffer[..start.len()].copy_from_slice(start);
            length = Some(start.len());
            is_pending = selection.admits(start) && tables.nfa().accepts(start, scratch)?;
        }
        let selection = selection.clone();
        Ok(Self { tables, selection, lengths, buffer, scratch, length, is_pending })
    }

    fn word(&self) -> &[u32] {
        &self.buffer[..self.length.unwrap_or(0)]
    }

    fn advance(&mut self) -> Result<bool, Error> {
        if let Some(length) = self.length
            && self.step(Goal::Next, length)?
        {
            return Ok(true);
        }
        let next_length = self.tables.length_after(self.length, &self.lengths, Order::Ascending)?;
        next_length.map_or(Ok(false), |length| self.step(Goal::First, length))
    }

    fn step(&mut self, goal: Goal, length: usize) -> Result<bool, Error> {
        self.length = Some(length);
        let Self { tables, buffer, scratch, .. } = self;
        tables.step_with(Shortcuts::Avoid, goal, Order::Ascending, length, *buffer, scratch)
    }
}

impl Peek for Steps<'_> {
    fn peek(&mut self) -> Result<Option<&[u32]>, Error> {
        self.is_pending = self.is_pending || self.advance()? && self.selection.admits(self.word());
        Ok(self.is_pending.then(|| self.word()))
    }

    fn pass(&mut self) -> &[u32] {
        self.is_pending = false;
        self.word()
    }
}

/// A listing that searched, as the cursor does, would not notice that the tables are wrong.
#[test]
fn the_words_come_from_minarrow() {
    use crate::engine::nfa::{NfaSpec, Transition};
    use crate::engine::tables::layout::Layout;

    let transitions = [Transition::new(0, 5..=6, 0)];
    let spec = NfaSpec { states: 1, transitions: &transitions, initial: &[0], finals: &[0] };
    let [mut nfa_memory, mut table_memory, mut memory] = [[0; 32]; 3];
    let nfa = Nfa::new(&spec, &mut nfa_memory).unwrap();
    Tables::new(nfa, Layout::Full, 2, &mut table_memory).unwrap();
    let fives = table_memory.iter_mut().filter(|cell| u32::from_le(**cell) == 5);
    fives.for_each(|letter| *letter = 9_u32.to_le());

    let tables = Tables::view(nfa, &table_memory).unwrap();
    let mut steps = Steps::new(tables, &Selection::default(), 2..=2, &mut memory).unwrap();
    assert_eq!(steps.peek(), Ok(Some(&[9, 9][..])));
}
