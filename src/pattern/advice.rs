//! When a pattern is refused, finds the other syntaxes that would accept the refused form.

use super::ambiguity::GROUP_ADVICE;
use super::options::{PatternOptions, Syntax};
use super::parse::mask;
use super::read::{Reading, Role};
use super::relevance::escaped_group;
use crate::input::error::{InputError, InputErrorKind};
use crate::input::limits::Limits;
use crate::input::message::{Message, Setting};

/// JavaScript and POSIX are left out, because they accept any unknown escape as a letter.
const ENGINES: [(Syntax, Setting); 4] = [
    (Syntax::Pcre, Setting::Pcre),
    (Syntax::Python, Setting::Python),
    (Syntax::Java, Setting::Java),
    (Syntax::Xsd, Setting::Xsd),
];

/// Adds to `error` the names of the syntaxes in which the pattern does not fail at that point.
pub(super) fn suggest(
    error: InputError,
    pattern: &str,
    role: Role<'_>,
    options: &PatternOptions,
    limits: &Limits,
) -> InputError {
    let is_regex = !matches!(options.syntax, Some(Syntax::Mask | Syntax::Glob | Syntax::Path));
    let is_malformed_regex = is_regex && error.kind() == InputErrorKind::Syntax;
    let Some(span) = error.span().filter(|_| is_malformed_regex) else { return error };
    let is_reference = matches!(pattern.as_bytes()[span.clone()], [b'\\', b'1'..=b'9']);
    if is_reference && escaped_group(&pattern[..span.end]).is_some() {
        return error.with_remedy(Message::from(GROUP_ADVICE));
    }
    let gets_past = |syntax| {
        let options = PatternOptions { syntax: Some(syntax), ..options.clone() };
        Reading::new(pattern, role, &options, limits).err().is_none_or(|other| {
            other.kind() == InputErrorKind::Unsupported
                && other.span().is_some_and(|its| its.end <= span.start || span.end <= its.start)
        })
    };
    // If the user named an engine, do not suggest another engine.
    let engines =
        ENGINES.into_iter().filter(|&(syntax, _)| options.syntax.is_none() && gets_past(syntax));
    let names =
        engines.map(|(_, setting)| Message::from(setting)).reduce(|all, one| all + " or " + one);
    let other_notation = || match pattern {
        _ if !pattern.contains("(?") && mask::placeholder_count(pattern) > 0 => Some(Setting::Mask),
        _ if span.start == 0 && pattern.starts_with('*') => Some(Setting::Glob),
        _ => None,
    };
    let Some(names) = names.or_else(|| other_notation().map(Message::from)) else { return error };
    error.with_remedy(match &pattern[span] {
        r"\h" => names + " has this form, for horizontal space; Ruby's is [0-9a-fA-F]",
        _ => names + " has this form",
    })
}
