use crate::{run, run_with_input};

#[test]
fn a_person_gets_the_rows_that_hold_something() {
    run("complete (GIFT|GOLD)-[0-9A] --prefix GI -n 2").prints(
        "status: incomplete\nnext:   \"F\"\nforced: \"FT-\"\nwords:  \"GIFT-0\"\n        \"GIFT-1\"\n",
    );
    run("complete [a-cx]? -n 1").prints("status: word\nnext:   \"a\"-\"c\" \"x\"\nwords:  \"\"\n");
}

#[test]
fn json_keeps_text_as_text() {
    run("complete \"\\\\\\n[a-c]+ --prefix \" --json -n 1").prints(concat!(
        r#"{"status":"incomplete","next":[["\\","\\"]],"forced":"\\\n","words":["\"\\\na"]}"#,
        "\n"
    ));
    run("complete --bytes \\xFF --json").prints(
        "{\"status\":\"incomplete\",\"next\":[[\"ÿ\",\"ÿ\"]],\"forced\":\"ÿ\",\"words\":[\"ÿ\"]}\n",
    );
}

#[test]
fn a_dead_text_exits_1_and_says_why() {
    let dead = "{\"status\":\"dead\",\"next\":[],\"forced\":\"\",\"words\":[]}\n";
    run("complete ab --prefix b --json").says(1, dead, "no word starts with \"b\"");
    run("complete .* --prefix é --alphabet [a-z]").says(1, "status: dead\n", "no word starts");
    run(r"complete \w --prefix é").says(1, "status: dead\n", "--unicode");
    run("complete a+b --prefix aa --max-length 2").says(
        1,
        "status: dead\n",
        "with \"aa\" first, no word is selected; in the whole language, the shortest length is 3",
    );
}

#[test]
fn a_text_may_have_characters_that_are_not_listed() {
    run("complete [^@]+@a --prefix josé@")
        .prints("status: incomplete\nnext:   \"a\"\nforced: \"a\"\nwords:  \"josé@a\"\n");
}

#[test]
fn a_prefix_selects_words_for_every_command() {
    run("count [a-z]{3} --prefix sl").prints("26\n");
    run("list [ab]+ --prefix ba -n 3").prints("ba\nbaa\nbab\n");
    run("sample [a-z]x --prefix q -n 2").prints("qx\nqx\n");
    run_with_input(&["list", "-f", "-", "--prefix", "x"], "0 1 70\n1\n").says(2, "", "not a label");
}

#[test]
fn seek_gives_the_key_to_go_on_from() {
    run("seek a*b --key aac").prints("ab\n");
    run("seek a*b --key aab").prints("aab\n");
    run("seek .*png --key é.png").prints("é.png\n");
    run("seek [^a] --key \t\t").says(0, "\n\n", "holds a newline");
    run("seek a*b --key c").says(1, "", "no word is at or above \"c\"");
}
