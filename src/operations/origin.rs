//! The origin of a language that is made from others.

use alloc::vec::Vec;
use core::panic::UnwindSafe;

use crate::automaton::Interner;
use crate::input::budget::Budget;
use crate::input::error::InputError;
use crate::input::limits::Limits;
use crate::language::Language;
use crate::language::origin::Origin;
#[cfg(feature = "regex")]
use crate::language::origin::Unrestricted;
use crate::language::readable::Ends;

/// What can be done again later, to other operands.
pub(super) trait Repeatable<const N: usize>:
    FnOnce([&Language; N], &Limits) -> Result<Language, InputError>
    + Clone
    + Send
    + UnwindSafe
    + 'static
{
}

impl<const N: usize, F> Repeatable<N> for F where
    F: FnOnce([&Language; N], &Limits) -> Result<Language, InputError>
        + Clone
        + Send
        + UnwindSafe
        + 'static
{
}

/// The origin of what `operation` makes of `operands`.
#[cfg_attr(not(feature = "regex"), expect(unused_variables, reason = "no pattern is read again"))]
pub(super) fn derive<const N: usize>(
    operands: [&Language; N],
    budget: &mut Budget,
    operation: impl Repeatable<N>,
) -> Origin {
    let origins = operands.map(Language::origin);
    let any = |has: fn(&Origin) -> bool| origins.into_iter().any(has);
    Origin {
        is_pattern: origins[0].is_pattern,
        #[cfg(feature = "regex")]
        unrestricted: any(|origin| origin.unrestricted.is_some()).then(|| {
            repeat(operands, |origin| origin.unrestricted.as_ref(), budget, operation.clone())
        }),
        #[cfg(feature = "regex")]
        matches: any(|origin| origin.matches.is_some())
            .then(|| repeat(operands, Origin::matches, budget, operation)),
        lacks: origins.iter().fold(0, |all, origin| all | origin.lacks),
        has_narrow_shorthands: any(|origin| origin.has_narrow_shorthands),
        ranges: any(|origin| origin.ranges.is_some()).then(|| written_ranges(&operands)),
        has_captures: any(|origin| origin.has_captures),
        is_product: any(|origin| origin.is_product),
        has_image: any(|origin| origin.has_image),
        ..Origin::default()
    }
}

/// What `operation` gives on another `reading` of the operands. A copy is kept of each that has no
/// such reading, if `budget` has room for it.
#[cfg(feature = "regex")]
fn repeat<const N: usize>(
    operands: [&Language; N],
    reading: fn(&Origin) -> Option<&Unrestricted>,
    budget: &mut Budget,
    operation: impl Repeatable<N>,
) -> Unrestricted {
    let operands = operands.map(|operand| {
        reading(operand.origin()).cloned().unwrap_or_else(|| {
            let has_room = budget.allocate(size_of_val(operand.nfa().block())).is_ok();
            let copy = has_room.then(|| operand.clone());
            Unrestricted::new(&[], || copy)
        })
    });
    let limits = budget.limits().clone();
    Unrestricted::new(&operands.clone(), move || {
        let languages: Option<Vec<_>> = operands.iter().map(Unrestricted::get).collect();
        operation(languages?.try_into().ok()?, &limits).ok()
    })
}

fn written_ranges(operands: &[&Language]) -> Vec<Ends> {
    let mut ranges = Interner::default();
    for operand in operands {
        match &operand.origin().ranges {
            Some(written) => ranges.extend(written.iter().copied()),
            None => ranges.extend(operand.nfa().transitions().map(|t| (t.low, t.high))),
        }
    }
    ranges.sort_unstable();
    ranges.into_iter().collect()
}
