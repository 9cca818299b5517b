"""--directed, in each format that has directions."""

import unittest

from support import Case
from test_homology import PUBLIC

ARCS = [(1, 2), (2, 1), (1, 3), (2, 3), (3, 4), (4, 1)]
STARTED = [["0", "1", "2", "1"], ["0", "1", "2", "1"], ["0", "1", "1"], ["0", "1", "1"]]


def each(pattern, arcs=ARCS):
    return "".join(pattern.format(u, v, u - 1, v - 1) for u, v in arcs)


def nodes(pattern):
    return "".join(pattern.format(v) for v in range(1, 5))


def graphml(default, more=""):
    return (f"<graphml><graph edgedefault='{default}'>" + nodes("<node id='{}'/>") + each("<edge source='{}' target='{}'/>", ARCS[2:]) +
            f"<edge source='1' target='2' {more}/></graph></graphml>")


def gexf(default, more=""):
    return (f"<gexf><graph defaultedgetype='{default}'><nodes>" + nodes("<node id='{}'/>") + "</nodes><edges>" +
            each("<edge source='{}' target='{}'/>", ARCS[2:]) + f"<edge source='1' target='2' {more}/></edges></graph></gexf>")


def gml(head):
    return f"graph [ {head} " + nodes("node [ id {} ] ") + each("edge [ source {} target {} ] ") + "]"


def node_link(directed):
    return (f'{{"directed": {directed}, "nodes": [' + nodes('{{"id": {}}},')[:-1] + '], "links": [' +
            each('{{"source": {}, "target": {}}},')[:-1] + "]}")


class Directed(Case):
    def test_each_format_keeps_the_directions(self):
        for text in [each("{} {}\n") + "1 1\n1 2\n", "target,source\n" + each("{1},{0}\n"), "% asym\n" + each("{} {}\n"), "1: 2 3\n2: 1 3\n3: 4\n4: 1\n",
                     "0 1 1 0\n1 0 1 0\n0 0 0 1\n1 0 0 0\n", "dim 0\n0 0 0 0\ndim 1\n" + each("{2} {3}\n"), "p sp 4 6\n" + each("a {} {} 1\n"),
                     "%%MatrixMarket matrix coordinate pattern general\n4 4 6\n" + each("{} {}\n"), "&CY`_\n",
                     "%%MatrixMarket matrix array integer general\n4 4\n" + "\n".join("0101100011000010") + "\n",
                     "digraph {" + each("{} -> {};") + "}", "*Vertices 4\n*Edges\n1 2\n*Arcs\n" + each("{} {}\n", ARCS[2:]),
                     "{1 <-> 2" + each(", {} -> {}", ARCS[2:]) + "}", graphml("directed", "directed='false'"),
                     gexf("directed", "type='mutual'"), gml("directed 1"), node_link("true")]:
            with self.subTest(text=text):
                self.assertEqual([row["counts"] for row in self.json("local", "-", "--directed", "--sources", text=text)["local"]], STARTED)

    def test_an_undirected_file_is_an_error(self):
        for text in ["% sym\n1 2\n", "# Undirected graph: x\n1 2\n", "source,target,type\na,b,Directed\nb,c,Undirected\n", "a <- b\nb <- c\n",
                     "source,target,type\na,b,Directed\nb,c,Mutual\n",
                     "p edge 2 1\ne 1 2\n", "%%MatrixMarket matrix coordinate pattern symmetric\n2 2 1\n2 1\n", "Bw\n", "graph { a -- b }",
                     "*Vertices 2\n*Arcs\n*Edges\n1 2\n", "{1 <-> 2, 2 <-> 3}", graphml("undirected"), gexf("undirected"), gml(""), node_link("false"),
                     "1.5\n2.5 3.5\n4.5 5.5 6.5\n", "x,y\n0.5,1.5\n2.5,3.5\n"]:
            with self.subTest(text=text):
                self.fails("--directed needs arcs", "count", "-", "--directed", text=text)

    def test_a_drawn_direction_gets_a_warning(self):
        result = self.json("count", "-", "--directed", text="digraph { a -> b [dir=both]; b -> c [dir=back] }")
        self.assertEqual((result["f_vector"], len(result["input"]["warnings"])), (["3", "2"], 1))

    def test_weights_cut_the_arcs(self):
        for text in ["0 5 4\n1 0 3\n0 0 0\n", "1 2 5\n1 3 4\n2 1 1\n2 3 3\n"]:
            words = ["count", "-", "--directed", "--descending"]
            self.assertEqual(self.json(*words, "--threshold", "1", text=text)["f_vector"], ["3", "4", "2"])
            self.assertEqual(self.json(*words, "--density", "0.5", text=text)["f_vector"], ["3", "3", "1"])

    def test_the_other_commands(self):
        text = each("v{} v{}\n")
        self.assertEqual(self.json("euler", "-", "--directed", text=text)["euler_characteristic"], "0")
        self.assertEqual(self.json("local", "-", "--directed", text=text)["local"][2]["counts"], ["0", "1", "3", "2"])
        self.assertEqual(self.output("indices", "-", "--directed", "--csv", text="a c\nb c\n").split(), ["vertex,index", "a,1", "c,-1", "b,1"])
        self.fails("'a' -> 'b' -> 'c' -> 'a'", "indices", "-", "--directed", text="a b\nb c\nc a\n")
        for words in (["betti"], ["wu"], ["local", "--edges"], ["count", "--complement"], ["indices", "--function", "degree"]):
            self.misused("--directed", *words, "-", "--directed", text=text)

    @unittest.skipUnless((PUBLIC / "snap/wiki-Vote.txt").exists(), "no data folder")
    def test_the_counts_of_flagser(self):
        self.assertEqual(list(map(int, self.json("count", str(PUBLIC / "snap/wiki-Vote.txt"), "--directed")["f_vector"])),
                         [7115, 103689, 746557, 3660704, 13493568, 40190604, 99724002, 206225882, 348762031, 469352280, 485460989,
                          366198946, 186019196, 57333742, 10065781, 1134448, 71314])
