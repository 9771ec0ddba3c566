"""A language written back as a pattern."""

import re
import unittest

from shortlex import InputError, Language, Patterns


class Converting(unittest.TestCase):
    def test_one_pattern_keeps_the_lengths(self):
        numbers = Language("(?!0)[0-9]+").select(max_length=3)
        self.assertEqual(numbers.to_pattern("re2"), "^[1-9][0-9]{0,2}$")
        self.assertEqual(numbers.to_patterns("xsd"), Patterns(["[1-9][0-9]{0,2}"], []))

    def test_a_compiled_pattern_keeps_its_meaning(self):
        converted = re.compile(Language(re.compile(r"(?!k)\w", re.IGNORECASE)).to_pattern("python"))
        self.assertEqual([c for c in "aKé\u212a-" if converted.search(c)], ["a", "é"])

    def test_a_long_rule_is_split(self):
        passwords = Language("(?=.*[0-9])(?!.*admin).{8,64}")
        with self.assertRaisesRegex(InputError, r"to_patterns\(\)"):
            passwords.to_pattern("re2")
        self.assertEqual(passwords.to_patterns("re2").none, [r"^.*admin[\s\S]*$"])

    def test_an_unknown_syntax_and_a_slice_are_refused(self):
        self.assertRaisesRegex(ValueError, "perl", Language("a").to_pattern, "perl")
        self.assertRaisesRegex(ValueError, "bounding word", Language("[a-z]")[2:].to_pattern, "re2")
