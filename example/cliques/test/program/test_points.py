"""Points, births, cycles of bars and the cut of a sweep, from the command line."""

import csv
import io
import math
import random
import re
import struct
from itertools import combinations
from xml.etree import ElementTree

from support import Case
from test_homology import SQUARE, simplices, textbook_bars

FIVE = [(0, 0, 0.5), (1, 0, 0.5), (0.5, 0.75, 0.5), (0.5, 1.75, 0.5), (6.25, 6.5, 7)]
PLY = "property short tag\nproperty float x\nproperty float32 y\nproperty double z\nend_header\n"
RECTANGLE =  "x,y\n0,0\n3.0,0\n3,4.0\n0,4\n9,4\n"


def lines(pattern, points=FIVE):
    return "".join(pattern.format(*point, n=i + 1, i=i) + "\n" for i, point in enumerate(points))


def npy(points):
    header = f"{{'descr': '<f8', 'fortran_order': False, 'shape': ({len(points)}, {len(points[0])}), }}\n".encode()
    return b"\x93NUMPY\1\0" + struct.pack("<H", len(header)) + header + b"".join(struct.pack("<d", x) for p in points for x in p)


def bars(result):
    return sorted((bar["dimension"], bar["birth"], math.inf if bar["death"] is None else bar["death"]) for bar in result["bars"])


class Points(Case):
    def test_each_form_gives_the_same_points(self):
        table = "--format points"
        for text, flags, first in [
                ("x,y,z\n" + lines("{},{},{}"), "", "1"),
                ("z,y,x\n" + lines("{2},{1},{0}"), "", "1"),
                ("name;X;Y;Z;mass\n" + lines("p{n};{};{};{};{n}").replace(".", ","), "", "p1"),
                (",PC1,PC2,PC3\n" + lines("{i},{},{},{}"), "", "0"),
                ('"V1" "V2" "V3"\n' + lines('"r{n}" {} {} {}'), "", "r1"),
                ("0,1,2\n" + lines("{:.2f},{:.2f},{:.2f}"), table, "1"),
                ("name,0,1,2,kind\n" + lines("p{n},{:.2f},{:.2f},{:.2f},oak"), table, "p1"),
                ("id x y z\n" + lines("{i} 7{n} {} {} {}"), "", "0"),
                ("X (mm),Y (mm),Z (mm),Intensity\n" + lines("{},{},{},{n}00"), "", "1"),
                (",name,x,y,z\n" + lines("{i},p{n},{},{},{}") + "5,Mean,1,1,1\n6,SD,2,2,2\n", "", "0"),
                ("0;1;2\n" + lines("{:.2f};{:.2f};{:.2f}").replace(".", ","), table, "1"),
                ("0 1 2\n" + lines("{i} {} {} {}"), table, "0"),
                ("Scan 3\n" + lines("{} {} {}"), table, "1"),
                ("id,length,width,depth,species\n" + lines("s{n},{},{},{},oak"), table, "s1"),
                ("a,b,c,class\n" + lines("{},{},{},{i}00").replace("400", "300"), table, "1"),
                ("# a remark\n" + lines("{:e} {:e} {:e}"), "--metric euclidean", "1"),
                (lines("{n}0 {} {} {}"), table + " --columns 2-3,4", "1"),
                ("t,u,v,w\n" + lines("{n},{},{},{}"), table + " --columns u,v,w", "1"),
                ("OFF\n5 1 0\n" + lines("{} {} {}") + "3 0 1 2\n", "", "1"),
                ("COFF5 0 0\n" + lines("{} {} {} 9 9 {n}"), table, "1"),
                ("nOFF\n3 5 0 0\n" + lines("{} {} {}"), "", "1"),
                ("5\n\n" + lines("C {:.3f} {:.3f} {:.3f}"), "", "1"),
                ("DIMENSION: 5\nEDGE_WEIGHT_TYPE: EUC_3D\nNODE_COORD_SECTION\n" + lines("1{n} {} {} {}") + "EOF\n", "", "11"),
                ("# a mesh\no five\n" + lines("v {} {} {} 1 0 0") + "vn 0 0 1\nf 1 2 3\n", "", "1"),
                ("ply\r\nformat ascii 1.0\r\nelement vertex 5\r\n" + PLY.replace("\n", "\r\n") + lines("{n} {} {} {}\r"), "", "1"),
                *((f"ply\nformat binary_{name}_endian 1.0\nelement face 1\nproperty list uchar int corners\nelement vertex 5\n{PLY}".encode()
                   + struct.pack(f"{order}B2i", 2, 0, 1) + b"".join(struct.pack(f"{order}h2fd", -1, *p) for p in FIVE), table, "1")
                  for name, order in (("little", "<"), ("big", ">"))),
                (npy(FIVE), "", "1")]:
            with self.subTest(text=text):
                words = ["-", "--threshold", "1.1", *flags.split()]
                self.assertEqual(self.json("count", *words, text=text)["f_vector"], ["5", "4", "1"])
                self.assertEqual(self.json("local", *words, text=text)["local"][0]["vertex"], first)

    def test_what_is_no_coordinate_is_left_out_or_warned_of(self):
        """Each warning names the flag that gives the other reading."""
        right = ["5", "4", "1"]
        normals = lines("{} {} {} 0.6 0 0.8").replace("0.6 0 0.8", "0 -1 0", 2)
        colours = lines("{} {} {} {n}0 255 {i}0")
        for text, at_once, warned in [("ShopperID,a,b,c\n" + lines("{n}7,{},{},{}"), True, False), (normals, True, True), (colours, True, True),
                                      (lines("{} {} {} 1 0 0 {n}0 255 {i}0 255"), True, True), ("OFF\n5 0 0\n" + colours, True, True),
                                      ("site,x,y,z\n" + lines("s{n},{},{},{}") + "Total,8.25,9,9\n", True, True),
                                      (lines("{n} {} {} {}"), False, True), (npy([(v, *p) for v, p in enumerate(FIVE)]), False, True),
                                      ("seq,a,b,c\n" + lines("1{n}9{i},{},{},{}"), False, True), (lines("{} {} {} {n}{i}"), False, True)]:
            with self.subTest(text=text):
                words = ["count", "-", "--format", "points", "--threshold", "1.1"]
                result = self.json(*words, text=text)
                self.assertEqual((result["f_vector"] == right, bool(result["input"]["warnings"])), (at_once, warned))
                for flag in re.findall(r"--columns \S+", " ".join(result["input"]["warnings"])):
                    other = self.json(*words, *flag.split(), text=text)
                    self.assertEqual((other["f_vector"] == right, "--columns" in str(other["input"]["warnings"])), (not at_once, False))
        self.assertIn("row of totals", self.json("count", "-", "--metric", "euclidean", text=lines("{} {} {}") + "8.25 9 9\n")["input"]["warnings"][0])
        rotations = "".join(f"{math.cos(t)} {math.sin(t)} 0 {-math.sin(t)} {math.cos(t)} 0 0 0 1\n" for t in range(9))
        self.assertIn("9 coordinates", self.json("persistence", "-", "--format", "points", text=rotations)["input"]["description"])

    def test_a_group_with_the_name_of_a_total_keeps_its_points(self):
        for text in (lines("{},{},{},mean"), lines("{},{},{},few", FIVE[:3]) + lines("{},{},{},all", FIVE[3:])):
            result = self.json("count", "-", "--threshold", "1.1", text="x,y,z,group\n" + text)
            self.assertEqual((result["f_vector"], len(result["input"]["warnings"])), (["5", "4", "1"], 1))

    def test_a_scan_has_three_coordinates(self):
        for name, count in (("scan.pts", "5\n"), ("scan.xyz", "")):
            path = self.folder() / name
            path.write_text(count + lines("{:.2f} {} {} -{i}{n}.5"))
            self.assertEqual(self.json("count", str(path), "--threshold", "1.1")["f_vector"], ["5", "4", "1"])

    def test_bad_points_name_their_line(self):
        for text, cause in [("1.5 2\n3 nan\n4 5\n", ":2: a coordinate is 'nan'"), ("x,y\n1.5,2.5\n3\n4,5\n", ":3: this row has 1"),
                            ("1.5 2\n3 4\n5 6 7\n", ":3: this row has 3"), ("x,y\n1.5,\n3,4.5\n", ":2: a coordinate is missing"),
                            ("0.5,1.5,?\n1,2,3\n4,5,6\n", ":1: a coordinate is '?'"), ("?,?\n1,2\n4,5\n", ":1: a coordinate is '?'"),
                            ("0.5,1O\n1,2\n4,5\n", "--header yes"), ("x,y\n0.5,1O\n1,2\n4,5\n", ":2: a coordinate is '1O'"),
                            ("x,y\nNA,NA\n1,2\n4,5\n", ":2: a coordinate is 'NA'"),
                            ("x,y\n1.5,2.5\n#DIV/0!,3\n4,5\n", ":3: a row starts with '#DIV/0!'"), ("OFF\n3 0 0\n1 2 3\n", "truncated"), (npy([(1, 2), (3, math.nan), (5, 6)]), "the point '2'")]:
            self.fails(cause, "persistence", "-", "--format", "points", text=text)
        self.fails("--format points", "count", "-", text=lines("{:e} {:e} {:e}"))
        self.fails("the point '1' is the origin", "persistence", "-", "--metric", "cosine", text=RECTANGLE)
        self.fails("--metric applies to points", "count", "-", "--metric", "cosine", "--format", "edges", text="a b 1\n")

    def test_no_point_is_taken_for_a_header_in_silence(self):
        for text, flags, points, warned in [("0 1\n0.5 2.5\n3 4\n", "", 3, False), ("0,1\n2,2.5\n3,4\n", "", 3, False),
                                            ("0,1\n0.5,2.5\n3,4\n", "", 2, True), ("0,1\n0.5,2.5\n3,4\n", "--header no", 3, False),
                                            ("7,1O\n0.5,2.5\n3,4\n", "--header yes", 2, False)]:
            result = self.json("persistence", "-", "--format", "points", *flags.split(), text=text)
            self.assertEqual((result["vertices"], bool(result["input"]["warnings"])), (points, warned), text)

    def test_columns_pick_the_coordinates_of_any_format(self):
        for text in ["OFF\n5 0 0\n" + lines("{} {} {}"), npy(FIVE)]:
            result = self.json("count", "-", "--columns", "1,3", "--threshold", "0.6", text=text)
            self.assertEqual((result["f_vector"], result["input"]["warnings"]), (["5", "5", "2"], []))
        for columns in ("x,z", "1,3", "z,x"):
            result = self.json("count", "-", "--columns", columns, "--threshold", "0.3", text="x,y,z\n" + lines("{},{},{}"))
            self.assertEqual((result["f_vector"], result["input"]["warnings"]), (["5", "1"], []))

    def test_whole_numbers_under_x_and_y_stay_edges(self):
        result = self.json("count", "-", text="x,y\n1,2\n2,3\n3,1\n")
        self.assertEqual(result["f_vector"], ["3", "3", "1"])
        self.assertIn("--format points", result["input"]["warnings"][0])
        self.assertEqual(self.json("persistence", "-", text="x,y\n1,2.5\n2,3\n3,1\n")["input"]["format"], "points")

    def test_barcodes_follow_the_definition(self):
        for seed, (metric, measure) in enumerate([("euclidean", lambda d: math.sqrt(sum(x * x for x in d))), ("manhattan", sum),
                                                  ("chebyshev", max)] * 2):
            dice = random.Random(seed)
            points = [(dice.randrange(9), dice.randrange(9), dice.randrange(3)) for _ in range(8)]
            threshold = 5 if seed > 2 else 99
            length = {e: measure([abs(a - b) for a, b in zip(points[e[0]], points[e[1]])]) for e in combinations(range(8), 2)}
            kept = {e for e in length if length[e] <= threshold}
            time = {s: max([0, *(length[e] for e in combinations(s, 2))]) for s in simplices(range(8), kept)}
            for more in ([], ["--births", "0"]):
                result = self.json("persistence", "-", "--metric", metric, "--threshold", str(threshold), *more, text=lines("{} {} {}", points))
                self.assertEqual((bars(result), result["edges"]), (textbook_bars(time, 2), len(kept)))

    def test_a_cycle_for_each_bar(self):
        result = self.json("persistence", "-", "--cycles", "1", "--modulo", "3", text=RECTANGLE)
        self.assertEqual([bar["dimension"] for bar in result["bars"] if "cycle" in bar], [1])
        terms = {"".join(term["simplex"]): int(term["coefficient"]) for term in result["bars"][-1]["cycle"]}
        self.assertEqual({ends: c * terms["12"] % 3 for ends, c in terms.items()}, {"12": 1, "23": 1, "34": 1, "14": 2})
        rows = list(csv.DictReader(io.StringIO(self.output("persistence", "-", "--descending", "--cycles", "1", "--csv", text=SQUARE))))
        self.assertEqual(sorted(rows[-1]["cycle"].split(" + ")), ["[a, b]", "[a, d]", "[b, c]", "[c, d]"])

    def test_births(self):
        matrix = ",a,b,c\na,1,2,5\nb,2,3,4\nc,5,4,6\n"
        expected = [(0, 1, math.inf)]
        self.assertEqual(bars(self.json("persistence", "-", "--births", "diagonal", text=matrix)), expected)
        births = ["--births", self.file("a 1\nb 0\nc 4.5\n")]
        self.assertEqual(bars(self.json("persistence", "-", *births, text=matrix)), [(0, 0, math.inf), (0, 1, 2)])
        self.assertEqual(self.output("curve", "-", *births, "--csv", text=matrix).split()[1:], ["0,1", "1,2", "2,1", "4.5,1", "5,1"])
        self.assertEqual(self.output("curve", "-", *births, "--csv", "--threshold", "4", text=matrix).split()[1:], ["0,1", "1,2", "2,1"])
        self.assertEqual(bars(self.json("persistence", "-", "--descending", "--births", "0.85", text=SQUARE))[:2], [(0, 0.85, 0.8)] * 2)
        self.fails("needs a matrix", "persistence", "-", "--births", "diagonal", text=SQUARE)
        self.misused("--births", "persistence", "-", "--births", "0", "--function", "degree", text=SQUARE)

    def test_every_output_says_when_the_sweep_was_cut(self):
        folder = self.folder()
        pictures = [word for name in ("plot", "diagram", "draw") for word in (f"--{name}", str(folder / f"{name}.svg"))]
        words = ["persistence", "-", "--threshold", "4.5", "--cycles", "1"]
        self.assertEqual(self.json(*words, *pictures, text=RECTANGLE)["cut_at"], 4.5)
        self.assertEqual(["cut at 4.5" in path.read_text() for path in folder.iterdir()], [True] * 3)
        self.assertNotIn("never", self.output(*words, text=RECTANGLE))
        self.assertEqual({row["cut_at"] for row in csv.DictReader(io.StringIO(self.output(*words, "--csv", text=RECTANGLE)))}, {"4.5"})
        self.assertIsNone(self.json("persistence", "-", "--threshold", "10", text=RECTANGLE)["cut_at"])
        self.assertEqual(self.json("curve", "-", "--descending", "--density", "0.7", text=SQUARE)["cut_at"], 0.7)

    def test_the_diagram_has_each_bar_at_its_birth_and_death(self):
        path = self.folder() / "diagram.svg"
        self.output("persistence", "-", "--diagram", str(path), text=RECTANGLE)
        root = ElementTree.parse(path).getroot()
        ticks = [(e.text, e.get("text-anchor"), float(e.get("x")), float(e.get("y")) - 4) for e in root.iterfind(".//{*}text")]
        x, y = (next(t[k] for t in ticks if t[:2] == (label, anchor)) for label, anchor, k in (("4", "middle", 2), ("5", "end", 3)))
        dots = [re.findall(r"M(\S+) ([^h]+)", e.get("d")) for e in root.iterfind(".//{*}path[@class='dots']")]
        self.assertEqual([len(group) for group in dots], [4, 1])
        self.assertLess(math.dist(map(float, dots[1][0]), (x, y)), 0.2)

    def test_a_matrix_has_the_barcode_of_its_edges(self):
        dice, size = random.Random(1), 100  # as a NumPy array, it is read in several blocks
        weight = {pair: dice.choice([dice.randint(1, 40) / 8, dice.random()]) - 0.3 for pair in combinations(range(size), 2)}
        rows = [[weight.get((min(u, v), max(u, v)), 0) for v in range(size)] for u in range(size)]
        folder = self.folder()
        (folder / "full").write_bytes(npy(rows))
        (folder / "lower").write_text("".join(" ".join(map(repr, row[:u + 1])) + "\n" for u, row in enumerate(rows)))
        backwards = [["", *range(size, 0, -1)], *([u + 1, *rows[u][::-1]] for u in reversed(range(size)))]
        (folder / "labelled").write_text("".join(",".join(map(str, row)) + "\n" for row in backwards))
        (folder / "edges").write_text("".join(f"{u + 1} {v + 1} {x!r}\n" for (u, v), x in weight.items()))
        for flags in ("--weights", "--descending", "--threshold -0.2", "--absolute --descending --density 0.1", "--density 0"):
            words = ["--max-dimension", "1", "--cycles", "1", *flags.split()]
            expected = self.json("persistence", str(folder / "edges"), "--format", "edges", *words)
            for name in ("full", "lower", "labelled"):
                found = self.json("persistence", str(folder / name), *words)
                self.assertEqual((bars(found), found["edges"], found["cut_at"]), (bars(expected), expected["edges"], expected["cut_at"]))
                for bar in (bar for bar in found["bars"] if bar["destroyer"]):
                    x = rows[int(bar["destroyer"][0]) - 1][int(bar["destroyer"][1]) - 1]
                    self.assertEqual(abs(x) if "absolute" in flags else x, bar["death"])
