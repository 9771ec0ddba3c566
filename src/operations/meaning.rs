//! Operations on languages that match words which they do not list.
//!
//! The result's meaning is the operation on the operands' meanings, so its recipe is just that. The
//! work here is to choose the result's listed words, and to know which characters they cover.

use alloc::sync::Arc;

use regex_syntax::hir::ClassUnicode;

use crate::automaton::graph::Graph;
use crate::automaton::operation::Operation;
use crate::automaton::product;
use crate::input::budget::Budget;
use crate::input::error::Result;
use crate::language::Language;
use crate::language::labels::Labels;
use crate::language::meaning::recipe::{Recipe, Request, Step};
use crate::language::meaning::{Meaning, characters};
use crate::language::origin::Origin;

/// The operands have the same labels.
pub(super) fn combine(
    operation: Operation,
    operands @ [left, right]: [&Language; 2],
    budget: &mut Budget,
) -> Result<Language> {
    let recipe = |of: fn(&Language, &mut Budget) -> Result<Arc<Recipe>>, budget: &mut Budget| {
        Ok(Recipe::of(operation, [of(left, budget)?, of(right, budget)?], budget.limits()))
    };
    let filter = |words: &Language, test: &Language, budget: &mut Budget| {
        operation.apply(words.nfa(), test.for_words_of(words)?.nfa(), budget)
    };
    let alphabets = operands.map(alphabet_of);
    let (graph, alphabet) = match operation {
        Operation::Union | Operation::Concatenation => {
            let common = alphabets.into_iter().flatten().cloned().reduce(|mut one, other| {
                one.intersect(&other);
                one
            });
            (operation.apply(left.nfa(), right.nfa(), budget)?, common)
        }
        Operation::Difference => (filter(left, right, budget)?, alphabets[0].cloned()),
        // As a rule, one side spells out nothing that the other side does not list already.
        Operation::Intersection if covers(left, right) => {
            (filter(left, right, budget)?, alphabets[1].and(alphabets[0]).cloned())
        }
        Operation::Intersection if covers(right, left) => {
            (filter(right, left, budget)?, alphabets[1].cloned())
        }
        Operation::Intersection => {
            let both: Result<_> = recipe(meaning_of, budget);
            (listed_words(&*both?, left, characters::of_language(right))?, alphabets[0].cloned())
        }
    };
    let has_engine = operands.iter().any(|operand| operand.origin().engine.is_some());
    let engine = has_engine.then(|| recipe(engine_of, budget)).transpose()?;
    let meaning = alphabet.map(|alphabet| Ok((recipe(meaning_of, budget)?, alphabet)));
    let meaning: Result<_> = meaning.transpose();
    Ok(Language::from_graph(graph, left.labels().clone()).with_recipes(meaning?, engine))
}

/// The intersection of `language` with the words that start with `prefix`.
pub(super) fn starting_with(
    language: &Language,
    prefix: &[u32],
    budget: &mut Budget,
) -> Result<Language> {
    let limits = budget.limits().clone();
    let narrowed = |recipe: &Arc<Recipe>| {
        let prefix = Recipe::leaf(Step::Prefix(prefix.into()), false, &limits);
        Recipe::of(Operation::Intersection, [recipe.clone(), prefix], &limits)
    };
    let Origin { meaning, engine, .. } = language.origin();
    let meaning =
        meaning.as_ref().map(|meaning| (narrowed(&meaning.recipe), meaning.alphabet.clone()));
    let graph = match &meaning {
        Some((recipe, alphabet)) if !prefix.iter().all(|&c| characters::contains(alphabet, c)) => {
            listed_words(recipe, language, characters::of_word(prefix))?
        }
        _ => product::starting_with(language.nfa(), prefix, budget)?,
    };
    let listed = Language::from_graph(graph, language.labels().clone());
    Ok(listed.with_recipes(meaning, engine.as_ref().map(narrowed)))
}

/// `None` if `language` lists all of its words.
fn alphabet_of(language: &Language) -> Option<&ClassUnicode> {
    language.origin().meaning.as_deref().map(|Meaning { alphabet, .. }| alphabet)
}

/// Whether `language` lists each of its words that has only characters which `other` lists.
fn covers(language: &Language, other: &Language) -> bool {
    alphabet_of(language)
        .is_none_or(|alphabet| characters::is_subset(&characters::of_language(other), alphabet))
}

/// The words of `intersection` in which each character is spelled out by one side or the other, or
/// is in the alphabet. `used` has the characters that the right side lists.
fn listed_words(intersection: &Recipe, left: &Language, mut used: ClassUnicode) -> Result<Graph> {
    used.union(&characters::of_language(left));
    alphabet_of(left).into_iter().for_each(|alphabet| used.union(alphabet));
    let marked = intersection.build(Request::Marked(&used), &Labels::Numbers)?;
    Ok(characters::keep_only(&used, Graph::from_nfa(marked.nfa())))
}

fn meaning_of(language: &Language, budget: &mut Budget) -> Result<Arc<Recipe>> {
    if let Some(meaning) = &language.origin().meaning {
        return Ok(meaning.recipe.clone());
    }
    budget.check_room(size_of_val(language.nfa().block()))?;
    Ok(Recipe::leaf(Step::Words(language.listed()), false, budget.limits()))
}

fn engine_of(language: &Language, budget: &mut Budget) -> Result<Arc<Recipe>> {
    language.origin().engine.clone().map_or_else(|| meaning_of(language, budget), Ok)
}
