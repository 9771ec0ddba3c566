use shortlex::{Error, Layout, Tables};

use crate::model::{LAYOUTS, Model, Word, dirty, for_models, radix_key};

#[test]
fn radix_steps_list_the_language_and_tell_its_end_from_the_tables_end() {
    for_models(1, 240, |model, _| {
        let words = model.words();
        let end = if model.has_longer_word() { Err(Error::TablesTooShort) } else { Ok(None) };
        for layout in LAYOUTS {
            model.with_tables(layout, |tables| {
                let (mut buffer, mut scratch) = (dirty(model.max_length), model.scratch());
                let mut step = tables.first_word(0, &mut buffer, &mut scratch);
                for word in &words {
                    assert_eq!(&buffer[..step.unwrap().unwrap()], word, "{model:?}");
                    step = tables.word_after(&mut buffer, word.len(), &mut scratch);
                }
                assert_eq!(step, end, "{model:?}");

                let mut step = tables.last_word(model.max_length, &mut buffer, &mut scratch);
                for word in words.iter().rev() {
                    assert_eq!(&buffer[..step.unwrap().unwrap()], word, "{model:?}");
                    step = tables.word_before(&mut buffer, word.len(), &mut scratch);
                }
                assert_eq!(step, Ok(None));
            });
        }
    });
}

#[test]
fn steps_start_from_any_word() {
    type Step = fn(&Tables<'_>, &mut [u32], &mut [u32]) -> Result<bool, Error>;
    for_models(2, 240, |model, rng| {
        let words = model.words();
        for layout in LAYOUTS {
            model.with_tables(layout, |tables| {
                for _ in 0..30 {
                    let probe = model.probe(&words, rng);
                    let peers = || words.iter().filter(|word| word.len() == probe.len());
                    let check = |step: Step, expected: Option<&Word>| {
                        let mut word = probe.clone();
                        assert_eq!(
                            step(&tables, &mut word, &mut model.scratch()),
                            Ok(expected.is_some())
                        );
                        assert_eq!(&word, expected.unwrap_or(&probe), "{probe:?} in {model:?}");
                    };
                    check(|t, w, s| t.min_word(w, s), peers().next());
                    check(|t, w, s| t.max_word(w, s), peers().next_back());
                    check(|t, w, s| t.next_word(w, s), peers().find(|word| **word > probe));
                    check(|t, w, s| t.previous_word(w, s), peers().rfind(|word| **word < probe));
                    assert_eq!(
                        tables.nfa().accepts(&probe, &mut model.scratch()),
                        Ok(words.contains(&probe))
                    );
                }
            });
        }
    });
}

#[test]
fn split_words_cut_a_length_in_order() {
    for_models(3, 120, |model, rng| {
        let words = model.words();
        let Some(last) = words.last() else { return };
        let parts = rng.u32(1..40);
        model.with_tables(Layout::Lean, |tables| {
            let cut = |part| {
                let mut word = dirty(last.len());
                tables.split_word(part, parts, &mut word, &mut model.scratch()).map(|_| word)
            };
            let cuts: Vec<_> = (0..parts).map(|part| cut(part).unwrap()).collect();
            assert_eq!(words.iter().find(|word| word.len() == last.len()), cuts.first());
            assert!(
                cuts.is_sorted_by_key(|word| radix_key(word))
                    && cuts.iter().all(|word| words.contains(word))
            );
            assert_eq!(cut(parts), Err(Error::OutOfRange));
        });
    });
}

#[test]
fn split_words_are_even_on_a_mask() {
    let model = Model::new(&[(0, 0..=5, 0), (0, 3..=9, 0)], &[0], 3);
    model.with_tables(Layout::Lean, |tables| {
        let mut word = [0; 3];
        assert_eq!(tables.split_word(5, 8, &mut word, &mut model.scratch()), Ok(true));
        assert_eq!(word, [6, 2, 5]);
    });
}

#[test]
fn an_unreachable_cycle_does_not_make_a_language_infinite() {
    let model = Model::new(&[(0, 1..=1, 1), (2, 1..=1, 2), (2, 1..=1, 1)], &[1], 1);
    model.with_tables(Layout::Full, |tables| {
        assert_eq!(tables.word_after(&mut [1], 1, &mut model.scratch()), Ok(None));
        assert_eq!(tables.min_word(&mut [0; 9], &mut model.scratch()), Ok(false));
    });
}

/// One state is live at each length, so each bit of a row is in turn the only one set.
#[test]
fn long_chains_have_their_one_word() {
    for (first, last) in [(0, 100), (100, 0)] {
        let link = |state: u32| {
            if first < last { (state, 7..=7, state + 1) } else { (state + 1, 7..=7, state) }
        };
        let transitions: Vec<_> = (0..100).map(link).collect();
        let model = Model { initial: vec![first], ..Model::new(&transitions, &[last], 100) };
        model.with_tables(Layout::Lean, |tables| {
            assert_eq!(tables.first_word(0, &mut dirty(100), &mut model.scratch()), Ok(Some(100)));
        });
    }
}
