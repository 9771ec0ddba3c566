//! Look-around and backreferences, and the size of their automata.

use fastrand::Rng;
use shortlex::{BigUint, InputErrorKind, Labels, Language, Limits, Relation, Selection, Setting};

use crate::membership::{accepts, all_words, assert_compares_rightly, size, words};
use crate::reading::{assert_all_words, language, over};

fn count(language: &Language, length: usize) -> BigUint {
    let mut selection = Selection::default();
    (selection.min_length, selection.max_length) = (length, Some(length));
    language.ranking(&selection).count().unwrap()
}

struct Generator {
    random: Rng,
    opened: u32,
    /// The groups that are closed, and so may be referred to.
    closed: Vec<u32>,
}

impl Generator {
    fn pick(&mut self, list: &'static str) -> &'static str {
        self.random.choice(list.split_whitespace().collect::<Vec<_>>()).unwrap()
    }

    fn parts(&mut self, depth: u32) -> Vec<String> {
        (0..self.random.u32(2..4)).map(|_| self.pattern(depth)).collect()
    }

    fn pattern(&mut self, depth: u32) -> String {
        const CLASSES: &str = r"a a b A - . . [ab] [^a] \W";
        let Some(depth) = depth.checked_sub(1) else {
            return match (self.random.u8(..12), self.random.choice(&self.closed)) {
                (0..=3, Some(group)) => format!(r"\{group}"),
                (4, _) => self.pick(r"^ $ \b \B").into(),
                (5, _) => format!("{}{}+", self.pick(CLASSES), self.pick("? * + {1,2}")),
                (6, _) => format!("(?>{}{})", self.pick(CLASSES), self.pick("? * +? {0,2} {1,3}?")),
                (7, _) => self.pick(".* .? .{2}").into(),
                _ => self.pick(CLASSES).into(),
            };
        };
        match self.random.u8(..13) {
            0..=3 => self.parts(depth).concat(),
            4 => format!("(?:{})", self.parts(depth).join("|")),
            5 | 6 => format!("(?:{}.){}", self.pattern(depth), self.pick("? * + {2} {0,2} {2,}")),
            7 | 8 => {
                self.opened += 1;
                let (group, depth) = (self.opened, depth.min(1));
                let body = self.pattern(depth);
                self.closed.push(group);
                format!("({body}){}", self.pick("{1} {1} ? {1,2}"))
            }
            9 => format!("(?i:{})", self.pattern(depth)),
            _ => format!("(?{}{})", self.pick("= ! <= <!"), self.pattern(depth)),
        }
    }
}

#[test]
fn random_patterns_agree_with_a_backtracking_engine() {
    let mut random = Rng::with_seed(1);
    let candidates = all_words(&['a', 'b', 'A', '-'].map(u32::from), 4);
    let forms = ["(?=", "(?!", "(?<=", "(?<!", r"\1", "(?>", "*+"];
    let mut seen = forms.map(|_| 0);
    while seen.iter().any(|&times| times < 100) {
        let mut generator = Generator { random: random.fork(), opened: 0, closed: Vec::new() };
        let pattern = generator.parts(random.u32(1..=3)).concat() + generator.pick(".{0} .? .*");
        let ours = match over("[abA-]", &pattern) {
            Err(error) if error.kind() == InputErrorKind::Unsupported => continue,
            ours => ours.unwrap_or_else(|error| panic!("{pattern}: {error}")),
        };
        // It refuses some look-behinds.
        let Ok(theirs) = fancy_regex::Regex::new(&format!(r"\A(?:{pattern})\z")) else { continue };
        for word in &candidates {
            let text = Labels::Chars.format(word);
            assert_eq!(
                accepts(&ours, word),
                theirs.is_match(&text).unwrap(),
                "{pattern} on {text:?}"
            );
        }
        for (form, times) in forms.iter().zip(&mut seen) {
            *times += usize::from(pattern.contains(form) && !ours.is_empty());
        }
    }
}

#[test]
fn random_patterns_compare_as_their_words_do() {
    let (mut random, mut seen) = (Rng::with_seed(2), Vec::new());
    let candidates = all_words(&['a', 'b', 'A', '-', 'B'].map(u32::from), 3);
    while Relation::ALL
        .iter()
        .any(|relation| seen.iter().filter(|&first| first == relation).count() < 20)
    {
        let mut generator = Generator { random: random.fork(), opened: 0, closed: Vec::new() };
        let [left, right] = [(); 2].map(|()| {
            (generator.opened, generator.closed) = (0, Vec::new());
            let look = format!("(?{}{})", generator.pick("= !"), generator.pattern(1));
            over("[abA-]", &(look + &generator.pattern(2) + generator.pick(".? .*")))
        });
        if let (Ok(left), Ok(right)) = (left, right) {
            let selection = Selection::default().min_length(random.usize(..2)).max_length(3);
            seen.push(assert_compares_rightly([&left, &right], &candidates, &selection));
        }
    }
}

#[test]
fn assertions_hold_anywhere_and_at_any_length() {
    assert_all_words(&[
        ("(?!ab)[ab]{2}", "aa ba bb"),
        ("[ab]{3}(?<=^a.*a)", "aaa aba"),
        ("[ab]{1,3}(?<!a+b|^b)", "a aa ba bb aaa aba abb baa bba bbb"),
        ("(?:[ab](?!b(?<=bb))){3}", "aaa aab aba baa bab"),
        ("[ab](?<=(?=.b).)[ab]", "ab bb"),
        ("[ab](?<!(?=..a).)[ab]{2}", "aab abb bab bbb"),
        (r"[a-](?=.\b)[a-]{2}", "--a -a- a-a aa-"),
        ("(?=a){2}(?!b)*[ab](?=)(?:(?!)b)?", "a"),
    ]);
}

#[test]
fn a_blow_up_is_blamed_on_its_cause() {
    let mut limits = Limits::default();
    limits.max_transitions = 200_000;
    for (pattern, place) in [
        (r"(?=.*\d)(?!.*(.).*\1)(?=.{1,200}$).{20}", r"(?!.*(.).*\1)"),
        ("(?=.*b)[ab]*(?<!a.{30})(?<=ab)", "(?<!a.{30})"),
        (r"(?=.*a)(\d)(\w{9})\1\2", r"\2"),
    ] {
        let error = Language::from_pattern_with(pattern, &Default::default(), &limits).unwrap_err();
        assert_eq!(error.setting(), Some(Setting::MaxTransitions));
        assert_eq!(&pattern[error.span().unwrap()], place);
    }
}

#[test]
fn a_positive_assertion_is_not_determinised() {
    for pattern in ["(?=.*a.{60}$)[ab]*", "[ab]*(?<=a.{60})", "(?=.*(?<=a.{60})$)[ab]*"] {
        let language = language(pattern);
        assert!(size(&language).0 < 130, "{pattern}");
        assert_eq!(count(&language, 70), BigUint::from(2_u32).pow(69));
    }
}

#[test]
fn a_password_rule_is_deterministic_and_counted() {
    let rule = language(r"^(?=.*\d)(?=.*[a-z])(?=.*[A-Z])(?=.*[^a-zA-Z0-9])(?!.*\s).{8,64}$");
    assert!(rule.nfa().is_deterministic());
    // By inclusion and exclusion, over the kinds of character that a word lacks.
    let [mut added, mut taken] = [BigUint::ZERO; 2];
    for lacked in 0..16_u32 {
        let kinds = [10_u32, 26, 26, 32].into_iter().enumerate();
        let left: u32 = kinds.map(|(kind, size)| size * (!lacked >> kind & 1)).sum();
        *if lacked.count_ones() % 2 == 0 { &mut added } else { &mut taken } +=
            BigUint::from(left).pow(20);
    }
    assert_eq!(count(&rule, 20), added - taken);
}

#[test]
fn the_deepest_look_around_fits_a_small_stack() {
    let nest =
        |depth: usize| format!("a{}a{}", "(?!(?<!".repeat(depth / 2), "))".repeat(depth / 2));
    let deep = move || {
        assert_eq!(words(&language(&nest(32)), 2), ["a"]);
        assert!(Language::from_pattern(&nest(34)).unwrap_err().message().contains("32 deep"));
    };
    std::thread::Builder::new().stack_size(128 << 10).spawn(deep).unwrap().join().unwrap();
}
