//! `examples`.

use crate::run;

#[test]
fn it_prints_each_string_with_its_reason() {
    run("examples [a-z]{1,40} --limit 5").prints(
        r#"valid:
  "a"       shortest
  "a" * 40  longest
  "z"       position 1: `z` is the last of `a-z`
invalid:
  ""        one too short
  "a" * 41  one too long
"#,
    );
    run(r#"examples x"+ --length 2 --not xx --json -n 2"#).prints(concat!(
        r#"{"valid":[{"word":"x\"","why":"shortest"}],"#,
        r#""invalid":[{"word":"x","why":"one too short"}]}"#,
        "\n"
    ));
    run(r"examples --bytes \xFF{33}a -n 1").prints("valid:\n  \"\\xff\" * 33 + \"a\"  shortest\n");
}

#[test]
fn an_empty_language_says_why() {
    run("examples [a-z] --length 5").says(0, "", "--search");
    run(r"examples a\bb --json").says(0, "{\"valid\":[],\"invalid\":[]}\n", "has no word");
    run("examples a+ --min-length 9999999").says(0, "", "too long to spell");
}
