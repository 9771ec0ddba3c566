//! Mixed-radix numbers, in which each digit has its own radix. Digits are handled in groups that fit a
//! machine word.

use alloc::vec;
use alloc::vec::Vec;
use core::mem;

use num_bigint::BigUint;
use num_integer::Integer;

use super::wide;

/// A list of more machine words than this is split in half recursively, since big integers multiply and
/// divide in less than quadratic time.
const FEW_WORDS: usize = 32;

/// Builds a number from its digits, the most significant first.
pub(super) struct Numeral {
    /// The machine words that are full, each as its value and the product of its radices.
    full: Vec<(u64, u64)>,
    low: u64,
    /// The product of the radices in `low`.
    scale: u64,
}

impl Numeral {
    pub(super) const ZERO: Self = Self { full: Vec::new(), low: 0, scale: 1 };

    /// Appends a digit. `digit` may equal `radix`, provided that every later digit is zero.
    #[inline]
    pub(super) fn push(&mut self, digit: u64, radix: u64) {
        if self.scale.checked_mul(radix).is_none() {
            self.full.push((mem::take(&mut self.low), mem::replace(&mut self.scale, 1)));
        }
        (self.low, self.scale) = (self.low * radix + digit, self.scale * radix);
    }

    /// Returns the number so far, and resets `self` to zero.
    #[inline]
    pub(super) fn take(&mut self) -> BigUint {
        let Self { full, low, scale } = mem::replace(self, Self::ZERO);
        if full.is_empty() { low.into() } else { join(&full) * scale + low }
    }
}

/// Joins machine words, the most significant first, into one number.
fn join(words: &[(u64, u64)]) -> BigUint {
    if words.len() <= FEW_WORDS {
        return words.iter().fold(BigUint::ZERO, |number, &(value, scale)| number * scale + value);
    }
    let (high, low) = words.split_at(words.len() / 2);
    join(high) * product(low, |&(_, scale)| scale) + join(low)
}

/// The radices of some digits, the most significant first, in groups whose product fits a machine word.
pub(super) struct Radices {
    full: Vec<DigitGroup>,
    last: DigitGroup,
}

#[derive(Clone, Copy)]
pub(super) struct DigitGroup {
    pub(super) len: usize,
    /// The product of the group's radices. After [`Radices::cut`], the value of the group's digits.
    pub(super) value: u64,
}

impl Radices {
    pub(super) const NONE: Self = Self { full: Vec::new(), last: DigitGroup { len: 0, value: 1 } };

    #[inline]
    pub(super) fn push(&mut self, radix: u64) {
        match self.last.value.checked_mul(radix) {
            Some(value) => self.last = DigitGroup { len: self.last.len + 1, value },
            None => {
                self.full.push(mem::replace(&mut self.last, DigitGroup { len: 1, value: radix }))
            }
        }
    }

    /// How many machine words the product of the radices fills.
    pub(super) fn full_words(&self) -> usize {
        self.full.len()
    }

    /// `number` times the product of all the radices.
    pub(super) fn times(&self, number: &[u64]) -> Vec<u64> {
        let mut scaled = vec![0; number.len() + 1];
        wide::add(&mut scaled, number, self.last.value);
        if self.full.is_empty() {
            scaled
        } else {
            (wide::to_big(&scaled) * product(&self.full, |group| group.value)).to_u64_digits()
        }
    }

    /// Splits `number` into a value for each group. `number` must be less than the product of the radices.
    pub(super) fn cut(self, number: BigUint) -> Vec<DigitGroup> {
        let mut groups = self.full;
        groups.push(self.last);
        cut(number, &mut groups);
        groups
    }
}

fn product<T>(groups: &[T], factor: fn(&T) -> u64) -> BigUint {
    if groups.len() <= FEW_WORDS {
        return groups.iter().fold(BigUint::ONE, |product, group| product * factor(group));
    }
    let (high, low) = groups.split_at(groups.len() / 2);
    product(high, factor) * product(low, factor)
}

fn cut(mut number: BigUint, groups: &mut [DigitGroup]) {
    if groups.len() <= FEW_WORDS {
        for group in groups.iter_mut().rev() {
            let part;
            (number, part) = number.div_rem(&group.value.into());
            group.value = part.iter_u64_digits().next().unwrap_or(0);
        }
        return;
    }
    let (high, low) = groups.split_at_mut(groups.len() / 2);
    let (quotient, remainder) = number.div_rem(&product(low, |group| group.value));
    drop(number);
    cut(remainder, low);
    cut(quotient, high);
}
