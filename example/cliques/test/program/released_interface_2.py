"""The released command line beyond released_interface.py: homology, sweeps, weights and the other formats.

Scripts are written against it, so THIS FILE STAYS UNCHANGED. If it fails, mend the program. New keys may appear, and
notes on standard error are free to change. CLIQUES is the program, and CLIQUES_MPI the command that starts cliques-mpi.
"""

import bz2
import json
import lzma
import os
import shlex
import subprocess
import tempfile
import unittest
from pathlib import Path

CLIQUES = [os.path.abspath(os.environ["CLIQUES"])]
CLIQUES_MPI = shlex.split(os.environ.get("CLIQUES_MPI", ""))
PAW = "1 2\n2 3\n1 3\n3 4\n"
FILES = {"paw": PAW, "ring": "a b\nb c\nc d\nd a\n", "height": "a 0\nb 1\nc 3\nd 2\n", "many": "A_\nBw\nCr\n",
         "square": "from,to,weight,cost\na,b,1,-5\nb,c,2,4\nc,d,3,3\nd,a,4,2\na,c,5,1\n"}


def rows(keys, *values):
    return [dict(zip(keys.split(), row)) for row in values]


BAR = "dimension birth death creator destroyer"
INPUT = {"format": "edges", "first_edge": ["1", "2"], "loops": 0, "repeated_edges": 0, "warnings": []}
JSON = {
    "count paw": {"input": INPUT},
    "wu paw paw": {"second_input": INPUT},
    "count paw --complement": {"edges": 2, "f_vector": ["4", "2"]},
    "curvature many --graph 2": {"vertices": 3},
    "count square --weights": {"edges": 5},
    "count square --threshold 2": {"edges": 2},
    "count square --descending --threshold 2": {"edges": 4},
    "count square --density 0.5": {"edges": 3},
    "count square --weight cost --threshold 2": {"edges": 3},
    "count square --weight 4 --absolute --threshold 2": {"edges": 2},
    "betti ring": {"coefficients": "Q", "betti_numbers": ["1", "1"]},
    "betti ring --modulo 3 --max-output-size 99": {"coefficients": "Z/3", "betti_numbers": ["1", "1"]},
    "betti ring --max-dimension 0": {"max_dimension": 0, "betti_numbers": ["1"]},
    "betti ring --torsion": {"coefficients": "Z", "torsion": [[], []]},
    "betti ring --cycles 1": {"cycle_dimension": 1, "cycle_coefficients": "Z/2", "cycles": [[{"coefficient": "1"}] * 4]},
    "curve ring --function height --downward": {"curve": rows("value euler_characteristic", (3, "1"), (2, "1"), (1, "1"), (0, "0"))},
    "curve square --threshold 2": {"curve": rows("value euler_characteristic", (1, "3"), (2, "2"))},
    "curve square --threshold 1 --polynomial --max-size 2": {"curve": [{"value": 1, "polynomial": ["1", "4", "1"]}], "max_size": 2},
    "curve ring --function height --betti --modulo 3 --max-dimension 1 --max-output-size 99":
        {"coefficients": "Z/3", "max_dimension": 1, "curve": rows("value betti_numbers", (0, ["1"]), (3, ["1", "1"]))},
    "persistence ring --function height":
        {"coefficients": "Z/2", "descending": False, "bars": rows(BAR, (0, 0, None, "a", None), (1, 3, None, "c", None))},
    "persistence ring --function height --downward --modulo 3 --max-dimension 0 --max-output-size 99":
        {"coefficients": "Z/3", "descending": True, "max_dimension": 0, "bars": rows(BAR, (0, 3, None, "c", None))},
    "persistence paw --function random --seed 3 --max-dimension 0 --complement": {"edges": 2},
    "persistence square --weights": {"bars": [{"birth": 0, "creator": None}] * 4 + rows(BAR, (1, 4, 5, ["a", "d"], ["a", "c"]))},
    "persistence square --descending": {"descending": True},
    "draw paw --refine --max-output-size 99": {"vertices": 4},
}
CSV = {
    "curve square --weights": ["value,euler_characteristic", "1,3"],
    "curve square --weights --polynomial": ["value,polynomial", "1,1 + 4t + t^2"],
    "curve square --weights --betti": ["value,b0,b1", "0,4,0"],
    "persistence ring --function height": ["dimension,birth,death,creator,destroyer", "0,0,,a,"],
    "persistence square --weights": ["dimension,birth,death,creator_source,creator_target,destroyer_source,destroyer_target"],
}
FORMATS = {
    "adjlist": "1: 2 3\n2: 3\n3: 4\n",
    "matrix": "0 1 1 0\n1 0 1 0\n1 1 0 1\n0 0 1 0\n",
    "lower-distance": "1\n1,1\n0,0,1\n",
    "sif": "a pp b c\nb pp c\nc pp d\n",
    "pace": "p tw 4 4\n" + PAW,
    "dimacs-binary": b"11\np edge 4 4\n\0\x80\xc0\x20",
    "metis": "4 4\n2 3\n1 3\n1 2 4\n3\n",
    "pajek": "*Vertices 4\n*Edges\n" + PAW,
    "gml": "graph [ " + "".join(f"node [ id {v} ] " for v in "1234")
           + "".join("edge [ source {} target {} ] ".format(*line.split()) for line in PAW.splitlines()) + "]",
    "graph6": "Cx\n",
    "flagser": "dim 0\n0 0 0 0\ndim 1\n0 1\n1 2\n0 2\n2 3\n",
    "wolfram": "{1 <-> 2, 2 <-> 3, 1 <-> 3, 3 <-> 4}",
}
READING = [
    ("--format sparse6", ":CcM\n"), ("--format digraph6", "&CW`?\n"),
    ("--format auto --header auto --columns auto --delimiter auto --encoding auto --comments auto --missing auto", PAW),
    ("--comments yes", PAW + "#5 1\n"), ("--comments no", PAW.replace("1", "#1")),
    ("--missing skip", PAW + "4 NA\n"), ("--missing name", PAW.replace("4", "NA")),
    ("", bz2.compress(PAW.encode())), ("", lzma.compress(PAW.encode())),
    ("", b"\x28\xb5\x2f\xfd\x20\x10\x81\0\0" + PAW.encode()),
]


class Released(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        folder = tempfile.TemporaryDirectory()
        cls.addClassCleanup(folder.cleanup)
        cls.folder = Path(folder.name)
        for name, text in FILES.items():
            (cls.folder / name).write_text(text)

    def output(self, line, status=0, data="", program=CLIQUES):
        done = subprocess.run([*program, *line.split()], cwd=self.folder, capture_output=True, timeout=120,
                              input=data if isinstance(data, bytes) else data.encode())
        self.assertEqual((done.returncode, bool(done.stdout)), (status, status == 0), (line, done.stderr))
        return done.stdout.decode()

    def known_part(self, found, expected):
        """Leaves out the keys that objects may have gained."""
        if isinstance(expected, dict):
            return {key: self.known_part(found[key], value) for key, value in expected.items()}
        if isinstance(expected, list) and len(found) == len(expected):
            return [self.known_part(*pair) for pair in zip(found, expected)]
        return found

    def check_json(self, line, expected, **how):
        found = json.loads(self.output(f"{line} --json", **how))
        self.assertEqual(self.known_part(found, expected), expected, line)
        self.assertIsInstance(found["input"]["description"], str)
        self.assertLessEqual({"read", "compute"}, set(found["seconds"]))
        return found

    def test_json(self):
        for line, expected in JSON.items():
            self.check_json(f"{line} --threads 2", expected)
            self.output(line)
        (cycle,) = self.check_json("betti ring --cycles 1", {})["cycles"]
        self.assertEqual(sorted("".join(term["simplex"]) for term in cycle), ["ab", "ad", "bc", "cd"])

    def test_csv(self):
        for line, expected in CSV.items():
            self.assertEqual(self.output(f"{line} --csv").splitlines()[:len(expected)], expected)

    def test_plots(self):
        for command in ("curve", "persistence"):
            self.output(f"{command} square --weights --plot {command}.svg")
            self.assertIn("</svg>", (self.folder / f"{command}.svg").read_text())

    def test_reading(self):
        paw = {"f_vector": ["4", "4", "1"]}
        for name, data in FORMATS.items():
            for flags in ("", f"--format {name}"):
                self.check_json(f"count - {flags}", {**paw, "input": {"format": name}}, data=data)
        for flags, data in READING:
            self.check_json(f"count - {flags}", paw, data=data)

    def test_a_line_for_each_graph(self):
        for command in ("count", "euler", "wu", "betti"):
            found = [json.loads(line) for line in self.output(f"{command} many --json").splitlines()]
            self.assertEqual([(row["graph"], row["edges"]) for row in found], [(1, 1), (2, 3), (3, 4)])

    def test_help(self):
        for command in ("betti", "persistence"):
            self.assertIn(command, self.output("--help").split())
            self.assertIn("--modulo", self.output(f"{command} --help"))

    def test_statuses(self):
        for line in ("count paw --weights", "curvature many", "count many --graph 4", "draw paw --refine --max-output-size 1"):
            self.output(line, status=1)
        for line in ("betti ring --modulo 4", "betti ring --torsion --modulo 2", "persistence ring", "curve ring --modulo 3",
                     "count square --density 2", "count square --threshold x", "curve ring --plot ring.png"):
            self.output(line, status=2)

    @unittest.skipUnless(CLIQUES_MPI, "cliques-mpi is not built")
    def test_across_ranks(self):
        for line in ("count paw --complement", "count square --descending --threshold 2"):
            self.check_json(line, JSON[line], program=CLIQUES_MPI)


if __name__ == "__main__":
    unittest.main()
