"""The sums of vectors have the same bits with vector instructions as without."""

import tempfile
import unittest
from pathlib import Path

from cluster import TOP, run


def pg_config(option):
    return run("pg_config", option).decode().strip()


class KernelTest(unittest.TestCase):
    def test_same_bits(self):
        flags = [
            "-O2",
            "-ffp-contract=off",
            f"-I{TOP}/src",
            *pg_config("--cppflags").split(),
            f"-I{pg_config('--includedir-server')}",
        ]
        with tempfile.TemporaryDirectory() as directory:
            program = Path(directory, "compare_kernels")
            run("cc", *flags, TOP / "test/fixtures/compare_kernels.c", "-o", program, "-lm")
            printed = run(program).decode()

        cpu = Path("/proc/cpuinfo")
        has_avx = cpu.exists() and "avx" in cpu.read_text().split()
        self.assertEqual(printed, f"{'AVX' if has_avx else 'portable'}: 0 of 20480 differ\n")
