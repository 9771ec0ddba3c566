//! Examples to test with, and repairing a text.

#![cfg(all(feature = "regex", feature = "files"))]

use std::ops::Bound;

use fancy_regex::Regex;
use fastrand::Rng;
use shortlex::{
    Example, Examples, InputErrorKind, Language, Limits, PatternOptions, Selection, Setting, Syntax,
};

fn pattern(text: &str) -> Language {
    Language::from_pattern(text).unwrap()
}

fn words(examples: &[Example]) -> Vec<String> {
    examples.iter().map(|example| String::from_utf8(example.word.clone()).unwrap()).collect()
}

/// The valid and the invalid strings.
fn sides(language: &Language, selection: &Selection) -> [Vec<String>; 2] {
    let Examples { valid, invalid, .. } = language.examples(selection).unwrap();
    [words(&valid), words(&invalid)]
}

fn of(text: &str) -> [Vec<String>; 2] {
    sides(&pattern(text), &Selection::default())
}

fn engine(text: &str) -> impl Fn(&str) -> bool + use<> {
    let regex = Regex::new(&format!(r"\A(?:{text})\z")).unwrap();
    move |word| regex.is_match(word).unwrap()
}

fn random_pattern(depth: usize, rng: &mut Rng) -> String {
    const ATOMS: [&str; 10] =
        ["a", "b", "é", "-", ".", "[^a]", "[a-f]", "[0-9_]", "[^é\n]", "[ -~]"];
    const BEHIND: [&str; 3] = ["(?<=a)", "(?<![a-c])", "(?<!.b)"];
    if depth == 0 {
        return rng.choice(ATOMS).unwrap().into();
    }
    let [one, other] =
        [(); 2].map(|()| random_pattern(rng.usize(depth.saturating_sub(2)..depth), rng));
    match rng.u8(..10) {
        0 | 1 => format!("(?:{one}|{other})"),
        2..=4 => {
            let repeat = rng.choice(["?", "*", "+", "{2}", "{1,4}", "{3,}"]).unwrap();
            format!("(?:{one}{other}){repeat}")
        }
        5 => format!("(?{}{one}){other}", rng.choice(["=", "!"]).unwrap()),
        6 => format!("{one}{}{other}", rng.choice(BEHIND).unwrap()),
        _ => one + &other,
    }
}

fn random_selection(rng: &mut Rng) -> Selection {
    let least = Selection::default().min_length(rng.choice([0, 0, 1, 3, 7]).unwrap());
    let greatest = least.min_length + rng.usize(..9);
    if rng.bool() { least.max_length(greatest) } else { least }
}

fn is_one_edit_apart(one: &str, other: &str) -> bool {
    let [one, other] = [one, other].map(|text| Vec::from_iter(text.chars()));
    let start = one.iter().zip(&other).take_while(|(a, b)| a == b).count();
    let ends = one[start..].iter().rev().zip(other[start..].iter().rev());
    one.len().max(other.len()) == start + 1 + ends.take_while(|(a, b)| a == b).count()
}

#[test]
fn an_engine_agrees_on_the_side_of_each_example() {
    let (mut rng, limits, mut counts) = (Rng::with_seed(1), Limits::default(), [0; 2]);
    for _ in 0..1500 {
        let (text, selection) = (random_pattern(3, &mut rng), random_selection(&mut rng));
        let mut options = PatternOptions::default();
        options.alphabet = (rng.u8(..4) == 0).then(|| "[a-c0]".into());
        let mut language = Language::from_pattern_with(&text, &options, &limits).unwrap();
        let (filter, keeps) = (
            format!(".*{}.*", random_pattern(1, &mut rng)),
            rng.choice([None, None, Some(true), Some(false)]).unwrap(),
        );
        if let Some(keeps) = keeps {
            let test = Language::from_test(&filter, &language, &options, &limits).unwrap();
            let operation = if keeps { Language::intersection } else { Language::difference };
            language = operation(&language, &test, &limits).unwrap();
        }
        let case = format!("{text:?} {:?} {filter:?} {keeps:?} {selection:?}", options.alphabet);
        let (matches, passes) = (engine(&text), engine(&filter));
        let symbols = |word: &str| Vec::from_iter(word.chars().map(u32::from));
        let is_valid = |word: &str| {
            matches(word)
                && keeps.is_none_or(|keeps| passes(word) == keeps)
                && selection.admits(&symbols(word))
        };

        let [valid, invalid] = sides(&language, &selection);
        let lengths = || valid.iter().map(|word| word.chars().count());
        let length_of_first = |selection: &Selection| {
            language.select(selection).next().map(|word| word.unwrap().chars().count())
        };
        assert_eq!(lengths().min(), length_of_first(&selection), "{case}");
        if selection.max_length.is_some() || language.is_finite() {
            assert_eq!(
                lengths().max(),
                length_of_first(&selection.clone().order(shortlex::Order::Descending)),
                "{case}"
            );
        }
        for word in &valid {
            assert!(is_valid(word) && language.contains(word), "{word:?} in {case}");
        }
        for word in &invalid {
            let length = word.chars().count();
            let is_past_bound =
                length + 1 == selection.min_length || selection.max_length == length.checked_sub(1);
            let is_near = is_past_bound || valid.iter().any(|valid| is_one_edit_apart(valid, word));
            assert!(!is_valid(word) && is_near, "{word:?} in {case}");
        }
        counts = [counts[0] + valid.len(), counts[1] + invalid.len()];
    }
    assert!(counts[0] > 4000 && counts[1] > 8000, "{counts:?}");
}

#[test]
fn a_slip_in_any_part_is_caught() {
    let text = r"(0|[1-8][0-9]{1,3})(\.[a-f]+)?(-x|_y[2-5]{2})*|auto";
    let [valid, invalid] = of(text);
    for (part, slip) in [
        ("0|", ""),
        ("[1-8]", "[1-7]"),
        ("[1-8]", "[2-8]"),
        ("[1-8]", "[0-8]"),
        ("[1-8]", "[1-9]"),
        ("[0-9]", "[0-8]"),
        ("{1,3}", "{0,3}"),
        ("{1,3}", "{2,3}"),
        ("{1,3}", "{1,2}"),
        ("{1,3}", "{1,4}"),
        (r"\.", "."),
        ("[a-f]+", "[a-f]*"),
        ("[a-f]+", "[a-f]"),
        ("[a-f]", "[a-fA-F`]"),
        (")?", ")"),
        ("-x|", ""),
        ("[2-5]{2}", "[2-5][2-6]"),
        ("{2}", "{2,3}"),
        (")*", ")?"),
        (")*", ")+"),
        ("auto", "auto?"),
        ("auto", "Auto"),
    ] {
        let matches = engine(&text.replacen(part, slip, 1));
        let is_caught =
            valid.iter().any(|word| !matches(word)) || invalid.iter().any(|word| matches(word));
        assert!(is_caught, "{slip} for {part}");
    }
}

#[test]
fn branches_that_end_alike_each_have_each_ending() {
    for end in ["", ":"] {
        let [mut valid, _] = of(&format!("(http|https|ws|wss){end}"));
        valid.sort();
        assert_eq!(valid, ["http", "https", "ws", "wss"].map(|name| format!("{name}{end}")));
    }
}

#[test]
fn what_the_automaton_has_joined_is_tried_apart() {
    for (text, wanted) in [
        ("(a|b|c|d|e|f)x", &["bx", "cx", "dx", "ex"][..]),
        ("[a-f]!|[g-m]!", &["f!", "g!"]),
        ("[0-9:]", &["9", ":"]),
        (r"0+\.?0*", &["0."]),
    ] {
        let [valid, _] = of(text);
        assert!(wanted.iter().all(|&word| valid.contains(&word.into())), "{text}: {valid:?}");
    }
    assert!(of(r"0+\.?0*")[0].iter().any(|word| word.contains(".0")));
}

#[test]
fn two_common_slips_are_tried() {
    assert!(of("(0[1-9]|1[0-2])")[1].contains(&"20".into()));
    assert!(of("0a|[1-3]b|4c")[1].iter().any(|word| word.starts_with('5')));
    assert!(of(r"^\d{5}$")[1].contains(&"٣0000".into()));

    let mut options = PatternOptions::default();
    options.syntax = Some(Syntax::Python);
    let python = Language::from_pattern_with(r"^\d{5}$", &options, &Limits::default()).unwrap();
    let [valid, invalid] = sides(&python, &Selection::default());
    assert!(valid.contains(&"٣0000".into()) && invalid.iter().all(|word| word.is_ascii()));
}

#[test]
fn a_reason_has_its_position_and_names_only_ranges_that_people_write() {
    let Examples { valid, invalid, .. } =
        pattern("x[-./][b-f]").examples(&Selection::default()).unwrap();
    let why = |word: &str| {
        &valid.iter().chain(&invalid).find(|example| example.word == word.as_bytes()).unwrap().why
    };
    assert_eq!(why("x/b"), "position 2: `/` is allowed");
    assert_eq!(why("x0b"), "position 2: `0` in place of `-`");
    assert_eq!(why("x-g"), "position 3: `g` is just past `b-f`");
}

#[test]
fn a_word_list_gets_only_its_best_examples_unless_more_are_asked_for() {
    let mut rng = Rng::with_seed(3);
    let list = (0..2048).map(|_| String::from_iter((0..6).map(|_| rng.lowercase())));
    let language = Language::from_words(list, shortlex::Labels::Chars, &Limits::default()).unwrap();
    let all = language.examples_with_limit(&Selection::default(), Some(usize::MAX)).unwrap();
    let (best, count) =
        (language.examples(&Selection::default()).unwrap(), all.valid.len() + all.invalid.len());
    assert!(count > 1000 && all.notes.is_empty(), "{count}");
    assert_eq!((&best.valid[..], &best.invalid[..]), (&all.valid[..100], &all.invalid[..100]));
    assert!(
        best.notes[0].message().starts_with(&format!("these are the best 200 of {count} examples"))
    );
}

#[test]
fn the_first_is_fit_to_show() {
    for (text, first) in [
        ("[^/]+", "a"),
        (r"\s*\w*", "a"),
        (r"\.|-?[0-9]{3}", "000"),
        ("", ""),
        ("(?=.*[0-9])(?=.*[A-Z]).{4,}", "aa0A"),
        (r"[\p{Han}]", "中"),
    ] {
        assert_eq!(of(text)[0][0], first, "{text}");
    }
}

#[test]
fn a_wide_class_gives_its_ascii_ends_and_a_few_old_characters() {
    let [valid, invalid] = of(r"[\p{L}\p{N}]");
    assert_eq!(valid.concat(), "az09AZé٣中");
    assert!(invalid.iter().flat_map(|word| word.chars()).all(|c| c.is_ascii() || c == '£'));
    assert_eq!(of("[äöüßéèçñ]")[0].len(), 8);
}

#[test]
fn what_an_engine_matches_is_never_invalid() {
    assert_eq!(of(".+")[1], ["", "\n", "a\n"]);
    assert!(of("[^é]")[1].contains(&"é".into()));
    assert!(of(r"[\s\S]*")[1].is_empty());
    // This one cannot be built over every character.
    assert!(of(r"(.)\1")[1].iter().all(|word| !engine(r"(.)\1")(word)));

    let (mut options, all) = (PatternOptions::default(), Selection::default());
    options.syntax = Some(Syntax::Python);
    let python = |text| {
        sides(&Language::from_pattern_with(text, &options, &Limits::default()).unwrap(), &all)
    };
    assert!(of(r"é\w*")[1].contains(&"éé".into()) && !python(r"é\w*")[1].contains(&"éé".into()));
    assert_eq!(python(r"(?!\w)[é-]")[0], ["-"]);
    assert!(python(r"(?!\w)é").concat().is_empty());
}

#[test]
fn counts_and_products_do_not_lengthen_the_table() {
    let size = |text| of(text).concat().len();
    assert_eq!(size("[a-z]{1,9}"), size("[a-z]{1,9000}"));
    assert_eq!(size("(ab|c[0-9]){1,20}"), size("(ab|c[0-9]){1,900}"));
    assert!(size(r"(?=.*\d)(?=.*[a-z])(?=.*[A-Z]).{8,64}") < 100);
    assert!(size(r"(\w)\1") < 50 && size(r"(\p{Nd})\1") < 50);
}

#[test]
fn a_limit_keeps_the_best_of_both_kinds() {
    let all = pattern("[a-z]{1,3}").examples(&Selection::default()).unwrap();
    for limit in 0..20 {
        let mut some = all.clone();
        some.truncate(limit);
        assert_eq!(
            some.valid.len() + some.invalid.len(),
            limit.min(all.valid.len() + all.invalid.len())
        );
        assert_eq!(some.valid.len(), limit.div_ceil(2).min(all.valid.len()));
        assert!(all.valid.starts_with(&some.valid) && all.invalid.starts_with(&some.invalid));
    }
}

#[test]
fn a_note_says_what_is_left_out() {
    let note = |text, selection: Selection| {
        let examples = pattern(text).examples(&selection).unwrap();
        (
            examples.valid.len(),
            Vec::from_iter(examples.notes.iter().map(|note| note.to_string())).concat(),
        )
    };
    let all = Selection::default;
    let too_long = |which| {
        format!(
            "no example has the {which} length, 999999999, because that is too long to spell out"
        )
    };
    assert_eq!(note("a+", all().max_length(999_999_999)), (2, too_long("greatest")));
    assert_eq!(note("a+", all().min_length(999_999_999)), (0, too_long("least")));
    assert_eq!(note(r"a\bb", all()), (0, "the language has no word".into()));
    assert_eq!(
        note("(aa)+", all().length(3)),
        (0, "no word is selected; in the whole language, the shortest length is 2".into())
    );
    assert!(note("[^ -~]", all()).1.contains("outside printable ASCII"));
    let (count, lack) = note("a+", all().max_length(200_000).max_memory(1 << 20));
    assert!(count > 0 && lack.starts_with("some parts of the pattern have no example"));
}

#[test]
fn an_invalid_example_has_no_match_anywhere_if_the_users_check_searches() {
    let mut options = PatternOptions::default();
    (options.syntax, options.is_tested_by_search) = (Some(Syntax::Js), true);
    for (text, is_anchored) in [(r"\d{3}", false), ("a[^b]|c+", false), (r"^\d{3}$", true)] {
        let language = Language::from_pattern_with(text, &options, &Limits::default()).unwrap();
        let [valid, invalid] = sides(&language, &Selection::default());
        // In JavaScript, `\d` is ASCII.
        let search = Regex::new(&text.replace(r"\d", "[0-9]")).unwrap();
        assert!(valid.iter().all(|word| engine(text)(word)) && invalid.len() > 1, "{text}");
        assert!(!invalid.iter().any(|word| search.is_match(word).unwrap()), "{invalid:?}");
        assert_eq!(invalid.contains(&"0000".into()), is_anchored);
    }
}

#[test]
fn what_cannot_be_done_is_refused() {
    let refusal = |selection| pattern("[a-z]{1,500}").examples(&selection).unwrap_err();
    let all = Selection::default;
    assert_eq!(refusal(all().max_memory(1000)).setting(), Some(Setting::MaxMemory));
    assert_eq!(refusal(all().lower(Bound::Included(vec![97]))).kind(), InputErrorKind::Unsupported);
    assert_eq!(refusal(all().min_length(2).max_length(1)).kind(), InputErrorKind::Syntax);
}

#[test]
fn a_file_has_examples_in_its_own_labels() {
    let file = b"@NFA-explicit\n%Initial p\n%Final q\np go q\nq stop p\n";
    let (language, _) =
        Language::from_file_bytes(file, &Default::default(), &Limits::default()).unwrap();
    let [valid, invalid] = sides(&language, &Selection::default());
    assert_eq!(valid, ["go", "go stop go", "go stop go stop go"]);
    let mut start = language.complete("", &Selection::default()).unwrap();
    assert_eq!(
        [start.repair("go stop"), start.repair("")],
        ["go stop go", "go"].map(|word| Some(word.into()))
    );
    assert!(
        invalid.contains(&"stop".into()) && invalid.iter().all(|word| !language.contains(word))
    );
}

#[test]
fn any_bytes_are_repaired_to_a_word_and_a_word_to_itself() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..500 {
        let (text, selection) = (random_pattern(3, &mut rng), random_selection(&mut rng));
        let (language, matches) = (pattern(&text), engine(&text));
        let mut start = language.complete("", &selection).unwrap();
        for length in 0..12 {
            let noise = Vec::from_iter((0..length).map(|_| rng.u8(..)));
            let Some(word) = start.repair(noise) else {
                assert!(language.select(&selection).next().is_none(), "{text}");
                break;
            };
            assert_eq!(start.repair(&word).as_ref(), Some(&word), "{text}");
            let word = String::from_utf8(word).unwrap();
            assert!(
                matches(&word) && selection.admits(&language.labels().parse(&word).unwrap()),
                "{word:?} in {text}"
            );
        }
    }
}

#[test]
fn a_repair_reaches_each_branch_and_does_not_depend_on_the_place() {
    let language = pattern("[^@]+@(auto|[0-9]+)");
    let mut start = language.complete("", &Selection::default()).unwrap();
    let mut repair = |text: String| String::from_utf8(start.repair(text).unwrap()).unwrap();
    let strangers =
        || ('Ā'..'Ȁ').flat_map(|first| ('Ā'..'Đ').map(move |next| format!("x{first}{next}")));
    let found = Vec::from_iter(strangers().map(&mut repair));
    assert!(found.contains(&"x@auto".into()) && found.contains(&"x@9".into()));
    assert!(
        strangers().zip(found).all(|(text, word)| repair(format!("y{text}")) == format!("y{word}"))
    );
}
