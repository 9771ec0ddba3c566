//! The stages of finding examples, in their order.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::automaton::Automaton;
use super::costs::MAX_LENGTH;
use super::edits::with_foreign_digit;
use super::example::{Example, Examples};
use super::goals::Goals;
use super::invalid::Invalid;
use super::judge::Judge;
use super::layers::Layers;
use super::paths::Paths;
use super::walk::Walker;
use crate::automaton::Map;
use crate::engine::error::Error;
use crate::input::budget::{Budget, LimitsReached, unless_over_budget};
use crate::input::message::Message;
use crate::input::note::Note;
use crate::language::Language;
use crate::language::word::Word;
use crate::listing::selection::Lengths;

/// Finds the examples. `bounds` are the lengths that the user asked for, and `lengths` is the part of
/// `bounds` that words of the language may have.
///
/// There are four stages: the first words, the bounds on length, the other valid words, and the edits. Each
/// stage gets as many steps as `budget` starts with.
pub(super) fn find(
    language: &Language,
    judge: &Judge<'_>,
    bounds: Lengths,
    lengths: Lengths,
    budget: &mut Budget,
) -> Result<Examples, Error> {
    let steps = budget.steps_left();
    let automaton = &Automaton::new(language, budget)?;
    let layers = &mut Layers::new(automaton, budget)?;
    let min_length = if Some(lengths.min) > language.shortest_length() { lengths.min } else { 0 };
    let paths = &Paths::new(automaton, layers, min_length, budget)?;
    let shortest = paths.starts().map(|start| (paths.shortest_through(start), start)).min();
    let Some((least, start)) =
        shortest.filter(|&(least, _)| least < usize::MAX && lengths.contains(least))
    else {
        return Ok(Examples::default());
    };
    let (max_length, goals) = (lengths.cap(least.max(MAX_LENGTH)), Goals::new(automaton, budget)?);
    let mut valid = Walker { automaton, paths, max_length, goals, walks: Vec::new() };
    let mut invalid = Invalid::new(automaton, judge, bounds);
    valid.add_first(start, budget)?;

    // A stage that runs out of steps keeps what it has found, and the next stage starts with fresh steps.
    let mut limits = LimitsReached::default();
    let mut stage = |work: &mut dyn FnMut(&mut Budget) -> Result<(), Error>| {
        budget.set_steps(steps);
        unless_over_budget(work(budget))
            .transpose()
            .map(|done| done.unwrap_or_else(|| limits.add(budget)))
    };
    stage(&mut |budget| {
        invalid.add_too_short(&valid.walks, layers, budget)?;
        if lengths.max != Some(max_length) {
            return Ok(());
        }
        valid.add_longest(layers.longest_path(max_length, budget)?, budget)?;
        invalid.add_too_long(&valid.walks, layers, budget)
    })?;
    stage(&mut |budget| valid.add_others(budget))?;
    stage(&mut |budget| invalid.add_edits(&valid.walks, &valid.goals, budget))?;

    let mut notes = Vec::new();
    notes.extend(lengths.max.filter(|&max| max > max_length).map(|max| too_long("greatest", max)));
    if limits != LimitsReached::default() {
        let cause =
            format!("some parts of the pattern have no example, for lack of {}; ", limits.lack());
        notes.push(Note::new(Message::from(cause) + limits.remedy()));
    }
    // A class may match more digits than it lists, as Python's `\d` does. The word with a digit of
    // another script is then a valid example.
    let foreign = with_foreign_digit(automaton, &valid.walks);
    let mut words = valid.into_found();
    if let Some((word, why)) =
        foreign.filter(|(word, _)| language.matches(Word::Symbols(word)) == Ok(true))
    {
        words.entry(word).or_insert(why);
    }
    Ok(Examples {
        valid: spell(words, language)?,
        invalid: spell(invalid.into_found(), language)?,
        notes,
    })
}

fn spell(found: Map<Vec<u32>, String>, language: &Language) -> Result<Vec<Example>, Error> {
    found
        .into_iter()
        .map(|(word, why)| Ok(Example { word: language.format_word(&word)?, why }))
        .collect()
}

pub(super) fn too_long(which: &str, length: usize) -> Note {
    Note::new(format!(
        "no example has the {which} length, {length}, because that is too long to spell out"
    ))
}
