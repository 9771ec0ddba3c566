//! Prefixes on text. `tests/engine` compares the core's with brute force.

#![cfg(all(feature = "regex", feature = "files"))]

use std::collections::BTreeSet;
use std::ops::Bound;

use fastrand::Rng;
use shortlex::{InputErrorKind, Language, Limits, Selection, TextStatus};

const PATTERNS: [&str; 6] =
    ["(a|ab|é)*b", "[ab]*a[abé]", "(aé){2,}|b?", "a{3}(b|éé)", "(?!.*aa)[abé]+", "[^\\s\\S]"];

fn words(language: &Language, selection: &Selection) -> Vec<String> {
    language.select(selection).map(Result::unwrap).collect()
}

fn random_text(rng: &mut Rng) -> String {
    (0..rng.usize(..4)).map(|_| rng.choice(['a', 'a', 'b', 'é']).unwrap()).collect()
}

#[test]
fn completing_agrees_with_the_listing() {
    let mut rng = Rng::with_seed(1);
    for pattern in PATTERNS.repeat(40) {
        let language = Language::from_pattern(pattern).unwrap();
        let selection = Selection::default().min_length(rng.usize(..4)).max_length(rng.usize(4..7));
        let all = words(&language, &selection);
        let starting =
            |text: &str| Vec::from_iter(all.iter().filter(|w| w.starts_with(text)).cloned());

        let mut text = random_text(&mut rng);
        let mut completion = language.complete(&text, &selection).unwrap();
        for _ in 0..4 {
            let expected = starting(&text);
            let some = language.starting_with(&text, &Limits::default()).unwrap();
            assert_eq!(words(&some, &selection), expected, "{pattern} after {text}");
            let status = match expected.first() {
                None => TextStatus::Dead,
                Some(word) if *word == text => TextStatus::Word,
                Some(_) => TextStatus::Incomplete,
            };
            assert_eq!((completion.status(), completion.text()), (status, text.clone().into()));

            let rests = || expected.iter().map(|word| &word[text.len()..]);
            let next: BTreeSet<_> = rests().filter_map(|rest| rest.chars().next()).collect();
            let symbols = completion.next_symbols().into_iter().flatten();
            assert!(symbols.eq(next.into_iter().map(u32::from)), "{pattern} after {text}");
            let mut common = rests().next().unwrap_or_default().to_owned();
            while !rests().all(|rest| rest.starts_with(&common)) {
                common.pop();
            }
            assert_eq!(completion.forced(), common.as_bytes(), "{pattern} after {text}");

            let more = random_text(&mut rng);
            let lives = !starting(&(text.clone() + &more)).is_empty();
            assert_eq!(completion.push(&more), Ok(lives), "{pattern}: {more} after {text}");
            text += if lives { &more } else { "" };
        }
    }
}

#[test]
fn a_scan_that_seeks_finds_the_keys_that_are_words() {
    let mut rng = Rng::with_seed(2);
    let keys: BTreeSet<_> =
        (0..500).map(|_| random_text(&mut rng) + &random_text(&mut rng)).collect();
    for pattern in PATTERNS {
        let language = Language::from_pattern(pattern).unwrap();
        let (mut found, mut from) = (Vec::new(), Bound::Unbounded);
        while let Some(key) = keys.range((from, Bound::Unbounded)).next()
            && let Some(next) = language.seek(key).unwrap()
        {
            let next = String::from_utf8(next).unwrap();
            found.extend((next == *key).then_some(key));
            from = if next == *key { Bound::Excluded(next) } else { Bound::Included(next) };
        }
        assert_eq!(found, Vec::from_iter(keys.iter().filter(|key| language.contains(key))));
    }
}

#[test]
fn a_long_chain_needs_no_tables() {
    let language = Language::from_pattern("a{5000}b*").unwrap();
    let mut completion = language.complete("aa", &Selection::default().max_memory(2000)).unwrap();
    assert_eq!(completion.forced().len(), 4998);
}

#[test]
fn named_labels_are_completed_whole() {
    let (options, limits) = Default::default();
    let file = b"0\t1\tto\n1\t2\tbe\n2\t3\tor\n3\n";
    let (language, _) = Language::from_file_bytes(file, &options, &limits).unwrap();
    let mut completion = language.complete("to", &Selection::default()).unwrap();
    assert_eq!(completion.forced(), b"be or");
    assert_eq!(completion.push("b").unwrap_err().kind(), InputErrorKind::Syntax);
    assert_eq!((completion.push("be"), completion.text()), (Ok(true), b"to be".into()));
    assert_eq!(language.seek("to").unwrap_err().kind(), InputErrorKind::Unsupported);
}
