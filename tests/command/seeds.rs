//! A seed gives the same words in every release, wherever they are drawn by rank.

use crate::{arguments, command};

/// Each job has the checksum of the words that release 4b1125b gave. The jobs are spread over the methods
/// that rank words.
#[test]
fn words_that_are_drawn_by_rank_never_change() {
    for (job, checksum) in [
        (r"[A-Z]{2}[0-9]{6}", 0x7EF21EAE74DBDBD7),
        (r"(a|ab|b|ba)*c --length 100", 0x1E3420562F7FBF3C),
        (r"\w+@\w+\.(com|org) --max-length 30 --by-length", 0x5B207F906D46855B),
        (r"[a-zé]+", 0x5CA6170BCF55B01E),
        (r"[0-9]{3} --distinct", 0x2C9076A9BBB9BA5C),
        (r"[a-c]{1,4} --distinct --by-length", 0x2F4A3C6B4F249BF7),
        (r"[a-z]{3,9} --from cab --to zebras", 0x60D6166E253DD4DC),
        (r".{0,4096}", 0x41569E2AC7408AAD),
        (r".{0,9000} --by-length", 0x8D5B636C8CF44071),
        (r"(.{0,30}\n){1,15} --by-length", 0x02A8F03D733B0AD9),
        (r"(a|bb)* --length 9000", 0x7D1377C78A2D6F54),
        (r".{1,400}@.{1,400}", 0x794B77AEDA219A87),
        (
            r"[ab]*a[ab]{20}a[ab]* --length 64 --to aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaabbbbbbbbbbbbbbbbbb",
            0x9952FA2DEC5735DD,
        ),
        (r"[ab]*a[ab]{20}a[ab]* --max-length 26", 0xC701D662C604C1F2),
        (r"[ab]*a[ab]{12}a[ab]* --length 64", 0xDCE6A4D6F3D7383B),
        (r"[ab]*a[ab]{12}a[ab]* --max-length 50 --by-length", 0xB91350B65F701AF3),
        (r"--unicode [\w.]{1,20}@\w{1,30}", 0xC422E7C35DC5740D),
        (r"--bytes [\x80-\xFF]{40}", 0x49EA8E6D91945BF6),
    ] {
        let output = command(&arguments(&format!("sample --seed 7 -n 80 {job}"))).output().unwrap();
        let add = |sum: u64, &byte: &u8| sum.wrapping_mul(257).wrapping_add(byte.into());
        assert_eq!(output.stdout.iter().fold(0, add), checksum, "{job}");
    }
}
