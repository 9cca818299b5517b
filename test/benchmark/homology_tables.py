"""The tables of Betti numbers and persistence. Every answer is held against a peer's, or another route's."""

import sys

from measuring import Result, checked_peer, measure, ripser
from runs import ARGS, SNAP, alternating_sum, exported, mean_of, ratio, source, table, unchecked, whole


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
        return [graph, runs[0], runs[0].megabytes, peer, peer.megabytes or "", ratio(peer, runs[0]), *runs[1:]]

    def rows():
        yield from map(row, [*SNAP, "random:100:0.5", "matchings:10", "matchings:11", "matchings:12"])
        yield from (row(graph, False) for graph in ["co-matching:1300", "hamming6-2", "MANN_a9"])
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


def persistence():
    graphs = weighted_graphs()

    def row(name, dimension, in_all=False):
        graph = graphs.get(name, name)
        own = unchecked("bars" if in_all else f"bars:{dimension}", graph)
        right = own.fields.get("answer")
        peer = Result(failure="not run")
        if ARGS.ripser:
            peer = checked_peer(ripser(ARGS.ripser, *for_ripser(graph), dimension, 20 * ARGS.limit), right)
        return [name, f"all; peers {dimension}" if in_all else dimension, own, whole(own), own.megabytes, peer,
                ratio(peer, whole(own)), gudhi(f"gudhi_bars:{dimension}", graph, right, 2) if name in graphs else "not run"]
    public = [("o3_1024", 3, True), *(("sphere_3_192", d) for d in (1, 2, 3)), *(("Baltimore_5560", d) for d in (1, 2))]
    table("Seconds for a barcode", ["data", "dimensions up to", "call", "process", "MB", "Ripser's process", "ratio", "GUDHI's call"],
          (row(*item) for item in [*(public if graphs else []), ("cloud:2000", 1)]))


def curves():
    def row(name, graph):
        sweep, single = (unchecked(task, graph, limit=300) for task in ("curve", "thresholds"))
        if not sweep.failure and not single.failure and sweep.fields["answer"] != single.fields["answer"]:
            sys.exit(f"the Euler curve of {name} is wrong")
        return [name, sweep, single, ratio(sweep, single)]
    table("Seconds for an Euler curve", ["data", "every threshold", "the slowest of 99 thresholds", "ratio"],
          (row(*item) for item in weighted_graphs().items()))
