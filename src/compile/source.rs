//! An image as C or Rust source, with the sizes that a program needs beside it.

use alloc::format;
use alloc::string::{String, ToString};
use core::fmt;

use super::OwnedImage;
use crate::engine::cursor::Cursor;
use crate::engine::index::Index;
use crate::engine::nfa::Nfa;
use crate::engine::prefix::Prefix;
use crate::input::error::InputError;

const CELL: usize = size_of::<u32>();

/// What a program must set aside to use an image.
struct Needs {
    max_length: usize,
    scratch_len: usize,
    cursor_len: usize,
    states: u32,
    limbs: usize,
}

impl OwnedImage {
    /// A C header that defines `NAME_image`, and macros for its size, its greatest length, and
    /// the memory that steps, a cursor, a prefix and its index need. `comment` stays inside a comment.
    ///
    /// # Errors
    ///
    /// If `name` is not an identifier.
    pub fn to_c(&self, name: &str, comment: &str) -> Result<String, InputError> {
        Ok(self.display_c(name, comment)?.to_string())
    }

    /// Like [`Self::to_c`], as Rust items for `include!` or a module. Memory is counted in cells.
    pub fn to_rust(&self, name: &str, comment: &str) -> Result<String, InputError> {
        Ok(self.display_rust(name, comment)?.to_string())
    }

    /// [`Self::to_c`], written piece by piece. The text is six times as large as the image.
    pub fn display_c(
        &self,
        name: &str,
        comment: &str,
    ) -> Result<impl fmt::Display + use<'_>, InputError> {
        let Needs { max_length, scratch_len, cursor_len, states, limbs } = self.needs();
        let (upper, heading) = (upper_case(name)?, heading(comment));
        let size = self.bytes().len();
        let (scratch_size, cursor_size) = (scratch_len * CELL, cursor_len * CELL);
        let head = format!(
            "{heading}
#ifndef {upper}_IMAGE_H
#define {upper}_IMAGE_H

#include <shortlex.h>

#define {upper}_IMAGE_SIZE {size}
#define {upper}_MAX_LENGTH {max_length}
#define {upper}_SCRATCH_SIZE {scratch_size}
#define {upper}_CURSOR_SIZE (SLX_CURSOR_HEAD_SIZE + {cursor_size})
#define {upper}_PREFIX_SIZE SLX_PREFIX_SIZE({states})
#define {upper}_LIMBS {limbs}

// For slx_image_open({name}_image.bytes, {upper}_IMAGE_SIZE, &image).
static const union {{
  unsigned char bytes[{upper}_IMAGE_SIZE];
  uint32_t alignment;
}} {name}_image = {{{{
"
        );
        Ok(Source { head, bytes: self.bytes(), tail: "}};\n\n#endif\n" })
    }

    /// [`Self::to_rust`], written piece by piece.
    pub fn display_rust(
        &self,
        name: &str,
        comment: &str,
    ) -> Result<impl fmt::Display + use<'_>, InputError> {
        let Needs { max_length, scratch_len, cursor_len, states, limbs } = self.needs();
        let (upper, heading) = (upper_case(name)?, heading(comment));
        let (size, prefix_len) = (self.bytes().len(), Prefix::memory_len(states));
        let head = format!(
            "{heading}
/// The greatest length that the tables serve.
pub const {upper}_MAX_LENGTH: usize = {max_length};
/// The cells of scratch for a step.
pub const {upper}_SCRATCH_LEN: usize = {scratch_len};
/// The least number of cells for a cursor.
pub const {upper}_CURSOR_LEN: usize = {cursor_len};
/// The cells for a prefix.
#[allow(dead_code)]
pub const {upper}_PREFIX_LEN: usize = {prefix_len};
/// The limbs in a count or rank; 0 if there is no index.
pub const {upper}_LIMBS: usize = {limbs};

/// For `shortlex::Image::open`.
#[rustfmt::skip]
pub static {upper}_IMAGE: &[u8] = {{
    #[repr(C, align(4))]
    struct Aligned([u8; {size}]);
    static IMAGE: Aligned = Aligned([
"
        );
        Ok(Source { head, bytes: self.bytes(), tail: "    ]);\n    &IMAGE.0\n};\n" })
    }

    fn needs(&self) -> Needs {
        let image = self.image();
        let (nfa, max_length) = (image.tables().nfa(), image.tables().max_length());
        Needs {
            max_length,
            scratch_len: Nfa::scratch_len(nfa.state_count()),
            cursor_len: Cursor::memory_len(nfa, max_length).unwrap_or(usize::MAX / CELL),
            states: nfa.state_count(),
            limbs: image.index().map_or(0, Index::limbs),
        }
    }
}

/// A list of bytes between two texts.
struct Source<'a> {
    head: String,
    bytes: &'a [u8],
    tail: &'static str,
}

impl fmt::Display for Source<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.head)?;
        for row in self.bytes.chunks(12) {
            f.write_str("   ")?;
            row.iter().try_for_each(|byte| write!(f, " {byte:#04x},"))?;
            f.write_str("\n")?;
        }
        f.write_str(self.tail)
    }
}

fn upper_case(name: &str) -> Result<String, InputError> {
    let is_identifier = name.starts_with(|c: char| c.is_ascii_alphabetic())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    if is_identifier {
        Ok(name.to_ascii_uppercase())
    } else {
        Err(InputError::syntax(format!(
            "the name {name:?} must be an ASCII letter followed by letters, digits or _"
        )))
    }
}

/// Escaped, `comment` is one line of printable ASCII; quoted, it cannot end in a backslash or
/// the trigraph for one, which would carry a C comment over to the next line.
fn heading(comment: &str) -> String {
    format!("// Generated by shortlex. Do not edit.\n// From \"{}\"\n", comment.escape_default())
}
