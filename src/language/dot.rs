//! Writes an automaton for Graphviz.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::{self, Write};

use super::Language;
use super::labels::{Labels, byte, character};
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
        let mut transitions: Vec<_> = Vec::with_capacity(nfa.transition_count());
        transitions.extend(nfa.transitions());
        transitions.sort_unstable_by_key(|t| (t.source, t.target, t.low));
        for edge in transitions.chunk_by(|a, b| (a.source, a.target) == (b.source, b.target)) {
            write!(f, "  {} -> {} [label=\"", edge[0].source, edge[0].target)?;
            write_label(&mut Escaped { out: f, column: 0 }, edge, self.0.labels())?;
            f.write_str("\"];\n")?;
        }
        f.write_str("}\n")
    }
}

/// Writes piece by piece, since an edge may read many names, each of them long.
fn write_label(out: &mut impl Write, edge: &[Transition], labels: &Labels) -> fmt::Result {
    let number_range = |t: &Transition| match t.high - t.low {
        0 => t.low.to_string(),
        _ => format!("{}-{}", t.low, t.high),
    };
    let name = |symbol| labels.format(&[symbol]).chars().map(visible).collect::<String>();
    match labels {
        Labels::Chars => write_class(out, edge, |symbol| visible(character(symbol))),
        Labels::Bytes => write_class(out, edge, |symbol| match byte(symbol) {
            ascii @ ..0x80 => visible(ascii.into()),
            other => format!("\\x{other:02X}"),
        }),
        Labels::Numbers => write_list(out, edge.iter().map(number_range)),
        Labels::Names(_) => write_list(out, edge.iter().flat_map(|t| t.low..=t.high).map(name)),
    }
}

fn write_list(out: &mut impl Write, items: impl Iterator<Item = String>) -> fmt::Result {
    items
        .enumerate()
        .try_for_each(|(place, item)| write!(out, "{}{item}", if place == 0 { "" } else { ", " }))
}

/// Writes a single character as itself, and several characters as a class such as `[a-fx]`.
fn write_class(out: &mut impl Write, edge: &[Transition], spell: fn(u32) -> String) -> fmt::Result {
    let member = |symbol| match character(symbol) {
        c @ ('\\' | '[' | ']' | '^' | '-') => format!("\\{c}"),
        _ => spell(symbol),
    };
    let range = |t: &Transition| match t.high - t.low {
        0 => member(t.low),
        1 => member(t.low) + &member(t.high),
        _ => member(t.low) + "-" + &member(t.high),
    };
    match edge {
        [only] if only.low == only.high && only.low != u32::from(' ') => {
            out.write_str(&spell(only.low))
        }
        _ => write!(out, "[{}]", edge.iter().map(range).collect::<String>()),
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
struct Escaped<'a, 'f> {
    out: &'a mut fmt::Formatter<'f>,
    column: usize,
}

impl Write for Escaped<'_, '_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for c in text.chars() {
            if self.column > 0 && self.column.is_multiple_of(LABEL_WIDTH) {
                self.out.write_str("\\n")?;
            }
            self.column += 1;
            match c {
                '"' | '\\' => write!(self.out, "\\{c}")?,
                '&' => self.out.write_str("&amp;")?,
                _ => self.out.write_char(c)?,
            }
        }
        Ok(())
    }
}
