//! Shell sort. The standard sorts recurse, can panic, and cost kilobytes of flash.

/// Sorts `items` so that none is `less` than one before it. With Hibbard's gaps that takes
/// O(n log n) comparisons if they are sorted already, and O(n √n) at worst.
pub(crate) fn sort<T: Copy>(items: &mut [T], less: impl Fn(T, T) -> bool) {
    let mut gap = usize::MAX.unbounded_shr(items.len().leading_zeros());
    while gap > 0 {
        for mut place in gap..items.len() {
            while let Some([earlier, .., later]) = items.get_mut(place.wrapping_sub(gap)..place + 1)
                && less(*later, *earlier)
            {
                core::mem::swap(earlier, later);
                place -= gap;
            }
        }
        gap /= 2;
    }
}
