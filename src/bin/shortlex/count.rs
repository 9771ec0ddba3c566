//! `shortlex count`.

use shortlex::{BigUint, Error, Language, Order, Selection};

use crate::advice::why_empty;
use crate::arguments::Count;
use crate::failure::{Failure, Job, note};
use crate::output::Output;
use crate::progress;
use crate::random::random;

pub fn count(arguments: &Count, output: &mut Output) -> Result<(), Failure> {
    let (language, selection) = arguments.selected.load(Order::Ascending)?;
    let selection = arguments.part.of(&language, arguments.sorting.apply(selection))?;
    let count = if arguments.approximate {
        approximate(&language, &selection, random(arguments.seed)?)
    } else if arguments.size {
        progress::during("counting", || language.ranking(&selection).text_size())
    } else {
        progress::during("counting", || language.ranking(&selection).count())
    };
    let text = match count {
        Ok(count) => {
            if count == BigUint::ZERO && arguments.part.shard.is_some() && !language.is_empty() {
                note("this shard has no word");
            } else if count == BigUint::ZERO {
                note(why_empty(&arguments.selected.source, &language, &selection));
            }
            count.to_string()
        }
        // Dictionary order refuses infinite words, even where few of them lie between the ends.
        Err(Error::Infinite) if !selection.is_dictionary_order => "infinite".to_owned(),
        Err(error) => {
            let job = match arguments {
                Count { approximate: true, .. } => Job::Estimating,
                Count { size: true, .. } => Job::Counting,
                _ => Job::ExactCount,
            };
            return Err(Failure::refused(job, error, &language, &selection));
        }
    };
    output.write_ended(&text, b'\n')
}

fn approximate(
    language: &Language,
    selection: &Selection,
    random: impl FnMut() -> u32,
) -> Result<BigUint, Error> {
    let estimate = progress::during("counting", || language.approximate_count(selection, random))?;
    estimate.note().into_iter().for_each(note);
    Ok(estimate.count)
}
