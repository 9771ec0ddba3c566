//! An automaton as a file states it, with names for states and labels.

use alloc::borrow::Cow;
use alloc::vec::Vec;

use super::FileOptions;
use super::naming::{self, Conventions, FileLabels};
use crate::automaton::Interner;
use crate::input::budget::Budget;
use crate::input::costs::BYTES_PER_KEY;
use crate::input::error::InputError;
use crate::input::note::Note;
use crate::language::Language;
use crate::language::builder::Builder;
use crate::language::labels::Labels;

/// What the Mata, Timbuk and AT&T readers collect. A label's meaning depends on all the others, so
/// symbols are assigned at the end.
pub(super) struct Draft<'a> {
    pub(super) initial: Vec<u32>,
    pub(super) finals: Vec<u32>,
    pub(super) notes: Vec<Note>,
    pub(super) budget: Budget,
    states: Interner<Cow<'a, str>>,
    labels: FileLabels<'a>,
    /// Source, label and target.
    arcs: Vec<[u32; 3]>,
    epsilons: Vec<[u32; 2]>,
}

impl<'a> Draft<'a> {
    pub(super) fn new(budget: Budget) -> Self {
        Self {
            initial: Vec::new(),
            finals: Vec::new(),
            notes: Vec::new(),
            budget,
            states: Interner::default(),
            labels: FileLabels::default(),
            arcs: Vec::new(),
            epsilons: Vec::new(),
        }
    }

    pub(super) fn state_count(&self) -> u32 {
        self.states.len() as u32
    }

    pub(super) fn has_state(&self, name: &str) -> bool {
        self.states.contains(name)
    }

    /// The number of the state called `name`.
    pub(super) fn state(&mut self, name: impl Into<Cow<'a, str>>) -> Result<u32, InputError> {
        let (state, _) = self.states.insert_full(name.into());
        self.budget.admit(self.states.len(), self.arcs.len() + self.epsilons.len())?;
        Ok(state as u32)
    }

    pub(super) fn add_arc(
        &mut self,
        source: u32,
        label: Cow<'a, str>,
        target: u32,
        line: usize,
    ) -> Result<(), InputError> {
        let entry = self.labels.entry(label);
        self.arcs.push([source, entry.index() as u32, target]);
        if let indexmap::map::Entry::Vacant(new) = entry {
            self.budget.reserve(BYTES_PER_KEY + new.key().len())?;
            new.insert(line);
        }
        Ok(())
    }

    /// Adds an arc with a label that the reader numbers itself, and explains later to [`build`](Self::build).
    pub(super) fn add_numbered_arc(&mut self, source: u32, label: u32, target: u32) {
        self.arcs.push([source, label, target]);
    }

    /// An arc with no label, which no option can make a symbol.
    pub(super) fn add_epsilon(&mut self, source: u32, target: u32) {
        self.epsilons.push([source, target]);
    }

    pub(super) fn finish(
        mut self,
        conventions: &Conventions<'_>,
        options: &FileOptions,
    ) -> Result<Language, InputError> {
        let (labels, symbols) =
            naming::assign(&self.labels, conventions, options, &mut self.notes, &mut self.budget)?;
        let ranges: Vec<_> =
            symbols.into_iter().map(|symbol| symbol.map(|it| [(it, it)])).collect();
        self.build(labels, |label| Some(ranges[label as usize].as_ref()?))
    }

    /// `ranges_of` gives the symbols of each label, or `None` if it reads nothing.
    pub(super) fn build<'r>(
        mut self,
        labels: Labels,
        ranges_of: impl Fn(u32) -> Option<&'r [(u32, u32)]>,
    ) -> Result<Language, InputError> {
        let lens = self.arcs.iter().map(|&[_, label, _]| ranges_of(label).map_or(1, <[_]>::len));
        self.budget
            .admit(self.states.len(), lens.fold(self.epsilons.len(), usize::saturating_add))?;
        let mut builder = Builder::with_states(labels, self.state_count());
        drop(self.states);
        for [source, label, target] in self.arcs {
            match ranges_of(label) {
                Some(ranges) => ranges.iter().for_each(|&(low, high)| {
                    _ = builder.add_transition(source, low..=high, target)
                }),
                None => self.epsilons.push([source, target]),
            }
        }
        for [source, target] in self.epsilons {
            builder.add_epsilon(source, target);
        }
        for state in self.initial {
            builder.add_initial(state);
        }
        for state in self.finals {
            builder.add_final(state);
        }
        Ok(builder.build_within(&mut self.budget)?.with_notes(self.notes))
    }
}
