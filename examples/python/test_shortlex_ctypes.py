import itertools
import unittest

from shortlex_ctypes import words


class Words(unittest.TestCase):
    def test_an_infinite_language_goes_on(self):
        expected = ["a" * length + last for length in range(300) for last in "bc"]
        self.assertEqual(list(itertools.islice(words("a*[bc]"), 600)), expected)

    def test_words_hold_any_character(self):
        expected = ["", "\0", "\n", "\xff", "\U0010ffff", "\0\n"]
        self.assertEqual(list(words("|[\0\n\xff\U0010ffff]|\0\n")), expected)

    def test_no_word_differs_from_the_empty_word(self):
        self.assertEqual(list(words("a^")), [])
        self.assertEqual(list(words("")), [""])

    def test_a_bad_pattern_says_why_and_where(self):
        with self.assertRaisesRegex(ValueError, "at byte 2: unclosed group"):
            next(words("ab(c"))
