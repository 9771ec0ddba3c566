//! Which characters stand for each other under `(?i)`.

use regex_syntax::hir::{ClassUnicode, ClassUnicodeRange};

use super::ranges::{self, clip, from_ranges};
use crate::input::error::InputError;
use crate::input::limits::Budget;

const DOTTED_AND_DOTLESS: [(char, char); 3] = [('I', 'I'), ('i', 'i'), ('İ', 'ı')];

/// What it takes to look up the cases of one character.
const STEPS_PER_VARIANT: usize = 32;

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(super) enum Case {
    #[default]
    Exact,
    Ascii,
    /// Never across the end of ASCII, so that `k` does not bring in the Kelvin sign.
    FoldedApart,
    /// The same, among those with one capital, so that `å` does not bring in the Ångström sign.
    SameCapital,
    Folded,
    /// The same, and Turkish `İ` and `ı` go with `i`.
    FoldedWithTurkish,
}

impl Case {
    pub(super) fn widen(
        self,
        members: ClassUnicode,
        budget: &mut Budget<'_>,
    ) -> Result<ClassUnicode, InputError> {
        let parts: &[_] = match self {
            Self::Exact => return Ok(members),
            Self::Ascii => &[ranges::ASCII],
            Self::FoldedApart | Self::SameCapital => &[ranges::ASCII, ranges::NOT_ASCII],
            Self::Folded | Self::FoldedWithTurkish => &[ranges::ALL],
        };
        // Folding visits every character.
        budget.spend(members.iter().map(ClassUnicodeRange::len).sum::<usize>() / 2)?;
        let mut widened = members.clone();
        for &bounds in parts {
            widened.union(&clip(&folded(clip(&members, bounds)), bounds));
        }
        if self == Self::FoldedWithTurkish
            && DOTTED_AND_DOTLESS.iter().any(|&bounds| !clip(&members, bounds).ranges().is_empty())
        {
            widened.union(&from_ranges(DOTTED_AND_DOTLESS));
        }
        if self == Self::SameCapital {
            widened.difference(&strangers(&members, widened.clone(), budget)?);
        }
        Ok(widened)
    }
}

fn folded(mut class: ClassUnicode) -> ClassUnicode {
    class.case_fold_simple();
    class
}

/// Those of `widened` that share their capital with none of `members`.
fn strangers(
    members: &ClassUnicode,
    mut widened: ClassUnicode,
    budget: &mut Budget<'_>,
) -> Result<ClassUnicode, InputError> {
    let capital = |c: char| Some(c.to_uppercase()).filter(|text| text.len() == 1)?.next();
    let is_stranger = |&c: &char| {
        let mut variants = folded(from_ranges([(c, c)]));
        variants.intersect(members);
        !characters(&variants).any(|member| capital(member) == capital(c) && capital(c).is_some())
    };
    widened.difference(members);
    budget.spend(characters(&widened).count() * STEPS_PER_VARIANT)?;
    Ok(from_ranges(characters(&widened).filter(is_stranger).map(|c| (c, c))))
}

fn characters(class: &ClassUnicode) -> impl Iterator<Item = char> {
    class.iter().flat_map(|range| range.start()..=range.end())
}
