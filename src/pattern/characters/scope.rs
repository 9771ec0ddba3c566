//! Which characters one automaton of a pattern is built for.

use regex_syntax::hir::ClassUnicode;

use super::utf16::units_of;

/// The characters that an automaton must handle. The default gives all that the pattern matches.
#[derive(Default)]
pub(crate) struct Characters {
    /// What `.` and other open classes draw from. With `None`, they have all of their members.
    pub alphabet: Option<ClassUnicode>,
    /// Whether to keep the members outside the alphabet too, on transitions that are marked as open.
    pub is_marked: bool,
    /// If set, the automaton has to be right only for words made of these characters.
    pub relevant: Option<ClassUnicode>,
    /// If set, a backreference has to tell only these characters apart.
    pub distinct: Option<ClassUnicode>,
}

impl Characters {
    /// Replaces each character by its UTF-16 units.
    pub(crate) fn in_units(mut self) -> Self {
        for set in
            [&mut self.alphabet, &mut self.relevant, &mut self.distinct].into_iter().flatten()
        {
            *set = units_of(set);
        }
        self
    }
}
