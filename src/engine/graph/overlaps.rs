//! Finds the arrows of a state that read a given symbol, when their ranges overlap.
//!
//! Arrows are sorted by their least symbol, so binary search finds the last arrow that starts at or
//! below the symbol. But with `a-z`, `b` and `c`, the arrow that reads `x` is two places before
//! that. This module bounds how far back the search must look.

use core::ops::Range;

use crate::engine::nfa::{Adjacency, Arrow, Nfa};
use crate::engine::shortcuts::Shortcuts;

/// This many arrows are read faster than they are searched.
pub(super) const FEW: usize = 8;

#[derive(Clone, Copy)]
pub(super) struct Overlaps<'a> {
    /// The most later arrows that start before one arrow ends, in any state.
    span: usize,
    /// For each arrow, the distance back to the nearest arrow of its state that ends later; if
    /// there is none, to the last arrow of the previous state. The links only save time, and are
    /// left empty if `span` is small or memory is short.
    links: &'a [u32],
}

impl<'a> Overlaps<'a> {
    /// Takes the links from `memory` if they are of use, and need at most `spare` of its cells.
    pub(super) fn of(nfa: &Nfa<'_>, memory: &mut &'a mut [u32], spare: usize) -> Self {
        let (adjacency, len) = (nfa.adjacency(), nfa.transition_count());
        let span = nfa.states().map(|state| span(adjacency.arrows_from(state))).max().unwrap_or(0);
        let len =
            if Shortcuts::ARE_BUILT_FOR_CURSOR && span > FEW && len <= spare { len } else { 0 };
        let links = memory.split_off_mut(..len).unwrap_or_default();
        for state in nfa.states().take_while(|_| len > 0) {
            link(
                adjacency.arrows_from(state),
                links.get_mut(adjacency.range(state)).unwrap_or_default(),
            );
        }
        Self { span, links }
    }

    /// Goes back through the arrows numbered `ids`, which start a state's, and visits at least
    /// those that read `symbol` or a greater one. `visit` returns the value of `symbol` to continue
    /// with, which never decreases.
    #[inline]
    pub(super) fn visit_back(
        &self,
        adjacency: &Adjacency<'_>,
        mut ids: Range<usize>,
        mut symbol: u32,
        mut visit: impl FnMut(&Arrow) -> u32,
    ) {
        while let Some(id) = ids.next_back()
            && let Some(arrow) = adjacency.arrows.get(id)
        {
            if arrow.high.get() >= symbol {
                symbol = visit(arrow);
            } else if Shortcuts::ARE_BUILT_FOR_CURSOR
                && let Some(&back) = self.links.get(id)
            {
                ids.end = (id + 1).saturating_sub(back as usize);
            }
            if arrow.low.get() < symbol {
                ids.start = ids.start.max(id.saturating_sub(self.span));
            }
        }
    }
}

fn span(mut arrows: &[Arrow]) -> usize {
    let mut span = 0;
    while let Some(arrow) = arrows.split_off_first() {
        while arrows.get(span).is_some_and(|later| later.low.get() < arrow.high.get()) {
            span += 1;
        }
    }
    span
}

fn link(arrows: &[Arrow], links: &mut [u32]) {
    for (id, arrow) in arrows.iter().enumerate() {
        let mut back = 1;
        while let Some(earlier) = id.checked_sub(back)
            && let Some((other, &further)) = arrows.get(earlier).zip(links.get(earlier))
            && other.high.get() <= arrow.high.get()
        {
            back += further as usize;
        }
        if let Some(link) = links.get_mut(id) {
            *link = back as u32;
        }
    }
}
