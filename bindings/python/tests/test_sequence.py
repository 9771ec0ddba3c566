"""Languages beside the lists that brute force gives."""

import itertools
import pickle
import random
import re
import sys
import unittest
from collections.abc import Sequence

import shortlex
from shortlex import Language, Limits

PATTERNS = ["", "a^", "[ab]{3}", "(a|ab|b|ba){0,2}c?", "a?b?c?é?", "[abc]{0,2}|cccc"]
STRINGS = ["".join(word) for n in range(6) for word in itertools.product("abcé", repeat=n)]


def cases():
    for pattern in PATTERNS:
        yield Language(pattern), [word for word in STRINGS if re.fullmatch(pattern, word)]


def key(word):
    return len(word), word


class Sequences(unittest.TestCase):
    def assert_acts_as(self, words, expected):
        self.assertIsInstance(words, Sequence)
        self.assertEqual(list(words), expected)
        self.assertEqual(list(reversed(words)), expected[::-1])
        self.assertEqual((len(words), bool(words)), (len(expected), bool(expected)))
        self.assertEqual(words.count(), len(expected))
        for rank in range(-len(expected), len(expected)):
            self.assertEqual(words[rank], expected[rank])
        for rank in (len(expected), -len(expected) - 1, 10**30, -(10**30)):
            self.assertRaises(IndexError, words.__getitem__, rank)
        for word in [*STRINGS[:30], *expected, "\ud800", b"a", 5, None]:
            self.assertEqual(word in words, word in expected)
            self.assertEqual(words.count(word), expected.count(word))
            if word in expected:
                self.assertEqual(words.index(word), expected.index(word))
            else:
                self.assertRaises(ValueError, words.index, word)

    def test_a_language_acts_as_its_list(self):
        for language, expected in cases():
            self.assert_acts_as(language, expected)

    def test_so_do_slices_of_slices_and_their_pickles(self):
        draw = random.Random(1)
        ends, steps = [None, None, *range(-15, 15), 10**30], [None, None, 1, 2, 3, -1, -2]
        for language, all_words in cases():
            for _ in range(40):
                words, expected = language, all_words
                for _ in range(2):
                    part = slice(draw.choice(ends), draw.choice(ends), draw.choice(steps))
                    words, expected = words[part], expected[part]
                    self.assert_acts_as(words, expected)
                self.assert_acts_as(pickle.loads(pickle.dumps(words)), expected)

    def test_selections_narrow_each_other(self):
        draw = random.Random(2)
        for language, all_words in cases():
            for _ in range(30):
                words, expected = language, all_words
                for _ in range(2):
                    least, most = sorted(draw.choices(range(5), k=2))
                    low, high = draw.choice(STRINGS[:21]), draw.choice(STRINGS[:200])
                    kept = draw.random() < 0.5, draw.random() < 0.5
                    words = words.select(
                        min_length=least, max_length=most, lower=low, upper=high, inclusive=kept
                    )
                    expected = [
                        word
                        for word in expected
                        if least <= len(word) <= most
                        and (key(low) < key(word) or (kept[0] and word == low))
                        and (key(word) < key(high) or (kept[1] and word == high))
                    ]
                    self.assert_acts_as(words, expected)

    def test_shards_are_the_words_in_even_parts(self):
        for language, expected in cases():
            for parts in (1, 3, 40):
                shards = [list(language[1:].shard(part, parts)) for part in range(parts)]
                self.assertEqual(list(itertools.chain(*shards)), expected[1:])
                self.assertLessEqual(max(map(len, shards)) - min(map(len, shards)), 1)

    def test_operators_act_as_those_of_sets(self):
        for (a, in_a), (b, in_b) in itertools.product(cases(), repeat=2):
            in_a, in_b = set(in_a), set(in_b)
            for words, expected in [
                (a | b, in_a | in_b),
                (a & b, in_a & in_b),
                (a - b, in_a - in_b),
            ]:
                self.assertEqual(list(words), sorted(expected, key=key))

    def test_a_pattern_on_the_right_has_the_options_of_the_left(self):
        letters = Language("[aé]{2}")
        self.assertEqual(list(letters & "a."), ["aa", "aé"])
        self.assertEqual(list(letters - "a."), ["éa", "éé"])
        self.assertEqual(list(Language("xx", alphabet="[01]") | "."), ["0", "1", "xx"])
        self.assertEqual(len(pickle.loads(pickle.dumps(Language("?d", syntax="mask"))) | "?l"), 36)

    def test_index_takes_a_start_and_a_stop(self):
        digits = Language("[0-9]")
        self.assertEqual(digits.index("5", 5, -4), 5)
        self.assertRaises(ValueError, digits.index, "5", 6)
        self.assertRaises(ValueError, digits.index, "5", 0, 5)

    def test_integers_have_any_size(self):
        numerals = Language("[0-9]{40}")
        self.assertEqual(numerals.count(), 10**40)
        for rank in (sys.maxsize, 2**64 - 1, 2**64, 7**45):
            self.assertEqual(numerals[rank], f"{rank:040}")
            self.assertEqual(numerals.index(f"{rank:040}"), rank)
        self.assertEqual(numerals[-2], "9" * 39 + "8")
        self.assertEqual(numerals[10**39 :].count(), 9 * 10**39)
        self.assertEqual(list(numerals[:: 5 * 10**39]), ["0" * 40, "5" + "0" * 39])
        self.assertEqual(numerals[::-2].count(), 5 * 10**39)
        for words in numerals, numerals[::2]:
            self.assertRaisesRegex(OverflowError, r"count\(\)", len, words)

    def test_an_infinite_language_does_all_that_needs_no_end(self):
        numerals = Language("0|[1-9][0-9]*")
        self.assertEqual(list(itertools.islice(numerals, 20_000)), list(map(str, range(20_000))))
        self.assertEqual((numerals[10**30], numerals.index("12345")), (str(10**30), 12345))
        self.assertEqual(list(numerals[98:][:6:2]), ["98", "100", "102"])
        self.assertEqual([*numerals[10:2:-4], *numerals[1::-1]], ["10", "6", "1", "0"])
        self.assertEqual(repr(numerals), f"<Language {numerals.pattern!r} ['0', '1', '2', ...]>")
        for need_an_end in (
            len,
            list,
            lambda words: words[-1],
            lambda words: next(reversed(words)),
        ):
            self.assertRaisesRegex(OverflowError, "max_length", need_an_end, numerals)

    def test_work_has_a_limit_of_its_own(self):
        digits = Language("[0-9]{0,9000}", limits=Limits(max_work=1000))
        self.assertRaisesRegex(MemoryError, "Limits.max_work", digits.count)
        self.assertRaisesRegex(
            MemoryError, "Limits.max_work", pickle.loads(pickle.dumps(digits)).count
        )

    def test_what_cannot_be_counted_is_still_listed(self):
        hard = Language("[ab]*a[ab]{20}a[ab]*", limits=Limits(max_memory=1 << 20)).select(length=64)
        self.assertRaisesRegex(MemoryError, "Limits.max_memory", hard.count)
        self.assertEqual(next(iter(hard)), "a" * 64)
        with self.assertWarnsRegex(shortlex.Note, "uneven"):
            self.assertIn(next(iter(hard.shard(1, 2))), hard)

    def test_words_is_an_iterator(self):
        words = shortlex.words("|[\0\n\xff\U0010ffff]|\0\n")
        self.assertEqual(next(words), "")
        self.assertEqual(list(words), ["\0", "\n", "\xff", "\U0010ffff", "\0\n"])

    def test_a_pickle_is_small_and_names_nothing_private(self):
        shard = pickle.dumps(Language("[a-z]{12}").shard(3, 7))
        self.assertLess(len(shard), 2000)
        self.assertNotIn(b"shortlex._", shard)


class Samples(unittest.TestCase):
    def test_a_seed_gives_the_words_of_the_command(self):
        self.assertEqual(Language("[A-Z]{2}[0-9]{6}").sample(2, seed=1), ["MH941857", "FJ446392"])
        by_length = Language("[a-z]{1,9}").sample(2, seed=1, by_length=True)
        self.assertEqual(by_length, ["ltdxqu", "dvv"])

    def test_earlier_samples_change_no_later_one(self):
        for as_bytes in False, True:
            used = Language("[a-c]{1,3}", bytes=as_bytes)
            for seed, by_length, distinct in itertools.product([1, 2], *[[False, True]] * 2):
                for k in 30, 5:
                    options = {"seed": seed, "by_length": by_length, "distinct": distinct}
                    fresh = Language("[a-c]{1,3}", bytes=as_bytes).sample(k, **options)
                    self.assertEqual(used.sample(k, **options), fresh)

    def test_without_a_seed_they_differ(self):
        keys = Language("[a-z]{30}")
        self.assertNotEqual(keys.sample(1), keys.sample(1))

    def test_distinct_words_run_out(self):
        teens = Language("[0-9]{2}")[13:20]
        self.assertEqual(sorted(teens.sample(7, seed=3, distinct=True)), list(teens))
        self.assertEqual(set(teens.sample(5000, seed=3)), set(teens))
        self.assertRaisesRegex(ValueError, "only 7", teens.sample, 8, distinct=True)
        self.assertRaises(ValueError, Language("a^").sample, 1)

    def test_an_infinite_language_is_drawn_by_length(self):
        with self.assertWarnsRegex(shortlex.Note, "max_length"):
            self.assertRegex(Language("(ab)+").sample(1, seed=1)[0], "^(ab)+$")
