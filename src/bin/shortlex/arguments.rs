//! The command line.

use std::ffi::OsString;
use std::iter;
use std::path::PathBuf;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{ArgGroup, Args, Parser, Subcommand, ValueEnum};
use shortlex::{BigUint, Format, Limits, Relation, Setting, Syntax};

use crate::operands::Operands;

const EXAMPLES: &str = "\
Examples:
  shortlex list '[a-c]{2}'
  shortlex list '.{8}' --and '.*[0-9].*' --not '.* .*' --limit 10
  shortlex list --syntax mask '?u?l?d?d' --limit 10
  shortlex list --syntax mask '?w1?d?d' -w names.txt
  shortlex list -f model.mata --length 12
  shortlex count '[ -~]{24}'
  shortlex complete '(GIFT|GOLD)-[0-9]{4}' --prefix GI
  shortlex compare '[0-9]+' '0|[1-9][0-9]*'
  shortlex convert '(?!-)[a-z-]+' --to re2
  shortlex examples '[a-z]+(-[0-9]{2})?'
  shortlex sample '[A-Z]{2}[0-9]{6}' --limit 5 --seed 1

Exit status: 0 on success; 1 if the answer is no, as when a word is not in the language or two
languages differ; 2 on any other failure.";

/// List, count, rank and sample the words of a regular language, by length and then in order.
#[derive(Parser)]
#[command(name = "shortlex", version, after_help = EXAMPLES, max_term_width = 100)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Print the words in order
    #[command(after_help = "Examples:
  shortlex list 'a*b' --limit 3
  shortlex list '[0-9]{4}' --after 1234 --to 1300
  shortlex list '[a-z]{8}' --shard 2/16 > part-2
  shortlex list '[a-z]{8}' --shard 2/16 --resume cabbages >> part-2

On SIGINT, SIGTERM, SIGHUP or a failed write, it ends on a whole word and says how to go on.")]
    List(List),
    /// Print the number of words, or `infinite`
    #[command(after_help = "Examples:
  shortlex count '(a|ab|b|ba)*' --length 100
  shortlex count -f masks.hcmask --format patterns --syntax mask --shard 2/16 --size
  shortlex count '[ab]*a[ab]{20}a[ab]*' --length 64 --approximate")]
    Count(Count),
    /// Print the position of a word among the selected words, counting from 0
    #[command(after_help = "Example:\n  shortlex rank '[a-z]+' --word shortlex")]
    Rank(Rank),
    /// Print the word at a given position among the selected words
    #[command(after_help = "Example:\n  seq 0 1000 9000 | shortlex unrank '[a-z]+'")]
    Unrank(Unrank),
    /// Print random words; in a finite selection, every word is equally likely
    #[command(after_help = "Examples:
  shortlex sample '\\w+' --length 12 --limit 5 --seed 1
  shortlex sample '[a-z]{1,500}' --by-length --limit 5
  shortlex sample '[0-9]{6}' --distinct --limit 1000

From an infinite language, it draws one of the 32 shortest lengths, and then a word of that length.")]
    Sample(Sample),
    /// Say whether a text is a word or can become one, and what may follow it
    #[command(after_help = "Example:
  shortlex complete '(GIFT|GOLD)-[0-9]{4}' --prefix GI

It exits 1 if no word starts with the text.")]
    Complete(Complete),
    /// Print the next key that could start a word, to skip ahead in a store sorted in dictionary
    /// order
    #[command(after_help = "Example:
  shortlex seek 'user:12[0-9]{2}:(email|cart)' --key user:1200:date

A key that is a word is printed as it is. It exits 1 if no word is at or above the key.")]
    Seek(Seek),
    /// Compare two languages, and print a shortest word that is only in the left, only in the
    /// right, and in both
    #[command(override_usage = "shortlex compare [OPTIONS] <PATTERN|-f FILE> <PATTERN|-f FILE>")]
    #[command(after_help = "Examples:
  shortlex compare '[0-9]+' '0|[1-9][0-9]*'
  shortlex compare --expect disjoint '/wiki/[^/]+' '/wiki/café'
  shortlex compare --left-syntax python --right-syntax js '\\w+' '\\w+'
  shortlex compare --expect subset -f model.mata -f specification.mata

The relation is the first that holds of equal, subset, superset, overlap and disjoint.
It exits 0 if the languages are equal (with --expect, if that relation holds), 1 if not,
and 2 if it cannot tell.")]
    Compare(Compare),
    /// Print a few valid and invalid strings that test every part of the language
    #[command(after_help = "Examples:
  shortlex examples '[a-z]+(-[0-9]{2})?'
  shortlex examples --syntax json-schema '^[A-Z]\\w*$' --max-length 64 --json

The most useful strings come first. The first valid string is suitable for documentation.")]
    Examples(Examples),
    /// Print the language as a pattern with no look-around, for another engine
    #[command(after_help = "Examples:
  shortlex convert '(?!aws:)[a-z:]+' --to re2
  shortlex convert '(?=.*[0-9])(?=.*[a-z]).{8,64}' --to json-schema --split --json
  shortlex convert -f words.txt --format words --to pcre

The pattern is anchored, and has been proved to match the same strings. It keeps no capture.")]
    Convert(Convert),
    /// Describe the automaton, and the memory that listing it takes
    #[command(after_help = "Example:\n  shortlex info '[A-Z]+[0-9]' --length 20")]
    Info(Info),
    /// Print the automaton for Graphviz
    #[command(after_help = "Example:\n  shortlex dot '(a|b)*abb' | dot -Tsvg > automaton.svg")]
    Dot(LanguageArguments),
    /// Compile the words to a packed DFA or an NFA image, which firmware reads directly from flash
    #[command(
        after_help = "Example:\n  shortlex compile '[A-Z]{2}[0-9]{6}' --name serial -o serial.h"
    )]
    Compile(Compile),
    /// Print a completion script for a shell
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
    /// Write the manual pages into a directory
    #[command(hide = true)]
    Man { directory: PathBuf },
}

#[derive(Args)]
#[command(group(ArgGroup::new("files").args(["file", "and_file", "not_file"]).multiple(true)))]
pub struct LanguageArguments {
    /// A regular expression; a word must match it from start to end, unless --search is given
    #[arg(required_unless_present = "file", conflicts_with = "file")]
    pub pattern: Option<String>,
    /// Read the language from a file: a Mata, Timbuk, AT&T or JFLAP automaton, a compiled image or
    /// DFA, or (with --format) a list of words or patterns; - is standard input
    #[arg(short, long, value_name = "FILE")]
    pub file: Option<PathBuf>,
    #[command(flatten)]
    pub patterns: Patterns,
    #[command(flatten)]
    pub filters: Filters,
    #[command(flatten)]
    pub reading: Reading,
    #[command(flatten)]
    pub limits: LimitArguments,
}

#[derive(Args)]
#[command(next_help_heading = "Patterns")]
pub struct Patterns {
    /// Read patterns as this engine or tool does [default: the syntax of Rust's regex crate, plus
    /// common forms from other engines]
    #[arg(long, value_parser = syntaxes())]
    pub syntax: Option<Syntax>,
    /// Read patterns as /PATTERN/FLAGS
    #[arg(long)]
    pub delimited: bool,
    /// Let patterns match anywhere in a word, as in grep and JSON Schema
    #[arg(long)]
    pub search: bool,
    /// The characters that `.`, \s and negated classes match and list: a class such as [a-z], or
    /// `any`. Without it, they match as in a regex engine but list only printable ASCII, and
    /// `compile` refuses them
    #[arg(long, value_name = "CLASS")]
    pub alphabet: Option<String>,
    /// Draw from all of Unicode, and give \d, \w, \s, \b and (?i) their Unicode meaning
    #[arg(long)]
    pub unicode: bool,
    /// Work on bytes, not characters: \xFF is one byte, a character stands for its UTF-8 bytes, and
    /// words are written raw
    #[arg(long, conflicts_with = "unicode")]
    pub bytes: bool,
    /// A file with a word on each line, for ?w1 in a mask; repeat the option for ?w2 to ?w9
    #[arg(short, long, value_name = "FILE", alias = "wordlist")]
    pub word_list: Vec<PathBuf>,
    /// Also give the words of each prefix of a mask: ?d?l gives those of ?d too
    #[arg(long)]
    pub increment: bool,
}

#[derive(Args)]
#[command(next_help_heading = "Filters")]
pub struct Filters {
    /// Keep only the words that also match this pattern; may be repeated
    #[arg(long, value_name = "PATTERN", allow_hyphen_values = true)]
    pub and: Vec<String>,
    /// Drop the words that match this pattern; may be repeated
    #[arg(long, value_name = "PATTERN", allow_hyphen_values = true)]
    pub not: Vec<String>,
    /// Keep only the words that are also in this file's language; may be repeated
    #[arg(long, value_name = "FILE")]
    pub and_file: Vec<PathBuf>,
    /// Drop the words that are in this file's language; may be repeated
    #[arg(long, value_name = "FILE")]
    pub not_file: Vec<PathBuf>,
    /// The syntax of --and, --not and the patterns of their files: any value of --syntax, or
    /// `default` for a regular expression [default: that of --syntax]
    #[arg(long, value_name = "SYNTAX", value_parser = own_syntaxes(), hide_possible_values = true)]
    pub filter_syntax: Option<OwnSyntax>,
    /// The format of --and-file and --not-file [default: that of --format]
    #[arg(long, value_name = "FORMAT", value_parser = formats(), hide_possible_values = true)]
    pub filter_format: Option<Format>,
    /// Keep only the words that start with this text; for `complete`, the text to complete
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    pub prefix: Option<OsString>,
}

#[derive(Args, Clone, Default)]
#[group(requires = "files")]
#[command(next_help_heading = "Files")]
pub struct Reading {
    /// The format of each file [default: an automaton, detected from its content]
    #[arg(long, value_parser = formats())]
    pub format: Option<Format>,
    /// Read integer labels as code points, or with --bytes as bytes
    #[arg(long)]
    pub labels: Option<LabelReading>,
    /// The label that stands for epsilon (a transition that reads nothing)
    #[arg(long, value_name = "LABEL", allow_hyphen_values = true)]
    pub epsilon: Option<String>,
    /// Treat no label as epsilon
    #[arg(long, conflicts_with = "epsilon")]
    pub no_epsilon: bool,
    /// An OpenFst symbol table that names integer labels
    #[arg(long, value_name = "FILE")]
    pub symbols: Option<PathBuf>,
    /// Which automaton to read from a file that holds several, counting from 1
    #[arg(long, value_name = "N")]
    pub automaton: Option<usize>,
}

#[derive(Args)]
#[command(next_help_heading = "Limits")]
pub struct LimitArguments {
    /// The memory limit, applied separately to building, listing, counting, comparing and finding
    /// examples; K, M and G are powers of 1024
    #[arg(long, value_name = "SIZE", value_parser = size, default_value = show_size(Limits::default().max_memory))]
    pub max_memory: usize,
    /// The limit on steps of work for a count, a rank, a sample, a comparison or examples; 1G takes
    /// about a second [default: 4G, or four steps for each byte of a --max-memory above 1GiB]
    #[arg(long, value_name = "STEPS", value_parser = size)]
    pub max_work: Option<usize>,
    /// The most states that an automaton may have
    #[arg(long, value_name = "N", default_value_t = Limits::default().max_states)]
    pub max_states: usize,
    /// The most transitions that an automaton may have
    #[arg(long, value_name = "N", default_value_t = Limits::default().max_transitions)]
    pub max_transitions: usize,
    /// The deepest nesting that a pattern may have
    #[arg(long, value_name = "N", default_value_t = Limits::default().max_nesting)]
    pub max_nesting: usize,
    /// The largest pattern or file to accept
    #[arg(long, value_name = "SIZE", value_parser = size, default_value = show_size(Limits::default().max_input))]
    pub max_input: usize,
}

#[derive(Args)]
#[command(next_help_heading = "Selection")]
pub struct Lengths {
    /// Only words of this length
    #[arg(long, value_name = "N", conflicts_with_all = ["min_length", "max_length"])]
    pub length: Option<usize>,
    /// Only words this long or longer
    #[arg(long, value_name = "N")]
    pub min_length: Option<usize>,
    /// Only words this long or shorter
    #[arg(long, value_name = "N")]
    pub max_length: Option<usize>,
    /// The layout of the precomputed tables; both layouts give the same words [default: lean]
    #[arg(long, value_name = "LAYOUT")]
    pub tables: Option<TableLayout>,
}

#[derive(Args)]
#[command(next_help_heading = "Selection")]
pub struct Bounds {
    /// Start at this word, which need not be in the language
    #[arg(long, value_name = "WORD", allow_hyphen_values = true)]
    pub from: Option<OsString>,
    /// Start just after this word
    #[arg(long, value_name = "WORD", allow_hyphen_values = true, conflicts_with = "from")]
    pub after: Option<OsString>,
    /// End at this word
    #[arg(long, value_name = "WORD", allow_hyphen_values = true)]
    pub to: Option<OsString>,
}

#[derive(Args)]
pub struct Selected {
    #[command(flatten)]
    pub source: LanguageArguments,
    #[command(flatten)]
    pub lengths: Lengths,
    #[command(flatten)]
    pub bounds: Bounds,
}

#[derive(Args, Clone, Copy)]
pub struct Sorting {
    /// The order in which words are listed and ranked; --from, --after and --to use it too
    #[arg(long, value_name = "ORDER", default_value = "shortlex")]
    pub order: WordOrder,
}

#[derive(ValueEnum, Clone, Copy, PartialEq)]
pub enum WordOrder {
    /// By length, and then symbol by symbol
    Shortlex,
    /// Symbol by symbol, as a packed DFA ranks them; for finitely many words
    Dictionary,
}

#[derive(Args, Clone, Copy)]
pub struct Separator {
    /// End each word with a null byte, not a newline
    #[arg(short = '0', long)]
    pub null: bool,
}

impl Separator {
    pub fn byte(self) -> u8 {
        if self.null { 0 } else { b'\n' }
    }
}

#[derive(Args)]
pub struct ShardArguments {
    /// Split the selected words into N parts and take only part I, counting from 1; in `list`,
    /// --skip and --limit apply within that part
    #[arg(long, value_name = "I/N", value_parser = shard)]
    pub shard: Option<(u32, u32)>,
}

#[derive(Args)]
pub struct Progress {
    /// Show progress even if the words go into a pipe, or standard error is not a terminal
    #[arg(long)]
    pub progress: bool,
}

#[derive(Args)]
pub struct List {
    /// Print at most this many words
    #[arg(short = 'n', long, value_name = "N", overrides_with = "limit")]
    pub limit: Option<u64>,
    /// Leave out this many words first
    #[arg(long, value_name = "N", value_parser = number)]
    pub skip: Option<BigUint>,
    /// List in descending order; --from is then the greatest word, and --to the least
    #[arg(long)]
    pub reverse: bool,
    /// Continue an interrupted listing after this word, within the same shard and selection; if
    /// the word has unprintable bytes, give it as $HEX[00ff]
    #[arg(long, value_name = "WORD", allow_hyphen_values = true, overrides_with = "resume")]
    pub resume: Option<OsString>,
    #[command(flatten)]
    pub sorting: Sorting,
    #[command(flatten)]
    pub part: ShardArguments,
    #[command(flatten)]
    pub progress: Progress,
    #[command(flatten)]
    pub separator: Separator,
    #[command(flatten)]
    pub selected: Selected,
}

#[derive(Args)]
pub struct Count {
    /// If the words cannot be counted quickly, estimate: within 2%, 99 times in 100
    #[arg(long)]
    pub approximate: bool,
    /// A seed, to get the same estimate on every run [default: a random seed]
    #[arg(long, value_name = "S", requires = "approximate")]
    pub seed: Option<u64>,
    /// Print the number of bytes that `list` would write, instead of the number of words
    #[arg(long, conflicts_with = "approximate")]
    pub size: bool,
    #[command(flatten)]
    pub sorting: Sorting,
    #[command(flatten)]
    pub part: ShardArguments,
    #[command(flatten)]
    pub selected: Selected,
}

#[derive(Args)]
pub struct Rank {
    /// The word to rank [default: each line of standard input]
    #[arg(long, allow_hyphen_values = true)]
    pub word: Option<OsString>,
    #[command(flatten)]
    pub sorting: Sorting,
    #[command(flatten)]
    pub separator: Separator,
    #[command(flatten)]
    pub selected: Selected,
}

#[derive(Args)]
pub struct Unrank {
    /// The position of the word, counting from 0 [default: each line of standard input]
    #[arg(long, value_name = "N", value_parser = number)]
    pub index: Option<BigUint>,
    #[command(flatten)]
    pub sorting: Sorting,
    #[command(flatten)]
    pub separator: Separator,
    #[command(flatten)]
    pub selected: Selected,
}

#[derive(Args)]
pub struct Sample {
    /// How many words to draw
    #[arg(short = 'n', long, value_name = "N", default_value_t = 1)]
    pub limit: u64,
    /// A seed, to get the same words on every run and platform [default: a random seed]
    #[arg(long, value_name = "S")]
    pub seed: Option<u64>,
    /// Draw a length first, uniformly among the lengths that have words, and then a word of that
    /// length
    #[arg(long)]
    pub by_length: bool,
    /// Never repeat a word; this is a shuffle, not encryption
    #[arg(long)]
    pub distinct: bool,
    #[command(flatten)]
    pub progress: Progress,
    #[command(flatten)]
    pub separator: Separator,
    #[command(flatten)]
    pub selected: Selected,
}

#[derive(Args)]
pub struct Complete {
    /// How many words that start with the text to show
    #[arg(short = 'n', long, value_name = "N", default_value_t = 5)]
    pub limit: usize,
    /// Print a JSON object with the keys status, next, forced and words
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub source: LanguageArguments,
    #[command(flatten)]
    pub lengths: Lengths,
}

#[derive(Args)]
pub struct Seek {
    /// The key that the scan of the store has reached
    #[arg(long, allow_hyphen_values = true)]
    pub key: OsString,
    #[command(flatten)]
    pub separator: Separator,
    #[command(flatten)]
    pub source: LanguageArguments,
}

#[derive(Args)]
#[command(group(ArgGroup::new("files").arg("file")))]
#[command(mut_arg("tables", |tables| tables.hide(true)))]
#[command(mut_arg("alphabet", |alphabet| alphabet.help("The characters that `.` and negated classes match [default: every character]")))]
pub struct Compare {
    #[command(flatten)]
    pub operands: Operands,
    /// Check only whether this relation holds; equal languages count as subset and superset, and
    /// overlap means any common word
    #[arg(long, value_name = "RELATION", value_parser = relations())]
    pub expect: Option<Relation>,
    /// Print a JSON object with the keys relation, left_only, right_only and both
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub patterns: Patterns,
    /// The syntax of the left pattern only: any value of --syntax, or `default`
    #[arg(long, value_name = "SYNTAX", value_parser = own_syntaxes(), hide_possible_values = true)]
    pub left_syntax: Option<OwnSyntax>,
    /// The syntax of the right pattern only: any value of --syntax, or `default`
    #[arg(long, value_name = "SYNTAX", value_parser = own_syntaxes(), hide_possible_values = true)]
    pub right_syntax: Option<OwnSyntax>,
    #[command(flatten)]
    pub lengths: Lengths,
    #[command(flatten)]
    pub reading: Reading,
    #[command(flatten)]
    pub limits: LimitArguments,
}

#[derive(Args)]
#[command(mut_arg("tables", |tables| tables.hide(true)))]
pub struct Examples {
    /// Print at most this many strings, valid and invalid together [default: 200]
    #[arg(short = 'n', long, value_name = "N")]
    pub limit: Option<usize>,
    /// Print a JSON object with the keys valid and invalid, each a list of objects with word and
    /// why
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub source: LanguageArguments,
    #[command(flatten)]
    pub lengths: Lengths,
}

#[derive(Args)]
#[command(mut_arg("tables", |tables| tables.hide(true)))]
pub struct Convert {
    /// The syntax to write
    #[arg(long, value_name = "SYNTAX", value_parser = targets())]
    pub to: Syntax,
    /// Print a few patterns that must all match and a few that must not, if one pattern would be long
    #[arg(long)]
    pub split: bool,
    /// Print a JSON object with the keys all and none, each a list of patterns
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub source: LanguageArguments,
    #[command(flatten)]
    pub lengths: Lengths,
}

#[derive(Args)]
pub struct Info {
    /// The word length for which to report memory sizes [default: that of the longest word, or in
    /// an infinite language, the shortest]
    #[arg(long, value_name = "N")]
    pub length: Option<usize>,
    #[command(flatten)]
    pub source: LanguageArguments,
}

#[derive(Args)]
pub struct Compile {
    /// Write a packed DFA (the minimal deterministic automaton over bytes), which is far smaller
    /// than an NFA image
    #[arg(long, conflicts_with_all = ["table_length", "tables"])]
    pub dfa: bool,
    /// The file to write, which is never left half written; FILE.c also gets a header FILE.h
    /// [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// Also write a rule for make that lists the files which were read
    #[arg(long, value_name = "FILE", requires = "output")]
    pub depfile: Option<PathBuf>,
    /// What to write [default: c for FILE.h or FILE.c, rust for FILE.rs, otherwise binary]
    #[arg(long, value_name = "KIND")]
    pub emit: Option<Emit>,
    /// The prefix of the names in the generated C or Rust source
    #[arg(long, default_value = "words")]
    pub name: String,
    /// Include an index, which counting, ranking and sampling need
    #[arg(long)]
    pub index: bool,
    /// Build the tables and the index only up to this length; the automaton still accepts longer
    /// words
    #[arg(long, value_name = "N")]
    pub table_length: Option<usize>,
    #[command(flatten)]
    pub source: LanguageArguments,
    #[command(flatten)]
    pub lengths: Lengths,
}

fn syntax_values() -> impl Iterator<Item = PossibleValue> {
    Syntax::ALL.iter().map(|&syntax| {
        let value = PossibleValue::new(syntax.name());
        match syntax {
            Syntax::Pcre => value.help("PCRE2, as in PHP and grep -P"),
            Syntax::Python => value.help("Python's re"),
            Syntax::Js => value.help("JavaScript").alias("javascript"),
            Syntax::JsonSchema => {
                value.help("JSON Schema: JavaScript with the flag u, searched for")
            }
            Syntax::Re2 => value.help("RE2, and Go's regexp"),
            Syntax::Rust => value.help("Rust's regex crate"),
            Syntax::Path => value.help("A glob with ** and braces, in which * stops at a slash"),
            Syntax::Java => value.help("java.util.regex"),
            Syntax::Xsd => value.help("XML Schema"),
            Syntax::Posix => value.help("POSIX extended, as in regcomp and grep -E"),
            Syntax::Glob => value.help("A glob, as in fnmatch with no flag"),
            Syntax::Mask => value.help("A hashcat mask, or a line of a .hcmask file"),
            _ => value,
        }
    })
}

/// The syntaxes that `convert` can write. Globs and masks are left out, since they cannot express
/// every language.
fn targets() -> impl TypedValueParser<Value = Syntax> {
    let values =
        syntax_values().filter(|value| !["glob", "path", "mask"].contains(&value.get_name()));
    PossibleValuesParser::new(values).try_map(|name| name.parse())
}

fn syntaxes() -> impl TypedValueParser<Value = Syntax> {
    PossibleValuesParser::new(syntax_values()).try_map(|name| name.parse())
}

/// The syntax of one pattern of a job, in place of `--syntax`. `None` is the default syntax.
#[derive(Clone, Copy)]
pub struct OwnSyntax(pub Option<Syntax>);

fn own_syntaxes() -> impl TypedValueParser<Value = OwnSyntax> {
    let values = iter::once(PossibleValue::new("default")).chain(syntax_values());
    PossibleValuesParser::new(values).map(|name| OwnSyntax(name.parse().ok()))
}

fn formats() -> impl TypedValueParser<Value = Format> {
    let values = Format::ALL.iter().map(|&format| {
        let value = PossibleValue::new(format.name());
        match format {
            Format::Words => value.help("A word on each line; $HEX[613a62] stands for its bytes"),
            Format::Patterns => {
                value.help("A pattern on each line; with --syntax mask, a .hcmask file")
            }
            _ => value,
        }
    });
    PossibleValuesParser::new(values).try_map(|name| name.parse())
}

fn relations() -> impl TypedValueParser<Value = Relation> {
    PossibleValuesParser::new(Relation::ALL.iter().map(|relation| relation.name()))
        .try_map(|name| name.parse())
}

#[derive(Clone, Copy, ValueEnum)]
pub enum LabelReading {
    Chars,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum TableLayout {
    /// The minarrow and comp tables of Francis and Marsault; `list` then takes their slower steps,
    /// except with --reverse, and `compile` stores those tables
    Full,
    /// One bit for each state and length
    Lean,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Emit {
    Binary,
    C,
    Rust,
}

/// The command-line flag for `setting`, for messages.
pub const fn flag(setting: Setting) -> &'static str {
    match setting {
        Setting::MaxMemory => "--max-memory",
        Setting::MaxStates => "--max-states",
        Setting::MaxTransitions => "--max-transitions",
        Setting::MaxNesting => "--max-nesting",
        Setting::MaxInput => "--max-input",
        Setting::Alphabet => "--alphabet",
        Setting::AnyAlphabet => "--alphabet any",
        Setting::PrintableAlphabet => "--alphabet '[ -~]'",
        Setting::ExampleLimit => "--limit",
        Setting::Search => "--search",
        Setting::MaxWork => "--max-work",
        Setting::Union => "a file with --format patterns",
        Setting::Concatenation => "a mask with --word-list",
        Setting::Compare => "compare",
        Setting::FilterSyntax => "--filter-syntax default or --filter-syntax mask",
        Setting::Format => "--format",
        Setting::LabelsAsChars => "--labels chars",
        Setting::Epsilon => "--epsilon",
        Setting::NoEpsilon => "--no-epsilon",
        Setting::Symbols => "--symbols",
        Setting::Automaton => "--automaton",
        Setting::Intersection => "--and",
        Setting::Difference => "--not",
        Setting::WordsFormat => "--format words",
        Setting::PatternsFormat => "--format patterns",
        Setting::WordLists => "--word-list",
        Setting::Increment => "--increment",
        Setting::MaxLength => "--max-length",
        Setting::Unicode => "--unicode",
        Setting::Pcre => "--syntax pcre",
        Setting::Python => "--syntax python",
        Setting::Js => "--syntax js",
        Setting::Java => "--syntax java",
        Setting::Xsd => "--syntax xsd",
        Setting::Mask => "--syntax mask",
        Setting::Posix => "--syntax posix",
        Setting::Glob => "--syntax glob",
        Setting::Split => "--split",
        Setting::Path => "--syntax path",
        Setting::Delimited => "--delimited",
        Setting::Bytes | Setting::FileBytes => "--bytes",
        _ => panic!("a setting has no name here"),
    }
}

// The build fails unless every setting has a name.
const _: () = {
    let mut settings = Setting::ALL;
    while let [first, rest @ ..] = settings {
        (_, settings) = (flag(*first), rest);
    }
};

pub fn number(text: &str) -> Result<BigUint, String> {
    text.parse().map_err(|_| "expected a whole number, 0 or more".to_owned())
}

fn shard(text: &str) -> Result<(u32, u32), String> {
    let parse = |(part, parts): (&str, &str)| part.parse().ok().zip(parts.parse().ok());
    let shard =
        text.split_once('/').and_then(parse).filter(|&(part, parts)| (1..=parts).contains(&part));
    shard.ok_or_else(|| "expected I/N with I from 1 to N, such as 2/16".to_owned())
}

fn size(text: &str) -> Result<usize, String> {
    let bytes = parse_size::Config::new().with_binary().parse_size(text);
    bytes
        .map(|bytes| bytes.try_into().unwrap_or(usize::MAX))
        .map_err(|_| "expected a size such as 512M or 4G".to_owned())
}

/// Formats a size in the form that [`size`] reads.
pub fn show_size(bytes: usize) -> String {
    let units = [("GiB", 30), ("MiB", 20), ("KiB", 10)];
    let (unit, shift) = units
        .into_iter()
        .find(|&(_, shift)| bytes >> shift > 0 && bytes.trailing_zeros() >= shift)
        .unwrap_or(("B", 0));
    format!("{}{unit}", bytes >> shift)
}

#[test]
fn the_definition_is_consistent() {
    <Arguments as clap::CommandFactory>::command().debug_assert();
}
