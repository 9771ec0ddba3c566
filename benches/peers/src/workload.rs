//! What is listed.

use std::fs;
use std::ops::RangeInclusive;

use shortlex::{FileOptions, Language, Limits, Selection};

pub const GAP: &str = "[ab]*a[ab]{20}a[ab]*";

/// The first `words` words of some lengths of a language.
pub struct Workload {
    pub name: &'static str,
    pub language: Language,
    pub lengths: RangeInclusive<usize>,
    pub words: usize,
}

impl Workload {
    pub fn selection(&self) -> Selection {
        let mut selection = Selection::default();
        (selection.min_length, selection.max_length) =
            (*self.lengths.start(), Some(*self.lengths.end()));
        selection
    }
}

pub fn chosen(mata: Option<&str>, is_chosen: impl Fn(&str) -> bool) -> Vec<Workload> {
    let names = ["mask", "gap", "acgt", "ambiguous", "ipv4", "abc", "trie"]
        .into_iter()
        .chain(mata.map(|_| "mata"));
    names.filter(|name| is_chosen(name)).map(|name| workload(name, mata)).collect()
}

fn workload(name: &'static str, mata: Option<&str>) -> Workload {
    const BYTE: &str = "(25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])";
    let (pattern, limits) = (|text: &str| Language::from_pattern(text).unwrap(), Limits::default());
    let (language, lengths, words) = match name {
        "mask" => (pattern("[a-z]{6}"), 6..=6, Some(100_000_000)),
        "gap" => (pattern(GAP), 64..=64, Some(20_000_000)),
        "acgt" => (
            pattern("[ACGT]*").difference(&pattern(".*(AA|CC|GG|TT).*"), &limits).unwrap(),
            20..=20,
            Some(50_000_000),
        ),
        "ambiguous" => (pattern("(a|ab|b|ba)*"), 0..=24, None),
        "ipv4" => (pattern(&format!(r"{BYTE}(\.{BYTE}){{3}}")), 7..=15, Some(50_000_000)),
        "abc" => (pattern("a*b*c*"), 1000..=1000, None),
        "trie" => {
            let words =
                fs::read_to_string("/usr/share/dict/american-english").expect("install wamerican");
            (
                pattern(&words.lines().map(regex_syntax::escape).collect::<Vec<_>>().join("|")),
                0..=24,
                None,
            )
        }
        _ => {
            let bytes = fs::read(mata.unwrap()).expect("cannot read the automaton");
            (
                Language::from_file_bytes(&bytes, &FileOptions::default(), &limits).unwrap().0,
                0..=32,
                None,
            )
        }
    };
    let mut workload = Workload { name, language, lengths, words: 0 };
    let count =
        || workload.language.ranking(&workload.selection()).count().unwrap().try_into().unwrap();
    workload.words = words.unwrap_or_else(count);
    workload
}
