"""Prints the tables of doc/performance.md. Stops if the library gives a wrong answer."""

import argparse
import functools
import json
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from measuring import Result, checked_peer, figure, launch, measure, pivotscale
from plot import dot_plot

ROOT = Path(__file__).resolve().parents[2]
# Knill's seconds for G(n, 1/2) in Mathematica, n = 10 to 100.
PAPER = [0.065198, 0.382186, 1.74394, 5.8056, 15.4539, 30.5996, 53.8462, 121.376, 204.188, 336.029]


def table(title, columns, rows):
    print(f"\n### {title}\n\n| {' | '.join(columns)} |\n|---|{'--:|' * (len(columns) - 1)}", flush=True)
    for row in rows:
        print(f"| {' | '.join(figure(x) if isinstance(x, float) else str(x) for x in row)} |", flush=True)


def ratio(slow, fast):
    return "" if slow.failure or fast.failure else slow.seconds / fast.seconds


def alternating_sum(f_vector):
    return [str(sum((-1) ** k * int(count) for k, count in enumerate(f_vector)))]


def source(graph):
    return ARGS.data / FILES[graph] if graph in FILES else graph


measure_once = functools.cache(measure)


def unchecked(task, graph, threads=1, isa=3, limit=60):
    result = measure_once((ARGS.bin / "benchmark_library", task, source(graph), threads, isa), limit)
    if result.failure == "failed":
        sys.exit(f"{task} failed on {graph}")
    return result


def ours(task, graph, threads=1, isa=3, limit=60):
    """Checked against expected.json, or else against the library's other route to the same value."""
    result = unchecked(task, graph, threads, isa, limit)
    if result.failure:
        return result
    known = EXPECTED.get(FILES.get(graph), {})
    answer = result.fields["answer"]
    if task == "count" and "f_vector" not in known:
        answer = alternating_sum(answer)
        right = unchecked("euler", graph, threads).fields.get("answer")
    elif task in ("wu", "matrix", "pairs", "wu_curvature"):
        right = [known["wu_characteristic"]] if "wu_characteristic" in known else \
            unchecked("wu" if task == "matrix" else "matrix", graph, threads).fields.get("answer")
    else:
        right = known.get("f_vector") or ours("count", graph).fields["answer"]
        if task in ("euler", "indices", "curvature"):
            right = alternating_sum(right)
    if right is None:
        return Result(failure=f"unchecked ({result})")
    if answer != right:
        sys.exit(f"{task} is wrong on {graph}: {answer} instead of {right}")
    return result


@functools.cache
def peer(name, graph):
    if name != "PivotScale":
        result = measure([ARGS.bin / "benchmark_peers", name, source(graph)], ARGS.limit)
    elif ARGS.pivotscale:
        limit = 1200 if graph in ARGS.wait_for else 3 * ARGS.limit
        result = pivotscale(ARGS.pivotscale, ARGS.bin / "benchmark_library", source(graph), limit)
    else:
        return Result(failure="not run")
    return checked_peer(result, ours("count", graph).fields["answer"])


def mean_ratio(graphs):
    """A wrong answer is still timed."""
    ratios = [peer("PivotScale", g).seconds / ours("count", g).seconds for g in graphs]
    return f"{figure(statistics.geometric_mean(ratios))}, least {figure(min(ratios))}" if all(ratios) else "not run"


def peers():
    names = ["PivotScale", "igraph", "gudhi", "paper"]
    graphs = SNAP + DIMACS
    table("Seconds for the f-vector", ["graph", "ours", "PivotScale", "ratio", "igraph", "GUDHI", "paper's recursion"],
          ([g, ours("count", g), peer(names[0], g), ratio(peer(names[0], g), ours("count", g)),
            *(peer(name, g) for name in names[1:])] for g in graphs))
    print(f"\nPivotScale over ours, geometric mean: SNAP without facebook_combined "
          f"{mean_ratio([g for g in SNAP if g != 'facebook_combined'])}; brock200_2, brock200_4, keller4 and "
          f"johnson16-2-4 {mean_ratio(DIMACS[:4])}.")
    if ARGS.plot:
        ARGS.plot.write_text(dot_plot(["ours", "PivotScale", "igraph", "GUDHI", "paper's recursion"],
                                      {g: [ours("count", g), *(peer(name, g) for name in names)] for g in graphs}))


def memory():
    names = ["PivotScale", "igraph", "gudhi"]
    table("Peak megabytes of the process, reading included", ["graph", "ours", "PivotScale", "igraph", "GUDHI"],
          ([g, *(r.megabytes if r.seconds else "" for r in [ours("count", g), *(peer(name, g) for name in names)])]
           for g in ["ca-AstroPh", "email-Enron", "email-Eu-core", "wiki-Vote", "brock200_2", "johnson16-2-4"]))


def search():
    table("The search", ["graph", "seconds to read", "f-vector", "nodes", "Euler characteristic", "Euler over f-vector"],
          ([g, ours("count", g).fields["read"], ours("count", g), f"{ours('nodes', g).fields['nodes']:,}",
            ours("euler", g), ratio(ours("euler", g), ours("count", g))] for g in SNAP + DIMACS))


def random():
    def row(n):
        g = f"random:{n}:0.5"
        return [n, PAPER[n // 10 - 1] if n <= 100 else "", peer("paper", g), peer("PivotScale", g), ours("count", g)]
    table("Seconds for G(n, 1/2)", ["n", "the paper", "paper's recursion", "PivotScale", "ours"],
          map(row, [*range(10, 101, 10), *range(200, 501, 100)]))


def local():
    tasks = ["local", "curvature", "curvature_polynomials"]
    table("Per-vertex results, as multiples of the time for the f-vector",
          ["graph", "clique counts", "curvatures", "curvature polynomials"],
          ([g, *(ratio(ours(task, g), ours("count", g)) for task in tasks)] for g in SNAP))


def pairs():
    def row(g):
        matrix = ours("matrix", g)
        return [g, ours("wu", g), ours("wu_curvature", g), matrix, "" if matrix.failure else matrix.megabytes]
    table("Seconds for pairs of cliques", ["graph", "Wu characteristic", "Wu curvatures", "f-matrix", "its megabytes"],
          map(row, [*SNAP, "random:200:1", "brock200_2", "keller4"]))


def variants():
    table("Seconds for the f-vector, by instruction set", ["graph", "portable", "POPCNT", "AVX2", "AVX-512"],
          ([g, *(ours("count", g, 1, isa) for isa in range(3)), ours("count", g)]
           for g in ["email-Enron", "facebook_combined", "brock200_4", "p_hat300-2"]))


def parallel():
    work = [("count", "C125.9"), ("count", "p_hat300-2"), ("count", "random:500:0.5"), ("count", "skewed:10000000"),
            ("local", "facebook_combined"), ("wu", "wiki-Vote"), ("wu", "email-Enron"), ("matrix", "email-Enron")]
    table("Two threads", ["work", "one", "two", "speed-up"],
          ([f"{task}, {g}", ours(task, g), ours(task, g, 2), ratio(ours(task, g), ours(task, g, 2))] for task, g in work))

    def on_ranks(count):
        command = [ROOT / "test/mpi/launch", count, ARGS.bin / "cliques-mpi", "count", source("C125.9"), "--json"]
        runs = [json.loads(launch(command, 600)[0]) for _ in range(3)]
        if any(run["f_vector"] != EXPECTED[FILES["C125.9"]]["f_vector"] for run in runs):
            sys.exit("cliques-mpi is wrong on C125.9")
        return statistics.median(run["seconds"]["compute"] for run in runs)
    if (ARGS.bin / "cliques-mpi").exists():
        one, two = on_ranks(1), on_ranks(2)
        table("Two MPI ranks", ["work", "one", "two", "speed-up"], [["count, C125.9", one, two, one / two]])
    table("Simulated workers on C125.9", ["workers", "simulated seconds", "simulated speed-up"],
          ([f"{n:,}", ours("simulate", "C125.9", n), ratio(ours("count", "C125.9"), ours("simulate", "C125.9", n))]
           for n in (16, 128, 1024)))


def scale():
    def row(g):
        size = ours("nodes", g).fields
        return [g, f"{size['vertices']:,}", ours("count", g), f"{size['nodes']:,}", size["heap"] / 1e6,
                (24 * size["edges"] + 64 * size["vertices"]) / 1e6]
    table("Large sparse graphs", ["graph", "vertices", "seconds", "nodes", "megabytes of the call", "24 an edge + 64 a vertex"],
          map(row, ["skewed:1000000", "skewed:10000000"]))
    tasks = ["count", "indices", "curvature", "wu", "matrix", "wu_curvature", "pairs"]
    table("Seconds on stars, with the hub highest", ["graph", *tasks, "most megabytes"],
          ([g, *(ours(task, g) for task in tasks), max(ours(task, g).megabytes for task in tasks)]
           for g in ["star:100000", "star:1000000"]))


def hard():
    def row(g, limit):
        count = ours("count", g, 2, limit=limit)
        return [g, count, "" if count.failure else len(count.fields["answer"]), unchecked("euler", g, 2)]
    table("Seconds for dense graphs, on two threads", ["graph", "f-vector", "clique number", "Euler characteristic"],
          [row("p_hat300-3", 1200), *(row(f"random:{size}", 60) for size in ("1000:0.5", "300:0.7", "500:0.7", "200:0.9"))])


def compiling():
    headers = "".join(f"#include <boost/{name}.hpp>\n" for name in
                      ["graph/adjacency_list", "math/tools/polynomial", "multiprecision/cpp_int"])
    caller = "int main() {{ boost::adjacency_list<> g(2); add_edge(0, 1, g); return int({}); }}\n"

    def seconds(compiler, text):
        with tempfile.TemporaryDirectory() as folder:
            start = time.perf_counter()
            subprocess.run([compiler, "-std=c++17", "-O2", f"-I{ROOT}", "-xc++", "-c", "-", "-o", f"{folder}/caller.o"],
                           input=text, text=True, check=True, capture_output=True)
            return time.perf_counter() - start

    def row(compiler):
        texts = [headers + caller.format("num_edges(g)"), headers + "#include <boost_ext/graph/clique_f_function.hpp>\n"
                 + caller.format("boost_ext::clique_f_function(g).size()")]
        alone, calling = (statistics.median(seconds(compiler, text) for _ in range(3)) for text in texts)
        return [compiler, alone, calling, calling / alone]
    table("Seconds to compile at -O2", ["compiler", "Boost's headers", "with a call", "ratio"], map(row, ARGS.compilers))


SECTIONS = {f.__name__: f for f in (peers, memory, search, random, local, pairs, variants, parallel, scale, hard, compiling)}
parser = argparse.ArgumentParser(prog="test/benchmark/run", description=__doc__)
parser.add_argument("bin", type=Path, help=argparse.SUPPRESS)
parser.add_argument("data", type=Path, help="a folder with snap/, dimacs/ and expected.json")
parser.add_argument("--only", nargs="+", choices=SECTIONS, default=list(SECTIONS))
parser.add_argument("--pivotscale", type=Path, help="an existing PivotScale program that counts all sizes")
parser.add_argument("--limit", type=float, default=10, help="seconds for a peer; PivotScale gets three times as many")
parser.add_argument("--wait-for", nargs="+", default=[], metavar="GRAPH", help="give PivotScale 20 minutes on these")
parser.add_argument("--compilers", nargs="+", default=["g++"])
parser.add_argument("--plot", type=Path, help="write the first table to this SVG file")
ARGS = parser.parse_args()
EXPECTED = json.loads((ARGS.data / "expected.json").read_text())
FILES = {Path(name).name.removesuffix(".gz").rsplit(".", 1)[0]: name for name in EXPECTED}
FILES["p_hat300-3"] = "dimacs/p_hat300-3.clq"
SNAP = sorted((graph for graph, name in FILES.items() if name.startswith("snap/")), key=str.lower)
DIMACS = ["brock200_2", "brock200_4", "keller4", "johnson16-2-4", "MANN_a9", "hamming6-2", "c-fat500-10", "san200_0.7_1",
          "p_hat300-2", "C125.9"]
for section in ARGS.only:
    SECTIONS[section]()
