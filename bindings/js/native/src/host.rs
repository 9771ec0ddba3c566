//! What JavaScript provides: the arguments of a call, and a stack on which to build its result.

#![expect(unsafe_code, reason = "imports are foreign functions")]

#[link(wasm_import_module = "host")]
unsafe extern "C" {
    /// Makes the argument of this name the next to be taken. The name must be static.
    safe fn find(name: *const u8, len: usize);
    /// Takes a value: a number as it is, and `undefined` as NaN. For text or bytes it returns the
    /// size, and `copy` follows. For an array it returns the length, and the items follow.
    pub safe fn take() -> f64;
    fn copy(to: *mut u8);
    fn fill_random(to: *mut u8, len: usize);

    pub safe fn give_undefined();
    pub safe fn give_null();
    pub safe fn give_boolean(value: bool);
    pub safe fn give_number(value: f64);
    pub safe fn give_string(text: *const u8, len: usize);
    pub safe fn give_bytes(bytes: *const u8, len: usize);
    /// Replaces the digits on top of the stack with their number.
    pub safe fn make_bigint();
    /// Replaces the top `len` values with an array of them.
    pub safe fn make_array(len: usize);
    /// Cuts the string or bytes on top of the stack at `ends`, and adds the pieces to the array below.
    pub safe fn append_pieces(ends: *const usize, len: usize);
    /// Moves the message and the setting on top of the stack to the notes of the call.
    pub safe fn make_note();
    /// Throws the message on top of the stack.
    pub safe fn throw_panic();
}

pub fn find_argument(name: &'static str) {
    find(name.as_ptr(), name.len());
}

/// The text or bytes for which `take` has just returned `size`.
pub fn taken_bytes(size: usize) -> Vec<u8> {
    let mut bytes = vec![0; size];
    // SAFETY: it writes as many bytes as `take` said.
    unsafe { copy(bytes.as_mut_ptr()) };
    bytes
}

/// A key from the system's random source.
pub fn random_key() -> [u8; 32] {
    let mut key = [0; 32];
    // SAFETY: it writes `len` bytes.
    unsafe { fill_random(key.as_mut_ptr(), key.len()) };
    key
}
