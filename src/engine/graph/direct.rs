//! The graph of a deterministic automaton, which needs no memory: a node is a state.

use core::ops::Range;

use super::{Edge, Graph};
use crate::engine::nfa::{Adjacency, Arrow};
use crate::engine::{Order, Tables, bits};

pub(crate) struct Direct<'a> {
    tables: Tables<'a>,
    adjacency: Adjacency<'a>,
    order: Order,
}

impl<'a> Direct<'a> {
    pub(crate) fn new(tables: Tables<'a>, order: Order) -> Self {
        Self { tables, adjacency: tables.nfa().adjacency(), order }
    }

    #[inline]
    fn edge(&self, id: usize) -> Option<Edge> {
        let arrow = self.adjacency.arrows.get(id)?;
        let (low, high) = self.order.keys(arrow);
        Some(Edge { id: id as u32, low, high, target: arrow.target.get() })
    }

    #[inline]
    fn leads_on(&self, remaining: usize) -> impl Fn(&Arrow) -> bool + Copy {
        let live = self.tables.live(remaining);
        move |arrow| bits::contains(live, arrow.target.get())
    }

    /// The first live edge among the arrows numbered `ids`, and the greatest key of the last.
    #[inline]
    fn ends(&self, ids: Range<usize>, remaining: usize) -> Option<(Edge, u32)> {
        let arrows = self.adjacency.arrows.get(ids.clone())?;
        let leads_on = self.leads_on(remaining);
        let least = ids.start + arrows.iter().position(leads_on)?;
        let greatest = ids.start + arrows.iter().rposition(leads_on)?;
        let (first, last) = match self.order {
            Order::Ascending => (least, greatest),
            Order::Descending => (greatest, least),
        };
        Some((self.edge(first)?, self.edge(last)?.high))
    }
}

impl Graph for Direct<'_> {
    fn tables(&self) -> &Tables<'_> {
        &self.tables
    }

    fn root(&mut self, _length: usize) -> Option<u32> {
        self.tables.nfa().initial_states().next()
    }

    #[inline]
    fn first(&mut self, node: u32, remaining: usize) -> Option<(Edge, u32)> {
        let ids = self.adjacency.range(node);
        // The node is live, so an only arrow must be.
        if ids.len() == 1 {
            return self.edge(ids.start).map(|edge| (edge, edge.high));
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

    #[inline]
    fn next(&mut self, _node: u32, remaining: usize, edge: &Edge) -> Option<Edge> {
        let (arrows, id) = (self.adjacency.arrows, edge.id as usize);
        let leads_on = self.leads_on(remaining);
        self.edge(match self.order {
            Order::Ascending => id + 1 + arrows.get(id + 1..)?.iter().position(leads_on)?,
            Order::Descending => arrows.get(..id)?.iter().rposition(leads_on)?,
        })
    }
}
