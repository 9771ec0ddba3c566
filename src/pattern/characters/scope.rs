//! Which characters one automaton of a pattern is built for.

use regex_syntax::hir::ClassUnicode;

use super::utf16::units_of;

/// The default is the pattern's whole meaning.
#[derive(Default)]
pub(crate) struct Characters {
    /// What `.` and other open classes draw from. With `None`, they have all of their members.
    pub alphabet: Option<ClassUnicode>,
    /// Whether the members outside the alphabet stay too, on transitions that are marked as open.
    pub is_marked: bool,
    /// If it is given, the automaton need be right only about words of these characters.
    pub relevant: Option<ClassUnicode>,
    /// If it is given, a backreference need tell apart only these characters.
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
