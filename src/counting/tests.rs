//! Each method alone. Through the public interface, the first would answer nearly everything.

use alloc::vec;
use alloc::vec::Vec;

use fastrand::Rng;
use num_bigint::BigUint;

use super::counter::Counter;
use super::methods::Method;
use super::owned_index::OwnedIndex;
use super::ranking::{Ranking, draw_below};
use super::task::{Task, Unit};
use super::whole::Whole;
use crate::engine::error::Error;
use crate::engine::index::Index;
use crate::engine::tables::layout::Layout;
use crate::input::limits::Limits;
use crate::language::Language;
use crate::language::builder::Builder;
use crate::language::labels::Labels;
use crate::listing::selection::Selection;
use crate::listing::storage::OwnedTables;

/// Its ranges start and end at `cuts`.
fn random_language(cuts: &[u32], rng: &mut Rng) -> Language {
    let mut builder = Builder::new(Labels::Numbers);
    let states: Vec<_> = (0..rng.usize(1..8)).map(|_| builder.add_state()).collect();
    let mut any = |items: &[u32]| *rng.choice(items).unwrap();
    for _ in 0..states.len() * any(&[1, 2, 3]) as usize {
        let (one, other) = (any(cuts), any(cuts));
        builder.add_transition(any(&states), one.min(other)..=one.max(other), any(&states));
    }
    for _ in 0..any(&[1, 1, 3]) {
        builder.add_initial(any(&states)).add_final(any(&states));
    }
    builder.build(&Limits::default()).unwrap()
}

fn lengths(min_length: usize, max_length: usize) -> Selection {
    Selection { min_length, max_length: Some(max_length), ..Selection::default() }
}

#[test]
fn each_method_agrees_with_the_listing() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..150 {
        let language = random_language(&[0, 1, 2], &mut rng);
        let selection = lengths(rng.usize(..4), rng.usize(3..7));
        let mut listing = language.select(&selection);
        let words: Vec<_> = core::iter::from_fn(|| listing.next_symbols().unwrap()).collect();
        for method in Method::ALL.chunks(1) {
            let mut ranking = Ranking::new(&language, &selection, method);
            for _ in 0..10 {
                let rank = rng.usize(..=words.len());
                let word = words.get(rank).cloned().ok_or(Error::OutOfRange);
                assert_eq!(ranking.unrank(&rank.into()), word, "{method:?}");
                let probe: Vec<_> = (0..rng.usize(..8)).map(|_| rng.u32(..4)).collect();
                let place = words.iter().position(|word| *word == probe).map(BigUint::from);
                assert_eq!(ranking.rank(&probe), place.ok_or(Error::NotInLanguage), "{method:?}");

                let below =
                    words.partition_point(|word| (word.len(), word) < (probe.len(), &probe));
                let upper = core::ops::Bound::Excluded(probe);
                let before = Selection { upper, ..selection.clone() };
                assert_eq!(Ranking::new(&language, &before, method).count(), Ok(below.into()));
            }
            assert_eq!(ranking.count(), Ok(words.len().into()), "{method:?}");
        }
    }
}

#[test]
fn the_methods_agree_on_wide_numbers() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..60 {
        let language = random_language(&[0, 1, 9, 1 << 16, u32::MAX - 1, u32::MAX], &mut rng);
        let selection = lengths(rng.usize(..20), 30);
        let mut index = Ranking::new(&language, &selection, &[Method::Indexed]);
        let count = index.count().unwrap();
        for method in [&[Method::Whole], &[Method::ByLength]] {
            let mut ranking = Ranking::new(&language, &selection, method);
            assert_eq!(ranking.count().as_ref(), Ok(&count));
            for _ in (0..6).filter(|_| count > BigUint::ZERO) {
                let rank = draw_below(&count, || rng.u32(..)).unwrap() >> rng.u64(..count.bits());
                let mut word = index.unrank(&rank).unwrap();
                assert_eq!(ranking.unrank(&rank).as_ref(), Ok(&word));
                assert_eq!(ranking.rank(&word), Ok(rank));

                let place = rng.usize(..=word.len());
                word.insert(place, rng.choice([0, 5, u32::MAX]).unwrap());
                let before =
                    Selection { upper: core::ops::Bound::Included(word), ..selection.clone() };
                let count_by = |methods| Ranking::new(&language, &before, methods).count();
                assert_eq!(count_by(method), count_by(&[Method::Indexed]));
            }
        }
    }
}

#[test]
fn strides_give_the_words_of_the_diagram() {
    let (mut rng, mut strided) = (Rng::with_seed(5), 0);
    for _ in 0..120 {
        let cuts = rng.choice([&[0, 1, 2][..], &[0, 7, 8, 255], &[0, 1, 999], &[0]]).unwrap();
        let language = random_language(cuts, &mut rng);
        let selection = lengths(rng.usize(..9), rng.choice([9, 30, 90]).unwrap());
        let Some(task) = Task::new(&language, &selection) else { continue };
        let mut whole = Whole::new(task, Unit::Word, task.account().with_a_little_work()).unwrap();
        // A few automata have no small diagram.
        let Ok(count) = whole.count_through(task.lengths.max.unwrap()) else { continue };
        let mut plain = Ranking::new(&language, &selection, &[Method::ByLength]);
        for _ in (0..300).filter(|_| count > BigUint::ZERO) {
            let mut rank = draw_below(&count, || rng.u32(..)).unwrap() >> rng.u64(..count.bits());
            // A quotient is hardest to guess where the rest of the word is its least or greatest.
            let mut word = plain.unrank(&rank).unwrap();
            let kept = rng.usize(..=word.len());
            word[kept..].fill(0);
            if rng.bool() {
                rank = whole.count_below(&word).unwrap().0;
                rank -= u32::from(rank > BigUint::ZERO && rng.bool());
            }
            assert_eq!(whole.unrank(&rank, &mut 0), plain.unrank(&rank));
        }
        strided += usize::from(whole.strides().is_some());
    }
    assert!(strided > 40, "{strided}");
}

#[test]
fn totals_and_sections_that_were_dropped_are_made_again() {
    let mut builder = Builder::new(Labels::Numbers);
    let state = builder.add_state();
    builder.add_initial(state).add_final(state).add_transition(state, 0_u32..=9, state);
    let language = builder.build(&Limits::default()).unwrap();
    let selection = Selection { max_memory: 100_000, ..lengths(0, 1000) };
    let (mut ranking, mut rng) =
        (Ranking::new(&language, &selection, &[Method::ByLength]), Rng::with_seed(3));
    for _ in 0..100 {
        let length = rng.usize(..=1000);
        let shorter = (BigUint::from(10_u32).pow(length as u32) - 1_u32) / 9_u32;
        if rng.bool() {
            assert_eq!(ranking.unrank(&shorter), Ok(vec![0; length]));
        } else {
            assert_eq!(ranking.rank(&vec![0; length]), Ok(shorter));
        }
    }
}

#[test]
fn a_survey_refuses_no_index_that_fits() {
    let mut rng = Rng::with_seed(4);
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
        let fits = OwnedIndex::new(&mut tables, lengths, 4 * cells).is_ok();
        assert!(fits || least == budgets.len());
    }
}
