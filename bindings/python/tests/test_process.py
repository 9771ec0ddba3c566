"""Threads, signals and a lack of memory."""

import subprocess
import sys
import textwrap
import unittest
from concurrent.futures import ThreadPoolExecutor

from shortlex import Language


class Process(unittest.TestCase):
    def output_of(self, program):
        command = [sys.executable, "-X", "dev", "-c", textwrap.dedent(program)]
        return subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True, timeout=300)

    def test_threads_share_a_language(self):
        numerals = Language("[0-9]{9}")
        ranks = range(0, 10**9, 10**6 + 1)
        with ThreadPoolExecutor(4) as pool:
            found = pool.map(lambda rank: (numerals[rank], *numerals[rank:][:1]), ranks)
            self.assertEqual(list(found), [(f"{rank:09}",) * 2 for rank in ranks])

    def test_threads_that_share_an_iterator_get_each_word_once(self):
        result = self.output_of("""
            import shortlex
            from concurrent.futures import ThreadPoolExecutor

            letters = shortlex.Language("[a-z]{3}")
            expected = list(letters)
            with ThreadPoolExecutor(4) as pool:
                for _ in range(100):
                    shares = pool.map(list, [iter(letters)] * 4)
                    assert sorted(word for share in shares for word in share) == expected
            print("once")
        """)
        self.assertEqual(result.stdout, "once\n")

    def test_long_calls_let_other_threads_run(self):
        # With so long an interval, a thread runs only if the other lets go of the GIL.
        result = self.output_of("""
            import shortlex, sys, threading, time

            def tick():
                global ticks
                while True:
                    time.sleep(0.0001)
                    ticks += 1

            def lets_go(call):
                before = ticks
                for _ in range(1000):
                    call()
                    if ticks > before:
                        return True

            ticks, pattern = 0, "[ab]*a[ab]{9}a[ab]*"
            words = lambda: language.select(length=40)
            language = shortlex.Language(pattern)
            sys.setswitchinterval(1000)
            threading.Thread(target=tick, daemon=True).start()
            print(*map(lets_go, [
                lambda: shortlex.Language("a{2000}"),
                lambda: language - pattern,
                lambda: words().count(),
                lambda: words()[10**9],
                lambda: words().sample(1, seed=1),
                lambda: next(iter(language.select(length=5000))),
            ]))
        """)
        self.assertEqual(result.stdout.split(), ["True"] * 6)

    @unittest.skipIf(sys.platform == "win32", "it has no timer signal")
    def test_ctrl_c_stops_a_loop_that_runs_no_python(self):
        result = self.output_of("""
            import collections, shortlex, signal

            signal.signal(signal.SIGALRM, signal.default_int_handler)
            endless = shortlex.Language("[a-z]{20}")
            for call in lambda: collections.deque(endless, 0), lambda: endless.sample(10**15):
                try:
                    signal.setitimer(signal.ITIMER_REAL, 0.1)
                    call()
                except KeyboardInterrupt:
                    print("stopped")
        """)
        self.assertEqual(result.stdout.split(), ["stopped"] * 2)

    @unittest.skipIf(sys.platform == "win32", "it has no timer signal")
    def test_an_iterator_goes_on_after_ctrl_c(self):
        result = self.output_of("""
            import shortlex, signal

            signal.signal(signal.SIGALRM, signal.default_int_handler)
            numerals = shortlex.Language("[0-9]{15}")
            for words, step in (iter(numerals), 1), (iter(numerals[::7]), 7):
                taken = []
                for _ in range(5):
                    try:
                        signal.setitimer(signal.ITIMER_REAL, 0.01)
                        taken.extend(words)
                    except KeyboardInterrupt:
                        taken.append(next(words))
                print(taken == [f"{step * rank:015}" for rank in range(max(len(taken), 5))])
        """)
        self.assertEqual(result.stdout.split(), ["True"] * 2)

    @unittest.skipUnless(sys.platform == "linux", "it reads /proc")
    def test_a_lack_of_memory_is_an_exception(self):
        result = self.output_of(r"""
            import pathlib, resource
            from shortlex import Language

            text, rank = "a" * 5_000_000, 1 << 200_000_000
            pages = int(pathlib.Path("/proc/self/statm").read_text().split()[0])
            resource.setrlimit(resource.RLIMIT_AS, (pages * resource.getpagesize() + (16 << 20), -1))
            for call in [
                lambda: Language(r"(\d{5})-\1"),
                lambda: next(iter(Language("a{30000}"))),
                lambda: Language("[0-9]{0,65536}").count(),
                lambda: next(iter(Language("a*").select(length=5_000_000))),
                lambda: list(Language("[a-z]{4}")),
                lambda: Language("a*")[rank],
            ]:
                try:
                    call()
                except MemoryError:
                    print("refused")
            print(Language("[ab]")[1], text in Language("a*"))
        """)
        self.assertEqual(result.stdout.split(), ["refused"] * 6 + ["b", "True"])
