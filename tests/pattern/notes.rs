//! The notes on forms that may be meant otherwise, and the advice in errors.

use shortlex::Language;
use shortlex::Syntax::{Java, Js, Mask, Pcre, Posix, Python, Xsd};

use crate::reading::{Reading, syntax};

#[test]
fn a_form_that_engines_read_differently_has_a_note() {
    for (pattern, mention) in [
        ("/[xy]/i", "delimited"),
        ("~[xy]~v", "delimited"),
        ("T?d?st", "Mask"),
        ("T?1?st", "Mask"),
        (r"[01]\{2\}", "no backslashes"),
        (r"\<ab\>", "Posix"),
        ("a+&~(aa)", "Lucene"),
        ("P@ss+?d?d", "Mask"),
        ("[[:<:]]a", "edge of a word"),
        ("[a-z-[x]]", "Xsd"),
        ("[+--/]", "Pcre"),
        ("[--/]", "Pcre"),
        ("[a[b]]", "Pcre"),
        ("[^]a]", "Js"),
        ("[[:alpah:]]", "no POSIX class"),
        ("[:alpha:]", "second pair"),
        ("(?x)[a b]", "Pcre"),
        (r"\p{Punct}", "Java"),
        (r"\p{IsGreek}", "Xsd"),
        ("a(?R)b", "Pcre"),
        (r"(?U)\w", "Java"),
        (r"(a$|b)\n", "Pcre"),
        (r"(\n|a$)+", "Pcre"),
        (r"a(?=$)\n", "Pcre"),
        (r"^(?=.*[a-z])(?=.*[0-9])(?=.{8,})", "PatternOptions::search"),
        (r"\v", "Pcre"),
        (r"(a)\101", "Java"),
        ("a{,3}", "Js"),
        (r"a$\n", "Pcre"),
        (r"(a)?\1", "Js"),
    ] {
        Reading::default().notes(pattern, mention);
    }
}

#[test]
fn an_engines_pattern_or_an_alphabet_may_have_a_note_too() {
    syntax(Xsd).notes("^a$", "whole words without it");
    syntax(Mask).notes("[xy]?d", "John").notes("äö,?1", "each byte");
    syntax(Posix).notes(r"(x)\(a\)\1", "a group has no backslashes");
    syntax(Posix).refuses(r"\(a\)\1", r"\1", "a group has no backslashes");
    syntax(Pcre).delimited().notes("/é+/", "lacks the flag u").notes("/[éa]/", "lacks the flag u");
    Reading::default().with(|o| o.search = true).notes(r"\na(?:;|$)", "Pcre");
    syntax(Js).notes(r"\p{L}", "/PATTERN/u");
    syntax(Pcre).notes("/a/i", "delimited");
    syntax(Pcre).delimited().notes(r"/\xC3\xA9/", "lacks the flag u");
    syntax(Xsd).with(|o| o.alphabet = Some("[a-z-[x]]".into())).notes(".", "alphabet: `-[`");
}

#[test]
fn an_ordinary_pattern_has_no_note() {
    let ordinary = r"^[a-z0-9_-]{3,16}$ https?://\S+ colou?r /usr/bin /api/v1/ ## /a/[0-9]+ [[:alpha:]] [!-\[]
        [\w.-]+ \p{L} (a|b)\1 ^a$|^b$ (?x)[ab] [-+]? a?l [\]\[]";
    for pattern in ordinary.split_whitespace() {
        assert_eq!(Reading::default().language(pattern).notes(), [], "{pattern}");
    }
    assert_eq!(syntax(Java).language(r"/[a[b]]\p{Punct}/").notes(), []);
}

#[test]
fn a_form_has_no_note_where_the_other_reading_gives_the_same_words() {
    for pattern in [r"a(?:[\n;]|$)", r"\n(a$|b$)?", "(?U)a+", "(?=a*)"] {
        assert_eq!(Reading::default().language(pattern).notes(), [], "{pattern}");
    }
    let searching = || Reading::default().with(|o| o.search = true);
    assert_eq!(searching().language(r"\ba(?:[\n;]|\\n|$)").notes(), []);
    assert_eq!(searching().language("^(?=.*a)").notes(), []);
    assert_eq!(syntax(Pcre).delimited().language("/café/").notes(), []);
    assert_eq!(syntax(Js).delimited().language("/a/").notes(), []);
    assert_eq!(syntax(Posix).language(r"f\(x\)").notes(), []);
}

#[test]
fn an_error_names_the_syntax_that_has_the_form() {
    Reading::default()
        .refuses(r"\h", r"\h", "Syntax::Pcre or Syntax::Java has")
        .refuses(r"#\h{6}", r"\h", "Ruby")
        .refuses("*.txt", "*", "Syntax::Glob has")
        .refuses(r"\i", r"\i", "Syntax::Xsd has")
        .refuses("(?a)x", "a", "Syntax::Python has");
    let message = |pattern| Language::from_pattern(pattern).unwrap_err().to_string();
    assert!(message("?l?d").contains("Syntax::Mask has"));
    assert!(!message("(a").contains("Syntax"));
}

#[test]
fn under_a_named_engine_an_error_names_a_glob_or_a_mask_but_no_other_engine() {
    for engine in [Java, Js, Pcre, Posix, Python, Xsd] {
        syntax(engine).refuses("*.jpg", "*", "Syntax::Glob has");
        syntax(engine).refuses("?l?d", "?", "Syntax::Mask has");
    }
    for (own, pattern) in [(Python, r"\h"), (Mask, "?z,?1?d")] {
        let message = syntax(own).read(pattern).unwrap_err().to_string();
        assert!(!message.contains("has this form"), "{message}");
    }
}
