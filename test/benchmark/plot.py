"""A dot plot of times on a logarithmic axis, in SVG."""

import math
from html import escape

COLOURS = ["#c0392b", "#1f6fb2", "#6a9a2d", "#8e5bb5", "#8a8a8a"]


def dot_plot(programs, rows):
    """`rows` maps the name of a graph to a Result or None for each program. Failures go in a column on the right."""
    left, decade, top, pitch, low, high = 270, 80, 50, 22, -3, 3
    right = left + decade * (high - low)
    bottom = top + pitch * len(rows)
    parts = [f'<svg xmlns="http://www.w3.org/2000/svg" width="{right + 150}" height="{bottom + 40}" '
             'font-family="sans-serif" font-size="12">', '<rect width="100%" height="100%" fill="white"/>']

    def text(x, y, words, anchor="middle"):
        parts.append(f'<text x="{x:.0f}" y="{y}" text-anchor="{anchor}">{escape(words)}</text>')

    def dot(x, y, program):
        parts.append(f'<circle cx="{x:.1f}" cy="{y}" r="5" fill="{COLOURS[program]}" fill-opacity="0.85"/>')

    for i, program in enumerate(programs):
        dot(left + 115 * i, 18, i)
        text(left + 115 * i + 10, 22, program, "start")
    for power, label in zip(range(low, high + 1), ["1 ms", "10 ms", "0.1 s", "1 s", "10 s", "100 s", "1000 s"]):
        x = left + decade * (power - low)
        parts.append(f'<path d="M{x} {top - 12}V{bottom - 8}" stroke="#ccc"/>')
        text(x, bottom + 10, label)
    text(right + 90, bottom + 10, "no right answer")
    text(right + 90, bottom + 25, "within the limit")
    for row, (name, results) in enumerate(rows.items()):
        y = top + pitch * row
        parts.append(f'<path d="M{left} {y}H{right}" stroke="#eee"/>')
        text(left - 12, y + 4, name, "end")
        for i, result in enumerate(results):
            if result and result.failure and result.failure != "not run":
                dot(right + 55 + 14 * i, y, i)
            elif result and not result.failure:
                dot(left + decade * (max(math.log10(result.seconds), low) - low), y, i)
    return "\n".join(parts) + "\n</svg>\n"
