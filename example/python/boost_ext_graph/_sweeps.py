"""Curves and barcodes. The library is given ascending sweeps only, so a descending one has its values negated."""

import warnings
from collections.abc import Callable
from dataclasses import dataclass, field
from numbers import Real
from typing import Any, Literal, NamedTuple, Unpack

import numpy as np
from numpy.typing import ArrayLike

from . import _native
from ._calls import HomologyOptions, Options, counting, homology, offer, optional, over_cohorts
from ._graph import (
    ROUNDING,
    Array,
    Chain,
    Graph,
    columns,
    dense_span,
    integers,
    matrix_nodes,
    padded,
    read,
    read_function,
    reals,
)

__all__ = [
    "Bar", "Barcode", "Curve", "cut_graph", "edge_betti_curves", "edge_euler_characteristic_curve",
    "edge_f_function_curve", "edge_persistence", "euler_characteristic_curve", "point_persistence", "proximity_graph",
    "vertex_persistence",
]

Metric = Literal["euclidean", "manhattan", "chebyshev", "cosine", "correlation"]


class Curve(NamedTuple):
    """The points of a whole sweep, in its order. Each of `values` holds from its threshold until the next."""

    thresholds: Array
    values: Array


class Bar(NamedTuple):
    """A class that lives from `birth` until `death`, or for ever if that is None. An edge or a node causes each."""

    dimension: int
    birth: float
    death: float | None
    creator: Any
    destroyer: Any
    cycle: Chain | None


@dataclass(frozen=True, eq=False)
class Barcode:
    """`bars` has the values as given. `diagrams` has a (k, 2) array for each dimension, with birth below death.

    So the diagrams of a descending sweep are negated. A death that never comes is infinity there.
    """

    diagrams: list[Array]
    descending: bool
    bars: list[Bar] = field(repr=False)


def read_sweep(graph: Any, weight: str, zeros_absent: bool, descending: bool | None,
               cuts: bool) -> tuple[Graph, Array, int]:
    """Return the graph, its weights in a form that ascends, and the sign that they were given for that."""
    if not isinstance(weight, str):
        raise TypeError("weight must be the name of an attribute; pass an array of weights to Graph.from_edges")
    g = read(graph, weight, zeros_absent)
    assert g.weights is not None
    if cuts and descending is None and len(g.weights) and np.abs(g.weights).max() <= 1 + ROUNDING:
        if g.weights.min() < 0 or (hasattr(graph, "__array__") and np.allclose(np.diagonal(graph).astype(float), 1)):
            warnings.warn("the weights look like correlations, and this cut keeps the lowest: pass "
                          "descending=True to keep the strongest, or descending=False if it is meant", stacklevel=4)
    sign = -1 if descending else 1
    return g, sign * g.weights, sign


def read_grid(thresholds: Any, densities: Any, sign: int) -> tuple[list[float], bool]:
    if (thresholds is None) == (densities is None):
        raise TypeError("a cut needs a threshold or a density, or several of one kind, but not both kinds")
    given = densities if thresholds is None else thresholds
    points = reals(given, "the list of thresholds or densities", (np.size(given),))
    return (points if thresholds is None else sign * points).tolist(), thresholds is None


def read_points(points: Any, metric: str) -> tuple[Array, Any]:
    table = reals(points, "the coordinates")
    if table.ndim != 2:
        raise ValueError(f"points must be an array with a row for each, not of shape {table.shape}; a list is a cohort")
    if metric not in _native.Metric.__members__:
        raise ValueError(f"metric must be one of {', '.join(_native.Metric.__members__)}, not {metric!r}")
    return table, _native.Metric[metric]


def kept(g: Graph, weights: Array, sign: int, threshold: Any, density: Any, options: Any) -> tuple[Array, float]:
    """Mark the edges that a sweep has at one threshold or density, and return the value at which it ends."""
    grid = read_grid(None if threshold is None else [threshold], None if density is None else [density], sign)
    [last] = _native.last_kept_weights(g._arcs(merge=False), weights, grid, options)
    chosen = np.zeros(len(weights), bool) if last is None else weights <= float(last)
    return chosen, grid[0][0] if density is None else weights.min(initial=np.inf) if last is None else float(last)


def curve(name: str, g: Graph, values: Array, sign: int, thresholds: Any, densities: Any, options: Any) -> Any:
    """Return the values of a curve on a grid, or else the whole Curve."""
    convert: Any = integers if "euler" in name else padded
    native, arcs = getattr(_native, name), g._arcs(merge=False)
    if thresholds is not None or densities is not None:
        return convert(native(arcs, values, read_grid(thresholds, densities, sign), options))
    points = native(arcs, values, options)
    return Curve(np.array([sign * at for at, _ in points]), convert([value for _, value in points]))


def edge_curve(name: str, graph: Any, /, *, thresholds: ArrayLike | None = None, densities: ArrayLike | None = None,
               descending: bool | None = None, weight: str = "weight", zeros_absent: bool = False,
               **options: Unpack[HomologyOptions]) -> Any:
    check: Any = homology if name == "edge_betti_curves" else counting
    sweep = read_sweep(graph, weight, zeros_absent, descending, cuts=thresholds is not None or densities is not None)
    return curve(name, *sweep, thresholds, densities, check(**options))


def barcode(found: Any, g: Graph, sign: int, name: Callable[[Any], Any], max_dimension: int | None,
            cycle_dimension: int | None, end: float = np.inf) -> Barcode:
    """Turn the library's bars and cycles into a Barcode. `name` gives the caller's form of a creator or destroyer."""
    rows, cycles = found
    top = max(1, cycle_dimension or 0, *(row[0] for row in rows)) if max_dimension is None else max_dimension
    ends: list[list[tuple[float, float]]] = [[] for _ in range(min(top, max(len(g.nodes), 100)) + 1)]
    bars = []
    for number, (dimension, birth, death, *causes) in enumerate(rows):
        if birth > end:
            continue
        if birth < np.inf:
            ends[dimension].append((birth, np.inf if death is None else death))
        creator, destroyer = (None if cause is None else name(cause) for cause in causes)
        cycle = g._chain(cycles[number]) if cycles and cycles[number] else None
        bars.append(Bar(dimension, sign * birth, None if death is None else sign * death, creator, destroyer, cycle))
    return Barcode([np.array(pairs, np.float64).reshape(-1, 2) for pairs in ends], sign < 0, bars)


def dense_persistence(matrix: Any, span: tuple[float, float], descending: bool, cycles: int | None,
                      settings: Any) -> Barcode:
    """Return the barcode of a matrix that `dense_span` has accepted, without a list of its pairs."""
    sign, table = -1 if descending else 1, reals(matrix, "the entries", allow_nan=True)
    start = -max(span[1], 1) if descending else min(span[0], 0)
    rows, chains = _native.matrix_persistence(table, descending, optional(cycles, "cycles"), settings)
    rows = [(dimension, start if birth is None else sign * birth, None if death is None else sign * death, *causes)
            for dimension, birth, death, *causes in rows]
    lasting = [number for number, row in enumerate(rows) if row[1] != row[2]]
    found = [rows[number] for number in lasting], chains and [chains[number] for number in lasting]
    g = Graph(matrix_nodes(matrix), *columns([]))
    return barcode(found, g, sign, g._named, settings.max_dimension, cycles)


CurveOrArray: Any = Curve | np.ndarray
edge_euler_characteristic_curve = offer("edge_euler_characteristic_curve", edge_curve, CurveOrArray, """
    Return the Euler characteristic at each threshold or density, or without those the whole Curve.
    The edges arrive by ascending weight unless `descending` is set. `weight` names their attribute. Every entry of a
    dense matrix is a weight, unless `zeros_absent` is set. A density keeps that share of all pairs, and any ties.
    >>> edge_euler_characteristic_curve(np.array([[0, 1, 3], [1, 0, 2], [3, 2, 0]]), thresholds=[0, 1, 2])
    array([3, 2, 1])""")
edge_f_function_curve = offer("edge_f_function_curve", edge_curve, CurveOrArray, """
    As `edge_euler_characteristic_curve`, with rows whose entry k counts the cliques of k vertices.
    >>> edge_f_function_curve(np.array([[0, 1, 3], [1, 0, 2], [3, 2, 0]]), densities=[0.5, 1]).tolist()
    [[1, 3, 1, 0], [1, 3, 3, 1]]""")
edge_betti_curves = offer("edge_betti_curves", edge_curve, CurveOrArray, """
    As `edge_euler_characteristic_curve`, with rows of Betti numbers, modulo 2 by default.
    >>> edge_betti_curves(np.array([[0, 1, 3], [1, 0, 2], [3, 2, 0]]), thresholds=[1, 2]).tolist()
    [[2], [1]]""")


@over_cohorts
def euler_characteristic_curve(graph: Any, /, function: Any, *, thresholds: ArrayLike | None = None,
                               descending: bool = False, **options: Unpack[Options]) -> Any:
    """Return the Euler characteristic of the vertices up to each threshold, or without those the whole Curve.
    >>> euler_characteristic_curve(nx.cycle_graph(4), [0, 1, 0, 2], thresholds=[0, 1, 2])
    array([2, 1, 0])"""
    g, sign = read(graph), -1 if descending else 1
    heights = sign * read_function(g, function)
    return curve("euler_characteristic_curve", g, heights, sign, thresholds, None, counting(**options))


@over_cohorts
def cut_graph(graph: Any, /, *, threshold: float | None = None, density: float | None = None,
              descending: bool | None = None, weight: str = "weight", zeros_absent: bool = False,
              **options: Unpack[Options]) -> Graph:
    """Return the edges that a sweep has at one threshold or density, with their weights, for any other function.
    >>> cut_graph(np.array([[0, 1, 3], [1, 0, 2], [3, 2, 0]]), density=0.5, descending=True).edges
    [(0, 2)]"""
    g, weights, sign = read_sweep(graph, weight, zeros_absent, descending, cuts=True)
    return g._with_edges(kept(g, weights, sign, threshold, density, counting(**options))[0], g.weights)


@over_cohorts
def edge_persistence(graph: Any, /, *, threshold: float | None = None, density: float | None = None,
                     descending: bool | None = None, weight: str = "weight", zeros_absent: bool = False,
                     births: Any = None, cycles: int | None = None, **options: Unpack[HomologyOptions]) -> Barcode:
    """Return the barcode as the edges arrive, modulo 2 by default, with a cycle for each bar of dimension `cycles`.

    The sweep is as for `edge_euler_characteristic_curve`, and a `threshold` or `density` ends it. `births` is a number
    or a function on the vertices. It defaults to the earliest of 0 (1 if descending), the weights and `threshold`.
    >>> edge_persistence(np.array([[0, 1, 3], [1, 0, 2], [3, 2, 0]])).diagrams[0].tolist()
    [[0.0, inf], [0.0, 1.0], [0.0, 2.0]]"""
    settings, cuts = homology(**options), threshold is not None or density is not None
    if not (cuts or zeros_absent) and births is None and isinstance(weight, str) and (span := dense_span(graph)):
        return dense_persistence(graph, span, bool(descending), cycles, settings)
    g, weights, sign = read_sweep(graph, weight, zeros_absent, descending, cuts)
    chosen, end = kept(g, weights, sign, threshold, density, counting()) if cuts else (True, np.inf)
    if births is None:
        births = sign * weights.min(initial=min(end, -1 if descending else 0))
    born = sign * read_function(g, np.full(len(g.nodes), births) if isinstance(births, Real) else births)
    g = g._with_edges(chosen & (born[g._tails] <= end) & (born[g._heads] <= end), weights)
    found = _native.edge_persistence(g._arcs(merge=False), g.weights, born, optional(cycles, "cycles"), settings)
    return barcode(found, g, sign, lambda e: g._named((g._tails[e], g._heads[e])), settings.max_dimension, cycles, end)


@over_cohorts
def vertex_persistence(graph: Any, /, function: Any, *, descending: bool = False, cycles: int | None = None,
                       **options: Unpack[HomologyOptions]) -> Barcode:
    """Return the barcode as the vertices arrive by a function, with a cycle for each bar of dimension `cycles`.
    >>> vertex_persistence(nx.cycle_graph(4), [0, 1, 0, 2]).diagrams[1].tolist()
    [[2.0, inf]]"""
    g, sign, settings = read(graph), -1 if descending else 1, homology(**options)
    heights = sign * read_function(g, function)
    found = _native.vertex_persistence(g._arcs(), heights, optional(cycles, "cycles"), settings)
    return barcode(found, g, sign, g.nodes.__getitem__, settings.max_dimension, cycles)


@over_cohorts
def point_persistence(points: Any, /, *, metric: Metric = "euclidean", radius: float | None = None,
                      cycles: int | None = None, **options: Unpack[HomologyOptions]) -> Barcode:
    """Return the Vietoris-Rips barcode of the rows of an array. `max_dimension` defaults to 1, or to `cycles`.
    >>> point_persistence(np.array([[0, 0], [3, 0], [3, 4], [0, 4]])).diagrams[1].tolist()
    [[4.0, 5.0]]"""
    table, kind = read_points(points, metric)
    options.setdefault("max_dimension", optional(cycles, "cycles") or 1)
    settings = homology(**options)
    settings.radius = None if radius is None else float(reals(radius, "the radius", ()))
    g = Graph(range(len(table)), *columns([]))
    found = _native.point_persistence(table, kind, optional(cycles, "cycles"), settings)
    return barcode(found, g, 1, g._named, settings.max_dimension, cycles)


@over_cohorts
def proximity_graph(points: Any, /, radius: float, *, metric: Metric = "euclidean",
                    **options: Unpack[Options]) -> Graph:
    """Join the rows of an array that are within the radius. The weights are their distances.
    >>> proximity_graph(np.array([[0], [1], [3]]), 1.5).edges
    [(0, 1)]"""
    table, kind = read_points(points, metric)
    found = _native.proximity_graph(table, float(reals(radius, "the radius", ())), kind, counting(**options))
    triples = np.array(found, np.float64).reshape(-1, 3)
    return Graph(range(len(table)), *columns(triples[:, :2]), triples[:, 2])
