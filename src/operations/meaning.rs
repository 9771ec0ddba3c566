//! Operations on languages that match more words than they list.
//!
//! By default, `.` matches `é` but lists only printable ASCII. All that a language matches is its *meaning*,
//! and a *recipe* says how to build the meaning when it is needed. The recipe of a result is simply the
//! operation applied to the recipes of the operands. The work here is to choose the words that the result
//! lists, and to know which characters those words cover.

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
use crate::language::meaning::{Coverage, characters};
use crate::language::origin::Origin;

/// Applies a set operation to two languages, which must have the same labels.
pub(super) fn combine(
    operation: Operation,
    operands @ [left, right]: [&Language; 2],
    budget: &mut Budget,
) -> Result<Language> {
    let recipe = |of: fn(&Language, &mut Budget) -> Result<Arc<Recipe>>, budget: &mut Budget| {
        Result::Ok(Recipe::of(operation, [of(left, budget)?, of(right, budget)?], budget.limits()))
    };
    let sources = left.origin().source.clone().zip(right.origin().source.clone());
    let source = sources.map(|sources| Recipe::of(operation, sources.into(), budget.limits()));
    let coverage = coverage_of(operation, operands);
    let meaning = coverage.is_some().then(|| recipe(meaning_of, budget)).transpose()?;
    let meaning = meaning.zip(coverage);
    let has_engine = operands.iter().any(|operand| operand.origin().engine.is_some());
    let engine = has_engine.then(|| recipe(engine_of, budget)).transpose()?;

    if operation == Operation::Union
        && let Some(union) = Language::deferred_union(operands, left.labels(), budget)
    {
        return Ok(with_source(union.with_recipes(meaning, engine), source));
    }
    let mut filter = |words: &Language, test: &Language| {
        operation.apply(words.nfa(), test.for_words_of(words)?.nfa(), budget)
    };
    let graph = match (operation, &meaning) {
        (Operation::Difference, _) => filter(left, right),
        // Usually, one side spells out nothing that the other side does not list already.
        (Operation::Intersection, _) if covers(left, right) => filter(left, right),
        // A test with a backreference lists only words of its subject's characters.
        (Operation::Intersection, Some((recipe, coverage)))
            if right.origin().has_captures || !covers(right, left) =>
        {
            listed_words(recipe, coverage)
        }
        (Operation::Intersection, _) => filter(right, left),
        _ => operation.apply(left.nfa(), right.nfa(), budget),
    }?;
    Ok(with_source(
        Language::from_graph(graph, left.labels().clone()).with_recipes(meaning, engine),
        source,
    ))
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
    let Origin { meaning, engine, source, .. } = language.origin();
    let meaning = meaning.as_ref().map(|meaning| {
        let mut coverage = meaning.coverage.clone();
        coverage.spelled.union(&characters::of_word(prefix));
        (narrowed(&meaning.recipe), coverage)
    });
    let graph = match &meaning {
        Some((recipe, coverage))
            if !prefix.iter().all(|&c| characters::contains(&coverage.alphabet, c)) =>
        {
            listed_words(recipe, coverage)?
        }
        _ => product::starting_with(language.nfa(), prefix, budget)?,
    };
    let listed = Language::from_graph(graph, language.labels().clone());
    Ok(with_source(
        listed.with_recipes(meaning, engine.as_ref().map(narrowed)),
        source.as_ref().map(narrowed),
    ))
}

/// Records `source` as the recipe that `language` was made by, unless the recipe is long. A long recipe is
/// not worth its memory, since it would convert to no readable pattern.
fn with_source(language: Language, source: Option<Arc<Recipe>>) -> Language {
    const MAX_PATTERNS: usize = 64;
    let origin = Origin {
        source: source.filter(|source| source.leaves <= MAX_PATTERNS),
        ..language.origin().clone()
    };
    language.with_origin(origin)
}

/// The characters that the listed words of the result cover, or `None` if the result lists all of its words.
fn coverage_of(operation: Operation, [left, right]: [&Language; 2]) -> Option<Coverage> {
    let alphabet = match (operation, alphabet_of(left), alphabet_of(right)) {
        (Operation::Difference, ..) => {
            return Some(left.origin().meaning.as_ref()?.coverage.clone());
        }
        (Operation::Intersection, left, right) => right.and(left)?.clone(),
        (_, Some(left), Some(right)) => {
            let mut common = left.clone();
            common.intersect(right);
            common
        }
        (_, left, right) => left.or(right)?.clone(),
    };
    let mut spelled = spelled_by(left);
    spelled.union(&spelled_by(right));
    Some(Coverage { alphabet, spelled })
}

/// The alphabet of the listed words, or `None` if `language` lists all of its words.
fn alphabet_of(language: &Language) -> Option<&ClassUnicode> {
    Some(&language.origin().meaning.as_ref()?.coverage.alphabet)
}

fn spelled_by(language: &Language) -> ClassUnicode {
    match &language.origin().meaning {
        Some(meaning) => meaning.coverage.spelled.clone(),
        None => characters::of_language(language),
    }
}

/// Whether the alphabet of `language` has every character that a listed word of `other` could have.
fn covers(language: &Language, other: &Language) -> bool {
    alphabet_of(language).is_none_or(|alphabet| {
        characters::is_subset(&spelled_by(other), alphabet)
            && alphabet_of(other).is_none_or(|others| characters::is_subset(others, alphabet))
    })
}

/// The words of `intersection` in which each character is spelled out by one side or the other, or
/// is in the alphabet.
fn listed_words(intersection: &Recipe, coverage: &Coverage) -> Result<Graph> {
    let mut used = coverage.alphabet.clone();
    used.union(&coverage.spelled);
    let marked = intersection.build(Request::Marked(&used), &Labels::Numbers)?;
    Ok(characters::keep_only(&used, Graph::from_nfa(marked.nfa())))
}

fn meaning_of(language: &Language, budget: &mut Budget) -> Result<Arc<Recipe>> {
    if let Some(meaning) = &language.origin().meaning {
        return Ok(meaning.recipe.clone());
    }
    budget.check_room(size_of_val(language.nfa().block()))?;
    Ok(Recipe::leaf(Step::Words(language.listed().into()), false, budget.limits()))
}

fn engine_of(language: &Language, budget: &mut Budget) -> Result<Arc<Recipe>> {
    language.origin().engine.clone().map_or_else(|| meaning_of(language, budget), Ok)
}
