//! How two languages can stand to each other.

use core::fmt;
use core::str::FromStr;

use super::witness::Part;
use crate::input::choice::choose;
use crate::input::error::InputError;

/// How a left language stands to a right one. Several may hold at once.
///
/// ```
/// use shortlex::Relation;
///
/// assert_eq!("subset".parse(), Ok(Relation::Subset));
/// assert_eq!(Relation::Subset.to_string(), "subset");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Relation {
    /// They have the same words.
    Equal,
    /// The right has every word of the left.
    Subset,
    /// The left has every word of the right.
    Superset,
    /// They have a word in common.
    Overlap,
    /// They have no word in common.
    Disjoint,
}

impl Relation {
    /// Every relation. [The relation](crate::Comparison::relation) of two languages is the first
    /// that holds.
    pub const ALL: &[Self] =
        &[Self::Equal, Self::Subset, Self::Superset, Self::Overlap, Self::Disjoint];

    /// What the command and the bindings call it.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Equal => "equal",
            Self::Subset => "subset",
            Self::Superset => "superset",
            Self::Overlap => "overlap",
            Self::Disjoint => "disjoint",
        }
    }

    /// A word in any of these proves an overlap, and disproves any other relation.
    pub(super) fn parts(self) -> &'static [Part] {
        match self {
            Self::Equal => &[Part::LeftOnly, Part::RightOnly],
            Self::Subset => &[Part::LeftOnly],
            Self::Superset => &[Part::RightOnly],
            Self::Overlap | Self::Disjoint => &[Part::Both],
        }
    }
}

impl fmt::Display for Relation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// The inverse of [`Relation::name`].
impl FromStr for Relation {
    type Err = InputError;

    fn from_str(name: &str) -> Result<Self, InputError> {
        choose("relation", name, Self::ALL, Self::name)
    }
}
