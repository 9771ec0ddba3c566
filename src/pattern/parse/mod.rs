//! From text to a [tree](tree). One parser reads every syntax but masks, as its table says.
//!
//! | module | reads |
//! |---|---|
//! | [`source`] | the slashes and flags around a pattern |
//! | [`cursor`] | characters, past white space, comments and quotes |
//! | [`groups`] | what `(` starts, `\|` and `)` |
//! | [`repeats`] | `*`, `{2,3}` and their like |
//! | [`brackets`], [`members`] | classes, and what they hold |
//! | [`escapes`] | what a backslash starts, by way of the next four |
//! | [`codes`] | `\cA`, and `\12` as a code or a backreference |
//! | [`sets`] | `\d`, `\p{L}`, `[:alpha:]` and `.` |
//! | [`anchors`] | `^`, `$`, `\b` and `\R` |
//! | [`references`] | `\k<name>`, and which group it means |
//! | [`path`] | `**` and braces |
//! | [`mask`] | hashcat's masks |

mod anchors;
mod brackets;
mod codes;
mod cursor;
mod escapes;
mod groups;
pub(super) mod mask;
mod members;
mod path;
mod references;
mod repeats;
mod sets;
pub(super) mod source;
pub(crate) mod tree;

use alloc::boxed::Box;
use alloc::format;
use alloc::vec::Vec;
use core::mem;
use core::ops::Range;

use regex_syntax::hir::ClassUnicode;

use self::groups::OpenGroup;
use self::references::Numbering;
use self::source::Source;
use self::tree::{Kind, NodeId, Tree};
use super::ambiguity::{Ambiguities, Ambiguity};
use super::characters::class::{Class, Encoding};
use super::dialect::brackets::Brackets;
use super::dialect::flags::Flags;
use super::dialect::{Dialect, Sign, Surrogates, look_up};
use crate::input::budget::Budget;
use crate::input::error::{InputError, Result};
use crate::input::message::quote;

pub(crate) struct Parsed {
    pub(crate) tree: Tree,
    /// What the symbols of the tree are.
    pub(crate) encoding: Encoding,
    pub(super) ambiguities: Ambiguities,
    /// Each `$` or `\Z` that stands for the end of the last line.
    pub(super) ends: Vec<Range<usize>>,
}

/// Parses a pattern. `\s` also gets any non-ASCII white space that `alphabet` has.
pub(super) fn parse(
    mut source: Source<'_>,
    alphabet: &ClassUnicode,
    budget: &mut Budget,
) -> Result<Parsed> {
    let mut first_error = None;
    for brackets in source.dialect.brackets {
        let mut parser = Parser::new(source, brackets, alphabet, budget);
        let mut outcome = parser.pattern();
        if parser.needs_units {
            source.flags.units = true;
            parser = Parser::new(source, brackets, alphabet, budget);
            outcome = parser.pattern();
        }
        let encoding = source.flags.encoding();
        let Parser { tree, ambiguities, ends, class_fault, has_unclosed_class, .. } = parser;
        match class_fault.map_or(outcome, Err) {
            Ok(()) => return Ok(Parsed { tree, encoding, ambiguities, ends }),
            Err(error) if has_unclosed_class => first_error = first_error.or(Some(error)),
            Err(error) => return Err(error),
        }
    }
    Err(first_error.expect("a dialect has some way to read brackets"))
}

/// What a token stands for.
enum Atom {
    Character(Code),
    Set(Class),
    /// An assertion, which most syntaxes do not let a repeat follow.
    Anchor(NodeId),
    Other(NodeId),
}

/// A character as it is written, which may be a surrogate.
#[derive(Clone, Copy)]
struct Code {
    value: u32,
    /// Whether it is one byte in a pattern of bytes, as `\xE9` is. `é` and `\u00E9` are two.
    is_byte: bool,
}

impl From<char> for Atom {
    fn from(c: char) -> Self {
        Self::Character(Code { value: c.into(), is_byte: false })
    }
}

/// What a repeat would apply to.
#[derive(Clone, Copy, PartialEq)]
enum Last {
    Nothing,
    Atom,
    Repeat,
}

struct Parser<'a, 'b> {
    source: Source<'a>,
    dialect: &'static Dialect,
    brackets: &'static Brackets,
    alphabet: &'b ClassUnicode,
    budget: &'b mut Budget,

    position: usize,
    /// Where the token that is being read starts.
    start: usize,
    /// Up to here, the text is within `\Q…\E`.
    quote_end: usize,
    flags: Flags,
    last: Last,
    is_in_class: bool,
    /// The innermost open group, or the whole pattern if none is open. `outer_groups` are the groups around
    /// it.
    group: OpenGroup,
    outer_groups: Vec<OpenGroup>,
    numbering: Numbering<'a>,

    tree: Tree,
    ambiguities: Ambiguities,
    ends: Vec<Range<usize>>,
    /// The first error in the current class. It is reported later, because a `[` that is never closed may
    /// turn out to be plain text.
    class_fault: Option<InputError>,
    has_unclosed_class: bool,
    /// Whether the pattern has named a surrogate, and so must be read again as units.
    needs_units: bool,
    /// Whether the high surrogate of the next character has been taken.
    is_halfway: bool,
}

impl<'a, 'b> Parser<'a, 'b> {
    fn new(
        source: Source<'a>,
        brackets: &'static Brackets,
        alphabet: &'b ClassUnicode,
        budget: &'b mut Budget,
    ) -> Self {
        let (dialect, start) = (source.dialect, source.start());
        Self {
            source,
            dialect,
            brackets,
            alphabet,
            budget,
            position: start,
            start,
            quote_end: 0,
            flags: source.flags,
            last: Last::Nothing,
            is_in_class: false,
            group: OpenGroup::whole_pattern(source),
            outer_groups: Vec::new(),
            numbering: Numbering::new(source),
            tree: Tree::default(),
            ambiguities: Ambiguities::new(dialect.ambiguities),
            ends: Vec::new(),
            class_fault: None,
            has_unclosed_class: false,
            needs_units: false,
            is_halfway: false,
        }
    }

    fn pattern(&mut self) -> Result<()> {
        loop {
            self.skip_padding();
            self.start = self.position;
            let is_quoted = self.is_quoted();
            let Some(c) = self.take() else { break };
            self.token(c, if is_quoted { Sign::Text } else { self.sign(c) })?;
        }
        self.close_pattern()?;
        self.resolve_references()
    }

    fn sign(&self, c: char) -> Sign {
        let is_text = !c.is_ascii_punctuation();
        if is_text { Sign::Text } else { look_up(self.dialect.signs, c).unwrap_or(Sign::usual(c)) }
    }

    /// Reads the rest of the token that `c` starts.
    fn token(&mut self, c: char, sign: Sign) -> Result<()> {
        let atom = match sign {
            Sign::Open => return self.open_group(),
            Sign::CloseOrText if self.outer_groups.is_empty() => c.into(),
            Sign::Close | Sign::CloseOrText => return self.close_group(),
            Sign::Or => return self.next_branch(),
            Sign::Repeat => return self.repeat_by_sign(c),
            Sign::Count | Sign::CountOrText => match self.count()? {
                Some(count) => return self.repeat(count),
                None if sign == Sign::CountOrText => c.into(),
                None => return Err(self.needs_backslash()),
            },
            Sign::Reserved => return Err(self.needs_backslash()),
            Sign::Text => self.text(c),
            Sign::Escape => self.escape()?,
            Sign::Class => self.class()?,
            Sign::AnyCharacter => Atom::Set(self.dot()),
            Sign::AnyText => {
                if self.rest().starts_with('*') {
                    self.note_with(Ambiguity::DoubleStar, 1);
                }
                Atom::Other(self.any_text(&[])?)
            }
            Sign::Path => return self.path_token(c),
            Sign::Start => self.line_start()?,
            Sign::End => self.line_end(self.flags.multi_line)?,
        };
        self.push(atom)
    }

    /// A character with no meaning of its own here, though it has one in some other notation.
    fn text(&mut self, c: char) -> Atom {
        let rest = self.rest();
        match c {
            '^' if self.start == self.source.start() => self.note(Ambiguity::TextAnchor),
            '$' if rest.is_empty() => self.note(Ambiguity::TextAnchor),
            '&' if rest.starts_with("~(") => self.note_with(Ambiguity::LuceneComplement, 2),
            '{' if rest.split(['{', '}']).next().is_some_and(|inside| inside.contains(',')) => {
                self.note(Ambiguity::ShellBraces);
            }
            _ => {}
        }
        c.into()
    }

    /// Adds `atom` to the branch that is being read.
    fn push(&mut self, atom: Atom) -> Result<()> {
        let (item, last) = match atom {
            Atom::Character(code) => {
                let code = self.first_unit(code);
                (self.literal(code)?, Last::Atom)
            }
            Atom::Set(class) => (self.class_node(class)?, Last::Atom),
            Atom::Anchor(node) if !self.dialect.anchors.may_be_repeated => (node, Last::Nothing),
            Atom::Anchor(node) | Atom::Other(node) => (node, Last::Atom),
        };
        self.group.items.push(item);
        self.last = last;
        Ok(())
    }

    /// Whether the engine reads the pattern itself as units, so that `😀+` repeats only the second.
    fn splits_characters(&self) -> bool {
        self.flags.units && self.dialect.surrogates == Surrogates::Units
    }

    /// `code` has just been taken. If the engine sees it as two units, this gives the first unit
    /// and puts the character back, and the next call gives the second unit.
    fn first_unit(&mut self, code: Code) -> Code {
        let is_split = self.splits_characters();
        let Some(c) = char::from_u32(code.value).filter(|c| is_split && c.len_utf16() == 2) else {
            return code;
        };
        let is_low = mem::take(&mut self.is_halfway);
        if !is_low {
            (self.is_halfway, self.position) = (true, self.position - c.len_utf8());
        }
        Code { value: c.encode_utf16(&mut [0; 2])[usize::from(is_low)].into(), ..code }
    }

    fn literal(&mut self, code: Code) -> Result<NodeId> {
        let is_one_symbol =
            |c: &char| !(self.flags.bytes || self.flags.units && c.len_utf16() == 2);
        match char::from_u32(code.value).filter(is_one_symbol) {
            Some(c) if !self.flags.ignore_case => Ok(self.node(Kind::Character(c))),
            _ => self.range(code, code).and_then(|class| self.class_node(class)),
        }
    }

    fn class_node(&mut self, class: Class) -> Result<NodeId> {
        class.charge(self.budget)?;
        Ok(self.node(Kind::Class(Box::new(class))))
    }

    /// A node for the present token.
    fn node(&mut self, kind: Kind) -> NodeId {
        self.tree.add(kind, self.span())
    }

    /// A node that holds others, and so may be too deep.
    fn nest(&mut self, kind: Kind, span: Range<usize>) -> Result<NodeId> {
        let node = self.tree.add(kind, span.clone());
        self.budget
            .limits()
            .check_nesting(self.tree[node].height)
            .map_err(|error| error.at(span))?;
        Ok(node)
    }

    /// Checks that the current token may open a group or a class at `depth`.
    fn admit_depth(&self, depth: usize) -> Result<()> {
        self.budget.limits().check_nesting(depth).map_err(|error| error.at(self.span()))
    }

    /// The present token, as far as it has been read.
    fn span(&self) -> Range<usize> {
        self.start..self.position
    }

    fn note(&mut self, ambiguity: Ambiguity) {
        self.note_with(ambiguity, 0);
    }

    /// Notes the present token, and `more` bytes after it.
    fn note_with(&mut self, ambiguity: Ambiguity, more: usize) {
        self.ambiguities.add(ambiguity, &self.source.text[self.start..self.position + more]);
    }

    /// The error for a token that the engine accepts but shortlex does not support.
    fn unsupported(&self, form: &str) -> InputError {
        InputError::not_supported(form).at(self.span())
    }

    /// The error for a token that the engine rejects too.
    fn malformed(&self, fault: &str) -> InputError {
        let (form, name) = (quote(&self.source.text[self.span()]), self.dialect.name);
        InputError::syntax(format!("in {name}, {form} {fault}")).at(self.span())
    }

    fn needs_backslash(&self) -> InputError {
        self.malformed("needs a backslash here to be a character")
    }
}
