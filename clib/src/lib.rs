//! Links the `slx_` functions of the `shortlex` crate into C libraries.

extern crate engine;
