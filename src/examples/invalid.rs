//! Strings that are one edit from a valid one, and fail.

use alloc::format;
use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;

use super::automaton::Automaton;
use super::class::Probe;
use super::costs::{MAX_LENGTH, bytes_of_example, steps_to_judge};
use super::edits::{self, Edit, Visit, with_foreign_digit};
use super::goals::Goals;
use super::judge::Judge;
use super::layers::Layers;
use super::reasons::{at_position, name};
use super::walk::Walk;
use crate::automaton::Map;
use crate::engine::error::Error;
use crate::input::budget::Budget;
use crate::language::labels::Labels;
use crate::listing::selection::Lengths;

/// How many edits are listed before the strings of `add_slips`, which test for mistakes that any check can
/// have.
const BEST_EDITS: usize = 8;

pub(super) struct Invalid<'a> {
    automaton: &'a Automaton<'a>,
    judge: &'a Judge<'a>,
    bounds: Lengths,
    /// Each string, with why it is there.
    found: Map<Vec<u32>, String>,
}

impl<'a> Invalid<'a> {
    pub(super) fn new(automaton: &'a Automaton<'a>, judge: &'a Judge<'a>, bounds: Lengths) -> Self {
        Self { automaton, judge, bounds, found: Map::default() }
    }

    /// Adds a string that is one symbol shorter than the minimum length. If the user set that minimum, a
    /// string that the pattern matches is preferred, since it fails only by its length.
    pub(super) fn add_too_short(
        &mut self,
        walks: &[Walk],
        layers: &mut Layers<'_>,
        budget: &mut Budget,
    ) -> Result<(), Error> {
        let shortest = walks.iter().map(|walk| &walk.symbols).min_by_key(|word| word.len());
        let cut = shortest.and_then(|word| word.split_last()).map(|(_, rest)| rest.to_vec());
        self.add_past_bound(self.bounds.min.checked_sub(1), cut, "one too short", layers, budget)
    }

    /// Adds a string that is one symbol longer than the maximum length. `walks` must include a longest word.
    pub(super) fn add_too_long(
        &mut self,
        walks: &[Walk],
        layers: &mut Layers<'_>,
        budget: &mut Budget,
    ) -> Result<(), Error> {
        let longest = walks.iter().map(|walk| &walk.symbols).max_by_key(|word| word.len());
        let doubled = longest.and_then(|word| Some([word, &[*word.last()?][..]].concat()));
        let length = self.bounds.max.filter(|&max| max <= MAX_LENGTH).map(|max| max + 1);
        self.add_past_bound(length, doubled, "one too long", layers, budget)
    }

    /// Adds a word of the language that has `length` symbols, where `length` is just outside the
    /// user's bounds. If there is no such word, tries `edited` instead, and adds it if it fails.
    fn add_past_bound(
        &mut self,
        length: Option<usize>,
        edited: Option<Vec<u32>>,
        why: &str,
        layers: &mut Layers<'_>,
        budget: &mut Budget,
    ) -> Result<(), Error> {
        let path = length.map(|length| layers.path(length, budget)).transpose()?.flatten();
        let word =
            path.map(|path| path.iter().map(|&edge| self.automaton.class(edge).best).collect());
        let Some(word) = word.or(edited) else { return Ok(()) };
        let fails = !self.bounds.contains(word.len()) || self.is_rejected(&word, budget)?;
        if fails { self.keep(word, why.into(), budget) } else { Ok(()) }
    }

    /// For each position and each of its edits, tries to add an invalid string. The edit is tried on the
    /// words of `walks` that pass the position, shortest first, until a result is invalid.
    pub(super) fn add_edits(
        &mut self,
        walks: &[Walk],
        goals: &Goals,
        budget: &mut Budget,
    ) -> Result<(), Error> {
        let (visits, mut made) = (edits::visits(walks, goals), Map::default());
        let mut add_all = |this: &mut Self, edits: &[(Edit, usize)], budget: &mut Budget| {
            edits.iter().try_for_each(|&(edit, position)| {
                let kind = edit.kind(this.automaton.class(goals.positions[position]).best);
                let count = made.entry(kind).or_insert(0);
                if *count < goals.max_copies.symbols {
                    *count += usize::from(this.add_edit(edit, &visits[position], budget)?);
                }
                Ok::<_, Error>(())
            })
        };
        let edits = edits::most_telling_first(self.automaton, goals);
        let (best, others) = edits.split_at(edits.len().min(BEST_EDITS));
        add_all(self, best, budget)?;
        self.add_slips(&walks[0].symbols, budget)?;
        if let Some((word, why)) = with_foreign_digit(self.automaton, walks) {
            self.add(word, why, budget)?;
        }
        add_all(self, others, budget)
    }

    /// Applies `edit` to each of `visits` until a result is invalid. Returns whether one was.
    fn add_edit(
        &mut self,
        edit: Edit,
        visits: &[Visit<'_>],
        budget: &mut Budget,
    ) -> Result<bool, Error> {
        for (word, run) in visits {
            if self.apply(edit, word, run.start, budget)? {
                // A run of two symbols was often written as two classes, as in `[0-9][0-9]`, so
                // edit the second symbol too.
                if run.len() == 2 {
                    self.apply(edit, word, run.start + 1, budget)?;
                }
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Adds the strings that a check wrongly accepts if it lacks an anchor or ignores case.
    fn add_slips(&mut self, word: &[u32], budget: &mut Budget) -> Result<(), Error> {
        if !matches!(self.automaton.language.labels(), Labels::Chars | Labels::Bytes) {
            return Ok(());
        }
        self.add([word, &['\n'.into()]].concat(), "a line break comes last".into(), budget)?;
        self.add([&[' '.into()], word].concat(), "a space comes first".into(), budget)?;
        let is_letter =
            |&symbol: &u32| u8::try_from(symbol).is_ok_and(|byte| byte.is_ascii_alphabetic());
        if let Some(at) = word.iter().position(is_letter) {
            let mut word = word.to_vec();
            word[at] ^= u32::from(b'a' ^ b'A');
            let why = format!("{} is in the wrong case", self.name(word[at]));
            self.add(word, at_position(at, why), budget)?;
        }
        Ok(())
    }

    /// Applies `edit` to `word` at index `at`, and keeps the result if it is invalid. Returns whether it was.
    fn apply(
        &mut self,
        edit: Edit,
        word: &[u32],
        at: usize,
        budget: &mut Budget,
    ) -> Result<bool, Error> {
        let (language, symbol) = (self.automaton.language, word[at]);
        let replace =
            |probe: Probe| (vec![probe.symbol], probe.why_invalid(symbol, language.labels()));
        let (new, why) = match edit {
            Edit::Drop => (vec![], format!("one {} too few", self.name(symbol))),
            Edit::Double => (vec![symbol; 2], format!("one {} too many", self.name(symbol))),
            Edit::Replace(probe) => replace(probe),
            Edit::Stray => {
                budget.spend(steps_to_judge(at, self.automaton.state_count()))?;
                let Some(stray) = self.judge.dead_end(&word[..at]) else { return Ok(false) };
                replace(Probe { symbol: stray, range: None })
            }
        };
        self.add([&word[..at], &new, &word[at + 1..]].concat(), at_position(at, why), budget)
    }

    /// Keeps `word` if its length is within the user's bounds and the judge rejects it. Returns
    /// whether `word` was kept.
    fn add(&mut self, word: Vec<u32>, why: String, budget: &mut Budget) -> Result<bool, Error> {
        let fails = self.bounds.contains(word.len()) && self.is_rejected(&word, budget)?;
        if fails { self.keep(word, why, budget).map(|()| true) } else { Ok(false) }
    }

    fn is_rejected(&self, word: &[u32], budget: &mut Budget) -> Result<bool, Error> {
        budget.spend(steps_to_judge(word.len(), self.automaton.state_count()))?;
        self.judge.rejects(word)
    }

    fn keep(&mut self, word: Vec<u32>, why: String, budget: &mut Budget) -> Result<(), Error> {
        budget.allocate(bytes_of_example(word.len(), self.automaton.language.labels()))?;
        self.found.entry(word).or_insert(why);
        Ok(())
    }

    fn name(&self, symbol: u32) -> String {
        name(&[symbol], self.automaton.language.labels())
    }

    pub(super) fn into_found(self) -> Map<Vec<u32>, String> {
        self.found
    }
}
