//! `shortlex list`.

use shortlex::{BigUint, Error, Language, Order, SelectedWords, Selection};

use crate::advice::why_empty;
use crate::arguments::List;
use crate::checkpoint::Checkpoint;
use crate::failure::{Failure, Job, note};
use crate::output::Output;
use crate::progress::{self, Written};
use crate::resume;
use crate::source::can_hold;

/// Without `--progress`, counting the words for the progress bar is limited to this much memory and
/// work.
const CHEAP_COUNT_MEMORY: usize = 32 << 20;
const CHEAP_COUNT_WORK: usize = 1 << 30;

/// A listing enlarges its pipe only after this many words, because all of a user's pipes share one
/// memory allowance.
const MANY_WORDS: u64 = 100_000;

pub fn list(arguments: &List, output: &mut Output) -> Result<(), Failure> {
    if arguments.resume.is_some()
        && output.last_byte().is_some_and(|last| last != arguments.separator.byte())
    {
        return Err(Failure::trouble(
            "the output file ends in the middle of a word; delete that piece, and resume from the word before it",
        ));
    }
    let order = if arguments.reverse { Order::Descending } else { Order::Ascending };
    let words = narrow(arguments, arguments.selected.load(order, Some(arguments.sorting))?)?;
    let (language, selection) = (words.language(), words.selection());

    if write_words(arguments, &words, output)? == 0 && arguments.limit != Some(0) {
        let is_narrowed = arguments.skip.is_some() || arguments.part.shard.is_some();
        note(match arguments.resume {
            Some(_) if !language.is_empty() => "no word is left after --resume".to_owned(),
            None if is_narrowed && !language.is_empty() => {
                "no word is left after --shard or --skip".to_owned()
            }
            _ => why_empty(&arguments.selected.source, language, selection),
        });
    }
    Ok(())
}

fn narrow(arguments: &List, words: SelectedWords) -> Result<SelectedWords, Failure> {
    if arguments.part.shard.is_some() && arguments.selected.bounds.after.is_some() {
        note(
            "--after applies before --shard, and so moves the shards; to go on within one, use --resume",
        );
    }
    let words = arguments.part.of(words)?;
    let mut selection = match &arguments.skip {
        Some(count) => progress::during("skipping", || words.skip(count))
            .map_err(|refusal| Failure::refused(Job::Counting, &refusal, &words))?,
        None => words.selection().clone(),
    };
    if let Some(word) = &arguments.resume {
        selection = resume::after(word.as_encoded_bytes(), words.language(), selection)?;
    }
    Ok(words.with_selection(selection))
}

/// Writes the selected words, and returns how many it wrote.
fn write_words(
    arguments: &List,
    selected: &SelectedWords,
    output: &mut Output,
) -> Result<u64, Failure> {
    let (language, selection) = (selected.language(), selected.selection());
    let failure = |error| Failure::refused(Job::Listing, &selected.refusal(error), selected);
    let (separator, limit) = (arguments.separator.byte(), arguments.limit.unwrap_or(u64::MAX));
    let has_inner_separators = can_hold(language, separator);
    let mut shown = Written::new(arguments.progress.progress, output.is_file(), || {
        total(arguments, language, selection)
    });
    let checkpoint = Checkpoint::new(arguments.limit, separator, has_inner_separators, output);

    let (mut words, mut written) = (language.select(selection), 0);
    while written < limit {
        let max_words = if checkpoint.is_at_mark() { limit - written } else { 1 };
        let max_words = max_words.try_into().unwrap_or(usize::MAX);
        let count = match progress::during("preparing", || words.next_batch(separator, max_words)) {
            Ok(None) => break,
            Ok(Some((text, count))) => {
                checkpoint.write_batch(text, count, output).map(|()| count)?
            }
            Err(Error::BufferTooSmall) => {
                let word = words.next_symbols().map_err(failure)?.unwrap_or_default();
                checkpoint.write_word(language.labels(), &word, output).map(|()| 1)?
            }
            Err(error) => return Err(failure(error)),
        };
        if written < MANY_WORDS && written + count as u64 >= MANY_WORDS {
            output.widen();
        }
        written += count as u64;
        shown.update(written);
    }
    shown.finish(written);
    Ok(written)
}

/// The number of words that the run will write, if it can be known and fits in a `u64`.
fn total(arguments: &List, language: &Language, selection: &Selection) -> Option<u64> {
    let mut selection = selection.clone();
    if !arguments.progress.progress {
        selection.max_memory = selection.max_memory.min(CHEAP_COUNT_MEMORY);
        selection.max_work = Some(CHEAP_COUNT_WORK);
    }
    let count = progress::during("counting", || language.ranking(&selection).count());
    count.ok().into_iter().chain(arguments.limit.map(BigUint::from)).min()?.try_into().ok()
}
