"""The released functions of the package. Programs are written against them, so THIS FILE STAYS UNCHANGED."""

import inspect

import boost_ext_graph as bg
import pytest

SIGNATURES = """
b_function(graph, /, **options)
barycentric_refinement(graph, /, **options)
betti_numbers(graph, /, **options)
clique_core_numbers(graph, /, k, *, dtype=None, **options)
clique_f_function(graph, /, **options)
clique_f_vector(graph, /, **options)
clique_number(graph, /, **options)
clique_valuation(graph, /, weights, **options)
connection_determinant(graph, /, **options)
connection_signature(graph, /, **options)
cut_graph(graph, /, *, threshold=None, density=None, descending=None, weight='weight', zeros_absent=False, **options)
directed_euler_characteristic(graph, /, **options)
directed_f_function(graph, /, **options)
directed_poincare_hopf_indices(graph, /, *, polynomials=False, dtype=None, **options)
directed_source_counts(graph, /, *, dtype=None, **options)
directed_vertex_counts(graph, /, *, dtype=None, **options)
edge_betti_curves(graph, /, *, thresholds=None, densities=None, descending=None, weight='weight', zeros_absent=False, **options)
edge_clique_counts(graph, /, **options)
edge_euler_characteristic_curve(graph, /, *, thresholds=None, densities=None, descending=None, weight='weight', zeros_absent=False, **options)
edge_f_function_curve(graph, /, *, thresholds=None, densities=None, descending=None, weight='weight', zeros_absent=False, **options)
edge_persistence(graph, /, *, threshold=None, density=None, descending=None, weight='weight', zeros_absent=False, births=None, cycles=None, **options)
euler_characteristic(graph, /, **options)
euler_characteristic_curve(graph, /, function, *, thresholds=None, descending=False, **options)
f_intersection_function(graph, /, other=None, **options)
f_matrix(graph, /, other=None, **options)
for_each_clique(graph, /, visitor, *, least=1, most=2147483647, **options)
for_each_maximal_clique(graph, /, visitor, *, least=1, most=2147483647, **options)
gauss_bonnet_curvatures(graph, /, *, polynomials=False, dtype=None, **options)
graph_join(graph, /, other, **options)
green_function(graph, /, x, y, **options)
green_functions(graph, /, pairs, **options)
green_matrix(graph, /, **options)
green_polynomial(graph, /, x, y, **options)
green_polynomials(graph, /, pairs, **options)
higher_characteristic(graph, /, order, **options)
homology_groups(graph, /, **options)
independence_euler_characteristic(graph, /, **options)
independence_polynomial(graph, /, **options)
index_expectation(graph, /, functions, *, polynomials=False, break_ties_by_index=False, dtype=None, **options)
is_dehn_sommerville(graph, /, **options)
lefschetz_number(graph, /, automorphism, **options)
link_euler_characteristic(graph, /, vertices, **options)
link_f_function(graph, /, vertices, **options)
maximum_clique(graph, /, **options)
morse_numbers(graph, /, function, *, break_ties_by_index=False, dtype=None, **options)
pair_index_polynomials(graph, /, other, function, other_function, *, break_ties_by_index=False, **options)
poincare_hopf_indices(graph, /, function, *, polynomials=False, break_ties_by_index=False, dtype=None, **options)
point_persistence(points, /, *, metric='euclidean', radius=None, cycles=None, **options)
proximity_graph(points, /, radius, *, metric='euclidean', **options)
random_colourings(graph, /, count, seed, **options)
random_vertex_functions(graph, /, count, seed, **options)
representative_cycles(graph, /, dimension, **options)
symmetric_indices(graph, /, function, *, polynomials=False, break_ties_by_index=False, dtype=None, **options)
valuation_indices(graph, /, weights, function, *, break_ties_by_index=False, dtype=None, **options)
vertex_clique_counts(graph, /, *, dtype=None, **options)
vertex_persistence(graph, /, function, *, descending=False, cycles=None, **options)
wu_characteristic(graph, /, **options)
wu_curvatures(graph, /, *, dtype=None, **options)
wu_intersection_number(graph, /, other=None, **options)
wu_pair_indices(graph, /, other, function, other_function, *, break_ties_by_index=False, **options)
"""


@pytest.mark.parametrize("line", SIGNATURES.strip().splitlines())
def test_a_function_keeps_its_parameters_and_their_defaults(line):
    name = line[:line.index("(")]
    scope = {}
    exec(f"def {line}: pass", scope)
    released, present = (inspect.signature(function).parameters for function in (scope[name], getattr(bg, name)))
    for place, old in enumerate(released.values()):
        new = present[old.name] if old.kind == old.KEYWORD_ONLY else list(present.values())[place]
        assert (new.name, new.kind, new.default) == (old.name, old.kind, old.default)
    assert all(new.default is not new.empty for new in present.values() if new.name not in released)


def test_the_types_stay():
    assert set("Bar Barcode Curve Graph".split()) <= set(dir(bg))
