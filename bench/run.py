#!/usr/bin/env python3
"""Times cypher beside its peers, on the cluster that the PG* variables name."""

import argparse
import importlib
import inspect
import os
import re
import subprocess
import sys
from pathlib import Path

import chart
import measure
import report
from race import Race, Topic

TOPICS = sorted(path.stem for path in (Path(__file__).parent / "topics").glob("*.py"))


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("topics", nargs="*", help=f"any of {', '.join(TOPICS)}; by default all")
    parser.add_argument("--rows", type=int, default=1_000_000, help="scales every topic's data")
    parser.add_argument("--rounds", type=int, default=5)
    parser.add_argument("--work-mem", default="1GB")
    parser.add_argument("--only", default="", help="a regex on 'WORK PEER'")
    parser.add_argument("--memory", action="store_true", help="also measure peak memory")
    parser.add_argument(
        "--write", action="store_true", help="rewrite docs/performance.md and docs/speed.svg"
    )
    args = parser.parse_args()
    if unknown := set(args.topics) - set(TOPICS):
        parser.error(f"no topic {min(unknown)}; there are {', '.join(TOPICS)}")
    if args.write and args.only:
        parser.error("--write replaces whole tables, so it can't go with --only")
    return args


def is_chosen(race: Race, only: str) -> bool:
    return re.search(only, f"{race.work} {race.peer}") is not None


def chosen_races(topic: Topic, only: str) -> list[Race]:
    available = measure.available_extensions()
    races = []
    for race in topic.races:
        if not is_chosen(race, only):
            continue
        if missing := set(race.needs) - available:
            print(f"Left out, for want of {min(missing)}: {race.work}", file=sys.stderr)
        else:
            races.append(race)
    return races


def run_elsewhere(script: str, name: str, args: argparse.Namespace) -> None:
    """Runs one topic, with the same options, on the cluster that a script starts."""
    options = [f"--rows={args.rows}", f"--rounds={args.rounds}", f"--work-mem={args.work_mem}"]
    options += [f"--only={args.only}", *["--memory"] * args.memory, *["--write"] * args.write]
    launcher = Path(__file__).parent.parent / "scripts" / script
    finished = subprocess.run([launcher, sys.executable, __file__, name, *options], check=False)
    if finished.returncode == os.EX_UNAVAILABLE:
        print(f"Left out, for want of its server: {name}", file=sys.stderr)
    else:
        finished.check_returncode()


def run_topic(name: str, args: argparse.Namespace) -> list[measure.Result]:
    module = importlib.import_module(f"topics.{name}")
    topic: Topic = module.topic(args.rows)
    needs = {extension for race in topic.races for extension in race.needs}
    if topic.cluster_script and not needs <= measure.available_extensions():
        if any(is_chosen(race, args.only) for race in topic.races):
            run_elsewhere(topic.cluster_script, name, args)
        return []
    races = chosen_races(topic, args.only)
    if not races:
        return []

    measure.restart_with_room(args.rows * topic.kilobytes_per_row)
    with measure.database(name, topic, races, args.work_mem):
        results = measure.run_races(races, args.rounds, args.work_mem)
        peaks = measure.peak_memories(races, args.work_mem) if args.memory else []

    heading, table = f"## {topic.title}", report.table(topic, results)
    print(f"\n{heading}\n\n{table}", flush=True)
    if peaks:
        print(f"\n{report.memory_table(peaks)}", flush=True)
    if args.write:
        report.write_section(name, f"{heading}\n\n{inspect.getdoc(module)}\n\n{table}")
    return results


def main() -> None:
    args = parse_arguments()
    version = measure.psql("SHOW server_version").split()[0]
    print(f"PostgreSQL {version}, work_mem {args.work_mem}, best of {args.rounds}")

    results = [result for name in args.topics or TOPICS for result in run_topic(name, args)]
    headlines = [result for result in results if result.race.headline]
    if args.write and headlines:
        chart.CHART.write_text(chart.draw(headlines))


if __name__ == "__main__":
    main()
