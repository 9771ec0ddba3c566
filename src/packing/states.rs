//! The labels and the counts of each state, which do not depend on where the state lies.

use alloc::vec;
use alloc::vec::Vec;

use num_bigint::BigUint;

use crate::automaton::graph::{Arrow, Graph};
use crate::engine::error::Error;
use crate::engine::packed::node::{ARCS, HAS_COUNTS, HAS_RANGES, IS_FINAL};
use crate::engine::packed::ranks::{LONG, SIZED};
use crate::input::budget::Budget;
use crate::input::costs::BYTES_PER_KEY;

/// A guess at the size of a target, for choosing between ranges and single bytes.
const USUAL_TARGET_SIZE: usize = 2;

#[derive(Clone, Default)]
pub(super) struct State {
    /// All that comes before the targets. The head still lacks the size of a target.
    pub(super) front: Vec<u8>,
    pub(super) targets: Vec<u32>,
    /// What comes after the targets.
    pub(super) counts: Vec<u8>,
}

/// The states of `dfa`, and the bytes in the number of its words, or 0 without counts.
pub(super) fn describe(
    dfa: &Graph,
    with_counts: bool,
    budget: &mut Budget,
) -> Result<(Vec<State>, u16), Error> {
    budget.reserve(dfa.len() * BYTES_PER_KEY)?;
    let (mut states, mut counts) =
        (vec![State::default(); dfa.len()], vec![BigUint::ZERO; dfa.len()]);
    for number in dfa.postorder() {
        let (arrows, is_final) = (dfa.arrows_from(number), dfa.is_final(number));
        let count_of = |arrow: &Arrow| &counts[arrow.target as usize];
        let count = arrows.iter().map(|arrow| count_of(arrow) * arrow.width()).sum::<BigUint>()
            + u8::from(is_final && with_counts);
        let count_size = usize::from(with_counts) * usize::from(size_of_number(&count)?);
        let bytes = Arrow::total_width(arrows) as usize;
        let size_as_singles =
            bytes * (1 + USUAL_TARGET_SIZE) + bytes.saturating_sub(1) * count_size;
        let has_ranges = bytes > arrows.len()
            && arrows.len() * (2 + USUAL_TARGET_SIZE) + count_size < size_as_singles;

        let one_by_one = |&arrow: &Arrow| {
            (arrow.low..=arrow.high).map(move |low| Arrow { low, high: low, ..arrow })
        };
        let arcs =
            if has_ranges { arrows.to_vec() } else { arrows.iter().flat_map(one_by_one).collect() };
        budget.spend_transitions(arcs.len() * (1 + count_size / 32))?;
        budget.reserve((arcs.len() + 1) * (size_of::<u64>() + 2 * count_size))?;
        let state = &mut states[number as usize];
        state.front = front(&arcs, is_final, has_ranges);
        state.targets = arcs.iter().map(|arc| arc.target).collect();
        if with_counts && has_ranges {
            state.counts = number_list(core::slice::from_ref(&count))?;
        } else if with_counts && let Some((_, before_last)) = arcs.split_last() {
            let totals = before_last.iter().scan(BigUint::ZERO, |total, arc| {
                *total += count_of(arc);
                Some(total.clone())
            });
            if !before_last.iter().all(|arc| *count_of(arc) == BigUint::from(1_u8)) {
                state.counts = number_list(&Vec::from_iter(totals))?;
            }
        }
        state.front[0] |= u8::from(!state.counts.is_empty()) * HAS_COUNTS;
        counts[number as usize] = count;
    }
    let count_size = size_of_number(&counts[dfa.initial[0] as usize])?;
    Ok((states, if with_counts { count_size } else { 0 }))
}

fn front(arcs: &[Arrow], is_final: bool, has_ranges: bool) -> Vec<u8> {
    let few = arcs.len().min(ARCS.into()) as u8;
    let mut bytes =
        vec![(u8::from(is_final) * IS_FINAL) | (u8::from(has_ranges) * HAS_RANGES) | few];
    bytes.extend((few == ARCS).then(|| (arcs.len() - usize::from(ARCS)) as u8));
    bytes.extend(arcs.iter().map(|arc| arc.low as u8));
    bytes.extend(arcs.iter().filter(|_| has_ranges).map(|arc| arc.high as u8));
    bytes
}

/// `numbers` ascend, and there is at least one. They all get the size of the last one.
fn number_list(numbers: &[BigUint]) -> Result<Vec<u8>, Error> {
    let (first, last) = (&numbers[0], &numbers[numbers.len() - 1]);
    let size = size_of_number(last)?;
    let mut bytes = match u8::try_from(size.saturating_add(u16::from(SIZED) - 1)) {
        _ if size == 1 && *first < BigUint::from(SIZED) => Vec::new(),
        Ok(sized) if sized < LONG => vec![sized],
        _ => [&[LONG][..], &size.to_le_bytes()].concat(),
    };
    for number in numbers {
        let end = bytes.len() + usize::from(size);
        bytes.extend(number.to_bytes_le());
        bytes.resize(end, 0);
    }
    Ok(bytes)
}

/// The bytes that `number` takes, which is at least 1.
fn size_of_number(number: &BigUint) -> Result<u16, Error> {
    number.bits().div_ceil(8).max(1).try_into().map_err(|_| Error::NumberOverflow)
}
