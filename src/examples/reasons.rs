//! Writes the reason that is shown beside each example.

use alloc::format;
use alloc::string::{String, ToString};

use super::class::Probe;
use crate::input::message::visible;
use crate::language::labels::Labels;
use crate::language::readable::Ends;

impl Probe {
    pub(super) fn why_valid(self, labels: &Labels) -> String {
        let symbol = name(&[self.symbol], labels);
        match self.range {
            Some(range) if self.symbol == range.0 => {
                format!("{symbol} is the first of {}", name_range(range, labels))
            }
            Some(range) if self.symbol == range.1 => {
                format!("{symbol} is the last of {}", name_range(range, labels))
            }
            _ => format!("{symbol} is allowed"),
        }
    }

    /// The reason for a string in which this probe's symbol has replaced `old`.
    pub(super) fn why_invalid(self, old: u32, labels: &Labels) -> String {
        let symbol = name(&[self.symbol], labels);
        match self.range {
            Some(range) if self.symbol < range.0 => {
                format!("{symbol} is just before {}", name_range(range, labels))
            }
            Some(range) => format!("{symbol} is just past {}", name_range(range, labels)),
            None => format!("{symbol} in place of {}", name(&[old], labels)),
        }
    }
}

/// Prefixes `why` with the position of the symbol at `index`, counted from 1.
pub(super) fn at_position(index: usize, why: String) -> String {
    format!("position {}: {why}", index + 1)
}

/// Escapes and quotes `symbols` for a message.
pub(super) fn name(symbols: &[u32], labels: &Labels) -> String {
    enclose(&escape(symbols, labels))
}

fn name_range((low, high): Ends, labels: &Labels) -> String {
    enclose(&(escape(&[low], labels) + "-" + &escape(&[high], labels)))
}

fn escape(symbols: &[u32], labels: &Labels) -> String {
    match labels {
        Labels::Bytes => labels.format_bytes(symbols).escape_ascii().to_string(),
        _ => visible(&labels.format(symbols)),
    }
}

fn enclose(text: &str) -> String {
    if text.contains('`') { format!("'{text}'") } else { format!("`{text}`") }
}
