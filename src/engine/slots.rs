//! A lossy hash table that empties in constant time, so that no cache spoils the delay.

use bytemuck::{Pod, Zeroable};

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C, packed)]
pub(crate) struct Slot<T> {
    /// The value is valid only while this equals the table's epoch.
    epoch: u32,
    value: T,
}

pub(crate) struct Slots<'a, T> {
    slots: &'a mut [Slot<T>],
    epoch: u32,
}

impl<'a, T: Pod> Slots<'a, T> {
    pub(crate) fn new(slots: &'a mut [Slot<T>]) -> Self {
        bytemuck::fill_zeroes(slots);
        Self { slots, epoch: 1 }
    }

    /// The last value set under any hash that shares a slot with this one.
    #[inline]
    pub(crate) fn get(&self, hash: u32) -> Option<T> {
        self.slots
            .get(self.place(hash))
            .filter(|slot| slot.epoch == self.epoch)
            .map(|slot| slot.value)
    }

    #[inline]
    pub(crate) fn set(&mut self, hash: u32, value: T) {
        if let Some(slot) = self.slots.get_mut(self.place(hash)) {
            *slot = Slot { epoch: self.epoch, value };
        }
    }

    pub(crate) fn clear(&mut self) {
        self.epoch = self.epoch.wrapping_add(1);
        if self.epoch == 0 {
            *self = Self::new(core::mem::take(&mut self.slots));
        }
    }

    #[inline]
    fn place(&self, hash: u32) -> usize {
        (u64::from(hash).wrapping_mul(self.slots.len() as u64) >> 32) as usize
    }
}
