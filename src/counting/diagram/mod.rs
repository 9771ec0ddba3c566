//! Counts and ranks the words of one length with a decision diagram.
//!
//! # The problem
//!
//! To find word number n, we must know how many words start with each prefix. An NFA does not tell us,
//! because a word may have several paths. A DFA does, but it may have exponentially many states, and a table
//! of counts needs a big integer for each state and length.
//!
//! # An example
//!
//! This is the diagram of `(a[xy]|b[xyz])[0-9]` at length 3. The stored counts are in parentheses.
//!
//! ```text
//!             +--a--> P (20) --[xy]---+
//! root (50) --+                       +--> D --[0-9]--> END (1)
//!             +--b--> Q (30) --[xyz]--+
//! ```
//!
//! To find word number 37, start at the root. The 20 words below P come first, so take `b` and look for word
//! number 17 below Q. From Q there is only one route, with 3 choices and then 10. As 17 = 1 × 10 + 7, the
//! symbols are `y` and `7`, and the word is `by7`.
//!
//! # The design
//!
//! A diagram is a deterministic graph with no cycle and no dead end. A node is a row of arrows, and its
//! *height* is the length of the words below it. No two nodes have the same words.
//!
//! The diagram is [built](build) backwards, one layer for each height. Sets of states that accept the same
//! words of that length share a node, even if they differ at other lengths. So a layer of `.{1,255}@.{1,255}`
//! has only a few hundred nodes.
//!
//! A *branching node*, such as the root above, is a node whose arrows lead to several nodes. Only roots,
//! branching nodes, their children and `END` store a [count](counts). Between branching nodes, the symbols
//! are the [digits] of one quotient. So `[a-z]*` at length 100,000 stores just two numbers.
//!
//! When many words are unranked, [strides] speed that up.

pub(super) mod build;
mod counts;
mod digits;
pub(crate) mod nodes;
mod rank;
pub(crate) mod strides;
mod wide;

use num_bigint::BigUint;

use self::counts::Counts;
use self::nodes::Nodes;
use crate::engine::error::Error;
use crate::input::budget::Budget;

#[derive(Default)]
pub(crate) struct Diagram {
    pub(crate) nodes: Nodes,
    pub(super) counts: Counts,
}

impl Diagram {
    pub(super) fn count(
        &mut self,
        node: u32,
        height: usize,
        budget: &mut Budget,
    ) -> Result<BigUint, Error> {
        self.counts.get(&self.nodes, node, height, budget).map(wide::to_big)
    }

    /// Counts `roots` in one pass. The roots have consecutive heights, of which the last is `top`.
    pub(super) fn count_from(
        &mut self,
        roots: &[Option<u32>],
        top: usize,
        budget: &mut Budget,
    ) -> Result<(), Error> {
        self.counts.count_from(&self.nodes, roots, top, budget)
    }

    pub(super) fn bytes(&self) -> usize {
        self.nodes.rows.bytes() + self.counts.bytes()
    }
}
