//! Inclusion problems, beside libmata's antichains. Both get the automata as shortlex has read them.

use std::fs;

use shortlex::{Language, Nfa, Relation, Selection};

use crate::clock::{side_by_side, time};
use crate::peers::run_peer;

/// `folder` has pairs of files, `NAME-lhs.mata` and `NAME-rhs.mata`.
pub fn beside_libmata(libmata: &str, folder: &str) {
    let paths = fs::read_dir(folder).expect("cannot read the folder");
    let paths = paths.map(|entry| entry.unwrap().path().display().to_string());
    let names = paths.filter_map(|path| Some(path.strip_suffix("-lhs.mata")?.to_owned()));
    let times: Vec<_> = names.map(|name| problem(libmata, &name)).collect();

    let seconds = |side: usize| times.iter().map(move |pair| pair[side] / 1e9);
    let [ours, theirs] = [0, 1].map(|side| seconds(side).sum::<f64>());
    let [our_most, their_most] = [0, 1].map(|side| seconds(side).fold(0.0, f64::max));
    let faster = times.iter().filter(|[ours, theirs]| ours < theirs).count();
    println!(
        "\n{} inclusion problems in {ours:.2} s, and by libmata in {theirs:.2} s: {:.1}×; faster on {faster}; \
         the slowest takes {our_most:.2} s, and libmata's {their_most:.2} s",
        times.len(),
        theirs / ours,
    );
}

fn problem(libmata: &str, name: &str) -> [f64; 2] {
    let [left, right] = ["lhs", "rhs"].map(|side| {
        let bytes = fs::read(format!("{name}-{side}.mata")).unwrap();
        Language::from_file_bytes(&bytes, &Default::default(), &Default::default()).unwrap().0
    });
    let holds = || {
        let comparison = left.compare_for(Relation::Subset, &right, &Selection::default());
        comparison.unwrap().holds(Relation::Subset).expect("it is within the limits")
    };
    let (answer, input) = (holds().to_string(), text(left.nfa()) + &text(right.nfa()));
    let theirs = || {
        let (time, lines) = run_peer(libmata, &[], &input);
        assert_eq!(lines, [&*answer], "{name}: libmata disagrees");
        time
    };
    side_by_side(|| time(|| _ = holds()), theirs)
}

/// As `libmata.cpp` reads it.
fn text(nfa: Nfa<'_>) -> String {
    let states = nfa.initial_states().chain(nfa.final_states()).map(|state| format!("{state}\n"));
    let transitions: Vec<_> = (nfa.transitions())
        .flat_map(|t| {
            (t.low..=t.high).map(move |symbol| format!("{} {symbol} {}\n", t.source, t.target))
        })
        .collect();
    let counts = [nfa.initial_states().count(), nfa.final_states().count(), transitions.len()];
    counts.iter().map(|count| format!("{count}\n")).chain(states).chain(transitions).collect()
}
