//! Comparing two languages.

use std::rc::Rc;

use shortlex::{Relation, SelectedWords, Witness};

use crate::arguments::argument;
use crate::failure::{Outcome, tell};
use crate::host;
use crate::options::{choice, lengths, limits};
use crate::reply::{Reply, Text};
use crate::selected::subject;

/// A part is its word, `null` if it is empty, and `undefined` if that is not known.
struct Part {
    witness: Witness,
    is_binary: bool,
}

impl Reply for Part {
    fn give(self) {
        match self.witness {
            Witness::Word(bytes) => Text { bytes, is_binary: self.is_binary }.give(),
            Witness::Empty => host::give_null(),
            Witness::Unknown => host::give_undefined(),
        }
    }
}

pub fn compare() -> Outcome<impl Reply + use<>> {
    let (left, right): (_, Rc<SelectedWords>) = (subject(), argument("other"));
    let (expected, selection) = (choice("expect")?, lengths().within(&limits()));
    let comparison = match expected {
        Some(relation) => left.language().compare_for(relation, right.language(), &selection),
        None => left.language().compare(right.language(), &selection),
    }?;
    tell(&comparison.notes);
    let is_binary = comparison.labels == shortlex::Labels::Bytes;
    let part = |witness| Part { witness, is_binary };
    Ok((
        comparison.relation().map(Relation::name),
        comparison.holds(expected.unwrap_or(Relation::Equal)),
        part(comparison.left_only),
        part(comparison.right_only),
        part(comparison.both),
    ))
}
