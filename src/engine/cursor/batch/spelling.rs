//! How a batch writes symbols.

use crate::engine::nfa::Nfa;

/// What a spelling needs to know of an automaton's symbols.
#[derive(Clone, Copy)]
pub(crate) struct Alphabet {
    greatest: u32,
    has_surrogate: bool,
}

impl Alphabet {
    pub(super) fn of(nfa: &Nfa<'_>) -> Self {
        Self {
            greatest: nfa.greatest_symbol(),
            has_surrogate: nfa
                .arrows()
                .iter()
                .any(|arrow| arrow.low.get() <= 0xDFFF && arrow.high.get() >= 0xD800),
        }
    }

    pub(super) fn is_ascii(self) -> bool {
        self.greatest <= 0x7F
    }
}

pub(crate) trait Spelling: Copy {
    /// Identifies this spelling, so that text cached for another spelling is not reused.
    const KIND: u8;

    /// The bytes in a symbol, if all symbols have the same width.
    const WIDTH: Option<usize>;

    /// The byte after each word. A spelling without one has a `WIDTH`.
    fn terminator(self) -> Option<u8>;

    /// The most bytes that a symbol takes, or `None` if some symbol cannot be written.
    fn max_width(self, alphabet: Alphabet) -> Option<usize>;

    /// The bytes that `symbol` takes at position `depth`.
    fn width(self, depth: usize, symbol: u32) -> usize;

    /// Writes `symbol` at the start of `out`, which has room for it, and returns its width.
    fn spell(self, depth: usize, symbol: u32, out: &mut [u8]) -> usize;
}

/// Native `u32` values.
#[derive(Clone, Copy)]
pub(crate) struct Symbols;

impl Spelling for Symbols {
    const KIND: u8 = 0;
    const WIDTH: Option<usize> = Some(size_of::<u32>());

    fn terminator(self) -> Option<u8> {
        None
    }

    fn max_width(self, _: Alphabet) -> Option<usize> {
        Self::WIDTH
    }

    #[inline]
    fn width(self, _: usize, _: u32) -> usize {
        size_of::<u32>()
    }

    #[inline]
    fn spell(self, _: usize, symbol: u32, out: &mut [u8]) -> usize {
        if let Some(out) = out.first_chunk_mut() {
            *out = symbol.to_ne_bytes();
        }
        size_of::<u32>()
    }
}

/// Writes each symbol as one byte. The field is the byte that follows each word.
#[derive(Clone, Copy)]
pub(super) struct Bytes(pub(super) u8);

impl Spelling for Bytes {
    const KIND: u8 = 1;
    const WIDTH: Option<usize> = Some(1);

    fn terminator(self) -> Option<u8> {
        Some(self.0)
    }

    fn max_width(self, alphabet: Alphabet) -> Option<usize> {
        u8::try_from(alphabet.greatest).ok().and(Self::WIDTH)
    }

    #[inline]
    fn width(self, _: usize, _: u32) -> usize {
        1
    }

    #[inline]
    fn spell(self, _: usize, symbol: u32, out: &mut [u8]) -> usize {
        if let Some(out) = out.first_mut() {
            *out = symbol as u8;
        }
        1
    }
}

/// Writes each symbol in UTF-8. The field is the byte that follows each word.
#[derive(Clone, Copy)]
pub(super) struct Utf8(pub(super) u8);

impl Spelling for Utf8 {
    const KIND: u8 = 2;
    const WIDTH: Option<usize> = None;

    fn terminator(self) -> Option<u8> {
        Some(self.0)
    }

    fn max_width(self, alphabet: Alphabet) -> Option<usize> {
        char::from_u32(alphabet.greatest).filter(|_| !alphabet.has_surrogate).map(char::len_utf8)
    }

    #[inline]
    fn width(self, _: usize, symbol: u32) -> usize {
        char::from_u32(symbol).map_or(0, char::len_utf8)
    }

    #[inline]
    fn spell(self, depth: usize, symbol: u32, out: &mut [u8]) -> usize {
        if symbol < 0x80 {
            return Bytes(self.0).spell(depth, symbol, out);
        }
        // `char::encode_utf8` can panic.
        let lead = |marker: u8, shift: u32| marker | (symbol >> shift) as u8;
        let more = |shift: u32| 0x80 | (symbol >> shift) as u8 & 0x3F;
        let width = self.width(depth, symbol);
        match out.get_mut(..width) {
            Some([a, b]) => (*a, *b) = (lead(0xC0, 6), more(0)),
            Some([a, b, c]) => (*a, *b, *c) = (lead(0xE0, 12), more(6), more(0)),
            Some([a, b, c, d]) => (*a, *b, *c, *d) = (lead(0xF0, 18), more(12), more(6), more(0)),
            _ => {}
        }
        width
    }
}
