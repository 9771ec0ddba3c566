//! `shortlex count`.

use shortlex::{BigUint, Error, Order};

use crate::advice::why_empty;
use crate::arguments::Count;
use crate::failure::{Failure, Job, note};
use crate::output::Output;
use crate::progress;
use crate::random::random;

pub fn count(arguments: &Count, output: &mut Output) -> Result<(), Failure> {
    let words =
        arguments.part.of(arguments.selected.load(Order::Ascending, Some(arguments.sorting))?)?;
    let (language, selection) = (words.language(), words.selection());
    let count = if arguments.approximate {
        let random = random(arguments.seed)?;
        progress::during("counting", || words.approximate_count(random)).map(|estimate| {
            estimate.note().into_iter().for_each(note);
            estimate.count
        })
    } else if arguments.size {
        progress::during("counting", || words.ask(|ranking| ranking.text_size()))
    } else {
        progress::during("counting", || words.ask(|ranking| ranking.count()))
    };
    let text = match count {
        Ok(count) => {
            if count == BigUint::ZERO && arguments.part.shard.is_some() && !language.is_empty() {
                note("this shard has no word");
            } else if count == BigUint::ZERO {
                note(why_empty(&arguments.selected.source, language, selection));
            }
            count.to_string()
        }
        // Dictionary order refuses an infinite language, even if few words lie between the bounds.
        Err(refusal) if refusal.error() == Error::Infinite && !selection.is_dictionary_order => {
            "infinite".to_owned()
        }
        Err(refusal) => {
            let job = match arguments {
                Count { approximate: true, .. } => Job::Estimating,
                Count { size: true, .. } => Job::Counting,
                _ => Job::ExactCount,
            };
            return Err(Failure::refused(job, &refusal, &words));
        }
    };
    output.write_ended(&text, b'\n')
}
