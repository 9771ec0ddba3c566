//! Numbers the groups, and marks the forms that the parser lacks. Each is rewritten as a plain
//! group, and is known again by where that starts.

use alloc::format;
use alloc::vec::Vec;
use core::ops::Range;

use crate::automaton::{Interner, Map};
use crate::input::error::InputError;

#[derive(Clone, Copy)]
pub(in crate::pattern) enum Form {
    Look {
        is_behind: bool,
        is_negative: bool,
    },
    Atomic,
    /// Once the pattern is scanned, groups are numbered from 0 among those that are referred to.
    Capture(u32),
    /// Its group is known only then.
    Reference(u32),
}

pub(in crate::pattern) struct Mark {
    /// Where its group starts in the rewritten pattern.
    pub(in crate::pattern) offset: usize,
    /// Where it stands in the original.
    pub(in crate::pattern) span: Range<usize>,
    pub(in crate::pattern) form: Form,
}

/// How a backreference names its group.
#[derive(Clone, Copy)]
pub(super) enum Target<'a> {
    Number(u32),
    Name(&'a str),
}

pub(super) enum Opening<'a> {
    Plain,
    /// `(?|`, whose branches number their groups alike.
    BranchReset,
    Capture {
        name: Option<&'a str>,
    },
    Other(Form),
}

struct OpenGroup {
    mark: Option<usize>,
    /// For a branch reset: the number before it, and the greatest that a branch has reached.
    numbers: Option<(u32, u32)>,
}

/// What groups a whole pattern has.
#[derive(Clone, Copy, Default)]
pub(super) struct Census {
    pub(super) groups: u32,
    pub(super) has_names: bool,
}

#[derive(Default)]
pub(super) struct Groups<'a> {
    /// That of the last capturing group.
    number: u32,
    open: Vec<OpenGroup>,
    /// `None` for a name that several numbers have.
    names: Map<&'a str, Option<u32>>,
    marks: Vec<Mark>,
    /// For each reference, its place in `marks`.
    references: Vec<(usize, Target<'a>)>,
}

impl<'a> Groups<'a> {
    pub(super) fn last_number(&self) -> u32 {
        self.number
    }

    pub(super) fn census(&self) -> Census {
        Census { groups: self.number, has_names: !self.names.is_empty() }
    }

    /// Takes the `marks` of a text that replaces `span`, and starts at `offset` when rewritten.
    pub(super) fn adopt(&mut self, marks: Vec<Mark>, span: Range<usize>, offset: usize) {
        let moved = |mark: Mark| Mark { offset: offset + mark.offset, span: span.clone(), ..mark };
        self.marks.extend(marks.into_iter().map(moved));
    }

    /// A group starts at `position`, and at `offset` when rewritten.
    pub(super) fn open(&mut self, opening: Opening<'a>, position: usize, offset: usize) {
        let numbers = matches!(opening, Opening::BranchReset).then_some((self.number, self.number));
        let form = match opening {
            Opening::Plain | Opening::BranchReset => None,
            Opening::Other(form) => Some(form),
            Opening::Capture { name } => {
                self.number = self.number.saturating_add(1);
                if let Some(name) = name {
                    let known = self.names.entry(name).or_insert(Some(self.number));
                    *known = known.filter(|&number| number == self.number);
                }
                Some(Form::Capture(self.number))
            }
        };
        self.open.push(OpenGroup { mark: form.map(|_| self.marks.len()), numbers });
        self.marks.extend(form.map(|form| Mark { offset, span: position..position, form }));
    }

    pub(super) fn next_branch(&mut self) {
        if let Some(OpenGroup { numbers: Some((before, greatest)), .. }) = self.open.last_mut() {
            (*greatest, self.number) = (self.number.max(*greatest), *before);
        }
    }

    /// The innermost group ends before `end`.
    pub(super) fn close(&mut self, end: usize) {
        let Some(OpenGroup { mark, numbers }) = self.open.pop() else { return };
        self.number = self.number.max(numbers.map_or(0, |(_, greatest)| greatest));
        if let Some(mark) = mark {
            self.marks[mark].span.end = end;
        }
    }

    pub(super) fn refer(&mut self, target: Target<'a>, span: Range<usize>, offset: usize) {
        self.references.push((self.marks.len(), target));
        self.marks.push(Mark { offset, span, form: Form::Reference(0) });
    }

    /// The marks, in order, less those of the groups that nothing refers to.
    pub(super) fn into_marks(mut self) -> Result<Vec<Mark>, InputError> {
        let mut referred = Interner::default();
        for &(place, target) in &self.references {
            let number =
                self.number_of(target).map_err(|error| error.at(self.marks[place].span.clone()))?;
            self.marks[place].form = Form::Reference(referred.insert_full(number).0 as u32);
        }
        self.marks.retain_mut(|mark| match &mut mark.form {
            Form::Capture(group) => {
                referred.get_index_of(group).map(|index| *group = index as u32).is_some()
            }
            _ => true,
        });
        Ok(self.marks)
    }

    fn number_of(&self, target: Target<'_>) -> Result<u32, InputError> {
        let missing = || InputError::syntax("this backreference names no group of the pattern");
        match target {
            Target::Number(number) => {
                Some(number).filter(|n| (1..=self.number).contains(n)).ok_or_else(missing)
            }
            Target::Name(name) => self.names.get(name).ok_or_else(missing)?.ok_or_else(|| {
                InputError::unsupported(format!(
                    "a backreference to {name:?}, which names several groups, is not supported"
                ))
            }),
        }
    }
}
