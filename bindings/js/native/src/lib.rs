//! The library's public API, as exports that `src/instance.ts` calls.
//!
//! An export has no parameters. It asks JavaScript for its arguments by name, hands over one value,
//! and returns whether that is its result or a failure. `src/calls.ts` has the types of each.
//! Only [`short_text`] has an export of another form.

mod arguments;
mod comparison;
mod completion;
mod failure;
mod host;
mod languages;
mod listing;
mod objects;
mod options;
mod reply;
mod sampling;
mod selected;
mod short_text;
mod word_array;

macro_rules! export {
    ($($module:ident: $($name:ident),+;)+) => {$($(
        #[expect(unsafe_code, reason = "nothing else is linked in, so no name can clash")]
        #[unsafe(no_mangle)]
        extern "C" fn $name() -> bool {
            failure::finish($module::$name())
        }
    )+)+};
}

export! {
    failure: report_panics;
    objects: release, bytes_in_use;
    languages: from_pattern, from_matches, from_words, from_file_bytes, union, concatenation,
        intersection, difference, starting_with, has_bytes, describe, seek, dot;
    selected: select, slice, shard, count, text_size, contains, rank, unrank, why_empty, examples,
        to_pattern, to_patterns, compile;
    short_text: short_text_place;
    sampling: sample, approximate_count;
    listing: list, next_words;
    completion: complete, push, repair, text, status, next_symbols, forced;
    comparison: compare;
}
