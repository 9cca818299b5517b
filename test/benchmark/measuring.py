"""Runs one program on one graph, within limits. Every time is the median over fresh processes."""

import json
import os
import re
import resource
import statistics
import subprocess
import time
from array import array
from dataclasses import dataclass, field


@dataclass
class Result:
    seconds: float = 0
    process: float = 0  # the seconds of the whole process, reading included
    megabytes: float = 0  # the peak resident size of the whole process
    failure: str = ""
    fields: dict = field(default_factory=dict)

    def __str__(self):
        return self.failure or figure(self.seconds)


def figure(x):
    """Three significant digits, without an exponent."""
    digits = 2 - int(f"{x:.2e}".split("e")[1])
    return f"{round(x, digits):,.{max(digits, 0)}f}"


def launch(command, limit, environment=None):
    """Returns the standard output, and a Result with the memory or the failure."""
    memory = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") * 2 // 3
    # GNU time, because the peak of a direct child starts at the size of this interpreter.
    job = subprocess.run([str(word) for word in ["time", "-f", r"\n%M", "timeout", "--foreground", limit, *command]],
                         capture_output=True, text=True, env={**os.environ, **(environment or {})}, check=False,
                         preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (memory, memory)))
    failure = {0: "", 124: f"over {limit:g}"}.get(job.returncode, "failed")
    return job.stdout, Result(megabytes=int(job.stderr.split()[-1]) * 1024 / 1e6, failure=failure)


def measure(command, limit, parse=json.loads, environment=None):
    """Up to 15 processes, as many as fit in two seconds. `parse` gives the answer and the seconds of the call."""
    start = time.perf_counter()
    out, result = launch(command, limit, environment)
    if result.failure:
        return result
    whole = time.perf_counter() - start
    result.fields = parse(out)
    # The first run shows that it ends, and counts only if it is long enough for its wrappers not to matter.
    runs = [(result.fields["seconds"], whole)] if whole >= 2 else []
    while len(runs) < 15 and sum(whole for _, whole in runs) < 2:
        start = time.perf_counter()
        out = subprocess.run([str(word) for word in command], capture_output=True, text=True, check=True,
                             env={**os.environ, **(environment or {})}).stdout
        whole = time.perf_counter() - start
        runs.append((parse(out)["seconds"], whole))
    result.seconds, result.process = map(statistics.median, zip(*runs))
    return result


def on_one_thread(flags):
    """The program would use every core, so it is given one unless the flags say how many."""
    return flags if "--threads" in flags else (*flags, "--threads", 1)


def cliques(program, command, file, limit, *more):
    def parse(out):
        fields = json.loads(out)
        answer = fields.get("f_vector") or fields.get("betti_numbers") or [str(fields.get("wu_characteristic", fields.get("clique_number")))]
        return {"seconds": fields["seconds"]["compute"], "read": fields["seconds"]["read"], "answer": answer}
    return measure([program, command, file, "--json", *on_one_thread(more)], limit, parse)


def pivotscale(program, file, limit, threads=1):
    """The call is its own total of ordering and counting, for all sizes."""
    def parse(out):
        return {"seconds": float(re.search(r"Total Time:\s*(\S+)", out)[1]),
                "answer": re.findall(r"^\s*\d+\s+(\d+)\s*$", out, re.M)}
    return measure([program, "-s", "-m", "-f", file], limit, parse, {"OMP_NUM_THREADS": str(threads)})


def mc_brb(program, file, limit):
    """The call is its own total, which leaves out reading. It reads sorted adjacency lists from two binary files."""
    edges = [tuple(map(int, line.split())) for line in file.read_text().splitlines()]
    lists = [[] for _ in range(max(map(max, edges)) + 1)]
    for u, v in edges:
        lists[u].append(v)
        lists[v].append(u)
    folder = file.with_suffix(".mc_brb")
    folder.mkdir(exist_ok=True)
    (folder / "b_degree.bin").write_bytes(array("i", [4, len(lists), 2 * len(edges), *map(len, lists)]))
    (folder / "b_adj.bin").write_bytes(array("i", (v for own in lists for v in sorted(own))))

    def parse(out):
        size, microseconds = re.search(r"Maximum Clique Size: (\d+).*Total Time: ([\d,]+)", out).groups()
        return {"seconds": int(microseconds.replace(",", "")) / 1e6, "answer": [size]}
    return measure([program, "MC-BRB", folder], limit, parse)


def cliquer(file, limit):
    """Of the whole process, as it does not time itself finely. It reads the DIMACS format."""
    result = measure(["cliquer", "-q", "-q", "--unweighted", file], limit,
                     lambda out: {"seconds": 0, "answer": re.findall(r"size=(\d+)", out)})
    result.seconds = result.process
    return result


def flagser(program, file, limit):
    """On one thread. Its last line has the Euler characteristic and then the counts."""
    def parse(out):
        return {"seconds": 0, "answer": out.strip().splitlines()[-1].split()[1:]}
    result = measure(["sh", "-c", 'rm -f "$1.out"; exec "$0" --threads 1 --out "$1.out" "$1"', program, file], limit, parse)
    result.seconds = result.process
    return result


def barcode(command, limit):
    """Of a whole process, which prints as Ripser does, or our CSV. The answer is the bars that end, by dimension."""
    def parse(out):
        ends = [len(re.findall(r",\d", block)) for block in out.split("intervals in dim")[1:]] or \
            [len(re.findall(rf"^{d},[^,]*,[^,]", out, re.M)) for d in range(9)]
        while ends and ends[-1] == 0:
            ends.pop()
        return {"seconds": 0, "answer": [str(count) for count in ends]}
    result = measure(command, limit, parse)
    result.seconds = result.process
    return result


def checked_peer(result, right, tolerance=0):
    """An edge list loses trailing isolated vertices, so the first entry is not held against a peer."""
    def differs(answer):
        return len(answer) != len(right) or any(abs(int(a) - int(b)) > tolerance * int(b) for a, b in zip(answer[1:], right[1:]))
    if not result.failure and right is None:
        result.failure = f"unchecked ({figure(result.seconds)})"
    elif not result.failure and differs(result.fields["answer"]):
        result.failure = f"wrong ({figure(result.seconds)})"
    return result
