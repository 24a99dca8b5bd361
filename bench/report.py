"""Results as Markdown, and their place in docs/performance.md."""

import re
from collections.abc import Sequence
from pathlib import Path

from measure import Result
from race import Topic

PAGE = Path(__file__).parent.parent / "docs" / "performance.md"
# The section of a topic that the page doesn't have yet goes before this line.
END_OF_TOPICS = "<!-- end of topics -->"


def figure(amount: float, unit: str) -> str:
    decimals = 0 if amount >= 10 or amount.is_integer() else 1 if amount >= 1 else 2
    return f"{amount:.{decimals}f} {unit}"


def bound(result: Result) -> str:
    if result.race.at_most is None:
        return ""
    missed = round(result.ratio, 2) > round(result.race.at_most, 2)
    return f"{result.race.at_most:.2f}{' (missed)' if missed else ''}"


def table(topic: Topic, results: Sequence[Result]) -> str:
    lines = [f"| {' | '.join(topic.headings)} | ratio | at most |", "|---|--:|---|--:|--:|--:|"]
    for result in results:
        race = result.race
        ratio = f"{result.ratio:.2f}" if result.ratio >= 0.01 else f"{result.ratio:.1g}"
        lines.append(
            f"| {race.work} | {figure(result.ours, race.unit)} "
            f"| {race.peer} | {figure(result.theirs, race.unit)} | {ratio} | {bound(result)} |"
        )
    return "\n".join(lines)


def memory_table(peaks: Sequence[Result]) -> str:
    lines = ["| work | cypher's peak | peer | peer's peak |", "|---|--:|---|--:|"]
    lines += [
        f"| {peak.race.work} | {peak.ours:.0f} MB | {peak.race.peer} | {peak.theirs:.0f} MB |"
        for peak in peaks
    ]
    return "\n".join(lines)


def write_section(name: str, section: str) -> None:
    """Replaces what stands between the topic's two marks on the page."""
    start, end = f"<!-- bench/topics/{name}.py -->", "<!-- end -->"
    marked = f"{start}\n{section}\n{end}"
    page, found = re.subn(
        f"{re.escape(start)}.*?{end}", lambda _: marked, PAGE.read_text(), flags=re.DOTALL
    )
    if not found:
        if END_OF_TOPICS not in page:
            raise RuntimeError(f"{PAGE} has no line {END_OF_TOPICS}")
        page = page.replace(END_OF_TOPICS, f"{marked}\n\n{END_OF_TOPICS}")
    PAGE.write_text(page)
