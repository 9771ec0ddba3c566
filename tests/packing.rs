//! Languages to packed DFAs and back, and dictionary order on a host.

#![cfg(feature = "regex")]

use std::ops::Bound;

use fastrand::Rng;
use shortlex::{BigUint, DfaState, Error, Language, Order, PackedDfa, Selection};

/// A finite pattern, whose characters lie at the edges between the sizes of UTF-8.
fn pattern(depth: u32, rng: &mut Rng) -> String {
    const ATOMS: [&str; 9] = [
        "a",
        "b",
        "[a-d]",
        "é",
        "",
        r"[\x7E-\x{81}]",
        r"[\x{7FF}-\x{801}]",
        r"[\x{D7FF}\x{E000}]",
        r"[\x{FFFF}-\x{10001}\x{10FFFF}]",
    ];
    match rng.u8(..4) {
        _ if depth == 0 => rng.choice(ATOMS).unwrap().into(),
        0 => format!("({})?", pattern(depth - 1, rng)),
        1 => format!("({}|{})", pattern(depth - 1, rng), pattern(depth - 1, rng)),
        _ => pattern(depth - 1, rng) + &pattern(depth - 1, rng),
    }
}

/// Calls `check` with a language, some lengths, and the words of those lengths in dictionary order.
fn for_languages(seed: u64, mut check: impl FnMut(&Language, Selection, Vec<String>, &mut Rng)) {
    let mut rng = Rng::with_seed(seed);
    for _ in 0..150 {
        let repeat = rng.choice(["", "*"]).unwrap();
        let language =
            Language::from_pattern(&format!("({}){repeat}", pattern(3, &mut rng))).unwrap();
        let selection = Selection::default().min_length(rng.usize(..3)).max_length(rng.usize(2..5));
        let mut words = Vec::from_iter(language.select(&selection).map(Result::unwrap));
        words.sort();
        check(&language, selection, words, &mut rng);
    }
}

fn symbols(text: &str) -> Vec<u32> {
    text.chars().map(u32::from).collect()
}

fn packed(pattern: &str) -> Vec<u8> {
    let language = Language::from_pattern(pattern).unwrap();
    language.compile_dfa(&Selection::default()).unwrap().bytes().to_vec()
}

#[test]
fn a_packed_dfa_has_the_selected_words_and_reads_back() {
    for_languages(1, |language, selection, words, _| {
        let image = language.compile_dfa_with_index(&selection).unwrap();
        let dfa = PackedDfa::open(image.bytes()).unwrap();
        assert_eq!(dfa.count(DfaState::default()), Ok(words.len() as u32));
        assert_eq!(dfa.max_length(), words.iter().map(String::len).max().unwrap_or(0));
        for (rank, word) in words.iter().enumerate() {
            assert_eq!(dfa.rank(word), Ok(rank as u32));
        }
        let read = Language::from_image(image.bytes(), &Default::default()).unwrap();
        assert!(read.words().eq(language.select(&selection)));
    });
}

#[test]
fn equal_languages_pack_to_the_same_size() {
    for (one, other) in [("(a|b)*", "(a*b*)*|ab"), ("[aé]x|bx", "(a|b|é)x"), ("(aa)*a|(aa)*", "a*")]
    {
        assert_eq!(packed(one).len(), packed(other).len());
    }
    // The header, the checksum, and one state with a head, a label and a target.
    assert_eq!(packed("a*").len(), 20 + 4 + 3);
}

#[test]
fn what_cannot_be_packed_is_refused() {
    let (all, wide) = (Selection::default(), Language::from_pattern("[ab]*a[ab]{30}").unwrap());
    assert_eq!(wide.compile_dfa(&all.clone().max_memory(1 << 20)), Err(Error::OverBudget));
    let endless = Language::from_pattern("a*").unwrap();
    assert_eq!(endless.compile_dfa_with_index(&all), Err(Error::Infinite));
    assert_eq!(endless.select(&all.clone().dictionary_order()).next(), Some(Err(Error::Infinite)));
    assert_eq!(
        Language::from_pattern(".").unwrap().compile_dfa(&all),
        Err(Error::DependsOnAlphabet)
    );
    assert!(all.lower(Bound::Included(symbols("a"))).reordered(true).is_err());
}

#[test]
fn dictionary_order_lists_and_ranks_between_any_ends() {
    for_languages(2, |language, selection, mut words, rng| {
        let [lower, upper] = [(); 2].map(|()| {
            let word =
                rng.choice(&words).cloned().unwrap_or_default() + rng.choice(["", "b"]).unwrap();
            rng.choice([
                Bound::Included(symbols(&word)),
                Bound::Excluded(symbols(&word)),
                Bound::Unbounded,
                Bound::Unbounded,
            ])
            .unwrap()
        });
        words.retain(|word| {
            std::ops::RangeBounds::contains(&(lower.clone(), upper.clone()), &symbols(word))
        });
        let selection = selection.dictionary_order().lower(lower).upper(upper);
        let list =
            |selection: &Selection| Vec::from_iter(language.select(selection).map(Result::unwrap));
        assert_eq!(list(&selection), words);
        assert!(list(&selection.clone().order(Order::Descending)).iter().eq(words.iter().rev()));

        let mut ranking = language.ranking(&selection);
        assert_eq!(ranking.count(), Ok(words.len().into()));
        for (rank, word) in words.iter().enumerate().step_by(1 + words.len() / 20) {
            assert_eq!(ranking.rank(&symbols(word)), Ok(rank.into()));
            assert_eq!(ranking.unrank(&rank.into()), Ok(symbols(word)));
        }
        assert_eq!(ranking.unrank(&words.len().into()), Err(Error::OutOfRange));

        let skipped = rng.usize(..=words.len());
        assert_eq!(list(&language.skip(&selection, &skipped.into()).unwrap()), words[skipped..]);
        let shard = |part| list(&language.shard(&selection, part, 3).unwrap().selection);
        assert_eq!([0, 1, 2].map(shard).concat(), words);
    });
}

#[test]
fn dictionary_ranks_may_have_any_size() {
    let language = Language::from_pattern("[0-9]{1,700}").unwrap();
    let mut ranking = language.ranking(&Selection::default().dictionary_order());
    let last = ranking.count().unwrap() - 1_u32;
    assert_eq!(last.to_string(), "1".repeat(699) + "09");
    assert_eq!(ranking.unrank(&last), Ok(symbols(&"9".repeat(700))));
    assert_eq!(ranking.rank(&symbols("000")), Ok(BigUint::from(2_u32)));
}
