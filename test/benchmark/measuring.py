"""Runs one program on one graph, within limits, and checks its answer."""

import json
import os
import re
import resource
import statistics
import subprocess
import tempfile
from dataclasses import dataclass, field
from pathlib import Path


@dataclass
class Result:
    seconds: float = 0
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


def measure(command, limit):
    out, result = launch(command, limit)
    if not result.failure:
        result.fields = json.loads(out)
        result.seconds = result.fields["seconds"]
    return result


def pivotscale(program, exporter, graph, limit):
    """Its own total of ordering and counting, for all sizes, on one thread."""
    with tempfile.TemporaryDirectory() as folder:
        edges = Path(folder) / "graph.el"
        edges.write_text(launch([exporter, "export", graph], 600)[0])
        times = []
        while not times or (len(times) < 9 and sum(times) < 3):
            out, result = launch([program, "-s", "-m", "-f", edges], limit, {"OMP_NUM_THREADS": "1"})
            if result.failure:
                return result
            times.append(float(re.search(r"Total Time:\s*(\S+)", out)[1]))
    result.seconds = statistics.median(times)
    result.fields = {"answer": re.findall(r"^\s*\d+\s+(\d+)\s*$", out, re.M)}
    return result


def checked_peer(result, f_vector):
    """An edge list loses trailing isolated vertices, so the first entry is not held against a peer."""
    if not result.failure and result.fields["answer"][1:] != f_vector[1:]:
        result.failure = f"wrong ({figure(result.seconds)})"
    return result
