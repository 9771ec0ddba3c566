//! The plan under a small budget of work, in which small languages stand for large ones.

use alloc::collections::BTreeSet;
use alloc::string::String;
use alloc::vec::Vec;
use std::sync::Mutex;

use fastrand::Rng;
use num_bigint::BigUint;

use super::plan::Plan;
use super::sampler::{SampleOptions, Sampler};
use crate::engine::error::Error;
use crate::input::limits::Limits;
use crate::language::Language;
use crate::language::labels::Labels;
use crate::listing::selection::Selection;

const STEPS: usize = 1 << 20;
const GAP: &str = "[ab]*a[ab]{20}a[ab]*";

/// The core's index is bound by memory alone, so that is small too.
fn plan<'a>(language: &'a Language, selection: Selection) -> Plan<'a> {
    let mut plan = Plan::new(language, &selection.max_memory(4 << 20)).unwrap();
    plan.task.max_steps = STEPS;
    plan
}

fn sampler(
    language: &Language,
    selection: Selection,
    by_length: bool,
) -> Result<Sampler<'_>, Error> {
    let options = SampleOptions { by_length, distinct: false };
    Sampler::new(language, Some(plan(language, selection)), &options)
}

fn pattern(text: &str) -> Language {
    Language::from_pattern(text).unwrap()
}

fn up_to(length: usize) -> Selection {
    Selection::default().max_length(length)
}

#[test]
fn each_way_to_draw_serves_what_those_before_it_cannot() {
    let mut rng = Rng::with_seed(1);
    for (text, longest, by_length, note) in [
        ("[a-z]{1,9}", 9, false, None),
        ("[0-9]{0,900}", 900, true, None),
        ("(.{0,9}\n){1,9}", 90, true, None),
        (GAP, 64, false, Some("through paths")),
        (GAP, 64, true, Some("through paths")),
        (".*", 9000, false, Some("a symbol at a time")),
        (".*", 9000, true, Some("a symbol at a time")),
        ("([a-z]{1,10} ){1,200}", 9000, false, Some("a symbol at a time")),
        (".{0,3500}", 9000, true, None),
    ] {
        let language = pattern(text);
        let mut sampler = sampler(&language, up_to(longest), by_length).expect(text);
        let notes: Vec<_> = sampler.notes().iter().map(|note| note.message()).collect();
        assert!(
            notes.len() == note.iter().len() && notes.concat().contains(note.unwrap_or("")),
            "{text}"
        );
        for _ in 0..20 {
            let word = sampler.sample_str(|| rng.u32(..)).unwrap().unwrap();
            assert!(word.len() <= longest && language.contains(word), "{text}");
        }
    }
}

#[test]
fn a_whole_finite_language_is_counted_without_its_lengths() {
    let language = pattern("([a-z]{1,10} ){1,200}");
    let word: BigUint = (1..=10).map(|length| BigUint::from(26_u32).pow(length)).sum();
    let count = (1..=200).map(|words| word.pow(words)).sum();
    assert_eq!(plan(&language, up_to(2200)).count(), Ok(count));
    assert_eq!(plan(&language, up_to(2199)).count(), Err(Error::OverBudget));
}

#[test]
fn a_list_that_is_joined_to_itself_is_counted() {
    let mut rng = Rng::with_seed(3);
    let word = |_| String::from_iter((0..rng.usize(2..10)).map(|_| rng.lowercase()));
    let words = Vec::from_iter((0..1000).map(word));
    let pairs = words.iter().flat_map(|first| words.iter().map(|second| first.clone() + second));
    let count = BTreeSet::from_iter(pairs).len();
    let list = Language::from_words(&words, Labels::Chars, &Limits::default()).unwrap();
    let joined = list.concatenation(&list, &Limits::default()).unwrap();
    assert_eq!(plan(&joined, Selection::default()).count(), Ok(count.into()));
}

#[test]
fn close_bounds_are_counted_where_the_whole_is_not() {
    let (language, all) = (pattern(GAP), Selection::default().length(64));
    assert_eq!(plan(&language, all.clone()).count(), Err(Error::OverBudget));
    let upper = core::ops::Bound::Included([[97; 44].as_slice(), &[98; 20]].concat());
    assert_eq!(plan(&language, all.upper(upper)).count_by_ranks(), Ok((1_u32 << 20).into()));
}

#[test]
fn too_few_kept_draws_are_refused_before_the_first_word() {
    // A word of 64 symbols has many thousands of paths, and one of 30 has a few.
    let language = pattern("([ab]*a){6}[ab]{20}a[ab]*");
    assert!(sampler(&language, up_to(30), true).is_ok());
    for by_length in [false, true] {
        assert_eq!(sampler(&language, up_to(64), by_length).err(), Some(Error::OverBudget));
    }
    let mut rng = Rng::with_seed(2);
    assert_eq!(
        plan(&language, up_to(64)).approximate_count(|| rng.u32(..)),
        Err(Error::OverBudget)
    );
}

#[test]
fn work_is_bounded_where_memory_would_do() {
    static FURTHEST: Mutex<usize> = Mutex::new(0);
    let mut selection = Selection::default().length(20_000);
    selection.progress = Some(|done, _| {
        let mut furthest = FURTHEST.lock().unwrap();
        *furthest = done.max(*furthest);
    });
    let language = pattern("(?s)[^a]*a.*");
    assert_eq!(plan(&language, selection).count(), Err(Error::OverBudget));
    assert!((100..15_000).contains(&*FURTHEST.lock().unwrap()));
}
