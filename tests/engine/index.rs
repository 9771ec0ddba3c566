use fastrand::Rng;
use shortlex::{Error, Index, Layout};

use crate::model::{Model, dirty, for_models, radix_key};

fn with_index(model: &Model, min_length: usize, then: impl FnOnce(Index<'_>)) {
    model.with_tables(Layout::Lean, |tables| {
        let lengths = min_length..=model.max_length;
        let known = Index::memory_len(&tables, lengths.clone()).unwrap();
        let mut memory = dirty(if tables.nfa().is_deterministic() { known } else { 400_000 });
        then(Index::new(&tables, lengths, &mut memory).unwrap());
    });
}

#[test]
fn rank_and_unrank_agree_with_listing() {
    for_models(20, 300, |model, rng| {
        let min_length = if rng.bool() { 0 } else { rng.usize(..=model.max_length) };
        let all = model.words();
        let words: Vec<_> = all.iter().filter(|word| word.len() >= min_length).collect();
        with_index(model, min_length, |index| {
            let (mut number, mut buffer) = ([9, 9], dirty(index.longest_length()));
            for (rank, word) in (0..).zip(&words) {
                index.rank(word, &mut number).unwrap();
                assert_eq!(number, [rank, 0], "{model:?}");
                let length = index.unrank(&mut number, &mut buffer).unwrap();
                assert_eq!(&&buffer[..length], word);
            }
            assert_eq!(
                index.unrank(&mut [words.len() as u32], &mut buffer),
                Err(Error::OutOfRange)
            );

            for _ in 0..20 {
                let probe = model.probe(&all, rng);
                index.count_below(&probe, &mut number).unwrap();
                assert_eq!(
                    number[0] as usize,
                    words.partition_point(|word| radix_key(word) < radix_key(&probe))
                );
                assert_eq!(index.rank(&probe, &mut number).is_ok(), words.contains(&&probe));

                let lengths = probe.len()..=probe.len() + rng.usize(..3);
                index.count(lengths.clone(), &mut number).unwrap();
                assert_eq!(
                    number[0] as usize,
                    words.iter().filter(|word| lengths.contains(&word.len())).count()
                );
            }

            let parts = rng.u32(1..20);
            for part in 0..=parts {
                index.shard(part, parts, &mut number).unwrap();
                assert_eq!(number, [words.len() as u32 * part / parts, 0]);
            }
        });
    });
}

#[test]
fn any_budget_gives_the_right_count_or_none() {
    for_models(21, 48, |model, rng| {
        let expected = model.words().len() as u32;
        model.with_tables(Layout::Lean, |tables| {
            for _ in 0..60 {
                let scale = rng.u32(1..14);
                let (mut memory, mut count) = (dirty(rng.usize(..1 << scale)), [0]);
                match Index::new(&tables, 0..=model.max_length, &mut memory) {
                    Ok(index) => assert_eq!(
                        (index.count(0..=usize::MAX, &mut count), count),
                        (Ok(()), [expected])
                    ),
                    Err(error) => assert_eq!(error, Error::OverBudget),
                }
            }
        });
    });
}

/// With every `u32` a symbol, a word is its own rank, limb for limb.
#[test]
fn the_widest_alphabet_counts_past_64_bits() {
    let mut rng = Rng::with_seed(22);
    for cut in [None, Some(0), Some(1 << 31)] {
        let model = match cut {
            None => Model::new(&[(0, 0..=u32::MAX, 0)], &[0], 5),
            Some(cut) => Model::new(
                &[(0, 0..=cut, 0), (0, cut..=u32::MAX, 1), (1, 0..=u32::MAX, 1)],
                &[0, 1],
                5,
            ),
        };
        with_index(&model, 5, |index| {
            let mut number = [0; 6];
            index.count(5..=5, &mut number).unwrap();
            assert_eq!((index.limbs(), number), (6, [0, 0, 0, 0, 0, 1]));
            assert_eq!(index.count(5..=5, &mut [0; 5]), Err(Error::NumberOverflow));
            for _ in 0..500 {
                let word = [(); 5].map(|()| [0, 1, u32::MAX, rng.u32(..)][rng.usize(..4)]);
                let (mut rank, mut again) = ([0; 5], [0; 5]);
                index.rank(&word, &mut rank).unwrap();
                assert!(rank.iter().eq(word.iter().rev()));
                assert_eq!((index.unrank(&mut rank, &mut again), again), (Ok(5), word));
            }
        });
    }
}

#[test]
fn wide_ranks_are_numerals() {
    let mut rng = Rng::with_seed(23);
    for (base, length) in [(3, 80), (10, 38), (95, 19), (65_537, 7), (u32::MAX, 4)] {
        with_index(&Model::new(&[(0, 0..=base - 1, 0)], &[0], length), length, |index| {
            let limbs = |number: u128| [0, 32, 64, 96].map(|shift| (number >> shift) as u32);
            for _ in 0..500 {
                let word: Vec<u32> =
                    (0..length).map(|_| [0, base - 1, rng.u32(..base)][rng.usize(..3)]).collect();
                let value = word
                    .iter()
                    .fold(0, |value, &digit| value * u128::from(base) + u128::from(digit));
                let (mut rank, mut again) = ([0; 4], dirty(length));
                index.rank(&word, &mut rank).unwrap();
                assert_eq!(rank, limbs(value));
                assert_eq!((index.unrank(&mut rank, &mut again), again), (Ok(length), word));
            }
            let mut start = [0; 4];
            index.shard(1, 7, &mut start).unwrap();
            assert_eq!(start, limbs(u128::from(base).pow(length as u32) / 7));
        });
    }
}

#[test]
fn only_live_subsets_are_built() {
    // [ab]*a[ab]{40}, whose minimal deterministic automaton has 2^41 states.
    let mut transitions = vec![(0, 0..=1, 0), (0, 0..=0, 1)];
    transitions.extend((1..41).map(|state| (state, 0..=1, state + 1)));
    Model::new(&transitions, &[41], 80).with_tables(Layout::Lean, |tables| {
        let (mut memory, mut count) = (dirty(6000), [0; 3]);
        Index::new(&tables, 80..=80, &mut memory).unwrap().count(80..=80, &mut count).unwrap();
        assert_eq!(count, [0, 0, 1 << 15]);
    });
}

#[test]
fn sampling_is_uniform_over_words_not_paths() {
    // (a|ab|b|ba)*: at length 6, `ababab` has 13 paths and `aaaaaa` one.
    let model = Model::new(
        &[(0, 0..=1, 0), (0, 0..=0, 1), (1, 1..=1, 0), (0, 1..=1, 2), (2, 0..=0, 0)],
        &[0],
        6,
    );
    with_index(&model, 5, |index| {
        let (mut rng, mut word, mut tally) = (Rng::with_seed(24), [0; 6], [0.0_f64; 96]);
        for _ in 0..96 * 500 {
            let length = index.sample(|| rng.u32(..), &mut word, &mut [0]).unwrap();
            tally[word[..length].iter().fold(1, |cell, &bit| 2 * cell + bit as usize) - 32] += 1.0;
        }
        let chi_squared: f64 = tally.iter().map(|seen| (seen - 500.0).powi(2) / 500.0).sum();
        // The 0.1% and 99.9% points for 95 degrees of freedom.
        assert!((58.0..143.4).contains(&chi_squared), "{chi_squared}");
        assert_eq!(index.sample(|| u32::MAX, &mut word, &mut [0]), Err(Error::NotRandom));
    });
}
