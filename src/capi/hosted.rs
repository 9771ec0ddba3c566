//! Patterns and files.
