//! Codes that cannot be guessed from one another: counter, then FF1, then unrank; and back.
//!
//! ```sh
//! cargo run --example unguessable
//! ```

use std::error::Error;

use aes::Aes256;
use fpe::ff1::{FF1, FlexibleNumeralString};
use shortlex::{BigUint, Language, Ranking, Selection};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// The least domain that NIST SP 800-38G, revision 1, allows FF1.
const MIN_WORDS: u32 = 1_000_000;

struct Codes<'a> {
    language: &'a Language,
    ranking: Ranking<'a>,
    count: BigUint,
    cipher: FF1<Aes256>,
}

impl<'a> Codes<'a> {
    fn new(language: &'a Language, key: &[u8; 32]) -> Result<Self> {
        let mut ranking = language.ranking(&Selection::default());
        let count = ranking.count()?;
        if count < MIN_WORDS.into() {
            return Err(format!("{count} words are too few to encrypt; FF1 needs a million").into());
        }
        Ok(Self { language, ranking, count, cipher: FF1::new(key, 2)? })
    }

    fn code(&mut self, counter: u64) -> Result<String> {
        if BigUint::from(counter) >= self.count {
            return Err("every code has been issued".into());
        }
        let rank = self.walk(counter.into(), |bits| self.cipher.encrypt(&[], bits))?;
        Ok(self.language.labels().format(&self.ranking.unrank(&rank)?))
    }

    /// Every word has a counter. A code is real only if its counter has been issued.
    fn counter(&mut self, code: &str) -> Result<BigUint> {
        let rank = self.ranking.rank(&self.language.parse_word(code)?.0)?;
        self.walk(rank, |bits| self.cipher.decrypt(&[], bits))
    }

    /// Cycle walking: `permute` works on whole bits, and is repeated until the number is a rank.
    fn walk<E: Error + 'static>(
        &self,
        mut number: BigUint,
        permute: impl Fn(&FlexibleNumeralString) -> std::result::Result<FlexibleNumeralString, E>,
    ) -> Result<BigUint> {
        loop {
            let bits = Vec::from_iter((0..self.count.bits()).map(|bit| u16::from(number.bit(bit))));
            let permuted: Vec<u16> = permute(&bits.into())?.into();
            (0..).zip(permuted).for_each(|(bit, value)| number.set_bit(bit, value == 1));
            if number < self.count {
                return Ok(number);
            }
        }
    }
}

fn main() -> Result<()> {
    let language = Language::from_pattern("GIFT-[0-9A-HJKMNP-TV-Z]{4}-[0-9A-HJKMNP-TV-Z]{4}")?;
    // A real key is random, and secret.
    let mut codes = Codes::new(&language, &[7; 32])?;
    for counter in 0..3 {
        let code = codes.code(counter)?;
        println!("{counter} -> {code} -> {}", codes.counter(&code)?);
    }
    Ok(())
}

#[test]
fn a_code_is_a_word_that_hides_its_counter_and_gives_it_back() -> Result<()> {
    let language = Language::from_pattern("[0-9]{6}|[a-z]{4}")?;
    let (mut codes, mut others) =
        (Codes::new(&language, &[1; 32])?, Codes::new(&language, &[2; 32])?);
    let issued = (0..200).map(|counter| codes.code(counter)).collect::<Result<Vec<_>>>()?;
    for (counter, code) in (0..).zip(&issued) {
        assert!(language.contains(code) && *code != others.code(counter)?);
        assert_eq!(codes.counter(code)?, counter.into());
    }
    assert!(!issued.is_sorted() && codes.code(1_456_975).is_ok() && codes.code(1_456_976).is_err());
    Ok(())
}

#[test]
fn a_small_language_is_refused() -> Result<()> {
    let refusal = Codes::new(&Language::from_pattern("[0-9]{5}")?, &[1; 32]).err();
    assert!(refusal.is_some_and(|error| error.to_string().starts_with("100000 words are too few")));
    Ok(())
}
