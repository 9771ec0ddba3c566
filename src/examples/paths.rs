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

/// A state, and the length of the path that has led to it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Place {
    pub(super) state: u32,
    pub(super) length: usize,
}

pub(super) struct Paths<'a> {
    automaton: &'a Automaton<'a>,
    /// For each length below the least, the states there, each with the fewest symbols that end a word.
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

    pub(super) fn starts(&self) -> impl Iterator<Item = Place> {
        self.automaton.initial.iter().map(|&state| Place { state, length: 0 })
    }

    /// Where a path of `length` is once it has taken `edge`.
    pub(super) fn after(&self, length: usize, edge: usize) -> Place {
        Place { state: self.automaton.edges[edge].target, length: length + 1 }
    }

    /// The length of a shortest word that passes `place`, or `usize::MAX`.
    pub(super) fn shortest_through(&self, place: Place) -> usize {
        match self.rest(place) {
            UNBOUNDED => usize::MAX,
            rest => place.length + rest as usize,
        }
    }

    pub(super) fn is_end(&self, place: Place) -> bool {
        self.rest(place) == 0
    }

    /// The edges that end a word soonest from `place`, which some word passes.
    pub(super) fn finish(&self, mut place: Place) -> impl Iterator<Item = usize> {
        let length = self.shortest_through(place);
        iter::from_fn(move || {
            let is_on_the_way =
                |&edge: &usize| self.shortest_through(self.after(place.length, edge)) == length;
            let edge = self.automaton.edges_from(place.state).find(is_on_the_way)?;
            place = self.after(place.length, edge);
            Some(edge)
        })
    }

    fn rest(&self, Place { state, length }: Place) -> u32 {
        self.early.get(length).map_or(self.automaton.distances[state as usize], |layer| {
            layer[layer.partition_point(|&(other, _)| other < state)].1
        })
    }
}

/// Dijkstra's search, among the places that a word of at most `max_length` passes.
pub(super) struct Search<'a> {
    paths: &'a Paths<'a>,
    max_length: usize,
    /// What an edge of a class costs, if it may be taken.
    cost: fn(&Class) -> Option<u64>,
    /// The cost of each way to a place that is yet to be taken, in the order that they were found.
    queue: BinaryHeap<Reverse<(u64, usize)>>,
    ways: Vec<Way>,
    /// The least cost of a way to each place that has been met.
    met: Map<Place, u64>,
}

#[derive(Clone, Copy)]
struct Way {
    place: Place,
    /// The way before it, and the edge between the two.
    source: Option<(usize, usize)>,
}

impl<'a> Search<'a> {
    pub(super) fn new(
        paths: &'a Paths<'a>,
        starts: impl IntoIterator<Item = Place>,
        max_length: usize,
        cost: fn(&Class) -> Option<u64>,
    ) -> Self {
        let (queue, ways, met) = Default::default();
        let mut this = Self { paths, max_length, cost, queue, ways, met };
        starts.into_iter().for_each(|place| this.meet(Way { place, source: None }, 0));
        this
    }

    /// The edges to the next place that `is_goal`, and that place. It is met again by the next call.
    pub(super) fn find(
        &mut self,
        mut is_goal: impl FnMut(Place) -> bool,
        budget: &mut Budget,
    ) -> Result<Option<(Vec<usize>, Place)>, Error> {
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

    /// From the least length on, a state is the same place at any length. Only the empty word is
    /// always apart, so that a search can go past it.
    fn key(&self, place: Place) -> Place {
        Place { length: place.length.min(self.paths.early.len().max(1)), ..place }
    }

    fn path(&self, way: usize) -> Vec<usize> {
        let source = |way: usize| self.ways[way].source;
        let mut edges: Vec<_> =
            iter::successors(source(way), |&(way, _)| source(way)).map(|(_, edge)| edge).collect();
        edges.reverse();
        edges
    }
}
