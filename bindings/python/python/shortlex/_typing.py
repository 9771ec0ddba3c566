"""Names that Python 3.10 lacks. They must exist at run time, for `typing.get_type_hints`."""

import sys
from typing import TYPE_CHECKING, Any

if sys.version_info >= (3, 11):
    from typing import Self, Unpack
elif TYPE_CHECKING:
    from typing_extensions import Self, Unpack
else:
    Self = Any

    class Unpack:
        def __class_getitem__(cls, _options: object) -> object:
            return Any


__all__ = ["Self", "Unpack"]
