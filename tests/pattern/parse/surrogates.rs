//! Characters past U+FFFF, and their halves.

use shortlex::Syntax::{Java, Js, Python};

use crate::membership::size;
use crate::reading::{Reading, assert_words, compile, syntax};

#[test]
fn javascript_needs_its_flag_for_a_character_past_the_first_plane() {
    syntax(Js).gives("😀", &["😀"]).refuses("😀?", "?", "flag u").refuses("[😀]", "😀", "flag u");
    syntax(Js).delimited().gives(r"/[😀]\u{41}/u", &["😀A"]).refuses(r"/\a/u", r"\a", "no escape");
}

#[test]
fn no_transition_covers_a_surrogate() {
    assert_words(r"[\x{D7FF}-\x{E000}]", &["\u{D7FF}", "\u{E000}"]);
    assert_eq!(size(&compile("(?s).", None, true).unwrap()), (2, 2));
    assert!(compile(r"[^\x00-\x{D7FF}\x{E000}-\x{10FFFF}]", None, true).unwrap().is_empty());
}

#[test]
fn high_halves_pair_with_the_low_ones_after_them() {
    for reading in [syntax(Js), Reading::default()] {
        reading
            .gives(r"\ud83d[\ude00-\ude01]", &["😀", "😁"])
            .gives(r"[\ud83c|\ud83d]\ude00", &["🈀", "😀"])
            .gives(r"(?:\ud83d(?:\udc4da?|[\ude00]))b", &["👍b", "😀b", "👍ab"])
            .gives(r"[a\ud800-\udbff\udc00-\udfff]", &["a"])
            .notes(r"a|\ud83d.", "half of a surrogate pair");
        let all = reading.language(r"[\ud800-\udbff][\udc00-\udfff]");
        assert_eq!((size(&all), all.notes()), ((2, 1), &[][..]));
    }
    Reading::default().gives(r"[\ud83d\ude00-\ud83d\ude01]", &["😀", "😁"]);
}

#[test]
fn a_lone_half_is_no_character() {
    let wide = |engine| syntax(engine).with(|o| o.alphabet = Some("[a😀]".into()));
    wide(Js).gives(r"[^\ud800-\udfff]", &["a"]).gives(r"[^\ud83c]", &["a", "😀"]);
    for engine in [Java, Python] {
        wide(engine)
            .gives(r"[^\ud800-\udfff]", &["a", "😀"])
            .gives(r"[a\uD800\uDBFF-\uDC00\uDFFF]|\ud83d[\ude00]", &["a"])
            .gives(r"[\uDFFF-\uE000\uD7FF-\uD800]", &["\u{D7FF}", "\u{E000}"]);
    }
}
