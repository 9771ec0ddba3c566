//! Regular expressions, stored once each, so that equal ones have equal numbers.

pub(crate) mod context;
pub(crate) mod count;
pub(super) mod dependencies;
pub(super) mod forms;
pub(super) mod small_set;

use alloc::boxed::Box;
use alloc::vec;
use alloc::vec::Vec;
use core::ops::Index;

use self::context::Contexts;
use self::count::Count;
use self::forms::ExtendedForms;
use super::characters::case::Case;
use crate::automaton::{Interner, Map};
use crate::input::budget::Budget;
use crate::input::error::Result;
use crate::language::meaning::marks;

/// What a pattern means.
pub(super) struct Expression {
    pub(super) exprs: Exprs,
    pub(super) forms: ExtendedForms,
    pub(super) root: Id,
    /// Whether the alphabet may have kept out some of the words that the pattern matches.
    pub(super) is_narrowed: bool,
}

impl Expression {
    /// The ranges of each class that it can read, leaving out those of look-around.
    pub(super) fn ranges(&self) -> impl Iterator<Item = &(char, char)> {
        let classes = self.exprs.classes_in([self.root]);
        classes.into_iter().flat_map(|class| self.exprs.class_ranges(class))
    }
}

/// An expression in [`Exprs`].
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Id(u32);

impl Id {
    pub(super) fn index(self) -> usize {
        self.0 as usize
    }
}

/// A set of characters in [`Exprs`].
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct ClassId(u32);

impl ClassId {
    /// The bit of a class whose transitions are [marked](marks) as open.
    const OPEN: u32 = 1 << 31;

    /// The symbols of the transition on a range of this class.
    pub(super) fn symbols(self, (low, high): (char, char)) -> (u32, u32) {
        let mark = if self.0 & Self::OPEN == 0 { 0 } else { marks::OPEN };
        (mark + u32::from(low), mark + u32::from(high))
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Expr {
    /// The empty word, in these contexts.
    Assertion(Contexts),
    Class(ClassId),
    Concat(Id, Id),
    Either(Id, Id),
    Repeat(Id, Count),
    /// A look-around, by its number in [`ExtendedForms`].
    Look(u32),
    /// The two ends of a group that is referred to.
    Open(u32),
    Close(u32),
    Reference(u32, Case),
}

/// An expression, with what is known of it without looking inside.
#[derive(Clone, Copy)]
pub(super) struct Node {
    pub(super) expr: Expr,
    /// Whether the expression has no look-around, captures or references. If it has any, `nullable` says only
    /// where it *may* match the empty word. A repeat of it is then never simplified, because a round that
    /// reads nothing can still capture.
    pub(super) is_plain: bool,
    /// Where it matches the empty word.
    pub(super) nullable: Contexts,
    /// Whether it may test the previous character before it reads one.
    pub(super) looks_back: bool,
    /// How many classes it has with every repeat written out. That bounds its states.
    pub(super) positions: u32,
    /// How many ranges those classes have. Each takes a transition.
    pub(super) ranges: u32,
    /// How many of the classes may read its first character.
    pub(super) fan_out: u32,
}

/// The store of expressions. Its constructors simplify each expression as they make it.
pub(super) struct Exprs {
    nodes: Map<Expr, Node>,
    classes: Interner<Box<[(char, char)]>>,
    /// How many of the nodes have been paid for.
    charged: usize,
}

impl Exprs {
    /// The empty word.
    pub(super) const EMPTY: Id = Id(0);
    /// What one more expression costs.
    const BYTES_PER_NODE: usize = size_of::<(u64, Expr, Node)>() + 16;

    pub(super) fn new() -> Self {
        let mut exprs = Self { nodes: Map::default(), classes: Interner::default(), charged: 0 };
        exprs.assertion(Contexts::ALL);
        exprs
    }

    pub(super) fn len(&self) -> usize {
        self.nodes.len()
    }

    /// Marks the nodes so far as paid for, because the charge for the pattern's text covers them.
    pub(super) fn settle(&mut self) {
        self.charged = self.len();
    }

    /// Charges for the nodes that are new.
    #[inline]
    pub(super) fn charge(&mut self, budget: &mut Budget) -> Result<()> {
        let new = self.len() - self.charged;
        self.settle();
        Ok(budget.reserve(new * Self::BYTES_PER_NODE)?)
    }

    /// The expressions from number `first` on. Each comes after its parts.
    pub(super) fn ids_from(&self, first: usize) -> impl DoubleEndedIterator<Item = Id> + use<> {
        (first as u32..self.len() as u32).map(Id)
    }

    /// The classes that `roots` can read, leaving out those of look-around.
    pub(super) fn classes_in(&self, roots: impl IntoIterator<Item = Id>) -> Vec<ClassId> {
        let (mut is_part, mut classes) = (vec![false; self.len()], Vec::new());
        roots.into_iter().for_each(|root| is_part[root.index()] = true);
        for id in self.ids_from(0).rev() {
            match self[id].expr {
                _ if !is_part[id.index()] => {}
                Expr::Class(class) => classes.push(class),
                Expr::Concat(a, b) | Expr::Either(a, b) => {
                    (is_part[a.index()], is_part[b.index()]) = (true, true)
                }
                Expr::Repeat(body, _) => is_part[body.index()] = true,
                _ => {}
            }
        }
        classes
    }

    pub(super) fn class_ranges(&self, class: ClassId) -> &[(char, char)] {
        &self.classes[(class.0 & !ClassId::OPEN) as usize]
    }

    pub(super) fn assertion(&mut self, contexts: Contexts) -> Id {
        self.intern(Expr::Assertion(contexts))
    }

    pub(super) fn class(&mut self, ranges: &[(char, char)]) -> Id {
        self.class_with(ranges, 0)
    }

    /// A class whose transitions are [marked](marks) as open.
    pub(super) fn open_class(&mut self, ranges: &[(char, char)]) -> Id {
        self.class_with(ranges, ClassId::OPEN)
    }

    fn class_with(&mut self, ranges: &[(char, char)], bits: u32) -> Id {
        let known = self.classes.get_index_of(ranges);
        let class = known.unwrap_or_else(|| self.classes.insert_full(ranges.into()).0);
        self.intern(Expr::Class(ClassId(class as u32 | bits)))
    }

    pub(super) fn concat(&mut self, head: Id, tail: Id) -> Id {
        match (head, tail) {
            (Self::EMPTY, only) | (only, Self::EMPTY) => only,
            _ => self.intern(Expr::Concat(head, tail)),
        }
    }

    pub(super) fn repeat(&mut self, mut body: Id, mut count: Count) -> Id {
        if count.max == Some(0) || body == Self::EMPTY {
            return Self::EMPTY;
        }
        let is_plain = self[body].is_plain;
        if let Expr::Repeat(inner, inner_count) = self[body].expr
            && is_plain
            && let Some(product) = inner_count.times(count)
        {
            (body, count) = (inner, product);
        }
        if is_plain && self[body].nullable == Contexts::ALL {
            count.min = 0;
        }
        if count == Count::ONCE { body } else { self.intern(Expr::Repeat(body, count)) }
    }

    pub(super) fn sequence(&mut self, items: &[Id]) -> Id {
        items.iter().rfold(Self::EMPTY, |tail, &head| self.prepend(head, tail))
    }

    /// Concatenates `head` and `tail`, and turns `x?x` into `x{1,2}`, which is deterministic.
    fn prepend(&mut self, head: Id, tail: Id) -> Id {
        let (next, rest) = match self[tail].expr {
            Expr::Concat(next, rest) => (next, rest),
            _ => (tail, Self::EMPTY),
        };
        let as_repeat = |id| match self[id].expr {
            Expr::Repeat(body, count) => (body, count),
            _ => (id, Count::ONCE),
        };
        let ((body, count), (next_body, next_count)) = (as_repeat(head), as_repeat(next));
        match count.plus(next_count) {
            Some(sum) if body == next_body && self[body].is_plain && sum.max != Some(sum.min) => {
                let merged = self.repeat(body, sum);
                self.concat(merged, rest)
            }
            _ => self.concat(head, tail),
        }
    }

    /// A choice among sequences, as a trie: `ab|ac` becomes `a(b|c)`.
    pub(super) fn choice(&mut self, mut branches: Vec<&[Id]>) -> Id {
        branches.sort_unstable();
        branches.dedup();
        // For each prefix of the current branch, the finished ways to go on from it.
        let mut open = vec![Vec::new()];
        for (index, branch) in branches.iter().enumerate() {
            open.resize_with(branch.len() + 1, Vec::new);
            open[branch.len()].push(Self::EMPTY);
            let next = branches.get(index + 1).copied().unwrap_or_default();
            let shared = branch.iter().zip(next).take_while(|(a, b)| a == b).count();
            for depth in (shared..branch.len()).rev() {
                let tail = self.any_of(&open[depth + 1]);
                open[depth + 1].clear();
                open[depth].push(self.prepend(branch[depth], tail));
            }
        }
        self.any_of(&open[0])
    }

    fn any_of(&mut self, options: &[Id]) -> Id {
        let nonempty = options.iter().copied().filter(|&option| option != Self::EMPTY);
        let any = nonempty.reduce(|a, b| self.intern(Expr::Either(a, b))).unwrap_or(Self::EMPTY);
        if options.contains(&Self::EMPTY) { self.repeat(any, Count::OPTIONAL) } else { any }
    }

    pub(super) fn intern(&mut self, expr: Expr) -> Id {
        let known = self.nodes.get_index_of(&expr);
        Id(known.unwrap_or_else(|| self.nodes.insert_full(expr, self.describe(expr)).0) as u32)
    }

    fn describe(&self, expr: Expr) -> Node {
        let leaf = Node {
            expr,
            is_plain: true,
            nullable: Contexts::NONE,
            looks_back: false,
            positions: 0,
            ranges: 0,
            fan_out: 0,
        };
        let both = |a: Id, b: Id| Node {
            is_plain: self[a].is_plain && self[b].is_plain,
            positions: self[a].positions.saturating_add(self[b].positions),
            ranges: self[a].ranges.saturating_add(self[b].ranges),
            fan_out: self[a].fan_out.saturating_add(self[b].fan_out),
            looks_back: self[a].looks_back || self[b].looks_back,
            ..leaf
        };
        match expr {
            Expr::Assertion(holds) => {
                Node { nullable: holds, looks_back: holds.looks_back(), ..leaf }
            }
            Expr::Class(class) => Node {
                positions: 1,
                fan_out: 1,
                ranges: self.class_ranges(class).len() as u32,
                ..leaf
            },
            Expr::Concat(a, b) if self[a].nullable == Contexts::NONE => {
                Node { looks_back: self[a].looks_back, fan_out: self[a].fan_out, ..both(a, b) }
            }
            Expr::Concat(a, b) => {
                Node { nullable: self[a].nullable & self[b].nullable, ..both(a, b) }
            }
            Expr::Either(a, b) => {
                Node { nullable: self[a].nullable | self[b].nullable, ..both(a, b) }
            }
            Expr::Repeat(body, count) => {
                let (body, copies) = (self[body], count.max.unwrap_or(count.min).max(1));
                Node {
                    expr,
                    nullable: if count.min == 0 { Contexts::ALL } else { body.nullable },
                    positions: body.positions.saturating_mul(copies),
                    ranges: body.ranges.saturating_mul(copies),
                    ..body
                }
            }
            Expr::Look(_) | Expr::Open(_) | Expr::Close(_) => {
                Node { is_plain: false, nullable: Contexts::ALL, ..leaf }
            }
            Expr::Reference(..) => {
                Node { is_plain: false, nullable: Contexts::ALL, positions: 1, ..leaf }
            }
        }
    }
}

impl Index<Id> for Exprs {
    type Output = Node;

    fn index(&self, id: Id) -> &Node {
        &self.nodes[id.index()]
    }
}
