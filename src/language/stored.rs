//! The automaton of a language, with what is worked out about it once and then kept.

use alloc::vec::Vec;
#[cfg(feature = "std")]
use std::sync::OnceLock;

#[cfg(feature = "std")]
use super::table::LazyTable;
use super::word::Word;
use crate::automaton::active::{Active, only_target};
use crate::automaton::digraph::Distances;
use crate::automaton::graph::Graph;
use crate::engine::nfa::Nfa;

/// Without `std`, threads cannot share what a call works out, so each call works out its own.
#[cfg(not(feature = "std"))]
pub(crate) type Shared<T> = alloc::boxed::Box<T>;
#[cfg(feature = "std")]
pub(crate) type Shared<T> = alloc::sync::Arc<T>;

#[derive(Clone)]
pub(crate) struct Stored {
    cells: Vec<u32>,
    /// The initial states. Finding them in `cells` would take a pass over all the states.
    pub(crate) initial: Vec<u32>,
    pub(crate) is_deterministic: bool,
    /// The least and the greatest symbol that a transition reads.
    pub(crate) least_symbol: u32,
    pub(crate) greatest_symbol: u32,
    #[cfg(feature = "std")]
    distances: OnceLock<Shared<Distances>>,
    #[cfg(feature = "std")]
    table: LazyTable,
}

impl Stored {
    /// `graph` has no useless state.
    pub(super) fn new(graph: Graph) -> Self {
        let cells = graph.into_cells();
        let nfa = Nfa::view(&cells).expect("the cells hold an automaton");
        Self {
            initial: nfa.initial_states().collect(),
            is_deterministic: nfa.is_deterministic(),
            least_symbol: nfa
                .arrows()
                .iter()
                .map(|arrow| arrow.low.get())
                .min()
                .unwrap_or(u32::MAX),
            greatest_symbol: nfa.greatest_symbol(),
            cells,
            #[cfg(feature = "std")]
            distances: OnceLock::new(),
            #[cfg(feature = "std")]
            table: LazyTable::default(),
        }
    }

    #[inline]
    pub(crate) fn nfa(&self) -> Nfa<'_> {
        Nfa::view(&self.cells).expect("the cells hold an automaton")
    }

    pub(crate) fn distances(&self) -> Shared<Distances> {
        let work_out = || Shared::new(Distances::of(self.nfa()));
        #[cfg(feature = "std")]
        return self.distances.get_or_init(work_out).clone();
        #[cfg(not(feature = "std"))]
        work_out()
    }

    /// Whether [`Self::distances`] has nothing to work out.
    pub(crate) fn has_distances(&self) -> bool {
        #[cfg(feature = "std")]
        return self.distances.get().is_some();
        #[cfg(not(feature = "std"))]
        false
    }

    pub(crate) fn active(&self, states: Vec<u32>) -> Active<'_> {
        Active::new(self.nfa(), self.is_deterministic, states)
    }

    #[inline]
    pub(crate) fn accepts(&self, word: Word<'_>) -> bool {
        #[cfg(feature = "std")]
        if let Some(table) = self.table.get(|| self.nfa(), word) {
            return table.accepts(word);
        }
        self.accepts_by_arrows(word)
    }

    #[inline(never)]
    pub(super) fn accepts_by_arrows(&self, word: Word<'_>) -> bool {
        if let (true, &[start]) = (self.is_deterministic, &self.initial[..]) {
            let (nfa, adjacency) = (self.nfa(), self.nfa().adjacency());
            let end = word
                .symbols()
                .try_fold(start, |state, symbol| only_target(&adjacency, state, symbol));
            return end.is_some_and(|state| nfa.is_final(state));
        }
        let mut active = self.active(self.initial.clone());
        word.symbols().all(|symbol| {
            active.try_symbol(symbol, |_| true);
            active.advance()
        }) && active.is_final()
    }
}

#[cfg(feature = "std")]
#[test]
fn arrows_and_tables_accept_what_the_core_does() {
    use super::random::random_language;
    use super::table::Table;

    let (mut rng, mut accepted) = (fastrand::Rng::with_seed(1), 0);
    for _ in 0..1500 {
        let symbols = [0, 1, 2, 127, 128, 255, 256, 0x1_0000];
        let language = random_language(&symbols, &mut rng);
        let (stored, nfa) = (language.stored(), language.nfa());
        let table = Table::new(nfa).unwrap();
        let (repeated, count) = (rng.choice(symbols).unwrap(), rng.usize(1..=symbols.len()));
        for _ in 0..30 {
            // A long run of one symbol lets the table skip.
            let mut word = alloc::vec![repeated; rng.choice([0, 0, 100]).unwrap()];
            (0..rng.usize(..4))
                .for_each(|_| word.insert(rng.usize(..=word.len()), symbols[rng.usize(..count)]));
            let expected = nfa.accepts(&word, &mut [0; 3]).unwrap();
            let text: alloc::string::String =
                word.iter().filter_map(|&c| char::from_u32(c)).collect();
            let bytes: Option<Vec<u8>> =
                word.iter().map(|&symbol| symbol.try_into().ok()).collect();
            let forms = [Word::Symbols(&word), Word::Characters(&text)];
            for form in forms.into_iter().chain(bytes.as_deref().map(Word::Bytes)) {
                assert_eq!([stored.accepts_by_arrows(form), table.accepts(form)], [expected; 2]);
            }
            accepted += usize::from(expected);
        }
    }
    assert!(accepted > 5000, "{accepted}");
}

#[cfg(feature = "regex")]
#[test]
fn many_active_states_accept_what_the_core_does() {
    let language = super::Language::from_pattern("([ab]*a[ab]{0,90}b)*a[ab]{70}").unwrap();
    let (mut rng, nfa) = (fastrand::Rng::with_seed(1), language.nfa());
    let verdicts = (0..100).map(|_| {
        let word = Vec::from_iter((0..rng.usize(60..200)).map(|_| rng.u32(97..99)));
        let verdict = language.stored().accepts_by_arrows(Word::Symbols(&word));
        assert_eq!(nfa.accepts(&word, &mut [0; 99]), Ok(verdict));
        usize::from(verdict)
    });
    assert!((20..80).contains(&verdicts.sum::<usize>()));
}
