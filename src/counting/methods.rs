//! Hands each question to one method of counting after another, until one can answer.

use alloc::boxed::Box;

use super::by_length::ByLength;
use super::counter::Counter;
use super::diagram::strides::Strides;
use super::indexed::Indexed;
use super::task::{Task, Unit};
use super::whole::Whole;
use crate::engine::error::Error;

const SMALL_BYTES: usize = 32 << 20;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Method {
    /// Most languages are small, and then one diagram answers every later question fastest.
    SmallWhole,
    ByLength,
    Whole,
    Indexed,
}

impl Method {
    pub(crate) const ALL: &[Self] = &[Self::SmallWhole, Self::ByLength, Self::Whole, Self::Indexed];

    /// Those whose work is bounded.
    pub(crate) const QUICK: &[Self] = &[Self::SmallWhole, Self::ByLength, Self::Whole];

    fn start(self, task: Task<'_>, is_late: bool) -> Result<Started<'_>, Error> {
        let whole =
            |account| Whole::new(task, Unit::Word, account).map(Box::new).map(Started::Whole);
        let account = task.account();
        match self {
            Self::SmallWhole => {
                whole(account.with_memory(task.max_memory.min(SMALL_BYTES)).with_a_little_work())
            }
            Self::ByLength => ByLength::new(task).map(Box::new).map(Started::ByLength),
            Self::Whole => whole(account.with_share_of_work(if is_late { 4 } else { 1 })),
            Self::Indexed => Ok(Started::Indexed(Box::new(Indexed::new(task)))),
        }
    }
}

enum Started<'a> {
    Whole(Box<Whole<'a>>),
    ByLength(Box<ByLength<'a>>),
    Indexed(Box<Indexed<'a>>),
}

impl Started<'_> {
    fn counter(&mut self) -> &mut dyn Counter {
        match self {
            Self::Whole(counter) => &mut **counter,
            Self::ByLength(counter) => &mut **counter,
            Self::Indexed(counter) => &mut **counter,
        }
    }
}

/// Only one method holds memory at a time.
pub(super) struct Methods<'a> {
    pub(super) task: Task<'a>,
    methods: &'static [Method],
    /// The one that answered last, which is asked first.
    current: usize,
    started: Option<Started<'a>>,
}

impl<'a> Methods<'a> {
    pub(super) fn new(task: Task<'a>, methods: &'static [Method]) -> Self {
        Self { task, methods, current: 0, started: None }
    }

    #[inline]
    pub(super) fn strides(&mut self) -> Option<&mut Strides> {
        self.started.as_mut()?.counter().strides()
    }

    #[inline]
    pub(super) fn ask<T>(
        &mut self,
        mut question: impl FnMut(&mut dyn Counter) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let mut is_late = false;
        for _ in self.methods {
            let started = self
                .started
                .take()
                .map_or_else(|| self.methods[self.current].start(self.task, is_late), Ok);
            match started.and_then(|started| question(self.started.insert(started).counter())) {
                Err(Error::OverBudget) => {
                    is_late =
                        self.started.take().is_some_and(|mut last| last.counter().has_laboured());
                    self.current = (self.current + 1) % self.methods.len();
                }
                Err(Error::OutOfMemory) => {
                    self.started = None;
                    return Err(Error::OutOfMemory);
                }
                answer => return answer,
            }
        }
        self.current = 0;
        Err(Error::OverBudget)
    }
}
