//! Rewrites a pattern of any dialect into the syntax of `regex-syntax`, and refuses by name what
//! has no rewriting. All else is left for the parser to judge.

mod brackets;
mod codes;
mod escape;
pub(super) mod groups;
mod lines;
mod openings;
mod repeats;
pub(super) mod rewritten;
mod sets;

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use self::groups::{Census, Groups};
use self::rewritten::Rewritten;
use super::dialect::traits::{Brackets, Dialect, Escape, Text};
use super::doubt::Doubt;
use super::flags::Flags;
use super::framing::Framed;
use crate::input::error::InputError;
use crate::input::limits::Budget;
use crate::input::message::{Message, Setting, quote};

/// What a byte of a pattern costs, at most, as a syntax tree and an expression.
pub(super) const BYTES_PER_PATTERN_BYTE: usize = 400;

/// What we put in its place takes several bytes for each node.
const BYTES_PER_EXPANDED_BYTE: usize = 100;

pub(super) fn rewrite(
    framed: Framed<'_>,
    budget: &mut Budget<'_>,
) -> Result<Rewritten, InputError> {
    let dialect = framed.dialect;
    if !dialect.is_pasted {
        // Where escapes may be plain text, what `\8` and `\k` are depends on the groups after them.
        let mut census = Census::default();
        if dialect.other_letters == Escape::Itself {
            census = Scanner::run(framed, dialect.brackets, census, budget)?.groups.census();
        }
        return Scanner::run(framed, dialect.brackets, census, budget)?.finish();
    }
    // The default takes the first reading of brackets that closes every class.
    let mut unclosed = None;
    for brackets in [Brackets::Nested, Brackets::Posix, Brackets::MayBeEmpty] {
        let scanner = Scanner::run(framed, brackets, Census::default(), budget)?;
        if scanner.classes.is_empty() {
            return scanner.finish();
        }
        unclosed.get_or_insert(scanner.output);
    }
    Ok(unclosed.unwrap_or_default())
}

/// What a repeat would apply to.
#[derive(Clone, Copy, PartialEq)]
enum Last {
    Nothing,
    Atom,
    /// A character that the engine takes as two.
    Pair,
    Repeat,
}

#[derive(Default)]
struct OpenClass {
    /// Whether it has had `&&[`.
    has_nested_operand: bool,
    /// Whether it has had `-[`.
    is_subtracting: bool,
}

struct Scanner<'a, 'b, 'l> {
    framed: Framed<'a>,
    dialect: &'static Dialect,
    brackets: Brackets,
    /// The groups of the whole pattern, where they matter.
    census: Census,
    budget: &'b mut Budget<'l>,
    position: usize,
    output: Rewritten,
    last: Last,
    flags: Flags,
    /// The flags outside each open group.
    outer_flags: Vec<Flags>,
    groups: Groups<'a>,
    classes: Vec<OpenClass>,
}

impl<'a, 'b, 'l> Scanner<'a, 'b, 'l> {
    fn run(
        framed: Framed<'a>,
        brackets: Brackets,
        census: Census,
        budget: &'b mut Budget<'l>,
    ) -> Result<Self, InputError> {
        let mut scanner = Self {
            framed,
            dialect: framed.dialect,
            brackets,
            census,
            budget,
            position: 0,
            output: Rewritten::default(),
            last: Last::Nothing,
            flags: framed.flags,
            outer_flags: Vec::new(),
            groups: Groups::default(),
            classes: Vec::new(),
        };
        scanner.set_flags(framed.flags);
        let is_verbose = framed.dialect.is_pasted && framed.flags.verbose;
        scanner.replace(framed.start(), if is_verbose { "(?x)" } else { "" });
        while !scanner.rest().is_empty() {
            if scanner.classes.is_empty() { scanner.item()? } else { scanner.class_item()? }
        }
        Ok(scanner)
    }

    fn finish(self) -> Result<Rewritten, InputError> {
        let marks = self.groups.into_marks()?;
        Ok(Rewritten { marks, ..self.output })
    }

    fn item(&mut self) -> Result<(), InputError> {
        self.skip(self.padding_len(self.rest()));
        let Some(c) = self.rest().chars().next() else { return Ok(()) };
        let last = core::mem::replace(&mut self.last, Last::Atom);
        let is_text = || self.dialect.text_signs.contains(c);
        match c {
            '\\' => self.escape()?,
            '[' => self.open_class()?,
            '(' => self.open_group()?,
            ')' => self.close_group(),
            '|' => {
                self.groups.next_branch();
                self.keep(1);
                self.last = Last::Nothing;
            }
            '*' | '+' | '?' => self.repeat(1, last)?,
            '{' => self.brace(last)?,
            '.' => self.dot(),
            '^' | '$' if is_text() => self.character(1, c)?,
            '^' => self.line_start()?,
            '$' => self.line_end(1, self.flags.multi_line)?,
            ']' | '}' if !is_text() => return Err(self.unescaped()),
            _ if c.len_utf16() == 2 => self.character(c.len_utf8(), c)?,
            _ => self.keep(c.len_utf8()),
        }
        Ok(())
    }

    /// The length of the white space, comments and empty quotes that start `text`.
    fn padding_len(&self, text: &str) -> usize {
        let mut rest = text;
        loop {
            // At most one of them is there.
            let len = self.ignored_len(rest) + self.empty_quote_len(rest) + self.comment_len(rest);
            if len == 0 {
                return text.len() - rest.len();
            }
            rest = &rest[len..];
        }
    }

    /// The length of the white space and comments that `(?x)` ignores at the start of `text`.
    fn ignored_len(&self, text: &str) -> usize {
        if !self.flags.verbose {
            return 0;
        }
        let Dialect { is_pasted, spaces, .. } = *self.dialect;
        let is_space = |c: char| if is_pasted { c.is_whitespace() } else { spaces.contains(c) };
        let mut rest = text.trim_start_matches(is_space);
        while rest.starts_with('#') {
            let end = self.comment_end(rest, |c| self.breaks_line(c));
            rest = rest[end.unwrap_or(rest.len())..].trim_start_matches(is_space);
        }
        text.len() - rest.len()
    }

    fn rest(&self) -> &'a str {
        &self.framed.text[self.position..]
    }

    fn keep(&mut self, len: usize) {
        self.output.text.push_str(&self.rest()[..len]);
        self.position += len;
    }

    /// Passes what has no meaning. In the default syntax, the parser does that itself.
    fn skip(&mut self, len: usize) {
        if self.dialect.is_pasted { self.keep(len) } else { self.replace(len, "") }
    }

    fn replace(&mut self, len: usize, text: &str) {
        let start = self.output.text.len();
        if len + text.len() > 0 {
            self.output.edits.push((start..start + text.len(), self.position..self.position + len));
        }
        self.output.text.push_str(text);
        self.position += len;
    }

    /// Like `replace`, by a text in the default syntax, which may have look-around.
    fn expand(&mut self, len: usize, text: &str) -> Result<(), InputError> {
        self.budget.reserve(text.len() * BYTES_PER_EXPANDED_BYTE)?;
        let expansion = rewrite(Framed::plain(text), self.budget)?;
        self.groups.adopt(
            expansion.marks,
            self.position..self.position + len,
            self.output.text.len(),
        );
        self.replace(len, &expansion.text);
        Ok(())
    }

    fn character(&mut self, len: usize, c: char) -> Result<(), InputError> {
        if self.dialect.text == Text::Utf16 && c.len_utf16() == 2 {
            if !self.classes.is_empty() {
                return Err(self.splits_pair(len));
            }
            self.last = Last::Pair;
        }
        self.replace(len, &spell_character(c));
        Ok(())
    }

    fn set_flags(&mut self, flags: Flags) {
        self.flags = flags;
        if self.output.flags.last().is_none_or(|&(_, last)| last != flags) {
            self.output.flags.push((self.output.text.len(), flags));
        }
    }

    /// Notes a doubt on the next `len` bytes.
    fn doubt(&mut self, doubt: Doubt, len: usize) {
        self.output.doubts.add(doubt, &self.rest()[..len]);
    }

    fn refuse(&self, len: usize, form: &str) -> InputError {
        InputError::not_supported(form).at(self.position..self.position + len)
    }

    /// The next `len` bytes are an error to the engine too.
    fn malformed(&self, len: usize, fault: &str) -> InputError {
        let (form, name) = (quote(&self.rest()[..len]), self.dialect.name);
        InputError::syntax(format!("in {name}, {form} {fault}"))
            .at(self.position..self.position + len)
    }

    fn unescaped(&self) -> InputError {
        self.malformed(1, "needs a backslash here to be a character")
    }

    fn splits_pair(&self, len: usize) -> InputError {
        let cause = "without the flag u, JavaScript splits a character past U+FFFF in a class or \
                     before a repeat; ";
        InputError::unsupported(Message::from(cause) + Setting::Unicode + " keeps it whole")
            .at(self.position..self.position + len)
    }
}

fn spell_character(c: char) -> String {
    format!(r"\u{{{:X}}}", u32::from(c))
}

/// In a pattern of bytes, this is one byte.
fn spell_code(c: char) -> String {
    format!(r"\x{{{:X}}}", u32::from(c))
}
