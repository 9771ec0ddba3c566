//! Reads the command line, or says why not.

use clap::Parser;
use clap::builder::StyledStr;
use clap::error::{ContextKind, ContextValue};

use crate::arguments::Arguments;
use crate::failure::Failure;
use crate::output;

/// Flags of other tools, for which the nearest spelling among ours would mislead.
const TIPS: &[(&[&str], &str)] = &[(
    &["--unique", "--uniq", "--dedup"],
    "sample takes '--distinct'; list and count never have a word twice",
)];

pub fn parse() -> Result<Arguments, Failure> {
    Arguments::try_parse().map_err(|mut error| {
        let given =
            error.get(ContextKind::InvalidArg).map(ContextValue::to_string).unwrap_or_default();
        if let Some((_, tip)) = TIPS.iter().find(|(flags, _)| flags.contains(&&*given)) {
            error.remove(ContextKind::SuggestedArg);
            error.remove(ContextKind::Usage);
            error.insert(
                ContextKind::Suggested,
                ContextValue::StyledStrs([StyledStr::from(*tip)].into()),
            );
        }
        // Help and the version are results, and so must not be lost in silence.
        match error.print() {
            Err(cause) if !error.use_stderr() => output::failure(cause),
            _ => Failure::Status(if error.use_stderr() { 2 } else { 0 }),
        }
    })
}
