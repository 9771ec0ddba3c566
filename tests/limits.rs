//! What is past a limit is refused by name, and what is merely large works.

#![cfg(all(feature = "regex", feature = "files"))]

use shortlex::{
    FileOptions, InputError, InputErrorKind, Language, Limits, PatternOptions, Setting,
};

fn limits(change: impl FnOnce(&mut Limits)) -> Limits {
    let mut limits = Limits::default();
    change(&mut limits);
    limits
}

fn pattern(text: &str, limits: &Limits) -> Result<Language, InputError> {
    Language::from_pattern_with(text, &PatternOptions::default(), limits)
}

fn file(text: &str, limits: &Limits) -> Result<Language, InputError> {
    Ok(Language::from_file_bytes(text.as_bytes(), &FileOptions::default(), limits)?.0)
}

fn chain(arcs: usize) -> String {
    (0..arcs).map(|state| format!("{state} {} a\n", state + 1)).collect::<String>()
        + &arcs.to_string()
}

#[track_caller]
fn assert_past(outcome: Result<Language, InputError>, limit: Setting) {
    let error = outcome.unwrap_err();
    assert_eq!((error.kind(), error.setting()), (InputErrorKind::Limit, Some(limit)), "{error}");
    assert!(error.message().contains(limit.rust_name()), "{error}");
}

#[test]
fn each_limit_admits_its_own_value_and_no_more() {
    let text = chain(9);
    type Setter = fn(&mut Limits, usize);
    let cases: [(Setter, _, _, _); 3] = [
        (|l, value| l.max_states = value, Setting::MaxStates, 10, 10),
        (|l, value| l.max_transitions = value, Setting::MaxTransitions, 9, 9),
        (|l, value| l.max_input = value, Setting::MaxInput, 4, text.len()),
    ];
    for (set, limit, for_pattern, for_file) in cases {
        assert!(pattern("a{9}", &limits(|l| set(l, for_pattern))).is_ok(), "{limit:?}");
        assert_past(pattern("a{9}", &limits(|l| set(l, for_pattern - 1))), limit);
        assert!(file(&text, &limits(|l| set(l, for_file))).is_ok(), "{limit:?}");
        assert_past(file(&text, &limits(|l| set(l, for_file - 1))), limit);
    }
    assert!(pattern("((a))", &limits(|l| l.max_nesting = 2)).is_ok());
    assert_past(pattern("((a))", &limits(|l| l.max_nesting = 1)), Setting::MaxNesting);
}

#[test]
fn memory_is_limited() {
    let small = limits(|l| l.max_memory = 100_000);
    assert!(pattern("a{100}", &small).is_ok());
    assert_past(pattern("a{10000}", &small), Setting::MaxMemory);
    assert_past(pattern(&"()".repeat(10_000), &small), Setting::MaxMemory);
    assert_past(file(&chain(1_000), &small), Setting::MaxMemory);
    assert_past(file(&"<a>".repeat(10_000), &small), Setting::MaxMemory);
}

#[test]
fn huge_repeats_are_refused_from_their_syntax() {
    assert_past(pattern("((a{1000}){1000}){1000}", &Limits::default()), Setting::MaxStates);
    assert_past(
        pattern("((a{4000000000}b){4000000000}){9}", &Limits::default()),
        Setting::MaxStates,
    );
    assert_past(pattern(r"\pL{100000}", &Limits::default()), Setting::MaxTransitions);
}

#[test]
fn no_nesting_overflows_the_stack() {
    const DEPTH: usize = 30_000;
    let nest = |open: &str, close: &str| format!("{}a{}", open.repeat(DEPTH), close.repeat(DEPTH));
    let deep = move || {
        for text in
            [nest("(", ")"), nest("(", ")*"), nest("(b|c", ")"), nest("(", "b)?"), nest("[b", "]")]
        {
            assert_past(pattern(&text, &Limits::default()), Setting::MaxNesting);
            let language = pattern(&text, &limits(|l| l.max_nesting = usize::MAX));
            assert!(!language.unwrap().is_empty());
        }
        let xml = format!("<structure>{}</structure>", nest("<a>", "</a>"));
        assert!(file(&xml, &Limits::default()).unwrap_err().message().contains("<type>"));
    };
    std::thread::Builder::new().stack_size(128 << 10).spawn(deep).unwrap().join().unwrap();
}

#[test]
fn xml_entities_never_expand() {
    let xml =
        "<?xml version='1.0'?>\n<!DOCTYPE s [<!ENTITY a 'aa'><!ENTITY b '&a;&a;'>]><s>&b;</s>";
    let error = file(xml, &Limits::default()).unwrap_err();
    assert!(error.line() == Some(2) && error.message().contains("entities"), "{error}");
}

#[test]
fn products_that_explode_are_stopped() {
    let small = limits(|l| l.max_states = 10_000);
    let [any, nth_last, by_101, by_103] = ["[ab]*", "[ab]*a[ab]{40}", "(a{101})*", "(a{103})*"]
        .map(|text| pattern(text, &small).unwrap());
    let difference = any.difference(&nth_last, &small);
    assert!(difference.as_ref().unwrap_err().message().starts_with("Language::difference "));
    assert_past(difference, Setting::MaxStates);
    assert_past(any.difference(&nth_last, &limits(|l| l.max_memory = 1 << 20)), Setting::MaxMemory);
    assert_past(by_101.intersection(&by_103, &small), Setting::MaxStates);
}

#[test]
fn large_honest_inputs_fit_the_defaults() {
    assert_eq!(file(&chain(300_000), &Limits::default()).unwrap().longest_length(), Some(300_000));

    let mut random = fastrand::Rng::with_seed(1);
    let mut word = || (0..9).map(|_| random.lowercase()).collect::<String>();
    let list: Vec<_> = (0..100_000).map(|_| word()).collect();
    assert!(pattern(&list.join("|"), &Limits::default()).unwrap().nfa().is_deterministic());
}
