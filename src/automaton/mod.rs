//! Constructions on automata: epsilon removal, exploring, products, concatenation and reduction.

pub(crate) mod ancestry;
pub(crate) mod distances;
pub(crate) mod epsilon;
pub(crate) mod explore;
pub(crate) mod graph;
pub(crate) mod lists;
pub(crate) mod minimise;
pub(crate) mod operation;
pub(crate) mod product;
mod reduce;
pub(crate) mod register;
pub(crate) mod substitution;
pub(crate) mod sweep;

/// A set that numbers its members in the order they came.
pub(crate) type Interner<T> = indexmap::IndexSet<T, foldhash::fast::RandomState>;

/// A hash map that needs no `std`.
pub(crate) type Map<K, V> = indexmap::IndexMap<K, V, foldhash::fast::RandomState>;
