//! Counts and ranks of long words, in a few megabytes, and refusals that come in time.

#![cfg(feature = "regex")]

use shortlex::{BigUint, Error, Language, Selection};

fn power(base: u32, exponent: u32) -> BigUint {
    BigUint::from(base).pow(exponent)
}

/// The words of up to `length` symbols, each one of `base`.
fn up_to(base: u32, length: u32) -> BigUint {
    (power(base, length + 1) - 1_u32) / (base - 1)
}

fn within(megabytes: usize, length: Option<usize>) -> Selection {
    let mut selection = Selection::default();
    (selection.min_length, selection.max_length) = (length.unwrap_or(0), length);
    selection.max_memory = megabytes << 20;
    selection
}

#[test]
fn long_repeats_are_counted_ranked_and_unranked() {
    // At each length, an `@` must stand at one of these many places.
    let places = |length: u32| (length - 2).min(200 - length);
    let with_an_at = |length| {
        (power(95, places(length)) - power(94, places(length))) * power(95, length - places(length))
    };
    for (pattern, length, count) in [
        ("a{0,10000}", None, 10_001_u32.into()),
        ("[0-9]{0,9000}", None, up_to(10, 9000)),
        (".{0,4096}", None, up_to(95, 4096)),
        (r".{0,4096}\.txt", None, up_to(95, 4096)),
        (".{1,99}@.{1,99}", None, (3..=199).map(with_an_at).sum()),
        ("[a-z]*", Some(20_000), power(26, 20_000)),
        ("(a|b)*abb", Some(20_000), power(2, 19_997)),
    ] {
        let language = Language::from_pattern(pattern).unwrap();
        let mut ranking = language.ranking(&within(16, length));
        assert_eq!(ranking.count().as_ref(), Ok(&count), "{pattern}");
        for rank in [&count - 1_u32, &count / 3_u32, count.sqrt()] {
            let word = ranking.unrank(&rank).unwrap();
            assert_eq!(ranking.rank(&word), Ok(rank), "{pattern}");
        }
    }
}

#[test]
fn a_long_word_is_its_rank_in_digits() {
    let language = Language::from_pattern("[0-9]*").unwrap();
    let rank = power(7, 20_000);
    let word = language.ranking(&within(4, Some(20_000))).unrank(&rank).unwrap();
    assert_eq!(language.labels().format(&word), format!("{rank:020000}"));
}

#[test]
fn a_skip_goes_as_far_as_a_listing_can_and_is_refused_past_that() {
    let (language, selection) = (Language::from_pattern("a*").unwrap(), within(16, None));
    let rest = language.skip(&selection, &200_000_u32.into()).unwrap();
    assert_eq!(language.select(&rest).next(), Some(Ok("a".repeat(200_000))));
    // Listing these would take days.
    assert_eq!(language.skip(&selection, &power(10, 8)), Err(Error::OverBudget));
    assert_eq!(language.ranking(&selection).unrank(&power(10, 21)), Err(Error::OverBudget));
}

#[test]
fn the_rank_of_a_long_word_is_its_number() {
    let language = Language::from_pattern("[0-9]{5000}").unwrap();
    let mut rng = fastrand::Rng::with_seed(1);
    let digits: String = (0..5000).map(|_| rng.digit(10)).collect();
    let word = language.labels().parse(&digits).unwrap();
    assert_eq!(language.ranking(&Selection::default()).rank(&word), Ok(digits.parse().unwrap()));
}
