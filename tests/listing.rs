//! Listing, ranking, skipping and sharding on storage that grows.

#![cfg(feature = "regex")]

use std::ops::{Bound, RangeBounds};

use fastrand::Rng;
use shortlex::{
    BigUint, Builder, Error, Labels, Language, Layout, Limits, Order, PatternOptions, Selection,
};

fn list(language: &Language, selection: &Selection) -> Vec<String> {
    language.select(selection).collect::<Result<_, _>>().unwrap()
}

fn in_batches(language: &Language, selection: &Selection, rng: &mut Rng) -> Vec<String> {
    let (mut words, mut text) = (language.select(selection), String::new());
    while let Some((batch, count)) = words.next_batch(b'\n', rng.usize(1..3000)).unwrap() {
        assert_eq!(batch.iter().filter(|&&byte| byte == b'\n').count(), count);
        text += str::from_utf8(batch).unwrap();
    }
    text.lines().map(String::from).collect()
}

/// A random selection of words over `a`, `b` and `c`, and those of `all` that it holds.
fn select(all: &[String], rng: &mut Rng) -> (Selection, Vec<String>) {
    let mut bound = || {
        let word: Vec<u32> = (0..rng.usize(..9)).map(|_| rng.u32(97..100)).collect();
        [Bound::Unbounded, Bound::Included(word.clone()), Bound::Excluded(word)][rng.usize(..3)]
            .clone()
    };
    let mut selection = Selection::default();
    (selection.lower, selection.upper) = (bound(), bound());
    (selection.min_length, selection.max_length) = (rng.usize(..4), Some(rng.usize(3..=8)));
    selection.order = rng.choice([Order::Ascending, Order::Descending]).unwrap();
    selection.layout = rng.choice([None, Some(Layout::Lean), Some(Layout::Full)]).unwrap();

    let key = |word: Vec<u32>| (word.len(), word);
    let range = (selection.lower.clone().map(key), selection.upper.clone().map(key));
    let mut words = all.to_vec();
    words.retain(|word| {
        (selection.min_length..=selection.max_length.unwrap()).contains(&word.len())
            && range.contains(&key(word.chars().map(u32::from).collect()))
    });
    if selection.order == Order::Descending {
        words.reverse();
    }
    (selection, words)
}

fn for_selections(seed: u64, mut check: impl FnMut(&Language, &Selection, &[String], &mut Rng)) {
    let mut rng = Rng::with_seed(seed);
    for pattern in
        ["(a|ab|b|ba)*", "[abc]*a[abc]{2}", "a*b*c*", "(abc|b)+", "c{2,5}|ab?", "[^\\s\\S]"]
    {
        let (language, matcher) = (
            Language::from_pattern(pattern).unwrap(),
            regex::Regex::new(&format!("^(?:{pattern})$")).unwrap(),
        );
        let mut all = vec![String::new()];
        for next in 0..(3_usize.pow(8) - 1) / 2 {
            all.extend(["a", "b", "c"].map(|letter| all[next].clone() + letter));
        }
        all.retain(|word| matcher.is_match(word));
        for _ in 0..25 {
            let (selection, words) = select(&all, &mut rng);
            check(&language, &selection, &words, &mut rng);
        }
    }
}

#[test]
fn a_selection_lists_its_words() {
    for_selections(1, |language, selection, words, rng| {
        assert_eq!(list(language, selection), words);
        assert_eq!(in_batches(language, selection, rng), words);
    });
}

#[test]
fn the_size_of_the_text_is_known_beforehand() {
    for_selections(11, |language, selection, words, _| {
        let size: usize = words.iter().map(|word| word.len() + 1).sum();
        assert_eq!(language.ranking(selection).text_size(), Ok(size.into()), "{selection:?}");
    });

    // Each range has symbols of two widths.
    let ranges = [9..=10_u32, 99..=100, 0x7F..=0x80, 0x7FF..=0x800, 0xFFFF..=0x10000];
    for (labels, ranges) in
        [(Labels::Chars, &ranges[..]), (Labels::Numbers, &ranges), (Labels::Bytes, &ranges[..3])]
    {
        let mut builder = Builder::new(labels);
        let state = builder.add_state();
        builder.add_initial(state).add_final(state);
        ranges.iter().for_each(|symbols| _ = builder.add_transition(state, symbols.clone(), state));
        let language = builder.build(&Default::default()).unwrap();
        let selection = Selection::default().upper(Bound::Included(vec![0x80, 99, 100]));
        let (mut words, mut size) = (language.select(&selection), 0);
        while let Some((text, _)) = words.next_batch(b'\n', 100).unwrap() {
            size += text.len();
        }
        assert_eq!(language.ranking(&selection).text_size(), Ok(size.into()));
    }
}

#[test]
fn ranks_are_places_in_the_selection() {
    for_selections(2, |language, selection, words, rng| {
        let mut words = words.to_vec();
        words.sort_by_key(|word| (word.len(), word.clone()));
        let (mut ranking, labels) = (language.ranking(selection), language.labels());
        for _ in 0..words.len().min(20) {
            let rank = rng.usize(..words.len());
            let word = labels.parse(&words[rank]).unwrap();
            assert_eq!(ranking.rank(&word), Ok(rank.into()));
            assert_eq!(language.ranking(selection).unrank(&rank.into()), Ok(word));
            assert!(words.contains(&labels.format(&ranking.sample(|| rng.u32(..)).unwrap())));
        }
        assert_eq!(ranking.count(), Ok(words.len().into()));
        assert_eq!(ranking.unrank(&words.len().into()), Err(Error::OutOfRange));
        for text in ["", "b", "ab", "abbb", "bbbbbbbbb", "z"] {
            let (word, is_listed) = (labels.parse(text).unwrap(), words.contains(&text.into()));
            assert_eq!(ranking.rank(&word).is_ok(), is_listed);
            assert_eq!(ranking.contains(&word), Ok(is_listed));
        }
    });
}

#[test]
fn words_are_lent_one_at_a_time() {
    for_selections(5, |language, selection, words, _| {
        let mut listing = language.select(selection);
        words.iter().for_each(|word| assert_eq!(listing.next_str(), Ok(Some(word.as_str()))));
        assert_eq!(listing.next_str(), Ok(None));
    });
    let mut options = PatternOptions::default();
    options.bytes = true;
    let bytes = Language::from_pattern_with(r"[\0\xFE\xFF]", &options, &Limits::default()).unwrap();
    let mut listing = bytes.words();
    assert_eq!(listing.next_str(), Ok(Some("\0")));
    assert_eq!(listing.next_str(), Err(Error::Unencodable));
    assert_eq!(listing.next_bytes(), Ok(Some(&b"\xFF"[..])));
    assert!(bytes.contains(b"\xFF") && !bytes.contains("\u{FF}"));
}

/// Takes each word by a call that is chosen at random.
fn by_any_call(language: &Language, selection: &Selection, rng: &mut Rng) -> Vec<String> {
    let (mut listing, mut words) = (language.select(selection), Vec::new());
    let text = |bytes: &[u8]| String::from_utf8(bytes.into()).unwrap();
    loop {
        let before = words.len();
        match rng.u8(..5) {
            0 => words.extend(listing.next().map(Result::unwrap)),
            1 => words.extend(listing.next_str().unwrap().map(String::from)),
            2 => words.extend(listing.next_bytes().unwrap().map(text)),
            3 => {
                words.extend(listing.next_symbols().unwrap().map(|w| language.labels().format(&w)))
            }
            _ => {
                if let Some((batch, count)) = listing.next_batch(0xFF, rng.usize(1..5)).unwrap() {
                    words.extend(batch[..batch.len() - 1].split(|&byte| byte == 0xFF).map(text));
                    assert_eq!(words.len(), before + count);
                }
            }
        }
        if words.len() == before {
            return words;
        }
    }
}

#[test]
fn calls_of_every_kind_share_one_place() {
    for_selections(8, |language, selection, words, rng| {
        assert_eq!(by_any_call(language, selection, rng), words);
    });
}

#[test]
fn a_word_list_comes_out_sorted() {
    let mut rng = Rng::with_seed(9);
    for round in 0..60 {
        // Long words and null bytes each end a shortcut.
        let letters = &['a', 'b', 'c', 'é', '語', '😀', '\0'][..2 + round % 6];
        let longest = [4, 9, 40][rng.usize(..3)];
        let mut word = || (0..rng.usize(..longest)).map(|_| rng.choice(letters).unwrap()).collect();
        let mut words: Vec<String> = (0..200).map(|_| word()).collect();
        let language = Language::from_pattern(&words.join("|")).unwrap();
        words.sort_by_key(|word| (word.chars().count(), word.clone()));
        words.dedup();

        let (least, most) = (rng.usize(..3), rng.usize(3..50));
        let selection = Selection::default().min_length(least).max_length(most);
        words.retain(|word| (least..=most).contains(&word.chars().count()));
        assert_eq!(list(&language, &selection.clone().layout(Layout::Lean)), words);
        assert_eq!(by_any_call(&language, &selection, &mut rng), words);
        assert_eq!(in_batches(&language, &selection, &mut rng), words);
        words.reverse();
        assert_eq!(by_any_call(&language, &selection.order(Order::Descending), &mut rng), words);
    }
}

#[test]
fn lent_words_go_on_across_batches_and_stages() {
    for (pattern, count) in [("[0-9]+", 50_000), ("[aé]*", 30_000), ("a*b", 400)] {
        let language = Language::from_pattern(pattern).unwrap();
        let mut lent = language.words();
        for word in language.select(&Selection::default().layout(Layout::Lean)).take(count) {
            assert_eq!(lent.next_str(), Ok(Some(word.unwrap().as_str())));
        }
    }
}

#[test]
fn a_slice_has_the_words_of_its_ranks() {
    for_selections(6, |language, selection, words, rng| {
        let mut ascending = words.to_vec();
        ascending.sort_by_key(|word| (word.len(), word.clone()));
        let [start, end] = [(); 2].map(|()| rng.usize(..words.len() + 3));
        for end in [Some(end), None] {
            let ranks = (start.into(), end.map(BigUint::from));
            let slice = language.ranking(selection).slice(&ranks.0, ranks.1.as_ref()).unwrap();
            let expected = ascending.iter().take(end.unwrap_or(usize::MAX)).skip(start);
            assert!(list(language, &slice.order(Order::Ascending)).iter().eq(expected));
        }
    });
}

#[test]
fn two_selections_intersect_in_the_words_of_both() {
    for_selections(7, |language, selection, words, rng| {
        let (other, mut expected) = select(words, rng);
        if other.order == Order::Descending {
            expected.reverse();
        }
        assert_eq!(list(language, &selection.clone().intersection(&other)), expected);
    });
    let [with, without] =
        [Bound::Included, Bound::Excluded].map(|end| Selection::default().lower(end(vec![97])));
    assert_eq!(with.clone().intersection(&without), without);
    assert_eq!(without.clone().intersection(&with), without);
}

#[test]
fn skipping_drops_the_first_words() {
    for_selections(3, |language, selection, words, rng| {
        for count in [0, 1, rng.usize(..=words.len()), words.len(), 1500, 1 << 20] {
            let rest = language.skip(selection, &count.into()).unwrap();
            assert_eq!(list(language, &rest), words.get(count..).unwrap_or_default());
        }
    });
}

#[test]
fn shards_that_cannot_be_counted_share_out_the_lengths() {
    // Nearly every word is shorter than the longest.
    let language = Language::from_pattern("[ab]*a[ab]{9}a[ab]*").unwrap();
    let short = Language::from_pattern("[ab]{0,16}").unwrap();
    let limits = Default::default();
    let language = language.intersection(&short, &limits).unwrap();
    let language = language.union(&Language::from_pattern("c{20}").unwrap(), &limits).unwrap();
    let (all, tight) = (language.words().count(), Selection::default().max_memory(20_000));
    for part in 0..3 {
        let shard = language.shard(&tight, part, 3).unwrap();
        let size = language.select(&shard.selection.max_memory(1 << 20)).count();
        assert!(!shard.is_even && size > all / 6, "part {part} has {size} of {all}");
    }
}

#[test]
fn the_greatest_length_is_over_any_budget() {
    let language = Language::from_pattern("(a|ab)*").unwrap();
    let selection = Selection::default().min_length(usize::MAX);
    assert_eq!(language.select(&selection).next(), Some(Err(Error::OverBudget)));
}

#[test]
fn shards_join_to_the_whole_list() {
    let mut uneven = 0;
    for_selections(4, |language, selection, words, rng| {
        let (parts, mut tight) = (rng.u32(1..9), selection.clone());
        (tight.max_memory, tight.layout) = (600, Some(Layout::Lean));
        for selection in [selection, &tight] {
            let shards: Vec<_> =
                (0..parts).map(|part| language.shard(selection, part, parts).unwrap()).collect();
            let lists = shards.iter().map(|shard| {
                let mut roomy = shard.selection.clone();
                roomy.max_memory = 1 << 20;
                list(language, &roomy)
            });
            let lists: Vec<_> = lists.collect();
            assert_eq!(lists.concat(), words);
            if shards[0].is_even {
                assert!(
                    lists.iter().all(|list| list.len().abs_diff(words.len() / parts as usize) <= 1)
                );
            } else {
                uneven += 1;
            }
        }
        assert_eq!(language.shard(selection, parts, parts), Err(Error::OutOfRange));
    });
    assert!(uneven > 20, "the tight budget must force splits by prefix");
}

#[test]
fn tables_grow_with_the_words() {
    let language = Language::from_pattern("(a{7})*").unwrap();
    assert!(language.words().take(60).map(Result::unwrap).eq((0..60).map(|n| "a".repeat(7 * n))));
    let long = Language::from_pattern("a*").unwrap();
    let mut selection = Selection::default();
    selection.min_length = 100_000;
    assert_eq!(long.select(&selection).next_batch(0, 1).unwrap().unwrap().0.len(), 100_001);
}

#[test]
fn a_long_chain_is_listed_in_memory_that_grows_with_its_length() {
    // Tables would take 50 MB and more.
    let small = Selection::default().max_memory(8 << 20);
    let chain = "b".repeat(20_000);
    for (pattern, ends) in [
        ("b{20000}", &[""][..]),
        ("b{20000}[xy]?", &["", "x", "y"]),
        ("b{20000}(c|de|b{20000})", &["c", "de", &chain]),
    ] {
        let language = Language::from_pattern(pattern).unwrap();
        let mut words: Vec<_> = ends.iter().map(|end| format!("{chain}{end}")).collect();
        assert_eq!(list(&language, &small), words);
        words.reverse();
        assert_eq!(list(&language, &small.clone().order(Order::Descending)), words);
    }
    let cycle = Language::from_pattern("(b{20000})*").unwrap();
    let lengths = cycle.select(&small).take(3).map(|word| word.unwrap().len());
    assert!(lengths.eq([0, 20_000, 40_000]));
}

#[test]
fn a_budget_ends_a_listing_with_an_error_after_every_word_that_fits() {
    let language = Language::from_pattern("a*").unwrap();
    let mut selection = Selection::default();
    (selection.max_memory, selection.layout) = (5228, Some(Layout::Lean));
    let mut words: Vec<_> = language.select(&selection).collect();
    assert_eq!(words.pop(), Some(Err(Error::OverBudget)));
    // Tables take 28 bytes and 4 more for each length, and the cursor 48 for each.
    assert!(words.into_iter().map(Result::unwrap).eq((0..=100).map(|n| "a".repeat(n))));
}

#[test]
fn the_full_layout_lists_with_its_tables_and_no_cursor() {
    let language = Language::from_pattern("a*").unwrap();
    let mut selection = Selection::default();
    // Tables take 44 bytes and 16 more for each length; the steps 12, and 4 for each.
    (selection.max_memory, selection.layout) = (56 + 20 * 100, Some(Layout::Full));
    let mut words: Vec<_> = language.select(&selection).collect();
    assert_eq!(words.pop(), Some(Err(Error::OverBudget)));
    assert!(words.into_iter().map(Result::unwrap).eq((0..=100).map(|n| "a".repeat(n))));
}

#[test]
fn no_other_listing_pays_for_the_full_layout() {
    let language = Language::from_pattern("a*").unwrap();
    for (layout, order) in [(None, Order::Ascending), (Some(Layout::Full), Order::Descending)] {
        for length in [1, 200, 230, 260] {
            let mut selection = Selection::default();
            (selection.min_length, selection.max_length) = (length, Some(length));
            (selection.layout, selection.order) = (layout, order);
            selection.max_memory = 28 + 52 * length;
            assert_eq!(list(&language, &selection), ["a".repeat(length)]);
        }
    }
}

#[test]
fn a_batch_of_no_words_loses_none() {
    let language = Language::from_pattern("a|b").unwrap();
    for layout in [Layout::Lean, Layout::Full] {
        let mut selection = Selection::default();
        selection.layout = Some(layout);
        let mut words = language.select(&selection);
        assert_eq!(words.next_batch(b',', 0), Ok(Some((&b""[..], 0))));
        assert_eq!(words.next_batch(b',', 9), Ok(Some((&b"a,b,"[..], 2))));
        assert_eq!(words.next_batch(b',', 0), Ok(None));
    }
}

#[test]
fn an_infinite_selection_has_ranks_but_no_end() {
    let language = Language::from_pattern("[a-z]+").unwrap();
    let mut selection = Selection::default();
    let mut ranking = language.ranking(&selection);
    let rank = (BigUint::from(26_u32).pow(40) - 26_u32) / 25_u32;
    assert_eq!(ranking.unrank(&rank), Ok(vec![97; 40]));
    assert_eq!(ranking.count(), Err(Error::Infinite));
    assert_eq!(ranking.sample(|| 0), Err(Error::Infinite));
    assert_eq!(language.shard(&selection, 0, 2), Err(Error::Infinite));
    selection.order = Order::Descending;
    assert_eq!(language.select(&selection).next(), Some(Err(Error::Infinite)));
}

#[test]
fn words_that_cannot_be_counted_can_be_listed_and_skipped() {
    let language = Language::from_pattern("[ab]*a[ab]{20}a[ab]*").unwrap();
    let mut selection = Selection::default();
    (selection.min_length, selection.max_length, selection.max_memory) = (64, Some(64), 1 << 20);
    assert_eq!(language.ranking(&selection).count(), Err(Error::OverBudget));
    let rest = language.skip(&selection, &4096_u32.into()).unwrap();
    assert_eq!(
        language.select(&rest).next(),
        Some(Ok(format!("{}b{}", "a".repeat(51), "a".repeat(12))))
    );
}

#[test]
fn ranks_reach_as_far_as_the_budget_does() {
    let language = Language::from_pattern("c{0,40}|[ab]*a[ab]{40}a[ab]*").unwrap();
    let mut selection = Selection::default();
    selection.max_memory = 1 << 20;
    let mut ranking = language.ranking(&selection);
    assert_eq!(ranking.unrank(&35_u32.into()), Ok(vec![99; 35]));
    assert_eq!(ranking.unrank(&BigUint::from(2_u32).pow(90)), Err(Error::OverBudget));
    assert_eq!(ranking.rank(&[99; 40]), Ok(40_u32.into()));
}

#[test]
fn an_image_indexes_the_selected_lengths() {
    let language = Language::from_pattern("[a-c]{1,3}").unwrap();
    let count = |selection: &Selection| {
        let (image, mut count) = (language.compile_with_index(selection)?, [0]);
        shortlex::Image::open(image.bytes())?
            .index()
            .unwrap()
            .count(0..=9, &mut count)
            .map(|()| count[0])
    };
    let mut selection = Selection::default();
    (selection.min_length, selection.upper) = (2, Bound::Excluded(vec![]));
    assert_eq!(count(&selection), Ok(9 + 27));
    selection.min_length = 4;
    assert_eq!(count(&selection), Ok(0));
    selection.max_length = Some(3);
    assert_eq!(count(&selection), Err(Error::ReversedRange));
}

#[test]
fn numbers_and_names_are_written_with_spaces() {
    let mut builder = Builder::new(Labels::Numbers);
    let state = builder.add_state();
    builder.add_initial(state).add_final(state);
    for symbols in [0..=0, 9..=10, u32::MAX..=u32::MAX] {
        builder.add_transition(state, symbols, state);
    }
    #[cfg_attr(not(feature = "files"), allow(unused_mut))]
    let mut languages = vec![builder.build(&Default::default()).unwrap()];
    #[cfg(feature = "files")]
    languages.push(
        Language::from_file_bytes(
            b"0 0 a\n0 0 bb\n0 1 a\n1 0 three\n1 1 a\n0\n",
            &Default::default(),
            &Default::default(),
        )
        .unwrap()
        .0,
    );

    let mut selection = Selection::default();
    selection.max_length = Some(7);
    for language in &languages {
        assert_eq!(
            in_batches(language, &selection, &mut Rng::with_seed(5)),
            list(language, &selection)
        );
    }
    assert_eq!(list(&languages[0], &selection)[4..7], ["4294967295", "0 0", "0 9"]);
}

#[test]
fn a_listing_goes_on_in_order_when_it_takes_its_whole_cache() {
    let language = Language::from_pattern("(a|ab|b)*c").unwrap();
    for order in [Order::Ascending, Order::Descending] {
        let selection = Selection::default().min_length(2).max_length(11).order(order);
        let mut ranking = language.ranking(&selection);
        let mut expected =
            Vec::from_iter((0..2046_u32).map(|rank| ranking.unrank(&rank.into()).unwrap()));
        if order == Order::Descending {
            expected.reverse();
        }
        let mut words = language.select(&selection);
        assert!(std::iter::from_fn(|| words.next_symbols().unwrap()).eq(expected));
    }
}
