//! Patterns under each syntax and option, and the notes on those that name none.
//! `.ci/dialects` compares random ones with the engines themselves.

#![cfg(feature = "regex")]

mod membership;

use membership::{accepts, words};
use shortlex::Syntax::{Java, Js, Mask, Pcre, Python, Xsd};
use shortlex::{InputError, Labels, Language, Limits, PatternOptions, Syntax};

#[derive(Default)]
struct Reading(PatternOptions);

fn syntax(syntax: Syntax) -> Reading {
    Reading::default().with(|o| o.syntax = Some(syntax))
}

impl Reading {
    fn with(mut self, change: impl FnOnce(&mut PatternOptions)) -> Self {
        change(&mut self.0);
        self
    }

    fn delimited(self) -> Self {
        self.with(|o| o.delimited = true)
    }

    fn searching(self, alphabet: &str) -> Self {
        self.with(|o| (o.search, o.alphabet) = (true, Some(alphabet.into())))
    }

    fn read(&self, pattern: &str) -> Result<Language, InputError> {
        Language::from_pattern_with(pattern, &self.0, &Limits::default())
    }

    #[track_caller]
    fn language(&self, pattern: &str) -> Language {
        self.read(pattern).unwrap_or_else(|error| panic!("{pattern}: {error}"))
    }

    /// Checks the words of up to three symbols.
    #[track_caller]
    fn gives(&self, pattern: &str, expected: &[&str]) -> &Self {
        assert_eq!(words(&self.language(pattern), 3), expected, "{pattern}");
        self
    }

    #[track_caller]
    fn tells_apart(&self, pattern: &str, member: &str, other: &str) -> &Self {
        let language = self.language(pattern);
        let has = |text| accepts(&language, &language.labels().parse(text).unwrap());
        assert_eq!((has(member), has(other)), (true, false), "{pattern}");
        self
    }

    /// Checks that the error points to `form`, and mentions `cause`.
    #[track_caller]
    fn refuses(&self, pattern: &str, form: &str, cause: &str) -> &Self {
        let error = self.read(pattern).expect_err(pattern);
        assert_eq!(error.span().map(|span| &pattern[span]), Some(form), "{pattern}: {error}");
        assert!(error.message().contains(cause), "{pattern}: {error}");
        self
    }

    #[track_caller]
    fn notes(&self, pattern: &str, mention: &str) -> &Self {
        let notes: Vec<_> = self.language(pattern).notes().iter().map(|n| n.to_string()).collect();
        assert!(matches!(&notes[..], [note] if note.contains(mention)), "{pattern}: {notes:?}");
        self
    }
}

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
fn javascript_unsets_groups_and_lets_them_match_nothing() {
    syntax(Js)
        .gives(r"(a)?b\1", &["b", "aba"])
        .gives(r"(?:(a)|b){2}\1", &["ab", "bb", "aaa", "baa"]);
    syntax(Pcre).gives(r"(a)?b\1", &["aba"]).gives(r"(?:(a)|b){2}\1", &["aaa", "aba", "baa"]);
}

#[test]
fn javascript_needs_its_flag_for_a_character_past_the_first_plane() {
    syntax(Js).gives("😀", &["😀"]).refuses("😀?", "?", "flag u").refuses("[😀]", "😀", "flag u");
    syntax(Js).delimited().gives(r"/[😀]\u{41}/u", &["😀A"]).refuses(r"/\a/u", r"\a", "no escape");
}

#[test]
fn a_look_ahead_on_which_releases_of_pcre2_differ_is_refused() {
    syntax(Pcre)
        .refuses(r"(?=x)\w*x", "(?=x)", "10.45")
        .refuses("(?=x+y)z?x+y", "(?=x+y)", "10.45")
        .gives("(?=x)xy?", &["x", "xy"])
        .gives("(?=x)x?y", &["xy"])
        .gives("(?!x)y?x", &["yx"]);
    Reading::default().gives("(?=x)y?x", &["x"]);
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
    syntax(Js).delimited().refuses("/a/v", "v", "not supported").refuses(
        "/a/x",
        "x",
        "unknown flag",
    );
    syntax(Pcre).delimited().gives(r"/a$\n/D", &[]).tells_apart(r"/\w/u", "é", "-");
}

#[test]
fn a_search_lets_text_stand_around_the_match() {
    let search = || Reading::default().searching("[ab]");
    search()
        .gives("bb", &["bb", "abb", "bba", "bbb"])
        .gives("^c|(?<=aa)$", &["c", "aa", "ca", "cb", "aaa", "baa", "caa", "cab", "cba", "cbb"]);
    search().delimited().gives("/bb/y", &["bb", "bba", "bbb"]);
    syntax(Pcre).searching(r"[a\n]").gives("^b$", &["b", "b\n"]);
}

#[test]
fn a_test_is_read_as_its_subject_is() {
    let (reading, limits) = (syntax(Xsd).delimited().searching("[a]"), Limits::default());
    let subject = Language::from_pattern("é[xy]é").unwrap();
    let test = Language::from_test("[x-y-[y]]", &subject, &reading.0, &limits).unwrap();
    assert_eq!(words(&subject.difference(&test, &limits).unwrap(), 3), ["éyé"]);
    assert!(Language::from_test("?b", &subject, &syntax(Mask).0, &limits).is_err());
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
        .refuses("a,b,c,d,e,?1", ",", "at most 4")
        .refuses("de.hcchr,?1", "de.hcchr", "from a file")
        .gives("\u{FEFF}xy,?1\r", &["x", "y"])
        .notes("a,b", "never used");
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
fn a_form_that_engines_read_differently_has_a_note() {
    for (pattern, mention) in [
        ("/[xy]/i", "delimited"),
        ("~[xy]~v", "delimited"),
        ("T?d?st", "Mask"),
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
        ("(?U)a", "Java"),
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
    syntax(Pcre).notes("/a/i", "delimited");
    syntax(Pcre).delimited().notes(r"/\xC3\xA9/", "lacks the flag u");
    syntax(Js).with(|o| o.alphabet = Some("[😀]".into())).notes(".", "takes it as two");
    syntax(Xsd).with(|o| o.alphabet = Some("[a-z-[x]]".into())).notes(".", "alphabet: `-[`");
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
fn an_ordinary_pattern_has_no_note() {
    let ordinary = r"^[a-z0-9_-]{3,16}$ https?://\S+ colou?r /usr/bin /api/v1/ ## /a/[0-9]+ [[:alpha:]] [!-\[]
        [\w.-]+ \p{L} (a|b)\1 ^a$|^b$ (?x)[ab] [-+]? a?l [\]\[]";
    for pattern in ordinary.split_whitespace() {
        assert_eq!(Reading::default().language(pattern).notes(), [], "{pattern}");
    }
    assert_eq!(syntax(Java).language(r"/[a[b]]\p{Punct}/").notes(), []);
}

#[test]
fn an_error_names_the_syntax_that_has_the_form() {
    Reading::default()
        .refuses(r"\h", r"\h", "Syntax::Pcre or Syntax::Java has")
        .refuses(r"\i", r"\i", "Syntax::Xsd has")
        .refuses("(?a)x", "a", "Syntax::Python has");
    let message = |pattern| Language::from_pattern(pattern).unwrap_err().to_string();
    assert!(message("?l?d").contains("Syntax::Mask has"));
    assert!(!message("(a").contains("Syntax"));
}

#[test]
fn an_unknown_name_is_quoted_on_one_line() {
    for reading in [Reading::default(), syntax(Pcre), syntax(Java), syntax(Xsd)] {
        reading.refuses("\\p{a\nb}", "\\p{a\nb}", r"a\nb");
    }
}
