//! How Mata, Timbuk, AT&T and JFLAP files are read.

#![cfg(feature = "files")]

mod membership;

use fastrand::Rng;
use membership::{size, words};
use shortlex::{
    Epsilon, FileOptions, Format, InputError, InputErrorKind, Labels, Language, Limits,
};

/// A file and the options to read it with.
struct File(Vec<u8>, FileOptions);

fn file(bytes: impl AsRef<[u8]>) -> File {
    File(bytes.as_ref().into(), FileOptions::default())
}

fn mata(body: &str) -> File {
    file(format!("@NFA-explicit\n{body}"))
}

/// From state 0, which is initial, to state 1, which is final, on each of `labels`.
fn jflap_text(labels: &[&str]) -> String {
    let arc =
        |label| format!("<transition><from>0</from><to>1</to><read>{label}</read></transition>\n");
    format!(
        "<structure><type>fa</type><automaton>\n<state id='0' name='1'><initial/></state>\n\
         <state id='1' name='0'><final/></state>\n{}</automaton></structure>\n",
        labels.iter().map(arc).collect::<String>()
    )
}

fn jflap(labels: &[&str]) -> File {
    file(jflap_text(labels))
}

impl File {
    fn with(mut self, change: impl FnOnce(&mut FileOptions)) -> Self {
        change(&mut self.1);
        self
    }

    fn read(&self) -> Result<(Language, Vec<String>), InputError> {
        Language::from_file_bytes(&self.0, &self.1, &Limits::default())
    }

    /// Checks the words, and that there is one note for each of `noted`, which mentions it.
    #[track_caller]
    fn gives(&self, expected: &[&str], noted: &[&str]) {
        let (language, notes) = self.read().unwrap();
        assert_eq!(words(&language, 4), expected);
        assert_eq!(notes.len(), noted.len(), "{notes:?}");
        assert!(notes.iter().zip(noted).all(|(note, part)| note.contains(part)), "{notes:?}");
    }

    #[track_caller]
    fn is_refused(&self, line: impl Into<Option<usize>>, cause: &str) {
        let error = self.read().unwrap_err();
        assert!(error.line() == line.into() && error.message().contains(cause), "{error}");
    }
}

#[test]
fn the_way_a_file_was_saved_does_not_matter() {
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| -> Vec<u8> {
        text.encode_utf16().flat_map(bytes).collect()
    };
    for text in [
        "@NFA-explicit\n%Initial p\n%Final \\\nq\np a q\np é q\n",
        "Ops x:0 a:1\né:1\nAutomaton A\nStates p q\nFinal States\nq\nTransitions\nx -> p\na(p) -> q\né(p) -> q\n",
        "0\t1\ta\ta\n0\t1\té\té\n1\n",
        "0\t1\ta\n0 1 é 0.5\n1\t0\n",
        &format!("<?xml version='1.0' encoding='UTF-8'?>\n{}", jflap_text(&["a", "é"])),
    ] {
        for text in [
            text.replace('\n', "\r\n"),
            text.replace('\n', "\r"),
            text.replace('\n', "  \n"),
            text.replace('\n', "\t \n"),
            text.replace('\n', "\n  "),
            format!("\n{}", text.replace('\n', "\n \n")),
            text.trim_end().into(),
        ] {
            file(&text).gives(&["a", "é"], &[]);
            let marked = format!("\u{FEFF}{text}");
            file(&marked).gives(&["a", "é"], &[]);
            for unit in [u16::to_le_bytes, u16::to_be_bytes] {
                file(utf16(&marked, unit)).gives(&["a", "é"], &[]);
                let error = file(utf16(&text, unit)).read().unwrap_err();
                assert!(error.message().contains("save the file as UTF-8"), "{error}");
            }
        }
    }
}

#[test]
fn xml_in_another_encoding_is_refused() {
    let text = format!("<?xml version='1.0' encoding='ISO-8859-1'?>{}", jflap_text(&["é"]));
    file(Vec::from_iter(text.chars().map(|c| c as u8))).is_refused(4, "save the file as UTF-8");
    file(text.replace('é', "e")).gives(&["e"], &[]);
}

#[test]
fn what_is_no_automaton_is_named() {
    file("").is_refused(None, "empty");
    file("\u{FEFF} \r\n").is_refused(None, "empty");
    file("# soon\n").is_refused(None, "empty");
    file("# soon\n").with(|o| o.format = Some(Format::Att)).is_refused(None, "empty");
    file(b"0 1 a\r0 1 \xE9\r1").is_refused(2, "as UTF-8");
    file(b"\xFF\xFE\0\0\x30\0\0\0").is_refused(1, "as UTF-8");
    file("\ndigraph {}").is_refused(2, "FileOptions::format");
    file("0 1 a\n1").with(|o| o.format = Some(Format::Mata)).is_refused(1, "@NFA-explicit");
}

#[test]
fn labels_are_ordered_by_value_or_else_by_code_point() {
    let huge = "340282366920938463463374607431768211456";
    file(format!("0 1 {huge}\n0 1 10\n0 1 9\n0 1 09\n1")).gives(&["09", "9", "10", huge], &[]);
    file("0 1 x\n0 1 10\n0 1 9\n1 2 x\n2").gives(&["10 x", "9 x", "x x"], &[]);
    file("0 1 7\n1 2 3\n2").gives(&["73"], &[]);
    assert_eq!(file("0 1 7\n1").read().unwrap().0.labels(), &Labels::Chars);
}

#[test]
fn integer_labels_may_be_code_points() {
    let as_chars = |text| file(text).with(|o| o.labels_as_chars = true);
    as_chars("0 1 104\n1 2 955\n2").gives(&["hλ"], &[]);
    as_chars("0 1 104\n1 2 55296\n2").is_refused(2, "FileOptions::labels_as_chars");
    as_chars("0 1 word\n1").is_refused(1, "FileOptions::labels_as_chars");
}

#[test]
fn words_of_names_are_read_back() {
    let (language, notes) =
        mata("%Initial p\n%Final p\np to p\np \"to be\" p\np be p").read().unwrap();
    let labels = language.labels();
    assert!(notes[0].contains("holds a space"));
    assert_eq!(labels.format(&[0, 2, 1]), "be to be to");
    assert_eq!(labels.parse(" be  to be to ").unwrap(), [0, 2, 1]);
    assert_eq!(labels.parse("").unwrap(), []);
    assert!(labels.parse("to bee").unwrap_err().message().contains("\"bee\""));
}

#[test]
fn mata_has_quotes_comments_and_keys_anywhere() {
    let text = "# made by hand\n@NFA\np \"#\" q#note\n%Final q\n%Alphabet-auto\nr \"\\\"\" \\\n q\n\
                %Initial p\n%Initial \"r\"\n%Final p";
    file(text).gives(&["", "\"", "#"], &[]);
    mata("%Initial p\n%Final q\np \"\\\\\" q").gives(&["\\\\"], &[]);
    mata("%Initial p\n%Final q\n%Epsilon e\np e q\np 0 q").gives(&["", "0"], &[]);
    mata("%Initial p\n%Final q\np 4294967295 q").gives(&["4294967295"], &["Epsilon::Label"]);
}

#[test]
fn mata_final_states_may_be_a_formula() {
    let finals = |formula| mata(&format!("%Initial p\n%Final {formula}\np a q\nq b r"));
    finals("!p & !r").gives(&["a"], &[]);
    finals("(!p&!q)").gives(&["ab"], &[]);
    finals("!p & !q\n%Final !q").gives(&["", "ab"], &[]);
    finals("\\true").gives(&["", "a", "ab"], &[]);
    finals("\\false").gives(&[], &["%Final"]);
    finals("p | r").gives(&["", "ab"], &[]);
    finals("p & !q").gives(&["", "a"], &["line 3"]);
}

#[test]
fn mata_refuses_what_it_cannot_read() {
    file("@NFA-intervals\n").is_refused(1, "@NFA-intervals");
    file("@AFA-explicit\n").is_refused(1, "@AFA-explicit");
    file("%Initial p\n@NFA").is_refused(1, "header");
    mata("\np q").is_refused(3, "SOURCE SYMBOL TARGET");
    mata("p a|b q").is_refused(2, "formula");
    mata("p \"a q").is_refused(2, "quote");
    mata("p a q@NFA").is_refused(2, "quotes");
}

#[test]
fn one_of_several_automata_can_be_picked() {
    let sections = "@NFA\n%Initial p\n%Final q\np a q\n@NFA\n%Initial q\n%Final p\nq b p";
    for (text, line) in [(sections, 5), ("0 1 a\n1\n--\n0 2 b\n2\n--\n", 3)] {
        file(text).is_refused(line, "FileOptions::automaton N picks");
        file(text).with(|o| o.automaton = Some(1)).gives(&["a"], &[]);
        file(text).with(|o| o.automaton = Some(2)).gives(&["b"], &[]);
        for number in [0, 3] {
            file(text).with(|o| o.automaton = Some(number)).is_refused(None, "out of range");
        }
    }
}

#[test]
fn att_starts_on_its_first_line() {
    file("1\n0 1 a\n1 1 b").gives(&["", "b", "bb", "bbb", "bbbb"], &["start state"]);
    file("00 4000000000 a\n4000000000 07 b\n7").gives(&["ab"], &[]);
}

#[test]
fn att_epsilon_follows_the_labels_and_the_options() {
    let epsilon = |text, epsilon| file(text).with(|o| o.epsilon = epsilon);
    file("0 1 <eps>\n1 2 <epsilon>\n2 3 @0@\n3 4 @_EPSILON_SYMBOL_@\n4 5 0\n5").gives(&["0"], &[]);
    file("0 1 0\n1 2 5\n2").gives(&["5"], &["Epsilon::None"]);
    epsilon("0 1 0\n1 2 5\n2", Epsilon::None).gives(&["05"], &[]);
    epsilon("0 1 0\n1 2 5\n2", Epsilon::Label("5".into())).gives(&["0"], &[]);
    file("0 1 \\e\n1").gives(&["\\e"], &["Epsilon::Label"]);
}

#[test]
fn att_infinite_weights_mean_absent() {
    file("0 Infinity\n0 1 a a .1\n0 1 b b Infinity\n1 0.").gives(&["a"], &[]);
    file("0 1 a\n0 1 b Infinity\n0 1 c 3\n1").gives(&["a", "c"], &["is read as a weight"]);
    file("0 1 a 1\n0 1 b Infinity\n1").gives(&["a"], &["is read as a weight"]);
    file("0 1 a\n1\n1 Infinity").gives(&[], &["no state is final"]);
    file("0 1 Infinity Infinity\n0 1 zero zero\n1").gives(&["Infinity", "zero"], &[]);
}

#[test]
fn att_outputs_are_dropped_with_a_note() {
    file("0 1 a x\n1 2 b y\n2").gives(&["ab"], &["line 1: output labels"]);
    file("0 1 1 1\n1 2 2 7\n2").gives(&["12"], &["line 2: the fourth column"]);
}

#[test]
fn att_spaces_can_be_labels() {
    file("0\t1\t \t \n1\t2\t@_SPACE_@\t@_SPACE_@\n2\t3\t@_COLON_@\t@_COLON_@\n3")
        .gives(&["  :"], &[]);
    file("0 1 \u{A0}\n1").gives(&["\u{A0}"], &[]);
}

#[test]
fn att_tabs_alone_separate_the_columns_of_an_arc() {
    file("0\t1\ta\ta\t0.0\t\n1\t2\t \t \t0.0\t\n2\t0.0\n").gives(&["a "], &[]);
    file("0\t1\ta b\n1\n").gives(&["a b"], &["holds a space"]);
    file("0\t1\ta\t\t0.5\n1\n").gives(&["a"], &["output labels"]);
    file("0\t1\t \n1\n").gives(&[" "], &[]);
    file("0\t1\t\tx\t0.0\n1\t2\tb\n2\n").gives(&["b"], &["output labels", "empty label"]);
    file("0\t1\t\t\n1\t2\tb\tb\n2\n").gives(&["b"], &["empty label"]);
    file("0\t1\t a\t a\n0\t1\ta \ta \t0\n0\t1\ta\ta \n1\n")
        .gives(&[" a", "a", "a "], &["holds a space"]);
    file("0\t1\ta\n1\t2\t \n2\t3\tb\n3\t\n").gives(&["a"], &["final state's weight"]);
    file("  0\t  1\t  a\n  1\n").gives(&["a"], &[]);
    file("0\t1\ta\n1\t2\t\t\n2\t\n").gives(&["a"], &["final state's weight"]);
    // A spreadsheet pads each row.
    file("0\t1\ta\ta\t0\n1\t0\t\t\t\n").gives(&["a"], &[]);
    file("0\t\t1\t\ta\n1 \t 0.5\n").gives(&["a"], &[]);
    file("0\t1\ta\ta\t0\t\tx\n1\n").is_refused(1, "five columns");
}

#[test]
fn the_epsilon_of_lt_print_is_a_letter_elsewhere() {
    let printed = || file("0\t1\tx\tx\t0.0\t\n1\t2\tε\tε\t0.0\t\n2\t0.0\n");
    printed().gives(&["x"], &["as in lt-print"]);
    printed().with(|o| o.epsilon = Epsilon::None).gives(&["xε"], &[]);
    file("0\t1\tε\tε\n1\n").gives(&["ε"], &["is read as text"]);
}

#[test]
fn att_guesses_have_notes() {
    file("0\t1\ta\tinf\n1\n").gives(&[], &["`inf` is read as a weight"]);
    file("0\t1\ta\tinf\t0\n1\n").gives(&["a"], &["output labels"]);
    let named = |text, table: &str| file(text).with(|o| o.symbols = Some(table.into()));
    named("0 1 1\n1 2 2\n2", "0 1\n1 2\n2 3").gives(&["01"], &["names already"]);
    named("0 1 1\n1 2 3\n2", "0 1\n1 2\n2 3").gives(&["02"], &[]);
    named("0 1 1\n1", "1 1").gives(&["1"], &[]);
}

#[test]
fn mata_negates_a_whole_formula() {
    let with = |formula| mata(&format!("%Initial p\n%Final {formula}\np a q\nq b r\nr c s"));
    for formula in ["!(p | q)", "(!((p) | q))", "!(p) & !q", "(!p & !(q | q))"] {
        with(formula).gives(&["ab", "abc"], &[]);
    }
    with("!(p & q)").gives(&["ab", "abc"], &["every state but"]);
    with("!(p) | q").gives(&["", "a"], &["a list of its states"]);
    with("!(p | q) & r").gives(&["", "a", "ab"], &["a list of its states"]);
}

#[test]
fn a_lone_bang_is_a_mata_symbol() {
    mata("%Initial p\n%Final q\np ! q").gives(&["!"], &[]);
    mata("%Epsilon !\n%Initial p\n%Final q\np ! q").gives(&[""], &[]);
    mata("%Initial p\n%Final q\np !a q").is_refused(4, "formula");
}

fn bits(formula: &str) -> File {
    file(format!("@NFA-bits\n%Initial p\n%Final q\np {formula} q\n"))
}

/// A formula of `a0`, `a1` and `a3`, with as few brackets as `tightness` allows, and a bit for each of
/// the 16 symbols that satisfy it.
fn random_formula(depth: u32, tightness: u8, rng: &mut Rng) -> (String, u16) {
    let operator = if depth == 0 { 3 } else { rng.u8(..4) };
    let operand = |rng: &mut Rng| random_formula(depth - 1, operator, rng);
    let (text, truths) = match operator {
        0 | 1 => {
            let [(left, one), (right, other)] = [operand(rng), operand(rng)];
            let (sign, truths) =
                if operator == 0 { ('|', one | other) } else { ('&', one & other) };
            (format!("{left}{sign} {right}"), truths)
        }
        2 => {
            let (text, truths) = operand(rng);
            (format!("!{text}"), !truths)
        }
        _ => {
            let leaves =
                [("a0", 0xAAAA), ("a1", 0xCCCC), ("a3", 0xFF00), ("\\true", !0), ("false", 0)];
            rng.choice(leaves).map(|(text, truths)| (text.to_owned(), truths)).unwrap()
        }
    };
    (if operator < tightness || rng.u8(..8) == 0 { format!("({text})") } else { text }, truths)
}

#[test]
fn a_formula_is_the_assignments_that_satisfy_it() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..1000 {
        let (formula, truths) = random_formula(4, 0, &mut rng);
        let symbols =
            [0, 1, 2, 3, 8, 9, 10, 11].into_iter().filter(|symbol| truths >> symbol & 1 == 1);
        let expected: Vec<_> = symbols.map(|symbol| symbol.to_string()).collect();
        let (language, _) = bits(&format!("{formula} q\nunused a0&a1&a3")).read().unwrap();
        assert_eq!(words(&language, 1), expected, "{formula}");
    }
}

#[test]
fn formulas_may_be_wide_deep_or_characters() {
    let all = Vec::from_iter((0..32).map(|bit| format!("a{bit}"))).join(" & ");
    bits(&all).gives(&["4294967295"], &[]);
    let (half, _) = bits(&format!("a31 q\np {all}")).read().unwrap();
    assert_eq!(size(&half), (2, 1));
    bits(&format!("{}a2{}", "!(".repeat(100_000), ")".repeat(100_000))).gives(&["4"], &[]);
    bits("a6 & a5 & (a1 | a0)").with(|o| o.labels_as_chars = true).gives(&["a", "b", "c"], &[]);
    bits("a8")
        .with(|o| (o.labels_as_chars, o.bytes) = (true, true))
        .is_refused(4, "256 is no byte");
    bits("a21").with(|o| o.labels_as_chars = true).is_refused(4, "no code point");
}

#[test]
fn a_transition_of_bits_has_each_form_that_mata_takes() {
    bits("a0 & !a1 &").gives(&["1"], &[]);
    bits("(a0 | a1) &").gives(&["1", "2", "3"], &[]);
    bits("a0 q\nq \\false \\true\nq false true\np a0 & \\false q\nr a0").gives(&["1"], &[]);
    // To Mata, a constant is the name of one more state.
    file("@NFA-bits\n%Initial p\n%Final !p\np a1 \\true").gives(&["2"], &[]);
    file("@NFA-bits\n%Initial \\true\n%Final !p\np \\false \\true").gives(&[], &["%Final"]);
}

#[test]
fn variables_with_other_names_take_the_lowest_bits_in_order() {
    bits("x10 & !x9 & !busy").gives(&["4"], &["are `busy`, `x9`, `x10`"]);
    bits("a32 & !a7").gives(&["2"], &["are `a7`, `a32`"]);
    bits("a01 & !a1").gives(&["1"], &["are `a01`, `a1`"]);
}

#[test]
fn the_variables_of_two_files_are_matched_by_name() {
    let mut rng = Rng::with_seed(2);
    let names = ["a0", "a1", "a3", "a40", "x", "y"];
    for _ in 0..500 {
        // A formula, its three names, and whether it holds where those of `true_names` are true.
        let mut side = || {
            let own = rng.choose_multiple(names, 3);
            let (text, truths) = random_formula(3, 0, &mut rng);
            let text = text.replace("a0", "P").replace("a1", "Q").replace("a3", "R");
            let text = text.replace('P', own[0]).replace('Q', own[1]).replace('R', own[2]);
            let (language, _) =
                bits(&format!("{text} q\nunused {}", own.join("&"))).read().unwrap();
            (language, own, truths)
        };
        let sides = [side(), side()];
        let all = Vec::from_iter(
            names.into_iter().filter(|name| sides.iter().any(|side| side.1.contains(name))),
        );
        let has_own_bits = all == ["a0", "a1", "a3"];
        let bit = |name: &str| match all.iter().position(|&other| other == name).unwrap() {
            2 if has_own_bits => 3,
            place => place,
        };
        let holds = |symbol: u32, (_, own, truths): &(Language, Vec<&str>, u16)| {
            let [p, q, r] = [0, 1, 2].map(|at| symbol >> bit(own[at]) & 1);
            truths >> (p | q << 1 | r << 3) & 1 == 1
        };
        let mask: u32 = all.iter().map(|name| 1 << bit(name)).sum();
        let expected =
            (0..64).filter(|&s| s & !mask == 0 && holds(s, &sides[0]) && !holds(s, &sides[1]));
        let rest = sides[0].0.difference(&sides[1].0, &Limits::default()).unwrap();
        assert_eq!(words(&rest, 1), Vec::from_iter(expected.map(|symbol| symbol.to_string())));
    }
}

#[test]
fn bits_refuse_what_they_cannot_read() {
    bits(&Vec::from_iter((0..33).map(|bit| format!("a{bit}"))).join("&"))
        .is_refused(4, "32 variables");
    bits("a0 & p &").is_refused(None, "the state `p` is in a formula");
    bits("a0 | a1 &").is_refused(4, "brackets");
    for formula in ["", "&", "a0 & &", "a0 |", "a0 a1", "(a0", "a0)", "()", "& a0", "a0 !"] {
        bits(formula).is_refused(4, "SOURCE FORMULA TARGET");
    }
    bits("a0 q\n%Epsilon a1\np a1").is_refused(5, "%Epsilon");
    bits("a0").with(|o| o.epsilon = Epsilon::Label("1".into())).is_refused(None, "Epsilon::Label");

    let mut limits = Limits::default();
    limits.max_transitions = 1000;
    let odd = bits(&Vec::from_iter((0..32).map(|bit| format!("a{bit}"))).join(" q\np "));
    let error = Language::from_file_bytes(&odd.0, &odd.1, &limits).unwrap_err();
    assert_eq!((error.kind(), error.line()), (InputErrorKind::Limit, Some(4)));
}

fn timbuk(rules: &str) -> File {
    file(format!(
        "Ops x:0 y:0 a:1 Ops:1\nAutomaton A\nStates p:0 q r\nFinal States q\nTransitions\n{rules}"
    ))
}

#[test]
fn timbuk_rules_start_words_and_read_symbols() {
    timbuk("x -> p\ny() -> q\na( p )->q").gives(&["", "a"], &[]);
    timbuk("x -> p\np -> r\nOps (r) -> q\nnew(r) -> q").gives(&["Ops", "new"], &[]);
    timbuk("x -> p\n#(p) -> q\n #a(p) -> q").gives(&["#", "#a"], &[]);
    timbuk("x -> p\na(p) -> q,").gives(&[], &["`q,` is in neither"]);
    timbuk("s -> q").gives(&[""], &["`s` is in neither"]);
    timbuk("a(p) -> q").gives(&[], &["x -> p"]);
    let two = || timbuk("x -> q\nAutomaton B\nFinal States q\nTransitions\nx -> p\na(p) -> q");
    two().is_refused(7, "2 automata");
    two().with(|o| o.automaton = Some(1)).gives(&[""], &[]);
    two().with(|o| o.automaton = Some(2)).gives(&["a"], &[]);
}

#[test]
fn timbuk_declarations_are_as_loose_as_in_vata() {
    for head in [
        "Ops x a #\nAutomaton A\nStates p:1 q:1\nFinal States q:1",
        "Ops x:1 a:0 #:1 unused:2\nFinal States q",
        "Automaton A\nStates p q\nOps x a\nFinal States q",
        "States p q\nOps x\nFinal States q\nAutomaton A",
    ] {
        file(format!("{head}\nTransitions\nx -> p\na(p) -> q\n#(p) -> q")).gives(&["#", "a"], &[]);
    }
}

#[test]
fn timbuk_refuses_what_it_cannot_read() {
    timbuk("g(p, q) -> q").is_refused(6, "tree automaton");
    timbuk("x -> p # not q").is_refused(6, "no comments");
    timbuk("# a(p) -> q").is_refused(6, "no comments");
    file("Ops x\nFinal States q # not p\nTransitions").is_refused(2, "no comments");
    for rule in ["a(p) q", "a(p -> q", "a(p) ->", "(p) -> q", "a(p) -> q r", "a(a(p)) -> q"] {
        timbuk(rule).is_refused(6, "expected a rule");
    }
    file("Ops x:0\nAutomaton A\nStates p\nx -> p").is_refused(4, "Transitions");
    file("Ops x:0\nAutomaton A\nStates p").is_refused(None, "ends before");
    file("0 1 a").with(|o| o.format = Some(Format::Timbuk)).is_refused(1, "starts with Ops");
}

#[test]
fn att_refuses_what_it_cannot_read() {
    file("0 1 a\n1 2 @U.CAPS.ON@").is_refused(2, "flag diacritic");
    file("0 1 @_IDENTITY_SYMBOL_@").is_refused(1, "identity symbol");
    file("0 1 a\n1 q b").is_refused(2, "state number");
    file("0 1 a\n1 a").is_refused(2, "weight");
    file("0 1 a a 0 0").is_refused(1, "five columns");
}

#[test]
fn a_symbol_table_names_integer_labels() {
    let named = |text, table: &str| file(text).with(|o| o.symbols = Some(table.into()));
    let table = "<eps>\t0\r\nyes 1\r\nno 2\r\n#0 3\r\n";
    named("0 1 1\n0 1 2\n0 1 3\n1 2 0\n2", table).gives(&["#0", "no", "yes"], &[]);
    named("0 1 -\n1 2 yes\n2", "- 0\nyes 1").gives(&["yes"], &["read as epsilon"]);
    named("0 1 1\n1 2 4\n2", table).is_refused(2, "FileOptions::symbols");
    named("0 1 1\n1", "yes 1\nno").is_refused(None, "FileOptions::symbols: line 2");
    named("0 1 1\n1", "yes 1\nno 1").is_refused(None, "two names");
}

#[test]
fn a_trie_becomes_a_word_graph() {
    let arc = |node: u32| format!("{} {node} {}\n", (node - 1) / 2, ["a", "b"][node as usize % 2]);
    let leaves = (1023..2047).map(|leaf| format!("{leaf}\n"));
    let (language, _) = file((1..2047).map(arc).chain(leaves).collect::<String>()).read().unwrap();
    assert_eq!(size(&language), (11, 10));
}

#[test]
fn jflap_labels_are_read_as_jflap_reads_them() {
    jflap(&["", " ", "&lt;", "[x-z]"]).gives(&["", " ", "<", "x", "y", "z"], &[]);
    jflap(&["a,b", "a,b"]).gives(&["a,b"], &["3 characters in a row"]);
    jflap(&["[a-bA-Z]"]).gives(&["a", "b"], &["`[a-b]`"]);
    jflap(&["[z-a]"]).gives(&[], &["empty"]);
    jflap(&["λ"]).gives(&["λ"], &["Epsilon::Label"]);
    jflap(&["λ"]).with(|o| o.epsilon = Epsilon::Label("λ".into())).gives(&[""], &[]);
    jflap(&["a", "[.]"]).is_refused(5, "range");
    let (_, notes) = jflap(&["aa", "bb", "cc", "dd", "ee", "ff", "gg"]).read().unwrap();
    assert!(notes.len() == 6 && notes[5].ends_with(": 2"), "{notes:?}");
}

#[test]
fn jflap_structure_is_checked() {
    let edited = |from, to| file(jflap_text(&["a"]).replace(from, to));
    file(jflap_text(&["a"]).replace("<automaton>", "").replace("</automaton>", ""))
        .gives(&["a"], &[]);
    edited("<read>a</read>", "").gives(&[""], &[]);
    edited("<final/>", "<final/><initial/>").gives(&[""], &["id 1"]);
    edited("<initial/>", "").is_refused(1, "no initial state");
    edited(">fa<", ">pda<").is_refused(1, "pda");
    edited("<structure><type>fa</type>", "\n<structure type='editor_panel'>")
        .is_refused(2, "JFLAP 8");
    edited("id='1'", "id='0'").is_refused(3, "two states");
    edited("<to>1", "<to>2").is_refused(4, "id 2");
    edited("</read>", "</reed>").is_refused(4, "XML");
    edited("</structure>", "").is_refused(5, "ends too soon");
}

#[test]
#[cfg(feature = "regex")]
fn renaming_a_setting_leaves_the_text_of_the_file_alone() {
    let error = file("FileOptions::format").read().unwrap_err();
    assert_eq!(
        error.message_with(|_| "KIND"),
        "`FileOptions::format` starts no Mata, Timbuk, AT&T or JFLAP file, unless KIND says so; \
         KIND reads a word on each line, and KIND a pattern"
    );
}

#[test]
fn bytes_come_from_characters_or_from_integers() {
    let numbers = || file("0 1 195\n1 2 169\n2\n").with(|o| o.labels_as_chars = true);
    numbers().gives(&["Ã©"], &["reads them as bytes"]);
    numbers().with(|o| o.bytes = true).gives(&["é"], &[]);
    let (language, _) = file("0 1 é\n0 1 a\n1\n").with(|o| o.bytes = true).read().unwrap();
    assert_eq!((language.labels(), language.longest_length()), (&Labels::Bytes, Some(2)));
    assert_eq!(words(&language, 2), ["a", "é"]);
    assert!(file("0 1 go\n1\n").with(|o| o.bytes = true).read().is_err());
    let too_high = file("0 1 256\n1\n").with(|o| (o.labels_as_chars, o.bytes) = (true, true));
    too_high.is_refused(1, "byte");
}

#[test]
fn a_word_is_read_as_it_is_printed() {
    let read = |arcs: &str, text: &str| {
        let (language, _) = file(arcs.replace(',', "\t")).read().unwrap();
        let (word, note) = language.parse_word(text).unwrap();
        let names: Vec<_> =
            word.iter().map(|&symbol| language.labels().format(&[symbol])).collect();
        (names.join("|"), note.is_some())
    };
    assert_eq!(read("0,1,new york\n1,2,city\n2", "new york city"), ("new york|city".into(), false));
    let (apart, joined) = ("0,1,to\n1,2,be\n2,3,to be\n", "0,3,to be\n");
    assert_eq!(read(&format!("{apart}2\n3"), "to be"), ("to|be".into(), false));
    assert_eq!(read(&format!("{apart}3"), "to be to be"), ("to|be|to be".into(), false));
    assert_eq!(read(&format!("{apart}{joined}2\n3"), "to be"), ("to be".into(), true));
}

#[test]
#[cfg(feature = "regex")]
fn each_format_is_parsed_from_its_name() {
    let names = "mata, att, jflap, timbuk, words, patterns";
    assert!(Format::ALL.iter().map(|format| format.name()).eq(names.split(", ")));
    assert!(Format::ALL.iter().all(|&format| format.name().parse() == Ok(format)));
    let error = "dot".parse::<Format>().unwrap_err();
    assert_eq!(error.message(), format!("format must be one of {names}, not `dot`"));
}
