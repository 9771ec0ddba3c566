//! Names the syntaxes that have a form which the default one lacks.

use super::mask;
use super::options::{PatternOptions, Syntax};
use super::reader::Reader;
use crate::input::error::{InputError, InputErrorKind};
use crate::input::limits::Limits;
use crate::input::message::{Message, Setting};
use crate::language::Language;

/// JavaScript is left out: it reads any unknown escape, as a letter.
const ENGINES: [(Syntax, Setting); 4] = [
    (Syntax::Pcre, Setting::Pcre),
    (Syntax::Python, Setting::Python),
    (Syntax::Java, Setting::Java),
    (Syntax::Xsd, Setting::Xsd),
];

/// `error`, with the syntaxes that get past it.
pub(super) fn suggest(
    error: InputError,
    pattern: &str,
    subject: Option<&Language>,
    options: &PatternOptions,
    limits: &Limits,
) -> InputError {
    let is_in_default = options.syntax.is_none() && error.kind() == InputErrorKind::Syntax;
    let Some(span) = error.span().filter(|_| is_in_default) else { return error };
    let gets_past = |syntax| {
        let options = PatternOptions { syntax: Some(syntax), ..options.clone() };
        Reader::read(pattern, subject, &options, limits).err().is_none_or(|other| {
            other.kind() == InputErrorKind::Unsupported
                && other.span().is_some_and(|its| its.end <= span.start || span.end <= its.start)
        })
    };
    let engines = ENGINES.into_iter().filter(|&(syntax, _)| gets_past(syntax));
    let names =
        engines.map(|(_, setting)| Message::from(setting)).reduce(|all, one| all + " or " + one);
    let is_mask = || !pattern.contains("(?") && mask::placeholder_count(pattern) > 0;
    match names.or_else(|| is_mask().then(|| Setting::Mask.into())) {
        Some(names) => error.with_remedy(names + " has this form"),
        None => error,
    }
}
