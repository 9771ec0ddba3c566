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
    fn new(
        name: &'static str,
        language: Language,
        lengths: RangeInclusive<usize>,
        most: usize,
    ) -> Self {
        let mut workload = Self { name, language, lengths, words: most };
        if name != "gap" {
            let count = workload.language.ranking(&workload.selection()).count().unwrap();
            workload.words = count.min(most.into()).try_into().unwrap();
        }
        workload
    }

    pub fn selection(&self) -> Selection {
        let mut selection = Selection::default();
        (selection.min_length, selection.max_length) =
            (*self.lengths.start(), Some(*self.lengths.end()));
        selection
    }
}

pub fn all(mata: Option<&str>) -> Vec<Workload> {
    let pattern = |name, pattern: &str, lengths, most| {
        Workload::new(name, Language::from_pattern(pattern).unwrap(), lengths, most)
    };
    let repeats = Language::from_pattern(".*(AA|CC|GG|TT).*").unwrap();
    let acgt = Language::from_pattern("[ACGT]*")
        .unwrap()
        .difference(&repeats, &Limits::default())
        .unwrap();
    let byte = "(25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])";
    let dictionary =
        fs::read_to_string("/usr/share/dict/american-english").expect("install wamerican");
    let dictionary = dictionary.lines().map(regex_syntax::escape).collect::<Vec<_>>().join("|");

    let mut workloads = vec![
        pattern("mask", "[a-z]{6}", 6..=6, 100_000_000),
        pattern("gap", GAP, 64..=64, 20_000_000),
        Workload::new("acgt", acgt, 20..=20, 50_000_000),
        pattern("ambiguous", "(a|ab|b|ba)*", 0..=24, 30_000_000),
        pattern("ipv4", &format!(r"{byte}(\.{byte}){{3}}"), 7..=15, 50_000_000),
        pattern("abc", "a*b*c*", 1000..=1000, 500_000),
        pattern("trie", &dictionary, 0..=24, usize::MAX),
    ];
    if let Some(path) = mata {
        let bytes = fs::read(path).expect("cannot read the automaton");
        let (language, _) =
            Language::from_file_bytes(&bytes, &FileOptions::default(), &Limits::default()).unwrap();
        workloads.push(Workload::new("mata", language, 0..=32, usize::MAX));
    }
    workloads
}
