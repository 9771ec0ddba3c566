//! A text as it is typed.

use std::cell::RefCell;
use std::rc::Rc;

use shortlex::{Completion, Labels, OwnedCompletion, TextStatus};

use crate::arguments::{Bytes, argument};
use crate::failure::{Outcome, tell};
use crate::reply::Text;
use crate::selected::subject;

pub fn complete() -> Outcome<Rc<RefCell<OwnedCompletion>>> {
    let mut completion = subject().complete(&argument::<Bytes>("text").0)?;
    completion.with(|completion, _| {
        let pushed = argument::<Vec<Bytes>>("pushed");
        pushed
            .into_iter()
            .try_for_each(|more| completion.push(more.0).map(drop))
            .map(|()| tell(completion.notes()))
    })?;
    Ok(Rc::new(completion.into()))
}

fn ask<T>(question: impl FnOnce(&mut Completion<'_>, &Labels) -> T) -> T {
    let completion: Rc<RefCell<OwnedCompletion>> = argument("completion");
    (completion.borrow_mut()).with(|completion, language| question(completion, language.labels()))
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
