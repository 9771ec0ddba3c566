//! Takes the look-around out of a term, and leaves the rest of the term as it is.
//!
//! A look-ahead puts a *condition* on the rest of the text. In `(?!ab)[a-z]{1,9}`, the condition is at first
//! "not `ab…`". After `[b-z]` it is settled, and `[a-z]{0,8}` can follow unchanged. After `a` it is "not
//! `b…`", and one more round of the repeat has to be unfolded. The result is
//! `a(?:[ac-z][a-z]{0,7})?|[b-z][a-z]{0,8}`.
//!
//! The unfolding builds a graph. A node holds what is left of the term, and the conditions that are still
//! open. A part of the term that changes no condition, such as `[a-z]{0,8}` above, is a single edge.
//! [Elimination](super::eliminate) then makes a term of that graph. Look-behinds are taken out first, in the
//! same way, from the reversed term.

use alloc::vec;
use alloc::vec::Vec;

use regex_syntax::hir::ClassUnicode;

use super::eliminate::{END, Edge, MAX_CELLS, START, term_of_paths};
use super::terms::{EMPTY, Id, Look, NOTHING, Term, Terms};
use crate::automaton::{Interner, Map};

/// A graph with more nodes than this gives no pattern that is fit to read.
const MAX_NODES: usize = 20_000;

/// The look-aheads that are not yet settled, sorted, each as a test of the rest of the text.
type Conditions = Vec<Look>;

/// A class, and the conditions after reading any of its symbols. `None` means that a condition fails on those
/// symbols.
type Move = (Id, Option<Conditions>);

/// What remains of the term, as a linked list: the first part, and the index in `Unfolding::lists`
/// of the remaining parts. `None` is the end of the term.
type Rest = Option<(Id, usize)>;

/// Returns a term that has no look-around and matches the same texts as `term`, or `None` if that
/// term would be too large.
pub(super) fn plain(terms: &mut Terms, term: Id, max_size: usize) -> Option<Id> {
    let term = without_look_behinds(terms, term, max_size)?;
    without_look_aheads(terms, term, true, max_size)
}

pub(super) fn without_look_behinds(terms: &mut Terms, term: Id, max_size: usize) -> Option<Id> {
    if !terms.facts(term).looks_behind {
        return Some(term);
    }
    let reversed = terms.reversed(term);
    without_look_aheads(terms, reversed, true, max_size).map(|plain| terms.reversed(plain))
}

/// Removes the look-aheads from `term`. Unless `ends_text` says that the text ends where `term` does, this
/// fails if a look-ahead can see past the end of `term`.
fn without_look_aheads(
    terms: &mut Terms,
    term: Id,
    ends_text: bool,
    max_size: usize,
) -> Option<Id> {
    if !terms.facts(term).looks_ahead {
        return Some(term);
    }
    let (lists, nodes, edges, moves, rounds) = Default::default();
    let mut graph = Unfolding { terms, max_size, lists, nodes, edges, moves, rounds };
    let whole = graph.before(&[term], None);
    graph.add(START, EMPTY, whole, Vec::new());
    let mut done = 0;
    while let Some((rest, conditions)) = graph.nodes.get_index(done).cloned() {
        let node = done as u32 + 2;
        match rest {
            _ if graph.nodes.len() > MAX_NODES || graph.terms.cells > MAX_CELLS => return None,
            Some((first, tail)) => graph.expand(node, first, graph.lists[tail], conditions),
            None if !ends_text && !conditions.is_empty() => return None,
            None => {
                let holds =
                    |look: &Look| graph.terms.facts(look.text).is_nullable != look.is_negative;
                graph.edges.extend(conditions.iter().all(holds).then_some((node, EMPTY, END)));
            }
        }
        done += 1;
    }
    term_of_paths(graph.terms, graph.nodes.len() + 2, &graph.edges, max_size)
}

struct Unfolding<'a> {
    terms: &'a mut Terms,
    max_size: usize,
    lists: Interner<Rest>,
    /// The nodes of the graph, numbered from 2, after [`START`] and [`END`].
    nodes: Interner<(Rest, Conditions)>,
    edges: Vec<Edge>,
    /// Caches for [`Self::moves`] and [`Self::plain_round`].
    moves: Map<(Id, Conditions), Vec<Move>>,
    rounds: Map<Id, Option<Id>>,
}

impl Unfolding<'_> {
    /// Adds the edges that leave `node`. At that node, `first` and then `tail` remain to be
    /// matched.
    fn expand(&mut self, node: u32, first: Id, tail: Rest, conditions: Conditions) {
        if !self.terms.facts(first).looks_ahead && self.keeps(first, &conditions) {
            return self.add(node, first, tail, conditions);
        }
        let ways = match self.terms.get(first) {
            Term::Class(_) => {
                for (class, after) in self.moves(first, &conditions) {
                    after.into_iter().for_each(|after| self.add(node, class, tail, after));
                }
                return;
            }
            Term::Look(look) => {
                let all = self.settled([&conditions[..], &[look]].concat());
                return all.into_iter().for_each(|all| self.add(node, EMPTY, tail, all));
            }
            Term::Sequence(items) => vec![items.to_vec()],
            Term::Choice(branches) => branches.iter().map(|&branch| vec![branch]).collect(),
            Term::Repeat(body, count) => {
                match self.plain_round(body).filter(|&plain| plain != body) {
                    Some(plain) => vec![vec![self.terms.repeat(plain, count)]],
                    None => {
                        let more = vec![body, self.terms.repeat(body, count.less_one())];
                        [more].into_iter().chain((count.min == 0).then(Vec::new)).collect()
                    }
                }
            }
        };
        for way in ways {
            let rest = self.before(&way, tail);
            self.add(node, EMPTY, rest, conditions.clone());
        }
    }

    /// One round of a repeat without its look-aheads, if they never see past that round.
    fn plain_round(&mut self, body: Id) -> Option<Id> {
        *self
            .rounds
            .entry(body)
            .or_insert_with(|| without_look_aheads(self.terms, body, false, self.max_size))
    }

    /// Whether no symbol of `term` changes `conditions`.
    fn keeps(&mut self, term: Id, conditions: &Conditions) -> bool {
        conditions.is_empty()
            || match self.terms.get(term) {
                Term::Class(_) => self
                    .moves(term, conditions)
                    .iter()
                    .all(|(_, after)| after.as_ref() == Some(conditions)),
                _ => self.terms.parts(term).iter().all(|&part| self.keeps(part, conditions)),
            }
    }

    /// Splits `class` into the parts that `conditions` tell apart, and returns a [`Move`] for each
    /// part.
    fn moves(&mut self, class: Id, conditions: &Conditions) -> Vec<Move> {
        let key = (class, conditions.clone());
        if let Some(known) = self.moves.get(&key) {
            return known.clone();
        }
        let steps =
            Vec::from_iter(conditions.iter().flat_map(|look| self.terms.first_steps(look.text)));
        let mut parts = vec![self.terms.members(class)];
        for (tested, _) in steps {
            let tested = self.terms.members(tested);
            parts = parts.into_iter().flat_map(|part| cut(part, &tested)).collect();
        }
        let mut moves = Vec::new();
        for part in parts {
            let symbol = part.ranges()[0].start();
            let after = conditions
                .iter()
                .map(|&look| Look { text: self.terms.after(look.text, symbol), ..look })
                .collect();
            moves.push((self.terms.class(&part), self.settled(after)));
        }
        self.moves.entry(key).or_insert(moves).clone()
    }

    /// The conditions that may yet fail; or `None` if one has failed.
    fn settled(&mut self, mut conditions: Conditions) -> Option<Conditions> {
        conditions.retain(|&look| self.terms.look(look) != EMPTY);
        conditions.sort_unstable();
        conditions.dedup();
        conditions.iter().all(|&look| self.terms.look(look) != NOTHING).then_some(conditions)
    }

    /// The list of `parts` and then `tail`.
    fn before(&mut self, parts: &[Id], tail: Rest) -> Rest {
        let parts = parts.iter().rev().filter(|&&part| part != EMPTY);
        parts.fold(tail, |tail, &part| Some((part, self.lists.insert_full(tail).0)))
    }

    fn add(&mut self, from: u32, label: Id, rest: Rest, conditions: Conditions) {
        let to = self.nodes.insert_full((rest, conditions)).0 as u32 + 2;
        self.edges.push((from, label, to));
    }
}

/// Splits `class` into its members outside `other` and those inside. An empty part is left out.
fn cut(
    mut class: ClassUnicode,
    other: &ClassUnicode,
) -> impl Iterator<Item = ClassUnicode> + use<> {
    let mut common = class.clone();
    common.intersect(other);
    class.difference(other);
    [class, common].into_iter().filter(|part| !part.ranges().is_empty())
}
