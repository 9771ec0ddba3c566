//! Writes a set of characters for a target.
//!
//! A class keeps its spelling from the source if that spelling means the same characters in the target. Any
//! other class is written as its ranges, or as the ranges of its complement, with names such as `\p{L}` in
//! the place of long runs of ranges.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use regex_syntax::hir::ClassUnicode;

use super::source::Reader;
use super::targets::{Codes, Target};
use super::terms::{ANY, Id, Terms};
use crate::automaton::Map;
use crate::language::meaning::characters::{contains, is_subset};
use crate::pattern::characters::ranges::{clip, from_ranges, to_ranges};
use crate::pattern::characters::utf16;
use crate::pattern::options::{PatternOptions, Syntax};
use crate::pattern::read::Pattern;

/// For a class with more ranges than this, the writer looks for names that would shorten it.
const FEW_RANGES: usize = 12;

/// A POSIX class lists its non-ASCII members one by one. The list is cut off after this many
/// characters, because such a long class would never be chosen.
const MAX_LISTED: usize = 1 << 14;

/// The named classes that the writer tries after those that the source uses. Together they make
/// each engine's `\w` and `\d`.
const USUAL_NAMES: [&str; 15] = [
    r"\w",
    r"\p{Alphabetic}",
    r"\p{IsAlphabetic}",
    r"\p{L}",
    r"\p{Lu}",
    r"\p{Ll}",
    r"\p{M}",
    r"\p{N}",
    r"\p{Nd}",
    r"\d",
    r"\p{P}",
    r"\p{Pc}",
    r"\p{S}",
    r"\p{Z}",
    r"\s",
];

/// Whether a piece of a pattern needs a group around it: `ab` needs one before a count, and `a|b` needs one
/// in a sequence too.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Form {
    Atom,
    /// It needs a group before a count.
    Sequence,
    /// It needs a group before a count, and in a sequence.
    Choice,
}

pub(super) struct Classes {
    pub(super) target: Target,
    pub(super) has_bytes: bool,
    /// For JavaScript without the flag `u`: whether a character past U+FFFF is always written as
    /// its two units. If not, a class such as `[^a]` is left to match each of the two units
    /// separately, which is right in `[^a]*` and wrong in `[^a]{2}`.
    pub(super) spells_pairs: bool,
    pub(super) spellings: Map<Id, String>,
    /// The patterns of the source, one after the other.
    pub(super) source_text: String,
    /// The named classes, such as `\p{L}`, that the target supports, each with its members. `None`
    /// until they are first needed.
    pub(super) names: Option<Vec<(String, ClassUnicode)>>,
}

impl Classes {
    /// Writes `class` for the target. If the target cannot write those members as a single class,
    /// the text is a choice of several branches.
    pub(super) fn write(&mut self, terms: &mut Terms, class: Id) -> (String, Form) {
        let members = terms.members(class);
        let is_paired = self.target.codes == Codes::JsUnits
            && !clip(&members, utf16::PAIRED).ranges().is_empty();
        if is_paired && (self.spells_pairs || !is_subset(&from_ranges([utf16::PAIRED]), &members)) {
            let branches = self.with_pairs(terms, &members);
            let form = if branches.len() > 1 { Form::Choice } else { Form::Sequence };
            return (branches.join("|"), form);
        }
        let branches = match self.writable(&members)[..] {
            [] => return (self.target.nothing.into(), Form::Sequence),
            [(low, high)] if low == high && members.ranges().len() == 1 => {
                [self.character(low, self.target.signs)].into()
            }
            _ => match self.spelling(terms, class) {
                Some(kept) => [kept].into(),
                None if class == ANY => [self.target.any.into()].into(),
                None => self.shortest(terms, &members),
            },
        };
        (branches.join("|"), if branches.len() > 1 { Form::Choice } else { Form::Atom })
    }

    /// The source's own spelling of `class`, if it means the same in the target and no engine is likely to
    /// warn about it.
    fn spelling(&self, terms: &mut Terms, class: Id) -> Option<String> {
        let text = self.spellings.get(&class)?;
        let is_odd = text.get(1..).is_some_and(|inside| inside.contains('['))
            || ["--", "&&", "~~", "||", r"\Q"].iter().any(|form| text.contains(form));
        let is_plain = !is_odd
            && !text.contains(char::is_control)
            // In glibc, `\w` depends on the locale, and a range past ASCII is an error.
            && (self.target.codes != Codes::Posix || (text.is_ascii() && !text.contains('\\')))
            && properties(text).all(|name| name.len() <= 2 && is_portable(name));
        (is_plain && text.starts_with(['[', '\\', '.']) && self.read(terms, text) == Some(class))
            .then(|| text.clone())
    }

    fn read(&self, terms: &mut Terms, text: &str) -> Option<Id> {
        let pattern = Pattern { text: text.into(), options: self.options() };
        Reader::new(terms, 0).pattern(&pattern)
    }

    /// How to read a pattern of the target.
    pub(super) fn options(&self) -> PatternOptions {
        PatternOptions {
            syntax: Some(self.target.syntax),
            bytes: self.has_bytes,
            ..Default::default()
        }
    }

    /// Writes `members` as briefly as it can. Returns the branches of a choice, usually just one. No two
    /// branches share a character.
    fn shortest(&mut self, terms: &mut Terms, members: &ClassUnicode) -> Vec<String> {
        let mut others = terms.members(ANY);
        others.difference(members);
        let names =
            if members.ranges().len() > FEW_RANGES { self.names(terms) } else { Vec::new() };
        let (mut rest, mut named, mut branches) = (members.clone(), String::new(), Vec::new());
        cover(&names, members, &mut rest, &mut named);
        // All of `\p{L}` but `a` is `[^\P{L}a]`.
        for (name, own) in &names {
            let mut missing = own.clone();
            missing.difference(&rest);
            if missing.ranges().len() <= FEW_RANGES && own.ranges().len() > 2 * FEW_RANGES {
                rest.difference(own);
                branches.push(format!(
                    "[^{}{}]",
                    name[..2].to_uppercase() + &name[2..],
                    self.ranges(&missing)
                ));
            }
        }
        if !(named.is_empty() && rest.ranges().is_empty()) {
            let is_one_name = rest.ranges().is_empty() && named.matches('\\').count() == 1;
            branches.insert(
                0,
                if is_one_name { named } else { format!("[{named}{}]", self.ranges(&rest)) },
            );
        }

        let (mut rest, mut named) = (others.clone(), String::new());
        cover(&names, &others, &mut rest, &mut named);
        let lacks_pairs =
            self.target.codes == Codes::JsUnits && contains(&others, utf16::PAIRED.0.into());
        let rest = if lacks_pairs {
            self.ranges(&clip(&rest, utf16::SINGLE)) + r"\uD800-\uDFFF"
        } else {
            self.ranges(&rest)
        };
        if named.is_empty() && rest.is_empty() {
            return [self.target.any.into()].into();
        }
        let negated = format!("[^{named}{rest}]");
        // A target with no escapes for codes has to hold invisible characters raw, so those count as longer.
        let is_unseen = |c: char| c.is_control() || !(c.is_ascii() || c.is_alphanumeric());
        let cost = |text: &str| text.chars().count() + 8 * text.matches(is_unseen).count();
        let must_negate = self.target.codes == Codes::JsUnits && !lacks_pairs;
        if must_negate || cost(&negated) < cost(&branches.join("|(?:)")) {
            [negated].into()
        } else {
            branches
        }
    }

    fn with_pairs(&mut self, terms: &mut Terms, members: &ClassUnicode) -> Vec<String> {
        let single =
            Some(clip(members, utf16::SINGLE)).filter(|single| !single.ranges().is_empty());
        let mut branches = single.map_or_else(Vec::new, |single| self.shortest(terms, &single));
        let units = |(low, high): (char, char)| {
            let code = |unit: char| {
                format!(
                    r"\u{:X}",
                    u32::from(unit) - u32::from(utf16::HIGH.0) + utf16::SURROGATES.start()
                )
            };
            if low == high { code(low) } else { format!("[{}-{}]", code(low), code(high)) }
        };
        let mut pairs = Vec::from_iter(
            to_ranges(&clip(members, utf16::PAIRED)).into_iter().flat_map(utf16::split),
        );
        pairs.dedup_by(|[highs, lows], [kept_highs, kept_lows]| {
            let goes_on = lows == kept_lows && u32::from(kept_highs.1) + 1 == u32::from(highs.0);
            kept_highs.1 = if goes_on { highs.1 } else { kept_highs.1 };
            goes_on
        });
        branches.extend(pairs.into_iter().map(|pair| pair.map(units).concat()));
        branches
    }

    fn names(&mut self, terms: &mut Terms) -> Vec<(String, ClassUnicode)> {
        if self.names.is_none() {
            let own = self
                .spellings
                .values()
                .flat_map(|text| properties(text))
                .filter_map(|name| name.rsplit('=').next());
            // JavaScript takes `\p{sc=Greek}`, and not `\p{Greek}`.
            let takes_bare = |name: &str| name.len() <= 2 || self.target.codes != Codes::JsUnicode;
            let own = own.filter(|name| is_portable(name)).flat_map(|name| {
                let bare = takes_bare(name).then(|| format!(r"\p{{{name}}}"));
                bare.into_iter().chain([format!(r"\p{{sc={name}}}")])
            });
            let names = Vec::from_iter(own.chain(USUAL_NAMES.map(String::from)));
            // POSIX has no escape in a class.
            let known =
                names.into_iter().filter(|_| self.target.syntax != Syntax::Posix).filter_map(
                    |name| self.read(terms, &name).map(|class| (name, terms.members(class))),
                );
            // A small class, such as ASCII's `\w`, is used only for what the large ones leave.
            let (large, small): (Vec<_>, _) = known
                .filter(|(_, members)| !members.ranges().is_empty())
                .partition(|(_, members)| members.ranges().len() > FEW_RANGES);
            self.names = Some([large, small].concat());
        }
        self.names.clone().unwrap_or_default()
    }

    /// What stands between the brackets of a class of `members`.
    fn ranges(&self, members: &ClassUnicode) -> String {
        if self.target.codes == Codes::Posix {
            return self.posix_ranges(members);
        }
        let mut members = members.clone();
        if self.target.codes == Codes::JsUnits {
            members.intersect(&from_ranges([('\0', '\u{D7FF}'), ('\u{E000}', '\u{FFFF}')]));
        }
        self.writable(&members).into_iter().map(|range| self.range(range, r"\[]^-")).collect()
    }

    /// The ranges of `members`, each cut so that it starts and ends with a character that a pattern can hold.
    fn writable(&self, members: &ClassUnicode) -> Vec<(char, char)> {
        let impossible = from_ranges(self.target.impossible);
        let cut = |range| {
            let mut rest = from_ranges([range]);
            rest.difference(&impossible);
            Some((rest.ranges().first()?.start(), rest.ranges().last()?.end()))
        };
        to_ranges(members).into_iter().filter_map(cut).collect()
    }

    /// Writes the inside of a POSIX class. Such a class has no escapes, so `]` has to come first,
    /// `-` last, and `^` anywhere but first. glibc refuses a range past ASCII, so those members are
    /// listed.
    fn posix_ranges(&self, members: &ClassUnicode) -> String {
        let mut rest = members.clone();
        rest.difference(&from_ranges([('-', '-'), (']', '^')]));
        let sign = |sign: &'static str| {
            if contains(members, sign.as_bytes()[0].into()) { sign } else { "" }
        };
        let ascii = self
            .writable(&clip(&rest, ('\0', '\x7F')))
            .into_iter()
            .map(|range| self.range(range, ""));
        let others = to_ranges(&clip(&rest, ('\u{80}', char::MAX)))
            .into_iter()
            .flat_map(|(low, high)| low..=high);
        let middle = String::from_iter(ascii) + &String::from_iter(others.take(MAX_LISTED));
        let text = [sign("]"), &middle, sign("^"), sign("-")].concat();
        if text == "^-" { "-^".into() } else { text }
    }

    fn range(&self, (low, high): (char, char), signs: &str) -> String {
        let [first, last] = [low, high].map(|end| self.character(end, signs));
        match u32::from(high) - u32::from(low) {
            0 => first,
            1 => first + &last,
            _ => first + "-" + &last,
        }
    }

    fn character(&self, c: char, signs: &str) -> String {
        let (code, codes) = (u32::from(c), self.target.codes);
        match c {
            _ if signs.contains(c) => format!(r"\{c}"),
            _ if codes == Codes::Posix => c.into(),
            '\n' | '\r' | '\t' => c.escape_default().collect(),
            ' '..='~' => c.into(),
            _ if codes == Codes::Xsd || (c.is_alphanumeric() && !self.has_bytes) => c.into(),
            '\0'..='\u{FF}' => format!(r"\x{code:02X}"),
            _ if codes == Codes::Braces => format!(r"\x{{{code:X}}}"),
            '\0'..='\u{FFFF}' => format!(r"\u{code:04X}"),
            _ if codes == Codes::Python => format!(r"\U{code:08X}"),
            _ => format!(r"\u{{{code:X}}}"),
        }
    }
}

/// Picks each name whose characters are all in `members` and that saves some ranges. The name goes into
/// `named`, and its characters leave `rest`.
fn cover(
    names: &[(String, ClassUnicode)],
    members: &ClassUnicode,
    rest: &mut ClassUnicode,
    named: &mut String,
) {
    for (name, own) in names.iter().filter(|(_, own)| is_subset(own, members)) {
        let mut less = rest.clone();
        less.difference(own);
        if less.ranges().len() + 2 < rest.ranges().len() {
            (*rest, *named) = (less, core::mem::take(named) + name);
        }
    }
}

/// What stands in the braces of each `\p{…}` of `text`.
fn properties(text: &str) -> impl Iterator<Item = &str> {
    text.split('\\').filter_map(|escape| {
        Some(escape.strip_prefix(['p', 'P'])?.strip_prefix('{')?.split_once('}')?.0)
    })
}

/// Whether most engines accept the property `name`. They take a name only as Unicode spells it, so
/// this allows only a capital followed by small letters. It excludes `Lc`, since several engines
/// lack that category (`LC`).
fn is_portable(name: &str) -> bool {
    name != "Lc"
        && name.char_indices().all(|(place, c)| {
            if place == 0 { c.is_ascii_uppercase() } else { c.is_ascii_lowercase() }
        })
}
