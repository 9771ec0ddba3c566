//! Opens any bytes as a packed DFA, makes every call, and reads them back as a language.

#![no_main]

use shortlex::{BigUint, DfaCursor, DfaState, Language, Limits, PackedDfa};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let mut bytes = input.to_vec();
    if bytes.len() < 24 {
        return assert!(!PackedDfa::open(&bytes).is_ok_and(|dfa| dfa.verify().is_ok()));
    }
    let body_size = bytes.len() as u32 - 20;
    bytes[8..12].copy_from_slice(&body_size.to_le_bytes());
    let (checked, checksum) = bytes.split_last_chunk_mut().unwrap();
    *checksum = crc32fast::hash(checked).to_le_bytes();
    let Ok(dfa) = PackedDfa::open(&bytes) else { return };
    assert_eq!(dfa.verify(), Ok(()));

    let mut random = fastrand::Rng::with_seed(input.len() as u64);
    let (mut state, mut word) = (DfaState::default(), vec![0; dfa.max_length()]);
    for _ in 0..12 {
        _ = (dfa.forced(state, &mut word), dfa.count::<u32>(state), dfa.count::<BigUint>(state));
        let length = dfa.first_word(state, &mut word).ok().flatten().unwrap_or(0);
        let length = dfa.next_word(state, &mut word, length).ok().flatten().unwrap_or(0);
        _ = (dfa.contains(&word[..length]), dfa.rank::<u64>(&word[..length.min(40)]));
        let mut memory = vec![0; DfaCursor::memory_len(dfa.max_length()).unwrap()];
        if let Ok(mut cursor) = DfaCursor::new(dfa, state, &word[..length / 2], &mut memory) {
            (0..8).for_each(|_| _ = cursor.next_word());
        }
        _ = dfa.unrank(random.u32(..300), &mut word);
        match random.choice(Vec::from_iter(dfa.next_bytes(state).flatten())) {
            Some(byte) => _ = dfa.push(&mut state, byte),
            None => state = DfaState(random.u32(..body_size + 2)),
        }
    }

    let mut limits = Limits::default();
    limits.max_memory = 16 << 20;
    if let Ok(language) = Language::from_image(&bytes, &limits) {
        let mut words = language.words();
        while random.u8(..12) > 0 && words.next_bytes().is_ok_and(|word| word.is_some()) {}
    }
});
