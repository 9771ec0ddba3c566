//! A text as it is typed.

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

use self_cell::self_cell;
use shortlex::{Completion, InputError, Labels, Language, TextStatus};

use crate::arguments::{Bytes, argument};
use crate::failure::{Outcome, tell};
use crate::reply::Text;
use crate::selected::subject;

self_cell!(
    pub struct OwnedCompletion {
        owner: Arc<Language>,
        #[not_covariant]
        dependent: Completion,
    }
);

pub fn complete() -> Outcome<Rc<RefCell<OwnedCompletion>>> {
    let (words, Bytes(text)) = (subject(), argument("text"));
    let completion = OwnedCompletion::try_new(words.language.clone(), |language| {
        let mut completion = language.complete(text, &words.selection)?;
        for Bytes(more) in argument::<Vec<_>>("pushed") {
            completion.push(more)?;
        }
        tell(completion.notes());
        Ok::<_, InputError>(completion)
    })?;
    Ok(Rc::new(completion.into()))
}

fn ask<T>(question: impl FnOnce(&mut Completion<'_>, &Labels) -> T) -> T {
    let completion: Rc<RefCell<OwnedCompletion>> = argument("completion");
    (completion.borrow_mut())
        .with_dependent_mut(|language, completion| question(completion, language.labels()))
}

pub fn push() -> Outcome<bool> {
    ask(|completion, _| {
        let told = completion.notes().len();
        let is_taken = completion.push(argument::<Bytes>("text").0)?;
        tell(&completion.notes()[told..]);
        Ok(is_taken)
    })
}

pub fn repair() -> Outcome<Option<Text>> {
    let Bytes(more) = argument("text");
    Ok(ask(|completion, labels| completion.repair(more).map(|word| Text::new(word, labels))))
}

pub fn text() -> Outcome<Text> {
    Ok(ask(|completion, labels| Text::new(completion.text(), labels)))
}

pub fn status() -> Outcome<&'static str> {
    Ok(match ask(|completion, _| completion.status()) {
        TextStatus::Word => "word",
        TextStatus::Incomplete => "incomplete",
        TextStatus::Dead => "dead",
    })
}

pub fn next_symbols() -> Outcome<Vec<(Text, Text)>> {
    Ok(ask(|completion, labels| {
        let text = |&symbol: &u32| Text::new(labels.format_bytes(&[symbol]), labels);
        let ranges = completion.next_symbols();
        ranges.iter().map(|range| (text(range.start()), text(range.end()))).collect()
    }))
}

pub fn forced() -> Outcome<Text> {
    Ok(ask(|completion, labels| Text::new(completion.forced(), labels)))
}
