//! How a language was made, kept so that it can be made again over other characters.

use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::sync::Arc;
use alloc::vec;
use alloc::vec::Vec;
use core::any::Any;
use core::panic::{RefUnwindSafe, UnwindSafe};
use core::{mem, ptr};

use regex_syntax::hir::ClassUnicode;

use super::marks::{self, OPEN};
use crate::automaton::Map;
use crate::automaton::explore::Explorer;
use crate::automaton::graph::Graph;
use crate::automaton::operation::Operation;
use crate::input::budget::Budget;
use crate::input::error::Result;
use crate::input::limits::Limits;
use crate::language::Language;
use crate::language::labels::Labels;

/// How much of a meaning an automaton has to get right.
#[derive(Clone, Copy)]
pub(crate) enum Request<'a> {
    /// Every word.
    Whole,
    /// The words that have only these characters. The automaton may be wrong about other words.
    Over(&'a ClassUnicode),
    /// The words that have only these characters, with [`marks`] on the transitions.
    Marked(&'a ClassUnicode),
    /// Every word, except that a backreference tells apart only these characters and a few spare
    /// ones. It takes any two other characters as equal if each class has both or neither.
    ///
    /// After a text of these characters, `(.)(?!\1).` treats every new character alike. So this
    /// automaton is right about which symbols may follow such a text.
    Collapsed(&'a ClassUnicode),
}

/// A pattern with its options. The `pattern` layer, which comes after this one, implements it.
pub(crate) trait Pattern: Any + Send + Sync + UnwindSafe + RefUnwindSafe {
    fn automaton(&self, request: Request<'_>, limits: &Limits) -> Result<Graph>;
}

pub(crate) enum Step {
    Pattern(Box<dyn Pattern>),
    /// A language that lists all of its words.
    Words(Box<Language>),
    /// Every word that starts with these symbols. Only these symbols are spelled out.
    Prefix(Vec<u32>),
    /// Combines the recipe's two operands.
    Operation(Operation),
}

pub(crate) struct Recipe {
    pub(crate) step: Step,
    operands: Vec<Arc<Self>>,
    /// Whether a pattern in this recipe, or in an operand, has a backreference.
    pub(crate) has_captures: bool,
    /// How many leaves the recipe has. A leaf that is used twice counts twice.
    pub(crate) leaves: usize,
    limits: Limits,
}

impl Recipe {
    pub(crate) fn leaf(step: Step, has_captures: bool, limits: &Limits) -> Arc<Self> {
        Arc::new(Self {
            step,
            operands: Vec::new(),
            has_captures,
            leaves: 1,
            limits: limits.clone(),
        })
    }

    pub(crate) fn of(operation: Operation, operands: [Arc<Self>; 2], limits: &Limits) -> Arc<Self> {
        Arc::new(Self {
            step: Step::Operation(operation),
            has_captures: operands.iter().any(|operand| operand.has_captures),
            leaves: operands[0].leaves.saturating_add(operands[1].leaves),
            operands: operands.into(),
            limits: limits.clone(),
        })
    }

    /// Each recipe that this one is made from, once and after its operands, and then this one.
    /// Beside each recipe are the places of its operands in the list.
    pub(crate) fn in_order(&self) -> Vec<(&Self, Vec<usize>)> {
        let (mut done, mut pending) = (Map::default(), vec![self]);
        while let Some(&recipe) = pending.last() {
            let place = |operand: &Arc<Self>| done.get_index_of(&Arc::as_ptr(operand));
            if let Some(operand) = recipe.operands.iter().find(|operand| place(operand).is_none()) {
                pending.push(operand);
            } else {
                let places = recipe.operands.iter().filter_map(place).collect();
                done.insert(ptr::from_ref(recipe), (recipe, places));
                pending.pop();
            }
        }
        done.into_values().collect()
    }

    /// Builds the language again for `request`. Each step has the limits that it had the first time.
    pub(crate) fn build(&self, request: Request<'_>, labels: &Labels) -> Result<Language> {
        let recipes = self.in_order();
        let mut last_uses = vec![0; recipes.len()];
        for (place, (_, operands)) in recipes.iter().enumerate() {
            operands.iter().for_each(|&operand| last_uses[operand] = place);
        }
        let mut results = Map::<usize, Cow<'_, Language>>::default();
        for (place, (recipe, operands)) in recipes.iter().enumerate() {
            let inputs = Vec::from_iter(operands.iter().map(|operand| &*results[operand]));
            let result = recipe.run(&inputs, request, labels)?;
            for operand in operands.iter().filter(|&&operand| last_uses[operand] == place) {
                results.swap_remove(operand);
            }
            results.insert(place, result);
        }
        Ok(results.pop().expect("only this recipe's result is left").1.into_owned())
    }

    /// Runs this recipe's own step on the results of its operands.
    fn run(
        &self,
        inputs: &[&Language],
        request: Request<'_>,
        labels: &Labels,
    ) -> Result<Cow<'_, Language>> {
        let (budget, is_marked) =
            (&mut Budget::of(&self.limits), matches!(request, Request::Marked(_)));
        let labels = if is_marked { &Labels::Numbers } else { labels };
        if let Step::Operation(Operation::Union) = self.step
            && let Some(union) = Language::deferred_union([inputs[0], inputs[1]], labels, budget)
        {
            return Ok(Cow::Owned(union));
        }
        let graph = match &self.step {
            Step::Words(words) => return Ok(Cow::Borrowed(&**words)),
            Step::Pattern(pattern) => pattern.automaton(request, &self.limits),
            Step::Prefix(prefix) => any_after(prefix, if is_marked { OPEN } else { 0 }, budget),
            Step::Operation(operation) if is_marked => {
                marks::apply(*operation, [inputs[0].nfa(), inputs[1].nfa()], budget)
            }
            Step::Operation(operation) => operation.apply(inputs[0].nfa(), inputs[1].nfa(), budget),
        }?;
        Ok(Cow::Owned(Language::from_graph(graph, labels.clone())))
    }
}

/// A loop of a million unions leaves a chain of a million recipes, so dropping must not recurse.
impl Drop for Recipe {
    fn drop(&mut self) {
        let mut pending = mem::take(&mut self.operands);
        while let Some(operand) = pending.pop() {
            if let Some(mut unshared) = Arc::into_inner(operand) {
                pending.append(&mut unshared.operands);
            }
        }
    }
}

/// Reads `prefix`, and then any characters, each with `mark` added.
fn any_after(prefix: &[u32], mark: u32, budget: &mut Budget) -> Result<Graph> {
    Explorer::run([0], budget, |place: usize, explorer| {
        match prefix.get(place) {
            Some(&symbol) => explorer.add([(symbol, symbol)], place + 1)?,
            None => explorer.add([(mark, mark + u32::from(char::MAX))], place)?,
        }
        Ok(place == prefix.len())
    })
}
