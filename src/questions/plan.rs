//! Which method answers a question.
//!
//! Counting the words of an NFA is #P-hard, so no one method suits every language. The methods give the same
//! numbers, and differ only in what they can afford. Each question has a list of methods. A row of the list
//! says when its method applies, and what share of the limit on work the method gets.
//! [`attempts`](super::attempts) goes down the list until a method answers. The last method that applies gets
//! all the work that is left.
//!
//! For example, a count of `[ab]*a[ab]{15}a[ab]*` at length 64 passes over `Sums`, since the length cuts the
//! language. `SmallDiagram` runs out of its share. `Frontier` determinises, into 65,537 states, and answers.
//!
//! A seed must keep giving the same words, and those come from ranks whenever the words have ranks. So the
//! list for drawing starts with the methods that rank. After any change to their shares or costs, they must
//! still answer every job that they answered before.

use self::Method::{
    Chain, Diagram, Frontier, Listed, LongListing, Paths, Prefixes, ShortListing, SizeByDfa,
    SizeByWindow, SmallDiagram, Sums, Weights, Window,
};
use self::Share::{Percent, Rest};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Method {
    /// Keeps one number for each state of a DFA. It only counts, and only a finite language that no bound
    /// cuts: `([a-z]{1,10} ){1,1000}`.
    Sums,
    /// Builds a diagram of all the lengths in at most 32 MiB. It suits most patterns, and answers later
    /// questions fastest.
    SmallDiagram,
    /// Counts each length in a pass through a DFA, and builds a diagram of only the length that a word has:
    /// `[0-9]{0,65536}`.
    Frontier,
    /// Builds a diagram of only the selected words: close bounds in `[ab]*a[ab]{20}a[ab]*`.
    Window,
    /// Lists the selected words, if they fit 16 MiB: close bounds on very long words.
    Listed,
    /// Builds a diagram of all the lengths in all the memory. Unlike a DFA, a diagram merges sets of states
    /// that differ only in words of other lengths: `.{1,500}@.{1,500}`.
    Diagram,
    /// Draws a random path, and keeps it if it is the first path of its word. This needs no determinising:
    /// `[ab]*a[ab]{20}a[ab]*`.
    Paths,
    /// Draws from a DFA with rounded numbers, where the counts are too large to keep: `.*` at length 262,144.
    Weights,
    /// Draws by length from an automaton that is a long chain. It builds a diagram for each length that is
    /// drawn, and does not count the other lengths: `.{0,100000}`.
    Chain,
    /// Cuts shards by the prefixes of their words, without a count. The shards may be uneven.
    Prefixes,
    /// Skips words by listing and dropping them, if that is quicker than starting a count.
    ShortListing,
    /// Skips words by listing and dropping them, however long that takes.
    LongListing,
    /// Adds up the bytes of the words in a DFA.
    SizeByDfa,
    /// Adds up the bytes of the words in the automaton that `Window` makes.
    SizeByWindow,
}

/// The facts that decide whether a row applies. The last five are learned from earlier attempts.
#[derive(Clone, Copy, Default)]
pub(super) struct Facts {
    pub(super) is_deterministic: bool,
    pub(super) is_finite: bool,
    /// The selection is all the words of a finite language.
    pub(super) is_whole: bool,
    pub(super) has_bounding_word: bool,
    pub(super) is_by_length: bool,
    /// The words to skip are few enough to list.
    pub(super) is_listable: bool,
    pub(super) has_no_dfa: bool,
    /// Determinising has run out of its share of the work, and not of memory.
    pub(super) dfa_lacks_work: bool,
    /// `Frontier` has run out of memory, of which it has only half for a diagram.
    pub(super) frontier_lacks_memory: bool,
    /// `Window` has run out of its share of the work, and not of memory.
    pub(super) window_lacks_work: bool,
    /// The word that is asked for is too long for the memory.
    pub(super) is_too_long: bool,
}

impl Facts {
    /// Whether `Diagram` deserves a large share of the work. In a DFA it has little to merge, so there it
    /// beats `Frontier` only by having more memory.
    fn favours_diagram(&self) -> bool {
        !self.is_deterministic || self.frontier_lacks_memory
    }
}

#[derive(Clone, Copy)]
pub(super) enum Share {
    /// Of all the work that the question may take.
    Percent(usize),
    Rest,
}

/// A method, the test of whether it applies, and the most work that it gets unless it is the last to apply.
pub(super) struct Row(pub(super) Method, pub(super) fn(&Facts) -> bool, pub(super) Share);

/// A list of rows. It is written in parts, so that several lists can share a part.
pub(super) type List = &'static [&'static [Row]];

/// A subset construction that blows up may never end, so at first it has only this share within a method.
pub(super) const DETERMINISING: Share = Percent(5);

/// Most languages are small, so this comes first.
const SMALL: Row = Row(SmallDiagram, |_| true, Percent(2));

/// The other methods that rank words. With `SMALL` and `PATHS` their shares add up to less than all the
/// work, so a method that fails slowly does not starve a later one.
const LARGE: &[Row] = &[
    Row(Frontier, |job| job.is_deterministic, Percent(60)),
    Row(Frontier, |job| !job.is_deterministic && !job.has_no_dfa, Percent(40)),
    Row(
        Window,
        |job| job.is_finite && (job.has_bounding_word || !job.is_deterministic),
        Percent(4),
    ),
    Row(Listed, |job| job.is_finite && job.has_bounding_word, Percent(0)),
    Row(Diagram, |job| job.favours_diagram() && !job.is_too_long, Percent(26)),
    Row(Diagram, |job| !job.favours_diagram() && !job.is_too_long, Percent(7)),
];

/// Building a window or a DFA usually ends either soon or never, so each gets a short turn first. A count or
/// a rank has no other method to fall back on, so its list ends with a second turn, which gets all the work
/// that is left.
const SECOND_TURNS: &[Row] = &[
    Row(Window, |job| job.window_lacks_work && job.has_bounding_word, Rest),
    Row(Frontier, |job| job.dfa_lacks_work, Rest),
];

/// Sums cost least, but determinising first would hold up a small diagram.
const SUMS_AND_SMALL: &[Row] = &[
    Row(Sums, |job| job.is_whole && job.is_deterministic, Percent(40)),
    SMALL,
    Row(Sums, |job| job.is_whole && !job.is_deterministic, Percent(40)),
];

pub(super) const COUNT: List = &[SUMS_AND_SMALL, LARGE, SECOND_TURNS];

/// The rank of a word, or the word of a rank.
pub(super) const RANK: List = &[&[SMALL], LARGE, SECOND_TURNS];

/// If words have no ranks, their shards are not even.
pub(super) const SHARD: List = &[&[SMALL], LARGE, &[Row(Prefixes, |_| true, Rest)]];

/// The paths of a DFA are its words, and no easier to count.
const PATHS: Row = Row(Paths, |job| !job.is_deterministic, Percent(26));

pub(super) const ESTIMATE: List = &[SUMS_AND_SMALL, LARGE, &[PATHS]];

pub(super) const DRAW: List = &[
    &[SMALL],
    LARGE,
    &[
        PATHS,
        Row(Weights, |job| !job.has_no_dfa, Percent(40)),
        Row(Chain, |job| !job.has_no_dfa && job.is_by_length, Rest),
    ],
];

pub(super) const SKIP: List = &[
    &[Row(ShortListing, |job| job.is_listable, Rest), SMALL],
    LARGE,
    &[Row(LongListing, |job| job.is_listable && !job.is_too_long, Rest)],
];

/// A window at a few lengths may be far smaller than a DFA that has blown up.
pub(super) const TEXT_SIZE: List = &[&[
    Row(SizeByWindow, |job| !job.is_deterministic, Percent(1)),
    Row(SizeByDfa, |_| true, Percent(40)),
    Row(SizeByWindow, |_| true, Rest),
]];
