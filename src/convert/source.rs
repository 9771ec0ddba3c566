//! Reads the patterns that a language was made from, its *source*, as one term.
//!
//! The term need not match exactly the language's words, because the proof rejects a wrong result later. So
//! the reader treats an atomic group as a plain group. It also treats `.` as one character, even where
//! JavaScript would read one UTF-16 unit.

use alloc::string::String;
use alloc::vec::Vec;
use core::any::Any;

use regex_syntax::hir::ClassUnicode;

use super::eliminate::MAX_DEPTH;
use super::terms::{ALL, ANY, EMPTY, Id, Look, NOTHING, Terms};
use super::unfold::plain;
use crate::automaton::Map;
use crate::automaton::operation::Operation;
use crate::input::limits::Limits;
use crate::language::meaning::characters::{is_subset, of_word};
use crate::language::meaning::recipe::{Recipe, Step};
use crate::listing::selection::Lengths;
use crate::pattern::characters::class::{Class, Encoding};
use crate::pattern::characters::ranges::{clip, from_ranges};
use crate::pattern::characters::utf16;
use crate::pattern::expression::context::{Contexts, Side};
use crate::pattern::expression::count::Count;
use crate::pattern::options::Syntax;
use crate::pattern::parse::tree::{Greed, Group, Kind, NodeId};
use crate::pattern::read::{Parsing, Pattern};

pub(super) struct Reader<'a> {
    pub(super) terms: &'a mut Terms,
    max_size: usize,
    /// How each class was first written.
    pub(super) spellings: Map<Id, String>,
    /// The texts of the patterns read so far, concatenated.
    pub(super) text: String,
    /// Whether the source may be safe from exponential backtracking in a way that the converted term is not.
    /// Look-around, an atomic group, a filter or a bound on length can stop an engine early, and an engine
    /// such as RE2 never backtracks. If this is set, the converted term is checked for that risk.
    pub(super) is_guarded: bool,
    /// Whether a class of the source matches half of a character, as `.` does in JavaScript without the flag `u`.
    pub(super) has_halves: bool,
}

impl<'a> Reader<'a> {
    pub(super) fn new(terms: &'a mut Terms, max_size: usize) -> Self {
        Self {
            terms,
            max_size,
            spellings: Map::default(),
            text: String::new(),
            is_guarded: false,
            has_halves: false,
        }
    }

    /// The term of `recipe`, or `None` if one of its steps has no term.
    pub(super) fn recipe(&mut self, recipe: &Recipe) -> Option<Id> {
        let mut done: Vec<Id> = Vec::new();
        for (step, operands) in recipe.in_order() {
            let term = match &step.step {
                Step::Pattern(pattern) => self.pattern((&**pattern as &dyn Any).downcast_ref()?)?,
                Step::Words(_) => return None,
                Step::Prefix(symbols) => {
                    let symbols = Vec::from_iter(
                        symbols
                            .iter()
                            .map(|&symbol| self.terms.class(&of_word(&[symbol])))
                            .chain([ALL]),
                    );
                    self.terms.sequence(&symbols)
                }
                Step::Operation(operation) => {
                    self.operation(*operation, [done[operands[0]], done[operands[1]]])?
                }
            };
            done.push(term);
        }
        done.pop()
    }

    fn operation(&mut self, operation: Operation, [left, right]: [Id; 2]) -> Option<Id> {
        self.is_guarded = true;
        match operation {
            Operation::Union => Some(self.terms.choice(&[left, right])),
            Operation::Concatenation => {
                let parts = [
                    plain(self.terms, left, self.max_size)?,
                    plain(self.terms, right, self.max_size)?,
                ];
                Some(self.terms.sequence(&parts))
            }
            Operation::Intersection | Operation::Difference => {
                self.tested(left, right, operation == Operation::Difference)
            }
        }
    }

    /// The texts of `term` that have one of `lengths`.
    pub(super) fn within(&mut self, term: Id, lengths: Lengths) -> Option<Id> {
        let count = Count {
            min: lengths.min.try_into().ok()?,
            max: lengths.max.map(u32::try_from).transpose().ok()?,
        };
        self.is_guarded |= count != Count::ANY;
        let any = self.terms.repeat(ANY, count);
        self.tested(term, any, false)
    }

    /// A term for the texts that both `term` and `test` match in full. If `is_negative`, a term for
    /// the texts that `term` matches and `test` does not.
    fn tested(&mut self, term: Id, test: Id, is_negative: bool) -> Option<Id> {
        let text = plain(self.terms, test, self.max_size)?;
        let look = self.terms.look(Look { text, is_negative, is_behind: false });
        Some(self.terms.sequence(&[look, term]))
    }

    pub(super) fn pattern(&mut self, Pattern { text, options }: &Pattern) -> Option<Id> {
        let parsing = Parsing::new(text, options, &Limits::default()).ok()?;
        let tree = &parsing.parsed.tree;
        self.text += text;
        self.is_guarded |= matches!(
            options.syntax,
            Some(Syntax::Re2 | Syntax::Rust | Syntax::Posix | Syntax::Glob | Syntax::Path)
        ) || tree.has_look_around(text);
        let alphabet = options.alphabet.as_ref().map(|_| &parsing.alphabet);
        let root = self.node(
            &parsing,
            Some(tree.root).filter(|&root| tree[root].height < MAX_DEPTH / 2)?,
            alphabet,
        )?;
        let around = alphabet.map_or(ANY, |alphabet| self.terms.class(alphabet));
        let around = self.terms.repeat(around, Count::ANY);
        let [before, after] =
            parsing.open_ends().map(|is_open| if is_open { around } else { EMPTY });
        Some(self.terms.sequence(&[before, root, after]))
    }

    fn node(
        &mut self,
        parsing: &Parsing<'_>,
        node: NodeId,
        alphabet: Option<&ClassUnicode>,
    ) -> Option<Id> {
        let mut all = |parts: &[NodeId]| {
            parts.iter().map(|&part| self.node(parsing, part, alphabet)).collect::<Option<Vec<_>>>()
        };
        Some(match &parsing.parsed.tree[node].kind {
            &Kind::Character(c) => self.terms.class(&from_ranges([(c, c)])),
            Kind::Class(class) => {
                let members = members(class, parsing.parsed.encoding, alphabet)?;
                self.has_halves |= parsing.parsed.encoding == Encoding::Units
                    && is_subset(&from_ranges([utf16::PAIRED]), &members);
                let class = self.terms.class(&members);
                self.spellings.entry(class).or_insert_with(|| parsing.text_of(node).into());
                class
            }
            &Kind::Assertion(contexts) => self.assertion(contexts),
            &Kind::Boundary { anywhere, .. } => self.node(parsing, anywhere, None)?,
            Kind::Sequence(items) => all(items).map(|items| self.terms.sequence(&items))?,
            Kind::Choice(branches) => all(branches).map(|branches| self.terms.choice(&branches))?,
            &Kind::Repeat(body, count, greed) => {
                let body = all(&[body])?[0];
                self.is_guarded |= greed == Greed::Possessive;
                self.terms.repeat(body, count)
            }
            &Kind::Group(body, Group::Look { is_behind, is_negative }) => {
                let body = self.node(parsing, body, None)?;
                self.look(body, is_behind, is_negative)?
            }
            &Kind::Group(body, group) => {
                self.is_guarded |= matches!(group, Group::Atomic);
                self.node(parsing, body, alphabet)?
            }
            Kind::Reference(..) => return None,
        })
    }

    /// The term of a look-around. A `^` inside a look-ahead holds only if the look-ahead itself is at the
    /// start. Such a look-ahead gets two branches: one for the start, and one for anywhere else.
    fn look(&mut self, body: Id, is_behind: bool, is_negative: bool) -> Option<Id> {
        let edge = self.terms.edge(!is_behind);
        let inside = self.terms.replaced(body, &|_, part| (part == edge).then_some(NOTHING));
        let mut look = |body| {
            let whole = self.terms.sequence(&if is_behind { [ALL, body] } else { [body, ALL] });
            plain(self.terms, whole, self.max_size)
                .map(|text| self.terms.look(Look { text, is_negative, is_behind }))
        };
        if inside == body {
            return look(body);
        }
        let (at_edge, elsewhere) = (look(body)?, look(inside)?);
        let no_edge =
            self.terms.look(Look { text: EMPTY, is_negative: true, is_behind: !is_behind });
        let cases = [[edge, at_edge], [no_edge, elsewhere]].map(|case| self.terms.sequence(&case));
        Some(self.terms.choice(&cases))
    }

    /// Writes an assertion such as `^` or `\b` as look-around. `\b` gets two branches: a word character
    /// before and none after, or the other way round. A [`Side`] is the kind of character on one side of a
    /// position.
    fn assertion(&mut self, contexts: Contexts) -> Id {
        let mut befores = Map::<Vec<Side>, Vec<Side>>::default();
        for before in Side::ALL {
            let afters =
                Side::ALL.into_iter().filter(|&after| contexts.contains(before, after)).collect();
            befores.entry(afters).or_default().push(before);
        }
        let branch = |(afters, befores): (Vec<Side>, Vec<Side>)| {
            let looks = [self.neighbour(&befores, true), self.neighbour(&afters, false)];
            self.terms.sequence(&looks)
        };
        let branches = Vec::from_iter(befores.into_iter().map(branch));
        self.terms.choice(&branches)
    }

    /// The test that what lies before a position, or after it, is one of `sides`.
    fn neighbour(&mut self, sides: &[Side], is_behind: bool) -> Id {
        if sides == [Side::Edge] {
            return self.terms.edge(is_behind);
        }
        let is_negative = sides.contains(&Side::Edge);
        let mut class = ClassUnicode::empty();
        Side::partition()
            .iter()
            .filter(|(side, _)| sides.contains(side) != is_negative)
            .for_each(|(_, members)| class.union(members));
        class.intersect(&self.terms.members(ANY));
        let class = self.terms.class(&class);
        let text = self.terms.sequence(&if is_behind { [ALL, class] } else { [class, ALL] });
        self.terms.look(Look { text, is_negative, is_behind })
    }
}

/// The members of `class`, or `None` if one of its characters stands for several bytes.
fn members(
    class: &Class,
    encoding: Encoding,
    alphabet: Option<&ClassUnicode>,
) -> Option<ClassUnicode> {
    let mut members = from_ranges(class.within(alphabet));
    if encoding == Encoding::Units {
        let has_pairs = is_subset(&from_ranges([utf16::HIGH, utf16::LOW]), &members);
        members = clip(&members, utf16::SINGLE);
        members.union(&from_ranges(has_pairs.then_some(utf16::PAIRED)));
        members.union(&class.encoded);
    }
    (encoding != Encoding::Bytes || class.encoded.ranges().is_empty()).then_some(members)
}
