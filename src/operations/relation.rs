//! The relations that can hold between two languages.

use core::fmt;
use core::str::FromStr;

use super::witness::Region;
use crate::input::choice::choose;
use crate::input::error::InputError;

/// A relation between a left language and a right one. Several relations may hold at once.
///
/// ```
/// use shortlex::Relation;
///
/// assert_eq!("subset".parse(), Ok(Relation::Subset));
/// assert_eq!(Relation::Subset.to_string(), "subset");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Relation {
    /// The two languages have the same words.
    Equal,
    /// The right has every word of the left.
    Subset,
    /// The left has every word of the right.
    Superset,
    /// The two languages have a word in common.
    Overlap,
    /// The two languages have no word in common.
    Disjoint,
}

impl Relation {
    /// Every relation. [The relation](crate::Comparison::relation) of two languages is the first
    /// that holds.
    pub const ALL: &[Self] =
        &[Self::Equal, Self::Subset, Self::Superset, Self::Overlap, Self::Disjoint];

    /// The name of this relation in the command and the bindings, such as `subset`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Equal => "equal",
            Self::Subset => "subset",
            Self::Superset => "superset",
            Self::Overlap => "overlap",
            Self::Disjoint => "disjoint",
        }
    }

    /// The regions that decide this relation. A word in any of them proves `Overlap`, and disproves any other
    /// relation.
    pub(super) fn parts(self) -> &'static [Region] {
        match self {
            Self::Equal => &[Region::LeftOnly, Region::RightOnly],
            Self::Subset => &[Region::LeftOnly],
            Self::Superset => &[Region::RightOnly],
            Self::Overlap | Self::Disjoint => &[Region::Both],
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
