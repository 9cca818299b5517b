"""The released command line beyond released_interface_3.py: the commands that name vertices.

Scripts are written against it, so THIS FILE STAYS UNCHANGED. If it fails, mend the program. New keys may appear, and
notes on standard error are free to change. CLIQUES is the program.
"""

import json
import os
import subprocess
import unittest

PAW = "a b\nb c\na c\nc d\n"


def output(words):
    command, *flags = words.split()
    return subprocess.run([os.environ["CLIQUES"], command, "-", *flags], input=PAW, capture_output=True, text=True,
                          check=True, timeout=60).stdout


class Released(unittest.TestCase):
    def test_largest(self):
        found = json.loads(output("largest --json --threads 2"))
        self.assertEqual((found["clique_number"], found["clique"]), (3, ["a", "b", "c"]))
        self.assertEqual(json.loads(output("largest --json --complement"))["clique_number"], 2)

    def test_list(self):
        self.assertEqual(sorted(output("list --maximal").splitlines()), ["a b c", "c d"])
        self.assertEqual(json.loads(output("list --min-size 3 --json")), ["a", "b", "c"])
        self.assertEqual(sorted(output("list --max-size 1").split()), ["a", "b", "c", "d"])

    def test_cores(self):
        self.assertEqual(output("cores --size 3 --csv"), "vertex,core\na,1\nb,1\nc,1\nd,0\n")
        found = json.loads(output("cores --size 2 --json"))
        self.assertEqual((found["size"], found["cores"][3]["vertex"], found["cores"][3]["core"]), (2, "d", "1"))


if __name__ == "__main__":
    unittest.main()
