//! Standard input, a line at a time, in the encodings that files may have.

use std::io::{self, BufRead, BufReader, Chain, Cursor, ErrorKind, Read, Stdin};

/// What the lines may be, which limits the guesses at their encoding.
#[derive(Clone, Copy, PartialEq)]
pub enum Content {
    Bytes,
    /// UTF-16 then needs a byte-order mark.
    TextWithNulls,
    Text,
}

/// Reads a unit of UTF-16 in one byte order.
type Unit = fn([u8; 2]) -> u16;

pub struct Lines {
    /// What was read to tell the encoding, and the rest.
    input: BufReader<Chain<Cursor<Vec<u8>>, Stdin>>,
    unit: Option<Unit>,
    content: Content,
    separator: u8,
    max_len: usize,
}

impl Lines {
    pub fn open(content: Content, separator: u8, max_len: usize) -> io::Result<Self> {
        // An empty line is not to wait for the next.
        let mut head = Vec::new();
        while matches!(head[..], [] | [_]) && head != [separator] {
            let mut stdin = io::stdin().lock();
            let len = stdin.fill_buf().inspect(|bytes| head.extend(*bytes))?.len();
            if len == 0 {
                break;
            }
            stdin.consume(len);
        }
        let (unit, mark_len): (Option<Unit>, _) = match (content, &head[..]) {
            (Content::Bytes, _) => (None, 0),
            (_, [0xFF, 0xFE, ..]) => (Some(u16::from_le_bytes), 2),
            (_, [0xFE, 0xFF, ..]) => (Some(u16::from_be_bytes), 2),
            (Content::Text, [1..=255, 0, ..]) => (Some(u16::from_le_bytes), 0),
            (Content::Text, [0, 1..=255, ..]) => (Some(u16::from_be_bytes), 0),
            _ => (None, 0),
        };
        let input = BufReader::new(Cursor::new(head.split_off(mark_len)).chain(io::stdin()));
        Ok(Self { input, unit, content, separator, max_len })
    }

    /// Whether the next line may have to be waited for.
    pub fn is_drained(&self) -> bool {
        self.input.buffer().is_empty()
    }

    /// Fills `line`, in UTF-8 unless it is bytes, and says whether there was one.
    pub fn read(&mut self, line: &mut Vec<u8>) -> io::Result<bool> {
        line.clear();
        let mut input = self.input.by_ref().take((self.max_len as u64).saturating_add(1));
        let decoded = match self.unit {
            Some(unit) => read_utf16(&mut input, unit, self.separator, line),
            None => input.read_until(self.separator, line).map(drop),
        };
        if input.limit() == 0 {
            return Err(io::Error::other("the line is too long; --max-input raises the limit"));
        }
        decoded?;
        if self.content != Content::Bytes && str::from_utf8(line).is_err() {
            return Err(io::Error::other("the line is not UTF-8"));
        }
        Ok(line.pop_if(|last| *last == self.separator).is_some() || !line.is_empty())
    }
}

fn read_utf16(
    input: &mut impl BufRead,
    unit: Unit,
    separator: u8,
    line: &mut Vec<u8>,
) -> io::Result<()> {
    let malformed = || io::Error::other("the line is not UTF-16, as the input's start is");
    let mut units = Vec::new();
    while units.last() != Some(&separator.into()) && !input.fill_buf()?.is_empty() {
        let mut pair = [0; 2];
        input.read_exact(&mut pair).map_err(|error| match error.kind() {
            ErrorKind::UnexpectedEof => malformed(),
            _ => error,
        })?;
        units.push(unit(pair));
    }
    *line = String::from_utf16(&units).map_err(|_| malformed())?.into_bytes();
    Ok(())
}
