//! The tools that work on any automaton, and that the later layers share.
//!
//! - To store: [`graph`], [`lists`] and [`list_set`].
//! - To walk: [`digraph`] has the depths of states, [`layer`] the states at each length, and [`active`]
//!   the states after a text.
//! - To build: [`explore`], [`epsilon`], [`product`], [`subsets`], [`minimise`] and [`substitution`].

pub(crate) mod active;
pub(crate) mod ancestry;
pub(crate) mod compact;
pub(crate) mod costs;
pub(crate) mod digraph;
pub(crate) mod epsilon;
pub(crate) mod explore;
pub(crate) mod graph;
pub(crate) mod labelled;
pub(crate) mod layer;
pub(crate) mod list_set;
pub(crate) mod lists;
pub(crate) mod minimise;
pub(crate) mod operation;
pub(crate) mod product;
mod reduce;
pub(crate) mod register;
pub(crate) mod runs;
pub(crate) mod splitter;
pub(crate) mod subsets;
pub(crate) mod substitution;

/// A set that numbers its members in the order they came.
pub(crate) type Interner<T> = indexmap::IndexSet<T, foldhash::fast::RandomState>;

/// A hash map that needs no `std`.
pub(crate) type Map<K, V> = indexmap::IndexMap<K, V, foldhash::fast::RandomState>;
