"""The command line of release 0.1.0: every command, flag, exit status, JSON key and CSV column.

Scripts are written against it, so THIS FILE STAYS UNCHANGED. If it fails, mend the program. New keys may appear, and
notes on standard error are free to change. CLIQUES is the program, and CLIQUES_MPI the command that starts cliques-mpi.
"""

import gzip
import json
import os
import shlex
import subprocess
import tempfile
import unittest
from pathlib import Path

CLIQUES = [os.path.abspath(os.environ["CLIQUES"])]
CLIQUES_MPI = shlex.split(os.environ.get("CLIQUES_MPI", ""))
PAW = "a b\nb c\na c\nc d\n"
FILES = {"paw": PAW, "edge": "c d\n", "height": "a 0\nb 1\nc 3\nd 2\n", "level": "a 0\nb 1\nc 2\nd 2\n", "bad": "a b\nc\n"}
CHI = {"euler_characteristic": "1"}
SECOND = {"second_vertices": 2, "second_edges": 1}


def rows(keys, *values):
    return [dict(zip(keys.split(), row)) for row in values]


TOTALS = {
    "count paw": {"f_vector": ["4", "4", "1"], **CHI},
    "count paw --max-size 2": {"f_vector": ["4", "4"], "max_size": 2},
    "euler paw": CHI,
    "wu paw": {"order": 2, "wu_characteristic": "1"},
    "wu paw --order 3": {"order": 3, "wu_characteristic": "1"},
    "wu paw edge": {"order": 2, "wu_characteristic": "-1", **SECOND},
    "f-matrix paw": {"f_matrix": [["4", "8", "3"], ["8", "14", "4"], ["3", "4", "1"]], "wu_characteristic": "1"},
    "f-matrix paw --max-size=2": {"f_matrix": [["4", "8"], ["8", "14"]], "max_size": 2},
    "f-matrix paw edge": {"f_matrix": [["2", "2"], ["4", "3"], ["1", "1"]], "wu_characteristic": "-1", **SECOND},
}
BY_DEGREE = {"indices": rows("vertex value index", ("a", 2, "1"), ("b", 2, "0"), ("c", 3, "-1"), ("d", 1, "1")), **CHI}
LOCAL = {
    "indices paw": BY_DEGREE,
    "indices paw --function degree": BY_DEGREE,
    "indices paw --function height": {"indices": rows("value index", (0, "1"), (1, "0"), (3, "-1"), (2, "1"))},
    "indices paw --function level --break-ties": {"indices": rows("index", "1", "0", "0", "0")},
    "indices paw --function random --seed 3": {"indices": [{"value": 0.558765989623179}, {}, {"index": "-1"}, {}]},
    "indices paw --polynomial": {"indices": [{}, {}, {"vertex": "c", "value": 3, "polynomial": ["1", "3", "1"]}, {}], **CHI},
    "indices paw --polynomial --max-size 2": {"indices": [{}, {}, {"polynomial": ["1", "3"]}, {}], "max_size": 2},
    "curvature paw": {"curvatures": [{}, {}, {"curvature": "-1/6"}, {"vertex": "d", "decimal": 0.5}], **CHI},
    "curvature paw --wu": {"curvatures": [{"curvature": "1/2", "decimal": 0.5}, {}, {}, {}], "wu_characteristic": "1"},
    "curvature paw --polynomial": {"curvatures": [{"polynomial": ["0", "1", "1", "1/3"]}, {}, {}, {}], **CHI},
    "curvature paw --polynomial --max-size 2": {"curvatures": [{"polynomial": ["0", "1", "1"]}, {}, {}, {}], "max_size": 2},
    "local paw": {"local": [{}, {}, {"vertex": "c", "counts": ["0", "1", "3", "1"]}, {}]},
    "local paw --edges --max-size 2": {"local": [{"source": "a", "target": "b", "counts": ["0", "0", "1"]}, {}, {}, {}],
                                       "max_size": 2},
    "curve paw": {"curve": rows("value euler_characteristic", (1, "1"), (2, "2"), (3, "1"))},
    "curve paw --function level": {"curve": rows("value euler_characteristic", (0, "1"), (1, "1"), (2, "1"))},
    "curve paw --function random --seed 3": {"curve": [{}, {}, {"value": 0.558765989623179}, CHI]},
}
CSV = {
    "indices paw": ["vertex,value,index", "a,2,1"],
    "indices paw --polynomial": ["vertex,value,polynomial", "a,2,1", "b,2,1 + t"],
    "curvature paw": ["vertex,curvature,decimal", "a,1/3,0.3333333333333333"],
    "curvature paw --wu": ["vertex,curvature,decimal", "a,1/2,0.5"],
    "curvature paw --polynomial": ["vertex,polynomial", "a,t + t^2 + (1/3)t^3"],
    "local paw": ["vertex,1,2,3", "a,1,2,1"],
    "local paw --edges": ["source,target,2,3", "a,b,1,1"],
    "curve paw": ["value,euler_characteristic", "1,1"],
}
NUMBERED = [(1, 2), (2, 3), (1, 3), (3, 4)]
READING = {
    "--format edges": PAW,
    "--format csv --header no": PAW.replace(" ", ","),
    "--format tsv --header yes": ("x y\n" + PAW).replace(" ", "\t"),
    "--format dimacs": "p edge 4 4\n" + "".join(f"e {u} {v}\n" for u, v in NUMBERED),
    "--format mtx": "%%MatrixMarket matrix coordinate pattern symmetric\n4 4 4\n" + "".join(f"{v} {u}\n" for u, v in NUMBERED),
    "--format graphml": '<graphml><graph edgedefault="undirected">' + "".join(f'<node id="{v}"/>' for v in range(1, 5))
                        + "".join(f'<edge source="{u}" target="{v}"/>' for u, v in NUMBERED) + "</graph></graphml>",
    "--format dot": "graph { a -- b -- c -- a; c -- d }",
    "--columns 2,3": "".join(f"9 {u} {v}\n" for u, v in NUMBERED),
    "--columns y,z": "x,y,z\n" + "".join(f"9,{u},{v}\n" for u, v in NUMBERED),
    "": gzip.compress(PAW.encode()),
    **{f"--delimiter {name}": PAW.replace(" ", mark)
       for name, mark in {"comma": ",", "semicolon": ";", "tab": "\t", "space": " ", "pipe": "|", ":": ":"}.items()},
    **{f"--encoding {name}": PAW.replace("a", "\u00e4").encode(name)
       for name in "utf-8 utf-16 utf-16le utf-16be utf-32le utf-32be latin-1 windows-1252".split()},
}


class Released(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        folder = tempfile.TemporaryDirectory()
        cls.addClassCleanup(folder.cleanup)
        cls.folder = folder.name
        for name, text in FILES.items():
            (Path(folder.name) / name).write_text(text)

    def output(self, line, status=0, data="", program=CLIQUES):
        done = subprocess.run([*program, *line.split()], cwd=self.folder, capture_output=True, timeout=120,
                              input=data if isinstance(data, bytes) else data.encode())
        self.assertEqual(done.returncode, status, (line, done.stderr))
        if status != 0:
            self.assertTrue(done.stderr and not done.stdout, line)
        return done.stdout.decode()

    def assert_holds(self, found, expected, line):
        """Objects may have gained keys."""
        if isinstance(expected, dict):
            for key, value in expected.items():
                self.assertIn(key, found, line)
                self.assert_holds(found[key], value, line)
        elif isinstance(expected, list):
            self.assertEqual(len(found), len(expected), line)
            for pair in zip(found, expected):
                self.assert_holds(*pair, line)
        else:
            self.assertEqual(found, expected, line)

    def check_json(self, line, expected, **how):
        found = json.loads(self.output(f"{line} --json", **how))
        self.assert_holds(found, {"vertices": 4, "edges": 4, **expected}, line)
        self.assertGreaterEqual(min(found["seconds"]["read"], found["seconds"]["compute"]), 0)
        if "max_size" in expected:
            self.assertFalse({"euler_characteristic", "wu_characteristic"} & set(found), line)
        return found

    def test_json(self):
        for line, expected in {**TOTALS, **LOCAL}.items():
            self.check_json(line, expected)
            self.check_json(f"{line} --threads 0", expected)
            self.assertTrue(self.output(line))

    def test_csv(self):
        for line, expected in CSV.items():
            self.assertEqual(self.output(f"{line} --csv").splitlines()[:len(expected)], expected)

    def test_draw(self):
        for flags in ("", "--show index", "--show curvature", "--show wu", "--polynomial", "--refine", "--threads 2",
                      "--function level --break-ties", "--function random --seed 3"):
            picture = self.output(f"draw paw {flags}")
            self.assertRegex(picture, r"^graph\s*\{")
            self.assertEqual(json.loads(self.output(f"draw paw {flags} --json"))["dot"], picture)

    def test_reading_from_standard_input(self):
        for flags, data in READING.items():
            self.check_json(f"count - {flags}", TOTALS["count paw"], data=data)

    def test_help_and_version(self):
        commands = {line.split()[0] for line in {**TOTALS, **LOCAL}} | {"draw"}
        for line in ("--help", "-h", "help"):
            self.assertLessEqual(commands, set(self.output(line).split()))
        for command in commands:
            self.assertIn("--threads", self.output(f"{command} --help"))
            self.assertIn("--format", self.output(f"{command} -h"))
        self.assertRegex(self.output("--version"), r"^cliques \d+\.\d+\.\d+\n$")

    def test_an_error_is_status_1(self):
        for line in ("count missing", "count bad", "count paw --format dimacs", "indices paw --function level"):
            self.output(line, status=1)

    def test_a_mistake_on_the_command_line_is_status_2(self):
        for line in ("", "no-such-command paw", "count", "count paw edge", "count paw --no-such-flag", "wu - -",
                     "count paw --threads x", "count paw --max-size 0", "euler paw --max-size 2", "wu paw --order 0",
                     "indices paw --max-size 2", "local paw --json --csv", "draw paw --show nothing"):
            self.output(line, status=2)

    @unittest.skipUnless(CLIQUES_MPI, "cliques-mpi is not built")
    def test_across_ranks(self):
        for line in ("count paw --max-size 2", "euler paw", "wu paw --order 3", "f-matrix paw edge"):
            self.check_json(line, TOTALS[line], program=CLIQUES_MPI)


if __name__ == "__main__":
    unittest.main()
