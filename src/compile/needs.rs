//! What a program has to know of an image, and the memory that it must set aside for the calls.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use super::labels;
use crate::automaton::Interner;
use crate::engine::cursor::Cursor;
use crate::engine::image::Image;
use crate::engine::index::Index;
use crate::engine::nfa::Nfa;
use crate::engine::packed::{DfaState, PackedDfa};
use crate::engine::prefix::Prefix;
use crate::language::labels::Labels;

const CELL: usize = size_of::<u32>();

/// One constant of generated source.
pub(super) struct Need {
    pub(super) about: &'static str,
    /// The suffix of the constant's name in C, and its value.
    pub(super) c: (&'static str, String),
    /// The suffix of the constant's name in Rust, its type and its value. `None` if Rust does not need the
    /// constant.
    pub(super) rust: Option<(&'static str, &'static str, String)>,
}

impl Need {
    /// A number that C and Rust have under one name.
    fn shared(about: &'static str, suffix: &'static str, value: usize) -> Self {
        Self::c_only(about, suffix, value).with_rust(suffix, value)
    }

    fn c_only(about: &'static str, suffix: &'static str, value: impl ToString) -> Self {
        Self { about, c: (suffix, value.to_string()), rust: None }
    }

    fn with_rust(self, suffix: &'static str, value: usize) -> Self {
        Self { rust: Some((suffix, "usize", value.to_string())), ..self }
    }
}

pub(super) struct Summary {
    pub(super) is_dfa: bool,
    /// A sentence on what a symbol is.
    pub(super) symbols: &'static str,
    pub(super) needs: Vec<Need>,
}

impl Summary {
    /// Summarises `bytes`, which must be an image or a packed DFA that this library has just made.
    pub(super) fn of(bytes: &[u8]) -> Self {
        match PackedDfa::open(bytes) {
            Ok(dfa) => Self::of_dfa(&dfa, bytes.len()),
            Err(_) => {
                Self::of_image(&Image::open(bytes).expect("it is one of the two"), bytes.len())
            }
        }
    }

    fn of_dfa(dfa: &PackedDfa<'_>, size: usize) -> Self {
        let symbols = if dfa.is_text() {
            "A symbol is a byte, and each word is UTF-8."
        } else {
            "A symbol is a byte."
        };
        let mut needs = Vec::from([
            Need::c_only("The bytes of the packed DFA.", "DFA_SIZE", size),
            // C has no empty array.
            Need::shared(
                "The bytes of a buffer for forced bytes, and in a finite language for a word.",
                "MAX_LENGTH",
                dfa.max_length().max(1),
            ),
        ]);
        needs.extend(dfa.count::<u64>(DfaState::default()).ok().map(|count| Need {
            about: "The number of words.",
            c: ("COUNT", format!("{count}u")),
            rust: Some(("COUNT", "u64", count.to_string())),
        }));
        Self { is_dfa: true, symbols, needs }
    }

    fn of_image(image: &Image<'_>, size: usize) -> Self {
        let symbols = match labels::read(image.labels) {
            Some(Labels::Chars) => "A symbol is a Unicode scalar value.",
            Some(Labels::Bytes) => "A symbol is a byte.",
            Some(Labels::Names(_)) => {
                "A symbol is the place of a name among the sorted labels, from 0."
            }
            _ => "A symbol is a number.",
        };
        let (nfa, max_length) = (image.tables().nfa(), image.tables().max_length());
        let (states, scratch_len) = (nfa.state_count(), Nfa::scratch_len(nfa.state_count()));
        let cursor_len = Cursor::memory_len(nfa, max_length).unwrap_or(usize::MAX / CELL);
        let cursor_size = format!("(SLX_CURSOR_HEAD_SIZE + {})", cursor_len * CELL);
        // Each range of next symbols starts where some transition does.
        let lows: Interner<_> = nfa.transitions().map(|transition| transition.low).collect();
        let needs = Vec::from([
            Need::c_only("The bytes of the image.", "IMAGE_SIZE", size),
            Need::shared("The greatest length that the tables serve.", "MAX_LENGTH", max_length),
            Need::c_only("The scratch for a step.", "SCRATCH_SIZE", scratch_len * CELL)
                .with_rust("SCRATCH_LEN", scratch_len),
            Need::c_only("The least memory for a cursor.", "CURSOR_SIZE", cursor_size)
                .with_rust("CURSOR_LEN", cursor_len),
            Need::c_only(
                "The memory for a prefix.",
                "PREFIX_SIZE",
                format!("SLX_PREFIX_SIZE({states})"),
            )
            .with_rust("PREFIX_LEN", Prefix::memory_len(states)),
            Need::c_only(
                "Enough ranges for the symbols that may follow any prefix.",
                "MAX_RANGES",
                lows.len().max(1),
            ),
            Need::shared(
                "The limbs in a count or a rank; 0 if there is no index.",
                "LIMBS",
                image.index().map_or(0, Index::limbs),
            ),
        ]);
        Self { is_dfa: false, symbols, needs }
    }
}
