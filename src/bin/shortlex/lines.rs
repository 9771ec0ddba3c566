//! Standard input, a line at a time.

use std::collections::VecDeque;
use std::io::{self, BufRead, Read};

use encoding_rs::{Decoder, DecoderResult, UTF_8};

/// What the lines may be.
#[derive(Clone, Copy, PartialEq)]
pub enum Content {
    Bytes,
    TextWithNulls,
    /// Text with no null character. A null is taken as a sign of UTF-16 without a byte-order mark.
    Text,
}

pub struct Lines {
    /// Reads UTF-8, or UTF-16 after its byte-order mark. `None` for bytes.
    decoder: Option<Decoder>,
    /// What has been read and decoded, and is not yet part of a line.
    decoded: VecDeque<u8>,
    /// Why nothing follows `decoded`, once that is so.
    end: Option<End>,
    content: Content,
    separator: u8,
    max_len: usize,
}

enum End {
    OfInput,
    Malformed,
}

impl Lines {
    pub fn new(content: Content, separator: u8, max_len: usize) -> Self {
        let decoder = (content != Content::Bytes).then(|| UTF_8.new_decoder());
        Self { decoder, decoded: VecDeque::new(), end: None, content, separator, max_len }
    }

    /// Whether the next line may have to be waited for.
    pub fn is_drained(&self) -> bool {
        !self.decoded.contains(&self.separator)
    }

    /// Fills `line`, in UTF-8 unless it is bytes, and says whether there was one.
    pub fn read(&mut self, line: &mut Vec<u8>) -> io::Result<bool> {
        let not_text = || io::Error::other("the line is not UTF-8 text; save the input as UTF-8");
        line.clear();
        let has_line = loop {
            self.decoded.read_until(self.separator, line)?;
            if line.len() > self.max_len {
                return Err(io::Error::other("the line is too long; --max-input raises the limit"));
            }
            match self.end {
                _ if line.pop_if(|last| *last == self.separator).is_some() => break true,
                Some(End::OfInput) => break !line.is_empty(),
                Some(End::Malformed) => return Err(not_text()),
                None => self.fill()?,
            }
        };
        if self.content == Content::Text && line.contains(&0) {
            Err(not_text())
        } else {
            Ok(has_line)
        }
    }

    /// Decodes what one read gives. It waits for no more, since the writer may be waiting for an answer.
    fn fill(&mut self) -> io::Result<()> {
        let mut buffer = [0; 8192];
        let len = io::stdin().read(&mut buffer)?;
        self.end = (len == 0).then_some(End::OfInput);
        let Some(decoder) = &mut self.decoder else {
            self.decoded.extend(&buffer[..len]);
            return Ok(());
        };
        let room = decoder.max_utf8_buffer_length_without_replacement(len);
        let mut text = String::with_capacity(room.expect("the buffer is small"));
        let (result, _) =
            decoder.decode_to_string_without_replacement(&buffer[..len], &mut text, len == 0);
        if result != DecoderResult::InputEmpty {
            self.end = Some(End::Malformed);
        }
        self.decoded.extend(text.as_bytes());
        Ok(())
    }
}
