"""Keeps a stream on disk, for what can be decided only once all of it has been seen."""

import pickle
import tempfile
from collections.abc import Iterable, Iterator
from typing import TypeVar

T = TypeVar("T")


def spooled(items: Iterable[T]) -> Iterator[T]:
    """Takes all the items now, and yields them again later."""
    file = tempfile.TemporaryFile()  # noqa: SIM115
    count = 0
    for item in items:
        pickle.dump(item, file)
        count += 1

    def again() -> Iterator[T]:
        with file:
            file.seek(0)
            for _ in range(count):
                yield pickle.load(file)

    return again()
