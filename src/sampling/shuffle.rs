//! A random permutation of the ranks, for samples without repeats.
//!
//! Word number i of such a sample is the word whose rank is i under the permutation. There may be far too
//! many ranks to shuffle in memory, so the permutation is computed for one i at a time.
//!
//! The permutation is a ten-round Feistel network on the bits of a rank, applied again until the result is in
//! range (cycle walking). For example, with 1,000 words the network permutes the 10-bit numbers, 0 to 1,023.
//! If it maps i to 1,010, it is applied to 1,010 next. In a sample by length, each length has its own
//! permutation, and drops out when it has no word left.
//!
//! The key has 64 bits, and the round function is quick and public, so this is not encryption. Changing any
//! detail here changes the words that a seed gives.

use num_bigint::BigUint;

const ROUNDS: u64 = 10;

/// With narrower halves, that many rounds would favour some orders.
const LEAST_HALF_BITS: u64 = 4;

/// The rank at `place` in the order of `0..count` that `key` picks. `place` is below `count`.
pub(super) fn shuffled(place: u64, count: &BigUint, key: u64) -> BigUint {
    let half_bits = count.bits().div_ceil(2).max(LEAST_HALF_BITS);
    let half_len = half_bits.div_ceil(32) as usize;
    let top_mask = u32::MAX >> (32 * half_len as u64 - half_bits);

    let place = BigUint::from(place);
    let high = &place >> half_bits;
    let [mut low, mut high] = [place - (&high << half_bits), high].map(|half| half.to_u32_digits());
    low.resize(half_len, 0);
    high.resize(half_len, 0);
    loop {
        for round in 0..ROUNDS {
            let mut noise =
                low.iter().fold(mix(key, round), |noise, &limb| mix(noise, limb.into()));
            for limb in &mut high {
                (*limb, noise) = (limb.wrapping_add(noise as u32), mix(noise, 0));
            }
            high[half_len - 1] &= top_mask;
            core::mem::swap(&mut low, &mut high);
        }
        let rank = BigUint::from_slice(&high) << half_bits | BigUint::from_slice(&low);
        if rank < *count {
            return rank;
        }
    }
}

/// A step of SplitMix64, from a state that has taken in `value`.
pub(super) fn mix(state: u64, value: u64) -> u64 {
    let bits = (state ^ value).wrapping_add(0x9E37_79B9_7F4A_7C15);
    let bits = (bits ^ bits >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
    let bits = (bits ^ bits >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
    bits ^ bits >> 31
}
