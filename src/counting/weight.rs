//! Weights: floating-point numbers that stand in for large counts, and always round up.
//!
//! An exact count of long words takes thousands of bytes, and a weight takes eight. For example, with a 3-bit
//! mantissa 6 + 5 gives the weight 12 = 6 × 2¹, because 11 needs four bits. Real weights have 31 bits.
//!
//! A weight that is computed from sums and products is never less than the true count. [Drawing by
//! weights](crate::sampling::weights) relies on that to stay exactly uniform.

use num_bigint::BigUint;

/// `mantissa` times 2 to the `exponent`, rounded up to `BITS` bits. Sums are done in integers, so
/// that every host gets the same.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Weight<const BITS: u32 = 31> {
    /// The exponent is as small as possible, so comparing the fields in order compares the weights.
    exponent: u32,
    mantissa: u32,
}

/// A weight and a multiplier, which is 2³² at most.
pub(crate) type Term<const BITS: u32> = (Weight<BITS>, u64);

impl<const BITS: u32> Weight<BITS> {
    pub(crate) const ZERO: Self = Self { exponent: 0, mantissa: 0 };
    pub(crate) const ONE: Self = Self { exponent: 0, mantissa: 1 };

    /// The exponent is wide enough to count words of up to this many symbols.
    pub(crate) const MAX_LENGTH: usize = u32::MAX as usize / 40;

    /// The terms of a sum are rounded less than the sum itself.
    const TERM_BITS: u64 = BITS as u64 * 4 / 3;

    #[inline]
    pub(crate) fn bits(self) -> u64 {
        u64::from(self.exponent) + bit_width(self.mantissa.into())
    }

    /// A weight that is no greater than `number`, and nearly as great.
    pub(super) fn below(number: &BigUint) -> Self {
        let exponent = number.bits().saturating_sub(BITS.into());
        let mantissa = (number >> exponent).iter_u32_digits().next().unwrap_or(0);
        Self { exponent: exponent.try_into().unwrap_or(u32::MAX), mantissa }
    }

    #[inline]
    pub(crate) fn sum(terms: impl Iterator<Item = Term<BITS>> + Clone) -> Self {
        let exponent = Self::unit_of(terms.clone());
        Self::rounded(terms.map(|term| Self::units(term, exponent)).sum(), exponent)
    }

    /// The sum of two weights. This is quicker than [`Self::sum`].
    #[inline]
    pub(super) fn plus(self, other: Self) -> Self {
        let (small, large) =
            if self.exponent < other.exponent { (self, other) } else { (other, self) };
        let shift = (large.exponent - small.exponent).min(BITS);
        let units = u64::from(large.mantissa) + shift_up(small.mantissa.into(), shift.into());
        Self::rounded(units, large.exponent.into())
    }

    /// `factor` is 2³² at most.
    #[inline]
    pub(super) fn times(self, factor: u64) -> Self {
        Self::rounded(u64::from(self.mantissa) * factor, self.exponent.into())
    }

    #[inline]
    fn rounded(mut units: u64, mut exponent: u64) -> Self {
        while let excess @ 1.. = bit_width(units).saturating_sub(BITS.into()) {
            (units, exponent) = (shift_up(units, excess), exponent + excess);
        }
        Self { exponent: exponent.try_into().unwrap_or(u32::MAX), mantissa: units as u32 }
    }

    /// The power of two in which the terms of a sum are measured.
    #[inline]
    pub(crate) fn unit_of(terms: impl Iterator<Item = Term<BITS>>) -> u64 {
        let bits = |(weight, times): Term<BITS>| {
            u64::from(weight.exponent) + bit_width(u64::from(weight.mantissa) * times)
        };
        let (count, most) =
            terms.fold((0, 0), |(count, most), term| (count + 1, bits(term).max(most)));
        // Very many terms are rounded more, so that their sum fits a word.
        most.saturating_sub(Self::TERM_BITS.min(62 - bit_width(count)))
    }

    /// `term` in units of 2 to the `unit`, rounded up.
    #[inline]
    pub(crate) fn units(term: Term<BITS>, unit: u64) -> u64 {
        let (whole, fraction, _) = Self::split(term, unit);
        whole + u64::from(fraction > 0)
    }

    /// `term` in units of 2 to the `unit`, exactly. Returns the whole part, the numerator of the fraction,
    /// and how many bits the fraction has.
    #[inline]
    pub(crate) fn split((weight, times): Term<BITS>, unit: u64) -> (u64, u64, u64) {
        let (product, exponent) = (u64::from(weight.mantissa) * times, u64::from(weight.exponent));
        match unit.saturating_sub(exponent) {
            0 => (product << (exponent - unit), 0, 0),
            bits @ ..64 => (product >> bits, product % (1 << bits), bits),
            bits => (0, product, bits),
        }
    }
}

#[inline]
fn bit_width(number: u64) -> u64 {
    (u64::BITS - number.leading_zeros()).into()
}

/// Divides by 2 to the `shift`, and rounds up.
#[inline]
fn shift_up(number: u64, shift: u64) -> u64 {
    (number + ((1 << shift) - 1)) >> shift
}
