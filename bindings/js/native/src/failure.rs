//! Errors and notes, in JavaScript's terms.

use std::ops::Range;

use shortlex::{Error, InputError, InputErrorKind, Note, Refusal, Setting};

use crate::host;
use crate::reply::Reply;
use crate::word_array::utf16_len;

pub type Outcome<T> = Result<T, Failure>;

pub struct Failure {
    /// `src/errors.ts` has a class for each.
    kind: &'static str,
    message: String,
    setting: Option<Setting>,
    span: Option<Range<usize>>,
    line: Option<usize>,
}

impl Failure {
    /// The span of `error` is in the bytes of `pattern`, and JavaScript's is in UTF-16 units.
    pub fn in_pattern(error: InputError, pattern: &str) -> Self {
        let place = |offset: usize| utf16_len(&pattern.as_bytes()[..offset.min(pattern.len())]);
        Self { span: error.span().map(|span| place(span.start)..place(span.end)), ..error.into() }
    }

    /// An option names no choice that there is.
    pub fn of_choice(error: InputError) -> Self {
        Self { kind: "range", ..error.into() }
    }
}

impl From<Refusal> for Failure {
    fn from(refusal: Refusal) -> Self {
        let kind = match refusal.error() {
            Error::Infinite => "infinite",
            Error::OverBudget | Error::SizeOverflow => "limit",
            Error::OutOfMemory => "memory",
            _ => "input",
        };
        Self {
            kind,
            message: refusal.message_with(name),
            setting: refusal.setting(),
            span: None,
            line: None,
        }
    }
}

impl From<InputError> for Failure {
    fn from(error: InputError) -> Self {
        let kind = match error.kind() {
            InputErrorKind::Limit => "limit",
            InputErrorKind::OutOfMemory => "memory",
            _ => "input",
        };
        let message = error.message_with(name);
        Self { kind, message, setting: error.setting(), span: None, line: error.line() }
    }
}

/// Gives the result or the failure, and returns which it was.
pub fn finish(outcome: Outcome<impl Reply>) -> bool {
    outcome.map(Reply::give).map_err(Reply::give).is_ok()
}

impl Reply for Failure {
    fn give(self) {
        let span = self.span.map(|span| (span.start, span.end));
        (self.kind, self.message, self.setting.map(identifier), span, self.line).give();
    }
}

pub fn tell<'a>(notes: impl IntoIterator<Item = &'a Note>) {
    for note in notes {
        (note.message_with(name), note.setting().map(identifier)).give();
        host::make_note();
    }
}

/// A panic and a failed allocation both end in a trap. After this, only the second does.
pub fn report_panics() -> Outcome<()> {
    std::panic::set_hook(Box::new(|panic| {
        panic.to_string().give();
        host::throw_panic();
    }));
    Ok(())
}

/// The name of the variant, in camel case, for programs.
fn identifier(setting: Setting) -> String {
    let mut name = format!("{setting:?}");
    name[..1].make_ascii_lowercase();
    name
}

/// What a message calls `setting`.
const fn name(setting: Setting) -> &'static str {
    match setting {
        Setting::MaxMemory => "limits.maxMemory",
        Setting::MaxStates => "limits.maxStates",
        Setting::MaxTransitions => "limits.maxTransitions",
        Setting::MaxNesting => "limits.maxNesting",
        Setting::MaxInput => "limits.maxInput",
        Setting::Alphabet => "{ alphabet }",
        Setting::AnyAlphabet => "{ alphabet: \"any\" }",
        Setting::PrintableAlphabet => "{ alphabet: \"[ -~]\" }",
        Setting::ExampleLimit => "{ limit }",
        Setting::Search => "{ search: true }",
        Setting::MaxWork => "limits.maxWork",
        Setting::Compare => "comparing",
        Setting::FilterSyntax => "new Language(pattern, { syntax }) as the operand",
        Setting::Format => "{ format }",
        Setting::LabelsAsChars => "{ labelsAsChars: true }",
        Setting::Epsilon => "{ epsilon }",
        Setting::NoEpsilon => "{ epsilon: false }",
        Setting::Symbols => "{ symbols }",
        Setting::Automaton => "{ automaton }",
        Setting::Union => "union()",
        Setting::Intersection => "intersection()",
        Setting::Difference => "difference()",
        Setting::Concatenation => "concatenation()",
        Setting::WordsFormat => "{ format: \"words\" }",
        Setting::PatternsFormat => "{ format: \"patterns\" }",
        Setting::WordLists => "{ wordLists }",
        Setting::Increment => "{ increment: true }",
        Setting::MaxLength => "maxLength",
        Setting::Unicode => "{ unicode: true }",
        Setting::Pcre => "{ syntax: \"pcre\" }",
        Setting::Python => "{ syntax: \"python\" }",
        Setting::Js => "{ syntax: \"js\" }",
        Setting::Java => "{ syntax: \"java\" }",
        Setting::Xsd => "{ syntax: \"xsd\" }",
        Setting::Mask => "{ syntax: \"mask\" }",
        Setting::Posix => "{ syntax: \"posix\" }",
        Setting::Glob => "{ syntax: \"glob\" }",
        Setting::Split => "toPatterns()",
        Setting::Path => "{ syntax: \"path\" }",
        Setting::Delimited => "{ delimited: true }",
        Setting::Bytes | Setting::FileBytes => "{ bytes: true }",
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
