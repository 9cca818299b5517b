"""Curves against listed cliques, barcodes against GUDHI, and cohorts against their members."""

import itertools
import warnings

import boost_ext_graph as bg
import gudhi
import networkx as nx
import numpy as np
import pandas as pd
import pytest
from oracles import (
    betti,
    by_size,
    cliques,
    diagrams,
    euler,
    is_cycle,
    named_graph,
    sorted_diagrams,
    tied_matrix,
    trimmed,
    up_to,
)
from scipy import sparse
from scipy.spatial.distance import cdist

seeds = pytest.mark.parametrize("seed", range(5))
signs = pytest.mark.parametrize("sign", [1, -1])
CURVES = [
    (bg.edge_euler_characteristic_curve, int, euler),
    (bg.edge_f_function_curve, trimmed, lambda g: [1, *by_size(cliques(g))[1:]]),
    (bg.edge_betti_curves, trimmed, betti),
]


@seeds
@signs
@pytest.mark.parametrize("curve, plain, oracle", CURVES)
def test_curves(seed, sign, curve, plain, oracle):
    matrix = tied_matrix(seed)
    thresholds, values = curve(matrix, descending=sign < 0)
    assert len(thresholds) > 1 and (np.diff(sign * thresholds) > 0).all()
    assert list(map(plain, values)) == [oracle(up_to(sign * matrix, sign * t)) for t in thresholds]
    grid = [0.5, -np.inf, 0.3, 2, 0.5]
    assert list(map(plain, curve(matrix, thresholds=grid, descending=sign < 0))) == [oracle(up_to(sign * matrix, sign * t)) for t in grid]
    order = [-np.inf, *np.sort(sign * matrix[np.triu_indices(10, 1)])]
    found = curve(matrix, densities=np.arange(46) / 45, descending=sign < 0)
    assert list(map(plain, found)) == [oracle(up_to(sign * matrix, last)) for last in order]


@seeds
@signs
def test_a_cut_and_the_barcode_of_edges(seed, sign):
    matrix = tied_matrix(seed, 14)
    last = np.sort(sign * matrix[np.triu_indices(14, 1)])[44]
    assert bg.cut_graph(matrix, density=0.5, descending=sign < 0).edges == list(up_to(sign * matrix, last).edges)
    assert bg.cut_graph(matrix, density=0, descending=sign < 0).edges == []
    filtration = sign * matrix
    np.fill_diagonal(filtration, min(sign, 0))
    for cut, limit in ({}, np.inf), ({"density": 0.5}, last), ({"threshold": sign * last}, last):
        code = bg.edge_persistence(matrix, descending=sign < 0, modulo=3, cycles=1, **cut)
        assert sorted_diagrams(code.diagrams) == diagrams(gudhi.SimplexTree.create_from_array(filtration, limit), 3)
        for bar in code.bars:
            assert bar.dimension == 0 or matrix[bar.creator] == bar.birth
            assert bar.death == (bar.destroyer and matrix[bar.destroyer])
            assert is_cycle(bar.cycle, 3) if bar.dimension == 1 else bar.cycle is None


@seeds
def test_births(seed):
    matrix, births = tied_matrix(seed), tied_matrix(seed + 9)[0]
    filtration = np.maximum(matrix, np.maximum.outer(births, births))
    np.fill_diagonal(filtration, births)
    assert sorted_diagrams(bg.edge_persistence(matrix, births=births).diagrams) == diagrams(gudhi.SimplexTree.create_from_array(filtration))
    assert (bg.edge_persistence(matrix, births=-2).diagrams[0][:, 0] == -2).all()


@pytest.mark.parametrize("descending", [False, True])
def test_birth_is_below_death_for_any_weights(descending):
    matrix = 40 * tied_matrix(1) - 20
    matrix[0, 1:] = matrix[1:, 0] = -np.inf if descending else np.inf
    found = bg.edge_persistence(matrix, descending=descending, max_dimension=4).diagrams
    assert len(found) == 5 and len(found[0]) > 1 and all(d.shape[1] == 2 and (d[:, 0] < d[:, 1]).all() for d in found)


@seeds
@signs
def test_sweeps_of_vertices(seed, sign):
    g = named_graph(seed, 16, 0.35)
    height = dict(zip(g, np.random.default_rng(seed).integers(0, 6, 16).tolist()))
    values = sign * np.array(list(height.values()), float)
    filtration = np.where(nx.to_numpy_array(g) + np.eye(16), np.maximum.outer(values, values), np.inf)
    code = bg.vertex_persistence(g, height, descending=sign < 0, cycles=1)
    assert sorted_diagrams(code.diagrams) == diagrams(gudhi.SimplexTree.create_from_array(filtration, 9))
    assert all(height[bar.creator] == bar.birth and (bar.dimension != 1 or is_cycle(bar.cycle, 2)) for bar in code.bars)
    whole = bg.euler_characteristic_curve(g, height, descending=sign < 0)
    grid = [2.5, -1, 3, 7]
    for levels, found in whole, (grid, bg.euler_characteristic_curve(g, height, thresholds=grid, descending=sign < 0)):
        assert found.tolist() == [euler(g.subgraph(v for v in g if sign * height[v] <= sign * t)) for t in levels]


@pytest.mark.parametrize("metric", ["euclidean", "manhattan", "chebyshev", "cosine", "correlation"])
@pytest.mark.parametrize("radius", [None, 0.9])
def test_points(metric, radius):
    points = np.random.default_rng(3).normal(size=(40, 8))[:, ::2]
    distances = cdist(points, points, metric.replace("manhattan", "cityblock"))
    tree = gudhi.RipsComplex(distance_matrix=distances, max_edge_length=radius or np.inf).create_simplex_tree(2)
    tree.compute_persistence(2, persistence_dim_max=tree.dimension() < 2)
    code = bg.point_persistence(pd.DataFrame(points), metric=metric, radius=radius, cycles=1)
    assert len(code.diagrams) == 2
    for k, found in enumerate(code.diagrams):
        np.testing.assert_allclose(sorted(found.tolist()), sorted(tree.persistence_intervals_in_dimension(k).tolist()), atol=1e-9)
    assert all(bar.birth == pytest.approx(distances[bar.creator]) and is_cycle(bar.cycle, 2) for bar in code.bars if bar.dimension)
    close = bg.proximity_graph(points, 0.9, metric=metric)
    assert dict(zip(close.edges, close.weights)) == pytest.approx({e: distances[e] for e in up_to(distances, 0.9).edges})


def test_zeros_are_weights_only_in_a_dense_matrix_or_where_they_are_stored():
    matrix = np.array([[0, 0, 2], [0, 0, 0], [2, 0, 0]])
    stored = sparse.coo_array(([0, 2], ([0, 2], [1, 0])), shape=(3, 3))
    for given, absent, edges in (matrix, False, 3), (matrix, True, 1), (sparse.csr_array(matrix), False, 1), (stored, False, 2), (stored, True, 1):
        assert bg.edge_f_function_curve(given, thresholds=[5], zeros_absent=absent)[0, 2] == edges


def test_rounding_is_no_asymmetry_and_the_diagonal_is_not_read():
    matrix = np.corrcoef(np.random.default_rng(0).normal(size=(12, 20)))
    expected = euler(up_to(-matrix, -0.1))
    matrix[np.tril_indices(12)] *= 1 + 1e-15
    np.fill_diagonal(matrix, np.nan)
    assert bg.edge_euler_characteristic_curve(matrix, thresholds=[0.1], descending=True) == [expected]
    matrix[5, 2] += 0.001
    for form in matrix, sparse.csr_array(matrix):
        with pytest.raises(ValueError, match=r"not symmetric: entry \(2, 5\)"):
            bg.edge_persistence(form)


def test_a_cut_of_correlations_warns_unless_it_has_a_direction():
    matrix = np.corrcoef(np.random.default_rng(0).normal(size=(6, 20)))
    for given in matrix, np.abs(matrix), nx.from_numpy_array(matrix):
        for call in (lambda g, **more: bg.edge_betti_curves(g, densities=[0.2], **more),
                     lambda g, **more: bg.cut_graph(g, threshold=0.2, **more),
                     lambda g, **more: bg.edge_persistence(g, density=0.2, **more)):
            with pytest.warns(UserWarning, match="descending=True") as caught:
                call(given)
            assert [warning.filename for warning in caught] == [__file__]
            with warnings.catch_warnings(action="error"):
                call(given, descending=False)
                call(tied_matrix(0))


@pytest.mark.parametrize("threads", [0, 1, 3, 16])
def test_a_cohort_has_a_row_for_each_member(threads):
    stack = np.array([tied_matrix(seed) for seed in range(7)])
    for (curve, plain, oracle), cohort in itertools.product(CURVES, [stack, list(map(nx.from_numpy_array, stack))]):
        found = curve(cohort, thresholds=[0.25, 0.5], threads=threads)
        assert found.dtype == np.int64
        assert [list(map(plain, row)) for row in found] == [[oracle(up_to(m, t)) for t in (0.25, 0.5)] for m in stack]
    assert bg.euler_characteristic(stack < 0.5, threads=threads) == [euler(up_to(m, 0.49)) for m in stack]
    assert [code.bars for code in bg.edge_persistence(stack, threads=threads)] == [bg.edge_persistence(m).bars for m in stack]


@signs
def test_a_cut_ends_the_births_too(sign):
    g = bg.Graph.from_edges([(0, 1), (1, 2)], [sign, sign])
    for cut in {"threshold": 2 * sign}, {"density": 0.6}, {"density": 0}:
        code = bg.edge_persistence(g, births=[0, 5 * sign, 0], descending=sign < 0, cycles=0, **cut)
        assert code.diagrams[0].tolist() == [[0, np.inf]] * 2
        assert sorted(list(bar.cycle) for bar in code.bars) == [[(0,)], [(2,)]]
    code = bg.edge_persistence(g, births=[0, 2 * sign, 0], descending=sign < 0, threshold=2 * sign)
    assert sorted(code.diagrams[0].tolist()) == [[0, 2], [0, np.inf]]


def test_the_default_birth_is_that_of_the_whole_sweep_and_never_after_its_end():
    g = bg.Graph.from_edges([(0, 1), (1, 2)], [5, 3])
    for cut, birth in ({}, 5), ({"threshold": 4}, 5), ({"density": 0}, 5), ({"threshold": 6}, 6):
        assert [bar.birth for bar in bg.edge_persistence(g, descending=True, **cut).bars if bar.death is None][0] == birth
    assert bg.edge_persistence(g, threshold=-1).diagrams[0].tolist() == [[-1, np.inf]] * 3


@pytest.mark.parametrize("keywords, length", [({}, 2), ({"cycles": 0}, 2), ({"cycles": 5}, 6), ({"max_dimension": 0}, 1), ({"max_dimension": 7}, 8)])
def test_a_dimension_without_bars_has_an_empty_diagram(keywords, length):
    matrix = np.array([[0, 1, 3], [1, 0, 2], [3, 2, 0]])
    for code in bg.edge_persistence(matrix, **keywords), bg.vertex_persistence(matrix, [0, 1, 2], **keywords), bg.point_persistence(matrix, **keywords):
        assert [diagram.shape for diagram in code.diagrams[1:]] == [(0, 2)] * (length - 1)


def test_a_threshold_of_the_dtype_of_a_matrix_keeps_its_equals():
    matrix = np.full((2, 2), 0.7, np.float32)
    assert bg.cut_graph(matrix, threshold=0.7, descending=True).edges == []
    assert bg.cut_graph(matrix, threshold=np.float32(0.7), descending=True).edges == [(0, 1)]


@seeds
@signs
def test_a_dense_matrix_has_the_barcode_of_its_edges(seed, sign):
    upper = np.triu(np.random.default_rng(seed).integers(-3 * seed, 40, (70, 70)) / 8, 1)
    matrix = upper + upper.T * (1 + 1e-9 * (seed % 2)) + np.diag(np.full(70, np.nan))
    pairs = np.transpose(np.triu_indices(70, 1))
    edges = bg.Graph.from_edges(pairs, upper[tuple(pairs.T)])
    found, expected = (bg.edge_persistence(form, descending=sign < 0, max_dimension=1, cycles=1) for form in (matrix, edges))
    assert sorted_diagrams(found.diagrams) == sorted_diagrams(expected.diagrams) and len(found.bars) == len(expected.bars)
    assert all(upper[bar.destroyer] == bar.death for bar in found.bars if bar.destroyer)
    assert all((bar.cycle is not None) == (bar.dimension == 1) for bar in found.bars)
