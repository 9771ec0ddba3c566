//! Characters past U+FFFF, and their halves.

use shortlex::Syntax::{Java, Js, Python};

use crate::membership::size;
use crate::reading::{Reading, assert_words, compile, syntax};

#[test]
fn without_its_flag_javascript_reads_a_character_past_the_first_plane_as_two_units() {
    syntax(Js)
        .gives("😀", &["😀"])
        .gives("😀?|a", &["a", "😀"])
        .gives("[😀a]", &["a"])
        .gives("[😀]{2}", &["😀"])
        .refuses("[😀-😎]", "😀-", "ends before it starts");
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
            .gives(r"(\ud83d|a)(\ude00|b)", &["😀", "ab"]);
        assert!(reading.language(r"\ud83d.").contains("😀"));
        let all = reading.language(r"[\ud800-\udbff][\udc00-\udfff]");
        assert_eq!((size(&all), all.notes()), ((2, 1), &[][..]));
    }
    Reading::default()
        .gives(r"[\ud83d\ude00-\ud83d\ude01]", &["😀", "😁"])
        .gives(r"[\x{1F3FF}-\x{1F400}]|🗿{2}|\ud83d", &["🏿", "🐀", "🗿🗿"])
        .gives(r"\ud83d\ude00|[^\ud83d\p{L}\P{Nd}1-9]", &["0", "😀"]);
}

#[test]
fn a_lone_half_is_no_character() {
    let wide = |engine| syntax(engine).with(|o| o.alphabet = Some("[a😀𝐀]".into()));
    wide(Js)
        .gives(r"[^\ud800-\udfff]", &["a"])
        .gives(r"[^\ud83c]", &["a"])
        .gives(r"[^\ud83c]{2}", &["𝐀", "😀", "aa"]);
    for engine in [Java, Python] {
        wide(engine)
            .gives(r"[^\ud800-\udfff]", &["a", "𝐀", "😀"])
            .gives(r"[a\uD800\uDBFF-\uDC00\uDFFF]|\ud83d[\ude00]", &["a"])
            .gives(r"[\uDFFF-\uE000\uD7FF-\uD800]", &["\u{D7FF}", "\u{E000}"]);
    }
}
