//! A union whose automaton is built only when a question needs it.
//!
//! A loop such as `all = all | word` adds a small automaton to a large one, again and again. Copying the
//! automaton of `all` each time would take time quadratic in the number of words. So such a union only adds
//! the small automaton to a linked list of parts, and the first question joins the whole list in one pass.
//!
//! Once a question has built the automaton, the next union starts from that automaton, and not from the parts.
//! So a loop that counts, lists or completes `all` on each turn still copies it each time.

use alloc::sync::Arc;
use alloc::vec::Vec;
use core::iter;
use core::sync::atomic::{AtomicUsize, Ordering};
use std::sync::OnceLock;

use super::stored::Stored;
use super::word::Word;
use crate::automaton::graph::Graph;
use crate::automaton::subsets::determinise;
use crate::engine::nfa::Nfa;
use crate::input::budget::Budget;
use crate::input::costs::bytes_to_build;

/// A union is deferred if one side is at least this many times as large as the other.
const SIZE_RATIO: usize = 8;

/// A union of at least this many parts is determinised, if that is cheap. Otherwise each part keeps its own
/// initial state, and the first symbol of every text has to visit them all.
const MANY_PARTS: usize = 16;
/// Determinising may take this many times the memory of the joined parts, and this many steps for each of
/// those bytes.
const DETERMINISING_FACTOR: usize = 4;

/// Testing this many texts against each part takes about as long as joining the parts.
const TEXTS_BEFORE_JOINING: usize = 32;

/// The automaton of a language.
#[derive(Clone)]
pub(super) enum Automaton {
    Built(Stored),
    Union(Arc<Union>),
}

pub(super) struct Union {
    last: Arc<LinkedAutomaton>,
    /// The states and the transitions of all the parts.
    size: (usize, usize),
    built: OnceLock<Stored>,
    texts_read: AtomicUsize,
}

struct LinkedAutomaton {
    stored: Stored,
    before: Option<Arc<Self>>,
}

impl Automaton {
    #[inline]
    pub(super) fn stored(&self) -> &Stored {
        match self {
            Self::Built(stored) => stored,
            Self::Union(union) => union.built.get_or_init(|| union.build()),
        }
    }

    /// A loop may ask whether `all` has each word before it adds that word. So the first few texts are tested
    /// against each part, without joining the parts.
    #[inline]
    pub(super) fn accepts(&self, word: Word<'_>) -> bool {
        if let Some(union) = self.waiting()
            && union.texts_read.fetch_add(1, Ordering::Relaxed) < TEXTS_BEFORE_JOINING
        {
            return union.parts().any(|part| part.accepts_by_arrows(word));
        }
        self.stored().accepts(word)
    }

    /// `None` if the two are of like size, or if their sizes add up to more than `budget` allows. The
    /// caller then builds the union at once, which may show that it is smaller.
    pub(super) fn deferred_union(&self, other: &Self, budget: &Budget) -> Option<Self> {
        let bytes = |automaton: &Self| bytes_to_build(automaton.size().0, automaton.size().1);
        let (small, large) = if bytes(self) < bytes(other) { (self, other) } else { (other, self) };
        if bytes(small) > bytes(large) / SIZE_RATIO {
            return None;
        }
        let size = (small.size().0 + large.size().0, small.size().1 + large.size().1);
        budget.clone().admit(size.0, size.1).ok()?;
        let before = match large.waiting() {
            Some(union) => union.last.clone(),
            None => Arc::new(LinkedAutomaton { stored: large.stored().clone(), before: None }),
        };
        let last =
            Arc::new(LinkedAutomaton { stored: small.stored().clone(), before: Some(before) });
        Some(Self::Union(Arc::new(Union {
            last,
            size,
            built: OnceLock::new(),
            texts_read: AtomicUsize::new(0),
        })))
    }

    /// The deferred union, if this automaton is one and has not been built yet.
    #[inline]
    fn waiting(&self) -> Option<&Union> {
        match self {
            Self::Union(union) if union.built.get().is_none() => Some(union),
            _ => None,
        }
    }

    fn size(&self) -> (usize, usize) {
        self.waiting().map_or_else(|| counts_of(self.stored().nfa()), |union| union.size)
    }
}

impl Union {
    /// The parts, from the newest to the oldest.
    fn parts(&self) -> impl Iterator<Item = &Stored> {
        iter::successors(Some(&*self.last), |part| part.before.as_deref()).map(|part| &part.stored)
    }

    fn build(&self) -> Stored {
        let parts: Vec<Nfa<'_>> = self.parts().map(Stored::nfa).collect();
        let joined = Stored::new(Graph::side_by_side(parts.iter().rev().copied()).reduced());
        if parts.len() < MANY_PARTS { joined } else { determinised(joined.nfa()).unwrap_or(joined) }
    }
}

/// `None` unless the DFA is no larger than `nfa`, so that no later product pays for it.
fn determinised(nfa: Nfa<'_>) -> Option<Stored> {
    let (states, transitions) = counts_of(nfa);
    let bytes = bytes_to_build(states, transitions).saturating_mul(DETERMINISING_FACTOR);
    let budget = &mut Budget::new(bytes, bytes.saturating_mul(DETERMINISING_FACTOR));
    let subsets =
        determinise(nfa, usize::MAX, 0, budget).ok().filter(|subsets| subsets.is_whole())?;
    let dfa = subsets.graph.into_graph().ok()?.reduced();
    (dfa.len() <= states && dfa.arrow_count() <= transitions).then(|| Stored::new(dfa))
}

fn counts_of(nfa: Nfa<'_>) -> (usize, usize) {
    (nfa.state_count() as usize, nfa.transition_count())
}

/// A list may have a million parts, so dropping must not recurse.
impl Drop for LinkedAutomaton {
    fn drop(&mut self) {
        let mut before = self.before.take();
        while let Some(mut unshared) = before.and_then(Arc::into_inner) {
            before = unshared.before.take();
        }
    }
}

#[test]
fn a_loop_of_unions_waits_and_has_the_words_of_unions_that_do_not() {
    use super::Language;
    use super::labels::Labels;
    use crate::automaton::product;
    use crate::input::limits::Limits;

    let (mut rng, limits) = (fastrand::Rng::with_seed(1), Limits::default());
    for pieces in
        [&["a", "b", "c"][..], &["a", "b", "c", "[ab]", "c?", "a*", "[ab]*a[ab]{9}", r"[^\s\S]"]]
    {
        let mut all = Language::from_pattern("c{100}").unwrap();
        let mut plain = all.clone();
        for _ in 0..100 {
            let pattern: alloc::string::String =
                (0..rng.usize(..6)).map(|_| *rng.choice(pieces).unwrap()).collect();
            let more = Language::from_pattern(&pattern).unwrap();
            all = if rng.bool() { all.union(&more, &limits) } else { more.union(&all, &limits) }
                .unwrap();
            let graph = product::union(plain.nfa(), more.nfa(), &mut Budget::of(&limits)).unwrap();
            plain = Language::from_graph(graph, Labels::Chars);
            assert_eq!(all.contains("abc"), plain.contains("abc"));
            assert_eq!(
                (all.shortest_length, all.longest_length),
                (plain.shortest_length, plain.longest_length)
            );
        }
        assert!(all.automaton.waiting().is_some());
        assert!(all.words().take(2000).eq(plain.words().take(2000)));
        assert_eq!(all.nfa().is_deterministic(), pieces.len() == 3);
    }
}

#[test]
fn a_union_is_no_larger_for_having_waited_and_one_that_is_built_drops_its_parts() {
    use super::Language;

    let add = |all: Language, word: &str| {
        all.union(&Language::from_pattern(word).unwrap(), &Default::default()).unwrap()
    };
    let start = Language::from_pattern("[01]*0[01]{10}").unwrap();
    let all = (0..400).fold(start, |all, n| add(all, &alloc::format!("{n}x{{20}}")));
    assert!(all.nfa().state_count() < 1000);
    assert_eq!(add(all, "y").automaton.waiting().unwrap().parts().count(), 2);
}
