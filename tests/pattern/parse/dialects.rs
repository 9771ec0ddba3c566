//! The other syntaxes. `.ci/dialects` compares random patterns with the engines themselves.

use shortlex::InputErrorKind;
use shortlex::Labels;
use shortlex::Syntax::{
    Glob, Java, Js, JsonSchema, Mask, Path, Pcre, Posix, Python, Re2, Rust, Xsd,
};

use crate::membership::words;
use crate::reading::{Reading, syntax};

#[test]
fn a_bracket_in_a_class_depends_on_the_engine() {
    for flat in [Pcre, Python, Js] {
        syntax(flat)
            .gives("[a[b]]", &["[]", "a]", "b]"])
            .gives("[a&&b]", &["&", "a", "b"])
            .gives("[+--]", &["+", ",", "-"])
            .gives("[--/]", &["-", ".", "/"]);
    }
    syntax(Java).gives("[a[b]]", &["a", "b"]).gives("[a-d&&[^b]]", &["a", "c", "d"]);
    syntax(Xsd)
        .gives("[a-e-[b-d-[c]]]", &["a", "c", "e"])
        .tells_apart("[^a-[b]]", "c", "b")
        .refuses("[a[b]]", "[", "needs a backslash");
    syntax(Js).gives("a[]|b", &["b"]).tells_apart("[^]]", "x]", "x");
}

#[test]
fn names_of_classes_depend_on_the_engine() {
    assert_eq!(words(&syntax(Java).language(r"\p{Punct}"), 1).len(), 32);
    syntax(Java)
        .tells_apart(r"\p{Alnum}", "z", "é")
        .tells_apart(r"(?U)\p{Alnum}", "é", "_")
        .tells_apart(r"\p{InGreek}", "ϣ", "ἀ")
        .tells_apart(r"\p{IsGreek}", "ἀ", "ϣ")
        .refuses(r"\p{Greek}", r"\p{Greek}", "no property");
    syntax(Xsd)
        .tells_apart(r"\p{IsBasicLatin}", "\0", "é")
        .tells_apart(r"\i\c", "é-", "-é")
        .tells_apart(r"\w", "+", "_");
    syntax(Pcre).tells_apart("[[:^alpha:]]", "1", "a").tells_apart(r"\p{^Xan}", "-", "1").refuses(
        "[[:alpah:]]",
        "[:alpah:]",
        "no POSIX class",
    );
    syntax(Python).tells_apart("[[:alpha:]]", ":]", "a").refuses(r"\pL", r"\p", "no escape");
}

#[test]
fn escapes_depend_on_the_engine() {
    for perl in [Pcre, Java] {
        syntax(perl)
            .tells_apart(r"\h\v", "\u{A0}\r", " \t")
            .tells_apart(r"\R", "\r\n", "\n\r")
            .gives(r"\Qa.\E{2}", &["a.."]);
    }
    syntax(Pcre).gives(r"\N{U+41}\o{102}\cc", &["AB\x03"]).tells_apart(r"(?s)\N", "a", "\n");
    syntax(Pcre).gives(
        r"\R\n",
        &["\n\n", "\x0B\n", "\x0C\n", "\u{85}\n", "\u{2028}\n", "\u{2029}\n", "\r\n\n"],
    );
    syntax(Python).gives(r"\v\U00000041", &["\x0BA"]).refuses(r"\N{DASH}", r"\N", "by its name");
    syntax(Python).refuses(r"\xA", r"\x", "digits");
    syntax(Js).gives(r"\h\A\8", &["hA8"]).notes(r"\p{L}", "without the flag u");
    syntax(Java).gives(r"(a)\11", &["aa1"]).gives(r"\0101", &["A"]);
}

#[test]
fn anchors_and_the_dot_follow_the_engines_lines() {
    for (engine, expected) in
        [(Pcre, &["a\n"][..]), (Python, &["a\n"]), (Java, &["a\n"]), (Js, &[])]
    {
        syntax(engine).gives(r"a$\n", expected);
    }
    syntax(Python).gives(r"a\Z\n", &[]);
    syntax(Java).gives(r"a$\r\n", &["a\r\n"]).gives(r"(?d)a$\r", &[]);
    syntax(Xsd).gives("^a$", &["^a$"]);
    let dot = |engine| syntax(engine).with(|o| o.alphabet = Some(r"[\n\r\x85]".into()));
    dot(Pcre).gives(".", &["\r", "\u{85}"]);
    dot(Js).gives(".", &["\u{85}"]);
    dot(Java).gives(".", &[]);
}

#[test]
fn braces_are_a_repeat_or_text() {
    syntax(Python).gives("a{,2}", &["", "a", "aa"]).gives("{a}", &["{a}"]);
    syntax(Js).tells_apart("a{,2}", "a{,2}", "aa");
    syntax(Pcre).refuses("a{,2}", "{,2}", "10.43").refuses("a**", "*", "repeat a repeat");
    syntax(Java).refuses("a{x}", "{", "needs a backslash");
}

#[test]
fn flags_depend_on_the_engine() {
    syntax(Pcre)
        .gives("(?x)[a ] b", &[" b", "ab"])
        .gives("(?xx)[a ]", &["a"])
        .gives("(?i)(?^)a", &["a"]);
    syntax(Java).gives("(?x)[a ]", &["a"]).gives("(?i)é", &["é"]).gives("(?iu)é", &["É", "é"]);
    syntax(Python).with(|o| o.unicode = true).tells_apart(r"(?a)\w", "a", "é").refuses(
        "a(?i)",
        "(?i)",
        "only at the start",
    );
    syntax(Js).refuses("(?i)a", "(?i)", "after the closing slash");
}

#[test]
fn only_java_repeats_a_bare_anchor() {
    syntax(Java).gives("a^?b", &["ab"]).gives(r"a\b+b|c\b{2}$*", &["c"]);
    for strict in [Pcre, Python, Js] {
        syntax(strict).refuses("a^?b", "?", "nothing here to repeat");
    }
}

#[test]
fn delimited_patterns_take_their_flags() {
    Reading::default()
        .delimited()
        .gives("/[xy]/gi", &["X", "Y", "x", "y"])
        .gives(r"/a\/ b/x", &["a/b"])
        .gives("/[/]/", &["/"])
        .gives(r"#a/\##i", &["A/#", "a/#"])
        .refuses("/a/iq", "q", "unknown flag")
        .refuses("/(/", "(", "unclosed")
        .refuses("a/", "", "does not start")
        .refuses(r"/a\/", "", "no closing");
    syntax(Js).delimited().gives("/a/v", &["a"]).refuses("/a/x", "x", "unknown flag");
    syntax(Pcre).delimited().gives(r"/a$\n/D", &[]).tells_apart(r"/\w/u", "é", "-");
}

#[test]
fn masks_have_hashcats_sets() {
    let mask = syntax(Mask);
    for (key, size) in "ludhHsab?".chars().zip([26, 26, 10, 16, 16, 33, 95, 256, 1]) {
        assert_eq!(words(&mask.language(&format!("?{key}")), 1).len(), size, "{key}");
    }
    assert_eq!(*mask.language("a?b").labels(), Labels::Bytes);
    mask.gives("[.]", &["[.]"])
        .gives(r"ba,?1\,,?2?1", &[",a", ",b", "aa", "ab", "ba", "bb"])
        .tells_apart("?h?H", "fF", "Ff")
        .refuses("a?1", "?1", "not defined")
        .refuses("a?", "?", "?? is a question mark")
        .gives("a,b,c,d,e,f,g,h,?8?5", &["he"])
        .refuses("a,b,c,d,e,f,g,h,i,?1", ",", "at most 8")
        .refuses("de.hcchr,?1", "de.hcchr", "names a file")
        .gives("\u{FEFF}xy,?1\r", &["x", "y"])
        .notes("a,b", "never used");
}

#[test]
fn an_unknown_name_is_quoted_on_one_line() {
    for reading in [Reading::default(), syntax(Pcre), syntax(Java), syntax(Xsd)] {
        reading.refuses("\\p{a\nb}", "\\p{a\nb}", r"a\nb");
    }
}

#[test]
fn posix_is_read_as_by_regcomp() {
    syntax(Posix)
        .gives(r"[\d]", &["\\", "d"])
        .gives(r"\<a\>|b\<c|\`d\'", &["a", "d"])
        .gives("[]x]|[[.-.][=a=]]", &["-", "]", "a", "x"])
        .gives("a+?)", &[")", "a)", "aa)"])
        .gives("a{,1}{2}", &["", "a", "aa"])
        .gives(r"([ab])\10", &["aa0", "bb0"])
        .notes(r"\d", "Pcre")
        .refuses("[a-c-e]", "-", "first or last")
        .refuses("[[:word:]]", "[:word:]", "no POSIX class")
        .refuses("(?:a)", "(?:", "starts no group")
        .refuses("a{x}", "{", "needs a backslash");
    syntax(Posix).with(|o| o.alphabet = Some(r"[a\n]".into())).gives(".$", &["\n", "a"]);
}

#[test]
fn a_glob_is_read_as_by_fnmatch() {
    syntax(Glob)
        .with(|o| o.alphabet = Some(r"[./\n]".into()))
        .gives("a?", &["a\n", "a.", "a/"])
        .gives("ab*", &["ab", "ab\n", "ab.", "ab/"])
        .gives("[!.][^/]", &["\n\n", "\n.", "/\n", "/."])
        .gives(r"\*[\]a]", &["*]", "*a"])
        .gives("[a", &["[a"])
        .gives("[[a]", &["[", "a"])
        .gives("(+)", &["(+)"])
        .notes("*.{c,h}", "Syntax::Path")
        .refuses(r"a\", r"\", "a character after it");
}

#[test]
fn a_form_that_only_the_engine_has_is_unsupported() {
    for (engine, pattern) in [
        (Pcre, "(?*a)"),
        (Pcre, "(?<*a)"),
        (Pcre, "(?[ [a] ])"),
        (Pcre, "(?r)a"),
        (Pcre, r"\p{Bidi_Class:L}"),
        (Java, r"\p{javaMirrored}"),
        (Java, r"\b{g}"),
        (Java, "[&&a]"),
        (Java, "[a&&]"),
    ] {
        let error = syntax(engine).read(pattern).unwrap_err();
        assert_eq!(error.kind(), InputErrorKind::Unsupported, "{pattern}: {error}");
    }
}

#[test]
fn re2_and_rust_differ_on_unicode() {
    assert!(
        !syntax(Re2).language(r"\d").contains("٣") && syntax(Rust).language(r"\d").contains("٣")
    );
    syntax(Re2).gives("[a[b]]", &["[]", "a]", "b]"]);
    syntax(Rust).gives("[a-d--b~~[de]]", &["a", "c", "e"]);
}

#[test]
fn json_schema_searches_and_has_properties() {
    syntax(JsonSchema).tells_apart(r"^\p{L}+$", "é", "p{L}");
    assert!(syntax(JsonSchema).language("^.b").contains("😀bc"));
}

#[test]
fn a_star_of_a_path_stops_at_a_slash() {
    syntax(Path)
        .tells_apart("a/**/b", "a/b", "ab")
        .tells_apart("a/**/b", "a/x/y/b", "a/xb")
        .tells_apart("*.rs", "x.rs", "x/y.rs")
        .gives("{a,b{c,d}}", &["a", "bc", "bd"]);
}
