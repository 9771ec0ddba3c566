use std::ops::RangeInclusive;

use fastrand::Rng;
use shortlex::{Error, Layout, Prefix, TextStatus};

use crate::model::{LAYOUTS, Model, Word, dirty, for_models, radix_key};

const ANY_LENGTH: RangeInclusive<usize> = 0..=usize::MAX;

/// The words of some lengths, asked about the slow and obvious way.
#[derive(Debug)]
struct Oracle<'a> {
    model: &'a Model,
    lengths: RangeInclusive<usize>,
}

impl Oracle<'_> {
    fn status(&self, text: &[u32]) -> TextStatus {
        if self.lengths.contains(&text.len()) && self.model.has_word(text, text.len()..=text.len())
        {
            TextStatus::Word
        } else if self.model.has_word(text, self.lengths.clone()) {
            TextStatus::Incomplete
        } else {
            TextStatus::Dead
        }
    }

    fn next_symbols(&self, text: &[u32]) -> Word {
        let lives = |&symbol: &u32| self.status(&[text, &[symbol]].concat()) != TextStatus::Dead;
        self.model.alphabet.iter().copied().filter(lives).collect()
    }

    fn forced(&self, text: &[u32]) -> Word {
        let mut longer = text.to_vec();
        while let (TextStatus::Incomplete, &[only]) =
            (self.status(&longer), &self.next_symbols(&longer)[..])
        {
            longer.push(only);
        }
        longer.split_off(text.len())
    }

    /// The least text above `key` that is alive and leaves it by one symbol.
    fn seek(&self, key: &[u32]) -> Option<Word> {
        if self.status(key) == TextStatus::Word {
            return Some(key.to_vec());
        }
        let branches = (0..=key.len()).flat_map(|shared| {
            let start = &key[..shared];
            self.next_symbols(start).into_iter().map(move |symbol| [start, &[symbol]].concat())
        });
        branches.filter(|text| text[..] > *key).min()
    }
}

/// Calls `check` with the empty text of random automata, under random bounds and under none.
fn for_prefixes(seed: u64, mut check: impl FnMut(&mut Prefix<'_>, &Oracle<'_>, &mut Rng)) {
    for_models(seed, 360, |model, rng| {
        let (min, max) = (rng.usize(..=model.max_length), rng.usize(..=model.max_length));
        for lengths in [ANY_LENGTH, 0..=max, min..=usize::MAX, min.min(max)..=max] {
            model.with_tables(rng.choice(LAYOUTS).unwrap(), |tables| {
                let mut memory = dirty(Prefix::memory_len(model.states));
                let mut prefix = Prefix::new(tables, lengths.clone(), &mut memory).unwrap();
                check(&mut prefix, &Oracle { model, lengths }, rng);
            });
        }
    });
}

/// Pushes a symbol that is in the alphabet or beside it, and keeps `text` in step.
fn type_a_symbol(prefix: &mut Prefix<'_>, text: &mut Word, oracle: &Oracle<'_>, rng: &mut Rng) {
    let offset = rng.choice([-1, 0, 0, 0, 0, 0, 1]).unwrap();
    text.push(rng.choice(&oracle.model.alphabet).unwrap().wrapping_add_signed(offset));
    let lives = oracle.status(text) != TextStatus::Dead;
    assert_eq!(prefix.push(text[text.len() - 1]), lives, "{text:?} in {oracle:?}");
    if !lives {
        text.pop();
    }
}

#[test]
fn a_typed_text_has_its_status_its_next_symbols_and_its_forced_ones() {
    for_prefixes(30, |prefix, oracle, rng| {
        let mut text = vec![];
        for _ in 0..16 {
            assert_eq!(prefix.status(), oracle.status(&text), "{text:?} in {oracle:?}");
            let ranges: Vec<_> = prefix.next_symbols().collect();
            assert!(ranges.is_sorted_by(|a, b| a.end() + 1 < *b.start()), "{ranges:?}");
            assert_eq!(ranges.into_iter().flatten().collect::<Word>(), oracle.next_symbols(&text));

            let forced = oracle.forced(&text);
            let mut buffer = dirty(forced.len());
            if let Some((_, short)) = buffer.split_first_mut() {
                assert_eq!(prefix.forced(short), Err(Error::BufferTooSmall));
                assert_eq!(buffer, dirty(forced.len()));
            }
            assert_eq!((prefix.forced(&mut buffer), &buffer), (Ok(forced.len()), &forced));

            if rng.u8(..16) == 0 {
                prefix.clear();
                text.clear();
            }
            type_a_symbol(prefix, &mut text, oracle, rng);
        }
    });
}

#[test]
fn completions_come_in_order_from_any_start() {
    for_prefixes(31, |prefix, oracle @ Oracle { model, lengths }, rng| {
        if *lengths.end() == usize::MAX && model.has_longer_word() {
            return;
        }
        let mut text = vec![];
        (0..rng.u8(..4)).for_each(|_| type_a_symbol(prefix, &mut text, oracle, rng));
        let words = model.words().into_iter().filter(|word| lengths.contains(&word.len()));
        let expected: Vec<Word> =
            words.filter_map(|word| word.strip_prefix(&text[..]).map(Vec::from)).collect();

        let mut buffer = dirty(model.max_length);
        let mut step = prefix.first_completion(&mut buffer);
        for completion in &expected {
            assert_eq!(&buffer[..step.unwrap().unwrap()], completion, "{text:?} in {oracle:?}");
            step = prefix.completion_after(&mut buffer, completion.len());
        }
        assert_eq!(step, Ok(None), "{text:?} in {oracle:?}");

        for _ in 0..10 {
            let probe = model.probe(&expected, rng);
            buffer[..probe.len()].copy_from_slice(&probe);
            let length = prefix.completion_after(&mut buffer, probe.len()).unwrap();
            let above = expected.iter().find(|word| radix_key(word) > radix_key(&probe));
            assert_eq!(length.is_some(), above.is_some());
            assert_eq!(&buffer[..length.unwrap_or(probe.len())], above.unwrap_or(&probe));
        }
    });
}

#[test]
fn a_seek_passes_no_word_and_ends_only_after_the_last() {
    for_prefixes(32, |prefix, oracle @ Oracle { model, lengths }, rng| {
        if model.transitions.iter().any(|transition| transition.high > 255) {
            return assert_eq!(prefix.seek(b"", &mut [0]), Err(Error::Unencodable));
        }
        let mut words = model.words();
        words.retain(|word| lengths.contains(&word.len()));
        for _ in 0..8 {
            // Two probes end to end are often longer than the tables.
            let probes = (0..rng.u8(1..=2)).flat_map(|_| model.probe(&words, rng));
            let bytes: Vec<u8> = probes.map(|symbol| symbol as u8).collect();
            let mut next = vec![0; bytes.len() + 1];
            let length = prefix.seek(&bytes, &mut next).unwrap();

            let symbols = |bytes: &[u8]| bytes.iter().map(|&byte| byte.into()).collect::<Word>();
            let (key, next) = (symbols(&bytes), length.map(|length| symbols(&next[..length])));
            assert_eq!(next, oracle.seek(&key), "{key:?} in {oracle:?}");
            let is_passed = |word: &Word| *word >= key && next.as_ref().is_none_or(|n| word < n);
            assert!(!words.iter().any(is_passed), "{key:?} in {oracle:?}");
        }
    });
}

#[test]
fn tables_need_reach_only_the_bounds_that_leave_words_out() {
    let a_star_b = Model::new(&[(0, 97..=97, 0), (0, 98..=98, 1)], &[1], 1);
    a_star_b.with_tables(Layout::Lean, |tables| {
        let memory = &mut dirty(Prefix::memory_len(2));
        let mut refusal = |lengths, len| Prefix::new(tables, lengths, &mut memory[..len]).err();
        assert_eq!(refusal(3..=usize::MAX, 5), Some(Error::TablesTooShort));
        assert_eq!(refusal(RangeInclusive::new(1, 0), 5), Some(Error::ReversedRange));
        assert_eq!(refusal(ANY_LENGTH, 4), Some(Error::BufferTooSmall));
        assert_eq!(*memory, dirty(5));

        // With two states, two rows tell as much as a thousand would.
        let mut prefix = Prefix::new(tables, 0..=1000, memory).unwrap();
        assert_eq!((0..2000).take_while(|_| prefix.push(97)).count(), 999);
        assert!(prefix.next_symbols().eq([98..=98]));

        let mut prefix = Prefix::new(tables, ANY_LENGTH, memory).unwrap();
        let (key, mut next) = ([b'a'; 1000], [0; 1001]);
        assert_eq!(prefix.seek(&key, &mut next[..1000]), Err(Error::BufferTooSmall));
        assert_eq!((prefix.seek(&key, &mut next), next), (Ok(Some(1001)), [b'a'; 1001]));
        assert_eq!(prefix.completion_after(&mut [98, 0], 1), Err(Error::TablesTooShort));
    });
}

#[test]
fn clearing_leaves_no_trace_of_the_text() {
    for_models(77, 60, |model, rng| {
        model.with_tables(Layout::Lean, |tables| {
            let mut memories = [0, 1].map(|_| dirty(Prefix::memory_len(model.states)));
            let lengths = 0..=model.max_length;
            for (memory, symbols) in memories.iter_mut().zip([0, 6]) {
                let mut prefix = Prefix::new(tables, lengths.clone(), memory).unwrap();
                for _ in 0..symbols {
                    let next = Vec::from_iter(prefix.next_symbols());
                    _ = rng.choice(next).map(|range| prefix.push(*range.start()));
                    _ = (
                        prefix.status(),
                        prefix.forced(&mut [0; 20]),
                        prefix.first_completion(&mut [0; 20]),
                    );
                }
                prefix.clear();
            }
            assert_eq!(memories[0], memories[1]);
        });
    });
}
