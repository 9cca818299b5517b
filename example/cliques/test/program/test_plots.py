"""The option --plot: the pictures are read back through their own axes."""

import os
import random
import re
import resource
import signal
import subprocess
from xml.etree import ElementTree

from support import CLIQUES, TORUS, Case

SQUARE = "a b 0.9\nb c 0.8\nc d 0.8\nd a 0.7\na c 0.4\n"
FORMS = (["curve"], ["curve", "--betti"], ["curve", "--polynomial"], ["persistence"])


class Plots(Case):
    def plot(self, *words, **how):
        path = self.folder() / "plot.svg"
        self.output(*words, "--plot", str(path), **how)
        self.assertEqual(os.listdir(path.parent), ["plot.svg"])
        self.assertLess(path.stat().st_size, 300000)
        root = ElementTree.parse(path).getroot()
        self.texts = {e.text: e for e in root.iterfind(".//{*}text")}
        self.arrows = root.findall(".//{*}path[@class='endless']")
        self.paths = [e.get("d") for e in root.iterfind(".//{*}path[@fill='none']")][::2]  # Each has a legend.
        for number in re.findall(r"[^MHVh ]+", " ".join(self.paths)):
            self.assertTrue(0 <= float(number) <= 1000, number)

    def value_at(self, pixel, first, second, axis="x", shift=0):
        a, b = (float(self.texts[tick].get(axis)) - shift for tick in (first, second))
        return round(float(first) + (float(pixel) - a) / (b - a) * (float(second) - float(first)), 2)

    def test_a_curve(self):
        self.plot("curve", "-", "--descending", text=SQUARE)
        self.assertEqual([(self.value_at(x, "0.4", "0.9"), self.value_at(y, "0", "3", "y", 4)) for x, y in re.findall(r"H([\d.]+)V([\d.]+)", self.paths[0])],
                         [(0.9, 3), (0.8, 1), (0.7, 0), (0.4, 1)])
        self.assertLess(float(self.texts["0.9"].get("x")), float(self.texts["0.4"].get("x")))
        self.assertIn("weight, descending", self.texts)

    def test_a_barcode(self):
        self.plot("persistence", "-", "--descending", text=SQUARE)
        self.assertEqual([self.value_at(x, "0.4", "0.9") for x in re.findall(r"[MH]([\d.]+)", self.paths[1])], [0.7, 0.4])
        self.assertEqual((self.paths[0].count("M"), len(self.arrows)), (4, 1))
        self.assertIn("4 bars, 1 endless", self.texts)

    def test_extremes(self):
        draw = random.Random(1)
        many = "".join(f"{draw.randrange(9000)} {draw.randrange(9000)} {draw.random()}\n" for _ in range(30000))
        for form in FORMS:
            for text in (many, "a b 1\n", "a b 1e300\nb c -1e300\n", "a b 1e-300\nb c 2e-300\n", "a b 1\nb c 1.0000000000000002\n"):
                self.plot(*form, "-", "--weights", text=text)
                self.assertTrue(self.paths[0])
        for command in ("curve", "persistence"):
            self.plot(command, "-", "--function", "degree", text="p edge 0 0\n")
            self.assertIn("nothing to show", self.texts)
            self.fails("beyond the range", command, "-", "--function", self.file("a 1\nb -1e99999\n"), "--plot", str(self.folder() / "p.svg"), text="a b\n")

    def test_names_stay_text(self):
        path = self.folder() / "<a>&é\x01.csv"
        path.write_text("source,target,</text>\na,b,1\n")
        self.plot("curve", str(path), "--weight", "</text>")
        self.assertLessEqual({"<a>&é\\x01.csv", "weight </text>"}, set(self.texts))

    def test_a_failure_leaves_the_old_file(self):
        def small_disk():
            signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
            resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))

        path = self.folder() / "plot.svg"
        path.write_text("old")
        done = subprocess.run([*CLIQUES, "curve", TORUS, "--plot", path], capture_output=True, preexec_fn=small_disk)
        self.assertEqual((done.returncode, done.stdout, os.listdir(path.parent), path.read_text()), (1, b"", ["plot.svg"], "old"))
        self.assertIn(b"could not write", done.stderr)
        self.misused("ends in .svg", "curve", TORUS, "--plot", str(path.with_suffix(".png")))
        self.misused("no folder", "curve", TORUS, "--plot", str(path / "plot.svg"))

    def test_a_plot_keeps_the_mode_of_the_old_file_and_spares_the_input(self):
        path = self.folder() / "plot.svg"
        path.write_text("a b\n")
        path.chmod(0o600)
        self.misused("overwrite the input", "curve", str(path), "--plot", str(path))
        self.output("curve", TORUS, "--plot", str(path))
        self.assertEqual((path.stat().st_mode & 0o777, "<svg" in path.read_text()), (0o600, True))
