//! Carves typed slices out of the caller's `u32` cells.

use bytemuck::{Pod, Zeroable};

use super::error::Error;

/// A cell of a stored block. It is little-endian everywhere, so that images work in place.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Pod, Zeroable)]
#[repr(transparent)]
pub(crate) struct Le(u32);

impl Le {
    pub(crate) const ZERO: Self = Self(0);

    #[inline]
    pub(crate) const fn new(value: u32) -> Self {
        Self(value.to_le())
    }

    #[inline]
    pub(crate) const fn get(self) -> u32 {
        u32::from_le(self.0)
    }

    #[inline]
    pub(crate) const fn index(self) -> usize {
        self.get() as usize
    }
}

/// A number of cells that saturates, so that one check at the end catches any overflow.
#[derive(Clone, Copy)]
pub(crate) struct Size(usize);

impl Size {
    /// The size of `count` values of type `T`.
    pub(crate) const fn of<T>(count: usize) -> Self {
        Self(count.saturating_mul(cells_in::<T>()))
    }

    pub(crate) const fn plus(self, other: Self) -> Self {
        Self(self.0.saturating_add(other.0))
    }

    pub(crate) const fn times(self, count: usize) -> Self {
        Self(self.0.saturating_mul(count))
    }

    /// The number of cells, if a slice can be that long.
    pub(crate) const fn cells(self) -> Option<usize> {
        if self.0 <= isize::MAX as usize / size_of::<u32>() { Some(self.0) } else { None }
    }
}

pub(crate) const fn cells_in<T>() -> usize {
    size_of::<T>() / size_of::<u32>()
}

/// Splits `count` values off the front of `cells`.
#[inline]
pub(crate) fn take<'a, T: Pod>(cells: &mut &'a [u32], count: usize) -> Option<&'a [T]> {
    let front = cells.split_off(..count.checked_mul(cells_in::<T>())?)?;
    bytemuck::try_cast_slice(front).ok()
}

/// Splits `count` values off the front of `cells`, for writing.
#[inline]
pub(crate) fn take_mut<'a, T: Pod>(cells: &mut &'a mut [u32], count: usize) -> Option<&'a mut [T]> {
    let front = cells.split_off_mut(..count.checked_mul(cells_in::<T>())?)?;
    bytemuck::try_cast_slice_mut(front).ok()
}

/// The value that starts at cell `offset`.
#[inline]
pub(crate) fn at<T: Pod>(cells: &[u32], offset: usize) -> Option<&T> {
    bytemuck::try_cast_slice(cells.get(offset..)?.get(..cells_in::<T>())?).ok()?.first()
}

/// The value that starts at cell `offset`, for writing.
#[inline]
pub(crate) fn at_mut<T: Pod>(cells: &mut [u32], offset: usize) -> Option<&mut T> {
    bytemuck::try_cast_slice_mut(cells.get_mut(offset..)?.get_mut(..cells_in::<T>())?)
        .ok()?
        .first_mut()
}

/// Copies as much of `from` as fits. Unlike `copy_from_slice`, it cannot panic.
#[inline]
pub(crate) fn copy<T: Copy>(to: &mut [T], from: &[T]) {
    to.iter_mut().zip(from).for_each(|(to, from)| *to = *from);
}

/// The value at `index`, or zero past the end.
///
/// This function and the next three serve blocks whose size is already checked. They cannot fail,
/// which keeps error paths out of firmware, and makes a forged block harmless.
#[inline]
pub(crate) fn cell(cells: &[Le], index: usize) -> u32 {
    cells.get(index).map_or(0, |cell| cell.get())
}

/// `len` items from `start`, or none if they do not all exist.
#[inline]
pub(crate) fn slice<T>(items: &[T], start: usize, len: usize) -> &[T] {
    items.get(start..start.wrapping_add(len)).unwrap_or_default()
}

#[inline]
pub(crate) fn slice_mut<T>(items: &mut [T], start: usize, len: usize) -> &mut [T] {
    items.get_mut(start..start.wrapping_add(len)).unwrap_or_default()
}

/// Splits off the first `len` items, or as many as there are.
#[inline]
pub(crate) fn split_front<'a, T>(items: &mut &'a mut [T], len: usize) -> &'a mut [T] {
    let all = core::mem::take(items);
    let front;
    (front, *items) = all.split_at_mut_checked(len.min(all.len())).unwrap_or_default();
    front
}

/// The start of a block: its first cell is `TAG`, and the others give its size.
pub(crate) trait BlockHeader: Pod {
    const TAG: Le;
    const BLANK: &'static Self;

    /// The cells in the block, this header included.
    fn block_len(&self) -> Option<usize>;
}

/// The block at the start of `cells`, if it has the tag of `H` and is whole.
pub(crate) fn block<H: BlockHeader>(cells: &[u32]) -> Option<&[u32]> {
    at::<Le>(cells, 0).filter(|&&tag| tag == H::TAG)?;
    cells.get(..at::<H>(cells, 0)?.block_len()?)
}

/// The header of a block.
#[inline]
pub(crate) fn header<H: BlockHeader>(block: &[u32]) -> &H {
    at(block, 0).unwrap_or(H::BLANK)
}

/// A buffer for output. A C caller's buffer may be uninitialised, and is zeroed as it is opened. So
/// a call opens no more than it needs, and only once the call can no longer fail.
pub(crate) trait Buffer<T> {
    fn capacity(&self) -> usize;

    /// The first `len` elements.
    fn open(&mut self, len: usize) -> Result<&mut [T], Error>;
}

impl<T> Buffer<T> for [T] {
    fn capacity(&self) -> usize {
        self.len()
    }

    fn open(&mut self, len: usize) -> Result<&mut [T], Error> {
        self.get_mut(..len).ok_or(Error::BufferTooSmall)
    }
}
