#ifndef BOOST_EXT_GRAPH_DETAIL_POINTS_OPEN_DIRECTIONS_HPP
#define BOOST_EXT_GRAPH_DETAIL_POINTS_OPEN_DIRECTIONS_HPP

// Proves, from the points round a point a, that the lunes of its long pairs are in one piece.
//
// Take a Reuleaux triangle of width r with a corner at a, and turn it about its axis through a, whose direction is w.
// This gives a body K(w) of diameter r. Let b be at the distance r from a. Then the bodies whose axis is within 30
// degrees of b all contain a and b, and they cover the lune of a and b. A point strictly inside such a body is in the
// lune, and is nearer than r to all of the body. So if each of these bodies has a point inside, the lune is in one piece.
//
// A direction w is closed if K(w) has a point inside. The body only grows with r, so w then stays closed for all longer
// pairs. A point at the distance s < r is inside if its angle with w is below acos(s / 2r) less 30 degrees.
//
// The directions are divided into cells, each of which is known by its centre.

#include <boost_ext/graph/detail/bits/bit_set.hpp>
#include <boost_ext/graph/detail/points/low_cloud.hpp>

namespace boost_ext::detail {

class direction_grid {
public:
    // Larger cells need more points to close them, and smaller ones take longer to test.
    static constexpr std::size_t cells_across = 6;
    static constexpr std::size_t most_cells = 6 * cells_across * cells_across;
    using cell_set = bit_set<std::array<word, words_for(most_cells)>>;

    // A point proves nothing about pairs whose square is more than this many times its own, because their rounding could
    // undo the margin.
    static constexpr double trusted_ratio = 1e24;

    // The directions whose cosine with `step` is at least `least`.
    struct cone {
        cone(const position& step, double least) : cosine(static_cast<float>(least)) {
            const double scale = 1 / std::sqrt(square_of(step));
            axis = {static_cast<float>(step[0] * scale), static_cast<float>(step[1] * scale),
                    static_cast<float>(step[2] * scale)};
        }
        bool has(float x, float y, float z) const {
            return x * axis[0] + y * axis[1] + z * axis[2] >= cosine;
        }

        std::array<float, 3> axis{};
        float cosine;
    };

    // The cells are those of a grid on the sides of a square or a cube, whose lines are at equal angles.
    explicit direction_grid(std::size_t dimension) {
        const bool flat = dimension < 3;
        const auto towards = [&](std::size_t side, double column, double row) {
            const double quarter_turn = 2 * std::atan(1.0);
            const auto slope = [&](double line) {
                return std::tan(quarter_turn * (line / cells_across - 0.5));
            };
            position p{side % 2 == 0 ? 1.0 : -1.0, slope(column), flat ? 0 : slope(row)};
            std::swap(p[0], p[side / 2]);
            const double length = std::sqrt(square_of(p));
            return position{p[0] / length, p[1] / length, p[2] / length};
        };
        double widest = 0; // the greatest angle from the centre of a cell to one of its corners
        for (std::size_t side = 0; side < (flat ? 4 : 6); ++side) {
            for (std::size_t cell = 0; cell < (flat ? 1 : cells_across) * cells_across; ++cell) {
                const std::size_t whole_rows = cell / cells_across;
                const auto row = static_cast<double>(whole_rows);
                const auto column = static_cast<double>(cell % cells_across);
                const position centre = towards(side, column + 0.5, row + 0.5);
                for (const position& corner :
                     {towards(side, column, row), towards(side, column + 1, row),
                      towards(side, column, row + 1), towards(side, column + 1, row + 1)}) {
                    widest = (std::max)(
                        widest, 2 * std::asin(std::sqrt(square_of(step_between(centre, corner))) / 2));
                }
                all.insert(centres.size());
                centres.push_back(cone(centre, 1).axis);
            }
        }
        // Every angle is judged with this margin, in radians, which is far more than the rounding of single precision.
        constexpr double margin = 0.02;
        const double angle = std::asin(0.5) + widest + margin;
        cosine_ = std::cos(angle);
        sine_ = std::sin(angle);
    }

    // Returns the centres of the cells that the point at `step` closes for all pairs with a square above `least`.
    std::optional<cone> closed_by(const position& step, double least) const {
        const double square = square_of(step);
        // Without this factor, the proof could expire within the band of lengths that is being searched.
        constexpr double lasting = 100;
        if (square > least * point_space::slack || square * trusted_ratio < lasting * least) {
            return std::nullopt;
        }
        const double half_ratio = std::sqrt(square / least) / 2;
        return cone(step, half_ratio * cosine_ + std::sqrt(1 - half_ratio * half_ratio) * sine_);
    }

    // Returns the centres of the cells that must be closed for the pairs with all points of a ball. Its centre is at
    // `step`, and its radius has the square `spread`, which must be less than that of the step.
    cone needed_for(const position& step, double spread = 0) const {
        const double ratio = spread / square_of(step);
        return {step, spread == 0 ? cosine_ : cosine_ * std::sqrt(1 - ratio) - sine_ * std::sqrt(ratio)};
    }

    cell_set all{};
    std::vector<std::array<float, 3>> centres;

private:
    // These are of 30 degrees plus the radius of a cell and the margin.
    double cosine_;
    double sine_;
};

// The open cells of one point, laid out so that the compiler can test several at once.
class open_directions {
public:
    using cone = direction_grid::cone;

    open_directions(const direction_grid& grid, const direction_grid::cell_set& open) {
        open.for_each([&](vertex cell) { put(count_++, grid.centres[cell], cell); });
    }

    bool empty() const { return count_ == 0; }

    bool meet(const cone& directions) const {
        for (std::size_t first = 0; first < count_; first += lanes) {
            int found = 0;
            for (std::size_t i = first; i < first + lanes; ++i) {
                found |= directions.has(x_[i], y_[i], z_[i]) ? 1 : 0;
            }
            if (found != 0) {
                return true;
            }
        }
        return false;
    }

    // Closes the cells in a cone, here and in `open`.
    void close(const cone& directions, direction_grid::cell_set& open) {
        const std::size_t before = std::exchange(count_, 0);
        for (std::size_t i = 0; i < before; ++i) {
            const bool closed = directions.has(x_[i], y_[i], z_[i]);
            open.words[cells_[i] / word_bits] ^= word{closed ? 1U : 0U} << cells_[i] % word_bits;
            put(count_, {x_[i], y_[i], z_[i]}, cells_[i]);
            count_ += closed ? 0U : 1U;
        }
        for (std::size_t i = count_; i < before; ++i) {
            put(i, {}, 0);
        }
    }

private:
    static constexpr std::size_t lanes = 24;
    static_assert(direction_grid::most_cells % lanes == 0);

    void put(std::size_t i, std::array<float, 3> centre, vertex cell) {
        x_[i] = centre[0];
        y_[i] = centre[1];
        z_[i] = centre[2];
        cells_[i] = cell;
    }

    // Beyond count_ these are zero, which is in no cone that is narrower than a half space.
    std::array<float, direction_grid::most_cells> x_{};
    std::array<float, direction_grid::most_cells> y_{};
    std::array<float, direction_grid::most_cells> z_{};
    std::array<vertex, direction_grid::most_cells> cells_{};
    std::size_t count_ = 0;
};

} // namespace boost_ext::detail

#endif
