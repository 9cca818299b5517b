"""The released command line beyond released_interface_2.py: points, births, directions and more formats.

Scripts are written against it, so THIS FILE STAYS UNCHANGED. If it fails, mend the program. New keys may appear, and
notes on standard error are free to change. CLIQUES is the program, and CLIQUES_MPI the command that starts cliques-mpi.
"""

import json
import os
import shlex
import struct
import subprocess
import tempfile
import unittest
from pathlib import Path

CLIQUES = [os.path.abspath(os.environ["CLIQUES"])]
CLIQUES_MPI = shlex.split(os.environ.get("CLIQUES_MPI", ""))
FILES = {"corners": "x,y\n0,0\n3.0,0\n3,4.0\n0,4\n", "two": "x,y,z\n1.0,2,2\n4,2,-2\n", "arcs": "a b\nb a\na c\nb c\n",
         "order": "a b\nb c\na c\n", "matrix": ",a,b,c\na,1,2,5\nb,2,3,4\nc,5,4,6\n", "births": "a 1\nb 0\nc 4.5\n",
         "gap": "0 0 2\n0 0 -1\n2 -1 0\n", "uneven": "0 1 2\n3 0 4\n2 4 0\n", "triangle": "0\n1 0\n2 3 0\n",
         "square": "from,to,weight\na,b,1\nb,c,2\nc,d,3\nd,a,4\na,c,5\n"}


def rows(keys, *values):
    return [dict(zip(keys.split(), row)) for row in values]


JSON = {
    "count corners --threshold 4": {"f_vector": ["4", "4"], "input": {"format": "points"}},
    "count corners --format points --columns 1-2 --threshold 3": {"edges": 2},
    "count corners --format points --columns x --threshold 1": {"edges": 2},
    "persistence corners --max-dimension 1": {"cut_at": None, "bars": [{"birth": 0}] * 4 + [{"birth": 4, "death": 5}]},
    "persistence corners --threshold 4.5 --cycles 1":
        {"cut_at": 4.5, "bars": [{}] * 4 + [{"death": None, "cycle": [{"coefficient": "1"}] * 4}]},
    "curve square --threshold 2": {"cut_at": 2},
    "curve square --weights": {"cut_at": None},
    "persistence matrix --births diagonal": {"bars": rows("birth death", (1, None))},
    "persistence matrix --births births": {"bars": rows("birth death", (0, None), (1, 2))},
    "curve matrix --births 3": {"curve": rows("value euler_characteristic", (3, "2"), (4, "1"), (5, "1"))},
    "count arcs --directed": {"edges": 4, "f_vector": ["3", "4", "2"], "euler_characteristic": "1"},
    "euler arcs --directed": {"euler_characteristic": "1"},
    "local arcs --directed": {"local": [{}, {}, {"vertex": "c", "counts": ["0", "1", "2", "2"]}]},
    "local arcs --directed --sources": {"local": [{"vertex": "a", "counts": ["0", "1", "2", "1"]}, {}, {}]},
    "indices order --directed": {"indices": rows("vertex index", ("a", "1"), ("b", "0"), ("c", "0"))},
    "count order --complement --max-output-size 99": {"f_vector": ["3"]},
    "euler order --complement --max-output-size 99": {"euler_characteristic": "3"},
    "count gap --weights --zeros weight": {"edges": 3},
    "count gap --weights --zeros absent": {"edges": 2},
    "count gap --weights --zeros weight --missing=-1": {"edges": 2},
    "count uneven --threshold 1 --asymmetric": {"edges": 1},
    "count triangle --format lower-distance --diagonal yes": {"vertices": 3},
    "count triangle --format lower-distance --diagonal no": {"vertices": 4},
    "count triangle --format lower-distance --diagonal auto": {"vertices": 3},
}
CSV = {
    "persistence corners --threshold 4.5 --cycles 1": {"cut_at", "cycle"},
    "indices order --directed": {"vertex", "index"},
    "local arcs --directed --sources": {"vertex", "1", "2", "3"},
}
METRICS = {"euclidean": 5, "manhattan": 7, "chebyshev": 4, "cosine": 1 - 4 / 216 ** 0.5, "correlation": 1 + 2 / 7 ** 0.5}

# Each has three vertices, and one pair within a distance of 1.
NPY = b"{'descr': '<f8', 'fortran_order': False, 'shape': (3, 3), }\n"
FORMATS = {
    "upper-distance": "1,2\n3\n",
    "phylip": "3\na 0 1 2\nb 1 0 3\nc 2 3 0\n",
    "npy": b"\x93NUMPY\1\0" + struct.pack("<H", len(NPY)) + NPY + struct.pack("<9d", 0, 1, 2, 1, 0, 3, 2, 3, 0),
    "tsplib": "DIMENSION: 3\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: UPPER_ROW\nEDGE_WEIGHT_SECTION\n1 2 3\nEOF\n",
    "points": "x,y\n0,0\n0.5,0\n3,3\n",
    "off": "OFF\n3 0 0\n0 0 0\n1 0 0\n3 3 3\n",
    "xyz": "3\n\nC 0.0 0.0 0.0\nC 1.0 0.0 0.0\nC 3.0 3.0 3.0\n",
    "gexf": '<gexf><graph><nodes><node id="a"/><node id="b"/><node id="c"/></nodes>'
            '<edges><edge source="a" target="b" weight="1"/></edges></graph></gexf>',
    "json": json.dumps({"nodes": rows("id", "a", "b", "c"), "links": rows("source target weight", ("a", "b", 1))}),
}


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
        return found

    def test_json(self):
        for line, expected in JSON.items():
            self.check_json(f"{line} --threads 2", expected)
            self.output(line)
        cycle = self.check_json("persistence square --weights --cycles 1", {})["bars"][-1]["cycle"]
        self.assertEqual(sorted("".join(term["simplex"]) for term in cycle), ["ab", "ad", "bc", "cd"])

    def test_csv(self):
        for line, columns in CSV.items():
            self.assertLessEqual(columns, set(self.output(f"{line} --csv").splitlines()[0].split(",")))

    def test_metrics(self):
        for metric, length in METRICS.items():
            bars = self.check_json(f"persistence two --metric {metric}", {})["bars"]
            self.assertAlmostEqual(max(bar["death"] or 0 for bar in bars), length)

    def test_pictures(self):
        self.output("persistence corners --cycles 1 --diagram diagram.svg --draw cycles.svg")
        for name in ("diagram.svg", "cycles.svg"):
            self.assertIn("</svg>", (self.folder / name).read_text())

    def test_reading(self):
        for name, data in FORMATS.items():
            self.check_json(f"count - --threshold 1 --format {name}", {"f_vector": ["3", "1"], "input": {"format": name}}, data=data)
            self.check_json("count - --threshold 1", {"f_vector": ["3", "1"]}, data=data)

    def test_statuses(self):
        for line in ("indices arcs --directed", "count uneven --weights", "persistence corners --metric cosine"):
            self.output(line, status=1)
        for line in ("betti arcs --directed", "count arcs --directed --complement", "local arcs --sources",
                     "persistence square --births 0 --function degree"):
            self.output(line, status=2)

    @unittest.skipUnless(CLIQUES_MPI, "cliques-mpi is not built")
    def test_across_ranks(self):
        for line in ("local arcs --directed --sources", "indices order --directed", "curve square --threshold 2"):
            self.check_json(line, JSON[line], program=CLIQUES_MPI)


if __name__ == "__main__":
    unittest.main()
