"""Reads each kind of graph into one form, its nodes and the positions of the ends of each edge, and makes arrays."""

import sys
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain, compress
from numbers import Integral, Real
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _native

__all__ = ["Graph"]

Array = NDArray[Any]
Chain = dict[tuple[Any, ...], int]  # the coefficient of each clique

# Mirror entries may differ by this share of their size, or of a typical entry. That covers single precision.
ROUNDING = 1e-6


@dataclass(eq=False, repr=False)
class Graph:
    """A graph with `nodes`, `edges` and perhaps `weights`. Make one with `from_edges`; some functions return one."""

    nodes: Sequence[Any]
    _tails: Array
    _heads: Array
    weights: Array | None = None
    _directed: bool = False
    _keyed: bool = False  # whether values on the vertices are returned in a dict
    _records: Iterable[Any] | None = None  # the attributes of each node

    @staticmethod
    def from_edges(edges: Any, weights: Any = None, *, nodes: Iterable[Any] | None = None) -> "Graph":
        """Make a graph from pairs of nodes, or from a table with two columns. Each pair is an arc from its first node.

        Without `nodes`, the nodes are the ends of the edges: sorted for numbers of one dtype, and else as they come.
        >>> Graph.from_edges([("a", "b")], nodes="abc")
        <Graph with 3 nodes and 1 edges>"""
        pairs = np.asarray(edges) if hasattr(edges, "shape") else list(edges)
        if is_instance(edges, "pandas", "DataFrame") and np.asarray(pairs).dtype == float and len({*edges.dtypes}) > 1:
            pairs = np.asarray(edges.astype(object))  # as floats, distinct integers could become equal
        if isinstance(pairs, np.ndarray) and pairs.shape[1:] == (2,) and pairs.dtype.kind in "iufU":
            distinct, ends = np.unique(pairs.ravel(), return_inverse=True)
            named = distinct.tolist()
        else:
            if any(isinstance(pair, str) or not hasattr(pair, "__len__") or len(pair) != 2 for pair in pairs):
                raise ValueError("each edge must be a pair of nodes, so a table of edges has the shape (m, 2)")
            named = list(dict.fromkeys(chain.from_iterable(pairs)))
            ends = locate(positions_of(named), chain.from_iterable(pairs))
        if any(node is None or node != node for node in named):
            raise ValueError("an end of an edge is None or NaN")
        if nodes is not None:
            nodes = list(nodes)
            named, ends = nodes, locate(positions_of(nodes), named)[ends]
        if hasattr(edges, "iloc") and hasattr(weights, "iloc") and not edges.index.equals(weights.index):
            raise ValueError("a Series of weights must have the index of the table of edges, in the same order")
        values = None if weights is None else reals(weights, "the weights", (len(pairs),), allow_nan=True).copy()
        return Graph(named, ends[0::2], ends[1::2], values, _directed=True)

    @property
    def edges(self) -> list[tuple[Any, ...]]:
        """The pairs of nodes, in the order of `weights`."""
        return list(zip(self._named(self._tails.tolist()), self._named(self._heads.tolist()), strict=True))

    def __repr__(self) -> str:
        return f"<Graph with {len(self.nodes)} nodes and {len(self._tails)} edges>"

    def _locate(self, nodes: Iterable[Any]) -> Any:
        return locate(self._positions, nodes).tolist()

    def _chain(self, terms: list[tuple[list[int], int]]) -> Chain:
        return {self._named(simplex): coefficient for simplex, coefficient in terms}

    @cached_property
    def _positions(self) -> dict[Any, int]:
        return positions_of(self.nodes)

    def _named(self, positions: Iterable[int]) -> tuple[Any, ...]:
        return tuple(map(self.nodes.__getitem__, positions))

    def _with_edges(self, chosen: Array, weights: Array | None = None) -> "Graph":
        """Return the undirected graph of some edges. `weights` has one for each of the present edges."""
        kept = None if weights is None else weights[chosen]
        return replace(self, _tails=self._tails[chosen], _heads=self._heads[chosen], weights=kept, _directed=False)

    def _arcs(self, *, merge: bool = True) -> Any:
        """Copy the graph for the library. Unless `merge` is set, its arcs keep their directions and their numbers."""
        return _native.Arcs(len(self.nodes), self._tails, self._heads, merge)


def positions_of(nodes: Sequence[Any]) -> dict[Any, int]:
    positions = {node: position for position, node in enumerate(nodes)}
    if len(positions) != len(nodes):
        raise ValueError("two nodes have the same label")
    return positions


def locate(positions: dict[Any, int], nodes: Iterable[Any]) -> Array:
    try:
        return np.fromiter(map(positions.__getitem__, nodes), np.int64)
    except KeyError as missing:
        raise ValueError(f"{missing} is not a node of the graph") from None


def is_instance(value: Any, module: str, *names: str) -> bool:
    """Test for a class without importing its package: no one has an instance unless it is imported already."""
    return module in sys.modules and isinstance(value, tuple(getattr(sys.modules[module], name) for name in names))


def reals(values: Any, what: str, shape: tuple[int, ...] | None = None, *, allow_nan: bool = False) -> Array:
    """Return a contiguous array of doubles, which may share the caller's memory."""
    array = np.asarray(values)
    if shape is not None and array.shape != shape:
        raise ValueError(f"{what} must have the shape {shape}, not {array.shape}")
    if is_instance(values, "numpy.ma", "MaskedArray") and np.ma.is_masked(values):
        raise ValueError(f"{what} must have no masked entry")
    if array.dtype.kind not in "biufO":
        raise TypeError(f"{what} must be real numbers, not of dtype {array.dtype}")
    for value in array.flat if array.dtype.kind == "O" else ():
        if not isinstance(value, Real | np.bool_):
            raise TypeError(f"{what} must be real numbers, but one is {value!r}")
    may_hold_integers = array.itemsize > 4 and not (array.dtype.kind == "f" and isinstance(values, np.ndarray))
    if may_hold_integers and np.any(large := (array >= 2**53) | (array <= -2**53)):
        unrounded = np.asarray(values.astype(object) if hasattr(values, "astype") else values, object)
        if any(isinstance(value, Integral) and abs(int(value)) > 2**53 for value in unrounded[large]):
            raise ValueError(f"{what} must have no integer beyond 2**53, as doubles would not keep them apart")
    array = np.asarray(array, np.float64, order="C")
    if not allow_nan and np.isnan(array).any():
        raise ValueError(f"{what} must have no NaN, but entry {np.argwhere(np.isnan(array))[0].tolist()} is one")
    return array


def attribute(records: Iterable[Any], name: str, kind: str) -> list[Any]:
    try:
        return [record[name] for record in records]
    except (LookupError, TypeError):
        raise ValueError(f"not every {kind} has the attribute {name!r}") from None


def read(given: Any, weight: str | None = None, zeros_absent: bool = False) -> Graph:
    """Read any graph, and its weights if `weight` names them."""
    records: Iterable[Any] | None = None  # the attributes of each edge
    if isinstance(given, Graph):
        graph = given
    elif isinstance(given, np.ndarray) or is_instance(given, "pandas", "DataFrame") or hasattr(given, "tocsr"):
        return read_matrix(given, weight is not None, zeros_absent)
    elif is_instance(given, "networkx", "Graph"):
        graph = read_pairs(list(given), given.edges(), given.is_directed(), given.nodes.values())
        graph._keyed = True
        records = (data for _, _, data in given.edges(data=True))
    elif is_instance(given, "igraph", "Graph"):
        graph = read_pairs(range(given.vcount()), given.get_edgelist(), given.is_directed(), given.vs)
        records = given.es
    elif is_instance(given, "rustworkx", "PyGraph", "PyDiGraph"):
        graph = read_pairs(list(given.node_indices()), given.edge_list(), hasattr(given, "in_edges"), given.nodes())
        records = ({weight: x} if isinstance(x, Real) else x for x in given.edges())
    else:
        raise TypeError(f"a {type(given).__name__} is no graph: pass a NetworkX, igraph or rustworkx graph, a square "
                        "NumPy array, DataFrame or sparse matrix, or Graph.from_edges(pairs); a list is a cohort")
    if weight is None:
        return graph
    if records is None and graph.weights is None:
        raise ValueError("the graph has no weights: pass them to Graph.from_edges")
    graph = graph._with_edges(not_loops := graph._tails != graph._heads, graph.weights)
    found = graph.weights if records is None else attribute(compress(records, not_loops), weight, "edge")
    weights = reals(found, "the weights of the edges other than loops", graph._tails.shape)
    return graph._with_edges((weights != 0) | (not zeros_absent), weights)


def read_pairs(nodes: Sequence[Any], pairs: Any, directed: bool, records: Iterable[Any]) -> Graph:
    ends = locate(positions_of(nodes), chain.from_iterable(pairs))
    return Graph(nodes, ends[0::2], ends[1::2], _directed=directed, _records=records)


def matrix_nodes(given: Any) -> Sequence[Any]:
    if len(given.shape) != 2 or given.shape[0] != given.shape[1]:
        raise ValueError(f"a matrix must be square, not of shape {given.shape}; for edges, use Graph.from_edges")
    size = given.shape[0]
    nodes: Sequence[Any] = range(size)
    if is_instance(given, "pandas", "DataFrame"):
        nodes, labels = list(given.columns), list(given.index)
        if labels != nodes and (labels != list(range(size)) or set(labels) == set(nodes)):
            raise ValueError("the rows of a DataFrame must have the labels of its columns, in the same order")
        positions_of(nodes)  # refuses equal labels
    return nodes


def dense_span(given: Any) -> tuple[float, float] | None:
    """Return the least and the greatest entry above the diagonal, if the matrix is dense, finite there and symmetric.

    It reads a band of rows at a time, and so needs little memory. `read_matrix` says what is wrong with any other.
    """
    if not (isinstance(given, np.ndarray) or is_instance(given, "pandas", "DataFrame")) or len(matrix_nodes(given)) < 2:
        return None
    matrix, least, greatest, band = reals(given, "the entries", allow_nan=True), np.inf, -np.inf, 64
    for first in range(0, len(matrix) - 1, band):
        rows, mirrors = matrix[first:first + band, first:].copy(), matrix[first:, first:first + band].T.copy()
        np.fill_diagonal(rows, rows[0, 1])
        np.fill_diagonal(mirrors, rows[0, 1])
        low, high = rows.min(), rows.max()
        symmetric = np.array_equal(rows, mirrors) or np.allclose(rows, mirrors, ROUNDING, 0)
        if not (symmetric and np.isfinite([low, high]).all()):
            return None
        if low < least or high > greatest:  # only the upper triangle counts, and the lower may differ by rounding
            above = rows[np.triu(np.ones(rows.shape, bool), 1)]
            least, greatest = min(least, above.min()), max(greatest, above.max())
    return float(least), float(greatest)


def read_matrix(given: Any, weighted: bool, zeros_absent: bool) -> Graph:
    nodes = matrix_nodes(given)
    size = len(nodes)
    if hasattr(given, "tocsr"):
        rows = given.tocsr()
        if not rows.has_canonical_format:
            rows = rows.copy()
            rows.sum_duplicates()
        tails, heads = np.repeat(np.arange(size), np.diff(rows.indptr)), rows.indices.astype(np.int64)
        as_given = not weighted and rows.dtype.kind in "biu"  # these need only be told from zero
        values = rows.data if as_given else reals(rows.data, "the entries", allow_nan=True)
    else:
        matrix = reals(given, "the entries", allow_nan=True)
        tails, heads = np.nonzero(np.ones(matrix.shape, bool) if weighted else matrix != 0)
        values = matrix[tails, heads]
    for entry in np.isnan(values).nonzero()[0]:
        if tails[entry] != heads[entry]:
            raise ValueError(f"entry ({tails[entry]}, {heads[entry]}) of the matrix is NaN")
    if (zeros_absent or not weighted) and not values.all():
        present = values != 0
        tails, heads, values = tails[present], heads[present], values[present]
    graph = Graph(nodes, tails, heads, _directed=True)
    return graph._with_edges(one_of_each_pair(size, tails, heads, values), values) if weighted else graph


def one_of_each_pair(size: int, tails: Array, heads: Array, values: Array) -> Array:
    """Mark the entries above the diagonal, and those below that have no mirror. The entries come sorted by row."""
    keep, below = np.array(tails != heads), np.flatnonzero(tails > heads)
    places, wanted = tails * size + heads, heads[below] * size + tails[below]
    found = wanted if len(places) == size * size else np.searchsorted(places, wanted)
    mirrored = places[found] == wanted
    above, below = found[mirrored], below[mirrored]
    typical = np.median(np.nan_to_num(np.abs(values[above]), posinf=0)) if len(above) else 0
    for pair in np.flatnonzero(~np.isclose(values[above], values[below], ROUNDING, ROUNDING * typical)):
        raise ValueError(f"the matrix is not symmetric: entry ({tails[above[pair]]}, {heads[above[pair]]}) is "
                         f"{values[above[pair]]}, and its mirror is {values[below[pair]]}")
    keep[below] = False
    return keep


def read_second(g: Graph, other: Any) -> tuple[Graph, tuple[Any, ...]]:
    """Also return the library's arguments after `g`: this graph, and keys of both that are equal for equal nodes."""
    h = g if other is None else read(other)
    keys = [g._positions.get(node, len(g.nodes) + position) for position, node in enumerate(h.nodes)]
    return h, (h._arcs(), range(len(g.nodes)), keys)


def in_order(graph: Graph, function: Any) -> Any:
    """Return the values of a dict, a Series or a named attribute in the order of the nodes, as an array has them."""
    if isinstance(function, str):
        if graph._records is None:
            raise TypeError(f"the nodes of this kind of graph have no attributes, such as {function!r}")
        return attribute(graph._records, function, "node")
    try:
        return list(map(dict(function).__getitem__, graph.nodes)) if hasattr(function, "keys") else function
    except KeyError as missing:
        raise ValueError(f"the function has no value at the node {missing}") from None


def read_function(graph: Graph, function: Any, break_ties_by_index: bool = False) -> Array:
    values = reals(in_order(graph, function), "the values of the function", (len(graph.nodes),))
    return values.argsort(kind="stable").argsort().astype(np.float64) if break_ties_by_index else values


def columns(pairs: Any) -> tuple[Array, Array]:
    table = np.array(pairs, np.int64).reshape(-1, 2)
    return table[:, 0], table[:, 1]


def integers(values: Sequence[int]) -> Array:
    """Return an array of int64 if no sum of its entries can overflow, and else an array of Python's ints."""
    return np.array(values, np.int64 if sum(map(abs, values)) < 2**63 else object)


def padded(rows: Sequence[Sequence[Any]], convert: Callable[[list[Any]], Array] = integers) -> Array:
    """Return a table in which the shorter rows end in zeros."""
    lengths = np.fromiter(map(len, rows), np.int64)
    entries = convert(list(chain.from_iterable(rows)))
    table = np.zeros((len(rows), lengths.max(initial=0)), entries.dtype)
    table[np.arange(table.shape[1]) < lengths[:, None]] = entries
    return table
