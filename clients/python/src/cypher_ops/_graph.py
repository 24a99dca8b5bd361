"""The Neo4j driver's nodes, relationships and paths, with Cypher's constructors and equality."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from neo4j import graph

# The driver's classes want one; nothing is ever added to it.
_NO_GRAPH = graph.Graph()


def number_of(entity: graph.Node | graph.Relationship | None) -> int:
    """The integer id, which also ends an element id such as 4:<uuid>:17."""
    if entity is None:
        raise ValueError("a relationship needs a start and an end")
    return int(entity.element_id.rpartition(":")[2])


class _Numbered:
    """Equal by id alone, as in Cypher."""

    _id: int

    @property
    def id(self) -> int:
        return self._id

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Numbered) and type(other) is type(self) and other.id == self.id

    def __hash__(self) -> int:
        return hash(self._id)

    def __bool__(self) -> bool:
        return True


class Node(_Numbered, graph.Node):
    def __init__(
        self, id: int, labels: Iterable[str] = (), properties: Mapping[str, Any] | None = None
    ) -> None:
        super().__init__(_NO_GRAPH, str(id), id, labels, dict(properties or {}))

    def __reduce__(self) -> tuple[Any, ...]:
        return Node, (self.id, self.labels, dict(self))


class Relationship(_Numbered, graph.Relationship):
    """An end that is given as an id becomes a node with no labels or properties."""

    def __init__(
        self,
        id: int,
        type: str,
        start: int | graph.Node,
        end: int | graph.Node,
        properties: Mapping[str, Any] | None = None,
    ) -> None:
        super().__init__(_NO_GRAPH, str(id), id, dict(properties or {}))
        self._type = type
        self._start_node = Node(start) if isinstance(start, int) else start
        self._end_node = Node(end) if isinstance(end, int) else end

    @property
    def type(self) -> str:
        return self._type

    def __reduce__(self) -> tuple[Any, ...]:
        return Relationship, (self.id, self.type, *self.nodes, dict(self))


class Path(graph.Path):
    """Made of alternating nodes and relationships, from a node to a node."""

    def __init__(self, elements: Sequence[Any]) -> None:
        nodes, relationships = elements[::2], elements[1::2]
        if (
            len(elements) % 2 == 0
            or not all(isinstance(node, graph.Node) for node in nodes)
            or not all(isinstance(one, graph.Relationship) for one in relationships)
        ):
            raise ValueError("a path must alternate nodes and relationships, from a node to a node")
        self._nodes = tuple(nodes)
        self._relationships = tuple(map(_joining, relationships, nodes, nodes[1:]))


def _joining(step: graph.Relationship, before: graph.Node, after: graph.Node) -> Relationship:
    ends = [number_of(node) for node in step.nodes]
    for start, end in (before, after), (after, before):
        if ends == [number_of(start), number_of(end)]:
            return Relationship(number_of(step), step.type, start, end, step)
    raise ValueError("a relationship of the path does not join the nodes beside it")


def elements_of(path: graph.Path) -> list[Any]:
    elements: list[Any] = [path.start_node]
    for step in zip(path.relationships, path.nodes[1:], strict=True):
        elements += step
    return elements
