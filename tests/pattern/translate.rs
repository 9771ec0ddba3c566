//! What searches, tests, captures and possessive repeats mean.

use shortlex::Syntax::{Js, Mask, Pcre, Xsd};
use shortlex::{InputErrorKind, Language, Limits};

use crate::membership::{accepts, words};
use crate::reading::{Reading, assert_all_words, language, over, syntax};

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
fn javascript_unsets_groups_and_lets_them_match_nothing() {
    syntax(Js)
        .gives(r"(a)?b\1", &["b", "aba"])
        .gives(r"(?:(a)|b){2}\1", &["ab", "bb", "aaa", "baa"]);
    syntax(Pcre).gives(r"(a)?b\1", &["aba"]).gives(r"(?:(a)|b){2}\1", &["aaa", "aba", "baa"]);
}

#[test]
fn an_assertion_tests_and_does_not_draw() {
    assert_all_words(&[
        ("(?!.*aa)[aé]{2}", "aé éa éé"),
        (r"(?=\W)[aé]", "é"),
        (r"[aé](?<![^a])", "a"),
        (r"(?=\s)[\t\xA0]", "\t"),
        (r"(?=\S)[\t\xA0]", "\u{A0}"),
        ("(?=é).", ""),
    ]);
    assert_eq!(words(&over("[abA]", r"(?i)([^A-])\1|(?-i:(a))\2").unwrap(), 2), ["aA", "aa", "bb"]);
    assert!(!accepts(&language(".?+é"), &['é'.into()]));
    assert_eq!(words(&over(r"[\xA0]", r"(?=\s)\s").unwrap(), 1), [" ", "\u{A0}"]);
}

#[test]
fn a_test_has_whole_classes_and_the_captures_of_its_subject() {
    let (options, limits) = Default::default();
    let subject = language("[aé]{3}");
    for (pattern, matching) in
        [(".*a.*", 7), (r"[^a]\W.", 2), (r".*(.)\1.*", 6), (r"(?!(.).\1).*", 4)]
    {
        let test = Language::from_test(pattern, &subject, &options, &limits).unwrap();
        assert_eq!(words(&subject.intersection(&test, &limits).unwrap(), 3).len(), matching);
        assert_eq!(words(&subject.difference(&test, &limits).unwrap(), 3).len(), 8 - matching);
    }
}

#[test]
fn groups_are_named_and_numbered_as_in_pcre2() {
    assert_all_words(&[
        (r"(?<x>[ab])\k<x>\k'x'\k{x}\g{x}(?P=x)", "aaaaaa bbbbbb"),
        (r"(?P<x>a)(?'y'b)(c)\1\g2\g{3}\g-1\g{-3}", "abcabcca"),
        (r"(?:\g{+1}b|(a)){2}", "aa aab"),
        (r"(?|(a)|(b)(c))(d)\1\3", "adad bcdbd"),
        (r"(?<x>a)|(?<x>b)\2", "a bb"),
        (r"(a)\11", "a\t"),
        (r"()()()()()()()()()(a)\10", "aa"),
        (r"(?x) (a) \1 {2} # (b) \2", "aaa"),
        ("(?x)(?<n>a)(#)\n?P=n)(#)\n?#c)", "aa"),
    ]);
}

#[test]
fn references_match_as_in_pcre2() {
    assert_all_words(&[
        (r"(?:(a)|b)\1", "aa"),
        (r"(?:(a)|b)(?!\1)[ab]", "ab ba bb"),
        (r"(?:(a)|b){2}\1", "aaa aba baa"),
        (r"(?!(a)b)a(?:\1|c)", "ac"),
        (r"([ab])(?i)\1", "aA aa bB bb"),
        (r"([ab])(\1c)\2", "aacac bbcbc"),
        (r"[ab]{2}([ab])(?<!\1.\1)", "aab abb baa bba"),
        (r"([ab]{2})[ab](?<=(?i:\1))", "aaa bbb"),
        // A round that reads nothing keeps its capture, and ends a repeat that has no end.
        (r"(?:()|a){0,2}\1", " a"),
        (r"(?=.?$)(?:()|\1a)*", ""),
        (r"(?=.?$)(?:()|\1a){2,}", " a"),
    ]);
    let many: String = (1..=70).map(|_| "(a)").chain(["(?<=aaa)"; 70]).collect();
    let references: String = (1..=70).map(|group| format!(r"\g{group}")).collect();
    assert_eq!(words(&language(&(many + &references)), 150), ["a".repeat(140)]);
}

#[test]
fn a_possessive_repeat_gives_nothing_back() {
    assert_all_words(&[
        ("[ab]{1,2}+b", "aab abb bab bbb"),
        ("(?>a{1,2})[ab]", "ab aaa aab"),
        ("(?>a{1,2}?)[ab]", "aa ab"),
        ("(?U)(?>a{1,2})[ab]", "aa ab"),
        ("(?U)a?+a", "aa"),
        ("(?i:a)?+A", "AA aA"),
        ("(?>a)(?>b++)b", ""),
        ("(?x) a * + a", ""),
    ]);
}

#[test]
fn what_would_be_a_guess_is_refused_by_name() {
    use InputErrorKind::{Syntax, Unsupported};
    for (pattern, kind, cause, place) in [
        (r"(a+)b\1", Unsupported, "not regular", r"\1"),
        (r"\<(?<n>(a)\2*)\k<n>b", Unsupported, "not regular", r"\k<n>"),
        (r"(a\1?){3}", Unsupported, "that group or a later one", r"\1"),
        (r"(?=(a|ab))\1", Unsupported, "assertion captured", r"\1"),
        (r"(?:(?=(a)|\1b).)+", Unsupported, "assertion captured", r"\1"),
        ("(?P<n>a)(?P<n>b)(?P=n)", Unsupported, "several groups", "(?P=n)"),
        (r"(a)\2", Syntax, "no group", r"\2"),
        (r"(a)\g{-2}", Syntax, "no group", r"\g{-2}"),
        (r"(a)\k<b>", Syntax, "no group", r"\k<b>"),
        (r"(a)\g<1>", Unsupported, "recursion", r"\g<1>"),
        (r"\e(?>a|ab)c", Unsupported, "atomic group", "(?>a|ab)"),
        (r"\040(ab)*+b", Unsupported, "possessive", "*+"),
        (r"(a){1,2}+\1", Unsupported, "possessive", "{1,2}+"),
        ("a*?+", Unsupported, "possessive", "*?+"),
        ("é(?<!a", Syntax, "unclosed group", "(?<!"),
    ] {
        let error = Language::from_pattern(pattern).unwrap_err();
        assert_eq!((error.kind(), &pattern[error.span().unwrap()]), (kind, place), "{pattern}");
        assert!(error.message().contains(cause), "{pattern}: {error}");
    }
}

#[test]
fn javascript_lets_groups_in_different_branches_share_a_name() {
    syntax(Js)
        .gives(r"(?:(?<n>a)|b|(?:(?<n>c)|(?<n>d)))\k<n>", &["b", "aa", "cc", "dd"])
        .refuses(r"(?<n>a)(?<n>b)\k<n>", r"\k<n>", "several groups")
        .refuses(r"(?:(?<n>a)|b)(?:c|(?<n>d))\k<n>", r"\k<n>", "several groups");
    syntax(Pcre).refuses(r"(?:(?<n>a)|(?<n>b))\k<n>", r"\k<n>", "several groups");
}

#[test]
fn a_look_ahead_may_ask_for_what_the_pattern_needs_too() {
    syntax(Pcre).gives("(?=x)y?x", &["x"]).gives("(?=x)[xy]*x", &["x", "xx", "xxx", "xyx"]);
}
