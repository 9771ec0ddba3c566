"""Prints the most stack that any of some Thumb functions can use, whatever their input.

usage: arm-none-eabi-objdump -d PROGRAM | stack_bound.py FUNCTION...

Every push and every branch to another function is taken to happen, so the figure is an upper
bound. Recursion, an indirect call or a frame of variable size is an error.
"""

import re
import sys
from collections.abc import Iterable
from dataclasses import dataclass, field

GROWS_STACK = r"^subw? sp, (?:sp, )?#(\d+)|\[sp, #-(\d+)\]!"


@dataclass
class Function:
    frame: int = 0
    callees: set[str] = field(default_factory=set)
    unbounded: str | None = None

    def add(self, mnemonic: str, operands: str) -> None:
        if mnemonic == "push" or (mnemonic == "stmdb" and operands.startswith("sp!")):
            self.frame += 4 * len(operands[operands.index("{") :].split(","))
        elif size := re.search(GROWS_STACK, f"{mnemonic} {operands}"):
            self.frame += int(size[1] or size[2])
        elif re.match(r"c?b", mnemonic) and (target := re.search(r"<([^+>]+)>", operands)):
            self.callees.add(target[1])
        elif (
            (mnemonic in ("blx", "bx") and operands != "lr")
            or (mnemonic in ("sub", "mov") and operands.startswith("sp,"))
            or mnemonic == "vpush"
        ):
            self.unbounded = f"{mnemonic} {operands}"


def parse(lines: Iterable[str]) -> dict[str, Function]:
    functions: dict[str, Function] = {}
    current = Function()
    for line in lines:
        if heading := re.match(r"[0-9a-f]+ <(.+)>:", line):
            current = functions.setdefault(heading[1], Function())
        elif len(columns := line.rstrip().split("\t")) >= 4:
            current.add(columns[2].split(".")[0], columns[3])
    return functions


def bound(functions: dict[str, Function], name: str, callers: tuple[str, ...] = ()) -> int:
    function = functions[name]
    if name in callers:
        sys.exit(f"{name} is recursive")
    if function.unbounded:
        sys.exit(f"{name} cannot be bounded: {function.unbounded}")
    callees = (bound(functions, callee, (*callers, name)) for callee in function.callees)
    return function.frame + max(callees, default=0)


if __name__ == "__main__":
    program = parse(sys.stdin)
    print(max(bound(program, name) for name in sys.argv[1:]))
