//! The core against brute force, on seeded random automata. It needs no feature.

mod cursor;
mod index;
mod memory;
mod model;
mod packed;
mod prefix;
mod step;
