//! The library's options, from the arguments of a call.

use std::rc::Rc;
use std::str::FromStr;

use shortlex::{
    Epsilon, FileOptions, InputError, Limits, PatternOptions, SelectedWords, Selection,
};

use crate::arguments::{Bytes, argument};
use crate::failure::{Failure, Outcome};

pub fn limits() -> Limits {
    let mut limits = Limits::default();
    limits.max_work = argument("maxWork");
    for (name, limit) in [
        ("maxMemory", &mut limits.max_memory),
        ("maxStates", &mut limits.max_states),
        ("maxTransitions", &mut limits.max_transitions),
        ("maxNesting", &mut limits.max_nesting),
        ("maxInput", &mut limits.max_input),
    ] {
        *limit = argument::<Option<_>>(name).unwrap_or(*limit);
    }
    limits
}

pub fn pattern_options() -> Outcome<PatternOptions> {
    let mut options = PatternOptions::default();
    options.syntax = choice("syntax")?;
    options.alphabet = argument("alphabet");
    options.unicode = argument("unicode");
    options.delimited = argument("delimited");
    options.search = argument("search");
    options.bytes = argument("bytes");
    options.increment = argument("increment");
    options.is_tested_by_search = argument("isRegExp");
    let word_lists: Vec<Rc<SelectedWords>> = argument("wordLists");
    options.word_lists = word_lists.iter().map(|list| list.language().clone()).collect();
    Ok(options)
}

pub fn file_options() -> Outcome<FileOptions> {
    let mut options = FileOptions::default();
    options.format = choice("format")?;
    options.labels_as_chars = argument("labelsAsChars");
    options.epsilon = match argument("epsilon") {
        Some(label) => Epsilon::Label(label),
        None if argument("noEpsilon") => Epsilon::None,
        None => Epsilon::Default,
    };
    options.symbols = argument::<Option<Bytes>>("symbols").map(|table| table.0);
    options.automaton = argument("automaton");
    options.bytes = argument("bytes");
    options.patterns = pattern_options()?;
    Ok(options)
}

pub fn lengths() -> Selection {
    let mut selection = Selection::default().min_length(argument("minLength"));
    selection.max_length = argument("maxLength");
    selection
}

pub fn choice<T: FromStr<Err = InputError>>(name: &'static str) -> Outcome<Option<T>> {
    let choice = argument::<Option<String>>(name).as_deref().map(T::from_str);
    choice.transpose().map_err(Failure::of_choice)
}
