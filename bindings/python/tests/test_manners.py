"""What a Python programmer expects of any package."""

import inspect
import pickle
import random
import re
import tempfile
import typing
import unittest
from importlib import metadata
from pathlib import Path

import shortlex
from shortlex import InputError, Language, Limits, Note


class Patterns(unittest.TestCase):
    def test_a_compiled_pattern_brings_its_flags_and_syntax(self):
        self.assertEqual(
            list(Language(re.compile("a {,1} # b", re.IGNORECASE | re.VERBOSE))), ["", "A", "a"]
        )
        self.assertEqual(list(Language(re.compile("(?=.)\n", re.DOTALL))), ["\n"])
        self.assertEqual(list(Language(re.compile("a$\n^b", re.MULTILINE))), ["a\nb"])
        self.assertEqual(list(Language("[a-cA-C]") - re.compile("[ab]", re.IGNORECASE)), ["C", "c"])
        self.assertTrue(shortlex.compare(re.compile(r"\d", re.ASCII), "[0-9]"))
        self.assertFalse(shortlex.compare(re.compile(r"\d"), "[0-9]"))
        self.assertRaises(ValueError, Language, re.compile("a"), syntax="js")
        self.assertRaises(TypeError, Language, 5)

    def test_a_compiled_pattern_gives_no_word_that_it_rejects(self):
        self.assertEqual(list(Language(re.compile(r"(?!\w)[é!]"))), ["!"])
        self.assertEqual(list(Language(re.compile(r"\xe9", re.IGNORECASE))), ["É", "é"])
        self.assertNotIn("é", Language(re.compile(r"\W"), alphabet="any"))
        self.assertEqual(Language(re.compile(r"\d{2}")).count(), 100)

    def test_bytes_give_bytes(self):
        for pattern in b"[\xfe-\xff]", b"\xc3\xa9{2}", b"\\\xff|\\\\\x80", rb"\xe9?":
            compiled = re.compile(pattern)
            words = list(Language(compiled))
            self.assertEqual(list(shortlex.words(pattern)), words)
            self.assertTrue(words and all(map(compiled.fullmatch, words)))
        self.assertRaises(InputError, Language, b"\xff", syntax="glob")

    def test_a_span_is_in_the_pattern_as_written(self):
        for pattern, fault in (
            (re.compile(r"(é+)\1", re.IGNORECASE), (4, 6)),
            (b"(\xff+)\\1", (4, 6)),
        ):
            with self.assertRaises(InputError) as raised:
                Language(pattern)
            self.assertEqual(raised.exception.span, fault)

    def test_a_language_knows_its_pattern(self):
        letters = pickle.loads(pickle.dumps(Language(re.compile("a", re.IGNORECASE))))
        self.assertEqual(letters.pattern, "a")
        self.assertEqual(repr(letters), "<Language re.compile('a', re.IGNORECASE) ['A', 'a']>")
        self.assertEqual([(letters | "b").pattern, letters.starting_with("a").pattern], [None] * 2)


class Arguments(unittest.TestCase):
    def test_a_seed_may_be_a_generator(self):
        codes, one, twin = Language("[a-z]{12}"), random.Random(1), random.Random(1)
        first = codes.sample(3, seed=one)
        self.assertEqual(codes.sample(3, seed=twin), first)
        self.assertNotEqual(codes.sample(3, seed=one), first)

    def test_none_is_no_bound(self):
        self.assertEqual(Language("a?").select(min_length=None, max_length=None).count(), 2)
        self.assertEqual(Language("a?").select(length=1, min_length=None).count(), 1)

    def test_a_count_may_be_an_estimate(self):
        self.assertEqual(Language("[ab]{10}").count(approximate=True), 1024)
        # With little memory, the exact methods give up soon.
        hard = Language("[ab]*a[ab]{16}a[ab]*", limits=Limits(max_memory=2**20)).select(length=40)
        with self.assertWarnsRegex(Note, "within 2%"):
            self.assertAlmostEqual(hard.count(approximate=True, seed=1) / 2**40, 1, delta=0.03)
        self.assertRaises(ValueError, hard.count, seed=1)

    def test_an_empty_sample_says_why(self):
        with self.assertRaisesRegex(ValueError, "the lengths run from 2 to 2"):
            Language("ab").select(length=3).sample(1)
        with self.assertRaisesRegex(ValueError, "unicode=True or alphabet='any' lists"):
            Language("[^ -~]").sample(1)

    def test_an_image_is_written(self):
        codes = Language("[A-Z]{2}")
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "codes.slx").write_bytes(codes.compile(index=True))
            self.assertTrue(Language.from_file(Path(folder, "codes.slx")).equals(codes))
        self.assertGreater(len(codes.compile(index=True)), len(codes.compile()))
        self.assertRaises(OverflowError, Language("a*").compile)
        self.assertRaises(ValueError, codes[:5].compile)


class Package(unittest.TestCase):
    def test_everything_public_has_hints_at_run_time(self):
        public = [getattr(shortlex, name) for name in shortlex.__all__]
        for owner in filter(inspect.isclass, public.copy()):
            public += [getattr(member, "fget", member) for _, member in inspect.getmembers(owner)]
        hinted = [item for item in public if "shortlex" in str(getattr(item, "__module__", ""))]
        hints = [typing.get_type_hints(item) for item in hinted if callable(item)]
        self.assertGreater(sum(map(bool, hints)), 60)

    def test_it_has_a_version_the_licences_and_its_own_readme(self):
        self.assertEqual(shortlex.__version__, metadata.version("shortlex"))
        texts = {file.name: file for file in metadata.files("shortlex")}
        self.assertIn("MIT License", texts["LICENSE-MIT"].read_text())
        self.assertIn("Apache License", texts["LICENSE-APACHE"].read_text())
        self.assertIn("`help(shortlex)` is the reference", texts["METADATA"].read_text())
