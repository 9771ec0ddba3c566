//! What a text tells about the words that start with it, however its states are stored.

use core::ops::RangeInclusive;

/// Whether a text is a word, can still become a word, or cannot.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TextStatus {
    /// The text is a word. Longer words may start with it too.
    Word,
    /// The text is not a word, but some word starts with it.
    Incomplete,
    /// No word starts with the text.
    Dead,
}

/// A key to seek to: the first `shared` symbols of the given key, and then `last` if there is one.
#[derive(Debug, PartialEq)]
pub(crate) struct Target {
    pub(crate) shared: usize,
    pub(crate) last: Option<u32>,
}

/// The states that a text leads to. The core's `Prefix` keeps them as a row of bits, which has a fixed
/// size. A hosted completion keeps them as a list, which is quicker in a large automaton.
pub(crate) trait Walk {
    /// Finds where `symbol` leads, and returns the least greater symbol that may follow the text.
    fn try_symbol(&mut self, symbol: u32) -> Option<u32>;

    /// Appends the symbol that was last tried, unless no word would then start with the text.
    fn advance(&mut self) -> bool;

    fn is_word(&self) -> bool;

    /// The symbols that may follow the text, in order. No two ranges touch.
    fn next_symbols(&self) -> impl Iterator<Item = RangeInclusive<u32>>;

    #[inline]
    fn push(&mut self, symbol: u32) -> bool {
        self.try_symbol(symbol);
        self.advance()
    }

    fn status(&self) -> TextStatus {
        if self.is_word() {
            TextStatus::Word
        } else if self.next_symbols().next().is_some() {
            TextStatus::Incomplete
        } else {
            TextStatus::Dead
        }
    }

    /// The symbol that must come next, if the text is no word and only one symbol may follow.
    fn forced_symbol(&self) -> Option<u32> {
        let mut ranges = self.next_symbols();
        let (low, high) = ranges.next()?.into_inner();
        (low == high && ranges.next().is_none() && !self.is_word()).then_some(low)
    }

    /// Pushes up to `most` forced symbols, gives each to `take`, and counts them.
    fn push_forced(&mut self, most: usize, mut take: impl FnMut(u32)) -> usize {
        let mut length = 0;
        while let Some(symbol) = self.forced_symbol()
            && length < most
            && self.push(symbol)
        {
            take(symbol);
            length += 1;
        }
        length
    }

    /// Pushes the symbols of `key` while some word starts with them. If a symbol is refused, the
    /// target differs from `key` at the last position where a greater symbol may follow.
    fn push_key(&mut self, key: &[impl Copy + Into<u32>]) -> Option<Target> {
        let mut above = None;
        for (shared, &symbol) in key.iter().enumerate() {
            if let last @ Some(_) = self.try_symbol(symbol.into()) {
                above = Some(Target { shared, last });
            }
            if !self.advance() {
                return above;
            }
        }
        let last = if self.is_word() { None } else { Some(*self.next_symbols().next()?.start()) };
        Some(Target { shared: key.len(), last })
    }
}
