//! `shortlex compare`.

use serde_json::{Map, Value, json};
use shortlex::{Comparison, Format, Language, PatternOptions, Relation, Witness};

use crate::arguments::{Compare, OwnSyntax, flag};
use crate::failure::{Failure, note};
use crate::file::{Role, note_file_name};
use crate::operands::Operand;
use crate::output::Output;
use crate::progress;
use crate::source::in_syntax;
use crate::text::{json_string, quote};

pub fn compare(arguments: &Compare, output: &mut Output) -> Result<(), Failure> {
    let Compare { operands, expect, patterns, lengths, limits, .. } = arguments;
    let ([left, right], selection) = (&operands.0, lengths.selection(limits)?);
    let syntaxes = [arguments.left_syntax, arguments.right_syntax];
    patterns.check_mask_options(&syntaxes)?;
    let options = patterns.options(&limits.get())?;
    let left = load(arguments, &options, "left", left, syntaxes[0])?;
    let right = load(arguments, &options, "right", right, syntaxes[1])?;
    let comparison = progress::during("comparing", || match *expect {
        Some(relation) => left.compare_for(relation, &right, &selection),
        None => left.compare(&right, &selection),
    })
    .map_err(|error| Failure::input(&error))?;

    let text =
        if arguments.json { json(&comparison, *expect) } else { table(&comparison, *expect) };
    match output.write_ended(&text, b'\n').and_then(|()| output.flush()) {
        // The exit status is the answer, whether or not anyone reads the rest.
        Ok(()) | Err(Failure::ClosedPipe) => {}
        Err(failure) => return Err(failure),
    }
    comparison.notes.iter().for_each(|line| note(line.message_with(flag)));
    let is_equal = || comparison.relation().map(|relation| relation == Relation::Equal);
    match expect.map_or_else(is_equal, |relation| comparison.holds(relation)) {
        Some(true) => Ok(()),
        Some(false) => Err(Failure::Status(1)),
        None => Err(Failure::Status(2)),
    }
}

fn load(
    arguments: &Compare,
    options: &PatternOptions,
    side: &str,
    operand: &Operand,
    syntax: Option<OwnSyntax>,
) -> Result<Language, Failure> {
    let (options, limits) = (in_syntax(options, syntax), arguments.limits.get());
    let pattern = match operand {
        Operand::File(_)
            if syntax.is_some() && arguments.reading.format != Some(Format::Patterns) =>
        {
            return Err(Failure::trouble(format!(
                "--{side}-syntax is for a pattern, but the {side} side is a file; remove the flag, or add --format patterns"
            )));
        }
        Operand::File(path) => {
            return arguments.reading.load(path, Role::Matches, &options, &limits, &note);
        }
        Operand::Pattern(pattern) => pattern,
    };
    note_file_name(pattern, "-f", &note);
    let language = progress::building(|| Language::from_matches(pattern, &options, &limits))
        .map_err(|error| {
            Failure::in_pattern(pattern, &error).within(format!("the {side} pattern"))
        })?;
    for line in language.notes() {
        note(format_args!("the {side} pattern: {}", line.message_with(flag)));
    }
    Ok(language)
}

/// Each part with its name. After `--expect`, those that were not looked at are left out.
fn parts(
    comparison: &Comparison,
    expected: Option<Relation>,
) -> impl Iterator<Item = (&str, &Witness)> {
    let Comparison { left_only, right_only, both, .. } = comparison;
    [("left only", left_only), ("right only", right_only), ("both", both)]
        .into_iter()
        .filter(move |(_, witness)| expected.is_none() || **witness != Witness::Unknown)
}

fn table(comparison: &Comparison, expected: Option<Relation>) -> String {
    let verdict = match expected.map(|relation| (relation, comparison.holds(relation))) {
        Some((relation, Some(true))) => relation.to_string(),
        Some((relation, Some(false))) => format!("not {relation}"),
        Some((_, None)) => "unknown".to_owned(),
        None => comparison.relation().map_or("unknown", Relation::name).to_owned(),
    };
    parts(comparison, expected).fold(verdict, |text, (name, witness)| {
        let word = match witness {
            Witness::Word(word) => quote(word),
            Witness::Empty => "none".to_owned(),
            Witness::Unknown => "unknown".to_owned(),
        };
        format!("{text}\n{:12}{word}", format!("{name}:"))
    })
}

/// Formats the comparison as JSON. An unknown part has no key, since `null` means that a part is
/// empty.
fn json(comparison: &Comparison, expected: Option<Relation>) -> String {
    let mut object = Map::new();
    object
        .extend(comparison.relation().map(|relation| ("relation".into(), json!(relation.name()))));
    let holds = expected.and_then(|relation| comparison.holds(relation));
    object.extend(holds.map(|holds| ("holds".into(), json!(holds))));
    for (name, witness) in parts(comparison, expected) {
        let word = match witness {
            Witness::Word(word) => json!(json_string(&comparison.labels, word)),
            Witness::Empty => Value::Null,
            Witness::Unknown => continue,
        };
        object.insert(name.replace(' ', "_"), word);
    }
    Value::Object(object).to_string()
}
