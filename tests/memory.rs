//! Seeded random jobs, under an allocator that refuses what their budget does not allow.
//!
//! The allocator serves the whole process, so this file has one test.

#![cfg(all(feature = "regex", feature = "files"))]

use std::alloc::{self, GlobalAlloc, System};
use std::fmt::{self, Write};
use std::hint::black_box;
use std::ptr::dangling_mut;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use cap::Cap;
use fastrand::Rng;
use shortlex::{
    BigUint, Error, FileOptions, Format, InputError, InputErrorKind, Language, Layout, Limits,
    Order, SampleOptions, Selection, Syntax,
};

static CAP: Cap<System> = Cap::new(System, usize::MAX);
static IS_BLUFFING: AtomicBool = AtomicBool::new(false);

/// Building asks for more than it will take, to see whether the system has it. A bluff grants that
/// with an address that is no memory, so that only what is used can fail.
struct Bluffer;

#[global_allocator]
static ALLOCATOR: Bluffer = Bluffer;

#[expect(unsafe_code)]
// SAFETY: it is `CAP`, but for the bluff, the use of which ends the test with a fault.
unsafe impl GlobalAlloc for Bluffer {
    unsafe fn alloc(&self, layout: alloc::Layout) -> *mut u8 {
        // SAFETY: the contract is the same.
        let memory = unsafe { CAP.alloc(layout) };
        let is_bluff = memory.is_null() && layout.align() == 1 && IS_BLUFFING.load(Relaxed);
        if is_bluff { dangling_mut() } else { memory }
    }

    unsafe fn dealloc(&self, memory: *mut u8, layout: alloc::Layout) {
        if memory != dangling_mut() {
            // SAFETY: it came from `CAP`.
            unsafe { CAP.dealloc(memory, layout) }
        }
    }

    unsafe fn realloc(&self, memory: *mut u8, layout: alloc::Layout, size: usize) -> *mut u8 {
        // SAFETY: the contract is the same.
        unsafe { CAP.realloc(memory, layout, size) }
    }
}

/// What does not depend on the input: a batch's buffer, and some small things.
const UNCHARGED: usize = 80 << 10;

fn within<T>(bytes: usize, job: impl FnOnce() -> T) -> T {
    CAP.set_limit(CAP.allocated() + bytes).unwrap();
    let outcome = job();
    CAP.set_limit(usize::MAX).unwrap();
    outcome
}

/// From 1 to `most`, with each order of magnitude as likely.
fn size(most: usize, rng: &mut Rng) -> usize {
    (most as f64).powf(rng.f64()) as usize
}

fn looping_on_a_label(len: usize) -> String {
    format!("@NFA-explicit\n%Initial q\n%Final q\nq {} q\nq y q\n", "x".repeat(len))
}

fn random_source(rng: &mut Rng) -> String {
    let (n, m) = (size(3000, rng), size(60, rng));
    match rng.u8(..15) {
        0 => format!(".{{0,{n}}}"),
        1 => format!(".{{1,{m}}}@.{{1,{m}}}x.{{{m}}}"),
        2 => format!("[ab]*a[ab]{{{m}}}a[ab]*"),
        3 => format!("(a|bb|c{{{m}}})*"),
        4 => format!(r"(\pL|-\pN){{1,{m}}}é*"),
        5 => format!("(a?b?){{{m}}}(c{{{n}}})*"),
        6 => (0..n).map(|_| format!("{:x}", rng.u64(..))).collect::<Vec<_>>().join("|"),
        7 => looping_on_a_label(5 * n),
        8 => {
            (0..n)
                .map(|label| format!("0 {} l{label}\n{} 0 l0\n", label % m, label % m))
                .collect::<String>()
                + "0\n"
        }
        9 => {
            (0..m * m)
                .map(|arc| format!("{} {} <eps>\n{0} {1} a{arc}\n", arc / m, rng.usize(..m)))
                .collect::<String>()
                + "0\n"
        }
        10 => format!(r"(?=.*\d)(?!.*(.)\1).{{1,{m}}}"),
        11 => format!(r"[ab]*(?<!a.{{{m}}})(?:.(?=.*b.{{{m}}}))+"),
        12 => format!(r"(?i)([a-c]{{1,{m}}})x{{0,{n}}}+(?<!\1)"),
        13 => format!("é{{{n}}}(b{{{n}}}|[cd]{{{m}}})*"),
        _ => {
            let arc = |arc| format!("{} {} {}\n", arc / 3, rng.usize(..n), rng.u8(1..4));
            (0..3 * n).map(arc).collect::<String>() + "0\n"
        }
    }
}

fn read(source: &str, limits: &Limits) -> Result<Language, InputError> {
    if source.ends_with('\n') {
        Ok(Language::from_file_bytes(source.as_bytes(), &FileOptions::default(), limits)?.0)
    } else {
        Language::from_pattern_with(source, &Default::default(), limits)
    }
}

/// Builds under a limit that grows until it is just enough, which it returns too.
fn at_the_least_limit(
    build: impl Fn(&Limits) -> Result<Language, InputError>,
) -> Option<(Language, usize)> {
    let mut limits = Limits::default();
    limits.max_memory = 10_000;
    while limits.max_memory < 4 << 20 {
        IS_BLUFFING.store(true, Relaxed);
        let outcome = within(limits.max_memory + UNCHARGED, || build(&limits));
        IS_BLUFFING.store(false, Relaxed);
        match outcome {
            Ok(language) => return Some((language, limits.max_memory)),
            Err(error) => assert_ne!(error.kind(), InputErrorKind::OutOfMemory),
        }
        limits.max_memory += limits.max_memory / 4;
    }
    None
}

fn random_selection(max_memory: usize, rng: &mut Rng) -> Selection {
    let mut selection = Selection::default();
    let length = size(20_000, rng);
    selection.min_length = rng.choice([0, length]).unwrap();
    selection.max_length = rng.choice([None, Some(length), Some(length)]).unwrap();
    selection.order = rng.choice([Order::Ascending, Order::Ascending, Order::Descending]).unwrap();
    selection.layout = rng.choice([None, None, Some(Layout::Full)]).unwrap();
    selection.max_memory = max_memory;
    selection
}

struct Nowhere;

impl Write for Nowhere {
    fn write_str(&mut self, _: &str) -> fmt::Result {
        Ok(())
    }
}

const JOBS: u8 = 9;

fn run(job: u8, language: &Language, selection: &Selection, rng: &mut Rng) -> Result<(), Error> {
    let rank = BigUint::from(3_u32).pow(size(3000, rng) as u32 + 20);
    match job {
        0 => {
            let mut words = language.select(selection);
            (0..4).try_for_each(|_| words.next_batch(b'\n', 100).map(drop))
        }
        1 => language.select(selection).take(20).try_for_each(|word| word.map(drop)),
        2 => {
            let mut ranking = language.ranking(selection);
            black_box(ranking.count()?.to_string());
            ranking.text_size().map(drop)
        }
        3 => {
            let mut ranking = language.ranking(selection);
            let word = ranking.unrank(&rank)?;
            write!(Nowhere, "{}", language.labels().display(&word)).unwrap();
            ranking.rank(&word).map(drop)
        }
        4 => language.skip(selection, &rng.choice([rank, 500_u32.into()]).unwrap()).map(drop),
        5 => language.shard(selection, 1, 3).map(drop),
        6 => {
            let image = language.compile_with_index(selection)?;
            write!(Nowhere, "{}", image.display_c("name", "").unwrap()).unwrap();
            Ok(())
        }
        _ => {
            let mut options = SampleOptions::default();
            (options.by_length, options.distinct) = (rng.bool(), rng.bool());
            let mut sampler = language.sampler(selection, &options)?;
            (0..10).try_for_each(|_| sampler.sample(|| rng.u32(..)).map(drop))
        }
    }
}

/// A pattern's automaton over every character has limits of its own, so this takes the listed words.
fn compares_and_finds_examples_within_the_budget(language: &Language, rng: &mut Rng) {
    let other = read(&random_source(rng), &Limits::default()).ok().filter(|_| rng.bool());
    let [left, right] = [language, other.as_ref().unwrap_or(language)].map(Language::listed);
    let selection = random_selection(100_000 * size(40, rng), rng);
    IS_BLUFFING.store(true, Relaxed);
    let bytes = selection.max_memory + UNCHARGED;
    let errors = [
        within(bytes, || left.compare(&right, &selection).err()),
        within(bytes, || left.examples(&selection).err()),
    ];
    IS_BLUFFING.store(false, Relaxed);
    assert!(errors.iter().flatten().all(|error| error.kind() != InputErrorKind::OutOfMemory));
}

fn packs_within_the_budget(language: &Language, rng: &mut Rng) {
    let selection = random_selection(100_000 * size(40, rng), rng).dictionary_order();
    IS_BLUFFING.store(true, Relaxed);
    let bytes = selection.max_memory + UNCHARGED;
    let errors = [
        within(bytes, || language.compile_dfa(&selection).err()),
        within(bytes, || language.compile_dfa_with_index(&selection).err()),
        within(bytes, || run(0, language, &selection, rng).err()),
        within(bytes, || run(3, language, &selection, rng).err()),
    ];
    IS_BLUFFING.store(false, Relaxed);
    assert!(!errors.contains(&Some(Error::OutOfMemory)));
}

fn reads_lists_within_the_limit(rng: &mut Rng) {
    let lines: String = (0..size(3000, rng)).map(|_| format!("{:x}\n", rng.u32(..))).collect();
    let mut options = FileOptions::default();
    let read = |text: &str, options: &FileOptions| {
        at_the_least_limit(|limits| {
            Ok(Language::from_file_bytes(text.as_bytes(), options, limits)?.0)
        })
    };
    options.format = Some(Format::Words);
    options.patterns.word_lists.push(read(&lines, &options).unwrap().0.into());
    (options.format, options.patterns.syntax) = (Some(Format::Patterns), Some(Syntax::Mask));
    read(&lines, &options);
    read("?w1?d?w1\n?d?w1\n?w1?b\n?w1!?w1?w1\n", &options);
}

#[test]
fn no_job_takes_more_than_its_budget_or_aborts_for_lack_of_it() {
    let mut rng = Rng::with_seed(1);
    let mut selection = Selection::default();
    (selection.min_length, selection.max_memory) = (20_000, 2 << 20);
    let language = read(&looping_on_a_label(10_000), &Limits::default()).unwrap();
    for (job, error) in [(0, Error::BufferTooSmall), (1, Error::OverBudget)] {
        assert_eq!(
            within(selection.max_memory + UNCHARGED, || run(job, &language, &selection, &mut rng)),
            Err(error)
        );
    }

    (0..4).for_each(|seed| reads_lists_within_the_limit(&mut Rng::with_seed(seed)));

    let (mut answered, mut refused, mut starved, mut unbuilt) = (0, 0, 0, 0);
    for round in 0..60 {
        let source = random_source(&mut rng);
        if let Err(error) = within((15 + round) * 25_000, || read(&source, &Limits::default())) {
            unbuilt += usize::from(error.kind() == InputErrorKind::OutOfMemory);
        }
        let Some((language, limit)) = at_the_least_limit(|limits| read(&source, limits)) else {
            continue;
        };
        within(limit + UNCHARGED, || write!(Nowhere, "{}", language.dot()).unwrap());
        at_the_least_limit(|limits| language.union(&language, limits));
        at_the_least_limit(|limits| language.concatenation(&language, limits));
        at_the_least_limit(|limits| language.intersection(&language, limits));
        at_the_least_limit(|limits| language.difference(&language, limits));
        compares_and_finds_examples_within_the_budget(&language, &mut Rng::with_seed(round as u64));
        // A language that matches words which it does not list has no image.
        let language = language.listed();
        packs_within_the_budget(&language, &mut Rng::with_seed(round as u64));
        for job in 0..JOBS {
            let selection = random_selection(100_000 * size(40, &mut rng), &mut rng);
            let mut run =
                |bytes| within(bytes, || run(job, &language, &selection, &mut rng.fork()));
            match run(selection.max_memory + UNCHARGED) {
                Ok(()) => answered += 1,
                Err(Error::OutOfMemory) => panic!("job {job} of {source:.80} with {selection:?}"),
                Err(Error::OverBudget) => refused += 1,
                Err(_) => {}
            }
            starved += usize::from(run(1 << 20) == Err(Error::OutOfMemory));
        }
    }
    assert!(answered > 100 && refused > 50 && starved > 10, "{answered} {refused} {starved}");
    assert!(unbuilt > 5, "{unbuilt}");
}
