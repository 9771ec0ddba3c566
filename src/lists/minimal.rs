//! The minimal deterministic automaton of sorted words, in one pass (Daciuk, Mihov, Watson and Watson, 2000).
//!
//! Only the states on the path of the last word can still change. For example, when `top` follows `tap`, the
//! new word leaves that path after `t`. The words are sorted, so no later word passes through the states
//! after `ta` and `tap`, and those states are complete. Each complete state is replaced by an equal state
//! from the register, or is added to the register if there is none.

use alloc::vec::Vec;

use crate::automaton::graph::{Arrow, Graph};
use crate::automaton::register::Register;
use crate::input::budget::Budget;
use crate::input::error::InputError;

/// A state on the path of the last word.
#[derive(Default)]
struct Open {
    /// The symbol that leads to this state, and the length in bytes of the prefix that reaches it.
    symbol: u32,
    prefix_len: usize,
    /// The index in `Pass::arrows` of this state's first arrow.
    first_arrow: usize,
    is_final: bool,
}

struct Pass<'a> {
    register: Register,
    path: Vec<Open>,
    /// The arrows from the path to complete states.
    arrows: Vec<Arrow>,
    row: Vec<Arrow>,
    budget: &'a mut Budget,
}

/// The symbols of `words` are their characters if they are text, and otherwise their bytes.
pub(super) fn automaton<'a>(
    words: impl Iterator<Item = &'a [u8]>,
    is_text: bool,
    budget: &mut Budget,
) -> Result<Graph, InputError> {
    let (register, arrows, row) = Default::default();
    let mut pass = Pass { register, path: [Open::default()].into(), arrows, row, budget };
    let mut last = None;
    for word in words {
        let pairs = word.iter().zip(last.replace(word).unwrap_or_default());
        pass.close_after(pairs.take_while(|(byte, earlier)| byte == earlier).count())?;
        let rest = &word[pass.end().prefix_len..];
        if is_text && !rest.is_ascii() {
            let rest = str::from_utf8(rest).expect("the path ends between characters");
            rest.chars().try_for_each(|c| pass.open(c.into(), c.len_utf8()))?;
        } else {
            rest.iter().try_for_each(|&byte| pass.open(byte.into(), 1))?;
        }
        pass.end().is_final = true;
    }
    // With no word, the root would be a useless state.
    if last.is_some() {
        pass.close_after(0)?;
        let root = pass.close()?.target;
        pass.register.graph.initial.push(root);
    }
    Ok(pass.register.graph)
}

impl Pass<'_> {
    fn end(&mut self) -> &mut Open {
        self.path.last_mut().expect("the root is closed last")
    }

    fn open(&mut self, symbol: u32, len: usize) -> Result<(), InputError> {
        let (prefix_len, first_arrow) = (self.end().prefix_len + len, self.arrows.len());
        let state = Open { symbol, prefix_len, first_arrow, is_final: false };
        Ok(self.budget.push(&mut self.path, state)?)
    }

    /// Completes the states that lie past the first `len` bytes of the last word.
    fn close_after(&mut self, len: usize) -> Result<(), InputError> {
        while self.end().prefix_len > len {
            let arrow = self.close()?;
            self.budget.push(&mut self.arrows, arrow)?;
        }
        Ok(())
    }

    /// Completes the last state of the path, and gives the arrow to it.
    fn close(&mut self) -> Result<Arrow, InputError> {
        let Open { symbol, first_arrow, is_final, .. } = self.path.pop().expect("there is a root");
        self.row.extend(self.arrows.drain(first_arrow..));
        let known = self.register.graph.len();
        let target = self.register.intern(is_final, &mut self.row);
        if target as usize == known {
            self.budget.admit(known + 1, self.register.graph.arrow_count())?;
        }
        Ok(Arrow { low: symbol, high: symbol, target })
    }
}
