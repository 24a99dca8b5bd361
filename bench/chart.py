"""The README's chart: for each headline piece of work, a bar for cypher and one for each peer."""

from collections.abc import Sequence
from html import escape
from pathlib import Path

from measure import Result
from report import figure

CHART = Path(__file__).parent.parent / "docs" / "speed.svg"

# Mid-tones on no background, since the page's theme need not be the one that the browser reports.
TEXT, OURS, JSONB, OTHER = "#768390", "#2f81f7", "#d4802a", "#8b949e"
COLUMNS, PANEL_WIDTH, NAME_WIDTH, LONGEST_BAR, LINE, GAP = 2, 400, 76, 240, 20, 18


def bars_by_work(results: Sequence[Result]) -> dict[str, dict[str, float]]:
    works: dict[str, dict[str, float]] = {}
    for result in results:
        works.setdefault(result.race.work, {"cypher": result.ours})[result.race.peer] = (
            result.theirs
        )
    return works


def panel(work: str, bars: dict[str, float]) -> list[str]:
    """Each panel has its own scale."""
    shapes = [f'<text y="14" font-weight="600">{escape(work.replace("`", ""))}</text>']
    for line, (name, milliseconds) in enumerate(bars.items(), start=1):
        top = line * LINE + 2
        width = max(1, round(LONGEST_BAR * milliseconds / max(bars.values())))
        color = {"cypher": OURS, "jsonb": JSONB}.get(name, OTHER)
        shapes += [
            f'<text y="{top + 12}">{escape(name)}</text>',
            f'<rect x="{NAME_WIDTH}" y="{top}" width="{width}" height="15" rx="2" fill="{color}"/>',
            f'<text x="{NAME_WIDTH + width + 6}" y="{top + 12}">'
            f"{figure(milliseconds, 'ms')}</text>",
        ]
    return shapes


def draw(results: Sequence[Result]) -> str:
    works = bars_by_work(results)
    panel_height = (1 + max(map(len, works.values()))) * LINE + GAP
    width, height = COLUMNS * PANEL_WIDTH, -(-len(works) // COLUMNS) * panel_height - GAP // 2
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" role="img" fill="{TEXT}" font-size="14" '
        'font-family="system-ui, Helvetica, Arial, sans-serif">',
        "<title>The time that cypher and its peers take; shorter is faster</title>",
    ]
    for index, (work, bars) in enumerate(works.items()):
        row, column = divmod(index, COLUMNS)
        lines.append(f'<g transform="translate({column * PANEL_WIDTH} {row * panel_height})">')
        lines += [*panel(work, bars), "</g>"]
    return "\n".join([*lines, "</svg>\n"])
