//! Gives two languages the same labels, by matching their names.

use alloc::borrow::Cow;
use alloc::collections::BTreeSet;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use crate::automaton::explore;
use crate::automaton::graph::Arrow;
use crate::input::budget::Budget;
use crate::input::costs::BYTES_PER_KEY;
use crate::input::error::InputError;
use crate::input::message::{Message, Setting, quote};
use crate::language::Language;
use crate::language::labels::Labels;
use crate::language::names::{NameTable, compare_names, is_integer};
use crate::language::origin::Origin;
use crate::language::variables::Variables;

const STEPS_PER_NAME: usize = 8;

type Both<'a> = [Cow<'a, Language>; 2];

/// Returns both languages with shared labels that can write the words of either.
pub(super) fn to_common_labels<'a>(
    languages: [&'a Language; 2],
    operation: Setting,
    budget: &mut Budget,
) -> Result<Both<'a>, InputError> {
    let Some(names) = names_to_match(languages, operation, budget)? else {
        return with_all_variables(languages, budget);
    };
    let labels = if languages.iter().any(|language| *language.labels() == Labels::Numbers) {
        Labels::Numbers
    } else {
        let mut names = names.clone();
        let by_value = names.iter().all(|name| is_integer(name));
        names.sort_unstable_by(|one, other| compare_names(one, other, by_value));
        Labels::Names(NameTable::new(names))
    };
    let [left, right] = languages;
    Ok([relabelled(left, &labels, &names, budget)?, relabelled(right, &labels, &names, budget)?])
}

/// Returns both languages with the labels of the left. The right loses the words that those labels cannot
/// write.
pub(super) fn to_left_labels<'a>(
    languages: [&'a Language; 2],
    operation: Setting,
    budget: &mut Budget,
) -> Result<Both<'a>, InputError> {
    let [left, right] = languages;
    match names_to_match(languages, operation, budget)? {
        Some(names) => Ok([Cow::Borrowed(left), relabelled(right, left.labels(), &names, budget)?]),
        None => with_all_variables(languages, budget),
    }
}

/// All the label names of the two languages, unless their labels are already equal. Numbers are not listed.
fn names_to_match(
    languages: [&Language; 2],
    operation: Setting,
    budget: &mut Budget,
) -> Result<Option<Vec<String>>, InputError> {
    let refuse = |need: Message| Err(InputError::unsupported(Message::from(operation) + need));
    let has = |labels: Labels| languages.iter().any(|language| *language.labels() == labels);
    let as_chars =
        Message::from("; ") + Setting::LabelsAsChars + " reads integer labels as code points";
    budget.reserve(languages[0].labels().bytes())?;
    if languages[0].labels() == languages[1].labels() {
        return Ok(None);
    }
    if has(Labels::Bytes) {
        return refuse(
            Message::from(" needs bytes on both sides, or on neither; ")
                + Setting::Bytes
                + " reads them",
        );
    }
    if languages.iter().any(|language| language.origin().is_pattern) {
        let need = " needs labels that are single characters, to go with a pattern";
        return refuse(Message::from(need) + as_chars);
    }
    let mut names = BTreeSet::new();
    for name in languages.into_iter().flat_map(names_of) {
        if has(Labels::Numbers) && symbol(&Labels::Numbers, &name).is_none() {
            let need = Message::from(" cannot match the label ") + quote(&name) + " with numbers";
            return refuse(need + as_chars);
        }
        budget.spend_transitions(STEPS_PER_NAME)?;
        if !names.contains(&name) {
            budget.reserve(BYTES_PER_KEY + 3 * name.len())?;
            names.insert(name);
        }
    }
    Ok(Some(names.into_iter().collect()))
}

fn names_of(language: &Language) -> impl Iterator<Item = String> {
    let (table, characters) = match language.labels() {
        Labels::Names(table) => (table.names(), None),
        Labels::Chars => (&[][..], Some(language.nfa().transitions())),
        _ => (&[][..], None),
    };
    let characters = characters.into_iter().flatten().flat_map(|t| t.low..=t.high);
    table.iter().cloned().chain(characters.filter_map(char::from_u32).map(String::from))
}

/// The symbol that is written as `name`.
fn symbol(labels: &Labels, name: &str) -> Option<u32> {
    match labels {
        Labels::Names(table) => table.symbol(name),
        Labels::Numbers => name.parse().ok().filter(|number: &u32| number.to_string() == name),
        _ => name.parse::<char>().ok().map(u32::from),
    }
}

fn relabelled<'a>(
    language: &'a Language,
    labels: &Labels,
    names: &[String],
    budget: &mut Budget,
) -> Result<Cow<'a, Language>, InputError> {
    if language.labels() == labels {
        return Ok(Cow::Borrowed(language));
    }
    let both = |name: &String| symbol(language.labels(), name).zip(symbol(labels, name));
    let mut old_and_new: Vec<_> = names.iter().filter_map(both).collect();
    old_and_new.sort_unstable();
    let ranges = |Arrow { low, high, .. }| {
        let rest = &old_and_new[old_and_new.partition_point(|&(old, _)| old < low)..];
        rest.iter().take_while(move |&&(old, _)| old <= high).map(|&(_, new)| (new, new))
    };
    with_ranges(language, labels, ranges, budget).map(Cow::Owned)
}

/// Where symbols are assignments, a variable that only the other side has may take either value.
fn with_all_variables<'a>(
    [left, right]: [&'a Language; 2],
    budget: &mut Budget,
) -> Result<Both<'a>, InputError> {
    let (Some(one), Some(other)) = (&left.origin().variables, &right.origin().variables) else {
        return Ok([left, right].map(Cow::Borrowed));
    };
    let all = Variables::new(one.names().chain(other.names()))?;
    let mut widened = |language: &'a Language, own: &Variables| {
        if *own == all {
            return Ok(Cow::Borrowed(language));
        }
        let widening = own.widening(&all);
        let ranges = |Arrow { low, high, .. }| widening.ranges(low, high);
        let origin = Origin { variables: Some(all.clone()), ..Origin::default() };
        let language = with_ranges(language, &Labels::Numbers, ranges, budget)?;
        Ok::<_, InputError>(Cow::Owned(language.with_origin(origin)))
    };
    Ok([widened(left, one)?, widened(right, other)?])
}

/// A copy of `language` in which each arrow reads the symbols that `ranges` gives for it.
fn with_ranges<R: Iterator<Item = (u32, u32)>>(
    language: &Language,
    labels: &Labels,
    ranges: impl Fn(Arrow) -> R,
    budget: &mut Budget,
) -> Result<Language, InputError> {
    let graph = explore::with_ranges(language.nfa(), ranges, budget)?;
    let language = Language::from_graph(graph, labels.clone());
    budget.reserve(size_of_val(language.nfa().block()) + labels.bytes())?;
    Ok(language)
}
