#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| shortlex_fuzz::read_file(
    bytes,
    shortlex::Format::Timbuk
));
