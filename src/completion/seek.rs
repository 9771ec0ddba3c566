//! Seeking in a store of sorted text.

use alloc::vec::Vec;

use super::owned_prefix::OwnedPrefix;
use crate::engine::prefix::walk::{Target, Walk};
use crate::input::error::InputError;
use crate::language::Language;
use crate::language::labels::Labels;
use crate::listing::selection::Selection;

impl Language {
    /// Returns the key at which to continue a scan from `key`, in a store that sorts its keys as `memcmp`
    /// does; or `None` if no word is at or above `key`. The scan skips no key that the language matches,
    /// listed or not.
    ///
    /// This is [`Prefix::seek`](crate::Prefix::seek) for bytes and also for characters, since UTF-8 sorts in
    /// the order of its characters.
    ///
    /// ```
    /// # #[cfg(feature = "regex")] {
    /// let keys = shortlex::Language::from_pattern("user:12[0-9]{2}:(email|cart)")?;
    /// assert_eq!(keys.seek("user:1200:date")?.unwrap(), b"user:1200:e");
    /// assert_eq!(keys.seek("user:1200:email")?.unwrap(), b"user:1200:email");
    /// assert_eq!(keys.seek("user:13")?, None);
    /// # }
    /// # Ok::<(), shortlex::InputError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the labels are characters and `key` is not UTF-8, or if they are numbers or names. Or
    /// if a pattern's automaton over every character is past the limits that it was read with.
    pub fn seek(&self, key: impl AsRef<[u8]>) -> Result<Option<Vec<u8>>, InputError> {
        if !matches!(self.labels(), Labels::Chars | Labels::Bytes) {
            return Err(InputError::unsupported(
                "seeking needs labels that are characters or bytes",
            ));
        }
        let (mut symbols, _) = self.parse_word(key)?;
        let prefix = OwnedPrefix::empty(self.for_prefix(&symbols)?, &Selection::default())?;
        let target = prefix.look_ahead().push_key(&symbols);
        Ok(target.map(|Target { shared, last }| {
            symbols.truncate(shared);
            symbols.extend(last);
            self.labels().format_bytes(&symbols)
        }))
    }
}
