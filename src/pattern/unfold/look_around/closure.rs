//! The ε-closure of a thread: where it can get to without reading, and on what conditions.

use alloc::rc::Rc;
use alloc::vec;
use alloc::vec::Vec;

use super::conditions::{Condition, simplify};
use super::history::History;
use super::threads::{Captures, Thread};
use super::{Gap, Unfolder, charge};
use crate::automaton::Interner;
use crate::input::budget::Budget;
use crate::input::error::Result;
use crate::pattern::characters::case::Case;
use crate::pattern::characters::ranges::{from_ranges, to_ranges};
use crate::pattern::costs::{
    BYTES_PER_CLOSURE, BYTES_PER_ENTRY, STEPS_PER_ENTRY, STEPS_PER_LOOK_UP, STEPS_PER_PATH,
};
use crate::pattern::expression::context::{Contexts, Side};
use crate::pattern::expression::count::Count;
use crate::pattern::expression::{ClassId, Expr, Exprs, Id, Node};
use crate::pattern::unfold::derivatives::{self};

/// A search with more points than this outgrows the processor's cache, so each further point is charged more.
const FEW_POINTS: usize = 1024;

#[derive(Default)]
pub(super) struct Closure {
    pub(super) reads: Vec<Read>,
    /// The thread can end here if any one of these conditions holds.
    pub(super) exits: Vec<Condition>,
}

/// A way to read the next character.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Read {
    pub(super) class: ClassId,
    /// The thread after the character is read. The character has not yet been added to its open captures.
    pub(super) thread: Thread,
    /// The condition that the rest of the word must meet, starting with the character that is read.
    pub(super) condition: Condition,
}

/// What follows a part of an expression.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Continuation {
    if_it_reads: Id,
    /// What follows if the part reads nothing: an expression and the index of its continuation, or `None` if
    /// the thread ends.
    if_it_does_not: Option<(Id, usize)>,
}

/// A point that the search has reached without reading a character: the start of `expr`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Point {
    expr: Id,
    continuation: usize,
    captures: Captures,
    condition: Condition,
}

#[derive(Default)]
struct ClosureSearch {
    /// The points reached so far. They are followed in the order they were found.
    points: Interner<Point>,
    continuations: Interner<Continuation>,
    closure: Closure,
}

impl ClosureSearch {
    /// Adds a point for `part`, the first subexpression of `point.expr`. The rest of `point.expr`
    /// is `if_it_reads` if `part` reads a character, and `if_it_does_not` if `part` reads nothing.
    fn enter(
        &mut self,
        point: Point,
        part: Id,
        [if_it_reads, if_it_does_not]: [Id; 2],
        exprs: &mut Exprs,
    ) {
        let continuation = Continuation {
            if_it_reads: exprs
                .concat(if_it_reads, self.continuations[point.continuation].if_it_reads),
            if_it_does_not: Some((if_it_does_not, point.continuation)),
        };
        self.points.insert(Point {
            expr: part,
            continuation: self.continuations.insert_full(continuation).0,
            ..point
        });
    }

    /// Continues after `point.expr` has matched without reading. If nothing follows, records an
    /// exit.
    fn pass(&mut self, point: Point) {
        match self.continuations[point.continuation].if_it_does_not {
            Some((expr, continuation)) => {
                _ = self.points.insert(Point { expr, continuation, ..point })
            }
            None => self.closure.exits.push(point.condition),
        }
    }
}

impl Unfolder<'_> {
    pub(super) fn closure(
        &mut self,
        thread: Thread,
        mut gap: Gap,
        budget: &mut Budget,
    ) -> Result<Rc<Closure>> {
        if self.dependencies(thread.rest).behinds == 0 {
            gap.history = History::NONE;
        }
        budget.spend_transitions(STEPS_PER_LOOK_UP)?;
        if let Some(known) = self.known_closures.get(&(thread, gap)) {
            return Ok(known.clone());
        }
        let (mut search, known_exprs) = (ClosureSearch::default(), self.exprs.len());
        search
            .continuations
            .insert(Continuation { if_it_reads: Exprs::EMPTY, if_it_does_not: None });
        search.points.insert(Point {
            expr: thread.rest,
            continuation: 0,
            captures: thread.captures,
            condition: Condition::TRUE,
        });
        let mut followed = 0;
        while let Some(&point) = search.points.get_index(followed) {
            self.follow(point, gap, &mut search, budget)?;
            followed += 1;
            self.exprs.charge(budget)?;
            budget.spend_transitions(if followed < FEW_POINTS {
                STEPS_PER_PATH
            } else {
                STEPS_PER_ENTRY
            })?;
            budget.check_room(search.points.len() * 2 * BYTES_PER_ENTRY)?;
        }
        let Closure { mut reads, mut exits } = search.closure;
        reads.sort_unstable();
        reads.dedup();
        simplify(&mut exits);
        charge(&reads[..], budget)?;
        // Each expression that the search made also takes an entry in the table of dependencies,
        // and may have added a class.
        budget.reserve(
            (self.exprs.len() - known_exprs) * BYTES_PER_ENTRY
                + BYTES_PER_CLOSURE
                + size_of_val(&exits[..]),
        )?;
        reads.shrink_to_fit();
        exits.shrink_to_fit();
        Ok(self
            .known_closures
            .entry((thread, gap))
            .or_insert(Rc::new(Closure { reads, exits }))
            .clone())
    }

    fn follow(
        &mut self,
        point: Point,
        gap: Gap,
        search: &mut ClosureSearch,
        budget: &mut Budget,
    ) -> Result<()> {
        let Point { captures, condition, .. } = point;
        let Node { expr, is_plain, .. } = self.exprs[point.expr];
        match expr {
            Expr::Concat(head, tail) if !is_plain => {
                search.enter(point, head, [tail, tail], &mut self.exprs);
            }
            Expr::Either(left, right) if !is_plain => {
                search.points.extend([left, right].map(|expr| Point { expr, ..point }));
            }
            Expr::Repeat(body, count @ Count { min, max }) if !is_plain => {
                let rest = self.exprs.repeat(body, count.less_one());
                // An unbounded repeat stops after a round that reads nothing, as it does in PCRE2.
                let is_open_ended = min <= 1 && max.is_none();
                search.enter(
                    point,
                    body,
                    [rest, if is_open_ended { Exprs::EMPTY } else { rest }],
                    &mut self.exprs,
                );
                if min == 0 {
                    search.pass(point);
                }
            }
            Expr::Open(group) => search
                .pass(Point { captures: self.captures.opened(captures, group, budget)?, ..point }),
            Expr::Close(group) => search
                .pass(Point { captures: self.captures.closed(captures, group, budget)?, ..point }),
            Expr::Reference(group, case) => {
                let text = self.captured_text(captures, group, case, budget)?;
                search.points.extend(text.map(|expr| Point { expr, ..point }));
            }
            Expr::Look(look) => {
                for added in self.look(look, captures, gap, budget)? {
                    search.pass(Point {
                        condition: self.conditions.all([condition, added], budget)?,
                        ..point
                    });
                }
            }
            _ => self.follow_plain(point, gap, search, budget)?,
        }
        Ok(())
    }

    fn follow_plain(
        &mut self,
        point: Point,
        gap: Gap,
        search: &mut ClosureSearch,
        budget: &mut Budget,
    ) -> Result<()> {
        let Point { expr, continuation, captures, condition } = point;
        if self.exprs[expr].nullable.contains(gap.before, gap.after) {
            search.pass(point);
        }
        let (then, contexts) =
            (search.continuations[continuation].if_it_reads, Contexts::pair(gap.before, gap.after));
        let mut paths = if gap.after == Side::Edge {
            vec![]
        } else {
            vec![derivatives::Path { expr, then, contexts }]
        };
        while let Some((class, path)) =
            derivatives::next_class(&mut self.exprs, &mut paths, budget)?
        {
            for rest in derivatives::targets(&mut self.exprs, path.then) {
                let thread = self.thread(rest, captures, budget)?;
                search.closure.reads.push(Read { class, thread, condition });
            }
        }
        Ok(budget.check_room(2 * size_of_val(&search.closure.reads[..]))?)
    }

    /// The conditions under which `look` holds. Any one of them is enough.
    fn look(
        &mut self,
        look: u32,
        captures: Captures,
        gap: Gap,
        budget: &mut Budget,
    ) -> Result<Vec<Condition>> {
        let form = &self.forms.looks[look as usize];
        let thread = self.thread(form.body, captures, budget)?;
        let matches = if form.is_behind() {
            self.attempts_that_end(look, thread.captures, gap, budget)?
        } else {
            vec![self.matches(look, thread, budget)?]
        };
        if form.is_negative {
            return Ok(self.conditions.none_of(look, &matches, budget)?.into_iter().collect());
        }
        Ok(matches)
    }

    fn thread(&mut self, rest: Id, captures: Captures, budget: &mut Budget) -> Result<Thread> {
        let needed = self.dependencies(rest).needed_groups;
        Ok(Thread { rest, captures: self.captures.only(captures, needed, budget)? })
    }

    /// An expression for the text that `group` captured, or `None` if the group did not match.
    fn captured_text(
        &mut self,
        captures: Captures,
        group: u32,
        case: Case,
        budget: &mut Budget,
    ) -> Result<Option<Id>> {
        let captured = self.captures.get(captures).iter().find(|captured| captured.group == group);
        let prepend = |tail, &c: &char| {
            let variants = to_ranges(&case.widen(from_ranges([(c, c)]), budget)?);
            budget.spend_transitions(STEPS_PER_LOOK_UP)?;
            let head = self.exprs.class(&variants);
            Ok(self.exprs.concat(head, tail))
        };
        captured
            .map(|captured| captured.text.iter().rev().try_fold(Exprs::EMPTY, prepend))
            .transpose()
    }
}
