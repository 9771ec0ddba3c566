//! Estimates the number of words by drawing [paths](super::paths).
//!
//! Exactly one path of each word is kept. So the number of words is the number of paths times the share of
//! draws that are kept: with 4,000 paths and three draws in four kept, there are about 3,000 words.
//!
//! A fixed number of draws would say nothing when few are kept. So draws go on until 27,000 are kept. That is
//! the stopping rule of Dagum, Karp, Luby and Ross, with the number taken from Chernoff's bound. Whatever the
//! share, the estimate is off by more than 2% less than one time in 100.

use alloc::format;

use num_bigint::BigUint;

use super::paths::Paths;
use crate::counting::task::Task;
use crate::engine::error::Error;
use crate::input::budget::Budget;
use crate::input::note::Note;
use crate::listing::selection::Selection;

const RELATIVE_ERROR: f64 = 0.02;
const CONFIDENCE: f64 = 0.99;

/// Draws go on until this many are kept. The test below checks this number against Chernoff's bound.
const KEPT: usize = 27_000;

/// A number of words, which may be an estimate.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Estimate {
    /// The number of words, exact or estimated.
    pub count: BigUint,
    /// How far off `count` may be, as a share of the true number: 0.02, or 0 if `count` is exact.
    pub relative_error: f64,
    /// The least probability that `count` is within `relative_error`: 0.99, or 1 if `count` is exact.
    pub confidence: f64,
}

impl Estimate {
    /// A note that tells a user how accurate the estimate is. `None` if the count is exact.
    pub fn note(&self) -> Option<Note> {
        let [percent, times] = [self.relative_error, self.confidence].map(|share| 100.0 * share);
        (percent > 0.0).then(|| {
            Note::new(format!(
                "this is an estimate: within {percent}% of the count, {times} times in 100"
            ))
        })
    }

    pub(crate) fn exact(count: BigUint) -> Self {
        Self { count, relative_error: 0.0, confidence: 1.0 }
    }
}

pub(crate) fn estimate(
    mut paths: Paths<'_>,
    task: Task<'_>,
    selection: &Selection,
    mut random: impl FnMut() -> u32,
    budget: &mut Budget,
) -> Result<Estimate, Error> {
    let (mut kept, mut draws) = (0, 0_u64);
    // The first 1% of the kept draws are a trial, with a fifth of the work. If the trial ends, the
    // remaining draws will end too, so they get no limit.
    budget.set_steps(budget.steps_left() / 5);
    while kept < KEPT {
        if kept == KEPT / 100 {
            budget.set_steps(usize::MAX);
        }
        draws += 1;
        if paths.draw(None, selection, &mut random, budget)?.is_some() {
            kept += 1;
            task.report(kept, Some(KEPT));
        }
    }
    let count = (paths.count * KEPT + draws / 2) / draws;
    Ok(Estimate { count, relative_error: RELATIVE_ERROR, confidence: CONFIDENCE })
}

/// The estimate is `ratio` times the truth or worse only if the draws that should have kept
/// `KEPT / ratio` words kept `KEPT`. Chernoff's bound on that holds for any share of kept draws.
#[test]
fn enough_draws_are_kept_for_the_confidence() {
    extern crate std;
    let chance = |ratio: f64| (-(KEPT as f64) * (ratio.ln() + 1.0 / ratio - 1.0)).exp();
    assert!(chance(1.0 + RELATIVE_ERROR) + chance(1.0 - RELATIVE_ERROR) < 1.0 - CONFIDENCE);
}
