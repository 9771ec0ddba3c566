//! The native part of the Python package: conversions, and calls into `shortlex`.

mod batch;
mod batches;
mod completion;
mod convert;
mod draws;
mod errors;
mod language;
mod selected;

#[pyo3::pymodule(name = "_native")]
mod module {
    #[pymodule_export]
    use crate::{batches::Batches, completion::Completion, convert::Language, selected::Selected};

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
