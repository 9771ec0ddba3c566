//! Verdicts are about every word that a pattern matches, and the alphabet only chooses what is listed.

#![cfg(feature = "regex")]

mod membership;

use std::panic::{RefUnwindSafe, UnwindSafe};

use fastrand::Rng;
use membership::{accepts, all_words, words};
use shortlex::{
    Error, Image, InputError, InputErrorKind, Labels, Language, Limits, PatternOptions, Relation,
    Selection, Setting, Syntax, TextStatus, Witness,
};

type Operation = fn(&Language, &Language, &Limits) -> Result<Language, InputError>;

fn read(text: &str, change: impl FnOnce(&mut PatternOptions)) -> Language {
    let mut options = PatternOptions::default();
    change(&mut options);
    Language::from_pattern_with(text, &options, &Limits::default()).unwrap()
}

fn pattern(text: &str) -> Language {
    read(text, |_| {})
}

fn in_syntax(syntax: Syntax, text: &str) -> Language {
    read(text, |options| options.syntax = Some(syntax))
}

fn with_alphabet(alphabet: &str, text: &str) -> Language {
    read(text, |options| options.alphabet = Some(alphabet.into()))
}

fn apply(operation: Operation, left: &Language, right: &Language) -> Language {
    operation(left, right, &Limits::default()).unwrap()
}

fn count(language: &Language) -> u64 {
    language.ranking(&Selection::default()).count().unwrap().try_into().unwrap()
}

fn status(language: &Language, text: &str) -> TextStatus {
    language.complete(text, &Selection::default()).unwrap().status()
}

fn relation(left: &Language, right: &Language) -> Relation {
    left.compare(right, &Selection::default()).unwrap().relation().unwrap()
}

#[track_caller]
fn assert_verdicts(language: &Language, yes: &[&str], no: &[&str]) {
    for text in yes.iter().chain(no) {
        let verdicts = [
            language.contains(text),
            status(language, text) == TextStatus::Word,
            language.seek(text).unwrap().as_deref() == Some(text.as_bytes()),
        ];
        assert_eq!(verdicts, [yes.contains(text); 3], "{text:?}");
    }
}

#[test]
fn open_classes_match_every_character_and_list_printable_ascii() {
    assert_verdicts(&pattern(r"[^@]+@example\.com"), &["josé@example.com"], &["@example.com"]);
    assert_verdicts(&pattern(r"a\sb"), &["a\tb"], &["a\u{A0}b"]);
    assert_verdicts(&pattern("."), &["é", "🗿"], &["\n"]);
    assert_verdicts(&pattern(r"\w"), &["a"], &["é"]);
    assert_verdicts(&read("b", |options| options.search = true), &["ébé"], &["é"]);
    assert_eq!(pattern("user:.+:cart").seek("user:aé").unwrap().unwrap(), "user:aé\0".as_bytes());
    assert_eq!([".", "é."].map(|text| count(&pattern(text))), [95, 95]);
}

#[test]
fn a_given_alphabet_is_part_of_the_meaning() {
    assert_verdicts(&with_alphabet("[ -~]", ".|ü"), &["a", "ü"], &["é"]);
    assert_eq!(relation(&with_alphabet("[ab]", "."), &pattern("a|b")), Relation::Equal);
}

#[test]
fn python_and_xml_schema_have_the_shorthands_of_unicode() {
    for syntax in [Syntax::Python, Syntax::Xsd] {
        assert_verdicts(&in_syntax(syntax, r"\w+ \d"), &["José ٣"], &["José é"]);
        assert_eq!(count(&in_syntax(syntax, r"€\d{4}")), 10_000);
    }
    let python = |text| in_syntax(Syntax::Python, text);
    assert_eq!(words(&python(r"(?!\w)é|é\b|é\Bx|a\bé"), 2), ["é", "éx"]);
    assert_eq!(words(&python(r"(?!\w)é|[^\W]&"), 1), [""; 0]);
    assert_verdicts(&python(r"a\b."), &["a€"], &["aé"]);
    assert_verdicts(&python(r"(?a)\w"), &["a"], &["é"]);
}

#[test]
fn ignoring_case_folds_as_the_engine_does_and_lists_ascii() {
    let python = in_syntax(Syntax::Python, "(?i)is");
    assert_verdicts(&python, &["ıſ", "İS"], &["ís"]);
    assert_eq!(words(&python, 2), ["IS", "Is", "iS", "is"]);
    assert!(!in_syntax(Syntax::Python, "(?i)[^ı]").contains("i"));
    assert_verdicts(&in_syntax(Syntax::Pcre, "(?i)k"), &["\u{212A}"], &[]);
    assert_verdicts(&in_syntax(Syntax::Js, "k"), &[], &["\u{212A}"]);
    assert_verdicts(&pattern(r"(é)(?i:\1)"), &["éé", "éÉ"], &["ÉÉ"]);
}

#[test]
fn javascript_without_its_flag_matches_units() {
    let js = |text| in_syntax(Syntax::Js, text);
    assert_verdicts(&js("."), &["é"], &["🗿"]);
    assert_verdicts(&js(".."), &["🗿", "éé"], &["🗿🗿"]);
    assert_verdicts(&js(r"[\x80-\uFFFF]+"), &["é🗿"], &["a"]);
    assert_verdicts(&js(r"(.)\1|(..)\2"), &["éé", "🗿🗿"], &["🗿", "🗿😀"]);
    assert_eq!([count(&js("..")), count(&js(r"[\uD7FF-\uE000]{2}"))], [95 * 95, 4]);
    let one = js(".{1,2}").complete("🗿", &Selection::default().length(1)).unwrap().status();
    assert_eq!(one, TextStatus::Word);
}

#[test]
fn a_backreference_tells_apart_the_characters_of_the_text() {
    let password = pattern(r"(?!.*(.)\1\1).{3,8}");
    assert_verdicts(&password, &["ööa", "öüö", "äöüß"], &["ööö", "aööö"]);
    let mut typed = password.complete("ö", &Selection::default()).unwrap();
    assert_eq!(
        ["ö", "ö", "üü", "ü"].map(|text| typed.push(text).unwrap()),
        [true, false, true, false]
    );
    assert_eq!(typed.next_symbols()[1..3], [0x0B..=0xFB, 0xFD..=0xD7FF]);

    let doubled = pattern(r"(.)\1");
    assert_eq!(doubled.complete("ö", &Selection::default()).unwrap().forced(), "ö".as_bytes());
    assert_eq!(status(&pattern(r"([^ -~])(?!\1)[^ -~]"), ""), TextStatus::Incomplete);

    let error = doubled.compare(&pattern(".."), &Selection::default()).unwrap_err();
    assert_eq!((error.kind(), error.setting()), (InputErrorKind::Limit, Some(Setting::Alphabet)));
    let part = pattern("éé|aa").compare_for(Relation::Subset, &doubled, &Selection::default());
    assert_eq!(part.unwrap().holds(Relation::Subset), Some(true));
}

#[test]
fn a_text_has_a_verdict_though_the_whole_meaning_is_past_the_limits() {
    let long = in_syntax(Syntax::Python, r"\w{1,20000}");
    assert!(long.contains("José") && !long.contains("José!"));
    let error = long.complete("", &Selection::default()).unwrap_err();
    assert_eq!((error.kind(), error.setting()), (InputErrorKind::Limit, Some(Setting::Alphabet)));
}

#[test]
fn comparing_takes_every_character() {
    assert_eq!(relation(&pattern("/[^/]+"), &pattern("/café")), Relation::Superset);
    assert_eq!(relation(&in_syntax(Syntax::Python, r"\d"), &pattern("[0-9]")), Relation::Superset);
    let comparison = pattern(".*").compare(&pattern(r"[\s\S]*"), &Selection::default()).unwrap();
    assert_eq!((comparison.right_only, comparison.notes), (Witness::Word("\n".into()), vec![]));
}

#[test]
fn an_intersection_lists_what_either_side_spells_out() {
    let both = |left: &Language, right| apply(Language::intersection, left, &pattern(right));
    assert_eq!(words(&both(&pattern("caf."), "caf[eé]"), 4), ["cafe", "café"]);
    assert_eq!(words(&both(&pattern("caf[eé]"), "caf."), 4), ["cafe", "café"]);
    assert_eq!(words(&both(&pattern("é."), ".ü"), 2), ["éü"]);
    assert_eq!(words(&both(&both(&pattern(".."), ".*é.*"), ".*ü.*"), 2), ["éü", "üé"]);
    assert_eq!([count(&both(&pattern("é."), ".*")), count(&both(&pattern("é."), "é.*"))], [95, 95]);
    assert_eq!(words(&apply(Language::difference, &pattern("é|ab"), &pattern(".")), 2), ["ab"]);

    let name = pattern("[^ -~]{2}さん");
    assert_eq!(words(&both(&name, "田中.."), 4), ["田中さん"]);
    assert_eq!(words(&name.starting_with("田中", &Limits::default()).unwrap(), 4), ["田中さん"]);

    let (subject, (options, limits)) = (pattern(".."), Default::default());
    for doubled in [r"(é)\1", r"(\p{Greek})\1"] {
        let test = Language::from_test(doubled, &subject, &options, &limits).unwrap();
        assert_eq!(
            count(&apply(Language::intersection, &subject, &test)),
            count(&pattern(doubled))
        );
    }
}

#[test]
fn a_prefix_is_spelled_out_and_the_rest_is_drawn_from_the_alphabet() {
    let address = pattern(r"[^@]+@a\.com");
    let of_jose = address.starting_with("josé", &Limits::default()).unwrap();
    assert_eq!(of_jose.words().next(), Some(Ok("josé@a.com".into())));
    assert_verdicts(&of_jose, &["joséü@a.com"], &["jose@a.com"]);

    let mut typed = address.complete("", &Selection::default()).unwrap();
    assert!(typed.repair("é").unwrap().is_ascii());
    assert!(typed.push("josé").unwrap());
    assert_eq!(typed.repair("").unwrap(), "josé@a.com".as_bytes());
}

#[test]
fn a_word_that_matches_but_is_not_listed_has_no_rank() {
    let (language, selection) = (pattern(".{1,3}"), Selection::default().max_length(2));
    let mut ranking = language.ranking(&selection);
    let mut rank = |text| ranking.rank(&Labels::Chars.parse(text).unwrap());
    assert_eq!(
        [rank("é"), rank("\n"), rank("ééé")],
        [Error::NotListed, Error::NotInLanguage, Error::NotInLanguage].map(Err)
    );
    assert_eq!(
        language.advice(Error::NotListed, &selection).unwrap().setting(),
        Some(Setting::AnyAlphabet)
    );
    assert_eq!(pattern("[^ -~]").ranking(&selection).contains(&['é'.into()]), Ok(true));
}

#[test]
fn an_image_has_exactly_the_selected_words() {
    let all = Selection::default();
    for language in [pattern("[^ ]{1,4}"), pattern(r"(.)\1"), in_syntax(Syntax::Python, r"\d")] {
        assert_eq!(language.compile(&all), Err(Error::DependsOnAlphabet));
    }
    let within_ascii = apply(Language::intersection, &pattern(".."), &pattern("[a-c]*"));
    for language in [with_alphabet("any", "[^ ]"), pattern("(?=[ab])."), within_ascii] {
        assert!(language.compile(&all).is_ok());
    }
    assert!(pattern("a|..").compile(&all.clone().length(1)).is_ok());

    let lengths = |selection: Selection| {
        let image = pattern("[0-9]+").compile_with_index(&selection).unwrap();
        let reach = Image::open(image.bytes()).unwrap().tables().max_length();
        let held = Language::from_image(image.bytes(), &Limits::default()).unwrap();
        (held.shortest_length().unwrap(), held.longest_length(), reach)
    };
    assert_eq!(lengths(all.clone().length(12)), (12, Some(12), 12));
    assert_eq!(lengths(all.clone().table_length(12)), (1, None, 12));
    assert_eq!(lengths(all.clone().min_length(3).table_length(2)), (3, None, 2));
    assert_eq!(lengths(all.max_length(4).table_length(9)), (1, Some(4), 4));
}

#[test]
fn a_long_chain_of_operations_needs_no_deep_stack() {
    fn shared<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe>(language: T) -> T {
        language
    }
    let excluded = pattern("ü");
    let chain =
        (0..5000).fold(pattern(".+"), |rest, _| apply(Language::difference, &rest, &excluded));
    let twice =
        shared((0..40).fold(chain, |half, _| apply(Language::intersection, &half, &half.clone())));
    let thread = std::thread::Builder::new().stack_size(64 << 10);
    let verdicts = thread.spawn(move || ["é", "ü"].map(|text| twice.contains(text)));
    assert_eq!(verdicts.unwrap().join().unwrap(), [true, false]);
}

/// A random combination of patterns; and the same, with each pattern over a given alphabet that has
/// all the characters that the test asks about.
fn random_pair(depth: usize, rng: &mut Rng) -> [Language; 2] {
    const PATTERNS: [&str; 12] = [
        ".*",
        ".",
        "..",
        "é.",
        ".ü",
        "[^a]+",
        "a|é",
        ".*ü.*",
        r"\w+",
        r"(.)\1",
        r"(?!é)\W?",
        r".\b.",
    ];
    const OPERATIONS: [Operation; 4] =
        [Language::union, Language::concatenation, Language::intersection, Language::difference];
    if depth == 0 {
        let (text, syntax) = (
            PATTERNS[rng.usize(..12)],
            [None, Some(Syntax::Python), Some(Syntax::Js)][rng.usize(..3)],
        );
        return [None, Some("[a éü🗿]".into())].map(|alphabet| {
            read(text, |options| (options.syntax, options.alphabet) = (syntax, alphabet))
        });
    }
    let left = random_pair(depth - 1, rng);
    let Some(&operation) = OPERATIONS.get(rng.usize(..5)) else {
        let prefix = ["a", "é", "🗿"][rng.usize(..3)];
        return left.map(|language| language.starting_with(prefix, &Limits::default()).unwrap());
    };
    let right = random_pair(rng.usize(..depth), rng);
    [0, 1].map(|side| apply(operation, &left[side], &right[side]))
}

#[test]
fn operations_and_saving_keep_the_meaning() {
    let texts = all_words(&['a', ' ', 'é', 'ü', '🗿'].map(u32::from), 3);
    let mut rng = Rng::with_seed(1);
    for round in 0..150 {
        let [language, expected] = random_pair(1 + round % 3, &mut rng);
        let (image, recipes) = language.save().unwrap();
        let restored = Language::restore(&image, recipes, &Limits::default()).unwrap();
        for word in &texts {
            let (text, matches) = (Labels::Chars.format(word), accepts(&expected, word));
            assert_eq!(language.contains(&text), matches, "round {round}: {text}");
            if rng.usize(..20) == 0 {
                assert_eq!(restored.contains(&text), matches, "round {round}: {text}");
                assert_eq!(
                    status(&language, &text) == TextStatus::Word,
                    matches,
                    "round {round}: {text}"
                );
            }
        }
    }
}
