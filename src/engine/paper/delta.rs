//! `Δ`: the transitions, as `NextWord` reads them.

use crate::engine::nfa::{Adjacency, Arrow, Nfa};
use crate::engine::order::Order;

pub(crate) struct Delta<'a> {
    pub(crate) adjacency: Adjacency<'a>,
    pub(crate) order: Order,
}

impl<'a> Delta<'a> {
    /// The paper's order is `Ascending`. `Descending` mirrors the alphabet: see [`Order::key`].
    #[inline]
    pub(crate) fn new(nfa: &Nfa<'a>, order: Order) -> Self {
        Self { adjacency: nfa.adjacency(), order }
    }

    /// `Δ(q)`.
    #[inline]
    pub(crate) fn arrows_from(&self, q: u32) -> &'a [Arrow] {
        self.adjacency.arrows_from(q)
    }

    /// The least and the greatest letter that `arrow` reads.
    #[inline]
    pub(crate) fn letters(&self, arrow: &Arrow) -> (u32, u32) {
        self.order.keys(arrow)
    }
}
