//! The random numbers of a seed.

use rand_chacha::ChaCha20Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

/// A ChaCha20 generator. With it, a seed gives the same words in Rust, in the command and in every binding.
///
/// ```
/// # #[cfg(feature = "regex")] {
/// use shortlex::{Language, Random, Selection};
///
/// let language = Language::from_pattern("[A-Z]{2}[0-9]{6}")?;
/// let mut random = Random::from_seed(1);
/// let word = language.ranking(&Selection::default()).sample(|| random.next_u32())?;
/// assert_eq!(language.labels().format(&word), "MH941857");
/// # }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Random(ChaCha20Rng);

impl Random {
    /// A generator whose key is the eight bytes of `seed`, least significant first, and then zeros.
    pub fn from_seed(seed: u64) -> Self {
        let mut key = [0; 32];
        key[..8].copy_from_slice(&seed.to_le_bytes());
        Self::from_key(key)
    }

    /// A generator with a full 256-bit key. For words that must be hard to guess, take `key` from the system.
    pub fn from_key(key: [u8; 32]) -> Self {
        Self(ChaCha20Rng::from_seed(key))
    }

    /// The next 32 bits.
    #[inline]
    pub fn next_u32(&mut self) -> u32 {
        self.0.next_u32()
    }
}
