//! An automaton without epsilon transitions, in the form that constructions work on.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use super::digraph::{Digraph, UNBOUNDED};
use super::lists::Lists;
use crate::engine::nfa::{self, Nfa, NfaSpec, Transition};

/// A transition without its source, since it is stored in the list of its source state.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Arrow {
    pub(crate) low: u32,
    pub(crate) high: u32,
    pub(crate) target: u32,
}

impl Arrow {
    /// How many symbols it reads.
    #[inline]
    pub(crate) fn width(&self) -> u64 {
        u64::from(self.high - self.low) + 1
    }

    /// Symbol number `place` of those that `arrows` read.
    #[inline]
    pub(crate) fn nth_symbol(arrows: impl IntoIterator<Item = Self>, mut place: u64) -> u32 {
        for arrow in arrows {
            match place.checked_sub(arrow.width()) {
                Some(rest) => place = rest,
                None => return arrow.low + place as u32,
            }
        }
        unreachable!("the arrows read more symbols than that")
    }

    /// How many symbols `arrows` read in all.
    #[inline]
    pub(crate) fn total_width(arrows: &[Self]) -> u64 {
        arrows.iter().map(Self::width).sum()
    }
}

impl From<nfa::Arrow> for Arrow {
    #[inline]
    fn from(arrow: nfa::Arrow) -> Self {
        Self { low: arrow.low.get(), high: arrow.high.get(), target: arrow.target.get() }
    }
}

/// Joins the ranges that share a target and touch, then sorts by least symbol.
pub(crate) fn normalise(arrows: &mut Vec<Arrow>) {
    if arrows.is_sorted_by(|a, b| a.high < b.low && (a.target != b.target || a.high + 1 < b.low)) {
        return;
    }
    arrows.sort_unstable_by_key(|arrow| (arrow.target, arrow.low));
    arrows.dedup_by(|next, kept| {
        let touches = next.target == kept.target && next.low <= kept.high.saturating_add(1);
        if touches {
            kept.high = kept.high.max(next.high);
        }
        touches
    });
    arrows.sort_unstable();
}

/// An automaton whose arrows are sorted by least symbol within each state.
#[derive(Default)]
pub(crate) struct Graph {
    pub(super) arrows: Lists<Arrow>,
    pub(crate) initial: Vec<u32>,
    pub(super) is_final: Vec<bool>,
}

impl Graph {
    /// Adds the next state, and leaves `arrows` empty for the one after it.
    pub(crate) fn push_state(&mut self, is_final: bool, arrows: &mut Vec<Arrow>) {
        normalise(arrows);
        self.arrows.push(arrows);
        self.is_final.push(is_final);
        arrows.clear();
    }

    pub(crate) fn bytes(&self) -> usize {
        self.arrows.bytes() + self.is_final.capacity()
    }

    pub(crate) fn arrow_count(&self) -> usize {
        self.arrows.items().len()
    }

    pub(crate) fn len(&self) -> usize {
        self.is_final.len()
    }

    pub(crate) fn arrows_from(&self, state: u32) -> &[Arrow] {
        &self.arrows[state]
    }

    pub(crate) fn is_final(&self, state: u32) -> bool {
        self.is_final[state as usize]
    }

    pub(crate) fn states(&self) -> Range<u32> {
        0..self.len() as u32
    }

    pub(super) fn finals(&self) -> impl Iterator<Item = u32> {
        self.states().filter(|&state| self.is_final[state as usize])
    }

    /// The reachable states. Except on a cycle, each comes after all of its targets.
    pub(crate) fn postorder(&self) -> Vec<u32> {
        let roots = self.initial.iter().copied();
        self.arrows.postorder(roots, &mut vec![false; self.len()], |arrow| arrow.target)
    }

    pub(crate) fn from_nfa(nfa: Nfa<'_>) -> Self {
        Self::side_by_side([nfa])
    }

    /// The union of `parts`, in which no two share a state.
    pub(crate) fn side_by_side<'a>(parts: impl IntoIterator<Item = Nfa<'a>>) -> Self {
        let (mut graph, mut arrows) = (Self::default(), Vec::new());
        for nfa in parts {
            let (first, adjacency) = (graph.len() as u32, nfa.adjacency());
            graph.initial.extend(nfa.initial_states().map(|state| first + state));
            for state in nfa.states() {
                let own = adjacency.arrows_from(state).iter().copied().map(Arrow::from);
                arrows.extend(own.map(|arrow| Arrow { target: first + arrow.target, ..arrow }));
                graph.push_state(nfa.is_final(state), &mut arrows);
            }
        }
        graph
    }

    /// The cells of the same automaton as an [`Nfa`].
    pub(crate) fn into_cells(self) -> Vec<u32> {
        let (states, finals) = (self.len() as u32, self.finals().collect::<Vec<_>>());
        let mut transitions = Vec::with_capacity(self.arrows.items().len());
        transitions.extend(
            self.arrows.pairs().map(|(from, a)| Transition::new(from, a.low..=a.high, a.target)),
        );
        drop(self.arrows);
        let spec =
            NfaSpec { states, transitions: &transitions, initial: &self.initial, finals: &finals };
        let len = Nfa::memory_len(states, transitions.len()).expect("the graph was as large");
        let mut cells = vec![0; len];
        Nfa::new(&spec, &mut cells).expect("a graph is a valid automaton");
        cells
    }

    /// Cuts every arrow down to `symbols`, which are sorted and do not overlap.
    pub(crate) fn restricted_to(self, symbols: &[Range<u64>]) -> Self {
        let span = |arrow: &Arrow| u64::from(arrow.low)..u64::from(arrow.high) + 1;
        let from = |start: u64| &symbols[symbols.partition_point(|range| range.end <= start)..];
        let fits = |span: Range<u64>| {
            from(span.start)
                .first()
                .is_some_and(|range| range.start <= span.start && span.end <= range.end)
        };
        if self.arrows.items().iter().map(span).all(fits) {
            return self;
        }
        let mut graph = Self::default();
        let mut arrows = Vec::new();
        for state in self.states() {
            for arrow in &self.arrows[state] {
                let span = span(arrow);
                for range in from(span.start).iter().take_while(|range| range.start < span.end) {
                    let (low, end) = (range.start.max(span.start), range.end.min(span.end));
                    arrows.push(Arrow { low: low as u32, high: (end - 1) as u32, ..*arrow });
                }
            }
            graph.push_state(self.is_final[state as usize], &mut arrows);
        }
        Self { initial: self.initial, ..graph }
    }

    pub(crate) fn shortest_length(&self) -> Option<usize> {
        let mut reached = self.breadth_first(self.initial.iter().copied());
        reached.find(|&(state, _)| self.is_final(state)).map(|(_, depth)| depth as usize)
    }

    /// The longest path of a trimmed graph, or `None` if it has a cycle or no state.
    pub(crate) fn longest_length(&self) -> Option<usize> {
        let deepest = self.greatest_depths().into_iter().max();
        deepest.filter(|&depth| depth != UNBOUNDED).map(|depth| depth as usize)
    }
}

impl Digraph for Graph {
    fn node_count(&self) -> usize {
        self.len()
    }

    #[inline]
    fn targets(&self, state: u32) -> impl Iterator<Item = u32> + Clone {
        self.arrows[state].iter().map(|arrow| arrow.target)
    }
}
