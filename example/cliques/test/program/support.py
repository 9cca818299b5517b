"""What the tests of the programs share."""

import json
import os
import shlex
import subprocess
import tempfile
import unittest
from pathlib import Path

CLIQUES = [os.environ["CLIQUES"]]
CLIQUES_MPI = shlex.split(os.environ.get("CLIQUES_MPI", ""))
DATA = Path(__file__).resolve().parents[3] / "data"
TORUS, HEIGHT, WHEEL = (str(DATA / name) for name in ("torus.txt", "torus_height.txt", "wheel.txt"))
KITE = "a b\na c\nb c\nb d\nc d\nd e\n"
MANY = "A_\nBw\nCr\n"  # an edge, a triangle and a square, in graph6
COMMANDS = ["count", "euler", "wu", "f-matrix", "betti", "indices", "curvature", "local", "curve", "draw"]


def run(*words, text="", program=CLIQUES):
    data = text if isinstance(text, bytes) else text.encode()
    done = subprocess.run([*program, *words], input=data, capture_output=True, timeout=120)
    return done.returncode, done.stdout.decode(), done.stderr.decode()


class Case(unittest.TestCase):
    def output(self, *words, **how):
        status, out, err = run(*words, **how)
        self.assertEqual(status, 0, err)
        return out

    def json(self, *words, **how):
        return json.loads(self.output(*words, "--json", **how))

    def fails(self, cause, *words, **how):
        status, out, err = run(*words, **how)
        self.assertIn(status, (1, 2))
        self.assertEqual(out, "")
        self.assertIn(cause, err)

    def misused(self, cause, *words, **how):
        status, out, err = run(*words, **how)
        self.assertEqual((status, out), (2, ""))
        self.assertIn(cause, err)

    def folder(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        return Path(folder.name)

    def file(self, text):
        path = self.folder() / "input.txt"
        path.write_text(text)
        return str(path)
