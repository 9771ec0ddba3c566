//! Repeats, and the braces that may be one.

use alloc::format;

use super::tree::{Greed, Kind};
use super::{Last, Parser};
use crate::input::error::Result;
use crate::pattern::ambiguity::Ambiguity;
use crate::pattern::dialect::{Counts, Padding};
use crate::pattern::expression::count::Count;

impl Parser<'_, '_> {
    pub(super) fn repeat_by_sign(&mut self, sign: char) -> Result<()> {
        self.repeat(match sign {
            '?' => Count::OPTIONAL,
            '*' => Count::ANY,
            _ => Count { min: 1, max: None },
        })
    }

    /// Repeats the last item, as the present token and any suffix say.
    pub(super) fn repeat(&mut self, count: Count) -> Result<()> {
        let body = match (self.last, self.group.items.pop()) {
            (Last::Nothing, _) | (_, None) => {
                return Err(self.malformed("has nothing here to repeat"));
            }
            (Last::Repeat, _) if !self.dialect.stacks_repeats => {
                return Err(self.malformed("cannot repeat a repeat; put that in a group"));
            }
            (_, Some(body)) => body,
        };
        let suffix = self.suffix();
        // Each engine has its own reading of `a*?+`, `a*+?` and `a*++`, or none.
        if let Some(first) = suffix.filter(|_| self.dialect.stacks_repeats)
            && self.attempt(|parser| parser.suffix().filter(|&c| [first, c] != ['?'; 2])).is_some()
        {
            return Err(self.unsupported("a possessive repeat with another suffix"));
        }
        let greed = match suffix {
            Some('+') => Greed::Possessive,
            _ if suffix.is_some() != self.flags.swap_greed => Greed::Lazy,
            _ => Greed::Greedy,
        };
        let span = self.tree[body].span.start..self.position;
        let repeat = self.nest(Kind::Repeat(body, count, greed), span)?;
        if let Some(most) = self.dialect.max_count
            && self.tree[repeat].copies > most
        {
            return Err(self
                .malformed(&format!("makes more than {most} copies, with any counts within it")));
        }
        self.group.items.push(repeat);
        self.last = Last::Repeat;
        Ok(())
    }

    /// Takes the `?` that makes a repeat lazy, or the `+` that makes it possessive.
    fn suffix(&mut self) -> Option<char> {
        let dialect = self.dialect;
        // To the `regex` crate, `(?x)a+ ?` is two repeats, though `(?x)a{1,} ?` is one.
        let is_apart = dialect.stacks_repeats
            && self.inner_padding_len(self.rest()) > 0
            && !self.source.text[..self.position].ends_with('}');
        self.attempt(|parser| {
            if dialect.padding != Padding::BetweenTokens {
                parser.skip_padding();
            }
            parser.take_if(|c| dialect.repeat_suffixes.contains(c) && !(is_apart && c == '?'))
        })
    }

    /// Whether a repeat comes next. It is left to be read.
    pub(super) fn is_before_repeat(&mut self) -> bool {
        let (start, position) = (self.start, self.position);
        self.skip_padding();
        self.start = self.position;
        let is_repeat = self.rest().starts_with(['*', '+', '?'])
            || (self.eat("{") && self.count().is_ok_and(|count| count.is_some()));
        (self.start, self.position) = (start, position);
        is_repeat
    }

    /// Reads a count, after its `{`; or nothing, if the brace starts none.
    pub(super) fn count(&mut self) -> Result<Option<Count>> {
        let (counts, after_brace) = (self.dialect.counts, self.position);
        let has_any_space = matches!(counts, Counts::Both | Counts::Spaced);
        let is_space = |c: char| " \t".contains(c) || (has_any_space && c.is_whitespace());
        let inside = self.take_while(usize::MAX, |c| c.is_ascii_digit() || c == ',' || is_space(c));
        let (least, most) = inside.split_once(',').unwrap_or((&inside, &inside));
        let ends = [least.trim(), most.trim()];
        let has_shape = self.take_sign('}').is_some()
            && !inside.trim().is_empty()
            && ends.iter().all(|end| end.bytes().all(|byte| byte.is_ascii_digit()));
        let (has_spaces, is_open) = (inside.contains(is_space), ends[0].is_empty());

        let is_count = match counts {
            Counts::Both if has_shape && ends != [""; 2] => true,
            Counts::Both if !inside.trim().is_empty() => {
                return Err(self.malformed("is no count, such as {2} or {2,5}"));
            }
            Counts::Disputed if has_shape && (has_spaces || is_open) && ends != [""; 2] => {
                return Err(self.unsupported(
                    "a count with spaces or with no least, which is text before PCRE2 10.43 and a \
                     repeat since,",
                ));
            }
            Counts::Spaced => has_shape && !is_open,
            Counts::NoLeadingZero
                if ends.iter().any(|end| end.len() > 1 && end.starts_with('0')) =>
            {
                false
            }
            _ => has_shape && !has_spaces && (!is_open || counts == Counts::OpenStart),
        };
        if !is_count {
            self.position = after_brace;
            return Ok(None);
        }
        if is_open || self.source.text[self.span()].contains([' ', '\t']) {
            self.note(Ambiguity::LooseCount);
        }
        let [min, max] =
            ends.map(|digits| (!digits.is_empty()).then(|| digits.parse()).transpose());
        match (min, max) {
            (Ok(Some(min)), Ok(Some(max))) if min > max => {
                Err(self.malformed("ends before it starts"))
            }
            (Ok(min), Ok(max)) => Ok(Some(Count { min: min.unwrap_or(0), max })),
            _ => Err(self.malformed("is too large a count")),
        }
    }
}
