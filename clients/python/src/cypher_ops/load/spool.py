"""Keeps a stream on disk, for what can be decided only once all of it has been seen."""

import itertools
import pickle
import tempfile
from collections.abc import Iterable, Iterator
from typing import TypeVar

T = TypeVar("T")
_BATCH = 32


def spooled(items: Iterable[T]) -> Iterator[T]:
    """Takes all the items now, and yields them again later."""
    file = tempfile.TemporaryFile()  # noqa: SIM115
    remaining, count = iter(items), 0
    try:
        while batch := list(itertools.islice(remaining, _BATCH)):
            pickle.dump(batch, file)
            count += 1
    except BaseException:
        file.close()
        raise

    def again() -> Iterator[T]:
        with file:
            file.seek(0)
            for _ in range(count):
                yield from pickle.load(file)

    return again()
