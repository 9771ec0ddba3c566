"""Word lists, mask files and concatenation."""

import pickle
import tempfile
import unittest
import warnings
from pathlib import Path

from shortlex import InputError, Language, compare

PETS = Language.from_words(["rex", "é.", "rex"])


class Lists(unittest.TestCase):
    def saved(self, content):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        path = Path(folder.name, "list")
        path.write_bytes(content)
        return path

    def test_words_are_taken_literally_from_any_iterable(self):
        self.assertEqual(list(PETS), ["é.", "rex"])
        self.assertEqual(list(Language.from_words(str(n % 2) for n in range(5))), ["0", "1"])
        self.assertEqual(list(Language.from_words([b"\xff", b""])), [b"", b"\xff"])
        self.assertEqual(list(Language.from_words(["é"], bytes=True)), [b"\xc3\xa9"])
        self.assertEqual(list(Language.from_words([])), [])

    def test_what_is_no_list_of_words_is_refused(self):
        for words in ("rex", ["a", b"b"], [b"a", "b"], [1]):
            self.assertRaises(TypeError, Language.from_words, words)
        for lists in (PETS, [["rex"]]):
            self.assertRaises(TypeError, Language, "?w1", syntax="mask", word_lists=lists)

    def test_plus_joins_each_word_to_each(self):
        self.assertEqual(list(PETS + "1?"), ["é.", "rex", "é.1", "rex1"])
        self.assertEqual(len(PETS + PETS), 4)
        self.assertEqual((PETS + "1?").text_size(), len("é.\nrex\né.1\nrex1\n".encode()))

    def test_a_mask_takes_word_lists(self):
        words = Language("?w1!", syntax="mask", word_lists=iter([PETS]), increment=True)
        self.assertEqual(list(words), ["é.", "rex", "é.!", "rex!"])
        self.assertEqual(list(pickle.loads(pickle.dumps(words)) - "?w1"), ["é.!", "rex!"])
        self.assertTrue(compare("?w1", r"rex|é\.", left_syntax="mask", word_lists=[PETS]))
        self.assertRaisesRegex(InputError, "syntax='mask'", Language, "a", increment=True)

    def test_a_file_is_a_list_by_its_format(self):
        path = self.saved("# pets\r\n?w1?w1\r\n".encode("utf-16"))
        self.assertEqual(list(Language.from_file(path, format="words")), ["# pets", "?w1?w1"])
        masks = Language.from_file(path, format="patterns", syntax="mask", word_lists=[PETS])
        self.assertTrue(masks.equals(PETS + PETS))
        with self.assertRaises(InputError) as caught:
            Language.from_file(path, format="patterns", syntax="mask")
        self.assertEqual(caught.exception.line, 2)
        self.assertRaisesRegex(InputError, "format='words'", Language.from_file, path)

    def test_a_short_sample_of_infinite_words_says_why(self):
        with warnings.catch_warnings(), self.assertRaisesRegex(ValueError, "max_length"):
            warnings.simplefilter("ignore")
            Language("a*").sample(40, distinct=True)

    def test_an_operand_of_a_mask_that_looks_like_a_regular_expression_is_refused(self):
        pins = Language("?d?d?d", syntax="mask")
        with self.assertRaisesRegex(InputError, "Language.pattern, syntax"):
            pins - ".*00.*"
        self.assertEqual((pins - Language(".*00.*")).count(), 981)
