//! The `shortlex` command: flags and I/O.

mod advice;
mod arguments;
mod checkpoint;
mod compare;
mod compile;
mod complete;
mod convert;
mod count;
mod examples;
mod failure;
mod file;
mod filters;
mod info;
mod lines;
mod list;
mod operands;
mod output;
mod progress;
mod provenance;
mod random;
mod ranks;
mod replace;
mod resume;
mod sample;
mod signals;
mod source;
mod text;
mod usage;

use std::process::ExitCode;

use clap::CommandFactory;

use self::arguments::{Arguments, Command};
use self::failure::Failure;
use self::output::Output;

fn main() -> ExitCode {
    usage::parse()
        .and_then(|arguments| run(arguments.command))
        .map_or_else(Failure::report, |()| ExitCode::SUCCESS)
}

fn run(command: Command) -> Result<(), Failure> {
    let mut output = Output::open()?;
    let outcome = match command {
        Command::List(arguments) => list::list(&arguments, &mut output),
        Command::Count(arguments) => count::count(&arguments, &mut output),
        Command::Rank(arguments) => ranks::rank(&arguments, &mut output),
        Command::Unrank(arguments) => ranks::unrank(&arguments, &mut output),
        Command::Sample(arguments) => sample::sample(&arguments, &mut output),
        Command::Complete(arguments) => complete::complete(&arguments, &mut output),
        Command::Seek(arguments) => complete::seek(&arguments, &mut output),
        Command::Compare(arguments) => return compare::compare(&arguments, &mut output),
        Command::Examples(arguments) => examples::examples(&arguments, &mut output),
        Command::Convert(arguments) => convert::convert(&arguments, &mut output),
        Command::Info(arguments) => info::info(&arguments, &mut output),
        Command::Compile(arguments) => compile::compile(&arguments, &mut output),
        Command::Dot(source) => source
            .load()
            .and_then(|language| output.write_through(|out| write!(out, "{}", language.dot()))),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "shortlex", &mut script);
            output.write(script)
        }
        Command::Man { directory } => clap_mangen::generate_to(Arguments::command(), &directory)
            .map_err(|error| Failure::file(&directory, error)),
    };
    // What was written before a failure still counts.
    output.flush().and(outcome)
}
