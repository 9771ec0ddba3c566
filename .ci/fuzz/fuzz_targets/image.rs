//! Opens an image whose checksum has been repaired, and uses every part of it.

#![no_main]

use std::ops::Bound;

use shortlex::{Cursor, Encoding, Image, Index, Language, Nfa, Order, Prefix, Tables};

/// A forged image may have a vast language, so listings are cut short.
const CALLS: usize = 12;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let mut cells = vec![0_u32; input.len() / 4];
    let bytes: &mut [u8] = bytemuck::cast_slice_mut(&mut cells);
    bytes.copy_from_slice(&input[..input.len() / 4 * 4]);
    repair_checksum(bytes);
    let Ok(image) = Image::open(bytes) else { return };

    let mut random = fastrand::Rng::with_seed(input.len() as u64);
    let tables = *image.tables();
    if tables.max_length() < 1000 {
        use_tables(tables, &mut random);
    }
    if let Some(index) = image.index() {
        use_index(index, &mut random);
    }
    if let Ok(language) = Language::from_image(bytes, &Default::default()) {
        // These tables are made afresh, so the words must be right.
        let (mut words, nfa) = (language.words(), language.nfa());
        for word in (0..CALLS).map_while(|_| words.next_symbols().unwrap()) {
            assert_eq!(
                nfa.accepts(&word, &mut vec![0; Nfa::scratch_len(nfa.state_count())]),
                Ok(true)
            );
        }
        words.next_batch(0, 100).unwrap();
    }
});

fn repair_checksum(bytes: &mut [u8]) -> Option<()> {
    let lens = bytes.get(16..32)?.as_chunks().0.iter().map(|&len| u32::from_le_bytes(len) as usize);
    let checksum = crc32fast::hash(bytes.get(16..32 + 4 * lens.sum::<usize>())?);
    bytes[12..16].copy_from_slice(&checksum.to_le_bytes());
    Some(())
}

fn use_tables(tables: Tables<'_>, random: &mut fastrand::Rng) {
    let (nfa, max_length) = (tables.nfa(), tables.max_length());
    let (mut word, mut scratch) =
        (vec![0; max_length], vec![0; Nfa::scratch_len(nfa.state_count())]);
    let mut length = random.usize(..=max_length);
    let _ = tables.min_word(&mut word[..length], &mut scratch);
    let _ = tables.split_word(1, 3, &mut word[..length], &mut scratch);
    for _ in 0..CALLS {
        let step = if random.u8(..4) > 0 { Tables::word_after } else { Tables::word_before };
        length = step(&tables, &mut word, length, &mut scratch).ok().flatten().unwrap_or(0);
    }

    for order in [Order::Ascending, Order::Descending] {
        let cache = random.choice([0, 300, 5000]).unwrap();
        let mut workspace = vec![0; Cursor::memory_len(nfa, max_length).unwrap() + cache];
        let mut cursor = Cursor::new(tables, order, 0..=max_length, &mut workspace).unwrap();
        for _ in 0..CALLS {
            let _ = match random.u8(..5) {
                0 => cursor.next_word().is_ok(),
                1 => cursor.seek(Bound::Excluded(&word[..length])).is_ok(),
                2 => cursor.fill_symbols(200, &mut [0; 500]).is_ok(),
                _ => cursor.fill_text(Encoding::Utf8, 0, 200, &mut [0; 2000]).is_ok(),
            };
        }
    }
    for lengths in [0..=usize::MAX, length..=usize::MAX, 0..=length, length..=max_length + 99] {
        let mut memory = vec![0; Prefix::memory_len(nfa.state_count())];
        if let Ok(prefix) = Prefix::new(tables, lengths, &mut memory) {
            use_prefix(prefix, &mut word, random);
        }
    }
    if let Ok(index) = Index::new(&tables, 0..=max_length, &mut vec![0; 4000]) {
        use_index(&index, random);
    }
}

fn use_prefix(mut prefix: Prefix<'_>, word: &mut [u32], random: &mut fastrand::Rng) {
    for _ in 0..CALLS {
        let _ = (prefix.status(), prefix.forced(word), prefix.seek(b"AB0", &mut [0; 4]));
        if let Ok(Some(length)) = prefix.first_completion(word) {
            let _ = prefix.completion_after(word, length);
        }
        let Some(range) = random.choice(Vec::from_iter(prefix.next_symbols())) else { break };
        assert!(prefix.push(random.u32(range)));
    }
}

fn use_index(index: &Index<'_>, random: &mut fastrand::Rng) {
    let (mut number, mut word) = (vec![0; index.limbs()], [0; 64]);
    let _ = index.count(0..=random.usize(..9), &mut number);
    let _ = index.shard(1, 2, &mut number);
    let _ = index.unrank(&mut number, &mut word);
    let length = index.sample(|| random.u32(..), &mut word, &mut number).unwrap_or(0);
    let _ = index.rank(&word[..length], &mut number);
    let _ = index.count_below(&word[..random.usize(..9)], &mut number);
}
