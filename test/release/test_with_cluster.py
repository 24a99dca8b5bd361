"""scripts/with-cluster is private, and leaves nothing behind however its command ends."""

import os
import signal
import subprocess
import unittest
from pathlib import Path

from cluster import TOP, environment, run

# Prints the socket's directory, the server's process and its addresses, and waits for a line.
COMMAND = """
    echo "$PGHOST"
    head -n 1 "$PGHOST/postmaster.pid"
    echo "$(psql -XAtc 'SHOW listen_addresses')"
    read -r status && exit "$status"
"""


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/cmdline").read_bytes() != b""
    except (FileNotFoundError, ProcessLookupError):
        return False


class WithClusterTest(unittest.TestCase):
    def assert_cleans_up(self, end):
        """Returns the exit status."""
        # The server that this test's own cluster is a copy of, which is built for already.
        pg_config = run(TOP / "scripts/find-server", "15").decode().strip()
        with subprocess.Popen(
            [TOP / "scripts/with-cluster", "sh", "-c", COMMAND],
            env=environment({"PG_CONFIG": pg_config}),
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
            start_new_session=True,
        ) as process:
            directory, pid, addresses = (process.stdout.readline().strip() for _ in range(3))
            self.assertTrue(is_running(pid))
            self.assertEqual(addresses, "")
            self.assertEqual(Path(directory).stat().st_mode & 0o077, 0)
            end(process)
            status = process.wait()
        self.assertFalse(is_running(pid))
        self.assertFalse(Path(directory).parents[1].exists())
        return status

    def test_command_fails(self):
        self.assertEqual(self.assert_cleans_up(lambda process: process.communicate("7\n")), 7)

    def test_ctrl_c(self):
        status = self.assert_cleans_up(lambda process: os.killpg(process.pid, signal.SIGINT))
        self.assertEqual(status, 130)

    def test_terminated(self):
        self.assertEqual(self.assert_cleans_up(lambda process: process.terminate()), 143)
