//! What is listed.

use std::fs;
use std::ops::RangeInclusive;

use shortlex::{FileOptions, Labels, Language, Limits, Selection};

pub const GAP: &str = "[ab]*a[ab]{20}a[ab]*";

/// The first `words` words of some lengths of a language.
pub struct Workload {
    pub name: &'static str,
    pub language: Language,
    /// The source of `language`, unless that is a file or a list.
    pub pattern: String,
    pub lengths: RangeInclusive<usize>,
    pub words: usize,
}

impl Workload {
    pub fn selection(&self) -> Selection {
        Selection::default().min_length(*self.lengths.start()).max_length(*self.lengths.end())
    }
}

pub fn word_list() -> String {
    fs::read_to_string("/usr/share/dict/american-english").expect("install wamerican")
}

pub fn chosen(mata: Option<&str>, is_chosen: impl Fn(&str) -> bool) -> Vec<Workload> {
    let names = ["mask", "gap", "acgt", "ambiguous", "ipv4", "abc", "trie"]
        .into_iter()
        .chain(mata.map(|_| "mata"));
    names.filter(|name| is_chosen(name)).map(|name| workload(name, mata)).collect()
}

fn workload(name: &'static str, mata: Option<&str>) -> Workload {
    const BYTE: &str = "(25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])";
    let (pattern, lengths, words) = match name {
        "mask" => ("[a-z]{6}".into(), 6..=6, Some(100_000_000)),
        "gap" => (GAP.into(), 64..=64, Some(20_000_000)),
        "acgt" => ("(?!.*(AA|CC|GG|TT))[ACGT]*".into(), 20..=20, Some(50_000_000)),
        "ambiguous" => ("(a|ab|b|ba)*".into(), 0..=24, None),
        "ipv4" => (format!(r"{BYTE}(\.{BYTE}){{3}}"), 7..=15, Some(50_000_000)),
        "abc" => ("a*b*c*".into(), 1000..=1000, None),
        "trie" => (String::new(), 0..=24, None),
        _ => (String::new(), 0..=32, None),
    };
    let language = if name == "mata" {
        let bytes = fs::read(mata.unwrap()).expect("cannot read the automaton");
        Language::from_file_bytes(&bytes, &FileOptions::default(), &Limits::default()).unwrap().0
    } else if name == "trie" {
        Language::from_words(word_list().lines(), Labels::Chars, &Limits::default()).unwrap()
    } else {
        Language::from_pattern(&pattern).unwrap()
    };
    let mut workload = Workload { name, language, pattern, lengths, words: 0 };
    let count =
        || workload.language.ranking(&workload.selection()).count().unwrap().try_into().unwrap();
    workload.words = words.unwrap_or_else(count);
    workload
}
