//! Arithmetic in place on numbers of 64-bit limbs, least significant first.
//!
//! At a branching node, ranking adds or subtracts small multiples of long numbers. That takes one pass here,
//! whereas a `BigUint` takes several and allocates.

use alloc::vec::Vec;

use num_bigint::BigUint;

/// The most bits in a quotient of [`divide`].
pub(super) const QUOTIENT_BITS: u64 = 60;

pub(super) fn to_big(number: &[u64]) -> BigUint {
    BigUint::new(number.iter().flat_map(|&limb| [limb as u32, (limb >> 32) as u32]).collect())
}

/// Converts `number` to exactly `len` limbs. The number must fit.
pub(super) fn from_big(number: &BigUint, len: usize) -> Vec<u64> {
    number.iter_u64_digits().chain(core::iter::repeat(0)).take(len).collect()
}

#[inline]
pub(super) fn bits(number: &[u64]) -> u64 {
    let top = number.iter().rposition(|&limb| limb != 0);
    top.map_or(0, |top| 64 * top as u64 + u64::from(number[top].ilog2()) + 1)
}

/// Whether `number` is less than `other`. `other` must have no more limbs than `number`.
#[inline]
pub(super) fn is_below(number: &[u64], other: &[u64]) -> bool {
    let (low, high) = number.split_at(other.len());
    high.iter().all(|&limb| limb == 0) && low.iter().rev().lt(other.iter().rev())
}

/// Adds `times` × `other` to `number`. The sum must fit the limbs of `number`.
#[inline]
pub(super) fn add(number: &mut [u64], other: &[u64], times: u64) {
    let (low, high) = number.split_at_mut(other.len());
    let mut carry = 0;
    for (limb, &other) in low.iter_mut().zip(other) {
        let sum = u128::from(other) * u128::from(times) + u128::from(*limb) + u128::from(carry);
        (*limb, carry) = (sum as u64, (sum >> 64) as u64);
    }
    for limb in high {
        let (sum, overflows) = limb.overflowing_add(carry);
        (*limb, carry) = (sum, overflows.into());
    }
}

/// Subtracts `times` × `other` from `number`. The result must not be negative.
#[inline]
pub(super) fn subtract(number: &mut [u64], other: &[u64], times: u64) {
    let (low, high) = number.split_at_mut(other.len());
    let mut carry = 0;
    for (limb, &other) in low.iter_mut().zip(other) {
        let product = u128::from(other) * u128::from(times) + u128::from(carry);
        let (difference, borrow) = limb.overflowing_sub(product as u64);
        (*limb, carry) = (difference, (product >> 64) as u64 + u64::from(borrow));
    }
    for limb in high {
        let (difference, borrow) = limb.overflowing_sub(carry);
        (*limb, carry) = (difference, borrow.into());
    }
}

/// The leading bits of a divisor, which are enough to estimate a small quotient.
#[derive(Clone, Copy)]
pub(super) struct Head {
    /// How many low bits of the divisor are dropped.
    shift: u64,
    /// The remaining bits, rounded up.
    bits: u64,
}

impl Head {
    #[inline]
    pub(super) fn of(divisor: &[u64]) -> Self {
        let shift = bits(divisor).saturating_sub(63);
        Self { shift, bits: leading(divisor, shift) as u64 + u64::from(shift > 0) }
    }
}

/// The low 128 bits of `number >> shift`.
#[inline]
fn leading(number: &[u64], shift: u64) -> u128 {
    let (place, shift) = (shift as usize / 64, shift % 64);
    let [low, middle, high] =
        [0, 1, 2].map(|more| u128::from(*number.get(place + more).unwrap_or(&0)));
    (middle << 64 | low) >> shift | high << 64 << (63 - shift) << 1
}

/// Subtracts `divisor` from `number` as often as it fits, but at most `most` times. Returns how often.
/// `number` must have at least as many limbs as `divisor`, and the full quotient must fit [`QUOTIENT_BITS`].
#[inline(always)]
pub(super) fn divide(number: &mut [u64], divisor: &[u64], head: Head, most: u64) -> u64 {
    // This estimate is never too high, and seldom too low.
    let mut quotient = most.min((leading(number, head.shift) / u128::from(head.bits)) as u64);
    if quotient > 0 {
        subtract(number, divisor, quotient);
    }
    while quotient < most && !is_below(number, divisor) {
        subtract(number, divisor, 1);
        quotient += 1;
    }
    quotient
}

/// A divisor of two limbs, with its reciprocal, since multiplying is faster than dividing.
pub(super) struct NarrowDivisor {
    divisor: u128,
    reciprocal: u128,
}

impl NarrowDivisor {
    pub(super) fn new(divisor: u128) -> Self {
        Self { divisor, reciprocal: u128::MAX / divisor }
    }

    /// Returns the quotient and the remainder. The quotient must fit [`QUOTIENT_BITS`].
    #[inline(always)]
    pub(super) fn divide(&self, number: u128) -> (u64, u128) {
        let limbs = |value: u128| (value >> 64, u128::from(value as u64));
        let [(high, low), (its_high, its_low)] = [number, self.reciprocal].map(limbs);
        // The top half of the product is the quotient, or one less.
        let middle = high * its_low + low * its_high + ((low * its_low) >> 64);
        let quotient = (high * its_high + (middle >> 64)) as u64;
        let rest = number - u128::from(quotient) * self.divisor;
        rest.checked_sub(self.divisor).map_or((quotient, rest), |rest| (quotient + 1, rest))
    }
}

#[test]
fn it_divides_as_big_integers_do() {
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..5000 {
        let halves = (0..rng.usize(1..9)).map(|_| [0, u32::MAX, rng.u32(..)][rng.usize(..3)]);
        let divisor = (BigUint::new(halves.collect()) >> rng.u32(..32)) + 1_u32;
        let quotient = [0, (1 << 60) - 1, rng.u64(..1 << 60)][rng.usize(..3)];
        let remainder = [BigUint::ZERO, &divisor - 1_u32, &divisor / 3_u32][rng.usize(..3)].clone();

        if let Ok(number) = u128::try_from(&divisor * quotient + &remainder)
            && let Ok(narrow) = u128::try_from(&divisor)
        {
            assert_eq!(NarrowDivisor::new(narrow).divide(number), (quotient, number % narrow));
        }

        let limbs = divisor.to_u64_digits();
        let mut number = from_big(&remainder, limbs.len() + 1);
        add(&mut number, &limbs, quotient);
        assert_eq!(to_big(&number), &divisor * quotient + &remainder);
        assert_eq!(divide(&mut number, &limbs, Head::of(&limbs), quotient / 2), quotient / 2);
        let rest = divide(&mut number, &limbs, Head::of(&limbs), u64::MAX);
        assert_eq!((quotient / 2 + rest, to_big(&number)), (quotient, remainder));
    }
}
