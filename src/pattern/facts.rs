//! What an expression needs from its past: captured text, and the attempts of look-behinds.

use alloc::vec::Vec;

use super::expr::{Expr, Exprs, Id};
use super::extras::Look;

/// A set of small numbers. Those from 63 on share a bit, so it may seem to hold more of them.
pub(super) type Mask = u64;

pub(super) fn bit(number: u32) -> Mask {
    1 << number.min(Mask::BITS - 1)
}

/// The bit of `number`, if it has one of its own.
pub(super) fn own_bit(number: u32) -> Mask {
    bit(number) & !bit(u32::MAX)
}

#[derive(Clone, Copy, Default)]
pub(super) struct Facts {
    /// The groups that it may refer to before it captures them itself.
    pub(super) needed_groups: Mask,
    /// The groups that it captures on every path.
    captured_groups: Mask,
    /// The look-behinds in it, at any depth.
    pub(super) behinds: Mask,
    /// Whether it has a repeat with no end, of something that reads.
    pub(super) is_endless: bool,
}

/// The facts of each expression, worked out when they are first asked for.
#[derive(Default)]
pub(super) struct FactTable(Vec<Facts>);

impl FactTable {
    #[inline]
    pub(super) fn of(&mut self, id: Id, exprs: &Exprs, looks: &[Look]) -> Facts {
        if id.index() >= self.0.len() {
            for new in exprs.ids_from(self.0.len()) {
                self.0.push(self.work_out(new, exprs, looks));
            }
        }
        self.0[id.index()]
    }

    fn work_out(&self, id: Id, exprs: &Exprs, looks: &[Look]) -> Facts {
        let (of, none) = (|id: Id| self.0[id.index()], Facts::default());
        let both = |a: Facts, b: Facts, needed_groups, captured_groups| Facts {
            needed_groups,
            captured_groups,
            behinds: a.behinds | b.behinds,
            is_endless: a.is_endless || b.is_endless,
        };
        match exprs[id].expr {
            Expr::Assertion(_) | Expr::Class(_) | Expr::Close(_) => none,
            Expr::Open(group) => Facts { captured_groups: own_bit(group), ..none },
            Expr::Reference(group, _) => Facts { needed_groups: bit(group), ..none },
            Expr::Concat(a, b) => {
                let (a, b) = (of(a), of(b));
                both(
                    a,
                    b,
                    a.needed_groups | b.needed_groups & !a.captured_groups,
                    a.captured_groups | b.captured_groups,
                )
            }
            Expr::Either(a, b) => {
                let (a, b) = (of(a), of(b));
                both(a, b, a.needed_groups | b.needed_groups, a.captured_groups & b.captured_groups)
            }
            Expr::Repeat(body, count) => Facts {
                captured_groups: if count.min > 0 { of(body).captured_groups } else { 0 },
                is_endless: of(body).is_endless || count.max.is_none() && exprs[body].positions > 0,
                ..of(body)
            },
            Expr::Look(look) => {
                let Look { body, behind, .. } = looks[look as usize];
                let behinds = of(body).behinds | behind.map_or(0, bit);
                Facts { needed_groups: of(body).needed_groups, behinds, ..none }
            }
        }
    }
}
