//! Each input is read as a word list, and then as patterns and masks that may use it.

#![no_main]

use shortlex::{FileOptions, Format, Language, Syntax};
use shortlex_fuzz::{check, small_limits};

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    let mut random = fastrand::Rng::with_seed(file.len() as u64);
    let mut options = FileOptions::default();
    (options.bytes, options.patterns.increment) = (random.bool(), random.bool());
    let mut read = |options: &FileOptions| {
        let language = Language::from_file_bytes(file, options, &small_limits())
            .inspect_err(|error| assert!(!error.message().contains('\n')))
            .ok()?
            .0;
        check(&language, &mut random);
        Some(language)
    };

    options.format = Some(Format::Words);
    let Some(words) = read(&options) else { return };
    if file.is_ascii() && !file.contains(&b'\r') && !file.contains(&0) {
        let mut lines = file.split(|&byte| byte == b'\n');
        assert!(lines.all(|line| words.contains(line) != line.is_empty()));
    }

    options.format = Some(Format::Patterns);
    read(&options);
    (options.patterns.syntax, options.patterns.word_lists) =
        (Some(Syntax::Mask), vec![words.into()]);
    read(&options);
});
