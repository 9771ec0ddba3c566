//! The cursor against the memoryless step, side by side. `make bench` has the other tools.

use std::hint::black_box;
use std::time::Instant;

use shortlex::{Cursor, Encoding, Error, Layout, Nfa, NfaSpec, Order, Tables, Transition};

const LENGTH: usize = 40;
const RUNS: usize = 7;

/// The median time that `list` takes for a word, in nanoseconds.
fn time(words: usize, mut list: impl FnMut(usize) -> Result<(), Error>) -> Result<f64, Error> {
    let mut times = [0.0; RUNS];
    for time in &mut times {
        let start = Instant::now();
        list(words)?;
        *time = start.elapsed().as_secs_f64() * 1e9 / words as f64;
    }
    times.sort_by(f64::total_cmp);
    Ok(times[RUNS / 2])
}

fn main() -> Result<(), Error> {
    let (a, b, states) = ('a'.into(), 'b'.into(), 23);
    let mut transitions = Vec::from(
        [(0, a..=b, 0), (0, a..=a, 1), (21, b..=b, 22), (22, a..=b, 22)]
            .map(|(from, on, to)| Transition::new(from, on, to)),
    );
    transitions.extend((1..21).map(|state| Transition::new(state, a..=b, state + 1)));
    let cells = |len: Option<usize>| len.map(|len| vec![0; len]).ok_or(Error::SizeOverflow);
    let mut nfa_memory = cells(Nfa::memory_len(states, transitions.len()))?;
    let mut table_memory = cells(Tables::memory_len(states, Layout::Full, LENGTH))?;
    let mut workspace =
        cells(Cursor::max_memory_len(states, LENGTH).map(|len| len + Cursor::CACHE_LEN))?;
    let nfa = Nfa::new(
        &NfaSpec { states, transitions: &transitions, initial: &[0], finals: &[22] },
        &mut nfa_memory,
    )?;
    let tables = Tables::new(nfa, Layout::Full, LENGTH, &mut table_memory)?;

    let (mut word, mut scratch) = ([0; LENGTH], vec![0; Nfa::scratch_len(states)]);
    let step = time(100_000, |words| {
        tables.min_word(&mut word, &mut scratch)?;
        (1..words).try_for_each(|_| tables.next_word(black_box(&mut word), &mut scratch).map(drop))
    })?;
    let single = time(5_000_000, |words| {
        let mut cursor = Cursor::new(tables, Order::Ascending, LENGTH..=LENGTH, &mut workspace)?;
        (0..words).try_for_each(|_| cursor.next_word().map(|word| _ = black_box(word)))
    })?;
    let mut text = vec![0; 64 << 10];
    let batches = time(50_000_000, |mut words| {
        let mut cursor = Cursor::new(tables, Order::Ascending, LENGTH..=LENGTH, &mut workspace)?;
        while words > 0 {
            words -= cursor
                .fill_text(Encoding::Bytes, b'\n', words, black_box(&mut text))?
                .ok_or(Error::OutOfRange)?
                .words;
        }
        Ok(())
    })?;

    println!("[ab]*a[ab]{{20}}b[ab]* at length {LENGTH}, median of {RUNS} runs");
    for (name, time) in
        [("memoryless step", step), ("cursor, a word a call", single), ("cursor, batches", batches)]
    {
        println!("{name:22} {time:8.2} ns a word {:6.0}x", step / time);
    }
    Ok(())
}
