"""Runs the programs as a user would. CLIQUES is the program, and CLIQUES_MPI the command that starts cliques-mpi."""

import csv
import gzip
import io
import itertools
import json
import os
import pty
import random
import signal
import subprocess
import sys
import unittest
from fractions import Fraction

from support import CLIQUES, CLIQUES_MPI, COMMANDS, HEIGHT, KITE, MANY, TORUS, WHEEL, Case, run


class Totals(Case):
    def test_count(self):
        result = self.json("count", TORUS, "--threads", "2")
        self.assertEqual(set(result.pop("seconds")), {"read", "compute"})
        self.assertEqual(result.pop("input")["first_edge"], ["a0", "b0"])
        self.assertEqual(result, {"vertices": 16, "edges": 48, "f_vector": ["16", "48", "32"], "euler_characteristic": "0"})

    def test_a_cap_leaves_out_the_characteristic(self):
        result = self.json("count", TORUS, "--max-size", "2")
        self.assertEqual(result["f_vector"], ["16", "48"])
        self.assertNotIn("euler_characteristic", result)
        self.assertNotIn("wu_characteristic", self.json("f-matrix", TORUS, "--max-size", "2"))
        for command in ("euler", "wu", "indices", "curvature", "curve"):
            self.fails("every size", command, TORUS, "--max-size", "2")

    def test_gzip_on_standard_input_and_what_was_dropped(self):
        status, out, err = run("euler", "-", "--json", text=gzip.compress(b"1 2\n2 1\n3 3\n"))
        self.assertEqual((status, json.loads(out)["euler_characteristic"]), (0, "2"))
        self.assertIn("1 loop and 1 repeated edge", err)

    def test_pairs(self):
        star = "0 1\n0 2\n0 3\n0 4\n"
        self.assertEqual(self.json("wu", "-", text=star)["wu_characteristic"], "5")
        self.assertEqual(self.json("wu", "-", "--order", "3", text=star)["wu_characteristic"], "-23")
        self.assertEqual(self.json("f-matrix", "-", text="1 2\n2 3\n1 3\n")["f_matrix"],
                         [["3", "6", "3"], ["6", "9", "3"], ["3", "3", "1"]])

    def test_two_files_are_matched_by_name(self):
        other = self.file("z e\n")
        self.assertEqual(self.json("f-matrix", "-", other, text=KITE)["f_matrix"], [["1", "1"], ["1", "1"]])
        self.assertEqual(self.json("wu", "-", self.file("b a\n"), text="a b\nc d\n")["wu_characteristic"], "-1")

    def test_a_graph_without_vertices(self):
        for command in COMMANDS:
            self.assertEqual(self.json(command, "-", text="p edge 0 0\n")["vertices"], 0)


class PerVertex(Case):
    def test_indices(self):
        rows = self.json("indices", TORUS, "--function", HEIGHT)["indices"]
        self.assertEqual({r["vertex"]: r["index"] for r in rows if r["index"] != "0"},
                         {"a0": "1", "a2": "-1", "c0": "-1", "c2": "1"})
        rows = self.json("indices", "-", "--polynomial", text=KITE)["indices"]
        self.assertEqual(rows[3], {"vertex": "d", "value": 3, "polynomial": ["1", "3", "1"]})

    def test_random_functions_are_seeded(self):
        first, again, other = (self.json("indices", TORUS, "--function", "random", "--seed", s) for s in "112")
        self.assertEqual(first["indices"], again["indices"])
        self.assertNotEqual(first["indices"], other["indices"])
        self.assertEqual(sum(int(r["index"]) for r in other["indices"]), 0)

    def test_ties_are_named(self):
        tied = self.file("a 1\nb 2\nc 3\nd 4.0\ne 4\n")
        self.fails("'d' and 'e'", "indices", "-", "--function", tied, text=KITE)
        self.assertEqual(self.json("indices", "-", "--function", tied, "--break-ties", text=KITE)["euler_characteristic"], "1")
        self.assertEqual([r["euler_characteristic"] for r in self.json("curve", "-", "--function", tied, text=KITE)["curve"]], ["1"] * 4)

    def test_curvature(self):
        rows = self.json("curvature", "-", text=KITE)["curvatures"]
        self.assertEqual([r["curvature"] for r in rows], ["1/3", "1/6", "1/6", "-1/6", "1/2"])
        self.assertEqual([r["decimal"] for r in rows], [float(Fraction(r["curvature"])) for r in rows])
        self.assertEqual(self.json("curvature", "-", "--polynomial", text=KITE)["curvatures"][0]["polynomial"], ["0", "1", "1", "1/3"])
        self.assertEqual(self.json("curvature", "-", "--wu", text=KITE)["wu_characteristic"], self.json("wu", "-", text=KITE)["wu_characteristic"])

    def test_local(self):
        self.assertEqual(self.output("local", "-", "--csv", text=KITE), "vertex,1,2,3\na,1,2,1\nb,1,3,2\nc,1,3,2\nd,1,3,1\ne,1,1,0\n")
        self.assertEqual(self.json("local", "-", "--edges", text=KITE)["local"][2], {"source": "b", "target": "c", "counts": ["0", "0", "1", "2"]})

    def test_names_stay_text(self):
        names = ['=1+1', 'say "hi", \\N', "é&lt;\\", "-5"]
        source = io.StringIO()
        csv.writer(source).writerows([("source", "target"), *itertools.combinations(names, 2)])
        text = source.getvalue()
        self.assertEqual([r["vertex"] for r in self.json("local", "-", text=text)["local"]], names)
        rows = list(csv.reader(io.StringIO(self.output("local", "-", "--csv", text=text))))
        self.assertEqual([r[0] for r in rows[1:]], ["'=1+1", *names[1:]])
        dot = self.output("draw", "-", text=text)
        self.assertIn(r'\nsay \"hi\", \\N"', dot)
        self.assertIn(r'\né&amp;lt;\\"', dot)

    def test_the_refined_wheel(self):
        dot = self.output("draw", WHEEL, "--refine", "--polynomial")
        self.assertEqual([dot.count(label) for label in (r'"1\ndim 0"', r'"1 + 2t\ndim 1"', r'"1 + 6t + 6t^2\ndim 2"', " -- ")], [6, 10, 5, 50])


class Reading(Case):
    def test_one_line_says_how_and_the_json_has_the_same(self):
        status, out, err = run("euler", "-", "--json", text='from,to\n"a""",b\nb,c\n')
        facts = json.loads(out)["input"]
        self.assertEqual((status, err), (0, f"cliques: standard input: {facts.pop('description')}\n"))
        self.assertEqual(facts, {"format": "edges", "first_edge": ['a"', "b"], "loops": 0, "repeated_edges": 0, "warnings": []})

    def test_a_warning_is_in_both(self):
        _, out, err = run("euler", "-", "--json", text="a x\nb x\n")
        (warning,) = json.loads(out)["input"]["warnings"]
        self.assertIn("no triangle", warning)
        self.assertIn(f"cliques: warning: {warning}\n", err)

    def test_a_result_for_each_graph_of_a_file(self):
        for command, key, values in (("count", "f_vector", [["2", "1"], ["3", "3", "1"], ["4", "4"]]),
                                     ("euler", "euler_characteristic", ["1", "1", "0"]), ("wu", "wu_characteristic", ["-1", "1", "0"])):
            rows = [json.loads(line) for line in self.output(command, "-", "--json", text=MANY).splitlines()]
            self.assertEqual([(row["graph"], row[key]) for row in rows], list(enumerate(values, 1)))
        self.assertEqual(self.output("euler", "-", text=MANY).splitlines()[2], "graph 3; vertices 4; edges 4; Euler characteristic 0")
        self.fails(":4:", "count", "-", text=MANY + "C\n")
        self.fails("--graph N", "curvature", "-", text=MANY)
        self.fails("the file has 3", "curvature", "-", "--graph", "4", text=MANY)
        self.assertEqual(self.json("curvature", "-", "--graph", "2", text=MANY)["edges"], 3)

    def test_every_command_takes_the_first_edges_of_a_sweep(self):
        matrix = "1 -.9 .2 0\n-.9 1 .5 .1\n.2 .5 1 -.3\n0 .1 -.3 1\n"
        for command in COMMANDS:
            result = self.json(command, "-", "--absolute", "--descending", "--density", "0.5", text=matrix)
            self.assertEqual((result["vertices"], result["edges"]), (4, 3))
        self.assertEqual(self.json("count", "-", "--threshold", "-0.3", text=matrix)["f_vector"], ["4", "2"])
        self.assertEqual(self.json("count", "--weights", "-", text=matrix)["edges"], 6)
        self.fails("from 0 to 1", "count", "-", "--density", "10", text=matrix)
        self.fails("takes a number", "count", "-", "--threshold", "nan", text=matrix)
        self.fails("is missing", "count", TORUS, "--weights")

    def test_the_flags_for_matrices(self):
        path = "0 2 0 0\n2 0 3 0\n0 3 0 1\n0 0 1 0\n"
        for words, text, edges in (("", path, 3), ("--zeros weight", path, 6), ("--missing skip", path.replace("2", "NA"), 2),
                                   ("--asymmetric", path.replace("2", "7", 1), 3), ("--diagonal yes", "9\n2 8\n3 4 7\n", 3),
                                   ("--format upper-distance", "1 2 9 3 9 4", 4)):
            self.assertEqual(self.json("count", "-", "--threshold", "5", *words.split(), text=text)["edges"], edges, words)

    def test_the_complement(self):
        self.assertEqual(self.output("local", "-", "--edges", "--csv", "--complement", text=KITE), "source,target,2\na,d,1\na,e,1\nb,e,1\nc,e,1\n")
        for command in COMMANDS:
            result = self.json(command, WHEEL, "--complement")
            self.assertEqual((result["vertices"], result["edges"]), (6, 5))
        self.assertEqual([json.loads(line)["edges"] for line in self.output("count", "-", "--complement", "--json", text=MANY).splitlines()], [0, 0, 2])
        self.assertEqual(self.json("count", "-", "--complement", "--threshold", "1", text="a b 1\nb c 2\n")["f_vector"], ["3", "2"])
        self.assertEqual(self.json("count", "-", "--complement", text="p edge 0 0\n")["edges"], 0)
        self.fails("--complement stops at 50000000", "wu", "-", "--complement", text="p edge 10000 0\n")
        self.assertEqual(self.json("count", "-", "--complement", "--max-size", "2", text="p edge 20000 1\ne 1 2\n")["f_vector"], ["20000", "199989999"])


class Mistakes(Case):
    def test_help(self):
        for command in [*COMMANDS, "persistence"]:
            self.assertIn(command, self.output("--help"))
            self.assertIn(f"Usage: cliques {command} FILE", self.output(command, "--help"))

    def test_the_command_line(self):
        self.fails("no command")
        self.fails("'cuont' is not a command", "cuont", TORUS)
        self.fails("needs a FILE", "count")
        self.fails("too many files", "count", TORUS, TORUS)
        self.fails("--threads takes a whole number", "count", TORUS, "--threads=-1")
        self.fails("--order takes a whole number", "wu", TORUS, "--order", "0")
        self.fails("--csv", "euler", TORUS, "--csv")
        self.fails("only once", "wu", "-", "-")

    def test_bad_files(self):
        self.fails("missing.txt", "count", "missing.txt")
        self.fails(":3:", "count", "-", text="p edge 3 2\ne 1 2\ne 1 4\n")
        self.fails("nest", "count", "-", text="graph {" + "subgraph {" * 100000 + "}" * 100001)

    @unittest.skipUnless(os.path.exists("/dev/full"), "needs /dev/full")
    def test_a_full_disk(self):
        with open("/dev/full", "w") as full:
            done = subprocess.run([*CLIQUES, "count", TORUS], stdout=full, stderr=subprocess.PIPE)
        self.assertEqual((done.returncode, done.stderr.splitlines()[-1]), (1, b"cliques: could not write to standard output"))

    def test_a_progress_bar_on_a_terminal_and_an_interrupt(self):
        draw = random.Random(1)
        endless = self.file("".join(f"{u} {v}\n" for v in range(400) for u in range(v) if draw.random() < 0.9))
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        with subprocess.Popen([*CLIQUES, "count", endless], stdout=subprocess.PIPE, stderr=terminal,
                              preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as job:
            os.close(terminal)
            shown = b""
            while b" left" not in shown:
                shown += os.read(screen, 100)
            self.assertRegex(shown, rb"\d+%  \d+ s, about \d+ (s|min|h) left")
            job.send_signal(signal.SIGINT)
            self.assertEqual(job.communicate(timeout=60)[0], b"")
        self.assertEqual(job.returncode, -signal.SIGINT)


@unittest.skipUnless(CLIQUES_MPI, "cliques-mpi was not built")
class AcrossRanks(Case):
    def test_the_output_is_that_of_cliques(self):
        for words in (["count", TORUS], ["euler", WHEEL], ["euler", self.file(MANY)], ["wu", WHEEL, "--order", "3"], ["f-matrix", WHEEL, self.file("hub r1\n")]):
            self.assertEqual(self.output(*words, program=CLIQUES_MPI), self.output(*words))

    def test_results_for_vertices_and_sweeps_are_those_of_cliques(self):
        weighted = self.file("a b 1\na c 2\nb c 2\nb d 3\nc d 1\nd e 5\n")
        for words in (["indices", TORUS, "--function", HEIGHT], ["curvature", WHEEL], ["curvature", WHEEL, "--wu"], ["local", TORUS],
                      ["count", TORUS, "--directed"], ["local", TORUS, "--directed", "--sources"],
                      ["local", WHEEL, "--edges"], ["curve", TORUS, "--function", HEIGHT], ["curve", weighted, "--weights"],
                      ["curve", weighted, "--weights", "--polynomial"], ["curve", weighted, "--weights", "--betti"], ["draw", WHEEL]):
            self.assertEqual(self.output(*words, program=CLIQUES_MPI), self.output(*words))

    def test_an_error_that_only_the_first_rank_meets_fails_the_job(self):
        self.fails("missing.txt", "indices", WHEEL, "--function", "missing.txt", program=CLIQUES_MPI)

    def test_a_bad_file_fails_the_job(self):
        self.fails("missing.txt", "count", "missing.txt", program=CLIQUES_MPI)


if __name__ == "__main__":
    unittest.main(module=None, argv=[__file__, "discover", "-s", os.path.dirname(__file__) or ".", *sys.argv[1:]])  # and the files beside it
