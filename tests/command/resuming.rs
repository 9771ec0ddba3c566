//! Stopping a job, and going on.

use crate::run;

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
}

#[cfg(target_os = "linux")]
mod signals {
    use std::fs;
    use std::io::Read;
    use std::os::unix::process::ExitStatusExt;
    use std::process::{Child, Command, Stdio};

    use fastrand::Rng;

    use crate::{arguments, command};

    const SIGINT: i32 = 2;
    const SIGTERM: i32 = 15;

    fn send(signal: i32, child: &Child) {
        let line = format!("kill -{signal} {}", child.id());
        assert!(Command::new("sh").args(["-c", &line]).status().unwrap().success());
    }

    /// A child would inherit an ignored SIGINT, but not one that is caught.
    fn catch_interrupts() {
        let ends_the_tests = std::sync::Arc::new(true.into());
        signal_hook::flag::register_conditional_default(SIGINT, ends_the_tests).unwrap();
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

    #[test]
    fn a_listing_that_is_interrupted_at_random_and_resumed_is_whole() {
        let mut rng = Rng::with_seed(1);
        for job in [
            "'[a-z]{3,5}' --shard 2/12",
            r#"'[-$ é"\x27\\]{0,8}' --reverse --limit 600000"#,
            r"--bytes '[\0\n\xFF-]{10,11}' --skip 5 --limit 500000",
        ] {
            let whole = start(job).wait_with_output().unwrap().stdout;
            let (mut joined, mut advice, mut stops) = (Vec::new(), String::new(), 0);
            loop {
                let (mut child, signal) =
                    (start(&format!("{job} {advice}")), rng.choice([SIGINT, SIGTERM]).unwrap());
                let pipe = child.stdout.as_mut().unwrap();
                pipe.take(rng.u64(1..500_000)).read_to_end(&mut joined).unwrap();
                send(signal, &child);
                let output = child.wait_with_output().unwrap();
                joined.extend(output.stdout);
                if output.status.success() {
                    break;
                }
                let said = String::from_utf8(output.stderr).unwrap();
                assert_eq!(output.status.signal(), Some(signal), "{said}");
                assert!(said.contains("may not have taken") && joined.ends_with(b"\n"), "{said}");
                let flags = said.lines().find_map(|line| line.split_once("to go on, add "));
                (advice, stops) = (flags.unwrap().1.to_owned(), stops + 1);
            }
            assert!(joined == whole && stops > 1, "{job}: {stops} stops");
        }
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
