//! The plan under a small budget of work, in which small languages stand for large ones.

use alloc::collections::BTreeSet;
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::ops::Bound::Included;
use std::sync::Mutex;

use fastrand::Rng;
use num_bigint::BigUint;

use super::attempts::Attempts;
use super::plan::Method::{
    self, Chain, Diagram, Frontier, Listed, LongListing, Paths, Prefixes, ShortListing, SizeByDfa,
    SizeByWindow, SmallDiagram, Sums, Weights, Window,
};
use super::sampler::{SampleOptions, Sampler};
use crate::engine::error::Error;
use crate::input::limits::Limits;
use crate::language::Language;
use crate::language::labels::Labels;
use crate::listing::selection::Selection;

const GAP: &str = "[ab]*a[ab]{20}a[ab]*";

fn small(selection: Selection) -> Selection {
    selection.max_memory(4 << 20).max_work(4 << 20)
}

fn attempts(language: &Language, selection: Selection) -> Attempts<'_> {
    Attempts::new(language, &small(selection)).unwrap()
}

fn sampler(
    language: &Language,
    selection: Selection,
    by_length: bool,
) -> Result<Sampler<'_>, Error> {
    language.sampler(&small(selection), &SampleOptions { by_length, distinct: false })
}

fn pattern(text: &str) -> Language {
    Language::from_pattern(text).unwrap()
}

fn up_to(length: usize) -> Selection {
    Selection::default().max_length(length)
}

/// The first 2²⁰ words of `GAP` that have 64 symbols.
fn close_bounds() -> Selection {
    Selection::default().length(64).upper(Included([[97; 44].as_slice(), &[98; 20]].concat()))
}

type Question = fn(&mut Attempts<'_>) -> Result<(), Error>;

const COUNT: Question = |job| job.count().map(drop);
const SIZE: Question = |job| job.text_size().map(drop);
const SHARD: Question = |job| job.shard(1, 3).map(drop);
const SKIP: Question = |job| job.nth(&1000_u32.into()).map(drop);
const DRAW: Question = |job| job.draws(None).map(drop);
const DRAW_BY_LENGTH: Question = |job| {
    let lengths = Vec::from_iter(job.task.lengths.finite()?.map(|length| length as u32));
    job.draws(Some(&lengths)).map(drop)
};

/// `SmallDiagram` and `ShortListing` are the short first turns of `Diagram` and `LongListing`.
#[test]
fn each_method_has_a_job_that_no_other_answers() {
    let at = |length| Selection::default().length(length);
    let jobs: [(&'static [Method], Question, &str, Selection); _] = [
        (&[Sums], COUNT, "([a-z]{1,10} ){1,200}", up_to(2200)),
        (&[Frontier], COUNT, "[0-9]{0,3000}", up_to(2999)),
        (&[Window], COUNT, GAP, close_bounds()),
        (&[Diagram, SmallDiagram], COUNT, ".{1,30}@.{1,30}", up_to(61)),
        (
            &[Listed],
            DRAW,
            "[ab]*a[ab]{200}a[ab]*",
            at(2000).upper(Included([[97; 1996].as_slice(), &[98; 4]].concat())),
        ),
        (&[Paths], DRAW, GAP, up_to(64)),
        (&[Weights], DRAW, ".*", up_to(9000)),
        (&[Chain], DRAW_BY_LENGTH, ".{0,9000}", up_to(9000)),
        (&[Prefixes], SHARD, GAP, at(64)),
        (&[ShortListing, LongListing], SKIP, GAP, at(64)),
        (&[SizeByDfa], SIZE, "[a-z]{0,300}", up_to(300)),
        (&[SizeByWindow], SIZE, GAP, close_bounds()),
    ];
    for (methods, ask, text, selection) in jobs {
        let language = pattern(text);
        let mut job = attempts(&language, selection.clone());
        assert_eq!((ask(&mut job), job.answered_by), (Ok(()), Some(methods[0])), "{text}");
        let mut job = attempts(&language, selection);
        job.withheld = methods;
        assert_eq!((ask(&mut job), job.answered_by), (Err(Error::OverBudget), None), "{text}");
    }
}

#[test]
fn a_small_language_goes_no_further_than_a_small_diagram() {
    let language = pattern("[a-z]{1,9}");
    let mut job = attempts(&language, up_to(5));
    assert_eq!((DRAW(&mut job), job.answered_by), (Ok(()), Some(SmallDiagram)));
}

#[test]
fn determinising_has_a_second_turn_with_the_work_that_is_left() {
    let language = pattern("[ab]*a[ab]{12}a[ab]*");
    let selection = Selection::default().length(20).max_work(20 << 20);
    let mut job = Attempts::new(&language, &selection).unwrap();
    job.withheld = &[SmallDiagram, Window, Diagram];
    assert_eq!((COUNT(&mut job), job.answered_by), (Ok(()), Some(Frontier)));
    assert!(job.facts.dfa_lacks_work);
}

#[test]
fn methods_that_fail_slowly_leave_work_for_paths() {
    // For some gap, the DFA fits and is counted, but the ranks then use up every share.
    for gap in 5..12 {
        let language = pattern(&format!("[ab]*a[ab]{{{gap}}}a[ab]*"));
        let selection = Selection::default().length(64).max_memory(1 << 20).max_work(8 << 20);
        assert_eq!(DRAW(&mut Attempts::new(&language, &selection).unwrap()), Ok(()), "{gap}");
    }
}

#[test]
fn a_refusal_names_the_limit_that_was_reached() {
    let language = pattern(GAP);
    let message = |selection: Selection| {
        let mut ranking = language.ranking(&selection.length(64));
        let error = ranking.count().unwrap_err();
        ranking.refusal(error).to_string()
    };
    let no_work = message(Selection::default().max_work(1 << 20));
    assert!(no_work.contains("max_work") && !no_work.contains("max_memory"), "{no_work}");
    let no_memory = message(Selection::default().max_memory(1 << 20));
    assert!(no_memory.contains("max_memory") && !no_memory.contains("max_work"), "{no_memory}");
}

#[test]
fn each_way_to_draw_gives_words_and_says_so_unless_it_is_by_rank() {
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
    assert_eq!(attempts(&language, up_to(2200)).count(), Ok(count));
    assert_eq!(attempts(&language, up_to(2199)).count(), Err(Error::OverBudget));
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
    assert_eq!(attempts(&joined, Selection::default()).count(), Ok(count.into()));
}

#[test]
fn close_bounds_are_counted_where_the_whole_is_not() {
    let (language, all) = (pattern(GAP), Selection::default().length(64));
    assert_eq!(attempts(&language, all).count(), Err(Error::OverBudget));
    assert_eq!(attempts(&language, close_bounds()).count(), Ok((1_u32 << 20).into()));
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
    assert_eq!(attempts(&language, up_to(64)).estimate(|| rng.u32(..)), Err(Error::OverBudget));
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
    assert_eq!(language.ranking(&selection.max_work(1 << 20)).count(), Err(Error::OverBudget));
    assert!((100..15_000).contains(&*FURTHEST.lock().unwrap()));
}
