//! Heapsort. The standard sorts recurse, can panic, and cost kilobytes of flash.

/// Sorts `items` so that no item is `less` than one before it.
pub(crate) fn heapsort<T>(items: &mut [T], less: impl Fn(&T, &T) -> bool) {
    let len = items.len();
    // The first `len / 2` rounds build the heap; each later one moves its top into place.
    for round in (0..len + len / 2).rev() {
        let (mut parent, heap_len) = (round.saturating_sub(len), round.min(len));
        if round < len {
            swap(items, 0, round);
        }
        loop {
            let heap = items.get(..heap_len).unwrap_or_default();
            let is_less = |a, b| heap.get(a).zip(heap.get(b)).is_some_and(|(a, b)| less(a, b));
            let left = 2 * parent + 1;
            let child = left + usize::from(is_less(left, left + 1));
            if !is_less(parent, child) {
                break;
            }
            swap(items, parent, child);
            parent = child;
        }
    }
}

fn swap<T>(items: &mut [T], a: usize, b: usize) {
    if let Ok([a, b]) = items.get_disjoint_mut([a, b]) {
        core::mem::swap(a, b);
    }
}
