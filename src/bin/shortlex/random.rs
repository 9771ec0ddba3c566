//! The random numbers of a seed, or else of the system.

use shortlex::Random;

use crate::failure::Failure;

pub fn random(seed: Option<u64>) -> Result<impl FnMut() -> u32, Failure> {
    let mut random = seed.map(Random::from_seed).map_or_else(from_system, Ok)?;
    Ok(move || random.next_u32())
}

fn from_system() -> Result<Random, Failure> {
    let mut key = [0; 32];
    getrandom::fill(&mut key)
        .map_err(|error| Failure::Trouble(format!("cannot get a random seed: {error}")))?;
    Ok(Random::from_key(key))
}
