//! `shortlex list`.

use shortlex::{BigUint, Error, Language, Order, Selection};

use crate::advice::why_empty;
use crate::arguments::{List, flag};
use crate::failure::{Failure, Job, note};
use crate::output::Output;
use crate::progress::{self, Written};

/// Counting for a percentage gets this much memory.
const CHEAP_COUNT_MEMORY: usize = 32 << 20;

/// A user's pipes share an allowance of memory, so only a long listing takes more of it.
const MANY_WORDS: u64 = 100_000;

pub fn list(arguments: &List, output: &mut Output) -> Result<(), Failure> {
    let order = if arguments.reverse { Order::Descending } else { Order::Ascending };
    let (language, selection) = arguments.selected.load(order)?;
    let selection = narrow(arguments, &language, selection)?;
    arguments.separator.check(&language);

    let mut shown =
        Written::new(output.is_file(), || total(&language, &selection, arguments.limit));
    let mut words = language.select(&selection);
    let (separator, failure) = (arguments.separator.byte(), |error| {
        Failure::refused(Job::Listing, error, &language, &selection)
    });
    let (limit, mut written) = (arguments.limit.unwrap_or(u64::MAX), 0);
    while written < limit {
        let max_words = (limit - written).try_into().unwrap_or(usize::MAX);
        let count = match progress::during("preparing", || words.next_batch(separator, max_words)) {
            Ok(None) => break,
            Ok(Some((text, count))) => output.write(text).map(|()| count)?,
            Err(Error::BufferTooSmall) => {
                let word = words.next_symbols().map_err(failure)?.unwrap_or_default();
                output.write_word(language.labels(), &word, separator).map(|()| 1)?
            }
            Err(error) => return Err(failure(error)),
        };
        // The next length may be slow to prepare, and these words need not wait for it.
        output.flush()?;
        if written < MANY_WORDS && written + count as u64 >= MANY_WORDS {
            output.widen();
        }
        written += count as u64;
        shown.update(written);
    }

    if written == 0 && limit > 0 {
        let is_narrowed = arguments.skip.is_some() || arguments.shard.is_some();
        if is_narrowed && !language.is_empty() {
            note("no word is left after --shard or --skip");
        } else {
            note(why_empty(&arguments.selected.source, &language, &selection));
        }
    }
    Ok(())
}

fn narrow(
    arguments: &List,
    language: &Language,
    mut selection: Selection,
) -> Result<Selection, Failure> {
    if let Some((part, parts)) = arguments.shard {
        let shard = progress::during("sharding", || language.shard(&selection, part - 1, parts))
            .map_err(|error| Failure::refused(Job::Listing, error, language, &selection))?;
        shard.note().iter().for_each(|line| note(line.message_with(flag)));
        selection = shard.selection;
    }
    if let Some(count) = &arguments.skip {
        selection = progress::during("skipping", || language.skip(&selection, count))
            .map_err(|error| Failure::refused(Job::Counting, error, language, &selection))?;
    }
    Ok(selection)
}

/// The number of words that the run will write, if it is cheap to know.
fn total(language: &Language, selection: &Selection, limit: Option<u64>) -> Option<BigUint> {
    let mut selection = selection.clone();
    selection.max_memory = selection.max_memory.min(CHEAP_COUNT_MEMORY);
    language.ranking(&selection).count().ok().into_iter().chain(limit.map(BigUint::from)).min()
}
