//! A word in the form that its caller has it in, so that a verdict needs no copy.

use super::labels::Labels;

#[derive(Clone, Copy)]
pub(crate) enum Word<'a> {
    /// Each byte is a symbol.
    Bytes(&'a [u8]),
    /// Each character is a symbol.
    Characters(&'a str),
    Symbols(&'a [u32]),
}

impl<'a> Word<'a> {
    /// `None` if `text` has to be parsed, or is not UTF-8.
    #[inline]
    pub(crate) fn of_text(text: &'a [u8], labels: &Labels) -> Option<Self> {
        match labels {
            Labels::Bytes => Some(Self::Bytes(text)),
            Labels::Chars if text.is_ascii() => Some(Self::Bytes(text)),
            Labels::Chars => str::from_utf8(text).ok().map(Self::Characters),
            Labels::Numbers | Labels::Names(_) => None,
        }
    }

    #[inline]
    pub(crate) fn symbols(self) -> impl Iterator<Item = u32> {
        let (bytes, characters, symbols) = match self {
            Self::Bytes(bytes) => (bytes, "", &[][..]),
            Self::Characters(characters) => (&[][..], characters, &[][..]),
            Self::Symbols(symbols) => (&[][..], "", symbols),
        };
        let bytes = bytes.iter().map(|&byte| u32::from(byte));
        bytes.chain(characters.chars().map(u32::from)).chain(symbols.iter().copied())
    }
}
