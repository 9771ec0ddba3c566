//! What classes stand for: the alphabet, Unicode, case and bytes.

use shortlex::Syntax::{Java, Js, Pcre, Python};

use crate::membership::words;
use crate::reading::{Reading, assert_words, compile, language, matches, syntax};

#[test]
fn open_classes_draw_from_the_alphabet() {
    assert_eq!(words(&language("."), 1).len(), 95);
    assert!(language(r"[^\x00-\x7F]").is_empty());
    for (pattern, expected) in [
        (".", "\t1aé"),
        ("(?s).", "\t\n1aé"),
        ("[^a]", "\t\n1é"),
        (r"\D", "\t\naé"),
        (r"\W", "\t\né"),
        (r"\S", "1aé"),
        (r"\s", "\t\n "),
        (r"\PL", "\t\n1"),
        ("[[:^alpha:]]", "\t\n1é"),
        (r"[^\D]", "1"),
        (r"[z\W]", "\t\nzé"),
        ("(?i).", "\t1aé"),
        (r"\d", "0123456789"),
        ("[α-γ&&[^β]]", "αγ"),
    ] {
        let language = compile(pattern, Some(r"[\t\n1aé]"), false).unwrap();
        assert_eq!(words(&language, 1).concat(), expected, "{pattern}");
    }
    assert!(matches(&language(r"\p{Greek}"), "λ"));
}

#[test]
fn the_alphabet_must_be_one_class() {
    for alphabet in ["a-z", "", "[a", "[ab]+"] {
        let error = compile(".", Some(alphabet), false).unwrap_err();
        assert!(error.message().starts_with("PatternOptions::alphabet: "), "{error}");
        assert_eq!(error.span(), None);
    }
}

#[test]
fn unicode_widens_classes_boundaries_and_folding() {
    for (pattern, text) in [
        (r"\d", "٣"),
        (r"\w", "é"),
        (r"\s", "\u{2003}"),
        (".", "😀"),
        ("(?i)k", "\u{212A}"),
        ("(?i)\u{17F}", "s"),
        (r"é\b", "é"),
    ] {
        assert!(!matches(&language(pattern), text), "{pattern}");
        assert!(matches(&compile(pattern, None, true).unwrap(), text), "{pattern}");
    }
    assert_words("(?i)é", &["É", "é"]);
    assert!(matches(&language(r"(?u)\w"), "é"));
}

#[test]
fn in_bytes_a_code_is_one_and_a_character_is_its_utf8() {
    let bytes = Reading::default().with(|o| o.bytes = true);
    let raw = |pattern| {
        let language = bytes.language(pattern);
        let mut words = language.words();
        let symbols = std::iter::from_fn(|| words.next_symbols().unwrap());
        symbols.map(|word| language.labels().format_bytes(&word)).collect::<Vec<_>>()
    };
    assert_eq!(raw(r"\xE9|é|\u0100"), [&b"\xE9"[..], b"\xC3\xA9", b"\xC4\x80"]);
    assert_eq!(raw(r"(?i)[k\377é]"), [&b"K"[..], b"k", b"\xFF", b"\xC3\xA9"]);
    assert_eq!((raw(".").len(), raw("(?s).").len(), raw(r"\W").len()), (255, 256, 193));
    let words: Vec<_> = bytes.language(r"a|\xFF").words().collect();
    assert_eq!(words, [Ok("a".into()), Err(shortlex::Error::Unencodable)]);
    bytes.refuses("[^é]", "[^é]", "one byte").refuses(r"\x{100}", r"\x{100}", "at most");
    assert!(bytes.with(|o| o.unicode = true).read("a").is_err());
}

#[test]
fn case_is_folded_as_the_engine_folds_it() {
    syntax(Js).delimited().gives("/[åßµ]/i", &["µ", "Å", "ß", "å", "Μ", "μ"]);
    syntax(Js).delimited().gives("/å/iu", &["Å", "å", "\u{212B}"]);
    syntax(Java).gives("(?iu)ı", &["I", "i", "İ", "ı"]);
    syntax(Python).with(|o| o.unicode = true).gives("(?i)i", &["I", "i", "İ", "ı"]);
    syntax(Pcre).delimited().gives("/i/iu", &["I", "i"]);
}

#[test]
fn case_reaches_references_and_words_as_in_the_engine() {
    let python = syntax(Python).with(|o| o.unicode = true);
    python.gives(r"(?i)(σ)\1", &["ΣΣ", "Σσ", "ςς", "σΣ", "σσ"]).tells_apart(
        r"(?i)(s)\1",
        "sS",
        "sſ",
    );
    syntax(Js).delimited().tells_apart(r"/\w\b/iu", "ſ", "é").tells_apart(r"/\w/i", "s", "ſ");
}

#[test]
fn the_alphabet_of_any_character_leaves_shorthands_alone() {
    let any = Reading::default().with(|o| o.alphabet = Some("any".into()));
    any.tells_apart(r".\D", "😀٣", "\n٣").tells_apart(r"\w\d", "a1", "é1");
    assert_eq!(words(&any.with(|o| o.bytes = true).language("(?s)."), 1).len(), 256);
}
