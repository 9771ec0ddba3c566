//! `convert`.

use crate::run;

const RULE: &str = "(?=.*[0-9])(?!.*admin).{8,64}";

#[test]
fn it_prints_one_pattern() {
    run("convert (?!0)[0-9]+ --to re2").prints("^[1-9][0-9]*$\n");
    run("convert [0-9]+ --not 0.* --max-length 3 --to xsd").prints("[1-9][0-9]{0,2}\n");
    run(r"convert --bytes (?!\x00)[\x00\xFF] --to python").prints("^\\xFF\\Z\n");
    run("convert (?!0)[0-9] --to js --split --json")
        .prints("{\"all\":[\"^[1-9]$\"],\"none\":[]}\n");
}

#[test]
fn a_long_rule_needs_splitting() {
    run(&format!("convert {RULE} --to re2")).says(2, "", "--split");
    run(&format!("convert {RULE} --to re2 --split"))
        .prints("all:  ^.{8,64}$\nall:  ^.*[0-9][\\s\\S]*$\nnone: ^.*admin[\\s\\S]*$\n");
}

#[test]
fn what_a_target_cannot_say_is_refused() {
    run("convert a --to glob").says(2, "", "possible values");
    run("convert a --bytes --to java").says(2, "", "bytes");
}
