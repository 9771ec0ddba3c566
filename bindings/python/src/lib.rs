//! The native part of the Python package: conversions, and calls into `shortlex`.

mod batch;
mod batches;
mod convert;
mod errors;
mod language;
mod selected;

#[pyo3::pymodule(name = "_native")]
mod module {
    #[pymodule_export]
    use crate::{batches::Batches, language::Language, selected::Selected};
}
