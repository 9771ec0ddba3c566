//! Splits the lines of AT&T text. Only the whole file can tell what some of their columns are.

use crate::language::names::is_integer;

/// The columns of a line. It holds one more than a valid line has, which is enough to detect too many.
pub(super) type Columns<'a> = heapless::Vec<&'a str, 6>;

/// What the last of four columns holds.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Fourth {
    Output,
    Weight,
    /// The column holds only integers, so it could be an output label or a weight.
    Either,
}

/// How a file lays out its lines.
#[derive(Clone, Copy)]
pub(super) struct Layout {
    pub(super) fourth: Fourth,
    /// Whether every final state has a tab after it. Two integers and a blank are then a state and
    /// its weight, and not an arc.
    is_padded: bool,
}

impl Layout {
    pub(super) fn of<'a>(lines: impl Iterator<Item = &'a str> + Clone) -> Self {
        let is_bare_final = |line: &str| {
            let content = line.trim_ascii_end();
            !line[content.len()..].contains('\t')
                && content.split_ascii_whitespace().nth(2).is_none()
        };
        let mut layout =
            Self { fourth: Fourth::Either, is_padded: !lines.clone().any(is_bare_final) };
        for line in lines {
            layout.fourth = match layout.columns(line)[..] {
                [_, _, _, _, _] => Fourth::Output,
                [_, _, _] => Fourth::Weight,
                [_, _, _, last] if is_integer(last) => continue,
                [_, _, _, last] if !is_weight(last) => Fourth::Output,
                [_, _, label, last] if label != last => Fourth::Weight,
                _ => continue,
            };
            if layout.fourth == Fourth::Output {
                break;
            }
        }
        layout
    }

    /// An arc whose states end in tabs is split on tabs alone, and any other line on white space.
    pub(super) fn columns(self, line: &str) -> Columns<'_> {
        self.tabbed_arc(line).unwrap_or_else(|| line.split_ascii_whitespace().take(6).collect())
    }

    fn tabbed_arc(self, line: &str) -> Option<Columns<'_>> {
        // Spaces belong to a label, unless they end the line or line up its columns.
        let is_aligned = line.split('\t').take(2).any(|state| state.contains(' '));
        let last = line.trim_ascii_end().matches('\t').count();
        let mut fields =
            line.split('\t').enumerate().map(|(place, field)| match field.trim_ascii() {
                "" if !field.is_empty() && (is_aligned || place > last.min(2)) => " ",
                text if is_aligned || (place > 2 && is_weight(text)) => text,
                _ if place == last => field.trim_ascii_end(),
                _ => field,
            });
        let mut columns: Columns<'_> = fields.by_ref().take(5).collect();
        let has_text = |column: &&str| !matches!(*column, "" | " ");
        columns.extend(fields.find(has_text));
        let [source, target, label, ref rest @ ..] = columns[..] else { return None };
        // A blank at the end of the line is padding, unless it is the output of a space.
        let len = match columns.iter().rposition(has_text)? + 1 {
            len @ 3.. => len,
            _ if label == " " && !rest.is_empty() => 4,
            _ if self.is_padded => return None,
            _ => 3,
        };
        columns.truncate(len);
        (is_integer(source) && is_integer(target)).then_some(columns)
    }
}

/// A number, or a tuple of them as lattices have.
pub(super) fn is_weight(text: &str) -> bool {
    text.parse::<f64>().is_ok()
        || (text.contains(',')
            && text.split([',', '_']).next().is_some_and(|n| n.parse::<f64>().is_ok()))
}
