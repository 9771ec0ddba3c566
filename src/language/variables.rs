//! The Boolean variables of a language whose symbols are assignments, as in Mata's `@NFA-bits`.
//!
//! A symbol is an integer with one bit for each variable. If the variables are all among `a0` to `a31`,
//! then `aN` is bit N. Otherwise they are sorted by name and take the lowest bits: with `x` and `y`,
//! the symbol 2 means that only `y` is true.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::iter;

use super::names::compare_names;
use crate::input::error::InputError;

/// Each name with its bit, from the lowest bit up.
#[derive(Clone, PartialEq)]
pub(crate) struct Variables(Vec<(String, u32)>);

impl Variables {
    /// `names` may repeat.
    pub(crate) fn new<'a>(names: impl IntoIterator<Item = &'a str>) -> Result<Self, InputError> {
        let mut names = Vec::from_iter(names);
        names.sort_unstable_by(|one, other| {
            let [one, other] = [one, other].map(|name| stem_and_number(name));
            one.0.cmp(other.0).then_with(|| compare_names(one.1, other.1, true))
        });
        names.dedup();
        if names.len() > u32::BITS as usize {
            return Err(InputError::unsupported(format!(
                "there are {} variables, but a symbol has bits for only 32",
                names.len()
            )));
        }
        let own_bits: Option<Vec<u32>> = names.iter().map(|name| own_bit(name)).collect();
        let bits = own_bits.unwrap_or_else(|| (0..u32::BITS).collect());
        Ok(Self(names.into_iter().map(String::from).zip(bits).collect()))
    }

    pub(crate) fn names(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(|(name, _)| name.as_str())
    }

    pub(crate) fn bit(&self, name: &str) -> u32 {
        self.0.iter().find(|(its, _)| its == name).expect("it is one of the variables").1
    }

    /// The bits that stand for a variable. In a symbol, the others are zero.
    pub(crate) fn mask(&self) -> u32 {
        self.0.iter().fold(0, |mask, (_, bit)| mask | 1 << bit)
    }

    /// The mapping from symbols over these variables to symbols over `all`, which must include these
    /// variables.
    pub(crate) fn widening(&self, all: &Self) -> Widening {
        let mut new_bits = [0; u32::BITS as usize];
        self.0.iter().for_each(|(name, bit)| new_bits[*bit as usize] = 1 << all.bit(name));
        Widening { new_bits, added: new_bits.iter().fold(all.mask(), |added, bit| added & !bit) }
    }
}

/// Rewrites symbols for more variables, of which the added ones may take either value.
pub(crate) struct Widening {
    /// For each old bit, its new bit as a mask.
    new_bits: [u32; u32::BITS as usize],
    added: u32,
}

impl Widening {
    /// The new symbols for the old ones from `low` to `high`.
    pub(crate) fn ranges(&self, low: u32, high: u32) -> impl Iterator<Item = (u32, u32)> {
        aligned_blocks(low, high).flat_map(|(fixed, free)| {
            let (fixed, free) = (self.moved(fixed), self.moved(free) | self.added);
            // The lowest free bits make one range, and each value of the others makes another.
            let lowest = free & !free.wrapping_add(1);
            let others = free ^ lowest;
            let values =
                iter::successors(Some(others), move |bits| Some(bits.checked_sub(1)? & others));
            values.map(move |bits| (fixed | bits, fixed | bits | lowest))
        })
    }

    fn moved(&self, bits: u32) -> u32 {
        (0..).zip(self.new_bits).filter(|(old, _)| bits >> old & 1 == 1).map(|(_, new)| new).sum()
    }
}

/// Cuts a range into blocks in which the low bits take every value. Gives the start of each block and the
/// mask of those bits.
fn aligned_blocks(low: u32, high: u32) -> impl Iterator<Item = (u32, u32)> {
    let block = move |start: u32| {
        let width = start.trailing_zeros().min((u64::from(high - start) + 1).ilog2());
        (start, ((1_u64 << width) - 1) as u32)
    };
    iter::successors(Some(block(low)), move |&(start, free)| {
        (start | free < high).then(|| block((start | free) + 1))
    })
}

/// N, for a name from `a0` to `a31`.
pub(crate) fn own_bit(name: &str) -> Option<u32> {
    (0..u32::BITS).find(|bit| name == format!("a{bit}"))
}

/// Splits off the last digits, so that `x9` can sort before `x10`.
fn stem_and_number(name: &str) -> (&str, &str) {
    name.split_at(name.trim_end_matches(|c: char| c.is_ascii_digit()).len())
}
