//! A random order of any number of ranks, worked out one place at a time.
//!
//! It is a Feistel network on the ranks' bits, applied again until the result is a rank. The
//! round function is quick and public, so this is not encryption. Seeds depend on every detail.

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
