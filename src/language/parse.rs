//! Reads a word back from its text.

use alloc::collections::BTreeSet;
use alloc::format;
use alloc::vec;
use alloc::vec::Vec;

use super::Language;
use super::labels::Labels;
use super::names::{Readings, first_reading};
use crate::engine::nfa::Nfa;
use crate::input::error::InputError;
use crate::input::note::Note;

/// The states, over all the places in a text, past which its readings are not told apart.
const MAX_STATES: usize = 1 << 22;

impl Language {
    /// The word that is written as `text`, be it in the language or not.
    ///
    /// If labels hold spaces, several words may be written alike. One in the language is then
    /// preferred, and after that one with longer labels first. If the language does not settle it,
    /// a note says so.
    ///
    /// ```
    /// # #[cfg(feature = "files")] {
    /// let (options, limits) = Default::default();
    /// let file = b"0\t1\tto\n1\t2\tbe\n1\t2\tto be\n2\n";
    /// let (language, _) = shortlex::Language::from_file_bytes(file, &options, &limits)?;
    /// let (word, note) = language.parse_word("to be")?;
    /// assert_eq!((word.len(), note), (2, None));
    /// # }
    /// # Ok::<(), shortlex::InputError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If `text` holds something that is not a label. Unless the labels are bytes, it is UTF-8.
    pub fn parse_word(
        &self,
        text: impl AsRef<[u8]>,
    ) -> Result<(Vec<u32>, Option<Note>), InputError> {
        let text = text.as_ref();
        if self.labels == Labels::Bytes {
            return Ok((text.iter().map(|&byte| byte.into()).collect(), None));
        }
        let text = str::from_utf8(text).map_err(|_| InputError::syntax("the word is not UTF-8"))?;
        let readings =
            if let Labels::Names(table) = &self.labels { table.readings(text) } else { None };
        let Some(readings) = readings else { return Ok((self.labels.parse(text)?, None)) };

        let (mut word, mut has_another) = first_reading(&readings);
        if has_another && let Some(accepted) = first_accepted(&readings, self.nfa()) {
            (word, has_another) = accepted;
        }
        let note = has_another.then(|| {
            let names: Vec<_> = word.iter().map(|&symbol| self.labels.format(&[symbol])).collect();
            Note::new(format!("{text:?} has more than one reading; it is read as {names:?}"))
        });
        Ok((word, note))
    }
}

/// Like [`first_reading`], among the words of `nfa`.
fn first_accepted(readings: &Readings, nfa: Nfa<'_>) -> Option<(Vec<u32>, bool)> {
    let adjacency = nfa.adjacency();
    let targets = |state, symbol| {
        let arrows = adjacency.arrows_from(state).iter();
        let taken =
            arrows.filter(move |arrow| (arrow.low.get()..=arrow.high.get()).contains(&symbol));
        taken.map(|arrow| arrow.target.get())
    };
    let step = |states: &BTreeSet<u32>, symbol| -> BTreeSet<u32> {
        states.iter().flat_map(|&state| targets(state, symbol)).collect()
    };

    // For each part, the states before it: first those that are reached, then the useful ones.
    let (mut states, mut room) = (vec![BTreeSet::new(); readings.len() + 1], MAX_STATES);
    states[0].extend(nfa.initial_states());
    for (part, names) in readings.iter().enumerate() {
        for &(symbol, next) in names {
            let reached = step(&states[part], symbol);
            room = room.checked_sub(reached.len())?;
            states[next].extend(reached);
        }
    }
    states[readings.len()].retain(|&state| nfa.is_final(state));
    for (part, names) in readings.iter().enumerate().rev() {
        let mut useful = core::mem::take(&mut states[part]);
        useful.retain(|&state| {
            names
                .iter()
                .any(|&(symbol, next)| targets(state, symbol).any(|to| states[next].contains(&to)))
        });
        states[part] = useful;
    }

    let (mut word, mut has_another) = (Vec::new(), false);
    let (mut part, mut current) = (0, states[0].clone());
    while let Some(names) = readings.get(part) {
        let moves = names
            .iter()
            .map(|&(symbol, next)| (symbol, next, &step(&current, symbol) & &states[next]));
        let mut moves = moves.filter(|(.., reached)| !reached.is_empty());
        let (symbol, next, reached) = moves.next()?;
        has_another |= moves.next().is_some();
        word.push(symbol);
        (part, current) = (next, reached);
    }
    Some((word, has_another))
}
