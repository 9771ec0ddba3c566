//! The forms whose author may have meant something else, and what the note on each says.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use crate::automaton::Map;
use crate::input::message::{Message, Setting, quote};
use crate::input::note::Note;

pub(super) const GROUP_ADVICE: &str =
    "a group has no backslashes, though it does in sed and plain grep";

/// A form that its author may have meant differently. Each dialect lists the ones that get a note.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Ambiguity {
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
    EscapedCount,
    EscapedGroup,
    EscapedAngle,
    LuceneComplement,
    LastLineEnd,
    UnsetGroup,
    UnicodeFlag,
    UnicodeShorthand,
    NoUnicodeFlag,
    NoUtfFlag,
    TextAnchor,
    PerlEscape,
    ShellBraces,
    DoubleStar,
    UnusedSet,
    MaskEscape,
    MaskComment,
    MaskBrackets,
    MaskBytes,
}

impl Ambiguity {
    /// The forms that engines disagree on. They matter when the user has named no engine.
    #[rustfmt::skip]
    pub(super) const BETWEEN_ENGINES: &[Self] = &[
        Self::Delimiters, Self::Mask, Self::Subtraction, Self::NestedClass, Self::SetOperator,
        Self::LeadingRange, Self::AnyCharacter, Self::UnknownPosix, Self::WordEdge, Self::BarePosix,
        Self::SpaceInClass, Self::PosixProperty, Self::BlockOrScript, Self::Recursion, Self::Ungreedy,
        Self::VerticalTab, Self::Octal, Self::LooseCount, Self::EscapedCount, Self::EscapedAngle,
        Self::LuceneComplement, Self::LastLineEnd, Self::UnsetGroup, Self::UnicodeFlag,
    ];

    pub(super) const IN_MASKS: &[Self] = &[
        Self::UnusedSet,
        Self::MaskEscape,
        Self::MaskComment,
        Self::MaskBrackets,
        Self::MaskBytes,
    ];

    /// The three parts of the note: how the form is read, the setting that gives the other reading, and what
    /// that reading is.
    #[rustfmt::skip]
    fn wording(self) -> (&'static str, Option<Setting>, &'static str) {
        use Setting::{Bytes, Delimited, Difference, Java, Js, Mask, Path, Pcre, Posix, Unicode, Xsd};
        match self {
            Self::Delimiters => ("is read with its delimiters as characters", Some(Delimited), "reads /PATTERN/FLAGS"),
            Self::Mask => ("is read as a regular expression", Some(Mask), "reads it as a hashcat mask"),
            Self::Subtraction => ("in a class is not read as subtraction, which takes a second hyphen", Some(Xsd), "subtracts, but has no ^ or $"),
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
            Self::EscapedCount => ("is read as text", None, "a repeat has no backslashes, though it does in sed and plain grep"),
            Self::EscapedGroup => ("is read as text", None, GROUP_ADVICE),
            Self::EscapedAngle => ("is read as a character", Some(Posix), "reads it as the edge of a word, as grep does"),
            Self::LuceneComplement => ("is read as characters, and not as in Lucene", Some(Difference), "drops the words of a pattern"),
            Self::LastLineEnd => ("is read as the very end", Some(Pcre), "lets it match before a last newline"),
            Self::UnsetGroup => ("fails where its group took no part", Some(Js), "lets it match nothing"),
            Self::UnicodeFlag => ("is given its Unicode meaning by the flag u", Some(Js), "keeps it to ASCII"),
            Self::UnicodeShorthand => ("has its Unicode meaning, which JavaScript lacks", Some(Unicode), "is the cause"),
            Self::NoUnicodeFlag => ("is read as a letter and a brace, as without the flag u", Some(Delimited), "takes the flag, as in /PATTERN/u"),
            Self::NoUtfFlag => ("is read as characters, though it lacks the flag u", Some(Bytes), "reads bytes, as PHP then does"),
            Self::TextAnchor => ("is read as a character, as in XML Schema", None, "a pattern matches whole words without it"),
            Self::PerlEscape => ("is read as a letter, as by regcomp", Some(Pcre), "reads it as an escape"),
            Self::ShellBraces => ("is read as text, as by fnmatch", Some(Path), "reads braces as a choice"),
            Self::DoubleStar => ("is read as one star, which passes slashes too", Some(Path), "reads it as any number of folders"),
            Self::UnusedSet => ("is read as a set of a .hcmask line, and is never used", None, r"\, is a comma"),
            Self::MaskEscape => ("is read as its last character, as in a .hcmask line", None, r"\\ is a backslash"),
            Self::MaskComment => ("is read as a character", None, "in a .hcmask file it starts a comment"),
            Self::MaskBrackets => ("is read as characters, as in hashcat", None, "for a class as in John the Ripper, put a set first, as in xy,?1"),
            Self::MaskBytes => ("is read as a set of whole characters", None, "hashcat takes each byte of their UTF-8 by itself"),
        }
    }
}

/// The first form of each kind that a pattern has, quoted.
pub(super) struct Ambiguities {
    wanted: &'static [Ambiguity],
    found: Map<Ambiguity, (Ambiguity, String)>,
}

impl Ambiguities {
    pub(super) fn new(wanted: &'static [Ambiguity]) -> Self {
        Self { wanted, found: Map::default() }
    }

    /// Records the form that `find` returns. `find` is called only if the form would get a note.
    pub(super) fn add_if<'a>(
        &mut self,
        ambiguity: Ambiguity,
        find: impl FnOnce() -> Option<&'a str>,
    ) {
        if let Some(form) = self.wanted.contains(&ambiguity).then(find).flatten() {
            self.add(ambiguity, form);
        }
    }

    pub(super) fn add(&mut self, ambiguity: Ambiguity, form: &str) {
        // One note is enough for all the ways in which sets inside classes are read.
        let kind = match ambiguity {
            Ambiguity::Subtraction | Ambiguity::SetOperator => Ambiguity::NestedClass,
            other => other,
        };
        if self.wanted.contains(&ambiguity) {
            self.found.entry(kind).or_insert_with(|| (ambiguity, quote(form)));
        }
    }

    pub(super) fn notes(&self) -> Vec<Note> {
        let note = |(ambiguity, form): &(Ambiguity, String)| {
            let (reading, setting, other) = ambiguity.wording();
            let reading = Message::from(format!("{form} {reading}; "));
            Note::new(match setting {
                Some(setting) => reading + setting + " " + other,
                None => reading + other,
            })
        };
        self.found.values().map(note).collect()
    }

    /// The notes for an alphabet's class. They name no syntax, because the syntax setting does not apply to
    /// an alphabet.
    pub(super) fn alphabet_notes(&self) -> Vec<Note> {
        let note = |(ambiguity, form): &(Ambiguity, String)| {
            let reading = ambiguity.wording().0;
            Note::new(Message::from(Setting::Alphabet) + format!(": {form} {reading}"))
        };
        self.found.values().map(note).collect()
    }
}
