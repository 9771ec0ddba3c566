//! Membership of a short text, for which asking JavaScript for the arguments would take most of the time.

use std::cell::RefCell;

use shortlex::SelectedWords;

use crate::failure::Outcome;
use crate::objects::with_object;

const CAPACITY: usize = 256;

thread_local! {
    static TEXT: RefCell<[u8; CAPACITY]> = const { RefCell::new([0; CAPACITY]) };
}

/// The address at which JavaScript writes a text, and how many bytes it may write.
pub fn short_text_place() -> Outcome<(usize, usize)> {
    Ok((TEXT.with(|text| text.as_ptr().expose_provenance()), CAPACITY))
}

/// 1 if the words numbered `id` have the first `size` bytes of that text, and 0 if not. After -1, the
/// export `contains` tells what failed.
#[expect(unsafe_code, reason = "nothing else is linked in, so no name can clash")]
#[unsafe(no_mangle)]
extern "C" fn contains_short_text(id: usize, size: usize) -> i32 {
    TEXT.with_borrow(|text| {
        with_object(id, |words: &SelectedWords| words.contains(&text[..size]).map_or(-1, i32::from))
    })
}
