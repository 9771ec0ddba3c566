"""Sets a packed DFA beside plain C on a Cortex-M4 and a Cortex-M0, under QEMU.

usage: device.py SHORTLEX [BIP39_LIST]

Flash is a link of the job alone: its code, its data and the run-time routines that it uses. RAM is
that link's static data. Instructions are means over 500 random words, with the calls from C.
"""

import os
import subprocess
import sys
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SOURCES, OUT = ROOT / "benches/device", ROOT / "target/bench/device"
MACHINES = {"cortex-m4": "thumbv7em-none-eabi", "cortex-m0": "thumbv6m-none-eabi"}
# The M4's board runs the M0's code too, and unlike the micro:bit it has the flash for a dictionary.
# With -icount shift=6 an instruction takes 64 ns, and the board's clock ticks every 40 ns.
BOARD, TICKS_PER_INSTRUCTION = "mps2-an386", 1.6
SAMPLES = 500
FUNCTIONS = {
    "KEY": ["job_clear", "job_key"],
    "BYTE": ["job_clear", "job_byte"],
    "CONTAINS": ["job_contains"],
    "RANK": ["job_rank", "job_unrank"],
    "COMPLETES": [],
}
COLUMNS = ["key", "byte", "contains", "rank", "unrank"]


@dataclass(frozen=True)
class Job:
    name: str
    # The arguments of the command that give its words.
    arguments: list[str]
    # What is measured, as macros for measure.c.
    macros: list[str]
    # The plain C files that do the job too.
    rivals: list[str]
    # The words to time, if not random ones.
    samples: list[str] | None = None


def run(*command: str | Path, **environment: str) -> str:
    done = subprocess.run(
        command, cwd=ROOT, env=os.environ | environment, check=False, capture_output=True, text=True
    )
    if done.returncode:
        sys.exit(f"{command[0]} failed: {done.stderr[:2000]}")
    return done.stdout + done.stderr


def c_array(declaration: str, items: Iterable[object]) -> str:
    return f"static const {declaration}[] = {{{','.join(map(str, items))}}};\n"


def c_string(word: str) -> str:
    return '"' + "".join(f"\\{byte:03o}" for byte in word.encode()) + '"'


def word_graph(words: list[str]) -> str:
    """The edges that word_graph.c reads."""
    edges: list[int] = [1 << 9]
    nodes: dict[tuple[int, ...], int] = {(): 0}

    def node_of(rests: list[bytes]) -> int:
        own = []
        for letter in sorted({rest[0] for rest in rests if rest}):
            after = [rest[1:] for rest in rests if rest and rest[0] == letter]
            own.append(letter | (b"" in after) << 8 | node_of(after) << 10)
        if tuple(own) not in nodes:
            nodes[tuple(own)] = len(edges)
            edges.extend([*own[:-1], own[-1] | 1 << 9])
        return nodes[tuple(own)]

    root = node_of([word.encode() for word in words])
    return f"enum {{ ROOT = {root} }};\n" + c_array("uint32_t edges", edges)


def table_of(rival: str, words: list[str]) -> str:
    """The header that holds the data of a plain C file."""
    count = f"enum {{ COUNT = {len(words)} }};\n"
    if rival == "pointers":
        return count + c_array("char *const words", map(c_string, words))
    if rival == "five_bits":
        numbers = (sum(ord(c) % 32 << 35 - 5 * i for i, c in enumerate(word)) for word in words)
        packed = b"".join(number.to_bytes(5, "little") for number in numbers)
        return count + c_array("uint8_t words", packed)
    return word_graph(words)


def measure(job: Job, way: str, cpu: str, samples: list[str]) -> tuple[int, list[str]]:
    """The digest of the answers, and the cells of a row."""
    library: list[Path] = (
        [OUT / "words.c", OUT / cpu / "lib/libshortlex.a"] if way == "shortlex" else []
    )
    link: list[str | Path] = [
        *["arm-none-eabi-gcc", f"-mcpu={cpu}", "-mthumb", "-Os", "-std=c99", "-nostartfiles"],
        *["-Wall", "-Wextra", "-Werror", "-ffunction-sections", "-fdata-sections"],
        *["-Iinclude", "-Ifirmware", f"-I{OUT}", "--specs=nano.specs", "-Wl,--gc-sections"],
        *["-Wl,--defsym=board_flash_size=1M", "-Wl,-Tfirmware/link.ld", f"-o{OUT}/job.elf"],
        *(f"-D{macro}" for macro in job.macros),
        SOURCES / f"{way}.c",
        *library,
    ]
    functions = [function for macro in job.macros for function in FUNCTIONS[macro]]
    run(*link, "-Wl,-e,job_open", *(f"-Wl,--require-defined={name}" for name in functions))
    flash, _, ram = run("arm-none-eabi-size", OUT / "job.elf").splitlines()[1].split()[:3]

    run(*link, SOURCES / "measure.c", "firmware/board.c")
    qemu = ["qemu-system-arm", "-M", BOARD, "-display", "none", "-semihosting"]
    log = run(*qemu, "-icount", "shift=6", "-kernel", OUT / "job.elf")
    ticks = {name: int(value) for _, name, value in map(str.split, log.splitlines())}
    keys, idle = len("".join(samples).encode()), ticks["idle"] / len(samples)
    cells = [f"{int(flash):,}", ram]
    for name in COLUMNS:
        mean = ticks[name] / (keys if name in ("key", "byte") else len(samples))
        cells.append(f"{(mean - idle) / TICKS_PER_INSTRUCTION:,.0f}" if mean else "")
    return ticks["digest"], cells


def rows_of(job: Job, shortlex: str) -> Iterator[list[str]]:
    index = ["--index"] * ("RANK" in job.macros)
    run(shortlex, "compile", "--dfa", *index, "-o", OUT / "words.c", *job.arguments)
    samples = job.samples or (
        run(shortlex, "sample", f"-n{SAMPLES}", "--seed=1", *job.arguments).splitlines()
    )
    (OUT / "samples.h").write_text(c_array("char *const samples", map(c_string, samples)))
    for rival in job.rivals:
        words = run(shortlex, "list", "--order=dictionary", *job.arguments).splitlines()
        (OUT / f"{rival}.h").write_text("#include <stdint.h>\n" + table_of(rival, words))
    digests = set()
    for cpu in MACHINES:
        for way in ["shortlex", *job.rivals]:
            digest, cells = measure(job, way, cpu, samples)
            digests.add(digest)
            yield [job.name, way.replace("_", " "), cpu, *cells]
    if len(digests) > 1:
        sys.exit(f"the ways to do {job.name} disagree")


def jobs(shortlex: str, bip39: list[str]) -> Iterator[Job]:
    for path in bip39:
        macros = ["KEY", "COMPLETES", "RANK"]
        yield Job("BIP-39", ["--format=words", "-f", path], macros, ["pointers", "five_bits"])
    dictionary = ["--format=words", "-f", "/usr/share/dict/american-english"]
    yield Job("wamerican", dictionary, ["KEY", "CONTAINS"], ["word_graph"])
    serials, banned = "[A-Z]{2}[0-9]{6}", OUT / "banned.txt"
    banned.write_text(run(shortlex, "sample", "-n200", "--distinct", "--seed=2", serials))
    allowed = [serials, "--format=words", f"--not-file={banned}"]
    yield Job("serials", allowed, ["CONTAINS", "RANK"], [])
    console = ["(get|set) (led[0-3]|baud|name)( [^ ]{1,32})?", "--alphabet=any"]
    # Words that are drawn evenly would nearly all end in 32 characters past U+FFFF.
    lines = ["get led0", "set baud 115200", "get name", "set name Zoë's-lamp", "set led3 on"]
    yield Job("console", console, ["BYTE"], [], lines * 20)


def main() -> None:
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    OUT.mkdir(parents=True, exist_ok=True)
    for cpu, target in MACHINES.items():
        cross = str(ROOT / "target/cross")
        run("packaging/dist", TARGET=target, DIST=str(OUT / cpu), CARGO_TARGET_DIR=cross)
    print("| job | way | processor | flash | RAM |", " | ".join(COLUMNS), "|")
    print("|---|---|---|" + "--:|" * (2 + len(COLUMNS)))
    for job in jobs(sys.argv[1], sys.argv[2:]):
        for row in rows_of(job, sys.argv[1]):
            print("|", " | ".join(row), "|", flush=True)


if __name__ == "__main__":
    main()
