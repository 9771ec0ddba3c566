"""Dictionary order, and packed DFAs."""

import pickle
import tempfile
import unittest
from pathlib import Path

from shortlex import Language


class Packed(unittest.TestCase):
    def test_dictionary_order_holds_for_every_part(self):
        language = Language("[abé]{0,3}")
        words, expected = language.select(order="dictionary"), sorted(language)
        self.assertEqual(list(words), expected)
        self.assertEqual([words.index(word) for word in expected], list(range(len(expected))))
        self.assertEqual(words[-2], expected[-2])
        self.assertEqual(list(reversed(words[3:9])), expected[3:9][::-1])
        self.assertEqual(list(pickle.loads(pickle.dumps(words[3:9]))), expected[3:9])
        self.assertEqual(list(words.starting_with("ab")), ["ab", "aba", "abb", "abé"])
        self.assertEqual(list(words.select(lower="aéé", upper="ba")), ["aéé", "b", "ba"])
        self.assertEqual(list(words.select(order="shortlex")), list(language))

    def test_an_order_that_cannot_hold_is_refused(self):
        with self.assertRaisesRegex(ValueError, "choose the order first"):
            Language("a|b|ab")[1:].select(order="dictionary")
        with self.assertRaisesRegex(ValueError, "order must be"):
            Language("a").select(order="reverse")
        with self.assertRaises(OverflowError):
            Language("a*").select(order="dictionary")[0]

    def test_a_packed_dfa_reads_back(self):
        with tempfile.TemporaryDirectory() as directory:
            path = Path(directory, "words.dfa")
            path.write_bytes(Language("é+").compile(dfa=True))
            self.assertEqual(path.read_bytes()[:4], b"\x89SLD")
            self.assertEqual(list(Language.from_file(path)[:2]), ["é", "éé"])
        with self.assertRaisesRegex(ValueError, "no table_length"):
            Language("a").compile(dfa=True, table_length=1)
