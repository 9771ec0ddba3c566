//! The default syntax: that of the `regex` crate, with pasted forms.

use fastrand::Rng;
use shortlex::{InputErrorKind, Labels, Language};

use crate::membership::{accepts, all_words, words};
use crate::reading::{assert_words, compile, language};

fn random_pattern(random: &mut Rng, depth: u32) -> String {
    const ATOMS: &str = r"a a a b b ab é \x20 \n \r . \w \W \s \S [ab] [^a] [\w&&[^b]] [a~~\w] A ()
        [[:^alpha:]] \PL ^ $ \A \z \b \b \B \b{start} \b{end} \b{start-half} (?-u:\b) (?-u:\w)";
    const REPEATS: &str = "? * + *? {0} {2} {3} {0,2} {1,2} {2,3} {2,} {3,4}";
    let pick = |random: &mut Rng, list: &'static str| {
        random.choice(list.split_whitespace().collect::<Vec<_>>()).unwrap()
    };
    let parts = |random: &mut Rng| -> Vec<_> {
        (0..random.u32(2..4)).map(|_| random_pattern(random, depth - 1)).collect()
    };
    match random.u32(..if depth == 0 { 1 } else { 9 }) {
        0 => pick(random, ATOMS).into(),
        1..=3 => parts(random).concat(),
        4 | 5 => format!("({})", parts(random).join("|")),
        6 | 7 => format!("({}){}", random_pattern(random, depth - 1), pick(random, REPEATS)),
        _ => format!("(?{}:{})", pick(random, "i m s mR -i"), random_pattern(random, depth - 1)),
    }
}

#[track_caller]
fn assert_agrees(pattern: &str, words: &[Vec<u32>]) {
    let ours = compile(pattern, None, true).unwrap();
    let theirs = regex::Regex::new(&format!(r"\A(?:{pattern})\z")).unwrap();
    for word in words {
        let text = Labels::Chars.format(word);
        assert_eq!(accepts(&ours, word), theirs.is_match(&text), "{pattern} on {text:?}");
    }
}

#[test]
fn random_patterns_agree_with_the_regex_crate() {
    let mut random = Rng::with_seed(1);
    let symbols = ['a', 'b', 'é', ' ', '\n', '\r'].map(u32::from);
    let candidates = all_words(&symbols, 3);
    // Unicode's `\w` has hundreds of ranges, which only slow the simulation down.
    let narrow =
        |pattern: &str| compile(pattern, None, true).unwrap().nfa().transition_count() < 3_000;
    let mut checked = 0;
    while checked < 400 {
        let pattern = random_pattern(&mut random, 3);
        if narrow(&pattern) {
            assert_agrees(&pattern, &candidates);
            checked += 1;
        }
    }
}

#[test]
fn jumbles_that_the_regex_crate_takes_mean_the_same() {
    const PIECES: [&str; 26] = [
        "[",
        "[",
        "[",
        "]",
        "]",
        "]",
        "^",
        "-",
        "-",
        "&",
        "&&",
        "~~",
        "\\",
        "a",
        "1",
        ",",
        "{",
        "}",
        "(",
        ")",
        " ",
        "#",
        "\n",
        "(?x)",
        "[:alpha:]",
        r"\p{Cc}",
    ];
    let mut random = Rng::with_seed(3);
    let symbols: Vec<_> = "[]^-&~\\ab1,{ #\n".chars().map(u32::from).collect();
    let candidates = all_words(&symbols, 2);
    for _ in 0..10_000 {
        let pattern: String =
            (0..random.usize(1..10)).map(|_| random.choice(PIECES).unwrap()).collect();
        let is_native = |pattern: &str| regex_syntax::parse(pattern).is_ok();
        match compile(&pattern, None, true) {
            _ if !is_native(&pattern) || !is_native(&format!("({pattern})")) => {}
            Ok(_) => assert_agrees(&pattern, &candidates),
            Err(error) => assert!(error.message().contains("on each side"), "{pattern:?}: {error}"),
        }
    }
}

#[test]
fn nested_and_adjacent_counts_agree_with_the_regex_crate() {
    let counts = ["{0}", "?", "*", "+", "{2}", "{3}", "{0,2}", "{1,2}", "{2,3}", "{3,4}", "{2,}"];
    let runs = all_words(&['a'.into()], 18);
    for body in ["a", r"(?:a|\b)", r"(?:a|\B)", "(?:a|aaa)"] {
        for (inner, outer) in counts.iter().flat_map(|a| counts.map(|b| (a, b))) {
            assert_agrees(&format!("(?:{body}{inner}){outer}"), &runs);
            assert_agrees(&format!("{body}{inner}{body}{outer}"), &runs);
        }
    }
}

#[test]
fn pasted_forms_mean_what_they_do_at_home() {
    assert_words(r"\<a[\>]\Z", &["<a>"]);
    assert_words(r"\040\0\101[\1]", &[" \0A\x01"]);
    assert_words(r"\e\cJ[\b]\é", &["\x1B\n\x08é"]);
    assert_words(r"\Q(a.\E{2}\Q*", &["(a..*"]);
    assert_words(r"\uD83D\uDE00", &["😀"]);
    assert_words("a(?#b[)c", &["ac"]);
    assert_words("{a}b{,2}", &["{a}", "{a}b", "{a}bb"]);
    assert_words("(?<n>a)|(?P<n>b)|(?'n'c)|(?|d)", &["a", "b", "c", "d"]);
    assert_words(r"[\s-.][,-\s]", &["  ", " ,", " -", "- ", "-,", "--", ". ", ".,", ".-"]);
    assert_words(r"[[\]][a]", &["[a", "]a"]);
    assert_words("[][]", &["[", "]"]);
    assert_eq!(words(&language("[^]"), 1).len(), 95);
}

#[test]
fn native_forms_keep_their_meaning() {
    assert_words("[Z-[&&[^Z]]", &["["]);
    assert_words("[--a]", &["-", "a"]);
    assert_words("[a[bc]]", &["a", "b", "c"]);
    assert_words(r"[\d--[1-8]][0a--\d]", &["0a", "9a"]);
    assert_words(r"[[:digit:]&&[^1-9]]\x{41}", &["0A"]);
    assert_words("(?x) a # (?= \\1 [\n b{ 2 } (?-x: #)", &["abb #"]);
    assert_words(r"(?x) \x 4 1 \u{ 4 2 } c{ 0 2 } \b{ end }", &["ABcc"]);
    assert_words("(?x) a{1} ? (?: b+ ? ){0} c{1} {0} (d? ?)", &["a", "ad"]);
    assert_words(r"[\xE9[]", &["[", "é"]);
    assert_words("((?i)a|b)c", &["Ac", "Bc", "ac", "bc"]);
    assert_words("a{1,2}?", &["a", "aa"]);
}

#[test]
fn refusals_name_the_cause_and_the_place() {
    use InputErrorKind::{Syntax, Unsupported};
    for (pattern, kind, cause, place) in [
        ("(a)?(?(1)b)", Unsupported, "conditional", "(?("),
        ("a(b|(?R))", Unsupported, "recursion", "(?R)"),
        ("[+--]", Syntax, "on each side", "+--"),
        (r"{a}\<[z-\040]x", Syntax, "range", r"z-\040"),
        (r"(?#é)\p{Nope}", Syntax, "no property", r"\p{Nope}"),
        (r"\Za(b", Syntax, "unclosed group", "("),
        ("a[b", Syntax, "unclosed character class", "["),
        ("a{1,x}", Syntax, "no count", "{1,"),
        ("a{99999999999}", Syntax, "too large", "{99999999999}"),
    ] {
        let error = Language::from_pattern(pattern).unwrap_err();
        assert_eq!((error.kind(), &pattern[error.span().unwrap()]), (kind, place), "{pattern}");
        assert!(error.message().contains(cause), "{pattern}: {error}");
    }
}
