//! Stopping a job, and going on.

use crate::{run, run_with_input};

#[test]
fn a_listing_goes_on_within_its_shard_from_any_word() {
    for job in ["--shard 2/4", "--shard 3/4 --reverse", "--shard 1/2 --skip 3 --after b"] {
        let whole = run(&format!("list [-ab]{{0,3}} {job}")).out;
        let mut rest = &whole[..];
        while let Some((word, later)) = rest.split_once('\n') {
            assert_eq!(
                run(&format!("list [-ab]{{0,3}} {job} --resume {word}")).out,
                later,
                "{job}"
            );
            rest = later;
        }
    }
}

#[test]
fn a_note_says_when_words_may_be_missed() {
    run("list [a-h] --shard 1/2 --after b").says(0, "c\nd\ne\n", "use --resume");
    run("list [a-h] --shard 2/2 --resume b").says(0, "e\nf\ng\nh\n", "not a word of this listing");
    run("list [a-h] --shard 1/2 --resume d").says(0, "", "no word is left after --resume");
    run("list [a-c] --resume a --resume $HEX[62]").prints("c\n");
    run_with_input(&["list", "a", "--resume", "shortlex: stopped"], "").says(2, "", "a message");
}

#[cfg(target_os = "linux")]
mod signals {
    use std::fs;
    use std::io::Read;
    use std::os::unix::process::ExitStatusExt;
    use std::process::{Child, Command, Stdio};

    use fastrand::Rng;

    use crate::{Outcome, arguments, command};

    const SIGHUP: i32 = 1;
    const SIGINT: i32 = 2;
    const SIGTERM: i32 = 15;

    fn send(signal: i32, child: &Child) {
        let line = format!("kill -{signal} {}", child.id());
        assert!(Command::new("sh").args(["-c", &line]).status().unwrap().success());
    }

    /// A child would inherit a signal that is ignored, but not one that is caught.
    fn catch_interrupts() {
        for signal in [SIGINT, SIGHUP] {
            let ends_the_tests = std::sync::Arc::new(true.into());
            signal_hook::flag::register_conditional_default(signal, ends_the_tests).unwrap();
        }
    }

    fn start(job: &str) -> Child {
        start_after("true", job)
    }

    /// Through a shell, which takes the advice as a user would paste it.
    fn start_after(set_up: &str, job: &str) -> Child {
        catch_interrupts();
        let line = format!("{set_up}; exec \"$0\" list {job}");
        let mut shell = Command::new("sh");
        shell.args(["-c", &line, env!("CARGO_BIN_EXE_shortlex")]);
        shell.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
    }

    /// Each has a few megabytes of words. In the last, words hold the separator.
    const JOBS: [&str; 3] = [
        "'[a-z]{3,5}' --shard 2/12",
        r#"'[-$ é"\x27\\]{0,8}' --reverse --limit 600000"#,
        r"--bytes '[\0\n\xFF-]{10,11}' --skip 5 --limit 500000",
    ];

    fn any_signal(rng: &mut Rng) -> i32 {
        rng.choice([SIGINT, SIGTERM, SIGHUP]).unwrap()
    }

    /// Follows the advice that a stopped run gave.
    #[track_caller]
    fn follow(said: &[u8], flags: &mut String) {
        let said = String::from_utf8_lossy(said);
        match said.lines().find_map(|line| line.split_once("to go on, ")).expect(&said).1 {
            "run the same command again" => {}
            advice => *flags = advice.strip_prefix("add ").unwrap().to_owned(),
        }
    }

    #[test]
    fn a_file_that_is_interrupted_at_random_and_resumed_is_whole() {
        let mut rng = Rng::with_seed(1);
        for job in JOBS {
            let whole = start(job).wait_with_output().unwrap().stdout;
            let file = tempfile::NamedTempFile::new().unwrap();
            let len = || file.path().metadata().unwrap().len();
            let (mut flags, mut failures) = (String::new(), 0);
            loop {
                // The shell's limit is in blocks of 512 bytes, and stands for a full disk.
                let (start_len, room) = (len(), rng.u64(1..1500));
                let set_up =
                    format!("ulimit -f {}; exec >> {:?}", start_len / 512 + room, file.path());
                let mut child = start_after(&set_up, &format!("{job} {flags}"));
                let signal = rng.bool().then(|| any_signal(&mut rng));
                if let Some(signal) = signal {
                    while len() == start_len && child.try_wait().unwrap().is_none() {}
                    child.try_wait().unwrap().is_none().then(|| send(signal, &child));
                }
                let output = child.wait_with_output().unwrap();
                let written = fs::read(&file).unwrap();
                assert!(
                    whole.starts_with(&written) && written.last().is_none_or(|&last| last == b'\n')
                );
                if written.len() == whole.len() {
                    break;
                }
                failures += usize::from(output.status.code() == Some(2));
                assert!(output.status.code() == Some(2) || output.status.signal() == signal);
                follow(&output.stderr, &mut flags);
            }
            assert!(failures > 0, "{job}");
        }
    }

    /// The reader is slower than the listing, and as on Ctrl-C it stops too, with words in its buffer.
    #[test]
    fn a_slow_reader_that_is_interrupted_at_random_misses_no_word() {
        let mut rng = Rng::with_seed(2);
        for job in JOBS {
            let whole = start(job).wait_with_output().unwrap().stdout;
            let (mut flags, mut used, mut stops) = (String::new(), 0, 0);
            loop {
                let (mut child, signal) = (start(&format!("{job} {flags}")), any_signal(&mut rng));
                let (mut pipe, mut taken) = (child.stdout.take().unwrap(), Vec::new());
                let (wanted, buffered) = (rng.usize(800_000..2_500_000), rng.usize(..800_000));
                pipe.by_ref().take(wanted as u64).read_to_end(&mut taken).unwrap();
                let mut starts = (0..=used).rev().take(1_300_000);
                let start = starts.find(|&start| whole[start..].starts_with(&taken));
                let start = start.expect("words were skipped, or too many repeat");
                if taken.len() < wanted {
                    assert!(
                        start + taken.len() == whole.len() && stops > 1,
                        "{job}: {stops} stops"
                    );
                    break assert!(child.wait().unwrap().success());
                }
                send(signal, &child);
                let _stalled = rng.bool().then_some(pipe);
                let output = child.wait_with_output().unwrap();
                // A listing that has put its last word into the pipe is over, and its reader must go on.
                if output.status.success() {
                    break assert!(stops > 1, "{job}");
                }
                assert_eq!(output.status.signal(), Some(signal));
                assert!(String::from_utf8_lossy(&output.stderr).contains("may repeat"));
                (used, stops) = (start + wanted - buffered, stops + 1);
                follow(&output.stderr, &mut flags);
            }
        }
    }

    #[test]
    fn no_word_is_glued_to_one_that_was_cut_short() {
        let file = tempfile::NamedTempFile::new().unwrap();
        fs::write(&file, "aa\nab\nb").unwrap();
        let child = start_after(&format!("exec >> {:?}", file.path()), "'[ab]{1,2}' --resume b");
        Outcome::from(child.wait_with_output().unwrap()).says(2, "", "delete that piece");
        assert_eq!(fs::read(&file).unwrap(), b"aa\nab\nb");
    }

    #[test]
    fn a_reader_that_has_stalled_does_not_hold_up_the_end() {
        let mut child = start("'[a-z]{9}'");
        child.stdout.as_mut().unwrap().read_exact(&mut [0]).unwrap();
        send(SIGTERM, &child);
        assert_eq!(child.wait().unwrap().signal(), Some(SIGTERM));
    }

    #[test]
    fn a_signal_that_was_ignored_stays_so() {
        let mut child = start_after("trap '' INT", "'[0-9]{6}'");
        child.stdout.as_mut().unwrap().read_exact(&mut [0]).unwrap();
        send(SIGINT, &child);
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), 1 + output.stdout.len()), (Some(0), 7_000_000));
    }

    /// A run may finish before the signal reaches it, and is then tried again.
    #[test]
    fn an_interrupted_compile_leaves_nothing() {
        catch_interrupts();
        let is_interrupted = |_| {
            let folder = tempfile::tempdir().unwrap();
            let names = || fs::read_dir(&folder).unwrap().map(|entry| entry.unwrap().file_name());
            let mut compile = command(&arguments("compile a{8000} -o words.h"));
            let mut child = compile.current_dir(&folder).spawn().unwrap();
            while names().count() == 0 {
                assert!(child.try_wait().unwrap().is_none() || names().count() > 0);
            }
            send(SIGINT, &child);
            let status = child.wait().unwrap();
            assert!(names().all(|name| name == "words.h"));
            status.signal() == Some(SIGINT) && names().count() == 0
        };
        assert!((0..10).any(is_interrupted));
    }
}
