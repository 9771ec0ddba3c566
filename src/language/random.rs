//! Small random languages, for the tests of later layers.

use alloc::vec::Vec;

use fastrand::Rng;

use super::Language;
use super::builder::Builder;
use super::labels::Labels;
use crate::input::limits::Limits;

/// A random language whose ranges start and end at symbols from `cuts`.
pub(crate) fn random_language(cuts: &[u32], rng: &mut Rng) -> Language {
    let mut builder = Builder::new(Labels::Numbers);
    let states: Vec<_> = (0..rng.usize(1..8)).map(|_| builder.add_state()).collect();
    let mut any = |items: &[u32]| *rng.choice(items).unwrap();
    for _ in 0..states.len() * any(&[1, 2, 3]) as usize {
        let (one, other) = (any(cuts), any(cuts));
        builder.add_transition(any(&states), one.min(other)..=one.max(other), any(&states));
    }
    for _ in 0..any(&[1, 1, 3]) {
        builder.add_initial(any(&states)).add_final(any(&states));
    }
    builder.build(&Limits::default()).unwrap()
}
