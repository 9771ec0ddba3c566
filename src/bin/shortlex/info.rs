//! `shortlex info`.

use shortlex::{Cursor, Layout, Nfa, Tables};

use crate::arguments::Info;
use crate::failure::Failure;
use crate::output::Output;

pub fn info(arguments: &Info, output: &mut Output) -> Result<(), Failure> {
    let language = arguments.source.load()?;
    let (nfa, shortest, longest) =
        (language.nfa(), language.shortest_length(), language.longest_length());
    let (states, length) =
        (nfa.state_count(), arguments.length.or(longest).or(shortest).unwrap_or(0));
    let extent = match (shortest, longest) {
        (None, _) => "empty",
        (_, Some(_)) => "finite",
        (_, None) => "infinite",
    };
    let or_none =
        |length: Option<usize>| length.map_or("none".to_owned(), |length| length.to_string());
    let bytes = |cells: Option<usize>| {
        cells.map_or("too large".to_owned(), |cells| format!("{} bytes", cells * size_of::<u32>()))
    };
    let rows = [
        ("states", states.to_string()),
        ("transitions", nfa.transition_count().to_string()),
        ("deterministic", if nfa.is_deterministic() { "yes" } else { "no" }.to_owned()),
        ("language", extent.to_owned()),
        ("shortest length", or_none(shortest)),
        ("longest length", or_none(longest)),
        ("automaton", bytes(Nfa::memory_len(states, nfa.transition_count()))),
        ("scratch", bytes(Some(Nfa::scratch_len(states)))),
        ("at length", length.to_string()),
        ("  lean tables", bytes(Tables::memory_len(states, Layout::Lean, length))),
        ("  full tables", bytes(Tables::memory_len(states, Layout::Full, length))),
        (
            "  cursor",
            bytes(Cursor::memory_len(&nfa, length)) + " (in C, plus SLX_CURSOR_HEAD_SIZE)",
        ),
    ];
    rows.iter()
        .try_for_each(|(name, value)| output.write(format!("{:17}{value}\n", format!("{name}:"))))
}
