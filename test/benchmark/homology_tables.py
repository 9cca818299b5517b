"""The tables of Betti numbers and persistence. Every answer is held against a peer's, or another route's."""

import math
import random
import shlex
import sys
from array import array
from pathlib import Path

from measuring import Result, barcode, checked_peer, measure, on_one_thread
from runs import ARGS, FOLDER, SNAP, alternating_sum, exported, mean_of, ratio, source, table, unchecked


DRAWN = {}  # for the picture: ours, two counters, GUDHI and Ripser


def gudhi(task, graph, right, patience=12):
    return checked_peer(measure([ARGS.bin / "benchmark_peers", task, source(graph)], patience * ARGS.limit), right)


def homology():
    ratios = []

    def row(graph, with_peer=True):
        runs = [unchecked(task, graph) for task in ("betti_modulo_2", "betti", "groups")]
        for run in runs:
            if not run.failure and alternating_sum(run.fields["answer"]) != unchecked("euler", graph).fields["answer"]:
                sys.exit(f"the Betti numbers of {graph} miss its Euler characteristic")
        peer = gudhi("gudhi_betti", graph, runs[0].fields.get("answer")) if with_peer else Result(failure="not run")
        if graph in SNAP:
            ratios.append(ratio(peer, runs[0]))
        if graph in ("ca-AstroPh", "email-Enron", "wiki-Vote"):
            DRAWN[f"Betti numbers of {graph}"] = [runs[0], None, None, peer, None]
        return [graph, runs[0], runs[0].megabytes, peer, peer.megabytes or "", ratio(peer, runs[0]), *runs[1:]]

    def rows():
        yield from map(row, [*SNAP, "random:100:0.5", "matchings:10", "matchings:11", "matchings:12"])
        yield from (row(graph, False) for graph in ["co-matching:1300", "hamming6-2", "MANN_a9"])
        for graph in ["random:150:0.55", "brock200_2", "matchings:13", "matchings:14"]:
            run = unchecked("betti_modulo_2", graph)
            yield [graph, run, run.megabytes, "not run", "", "", "not run", "not run"]
    table("Seconds for all Betti numbers", ["graph", "modulo 2", "MB", "GUDHI", "MB", "ratio", "over Q", "over Z"], rows())
    print(f"\nGUDHI over ours, geometric mean on SNAP: {mean_of(ratios)}.")


def for_ripser(graph):
    """A complete graph as a lower distance matrix, from which Ripser takes its best threshold."""
    triples = [line.split() for line in exported(graph).read_text().splitlines()]
    n = int(triples[-1][1]) + 1
    if len(triples) != n * (n - 1) // 2:
        return exported(graph), "sparse"
    file = exported(graph).with_suffix(".lower")
    file.write_text(",".join(weight for _, _, weight in sorted(triples, key=lambda t: (int(t[1]), int(t[0])))))
    return file, "lower-distance"


def weighted_graphs():
    folder = ARGS.weighted or ARGS.data.parent / "weighted"
    graphs = {"o3_1024": f"distances:{folder}/o3_1024.edges.gz",
              "sphere_3_192": f"distances:{folder}/sphere_3_192.lower_distance_matrix",
              "Baltimore_5560": f"correlations:{folder}/Baltimore_5560_connectivity_matrix_file.txt"}
    return graphs if folder.exists() else {}


def ripser(file, form, dimension, right, *more):
    """Its single precision loses a few of the shortest bars."""
    command = [ARGS.ripser, "--format", form, "--dim", dimension, *more, file]
    return checked_peer(barcode(command, 12 * ARGS.limit), right, 1e-3) if ARGS.ripser else Result(failure="not run")


def our_barcode(file, dimension, *more):
    return barcode([ARGS.bin / "cliques", "persistence", file, "--csv", "--max-dimension", dimension, *on_one_thread(more)], 12 * ARGS.limit)


def persistence():
    def row(name, dimension):
        file, form = for_ripser(weighted_graphs()[name])
        own = our_barcode(file, dimension, "--weights", "--format", "edges" if form == "sparse" else form)
        peer = ripser(file, form, dimension, own.fields.get("answer"))
        call = checked_peer(unchecked(f"{'bars' if form == 'sparse' else 'matrix_bars'}:{dimension}", weighted_graphs()[name]), own.fields.get("answer"), 1e-3)
        return [name, dimension, call, own, own.megabytes, peer, peer.megabytes, ratio(peer, own)]
    work = [("o3_1024", 3), *(("sphere_3_192", d) for d in (1, 2, 3)), *(("Baltimore_5560", d) for d in (1, 2))]
    table("Seconds for the barcode of weights", ["data", "dimensions up to", "our call", "our process", "MB", "Ripser", "MB", "ratio"],
          (row(*item) for item in work if weighted_graphs()))


def cloud(shape, n, d):
    dice, file = random.Random(n + d), Path(FOLDER.name) / f"{shape.replace(' ', '_')}_{n}_{d}.txt"

    centres = [[dice.random() for _ in range(d)] for _ in range(8)] if shape == "clusters" else []

    def point():
        if shape == "clusters":
            return [dice.gauss(x, 0.03) for x in dice.choice(centres)]
        if shape in ("noisy ring", "exact circle"):
            angle = dice.uniform(0, math.tau)
            return [dice.gauss(x, 0.1 if shape == "noisy ring" else 0) for x in [math.cos(angle), math.sin(angle), 0][:d]]
        return [dice.random() if shape == "uniform" else dice.gauss(0, 1) for _ in range(d)]
    file.write_text("".join(" ".join(f"{x:.9f}" for x in point()) + "\n" for _ in range(n)))
    return f"{shape}, {n:,} in {d} dimensions", file


def points():
    def row(name, file, dimension=1, radius=None):
        cut = ["--threshold", radius] if radius else []
        one, two = (our_barcode(file, dimension, "--format", "points", *cut, "--threads", n) for n in (1, 2))
        right, peers = one.fields.get("answer"), [Result(failure="not run")] * 3
        peers[0] = ripser(file, "point-cloud", dimension, right, *cut)
        if radius and ARGS.ripser:
            lines = (shlex.join(map(str, [ARGS.bin / "benchmark_peers", "collapse", file, radius, rounds])) + " | " +
                     shlex.join(map(str, [ARGS.ripser, "--format", "sparse", "--dim", dimension])) for rounds in (1, 2, 4))
            peers[1] = min((checked_peer(barcode(["sh", "-c", line], 12 * ARGS.limit), right, 1e-3) for line in lines),
                           key=lambda run: (run.failure, run.seconds))
        if ARGS.redzed:
            peers[2] = checked_peer(barcode([ARGS.redzed, file, dimension, radius or "inf"], 3 * ARGS.limit), right, 1e-3)
        if radius or "3,000" in name:
            DRAWN[f"barcode of {name.split(', to')[0].replace(' dimensions', 'D')}"] = [one, None, None, None, peers[0]]
        return [name, one, one.megabytes, two, peers[0], peers[0].megabytes or "", ratio(peers[0], one), *peers[1:]]

    def rows():
        for shape in [("uniform", 2000, 2), ("uniform", 3000, 3), ("uniform", 2000, 16), ("Gaussian", 3000, 3), ("Gaussian", 2000, 16),
                      ("noisy ring", 2000, 2), ("exact circle", 2000, 2)]:
            yield row(*cloud(*shape))
        if ARGS.points:
            yield row("o3_4096, to 1.4 and dimension 3", ARGS.points / "o3_4096.txt", 3, 1.4)
            yield row("torus, to 0.15 and dimension 2", ARGS.points / "clifford_torus_50000.points.txt", 2, 0.15)
    table("Seconds for the barcode of points", ["points", "ours", "MB", "two threads", "Ripser", "MB", "ratio", "collapse and Ripser", "RedZeD"],
          rows())


def uneven_points():
    def row(shape, n, d):
        name, file = cloud(shape, n, d)
        one, two = (our_barcode(file, 1, "--format", "points", "--threads", threads) for threads in (1, 2))
        if one.fields.get("answer") != two.fields.get("answer"):
            sys.exit(f"the barcode of {name} depends on the threads")
        return [name, one, one.megabytes, two, ratio(one, two)]
    work = [(shape, n, d) for n, d in ((20000, 2), (20000, 3)) for shape in ("uniform", "Gaussian", "clusters", "noisy ring")]
    table("Seconds for the barcode of large clouds", ["points", "ours", "MB", "two threads", "speed-up"],
          (row(*item) for item in [*work, ("uniform", 100000, 3), ("uniform", 1000000, 2), ("noisy ring", 1000000, 2)]))


def matrices():
    def row(shape, n):
        name, file = cloud(shape, n, 3)
        rows, array_file = [tuple(map(float, line.split())) for line in file.read_text().splitlines()], file.with_suffix(".npy")
        header = f"{{'descr': '<f8', 'fortran_order': False, 'shape': ({n}, {n})}}\n".encode()
        with array_file.open("wb") as out:
            out.write(b"\x93NUMPY\1\0" + len(header).to_bytes(2, "little") + header)
            for p in rows:
                array("d", [math.dist(p, q) for q in rows]).tofile(out)
        own = our_barcode(file, 1, "--format", "points")
        matrix = checked_peer(our_barcode(array_file, 1, "--weights"), own.fields.get("answer"))
        array_file.unlink()
        return [name, own, matrix, ratio(matrix, own), matrix.megabytes, matrix.megabytes * 1e6 / (8 * n * n)]
    table("Seconds for the barcode of a matrix of distances", ["points", "from the points", "from the matrix", "ratio", "MB", "over the matrix"],
          (row(shape, 5000) for shape in ("uniform", "Gaussian")))


def ties():
    def row(graph, levels):
        sweep, each = (unchecked(task, f"levels:{levels}:{source(graph)}") for task in ("bars", "each_level"))
        return [graph, levels, sweep, each, ratio(sweep, each)]
    work = [("co-cycle:60", 1), ("matchings:11", 1), *((g, k) for g in ("email-Enron", "wiki-Vote") for k in (1, 3, 10)), ("ca-HepPh", 1)]
    table("Seconds for whole weights", ["graph", "levels", "barcode", "Betti numbers of each level", "ratio"], (row(*item) for item in work))


def curves():
    def row(name, graph):
        sweep, single = (unchecked(task, graph, limit=300) for task in ("curve", "thresholds"))
        if not sweep.failure and not single.failure and sweep.fields["answer"] != single.fields["answer"]:
            sys.exit(f"the Euler curve of {name} is wrong")
        return [name, sweep, single, ratio(sweep, single)]
    table("Seconds for an Euler curve", ["data", "every threshold", "the slowest of 99 thresholds", "ratio"],
          (row(*item) for item in weighted_graphs().items()))
