//! The command, as a user runs it.

#![cfg(feature = "cli")]

mod compare;
mod compile;
mod complete;
mod convert;
mod examples;
mod failures;
mod lists;
mod reading;
mod results;
mod resuming;
mod seeds;

use std::io::Write;
use std::process::{Command, Output, Stdio};

struct Outcome {
    code: Option<i32>,
    out: String,
    err: String,
}

fn command(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_shortlex"));
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

fn run_with_input(arguments: &[&str], input: impl AsRef<[u8]>) -> Outcome {
    let mut child = command(arguments).spawn().unwrap();
    // The command may have no use for it, and be gone.
    let _ = child.stdin.take().unwrap().write_all(input.as_ref());
    child.wait_with_output().unwrap().into()
}

impl From<Output> for Outcome {
    fn from(Output { status, stdout, stderr }: Output) -> Self {
        let [out, err] = [stdout, stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Self { code: status.code(), out, err }
    }
}

/// Runs a line whose arguments hold no space.
fn run(line: &str) -> Outcome {
    run_with_input(&arguments(line), "")
}

fn arguments(line: &str) -> Vec<&str> {
    line.split(' ').collect()
}

impl Outcome {
    #[track_caller]
    fn prints(&self, out: &str) {
        assert_eq!((self.code, &*self.out, &*self.err), (Some(0), out, ""));
    }

    #[track_caller]
    fn says(&self, code: i32, out: &str, message: &str) {
        assert_eq!((self.code, &*self.out), (Some(code), out), "{}", self.err);
        assert!(self.err.contains(message), "{}", self.err);
    }
}
