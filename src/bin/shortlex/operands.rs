//! The two sides of `compare`, in the order of the command line.

use std::path::PathBuf;

use clap::error::ErrorKind;
use clap::{ArgMatches, Args, Command, Error, FromArgMatches};

#[derive(Clone)]
pub enum Operand {
    Pattern(String),
    File(PathBuf),
}

pub struct Operands(pub [Operand; 2]);

#[derive(Args)]
struct Unordered {
    /// A regular expression, as its engine reads it: over every character, unless --alphabet is given
    #[arg(value_name = "PATTERN")]
    pattern: Vec<String>,
    /// A Mata, Timbuk, AT&T or JFLAP automaton, an image, or with --format a list, in place of a pattern
    #[arg(short, long, value_name = "FILE")]
    file: Vec<PathBuf>,
}

impl FromArgMatches for Operands {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, Error> {
        let Unordered { pattern, file } = Unordered::from_arg_matches(matches)?;
        let places = |id| matches.indices_of(id).into_iter().flatten();
        let patterns = places("pattern").zip(pattern.into_iter().map(Operand::Pattern));
        let files = places("file").zip(file.into_iter().map(Operand::File));
        let mut all: Vec<_> = patterns.chain(files).collect();
        all.sort_by_key(|&(place, _)| place);
        let both: [_; 2] = all.try_into().map_err(|all: Vec<_>| {
            let message = format!("compare takes two patterns or files, not {}", all.len());
            Error::raw(ErrorKind::WrongNumberOfValues, message)
        })?;
        Ok(Self(both.map(|(_, operand)| operand)))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), Error> {
        Self::from_arg_matches(matches).map(|operands| *self = operands)
    }
}

impl Args for Operands {
    fn augment_args(command: Command) -> Command {
        Unordered::augment_args(command)
    }

    fn augment_args_for_update(command: Command) -> Command {
        Unordered::augment_args_for_update(command)
    }
}
