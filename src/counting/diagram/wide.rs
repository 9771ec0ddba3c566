//! Arithmetic in place on numbers of 64-bit limbs, least significant first.

use num_bigint::BigUint;

/// Whether `number` is below `other`, which has no more limbs.
#[inline]
pub(super) fn is_below(number: &[u64], other: &[u64]) -> bool {
    let (low, high) = number.split_at(other.len());
    high.iter().all(|&limb| limb == 0) && low.iter().rev().lt(other.iter().rev())
}

/// Adds `other`. The sum fits.
#[inline]
pub(super) fn add(number: &mut [u64], other: &[u64]) {
    let mut carry = 0;
    for (place, limb) in number.iter_mut().enumerate() {
        let sum = u128::from(*limb) + u128::from(other.get(place).copied().unwrap_or(0)) + carry;
        (*limb, carry) = (sum as u64, sum >> 64);
    }
}

/// Subtracts `times` times `other`, which leaves no less than zero.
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

/// The leading bits of a divisor, from which a small quotient is nearly known.
#[derive(Clone, Copy)]
pub(super) struct Head {
    /// The bits that are dropped.
    shift: u32,
    /// The others, rounded up.
    bits: u64,
}

impl Head {
    pub(super) fn of(divisor: &BigUint) -> Self {
        let shift = divisor.bits().saturating_sub(63) as u32;
        let bits = (divisor >> shift).iter_u64_digits().next().unwrap_or(0);
        Self { shift, bits: bits + u64::from(shift > 0) }
    }
}

/// Leaves the remainder in `number`, and returns the quotient, which is below 2⁶⁰. `number` has
/// two limbs more than `divisor`.
#[inline]
pub(super) fn divide(number: &mut [u64], divisor: &[u64], head: Head) -> u64 {
    let (place, shift) = (head.shift as usize / 64, head.shift % 64);
    let [low, middle, high] = [0, 1, 2].map(|more| u128::from(number[place + more]));
    let leading = (middle << 64 | low) >> shift | high << 64 << (63 - shift) << 1;
    // It is never too high, and seldom too low.
    let mut quotient = (leading / u128::from(head.bits)) as u64;
    subtract(number, divisor, quotient);
    while !is_below(number, divisor) {
        subtract(number, divisor, 1);
        quotient += 1;
    }
    quotient
}

#[test]
fn it_divides_as_big_integers_do() {
    let mut rng = fastrand::Rng::with_seed(1);
    let limbs = |number: &BigUint, len| -> alloc::vec::Vec<u64> {
        number.iter_u64_digits().chain(core::iter::repeat(0)).take(len).collect()
    };
    for _ in 0..5000 {
        let halves = (0..rng.usize(1..9)).map(|_| [0, u32::MAX, rng.u32(..)][rng.usize(..3)]);
        let divisor = (BigUint::new(halves.collect()) >> rng.u32(..32)) + 1_u32;
        let quotient = [0, (1 << 60) - 1, rng.u64(..1 << 60)][rng.usize(..3)];
        let remainder = [BigUint::ZERO, &divisor - 1_u32, &divisor / 3_u32][rng.usize(..3)].clone();

        let len = divisor.iter_u64_digits().len();
        let mut number = limbs(&(&divisor * quotient), len + 2);
        add(&mut number, &limbs(&remainder, len));
        assert_eq!(divide(&mut number, &limbs(&divisor, len), Head::of(&divisor)), quotient);
        assert_eq!(number, limbs(&remainder, len + 2));
    }
}
