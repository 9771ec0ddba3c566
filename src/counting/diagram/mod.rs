//! Counts and ranks words with a decision diagram, which has a root for each length.
//!
//! # The problem
//!
//! A word's *rank* is its number in the list, from 0, and to *unrank* is to find the word that has
//! a given rank. For both, we must know how many words start with each prefix. An NFA does not tell
//! us, because a word may have several paths. A DFA does, but it may have exponentially many
//! states, and a table of counts needs a big integer for each state and length.
//!
//! # An example
//!
//! This is the diagram of `(a[xy]|b[xyz])[0-9]` at length 3. In parentheses is the number of words
//! below a node, that is, of ways from that node to `END`. D stores no count, because no step needs
//! it.
//!
//! ```text
//!             +--a--> P (20) --[xy]---+
//! root (50) --+                       +--> D --[0-9]--> END (1)
//!             +--b--> Q (30) --[xyz]--+
//! ```
//!
//! To find word number 37, start at the root. The 20 words below P come first, so take `b` and look
//! for word number 17 below Q. From Q there is only one route, with 3 choices and then 10. Dividing
//! 17 by 10 gives 1 with remainder 7, so the symbols are `y` and `7`, and the word is `by7`.
//!
//! # The design
//!
//! A diagram is a deterministic graph with no cycle and no dead end. An *arrow* reads a range of
//! symbols and leads to a node, and a node is just its list of arrows. A node's *height* is the
//! length of the words below it. No two nodes have the same words.
//!
//! The diagram is [built](build) backwards, one layer for each height. A node stands for a set of
//! the automaton's states. Two sets share a node if they accept the same words of that height, even
//! if they differ at other lengths. So a layer of `.{1,255}@.{1,255}` has only a few hundred nodes.
//!
//! A *branching node*, such as the root above, is a node whose arrows lead to several nodes. Each
//! length that has words has a root. Only roots, branching nodes, their children and `END` store a
//! [count](counts). A *chain* is a run of nodes that each lead to only one node, such as Q and D.
//! The nodes of a chain after the first need no counts: the rank is divided by the count at the end
//! of the chain, and the [digits] of the quotient pick the symbols, as 1 and 7 picked `y` and `7`
//! above. So `[a-z]*` at length 100,000 stores just two numbers, for the root and for `END`.
//!
//! To unrank many words faster, the diagram is cut into [strides], which spell many symbols in one
//! step.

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
