//! Draws by weights, which the plan keeps for words that are too long for a test of evenness.

extern crate std;

use alloc::collections::BTreeMap;
use alloc::vec::Vec;

use fastrand::Rng;

use super::weights::Weights;
use crate::counting::methods::window::window;
use crate::counting::task::Task;
use crate::counting::tests::{ample, dfa_of, lengths, list};
use crate::language::Language;
use crate::language::random::random_language;
use crate::listing::selection::Selection;

/// With so few bits, most weights are far above their counts, and only dropping draws keeps them even.
type Coarse<'a> = Weights<'a, 3>;

/// Pearson's statistic for draws of `length`, and its degrees of freedom.
fn unevenness(
    language: &Language,
    selection: &Selection,
    length: Option<usize>,
    rng: &mut Rng,
) -> [f64; 2] {
    const EACH: usize = 60;
    let mut words = list(language, selection);
    words.retain(|word| length.is_none_or(|length| word.len() == length));
    let Some(task) = Task::new(language, selection).filter(|_| words.len() > 1) else {
        return [0.0; 2];
    };
    let weights = Coarse::new(task, dfa_of(task), length.is_some(), &mut ample()).unwrap();
    let mut tally: BTreeMap<Vec<u32>, f64> = words.iter().map(|word| (word.clone(), 0.0)).collect();
    let draws =
        core::iter::repeat_with(|| weights.draw(length, selection, || rng.u32(..), &mut ample()));
    for word in draws.filter_map(Result::unwrap).take(EACH * words.len()) {
        *tally.get_mut(&word).expect("it is selected") += 1.0;
    }
    let term = |times: &f64| (times - EACH as f64).powi(2) / EACH as f64;
    [tally.values().map(term).sum(), words.len() as f64 - 1.0]
}

#[test]
fn weights_draw_evenly_however_they_are_rounded() {
    let mut rng = Rng::with_seed(1);
    for way in ["among lengths", "of one length", "with no lengths"] {
        let [mut statistic, mut freedom] = [0.0; 2];
        for _ in 0..40 {
            let (language, selection) = (random_language(&[0, 1, 2], &mut rng), lengths(2, 5));
            let Some(task) = Task::new(&language, &selection) else { continue };
            let [more, free] = match way {
                "among lengths" => unevenness(&language, &selection, None, &mut rng),
                "of one length" => unevenness(&language, &selection, Some(4), &mut rng),
                _ => unevenness(
                    &window(task, &selection, &mut ample()).unwrap(),
                    &Selection::default(),
                    None,
                    &mut rng,
                ),
            };
            (statistic, freedom) = (statistic + more, freedom + free);
        }
        let is_even = (statistic - freedom).abs() < 4.0 * (2.0 * freedom).sqrt();
        assert!(freedom > 500.0 && is_even, "{way}: {statistic} for {freedom}");
    }
}
