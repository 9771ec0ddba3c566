//! A Boolean formula over the bits of a symbol, and the ranges of symbols that satisfy it.

use alloc::borrow::Cow;
use alloc::vec;
use alloc::vec::Vec;

use super::tokens::Token;
use crate::automaton::Interner;
use crate::input::budget::Budget;
use crate::input::error::InputError;

/// A formula in postfix order, so that no depth of brackets can overflow the stack.
#[derive(PartialEq, Eq, Hash)]
pub(super) struct Formula(Vec<PostfixItem>);

/// An operand or an operator of a formula. The operators are declared in order of how tightly they bind.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Hash)]
enum PostfixItem {
    Or,
    And,
    Not,
    /// The number of a variable, and after [`Formula::with_bits`], its bit.
    Bit(u8),
    Constant(bool),
}

impl Formula {
    /// Numbers the variables by their places in `names`, to which it adds the new ones.
    pub(super) fn parse<'a>(
        tokens: &[Token<'a>],
        names: &mut Interner<Cow<'a, str>>,
    ) -> Result<Self, InputError> {
        // An open bracket waits among the operators as `None`.
        let (mut parts, mut waiting, mut wants_operand) = (Vec::new(), Vec::new(), true);
        for token in tokens {
            match (token, wants_operand) {
                (Token::Operator('('), true) => waiting.push(None),
                (Token::Operator('!'), true) => waiting.push(Some(PostfixItem::Not)),
                (&Token::Constant(value), true) => parts.push(PostfixItem::Constant(value)),
                (Token::Name(name), true) => parts.push(operand(name.clone(), names)?),
                (&Token::Operator(sign @ ('&' | '|' | ')')), false) => {
                    let operator =
                        Some(if sign == '&' { PostfixItem::And } else { PostfixItem::Or });
                    while let Some(tighter) = waiting.pop_if(|last| *last >= operator) {
                        parts.extend(tighter);
                    }
                    match sign {
                        ')' => _ = waiting.pop().ok_or_else(malformed)?,
                        _ => waiting.push(operator),
                    }
                }
                _ => return Err(malformed()),
            }
            wants_operand = matches!(token, Token::Operator('(' | '!' | '&' | '|'));
        }
        if wants_operand || waiting.contains(&None) {
            return Err(malformed());
        }
        parts.extend(waiting.into_iter().rev().flatten());
        Ok(Self(parts))
    }

    pub(super) fn bytes(&self) -> usize {
        self.0.capacity() * size_of::<PostfixItem>()
    }

    /// Replaces the number of each variable by its entry in `bits`.
    pub(super) fn with_bits(&self, bits: &[u8]) -> Self {
        let placed = |&part| match part {
            PostfixItem::Bit(number) => PostfixItem::Bit(bits[usize::from(number)]),
            other => other,
        };
        Self(self.0.iter().map(placed).collect())
    }

    /// Whether its constants alone make it false.
    pub(super) fn is_false(&self) -> bool {
        self.simplified(None).0 == [PostfixItem::Constant(false)]
    }

    /// The symbols that satisfy it and have no bit outside `variables`, in order.
    ///
    /// It tries both values of the highest variable, and so on down, until nothing is left to decide.
    pub(super) fn ranges(
        &self,
        variables: u32,
        budget: &mut Budget,
    ) -> Result<Vec<(u32, u32)>, InputError> {
        // At most one formula waits for each variable.
        budget.check_room(self.bytes().saturating_mul(3 + u32::BITS as usize))?;
        let (mut ranges, mut cases) = (Vec::new(), vec![(self.simplified(None), 0, variables)]);
        while let Some((formula, symbol, free)) = cases.pop() {
            budget.spend_transitions(4 + formula.0.len() / 2)?;
            match formula.0[..] {
                [PostfixItem::Constant(false)] => {}
                [PostfixItem::Constant(true)] if free.trailing_ones() == free.count_ones() => {
                    budget.push(&mut ranges, (symbol, symbol | free))?;
                }
                _ => {
                    let bit = free.ilog2() as u8;
                    cases.extend([true, false].map(|value| {
                        let rest = formula.simplified(Some((bit, value)));
                        (rest, symbol | u32::from(value) << bit, free ^ 1 << bit)
                    }));
                }
            }
        }
        Ok(ranges)
    }

    /// This formula with its constants folded away, after setting the `given` bit to its value. The result is
    /// a single constant, or has no constant.
    fn simplified(&self, given: Option<(u8, bool)>) -> Self {
        let (mut parts, mut operands) = (Vec::with_capacity(self.0.len()), Vec::new());
        for &part in &self.0 {
            let mut pop = || operands.pop().expect("the formula is well formed");
            let operand = match (part, given) {
                (PostfixItem::Constant(value), _) => Operand::Constant(value),
                (PostfixItem::Bit(bit), Some((its, value))) if bit == its => {
                    Operand::Constant(value)
                }
                (PostfixItem::Bit(_), _) => Operand::At(parts.len()).ending_in(part, &mut parts),
                (PostfixItem::Not, _) => match pop() {
                    Operand::Constant(value) => Operand::Constant(!value),
                    open => open.ending_in(part, &mut parts),
                },
                (PostfixItem::And | PostfixItem::Or, _) => match (pop(), pop()) {
                    (Operand::Constant(value), other) | (other, Operand::Constant(value)) => {
                        let settles = value == (part == PostfixItem::Or);
                        if let (true, Operand::At(start)) = (settles, other) {
                            parts.truncate(start);
                        }
                        if settles { Operand::Constant(value) } else { other }
                    }
                    (_, left) => left.ending_in(part, &mut parts),
                },
            };
            operands.push(operand);
        }
        if let [Operand::Constant(value)] = operands[..] {
            parts.push(PostfixItem::Constant(value));
        }
        Self(parts)
    }
}

#[derive(Clone, Copy)]
enum Operand {
    Constant(bool),
    /// The operand's items start at this index.
    At(usize),
}

impl Operand {
    fn ending_in(self, part: PostfixItem, parts: &mut Vec<PostfixItem>) -> Self {
        parts.push(part);
        self
    }
}

pub(super) fn malformed() -> InputError {
    InputError::syntax("expected a transition: SOURCE FORMULA TARGET")
}

fn operand<'a>(
    name: Cow<'a, str>,
    names: &mut Interner<Cow<'a, str>>,
) -> Result<PostfixItem, InputError> {
    // Older files write the constants without a backslash.
    if let Ok(value) = name.parse() {
        return Ok(PostfixItem::Constant(value));
    }
    match names.insert_full(name).0 as u32 {
        number @ ..u32::BITS => Ok(PostfixItem::Bit(number as u8)),
        _ => Err(InputError::unsupported(
            "a symbol has bits for only 32 variables, and this is one more",
        )),
    }
}
