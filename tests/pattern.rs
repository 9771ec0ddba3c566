//! What patterns mean, and how large their automata are.

#![cfg(feature = "regex")]

mod membership;

use fastrand::Rng;
use membership::{accepts, all_words, size, words};
use shortlex::{InputError, InputErrorKind, Labels, Language, Limits, PatternOptions};

fn compile(pattern: &str, alphabet: Option<&str>, unicode: bool) -> Result<Language, InputError> {
    let mut options = PatternOptions::default();
    options.alphabet = alphabet.map(String::from);
    options.unicode = unicode;
    Language::from_pattern_with(pattern, &options, &Limits::default())
}

#[track_caller]
fn language(pattern: &str) -> Language {
    Language::from_pattern(pattern).unwrap_or_else(|error| panic!("{pattern}: {error}"))
}

#[track_caller]
fn assert_words(pattern: &str, expected: &[&str]) {
    assert_eq!(words(&language(pattern), 12), expected, "{pattern}");
}

fn matches(language: &Language, text: &str) -> bool {
    accepts(language, &Labels::Chars.parse(text).unwrap())
}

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
fn rewriting_pasted_forms_leaves_native_ones_alone() {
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
fn no_transition_covers_a_surrogate() {
    assert_words(r"[\x{D7FF}-\x{E000}]", &["\u{D7FF}", "\u{E000}"]);
    assert_eq!(size(&compile("(?s).", None, true).unwrap()), (2, 2));
    assert!(compile(r"[^\x00-\x{D7FF}\x{E000}-\x{10FFFF}]", None, true).unwrap().is_empty());
}

#[test]
fn assertions_hold_wherever_they_stand() {
    assert_words("(^a|b)(c$|d)e?", &["ac", "ad", "bc", "bd", "ade", "bde"]);
    assert_words(r"a\b[ b]", &["a "]);
    assert_words(r"a\B[ b]", &["ab"]);
    assert_words("a$\n^b", &[]);
    assert_words("(?m)a$\n^b", &["a\nb"]);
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
        (r"(?#é)\p{Nope}", Syntax, "not found", r"\p{Nope}"),
        (r"\Za(b", Syntax, "unclosed group", "("),
        ("a[b", Syntax, "unclosed character class", "["),
        ("a{1,x}", Syntax, "decimal", ""),
        ("a{99999999999}", Syntax, "too large", "99999999999"),
    ] {
        let error = Language::from_pattern(pattern).unwrap_err();
        assert_eq!((error.kind(), &pattern[error.span().unwrap()]), (kind, place), "{pattern}");
        assert!(error.message().contains(cause), "{pattern}: {error}");
    }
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
