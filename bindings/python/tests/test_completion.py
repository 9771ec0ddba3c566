"""What may follow a text."""

import copy
import pickle
import unittest

from shortlex import Completion, InputError, Language

CODES = Language("(GIFT|GOLD)-[0-9a-f]+")


class Completing(unittest.TestCase):
    def test_a_text_is_typed(self):
        typed = CODES.complete()
        self.assertEqual((typed.status, typed.forced), ("incomplete", "G"))
        self.assertFalse(typed.push("GIX"))
        self.assertTrue(typed.push("GIFT-7"))
        self.assertEqual((typed.text, typed.status, typed.forced), ("GIFT-7", "word", ""))
        self.assertEqual(typed.next_symbols, [("0", "9"), ("a", "f")])
        self.assertEqual(list(typed.words[:2]), ["GIFT-7", "GIFT-70"])

    def test_a_dead_text_has_nothing_after_it(self):
        dead = CODES.complete("X")
        self.assertEqual((dead.status, dead.next_symbols, dead.forced), ("dead", [], ""))
        self.assertEqual((dead.push(""), dead.words.count()), (False, 0))

    def test_lengths_hold_and_ends_are_refused(self):
        typed = CODES.select(length=7).complete("GOLD-1")
        self.assertEqual((typed.status, typed.words.count()), ("incomplete", 16))
        self.assertFalse(typed.push("23"))
        self.assertRaises(InputError, CODES[3:].complete)

    def test_the_text_has_the_type_of_the_words(self):
        typed = Language(r"\xFF[\x00-\x02]", bytes=True).complete()
        self.assertEqual((typed.forced, typed.next_symbols), (b"\xff", [(b"\xff", b"\xff")]))
        self.assertRaises(TypeError, typed.push, "a")
        self.assertRaises(TypeError, Completion)

    def test_a_copy_goes_its_own_way(self):
        typed = CODES.complete("G")
        for other in copy.copy(typed), pickle.loads(pickle.dumps(typed)):
            self.assertTrue(other.push("O"))
            self.assertEqual((other.forced, typed.text), ("LD-", "G"))

    def test_the_words_of_a_prefix_keep_their_selection(self):
        some = Language("[ab]{3}")[1:6].starting_with("a")
        self.assertEqual(list(some), ["aab", "aba", "abb"])
        self.assertEqual(list(Language("[ab]{2}").starting_with("b") - "ba"), ["bb"])

    def test_seeking_gives_a_word_a_greater_key_or_none(self):
        keys = ["GIFT-1", "GIFT-z", "H"]
        self.assertEqual([CODES.seek(key) for key in keys], ["GIFT-1", "GO", None])
