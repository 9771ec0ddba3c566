//! Arithmetic on numbers of any width: `u32` limbs, least significant first.

use core::cmp::Ordering;

use crate::engine::error::Error;
use crate::engine::memory::Le;

/// A limb in the caller's byte order or in the stored one.
pub(crate) trait Limb: Copy {
    fn value(self) -> u32;
}

impl Limb for u32 {
    fn value(self) -> u32 {
        self
    }
}

impl Limb for Le {
    fn value(self) -> u32 {
        self.get()
    }
}

#[inline]
fn limb(number: &[impl Limb], place: usize) -> u32 {
    number.get(place).map_or(0, |limb| limb.value())
}

/// The limbs up to the highest that is not zero.
#[inline]
pub(super) fn width(number: &[impl Limb]) -> usize {
    number.iter().rposition(|limb| limb.value() != 0).map_or(0, |place| place + 1)
}

#[inline]
fn bit_len(number: &[impl Limb]) -> u64 {
    let width = width(number);
    32 * width as u64
        - width.checked_sub(1).map_or(0, |top| limb(number, top).leading_zeros().into())
}

/// The low 128 bits.
#[inline]
pub(super) fn to_u128(number: &[impl Limb]) -> u128 {
    (0..4).fold(0, |value, place| value | u128::from(limb(number, place)) << (32 * place))
}

/// The low 64 bits of `number >> shift`.
#[inline]
fn bits_from(number: &[impl Limb], shift: u64) -> u64 {
    let (place, shift) = ((shift / 32) as usize, shift % 32);
    let low = u64::from(limb(number, place)) | u64::from(limb(number, place + 1)) << 32;
    low >> shift | u64::from(limb(number, place + 2)) << 32 << (32 - shift)
}

#[inline]
pub(super) fn compare(left: &[u32], right: &[impl Limb]) -> Ordering {
    let places = (0..left.len().max(right.len())).rev();
    places
        .map(|place| limb(left, place).cmp(&limb(right, place)))
        .find(|order| order.is_ne())
        .unwrap_or(Ordering::Equal)
}

/// `sum += number * factor`, for a factor of at most 2³².
pub(super) fn add_product(sum: &mut [u32], number: &[Le], factor: u64) -> Result<(), Error> {
    let fits = factor == 0 || width(number) <= sum.len();
    let mut carry = 0;
    for (place, sum) in sum.iter_mut().enumerate() {
        let product = u64::from(limb(number, place)) * factor;
        let low = u64::from(*sum) + (product & u64::from(u32::MAX)) + carry;
        (*sum, carry) = (low as u32, (low >> 32) + (product >> 32));
    }
    if fits && carry == 0 { Ok(()) } else { Err(Error::NumberOverflow) }
}

/// `rest -= number * factor`, for a factor of at most 2³² and a product of at most `rest`.
#[inline]
fn subtract_product(rest: &mut [u32], number: &[Le], factor: u64) {
    let mut borrow = 0;
    for (place, rest) in rest.iter_mut().enumerate() {
        let product = u64::from(limb(number, place)) * factor;
        let low = (product & u64::from(u32::MAX)) + borrow;
        let (difference, wrapped) = rest.overflowing_sub(low as u32);
        (*rest, borrow) = (difference, (low >> 32) + (product >> 32) + u64::from(wrapped));
    }
}

/// Takes `divisor` from `rest` as many times as it goes, up to `limit` (at most 2³²), and says
/// how many.
#[inline]
pub(super) fn take_multiples(rest: &mut [u32], divisor: &[Le], limit: u64) -> u64 {
    let divisor_bits = bit_len(divisor);
    // The leading bits give an estimate that is never too high, and low by a few at most.
    // Taking no more of them than `limit` calls for lets most divisions be short ones.
    let shift =
        divisor_bits.saturating_sub(u64::from(u64::BITS - limit.leading_zeros() + 8).min(32));
    let estimate = if bit_len(rest) > divisor_bits + 32 {
        None
    } else {
        bits_from(rest, shift).checked_div(bits_from(divisor, shift) + u64::from(shift > 0))
    };
    let mut taken = estimate.map_or(limit, |estimate| estimate.min(limit));
    subtract_product(rest, divisor, taken);
    while taken < limit && compare(rest, divisor).is_ge() {
        subtract_product(rest, divisor, 1);
        taken += 1;
    }
    taken
}

/// Leaves the remainder in `rest`, and returns the quotient, which is known to be below 2³².
///
/// Integer division is slow on many processors. A floating-point estimate is high by one at most.
#[inline]
pub(super) fn divide_small(rest: &mut u128, divisor: u128) -> u32 {
    let shift = 65_u32.saturating_sub(rest.leading_zeros());
    let [top, top_divisor] =
        [*rest >> shift, (divisor >> shift).min(i64::MAX as u128)].map(|top| top as i64 as f64);
    let mut quotient = ((top / (top_divisor + f64::from(shift.min(1)))) as u32).saturating_sub(1);
    *rest -= u128::from(quotient) * divisor;
    while *rest >= divisor {
        (*rest, quotient) = (*rest - divisor, quotient + 1);
    }
    quotient
}

/// Writes `number * part / parts`, rounded down, for `part <= parts`. `out` is as wide as `number`.
pub(crate) fn scale(
    number: &[impl Limb],
    part: u32,
    parts: core::num::NonZeroU32,
    out: &mut [u32],
) {
    let parts = core::num::NonZeroU64::from(parts);
    let mut carry = 0;
    for (place, out) in out.iter_mut().enumerate() {
        let product = u64::from(limb(number, place)) * u64::from(part) + carry;
        (*out, carry) = (product as u32, product >> 32);
    }
    for out in out.iter_mut().rev() {
        let dividend = carry << 32 | u64::from(*out);
        (*out, carry) = ((dividend / parts) as u32, dividend % parts);
    }
}

/// Draws a number below `bound`, each as likely as any other. `out` is as wide as `bound`.
///
/// Seeds depend on the method, so it never changes: draw one value for each limb of `bound`,
/// lowest first; drop the bits above its highest; and start again unless the result is below it.
pub(crate) fn draw_below(
    bound: &[impl Limb],
    mut random: impl FnMut() -> u32,
    out: &mut [u32],
) -> Result<(), Error> {
    /// Each attempt succeeds with probability at least 1/2.
    const ATTEMPTS: usize = 128;
    let top = width(bound).checked_sub(1).ok_or(Error::OutOfRange)?;
    let top_mask = u32::MAX.unbounded_shr(limb(bound, top).leading_zeros());
    for _ in 0..ATTEMPTS {
        for (place, out) in out.iter_mut().enumerate() {
            *out = match place.cmp(&top) {
                Ordering::Less => random(),
                Ordering::Equal => random() & top_mask,
                Ordering::Greater => 0,
            };
        }
        if compare(out, bound).is_lt() {
            return Ok(());
        }
    }
    Err(Error::NotRandom)
}
