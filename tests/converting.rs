//! A language written back as a pattern.

#![cfg(feature = "regex")]

use fastrand::Rng;
use shortlex::{InputErrorKind, Language, Limits, PatternOptions, Selection, Syntax};

fn read(pattern: &str, syntax: Option<Syntax>) -> Language {
    let mut options = PatternOptions::default();
    options.syntax = syntax;
    Language::from_pattern_with(pattern, &options, &Limits::default()).unwrap()
}

fn convert(pattern: &str, to: Syntax) -> String {
    read(pattern, None).to_pattern(to, &Selection::default()).unwrap()
}

#[test]
fn each_target_has_its_own_anchors_groups_and_codes() {
    for (to, expected) in [
        (Syntax::Re2, r"^(?:[ac]\x{2028})+$"),
        (Syntax::Rust, r"^(?:[ac]\x{2028})+$"),
        (Syntax::Pcre, r"^(?:[ac]\x{2028})+\z"),
        (Syntax::Java, r"^(?:[ac]\x{2028})+\z"),
        (Syntax::Python, r"^(?:[ac]\u2028)+\Z"),
        (Syntax::Js, r"^(?:[ac]\u2028)+$"),
        (Syntax::JsonSchema, r"^(?:[ac]\u2028)+$"),
        (Syntax::Xsd, "([ac]\u{2028})+"),
        (Syntax::Posix, "^([ac]\u{2028})+$"),
    ] {
        assert_eq!(convert(r"((?!b)[a-c]\x{2028})+", to), expected);
    }
}

#[test]
fn what_no_look_around_reaches_stays_as_written() {
    assert_eq!(
        convert(r"(?!0)\d+-[\p{L}_]{2,40}(x|yz)?", Syntax::Re2),
        r"^[1-9]\d*-[\p{L}_]{2,40}(?:x|yz)?$"
    );
    assert_eq!(convert(r"(?!a)\p{L}", Syntax::JsonSchema), r"^[^\P{L}a]$");
    assert_eq!(convert(r"\p{Greek}+", Syntax::JsonSchema), r"^\p{sc=Greek}+$");
    assert_eq!(convert(r"\d", Syntax::Rust), "^[0-9]$");
}

#[test]
fn a_target_s_limits_are_kept() {
    assert_eq!(convert("a{1,1500}", Syntax::Re2), "^a{1,1000}a{0,500}$");
    assert_eq!(convert("(a{40}b){40}", Syntax::Re2), "^(?:a{40}b){25}(?:a{40}b){15}$");
    assert_eq!(convert("[é-ì]", Syntax::Posix), "^[éêëì]$");
    assert_eq!(convert(r"[^\x00-\x20]", Syntax::Xsd), r"[^\t- ]");
    let error = read(r"\p{L}{900}", None).to_pattern(Syntax::Rust, &Selection::default());
    assert_eq!(error.unwrap_err().kind(), InputErrorKind::Limit);
}

#[test]
fn javascript_without_u_gets_units() {
    assert_eq!(convert("😀+", Syntax::Js), r"^(?:\uD83D\uDE00)+$");
    let error = read(".{8,64}", Some(Syntax::Js)).to_patterns(Syntax::Re2, &Selection::default());
    assert!(error.unwrap_err().to_string().contains("without the flag u"));
}

#[test]
fn a_loop_that_only_a_guard_kept_quick_is_rewritten() {
    assert_eq!(
        read("(a|aa)+b", Some(Syntax::Re2))
            .to_pattern(Syntax::Pcre, &Selection::default())
            .unwrap(),
        r"^a+b\z"
    );
}

#[test]
fn no_second_way_to_match_is_brought_in() {
    assert_eq!(
        convert("(a{1,70000},)*", Syntax::Pcre),
        r"^(?:(?:a{1,65534}|a{65535}a{0,4465}),)*\z"
    );
    assert_eq!(convert("a{1,70000}", Syntax::Python), r"^a{1,70000}\Z");
    let guarded = read("(?:a++ ?){1,3}", Some(Syntax::Python));
    assert_eq!(
        guarded.to_pattern(Syntax::Python, &Selection::default()).unwrap(),
        r"^a+(?: (?:a+(?: (?:a+ ?)?)?)?)?\Z"
    );
}

#[test]
fn a_form_that_the_target_reads_otherwise_is_spelled_out() {
    assert_eq!(convert(r"\w+", Syntax::Posix), "^[0-9A-Z_a-z]+$");
    assert!(!convert(r"\p{Lc}", Syntax::Re2).contains("Lc"));
    assert_eq!(convert("id-1000000-a{5}", Syntax::Xsd), "id-1000000-a{5}");
    assert_eq!(
        convert(r"[^a]", Syntax::Js),
        r"^(?:[^a\uD800-\uDFFF]|[\uD800-\uDBFF][\uDC00-\uDFFF])$"
    );
}

#[test]
fn a_rule_is_split_within_a_repeat_or_a_choice() {
    let all =
        |pattern| read(pattern, None).to_patterns(Syntax::Xsd, &Selection::default()).unwrap().all;
    assert_eq!(
        all(r"[a-z](?:[a-z]|-(?=[a-z])){0,38}"),
        ["[a-z](-?[a-z])*", "[a-z]([a-z]|-){0,38}"]
    );
    assert_eq!(
        all(r"((?=.*[0-9])(?=.*[a-z])[^#]{8,64})?"),
        ["([^#]{8,64})?", r"([^\n]*[0-9][\s\S]*)?", r"([^\n]*[a-z][\s\S]*)?"]
    );
}

#[test]
fn a_refusal_names_its_cause() {
    let cause = |pattern, to, selection| {
        read(pattern, None).to_pattern(to, selection).unwrap_err().to_string()
    };
    let (usual, mut little) = (Selection::default(), Selection::default());
    little.max_work = Some(10);
    assert!(cause(r"\p{L}{1,256}", Syntax::Rust, &usual).ends_with("within its default limits"));
    assert!(cause("(?!-)[a-z-]{1,63}", Syntax::Re2, &little).contains("max_work"));
}

#[test]
fn operations_lengths_and_backreferences_are_written_too() {
    let (limits, short) = (Limits::default(), Selection::default().max_length(3));
    let rest = read("[a-z]+", None).difference(&read("x.*", None), &limits).unwrap();
    assert_eq!(rest.to_pattern(Syntax::Xsd, &short).unwrap(), "[a-wyz][a-z]{0,2}");
    assert_eq!(convert(r"([ab])-\1", Syntax::Xsd), "a-a|b-b");
    assert_eq!(convert("(?!a)a", Syntax::Re2), r"^[^\s\S]$");
    let glob = rest.to_pattern(Syntax::Glob, &short);
    assert_eq!(glob.unwrap_err().kind(), InputErrorKind::Unsupported);
}

fn random_pattern(random: &mut Rng, depth: u32) -> String {
    let pick = |random: &mut Rng, choices: &[&'static str]| choices[random.usize(..choices.len())];
    let mut pattern = String::new();
    for _ in 0..=random.u32(..3) {
        let open = pick(random, &["", "", "(?:", "(?=", "(?!", "(?<=", "(?<!"]);
        pattern += &match open {
            _ if open.is_empty() || depth == 0 => {
                pick(random, &["a", "b", "[ab]", ".", "a*", r"\b", "|"]).into()
            }
            "(?:" => format!(
                "(?:{}){}",
                random_pattern(random, depth - 1),
                pick(random, &["*", "+", "{1,3}"])
            ),
            _ => format!("{open}{})", random_pattern(random, depth - 1)),
        };
    }
    pattern
}

#[test]
fn the_regex_crate_agrees_with_random_sources() {
    let texts = Vec::from_iter(read("[ab é]{0,4}", None).words().map(Result::unwrap));
    let mut random = Rng::with_seed(1);
    for _ in 0..150 {
        let source = random_pattern(&mut random, 2) + ".{0,3}";
        let language = read(&source, None);
        let rule = language.to_patterns(Syntax::Rust, &Selection::default()).expect(&source);
        let [all, none] = [rule.all, rule.none].map(|side| regex::RegexSet::new(side).unwrap());
        for text in &texts {
            let is_kept = all.matches(text).matched_all() && !none.is_match(text);
            assert_eq!(is_kept, language.contains(text), "{source} on {text:?}");
        }
    }
}
