//! Many short lists in one allocation, such as one for each state, and walks over them.

use alloc::vec;
use alloc::vec::Vec;
use core::mem;
use core::ops::{Index, IndexMut};

use crate::input::budget::{Budget, Overrun};

/// Lists numbered from 0. They have fewer than 2³² items in total, which is also the limit on an automaton's
/// transitions.
pub(crate) struct Lists<T> {
    /// Where each list starts, and then where the last one ends.
    starts: Vec<u32>,
    items: Vec<T>,
}

impl<T> Default for Lists<T> {
    fn default() -> Self {
        Self { starts: vec![0], items: Vec::new() }
    }
}

impl<T: Copy> Lists<T> {
    /// Deals `(list, item)` pairs into `len` lists.
    pub(crate) fn grouped(len: usize, pairs: impl Iterator<Item = (u32, T)> + Clone) -> Self
    where
        T: Default,
    {
        let mut starts = vec![0_u32; len + 1];
        pairs.clone().for_each(|(list, _)| starts[list as usize] += 1);
        let mut total = 0;
        for start in &mut starts {
            total += *start;
            *start = total;
        }
        let mut items = vec![T::default(); total as usize];
        pairs.for_each(|(list, item)| {
            starts[list as usize] -= 1;
            items[starts[list as usize] as usize] = item;
        });
        Self { starts, items }
    }

    /// Adds a list, for which the caller has been charged.
    #[inline]
    pub(crate) fn push(&mut self, list: &[T]) {
        self.items.extend_from_slice(list);
        self.starts.push(self.items.len() as u32);
    }

    /// Adds a list, charges `budget`, and returns the list's number. The number's top bit is clear, for the
    /// caller to use.
    #[inline]
    pub(crate) fn push_within(&mut self, list: &[T], budget: &mut Budget) -> Result<u32, Overrun> {
        if self.starts.len().max(self.items.len() + list.len()) > i32::MAX as usize {
            return Err(Overrun::Memory(budget.limits().max_memory));
        }
        self.reserve(1, list.len(), budget)?;
        self.push(list);
        Ok(self.len() as u32 - 1)
    }

    /// Reserves room for the given number of further lists, and for their total number of items.
    #[inline]
    pub(crate) fn reserve(
        &mut self,
        lists: usize,
        items: usize,
        budget: &mut Budget,
    ) -> Result<(), Overrun> {
        budget.grow(&mut self.starts, lists).and_then(|()| budget.grow(&mut self.items, items))
    }

    /// Keeps the first `len` lists.
    pub(crate) fn truncate(&mut self, len: usize) {
        self.starts.truncate(len + 1);
        self.items.truncate(self.starts[self.len()] as usize);
    }

    pub(crate) fn bytes(&self) -> usize {
        self.starts.capacity() * size_of::<u32>() + self.items.capacity() * size_of::<T>()
    }

    pub(super) fn shrink_to_fit(&mut self) {
        self.items.shrink_to_fit();
    }

    pub(crate) fn len(&self) -> usize {
        self.starts.len() - 1
    }

    pub(crate) fn items(&self) -> &[T] {
        &self.items
    }

    /// Every item, as `(number of its list, item)`.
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

    #[inline]
    fn index(&self, list: u32) -> &[T] {
        &self.items[self.starts[list as usize] as usize..self.starts[list as usize + 1] as usize]
    }
}

impl<T> IndexMut<u32> for Lists<T> {
    #[inline]
    fn index_mut(&mut self, list: u32) -> &mut [T] {
        &mut self.items
            [self.starts[list as usize] as usize..self.starts[list as usize + 1] as usize]
    }
}
