//! One list for each state, all in one allocation, and walks over them.

use alloc::vec;
use alloc::vec::Vec;
use core::mem;
use core::ops::Index;

/// Lists numbered from 0.
pub(crate) struct Lists<T> {
    /// Where each list starts, and then where the last one ends.
    starts: Vec<usize>,
    items: Vec<T>,
}

impl<T: Copy + Default> Lists<T> {
    pub(super) fn new() -> Self {
        Self { starts: vec![0], items: Vec::new() }
    }

    /// Deals `(list, item)` pairs into `len` lists.
    pub(crate) fn grouped(len: usize, pairs: impl Iterator<Item = (u32, T)> + Clone) -> Self {
        let mut starts = vec![0; len + 1];
        pairs.clone().for_each(|(list, _)| starts[list as usize] += 1);
        let mut total = 0;
        for start in &mut starts {
            total += *start;
            *start = total;
        }
        let mut items = vec![T::default(); total];
        pairs.for_each(|(list, item)| {
            starts[list as usize] -= 1;
            items[starts[list as usize]] = item;
        });
        Self { starts, items }
    }

    pub(super) fn push(&mut self, list: &[T]) {
        self.items.extend_from_slice(list);
        self.starts.push(self.items.len());
    }

    pub(super) fn shrink_to_fit(&mut self) {
        self.items.shrink_to_fit();
    }

    pub(super) fn len(&self) -> usize {
        self.starts.len() - 1
    }

    pub(super) fn items(&self) -> &[T] {
        &self.items
    }

    /// Every item, after the number of its list.
    pub(super) fn pairs(&self) -> impl Iterator<Item = (u32, T)> + Clone {
        (0..self.len() as u32).flat_map(|list| self[list].iter().map(move |&item| (list, item)))
    }

    /// Reads the lists as a graph, and returns the states that `roots` lead to without passing
    /// one that is `seen`. Except on a cycle, a state comes after all of its targets.
    pub(super) fn postorder(
        &self,
        roots: impl IntoIterator<Item = u32>,
        seen: &mut [bool],
        target: impl Fn(T) -> u32,
    ) -> Vec<u32> {
        let mut is_new = |state: u32| !mem::replace(&mut seen[state as usize], true);
        let mut order = Vec::new();
        let mut path = Vec::new();
        for root in roots {
            if is_new(root) {
                path.push((root, self[root].iter()));
            }
            while let Some((state, rest)) = path.last_mut() {
                match rest.map(|&item| target(item)).find(|&next| is_new(next)) {
                    Some(next) => path.push((next, self[next].iter())),
                    None => {
                        order.push(*state);
                        path.pop();
                    }
                }
            }
        }
        order
    }
}

impl<T> Index<u32> for Lists<T> {
    type Output = [T];

    fn index(&self, list: u32) -> &[T] {
        &self.items[self.starts[list as usize]..self.starts[list as usize + 1]]
    }
}
