//! The graph of a deterministic automaton, which needs no memory: a node is a state.

use core::ops::Range;

use super::{Edge, Graph};
use crate::engine::memory::Le;
use crate::engine::nfa::{Adjacency, Arrow};
use crate::engine::order::Order;
use crate::engine::paper::layer::Layers;
use crate::engine::tables::Tables;

pub(crate) struct Direct<'a> {
    tables: Tables<'a>,
    adjacency: Adjacency<'a>,
    layers: Layers<&'a [Le]>,
    order: Order,
    /// From this length on every state is live, as in most languages that end in a star.
    all_live_from: usize,
}

impl<'a> Direct<'a> {
    pub(crate) fn new(tables: Tables<'a>, order: Order) -> Self {
        let (nfa, layers, steady) = (tables.nfa(), tables.layers(), tables.steady_length());
        let all_live =
            steady < usize::MAX && nfa.states().all(|state| layers.is_live(steady, state));
        Self {
            tables,
            adjacency: nfa.adjacency(),
            layers,
            order,
            all_live_from: if all_live { steady } else { usize::MAX },
        }
    }

    /// The first of the arrows numbered `ids`, going in `order`, that leads to a live state.
    #[inline(always)]
    fn find(
        &self,
        mut ids: Range<usize>,
        remaining: usize,
        order: Order,
    ) -> Option<(usize, &'a Arrow)> {
        loop {
            let id = match order {
                Order::Ascending => ids.next()?,
                Order::Descending => ids.next_back()?,
            };
            let arrow = self.adjacency.arrows.get(id)?;
            if remaining >= self.all_live_from || self.layers.is_live(remaining, arrow.target.get())
            {
                return Some((id, arrow));
            }
        }
    }

    #[inline(always)]
    fn edge(order: Order, (id, arrow): (usize, &Arrow)) -> Edge {
        let (low, high) = order.keys(arrow);
        Edge { id: id as u32, low, high, target: arrow.target.get() }
    }

    /// The first live edge among the arrows numbered `ids`, and the greatest key of the last.
    #[inline(always)]
    fn ends(&self, ids: Range<usize>, remaining: usize) -> Option<(Edge, u32)> {
        let least = self.find(ids.clone(), remaining, Order::Ascending)?;
        let greatest =
            self.find(least.0 + 1..ids.end, remaining, Order::Descending).unwrap_or(least);
        Some(match self.order {
            order @ Order::Ascending => (Self::edge(order, least), order.keys(greatest.1).1),
            order @ Order::Descending => (Self::edge(order, greatest), order.keys(least.1).1),
        })
    }
}

impl Graph for Direct<'_> {
    fn tables(&self) -> &Tables<'_> {
        &self.tables
    }

    fn root(&mut self, _length: usize) -> Option<u32> {
        self.tables.nfa().initial_states().next()
    }

    #[inline(always)]
    fn first(&mut self, node: u32, remaining: usize) -> Option<(Edge, u32)> {
        let ids = self.adjacency.range(node);
        // The node is live, so if it has only one arrow, that arrow leads to a live state.
        if ids.start + 1 == ids.end {
            let edge = Self::edge(self.order, (ids.start, self.adjacency.arrows.get(ids.start)?));
            return Some((edge, edge.high));
        }
        self.ends(ids, remaining)
    }

    fn seek(&mut self, node: u32, remaining: usize, floor: u32) -> Option<(Edge, u32)> {
        let (Range { start, end }, arrows) =
            (self.adjacency.range(node), self.adjacency.arrows_from(node));
        let is_behind = |arrow: &Arrow| self.order.keys(arrow).1 < floor;
        let ids = match self.order {
            Order::Ascending => start + arrows.partition_point(is_behind)..end,
            Order::Descending => start..start + arrows.partition_point(|arrow| !is_behind(arrow)),
        };
        let (edge, last) = self.ends(ids, remaining)?;
        Some((Edge { low: edge.low.max(floor), ..edge }, last))
    }

    /// The node has a live arrow beyond `edge`, so the search ends before it reaches the arrows of
    /// another state.
    #[inline(always)]
    fn next(&mut self, _node: u32, remaining: usize, edge: &Edge) -> Option<Edge> {
        let id = edge.id as usize;
        Some(match self.order {
            order @ Order::Ascending => {
                Self::edge(order, self.find(id + 1..self.adjacency.arrows.len(), remaining, order)?)
            }
            order @ Order::Descending => Self::edge(order, self.find(0..id, remaining, order)?),
        })
    }
}
