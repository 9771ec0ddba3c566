//! Samples words that cannot be counted, and gives up if too few draws are kept.

use alloc::vec::Vec;

use super::paths::Paths;
use crate::counting::subsets::Sets;
use crate::engine::error::Error;

pub(super) struct ByPaths<'a> {
    paths: Paths<'a>,
    /// The work that a word may take on average.
    steps_per_word: u64,
    given: Sets,
}

impl<'a> ByPaths<'a> {
    /// The words whose work can be saved up, so that bad luck does not end a long run.
    const WORDS_IN_HAND: u64 = 16;

    pub(super) fn new(mut paths: Paths<'a>) -> Self {
        paths.account = paths.account.with_share_of_work(2);
        Self { steps_per_word: paths.account.steps_left(), paths, given: Sets::default() }
    }

    /// A word of `length`, or of any length. If it must be new and is not, `None`.
    ///
    /// All the draws spend from one account, and only a word that is given adds to it.
    pub(super) fn draw(
        &mut self,
        length: Option<usize>,
        must_be_new: bool,
        mut random: impl FnMut() -> u32,
    ) -> Result<Option<Vec<u32>>, Error> {
        let word = loop {
            if let Some(word) = self.paths.draw(length, &mut random)? {
                break word;
            }
        };
        let (account, given_before) = (&mut self.paths.account, self.given.len());
        if must_be_new && self.given.intern(&word, account)? < given_before {
            return Ok(None);
        }
        account.earn(self.steps_per_word, self.steps_per_word.saturating_mul(Self::WORDS_IN_HAND));
        Ok(Some(word))
    }
}
