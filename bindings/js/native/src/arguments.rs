//! Values from JavaScript, which has checked their types.

use shortlex::BigUint;

use crate::host;

pub trait Argument {
    /// `head` is what `host::take` returned for the value.
    fn from_head(head: f64) -> Self;
}

pub fn argument<T: Argument>(name: &'static str) -> T {
    host::find_argument(name);
    T::from_head(host::take())
}

impl<T: Argument> Argument for Option<T> {
    fn from_head(head: f64) -> Self {
        (!head.is_nan()).then(|| T::from_head(head))
    }
}

/// It is false if it is left out.
impl Argument for bool {
    fn from_head(head: f64) -> Self {
        head == 1.0
    }
}

/// It is 0 if it is left out.
impl Argument for usize {
    fn from_head(head: f64) -> Self {
        head as Self
    }
}

/// Bytes, or the UTF-8 of a string.
pub struct Bytes(pub Vec<u8>);

impl Argument for Bytes {
    fn from_head(head: f64) -> Self {
        Self(host::taken_bytes(head as usize))
    }
}

impl Argument for String {
    fn from_head(head: f64) -> Self {
        Self::from_utf8(Bytes::from_head(head).0).expect("the string is well formed")
    }
}

/// A `bigint` comes as its digits.
impl Argument for BigUint {
    fn from_head(head: f64) -> Self {
        String::from_head(head).parse().expect("the number is not negative")
    }
}

/// It is empty if it is left out.
impl<T: Argument> Argument for Vec<T> {
    fn from_head(head: f64) -> Self {
        (0..head as usize).map(|_| T::from_head(host::take())).collect()
    }
}
