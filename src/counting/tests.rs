//! Each method alone. Through the public interface, the first would answer nearly everything.

use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::vec;
use alloc::vec::Vec;
use core::ops::Bound::{Excluded, Included, Unbounded};

use fastrand::Rng;
use num_bigint::BigUint;

use super::all_lengths::AllLengths;
use super::by_length::ByLength;
use super::counter::Counter;
use super::determinise::Dfa;
use super::forecast::{Forecast, Outlook, Scope};
use super::indexed::Indexed;
use super::listed::Listed;
use super::owned_index::OwnedIndex;
use super::ranks::{AnyCounter, Ranks, draw_below};
use super::sums::count_all;
use super::task::{Task, Unit};
use super::window::window;
use crate::engine::error::Error;
use crate::engine::index::Index;
use crate::engine::tables::layout::Layout;
use crate::input::limits::Limits;
use crate::language::Language;
use crate::language::builder::Builder;
use crate::language::labels::Labels;
use crate::language::random::random_language;
use crate::listing::selection::Selection;
use crate::listing::storage::OwnedTables;

pub(crate) fn lengths(min_length: usize, max_length: usize) -> Selection {
    Selection { min_length, max_length: Some(max_length), ..Selection::default() }
}

pub(crate) fn list(language: &Language, selection: &Selection) -> Vec<Vec<u32>> {
    let mut listing = language.select(selection);
    core::iter::from_fn(|| listing.next_symbols().unwrap()).collect()
}

#[derive(Clone, Copy, Debug)]
enum Method {
    AllLengths,
    Thinned,
    Window,
    ByLength { uses_dfa: bool },
    Indexed,
    Listed,
}

impl Method {
    const ALL: [Self; 7] = [
        Self::AllLengths,
        Self::Thinned,
        Self::Window,
        Self::ByLength { uses_dfa: false },
        Self::ByLength { uses_dfa: true },
        Self::Indexed,
        Self::Listed,
    ];

    fn ranks<'a>(self, task: Task<'a>, selection: &Selection) -> Ranks<'a> {
        let own = Cow::Borrowed(task.language);
        let diagram = |automaton, bytes| {
            let counter = AllLengths::new(task, automaton, Unit::Word).unwrap();
            AnyCounter::AllLengths(Box::new(counter.keeping_counts_within(bytes)))
        };
        let counter = match self {
            Self::AllLengths => diagram(own, usize::MAX),
            Self::Thinned => diagram(own, 1500),
            Self::Window => diagram(Cow::Owned(window(task, selection).unwrap()), usize::MAX),
            Self::ByLength { uses_dfa } => {
                let counter = ByLength::new(task, Dfa::new(task).unwrap(), uses_dfa);
                AnyCounter::ByLength(Box::new(counter.unwrap()))
            }
            Self::Indexed => AnyCounter::Indexed(Box::new(Indexed::new(task))),
            Self::Listed => AnyCounter::Listed(Listed::new(task, selection).unwrap()),
        };
        Ranks::new(counter, task.lengths, selection, None)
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
            let mut ranks = method.ranks(task, &selection);
            for _ in 0..10 {
                let rank = rng.usize(..=words.len());
                let word = words.get(rank).cloned().ok_or(Error::OutOfRange);
                assert_eq!(ranks.unrank(&rank.into()), word, "{method:?}");

                let length = rng.usize(task.lengths.finite().unwrap());
                let probe = random_word(length, &mut rng);
                if selection.admits(&probe) {
                    let place = words.iter().position(|word| *word == probe).map(BigUint::from);
                    assert_eq!(ranks.rank(&probe), place.ok_or(Error::NotInLanguage), "{method:?}");
                    ranked += usize::from(words.contains(&probe));
                }
                let within = ranks.ranks_within(length).unwrap();
                let count = words.iter().filter(|word| word.len() == length).count();
                assert_eq!(within.end - within.start, count.into(), "{method:?}");
            }
            assert_eq!(ranks.count(), Ok(words.len().into()), "{method:?}");
        }
    }
    assert!(ranked > 1000, "{ranked}");
}

#[test]
fn the_methods_agree_on_wide_numbers() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..60 {
        let language = random_language(&[0, 1, 9, 1 << 16, u32::MAX - 1, u32::MAX], &mut rng);
        let selection = lengths(rng.usize(..20), 30);
        let Some(task) = Task::new(&language, &selection) else { continue };
        let mut index = Method::Indexed.ranks(task, &selection);
        let count = index.count().unwrap();
        for method in Method::ALL.into_iter().filter(|method| !matches!(method, Method::Listed)) {
            let mut ranks = method.ranks(task, &selection);
            assert_eq!(ranks.count().as_ref(), Ok(&count));
            for _ in (0..6).filter(|_| count > BigUint::ZERO) {
                let rank = draw_below(&count, || rng.u32(..)).unwrap() >> rng.u64(..count.bits());
                let mut word = index.unrank(&rank).unwrap();
                assert_eq!(ranks.unrank(&rank).as_ref(), Ok(&word));
                assert_eq!(ranks.rank(&word), Ok(rank));

                let symbol = rng.choice([0, 5, u32::MAX]).unwrap();
                rng.choice(&mut word).into_iter().for_each(|changed| *changed = symbol);
                assert_eq!(ranks.counter().count_below(&word), index.counter().count_below(&word));
            }
        }
    }
}

#[test]
fn sums_count_a_finite_language() {
    let (mut rng, mut counted) = (Rng::with_seed(6), 0);
    for _ in 0..200 {
        let (language, selection) = (random_language(&[0, 1, 2], &mut rng), lengths(0, 6));
        let Some(task) = Task::new(&language, &selection) else { continue };
        // It has a start for each length, and so has to be determinised.
        let finite = window(task, &selection).unwrap();
        let Some(task) = Task::new(&finite, &selection) else { continue };
        let words = list(&language, &selection).len();
        assert_eq!(count_all(task, &Dfa::new(task).unwrap()), Ok(words.into()));
        counted += usize::from(words > 10);
    }
    assert!(counted > 50, "{counted}");
}

#[test]
fn an_automaton_whose_ranges_do_not_fit_is_determinised_without_them() {
    let mut builder = Builder::new(Labels::Numbers);
    let states: Vec<_> = (0..7).map(|_| builder.add_state()).collect();
    builder.add_initial(states[0]).add_final(states[6]).add_transition(
        states[0],
        0_u32..=0,
        states[1],
    );
    for even in (0_u32..200).step_by(2) {
        builder.add_transition(states[0], even..=even, states[0]);
        (1..6).for_each(|from| {
            _ = builder.add_transition(states[from], even..=even, states[from + 1])
        });
    }
    let language = builder.build(&Limits::default()).unwrap();
    let task = Task::new(&language, &lengths(20, 20).max_memory(200_000)).unwrap();
    let dfa = Dfa::for_counting(task).unwrap();
    assert!(!dfa.has_symbols);
    let count = ByLength::new(task, dfa, false).unwrap().count_through(20);
    assert_eq!(count, Ok(BigUint::from(100_u32).pow(19)));
}

#[test]
fn a_forecast_tells_whether_the_frontier_fits() {
    let (mut rng, mut outcomes) = (Rng::with_seed(7), [0; 2]);
    for _ in 0..300 {
        let (language, selection) = (random_language(&[0, 9, 999], &mut rng), lengths(0, 300));
        let Some(task) = Task::new(&language, &selection) else { continue };
        let (dfa, longest) = (Dfa::new(task).unwrap(), task.lengths.max.unwrap());
        let task = task.with_steps(rng.usize(50_000..200_000));
        let outlook = Forecast::new(task, Scope::Length(longest)).unwrap().outlook;
        let count = ByLength::new(task, dfa, true).and_then(|mut all| all.count_through(longest));
        assert_eq!(matches!(outlook, Outlook::Fits(_)), count.is_ok());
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
        let mut all = Method::AllLengths.ranks(task.with_few_steps(), &selection);
        // A few automata have no small diagram.
        let Ok(count) = all.count() else { continue };
        let mut plain = Method::ByLength { uses_dfa: true }.ranks(task, &selection);
        for _ in (0..300).filter(|_| count > BigUint::ZERO) {
            let rank = draw_below(&count, || rng.u32(..)).unwrap() >> rng.u64(..count.bits());
            let mut word = plain.unrank(&rank).unwrap();
            assert_eq!(all.unrank(&rank).as_ref(), Ok(&word));

            // A quotient is hardest to guess where the rest of the word is its least or greatest.
            let (length, kept) = (word.len(), rng.usize(..=word.len()));
            word[kept..].fill(0);
            let (below, _) = all.counter().count_below(&word).unwrap();
            let rank = &below - u32::from(below > BigUint::ZERO && rng.bool());
            if rank < all.counter().count_of(length).unwrap() {
                assert_eq!(
                    all.counter().unrank(length, &rank),
                    plain.counter().unrank(length, &rank)
                );
            }
        }
        strided += usize::from(all.counter().strides().is_some());
    }
    assert!(strided > 40, "{strided}");
}

/// Any digits, or with `has_forks` none but 0 after a 0.
fn digits(has_forks: bool) -> Language {
    let mut builder = Builder::new(Labels::Numbers);
    let [any, zeros] = [(); 2].map(|()| builder.add_state());
    builder.add_initial(any).add_final(any).add_final(zeros);
    builder.add_transition(any, 1_u32..=9, any).add_transition(zeros, 0_u32..=0, zeros);
    builder.add_transition(any, 0_u32..=0, if has_forks { zeros } else { any });
    builder.build(&Limits::default()).unwrap()
}

#[test]
fn totals_and_sections_that_were_dropped_are_made_again() {
    let (language, selection) = (digits(false), lengths(0, 1000).max_memory(100_000));
    let task = Task::new(&language, &selection).unwrap();
    let (mut ranks, mut rng) =
        (Method::ByLength { uses_dfa: true }.ranks(task, &selection), Rng::with_seed(3));
    for _ in 0..100 {
        let length = rng.usize(..=1000);
        let shorter = (BigUint::from(10_u32).pow(length as u32) - 1_u32) / 9_u32;
        if rng.bool() {
            assert_eq!(ranks.unrank(&shorter), Ok(vec![0; length]));
        } else {
            assert_eq!(ranks.rank(&vec![0; length]), Ok(shorter));
        }
    }
}

#[test]
fn with_no_limit_on_work_a_section_keeps_only_the_counts_that_fit() {
    let (language, selection) = (digits(true), lengths(0, 3000).max_memory(1 << 20));
    let task = Task::new(&language, &selection).unwrap();
    let counter = || ByLength::new(task, Dfa::new(task).unwrap(), true).unwrap();
    assert_eq!(counter().count_of(3000), Err(Error::OverBudget));

    let mut patient = counter();
    patient.remove_work_limit();
    let count = (BigUint::from(9_u32).pow(3001) - 1_u32) / 8_u32;
    assert_eq!(patient.count_of(3000).as_ref(), Ok(&count));
    assert_eq!(patient.unrank(3000, &(count - 1_u32)), Ok(vec![9; 3000]));
}

#[test]
fn a_survey_refuses_no_index_that_fits() {
    let (mut rng, mut checked) = (Rng::with_seed(4), 0);
    for _ in 0..150 {
        let cuts = rng.choice([&[0, 1, 2][..], &[0, 1 << 31], &[7]]).unwrap();
        let language = random_language(cuts, &mut rng);
        let (nfa, longest) = (language.nfa(), rng.usize(..60));
        let lengths = rng.usize(..=longest)..=longest;
        let mut tables = OwnedTables::new(nfa, Layout::Lean);
        let view = tables.reach(longest, usize::MAX).unwrap();
        if view.has_length(longest) != Ok(true) {
            continue;
        }
        let budgets: Vec<usize> = (0..1 << 16).collect();
        let least = budgets
            .partition_point(|&len| Index::new(&view, lengths.clone(), &mut vec![0; len]).is_err());
        // The index of a nondeterministic automaton has an eighth of what the tables leave.
        let cells = view.block().len() + least * if nfa.is_deterministic() { 1 } else { 8 };
        if least < budgets.len() {
            assert!(OwnedIndex::new(&mut tables, lengths, 4 * cells).is_ok());
            checked += 1;
        }
    }
    assert!(checked > 50, "{checked}");
}
