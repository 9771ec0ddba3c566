//! Turns any text into a word of the language, for a testing library that draws random input and shrinks it.
//!
//! Shrinking deletes and simplifies parts of the text. So the replacement for a symbol depends only on that
//! symbol and on which symbols are allowed next, and not on its position. The part of the word that made a
//! test fail then survives when other parts are deleted.

use alloc::borrow::Cow;
use alloc::string::String;
use alloc::vec::Vec;

use super::Completion;
use super::owned_prefix::{LookAhead, OwnedPrefix};
use crate::automaton::digraph::Distances;
use crate::engine::prefix::walk::Walk;
use crate::input::limits::Limits;
use crate::language::labels::Labels;
use crate::language::stored::Shared;
use crate::language::word::Word;

/// A Unicode class may have hundreds of ranges. Only this many past ASCII are considered: the first, which
/// hold the oldest characters.
const RANGES_PAST_ASCII: usize = 16;

/// The text so far, among the listed words.
pub(super) struct Repairer<'a> {
    prefix: OwnedPrefix<'a>,
    distances: Shared<Distances>,
}

impl<'a> Repairer<'a> {
    /// `None` if no listed word starts with the text, or if finding one is past the limits.
    fn new(completion: &Completion<'a>) -> Option<Self> {
        let Completion { language, selection, symbols, .. } = completion;
        let after = |language| OwnedPrefix::after(symbols, language, selection).ok()?;
        let prefix = after(Cow::Borrowed(*language)).or_else(|| {
            // The text may have characters that the language lists only as part of a prefix.
            completion.prefix.as_ref()?;
            let limits = Limits { max_memory: selection.max_memory, ..Limits::default() };
            after(Cow::Owned(language.starting_with(completion.text(), &limits).ok()?))
        })?;
        Some(Self { distances: prefix.language.stored().distances(), prefix })
    }

    /// Whether the repairer can go on after `symbols`.
    pub(super) fn push(&mut self, symbols: &[u32]) -> bool {
        self.prefix.push_all(symbols)
    }
}

impl Completion<'_> {
    /// Returns a word that starts with the text so far, and continues as much like `more` as the language
    /// allows. `more` may hold any bytes. The added symbols come from the alphabet that a listing uses.
    /// Returns `None` if no such word exists, as when no word starts with the text. This call pushes nothing.
    ///
    /// Each symbol of `more` is kept if it may come next, and is replaced otherwise. Forced symbols are
    /// filled in, and the word gets a short ending of readable symbols. So random input reaches every branch
    /// of a pattern, and shorter input gives simpler words.
    ///
    /// ```
    /// # #[cfg(feature = "regex")] {
    /// let addresses = shortlex::Language::from_pattern(r"[a-z.]+@[a-z]+\.(com|org)")?;
    /// let mut start = addresses.complete("", &Default::default())?;
    /// assert_eq!(start.repair("x..y").unwrap(), b"x..y@a.com");
    /// assert_eq!(start.repair("me@home.org").unwrap(), b"me@home.org");
    /// # }
    /// # Ok::<(), shortlex::InputError>(())
    /// ```
    pub fn repair(&mut self, more: impl AsRef<[u8]>) -> Option<Vec<u8>> {
        let (labels, more) = (self.language.labels(), more.as_ref());
        let characters = |_| String::from_utf8_lossy(more).chars().map(u32::from).collect();
        let parsed: Vec<u32>;
        let wishes = match Word::of_text(more, labels) {
            Some(word) => word,
            None => {
                parsed = self.language.parse_word(more).map_or_else(characters, |(word, _)| word);
                Word::Symbols(&parsed)
            }
        };
        self.repairer = self.repairer.take().or_else(|| Repairer::new(self));
        let Repairer { prefix, distances } = self.repairer.as_ref()?;
        let (mut word, mut walk) = (self.symbols.clone(), prefix.look_ahead());
        word.reserve(more.len());
        for wish in wishes.symbols() {
            let Some(symbol) = follow(&mut walk, wish, labels, &mut word) else { break };
            word.push(symbol);
        }
        while !walk.is_word()
            && let Some(symbol) =
                plainest(&walk, labels, |state| distances.shortest[state as usize])
            && walk.push(symbol)
        {
            word.push(symbol);
        }
        Some(labels.format_bytes(&word))
    }
}

/// Pushes `wish`, or a replacement if `wish` cannot come next, and returns the symbol that was pushed. Any
/// forced symbols before that symbol are pushed too, and appended to `word`.
fn follow(
    prefix: &mut LookAhead<'_>,
    wish: u32,
    labels: &Labels,
    word: &mut Vec<u32>,
) -> Option<u32> {
    while !prefix.push(wish) {
        let Some(forced) = prefix.forced_symbol() else {
            // Libraries shrink a character to `0`, and a byte to zero.
            let is_least = wish == 0 || wish == u32::from('0');
            let symbol =
                if is_least { plainest(prefix, labels, |_| 0) } else { stand_in(prefix, wish) }?;
            return prefix.push(symbol).then_some(symbol);
        };
        word.push(prefix.push(forced).then_some(forced)?);
    }
    Some(wish)
}

/// The most readable of the symbols that lead to a state of the least `distance`.
fn plainest(prefix: &LookAhead<'_>, labels: &Labels, distance: impl Fn(u32) -> u32) -> Option<u32> {
    let (mut least, mut nearest_arrows, mut best) = (u32::MAX, 0, None);
    prefix.for_each_arrow(|arrow| {
        if distance(arrow.target) < least {
            (least, nearest_arrows, best) = (distance(arrow.target), 0, None);
        }
        if distance(arrow.target) == least {
            if arrow.low < 0x80 || nearest_arrows < RANGES_PAST_ASCII {
                let own = labels.most_readable((arrow.low, arrow.high));
                best = Some(own.min(best.unwrap_or(own)));
            }
            nearest_arrows += 1;
        }
    });
    best.map(|(_, symbol)| symbol)
}

/// Picks a replacement for `wish`. The candidates are the two ends of each range that may come next, and two
/// symbols inside it. The candidate with the greatest hash wins. This is rendezvous hashing: the winner stays
/// the same when losing ranges are added or removed.
fn stand_in(prefix: &LookAhead<'_>, wish: u32) -> Option<u32> {
    let (salts, mut past_ascii, mut best) = ([hash(wish, 0), hash(wish, 1)], 0, (0, None));
    prefix.for_each_arrow(|arrow| {
        past_ascii += usize::from(arrow.low >= 0x80);
        if arrow.low < 0x80 || past_ascii <= RANGES_PAST_ASCII {
            let between = |salt| arrow.low + (salt % arrow.width()) as u32;
            let mut put_up = |symbol| {
                let score = hash(symbol, wish);
                if score >= best.0 {
                    best = (score, Some(symbol));
                }
            };
            put_up(arrow.low);
            if arrow.high > arrow.low {
                put_up(arrow.high);
                put_up(between(salts[0]));
                put_up(between(salts[1]));
            }
        }
    });
    best.1
}

/// The finaliser of SplitMix64, which is the same on every host.
#[inline(always)]
fn hash(one: u32, other: u32) -> u64 {
    let bits = (u64::from(one) << 32 | u64::from(other)).wrapping_add(0x9E37_79B9_7F4A_7C15);
    let bits = (bits ^ bits >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
    let bits = (bits ^ bits >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
    bits ^ bits >> 31
}
