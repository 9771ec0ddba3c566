//! Shortest paths that can end in a word of an allowed length.

use alloc::collections::BinaryHeap;
use alloc::vec::Vec;
use core::cmp::Reverse;
use core::iter;

use super::automaton::Automaton;
use super::class::Class;
use super::costs::{BYTES_PER_PLACE, STEPS_PER_EDGE, STEPS_PER_PLACE};
use super::layers::Layers;
use crate::automaton::Map;
use crate::automaton::digraph::UNBOUNDED;
use crate::engine::error::Error;
use crate::input::budget::Budget;

/// A *place*: a state, and the length of the path that has led to it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct PathEnd {
    pub(super) state: u32,
    pub(super) length: usize,
}

pub(super) struct Paths<'a> {
    automaton: &'a Automaton<'a>,
    /// For each length below the minimum: the states at that length, each with the fewest further
    /// symbols that complete a word of at least the minimum length.
    early: Vec<Vec<(u32, u32)>>,
}

impl<'a> Paths<'a> {
    pub(super) fn new(
        automaton: &'a Automaton<'a>,
        layers: &mut Layers<'_>,
        min_length: usize,
        budget: &mut Budget,
    ) -> Result<Self, Error> {
        let mut this = Self { automaton, early: Vec::new() };
        layers.reach(min_length, budget)?;
        budget.pad(&mut this.early, min_length, Vec::new())?;
        for length in (0..min_length).rev() {
            let mut layer = Vec::new();
            budget.grow(&mut layer, layers.at(length).len())?;
            for &state in layers.at(length) {
                let edges = automaton.edges_from(state);
                budget.spend(2 * STEPS_PER_EDGE * (1 + edges.len()))?;
                let nearest = edges.map(|edge| this.rest(this.after(length, edge))).min();
                layer.push((state, nearest.map_or(UNBOUNDED, |rest| rest.saturating_add(1))));
            }
            this.early[length] = layer;
        }
        Ok(this)
    }

    pub(super) fn starts(&self) -> impl Iterator<Item = PathEnd> {
        self.automaton.initial.iter().map(|&state| PathEnd { state, length: 0 })
    }

    /// The place that a path of `length` edges reaches when `edge` is appended to it.
    pub(super) fn after(&self, length: usize, edge: usize) -> PathEnd {
        PathEnd { state: self.automaton.edges[edge].target, length: length + 1 }
    }

    /// The length of a shortest word that passes `place`, or `usize::MAX`.
    pub(super) fn shortest_through(&self, place: PathEnd) -> usize {
        match self.rest(place) {
            UNBOUNDED => usize::MAX,
            rest => place.length + rest as usize,
        }
    }

    pub(super) fn is_end(&self, place: PathEnd) -> bool {
        self.rest(place) == 0
    }

    /// The edges of a shortest path from `place` to the end of a word. Some word must pass through
    /// `place`.
    pub(super) fn finish(&self, mut place: PathEnd) -> impl Iterator<Item = usize> {
        let length = self.shortest_through(place);
        iter::from_fn(move || {
            let is_on_the_way =
                |&edge: &usize| self.shortest_through(self.after(place.length, edge)) == length;
            let edge = self.automaton.edges_from(place.state).find(is_on_the_way)?;
            place = self.after(place.length, edge);
            Some(edge)
        })
    }

    fn rest(&self, PathEnd { state, length }: PathEnd) -> u32 {
        self.early.get(length).map_or(self.automaton.distances[state as usize], |layer| {
            layer[layer.partition_point(|&(other, _)| other < state)].1
        })
    }
}

/// Dijkstra's search, among the places that a word of at most `max_length` passes.
pub(super) struct PathSearch<'a> {
    paths: &'a Paths<'a>,
    max_length: usize,
    /// The cost of an edge that reads a class, or `None` if such an edge must not be taken.
    cost: fn(&Class) -> Option<u64>,
    /// The paths that are still to be extended, each as its cost and its index in `ways`. Among
    /// paths of equal cost, the path that was found first is extended first.
    queue: BinaryHeap<Reverse<(u64, usize)>>,
    ways: Vec<Way>,
    /// The least cost of a way to each place that has been met.
    met: Map<PathEnd, u64>,
}

#[derive(Clone, Copy)]
struct Way {
    place: PathEnd,
    /// The index of the way that this one extends, and the edge that it adds.
    source: Option<(usize, usize)>,
}

impl<'a> PathSearch<'a> {
    pub(super) fn new(
        paths: &'a Paths<'a>,
        starts: impl IntoIterator<Item = PathEnd>,
        max_length: usize,
        cost: fn(&Class) -> Option<u64>,
    ) -> Self {
        let (queue, ways, met) = Default::default();
        let mut this = Self { paths, max_length, cost, queue, ways, met };
        starts.into_iter().for_each(|place| this.meet(Way { place, source: None }, 0));
        this
    }

    /// Finds the next place for which `is_goal` holds, and returns the edges to it and the place. The place
    /// stays in the queue, so the next call tests it again.
    pub(super) fn find(
        &mut self,
        mut is_goal: impl FnMut(PathEnd) -> bool,
        budget: &mut Budget,
    ) -> Result<Option<(Vec<usize>, PathEnd)>, Error> {
        while let Some(&Reverse((cost, way))) = self.queue.peek() {
            let place = self.ways[way].place;
            let edges = self.paths.automaton.edges_from(place.state);
            budget.spend(STEPS_PER_PLACE + STEPS_PER_EDGE * edges.len())?;
            budget.check_room((self.ways.len() + edges.len()) * BYTES_PER_PLACE)?;
            let is_cheapest = self.met[&self.key(place)] == cost;
            if is_cheapest && is_goal(place) {
                return Ok(Some((self.path(way), place)));
            }
            self.queue.pop();
            for edge in edges.filter(|_| is_cheapest) {
                let Some(more) = (self.cost)(self.paths.automaton.class(edge)) else { continue };
                budget.spend(STEPS_PER_PLACE)?;
                let place = self.paths.after(place.length, edge);
                self.meet(Way { place, source: Some((way, edge)) }, cost + more);
            }
        }
        Ok(None)
    }

    fn meet(&mut self, way: Way, cost: u64) {
        if self.paths.shortest_through(way.place) > self.max_length {
            return;
        }
        let least = self.met.entry(self.key(way.place)).or_insert(u64::MAX);
        if cost < *least {
            *least = cost;
            self.queue.push(Reverse((cost, self.ways.len())));
            self.ways.push(way);
        }
    }

    /// The key of `place` in `met`. From the minimum length on, all lengths of a state share one key. Length
    /// 0 always has its own key, so that a search can go on past the empty word.
    fn key(&self, place: PathEnd) -> PathEnd {
        PathEnd { length: place.length.min(self.paths.early.len().max(1)), ..place }
    }

    fn path(&self, way: usize) -> Vec<usize> {
        let source = |way: usize| self.ways[way].source;
        let mut edges: Vec<_> =
            iter::successors(source(way), |&(way, _)| source(way)).map(|(_, edge)| edge).collect();
        edges.reverse();
        edges
    }
}
