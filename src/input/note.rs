//! How an input was read, where its author may have meant something else.

use alloc::string::String;
use core::fmt;

use super::message::{Message, Setting};

/// One line on how an input or a request was taken, where its author may have meant something else.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Note(Message);

impl Note {
    /// The text of the note, with each [`Setting`] under its name in Rust.
    pub fn message(&self) -> &str {
        self.0.text()
    }

    /// The text of the note, with each [`Setting`] under the name that `name` returns for it.
    pub fn message_with(&self, name: impl Fn(Setting) -> &'static str) -> String {
        self.0.text_with(name)
    }

    /// The option that gives the other reading, if there is one.
    pub fn setting(&self) -> Option<Setting> {
        self.0.setting()
    }

    pub(crate) fn new(message: impl Into<Message>) -> Self {
        Self(message.into())
    }

    #[cfg(feature = "regex")]
    pub(crate) fn after(&self, context: &str) -> Self {
        Self(Message::from(context) + ": " + self.0.clone())
    }
}

impl fmt::Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.message())
    }
}
