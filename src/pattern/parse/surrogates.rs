//! Characters past U+FFFF that are written as the two halves of their UTF-16.
//!
//! A half by itself is no character, and so matches nothing. A class of high halves pairs with the
//! classes of low ones that come just after it, as in `\uD83D(?:\uDC4D|[\uDE00-\uDE4F])`.

use alloc::vec;
use alloc::vec::Vec;

use super::tree::{Group, Kind, NodeId};
use super::{Code, Parser};
use crate::input::error::{InputError, Result};
use crate::input::message::{Message, Setting};
use crate::pattern::ambiguity::Ambiguity;
use crate::pattern::characters::class::Class;
use crate::pattern::characters::ranges::from_ranges;
use crate::pattern::dialect::Surrogates;

type Halves = (u32, u32);

const HIGH: Halves = (0xD800, 0xDBFF);
const LOW: Halves = (0xDC00, 0xDFFF);

impl Parser<'_, '_> {
    /// Whether the engine takes this character as two.
    pub(super) fn is_split(&self, code: Code) -> bool {
        self.dialect.surrogates == Surrogates::Always && code.value > 0xFFFF
    }

    pub(super) fn splits_pair(&self) -> InputError {
        let cause = "without the flag u, JavaScript splits a character past U+FFFF in a class or \
                     before a repeat; ";
        InputError::unsupported(Message::from(cause) + Setting::Unicode + " keeps it whole")
            .at(self.span())
    }

    /// `class`, with the characters that have a half in it. Its negation leaves those out too.
    pub(super) fn with_whole_characters(&mut self, class: Class) -> Result<Class> {
        if class.surrogates.is_empty() || self.dialect.surrogates < Surrogates::Classes {
            return Ok(class);
        }
        let by_high = self.pairs(&class.surrogates, &[LOW])?;
        let by_low = self.pairs(&[HIGH], &class.surrogates)?;
        Ok(Class::union(&[class, by_high, by_low]))
    }

    /// Moves each class of high halves among `items` into the low ones that follow it.
    pub(super) fn pair_surrogates(&mut self, items: &mut Vec<NodeId>) -> Result<()> {
        if self.dialect.surrogates < Surrogates::Classes {
            return Ok(());
        }
        let mut paired = Vec::with_capacity(items.len());
        for (place, &item) in items.iter().enumerate() {
            let lows = items.get(place + 1).and_then(|&next| self.lows_after(item, next));
            let Some((lows, highs)) = lows.zip(self.halves(item, HIGH).cloned()) else {
                paired.push(item);
                continue;
            };
            for low in lows {
                let halves = self.halves(low, LOW).map(|class| class.surrogates.clone());
                let characters = self.pairs(&highs.surrogates, &halves.unwrap_or_default())?;
                self.tree[low].kind = Kind::Class(characters.into());
            }
            self.tree[item].kind = Kind::Sequence(Vec::new());
        }
        *items = paired;
        Ok(())
    }

    /// The classes that `next` may start with, if all are of low halves and so pair with `high`.
    fn lows_after(&self, high: NodeId, next: NodeId) -> Option<Vec<NodeId>> {
        let has_others = self.halves(high, HIGH)?.has_members();
        let (mut starts, mut lows) = (vec![next], Vec::new());
        while let Some(start) = starts.pop() {
            match &self.tree[start].kind {
                Kind::Sequence(items) => starts.push(*items.first()?),
                Kind::Choice(branches) => starts.extend(branches),
                Kind::Group(body, Group::Plain | Group::Capture(_)) => starts.push(*body),
                // Other members on both sides would make words that are no pair.
                _ if self.halves(start, LOW)?.has_members() && has_others => return None,
                _ => lows.push(start),
            }
        }
        Some(lows)
    }

    /// The class of `node`, if it has some of these `halves`.
    fn halves(&self, node: NodeId, halves: Halves) -> Option<&Class> {
        let Kind::Class(class) = &self.tree[node].kind else { return None };
        among(&class.surrogates, halves).next().map(|_| &**class)
    }

    /// The characters with a high half among `highs`, and a low one among `lows`.
    fn pairs(&mut self, highs: &[Halves], lows: &[Halves]) -> Result<Class> {
        let mut ranges = Vec::new();
        for high in among(highs, HIGH).flat_map(|(first, last)| first..=last) {
            self.budget.spend(lows.len())?;
            self.budget.check_room((ranges.len() + lows.len()) * 4 * size_of::<Halves>())?;
            let join = |low| char::from_u32(0x1_0000 + ((high - HIGH.0) << 10) + (low - LOW.0));
            ranges.extend(among(lows, LOW).filter_map(|(first, last)| join(first).zip(join(last))));
        }
        let class = Class::characters(from_ranges(ranges), self.flags.encoding());
        class.charge(self.budget).map(|()| class)
    }

    /// Where the engine sees halves, one that is left over may match more than it does here.
    pub(super) fn note_lone_surrogates(&mut self) {
        let is_lone =
            |kind: &Kind| matches!(kind, Kind::Class(class) if !class.surrogates.is_empty());
        if let Some(node) = self.tree.nodes().iter().find(|node| is_lone(&node.kind)) {
            self.ambiguities.add(Ambiguity::LoneSurrogate, &self.source.text[node.span.clone()]);
        }
    }
}

/// The parts of `ranges` that lie within `bounds`.
fn among(ranges: &[Halves], bounds: Halves) -> impl Iterator<Item = Halves> {
    let clipped = ranges.iter().map(move |&(low, high)| (low.max(bounds.0), high.min(bounds.1)));
    clipped.filter(|(low, high)| low <= high)
}
