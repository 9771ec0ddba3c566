//! The graph of any automaton: sets of states, made as a walk meets them and kept while they fit.

use bytemuck::{Pod, Zeroable};

use super::overlaps::Overlaps;
use super::scan::Scan;
use super::sparse_set::{Members, SparseSet};
use super::{Edge, Graph};
use crate::engine::bits::row_len;
use crate::engine::memory::{Size, at, at_mut, cells_in, copy, take_mut};
use crate::engine::nfa::{Adjacency, Nfa};
use crate::engine::order::Order;
use crate::engine::slots::Slots;
use crate::engine::tables::Tables;

/// Nodes and edges are named by their offsets in the arena, whose first cell is left unused.
const NONE: u32 = 0;

/// The header of a node. The node's packed set of states follows it in the arena.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Node {
    hash: u32,
    /// The previous node whose hash fell in the same slot.
    collision: u32,
    /// The length for which the states are live. `steady + 1` stands for any greater one too.
    length: u32,
    state_count: u32,
    first_edge: u32,
    last_key: u32,
    /// In a node that serves all lengths above `steady`, the node with the same states at length
    /// `steady`. Otherwise free for the caller of [`Subsets::note`].
    note: u32,
}

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct StoredEdge {
    edge: Edge,
    next: u32,
}

/// How hard to look for an existing node before making one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Sharing {
    /// There is exactly one node for each set and length.
    Exact,
    /// Give up after a few probes: a duplicate node costs a little memory, but a long search would
    /// break the delay bound. A node may serve many lengths.
    Quick,
}

/// The colliding nodes that a quick search compares.
const QUICK_PROBES: usize = 4;

pub(crate) struct Subsets<'a> {
    tables: Tables<'a>,
    adjacency: Adjacency<'a>,
    order: Order,
    overlaps: Overlaps<'a>,
    sharing: Sharing,
    /// From this length on the same states are live, so one node serves all greater lengths.
    steady: usize,
    step_len: usize,
    targets: SparseSet<'a>,
    slots: Slots<'a, u32>,
    arena: &'a mut [u32],
    used: usize,
}

impl<'a> Subsets<'a> {
    /// The memory for `nodes` nodes with `edges` edges in all, whose sets pack into `set_len` cells.
    pub(crate) const fn size(states: u32, set_len: usize, nodes: usize, edges: usize) -> Size {
        Size::of::<u32>(SparseSet::memory_len(states) + 1)
            .plus(Size::of::<Node>(1).plus(Size::of::<u32>(set_len)).times(nodes))
            .plus(Size::of::<StoredEdge>(edges))
    }

    /// Creates the graph in `memory`, with a hash table of `slots` slots. Up to `spare` cells may
    /// be used for the links of [`Overlaps`].
    pub(crate) fn new(
        tables: Tables<'a>,
        order: Order,
        slots: usize,
        spare: usize,
        sharing: Sharing,
        mut memory: &'a mut [u32],
    ) -> Option<Self> {
        let states = tables.nfa().state_count();
        let overlaps = Overlaps::of(tables.nfa(), &mut memory, spare);
        let targets = SparseSet::take(&mut memory, states)?;
        let slots = Slots::new(take_mut(&mut memory, slots)?);
        let arena_len = memory.len().min(u32::MAX as usize);
        Some(Self {
            tables,
            adjacency: tables.nfa().adjacency(),
            order,
            overlaps,
            sharing,
            steady: if sharing == Sharing::Quick { tables.steady_length() } else { usize::MAX },
            step_len: cells_in::<Node>() + row_len(states) + cells_in::<StoredEdge>(),
            targets,
            slots,
            arena: memory.get_mut(..arena_len)?,
            used: 1,
        })
    }

    /// A cell that the caller may keep with `node`. It starts at zero.
    pub(crate) fn note(&mut self, node: u32) -> Option<&mut u32> {
        at_mut::<Node>(self.arena, node as usize).map(|node| &mut node.note)
    }

    fn push<T: Pod>(&mut self, value: T) -> Option<u32> {
        let id = self.used;
        *at_mut(self.arena, id)? = value;
        self.used += cells_in::<T>();
        Some(id as u32)
    }

    /// Finds or adds the node for the states in `targets`, and empties `targets`.
    fn intern(&mut self, length: usize) -> Option<u32> {
        // A sum, because the members come in no fixed order.
        let hash = self
            .targets
            .members()
            .fold(scatter(!(length as u32)), |sum, state| sum.wrapping_add(scatter(state)));
        let newest = self.slots.get(hash).unwrap_or(NONE);
        let node = self.find(newest, hash, length).or_else(|| self.add(newest, hash, length));
        self.targets.clear();
        node
    }

    fn find(&self, mut id: u32, hash: u32, length: usize) -> Option<u32> {
        for _ in 0..if self.sharing == Sharing::Quick { QUICK_PROBES } else { usize::MAX } {
            let node: &Node = at(self.arena, id as usize).filter(|_| id != NONE)?;
            if (node.hash, node.length as usize, node.state_count as usize)
                == (hash, length, self.targets.len())
                && members(self.arena, id, self.tables.nfa())?
                    .all(|state| self.targets.contains(state))
            {
                return Some(id);
            }
            id = node.collision;
        }
        None
    }

    fn add(&mut self, collision: u32, hash: u32, length: usize) -> Option<u32> {
        let last_key = length.checked_sub(1).map_or(0, |remaining| {
            // The last key is the first one in the other direction.
            let scan = Scan { order: self.order.reversed(), ..self.scan(remaining) };
            !scan.lower(self.targets.members(), 0, u32::MAX, |first, _, _| first)
        });
        let id = self.push(Node {
            hash,
            collision,
            length: length as u32,
            state_count: self.targets.len() as u32,
            first_edge: NONE,
            last_key,
            note: 0,
        })?;
        let packed = self.targets.packed();
        copy(self.arena.get_mut(self.used..)?.get_mut(..packed.len())?, packed);
        self.used += packed.len();
        self.slots.set(hash, id);
        Some(id)
    }

    fn scan(&self, remaining: usize) -> Scan<'a> {
        let Self { adjacency, order, overlaps, .. } = *self;
        Scan { adjacency, order, overlaps, live: self.tables.live(remaining) }
    }

    /// Makes the edge that starts at the first live key from `floor` on. It ends where the set
    /// of arrows that read the key changes.
    #[inline(never)]
    fn make_edge(&mut self, node: u32, remaining: usize, floor: u32) -> Option<Edge> {
        let last_key = at::<Node>(self.arena, node as usize)?.last_key;
        if floor > last_key {
            return None;
        }
        let nfa = self.tables.nfa();
        let states = members(self.arena, node, nfa)?;
        let scan = self.scan(remaining);
        let mut low = last_key;
        let high = scan.lower(states, floor, last_key, |from, to, target| {
            let from = from.max(floor);
            if from > low {
                return from - 1;
            }
            let mut end = to;
            if from < low {
                // The edge starts earlier than it seemed to, and ends before the targets so far.
                if self.targets.len() > 0 {
                    end = end.min(low - 1);
                }
                self.targets.clear();
                low = from;
            }
            self.targets.insert(target);
            end
        });
        let target =
            self.intern(if remaining < self.steady { remaining } else { self.steady + 1 })?;
        let edge = Edge { id: self.used as u32, low, high, target };
        self.push(StoredEdge { edge, next: NONE }).map(|_| edge)
    }

    /// `edge` as a walk takes it: where the steady lengths end, it leads to a node of exact length.
    #[inline]
    fn taken(&mut self, edge: Edge, remaining: usize) -> Option<Edge> {
        if remaining != self.steady {
            return Some(edge);
        }
        let target = match *self.note(edge.target)? {
            NONE => self.make_twin(edge.target)?,
            twin => twin,
        };
        Some(Edge { target, ..edge })
    }

    #[inline(never)]
    fn make_twin(&mut self, node: u32) -> Option<u32> {
        members(self.arena, node, self.tables.nfa())?.for_each(|state| self.targets.insert(state));
        let twin = self.intern(self.steady)?;
        *self.note(node)? = twin;
        Some(twin)
    }

    #[inline]
    fn edge(&self, id: u32) -> Option<Edge> {
        at::<StoredEdge>(self.arena, id as usize).map(|stored| stored.edge)
    }
}

impl Graph for Subsets<'_> {
    fn tables(&self) -> &Tables<'_> {
        &self.tables
    }

    fn root(&mut self, length: usize) -> Option<u32> {
        self.targets.insert_common(self.tables.nfa().initial(), self.tables.live(length));
        self.intern(length.min(self.steady.saturating_add(1)))
    }

    #[inline]
    fn first(&mut self, node: u32, remaining: usize) -> Option<(Edge, u32)> {
        let &Node { first_edge, last_key, .. } = at(self.arena, node as usize)?;
        let edge = if first_edge == NONE {
            let edge = self.make_edge(node, remaining, 0)?;
            at_mut::<Node>(self.arena, node as usize)?.first_edge = edge.id;
            edge
        } else {
            self.edge(first_edge)?
        };
        Some((self.taken(edge, remaining)?, last_key))
    }

    fn seek(&mut self, node: u32, remaining: usize, floor: u32) -> Option<(Edge, u32)> {
        let edge = self.make_edge(node, remaining, floor)?;
        Some((self.taken(edge, remaining)?, at::<Node>(self.arena, node as usize)?.last_key))
    }

    #[inline]
    fn next(&mut self, node: u32, remaining: usize, edge: &Edge) -> Option<Edge> {
        let known = at::<StoredEdge>(self.arena, edge.id as usize)?.next;
        let next = if known == NONE {
            let next = self.make_edge(node, remaining, edge.high.checked_add(1)?)?;
            at_mut::<StoredEdge>(self.arena, edge.id as usize)?.next = next.id;
            next
        } else {
            self.edge(known)?
        };
        self.taken(next, remaining)
    }

    #[inline]
    fn has_room(&self, steps: usize) -> bool {
        // One more, for the twin where the steady lengths end.
        self.used + (steps + 1) * self.step_len <= self.arena.len()
    }

    fn clear(&mut self) {
        self.slots.clear();
        self.used = 1;
    }
}

fn members<'a>(arena: &'a [u32], node: u32, nfa: &Nfa<'_>) -> Option<Members<'a>> {
    let count = at::<Node>(arena, node as usize)?.state_count as usize;
    let packed = arena.get(node as usize + cells_in::<Node>()..)?;
    Some(Members::unpack(packed.get(..count.min(row_len(nfa.state_count())))?, count))
}

fn scatter(value: u32) -> u32 {
    let product = (value ^ 0x5555_5555).wrapping_mul(0x9E37_79B9);
    (product ^ product >> 15).wrapping_mul(0x85EB_CA6B)
}

#[test]
#[expect(clippy::unwrap_used, reason = "a test may panic")]
fn sets_with_equal_hashes_stay_apart() {
    extern crate std;
    use crate::engine::nfa::NfaSpec;
    use crate::engine::tables::layout::Layout;

    const STATES: u32 = 1000;
    let mut seen = std::collections::HashMap::new();
    let mut pairs = (1..STATES).flat_map(|a| (1..a).map(move |b| [a, b]));
    let colliding = pairs.find_map(|[a, b]| {
        Some([seen.insert(scatter(a).wrapping_add(scatter(b)), [a, b])?, [a, b]])
    });

    let [mut nfa_memory, mut table_memory, mut memory] = [[0; 2200]; 3];
    let spec = NfaSpec { states: STATES, transitions: &[], initial: &[], finals: &[] };
    let nfa = Nfa::new(&spec, &mut nfa_memory).unwrap();
    let tables = Tables::new(nfa, Layout::Lean, 0, &mut table_memory).unwrap();
    let mut graph =
        Subsets::new(tables, Order::Ascending, 1, 0, Sharing::Exact, &mut memory).unwrap();
    let [one, other] = colliding.unwrap();
    let [one, other, again] = [one, other, one].map(|[a, b]| {
        [0, a, b].into_iter().for_each(|state| graph.targets.insert(state));
        graph.intern(0).unwrap()
    });
    assert!(one != other && one == again);
}
