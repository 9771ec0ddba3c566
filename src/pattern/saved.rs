//! Saves a language as plain data for Python's pickles, including the words that it matches but does not
//! list.

use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::any::Any;

use super::options::PatternOptions;
use super::read::Pattern;
use crate::automaton::operation::Operation;
use crate::input::error::{InputError, Result};
use crate::input::limits::Limits;
use crate::language::Language;
use crate::language::meaning::recipe::{Recipe, Step};
use crate::language::meaning::{Coverage, characters};
use crate::language::origin::Origin;
use crate::listing::selection::Selection;

/// One step of a recipe: its kind, and then its data.
///
/// | kind | bytes | numbers | options |
/// |---|---|---|---|
/// | `pattern` | its text | 1 or 0 for: has captures, `unicode`, `delimited`, `search`, `bytes` | its syntax and its alphabet |
/// | `words` | an image | | |
/// | `prefix` | | its symbols | |
/// | an operation's name | | the places of its operands among the earlier steps | |
type SavedStep = (String, Vec<u8>, Vec<u32>, (Option<String>, Option<String>));

/// What an image lacks: the steps of the meaning, the ranges of its alphabet and of its spelled
/// characters, and the steps of the engine. A recipe that the language does not have has no steps.
pub type Recipes = (Vec<SavedStep>, [Vec<(u32, u32)>; 2], Vec<SavedStep>);

const OPERATIONS: [(&str, Operation); 4] = [
    ("union", Operation::Union),
    ("concatenation", Operation::Concatenation),
    ("intersection", Operation::Intersection),
    ("difference", Operation::Difference),
];

impl Language {
    /// For the bindings: saves the language as an image of its listed words, and the recipes for the rest.
    #[doc(hidden)]
    pub fn save(&self) -> Result<(Vec<u8>, Recipes)> {
        let Origin { meaning, engine, .. } = self.origin();
        let coverage = meaning.as_ref().map_or_else(Default::default, |meaning| {
            [&meaning.coverage.alphabet, &meaning.coverage.spelled].map(|class| {
                class.iter().map(|range| (range.start().into(), range.end().into())).collect()
            })
        });
        let meaning = save_recipe(meaning.as_ref().map(|meaning| &meaning.recipe))?;
        Ok((image_of(&self.listed())?, (meaning, coverage, save_recipe(engine.as_ref())?)))
    }

    /// The inverse of [`Self::save`]. `limits` are for building the meaning later.
    #[doc(hidden)]
    pub fn restore(
        image: &[u8],
        (meaning, coverage, engine): Recipes,
        limits: &Limits,
    ) -> Result<Self> {
        let [alphabet, spelled] = coverage.map(|ranges| characters::of_ranges(ranges.into_iter()));
        let meaning =
            restore_recipe(meaning, limits)?.map(|recipe| (recipe, Coverage { alphabet, spelled }));
        let origin = Origin { is_pattern: meaning.is_some(), ..Origin::default() };
        Ok(language_of(image)?
            .with_origin(origin)
            .with_recipes(meaning, restore_recipe(engine, limits)?))
    }
}

/// An image of the whole automaton, with the smallest possible tables.
fn image_of(language: &Language) -> Result<Vec<u8>> {
    let image = language.compile(&Selection::default().table_length(0).max_memory(usize::MAX));
    Ok(image
        .map_err(|error| InputError::of_job(error, "an image needs more memory"))?
        .bytes()
        .into())
}

/// Reads a saved image with no limits, because the language was within its limits when it was made.
fn language_of(image: &[u8]) -> Result<Language> {
    let [max_memory, max_states, max_transitions, max_input] = [usize::MAX; 4];
    let limits = Limits { max_memory, max_states, max_transitions, max_input, ..Limits::default() };
    Language::from_image(image, &limits)
}

fn save_recipe(recipe: Option<&Arc<Recipe>>) -> Result<Vec<SavedStep>> {
    let save = |(recipe, operands): (&Recipe, Vec<usize>)| {
        let (kind, bytes, numbers) = match &recipe.step {
            Step::Pattern(pattern) => {
                let Pattern { text, options } =
                    (&**pattern as &dyn Any).downcast_ref().expect("only this layer has patterns");
                let PatternOptions { unicode, delimited, search, bytes, .. } = *options;
                let switches =
                    [recipe.has_captures, unicode, delimited, search, bytes].map(u32::from);
                let names =
                    (options.syntax.map(|syntax| syntax.name().into()), options.alphabet.clone());
                return Ok(("pattern".into(), text.as_bytes().into(), switches.into(), names));
            }
            Step::Words(words) => ("words", image_of(words)?, Vec::new()),
            Step::Prefix(symbols) => ("prefix", Vec::new(), symbols.clone()),
            Step::Operation(operation) => {
                let named = OPERATIONS.iter().find(|(_, each)| each == operation);
                let places = operands.into_iter().map(|place| place as u32).collect();
                (named.expect("each has a name").0, Vec::new(), places)
            }
        };
        Ok((kind.into(), bytes, numbers, (None, None)))
    };
    recipe.into_iter().flat_map(|recipe| recipe.in_order()).map(save).collect()
}

fn restore_recipe(steps: Vec<SavedStep>, limits: &Limits) -> Result<Option<Arc<Recipe>>> {
    let damaged = || InputError::syntax("the saved language is damaged");
    let mut recipes = Vec::<Arc<Recipe>>::new();
    for (kind, bytes, numbers, (syntax, alphabet)) in steps {
        let operation = OPERATIONS.iter().find(|(name, _)| *name == kind);
        let recipe = match (&*kind, &numbers[..], operation) {
            ("pattern", &[has_captures, unicode, delimited, search, is_bytes], _) => {
                let syntax = syntax.as_deref().map(str::parse).transpose()?;
                let text = String::from_utf8(bytes).map_err(|_| damaged())?;
                let [unicode, delimited, search, bytes] =
                    [unicode, delimited, search, is_bytes].map(|switch| switch != 0);
                let options = PatternOptions {
                    syntax,
                    alphabet,
                    unicode,
                    delimited,
                    search,
                    bytes,
                    ..PatternOptions::default()
                };
                Pattern { text, options }.into_recipe(has_captures != 0, limits)
            }
            ("words", ..) => Recipe::leaf(Step::Words(language_of(&bytes)?.into()), false, limits),
            ("prefix", ..) => Recipe::leaf(Step::Prefix(numbers), false, limits),
            (_, &[left, right], Some(&(_, operation))) => {
                let operand = |place| recipes.get(place as usize).cloned().ok_or_else(damaged);
                Recipe::of(operation, [operand(left)?, operand(right)?], limits)
            }
            _ => return Err(damaged()),
        };
        recipes.push(recipe);
    }
    Ok(recipes.pop())
}
