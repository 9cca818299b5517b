"""Checks that the manual shows what the programs are and do. Usage: check.py BIN_FOLDER [--update]

After `<!-- example: NAME -->` come example/NAME.cpp and its output, each in a fenced block. After `<!-- run -->`
comes a block of commands, each after `$ `, with their standard output. Relative links must lead to files.
"""

import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BIN = Path(sys.argv[1]).resolve()
BLOCK = r"```\w+\n(?s:.*?)```\n"
shown = set()


def output(command):
    path = f"{BIN}{os.pathsep}{os.environ['PATH']}"
    return subprocess.run(command, shell=True, cwd=ROOT, env={**os.environ, "PATH": path}, check=True,
                          stdout=subprocess.PIPE, stdin=subprocess.DEVNULL, text=True).stdout


def example(match):
    source = ROOT / "example" / f"{match[1]}.cpp"
    shown.add(source)
    alone = BIN / f"example_{source.stem}"
    program = shlex.join([str(alone)] if source.stem in ("first_call", "cluster") else [str(BIN / "examples"), source.stem])
    if source.parent.name == "mpi":
        if not os.environ.get("MPIRUN"):
            return match[0]
        program = f"{os.environ['MPIRUN']} {program}"
    return f"<!-- example: {match[1]} -->\n```cpp\n{source.read_text()}```\n\n```text\n{output(program)}```\n"


def commands(match):
    lines = re.findall(r"^\$ (.*)$", match[0], re.M)
    return "<!-- run -->\n```console\n" + "".join(f"$ {line}\n{output(line)}" for line in lines) + "```\n"


problems = []
for page in [ROOT / "README.md", *sorted((ROOT / "doc").rglob("*.md"))]:
    text = page.read_text()
    fresh = re.sub(rf"<!-- example: (\S+) -->\n(?:{BLOCK}\n{BLOCK})?", example, text)
    fresh = re.sub(rf"<!-- run -->\n{BLOCK}", commands, fresh)
    if fresh != text and "--update" in sys.argv:
        page.write_text(fresh)
    elif fresh != text:
        problems.append(f"{page.relative_to(ROOT)} is out of date: run {sys.argv[0]} {BIN} --update")
    for link in re.findall(r"\]\(([^):#]+)(?:#[^)]*)?\)", re.sub(BLOCK, "", text)):
        if not (page.parent / link).exists():
            problems.append(f"{page.relative_to(ROOT)} links to {link}, which does not exist")
problems += [f"no page shows {source.relative_to(ROOT)}" for source in (ROOT / "example").glob("*.cpp") if source not in shown]
sys.exit("\n".join(problems) or None)
