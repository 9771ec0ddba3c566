//! A listing in batches.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use shortlex::{Error, Order, OwnedWords};

use crate::arguments::argument;
use crate::failure::Outcome;
use crate::selected::select;
use crate::word_array::{BATCH_BYTES, WordArray};

pub struct Listing {
    words: RefCell<OwnedWords>,
    /// What ended the last batch, whose words came first.
    failure: Cell<Option<Error>>,
}

pub fn list() -> Outcome<Rc<Listing>> {
    let order = if argument("reverse") { Order::Descending } else { Order::Ascending };
    Ok(Rc::new(Listing { words: select()?.words(order).into(), failure: None.into() }))
}

/// Up to `count` words, and none only at the end.
pub fn next_words() -> Outcome<WordArray> {
    let (listing, count): (Rc<Listing>, usize) = (argument("listing"), argument("count"));
    let mut words = listing.words.borrow_mut();
    let batch = words.with(|words, language| {
        let (mut batch, mut taken, mut size) = (WordArray::new(language.labels()), 0, 0);
        while taken < count && size < BATCH_BYTES && listing.failure.get().is_none() {
            match words.next_bytes() {
                Ok(Some(word)) => {
                    batch.push(word);
                    (taken, size) = (taken + 1, size + word.len());
                }
                Ok(None) => break,
                Err(error) => listing.failure.set(Some(error)),
            }
        }
        match listing.failure.get() {
            Some(error) if taken == 0 => Err(error),
            _ => Ok(batch),
        }
    });
    Ok(batch.map_err(|error| words.refusal(error))?)
}
