//! Random words and estimates.

use std::cell::RefCell;

use shortlex::{BigUint, Error, Random, SampleOptions};

use crate::arguments::{Bytes, argument};
use crate::failure::{Outcome, tell};
use crate::host;
use crate::selected::subject;
use crate::word_array::WordArray;

thread_local! {
    /// The system is asked once, since that takes longer than to draw a word.
    static UNSEEDED: RefCell<Random> = Random::from_key(host::random_key()).into();
}

fn with_random<T>(work: impl FnOnce(&mut Random) -> T) -> T {
    if let Some(seed) = argument::<Option<BigUint>>("seed") {
        work(&mut Random::from_seed(seed.try_into().expect("a seed has 64 bits")))
    } else if let Some(Bytes(key)) = argument("random") {
        work(&mut Random::from_key(key.try_into().expect("a key has 32 bytes")))
    } else {
        UNSEEDED.with_borrow_mut(work)
    }
}

pub fn sample() -> Outcome<WordArray> {
    let (words, mut options) = (subject(), SampleOptions::default());
    (options.by_length, options.distinct) = (argument("byLength"), argument("distinct"));
    let (mut sampler, count) = (words.sampler(&options)?, argument::<usize>("count"));
    let drawn = with_random(|random| {
        sampler.with(|sampler, language| {
            let mut drawn = WordArray::new(language.labels());
            for _ in 0..count {
                let Some(word) = sampler.sample_bytes(|| random.next_u32())? else { break };
                drawn.push(word);
            }
            tell(sampler.notes());
            Ok::<_, Error>(drawn)
        })
    });
    let drawn = drawn.map_err(|error| sampler.refusal(error))?;
    words.keep(sampler, options);
    Ok(drawn)
}

pub fn approximate_count() -> Outcome<BigUint> {
    let estimate = with_random(|random| subject().approximate_count(|| random.next_u32()))?;
    tell(&estimate.note());
    Ok(estimate.count)
}
