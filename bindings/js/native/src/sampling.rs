//! Random words, from a sampler that is kept for the next call.

use std::cell::RefCell;
use std::sync::Arc;

use self_cell::self_cell;
use shortlex::{BigUint, Error, Language, Random, SampleOptions, Sampler};

use crate::arguments::{Bytes, argument};
use crate::failure::{Outcome, tell};
use crate::host;
use crate::selected::{Selected, subject};
use crate::word_array::WordArray;

self_cell!(
    pub struct OwnedSampler {
        owner: Arc<Language>,
        #[not_covariant]
        dependent: Sampler,
    }
);

pub type LastSampler = RefCell<Option<(SampleOptions, OwnedSampler)>>;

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
    with_random(|random| draw(&words, options, argument("count"), random))
        .map_err(|error| words.failed(error))
}

fn draw(
    words: &Selected,
    options: SampleOptions,
    count: usize,
    random: &mut Random,
) -> Result<WordArray, Error> {
    let mut sampler = match words.sampler.take().filter(|(last, _)| *last == options) {
        Some((_, sampler)) => sampler,
        None => OwnedSampler::try_new(words.language.clone(), |language| {
            language.sampler(&words.selection, &options)
        })?,
    };
    let drawn = sampler.with_dependent_mut(|language, sampler| {
        let mut drawn = WordArray::new(language.labels());
        for _ in 0..count {
            let Some(word) = sampler.sample_bytes(|| random.next_u32())? else { break };
            drawn.push(word);
        }
        tell(sampler.notes());
        sampler.reset();
        Ok::<_, Error>(drawn)
    })?;
    words.sampler.replace(Some((options, sampler)));
    Ok(drawn)
}

pub fn approximate_count() -> Outcome<BigUint> {
    let words = subject();
    let estimate = with_random(|random| {
        words.language.approximate_count(&words.selection, || random.next_u32())
    });
    let estimate = estimate.map_err(|error| words.failed(error))?;
    tell(&estimate.note());
    Ok(estimate.count)
}
