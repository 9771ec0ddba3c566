//! Bounds may leave a few words of a language that cannot be counted. No draw would hit them, but
//! they can be listed.

use alloc::vec::Vec;

use crate::counting::account::Account;
use crate::engine::error::Error;
use crate::engine::order::Order;
use crate::language::Language;
use crate::listing::selection::Selection;

/// What the words may take, at most.
const BYTES: usize = 16 << 20;

/// All the selected words, in ascending order, or [`Error::OverBudget`].
pub(super) fn few_words(
    language: &Language,
    selection: &Selection,
) -> Result<Vec<Vec<u32>>, Error> {
    let mut account = Account::new(BYTES.min(selection.max_memory / 2));
    let max_memory = selection.max_memory - account.bytes_left();
    let mut listing = language.select(&Selection {
        order: Order::Ascending,
        layout: None,
        max_memory,
        ..selection.clone()
    });
    let mut words = Vec::new();
    while let Some(word) = listing.next_symbols()? {
        account.hold(64 + size_of_val(&word[..]))?;
        words.push(word);
    }
    Ok(words)
}
