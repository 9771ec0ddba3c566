use std::ops::{Bound, RangeBounds};

use fastrand::Rng;
use shortlex::{Cursor, Encoding, Error, Layout, Order, Tables};

use crate::model::{LAYOUTS, Model, Word, dirty, for_models, radix_key};

/// From none, through ones that keep overflowing, to one that holds everything.
const CACHES: [usize; 5] = [0, 100, 600, 4000, 60_000];

fn workspace(tables: &Tables<'_>, cache: usize) -> Vec<u32> {
    dirty(Cursor::memory_len(tables.nfa(), tables.max_length()).unwrap() + cache)
}

#[derive(Clone, Copy, Debug)]
enum Call {
    Next,
    Symbols,
    Text(Encoding, u8),
}

impl Call {
    fn random(model: &Model, rng: &mut Rng) -> Self {
        let greatest = *model.alphabet.last().unwrap();
        let separator = rng.choice([0, b'\n']).unwrap();
        match rng.u8(..6) {
            0 => Self::Next,
            1 | 2 if greatest < 256 => Self::Text(Encoding::Bytes, separator),
            1..=4 if greatest < u32::MAX => Self::Text(Encoding::Utf8, separator),
            _ => Self::Symbols,
        }
    }

    /// Makes the call, checks it against the front of `expected`, and says how many words it gave.
    fn check(
        self,
        cursor: &mut Cursor<'_>,
        capacity: usize,
        max_words: usize,
        expected: &[Word],
    ) -> Result<usize, Error> {
        let words = match self {
            Self::Next => {
                let word = cursor.next_word()?;
                assert_eq!(word, expected.first().map(Vec::as_slice));
                word.map(|_| 1)
            }
            Self::Symbols => {
                let mut buffer = dirty(capacity);
                cursor.fill_symbols(max_words, &mut buffer)?.map(|batch| {
                    assert_eq!(buffer[..batch.len], expected[..batch.words].concat());
                    assert_eq!(expected[0].len() * batch.words, batch.len);
                    batch.words
                })
            }
            Self::Text(encoding, separator) => {
                let mut buffer = vec![0xA5; capacity];
                cursor.fill_text(encoding, separator, max_words, &mut buffer)?.map(|batch| {
                    let text: Vec<u8> = expected[..batch.words]
                        .iter()
                        .flat_map(|word| spell(word, encoding, separator))
                        .collect();
                    assert_eq!(buffer[..batch.len], text);
                    batch.words
                })
            }
        };
        assert!(words.map_or(expected.is_empty(), |words| (1..=max_words).contains(&words)));
        Ok(words.unwrap_or(0))
    }

    fn size_of(self, word: &[u32]) -> usize {
        match self {
            Self::Next => 0,
            Self::Symbols => word.len(),
            Self::Text(encoding, separator) => spell(word, encoding, separator).len(),
        }
    }
}

fn spell(word: &[u32], encoding: Encoding, separator: u8) -> Vec<u8> {
    let mut bytes = match encoding {
        Encoding::Bytes => word.iter().map(|&symbol| symbol as u8).collect(),
        _ => word
            .iter()
            .map(|&symbol| char::from_u32(symbol).unwrap())
            .collect::<String>()
            .into_bytes(),
    };
    bytes.push(separator);
    bytes
}

/// Reads the cursor to its end with calls of random kinds and sizes.
fn check_rest(cursor: &mut Cursor<'_>, mut expected: &[Word], model: &Model, rng: &mut Rng) {
    let mut call = Call::random(model, rng);
    let largest = rng.choice([12, 200, 3000, 40_000]).unwrap();
    loop {
        if rng.u8(..8) == 0 {
            call = Call::random(model, rng);
        }
        let capacity = rng.usize(..largest);
        let max_words = if rng.u8(..4) == 0 { rng.usize(1..50) } else { usize::MAX };
        let fits = expected.first().is_none_or(|word| call.size_of(word) <= capacity);
        match call.check(cursor, capacity, max_words, expected) {
            Ok(0) => return,
            Ok(words) => expected = &expected[words..],
            Err(error) => assert_eq!((error, fits), (Error::BufferTooSmall, false), "{model:?}"),
        }
    }
}

#[test]
fn every_call_gives_the_same_words_with_any_cache() {
    for_models(10, 300, |model, rng| {
        let mut words = model.words();
        for order in [Order::Ascending, Order::Descending] {
            model.with_tables(rng.choice(LAYOUTS).unwrap(), |tables| {
                for cache in CACHES {
                    let mut memory = workspace(&tables, cache);
                    let mut cursor =
                        Cursor::new(tables, order, 0..=model.max_length, &mut memory).unwrap();
                    check_rest(&mut cursor, &words, model, rng);
                }
            });
            words.reverse();
        }
    });
}

#[test]
fn batches_of_every_size_agree() {
    for_models(11, 36, |model, _| {
        let mut words = model.words();
        words.truncate(150);
        let call = if model.alphabet.contains(&u32::MAX) {
            Call::Symbols
        } else {
            Call::Text(Encoding::Utf8, b'\n')
        };
        let least = words.iter().map(|word| call.size_of(word)).max().unwrap_or(0);
        model.with_tables(Layout::Lean, |tables| {
            let mut memory = workspace(&tables, 4000);
            for capacity in least..260 {
                let mut cursor =
                    Cursor::new(tables, Order::Ascending, 0..=model.max_length, &mut memory)
                        .unwrap();
                cursor.stop_at(words.last().map_or(Bound::Unbounded, |last| Bound::Included(last)));
                let mut rest = &words[..];
                while let count @ 1.. = call.check(&mut cursor, capacity, usize::MAX, rest).unwrap()
                {
                    rest = &rest[count..];
                }
            }
        });
    });
}

#[test]
fn bounds_need_not_be_words() {
    for_models(12, 300, |model, rng| {
        let words = model.words();
        let order = rng.choice([Order::Ascending, Order::Descending]).unwrap();
        let min_length = rng.usize(..=model.max_length / 2);
        let lengths = min_length
            ..=rng.usize(min_length..=model.max_length).max(rng.usize(..=model.max_length));
        model.with_tables(Layout::Lean, |tables| {
            let mut memory = workspace(&tables, rng.choice(CACHES).unwrap());
            let mut cursor = Cursor::new(tables, order, lengths.clone(), &mut memory).unwrap();
            for _ in 0..12 {
                let [start, end] = [(); 2].map(|()| match rng.u8(..5) {
                    0 => Bound::Unbounded,
                    1 | 2 => Bound::Included(model.probe(&words, rng)),
                    _ => Bound::Excluded(model.probe(&words, rng)),
                });
                let [start, end] = [&start, &end].map(|bound| bound.as_ref().map(Vec::as_slice));
                let (low, high) =
                    if order == Order::Ascending { (start, end) } else { (end, start) };
                let range = (low.map(radix_key), high.map(radix_key));
                let mut expected = words.clone();
                expected.retain(|word| {
                    lengths.contains(&word.len()) && range.contains(&radix_key(word))
                });
                if order == Order::Descending {
                    expected.reverse();
                }
                cursor.seek(start).unwrap();
                cursor.stop_at(end);
                check_rest(&mut cursor, &expected, model, rng);
            }
        });
    });
}

#[test]
fn a_stop_can_be_moved_on_without_losing_a_word() {
    for_models(13, 120, |model, rng| {
        let words = model.words();
        model.with_tables(Layout::Lean, |tables| {
            let mut memory = workspace(&tables, 4000);
            let mut cursor =
                Cursor::new(tables, Order::Ascending, 0..=model.max_length, &mut memory).unwrap();
            for page in words.chunks(rng.usize(20..200)) {
                cursor.stop_at(Bound::Included(page.last().unwrap()));
                check_rest(&mut cursor, page, model, rng);
            }
        });
    });
}

#[test]
fn the_end_of_the_tables_is_not_the_end_of_the_words() {
    for_models(14, 120, |model, _| {
        let end = if model.has_longer_word() { Err(Error::TablesTooShort) } else { Ok(None) };
        model.with_tables(Layout::Lean, |tables| {
            let mut memory = workspace(&tables, 0);
            let mut cursor =
                Cursor::new(tables, Order::Ascending, 0..=usize::MAX, &mut memory).unwrap();
            for word in model.words() {
                assert_eq!(cursor.next_word(), Ok(Some(&word[..])));
            }
            assert_eq!(cursor.next_word(), end);
            assert_eq!(cursor.next_word(), end);
        });
    });
}

/// Long prefixes, long endings and forced suffixes, each of which has its own copying path.
#[test]
fn long_words_agree_with_the_memoryless_step() {
    let mut rng = Rng::with_seed(15);
    for (symbols, padding) in [[97, 98, 99], [97, 0xE9, 0x20AC]]
        .into_iter()
        .flat_map(|s| [0, 5, 20, 45, 90].map(|p| (s, p)))
    {
        let [a, b, c] = symbols;
        // a{padding} [abc]{4} a* b* c*
        let chain = (0..padding).map(|state| (state, a..=a, state + 1));
        let mask = (padding..padding + 4)
            .flat_map(|state| symbols.map(|symbol| (state, symbol..=symbol, state + 1)));
        let [p, q, r] = [4, 5, 6].map(|offset| padding + offset);
        let stars = [(p, a, p), (p, b, q), (p, c, r), (q, b, q), (q, c, r), (r, c, r)]
            .map(|(from, on, to)| (from, on..=on, to));
        let transitions: Vec<_> = chain.chain(mask).chain(stars).collect();
        for suffix in [2, 19] {
            let length = padding as usize + 4 + suffix;
            let model = Model {
                alphabet: symbols.to_vec(),
                ..Model::new(&transitions, &[p, q, r], length)
            };
            model.with_tables(Layout::Full, |tables| {
                let (mut word, mut scratch) = (dirty(length), model.scratch());
                assert_eq!(tables.min_word(&mut word, &mut scratch), Ok(true));
                let mut words = vec![word.clone()];
                while tables.next_word(&mut word, &mut scratch).unwrap() {
                    words.push(word.clone());
                }
                assert_eq!(words.len(), 81 * (suffix + 1) * (suffix + 2) / 2);
                for cache in [0, 60_000, 60_000, 60_000] {
                    let mut memory = workspace(&tables, cache);
                    let mut cursor =
                        Cursor::new(tables, Order::Ascending, length..=length, &mut memory)
                            .unwrap();
                    check_rest(&mut cursor, &words, &model, &mut rng);
                }
            });
        }
    }
}

#[test]
fn an_encoding_must_cover_the_automaton() {
    for (symbols, encoding) in [
        (255..=256, Encoding::Bytes),
        (0xD7FF..=0xD800, Encoding::Utf8),
        (0xDFFF..=0xE000, Encoding::Utf8),
        (0x10FFFF..=0x110000, Encoding::Utf8),
    ] {
        Model::new(&[(0, symbols, 1)], &[1], 1).with_tables(Layout::Lean, |tables| {
            let mut memory = workspace(&tables, 0);
            let mut cursor = Cursor::new(tables, Order::Ascending, 1..=1, &mut memory).unwrap();
            assert_eq!(cursor.fill_text(encoding, 0, 9, &mut [0; 99]), Err(Error::Unencodable));
        });
    }
}

/// States with many arrows are searched, by links when there is a cache.
#[test]
fn arrows_under_wide_ranges_are_found() {
    let mut rng = Rng::with_seed(77);
    for _ in 0..30 {
        let widest = rng.choice([0, 2, 50]).unwrap();
        let mut arrow = || {
            let (low, width) =
                (rng.u32(..50), if rng.u8(..8) == 0 { rng.u32(..=widest) } else { 0 });
            (rng.u32(..2), low..=(low + width).min(49), rng.u32(..5))
        };
        let transitions: Vec<_> = (0..80).map(|_| arrow()).collect();
        let model = Model { alphabet: (0..50).collect(), ..Model::new(&transitions, &[1, 2], 2) };
        let mut words = model.words();
        for order in [Order::Ascending, Order::Descending] {
            model.with_tables(Layout::Lean, |tables| {
                for cache in CACHES {
                    let mut memory = workspace(&tables, cache);
                    let mut cursor = Cursor::new(tables, order, 0..=2, &mut memory).unwrap();
                    let listed = std::iter::from_fn(|| cursor.next_word().unwrap().map(Vec::from));
                    assert_eq!(listed.collect::<Vec<_>>(), words);
                }
            });
            words.reverse();
        }
    }
}
