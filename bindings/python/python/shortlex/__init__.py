"""The words of a regular language as a lazy sorted sequence.

>>> plates = Language("[A-Z]{2}[0-9]{3}")
>>> plates.count(), plates[1000], plates[-1], plates.index("AB000"), "AB000" in plates
(676000, 'AB000', 'ZZ999', 1000, True)
>>> list(plates[5:8])
['AA005', 'AA006', 'AA007']
"""

from . import _native
from ._comparison import Comparison
from ._completion import Completion
from ._errors import InputError, Note
from ._examples import Example, Examples
from ._language import Language, compare, examples, words
from ._limits import Limits
from ._patterns import Patterns
from ._words import Words

__all__ = [
    "Comparison",
    "Completion",
    "Example",
    "Examples",
    "InputError",
    "Language",
    "Limits",
    "Note",
    "Patterns",
    "Words",
    "compare",
    "examples",
    "words",
]
__version__: str = _native.VERSION

# Tracebacks and pickles then hold the public names, and not those of private modules.
for _name in __all__:
    globals()[_name].__module__ = __name__
