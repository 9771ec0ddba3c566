//! The packed DFAs in `tests/dfas` were stored by released versions: every later one must read them.

use shortlex::{DfaState, Error, PackedDfa, TextStatus};

use super::{list, state_after};

/// `shortlex compile --dfa --index -f firmware/words.txt --format words`
const WORDS: &[u8] = include_bytes!("../../dfas/v1-words.dfa");
/// `shortlex compile --dfa '(get|set) [^ ]+' --alphabet any`
const CONSOLE: &[u8] = include_bytes!("../../dfas/v1-console.dfa");
/// `shortlex compile --dfa --index --bytes '[\x00-\xFF]{5}|\xFF{6}' --alphabet any`
const BYTES: &[u8] = include_bytes!("../../dfas/v1-bytes.dfa");
/// `shortlex compile --dfa --index '[0-9]{40}'`
const DIGITS: &[u8] = include_bytes!("../../dfas/v1-digits.dfa");

fn open(bytes: &[u8]) -> PackedDfa<'_> {
    let dfa = PackedDfa::open(bytes).unwrap();
    assert_eq!(dfa.verify(), Ok(()));
    dfa
}

#[test]
fn version_1_of_a_word_list() {
    let dfa = open(WORDS);
    assert_eq!((dfa.count(DfaState::default()), dfa.rank("canoe")), (Ok(34_u32), Ok(22_u32)));
    assert_eq!(list(&dfa, state_after(&dfa, b"can"), 9), [b"dle", &b"oe"[..], b"yon"]);
}

#[test]
fn version_1_of_infinite_text() {
    let dfa = open(CONSOLE);
    assert!(dfa.is_text() && dfa.contains("set é🗿"));
    assert_eq!(dfa.status(state_after(&dfa, b"get \xF0\x9F")), TextStatus::Incomplete);
    for malformed in [&b"\x80"[..], b"\xC0\x80", b"\xED\xA0\x80", b"\xF4\x90\x80\x80"] {
        assert_eq!(dfa.push_text(&mut state_after(&dfa, b"get "), malformed), TextStatus::Dead);
    }
    let mut buffer = [0; 3];
    assert_eq!((dfa.forced(state_after(&dfa, b"s"), &mut buffer), &buffer), (Ok(3), b"et "));
    assert_eq!(dfa.first_word(DfaState::default(), &mut buffer), Err(Error::Infinite));
}

#[test]
fn version_1_of_large_counts() {
    let dfa = open(BYTES);
    assert_eq!((dfa.is_text(), dfa.rank([0xFF; 6])), (false, Ok(1_u64 << 40)));
    assert_eq!(dfa.rank::<u32>([0; 5]), Err(Error::NumberOverflow));

    let dfa = open(DIGITS);
    assert_eq!(dfa.count::<u64>(DfaState::default()), Err(Error::NumberOverflow));
    #[cfg(feature = "alloc")]
    assert_eq!(dfa.rank("7".repeat(40)), Ok("7".repeat(40).parse::<shortlex::BigUint>().unwrap()));
}
