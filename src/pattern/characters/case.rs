//! Which characters stand for each other under `(?i)`.

use regex_syntax::hir::{ClassUnicode, ClassUnicodeRange};

use super::ranges::{self, clip, from_ranges};
use crate::input::budget::Budget;
use crate::input::error::Result;
use crate::pattern::costs::STEPS_PER_VARIANT;

const DOTTED_AND_DOTLESS: [(char, char); 3] = [('I', 'I'), ('i', 'i'), ('İ', 'ı')];

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(crate) enum Case {
    #[default]
    Exact,
    Ascii,
    /// Unicode's case folding, but ASCII and non-ASCII characters stay apart: `k` does not match the Kelvin
    /// sign.
    FoldedApart,
    /// `FoldedApart`, limited to characters that have the same capital: `å` does not match the Ångström sign.
    SameCapital,
    Folded,
    /// Unicode's case folding, and Turkish `İ` and `ı` also match `i`.
    FoldedWithTurkish,
    /// `FoldedWithTurkish`, limited to characters that have the same lowercase letter: `σ` does not match
    /// `ς`.
    SameLowercase,
}

impl Case {
    pub(crate) fn widen(self, members: ClassUnicode, budget: &mut Budget) -> Result<ClassUnicode> {
        let parts: &[_] = match self {
            Self::Exact => return Ok(members),
            Self::Ascii => &[ranges::ASCII],
            Self::FoldedApart | Self::SameCapital => &[ranges::ASCII, ranges::NOT_ASCII],
            Self::Folded | Self::FoldedWithTurkish | Self::SameLowercase => &[ranges::ALL],
        };
        // Folding visits every character.
        budget.spend_transitions(members.iter().map(ClassUnicodeRange::len).sum::<usize>() / 2)?;
        let mut widened = members.clone();
        for &bounds in parts {
            widened.union(&clip(&folded(clip(&members, bounds)), bounds));
        }
        if matches!(self, Self::FoldedWithTurkish | Self::SameLowercase) && has_an_i(&members) {
            widened.union(&from_ranges(DOTTED_AND_DOTLESS));
        }
        let key: fn(char) -> Option<char> = match self {
            Self::SameCapital => |c| Some(c.to_uppercase()).filter(|text| text.len() == 1)?.next(),
            Self::SameLowercase => |c| c.to_lowercase().next(),
            _ => return Ok(widened),
        };
        widened.difference(&unrelated(&members, widened.clone(), key, budget)?);
        Ok(widened)
    }
}

fn has_an_i(class: &ClassUnicode) -> bool {
    DOTTED_AND_DOTLESS.iter().any(|&bounds| !clip(class, bounds).ranges().is_empty())
}

fn folded(mut class: ClassUnicode) -> ClassUnicode {
    class.case_fold_simple();
    class
}

/// The characters of `widened` that share their `key` with none of `members`.
fn unrelated(
    members: &ClassUnicode,
    mut widened: ClassUnicode,
    key: fn(char) -> Option<char>,
    budget: &mut Budget,
) -> Result<ClassUnicode> {
    let is_unrelated = |&c: &char| {
        let mut variants = folded(from_ranges([(c, c)]));
        variants.union(&from_ranges(DOTTED_AND_DOTLESS));
        variants.intersect(members);
        !characters(&variants).any(|member| key(member) == key(c) && key(c).is_some())
    };
    widened.difference(members);
    budget.spend_transitions(characters(&widened).count() * STEPS_PER_VARIANT)?;
    Ok(from_ranges(characters(&widened).filter(is_unrelated).map(|c| (c, c))))
}

fn characters(class: &ClassUnicode) -> impl Iterator<Item = char> {
    class.iter().flat_map(|range| range.start()..=range.end())
}
