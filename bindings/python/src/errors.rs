//! Errors and notes, in Python's terms.

use pyo3::exceptions::{PyIndexError, PyMemoryError, PyOverflowError, PyValueError};
use pyo3::prelude::*;
use shortlex::{Error, InputError, InputErrorKind, Note, Refusal, Setting};

mod python {
    pyo3::import_exception!(shortlex, InputError);
}

/// What a Python caller knows `setting` as.
const fn name(setting: Setting) -> &'static str {
    match setting {
        Setting::MaxMemory => "Limits.max_memory",
        Setting::MaxStates => "Limits.max_states",
        Setting::MaxTransitions => "Limits.max_transitions",
        Setting::MaxNesting => "Limits.max_nesting",
        Setting::MaxInput => "Limits.max_input",
        Setting::Alphabet => "alphabet=",
        Setting::AnyAlphabet => "alphabet='any'",
        Setting::PrintableAlphabet => "alphabet='[ -~]'",
        Setting::ExampleLimit => "limit=",
        Setting::Search => "search=True",
        Setting::MaxWork => "Limits.max_work",
        Setting::Compare => "comparing",
        Setting::FilterSyntax => "Language(pattern, syntax=...) as the operand",
        Setting::Format => "format=",
        Setting::LabelsAsChars => "labels_as_chars=True",
        Setting::Epsilon => "epsilon=",
        Setting::NoEpsilon => "epsilon=False",
        Setting::Symbols => "symbols=",
        Setting::Automaton => "automaton=",
        Setting::Union => "the operator |",
        Setting::Intersection => "the operator &",
        Setting::Difference => "the operator -",
        Setting::Concatenation => "the operator +",
        Setting::WordsFormat => "format='words'",
        Setting::PatternsFormat => "format='patterns'",
        Setting::WordLists => "word_lists=",
        Setting::Increment => "increment=True",
        Setting::MaxLength => "select(max_length=...)",
        Setting::Unicode => "unicode=True",
        Setting::Pcre => "syntax='pcre'",
        Setting::Python => "syntax='python'",
        Setting::Js => "syntax='js'",
        Setting::Java => "syntax='java'",
        Setting::Xsd => "syntax='xsd'",
        Setting::Mask => "syntax='mask'",
        Setting::Posix => "syntax='posix'",
        Setting::Glob => "syntax='glob'",
        Setting::Split => "to_patterns()",
        Setting::Path => "syntax='path'",
        Setting::Delimited => "delimited=True",
        Setting::Bytes | Setting::FileBytes => "bytes=True",
        _ => panic!("a setting has no name here"),
    }
}

// The build fails unless every setting has a name.
const _: () = {
    let mut settings = Setting::ALL;
    while let [first, rest @ ..] = settings {
        (_, settings) = (name(*first), rest);
    }
};

pub fn lines<'a>(notes: impl IntoIterator<Item = &'a Note>) -> Vec<String> {
    notes.into_iter().map(|note| note.message_with(name)).collect()
}

/// A comparison takes its lengths as keywords.
pub fn lines_on_comparing(notes: &[Note]) -> Vec<String> {
    let name = |setting| if setting == Setting::MaxLength { "max_length=" } else { name(setting) };
    notes.iter().map(|note| note.message_with(name)).collect()
}

/// The span of `error` is in the bytes of `pattern`, and Python's is in its characters.
pub fn refused(error: InputError, pattern: &str) -> PyErr {
    let message = error.message_with(name);
    if error.kind() == InputErrorKind::OutOfMemory {
        return PyMemoryError::new_err(message);
    }
    let place = |offset| pattern.get(..offset).map_or(offset, |before| before.chars().count());
    let span = error.span().map(|span| (place(span.start), place(span.end)));
    python::InputError::new_err((message, span, error.line()))
}

pub fn failed(refusal: Refusal) -> PyErr {
    let message = refusal.message_with(name);
    match refusal.error() {
        Error::OutOfRange => PyIndexError::new_err("index out of range"),
        Error::Infinite => PyOverflowError::new_err(message),
        Error::OverBudget | Error::OutOfMemory => PyMemoryError::new_err(message),
        _ => PyValueError::new_err(message),
    }
}
