//! The counts of repeats, and how they combine.

/// How often something repeats. No `max` means no end.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Count {
    pub min: u32,
    pub max: Option<u32>,
}

impl Count {
    pub(crate) const ONCE: Self = Self { min: 1, max: Some(1) };
    pub(crate) const OPTIONAL: Self = Self { min: 0, max: Some(1) };
    pub(crate) const ANY: Self = Self { min: 0, max: None };

    /// The count that remains after the first round. The count must allow at least one round.
    pub(crate) fn less_one(self) -> Self {
        Self { min: self.min.saturating_sub(1), max: self.max.map(|max| max - 1) }
    }

    /// The count of `x{self}x{other}`.
    pub(crate) fn plus(self, other: Self) -> Option<Self> {
        self.combined(other, u32::checked_add)
    }

    /// The count of `(x{self}){outer}`, unless it has gaps, as that of `(x{2}){1,2}` does.
    pub(crate) fn times(self, outer: Self) -> Option<Self> {
        // The first gap is the widest: between `outer.min` rounds and one more.
        let rounds = u64::from(outer.min);
        let most = match self.max {
            None if rounds > 0 => u64::MAX,
            max => rounds * u64::from(max.unwrap_or(0)),
        };
        let has_gap = most.saturating_add(1) < (rounds + 1) * u64::from(self.min);
        if has_gap && outer.max != Some(outer.min) {
            return None;
        }
        self.combined(outer, u32::checked_mul)
    }

    fn combined(self, other: Self, operation: fn(u32, u32) -> Option<u32>) -> Option<Self> {
        let max = match self.max.zip(other.max) {
            Some((a, b)) => Some(operation(a, b)?),
            None => None,
        };
        Some(Self { min: operation(self.min, other.min)?, max })
    }
}
