"""What each route of the engine gains: finds the input where forbidding it costs most."""

import json
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from homology_tables import weighted_graphs
from measuring import Result, launch, measure
from runs import ARGS, DIMACS, SNAP, ratio, source, table

SHORTEST, LONGEST = 0.002, 1.5  # A call outside these seconds is too noisy to compare, or too slow to repeat for each route.
ENOUGH = 10  # The search for a route ends at an input where it gains this many times.

# The inputs that routes were written for, where no file is one.
GENERATED = [("count", "skewed:10000000"), ("count", "co-grid:14"), ("count", "random:4000:0.05"), ("count", "random:1500:0.2"),
             ("euler", "random:1500:0.2"), ("euler", "random:110:0.9"), ("indices", "co-path:200"), ("edges", "co-path:50"),
             ("wu", "random:60:0.9"), ("wu", "random:100:0.7"), ("wu", "random:1000:0.1"), ("wu", "skewed:300000"),
             ("betti", "co-matching:400"), ("betti_modulo_2", "matchings:12"), ("betti_modulo_2", "random:130:0.55"),
             ("bars:2", "levels:1:random:400:1"), ("bars:9", "levels:1:matchings:11"), ("bars:30", "levels:1:co-cubic:60"), ("bars:30", "levels:2:random:50:0.9"),
             ("points:1:manhattan", "star:5000"), ("points:2", "star:700"), ("points:1:copies:manhattan", "star:30000"),
             ("points:1:ring", "star:5000"), ("points:1:ring", "star:30000"), ("count", "co-cubic:100"),
             ("directed", "random:130:0.7"), ("directed", "returning:0.999:random:200:1"), ("directed", "returning:0.01:random:60:1"),
             ("directed", "returning:0.1:random:3000:0.08"), ("directed", "twins:10:returning:0.3:random:20:0.5")]


@dataclass
class Trial:
    gain: float
    task: str
    graph: str


def inputs() -> Iterator[tuple[str, str]]:
    yield from GENERATED
    yield from ((task, graph) for graph in weighted_graphs().values() for task in ("bars:1", "bars:2", "curve"))
    files = [str(file) for file in sorted(ARGS.graphs.rglob("*.*"))] if ARGS.graphs else []
    yield from (("directed", f"arcs:{file}") for file in [*(str(source(g)) for g in ("wiki-Vote", "email-Eu-core")),
                                                         *(file for file in files if Path(file).parent.name == "directed")])
    graphs = [*(str(source(graph)) for graph in [*SNAP, *DIMACS]), *files]
    for task in ("count", "euler", "largest", "local", "wu", "betti_modulo_2", "edges", "matrix"):
        yield from ((task, graph) for graph in graphs)
    yield from ((task, f"levels:{levels}:{graph}") for task, levels in (("bars:2", 3), ("curve", 1000)) for graph in graphs)


def command(task: str, graph: str, *forbidden: str) -> list[object]:
    return [ARGS.bin / "benchmark_library", task, graph, 1, 3, *forbidden]


def once(words: list[object], limit: float) -> Result:
    out, result = launch(words, round(limit, 2))
    if not result.failure:
        result.fields = json.loads(out)
        result.seconds = result.fields["seconds"]
    return result


def best_trials() -> dict[str, list[Trial]]:
    """Runs each input once, and once more without each route that it took."""
    trials: dict[str, list[Trial]] = {}
    for task, graph in inputs():
        own = once(command(task, graph), LONGEST + (10 if (task, graph) in GENERATED else 0))
        if own.failure or own.seconds < SHORTEST:
            continue
        for route in own.fields["routes"].split():
            known = trials.setdefault(route, [])
            if any(trial.gain >= ENOUGH for trial in known):
                continue
            other = once(command(task, graph, route), 2 * own.fields["read"] + 1.5 * ENOUGH * own.seconds + 0.2)
            if not other.failure and other.fields["answer"] != own.fields["answer"]:
                sys.exit(f"{task} on {graph} depends on the route {route}")
            known.append(Trial(ENOUGH if other.failure else other.seconds / own.seconds, task, graph))
            print(route, task, graph, own, other, f"{known[-1].gain:.2f}", file=sys.stderr)
    return trials


def routes() -> None:
    def row(route: str, trials: list[Trial]) -> list[object]:
        # The greatest of many single runs is partly luck, so the best two are measured in earnest.
        pairs = [(trial, measure(command(trial.task, trial.graph), 60), measure(command(trial.task, trial.graph, route), ARGS.limit))
                 for trial in sorted(trials, key=lambda trial: -trial.gain)[:2]]
        trial, own, other = max(pairs, key=lambda pair: (pair[2].seconds or ARGS.limit) / pair[1].seconds)
        kind, slash, path = trial.graph.partition("/")
        name = kind + Path(path).name.split(".txt")[0].removesuffix(".clq") if slash else kind
        return [f"`{route}`", f"{trial.task}, {name}", own, other, ratio(other, own)]
    table("Seconds with and without each route", ["route", "input", "with", "without", "ratio"],
          (row(route, trials) for route, trials in sorted(best_trials().items())))
