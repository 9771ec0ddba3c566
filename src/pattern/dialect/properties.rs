//! What `\p{…}` and POSIX names stand for in each engine, in the syntax of `regex-syntax`.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use std::sync::LazyLock;

/// The engine whose names `\p{…}` accepts.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Properties {
    /// The `regex` crate's.
    Default,
    Pcre,
    Java,
    Js,
    Re2,
    Xsd,
}

const EMPTY: &str = "[0&&1]";
const ANY_CASE: &str = r"[\p{Lowercase}\p{Uppercase}\p{Lt}]";

/// Each row has some names, separated by spaces, and the class that they stand for.
type Names = &'static [(&'static str, &'static str)];

const PCRE: Names = &[
    ("l&", r"\p{LC}"),
    ("any", r"\p{Any}"),
    ("ascii", r"\p{ASCII}"),
    ("xan", r"[\pL\pN]"),
    ("xps xsp", r"[\p{White_Space}\u180E]"),
    ("xwd", r"[\pL\pN_]"),
    ("xuc", r"[$@`\u00A0-\u{10FFFF}]"),
];

/// PCRE2's POSIX classes under the flag for Unicode.
const PCRE_POSIX: Names = &[
    ("alnum", r"[\pL\pN]"),
    ("alpha", r"\pL"),
    ("ascii", r"\p{ASCII}"),
    ("blank", r"[\t\p{Zs}\u180E]"),
    ("cntrl", r"\p{Cc}"),
    ("digit", r"\p{Nd}"),
    ("graph", r"[\pL\pM\pN\pP\pS\p{Cf}--[\u061C\u180E\u2066-\u2069]]"),
    ("lower", r"\p{Ll}"),
    ("print", r"[\pL\pM\pN\pP\pS\p{Cf}\p{Zs}--[\u061C\u2066-\u2069]]"),
    ("punct", r"[\pP[:punct:]]"),
    ("space", r"[\p{White_Space}\u180E]"),
    ("upper", r"\p{Lu}"),
    ("word", r"[\pL\pN_]"),
    ("xdigit", "[[:xdigit:]]"),
];

const JAVA: Names = &[
    ("LC", r"\p{LC}"),
    ("LD javaLetterOrDigit", r"[\pL\p{Nd}]"),
    ("L1", r"[\x00-\u00FF]"),
    ("all", r"\p{Any}"),
    ("ASCII", r"\p{ASCII}"),
    ("javaLowerCase", r"\p{Lowercase}"),
    ("javaUpperCase", r"\p{Uppercase}"),
    ("javaAlphabetic", r"\p{Alphabetic}"),
    ("javaDigit", r"\p{Nd}"),
    ("javaLetter", r"\pL"),
    ("javaSpaceChar", r"\pZ"),
    ("javaWhitespace", r"[\pZ\t-\r\x1C-\x1F--[\u00A0\u2007\u202F]]"),
    ("javaISOControl", r"\p{Cc}"),
];

/// Java's POSIX classes when the name follows `Is`, or under the flag for Unicode.
const JAVA_POSIX: Names = &[
    ("alnum", r"[\p{Alphabetic}\p{Nd}]"),
    ("alpha", r"\p{Alphabetic}"),
    ("blank", r"[\t\p{Zs}]"),
    ("cntrl", r"\p{Cc}"),
    ("digit", r"\p{Nd}"),
    ("graph", r"[\pL\pM\pN\pP\pS\p{Cf}\p{Co}]"),
    ("lower", r"\p{Lowercase}"),
    ("print", r"[\pL\pM\pN\pP\pS\p{Cf}\p{Co}\p{Zs}]"),
    ("punct", r"\pP"),
    ("space", r"\p{White_Space}"),
    ("upper", r"\p{Uppercase}"),
    ("xdigit", r"[\p{Nd}\p{Hex_Digit}]"),
];

/// Java's binary properties, whose names follow `Is`.
const JAVA_BINARY: Names = &[
    ("hexdigit", r"[\p{Nd}\p{Hex_Digit}]"),
    ("word", r"[\p{Alphabetic}\pM\p{Nd}\p{Pc}\p{Join_Control}]"),
    ("lowercase", r"\p{Lowercase}"),
    ("uppercase", r"\p{Uppercase}"),
    ("titlecase", r"\p{Titlecase_Letter}"),
];

/// What `(?i)` makes of a class in Java. It leaves the others alone.
const JAVA_CASELESS: Names = &[
    (r"\p{gc=Lu} \p{gc=Ll} \p{gc=Lt}", r"\p{LC}"),
    (r"\p{Lowercase} \p{Uppercase} \p{Titlecase_Letter}", ANY_CASE),
    ("[[:lower:]] [[:upper:]]", "[[:alpha:]]"),
];

/// Names that XML Schema and Java keep from older versions of Unicode.
const OLD_BLOCKS: Names = &[
    ("greek", r"[\u0370-\u03FF]"),
    ("cyrillicsupplementary", r"[\u0500-\u052F]"),
    ("combiningmarksforsymbols", r"[\u20D0-\u20FF]"),
    ("privateuse", r"[\uE000-\uF8FF\u{F0000}-\u{FFFFD}\u{100000}-\u{10FFFD}]"),
    ("highsurrogates highprivateusesurrogates lowsurrogates", EMPTY),
];

fn find(names: Names, name: &str) -> Option<String> {
    let row = names.iter().find(|(names, _)| names.split(' ').any(|known| known == name));
    row.map(|&(_, class)| class.into())
}

impl Properties {
    /// The class of `\p{name}`, if we know it. For the default syntax, the caller must still check that the
    /// class exists.
    pub(crate) fn class(self, name: &str, is_unicode_posix: bool) -> Option<String> {
        match self {
            Self::Default => Some(format!(r"\p{{{name}}}")),
            Self::Pcre => pcre(&loose(name)),
            Self::Java => java(name, is_unicode_posix),
            Self::Js => js(name),
            Self::Re2 => re2(name),
            Self::Xsd => name.strip_prefix("Is").map_or_else(|| short_category(name), block),
        }
    }

    /// Whether the engine has a family of names like this one, for which we have no tables.
    pub(crate) fn lacks_tables(self, name: &str) -> bool {
        let key = |(key, _): (&str, &str)| matches!(&*loose(key), "bc" | "bidiclass");
        match self {
            Self::Pcre => name.split_once([':', '=']).is_some_and(key),
            Self::Java => name.starts_with("java"),
            _ => false,
        }
    }

    /// What `(?i)` makes of `class`, before any folding; `None` if versions disagree.
    pub(crate) fn caseless(self, class: String) -> Option<String> {
        match (self, find(JAVA_CASELESS, &class.replace("gc=l", "gc=L"))) {
            (Self::Java, Some(wider)) => Some(wider),
            (Self::Pcre, Some(_)) => None,
            _ => Some(class),
        }
    }
}

pub(crate) fn pcre_unicode_posix(name: &str) -> Option<String> {
    find(PCRE_POSIX, name)
}

fn pcre(name: &str) -> Option<String> {
    let extended = |name| Some(format!("[{}{}]", property("sc", name)?, property("scx", name)?));
    match name.split_once([':', '=']) {
        Some(("sc" | "script", value)) => property("sc", value),
        Some(("scx" | "scriptextensions", value)) => extended(value),
        Some(_) => None,
        None if name.starts_with("is") => None,
        None => find(PCRE, name)
            .or_else(|| short_category(name))
            .or_else(|| extended(name))
            .or_else(|| binary(name)),
    }
}

fn java(name: &str, is_unicode_posix: bool) -> Option<String> {
    let plain = |name: &str| {
        let category = || short_category(name).filter(|_| is_capitalised(name));
        find(JAVA, name).or_else(|| java_posix(name)).or_else(category)
    };
    if let Some((key, value)) = name.split_once('=') {
        return match &*key.to_ascii_lowercase() {
            "sc" | "script" => property("sc", value),
            "blk" | "block" => block(value),
            "gc" | "general_category" => plain(value),
            _ => None,
        };
    }
    if let Some(name) = name.strip_prefix("In") {
        return block(name);
    }
    let Some(name) = name.strip_prefix("Is") else {
        let posix = find(JAVA_POSIX, &name.to_ascii_lowercase()).filter(|_| is_unicode_posix);
        return posix.or_else(|| plain(name));
    };
    let key = loose(name);
    (find(JAVA_POSIX, &key).or_else(|| find(JAVA_BINARY, &key)))
        .or_else(|| plain(name))
        .or_else(|| property("sc", name))
        .or_else(|| property("gc", name))
        .or_else(|| binary(name))
}

/// The ASCII class that Java has for `Punct` and its like.
pub(crate) fn java_posix(name: &str) -> Option<String> {
    let key = name.to_ascii_lowercase();
    let is_spelled_so = name == "XDigit" || (is_capitalised(name) && key != "xdigit");
    (is_spelled_so && find(JAVA_POSIX, &key).is_some()).then(|| format!("[[:{key}:]]"))
}

fn js(name: &str) -> Option<String> {
    match name.split_once('=') {
        Some(("General_Category" | "gc", value)) => property("gc", value),
        Some(("Script" | "sc", value)) => property("sc", value),
        Some(("Script_Extensions" | "scx", value)) => property("scx", value),
        Some(_) => None,
        None => property("gc", name).or_else(|| binary(name)),
    }
}

/// RE2 has no table of the unassigned characters.
fn re2(name: &str) -> Option<String> {
    match name {
        "Any" => Some(r"\p{Any}".into()),
        "C" => Some(r"[\p{Cc}\p{Cf}\p{Co}]".into()),
        "Cn" | "LC" | "Lc" => None,
        _ if name.starts_with("Is") || !name.starts_with(|c: char| c.is_ascii_uppercase()) => None,
        _ => short_category(name).filter(|_| is_capitalised(name)).or_else(|| property("sc", name)),
    }
}

fn short_category(name: &str) -> Option<String> {
    property("gc", name).filter(|_| name.len() <= 2)
}

fn property(key: &str, value: &str) -> Option<String> {
    if key == "gc" && matches!(&*loose(value), "cs" | "surrogate") {
        return Some(EMPTY.into());
    }
    known(value, format!(r"\p{{{key}={value}}}"))
}

fn binary(name: &str) -> Option<String> {
    let is_another_kind = property("gc", name).or_else(|| property("sc", name)).is_some();
    known(name, format!(r"\p{{{name}}}")).filter(|_| !is_another_kind)
}

/// `class`, which holds the user's `name`, if `regex-syntax` has a table for it.
fn known(name: &str, class: String) -> Option<String> {
    let is_text = name.chars().all(|c| c.is_ascii_alphanumeric() || " _-".contains(c));
    (is_text && regex_syntax::parse(&class).is_ok()).then_some(class)
}

pub(crate) fn block(name: &str) -> Option<String> {
    static BLOCKS: LazyLock<Vec<(String, u32, u32)>> = LazyLock::new(|| {
        // Every block starts on a multiple of 16.
        let starts = (0..=char::MAX.into()).step_by(16).filter_map(char::from_u32);
        let mut blocks: Vec<_> = starts.filter_map(unicode_blocks::find_unicode_block).collect();
        blocks.dedup();
        blocks.iter().map(|block| (loose(block.name()), block.start(), block.end())).collect()
    });
    let name = loose(name);
    find(OLD_BLOCKS, &name).or_else(|| {
        let (_, low, high) = BLOCKS.iter().find(|(known, ..)| *known == name)?;
        Some(format!(r"[\u{{{low:X}}}-\u{{{high:X}}}]"))
    })
}

/// Normalises a property name for Unicode's loose matching.
fn loose(name: &str) -> String {
    name.replace([' ', '_', '-'], "").to_ascii_lowercase()
}

fn is_capitalised(name: &str) -> bool {
    name.char_indices().all(|(place, c)| c.is_ascii_uppercase() == (place == 0))
}
