//! Word lists and mask files, and what a job will cost.

use std::fs;

use crate::{Outcome, arguments, command, run, run_with_input};

/// Runs a line in a folder that has some lists.
fn among_lists(line: &str) -> Outcome {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in [
        ("pets", "rex\r\nbo\r\n\r\nrex\r\n"),
        ("ends", "1\n!\n"),
        ("masks", "# pets\n?w1?w2\n12,?w1?1\n"),
        ("tests", "r.*\n.*é\n"),
        ("tried", "r.*\n$HEX[726578]\n"),
        ("sets", "?d\nends,?1\n"),
        ("rex.att", "0 1 r\n1 2 e\n2 3 x\n3 4 -\n4\n"),
    ] {
        fs::write(folder.path().join(name), text).unwrap();
    }
    command(&arguments(line)).current_dir(&folder).output().unwrap().into()
}

#[test]
fn a_mask_file_takes_word_lists_and_gives_no_word_twice() {
    among_lists("list -f masks --format patterns --syntax mask -w pets -w ends")
        .prints("bo!\nbo1\nbo2\nrex!\nrex1\nrex2\n");
    among_lists("list --syntax mask ?w1-?w1 -w ends --increment")
        .prints("!\n1\n!-\n1-\n!-!\n!-1\n1-!\n1-1\n");
    among_lists("count -f masks --format patterns --syntax mask -w pets").says(2, "", "masks:2");
}

#[test]
fn a_filter_does_not_take_its_prefixes_with_it() {
    run("list --syntax mask abc --increment --not ab").prints("a\nabc\n");
}

#[test]
fn a_filter_may_have_its_own_syntax() {
    run("count --syntax mask ?d?d?d --not .*00.* --filter-syntax default").prints("981\n");
    run("list --syntax mask a?s --and a. --filter-syntax mask").prints("a.\n");
    run("list --syntax mask ?d?s --and ?d. --and 7?s --not 7!").prints("7.\n");
    run("list --syntax mask ab --increment --not b|a --filter-syntax python").prints("ab\n");
    among_lists("list bo|tom --not ?w1 -w pets --filter-syntax mask").prints("tom\n");
    run("compare --syntax mask ?d [0-9] --right-syntax default --expect equal").says(
        0,
        "equal\nleft only:  none\nright only: none\n",
        "",
    );
}

#[test]
fn a_mask_filter_that_looks_like_a_regular_expression_is_refused() {
    for filter in [
        "--not .*00.*",
        "--and 10?0",
        "--not .*?11.*",
        r"--not \d+",
        "--and a{1,2}",
        "--not-file tests --format patterns",
    ] {
        among_lists(&format!("count --syntax mask ?d?d?d {filter}")).says(2, "", "--filter-syntax");
    }
}

#[test]
fn the_file_of_a_filter_may_have_its_own_format() {
    let job = r"list -f tests --format patterns --and r[ea]x|r\.\* --not-file tried";
    among_lists(job).says(2, "", "--filter-format");
    among_lists(&format!("{job} --filter-format words")).prints("rax\n");
    among_lists(&format!("{job} --filter-format patterns")).says(0, "", "no word");
    among_lists("list -f rex.att --epsilon - --and-file pets --filter-format words")
        .prints("rex\n");
    among_lists("list -f pets --format words --not-file rex.att --filter-format att --epsilon -")
        .prints("bo\n");
    run("list a --filter-format words").says(2, "", "needs --and-file or --not-file");
}

#[test]
fn a_set_that_names_a_file_is_refused() {
    among_lists("count --syntax mask ends,?1").says(2, "", "the set `ends` names a file");
    among_lists("count --syntax mask -f sets --format patterns").says(
        2,
        "",
        "sets:2: the set `ends`",
    );
    among_lists("count --syntax mask ?l --not ends,?1").says(2, "", "names a file");
    among_lists("count --syntax mask endss,?1").prints("4\n");
}

#[test]
fn the_options_of_masks_need_a_mask() {
    among_lists("list ?w1 -w pets").says(2, "", "--word-list needs --syntax mask");
    run("compare a b --increment").says(2, "", "--increment needs --syntax mask");
    among_lists("list -f pets --format words --syntax mask --increment").says(2, "", "has none");
    among_lists("count --syntax mask masks").says(0, "1\n", "--format patterns -f reads the file");
    among_lists("count pets").says(0, "1\n", "; -f reads the file");
    among_lists("list --syntax mask ?w1 -w absent").says(2, "", "absent");
    among_lists("list -f pets").says(2, "", "--format words reads a word on each line");
}

#[test]
fn a_list_is_an_operand_like_any_file() {
    among_lists("list bo|tom --not-file pets --format words").prints("tom\n");
    among_lists("list ré|bé|bo --and-file tests --format patterns").prints("bé\nré\n");
    for (operands, relation) in [
        ("-f pets bo|rex --format words", "equal"),
        ("-f tests ré --format patterns", "superset"),
        ("?w1 [!1] -w ends --left-syntax mask", "equal"),
    ] {
        let outcome = among_lists(&format!("compare {operands}"));
        assert_eq!((outcome.out.lines().next(), &*outcome.err), (Some(relation), ""));
    }
}

#[test]
fn an_image_stands_for_a_list() {
    let image = command(&arguments("compile x|yz")).output().unwrap().stdout;
    run_with_input(&arguments("list --syntax mask ?w1! -w -"), image).prints("x!\nyz!\n");
}

#[test]
fn a_count_and_a_size_are_those_of_the_listing() {
    for selection in ["[aé€]{0,4}", "[aé€]{0,4} --shard 2/3", "[a-z]*é --max-length 3 --after qé"]
    {
        let listed = run(&format!("list {selection}")).out;
        run(&format!("count {selection}")).prints(&format!("{}\n", listed.lines().count()));
        run(&format!("count --size {selection}")).prints(&format!("{}\n", listed.len()));
    }
    run("count --size a*").prints("infinite\n");
}

#[test]
fn progress_that_is_asked_for_goes_to_any_standard_error() {
    run("list [ab] --progress").says(0, "a\nb\n", "100.0%, 2 words, ");
    run("sample a -n 3 --progress").says(0, "a\na\na\n", "100.0%, 3 words, ");
}
