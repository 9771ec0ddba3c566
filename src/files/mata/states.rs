//! Reads a formula of initial or final states as Mata does. Mata does not evaluate the formula: it takes
//! either the states that the formula names, or all the other states.

use super::tokens::Token::{self, Constant, Name, Operator};

pub(super) struct Reading {
    /// Whether Mata takes the states that the formula does not name.
    pub(super) is_inverted: bool,
    /// Whether Mata's reading agrees with the logical meaning of the formula.
    pub(super) is_faithful: bool,
}

impl Reading {
    /// How Mata reads `formula`. It honours negations only in a formula of final states.
    pub(super) fn of(formula: &[Token<'_>], is_final: bool) -> Self {
        let bare = formula.iter().filter(|token| !matches!(token, Operator('(' | ')')));
        if bare.eq([&Constant(true)]) {
            return Self { is_inverted: true, is_faithful: true };
        }
        is_final.then(|| Self::of_negations(formula)).flatten().unwrap_or_else(|| Self {
            is_inverted: false,
            is_faithful: formula.iter().all(is_listing),
        })
    }

    /// Reads a conjunction of negations, such as `!q0 & !(q1 | q2)`.
    fn of_negations(formula: &[Token<'_>]) -> Option<Self> {
        let (mut tokens, mut is_faithful) = (formula.iter(), true);
        let is_bare = |token: &&Token<'_>| !matches!(token, Operator('(' | ')'));
        loop {
            tokens.find(is_bare).filter(|&token| *token == Operator('!'))?;
            let mut depth = 0_usize;
            loop {
                let token = tokens.next()?;
                is_faithful &= is_listing(token);
                match token {
                    Operator('(') => depth += 1,
                    Operator(')') => depth = depth.checked_sub(1)?,
                    _ => {}
                }
                if depth == 0 && matches!(token, Name(_) | Constant(_) | Operator(')')) {
                    break;
                }
            }
            match tokens.find(is_bare) {
                None => return Some(Self { is_inverted: true, is_faithful }),
                Some(Operator('&')) => {}
                Some(_) => return None,
            }
        }
    }
}

/// Whether a formula of such tokens holds in just the states that it names.
fn is_listing(token: &Token<'_>) -> bool {
    !matches!(token, Operator('&' | '!') | Constant(true))
}
