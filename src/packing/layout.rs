//! Puts the states in an order that makes their targets short, and writes them.
//!
//! A target is an offset from the first state, or a distance forwards. So the states that many arcs
//! lead to go first, where offsets are short; and each other state goes soon after the arcs into it.

use alloc::vec;
use alloc::vec::Vec;
use core::cmp::Reverse;

use super::states::State;
use crate::engine::error::Error;
use crate::engine::packed::node::TARGET_SIZE_SHIFT;
use crate::input::budget::Budget;

/// The offsets that a target of two bytes can give.
const NEAR_START: usize = 1 << 15;
/// The format's targets reach twice as far. The rest is room for the header and the checksum.
const MAX_SIZE: usize = 1 << 30;

/// Appends `states` to `bytes`, and returns the offset of state number `start`.
pub(super) fn write(
    states: &[State],
    start: u32,
    bytes: &mut Vec<u8>,
    budget: &mut Budget,
) -> Result<u32, Error> {
    let order = order(states, start);
    // A longer target moves later states away, which may lengthen others. Sizes only grow, so this ends.
    let (mut target_sizes, mut offsets) = (vec![1; states.len()], vec![0; states.len()]);
    let size = loop {
        let mut end = 0;
        for &number in &order {
            offsets[number] = end;
            end += states[number].size(target_sizes[number]);
        }
        if end > MAX_SIZE {
            return Err(Error::SizeOverflow);
        }
        let mut has_grown = false;
        for (number, state) in states.iter().enumerate() {
            let greatest = state.target_numbers(offsets[number], &offsets).max().unwrap_or(0);
            let needed = (usize::BITS - greatest.leading_zeros()).div_ceil(8) as usize;
            has_grown |= needed > target_sizes[number];
            target_sizes[number] = target_sizes[number].max(needed);
        }
        budget.spend_transitions(states.len() / 4)?;
        if !has_grown {
            break end;
        }
    };

    budget.grow(bytes, size + size_of::<u32>())?;
    for number in order {
        let (state, target_size, head) = (&states[number], target_sizes[number], bytes.len());
        bytes.extend(&state.front);
        bytes[head] |= (target_size as u8 - 1) << TARGET_SIZE_SHIFT;
        for target in state.target_numbers(offsets[number], &offsets) {
            bytes.extend(&target.to_le_bytes()[..target_size]);
        }
        bytes.extend(&state.counts);
    }
    Ok(offsets[start as usize] as u32)
}

impl State {
    fn size(&self, target_size: usize) -> usize {
        self.front.len() + self.targets.len() * target_size + self.counts.len()
    }

    /// The number that stands for each target, if this state lies at `own_offset`.
    fn target_numbers(&self, own_offset: usize, offsets: &[usize]) -> impl Iterator<Item = usize> {
        self.targets.iter().map(move |&target| {
            let offset = offsets[target as usize];
            offset
                .checked_sub(own_offset + self.front.len())
                .map_or(2 * offset + 1, |distance| 2 * distance)
        })
    }
}

/// Orders the states. States with several arcs into them come first, the most shared first, for as long as
/// their offsets are short. Each is followed by the states that only it leads to. The rest come in
/// topological order.
fn order(states: &[State], start: u32) -> Vec<usize> {
    let mut arcs_into = vec![0_usize; states.len()];
    states
        .iter()
        .flat_map(|state| &state.targets)
        .for_each(|&target| arcs_into[target as usize] += 1);
    let mut shared = Vec::from_iter((0..states.len()).filter(|&number| arcs_into[number] > 1));
    shared.sort_by_key(|&number| Reverse(arcs_into[number]));

    let (mut order, mut is_placed, mut size) = (Vec::new(), vec![false; states.len()], 0);
    let mut place_from = |root: usize, may_follow: &mut dyn FnMut(usize) -> bool| {
        let mut pending = vec![root];
        while let Some(number) = pending.pop() {
            if !core::mem::replace(&mut is_placed[number], true) {
                order.push(number);
                size += states[number].size(2);
                let targets = states[number].targets.iter().rev().map(|&target| target as usize);
                pending.extend(targets.filter(|&target| may_follow(target)));
            }
        }
        size
    };
    for &number in &shared {
        let mut is_chain = |target: usize| arcs_into[target] == 1;
        if place_from(number, &mut is_chain) >= NEAR_START {
            break;
        }
    }
    place_from(start as usize, &mut |_| true);
    (0..states.len()).for_each(|number| _ = place_from(number, &mut |_| true));
    order
}
