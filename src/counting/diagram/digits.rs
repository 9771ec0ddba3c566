//! Numbers whose digits each have a radix of their own, taken a machine word at a time.

use num_bigint::BigUint;

/// Takes digits, the most significant first.
pub(super) struct Numeral {
    high: BigUint,
    low: u64,
    /// The product of the radices in `low`.
    scale: u64,
}

impl Numeral {
    pub(super) fn new(high: BigUint) -> Self {
        Self { high, low: 0, scale: 1 }
    }

    /// Returns the high part if it had to be multiplied. One `digit` may equal its `radix`, if
    /// only zeros follow.
    #[inline]
    pub(super) fn push(&mut self, digit: u64, radix: u64) -> Option<&BigUint> {
        let is_full = self.scale.checked_mul(radix).is_none();
        if is_full {
            *self = Self::new(self.take());
        }
        (self.low, self.scale) = (self.low * radix + digit, self.scale * radix);
        is_full.then_some(&self.high)
    }

    /// The number so far. It leaves zero.
    #[inline]
    pub(super) fn take(&mut self) -> BigUint {
        let Self { high, low, scale } = core::mem::replace(self, Self::new(BigUint::ZERO));
        high * scale + low
    }
}
