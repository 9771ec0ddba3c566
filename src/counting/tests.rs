//! Tests each method alone. Through the public interface, the first method would answer nearly everything.

use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::vec;
use alloc::vec::Vec;
use core::ops::Bound::{Excluded, Included, Unbounded};

use fastrand::Rng;
use num_bigint::BigUint;

use super::counter::Counter;
use super::dfa::Dfa;
use super::forecast::{Scope, check_frontier};
use super::methods::all_lengths::AllLengths;
use super::methods::by_length::ByLength;
use super::methods::listed::Listed;
use super::methods::sums::count_all;
use super::methods::window::window;
use super::moves::Moves;
use super::ranks::{AnyCounter, Ranks, draw_below};
use super::task::{Task, Unit};
use crate::engine::error::Error;
use crate::input::budget::Budget;
use crate::input::limits::Limits;
use crate::language::Language;
use crate::language::builder::Builder;
use crate::language::labels::Labels;
use crate::language::random::random_language;
use crate::listing::selection::Selection;

pub(crate) fn lengths(min_length: usize, max_length: usize) -> Selection {
    Selection { min_length, max_length: Some(max_length), ..Selection::default() }
}

pub(crate) fn list(language: &Language, selection: &Selection) -> Vec<Vec<u32>> {
    let mut listing = language.select(selection);
    core::iter::from_fn(|| listing.next_symbols().unwrap()).collect()
}

pub(crate) fn ample() -> Budget {
    Budget::new(1 << 30, 1 << 30)
}

pub(crate) fn dfa_of(task: Task<'_>) -> Dfa<'_> {
    Dfa::new(task, 0, usize::MAX, &mut ample()).unwrap()
}

/// The counter builds its sections from the DFA, unless that is too costly for words of `longest` symbols.
fn by_length<'a>(task: Task<'a>, longest: usize, budget: &mut Budget) -> ByLength<'a> {
    let dfa = dfa_of(task);
    let moves = Moves::new(&dfa, &mut ample()).unwrap();
    ByLength::new(task, dfa, moves, longest, budget).unwrap()
}

#[derive(Clone, Copy, Debug)]
enum Method {
    AllLengths,
    Thinned,
    Window,
    ByLength { uses_dfa: bool },
    Listed,
}

impl Method {
    const ALL: [Self; 6] = [
        Self::AllLengths,
        Self::Thinned,
        Self::Window,
        Self::ByLength { uses_dfa: false },
        Self::ByLength { uses_dfa: true },
        Self::Listed,
    ];

    fn ranks<'a>(self, task: Task<'a>, selection: &Selection, budget: &mut Budget) -> Ranks<'a> {
        let own = Cow::Borrowed(task.language);
        let mut diagram = |automaton, bytes| {
            let counter = AllLengths::new(task, automaton, Unit::Word, budget).unwrap();
            AnyCounter::AllLengths(Box::new(counter.keeping_counts_within(bytes)))
        };
        let counter = match self {
            Self::AllLengths => diagram(own, usize::MAX),
            Self::Thinned => diagram(own, 1500),
            Self::Window => {
                diagram(Cow::Owned(window(task, selection, &mut ample()).unwrap()), usize::MAX)
            }
            Self::Listed => AnyCounter::Listed(Listed::new(task, selection).unwrap()),
            Self::ByLength { uses_dfa } => AnyCounter::ByLength(Box::new(by_length(
                task,
                if uses_dfa { 0 } else { 1 << 30 },
                budget,
            ))),
        };
        Ranks::new(counter, task.lengths, selection)
    }
}

fn random_word(length: usize, rng: &mut Rng) -> Vec<u32> {
    (0..length).map(|_| rng.u32(..4)).collect()
}

#[test]
fn each_method_agrees_with_the_listing() {
    let (mut rng, mut ranked) = (Rng::with_seed(1), 0);
    for _ in 0..400 {
        let language = random_language(&[0, 1, 2], &mut rng);
        let [lower, upper] = [0..5, 3..8].map(|lengths| {
            let word = random_word(rng.usize(lengths), &mut rng);
            rng.choice([Unbounded, Unbounded, Included(word.clone()), Excluded(word)]).unwrap()
        });
        let selection = lengths(rng.usize(..4), rng.usize(3..7)).lower(lower).upper(upper);
        let words = list(&language, &selection);
        let Some(task) = Task::new(&language, &selection) else { continue };
        for method in Method::ALL {
            let budget = &mut ample();
            let mut ranks = method.ranks(task, &selection, budget);
            for _ in 0..10 {
                let rank = rng.usize(..=words.len());
                let word = words.get(rank).cloned().ok_or(Error::OutOfRange);
                assert_eq!(ranks.unrank(&rank.into(), budget), word, "{method:?}");

                let length = rng.usize(task.lengths.finite().unwrap());
                let probe = random_word(length, &mut rng);
                if selection.admits(&probe) {
                    let place = words.iter().position(|word| *word == probe).map(BigUint::from);
                    assert_eq!(
                        ranks.rank(&probe, budget),
                        place.ok_or(Error::NotInLanguage),
                        "{method:?}"
                    );
                    ranked += usize::from(words.contains(&probe));
                }
                let within = ranks.ranks_within(length, budget).unwrap();
                let count = words.iter().filter(|word| word.len() == length).count();
                assert_eq!(within.end - within.start, count.into(), "{method:?}");
            }
            assert_eq!(ranks.count(budget), Ok(words.len().into()), "{method:?}");
        }
    }
    assert!(ranked > 1000, "{ranked}");
}

#[test]
fn the_methods_agree_on_wide_numbers() {
    let (mut rng, mut compacted) = (Rng::with_seed(2), 0);
    // So many ranges with gaps between them make a section compact its symbols.
    let many = Vec::from_iter((0..60).map(|cut| cut * 1000));
    for round in 0..60 {
        let language = if round % 3 == 0 {
            with_gaps(&many, &mut rng)
        } else {
            random_language(&[0, 1, 9, 1 << 16, u32::MAX - 1, u32::MAX], &mut rng)
        };
        let selection = lengths(rng.usize(..20), 30);
        let Some(task) = Task::new(&language, &selection) else { continue };
        let own = &mut ample();
        let mut diagram = Method::AllLengths.ranks(task, &selection, own);
        let count = diagram.count(own).unwrap();
        compacted += usize::from(round % 3 == 0 && count > BigUint::ZERO);
        for method in Method::ALL.into_iter().filter(|method| !matches!(method, Method::Listed)) {
            let budget = &mut ample();
            let mut ranks = method.ranks(task, &selection, budget);
            assert_eq!(ranks.count(budget).as_ref(), Ok(&count));
            for _ in (0..6).filter(|_| count > BigUint::ZERO) {
                let rank = draw_below(&count, || rng.u32(..)).unwrap() >> rng.u64(..count.bits());
                let mut word = diagram.unrank(&rank, own).unwrap();
                assert_eq!(ranks.unrank(&rank, budget).as_ref(), Ok(&word));
                assert_eq!(ranks.rank(&word, budget), Ok(rank));

                let symbol = rng.choice([0, 5, 1500, 7001, u32::MAX]).unwrap();
                rng.choice(&mut word).into_iter().for_each(|changed| *changed = symbol);
                assert_eq!(
                    ranks.counter().count_below(&word, budget),
                    diagram.counter().count_below(&word, own)
                );
            }
        }
    }
    assert!(compacted > 10, "{compacted}");
}

/// Three states, with a short range at each of `starts` from each of them.
fn with_gaps(starts: &[u32], rng: &mut Rng) -> Language {
    let mut builder = Builder::new(Labels::Numbers);
    let states = [(); 3].map(|()| builder.add_state());
    builder.add_initial(states[0]).add_final(states[2]);
    for from in states {
        for &low in starts {
            builder.add_transition(from, low..=low + rng.u32(..9), rng.choice(states).unwrap());
        }
    }
    builder.build(&Limits::default()).unwrap()
}

#[test]
fn sums_count_a_finite_language() {
    let (mut rng, mut counted) = (Rng::with_seed(6), 0);
    for _ in 0..200 {
        let (language, selection) = (random_language(&[0, 1, 2], &mut rng), lengths(0, 6));
        let Some(task) = Task::new(&language, &selection) else { continue };
        // The window has an initial state for each length, and so has to be determinised.
        let finite = window(task, &selection, &mut ample()).unwrap();
        let Some(task) = Task::new(&finite, &selection) else { continue };
        let words = list(&language, &selection).len();
        assert_eq!(count_all(task, &dfa_of(task), &mut ample()), Ok(words.into()));
        counted += usize::from(words > 10);
    }
    assert!(counted > 50, "{counted}");
}

#[test]
fn a_forecast_tells_whether_the_frontier_fits() {
    let (mut rng, mut outcomes) = (Rng::with_seed(7), [0; 2]);
    for _ in 0..300 {
        let (language, selection) = (random_language(&[0, 9, 999], &mut rng), lengths(0, 300));
        let Some(task) = Task::new(&language, &selection) else { continue };
        let (longest, moves) =
            (task.lengths.max.unwrap(), Moves::new(&dfa_of(task), &mut ample()).unwrap());
        let steps = rng.usize(50_000..400_000);
        let budget = &mut Budget::new(1 << 30, steps);
        let forecast = check_frontier(task, &moves, Scope::Length(longest), &mut 0, budget);
        if forecast.is_err() {
            // A forecast that has stopped short would have spent more, though not two thirds.
            budget.set_steps(steps / 3);
        }
        let count = by_length(task, 0, budget).count_through(longest, budget);
        assert_eq!(forecast.is_ok(), count.is_ok());
        outcomes[usize::from(count.is_ok())] += 1;
    }
    assert!(outcomes.iter().all(|&times| times > 30), "{outcomes:?}");
}

#[test]
fn strides_give_the_words_of_the_diagram() {
    let (mut rng, mut strided) = (Rng::with_seed(5), 0);
    for _ in 0..120 {
        let cuts = rng.choice([&[0, 1, 2][..], &[0, 7, 8, 255], &[0, 1, 999], &[0]]).unwrap();
        let language = random_language(cuts, &mut rng);
        let selection = lengths(rng.usize(..9), rng.choice([9, 30, 90]).unwrap());
        let Some(task) = Task::new(&language, &selection) else { continue };
        let (few, budget) = (&mut Budget::new(1 << 30, 80_000_000), &mut ample());
        let mut all = Method::AllLengths.ranks(task, &selection, few);
        // A few automata have no small diagram.
        let Ok(count) = all.count(few) else { continue };
        few.set_steps(usize::MAX);
        let mut plain = Method::ByLength { uses_dfa: true }.ranks(task, &selection, budget);
        for _ in (0..300).filter(|_| count > BigUint::ZERO) {
            let rank = draw_below(&count, || rng.u32(..)).unwrap() >> rng.u64(..count.bits());
            let mut word = plain.unrank(&rank, budget).unwrap();
            assert_eq!(all.unrank(&rank, few).as_ref(), Ok(&word));

            // A quotient is hardest to guess where the rest of the word is its least or greatest.
            let (length, kept) = (word.len(), rng.usize(..=word.len()));
            word[kept..].fill(0);
            let (below, _) = all.counter().count_below(&word, few).unwrap();
            let rank = &below - u32::from(below > BigUint::ZERO && rng.bool());
            if rank < all.counter().count_of(length, few).unwrap() {
                assert_eq!(
                    all.counter().unrank(length, &rank, few),
                    plain.counter().unrank(length, &rank, budget)
                );
            }
        }
        strided += usize::from(all.has_strides());
    }
    assert!(strided > 40, "{strided}");
}

/// All strings of digits. With `has_branching_nodes`, only 0 may follow a 0.
fn digits(has_branching_nodes: bool) -> Language {
    let mut builder = Builder::new(Labels::Numbers);
    let [any, zeros] = [(); 2].map(|()| builder.add_state());
    builder.add_initial(any).add_final(any).add_final(zeros);
    builder.add_transition(any, 1_u32..=9, any).add_transition(zeros, 0_u32..=0, zeros);
    builder.add_transition(any, 0_u32..=0, if has_branching_nodes { zeros } else { any });
    builder.build(&Limits::default()).unwrap()
}

#[test]
fn totals_and_sections_that_were_dropped_are_made_again() {
    let (language, selection) = (digits(false), lengths(0, 1000));
    let budget = &mut Budget::new(100_000, 1 << 30);
    let task = Task::new(&language, &selection).unwrap();
    let (mut ranks, mut rng) =
        (Method::ByLength { uses_dfa: true }.ranks(task, &selection, budget), Rng::with_seed(3));
    for _ in 0..100 {
        let length = rng.usize(..=1000);
        let shorter = (BigUint::from(10_u32).pow(length as u32) - 1_u32) / 9_u32;
        if rng.bool() {
            assert_eq!(ranks.unrank(&shorter, budget), Ok(vec![0; length]));
        } else {
            assert_eq!(ranks.rank(&vec![0; length], budget), Ok(shorter));
        }
    }
}

#[test]
fn with_no_limit_on_work_a_section_keeps_only_the_counts_that_fit() {
    let (language, selection) = (digits(true), lengths(0, 3000));
    let task = Task::new(&language, &selection).unwrap();
    let budget = &mut Budget::new(1 << 20, usize::MAX);
    assert_eq!(by_length(task, 0, budget).count_of(3000, budget), Err(Error::OverBudget));

    let mut patient = by_length(task, 0, budget);
    patient.save_memory();
    let count = (BigUint::from(9_u32).pow(3001) - 1_u32) / 8_u32;
    assert_eq!(patient.count_of(3000, budget).as_ref(), Ok(&count));
    assert_eq!(patient.unrank(3000, &(count - 1_u32), budget), Ok(vec![9; 3000]));
}
