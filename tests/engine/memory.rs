use shortlex::{Cursor, Error, FixedBuilder, Layout, Nfa, NfaSpec, Order, Tables, Transition};

use crate::model::{LAYOUTS, Model, dirty, for_models};

fn assert_refused<T>(
    len: usize,
    expected: Error,
    call: impl FnOnce(&mut [u32]) -> Result<T, Error>,
) {
    let mut memory = dirty(len);
    assert_eq!(call(&mut memory).err(), Some(expected));
    assert_eq!(memory, dirty(len));
}

#[test]
fn one_cell_too_few_is_refused_and_changes_nothing() {
    let model = Model::new(&[(0, 0..=1, 0), (0, 1..=2, 1)], &[1], 4);
    let short = Error::BufferTooSmall;
    assert_refused(Nfa::memory_len(2, 2).unwrap() - 1, short, |memory| {
        Nfa::new(&model.spec(), memory).map(drop)
    });
    for layout in LAYOUTS {
        model.with_tables(layout, |tables| {
            let len = Tables::memory_len(2, layout, 4).unwrap();
            assert_refused(len - 1, short, |memory| {
                Tables::new(*tables.nfa(), layout, 4, memory).map(drop)
            });
            assert_refused(len, Error::Mismatch, |memory| {
                Tables::extend(*tables.nfa(), 4, memory).map(drop)
            });
            assert_refused(Nfa::scratch_len(2) - 1, short, |scratch| {
                tables.next_word(&mut [0; 4], scratch)
            });
            assert_refused(2, short, |buffer| tables.first_word(3, buffer, &mut model.scratch()));
            assert_refused(5, Error::TablesTooShort, |word| {
                tables.min_word(word, &mut model.scratch())
            });
            let len = Cursor::memory_len(tables.nfa(), 4).unwrap();
            assert_eq!(Cursor::max_memory_len(2, 4), Some(len));
            assert_refused(len - 1, short, |memory| {
                Cursor::new(tables, Order::Ascending, 0..=4, memory).map(drop)
            });
        });
    }
}

#[test]
fn bad_parts_are_refused() {
    let good = Transition::new(0, 1..=1, 1);
    for (transition, initial, last, error) in [
        (Transition { source: 2, ..good }, 0, 1, Error::StateOutOfRange),
        (Transition { target: 2, ..good }, 0, 1, Error::StateOutOfRange),
        (Transition { low: 2, ..good }, 0, 1, Error::ReversedRange),
        (good, 2, 1, Error::StateOutOfRange),
        (good, 0, 2, Error::StateOutOfRange),
    ] {
        let spec =
            NfaSpec { states: 2, transitions: &[transition], initial: &[initial], finals: &[last] };
        assert_refused(99, error, |memory| Nfa::new(&spec, memory).map(drop));
    }
}

#[test]
fn sizes_do_not_wrap() {
    assert_eq!(Nfa::memory_len(1, usize::MAX), None);
    assert_eq!(Tables::memory_len(1, Layout::Lean, usize::MAX), None);
    assert_eq!(Tables::memory_len(u32::MAX, Layout::Full, 1 << 20), None);
    assert_eq!(Cursor::max_memory_len(u32::MAX, usize::MAX), None);
}

#[test]
fn extended_tables_equal_ones_made_at_once() {
    for_models(30, 120, |model, rng| {
        for layout in LAYOUTS {
            model.with_tables(layout, |tables| {
                let (nfa, length) = (*tables.nfa(), model.max_length);
                let [mut grown, mut whole] = [(); 2]
                    .map(|()| dirty(Tables::memory_len(model.states, layout, length).unwrap()));
                Tables::new(nfa, layout, length, &mut whole).unwrap();
                Tables::new(nfa, layout, rng.usize(..=length), &mut grown).unwrap();
                assert_eq!(Tables::extend(nfa, length, &mut grown).unwrap().max_length(), length);
                assert_eq!(Tables::extend(nfa, 0, &mut grown).unwrap().max_length(), length);
                let block_len =
                    whole.len() - if layout == Layout::Full { model.states as usize } else { 0 };
                assert_eq!(grown[..block_len], whole[..block_len]);
            });
        }
    });
}

#[test]
fn fixed_capacities_are_enforced() {
    let mut builder = FixedBuilder::<1, 1>::new();
    assert_eq!(builder.add_final(0), Err(Error::StateOutOfRange));
    assert_eq!((builder.add_state(), builder.add_state()), (Ok(0), Err(Error::BufferTooSmall)));
    assert_eq!(builder.add_transition(0, 5..=5, 1), Err(Error::StateOutOfRange));
    assert_eq!(builder.add_transition(0, 5..=5, 0), Ok(()));
    assert_eq!(builder.add_transition(0, 6..=6, 0), Err(Error::BufferTooSmall));
    assert_eq!([builder.add_initial(0), builder.add_final(0), builder.add_final(0)], [Ok(()); 3]);

    let [mut nfa_memory, mut table_memory, mut workspace] = [[0; 64]; 3];
    let nfa = Nfa::new(&builder.spec(), &mut nfa_memory).unwrap();
    let tables = Tables::new(nfa, Layout::Lean, 3, &mut table_memory).unwrap();
    let cursor = Cursor::new(tables, Order::Ascending, 0..=3, &mut workspace).unwrap();
    let words: Vec<_> =
        cursor.into_words::<1>().map(|word| word.map(|word| word.to_vec())).collect();
    assert_eq!(words, [Ok(vec![]), Ok(vec![5]), Err(Error::BufferTooSmall)]);
}
