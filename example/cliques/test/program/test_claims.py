"""The mathematical claims of the README and the tutorial. Each test quotes its claims, and computes them."""

import math
import unittest
from fractions import Fraction
from itertools import combinations, permutations

from support import DATA, Case
from test_homology import PUBLIC, simplices, textbook_bars
from test_points import bars

PAGES = " ".join(word for page in ("README.md", "doc/tutorial.md") for word in (DATA / "../.." / page).read_text().split())
CRATER = "01 12 23 34 45 05 02"
HEIGHTS = dict(zip("012345", (3, 5, 2, 4, 1, 2.5)))


def cliques(graph):
    """A graph is written as its edges, each of which is the characters of its two ends in ascending order."""
    return simplices(sorted(set(graph) - {" "}), {tuple(edge) for edge in graph.split()})


def euler(some):
    return sum((-1) ** (len(x) - 1) for x in some)


def index(all_cliques, height, v):
    """What the Euler characteristic gains as v arrives."""
    return euler(x for x in all_cliques if max(x, key=height.get) == v)


class Claims(Case):
    def claim(self, text):
        self.assertTrue(text in PAGES, f"The pages no longer say '{text}'. Test what they say now.")

    def ask(self, command, graph, *words):
        return self.json(command, "-", "--format", "edges", *words, text="".join(f"{u} {v}\n" for u, v in graph.split()))

    def function(self, height):
        return "--function", self.file("".join(f"{v} {value}\n" for v, value in height.items()))

    def indices(self, graph, height, *words):
        return [int(row["index"]) for row in self.ask("indices", graph, *self.function(height), *words)["indices"]]

    def wu(self, graph):
        found = int(self.ask("wu", graph)["wu_characteristic"])
        self.assertEqual(found, sum((-1) ** (len(x) + len(y)) for x in cliques(graph) for y in cliques(graph) if set(x) & set(y)))
        return found

    def test_the_euler_characteristic_is_the_alternating_sum_of_the_holes(self):
        self.claim("its pieces, less its loops, plus its cavities, and so on in higher dimensions")
        for dimension, betti in ((1, [1, 1]), (2, [1, 0, 1]), (3, [1, 0, 0, 1])):
            sphere = " ".join(f"{u}{v}" for u, v in combinations(range(2 * dimension + 2), 2) if u // 2 != v // 2)
            self.assertEqual(self.ask("betti", sphere)["betti_numbers"], [str(b) for b in betti])
            self.assertEqual(int(self.ask("euler", sphere)["euler_characteristic"]), sum(betti[::2]) - sum(betti[1::2]))

    def test_the_index_is_the_gain(self):
        self.claim("is what that number gains as the vertex arrives: 1 if it starts a piece, and −1 if all it does is to bridge two")
        self.assertEqual(self.indices("01 12", {"0": 0, "1": 2, "2": 1}), [1, -1, 1])
        self.claim("indices sum to χ whatever the heights are, as long as adjacent vertices have different heights")
        for order in list(permutations(range(6)))[::37]:
            height = dict(zip(HEIGHTS, order))
            found = self.indices(CRATER, height)
            self.assertEqual((found, sum(found)), ([index(cliques(CRATER), height, v) for v in height], 0))

    def test_the_wu_characteristic_tells_shapes_apart(self):
        self.claim("tells apart shapes that Euler's cannot, such as a path from a star or from a disc")
        path, star, disc = "01 12 23", "01 02 03 04", "01 02 03 04 12 23 34 14"
        self.assertEqual([(euler(cliques(g)), self.wu(g)) for g in (path, star, disc)], [(1, -1), (1, 5), (1, 1)])

    def test_the_square_with_a_roof(self):
        house = "01 12 23 03 24 34"
        self.claim("cliques by size { 1, 5, 6, 1 } Wu 2 lowest 1, closing the square -1")
        self.assertEqual([sum(len(x) == k for x in cliques(house)) for k in (1, 2, 3, 4)], [5, 6, 1, 0])
        self.assertEqual(self.wu(house), 2)
        self.assertEqual([index(cliques(house), {v: v for v in "01234"}, v) for v in "03"], [1, -1])

    def test_points_round_a_hole_need_most_of_their_pairs(self):
        self.claim("points round one large hole need most of their pairs")
        circle = [(math.cos(k * math.tau / 60), math.sin(k * math.tau / 60)) for k in range(60)]
        death = bars(self.json("persistence", "-", "--max-dimension", "1", text="x,y\n" + "".join(f"{x},{y}\n" for x, y in circle)))[-1][2]
        self.assertGreater(sum(math.dist(*pair) < death for pair in combinations(circle, 2)), math.comb(60, 2) / 2)

    @unittest.skipUnless((PUBLIC / "snap/email-Enron.txt.gz").exists(), "no data folder with the graphs of the README")
    def test_the_sizes_of_the_public_graphs(self):
        def counts(name):
            return [int(count) for count in self.json("count", str(PUBLIC / "snap" / name))["f_vector"]]
        self.claim("ca-HepPh, counts of 71 digits")
        self.assertEqual(len(str(max(counts("ca-HepPh.txt.gz")))), 71)
        self.claim("facebook_combined, 10²⁵ cliques")
        self.assertEqual(f"{sum(counts('facebook_combined.txt.gz')):.0e}", "1e+25")
        self.claim("email-Enron, a sum over 3 × 10¹⁵ pairs of cliques that meet")
        pairs = self.json("f-matrix", str(PUBLIC / "snap/email-Enron.txt.gz"))["f_matrix"]
        self.assertEqual(f"{sum(int(count) for row in pairs for count in row):.0e}", "3e+15")
        self.claim("The 125 vertices of C125.9, at density 0.9")
        dense = self.json("count", str(PUBLIC / "dimacs/C125.9.clq"), "--max-size", "2")
        self.assertEqual((dense["vertices"], round(dense["edges"] / math.comb(125, 2), 1)), (125, 0.9))

    def test_the_crater(self):
        self.claim("without the empty clique: 6 − 7 + 1 = 0. Here that is the number of connected pieces, one, minus the number of holes, also one")
        self.assertEqual((self.ask("count", CRATER)["f_vector"], euler(cliques(CRATER))), (["6", "7", "1"], 0))
        self.assertEqual(self.ask("betti", CRATER)["betti_numbers"], ["1", "1"])
        self.claim("a pool from 1 a pool from 2 to 3 a ring from 4")
        self.assertEqual(textbook_bars({x: max(map(HEIGHTS.get, x)) for x in cliques(CRATER)}, 2),
                         [(0, 1, math.inf), (0, 2, 3), (1, 4, math.inf)])
        self.claim("Here it is +1 where a pool starts, −1 where two pools merge or one closes into a ring, and 0 elsewhere")
        self.assertEqual(dict(zip(HEIGHTS.values(), self.indices(CRATER, HEIGHTS))), {1: 1, 2: 1, 3: -1, 4: -1, 2.5: 0, 5: 0})
        self.claim("In other graphs it can be any integer, such as −2 where three pools merge, or +1 where a ring fills")
        rising = {v: v for v in "01234"}
        self.assertEqual(self.indices("04 14 24 23", rising)[4], -2)
        self.assertEqual(self.indices("01 12 23 03 04 14 24 34", rising)[4], 1)

    def test_the_next_steps(self):
        self.claim("If adjacent vertices can have equal heights")
        self.assertEqual(sum(self.indices(CRATER, dict.fromkeys(HEIGHTS, 1), "--break-ties")), 0)
        self.claim("gives the mean index of each vertex over all orders of the vertices")
        all_cliques = cliques(CRATER)
        means = [Fraction(sum(index(all_cliques, dict(zip(HEIGHTS, order)), v) for order in permutations(range(6))), 720) for v in HEIGHTS]
        self.assertEqual([Fraction(row["curvature"]) for row in self.ask("curvature", CRATER)["curvatures"]], means)

    def test_the_last_two_bars_are_the_rings(self):
        self.claim("has 90 points")
        self.claim("The last two rows are the holes that last longest, which are the two rings")
        result = self.json("persistence", str(DATA / "rings.csv"), "--max-dimension", "1")
        lengths = [bar["death"] - bar["birth"] for bar in result["bars"] if bar["dimension"] == 1]
        self.assertEqual(result["vertices"], 90)
        self.assertGreater(min(lengths[-2:]), 3 * max(lengths[:-2]))
