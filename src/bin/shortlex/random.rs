//! The random numbers of a seed.

use rand_chacha::ChaCha20Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use crate::failure::Failure;

pub fn random(seed: Option<u64>) -> Result<impl FnMut() -> u32, Failure> {
    let mut key = [0; 32];
    match seed {
        Some(seed) => key[..8].copy_from_slice(&seed.to_le_bytes()),
        None => getrandom::fill(&mut key)
            .map_err(|error| Failure::Trouble(format!("cannot get a random seed: {error}")))?,
    }
    let mut generator = ChaCha20Rng::from_seed(key);
    Ok(move || generator.next_u32())
}
