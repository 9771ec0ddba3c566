//! Options that are chosen by name.

use alloc::format;
use alloc::vec::Vec;

use super::error::InputError;
use super::message::quote;

/// Finds the choice in `all` whose name is `given`. An error message calls the option `kind`.
pub(crate) fn choose<T: Copy>(
    kind: &str,
    given: &str,
    all: &[T],
    name: fn(T) -> &'static str,
) -> Result<T, InputError> {
    all.iter().copied().find(|&choice| name(choice) == given).ok_or_else(|| {
        let names = all.iter().copied().map(name).collect::<Vec<_>>().join(", ");
        InputError::syntax(format!("{kind} must be one of {names}, not {}", quote(given)))
    })
}
