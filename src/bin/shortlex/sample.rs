//! `shortlex sample`.

use shortlex::{Error, Order, SampleOptions};

use crate::advice::why_empty;
use crate::arguments::{Sample, flag};
use crate::failure::{Failure, Job, note};
use crate::output::Output;
use crate::progress::{self, Written};
use crate::random::random;

pub fn sample(arguments: &Sample, output: &mut Output) -> Result<(), Failure> {
    let words = arguments.selected.load(Order::Ascending, None)?;
    let (language, selection) = (words.language(), words.selection());
    let mut options = SampleOptions::default();
    options.by_length = arguments.by_length;
    options.distinct = arguments.distinct;
    let failure = |refusal| Failure::refused(Job::Drawing, &refusal, &words);
    let mut sampler = progress::during("counting", || words.sampler(&options)).map_err(failure)?;
    sampler
        .with(|sampler, _| sampler.notes().iter().for_each(|line| note(line.message_with(flag))));

    let mut random = random(arguments.seed)?;
    let mut written =
        Written::new(arguments.progress.progress, output.is_file(), || Some(arguments.limit));
    for drawn in 0..arguments.limit {
        let word = progress::during("drawing a word", || {
            sampler.with(|sampler, _| sampler.sample(&mut random))
        });
        let Some(word) = word.map_err(|error| failure(sampler.refusal(error)))? else {
            output.flush()?;
            note(match drawn {
                0 => why_empty(&arguments.selected.source, language, selection),
                _ if language.ranking(selection).count() == Err(Error::Infinite) => format!(
                    "the lengths that are drawn from have only these {drawn} words; --max-length N draws from longer ones too"
                ),
                _ => format!("there is no other word to draw after these {drawn}"),
            });
            return Ok(());
        };
        output.write_word(language.labels(), &word, arguments.separator.byte())?;
        written.update(drawn + 1);
    }
    written.finish(arguments.limit);
    Ok(())
}
