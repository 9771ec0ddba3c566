import itertools
import string
import unittest
from unittest import mock

from shortlex import words


class Words(unittest.TestCase):
    def test_order_holds_across_batches(self):
        expected = map("".join, itertools.product(string.ascii_lowercase, repeat=4))
        self.assertEqual(list(words("[a-z]{4}")), list(expected))

    def test_an_infinite_language_outgrows_its_tables(self):
        expected = ["a" * length + last for length in range(300) for last in "bc"]
        self.assertEqual(list(itertools.islice(words("a*[bc]"), 600)), expected)

    def test_words_hold_any_character(self):
        expected = ["", "\0", "\n", "\xff", "\U0010ffff", "\0\n"]
        self.assertEqual(list(words("|[\0\n\xff\U0010ffff]|\0\n")), expected)

    @mock.patch("shortlex._BATCH_SIZE", 8)
    def test_a_word_may_be_longer_than_a_batch(self):
        self.assertEqual(next(words("\U0001f600{100}")), "\U0001f600" * 100)

    def test_no_word_differs_from_the_empty_word(self):
        self.assertEqual(list(words("a^")), [])
        self.assertEqual(list(words("")), [""])

    def test_a_bad_pattern_says_why_and_where(self):
        with self.assertRaisesRegex(ValueError, "unclosed group at byte 2"):
            next(words("ab(c"))
