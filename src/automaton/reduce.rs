//! Shrinks an automaton in one pass, without determinising it.

use alloc::vec;
use alloc::vec::Vec;

use super::digraph::Digraph;
use super::graph::{Arrow, Graph};
use super::register::Register;

/// For each state, the state that stands for it, or `None` if it leads to no final state.
type StandIns = Vec<Option<u32>>;

impl Graph {
    /// Removes the useless states and merges twins. The states are then numbered depth first, so that a
    /// listing reads memory mostly in order.
    pub(crate) fn reduced(mut self) -> Self {
        // A transition is charged for two copies, which is enough only if one copy has no spare capacity.
        self.arrows.shrink_to_fit();
        let mut stand_ins = self.live_states();
        self.merge_twins(&mut stand_ins);
        self.renumbered(&stand_ins)
    }

    fn live_states(&self) -> StandIns {
        let mut stand_ins = vec![None; self.len()];
        for (state, _) in self.reversed().breadth_first(self.finals()) {
            stand_ins[state as usize] = Some(state);
        }
        stand_ins
    }

    /// Merges *twins*: states that agree on being final and have the same arrows. Targets are merged before
    /// their sources, so a deterministic automaton without cycles becomes minimal.
    fn merge_twins(&self, stand_ins: &mut StandIns) {
        let (mut register, mut firsts, mut arrows) = (Register::default(), Vec::new(), Vec::new());
        for state in self.postorder() {
            if stand_ins[state as usize].is_some() {
                arrows.extend(self.redirected(state, stand_ins));
                let kind = register.intern(self.is_final[state as usize], &mut arrows) as usize;
                if kind == firsts.len() {
                    firsts.push(state);
                }
                stand_ins[state as usize] = Some(firsts[kind]);
            }
        }
    }

    fn redirected(
        &self,
        state: u32,
        stand_ins: &StandIns,
    ) -> impl DoubleEndedIterator<Item = Arrow> {
        self.arrows[state]
            .iter()
            .filter_map(|&arrow| Some(Arrow { target: stand_ins[arrow.target as usize]?, ..arrow }))
    }

    fn renumbered(&self, stand_ins: &StandIns) -> Self {
        let initial: Vec<u32> =
            self.initial.iter().filter_map(|&state| stand_ins[state as usize]).collect();
        let (mut numbers, mut order) = (vec![None; self.len()], Vec::new());
        let mut stack: Vec<u32> = initial.iter().rev().copied().collect();
        while let Some(state) = stack.pop() {
            if numbers[state as usize].is_none() {
                numbers[state as usize] = Some(order.len() as u32);
                order.push(state);
                stack.extend(self.redirected(state, stand_ins).rev().map(|arrow| arrow.target));
            }
        }

        let number = |state: u32| numbers[state as usize].expect("it was reached");
        let mut graph =
            Self { initial: initial.into_iter().map(number).collect(), ..Self::default() };
        graph.initial.sort_unstable();
        graph.initial.dedup();
        let mut arrows = Vec::new();
        for state in order {
            arrows.extend(
                self.redirected(state, stand_ins)
                    .map(|arrow| Arrow { target: number(arrow.target), ..arrow }),
            );
            graph.push_state(self.is_final[state as usize], &mut arrows);
        }
        graph
    }
}
