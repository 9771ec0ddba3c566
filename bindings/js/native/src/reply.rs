//! Values for JavaScript.

use shortlex::{BigUint, Labels};

use crate::host;

pub trait Reply {
    /// Leaves one value on JavaScript's stack.
    fn give(self);
}

impl Reply for () {
    fn give(self) {
        host::give_undefined();
    }
}

impl<T: Reply> Reply for Option<T> {
    fn give(self) {
        match self {
            Some(value) => value.give(),
            None => host::give_undefined(),
        }
    }
}

impl Reply for bool {
    fn give(self) {
        host::give_boolean(self);
    }
}

impl Reply for usize {
    fn give(self) {
        host::give_number(self as f64);
    }
}

impl Reply for &str {
    fn give(self) {
        host::give_string(self.as_ptr(), self.len());
    }
}

impl Reply for String {
    fn give(self) {
        self.as_str().give();
    }
}

impl Reply for BigUint {
    fn give(self) {
        self.to_string().give();
        host::make_bigint();
    }
}

/// A word or a part of one: a `Uint8Array` if the labels are bytes, and otherwise a string.
pub struct Text {
    pub bytes: Vec<u8>,
    pub is_binary: bool,
}

impl Text {
    pub fn new(bytes: Vec<u8>, labels: &Labels) -> Self {
        Self { bytes, is_binary: *labels == Labels::Bytes }
    }

    pub fn give_copy(&self) {
        let give = if self.is_binary { host::give_bytes } else { host::give_string };
        give(self.bytes.as_ptr(), self.bytes.len());
    }
}

impl Reply for Text {
    fn give(self) {
        self.give_copy();
    }
}

impl<T: Reply> Reply for Vec<T> {
    fn give(self) {
        let len = self.len();
        self.into_iter().for_each(T::give);
        host::make_array(len);
    }
}

macro_rules! reply_as_array {
    ($($place:tt: $item:ident),+) => {
        impl<$($item: Reply),+> Reply for ($($item,)+) {
            fn give(self) {
                host::make_array([$(self.$place.give()),+].len());
            }
        }
    };
}

reply_as_array!(0: A, 1: B);
reply_as_array!(0: A, 1: B, 2: C, 3: D);
reply_as_array!(0: A, 1: B, 2: C, 3: D, 4: E);
