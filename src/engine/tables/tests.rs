//! `minarrow` and `comp` against their definitions in the paper, and shortcuts against plain code.

extern crate std;

use std::vec;
use std::vec::Vec;

use super::Tables;
use super::layout::Layout;
use super::preprocess::preprocess;
use crate::engine::nfa::{Nfa, NfaSpec, Transition};
use crate::engine::shortcuts::Shortcuts;

#[test]
#[expect(clippy::indexing_slicing, clippy::unwrap_used, reason = "a test may panic")]
fn tables_equal_their_definitions() {
    const MAX_LENGTH: usize = 6;
    let mut rng = fastrand::Rng::with_seed(40);
    for states in [1, 2, 3, 5, 8, 32, 33, 64, 65, 300].repeat(12) {
        // Short arrows and few final states keep the live ones within a narrow band.
        let [up, down, final_odds] = [(); 3].map(|()| rng.choice([2, 40, 300]).unwrap());
        let mut transition = |_| {
            let low = rng.choice([0, 0, 1, 2, u32::MAX]).unwrap();
            let source = rng.u32(..states);
            let target = rng.u32(source.saturating_sub(down)..states.min(source + up + 1));
            Transition::new(source, low..=low.saturating_add(rng.u32(..2)), target)
        };
        let transitions: Vec<_> = (0..2 * states).map(&mut transition).collect();
        let finals: Vec<_> =
            (0..states).filter(|&q| q == states / 2 || rng.u32(..final_odds) == 0).collect();
        let spec = NfaSpec { states, transitions: &transitions, initial: &[], finals: &finals };
        let mut nfa_memory = vec![!0; Nfa::memory_len(states, transitions.len()).unwrap()];
        let nfa = Nfa::new(&spec, &mut nfa_memory).unwrap();
        let [full, lean] = [Layout::Full, Layout::Lean].map(|layout| {
            let [plain, fast] = [Shortcuts::Avoid, Shortcuts::Take].map(|shortcuts| {
                let mut memory = vec![!0; Tables::memory_len(states, layout, MAX_LENGTH).unwrap()];
                preprocess(&nfa, layout, 0, MAX_LENGTH, shortcuts, &mut memory[..])
                    .unwrap()
                    .to_vec()
            });
            assert_eq!(plain, fast);
            plain
        });
        let [tables, lean] = [&full, &lean].map(|block| Tables::of_block(nfa, block));

        // The paper's w(k, q): the least word of length k accepted from q.
        let mut least: Vec<Option<Vec<u32>>> =
            (0..states).map(|q| finals.contains(&q).then(Vec::new)).collect();
        for k in 0..=MAX_LENGTH {
            let layer = tables.layers().at(k);
            let below = least.clone();
            let word_of =
                |t: &Transition| Some([&[t.low], &below[t.target as usize].as_ref()?[..]].concat());
            for q in (0..states).filter(|_| k > 0) {
                let from_q = || transitions.iter().filter(|t| t.source == q);
                least[q as usize] = from_q().filter_map(word_of).min();
                let arrow = layer.minarrow(q).map(|arrow| (arrow.letter(), arrow.target()));
                let taken = from_q().find(|t| Some((t.low, t.target)) == arrow);
                assert_eq!(taken.and_then(word_of), least[q as usize]);
            }
            assert_eq!(lean.live(k), tables.live(k));
            for (q, word) in (0..).zip(&least) {
                assert_eq!(layer.minarrow(q).is_some(), word.is_some());
                for (other, other_word) in (0..).zip(&least) {
                    assert_eq!(
                        layer.comp(q, other),
                        word.is_some() && (other_word.is_none() || word <= other_word)
                    );
                }
            }
        }
    }
}
