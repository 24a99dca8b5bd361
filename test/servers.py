"""Private copies of servers, for tests of what installs into them."""

import os
import socket
from pathlib import Path

from cluster import TOP, Cluster, run, unique_name


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return int(listener.getsockname()[1])


class Server:
    """A copy, without the extension, of the installation that pg_config describes."""

    def __init__(self, pg_config: str = "pg_config") -> None:
        self.root = Path(os.environ["CLUSTERS_DIR"], unique_name("server"))
        run(TOP / "scripts/copy-server", self.root, env={"PG_CONFIG": pg_config})
        run("chmod", "-R", "a+rX", self.root)
        self.bindir = Path(f"{self.root}{run(pg_config, '--bindir').decode().strip()}")
        self.pg_config = self.bindir / "pg_config"

    def directory(self, name: str) -> Path:
        return Path(run(self.pg_config, f"--{name}").decode().strip())

    def extension_files(self) -> list[str]:
        return sorted(path.name for path in self.root.rglob("cypher_ops*") if path.is_file())

    def start_cluster(self) -> Cluster:
        cluster = Cluster(unique_name("cluster"), self.bindir)
        cluster.start()
        return cluster
