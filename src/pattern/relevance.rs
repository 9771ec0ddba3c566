//! Decides whether the other reading of an ambiguous form would change the words. If not, the form needs no
//! note.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use super::parse::source::Source;
use super::parse::tree::{Greed, Group, Kind, NodeId, Tree};

/// The first of `ends`, each a `$`, that could match more if it also matched before a last line feed.
///
/// The `$` in `a($|b)` could not, because nothing after it can read that line feed. A search may stop before
/// the line feed, so in a search that `$` is harmless only if another branch reads a line feed anyway, as in
/// `a($|\s)`.
pub(super) fn first_open_end(
    tree: &Tree,
    ends: &[Range<usize>],
    source: Source<'_>,
) -> Option<Range<usize>> {
    let (mut harmless, mut last_parts) = (Vec::new(), vec![(tree.root, source.is_whole)]);
    while let Some((node, is_covered)) = last_parts.pop() {
        match &tree[node].kind {
            Kind::Sequence(parts) => {
                last_parts.extend(parts.last().map(|&last| (last, is_covered)))
            }
            Kind::Choice(branches) => {
                let is_covered =
                    is_covered || branches.iter().any(|&branch| is_line_feed(tree, branch));
                last_parts.extend(branches.iter().map(|&branch| (branch, is_covered)));
            }
            &Kind::Group(body, Group::Plain | Group::Capture(_)) => {
                last_parts.push((body, is_covered))
            }
            &Kind::Repeat(body, count, greed)
                if count.max == Some(1) && greed != Greed::Possessive =>
            {
                last_parts.push((body, is_covered));
            }
            Kind::Assertion(_) if is_covered => harmless.push(tree[node].span.start),
            _ => {}
        }
    }
    harmless.sort_unstable();
    ends.iter().find(|end| harmless.binary_search(&end.start).is_err()).cloned()
}

/// Whether `node` is one character or class, and matches a line feed.
fn is_line_feed(tree: &Tree, mut node: NodeId) -> bool {
    loop {
        match &tree[node].kind {
            Kind::Sequence(parts) if parts.len() == 1 => node = parts[0],
            Kind::Character(c) => return *c == '\n',
            Kind::Class(class) => {
                return class.within(None).iter().any(|&(low, high)| (low..=high).contains(&'\n'));
            }
            _ => return false,
        }
    }
}

/// Whether reading the pattern as bytes would change what its characters past ASCII match. `café` matches
/// the same text either way, but `[é]`, `é+` and `\xE9` do not.
pub(super) fn differs_as_bytes(tree: &Tree, text: &str) -> bool {
    let is_wide = |node: NodeId| matches!(tree[node].kind, Kind::Character(c) if !c.is_ascii());
    tree.nodes().any(|node| match &node.kind {
        Kind::Character(c) => !c.is_ascii() && text[node.span.clone()].is_ascii(),
        Kind::Class(class) => class.spelled().iter().any(|(low, _)| !low.is_ascii()),
        &Kind::Repeat(body, ..) => is_wide(body),
        _ => false,
    })
}

/// Whether the pattern has a look-ahead and reads nothing outside its look-around, as `^(?=.*\d)` does.
pub(super) fn only_looks_ahead(tree: &Tree) -> bool {
    let (mut has_look_ahead, mut unseen) = (false, vec![tree.root]);
    while let Some(node) = unseen.pop() {
        match &tree[node].kind {
            Kind::Sequence(parts) | Kind::Choice(parts) => unseen.extend(parts),
            Kind::Group(_, Group::Look { is_behind, is_negative }) => {
                has_look_ahead |= !is_behind && !is_negative;
            }
            &Kind::Group(body, _) | &Kind::Repeat(body, ..) => unseen.push(body),
            Kind::Assertion(_) | Kind::Boundary { .. } => {}
            Kind::Character(_) | Kind::Class(_) | Kind::Reference(..) => return false,
        }
    }
    has_look_ahead
}

/// The first `\(…\)` that a backreference follows, as in sed and plain grep.
pub(super) fn escaped_group(text: &str) -> Option<&str> {
    let start = text.find(r"\(")?;
    let end = start + text[start..].find(r"\)")? + 2;
    let is_reference =
        |after_backslash: &str| after_backslash.starts_with(|c| matches!(c, '1'..='9'));
    text[end..].split('\\').skip(1).any(is_reference).then(|| &text[start..end])
}
