//! `shortlex convert`.

use serde_json::json;

use crate::arguments::Convert;
use crate::failure::Failure;
use crate::output::Output;
use crate::progress;

pub fn convert(arguments: &Convert, output: &mut Output) -> Result<(), Failure> {
    let Convert { to, split, json, source, lengths } = arguments;
    let (selection, language) = (lengths.selection(&source.limits)?, source.load()?);
    let (all, none) = progress::during("converting", || match split {
        true => language.to_patterns(*to, &selection).map(|patterns| (patterns.all, patterns.none)),
        false => language.to_pattern(*to, &selection).map(|pattern| (vec![pattern], Vec::new())),
    })
    .map_err(|error| Failure::input(&error))?;

    if *json {
        return output.write_ended(&json!({"all": all, "none": none}).to_string(), b'\n');
    }
    let labels = if *split { ["all:  ", "none: "] } else { [""; 2] };
    let mut lines = labels.iter().zip([&all, &none]).flat_map(|(label, patterns)| {
        patterns.iter().map(move |pattern| format!("{label}{pattern}"))
    });
    lines.try_for_each(|line| output.write_ended(&line, b'\n'))
}
