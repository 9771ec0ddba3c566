//! Which method answers a question.
//!
//! Counting the words of an NFA is #P-hard, so no one method does for all. Each question has a list of
//! methods, and each row of a list says when its method applies and what share of the work that gets.
//! [`attempts`](super::attempts) goes down the list until one answers. The last that applies gets all the
//! work that is left.
//!
//! For example, a count of `[ab]*a[ab]{15}a[ab]*` at length 64 passes over `Sums`, since the length cuts the
//! language. `SmallDiagram` runs out of its share. `Frontier` determinises, into 65,537 states, and answers.
//!
//! The words of a seed come from ranks wherever there are ranks. So in the lists for drawing, the methods
//! that rank come first, and a change to their shares or prices must keep the jobs that they answer.

use self::Method::{
    Chain, Diagram, Frontier, Listed, LongListing, Paths, Prefixes, ShortListing, SizeByDfa,
    SizeByWindow, SmallDiagram, Sums, Weights, Window,
};
use self::Share::{Percent, Rest};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Method {
    /// One number for each state of a DFA, and no lengths: `([a-z]{1,10} ){1,1000}`.
    Sums,
    /// A diagram of all the lengths in a little memory, which answers later questions fastest.
    SmallDiagram,
    /// A pass through a DFA counts the lengths, and a word gets the diagram of its own: `[0-9]{0,65536}`.
    Frontier,
    /// A diagram of only the sets of states that the selected words pass.
    Window,
    /// Listing the words, if close bounds leave only a few.
    Listed,
    /// It merges the sets of states that differ only in words of other lengths: `.{1,500}@.{1,500}`.
    Diagram,
    /// A random path, which is kept if it is the first of its word. It needs no determinising.
    Paths,
    /// Rounded numbers stand for counts that are too large to keep: `.*` at length 262,144.
    Weights,
    /// A diagram for each length that is drawn, with no count of the others: `.{0,100000}`.
    Chain,
    /// Cutting shards by the prefixes of their words, with no count.
    Prefixes,
    /// Listing and dropping the words, if that takes less time than counting does to start.
    ShortListing,
    /// Listing and dropping the words, however long that takes.
    LongListing,
    /// Adding up the bytes of the words in a DFA.
    SizeByDfa,
    /// Adding them up in the automaton that `Window` makes.
    SizeByWindow,
}

/// What the preconditions are about. The last five are learned from the attempts.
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
    /// A DFA leaves `Diagram` little to merge, so there it does better than `Frontier` only by its memory.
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

/// A method, when it applies, and the most work that it gets unless it is the last.
pub(super) struct Row(pub(super) Method, pub(super) fn(&Facts) -> bool, pub(super) Share);

/// A list is written in parts, so that several can share one.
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

/// Making a window or a DFA ends soon as a rule, or never. So each has a short turn first. A count or a
/// rank, which has nothing else to fall back on, ends with a turn that has all the work that is left.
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
