//! Shrinks an automaton in one pass, without determinising it.

use alloc::boxed::Box;
use alloc::vec;
use alloc::vec::Vec;

use super::Map;
use super::graph::{Arrow, Graph, normalise};
use super::lists::Lists;

/// For each state, the state that stands for it, or `None` if it leads to no final state.
type StandIns = Vec<Option<u32>>;

impl Graph {
    /// The same language without useless states and twins, numbered breadth first.
    pub(crate) fn reduced(self) -> Self {
        let mut stand_ins = self.live_states();
        self.merge_twins(&mut stand_ins);
        self.renumbered(&stand_ins)
    }

    fn live_states(&self) -> StandIns {
        let backwards = self.arrows.pairs().map(|(source, arrow)| (arrow.target, source));
        let mut is_live = vec![false; self.len()];
        Lists::grouped(self.len(), backwards).postorder(self.finals(), &mut is_live, |from| from);
        self.states().map(|state| is_live[state as usize].then_some(state)).collect()
    }

    /// Twins agree in finality and in arrows. Targets are merged before their sources, so a
    /// deterministic automaton without cycles becomes minimal.
    fn merge_twins(&self, stand_ins: &mut StandIns) {
        let finals = self.finals().count();
        let mut by_finality: [Map<Box<[Arrow]>, u32>; 2] = [self.len() - finals, finals]
            .map(|capacity| Map::with_capacity_and_hasher(capacity, Default::default()));
        let mut arrows = Vec::new();
        for state in self.postorder() {
            if stand_ins[state as usize].is_some() {
                arrows.clear();
                arrows.extend(self.redirected(state, stand_ins));
                normalise(&mut arrows);
                let known = &mut by_finality[usize::from(self.is_final[state as usize])];
                stand_ins[state as usize] = Some(*known.entry(arrows[..].into()).or_insert(state));
            }
        }
    }

    fn redirected(&self, state: u32, stand_ins: &StandIns) -> impl Iterator<Item = Arrow> {
        self.arrows[state]
            .iter()
            .filter_map(|&arrow| Some(Arrow { target: stand_ins[arrow.target as usize]?, ..arrow }))
    }

    fn renumbered(&self, stand_ins: &StandIns) -> Self {
        let mut numbers = vec![None; self.len()];
        let mut number = |state: u32, queue: &mut Vec<u32>| {
            *numbers[state as usize].get_or_insert_with(|| {
                queue.push(state);
                queue.len() as u32 - 1
            })
        };
        let mut queue = Vec::new();
        for state in self.initial.iter().filter_map(|&state| stand_ins[state as usize]) {
            number(state, &mut queue);
        }
        let mut graph = Self { initial: (0..queue.len() as u32).collect(), ..Self::new() };
        let mut arrows = Vec::new();
        while let Some(&state) = queue.get(graph.len()) {
            for arrow in self.redirected(state, stand_ins) {
                arrows.push(Arrow { target: number(arrow.target, &mut queue), ..arrow });
            }
            graph.push_state(self.is_final[state as usize], &mut arrows);
        }
        graph
    }
}
