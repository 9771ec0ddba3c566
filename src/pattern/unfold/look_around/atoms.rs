//! Splits the characters into *atoms*: sets of characters that no part of the pattern tells apart.
//!
//! `(?!a)[a-z]` has two atoms, `a` and `b-z`. One step on an atom stands for a step on each of its
//! characters.

use alloc::rc::Rc;
use alloc::vec;
use alloc::vec::Vec;
use core::ops::{Index, Range};

use regex_syntax::hir::ClassUnicode;

use super::charge;
use crate::automaton::Interner;
use crate::automaton::Map;
use crate::automaton::runs::Runs;
use crate::input::budget::Budget;
use crate::input::error::Result;
use crate::language::meaning::characters::first;
use crate::pattern::characters::ranges::{from_ranges, to_ranges};
use crate::pattern::characters::scope::Characters;
use crate::pattern::characters::utf16;
use crate::pattern::costs::{BYTES_PER_PIECE, STEPS_PER_ENTRY};
use crate::pattern::expression::context::Side;
use crate::pattern::expression::forms::ExtendedForms;
use crate::pattern::expression::{ClassId, Expr, Exprs, Id};

/// The first and the last of a run of characters.
type Run = (char, char);

pub(super) struct Atom {
    pub(super) ranges: Vec<Run>,
    /// The kind of these characters, as an assertion such as `\b` sees it.
    pub(super) side: Side,
}

impl Atom {
    /// The character that stands for the whole atom. A character that a backreference has to tell
    /// from the others is an atom by itself.
    pub(super) fn first(&self) -> char {
        self.ranges[0].0
    }

    pub(super) fn is_in(&self, ranges: &[Run]) -> bool {
        contains(ranges, self.first())
    }
}

/// A partition of the characters that a word can have.
pub(super) struct Atoms {
    atoms: Vec<Atom>,
    /// The sorted ranges within which no class starts or ends, each with the number of its atom.
    pieces: Vec<(Run, u32)>,
    sides: heapless::Vec<Side, 5>,
    known: Map<(ClassId, Side), Rc<[u32]>>,
}

impl Atoms {
    pub(super) fn new(
        exprs: &Exprs,
        forms: &ExtendedForms,
        root: Id,
        given: &Characters,
        budget: &mut Budget,
    ) -> Result<Self> {
        let (characters, singles) = characters_and_singles(exprs, forms, root, given, budget)?;
        let sides = sides(exprs);
        let classes: Vec<_> =
            classes_of(exprs).chain(sides.iter().map(|(_, ranges)| &ranges[..])).collect();
        let mut pieces = cut(&characters, &classes, &singles, budget)?;

        // Each class splits the groups of pieces so far. Then each of `singles` gets a group of its own.
        let (mut groups, mut group_count) = (vec![0_usize; pieces.len()], 1);
        for ranges in classes {
            let mut inside = Map::<usize, usize>::default();
            for piece in ranges.iter().flat_map(|&range| pieces_in(&pieces, range)) {
                budget.spend_transitions(1)?;
                let fresh = group_count + inside.len();
                groups[piece] = *inside.entry(groups[piece]).or_insert(fresh);
            }
            group_count += inside.len();
        }
        for piece in singles.iter().flat_map(|&range| pieces_in(&pieces, range)) {
            groups[piece] = group_count + piece;
        }

        let mut atoms = Map::<usize, Atom>::default();
        for ((range, atom), group) in pieces.iter_mut().zip(groups) {
            let entry = atoms.entry(group);
            *atom = entry.index() as u32;
            entry.or_insert(Atom { ranges: Vec::new(), side: Side::Other }).ranges.push(*range);
        }
        let mut atoms: Vec<Atom> = atoms.into_values().collect();
        for (side, ranges) in &sides {
            atoms.iter_mut().filter(|atom| atom.is_in(ranges)).for_each(|atom| atom.side = *side);
        }
        let sides = sides.iter().map(|&(side, _)| side).chain([Side::Other]);
        let sides = sides.filter(|&side| atoms.iter().any(|atom| atom.side == side)).collect();
        Ok(Self { atoms, pieces, sides, known: Map::default() })
    }

    /// The sides that some atom has.
    pub(super) fn sides(&self) -> heapless::Vec<Side, 5> {
        self.sides.clone()
    }

    /// The atoms of `class` that have `side`.
    pub(super) fn within(
        &mut self,
        class: ClassId,
        side: Side,
        exprs: &Exprs,
        budget: &mut Budget,
    ) -> Result<Rc<[u32]>> {
        if let Some(known) = self.known.get(&(class, side)) {
            return Ok(known.clone());
        }
        let pieces =
            exprs.class_ranges(class).iter().flat_map(|&range| pieces_in(&self.pieces, range));
        let mut atoms: Vec<u32> = pieces.map(|piece| self.pieces[piece].1).collect();
        charge(&atoms[..], budget)?;
        atoms.retain(|&atom| self[atom].side == side);
        atoms.sort_unstable();
        atoms.dedup();
        Ok(self.known.entry((class, side)).or_insert(atoms.into()).clone())
    }
}

impl Index<u32> for Atoms {
    type Output = Atom;

    fn index(&self, atom: u32) -> &Atom {
        &self.atoms[atom as usize]
    }
}

/// The characters that a word can have, and the *singles*: those that a capture or a backreference can read.
/// Each single becomes an atom by itself.
fn characters_and_singles(
    exprs: &Exprs,
    forms: &ExtendedForms,
    root: Id,
    given: &Characters,
    budget: &mut Budget,
) -> Result<(Vec<Run>, Vec<Run>)> {
    let union = |classes: Vec<ClassId>| {
        from_ranges(classes.into_iter().flat_map(|class| exprs.class_ranges(class)))
    };
    let mut characters = union(exprs.classes_in([root]));
    let mut singles =
        union(exprs.classes_in(forms.captures.iter().flatten().map(|capture| capture.body)));
    if let Some(relevant) = &given.relevant {
        characters.intersect(relevant);
    }
    singles.intersect(&characters);
    if let Some(distinct) = &given.distinct {
        singles.intersect(&with_spares(distinct, exprs));
    }
    let case_of =
        |id| if let Expr::Reference(_, case) = exprs[id].expr { Some(case) } else { None };
    for case in exprs.ids_from(0).filter_map(case_of).collect::<Interner<_>>() {
        singles = case.widen(singles, budget)?;
    }
    // A backreference that ignores case adds a character's other cases only if the alphabet has them.
    for bound in [&given.alphabet, &given.relevant].into_iter().flatten() {
        let mut allowed = bound.clone();
        allowed.union(&characters);
        singles.intersect(&allowed);
    }
    characters.union(&singles);
    Ok((to_ranges(&characters), to_ranges(&singles)))
}

/// Returns `distinct`, the characters that a backreference must tell apart, plus two spare characters of each
/// class. With the spares, `([α-ω])(?!\1)[α-ω]` has a word even if `distinct` has no Greek letter. No spare
/// is a surrogate, since singling out one low surrogate would make 1,024 ranges of characters.
fn with_spares(distinct: &ClassUnicode, exprs: &Exprs) -> ClassUnicode {
    let mut taken = from_ranges([utf16::HIGH, utf16::LOW]);
    taken.union(distinct);
    let mut all = distinct.clone();
    for ranges in classes_of(exprs) {
        let mut others = from_ranges(ranges);
        others.difference(&taken);
        all.union(&first(&others, 2));
    }
    all
}

fn classes_of(exprs: &Exprs) -> impl Iterator<Item = &[Run]> {
    exprs.ids_from(0).filter_map(|id| match exprs[id].expr {
        Expr::Class(class) => Some(exprs.class_ranges(class)),
        _ => None,
    })
}

/// The sides (kinds of character) that some assertion of `exprs` treats differently from
/// `Side::Other`, each with its characters. Sides that no assertion tells apart are merged.
fn sides(exprs: &Exprs) -> Vec<(Side, Vec<Run>)> {
    let are_alike = |one, other| {
        exprs.ids_from(0).all(|id| match exprs[id].expr {
            Expr::Assertion(holds) => holds.confuses(one, other),
            _ => true,
        })
    };
    let mut sides: Vec<(Side, ClassUnicode)> = Vec::new();
    for side in Side::NOT_OTHER.into_iter().filter(|&side| !are_alike(side, Side::Other)) {
        match sides.iter_mut().find(|(known, _)| are_alike(*known, side)) {
            Some((_, characters)) => characters.union(side.characters()),
            None => sides.push((side, side.characters().clone())),
        }
    }
    sides.iter().map(|(side, characters)| (*side, to_ranges(characters))).collect()
}

/// Cuts `characters` wherever a class starts or ends, and around each of `singles`.
fn cut(
    characters: &[Run],
    classes: &[&[Run]],
    singles: &[Run],
    budget: &mut Budget,
) -> Result<Vec<(Run, u32)>> {
    let ranges = classes.iter().copied().chain([characters, singles]).flatten();
    let single_characters = singles.iter().flat_map(|&(low, high)| low..=high);
    let most = 2 * ranges.clone().count() + single_characters.clone().count();
    budget.spend_transitions(most * STEPS_PER_ENTRY)?;
    budget.reserve(most * BYTES_PER_PIECE)?;

    let ranges = ranges.copied().chain(single_characters.map(|c| (c, c)));
    let Runs(starts) = Runs::new(ranges.map(|(low, high)| (low.into(), high.into())));
    // A run that starts among the surrogates starts with the first character after them.
    let character = |start| char::from_u32(if start == 0xD800 { 0xE000 } else { start });
    let mut starts = Vec::from_iter(starts.into_iter().filter_map(character));
    starts.dedup();
    let before = |c: char| ('\0'..c).next_back().expect("it is not the first start");
    let lasts = starts.iter().skip(1).map(|&next| before(next)).chain([char::MAX]);
    let pieces =
        starts.iter().copied().zip(lasts).filter(|&(first, _)| contains(characters, first));
    Ok(pieces.map(|range| (range, 0)).collect())
}

fn pieces_in(pieces: &[(Run, u32)], (low, high): Run) -> Range<usize> {
    let start = pieces.partition_point(|&((first, _), _)| first < low);
    start..pieces.partition_point(|&((first, _), _)| first <= high)
}

fn contains(ranges: &[Run], c: char) -> bool {
    let before = ranges.partition_point(|&(_, high)| high < c);
    ranges.get(before).is_some_and(|&(low, _)| low <= c)
}
