"""Options, files, notes and errors."""

import doctest
import pickle
import tempfile
import unittest
import warnings
from pathlib import Path

import shortlex
from shortlex import InputError, Language, Limits, Note


class Patterns(unittest.TestCase):
    def test_each_option_takes_effect(self):
        for pattern, options, count in [
            (r"\h", {"syntax": "pcre"}, 19),
            ("a{,2}", {"syntax": "python"}, 3),
            ("[^]", {"syntax": "js", "alphabet": "[ab]"}, 2),
            (r"\p{Punct}", {"syntax": "java"}, 32),
            ("[A-Z-[AEIOU]]", {"syntax": "xsd"}, 21),
            (r"[\d]", {"syntax": "posix"}, 2),
            ("[!a]", {"syntax": "glob"}, 94),
            ("T?d?l", {"syntax": "mask"}, 260),
            ("/[xy]/i", {"delimited": True}, 4),
            (r"\s", {"unicode": True}, 25),
            ("a", {"search": True, "alphabet": "[ab]"}, 1 + 3 + 7),
            ("(?s).", {"bytes": True}, 256),
        ]:
            with self.subTest(options):
                words = Language(pattern, **options).select(max_length=3)
                self.assertEqual(words.count(), count)

    def test_bytes_come_and_go_as_bytes(self):
        for pairs in Language("(?s)..", bytes=True), Language("?b?b", syntax="mask"):
            self.assertEqual(list(pairs), [rank.to_bytes(2, "big") for rank in range(1 << 16)])
            self.assertEqual((pairs[255], pairs.index(b"\xff\0")), (b"\0\xff", 0xFF00))
            self.assertEqual(list(pairs.select(lower=b"\xff\xff")), [b"\xff\xff"])
            self.assertEqual(pickle.loads(pickle.dumps(pairs))[-1], b"\xff\xff")
            self.assertIn(pairs.sample(1)[0], pairs)
            self.assertNotIn("ab", pairs)
            self.assertIn(bytearray(b"ab"), pairs)
            self.assertEqual((pairs | "a")[0], b"a")
            self.assertRaises(TypeError, pairs.select, lower="ab")
            self.assertRaises(InputError, pairs.__or__, Language("a"))

    def test_an_error_has_its_place_in_characters(self):
        with self.assertRaisesRegex(ValueError, "^unclosed group at position 2$") as caught:
            Language("éé(c")
        self.assertEqual(pickle.loads(pickle.dumps(caught.exception)).span, (2, 3))

    def test_errors_and_notes_name_what_python_has(self):
        self.assertRaisesRegex(InputError, "syntax='pcre'", Language, r"\h")
        with self.assertRaisesRegex(InputError, r"Limits\.max_states"):
            Language("a{99}", limits=Limits(max_states=9))
        with self.assertWarnsRegex(Note, "delimited=True") as caught:
            shortlex.words("/a/i")
        self.assertEqual(caught.filename, __file__)

    def test_an_ordinary_pattern_has_no_note(self):
        with warnings.catch_warnings():
            warnings.simplefilter("error")
            self.assertEqual(Language("[ab]{2}").shard(0, 4).sample(1), ["aa"])

    def test_bad_arguments_raise(self):
        ab = Language("[ab]")
        for error, call in [
            (TypeError, lambda: Language(["a"])),
            (TypeError, lambda: Language("a", limits=None)),
            (ValueError, lambda: Language("\ud800")),
            (ValueError, lambda: Language("a", syntax="perl")),
            (ValueError, lambda: Language("a", alphabet="[")),
            (ValueError, lambda: Language("(" * 30_000)),
            (ValueError, lambda: Language("((a{1000}){1000}){1000}")),
            (ValueError, lambda: Limits(max_memory=-1)),
            (TypeError, lambda: shortlex.Words()),
            (TypeError, lambda: ab["a"]),
            (TypeError, lambda: ab[0.5:]),
            (ValueError, lambda: ab[::0]),
            (TypeError, lambda: ab | 5),
            (TypeError, lambda: ab & ab[1:]),
            (ValueError, lambda: ab.select(length=-1)),
            (ValueError, lambda: ab.select(length=1, max_length=2)),
            (ValueError, lambda: ab.select(min_length=2, max_length=1)),
            (OverflowError, lambda: ab.select(length=10**30)),
            (ValueError, lambda: ab.shard(2, 2)),
            (ValueError, lambda: ab.shard(0, 2**32)),
            (ValueError, lambda: ab.sample(-1)),
            (ValueError, lambda: ab.sample(1, seed=-1)),
            (TypeError, lambda: ab.sample(1, seed="1")),
            (MemoryError, lambda: Language("a*").select(length=10**11)[0]),
        ]:
            with self.subTest(line=call.__code__.co_firstlineno):
                self.assertRaises(error, call)

    def test_the_docstring_is_right(self):
        failed, attempted = doctest.testmod(shortlex)
        self.assertEqual((failed, attempted > 0), (0, True))


class Files(unittest.TestCase):
    def file(self, text):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        path = Path(folder.name, "automaton")
        path.write_text(text, encoding="utf-8")
        return path

    def test_words_are_written_with_the_labels(self):
        language = Language.from_file(self.file("0\t1\tto\n1\t2\tbe\n1\t2\tgo\n2\n"))
        for words in language, pickle.loads(pickle.dumps(language)):
            self.assertEqual(list(words), ["to be", "to go"])
            self.assertEqual((words.index("to go"), "to stay" in words), (1, False))
            self.assertEqual(list(words.select(lower="to do")), ["to go"])

    def test_each_option_takes_effect(self):
        numbers = self.file("0 1 97\n1 2 0\n2\n")
        two = self.file("@NFA-explicit\n%Initial p\n%Final q\np a q\n" * 2 + "p b q\n")
        for path, options, expected in [
            (numbers, {"labels_as_chars": True}, ["a"]),
            (numbers, {"labels_as_chars": True, "bytes": True}, [b"a"]),
            (numbers, {"epsilon": "97"}, ["0"]),
            (numbers, {"epsilon": False, "format": "att"}, ["97 0"]),
            (str(numbers), {"symbols": self.file("<eps> 0\nword 97\n")}, ["word"]),
            (two, {"automaton": 2}, ["a", "b"]),
        ]:
            with self.subTest(options), warnings.catch_warnings():
                warnings.simplefilter("ignore", Note)
                self.assertEqual(list(Language.from_file(path, **options)), expected)

    def test_an_image_is_read_if_the_options_agree_with_it(self):
        def image_of(language):
            path = self.file("")
            path.write_bytes(language.__getstate__()["_language"])
            return path

        of_bytes, of_text = image_of(Language(r"\xff", bytes=True)), image_of(Language("é"))
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", Note)
            self.assertEqual(list(Language.from_file(of_bytes)), [b"\xff"])
            self.assertEqual(list(Language.from_file(of_bytes, bytes=True)), [b"\xff"])
        self.assertRaisesRegex(ValueError, "without bytes", Language.from_file, of_text, bytes=True)
        self.assertRaisesRegex(ValueError, "do not apply", Language.from_file, of_text, automaton=1)

    def test_a_bad_file_says_why(self):
        with self.assertRaisesRegex(InputError, "^line 2: ") as caught:
            Language.from_file(self.file("0 1 a\n1 2 a b c d e\n"), format="att")
        self.assertEqual(caught.exception.line, 2)
        with self.assertRaisesRegex(InputError, r"Limits\.max_input"):
            Language.from_file(self.file("0 1 a\n1\n"), limits=Limits(max_input=7))
        self.assertRaises(FileNotFoundError, Language.from_file, self.file("").with_name("none"))
