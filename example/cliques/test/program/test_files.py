"""Complexes, functions as people have them, and the advice for files that are not read."""

import importlib.util
import json
import re
import subprocess
import sys
import unittest
from itertools import combinations

from support import Case, run
from test_habits import PLANE
from test_homology import PUBLIC
from test_points import npy


class Facets(Case):
    def test_the_projective_plane_in_each_spelling(self):
        lists = [[int(v) for v in facet] for facet in PLANE.split()]
        wolfram = str(lists).replace("[", "{").replace("]", "}")
        faces = {frozenset(face) for facet in lists for size in (1, 2, 3) for face in combinations(facet, size)}
        wu = sum((-1) ** (len(x) + len(y)) for x in faces for y in faces if x & y)
        for text in ("".join(" ".join(facet) + "\n" for facet in PLANE.split()), "# a plane\n" + "".join(",".join(f) + "\n" for f in PLANE.split()),
                     wolfram, f"(* a plane *) G = Generate[{wolfram}];", wolfram[1:-1].replace("}, ", "}\n"), f"plane={lists}",
                     str([set(f) for f in lists] + [(1,)]), str({frozenset(f) for f in lists}), str(lists).replace(",", ""),
                     "".join(f"{a},{b},{c}.0,NA\n" for a, b, c in lists)):
            with self.subTest(text=text):
                words = ["-", "--format", "facets"]
                result = self.json("count", *words, text=text)
                self.assertEqual((result["f_vector"], result["input"]["warnings"]), (["31", "90", "60"], []))
                self.assertIn("refinement", result["input"]["description"])
                self.assertEqual(self.json("betti", *words, "--torsion", text=text)["torsion"][:2], [[], ["2"]])
                self.assertEqual(int(self.json("wu", *words, text=text)["wu_characteristic"]), wu)

    def test_faces_are_named_by_their_vertices(self):
        rows = self.json("local", "-", "--format", "facets", text="10 9\n9\nz\n")["local"]
        self.assertEqual([row["vertex"] for row in rows], ["{9}", "{10}", "{9, 10}", "{z}"])

    def test_a_header_is_no_facet(self):
        result = self.json("euler", "-", "--format", "facets", text="v1,v2,v3\n1,2,3\n2,3,4\n")
        self.assertEqual((result["euler_characteristic"], len(result["input"]["warnings"])), ("1", 1))

    def test_errors(self):
        for text, cause in (("1 2\n3 3\n", ":2: this facet has a vertex twice"), (" ".join(map(str, range(70))), "limit of 16"),
                            ("{{1, 2}, 3}", "expected a list"), ("{{1, 2}}\n{{3}}", "one list of lists"), ("{}", "no facets"),
                            ("{{1, 2}", "truncated"), ("{1 <-> 2}", "arrows")):
            self.fails(cause, "count", "-", "--format", "facets", text=text)


class Functions(Case):
    def test_a_vector_and_an_attribute(self):
        graph = "graph { a [h=2.5]; b [h=-1]; c [h=7]; a -- b -- c }"
        vector = self.folder() / "h.npy"
        vector.write_bytes(npy([[2.5], [-1], [7]]))
        for function in (str(vector), "h"):
            self.assertEqual(self.output("indices", "-", "--function", function, "--csv", text=graph).split()[1:], ["a,2.5,0", "b,-1,1", "c,7,0"])


class Advice(Case):
    @unittest.skipUnless(importlib.util.find_spec("scipy") and importlib.util.find_spec("h5py"), "needs SciPy and h5py")
    def test_the_line_of_python_converts_the_archive(self):
        import h5py
        import numpy
        import scipy.io
        import scipy.sparse
        arcs = numpy.array([[0.0, 1, 1], [0, 0, 1], [0, 0, 0]])
        sparse = scipy.sparse.csc_matrix(arcs)

        def hdf5(path, arrays):
            with h5py.File(path, "w", userblock_size=512) as file:
                file.update(arrays)
            with open(path, "r+b") as file:
                file.write(b"MATLAB 7.3 MAT-file")
        for name, write in [("a.mat", lambda path: scipy.io.savemat(path, {"NAME": arcs})), ("a.mat", lambda path: scipy.io.savemat(path, {"NAME": sparse})),
                            ("a.mat", lambda path: hdf5(path, {"NAME": arcs.T})), ("a.npz", lambda path: numpy.savez(path, NAME=arcs)),
                            ("a.mat", lambda path: hdf5(path, {"NAME/data": sparse.data, "NAME/ir": sparse.indices.astype("u8"), "NAME/jc": sparse.indptr.astype("u8")})),
                            ("a.npz", lambda path: scipy.sparse.save_npz(path, sparse))]:
            folder = self.folder()
            write(folder / name)
            advice = run("count", str(folder / name))[2]
            subprocess.run([sys.executable, "-c", advice[advice.index("import "):]], cwd=folder, check=True)
            (converted,) = folder.glob("matrix.*")
            rows = self.json("local", str(converted), "--directed", "--sources")["local"]
            self.assertEqual([row["counts"] for row in rows], [["0", "1", "2", "1"], ["0", "1", "1"], ["0", "1"]])

    @unittest.skipUnless((PUBLIC / "../awkward_files").exists(), "no data folder")
    def test_files_that_were_once_misread(self):
        """Each is read rightly or refused as it should be. One that is in doubt may need a flag that the program names."""
        for folder in (PUBLIC / "../more_files", PUBLIC / "../awkward_files"):
            for case in json.loads((folder / "expected.json").read_text()):
                given = [str(folder / case["file"]), *case["arguments"].split()]

                def outcome(*flags, words=given):
                    status, out, err = run("count", *words, *flags, "--json")
                    return json.loads(out)["f_vector"] if status == 0 else None, err
                found, err = outcome()
                advice = re.findall(r"(--[a-z]+)(?: (\S+?)[,;]?(?=\s))?", err) if case["in_doubt"] else []
                followed = [outcome(*words)[0] for flag, value in advice for words in ([flag], [flag, value])]
                self.assertIn(case["f_vector"], [found, *followed], (case, err))
