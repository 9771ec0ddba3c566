//! Writes an automaton for Graphviz.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::{self, Write};

use super::Language;
use super::labels::Labels;
use crate::engine::nfa::Transition;

/// A label is wrapped at this many characters; Graphviz refuses very long lines.
const LABEL_WIDTH: usize = 60;

impl Language {
    /// The automaton in Graphviz's DOT language, with one edge for each pair of states.
    ///
    /// ```
    /// # #[cfg(feature = "regex")] {
    /// let language = shortlex::Language::from_pattern("[a-fx]")?;
    /// assert!(language.dot().to_string().contains(r#"0 -> 1 [label="[a-fx]"]"#));
    /// # }
    /// # Ok::<(), shortlex::InputError>(())
    /// ```
    pub fn dot(&self) -> impl fmt::Display {
        Dot(self)
    }
}

struct Dot<'a>(&'a Language);

impl fmt::Display for Dot<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let nfa = self.0.nfa();
        f.write_str("digraph {\n  rankdir=LR;\n  node [shape=circle];\n")?;
        for state in nfa.final_states() {
            writeln!(f, "  {state} [shape=doublecircle];")?;
        }
        for state in nfa.initial_states() {
            writeln!(f, "  start{state} [shape=point];\n  start{state} -> {state};")?;
        }
        let mut transitions: Vec<_> = nfa.transitions().collect();
        transitions.sort_by_key(|t| (t.source, t.target));
        for edge in transitions.chunk_by(|a, b| (a.source, a.target) == (b.source, b.target)) {
            write!(f, "  {} -> {} [label=\"", edge[0].source, edge[0].target)?;
            write_escaped(f, &label(edge, self.0.labels()))?;
            f.write_str("\"];\n")?;
        }
        f.write_str("}\n")
    }
}

fn label(edge: &[Transition], labels: &Labels) -> String {
    let number_range = |t: &Transition| match t.high - t.low {
        0 => t.low.to_string(),
        _ => format!("{}-{}", t.low, t.high),
    };
    let name = |symbol| labels.format(&[symbol]).chars().map(visible).collect::<String>();
    let parts: Vec<_> = match labels {
        Labels::Chars => return class(edge),
        Labels::Numbers => edge.iter().map(number_range).collect(),
        Labels::Names(_) => edge.iter().flat_map(|t| t.low..=t.high).map(name).collect(),
    };
    parts.join(", ")
}

/// A lone character as it is, and more in the syntax of a pattern's class.
fn class(edge: &[Transition]) -> String {
    let character = |symbol| char::from_u32(symbol).unwrap_or('\u{FFFD}');
    let member = |symbol| match character(symbol) {
        c @ ('\\' | '[' | ']' | '^' | '-') => format!("\\{c}"),
        c => visible(c),
    };
    let range = |t: &Transition| match t.high - t.low {
        0 => member(t.low),
        1 => member(t.low) + &member(t.high),
        _ => member(t.low) + "-" + &member(t.high),
    };
    match edge {
        [only] if only.low == only.high && only.low != u32::from(' ') => {
            visible(character(only.low))
        }
        _ => format!("[{}]", edge.iter().map(range).collect::<String>()),
    }
}

/// Spells out a character that would not show.
fn visible(c: char) -> String {
    match c {
        '\\' | '"' | '\'' => c.to_string(),
        _ => c.escape_debug().to_string(),
    }
}

/// Graphviz gives a meaning to backslashes and to HTML entities, even between quotes.
fn write_escaped(f: &mut fmt::Formatter<'_>, label: &str) -> fmt::Result {
    for (column, c) in label.chars().enumerate() {
        if column > 0 && column % LABEL_WIDTH == 0 {
            f.write_str("\\n")?;
        }
        match c {
            '"' | '\\' => write!(f, "\\{c}")?,
            '&' => f.write_str("&amp;")?,
            _ => f.write_char(c)?,
        }
    }
    Ok(())
}
