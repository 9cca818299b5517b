"""The tables of counts, and the choice among all tables."""

import gzip
import json

import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from random import Random

from homology_tables import DRAWN, curves, homology, matrices, persistence, points, ties, uneven_points
from measuring import Result, checked_peer, cliques, flagser, launch, pivotscale
from naming_tables import cores, largest, links, listing
from plot import dot_plot
from route_tables import routes
from runs import (ARGS, DIMACS, EXPECTED, FILES, FOLDER, SNAP, exported, mean_of, ours, peer, program, ratio, source, table, unchecked,
                  whole)

ROOT = Path(__file__).resolve().parents[2]
# Knill's seconds for G(n, 1/2) in Mathematica, n = 10 to 100.
PAPER = [0.065198, 0.382186, 1.74394, 5.8056, 15.4539, 30.5996, 53.8462, 121.376, 204.188, 336.029]
SPARSE = [g for g in SNAP if g != "facebook_combined"]


def counts():
    rows = {}

    def row(g):
        call, process, other = ours("count", g), whole(program("count", g)), peer("PivotScale", g)
        rows[g] = [g, call, ours("count_list", g), other, ratio(other, call), process, whole(other), ratio(whole(other), process)]
        return rows[g]
    table("Seconds for the f-vector", ["graph", "call", "on adjacency_list", "PivotScale's call", "ratio", "process",
                                       "PivotScale's process", "ratio"], map(row, [*SNAP, *DIMACS[:4], "C125.9"]))
    for name, graphs in [("SNAP without facebook_combined", SPARSE), (", ".join(DIMACS[:4]), DIMACS[:4])]:
        print(f"\nGeometric means on {name}: the call {mean_of(rows[g][4] for g in graphs)}, "
              f"the process {mean_of(rows[g][7] for g in graphs)}.")


def listers():
    names = ["igraph", "gudhi", "paper"]
    graphs = ["email-Eu-core", "wiki-Vote", "brock200_2", "johnson16-2-4"]
    table("Seconds for the f-vector, against programs that list", ["graph", "ours", "igraph", "GUDHI", "paper's recursion"],
          ([g, ours("count", g), *(peer(name, g) for name in names)] for g in graphs))


def picture():
    """From runs that the tables have made already."""
    counted = {f"f-vector of {g}": [ours("count", g), *(peer(name, g) for name in ["PivotScale", "igraph", "gudhi"]), None]
               for g in ["email-Eu-core", "wiki-Vote", "brock200_2", "johnson16-2-4"]}
    if ARGS.plot:
        ARGS.plot.write_text(dot_plot(["ours", "PivotScale", "igraph", "GUDHI", "Ripser"], {**counted, **DRAWN}))


def functions():
    tasks = ["count", "euler", "local", "edges", "wu", "wu_curvature", "matrix"]
    table("Seconds for each function", ["graph", "f-vector", "χ", "vertex counts", "edge counts", "Wu", "Wu curvatures", "f-matrix"],
          ([g, *(ours(task, g, limit=3 * ARGS.limit) for task in tasks)] for g in [*SNAP, "brock200_2"]))


def thin():
    work = [("count", "co-grid:12"), ("count", "co-grid:16"), ("count", "co-cycle:2000"), ("matrix", "co-path:60"),
            ("wu_curvature", "co-path:60")]
    table("Seconds for thin complements", ["work", "seconds"], ([f"{task}, {g}", ours(task, g)] for task, g in work))

    def row(g):
        one, two = (unchecked("independent", g, n, limit=120) for n in (1, 2))
        if not one.failure and one.fields["answer"] != unchecked("independent_euler", g).fields["answer"]:
            sys.exit(f"the independence polynomial of {g} misses its Euler characteristic")
        return [g, one, one.megabytes, two]
    table("Seconds for the independence polynomial", ["graph", "one thread", "MB", "two threads"],
          map(row, ["cubic:100", "cubic:120", "cubic:150", "grid:20", "cycle:12000", "tree:12000", "star:12000"]))


def threads():
    work = [("count", "p_hat300-2"), ("local", "facebook_combined"), ("wu", "wiki-Vote")]
    pairs = [(f"{task}, {g}", ours(task, g), ours(task, g, 2)) for task, g in work]
    pairs += [(f"Betti numbers modulo 2, {g}", *(unchecked("betti_modulo_2", g, n) for n in (1, 2))) for g in ("wiki-Vote", "matchings:13", "brock200_2")]
    table("Two threads", ["work", "one", "two", "speed-up"], ([*pair, ratio(*pair[1:])] for pair in pairs))


def baseline():
    def row(command, g):
        old, new = program(command, g, ARGS.baseline), program(command, g)
        if not old.failure and old.fields["answer"] != new.fields["answer"]:
            sys.exit(f"{command} differs from the baseline on {g}")
        return [f"{command}, {g}", old, new, ratio(old, new), ratio(whole(old), whole(new)), old.fields["read"] / new.fields["read"]]
    work = [("count", g) for g in [*SNAP, *DIMACS, "skewed:10000000"]]
    work += [("wu", g) for g in ["email-Enron", "wiki-Vote", "keller4", "facebook_combined"]]
    if ARGS.baseline:
        table("Against another commit", ["work", "its call", "ours", "ratio", "ratio of the process", "ratio of reading"],
              (row(*item) for item in work))


def ranks():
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
        one, two = (cliques(ARGS.bin / "cliques", "count", exported(g), 600, "--threads", n) for n in (1, 2))
        peers = [checked_peer(pivotscale(ARGS.pivotscale, exported(g), 900, n), one.fields["answer"]) if ARGS.pivotscale
                 else Result(failure="not run") for n in (1, 2)]
        return [g, f"{unchecked('nodes', g, limit=600).fields['nodes']:,}", one, two, whole(one), whole(two), two.megabytes, *map(whole, peers),
                peers[1].megabytes]
    table("Seconds for large sparse graphs", ["graph", "nodes", "call", "two threads", "process", "two threads", "MB", "PivotScale's process",
                                             "two threads", "MB"], map(row, ["skewed:1000000", "skewed:10000000", "skewed:100000000"]))


def directed():
    def row(name, arcs, patience):
        file = Path(FOLDER.name) / f"{name}.flag"
        file.write_text("dim 0\n" + "0 " * (max(map(max, arcs)) + 1) + "\ndim 1\n" + "".join(f"{u} {v}\n" for u, v in arcs if u != v))
        own, local = (whole(cliques(ARGS.bin / "cliques", command, file, 120, "--directed")) for command in ("count", "local"))
        other = checked_peer(flagser(ARGS.flagser, file, patience * ARGS.limit), own.fields["answer"]) if ARGS.flagser else Result(failure="not run")
        return [name, own, other, ratio(other, own), local]

    def listed(graph):
        with (gzip.open if source(graph).suffix == ".gz" else open)(source(graph), "rt") as lines:
            return [tuple(map(int, line.split())) for line in lines if line[0] != "#"]
    dice = Random(1)
    work = [("wiki-Vote", listed("wiki-Vote"), 20), ("email-Eu-core", listed("email-Eu-core"), 3),
            ("random, 3,000 at 0.08", [(u, v) for u in range(3000) for v in range(3000) if dice.random() < 0.08], 3),
            ("complete, 200", [(u, v) for u in range(200) for v in range(200)], 0.3)]
    table("Seconds for directed simplices", ["digraph", "ours", "flagser-count", "ratio", "our vertex counts"], (row(*item) for item in work))


def stars():
    tasks = ["count", "indices", "curvature", "wu", "matrix", "wu_curvature", "pairs"]
    table("Seconds on stars, with the hub highest", ["graph", *tasks, "most megabytes"],
          ([g, *(ours(task, g) for task in tasks), max(ours(task, g).megabytes for task in tasks)]
           for g in ["star:100000", "star:1000000"]))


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


def variants():
    table("Seconds for the f-vector, by instruction set", ["graph", "portable", "POPCNT", "AVX2", "AVX-512"],
          ([g, *(ours("count", g, 1, isa) for isa in range(3)), ours("count", g)]
           for g in ["email-Enron", "facebook_combined", "brock200_4", "p_hat300-2"]))


def hard():
    def row(g, limit):
        count = ours("count", g, 2, limit=limit)
        return [g, count, "" if count.failure else len(count.fields["answer"]), unchecked("euler", g, 2)]
    table("Seconds for dense graphs, on two threads", ["graph", "f-vector", "clique number", "Euler characteristic"],
          [row("p_hat300-3", 1200), *(row(f"random:{size}", 60) for size in ("1000:0.5", "300:0.7", "500:0.7", "200:0.9"))])


def compiling():
    headers = "".join(f"#include <boost/{name}.hpp>\n" for name in
                      ["graph/adjacency_list", "math/tools/polynomial", "multiprecision/cpp_int"])
    caller = "int main() {{ boost::adjacency_list<> g(2); add_edge(0, 1, g); int f[2]{{0, 1}}, i[2]; {} }}\n"
    calls = ("using namespace boost_ext; poincare_hopf_indices(g, &f[0], &i[0]); "
             "return int(clique_f_function(g)[1] + wu_characteristic(g) + betti_numbers(g)[0]);")
    ours_too = headers + "".join(f"#include <boost_ext/graph/{name}.hpp>\n" for name in
                                 ["betti_numbers", "clique_f_function", "poincare_hopf_indices", "wu_characteristic"])

    def seconds(compiler, text):
        with tempfile.TemporaryDirectory() as folder:
            start = time.perf_counter()
            subprocess.run([compiler, "-std=c++17", "-O2", f"-I{ROOT}", "-xc++", "-c", "-", "-o", f"{folder}/caller.o"],
                           input=text, text=True, check=True, capture_output=True)
            return time.perf_counter() - start

    def row(compiler):
        texts = [headers + caller.format("return int(num_edges(g));"),
                 "#define BOOST_EXT_GRAPH_SEPARATE_COMPILATION\n" + ours_too + caller.format(calls), ours_too + caller.format(calls),
                 headers + "#include <boost_ext/graph/clique_f_function.hpp>\n" + caller.format("return int(boost_ext::clique_f_function(g)[1]);")]
        alone, compiled, whole, one = map(statistics.median, zip(*([seconds(compiler, text) for text in texts] for _ in range(3))))
        return [compiler, alone, compiled, compiled / alone, whole, whole / alone, one, one / alone]
    table("Seconds to compile at -O2", ["compiler", "Boost's headers", "compiled engine", "ratio", "headers only", "ratio",
                                        "one call, headers only", "ratio"],
          map(row, ARGS.compilers))


MANUAL = [counts, listers, functions, largest, listing, cores, links, homology, persistence, points, uneven_points, matrices, ties, curves, thin, scale, directed, threads,
          routes, compiling, picture]
SECTIONS = {f.__name__: f for f in (*MANUAL, baseline, memory, search, random, variants, ranks, stars, hard)}
chosen = list(SECTIONS) if ARGS.only == ["all"] else ARGS.only or [f.__name__ for f in MANUAL]
if not set(chosen) <= set(SECTIONS):
    sys.exit(f"The tables are: {', '.join(SECTIONS)}")
for section in chosen:
    SECTIONS[section]()
