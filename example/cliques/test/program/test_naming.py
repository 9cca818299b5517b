"""The commands that name the vertices of cliques."""

import itertools
import json
import random
import subprocess

from support import CLIQUES, KITE, MANY, Case


def edge_text(edges):
    return "".join(f"v{u} v{v}\n" for u, v in edges)


class Naming(Case):
    def listed(self, *words, **how):
        return sorted(sorted(json.loads(line)) for line in self.output("list", "-", "--json", *words, **how).splitlines())

    def test_against_all_subsets(self):
        for seed, flags in itertools.product(range(3), ([], ["--complement"])):
            dice = random.Random(seed)
            pairs = list(itertools.combinations(range(10), 2))
            edges = [(u, v) for u, v in pairs if v == u + 1 or dice.random() < 0.5]
            joined = set(pairs) - set(edges) if flags else set(edges)
            cliques = [[f"v{v}" for v in x] for k in range(1, 11) for x in itertools.combinations(range(10), k)
                       if joined.issuperset(itertools.combinations(x, 2))]
            maximal = [x for x in cliques if not any(set(x) < set(y) for y in cliques)]
            text = edge_text(edges)
            self.assertEqual(self.listed(*flags, text=text), sorted(cliques))
            self.assertEqual(self.listed(*flags, "--maximal", text=text), sorted(maximal))
            for more, among in (([], cliques), (["--maximal"], maximal)):
                self.assertEqual(self.listed(*flags, *more, "--min-size", "2", "--max-size", "3", text=text),
                                 sorted(x for x in among if len(x) in (2, 3)))
            largest = self.json("largest", "-", *flags, "--threads", "2", text=text)
            self.assertEqual(largest["clique_number"], len(cliques[-1]))
            self.assertIn(sorted(largest["clique"]), [x for x in cliques if len(x) == len(cliques[-1])])

    def test_cores(self):
        self.assertEqual(self.output("cores", "-", "--size", "3", "--csv", text=KITE), "vertex,core\na,1\nb,1\nc,1\nd,1\ne,0\n")
        self.assertEqual(self.json("cores", "-", "--size", "2", text=KITE)["cores"][3:],
                         [{"vertex": "d", "core": "2"}, {"vertex": "e", "core": "1"}])

    def test_weights_cut_the_graph(self):
        text = "a b 1\na c 1\nb c 5\n"
        self.assertEqual(self.listed("--maximal", "--threshold", "2", text=text), [["a", "b"], ["a", "c"]])
        self.assertEqual(self.json("largest", "-", "--threshold", "2", "--descending", text=text)["clique"], ["b", "c"])

    def test_a_name_stays_one_word(self):
        text = 'source,target\nNew York,Oslo\nOslo,"a""b"\n"a""b",New York\n'
        self.assertEqual(self.output("list", "-", "--maximal", text=text), '"New York" Oslo "a\\"b"\n')
        self.assertEqual(self.listed("--maximal", text=text), [["New York", "Oslo", 'a"b']])

    def test_control_characters_are_escaped(self):
        self.assertEqual(self.output("list", "-", "--maximal", text="source,target\na,\x9bz\n"), 'a "\\u009bz"\n')

    def test_many_graphs_and_none_of_their_vertices(self):
        lines = self.output("largest", "-", "--json", "--format", "graph6", text=MANY + "?\n").splitlines()
        self.assertEqual([json.loads(line)["clique_number"] for line in lines], [2, 3, 2, 0])
        self.assertEqual(self.output("list", "-", "--format", "graph6", text="?\n"), "")

    def test_a_closed_pipe_ends_the_list_quietly_and_a_full_disk_does_not(self):
        command = [*CLIQUES, "list", self.file(edge_text(itertools.combinations(range(80), 2)))]
        with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
            self.assertTrue(process.stdout.readline())
            process.stdout.close()
            self.assertEqual(process.wait(60), 0)
            self.assertEqual(len(process.stderr.readlines()), 1)  # how the file was read
        with open("/dev/full", "w") as full:
            done = subprocess.run(command, stdout=full, stderr=subprocess.PIPE, text=True, timeout=60, check=False)
        self.assertEqual(done.returncode, 1)
        self.assertIn("could not write", done.stderr)

    def test_mistakes(self):
        self.misused("above --max-size", "list", "-", "--min-size", "3", "--max-size", "2", text=KITE)
        self.misused("needs --size K", "cores", "-", text=KITE)
        self.misused("from 1", "cores", "-", "--size", "0", text=KITE)
        self.misused("every size", "largest", "-", "--max-size", "2", text=KITE)
