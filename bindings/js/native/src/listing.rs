//! A listing in batches.

use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::sync::Arc;

use self_cell::self_cell;
use shortlex::{Error, Language, Order, Selection, Words};

use crate::arguments::argument;
use crate::failure::{Failure, Outcome};
use crate::selected::subject;
use crate::word_array::{BATCH_BYTES, WordArray};

self_cell!(
    struct OwnedWords {
        owner: (Arc<Language>, Selection),
        #[not_covariant]
        dependent: Words,
    }
);

pub struct Listing {
    words: RefCell<OwnedWords>,
    /// What ended the last batch, whose words came first.
    failure: Cell<Option<Error>>,
}

pub fn list() -> Outcome<Rc<Listing>> {
    let words = subject();
    let order = if argument("reverse") { Order::Descending } else { Order::Ascending };
    let owner = (words.language.clone(), words.narrowed()?.order(order));
    let words = OwnedWords::new(owner, |(language, selection)| language.select(selection));
    Ok(Rc::new(Listing { words: words.into(), failure: None.into() }))
}

/// Up to `count` words, and none only at the end.
pub fn next_words() -> Outcome<WordArray> {
    let (listing, count): (Rc<Listing>, usize) = (argument("listing"), argument("count"));
    listing.words.borrow_mut().with_dependent_mut(|(language, selection), words| {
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
            Some(error) if taken == 0 => Err(Failure::of_question(error, language, selection)),
            _ => Ok(batch),
        }
    })
}
