"""Walks a nested value without recursion, since a value may nest past Python's limit."""

from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

# Above the server's 1,000 levels, in which a node or a path and its contents count as one.
_MAX_DEPTH = 3000


class Branch(NamedTuple):
    """What is still to visit, and how to make one result of the results."""

    children: Iterable[Any]
    combine: Callable[[list[Any]], Any]


def fold(root: Any, visit: Callable[[Any], Any]) -> Any:
    """The root's result.  `visit` returns an item's result, or a Branch."""
    stack = []
    children, results = iter((root,)), list[Any]()
    while True:
        for child in children:
            result = visit(child)
            if type(result) is Branch:
                stack.append((children, results, result.combine))
                if len(stack) > _MAX_DEPTH:
                    raise ValueError("the value is nested too deeply, or holds itself")
                children, results = iter(result.children), []
                break
            results.append(result)
        else:
            if not stack:
                return results[0]
            inner = results
            children, results, combine = stack.pop()
            results.append(combine(inner))
