//! The `regex` crate, or with the argument `path` the `globset` crate. It answers as judge.js does.

use std::error::Error;

use globset::GlobBuilder;
use regex::Regex;

fn verdicts(
    is_path: bool,
    given: &str,
    pattern: &str,
    words: &[String],
) -> Result<Vec<bool>, Box<dyn Error>> {
    let flags = given.trim_end_matches('?');
    if is_path {
        let glob = GlobBuilder::new(pattern)
            .literal_separator(true)
            .case_insensitive(flags == "i")
            .build()?
            .compile_matcher();
        return Ok(words.iter().map(|word| glob.is_match(word)).collect());
    }
    let pattern = if flags.is_empty() { pattern.into() } else { format!("(?{flags}){pattern}") };
    let mut regex = Regex::new(&pattern)?;
    if flags == given {
        // The line feed ends any comment, and is then ignored.
        regex = Regex::new(&format!("\\A(?:{pattern}(?x)\n)\\z"))?;
    }
    Ok(words.iter().map(|word| regex.is_match(word)).collect())
}

fn main() -> Result<(), Box<dyn Error>> {
    let is_path = std::env::args().any(|argument| argument == "path");
    for line in std::io::stdin().lines() {
        let text = |field| Ok::<_, Box<dyn Error>>(String::from_utf8(hex::decode(field)?)?);
        let fields: Vec<String> = line?.split(' ').map(text).collect::<Result<_, _>>()?;
        match verdicts(is_path, &fields[0], &fields[1], &fields[2..]) {
            Ok(all) => println!(
                "{}",
                String::from_iter(all.iter().map(|&is_in| if is_in { '1' } else { '0' }))
            ),
            Err(error) => println!("!{}", error.to_string().lines().last().unwrap_or_default()),
        }
    }
    Ok(())
}
