//! Images. Those in `images/` were stored by released versions: every later one must open them.

use shortlex::{Cursor, Encoding, Error, Image, Layout, Nfa, Order};

/// `shortlex compile '[A-Z]{2}[0-9]{6}' --index`
const SERIAL: &[u8] = include_bytes!("images/v1-serial.slx");
/// `shortlex compile '[aé]*a[aé]' --max-length 5 --tables full --index`
const SUFFIX: &[u8] = include_bytes!("images/v1-suffix.slx");
/// `shortlex compile -f FILE --max-length 3`, for the lines `0 1 go`, `1 0 stop` and `1`.
const NAMES: &[u8] = include_bytes!("images/v1-names.slx");

fn aligned(bytes: &[u8]) -> Vec<u32> {
    let mut cells = vec![0; bytes.len().div_ceil(4)];
    bytemuck::cast_slice_mut(&mut cells)[..bytes.len()].copy_from_slice(bytes);
    cells
}

fn with_image<T>(bytes: &[u8], then: impl FnOnce(Image<'_>) -> T) -> Result<T, Error> {
    Image::open(&bytemuck::cast_slice(&aligned(bytes))[..bytes.len()]).map(then)
}

fn symbols(text: &str) -> Vec<u32> {
    text.chars().map(u32::from).collect()
}

/// Written from the definition, to check the library's too.
fn repair_checksum(bytes: &mut [u8]) {
    let shift = |crc: u32, _| crc >> 1 ^ ((crc & 1) * 0xEDB8_8320);
    let crc = !bytes[16..].iter().fold(!0, |crc, &byte| (0..8).fold(crc ^ u32::from(byte), shift));
    bytes[12..16].copy_from_slice(&crc.to_le_bytes());
}

#[test]
fn version_1_steps_and_ranks() {
    with_image(SERIAL, |image| {
        let (mut word, mut rank) = (symbols("AZ999999"), [0]);
        assert_eq!((image.tables().layout(), image.tables().max_length()), (Layout::Lean, 8));
        assert_eq!(image.tables().next_word(&mut word, &mut [0; Nfa::scratch_len(9)]), Ok(true));
        assert_eq!(word, symbols("BA000000"));
        image.index().unwrap().rank(&word, &mut rank).unwrap();
        assert_eq!(rank, [26_000_000]);
    })
    .unwrap();

    with_image(SUFFIX, |image| {
        let (mut word, mut count) = (symbols("aéaé"), [0]);
        assert_eq!((image.tables().layout(), image.tables().max_length()), (Layout::Full, 5));
        assert_eq!(image.tables().next_word(&mut word, &mut [0; Nfa::scratch_len(3)]), Ok(true));
        assert_eq!(word, symbols("éaaa"));
        image.index().unwrap().count(0..=5, &mut count).unwrap();
        assert_eq!(count, [2 + 4 + 8 + 16]);
    })
    .unwrap();
    assert_eq!(with_image(NAMES, |image| image.index().is_none()), Ok(true));
}

#[test]
#[cfg(feature = "alloc")]
fn version_1_keeps_its_labels() {
    for (bytes, first) in
        [(SERIAL, ["AA000000", "AA000001"]), (SUFFIX, ["aa", "aé"]), (NAMES, ["go", "go stop go"])]
    {
        let language = shortlex::Language::from_image(bytes, &Default::default()).unwrap();
        assert!(language.words().take(2).map(Result::unwrap).eq(first));
    }
}

/// On a 32-bit, big-endian target too. Unlike the fixtures, this may follow a change of writer.
#[test]
#[cfg(feature = "alloc")]
fn every_target_writes_the_same_bytes() {
    let mut selection = shortlex::Selection::default();
    (selection.table_length, selection.layout) = (Some(5), Some(Layout::Full));
    let language = shortlex::Language::from_image(SUFFIX, &Default::default()).unwrap();
    assert_eq!(language.compile_with_index(&selection).unwrap().bytes(), SUFFIX);
    (selection.table_length, selection.layout) = (Some(3), None);
    assert_eq!(
        shortlex::Language::from_image(NAMES, &Default::default())
            .unwrap()
            .compile(&selection)
            .unwrap()
            .bytes(),
        NAMES
    );
}

#[test]
fn a_truncated_altered_or_newer_image_is_refused() {
    for len in 0..SUFFIX.len() {
        assert_eq!(with_image(&SUFFIX[..len], |_| ()), Err(Error::CorruptImage));
    }
    for bit in 0..8 * SUFFIX.len() {
        let mut bytes = SUFFIX.to_vec();
        bytes[bit / 8] ^= 1 << (bit % 8);
        let is_newer = (8 * 8 + 1..8 * 12).contains(&bit);
        assert_eq!(
            with_image(&bytes, |_| ()),
            Err(if is_newer { Error::NewerImage } else { Error::CorruptImage })
        );
    }
    let shifted = aligned(&[&[0], SUFFIX].concat());
    assert_eq!(Image::open(&bytemuck::cast_slice(&shifted)[1..]).err(), Some(Error::Misaligned));
    assert_eq!(
        with_image(&[SUFFIX, &[0xFF; 9]].concat(), |_| ()),
        Ok(()),
        "flash may be larger than its image"
    );
}

#[test]
fn a_forged_image_cannot_panic_or_loop() {
    let mut opened = 0;
    for (cell, value) in (4..SUFFIX.len() / 4)
        .flat_map(|cell| [0, 1, 2, 3, 7, 40, 1 << 31, u32::MAX].map(|value| (cell, value)))
    {
        let mut bytes = SUFFIX.to_vec();
        bytes[4 * cell..][..4].copy_from_slice(&u32::to_le_bytes(value));
        repair_checksum(&mut bytes);
        opened += with_image(&bytes, exercise).is_ok() as usize;
    }
    assert!(opened > 500, "most forgeries must get past the checksum");
}

fn exercise(image: Image<'_>) {
    let (tables, mut word, mut scratch) = (*image.tables(), [97; 5], [0; 64]);
    let _ =
        [tables.min_word(&mut word, &mut scratch), tables.previous_word(&mut word, &mut scratch)];
    let _ = [
        tables.word_after(&mut word, 3, &mut scratch),
        tables.last_word(5, &mut word, &mut scratch),
    ];
    for order in [Order::Ascending, Order::Descending] {
        let mut workspace = [0; 2000];
        let mut cursor = Cursor::new(tables, order, 0..=5, &mut workspace).unwrap();
        for _ in 0..10 {
            let _ = cursor.next_word();
            let _ = cursor.fill_text(Encoding::Utf8, 0, 20, &mut [0; 300]);
        }
    }
    if let Some(index) = image.index() {
        let _ = [index.count(0..=9, &mut [0; 2]), index.count_below(&word, &mut [0; 2])];
        let _ = [0, 11, 29].map(|rank| index.unrank(&mut [rank], &mut word));
    }
}
