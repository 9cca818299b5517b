"""What all commands have in common: threads, CSV, curves on a grid, and files that cannot be written."""

import random
import resource
import subprocess
from itertools import combinations

from support import CLIQUES, HEIGHT, KITE, MANY, TORUS, Case
from test_homology import simplices

PLANE = "124 126 134 135 156 235 236 245 346 456"


def faces_graph(facets):
    faces = {"".join(face) for facet in facets.split() for size in (1, 2, 3) for face in combinations(facet, size)}
    return "".join(f"f{a} f{b}\n" for a in sorted(faces) for b in sorted(faces) if set(a) < set(b))


class Habits(Case):
    def test_results_do_not_depend_on_the_threads(self):
        dice = random.Random(1)
        graph = self.file("".join(f"{u} {v} {dice.randint(1, 9)}\n" for u, v in combinations(range(60), 2) if dice.random() < 0.4))
        for line in ("count", "largest", "betti --cycles 2", "persistence --weights --cycles 1", "local --edges", "list --maximal"):
            command, *flags = line.split()
            outputs = {self.output(command, graph, *flags, *threads) for threads in ([], ["--threads", "1"], ["--threads", "5"])}
            self.assertEqual(len(outputs), 1, line)

    def test_counts_and_betti_numbers_as_csv(self):
        self.assertEqual(self.output("count", "-", "--csv", text=KITE), "dimension,size,count\n0,1,5\n1,2,6\n2,3,2\n")
        self.assertEqual(self.output("betti", TORUS, "--csv"), "dimension,betti_number\n0,1\n1,2\n2,1\n")
        self.assertEqual(self.output("betti", "-", "--csv", "--torsion", text=faces_graph(PLANE)).split()[:3],
                         ["dimension,betti_number,torsion", "0,1,", "1,0,Z/2"])
        self.assertEqual(self.output("betti", "-", "--csv", text=MANY).split(), ["graph,dimension,betti_number", "1,0,1", "2,0,1", "3,0,1", "3,1,1"])
        self.misused("--json", "betti", TORUS, "--csv", "--cycles", "1")

    def test_each_row_of_a_grid_is_the_result_at_that_cut(self):
        dice = random.Random(2)
        edges = "".join(f"{u} {v} {dice.randint(1, 6)}\n" for u, v in combinations(range(9), 2) if dice.random() < 0.8)
        points = "x,y\n" + "".join(f"{dice.randint(0, 9) / 2},{dice.randint(0, 9) / 2}\n" for _ in range(9))
        matrix = "".join(" ".join(str((u * v + u + v) % 7 + 1 if u != v else 0) for v in range(8)) + "\n" for u in range(8))
        for text, order in ((edges, []), (edges, ["--descending"]), (points, []), (matrix, ["--descending"])):
            for plural, flag, key, grid in (("--thresholds", "--threshold", "value", "3,-1,9,2.5,3"), ("--densities", "--density", "density", "0.5,0,1,0.2")):
                cuts = [["-", *order, f"{flag}={point}"] for point in grid.split(",")]
                counts = [self.json("count", *cut, text=text) for cut in cuts]
                chi, f, betti = (self.json("curve", "-", *order, f"{plural}={grid}", *kind, text=text)["curve"]
                                 for kind in ([], ["--polynomial"], ["--betti"]))
                self.assertEqual([row[key] for row in chi], [float(point) for point in grid.split(",")])
                self.assertEqual([row["euler_characteristic"] for row in chi], [count["euler_characteristic"] for count in counts])
                self.assertEqual([row["polynomial"][1:] for row in f], [count["f_vector"] for count in counts])
                self.assertEqual([",".join(row["betti_numbers"]).rstrip(",0") for row in betti],
                                 [",".join(self.json("betti", *cut, "--modulo", "2", text=text)["betti_numbers"]) for cut in cuts])

    def test_thresholds_of_a_function(self):
        height = {"a": 0.1, "b": 3, "c": 3, "d": -2, "e": 7}
        function = self.file("".join(f"{v} {x}\n" for v, x in height.items()))
        cliques = simplices(sorted(height), {tuple(line.split()) for line in KITE.splitlines()})
        grid = [0.1, -5, 3, 2, 7, 8]
        for sign, flags in ((1, []), (-1, ["--downward"])):
            rows = self.json("curve", "-", "--function", function, *flags, "--thresholds", ",".join(map(str, grid)), text=KITE)["curve"]
            self.assertEqual([int(row["euler_characteristic"]) for row in rows],
                             [sum((-1) ** (len(x) - 1) for x in cliques if all(sign * height[v] <= sign * t for v in x)) for t in grid])

    def test_mistakes_in_a_grid(self):
        for cause, flags in (("takes a number", "--thresholds 1,,2"), ("from 0 to 1", "--densities 0.5,2"), ("from 0 to 1", "--densities 0.5,-1"),
                             ("choose one", "--thresholds 1 --densities 1"), ("leave out", "--thresholds 1 --density 1"),
                             ("not --densities", "--function degree --densities 1"), ("--births", "--thresholds 1 --births 0")):
            self.misused(cause, "curve", TORUS, *flags.split())

    def test_a_picture_that_cannot_be_written_leaves_nothing(self):
        folder = self.folder()
        done = subprocess.run([*CLIQUES, "curve", TORUS, "--function", HEIGHT, "--plot", folder / "curve.svg"], capture_output=True,
                              preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100)))
        self.assertEqual((done.returncode, done.stdout, list(folder.iterdir())), (1, b"", []))
        self.assertIn(b"could not write", done.stderr)
