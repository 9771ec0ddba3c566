//! What the fuzz targets share.

use shortlex::{Epsilon, Error, FileOptions, Format, Language, Limits, Nfa, Selection};

/// A fuzzer's build is so slow that a job with the default limit on work would look like a hang.
pub const MAX_WORK: usize = 1 << 25;

/// Limits that keep each run short.
pub fn small_limits() -> Limits {
    let mut limits = Limits::default();
    limits.max_work = Some(MAX_WORK);
    limits.max_states = 2_000;
    limits.max_transitions = 20_000;
    limits
}

/// Reads a file under options that depend on its length. What follows a form feed is a symbol
/// table.
pub fn read_file(bytes: &[u8], format: Format) {
    let mut parts = bytes.splitn(2, |&byte| byte == b'\x0C');
    let file = parts.next().unwrap_or_default();
    let mut random = fastrand::Rng::with_seed(bytes.len() as u64);
    let mut options = FileOptions::default();
    options.symbols = parts.next().map(<[u8]>::to_vec);
    options.format = random.bool().then_some(format);
    options.labels_as_chars = random.u8(..4) == 0;
    options.bytes = random.u8(..4) == 0;
    options.automaton = (random.u8(..4) == 0).then(|| random.usize(..4));
    options.epsilon = match random.u8(..4) {
        0 => Epsilon::None,
        1 => Epsilon::Label("a".into()),
        _ => Epsilon::Default,
    };

    let read = |file: &[u8]| Language::from_file_bytes(file, &options, &small_limits());
    let outcome = read(file);
    match &outcome {
        Ok((language, notes)) => {
            assert!(notes.iter().all(|note| !note.contains('\n')));
            check(language, &mut random);
        }
        Err(error) => {
            assert!(!error.message().contains('\n'));
            assert!(error.line().is_none_or(|line| (1..=file.len() + 1).contains(&line)));
        }
    }

    // The same text, as Windows would save it.
    if let (Ok((language, _)), Ok(text)) = (outcome, str::from_utf8(file))
        && !text.contains(['\r', '\0', '\u{FEFF}'])
        && (text.is_ascii() || !text.contains("encoding"))
    {
        let text = format!("\u{FEFF}{}", text.replace('\n', "\r\n"));
        let utf16: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        let (again, _) = read(&utf16).expect("the encoding does not matter");
        assert_eq!(language.dot().to_string(), again.dot().to_string());
    }
}

/// Each valid example is a word, and so is a repair of any bytes.
fn check_examples(language: &Language, random: &mut fastrand::Rng) {
    let least =
        Selection::default().min_length(random.usize(..4)).max_memory(1 << 22).max_work(MAX_WORK);
    let selection = if random.bool() { least.max_length(random.usize(4..20)) } else { least };
    if let Ok(examples) = language.examples(&selection) {
        assert!(examples.valid.iter().all(|example| language.contains(&example.word)));
    }
    let noise = Vec::from_iter((0..8).map(|_| random.u8(..)));
    let repaired = language.complete("", &selection).ok().and_then(|mut start| start.repair(noise));
    assert!(repaired.is_none_or(|word| language.contains(word)));
}

/// Checks a word of `language` against its lengths, its rank and its text.
pub fn check(language: &Language, random: &mut fastrand::Rng) {
    assert_eq!(language.is_empty(), language.nfa().state_count() == 0);
    check_examples(language, random);
    if let Some(word) = random_word(language, random) {
        assert!(language.shortest_length().is_some_and(|shortest| shortest <= word.len()));
        assert!(language.longest_length().is_none_or(|longest| word.len() <= longest));
        check_rank(language, &word);
        let text = language.labels().format_bytes(&word);
        let (again, note) = language.parse_word(&text).expect("it was just written");
        assert!(again == word || note.is_some());
        assert!(accepts(language, &again) && language.labels().format_bytes(&again) == text);
    }
}

/// `word` is in `language`, and so is found again from its rank.
pub fn check_rank(language: &Language, word: &[u32]) {
    let selection = Selection::default().max_memory(1 << 18).max_work(MAX_WORK);
    let mut ranking = language.ranking(&selection);
    match ranking.rank(word).and_then(|rank| ranking.unrank(&rank)) {
        Err(Error::OverBudget) => {}
        found => assert_eq!(found.as_deref(), Ok(word)),
    }
}

/// The word of a random walk, if it stops in a final state.
pub fn random_word(language: &Language, random: &mut fastrand::Rng) -> Option<Vec<u32>> {
    let nfa = language.nfa();
    let mut state = random.choice(nfa.initial_states().collect::<Vec<_>>())?;
    let mut word = Vec::new();
    while word.len() < 32 {
        let is_final = nfa.final_states().any(|other| other == state);
        let moves: Vec<_> = nfa.transitions().filter(|t| t.source == state).collect();
        if is_final && (moves.is_empty() || random.bool()) {
            return Some(word);
        }
        let next = random.choice(moves).expect("every state leads to a final one");
        word.push(random.u32(next.low..=next.high));
        state = next.target;
    }
    None
}

/// Whether `word` is in `language`.
pub fn accepts(language: &Language, word: &[u32]) -> bool {
    let nfa = language.nfa();
    nfa.accepts(word, &mut vec![0; Nfa::scratch_len(nfa.state_count())]).unwrap()
}
