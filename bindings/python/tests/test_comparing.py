"""Comparing languages, and verdicts on words that are not listed."""

import pickle
import re
import unittest
import warnings

from shortlex import Comparison, InputError, Language, Limits, Note, compare


class Comparing(unittest.TestCase):
    def setUp(self):
        catcher = warnings.catch_warnings()
        catcher.__enter__()
        self.addCleanup(catcher.__exit__, None, None, None)
        warnings.simplefilter("error", Note)

    def test_two_patterns_are_read_over_every_character(self):
        found = compare(".*", r"[\s\S]*")
        parts = (found.relation, found.left_only, found.right_only, found.both)
        self.assertEqual(parts, ("subset", None, "\n", ""))
        self.assertEqual(repr(found), "<subset, right only '\\n', both ''>")
        self.assertFalse(found)
        self.assertTrue(compare(".*", r"[\s\S]*", alphabet="[ a-z]"))
        self.assertTrue(compare("a*", Language("a{1,3}"), min_length=1, max_length=3))
        self.assertEqual(compare(r"\xFF", "a", bytes=True).left_only, b"\xff")
        self.assertEqual(compare("a*", "a.*", left_syntax="glob").left_only, "a\n")

    def test_holds_answers_for_each_relation(self):
        relations = ("equal", "subset", "superset", "overlap", "disjoint")
        found = compare("a", "a|b")
        self.assertEqual([name for name in relations if found.holds(name)], ["subset", "overlap"])
        self.assertTrue(compare("a", "[a]").holds("superset"))
        self.assertRaisesRegex(ValueError, "subset", found.holds, "less")

    def test_equals_shows_why_not(self):
        numerals = Language("0|[1-9][0-9]*")
        self.assertTrue(numerals.equals(r"(?!0\d)\d+"))
        found = numerals.equals("[0-9]+")
        self.assertEqual((bool(found), repr(found)), (False, "<not equal, right only '00'>"))
        self.assertEqual((found.relation, found.both), ("subset", "0"))
        self.assertNotEqual(Language("a"), Language("a"))

    def test_the_operators_are_those_of_sets(self):
        few, more = Language("a|é"), Language("a|b|é")
        self.assertEqual((few <= more, more <= few, few >= more), (True, False, False))
        self.assertTrue(few <= "." and more >= "a|b" and "a|b" <= more)
        self.assertEqual((few.isdisjoint("b"), few.isdisjoint(more)), (True, False))
        self.assertEqual(list(few ^ "a|b"), ["b", "é"])
        for wrong in (lambda: few <= 1, lambda: few ^ 1, lambda: few.isdisjoint(more[:1])):
            self.assertRaises(TypeError, wrong)

    def test_what_is_past_the_limits_raises_only_when_it_is_read(self):
        with self.assertWarnsRegex(Note, "max_length="):
            found = compare("(a{97})*b", "(a{89})*b|a+b|c", limits=Limits(max_memory=400_000))
        self.assertEqual((found.right_only, found.both, bool(found)), ("c", "b", False))
        self.assertRaisesRegex(MemoryError, "only the left", lambda: found.relation)

    def test_bad_arguments_are_refused(self):
        with self.assertRaisesRegex(InputError, "the right pattern") as raised:
            compare("a", "é(")
        self.assertEqual(raised.exception.span, (1, 2))
        self.assertRaisesRegex(ValueError, "subset", compare, "a", "a", expect="less")
        self.assertRaises(ValueError, compare, "a", "a", min_length=-1)
        self.assertRaises(ValueError, compare, "a", "a", min_length=2, max_length=1)
        self.assertRaises(TypeError, compare, "a", "a", sintax="js")
        self.assertRaises(TypeError, Comparison)

    def test_an_accented_name_gets_the_verdict_of_re(self):
        name = Language(re.compile(r"\w+"))
        self.assertIn("José", name)
        self.assertIn("José", (name - "a").select(max_length=4))
        self.assertNotIn("José", name.select(max_length=3))
        self.assertEqual((name.complete("Jos").push("é"), name.seek("José")), (True, "José"))
        self.assertEqual((list(name & "José"), list(Language("José") - name)), (["José"], []))
        self.assertFalse(name.equals("[0-9A-Z_a-z]+") or name.isdisjoint("José"))
        self.assertRaisesRegex(ValueError, "alphabet='any'", name.index, "José")

    def test_a_compiled_pattern_lists_the_digits_of_ascii(self):
        self.assertEqual(Language(re.compile(r"€\d{4}")).count(), 10_000)

    def test_a_pickle_keeps_what_is_not_listed(self):
        names = (Language(re.compile(r"\w+")) - "Zoë" | Language.from_words(["?"])) + "!"
        restored = pickle.loads(pickle.dumps(names))
        verdicts = [word in restored for word in ("José!", "?!", "Zoë!")]
        self.assertEqual(verdicts, [True, True, False])
        self.assertEqual(list(restored[:99]), list(names[:99]))
        self.assertEqual(list(restored & "José!"), ["José!"])

    def test_an_image_needs_an_alphabet_and_has_just_the_selected_words(self):
        self.assertRaisesRegex(ValueError, r"alphabet='\[ -~\]'", Language(".").compile)
        digits = Language("[0-9]+")
        self.assertLess(
            len(digits.compile(table_length=12)), len(digits.select(length=12).compile())
        )
