//! What an image was made from: its command line, and the files that were read.

use std::env;
use std::path::{self, Path};

use crate::arguments::Compile;
use crate::failure::Failure;
use crate::file::files_read;

/// The command line as a shell takes it. The folder of each file is left out, so that the same
/// command gives the same source in any build directory.
pub fn command_line(arguments: &Compile) -> String {
    let mut paths = files_read();
    paths.extend(arguments.output.iter().chain(&arguments.depfile).cloned());
    let words = env::args_os().skip(1).map(|word| {
        let word = word.to_string_lossy();
        let shortened = paths.iter().find_map(|path| {
            let flag = word
                .strip_suffix(path.to_str()?)
                .filter(|flag| flag.is_empty() || flag.starts_with('-'))?;
            Some(format!("{flag}{}", path.file_name()?.display()))
        });
        let word = shortened.as_deref().unwrap_or(&word);
        shlex::try_quote(word).map_or_else(|_| word.into(), String::from)
    });
    Vec::from_iter(["shortlex".into()].into_iter().chain(words)).join(" ")
}

/// A rule in the form that `cc -M` writes, which make, Ninja and CMake read: `target` depends on each
/// file that has been read. The files' paths are absolute, since the reader may be in another folder.
pub fn make_rule(target: &Path) -> Result<Vec<u8>, Failure> {
    let mut rule = [escaped(target)?, b":".into()].concat();
    for file in files_read() {
        let absolute = path::absolute(&file).map_err(|error| Failure::file(&file, error))?;
        rule.extend([b" ".into(), escaped(&absolute)?].concat());
    }
    rule.push(b'\n');
    Ok(rule)
}

fn escaped(path: &Path) -> Result<Vec<u8>, Failure> {
    let mut text = Vec::new();
    for &byte in path.as_os_str().as_encoded_bytes() {
        match byte {
            b' ' | b'#' => text.push(b'\\'),
            b'$' => text.push(b'$'),
            // make, Ninja and CMake disagree on these characters, and make would take some of them
            // as its own syntax.
            b'\\' | b':' | b';' | b'=' | b'|' | ..b' ' => {
                let cause = format!("--depfile cannot name a path that has {:?}", char::from(byte));
                return Err(Failure::file(path, cause));
            }
            _ => {}
        }
        text.push(byte);
    }
    Ok(text)
}
