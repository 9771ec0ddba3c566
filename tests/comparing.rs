//! Comparing, and matching labels by name.

#![cfg(all(feature = "regex", feature = "files"))]

mod membership;

use std::ops::Bound;

use fastrand::Rng;
use membership::{all_words, assert_compares_rightly, words};
use shortlex::{
    Builder, Comparison, InputErrorKind, Labels, Language, Limits, PatternOptions, Relation,
    Selection, Setting, Syntax, Witness,
};

fn pattern(text: &str) -> Language {
    Language::from_pattern(text).unwrap()
}

fn file(text: &str) -> Language {
    Language::from_file_bytes(text.as_bytes(), &Default::default(), &Limits::default()).unwrap().0
}

/// A file whose words are these single labels.
fn labels(names: &str) -> Language {
    let arcs: String = names.split(' ').map(|name| format!("p {name} q\n")).collect();
    file(&format!("@NFA-explicit\n%Initial p\n%Final q\n{arcs}"))
}

fn bits(formula: &str) -> Language {
    file(&format!("@NFA-bits\n%Initial p\n%Final q\np {formula} q\n"))
}

fn compare(left: &Language, right: &Language) -> Comparison {
    left.compare(right, &Selection::default()).unwrap()
}

fn of_patterns(left: &str, right: &str) -> Comparison {
    Comparison::of_patterns(left, right, &Default::default(), &Limits::default()).unwrap()
}

/// The relation and the three words, with `-` for an empty part and `?` for an unknown one.
fn summary(comparison: &Comparison) -> String {
    let words =
        [&comparison.left_only, &comparison.right_only, &comparison.both].map(|part| match part {
            Witness::Word(word) => String::from_utf8_lossy(word).into_owned(),
            Witness::Empty => "-".into(),
            Witness::Unknown => "?".into(),
        });
    format!("{}: {}", comparison.relation().map_or("?", Relation::name), words.join(", "))
}

type Arcs = Vec<(u32, u32, u32, u32)>;

fn automaton(states: u32, arcs: &Arcs) -> Language {
    let mut builder = Builder::new(Labels::Numbers);
    (0..states).for_each(|_| _ = builder.add_state());
    for &(source, low, high, target) in arcs {
        builder.add_transition(source, low.min(high)..=low.max(high), target);
    }
    builder.add_initial(0).add_initial(states / 6).add_final(states - 1).add_final(states * 2 / 3);
    builder.build(&Limits::default()).unwrap()
}

/// As a rule the second is an edit of the first, since two strangers differ at once.
fn random_pair(states: u32, symbols: u32, rng: &mut Rng) -> [Language; 2] {
    let arc = |rng: &mut Rng| {
        (rng.u32(..states), rng.u32(..symbols), rng.u32(..symbols), rng.u32(..states))
    };
    let left: Arcs = (0..rng.u32(states..3 * states)).map(|_| arc(rng)).collect();
    let mut right = left.clone();
    for _ in 0..rng.choice([0, 1, 1, 2, 9 * states, 9 * states]).unwrap() {
        let place = rng.usize(..right.len());
        if rng.u8(..8) > 0 { right[place] = arc(rng) } else { right.push(arc(rng)) }
    }
    [left, right].map(|arcs| automaton(states, &arcs))
}

#[test]
fn random_automata_compare_as_their_words_do() {
    let (mut rng, mut seen) = (Rng::with_seed(1), Vec::new());
    let candidates = all_words(&[0, 1, 2], 5);
    for _ in 0..1000 {
        let [left, right] = random_pair(rng.u32(1..8), 3, &mut rng);
        let selection = Selection::default().min_length(rng.usize(..4)).max_length(rng.usize(3..6));
        seen.push(assert_compares_rightly([&left, &right], &candidates, &selection));
    }
    for relation in Relation::ALL {
        assert!(seen.iter().filter(|&first| first == relation).count() >= 5, "{relation}");
    }
}

/// These are large enough for sets of several blocks.
#[test]
fn with_no_greatest_length_each_word_is_as_short_as_those_of_the_part_built_whole() {
    let (mut rng, limits, mut deep) = (Rng::with_seed(2), Limits::default(), 0);
    let long = pattern("[ab]*a[ab]{7}|(a{13})*b{90}");
    for _ in 0..400 {
        let [left, right] = random_pair(rng.u32(4..14), 2, &mut rng);
        let [left, right] = [left, right].map(|language| within(&language, &long));
        let comparison = compare(&left, &right);
        for (witness, part) in [
            (&comparison.left_only, left.difference(&right, &limits)),
            (&comparison.right_only, right.difference(&left, &limits)),
            (&comparison.both, left.intersection(&right, &limits)),
        ] {
            let part = part.unwrap();
            match witness {
                Witness::Word(word) => {
                    assert!(part.contains(word) && Some(word.len()) == part.shortest_length());
                    deep += usize::from(word.len() > 9);
                }
                other => assert!(*other == Witness::Empty && part.is_empty()),
            }
        }
    }
    assert!(deep > 5, "{deep}");
}

/// The words of `numbers`, with `a` and `b` for 0 and 1, that `letters` has too.
fn within(numbers: &Language, letters: &Language) -> Language {
    let (nfa, mut builder) = (numbers.nfa(), Builder::new(Labels::Chars));
    (0..nfa.state_count()).for_each(|_| _ = builder.add_state());
    for t in nfa.transitions() {
        builder.add_transition(t.source, t.low + 97..=t.high + 97, t.target);
    }
    nfa.initial_states().for_each(|state| _ = builder.add_initial(state));
    nfa.final_states().for_each(|state| _ = builder.add_final(state));
    let limits = Limits::default();
    builder.build(&limits).unwrap().intersection(letters, &limits).unwrap()
}

#[test]
fn patterns_are_read_over_every_character_and_words_are_easy_to_read() {
    for (left, right, expected) in [
        (".*", r"[\s\S]*", "subset: -, \n, "),
        ("/wiki/[^/]+", "/wiki/café", "superset: /wiki/a, -, /wiki/café"),
        (r"\d\s\w", r"[0-9][\t-\r ][0-9A-Z_a-z]", "equal: -, -, 0 a"),
        ("[^a]", "[ -~]", "overlap: À, a, b"),
        ("a\t|[b-z]{2}", "x", "disjoint: bb, x, -"),
        ("(?=a)b", "(?!)", "equal: -, -, -"),
        ("[\0°]", "[\x01，]", "disjoint: °, ，, -"),
        ("(?=a)b", "a", "subset: -, a, -"),
        ("[ab]*a[ab]{40}|[ab]*b[ab]{40}", "[ab]{41,}", &format!("equal: -, -, {}", "a".repeat(41))),
    ] {
        let comparison = of_patterns(left, right);
        assert_eq!((&*summary(&comparison), &comparison.notes[..]), (expected, &[][..]));
    }
}

#[test]
fn what_an_edit_left_alone_is_not_searched() {
    // Each of 300,000 pairs of states would otherwise be met.
    let [old, new] =
        ["x", "y"].map(|last| pattern(&format!("(a{{67}})*b|(a{{71}})*c|(a{{73}})*d|a*e|{last}")));
    let comparison = old.compare(&new, &Selection::default().max_memory(8 << 20)).unwrap();
    assert_eq!(summary(&comparison), "overlap: x, y, b");
    let itself = old.compare(&old, &Selection::default().max_memory(8 << 20)).unwrap();
    assert_eq!(itself.relation(), Some(Relation::Equal));
}

#[test]
fn each_side_has_its_own_syntax() {
    let read = |text, syntax| {
        let mut options = PatternOptions::default();
        (options.syntax, options.delimited) = (Some(syntax), true);
        Language::from_matches(text, &options, &Limits::default()).unwrap()
    };
    for (left, syntax, right, expected) in [
        ("a.", Syntax::Python, "/a./u", "superset: a\r, -, aa"),
        ("a.", Syntax::Python, "/a./", "superset: a𐀀, -, aa"),
        (r"\d", Syntax::Python, r"\d", "superset: ٠, -, 0"),
        (r"(?a)\d", Syntax::Python, r"\d", "equal: -, -, 0"),
        (r"\d", Syntax::Xsd, r"\d", "superset: ٠, -, 0"),
        (r"\d", Syntax::Java, r"/\d/u", "equal: -, -, 0"),
    ] {
        assert_eq!(summary(&compare(&read(left, syntax), &read(right, Syntax::Js))), expected);
    }
}

#[test]
fn a_part_past_the_limits_hides_no_other() {
    let (left, right) = (pattern("(a{97})*b"), pattern("(a{89})*b|a+b|c"));
    let comparison = left.compare(&right, &Selection::default().max_memory(400_000)).unwrap();
    assert_eq!(summary(&comparison), "?: ?, c, b");
    assert_eq!(
        (comparison.holds(Relation::Equal), comparison.holds(Relation::Subset)),
        (Some(false), None)
    );
    let [note] = &comparison.notes[..] else { panic!("{:?}", comparison.notes) };
    assert!(note.setting() == Some(Setting::MaxMemory) && note.message().contains("only the left"));
    assert_eq!(summary(&compare(&left, &right)), "subset: -, c, b");
}

#[test]
fn what_cannot_be_compared_is_refused() {
    let refusal =
        |right: &Language, selection| pattern("a").compare(right, &selection).unwrap_err();
    let bounded = Selection::default().lower(Bound::Included(vec![97]));
    assert_eq!(refusal(&pattern("a"), bounded).kind(), InputErrorKind::Unsupported);
    let reversed = Selection::default().min_length(2).max_length(1);
    assert_eq!(refusal(&pattern("a"), reversed).kind(), InputErrorKind::Syntax);
    assert_eq!(
        refusal(&labels("10 a"), Selection::default()).setting(),
        Some(Setting::LabelsAsChars)
    );

    let error = bits("a0").compare(&labels("1 go"), &Selection::default()).unwrap_err();
    assert!(error.message().contains("`go`"), "{error}");
    let error =
        Comparison::of_patterns("a", "(", &Default::default(), &Limits::default()).unwrap_err();
    assert!(error.message().starts_with("the right pattern: at byte 0"), "{error}");
}

#[test]
fn labels_are_matched_by_name() {
    for (left, right, expected) in [
        (labels("go stop"), labels("halt stop"), "overlap: go, halt, stop"),
        (labels("1 2"), labels("2 10 1"), "subset: -, 10, 1"),
        (labels("a b"), labels("b go"), "overlap: a, go, b"),
        (bits("a0 & !a3 | a3 & !a0"), labels("1 8 12"), "subset: -, 12, 1"),
        (labels("1 3"), bits("a0"), "superset: 3, -, 1"),
    ] {
        assert_eq!(summary(&compare(&left, &right)), expected);
    }
    let (letters, names, limits) = (labels("a b"), labels("b go"), Limits::default());
    assert_eq!(words(&letters.union(&names, &limits).unwrap(), 1), ["a", "b", "go"]);
    assert_eq!(words(&names.intersection(&letters, &limits).unwrap(), 1), ["b"]);
    let rest = letters.difference(&names, &limits).unwrap();
    assert_eq!((words(&rest, 1), rest.labels()), (vec!["a".into()], &Labels::Chars));
}

#[test]
fn a_variable_that_one_file_lacks_may_take_either_value_there() {
    let limits = Limits::default();
    assert_eq!(summary(&compare(&bits("a1 & !a2"), &bits("!a2 & a1"))), "equal: -, -, 2");
    assert_eq!(
        summary(&compare(&bits("a1"), &bits("a1 & (a0 | !a0) & (a4 | !a4)"))),
        "equal: -, -, 2"
    );
    assert_eq!(summary(&compare(&bits("a1"), &bits("a0"))), "overlap: 2, 1, 3");
    let one = bits("a0").starting_with("1", &limits).unwrap();
    assert_eq!(words(&one.intersection(&bits("a1 | !a1 & a0"), &limits).unwrap(), 1), ["1"]);
    let both = bits("a1").intersection(&bits("a0"), &limits).unwrap();
    assert_eq!(words(&both.difference(&bits("!a2"), &limits).unwrap(), 1), ["7"]);
}
