//! What an expression needs from its past: captured text, and the attempts of look-behinds.

use alloc::vec::Vec;

use super::forms::Look;
use super::small_set::{SmallSet, bit, unshared};
use super::{Expr, Exprs, Id};

#[derive(Clone, Copy, Default)]
pub(crate) struct Dependencies {
    /// The groups that the expression may refer to before it captures them itself.
    pub needed_groups: SmallSet,
    /// The groups that it captures on every path.
    captured_groups: SmallSet,
    /// The look-behinds in it, at any depth.
    pub behinds: SmallSet,
    /// Whether the expression has an unbounded repeat whose body can read a character.
    pub is_endless: bool,
}

/// The dependencies of each expression, worked out when they are first asked for.
#[derive(Default)]
pub(crate) struct DependencyTable(Vec<Dependencies>);

impl DependencyTable {
    #[inline]
    pub(crate) fn of(&mut self, id: Id, exprs: &Exprs, looks: &[Look]) -> Dependencies {
        if id.index() >= self.0.len() {
            for new in exprs.ids_from(self.0.len()) {
                self.0.push(self.work_out(new, exprs, looks));
            }
        }
        self.0[id.index()]
    }

    fn work_out(&self, id: Id, exprs: &Exprs, looks: &[Look]) -> Dependencies {
        let (of, none) = (|id: Id| self.0[id.index()], Dependencies::default());
        let both =
            |a: Dependencies, b: Dependencies, needed_groups, captured_groups| Dependencies {
                needed_groups,
                captured_groups,
                behinds: a.behinds | b.behinds,
                is_endless: a.is_endless || b.is_endless,
            };
        match exprs[id].expr {
            Expr::Assertion(_) | Expr::Class(_) | Expr::Close(_) => none,
            Expr::Open(group) => Dependencies { captured_groups: unshared(bit(group)), ..none },
            Expr::Reference(group, _) => Dependencies { needed_groups: bit(group), ..none },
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
            Expr::Repeat(body, count) => Dependencies {
                captured_groups: if count.min > 0 { of(body).captured_groups } else { 0 },
                is_endless: of(body).is_endless || count.max.is_none() && exprs[body].positions > 0,
                ..of(body)
            },
            Expr::Look(look) => {
                let Look { body, behind, .. } = looks[look as usize];
                let behinds = of(body).behinds | behind;
                Dependencies { needed_groups: of(body).needed_groups, behinds, ..none }
            }
        }
    }
}
