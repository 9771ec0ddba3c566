"""Examples, repairs and the Hypothesis strategy."""

import pickle
import random
import re
import unittest
import warnings
from importlib.util import find_spec

from shortlex import Example, InputError, Language, Note, examples

if has_hypothesis := find_spec("hypothesis"):
    from hypothesis import Phase, find, given, seed, settings
    from hypothesis.errors import InvalidArgument
    from shortlex.hypothesis import words


class Examples(unittest.TestCase):
    def test_re_agrees_on_each_side(self):
        for pattern in r"é\w*|\d{2,4}", r"(?i)k[^s]\s", r"(?=.*\d).{3}", rb"[\x80-\xff]+\.":
            compiled = re.compile(pattern)
            found = examples(compiled, min_length=2, max_length=6)
            self.assertGreater(min(len(found.valid), len(found.invalid)), 1)
            for example in found.valid + found.invalid:
                is_valid = bool(compiled.fullmatch(example.word)) and 2 <= len(example.word) <= 6
                self.assertEqual(is_valid, example in found.valid, (pattern, example))

    def test_no_invalid_example_of_a_compiled_pattern_has_a_match_in_it(self):
        for pattern in r"\d{3}", r"^\w+$", r"a|b.":
            compiled = re.compile(pattern)
            for language in Language(compiled), pickle.loads(pickle.dumps(Language(compiled))):
                invalid = [word for word, _ in language.examples().invalid]
                self.assertGreater(len(invalid), 1)
                self.assertEqual(list(filter(compiled.search, invalid)), [])
        self.assertIn("0000", [word for word, _ in examples(r"\d{3}").invalid])

    def test_they_are_pairs_and_take_a_limit(self):
        found = Language("[a-z]+").select(max_length=2).examples(limit=3)
        self.assertEqual(found.valid, [("a", "shortest"), Example(word="aa", why="longest")])
        self.assertEqual(found.invalid, [("", "one too short")])
        self.assertEqual(pickle.loads(pickle.dumps(found)), found)
        self.assertRaises(ValueError, examples, "a", limit=-1)
        self.assertRaises(InputError, Language("[a-z]")[:3].examples)

    def test_a_note_says_that_there_are_more(self):
        squares = Language.from_words(str(number**2) for number in range(2000))
        with self.assertWarnsRegex(Note, "the best 200 of .* limit= gives more"):
            self.assertEqual(len(squares.examples().valid), 100)
        self.assertEqual(len(squares.examples(limit=300).valid), 150)

    def test_an_empty_language_says_why(self):
        with self.assertWarnsRegex(Note, "the lengths run from 1 to 1"):
            self.assertEqual(examples("a", min_length=2).valid, [])

    def test_a_text_is_repaired(self):
        typed = Language("id-[0-9]{3}").complete("id-1")
        self.assertEqual((typed.repair("2"), typed.text), ("id-120", "id-1"))
        self.assertIsNone(Language("a").complete("b").repair(""))


@unittest.skipUnless(has_hypothesis, "it needs the extra")
class Strategy(unittest.TestCase):
    def least(self, strategy, condition, seed=0):
        options = settings(database=None, max_examples=2000)
        return find(strategy, condition, settings=options, random=random.Random(seed))

    def test_every_draw_is_a_word(self):
        for pattern, least, greatest in [
            (re.compile(r"(?=.*\d)(?!.*a)[a-c\d]+", re.IGNORECASE), 3, 9),
            (re.compile("(aa)+|b{40}"), 0, 39),
            (re.compile(rb"\xff[^a]*"), 600, 10**9),
        ]:

            @settings(database=None, derandomize=True)
            @given(words(pattern, min_length=least, max_length=greatest))
            def check(word):
                self.assertTrue(pattern.fullmatch(word) and least <= len(word) <= greatest)  # noqa: B023

            check()

    def report(self, strategy, holds, number):
        @seed(number)
        @settings(database=None)
        @given(strategy)
        def check(word):
            assert holds(word)

        with self.assertRaises(AssertionError) as caught:
            check()
        return "".join(caught.exception.__notes__)

    def test_a_report_shows_the_shortest_word_that_fails(self):
        for pattern, bound, least in [
            ("[a-z]{1,255}", 50, "a" * 51),
            ("[a-z]{1,255}", 200, "a" * 201),
            ("(ab){1,500}", 301, "ab" * 151),
            ("[a-z]+", 60, "a" * 61),
        ]:
            for number in range(5):
                report = self.report(words(pattern), lambda word: len(word) <= bound, number)  # noqa: B023
                self.assertIn(f"word={least!r},", report)

    def test_few_draws_repeat(self):
        drawn = set()
        options = settings(database=None, derandomize=True, phases=[Phase.generate])
        options(given(words("[0-9]{6}"))(lambda word: drawn.add(word)))()
        self.assertGreaterEqual(len(drawn), 95)

    def test_a_note_says_when_an_alphabet_does_not_limit_every_character(self):
        with self.assertWarnsRegex(Note, "so 'a@' is a word"):
            words(".+@", alphabet="[a-c]")
        with warnings.catch_warnings():
            warnings.simplefilter("error")
            words(".+b", alphabet="[a-c]")
        limited = Language(r"\w+") & Language("(?s).*", alphabet="[a-c]")
        self.assertEqual(limited.select(length=2).count(), 9)

    def test_it_shrinks_within_the_language(self):
        addresses = words(r"[a-z0-9._-]{1,30}@[a-z]{1,20}\.(com|org)")
        for number in range(5):
            self.assertEqual(self.least(addresses, lambda word: ".." in word, number), "..@a.com")
        self.assertEqual(self.least(words("[a-z]+"), lambda word: len(word) > 4), "aaaaa")

    def test_it_reaches_rare_branches_and_the_greatest_length(self):
        sizes = words(Language(r"([0-9]+\.?[0-9]*|\.[0-9]+)%?|auto"))
        self.assertEqual(self.least(sizes, str.isalpha), "auto")
        pairs = words("(ab)+", max_length=2047)
        self.assertEqual(len(self.least(pairs, lambda word: len(word) > 2044)), 2046)

    def test_the_end_of_a_long_word_varies(self):
        digest = self.least(words("[0-9a-f]{128}"), lambda word: len(set(word[-8:])) > 2)
        self.assertEqual(len(digest), 128)

    def test_bad_arguments_are_refused_at_once(self):
        with self.assertRaisesRegex(InvalidArgument, "the lengths run from 1 to 1"):
            words("a", min_length=2)
        self.assertRaises(TypeError, words, Language("a"), syntax="js")
        self.assertRaises(InputError, words, "(")
