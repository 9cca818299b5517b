// The barcodes of full matrices.

#include "support/barcode_oracle.hpp"
#include "support/calls.hpp"

#include <boost/multi_array.hpp>

#include <list>

BOOST_AUTO_TEST_SUITE(matrices)

using namespace support;
using namespace boost_ext;

using table = std::vector<std::vector<double>>;

// Its weights have ties and either sign. They are random, or squares of distances in a plane. The lower half is NaN.
table some_matrix(dice& roll, std::size_t size) {
    const bool of_points = roll.one_in(2);
    const std::size_t range = roll.one_in(2) ? 6 : 1000;
    const auto draw = [&] { return static_cast<double>(roll.below(range)); };
    std::vector<std::array<double, 2>> points(size);
    std::generate(points.begin(), points.end(), [&] { return std::array{draw(), draw()}; });
    const double shift = roll.one_in(2) ? 0 : draw() * draw();
    table matrix(size, std::vector<double>(size, NAN));
    for (std::size_t v = 0; v < size; ++v) {
        for (std::size_t u = 0; u < v; ++u) {
            const std::array step{points[u][0] - points[v][0], points[u][1] - points[v][1]};
            matrix[u][v] = (of_points ? step[0] * step[0] + step[1] * step[1] : draw()) - shift;
        }
    }
    return matrix;
}

template <class Code>
bars_with<double> listed(const Code& code, double sign = 1) {
    bars_with<double> bars;
    const auto time = [&](std::optional<double> value) {
        return value ? std::optional(sign * *value) : value;
    };
    for (const auto& bar : code.bars) {
        bars.emplace(bar.dimension, time(bar.birth), time(bar.death));
    }
    return bars;
}

BOOST_AUTO_TEST_CASE(barcodes_and_cycles_follow_the_definition, *boost::unit_test::label("structured")) {
    for_each_seed(30, [](std::uint64_t seed) {
        dice roll(seed);
        const table matrix = some_matrix(roll, roll.between(2, 10));
        const random_settings settings(roll);
        matrix_options options = settings.options();
        options.prime = roll.one_in(2) ? 2 : 3;
        options.threshold = roll.one_in(2) ? std::optional(matrix[0][1]) : std::nullopt;
        const graph g = from_rule(matrix.size(), [&](std::size_t u, std::size_t v) {
            return matrix[u][v] <= options.threshold.value_or(HUGE_VAL);
        });
        const auto time =
            latest_pair([&](std::size_t u, std::size_t v) { return matrix[u][v]; }, from_the_start<double>);
        const std::size_t dimension = roll.below(3);
        const auto code = matrix_persistence_cycles(matrix, dimension, options);
        BOOST_CHECK(listed(code) == bars_by_reduction(g, time, options));
        check_cycles(g, time, code, dimension, options);
        for (const auto& bar : code.bars) {
            BOOST_CHECK(!bar.birth ||
                        (bar.creator && bar.birth == matrix[bar.creator->first][bar.creator->second]));
            BOOST_CHECK(!bar.death ||
                        (bar.destroyer && bar.death == matrix[bar.destroyer->first][bar.destroyer->second]));
        }
    });
}

BOOST_AUTO_TEST_CASE(few_pairs_have_the_barcode_of_all, *boost::unit_test::label("structured")) {
    for_each_seed(24, {route::few_pairs}, [](std::uint64_t seed) {
        dice roll(seed);
        table matrix = some_matrix(roll, roll.between(60, 240));
        const random_settings settings(roll);
        matrix_options options = settings.options();
        options.max_dimension = roll.one_in(4) ? 0 : 1;
        options.threshold = roll.one_in(3) ? matrix[0][1] : HUGE_VAL;
        point_graph g(matrix.size());
        for (std::size_t v = 0; v < matrix.size(); ++v) {
            for (std::size_t u = 0; u < v; ++u) {
                if (seed % 5 == 0 && (u % 7 == 0) != (v % 7 == 0)) {
                    matrix[u][v] = HUGE_VAL;
                }
                if (matrix[u][v] <= options.threshold) {
                    add_edge(u, v, matrix[u][v], g);
                }
            }
        }
        const auto expected = listed(edge_persistence(g, get(boost::edge_weight, g), options));
        BOOST_CHECK(listed(matrix_persistence(matrix, options)) == expected);
        for (std::vector<double>& row : matrix) {
            std::transform(row.begin(), row.end(), row.begin(), std::negate<>());
        }
        options.descending = true;
        options.threshold = -options.threshold.value_or(0);
        const auto downward = matrix_persistence(matrix, options);
        BOOST_CHECK(downward.descending && listed(downward, -1) == expected);
    });
}

BOOST_AUTO_TEST_CASE(any_rows_of_any_numbers) {
    const bars_with<double> expected{
        {0, std::nullopt, std::nullopt}, {0, std::nullopt, 1}, {0, std::nullopt, 2}};
    const float singles[3][3]{{0, 1, 3}, {1, 0, 2}, {3, 2, 0}};
    BOOST_CHECK(listed(matrix_persistence(singles)) == expected);
    BOOST_CHECK(listed(matrix_persistence(table{{1, 3}, {2}, {}})) == expected);
    BOOST_CHECK(listed(matrix_persistence(std::vector<std::list<int>>{{0, 1, 3}, {2}, {}})) == expected);
    BOOST_CHECK(listed(matrix_persistence(
                    boost::const_multi_array_ref<float, 2>(singles[0], boost::extents[3][3]))) == expected);
    BOOST_CHECK(matrix_persistence(table()).bars.empty() && matrix_persistence(table{{}}).bars.size() == 1);
}

BOOST_AUTO_TEST_CASE(bad_matrices_are_named) {
    BOOST_CHECK_EXCEPTION(matrix_persistence(table{{0, 1, 2}, {1, 0}, {}}), std::invalid_argument,
                          says("row 1 of the matrix has 2 entries"));
    BOOST_CHECK_EXCEPTION(matrix_persistence(table{{1, NAN}, {2}, {}}), std::invalid_argument,
                          says("entry (0, 2)"));
    BOOST_CHECK_EXCEPTION(matrix_persistence(std::vector<std::vector<std::int64_t>>{{INT64_MAX}, {}}),
                          std::invalid_argument, says("53 bits"));
    matrix_options options;
    options.threshold = NAN;
    BOOST_CHECK_EXCEPTION(matrix_persistence(table(), options), std::invalid_argument, says("threshold"));
}

BOOST_AUTO_TEST_SUITE_END()
