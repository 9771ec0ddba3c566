//! Each sampler's distribution, against the words that a listing gives.

#![cfg(feature = "regex")]

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Bound;

use fastrand::Rng;
use shortlex::{BigUint, Error, Language, SampleOptions, Sampler, Selection, Setting};

/// A word has a path for each two `a`s that are six apart: from one to six of them.
const AMBIGUOUS: &str = "[ab]*a[ab]{5}a[ab]*";

/// Enough for its paths up to length 12, and too little for its words.
const FOR_PATHS_ALONE: usize = 7000;

fn up_to(max_length: usize, by_paths: bool) -> Selection {
    let mut selection = Selection::default();
    selection.max_length = Some(max_length);
    if by_paths {
        selection.max_memory = FOR_PATHS_ALONE;
    }
    selection
}

fn options(by_length: bool, distinct: bool) -> SampleOptions {
    let mut options = SampleOptions::default();
    (options.by_length, options.distinct) = (by_length, distinct);
    options
}

fn list(language: &Language, selection: &Selection) -> Vec<Vec<u32>> {
    let mut roomy = selection.clone();
    roomy.max_memory = 1 << 30;
    let mut words = language.select(&roomy);
    std::iter::from_fn(|| words.next_symbols().unwrap()).collect()
}

fn draw(sampler: &mut Sampler<'_>, most: usize, rng: &mut Rng) -> Vec<Vec<u32>> {
    std::iter::from_fn(|| sampler.sample(|| rng.u32(..)).unwrap()).take(most).collect()
}

fn is_by_paths(sampler: &Sampler<'_>) -> bool {
    sampler.notes().iter().any(|note| note.setting() == Some(Setting::MaxMemory))
}

fn tally<T: Ord>(items: impl IntoIterator<Item = T>) -> BTreeMap<T, f64> {
    let mut tally = BTreeMap::new();
    items.into_iter().for_each(|item| *tally.entry(item).or_default() += 1.0);
    tally
}

/// Pearson's test, at four standard deviations.
#[track_caller]
fn assert_distributed<T: Ord>(drawn: Vec<T>, weights: BTreeMap<T, f64>) {
    let scale = drawn.len() as f64 / weights.values().sum::<f64>();
    let drawn = tally(drawn);
    assert!(drawn.keys().all(|item| weights.contains_key(item)));
    let term = |(item, weight): (&T, &f64)| {
        (drawn.get(item).unwrap_or(&0.0) - weight * scale).powi(2) / (weight * scale)
    };
    let (statistic, freedom) = (weights.iter().map(term).sum::<f64>(), weights.len() as f64 - 1.0);
    assert!(
        (statistic - freedom).abs() < 4.0 * (2.0 * freedom).sqrt(),
        "{statistic} for {freedom}"
    );
}

fn weights(words: &[Vec<u32>], by_length: bool) -> BTreeMap<Vec<u32>, f64> {
    let lengths = tally(words.iter().map(Vec::len));
    let weight = |word: &Vec<u32>| if by_length { 1.0 / lengths[&word.len()] } else { 1.0 };
    words.iter().map(|word| (word.clone(), weight(word))).collect()
}

#[test]
fn words_are_drawn_evenly_by_ranks_and_by_paths() {
    let (language, mut rng) = (Language::from_pattern(AMBIGUOUS).unwrap(), Rng::with_seed(1));
    let word = |text| language.labels().parse(text).unwrap();
    for (by_paths, by_length, is_bounded) in (0..8).map(|n| (n & 1 > 0, n & 2 > 0, n & 4 > 0)) {
        let mut selection = up_to(12, by_paths);
        if is_bounded {
            // The lower bound leaves no word of its own length.
            selection.lower = Bound::Excluded(word("bbbbbbbb"));
            selection.upper = Bound::Included(word("babababababa"));
        }
        let mut sampler = language.sampler(&selection, &options(by_length, false)).unwrap();
        assert_eq!(is_by_paths(&sampler), by_paths);
        let expected = weights(&list(&language, &selection), by_length);
        assert_distributed(draw(&mut sampler, 60_000, &mut rng), expected);
    }
}

#[test]
fn an_infinite_selection_is_drawn_from_its_32_shortest_lengths() {
    let (language, mut rng) =
        (Language::from_pattern("(aaa|aaaaaa)+b?").unwrap(), Rng::with_seed(2));
    let mut selection = Selection::default();
    selection.min_length = 4;
    let mut sampler = language.sampler(&selection, &SampleOptions::default()).unwrap();
    let [note] = sampler.notes() else { panic!("{sampler:?}") };
    assert!(note.message().contains("(4 to 51)") && note.setting() == Some(Setting::MaxLength));
    let lengths = draw(&mut sampler, 3000, &mut rng).iter().map(Vec::len).collect();
    assert_distributed(lengths, tally((4..=51).filter(|length| length % 3 != 2)));
}

#[test]
fn by_default_the_words_are_those_of_a_ranking() {
    let language = Language::from_pattern(AMBIGUOUS).unwrap();
    let (selection, mut rng) = (up_to(50, false), Rng::with_seed(3));
    let mut sampler = language.sampler(&selection, &SampleOptions::default()).unwrap();
    let (words, mut ranking) =
        (draw(&mut sampler, 20, &mut rng.clone()), language.ranking(&selection));
    assert!(words.into_iter().all(|word| ranking.sample(|| rng.u32(..)) == Ok(word)));
}

#[test]
fn distinct_words_are_all_the_words_shuffled() {
    let mut rng = Rng::with_seed(4);
    for pattern in [AMBIGUOUS, "a", "[ab]{8}", "[^\\s\\S]", "|a{3}|[ab]{9}"] {
        let (language, selection) = (Language::from_pattern(pattern).unwrap(), up_to(11, false));
        let words = list(&language, &selection);
        for by_length in [false, true] {
            let mut sampler = language.sampler(&selection, &options(by_length, true)).unwrap();
            let mut drawn = draw(&mut sampler, usize::MAX, &mut rng);
            assert!(drawn != words || words.len() < 2);
            drawn.sort_by_key(|word| (word.len(), word.clone()));
            assert_eq!(drawn, words);
        }
    }
}

#[test]
fn every_order_of_a_few_words_is_as_likely() {
    let (language, mut rng) = (Language::from_pattern("a?a?a?a?").unwrap(), Rng::with_seed(5));
    let mut shuffle = || {
        let mut sampler = language.sampler(&Selection::default(), &options(false, true)).unwrap();
        draw(&mut sampler, 5, &mut rng)
    };
    let orders: Vec<_> = (0..3000).map(|_| shuffle()).collect();
    let all = tally(BTreeSet::from_iter(orders.clone()));
    assert_eq!(all.len(), 120);
    assert_distributed(orders, all);
}

#[test]
fn the_first_distinct_words_are_drawn_evenly() {
    let (language, mut rng) = (Language::from_pattern(AMBIGUOUS).unwrap(), Rng::with_seed(6));
    for by_paths in [false, true] {
        let mut selection = up_to(12, by_paths);
        selection.min_length = 12;
        let mut drawn = Vec::new();
        for _ in 0..2000 {
            let mut sampler = language.sampler(&selection, &options(false, true)).unwrap();
            assert_eq!(is_by_paths(&sampler), by_paths);
            drawn.extend(draw(&mut sampler, 10, &mut rng));
        }
        assert_distributed(drawn, weights(&list(&language, &selection), false));
    }
}

#[test]
fn a_shuffle_of_wide_ranks_spreads_neighbours_apart() {
    let (language, mut rng) = (Language::from_pattern("[0-9]{70}").unwrap(), Rng::with_seed(7));
    let mut sampler = language.sampler(&Selection::default(), &options(false, true)).unwrap();
    let words = draw(&mut sampler, 3000, &mut rng);
    for position in [0, 35, 69] {
        let pairs =
            words.chunks(2).map(|pair| 10 * (pair[0][position] - 48) + pair[1][position] - 48);
        assert_distributed(pairs.collect(), tally(0..100));
    }
}

#[test]
fn distinct_words_by_paths_are_remembered_as_far_as_memory_goes() {
    let (language, mut rng) =
        (Language::from_pattern("[ab]*a[ab]{12}a[ab]*").unwrap(), Rng::with_seed(8));
    let mut selection = up_to(26, true);
    selection.max_memory = 200_000;
    let mut sampler = language.sampler(&selection, &options(true, true)).unwrap();
    assert!(is_by_paths(&sampler));
    let mut words = BTreeSet::new();
    let error = loop {
        match sampler.sample(|| rng.u32(..)) {
            Ok(word) => assert!(words.insert(word.unwrap())),
            Err(error) => break error,
        }
    };
    assert!(error == Error::OverBudget && words.len() > 1000, "{}", words.len());
}

#[test]
fn a_few_words_of_an_uncountable_language_are_counted() {
    let (language, mut rng) =
        (Language::from_pattern("[ab]*a[ab]{20}a[ab]*").unwrap(), Rng::with_seed(11));
    let mut selection = up_to(64, true);
    selection.max_memory = 100_000;
    selection.upper = Bound::Included([vec![97; 61], vec![98; 3]].concat());
    for lower in [vec![97; 64], vec![98; 64]] {
        selection.lower = Bound::Included(lower);
        let words = list(&language, &selection);
        let estimate = language.approximate_count(&selection, || unreachable!()).unwrap();
        assert_eq!(estimate.count, words.len().into());
        for by_length in [false, true] {
            let mut sampler = language.sampler(&selection, &options(by_length, true)).unwrap();
            let mut drawn = draw(&mut sampler, 99, &mut rng);
            drawn.sort();
            assert_eq!(drawn, words);
        }
    }
}

#[test]
fn words_that_can_be_counted_but_not_unranked_are_drawn_by_paths() {
    let language = Language::from_pattern("[ab]*a[ab]{6}b[ab]*").unwrap();
    let mut selection = up_to(300, true);
    (selection.min_length, selection.max_memory) = (300, 1 << 20);
    assert!(language.ranking(&selection).count().is_ok());
    assert!(is_by_paths(&language.sampler(&selection, &SampleOptions::default()).unwrap()));
}

#[test]
fn an_estimate_is_within_its_error_and_a_cheap_count_is_exact() {
    let (language, mut rng) = (Language::from_pattern(AMBIGUOUS).unwrap(), Rng::with_seed(10));
    let count = list(&language, &up_to(12, false)).len();
    let exact = language.approximate_count(&up_to(12, false), || unreachable!()).unwrap();
    assert_eq!((exact.count, exact.relative_error, exact.confidence), (count.into(), 0.0, 1.0));

    let mut estimates = BTreeSet::<BigUint>::new();
    for _ in 0..5 {
        let estimate = language.approximate_count(&up_to(12, true), || rng.u32(..)).unwrap();
        assert_eq!((estimate.relative_error, estimate.confidence), (0.02, 0.99));
        assert!(usize::try_from(&estimate.count).unwrap().abs_diff(count) <= count / 50);
        estimates.insert(estimate.count);
    }
    assert!(estimates.len() > 1);
    assert_eq!(language.approximate_count(&Selection::default(), || 0), Err(Error::Infinite));
}

#[test]
fn a_long_run_of_texts_has_the_words_of_first_draws() {
    for pattern in ["[A-Z]{2}[0-9]{6}", "[a-zé]{1,20}@[a-z]{1,15}\\.(com|io)", "[ -~]{70}", "a?b?"]
    {
        let language = Language::from_pattern(pattern).unwrap();
        let mut all = language.ranking(&Selection::default());
        let third = all.count().unwrap() / 3_u32;
        for selection in [Selection::default(), all.slice(&third, Some(&(&third * 2_u32))).unwrap()]
        {
            let mut sampler = language.sampler(&selection, &SampleOptions::default()).unwrap();
            for seed in 0..300 {
                let [mut one, mut other] = [seed; 2].map(Rng::with_seed);
                let text = sampler.sample_str(|| one.u32(..)).unwrap().unwrap();
                // A new ranking has no shortcut yet.
                if seed % 20 == 0 {
                    let word = language.ranking(&selection).sample(|| other.u32(..)).unwrap();
                    assert_eq!(text, language.labels().format(&word));
                }
            }
        }
    }
}

#[test]
fn a_sampler_that_is_reset_gives_the_words_of_a_new_one() {
    for (pattern, by_paths) in [("[ab]{0,3}", false), (AMBIGUOUS, true)] {
        let language = Language::from_pattern(pattern).unwrap();
        let mut sampler = language.sampler(&up_to(12, by_paths), &options(true, true)).unwrap();
        let first = draw(&mut sampler, 12, &mut Rng::with_seed(12));
        sampler.reset();
        draw(&mut sampler, 16, &mut Rng::with_seed(13));
        sampler.reset();
        assert_eq!(draw(&mut sampler, 12, &mut Rng::with_seed(12)), first);
    }
}

#[test]
fn a_batch_has_the_words_of_single_draws() {
    let language = Language::from_pattern("[a-c]").unwrap();
    let sampler = || language.sampler(&Selection::default(), &options(false, true)).unwrap();
    let words = draw(&mut sampler(), 3, &mut Rng::with_seed(14));
    let text: Vec<u8> = words.iter().flat_map(|word| [word[0] as u8, b',']).collect();
    let (mut sampler, mut rng) = (sampler(), Rng::with_seed(14));
    for expected in [Some((&text[..4], 2)), Some((&text[4..], 1)), None] {
        assert_eq!(sampler.sample_batch(|| rng.u32(..), b',', 2), Ok(expected));
    }
}

#[test]
fn a_ranking_that_has_drawn_many_words_draws_what_a_new_one_does() {
    for pattern in ["[A-Z]{2}[0-9]{3}", "[a-z]{1,30}@(é|org)", "[ -~]{40}"] {
        let language = Language::from_pattern(pattern).unwrap();
        let from = std::ops::Bound::Excluded(language.labels().parse("MM123").unwrap());
        for selection in [Selection::default(), Selection::default().lower(from)] {
            let mut used = language.ranking(&selection);
            let [mut one, mut other] = [1, 1].map(fastrand::Rng::with_seed);
            for _ in 0..200 {
                assert_eq!(
                    used.sample(|| one.u32(..)),
                    language.ranking(&selection).sample(|| other.u32(..))
                );
            }
        }
    }
}
