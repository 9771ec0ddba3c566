//! The walk on a packed DFA, against a sorted set of its words.

mod stored;
mod writer;

use std::collections::BTreeSet;
use std::iter::successors;

use fastrand::Rng;
use shortlex::{DfaCursor, DfaState, Error, PackedDfa, TextStatus};

use self::writer::Automaton;

type Words = BTreeSet<Vec<u8>>;

fn for_automata(seed: u64, mut check: impl FnMut(&[u8], &Words, &mut Rng)) {
    let mut rng = Rng::with_seed(seed);
    for _ in 0..150 {
        let automaton = Automaton::random(&mut rng);
        check(&automaton.pack(true, &mut rng), &automaton.words(), &mut rng);
    }
}

/// The start of a word, at times with one byte changed or added.
fn text_near(words: &Words, rng: &mut Rng) -> Vec<u8> {
    let mut text = words.iter().nth(rng.usize(..words.len().max(1))).cloned().unwrap_or_default();
    text.truncate(rng.usize(..=text.len() + 1));
    match (rng.u8(..4), rng.usize(..=text.len())) {
        (0, place) if place < text.len() => {
            text[place] = text[place].wrapping_add_signed(rng.i8(-2..=2))
        }
        (1, _) => text.push(*rng.choice(&[0, 97, 99, 255]).unwrap()),
        _ => {}
    }
    text
}

fn completions(words: &Words, text: &[u8]) -> Words {
    words.iter().filter_map(|word| word.strip_prefix(text)).map(Vec::from).collect()
}

fn first_bytes(words: &Words) -> Vec<u8> {
    BTreeSet::from_iter(words.iter().filter_map(|word| word.first().copied())).into_iter().collect()
}

fn state_after(dfa: &PackedDfa<'_>, text: &[u8]) -> DfaState {
    let mut state = DfaState::default();
    dfa.push_text(&mut state, text);
    state
}

fn list(dfa: &PackedDfa<'_>, state: DfaState, limit: usize) -> Vec<Vec<u8>> {
    let mut buffer = vec![0; dfa.max_length()];
    let first = dfa.first_word(state, &mut buffer).unwrap().map(|length| buffer[..length].to_vec());
    let next = |word: &Vec<u8>| {
        dfa.next_word(state, &mut buffer, word.len())
            .unwrap()
            .map(|length| buffer[..length].to_vec())
    };
    successors(first, next).take(limit).collect()
}

#[test]
fn a_text_is_judged_and_completed() {
    for_automata(1, |bytes, words, rng| {
        let dfa = PackedDfa::open(bytes).unwrap();
        assert_eq!(dfa.verify(), Ok(()));
        for _ in 0..12 {
            let text = text_near(words, rng);
            let (rests, mut state) = (completions(words, &text), DfaState::default());
            let status = match rests.first().map(Vec::len) {
                Some(0) => TextStatus::Word,
                Some(_) => TextStatus::Incomplete,
                None => TextStatus::Dead,
            };
            let pushed = text.iter().fold(dfa.status(state), |_, &byte| dfa.push(&mut state, byte));
            assert_eq!((pushed, state), (status, state_after(&dfa, &text)));
            assert_eq!(dfa.contains(&text), words.contains(&text));
            assert_eq!(Vec::from_iter(dfa.next_bytes(state).flatten()), first_bytes(&rests));
            assert_eq!(dfa.count(state), Ok(rests.len() as u32));
            assert_eq!(dfa.count(state), Ok(rests.len() as u64));
            assert!(list(&dfa, state, usize::MAX).iter().eq(&rests));

            let (mut forced, mut rests, mut buffer) = (vec![], rests, vec![0; dfa.max_length()]);
            while let (&[only], false) = (&first_bytes(&rests)[..], rests.contains(&vec![])) {
                forced.push(only);
                rests = completions(&rests, &[only]);
            }
            let length = dfa.forced(state, &mut buffer).unwrap();
            assert_eq!(buffer[..length], forced);
        }
    });
}

#[test]
fn the_next_word_follows_any_key() {
    for_automata(2, |bytes, words, rng| {
        let dfa = PackedDfa::open(bytes).unwrap();
        for _ in 0..20 {
            let text = text_near(words, rng);
            let (start, key) = text.split_at(rng.usize(..=text.len().min(2)));
            let expected = completions(words, start).into_iter().find(|rest| &rest[..] > key);
            let mut buffer = [key, &vec![0; dfa.max_length()]].concat();
            let length = dfa.next_word(state_after(&dfa, start), &mut buffer, key.len()).unwrap();
            assert_eq!(length.map(|length| buffer[..length].to_vec()), expected);
            assert!(length.is_some() || buffer.starts_with(key));
        }
    });
}

#[test]
fn a_cursor_gives_the_words_from_any_key() {
    for_automata(6, |bytes, words, rng| {
        let dfa = PackedDfa::open(bytes).unwrap();
        for _ in 0..8 {
            let text = text_near(words, rng);
            let (start, key) = text.split_at(rng.usize(..=text.len().min(2)));
            let mut memory = vec![!0; DfaCursor::memory_len(dfa.max_length()).unwrap()];
            let mut cursor =
                DfaCursor::new(dfa, state_after(&dfa, start), key, &mut memory).unwrap();
            for word in completions(words, start).range(key.to_vec()..) {
                assert_eq!(cursor.next_word(), Ok(Some(&word[..])));
            }
            assert_eq!(cursor.next_word(), Ok(None));
        }
    });
}

#[test]
fn ranks_are_places_in_dictionary_order() {
    for_automata(3, |bytes, words, rng| {
        let dfa = PackedDfa::open(bytes).unwrap();
        let mut buffer = vec![0; dfa.max_length()];
        for (rank, word) in words.iter().enumerate().step_by(1 + words.len() / 200) {
            assert_eq!((dfa.rank(word), dfa.rank(word)), (Ok(rank as u32), Ok(rank as u64)));
            let length = dfa.unrank(rank as u32, &mut buffer).unwrap();
            assert_eq!(buffer[..length], *word);
            buffer.fill(0);
            let length = dfa.unrank(rank as u64, &mut buffer).unwrap();
            assert_eq!(buffer[..length], *word);
        }
        assert_eq!(dfa.unrank(words.len() as u32, &mut buffer), Err(Error::OutOfRange));
        for text in (0..20).map(|_| text_near(words, rng)).filter(|text| !words.contains(text)) {
            assert_eq!(dfa.rank::<u32>(text), Err(Error::NotInLanguage));
        }
    });
}

#[test]
fn a_call_that_cannot_be_answered_says_why() {
    let mut rng = Rng::with_seed(4);
    let automaton =
        (0..).map(|_| Automaton::random(&mut rng)).find(|a| a.words().len() > 9).unwrap();
    let (bytes, start) = (automaton.pack(false, &mut rng), DfaState::default());
    let dfa = PackedDfa::open(&bytes).unwrap();
    assert!(list(&dfa, start, usize::MAX).iter().eq(&automaton.words()));
    let mut short = vec![0; dfa.max_length() - 1];
    assert_eq!(dfa.count::<u32>(start), Err(Error::NoIndex));
    assert_eq!(dfa.rank::<u32>(""), Err(Error::NoIndex));
    assert_eq!(dfa.unrank(0_u32, &mut short), Err(Error::NoIndex));
    assert_eq!(dfa.forced(start, &mut short), Err(Error::BufferTooSmall));
    assert_eq!(dfa.first_word(start, &mut short), Err(Error::BufferTooSmall));
    assert_eq!(dfa.next_word(start, &mut short, 0), Err(Error::BufferTooSmall));
    assert_eq!(dfa.next_word(start, &mut [0; 9], 10), Err(Error::BufferTooSmall));

    for size in 0..bytes.len() {
        assert_eq!(PackedDfa::open(&bytes[..size]).err(), Some(Error::CorruptImage));
    }
    let newer = [&bytes[..4], &[2], &bytes[5..]].concat();
    assert_eq!(PackedDfa::open(&newer).err(), Some(Error::NewerImage));
}

#[test]
fn damage_fails_the_checksum_and_harms_no_call() {
    for_automata(5, |bytes, words, rng| {
        for _ in 0..20 {
            let mut damaged = bytes.to_vec();
            damaged[rng.usize(..bytes.len())] ^= rng.u8(1..);
            let Ok(dfa) = PackedDfa::open(&damaged) else { continue };
            assert_eq!(dfa.verify(), Err(Error::CorruptImage));
            let (text, mut buffer) = (text_near(words, rng), vec![0; dfa.max_length() + 9]);
            let state =
                if rng.bool() { state_after(&dfa, &text) } else { DfaState(rng.u32(..300)) };
            let lengths = [
                dfa.forced(state, &mut buffer).ok(),
                dfa.first_word(state, &mut buffer).ok().flatten(),
                dfa.next_word(state, &mut buffer, text.len()).ok().flatten(),
                dfa.unrank(rng.u32(..=words.len() as u32), &mut buffer).ok(),
            ];
            assert!(lengths.iter().flatten().all(|&length| length <= dfa.max_length()));
            let mut memory = vec![0; DfaCursor::memory_len(dfa.max_length()).unwrap()];
            if let Ok(mut cursor) = DfaCursor::new(dfa, state, &text, &mut memory) {
                (0..20).for_each(|_| _ = cursor.next_word());
            }
            _ = (dfa.next_bytes(state).count(), dfa.count::<u32>(state), dfa.rank::<u64>(text));
        }
    });
}
