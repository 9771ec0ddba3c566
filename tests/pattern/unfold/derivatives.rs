//! Plain patterns, and the size of their automata.

use fastrand::Rng;

use crate::membership::size;
use crate::reading::{assert_words, language, matches};

#[test]
fn assertions_hold_wherever_they_stand() {
    assert_words("(^a|b)(c$|d)e?", &["ac", "ad", "bc", "bd", "ade", "bde"]);
    assert_words(r"a\b[ b]", &["a "]);
    assert_words(r"a\B[ b]", &["ab"]);
    assert_words("a$\n^b", &[]);
    assert_words("(?m)a$\n^b", &["a\nb"]);
}

#[test]
fn repeats_stay_linear() {
    for (pattern, expected) in [
        (".{0,4096}", (4097, 4096)),
        ("a{10000}", (10_001, 10_000)),
        ("(a?){1000}", (1001, 1000)),
        ("(a|){1000}", (1001, 1000)),
        (&"a?".repeat(1000), (1001, 1000)),
        ("(a{997})+", (998, 998)),
        ("((a*)+){1000}", (1, 1)),
        ("(a{1,30}){1,30}", (901, 900)),
        ("(a|b)*a(a|b){40}", (42, 42)),
        (r"(\b){4000000000}", (0, 0)),
    ] {
        assert_eq!(size(&language(pattern)), expected, "{pattern}");
    }
    assert!(size(&language("(a?b?){1000}")).1 < 6_000);
}

#[test]
fn a_word_list_becomes_its_minimal_automaton() {
    let numbers: Vec<_> = (0..10_000).map(|number| format!("{number:04}")).collect();
    assert_eq!(size(&language(&numbers.join("|"))), (5, 4));
    assert_eq!(size(&language("tap|taps|top|tops")), (5, 5));
}

#[test]
fn a_starred_word_list_stays_linear() {
    let mut random = Rng::with_seed(2);
    for letters in ['a'..='z', '一'..='龥'] {
        let mut list = Vec::new();
        for _ in 0..5_000 {
            let word: String = (0..6).map(|_| random.char(letters.clone())).collect();
            list.extend([word.chars().take(random.usize(1..6)).collect(), word]);
        }
        let starred = language(&format!("({})*", list.join("|")));
        assert!(size(&starred).1 < 20 * list.len(), "{:?}", size(&starred));
        assert!(matches(&starred, &list[..5].concat()));
    }
}

#[test]
fn everyday_patterns_are_deterministic() {
    for pattern in [r"^\d?\d:[0-5]\d$", "https?|ftp|file", r"\b\w+@\w+\.(com|co|org)\b", "(ab)*c"] {
        assert!(language(pattern).nfa().is_deterministic(), "{pattern}");
    }
}
