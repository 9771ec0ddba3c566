//! JFLAP's `.jff`, read as JFLAP 7 reads it.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use roxmltree::{Document, Node};

use super::naming::lookalike_note;
use super::text::line_after;
use super::{Epsilon, FileOptions, pick, quote};
use crate::automaton::{Interner, Map};
use crate::input::budget::Budget;
use crate::input::costs::BYTES_PER_RECORD;
use crate::input::error::InputError;
use crate::input::message::{Message, Setting};
use crate::input::note::Note;
use crate::language::Language;
use crate::language::builder::Builder;
use crate::language::labels::Labels;

/// Notes beyond these are counted, not written.
const MAX_NOTES: usize = 5;

pub(super) fn read(
    text: &str,
    options: &FileOptions,
    mut budget: Budget,
) -> Result<Language, InputError> {
    if options.symbols.is_some() {
        let message = Message::from(Setting::Symbols) + " does not apply: JFLAP labels are text";
        return Err(InputError::unsupported(message));
    }
    pick(options, 1, 1)?;
    let nodes = 2 * text.matches('<').count() + text.matches('=').count();
    budget.reserve(nodes.saturating_mul(BYTES_PER_RECORD))?;

    // XML allows nothing before its declaration, but people leave blank lines there.
    let (blank, xml) = text.split_at(text.len() - text.trim_start().len());
    let lines_skipped = line_after(blank) - 1;
    let mut reader = Reader {
        builder: Builder::new(Labels::Chars),
        budget,
        epsilon: &options.epsilon,
        states: Map::default(),
        transitions: 0,
        notes: Interner::default(),
    };
    let document = Document::parse(xml).map_err(|error| xml_error(&error, xml));
    document.and_then(|document| reader.structure(document.root_element())).map_err(|error| {
        match error.line() {
            Some(line) => error.on_line(line + lines_skipped),
            None => error,
        }
    })?;

    let hidden = reader.notes.len().saturating_sub(MAX_NOTES);
    let mut notes: Vec<_> = reader.notes.into_iter().take(MAX_NOTES).collect();
    if hidden > 0 {
        notes.push(Note::new(format!("more labels may not mean what they seem to: {hidden}")));
    }
    Ok(reader.builder.build_within(&mut reader.budget)?.with_notes(notes))
}

struct Reader<'a> {
    builder: Builder,
    budget: Budget,
    epsilon: &'a Epsilon,
    /// The builder's state for each `id`.
    states: Map<i64, u32>,
    transitions: usize,
    notes: Interner<Note>,
}

impl Reader<'_> {
    fn structure(&mut self, root: Node<'_, '_>) -> Result<(), InputError> {
        check_type(root).map_err(|error| at(root, error))?;
        if let Some(second) = children(root, "automaton").nth(1) {
            return Err(at(second, InputError::unsupported("a JFLAP file holds one <automaton>")));
        }
        let automaton = children(root, "automaton").next().unwrap_or(root);

        let mut initial = Vec::new();
        for state in children(automaton, "state") {
            let id = self.state(state).map_err(|error| at(state, error))?;
            initial.extend(children(state, "initial").next().map(|_| id));
        }
        let Some(start) = initial.iter().max() else {
            let error = InputError::unsupported("there is no initial state; mark one in JFLAP");
            return Err(at(automaton, error));
        };
        self.builder.add_initial(self.states[start]);
        if initial.len() > 1 {
            self.notes.insert(Note::new(format!(
                "of the states marked initial, only the one with id {start} is, as in JFLAP"
            )));
        }
        children(automaton, "transition")
            .try_for_each(|node| self.transition(node).map_err(|error| at(node, error)))
    }

    fn state(&mut self, node: Node<'_, '_>) -> Result<i64, InputError> {
        let id = state_id(node.attribute("id").unwrap_or_default())?;
        let state = self.new_state()?;
        if self.states.insert(id, state).is_some() {
            return Err(InputError::syntax(format!("two states have the id {id}")));
        }
        if children(node, "final").next().is_some() {
            self.builder.add_final(state);
        }
        Ok(id)
    }

    fn new_state(&mut self) -> Result<u32, InputError> {
        let state = self.builder.add_state();
        self.budget.admit(state as usize + 1, self.transitions)?;
        Ok(state)
    }

    fn transition(&mut self, node: Node<'_, '_>) -> Result<(), InputError> {
        let (mut source, target) = (self.endpoint(node, "from")?, self.endpoint(node, "to")?);
        let label = child_text(node, "read").unwrap_or_default();
        self.transitions += 1;
        if label.is_empty() || matches!(self.epsilon, Epsilon::Label(epsilon) if *epsilon == label)
        {
            self.builder.add_epsilon(source, target);
        } else if label.contains('[') {
            let (low, high) = self.range(&label)?;
            if low <= high {
                self.builder.add_transition(source, low..=high, target);
            }
        } else {
            self.note_on_string(&label);
            let mut letters = label.chars().peekable();
            while let Some(letter) = letters.next() {
                let next = if letters.peek().is_some() { self.new_state()? } else { target };
                self.builder.add_transition(source, letter..=letter, next);
                source = next;
            }
        }
        Ok(())
    }

    fn endpoint(&self, transition: Node<'_, '_>, tag: &str) -> Result<u32, InputError> {
        let text = child_text(transition, tag)
            .ok_or_else(|| InputError::syntax(format!("a transition has no <{tag}>")))?;
        let id = state_id(&text)?;
        let state = self.states.get(&id).copied();
        state.ok_or_else(|| InputError::syntax(format!("no state has the id {id}")))
    }

    /// JFLAP takes the first and third characters after `[` as a range, and ignores the rest.
    fn range(&mut self, label: &str) -> Result<(char, char), InputError> {
        let mut after = label.chars().skip_while(|&c| c != '[').skip(1);
        let (low, high) = after.next().zip(after.nth(1)).ok_or_else(|| {
            let label = quote(label);
            InputError::syntax(format!("label {label} has a [ but is no range such as [a-z]"))
        })?;
        if label != format!("[{low}-{high}]") || low > high {
            let (label, range) = (quote(label), quote(&format!("[{low}-{high}]")));
            let outcome = if low > high { ", which is empty" } else { "" };
            self.notes.insert(Note::new(format!(
                "label {label} is read as the one range {range}{outcome}, as in JFLAP"
            )));
        }
        Ok((low, high))
    }

    fn note_on_string(&mut self, label: &str) {
        let lookalike = lookalike_note(label).filter(|_| *self.epsilon == Epsilon::Default);
        let count = label.chars().count();
        let sequence = || {
            format!(
                "label {} is read as {count} characters in a row, as in JFLAP; a choice needs a \
                 transition for each",
                quote(label)
            )
        };
        self.notes.extend(lookalike.or_else(|| (count > 1).then(sequence).map(Note::new)));
    }
}

fn check_type(root: Node<'_, '_>) -> Result<(), InputError> {
    if !root.has_tag_name("structure") {
        let name = quote(root.tag_name().name());
        return Err(InputError::syntax(format!("a JFLAP file is a <structure>, not {name}")));
    }
    match child_text(root, "type").as_deref().map(str::trim) {
        Some("fa") => Ok(()),
        Some(other) => Err(InputError::unsupported(format!(
            "the JFLAP type is {}; only a finite automaton, `fa`, can be listed",
            quote(other)
        ))),
        None if root.has_attribute("type") => {
            Err(InputError::unsupported("JFLAP 8 files are not supported; use a JFLAP 7 .jff file"))
        }
        None => Err(InputError::syntax("the JFLAP file has no <type>")),
    }
}

fn state_id(text: &str) -> Result<i64, InputError> {
    let refuse = |_| InputError::syntax(format!("state id {} is not an integer", quote(text)));
    text.trim().parse().map_err(refuse)
}

fn children<'a, 'x>(node: Node<'a, 'x>, tag: &str) -> impl Iterator<Item = Node<'a, 'x>> {
    node.children().filter(move |child| child.has_tag_name(tag))
}

/// All the text of the first child called `tag`, even if a comment splits it.
fn child_text(node: Node<'_, '_>, tag: &str) -> Option<String> {
    let child = children(node, tag).next()?;
    Some(child.children().filter(Node::is_text).filter_map(|run| run.text()).collect())
}

fn at(node: Node<'_, '_>, error: InputError) -> InputError {
    error.on_line(line_after(&node.document().input_text()[..node.range().start]))
}

fn xml_error(error: &roxmltree::Error, xml: &str) -> InputError {
    use roxmltree::Error::{DtdDetected, UnclosedRootNode, UnexpectedEndOfStream};
    match error {
        DtdDetected => InputError::unsupported(
            "a DOCTYPE is refused, since its entities may expand without end",
        )
        .on_line(line_after(xml.split("<!DOCTYPE").next().unwrap_or_default())),
        UnclosedRootNode | UnexpectedEndOfStream => {
            InputError::syntax("the XML ends too soon").on_line(line_after(xml.trim_end()))
        }
        _ => InputError::syntax(format!(
            "malformed XML: {}",
            error.to_string().replace(char::is_control, " ")
        ))
        .on_line(error.pos().row as usize),
    }
}
