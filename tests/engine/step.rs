use shortlex::{Error, Layout, Nfa, Tables};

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
            let mut firsts: Vec<_> = words
                .iter()
                .filter(|word| word.len() == last.len())
                .filter_map(|word| word.first())
                .collect();
            firsts.dedup();
            for (part, cut) in cuts.iter().enumerate() {
                assert_eq!(cut.first().as_ref(), firsts.get(part * firsts.len() / parts as usize));
            }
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

/// The words of length 2 when `forge` has changed the full layer of length 1, whose cells are
/// given in the order of docs/image-format.md: the live states, `minarrow`, and `comp`.
fn words_with_forged_layer(forge: impl FnOnce(&mut [u32])) -> Vec<[u32; 2]> {
    // Each of 5 and 6 leads to both of the states 1 and 2, which end the word with 7 and with 8.
    let model = Model::new(&[(0, 5..=6, 1), (0, 5..=6, 2), (1, 7..=7, 3), (2, 8..=8, 3)], &[3], 2);
    let mut nfa_memory = dirty(Nfa::memory_len(4, 4).unwrap());
    let mut memory = dirty(Tables::memory_len(4, Layout::Full, 2).unwrap());
    let nfa = Nfa::new(&model.spec(), &mut nfa_memory).unwrap();
    Tables::new(nfa, Layout::Full, 1, &mut memory).unwrap();
    let (header_len, layer_len) = (6, 1 + 2 * 4 + 4);
    forge(&mut memory[header_len + layer_len..][..layer_len]);

    let tables = Tables::extend(nfa, 2, &mut memory).unwrap();
    let (mut words, mut word, mut scratch) = (vec![], [0; 2], model.scratch());
    let mut found = tables.min_word(&mut word, &mut scratch);
    while found.unwrap() {
        words.push(word);
        found = tables.next_word(&mut word, &mut scratch);
    }
    words
}

#[test]
fn full_steps_follow_minarrow_and_comp() {
    assert_eq!(words_with_forged_layer(|_| {}), [[5, 7], [5, 8], [6, 7], [6, 8]]);

    let state_1_reads_9 = |layer: &mut [u32]| layer[1 + 2] = 9_u32.to_le();
    assert_eq!(words_with_forged_layer(state_1_reads_9), [[5, 9], [6, 9]]);

    let state_2_is_least = |layer: &mut [u32]| layer.swap(9 + 1, 9 + 2);
    assert_eq!(words_with_forged_layer(state_2_is_least), [[5, 8], [6, 8]]);
}

/// Every `0` starts a path here, and just one can end on time. Following all of them would give
/// the same words, many times more slowly.
#[test]
fn steps_follow_only_live_states() {
    let mut transitions = vec![(0, 0..=1, 0), (0, 0..=0, 1)];
    transitions.extend((1..100).map(|state| (state, 0..=1, state + 1)));
    let model = Model::new(&transitions, &[100], 110);
    for layout in LAYOUTS {
        model.with_tables(layout, |tables| {
            let mut scratch = model.scratch();
            assert_eq!(tables.next_word(&mut [0; 110], &mut scratch), Ok(true));
            let states_in_sets: u32 = scratch.iter().map(|cell| cell.count_ones()).sum();
            assert_eq!(states_in_sets, 3);
        });
    }
}
