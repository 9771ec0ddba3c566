//! The forms whose author may have meant something else, and what the note on each says.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use crate::automaton::Map;
use crate::input::message::{Message, Setting, quote};
use crate::input::note::Note;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Doubt {
    Delimiters,
    Mask,
    Subtraction,
    NestedClass,
    SetOperator,
    LeadingRange,
    AnyCharacter,
    UnknownPosix,
    WordEdge,
    BarePosix,
    SpaceInClass,
    PosixProperty,
    BlockOrScript,
    Recursion,
    Ungreedy,
    VerticalTab,
    Octal,
    LooseCount,
    LastLineEnd,
    UnsetGroup,
    UnicodeFlag,
    /// Those from here on arise under a syntax that was asked for.
    UnicodeShorthand,
    NoUnicodeFlag,
    Utf16,
    NoUtfFlag,
    UnusedSet,
    MaskEscape,
    MaskComment,
}

impl Doubt {
    /// How the form is read; and the setting for the other reading, with what that is.
    #[rustfmt::skip]
    fn wording(self) -> (&'static str, Option<Setting>, &'static str) {
        use Setting::{Bytes, Delimited, Java, Js, Mask, Pcre, Unicode, Xsd};
        match self {
            Self::Delimiters => ("is read with its delimiters as characters", Some(Delimited), "reads /PATTERN/FLAGS"),
            Self::Mask => ("is read as a regular expression", Some(Mask), "reads it as a hashcat mask"),
            Self::Subtraction => ("in a class is not read as subtraction", Some(Xsd), "subtracts"),
            Self::NestedClass => ("in a class opens another class", Some(Pcre), "reads it as a character"),
            Self::SetOperator => ("in a class is read as a set operator", Some(Pcre), "reads it as characters"),
            Self::LeadingRange => ("at the start of a class is read as characters", Some(Pcre), "reads a range"),
            Self::AnyCharacter => ("is read as the start of a longer class", Some(Js), "reads it as any character"),
            Self::UnknownPosix => ("is no POSIX class, and is read as characters", Some(Pcre), "refuses it"),
            Self::WordEdge => ("is read as characters", Some(Pcre), "reads it as the edge of a word"),
            Self::BarePosix => ("is read as a class of these characters", None, "a POSIX class needs a second pair of brackets"),
            Self::SpaceInClass => ("in a class is ignored under (?x)", Some(Pcre), "keeps it"),
            Self::PosixProperty => ("is read as a Unicode property", Some(Java), "reads it as an ASCII class"),
            Self::BlockOrScript => ("is read as a script", Some(Xsd), "reads it as a block"),
            Self::Recursion => ("is read as the flag for CRLF", Some(Pcre), "refuses it as recursion"),
            Self::Ungreedy => ("is read as the flag for lazy repeats", Some(Java), "reads it as the one for Unicode"),
            Self::VerticalTab => ("is read as a vertical tab", Some(Pcre), "reads it as any vertical space"),
            Self::Octal => ("is read as octal", Some(Java), "reads a backreference and digits"),
            Self::LooseCount => ("is read as a repeat", Some(Js), "reads it as text"),
            Self::LastLineEnd => ("is read as the very end", Some(Pcre), "lets it match before a last newline"),
            Self::UnsetGroup => ("fails where its group took no part", Some(Js), "lets it match nothing"),
            Self::UnicodeFlag => ("is given its Unicode meaning by the flag u", Some(Js), "keeps it to ASCII"),
            Self::UnicodeShorthand => ("has its Unicode meaning, which JavaScript lacks", Some(Unicode), "is the cause"),
            Self::NoUnicodeFlag => ("is read as a letter and a brace, as without the flag u", Some(Unicode), "reads it as with that flag"),
            Self::Utf16 => ("takes a character past U+FFFF as one, as with the flag u", None, "without that flag, JavaScript takes it as two"),
            Self::NoUtfFlag => ("is read as characters, though it lacks the flag u", Some(Bytes), "reads bytes, as PHP then does"),
            Self::UnusedSet => ("is read as a set of a .hcmask line, and is never used", None, r"\, is a comma"),
            Self::MaskEscape => ("is read as its last character, as in a .hcmask line", None, r"\\ is a backslash"),
            Self::MaskComment => ("is read as a character", None, "in a .hcmask file it starts a comment"),
        }
    }
}

/// The first form of each kind, quoted.
#[derive(Default)]
pub(super) struct Doubts(Map<Doubt, (Doubt, String)>);

impl Doubts {
    pub(super) fn add(&mut self, doubt: Doubt, form: &str) {
        // One line is enough on how the sets in classes are read.
        let is_on_sets =
            matches!(doubt, Doubt::Subtraction | Doubt::NestedClass | Doubt::SetOperator);
        let kind = if is_on_sets { Doubt::NestedClass } else { doubt };
        self.0.entry(kind).or_insert_with(|| (doubt, quote(form)));
    }

    pub(super) fn notes(&self) -> Vec<Note> {
        let note = |(doubt, form): &(Doubt, String)| {
            let (reading, setting, other) = doubt.wording();
            let reading = Message::from(format!("{form} {reading}; "));
            Note::new(match setting {
                Some(setting) => reading + setting + " " + other,
                None => reading + other,
            })
        };
        self.0.values().map(note).collect()
    }

    /// No syntax applies to an alphabet, so these name none.
    pub(super) fn alphabet_notes(&self) -> Vec<Note> {
        let note = |(doubt, form): &(Doubt, String)| {
            Note::new(Message::from(Setting::Alphabet) + format!(": {form} {}", doubt.wording().0))
        };
        self.0.values().map(note).collect()
    }
}
