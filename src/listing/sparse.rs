//! Lists long words from sets of live states, where tables of all the states would be too large.
//!
//! In a chain such as `b{120000}`, one state is live at each remaining length.

use alloc::vec::Vec;
use core::ops::{Bound, RangeInclusive};

use super::lister::Peek;
use super::selection::Selection;
use crate::automaton::ancestry::Ancestry;
use crate::automaton::layer::Layer;
use crate::automaton::lists::Lists;
use crate::engine::error::Error;
use crate::engine::nfa::{Arrow, Nfa};
use crate::engine::order::Order;
use crate::input::budget::Budget;
use crate::language::Language;

/// The least memory for one position of a word: its symbol, and one state in each of `live` and `reached`.
const BYTES_PER_POSITION: usize = 20;

pub(super) struct Sparse<'a> {
    nfa: Nfa<'a>,
    initial: &'a [u32],
    /// The next stage reuses this.
    ancestry: Ancestry,
    selection: Selection,
    /// For each remaining length, the sorted states that are live there and may lie on a word.
    live: Lists<u32>,
    /// How many lengths this stage has, which of them it has yet to begin, and whether any had a word.
    span: usize,
    lengths: RangeInclusive<usize>,
    has_had_word: bool,
    /// The length of the present word, as much of the word as is chosen, and the live states after
    /// each prefix of that.
    length: usize,
    word: Vec<u32>,
    reached: Lists<u32>,
    is_pending: bool,
    budget: Budget,
    states: Vec<u32>,
}

impl<'a> Sparse<'a> {
    pub(super) fn new(
        language: &'a Language,
        selection: &Selection,
        lengths: RangeInclusive<usize>,
        max_memory: usize,
        previous: Option<Self>,
    ) -> Result<Self, Error> {
        let nfa = language.nfa();
        let (mut budget, longest) = (Budget::new(max_memory, usize::MAX), *lengths.end());
        budget.check_room(longest.saturating_mul(BYTES_PER_POSITION))?;
        let known = previous.map(|previous| previous.ancestry);
        budget.allocate(Ancestry::bytes_for(nfa))?;
        let ancestry = known
            .map_or_else(|| Ancestry::new(nfa, &mut Budget::new(max_memory, usize::MAX)), Ok)?;
        let (mut live, mut layer) =
            (Lists::default(), Layer::new(&nfa, nfa.final_states(), &mut budget)?);
        for remaining in 0..=longest {
            layer.states.retain(|&state| ancestry.may_pass(state, remaining, &lengths));
            layer.states.sort_unstable();
            live.push_within(&layer.states, &mut budget)?;
            layer.advance(&ancestry.sources, &mut budget)?;
        }
        let mut states = Vec::new();
        budget.grow(&mut states, nfa.transition_count().max(nfa.state_count() as usize))?;
        // A word reaches some of the live states at each position, and is handed out as a copy.
        budget.check_room(2 * live.bytes() + 3 * longest * size_of::<u32>())?;
        Ok(Self {
            nfa,
            initial: &language.stored().initial,
            ancestry,
            selection: selection.clone(),
            live,
            span: lengths.clone().count(),
            lengths,
            has_had_word: false,
            length: 0,
            word: Vec::new(),
            reached: Lists::default(),
            is_pending: false,
            budget,
            states,
        })
    }

    /// How many lengths the next stage should have: one, or more if words are far apart.
    pub(super) fn next_span(&self) -> usize {
        if self.has_had_word { 1 } else { self.span.saturating_mul(2) }
    }

    /// Finds the first word of `length` that does not come before the start of the selection.
    fn begin(&mut self, length: usize) -> Result<bool, Error> {
        self.length = length;
        self.word.clear();
        self.reached.truncate(0);
        self.states.clear();
        let live = &self.live[length as u32];
        self.states.extend(self.initial.iter().filter(|state| live.binary_search(state).is_ok()));
        if self.states.is_empty() {
            return Ok(false);
        }
        self.reached.push_within(&self.states, &mut self.budget)?;
        for position in 0..length {
            let Some(key) = self.start_key(position) else { break };
            if self.least_key(key) != Some(key) {
                return self.complete(Some(key));
            }
            self.push(key)?;
        }
        self.complete(Some(0))
    }

    /// The key at `position` in the word that the selection starts at, if that has the present length.
    fn start_key(&self, position: usize) -> Option<u32> {
        let [Bound::Included(start) | Bound::Excluded(start), _] = self.selection.start_and_end()
        else {
            return None;
        };
        (start.len() == self.length).then(|| self.selection.order.key(start[position]))
    }

    /// Extends the word with a key of at least `floor`, and backtracks if there is none. Returns whether a
    /// whole word was found.
    fn complete(&mut self, mut floor: Option<u32>) -> Result<bool, Error> {
        while floor.is_none() || self.word.len() < self.length {
            if let Some(key) = floor.and_then(|floor| self.least_key(floor)) {
                self.push(key)?;
                floor = Some(0);
            } else {
                let Some(symbol) = self.word.pop() else { return Ok(false) };
                self.reached.truncate(self.word.len() + 1);
                floor = self.selection.order.key(symbol).checked_add(1);
            }
        }
        Ok(true)
    }

    /// The arrows that lead on from the word so far.
    fn arrows(&self) -> impl Iterator<Item = &Arrow> {
        let (position, adjacency) = (self.word.len(), self.nfa.adjacency());
        let live = &self.live[(self.length - position - 1) as u32];
        let leaving = self.reached[position as u32]
            .iter()
            .flat_map(move |&state| adjacency.arrows_from(state));
        leaving.filter(|arrow| live.binary_search(&arrow.target.get()).is_ok())
    }

    fn least_key(&self, floor: u32) -> Option<u32> {
        let keys = self.arrows().map(|arrow| self.selection.order.keys(arrow));
        keys.filter(|&(_, high)| high >= floor).map(|(low, _)| low.max(floor)).min()
    }

    fn push(&mut self, key: u32) -> Result<(), Error> {
        let (symbol, mut states) =
            (self.selection.order.symbol(key), core::mem::take(&mut self.states));
        let taken =
            self.arrows().filter(|arrow| (arrow.low.get()..=arrow.high.get()).contains(&symbol));
        states.clear();
        states.extend(taken.map(|arrow| arrow.target.get()));
        states.sort_unstable();
        states.dedup();
        self.reached.push_within(&states, &mut self.budget)?;
        self.states = states;
        Ok(self.budget.push(&mut self.word, symbol)?)
    }
}

impl Peek for Sparse<'_> {
    fn peek(&mut self) -> Result<Option<&[u32]>, Error> {
        while !self.is_pending {
            let mut is_found = self.complete(None)?;
            while !is_found {
                let length = match self.selection.order {
                    Order::Ascending => self.lengths.next(),
                    Order::Descending => self.lengths.next_back(),
                };
                let Some(length) = length else { return Ok(None) };
                is_found = self.begin(length)?;
            }
            self.is_pending = self.selection.admits(&self.word);
            // Only an excluded start comes before the selected words. Any other word that is not selected is
            // past their end.
            if !self.is_pending && self.selection.start_and_end()[0] != Bound::Excluded(&self.word)
            {
                self.word.clear();
            }
        }
        self.has_had_word = true;
        Ok(Some(&self.word))
    }

    fn pass(&mut self) -> &[u32] {
        self.is_pending = false;
        &self.word
    }
}

#[test]
fn it_lists_what_the_cursor_does() {
    use super::lister::Lister;
    use crate::language::random::random_language;
    use Bound::{Excluded, Included, Unbounded};

    let (mut rng, mut listed) = (fastrand::Rng::with_seed(1), 0);
    for _ in 0..2000 {
        let language = random_language(&[0, 1, 2], &mut rng);
        let [lower, upper] = [0..4, 2..6].map(|lengths| {
            let word: Vec<u32> = (0..rng.usize(lengths)).map(|_| rng.u32(..4)).collect();
            rng.choice([Unbounded, Included(word.clone()), Excluded(word)]).unwrap()
        });
        let order = rng.choice([Order::Ascending, Order::Descending]).unwrap();
        let selection = Selection::default().max_length(5).lower(lower).upper(upper).order(order);
        let Some(lengths) = selection.lengths(&language) else { continue };
        let mut sparse =
            Sparse::new(&language, &selection, lengths.finite().unwrap(), 1 << 20, None).unwrap();
        let mut words = language.select(&selection);
        while let Some(word) = words.next_symbols().unwrap() {
            assert_eq!(sparse.next_word(), Ok(Some(&word[..])));
            listed += 1;
        }
        assert_eq!(sparse.next_word(), Ok(None));
    }
    assert!(listed > 10_000, "{listed}");
}
