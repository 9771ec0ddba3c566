//! Comparing two languages.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::ffi::c_char;

use super::language::{slx_language, utf8};
use super::read_options::{Options, slx_read_options};
use super::report::{Failure, call};
use super::selection::{self, slx_selection};
use super::text::lend;
use crate::capi::arguments::{Arguments, Out, checked};
use crate::capi::status::{
    SLX_BAD_HANDLE, SLX_BAD_OPTION, SLX_END, SLX_UNKNOWN, Status, slx_status,
};
use crate::operations::comparison::{Comparison, Witness};
use crate::operations::relation::Relation;

/// A relation between a left language and a right language. Several relations may hold at once.
pub type slx_relation = u32;

/// Pass this in place of a relation to make a comparison look for a word of every `slx_part`.
pub const SLX_ANY_RELATION: slx_relation = 0;
/// The two languages have the same words.
pub const SLX_RELATION_EQUAL: slx_relation = 1;
/// Every word of the left language is in the right language.
pub const SLX_RELATION_SUBSET: slx_relation = 2;
/// Every word of the right language is in the left language.
pub const SLX_RELATION_SUPERSET: slx_relation = 3;
/// The two languages have a word in common.
pub const SLX_RELATION_OVERLAP: slx_relation = 4;
/// The two languages have no word in common.
pub const SLX_RELATION_DISJOINT: slx_relation = 5;

const RELATIONS: [(slx_relation, Relation); 5] = [
    (SLX_RELATION_EQUAL, Relation::Equal),
    (SLX_RELATION_SUBSET, Relation::Subset),
    (SLX_RELATION_SUPERSET, Relation::Superset),
    (SLX_RELATION_OVERLAP, Relation::Overlap),
    (SLX_RELATION_DISJOINT, Relation::Disjoint),
];

fn read_relation(given: slx_relation) -> Result<Relation, Status> {
    RELATIONS.iter().find(|pair| pair.0 == given).map(|pair| pair.1).ok_or(Status(SLX_BAD_OPTION))
}

/// One of the three sets into which a comparison divides the words of two languages.
pub type slx_part = u32;

/// The words that are only in the left language.
pub const SLX_LEFT_ONLY: slx_part = 0;
/// The words that are only in the right language.
pub const SLX_RIGHT_ONLY: slx_part = 1;
/// The words that are in both languages.
pub const SLX_BOTH: slx_part = 2;

/// The result of comparing two languages: a shortest word of each part (left only, right only,
/// both), and the relations that those words prove. One thread may use it at a time. Hosted library
/// only.
pub struct slx_comparison;

/// What a handle points to. The tag comes first, so that a bad handle is detected by reading only
/// four bytes.
#[repr(C)]
struct Handle {
    tag: u32,
    comparison: Comparison,
    /// The last answer for each part.
    texts: [Vec<u8>; 3],
}

const COMPARISON_TAG: u32 = u32::from_le_bytes(*b"slxR");

impl Arguments {
    /// # Safety
    ///
    /// If it is aligned and not null, `handle` is to readable memory; and if that has the tag, to a
    /// comparison that nothing else uses during `'a`.
    unsafe fn comparison<'a>(&mut self, handle: *mut slx_comparison) -> Option<&'a mut Handle> {
        // SAFETY: the caller upholds the contract, which the calls below share.
        unsafe { self.exclusive(handle.cast(), COMPARISON_TAG) }
    }
}

fn hand_over(comparison: Comparison, out: Out<*mut slx_comparison>) -> Result<(), Failure> {
    let handle = Handle { tag: COMPARISON_TAG, comparison, texts: Default::default() };
    Ok(out.set(Box::into_raw(Box::new(handle)).cast())?)
}

/// Compares `left` with `right`, and sets `*comparison`. Only words of the lengths in `selection`
/// count, or all words if `selection` is null. If `expected` is a relation, the search stops as
/// soon as it knows whether that relation holds. If searching a part would exceed the selection's
/// `max_memory`, the call still succeeds: that part stays unknown, and a note says so. Hosted
/// library only.
///
/// Fails with `SLX_UNSUPPORTED` if the labels of the two languages cannot be matched up, or
/// `selection` has `lower`, `upper` or a shard.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_language_compare(
    left: *const slx_language,
    right: *const slx_language,
    selection: *const slx_selection,
    expected: slx_relation,
    comparison: *mut *mut slx_comparison,
) -> slx_status {
    call(|notes| {
        // SAFETY: by the conventions, these are handles and a writable result.
        let (both, out) =
            checked(|c| unsafe { (c.language(left).zip(c.language(right)), c.out(comparison)) })?;
        let (left, right) = both.ok_or(Status(SLX_BAD_HANDLE))?;
        let (left, right) = (&left.language, &right.language);
        // SAFETY: by the conventions, it is null or readable.
        let selection = unsafe { selection::read(selection, left, notes) }?;
        let comparison = match expected {
            SLX_ANY_RELATION => left.compare(right, &selection),
            _ => left.compare_for(read_relation(expected)?, right, &selection),
        }
        .map_err(Failure::selecting)?;
        notes.on_selecting(&comparison.notes);
        hand_over(comparison, out)
    })
}

/// Compares two patterns, and sets `*comparison`. It reads each pattern with
/// `slx_language_from_matches`, and can fail as that call does. It then looks for a word of every
/// part, as `slx_language_compare` does with `SLX_ANY_RELATION`. `options` may be null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_comparison_of_patterns(
    left: *const c_char,
    left_size: usize,
    right: *const c_char,
    right_size: usize,
    options: *const slx_read_options,
    comparison: *mut *mut slx_comparison,
) -> slx_status {
    call(|notes| {
        // SAFETY: by the conventions, the inputs are readable and the result writable.
        let (left, right, out) = checked(|c| unsafe {
            (c.input(left.cast(), left_size), c.input(right.cast(), right_size), c.out(comparison))
        })?;
        // SAFETY: by the conventions, it is null or readable.
        let Options { pattern, limits, .. } = unsafe { Options::read(options) }?;
        let comparison = Comparison::of_patterns(utf8(left)?, utf8(right)?, &pattern, &limits)?;
        notes.on_reading(&comparison.notes);
        hand_over(comparison, out)
    })
}

/// Sets `*relation` to the first relation that holds, in the order equal, subset, superset,
/// overlap, disjoint. Returns `SLX_UNKNOWN` if the comparison has not settled that.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_comparison_relation(
    comparison: *mut slx_comparison,
    relation: *mut slx_relation,
) -> slx_status {
    call(|_| {
        // SAFETY: by the conventions, these are a handle and a writable result.
        let (handle, out) = checked(|c| unsafe { (c.comparison(comparison), c.out(relation)) })?;
        let first = handle.ok_or(Status(SLX_BAD_HANDLE))?.comparison.relation();
        let found = RELATIONS.iter().find(|pair| Some(pair.1) == first);
        Ok(out.set(found.ok_or(Status(SLX_UNKNOWN))?.0)?)
    })
}

/// Sets `*holds` to 1 if `relation` holds and to 0 if not. Returns `SLX_UNKNOWN` if the comparison
/// has not settled that.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_comparison_holds(
    comparison: *mut slx_comparison,
    relation: slx_relation,
    holds: *mut u32,
) -> slx_status {
    call(|_| {
        // SAFETY: by the conventions, these are a handle and a writable result.
        let (handle, out) = checked(|c| unsafe { (c.comparison(comparison), c.out(holds)) })?;
        let answer =
            handle.ok_or(Status(SLX_BAD_HANDLE))?.comparison.holds(read_relation(relation)?);
        Ok(out.set(answer.ok_or(Status(SLX_UNKNOWN))?.into())?)
    })
}

/// Sets `*text` and `*size` to a shortest word of `part`, preferring printable characters. A null
/// byte follows the word, which is valid until that part is next asked for or the comparison is
/// freed.
///
/// Returns `SLX_END` if the part has no word, and `SLX_UNKNOWN` if it was not asked for or is past
/// the limits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_comparison_witness(
    comparison: *mut slx_comparison,
    part: slx_part,
    text: *mut *const c_char,
    size: *mut usize,
) -> slx_status {
    call(|_| {
        // SAFETY: by the conventions, these are a handle and writable results.
        let (handle, text, size) =
            checked(|c| unsafe { (c.comparison(comparison), c.out(text), c.out(size)) })?;
        let Handle { comparison, texts, .. } = handle.ok_or(Status(SLX_BAD_HANDLE))?;
        let witnesses = [&comparison.left_only, &comparison.right_only, &comparison.both];
        match witnesses.get(part as usize).ok_or(Status(SLX_BAD_OPTION))? {
            Witness::Word(word) => {
                lend(word, &mut texts[part as usize], text)?;
                Ok(size.set(word.len())?)
            }
            Witness::Empty => Err(Status(SLX_END).into()),
            Witness::Unknown => Err(Status(SLX_UNKNOWN).into()),
        }
    })
}

/// Frees `comparison`. Null is ignored. Hosted library only.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_comparison_free(comparison: *mut slx_comparison) {
    // SAFETY: a handle that passes came from `Box::into_raw`, and the caller is done with it.
    unsafe {
        if checked(|c| c.comparison(comparison).is_some()).is_ok() {
            drop(Box::from_raw(comparison.cast::<Handle>()));
        }
    }
}
