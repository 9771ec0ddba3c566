//! Word lists, files of patterns, concatenation, and masks that have word lists.

#![cfg(all(feature = "regex", feature = "files"))]

mod membership;

use std::collections::BTreeSet;
use std::sync::Arc;

use fastrand::Rng;
use shortlex::{FileOptions, Format, InputError, Labels, Language, Limits, PatternOptions, Syntax};

type Words = BTreeSet<String>;

fn random_list(rng: &mut Rng) -> Vec<String> {
    // The long start is past what the sort takes as a number, and a null is what pads that.
    let pieces = ["a", "b", "é", "è", "\0", "😀", "abababab"];
    let word = |rng: &mut Rng| (0..rng.usize(..4)).map(|_| rng.choice(pieces).unwrap()).collect();
    (0..rng.usize(..12)).map(|_| word(rng)).collect()
}

fn of_words(words: &[impl AsRef<[u8]>]) -> Language {
    Language::from_words(words, Labels::Chars, &Limits::default()).unwrap()
}

/// It checks that no word comes twice, and that they are counted right.
#[track_caller]
fn words(language: &Language) -> Words {
    let listed: Vec<_> = language.words().map(Result::unwrap).collect();
    assert_eq!(language.ranking(&Default::default()).count(), Ok(listed.len().into()));
    let distinct = Words::from_iter(listed.clone());
    assert_eq!(distinct.len(), listed.len());
    distinct
}

fn set(words: &[&str]) -> Words {
    words.iter().map(|&word| word.into()).collect()
}

fn joined<'a>(left: impl IntoIterator<Item = &'a String>, right: &[String]) -> Words {
    left.into_iter().flat_map(|first| right.iter().map(move |last| first.clone() + last)).collect()
}

fn masks(word_lists: &[&[String]]) -> PatternOptions {
    let mut options = PatternOptions::default();
    options.syntax = Some(Syntax::Mask);
    options.word_lists = word_lists.iter().map(|list| Arc::new(of_words(list))).collect();
    options
}

fn mask(text: &str, options: &PatternOptions) -> Result<Language, InputError> {
    Language::from_pattern_with(text, options, &Limits::default())
}

fn file(
    bytes: impl AsRef<[u8]>,
    format: impl Into<Option<Format>>,
    change: impl FnOnce(&mut FileOptions),
) -> Result<Language, InputError> {
    let mut options = FileOptions::default();
    options.format = format.into();
    change(&mut options);
    Ok(Language::from_file_bytes(bytes.as_ref(), &options, &Limits::default())?.0)
}

fn mask_file(bytes: impl AsRef<[u8]>) -> Result<Language, InputError> {
    file(bytes, Format::Patterns, |options| options.patterns = masks(&[]))
}

fn raw_text(language: &Language) -> Vec<u8> {
    let (mut words, mut text) = (language.words(), Vec::new());
    while let Some((batch, _)) = words.next_batch(b',', usize::MAX).unwrap() {
        text.extend(batch);
    }
    text
}

#[test]
fn a_list_gives_the_least_automaton_of_its_words() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..300 {
        let list = random_list(&mut rng);
        let language = of_words(&list);
        assert_eq!(
            Words::from_iter(membership::words(&language, 24)),
            Words::from_iter(list.clone())
        );

        // The minimal automaton has a state for each set of endings.
        let prefixes =
            list.iter().flat_map(|word| (0..=word.len()).filter_map(|end| word.get(..end)));
        let endings = |prefix| list.iter().filter_map(|word| word.strip_prefix(prefix)).collect();
        let states: BTreeSet<BTreeSet<_>> = prefixes.map(endings).collect();
        assert_eq!(language.nfa().state_count() as usize, states.len(), "{list:?}");
        assert!(language.nfa().is_deterministic());
    }
}

#[test]
fn only_a_list_of_bytes_takes_what_is_not_text() {
    let read = |labels| Language::from_words([&b"\xE9"[..], b"e"], labels, &Limits::default());
    assert_eq!(raw_text(&read(Labels::Bytes).unwrap()), b"e,\xE9,");
    assert_eq!(read(Labels::Chars).unwrap_err().message(), "word 1 is not UTF-8");
    assert!(read(Labels::Numbers).is_err());
}

#[test]
fn a_concatenation_has_each_pair_once() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..200 {
        let [left, right] = [(); 2].map(|()| random_list(&mut rng));
        let both = of_words(&left).concatenation(&of_words(&right), &Limits::default()).unwrap();
        assert_eq!(words(&both), joined(&left, &right), "{left:?} {right:?}");
    }
}

#[test]
fn a_concatenation_of_loops_is_that_of_their_patterns() {
    let patterns = ["a*", "(ab)*a?", "[ab]*a[ab]", "b+|", r"[^\s\S]"];
    let read = |pattern: &str| Language::from_pattern(pattern).unwrap();
    for (left, right) in patterns.iter().flat_map(|left| patterns.map(|right| (left, right))) {
        let both = read(left).concatenation(&read(right), &Limits::default()).unwrap();
        let expected = read(&format!("(?:{left})(?:{right})"));
        assert_eq!(membership::words(&both, 6), membership::words(&expected, 6), "{left} {right}");
    }
}

#[test]
fn a_mask_joins_its_positions_and_may_stop_after_any() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..200 {
        let [first, second] = [(); 2].map(|()| random_list(&mut rng));
        let (own_set, literal) = (["a".into(), "é".into()], ["b".into()]);
        let items = [("?w1", &first[..]), ("?w2", &second), ("?1", &own_set), ("b", &literal)];
        let mut options = masks(&[&first, &second]);
        options.increment = rng.bool();

        let (mut lines, mut all) = (String::new(), Words::new());
        for _ in 0..rng.usize(1..5) {
            let (mut text, mut whole, mut prefixes) =
                (String::from("aé,"), set(&[""]), Words::new());
            for _ in 0..rng.usize(1..4) {
                let (item, list) = rng.choice(items).unwrap();
                (text, whole) = (text + item, joined(&whole, list));
                prefixes.extend(whole.clone());
            }
            let expected = if options.increment { prefixes } else { whole };
            assert_eq!(
                words(&mask(&text, &options).unwrap()),
                expected,
                "{text} {first:?} {second:?}"
            );
            lines += &(text + "\n");
            all.extend(expected);
        }
        let language = file(&lines, Format::Patterns, |file| file.patterns = options.clone());
        assert_eq!(words(&language.unwrap()), all, "{lines} {first:?} {second:?}");
    }
}

#[test]
fn masks_that_start_or_end_alike_share_their_list() {
    let list: Vec<_> = (0..1000_u64).map(|number| number.pow(5).to_string()).collect();
    let (mut options, mut limits) = (FileOptions::default(), Limits::default());
    (options.format, options.patterns) = (Some(Format::Patterns), masks(&[&list]));
    limits.max_states = 3 * options.patterns.word_lists[0].nfa().state_count() as usize;
    let lines: String = ('a'..='z').map(|c| format!("?w1{c}{c}\n{c}{c}?w1\n")).collect();
    let (language, _) = Language::from_file_bytes(lines.as_bytes(), &options, &limits).unwrap();
    assert_eq!(language.words().count(), 52_000);
}

#[test]
fn a_byte_in_a_mask_makes_its_lists_bytes() {
    let language = mask("?w1?b", &masks(&[&["é".into()]])).unwrap();
    assert_eq!(language.labels(), &Labels::Bytes);
    assert!(language.contains(b"\xC3\xA9\xFF") && !language.contains(b"\xE9\xFF"));
}

#[test]
fn a_bad_mask_is_refused_at_its_place() {
    let options = masks(&[&["a".into()]]);
    for (text, span, cause) in [
        ("?d?w2", 2..5, "is not defined"),
        ("?w0", 0..3, "the word lists are ?w1 to ?w9"),
        ("?w1,?1", 0..4, "cannot be in a set"),
        ("?d\n?l", 2..3, "a mask is one line"),
    ] {
        let error = mask(text, &options).unwrap_err();
        assert!(error.span() == Some(span) && error.message().contains(cause), "{text}: {error}");
    }
}

#[test]
fn a_list_is_read_however_it_was_saved() {
    let text = "zoé\n\n a b \n#1\n.*\nzoé";
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let windows = format!("\u{FEFF}{}\r\n", text.replace('\n', "\r\n"));
    let saved: [Vec<u8>; 5] = [
        text.into(),
        text.replace('\n', "\r").into(),
        windows.repeat(2).into(),
        utf16(&windows, u16::to_le_bytes),
        utf16(&windows, u16::to_be_bytes),
    ];
    for (bytes, as_bytes) in
        saved.iter().map(|bytes| (bytes, false)).chain(saved[..3].iter().map(|bytes| (bytes, true)))
    {
        let language = file(bytes, Format::Words, |options| options.bytes = as_bytes).unwrap();
        assert_eq!(raw_text(&language), "#1,.*,zoé, a b ,".as_bytes(), "{bytes:?}");
        let has_second_mark = *bytes == saved[2];
        assert_eq!(language.notes().len(), usize::from(as_bytes && has_second_mark));
    }
}

#[test]
fn bytes_that_are_dropped_from_a_line_get_a_note() {
    for list in ["\u{FEFF}a\r\n\u{FEFF}b\n", "a\r\nb\r\r\n", "a\n\u{FEFF}\nb"] {
        let language = file(list, Format::Words, |options| options.bytes = true).unwrap();
        assert_eq!(raw_text(&language), b"a,b,");
        assert!(language.notes()[0].message().starts_with("line 2 loses"), "{list:?}");
    }
}

#[test]
fn a_list_is_utf16_only_if_it_is_text_with_a_byte_order_mark() {
    let read = |bytes: &[u8], as_bytes| {
        let language = file(bytes, Format::Words, |options| options.bytes = as_bytes);
        language.map(|language| raw_text(&language)).map_err(|error| error.line())
    };
    assert_eq!(read(b"\xFF\xFE\nadmin\nroot\n", true), Ok(b"\xFF\xFE,root,admin,".into()));
    assert_eq!(read(b"\xFE\xFF\nroot\n1", true), Ok(b"1,\xFE\xFF,root,".into()));
    assert_eq!(read(b"a\0\nbc\n", true), Ok(b"a\0,bc,".into()));
    assert_eq!(read(b"a\0\nbc\n", false), Err(Some(1)));
    // One byte of this character is that of a line feed.
    assert_eq!(read(b"\xFF\xFE\x0A\x4E", false), Ok("上,".into()));
    assert_eq!(read(b"a\0\n\0\x0A\x4E", false), Err(Some(1)));
    assert_eq!(read(b"\xFF\xFEa\0\n\0", true), Err(Some(1)));
    assert_eq!(read(b"\n\xFF\xFEa\0\n\0", true), Ok(b"\0,\xFF\xFEa\0,".into()));
}

#[test]
fn a_word_in_hexadecimal_stands_for_its_bytes() {
    let list = "$HEX[613A62]\r\n$HEX[c3a9]\n$HEX[]\n$HEX[0a]\n$HEX[245f]\n$HEX[6]\n$HEX[6g]\n$hex[61]\na:b";
    let language = file(list, Format::Words, |_| {}).unwrap();
    assert_eq!(
        words(&language),
        set(&["", "\n", "é", "$_", "a:b", "$HEX[6]", "$HEX[6g]", "$hex[61]"])
    );

    assert_eq!(
        words(&file("a?\n$HEX[2e2a]", Format::Patterns, |_| {}).unwrap()),
        set(&["", "a", ".*"])
    );

    let latin =
        |as_bytes| file("tea\n$HEX[e9]\n", Format::Words, |options| options.bytes = as_bytes);
    assert_eq!(raw_text(&latin(true).unwrap()), b"\xE9,tea,");
    let error = latin(false).unwrap_err();
    assert!(error.line() == Some(2) && error.message().contains("FileOptions::bytes"), "{error}");
}

#[test]
fn a_line_that_only_looks_empty_is_a_word_with_a_note() {
    let language = file("a\n\n \n", Format::Words, |_| {}).unwrap();
    assert_eq!(raw_text(&language), b" ,a,");
    assert_eq!(language.notes()[0].message(), "line 3 has only white space, and is not skipped");
}

#[test]
fn a_list_that_is_not_text_needs_bytes() {
    let latin = b"tea\r\ncaf\xE9\r\n";
    let error = file(latin, Format::Words, |_| {}).unwrap_err();
    assert!(error.line() == Some(2) && error.message().contains("FileOptions::bytes"), "{error}");
    let read =
        |bytes| raw_text(&file(bytes, Format::Words, |options| options.bytes = true).unwrap());
    assert_eq!(read(&latin[..]), b"tea,caf\xE9,");
    let cut_short = file(b"\xFF\xFEa\0\n\0b", Format::Words, |_| {});
    assert_eq!(cut_short.unwrap_err().line(), Some(2));
    assert!(file(latin, None, |_| {}).unwrap_err().message().contains("Format::Words"));
}

#[test]
fn the_lines_of_a_file_of_patterns_are_united() {
    for count in 0..20 {
        let lines: String = (0..count).map(|line| format!("#{line}x?\r\n\n")).collect();
        let expected = (0..count).flat_map(|line| [format!("#{line}"), format!("#{line}x")]);
        assert_eq!(words(&file(lines, Format::Patterns, |_| {}).unwrap()), expected.collect());
    }
}

#[test]
fn a_mask_file_has_comments_and_sets_of_its_own() {
    let language = mask_file("# years\nab,?1!\r\n\n\\#?? \nbc,?1!\n").unwrap();
    assert_eq!(words(&language), set(&["a!", "b!", "c!", "#? "]));
    assert!(language.notes().is_empty());
    assert_eq!(raw_text(&mask_file("é\n?b").unwrap()).len(), 3 + 2 * 256);

    let latin = file(b"\xE9e,?1", Format::Patterns, |options| {
        (options.patterns, options.bytes) = (masks(&[]), true);
    });
    assert_eq!(raw_text(&latin.unwrap()), b"e,\xE9,");
}

#[test]
fn errors_and_notes_have_the_numbers_of_their_lines() {
    assert_eq!(mask_file("# one\n\n?d\r\n?x\n").unwrap_err().line(), Some(4));
    assert_eq!(file("a\n(\n", Format::Patterns, |_| {}).unwrap_err().line(), Some(2));

    let language = mask_file("?d\n".to_owned() + &"[ab]\n".repeat(50)).unwrap();
    let notes: Vec<_> = language.notes().iter().map(|note| note.message()).collect();
    assert!(notes[0].starts_with("line 2: "), "{notes:?}");
    assert_eq!(notes[10..], ["only the first 10 notes are given"]);
}

#[test]
fn a_list_and_an_automaton_are_not_taken_for_each_other_in_silence() {
    for list in ["password\nletmein\n", "123456\nqwerty\n", "@home\n", "<3\n", "?d?d\n"] {
        let error = file(list, None, |_| {}).unwrap_err();
        assert!(error.message().contains("Format::Words"), "{list}: {error}");
    }
    let has_note = |language: Result<Language, _>, text| {
        language
            .is_ok_and(|language| language.notes().iter().any(|note| note.message().contains(text)))
    };
    assert!(has_note(file("1234\n1111\n", None, |_| {}), "Format::Words"));
    assert!(has_note(file("0 1 a\n1\n", Format::Words, |_| {}), "looks like an automaton"));
    for automaton in ["0 1 a\nx\n", "Ops\nAutomaton A\nx\n", "Automaton A\nx\n"] {
        assert!(!file(automaton, None, |_| {}).unwrap_err().message().contains("Format::Words"));
    }
}
