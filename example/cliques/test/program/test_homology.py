"""The commands betti, curve and persistence, against the reduction of whole boundary matrices and known answers."""

import csv
import io
import json
import math
import os
import random
import unittest
from itertools import combinations
from pathlib import Path

from support import HEIGHT, KITE, MANY, TORUS, Case, run

PUBLIC = Path(os.environ.get("BOOST_EXT_GRAPH_DATA") or "/nonexistent")
WEIGHTED = PUBLIC / ".." / "weighted"
SQUARE = "a b 0.9\nb c 0.8\nc d 0.8\nd a 0.7\na c 0.4\n"
PAIRS = list(combinations("1234567", 2))
M7 = "".join(f"{''.join(x)} {''.join(y)}\n" for x, y in combinations(PAIRS, 2) if not set(x) & set(y))


def simplices(names, edges):
    return [s for k in range(len(names)) for s in combinations(names, k + 1) if all(e in edges for e in combinations(s, 2))]


def boundary(simplex):
    return {simplex[:i] + simplex[i + 1:]: (-1) ** i for i in range(len(simplex)) if len(simplex) > 1}


def textbook_bars(time, p):
    """The bars (dimension, birth, death) of the simplices that `time` maps to ascending values."""
    order = sorted(time, key=lambda s: (time[s], len(s)))
    reduced, death = {}, {}
    for s in order:
        column = {order.index(face): sign % p for face, sign in boundary(s).items()}
        while column and max(column) in reduced:
            other = reduced[max(column)]
            factor = column[max(column)] * pow(other[max(column)], -1, p)
            column = {r: c for r in {*column, *other} if (c := (column.get(r, 0) - factor * other.get(r, 0)) % p)}
        if column:
            reduced[max(column)] = column
            death[order[max(column)]] = time[s]
        else:
            death[s] = math.inf
    return sorted((len(s) - 1, time[s], end) for s, end in death.items() if end > time[s])


def trimmed(numbers):
    return [str(n) for i, n in enumerate(numbers) if any(numbers[i:])]


class Betti(Case):
    def test_coefficients(self):
        for words, ring, betti in (([], "Q", [1, 0, 20]), (["--modulo", "3"], "Z/3", [1, 1, 21]), (["--torsion"], "Z", [1, 0, 20])):
            result = self.json("betti", "-", *words, text=M7)
            self.assertEqual((result["coefficients"], result["betti_numbers"]), (ring, trimmed(betti)))
        self.assertEqual(result["torsion"], [[], ["3"], []])

    def test_torsion_above_the_last_betti_number(self):
        words = ("betti", "-", "--torsion", "--max-dimension", "1")
        result = self.json(*words, text=M7)
        self.assertEqual((result["betti_numbers"], result["torsion"], result["max_dimension"]), (["1"], [[], ["3"]], 1))
        twice = M7 + "".join("x{} x{}\n".format(*line.split()) for line in M7.splitlines())
        self.assertRegex(self.output(*words, text=twice), r"dimensions up to +1\n(.*\n)*torsion +\(Z/3\)\^2 in dimension 1\n")

    def test_cycles_have_no_boundary(self):
        for dimension, words, p, count in ((1, ["--modulo", "3"], 3, 1), (2, ["--modulo", "3"], 3, 21), (2, [], 2, 20)):
            result = self.json("betti", "-", "--cycles", str(dimension), *words, text=M7)
            self.assertEqual((result["cycle_coefficients"], len(result["cycles"])), (f"Z/{p}", count))
            for cycle in result["cycles"]:
                total = {}
                for term in cycle:
                    self.assertEqual(len(set("".join(term["simplex"]))), 2 * (dimension + 1))
                    for face, sign in boundary(tuple(term["simplex"])).items():
                        total[face] = total.get(face, 0) + sign * int(term["coefficient"])
                self.assertEqual({c % p for c in total.values()}, {0})
        self.assertIn("over Z/2 (the Betti numbers are over Q)", self.output("betti", TORUS, "--cycles", "1"))

    def test_many_graphs(self):
        rows = [json.loads(line) for line in self.output("betti", "-", "--json", "--cycles", "1", text=MANY).splitlines()]
        self.assertEqual([(row["betti_numbers"], len(row["cycles"])) for row in rows], [(["1"], 0), (["1"], 0), (["1", "1"], 1)])
        self.assertIn("Betti numbers 1, 1; torsion none", self.output("betti", "-", "--torsion", text=MANY).splitlines()[2])

    def test_mistakes(self):
        self.misused("no --modulo", "betti", TORUS, "--torsion", "--modulo", "2")
        self.misused("--cycles is above", "betti", TORUS, "--cycles", "2", "--max-dimension", "1")
        self.misused("use --max-dimension", "betti", TORUS, "--max-size", "2")
        for words in (["betti"], ["persistence", "--function", "degree"], ["curve", "--betti"]):
            self.misused("9 is not a prime", *words, TORUS, "--modulo", "9")
            self.misused("9 is not a prime", *words, "-", "--modulo", "9", text="p edge 0 0\n")
            self.fails("--max-output-size N, or ask for less with --max-dimension", *words, "-", "--max-output-size", "5", text=M7)
            self.output(*words, "-", "--max-output-size", "500", text=M7)

    def test_the_modulus_is_checked_before_the_file_is_read(self):
        for composite in (4, 561, 3215031751, 2**63 - 1):
            self.misused(f"{composite} is not a prime", "betti", "missing.txt", "--modulo", str(composite))
        for prime in (2, 3, 227, 229, 2**61 - 1, 2**63 - 25):
            self.assertEqual(self.json("betti", TORUS, "--modulo", str(prime))["betti_numbers"], ["1", "2", "1"])

    def test_an_error_names_its_graph(self):
        self.assertIn("graph 2: ", run("betti", "-", "--format", "graph6", "--max-output-size", "5", text="A_\nIheA@GUAo\n")[2])

    def test_weights_that_choose_nothing_get_a_warning(self):
        self.assertIn("takes every edge", run("betti", "-", "--descending", text="a b 1\n")[2])
        self.assertNotIn("takes every edge", run("betti", "-", "--threshold", "1", text="a b 1\n")[2])


class Sweeps(Case):
    def compare(self, words, text, time, sign, levels):
        bars = textbook_bars(time, 3)
        found = self.json("persistence", *words, "--modulo", "3", text=text)["bars"]
        self.assertEqual(sorted((b["dimension"], sign * b["birth"], math.inf if b["death"] is None else sign * b["death"]) for b in found), bars)
        for bar in found:
            for cause, value in ((bar["creator"], bar["birth"]), (bar["destroyer"], bar["death"])):
                if cause is not None:
                    self.assertEqual(time[tuple(sorted(cause))], sign * value)
        self.assertEqual(self.json("curve", *words, text=text)["curve"],
                         [{"value": sign * t, "euler_characteristic": str(-sum((-1) ** len(s) for s in time if time[s] <= t))} for t in levels])
        self.assertEqual(self.json("curve", *words, "--betti", "--modulo", "3", text=text)["curve"],
                         [{"value": sign * t, "betti_numbers": trimmed([sum(d == k and b <= t < e for d, b, e in bars) for k in range(8)])}
                          for t in sorted({t for bar in bars for t in bar[1:]} - {math.inf})])

    def test_random_sweeps(self):
        draw = random.Random(7)
        for sign in (1, -1) * 6:
            weight = {e: draw.randint(1, 15) / 16 for e in combinations("abcdefgh", 2)}
            text = "".join(f"{u} {v} {w}\n" for (u, v), w in weight.items())
            words = ["-", "--descending" if sign < 0 else "--weights"]
            time = {s: max((sign * weight[e] for e in combinations(s, 2)), default=min(sign, 0)) for s in simplices("abcdefgh", weight)}
            levels = sorted({sign * w for w in weight.values()})
            self.compare(words, text, time, sign, levels)
            self.assertEqual([row["polynomial"] for row in self.json("curve", *words, "--polynomial", "--max-size", "3", text=text)["curve"]],
                             [trimmed([1] + [sum(len(s) == k and time[s] <= t for s in time) for k in (1, 2, 3)]) for t in levels])

            height = {v: draw.randint(-3, 3) for v in "abcdefgh"}
            words = ["-", "--function", self.file("".join(f"{v} {h}\n" for v, h in height.items())), "--descending", "--threshold", "0.4"]
            time = {s: max(sign * height[v] for v in s) for s in simplices("abcdefgh", {e for e in weight if weight[e] >= 0.4})}
            self.compare(words + ["--downward"] * (sign < 0), text, time, sign, sorted(set(time.values())))

    def test_the_field_and_the_highest_dimension(self):
        for p, endless in (("2", [0]), ("3", [0, 1])):
            result = self.json("persistence", "-", "--function", "random", "--modulo", p, "--max-dimension", "1", text=M7)
            self.assertEqual([bar["dimension"] for bar in result["bars"] if bar["death"] is None], endless)
            self.assertEqual((result["coefficients"], result["max_dimension"]), (f"Z/{p}", 1))

    def test_the_birth_of_the_vertices(self):
        for weight, up, down in ((0.1, 0, 1), (7, 0, 8), (0, -1, 1), (-2.5, -3, 0), (1e300, 0, math.nextafter(1e300, math.inf))):
            for flag, birth in (("--weights", up), ("--descending", down)):
                bars = self.json("persistence", "-", flag, text=f"a b {weight}\n")["bars"]
                self.assertEqual({(bar["birth"], bar["death"]) for bar in bars}, {(birth, weight), (birth, None)})
        self.fails("no number comes before", "persistence", "-", "--descending", text="a b 1.7976931348623157e308\n")

    def test_csv(self):
        text = "source,target,weight\n" + SQUARE.replace(" ", ",").replace("a", '"=a,"')
        rows = list(csv.reader(io.StringIO(self.output("persistence", "-", "--descending", "--csv", text=text))))
        self.assertEqual(rows[0], "dimension birth death creator_source creator_target destroyer_source destroyer_target".split())
        self.assertIn(["0", "1", "", "", "", "", ""], rows)
        self.assertEqual(rows[-1], ["1", "0.7", "0.4", "'=a,", "d", "'=a,", "c"])
        self.assertEqual(self.output("curve", "-", "--descending", "--betti", "--csv", text=SQUARE), "value,b0,b1\n1,4,0\n0.9,3,0\n0.8,1,0\n0.7,1,1\n0.4,1,0\n")

    def test_mistakes(self):
        self.misused("--weights or --function", "persistence", TORUS)
        self.misused("--polynomial applies", "curve", TORUS, "--polynomial")
        self.misused("need --betti", "curve", TORUS, "--modulo", "3")
        self.misused("choose one", "curve", "-", "--weights", "--polynomial", "--betti", text=SQUARE)
        for command in ("curve", "persistence"):
            self.misused("--downward reverses", command, TORUS, "--function", HEIGHT, "--descending")
            self.misused("it is --descending", command, "-", "--weights", "--downward", text=SQUARE)
            self.misused("no weights to sweep", command, "-", "--weights", "--complement", text=SQUARE)
            self.fails("is missing", command, "-", "--weights", text=KITE)


class PublicFiles(Case):
    @unittest.skipUnless((PUBLIC / "betti.json").exists(), "BOOST_EXT_GRAPH_DATA has no betti.json")
    def test_betti_numbers(self):
        for name, fields in json.loads((PUBLIC / "betti.json").read_text()).items():
            for p, betti in fields.items():
                self.assertEqual(self.json("betti", str(PUBLIC / name), "--modulo", p)["betti_numbers"], betti, (name, p))

    @unittest.skipUnless(WEIGHTED.is_dir(), "there is no folder of weighted graphs beside BOOST_EXT_GRAPH_DATA")
    def test_barcodes(self):
        """The figures are Ripser's: the bars that end in each dimension from 1, their lengths, and the endless ones."""
        for name, words, counts, lengths, endless in (
                ("o3_1024.edges.gz", "--weights", [574, 178, 5], [86.667, 15.714, 0.0948], [0, 0, 1, 1, 2, 2, 3, 3]),
                ("sphere_3_192.lower_distance_matrix", "--weights --max-dimension 3", [53, 1, 63], [4.5571, 0.9351], [0]),
                ("Baltimore_5560_connectivity_matrix_file.txt", "--absolute --descending --max-dimension 2", [221, 433], [10.998, 11.005], [0])):
            bars = self.json("persistence", str(WEIGHTED / name), *words.split())["bars"]
            spans = [[abs(b["death"] - b["birth"]) for b in bars if b["dimension"] == d + 1 and b["death"] is not None] for d in range(len(counts))]
            self.assertEqual([len(group) for group in spans], counts)
            for group, length in zip(spans, lengths):
                self.assertAlmostEqual(sum(group), length, delta=0.001)
            self.assertEqual([b["dimension"] for b in bars if b["death"] is None], endless)
