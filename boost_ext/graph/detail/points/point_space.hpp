// Stores points, measures their distances, and finds the points near a given one. The points are renumbered in the
// order of a k-d tree (Bentley, "Multidimensional binary search trees used for associative searching", Communications
// of the ACM 18, 1975). Each node of the tree has a bounding box, so a walk can skip the subtrees that are too far
// away to matter. If the caller supplies a distance function or a matrix, there are no coordinates, and the tree is
// a single box that no walk skips.

#ifndef BOOST_EXT_GRAPH_DETAIL_POINTS_POINT_SPACE_HPP
#define BOOST_EXT_GRAPH_DETAIL_POINTS_POINT_SPACE_HPP

#include <boost_ext/graph/detail/base/config.hpp>
#include <boost_ext/graph/detail/base/monitor.hpp>
#include <boost_ext/graph/detail/base/waist_types.hpp>

#include <cmath>
#include <limits>

namespace boost_ext::detail {

class point_space {
public:
    // A leaf of the tree has at most this many points by default, unless they all coincide. With smaller leaves a walk spends
    // its time on boxes, and with larger ones it measures more points that are too far away.
    static constexpr std::size_t usual_leaf_size = 32;

    // Bounds are loosened by this factor, which is far more than rounding can change a distance.
    static constexpr double slack = 1 - 1e-10;

    // A sum of squares between these bounds has lost no digit to underflow or overflow.
    static constexpr double least_safe_square = 1e-280;
    static constexpr double most_safe_square = 1e280;

    // A node of the tree, which has the points from `first` to `end` - 1. The nodes are stored in preorder.
    struct tree_box {
        vertex first;
        vertex end;
        std::size_t after; // the first node after its subtree
    };

    // Unless `with_copies` is set, only the first is kept of the points that have the same coordinates.
    point_space(point_set points, monitor& progress, bool with_copies = true,
                std::size_t leaf_size = usual_leaf_size)
        : id(vertex_list::up_to(points.size).members), points_(std::move(points)), leaf_size_(leaf_size) {
        if (!has_coordinates()) {
            boxes_.push_back({0, static_cast<vertex>(size()), 1});
            return;
        }
        if (is_angular()) {
            normalise();
        }
        if (!with_copies) {
            drop_copies(progress);
        }
        unit_ = 1 / (std::max)(scale_of(points_.coordinates.data(), points_.coordinates.size()),
                               (std::numeric_limits<double>::min)());
        split(0, static_cast<vertex>(size()), progress);
        put_in_order(points_.coordinates);
        put_in_order(directions_);
    }

    std::size_t size() const { return id.size(); }
    std::size_t dimension() const { return points_.dimension; }
    // Returns whether the distances come from a function of the caller's, and not from coordinates.
    bool is_callers() const { return static_cast<bool>(points_.distance); }

    bool is_matrix() const { return !points_.matrix.rows.empty(); }
    bool has_coordinates() const { return !is_callers() && !is_matrix(); }

    const double* at(vertex v) const { return points_.coordinates.data() + v * dimension(); }
    const std::vector<tree_box>& boxes() const { return boxes_; }
    // Returns the least and the greatest coordinate of a box, for each axis in turn.
    const double* ends_of(std::size_t box) const { return ends_.data() + box * 2 * dimension(); }
    // Returns a power of two that scales all coordinates to between -2 and 2.
    double unit() const { return unit_; }

    // Returns the distance between two different points.
    BOOST_FORCEINLINE double distance(vertex u, vertex v) const {
        return is_matrix()    ? points_.matrix((std::min)(u, v), (std::max)(u, v))
               : is_callers() ? points_.distance((std::min)(u, v), (std::max)(u, v))
                              : measure(u, v);
    }

    // Returns a lower bound on the distance from u to every point of the box.
    double distance_to_box(vertex u, std::size_t box) const {
        return !has_coordinates() ? -HUGE_VAL
                                  : slack * length([a = at(u), ends = ends_of(box)](std::size_t k) {
                                        return (std::max)({ends[2 * k] - a[k], a[k] - ends[2 * k + 1], 0.0});
                                    });
    }

    // Returns true only if every point of the box is nearer to w than to u. No edge from u to such a point
    // begins a loop, so the search for those edges skips the box.
    //
    // It adds up the worst case of each axis, which is at one end of the box. The Chebyshev distance is a maximum, so there
    // each axis must pass alone, also at the coordinate of u, against a distance from u of at least `gap`.
    bool shields(vertex w, vertex u, std::size_t box) const {
        // In more dimensions than this the test seldom succeeds, so it is only worth its time if it could skip at
        // least this many points. Tighter bounds would make walks measure points that the test could have skipped.
        constexpr std::size_t few_dimensions = 4;
        constexpr std::size_t least_points_to_test = 512;
        if (!has_coordinates() ||
            (dimension() > few_dimensions && boxes_[box].end - boxes_[box].first < least_points_to_test)) {
            return false;
        }
        const double* const ends = ends_of(box);
        const bool largest = points_.kind == metric::chebyshev;
        const double gap = largest ? distance_to_box(u, box) * unit_ : 0;
        double sum = 0;
        for (std::size_t k = 0; k < dimension(); ++k) {
            const auto excess = [&](double x) {
                const double own = std::abs(at(w)[k] - x) * unit_;
                const double other = slack * std::abs(at(u)[k] - x) * unit_;
                return largest                             ? own - (std::max)(other, gap)
                       : points_.kind == metric::manhattan ? own - other
                                                           : own * own - other * other;
            };
            const double worst = (std::max)(excess(ends[2 * k]), excess(ends[2 * k + 1]));
            const bool inside = ends[2 * k] < at(u)[k] && at(u)[k] < ends[2 * k + 1];
            if (largest && (worst >= 0 || (inside && excess(at(u)[k]) >= 0))) {
                return false;
            }
            sum += worst;
        }
        return sum < -least_safe_square;
    }

    // Calls visit(first, end) with the range of points in each leaf, leaving out the points before `first` and the
    // subtrees for which skip(box) is true. Stops and returns false as soon as `visit` returns false.
    template <class Skip, class Visit>
    bool walk_leaves(vertex first, Skip skip, Visit visit) const {
        for (std::size_t i = 0; i < boxes_.size();) {
            const tree_box& box = boxes_[i];
            const bool passed = box.end <= first || skip(i);
            if (!passed && box.after == i + 1 && !visit((std::max)(first, box.first), box.end)) {
                return false;
            }
            i = passed ? box.after : i + 1;
        }
        return true;
    }

    // Calls visit(v) for each point outside the subtrees for which skip(box) is true. Stops and returns false as soon
    // as `visit` returns false.
    template <class Skip, class Visit>
    bool walk(Skip skip, Visit visit) const {
        return walk_leaves(0, skip, [&](vertex v, vertex end) {
            while (v < end && visit(v)) {
                ++v;
            }
            return v == end;
        });
    }

    // Calls visit(v, distance) for each point v > u within the radius, in ascending order of v. Returns the number of
    // distances that it measured.
    template <class Visit>
    std::size_t for_each_close(vertex u, double radius, Visit visit) const {
        if (!has_coordinates()) {
            for (vertex v = u + 1; v < size(); ++v) {
                if (const double exact = distance(u, v); exact <= radius) {
                    visit(v, exact);
                }
            }
            return size() - u - 1;
        }
        std::size_t measured = 0;
        // A pair whose sum of squares is above this bound is too far apart, and need not be measured with more care.
        const double square =
            points_.kind == metric::euclidean ? radius * radius : 2 * (std::max)(radius, parallel);
        const double bound = (std::max)(square / slack, least_safe_square);
        const bool squared = points_.kind != metric::manhattan && points_.kind != metric::chebyshev;
        walk_leaves(
            u + 1, [&](std::size_t box) { return distance_to_box(u, box) > radius; },
            [&](vertex first, vertex end) {
                for (measured += end - first; first < end; first += 4) {
                    std::array<double, 4> squares{}; // Four independent sums take about as long as one.
                    const double* const own = at(u);
                    const double* const others = at(first);
                    for (std::size_t k = 0, n = squared && end - first >= 4 ? dimension() : 0; k < n; ++k) {
                        BOOST_EXT_GRAPH_DETAIL_UNROLL(4)
                        for (std::size_t i = 0; i < 4; ++i) {
                            squares[i] += (own[k] - others[i * n + k]) * (own[k] - others[i * n + k]);
                        }
                    }
                    for (vertex v = first; v < (std::min)(first + 4, end); ++v) {
                        if (squares[v - first] <= bound) {
                            if (const double exact = distance(u, v); exact <= radius) {
                                visit(v, exact);
                            }
                        }
                    }
                }
                return true;
            });
        return measured;
    }

    // Calls visit(u, v, distance) for each pair within the radius, with the caller's numbers u < v.
    template <class Visit>
    void for_each_close_pair(double radius, monitor& progress, const Visit& visit) const {
        for (vertex u = 0; u < size(); ++u) {
            progress.tick(for_each_close(u, radius, [&](vertex v, double exact) {
                visit((std::min)(id[u], id[v]), (std::max)(id[u], id[v]), exact);
            }));
        }
    }

    std::vector<vertex> id; // the caller's number of each point

private:
    // Below this distance the cosine has too few digits left, and the difference of the unit vectors is used instead.
    static constexpr double narrow_angle = 1e-3;
    // Rounding the coordinates of parallel vectors leaves them less than this far apart, so such a distance is 0.
    static constexpr double parallel = 1e-24;
    // For the same reason, a cosine this close to 0, 1 or -1 is taken to be exactly that number.
    static constexpr double cosine_rounding = 1e-14;

    bool is_angular() const { return points_.kind == metric::cosine || points_.kind == metric::correlation; }

    // Returns the distance between two points from their coordinates.
    double measure(vertex u, vertex v) const {
        const auto difference = [a = at(u), b = at(v)](std::size_t k) { return a[k] - b[k]; };
        if (!is_angular()) {
            return length(difference);
        }
        const double wide = one_minus_cosine(u, v);
        return wide < narrow_angle ? length(difference) : wide;
    }

    // Returns the distance of two points whose coordinate k differs by difference(k). For unit vectors, one minus the
    // cosine is half the square of the Euclidean distance.
    template <class Difference>
    double length(Difference difference) const {
        double total = 0;
        if (points_.kind == metric::manhattan || points_.kind == metric::chebyshev) {
            for (std::size_t k = 0; k < dimension(); ++k) {
                const double step = std::abs(difference(k));
                total = points_.kind == metric::manhattan ? total + step : (std::max)(total, step);
            }
            return total;
        }
        for (std::size_t k = 0; k < dimension(); ++k) {
            const double step = difference(k);
            total += step * step;
        }
        if (is_angular()) {
            return total / 2 < parallel ? 0 : total / 2;
        }
        return total > least_safe_square && total < most_safe_square ? std::sqrt(total)
                                                                     : scaled_length(difference);
    }

    // Returns the Euclidean length. The differences are scaled first, so that the sum neither overflows nor
    // underflows.
    template <class Difference>
    double scaled_length(Difference difference) const {
        double largest = 0;
        for (std::size_t k = 0; k < dimension(); ++k) {
            largest = (std::max)(largest, std::abs(difference(k)));
        }
        if (largest == 0) {
            return 0;
        }
        const double scale = scale_of(&largest, 1);
        double total = 0;
        for (std::size_t k = 0; k < dimension(); ++k) {
            total += difference(k) / scale * (difference(k) / scale);
        }
        return std::sqrt(total) * scale;
    }

    // Returns one minus the cosine of the angle between two points. For small integer coordinates nothing is rounded
    // before the division, so equal angles give equal distances.
    double one_minus_cosine(vertex u, vertex v) const {
        const double* const a = &directions_[u * (dimension() + 1)];
        const double* const b = &directions_[v * (dimension() + 1)];
        const double dot = std::inner_product(a, a + dimension(), b, 0.0);
        const double magnitude = std::sqrt(dot * dot / (a[dimension()] * b[dimension()]));
        const double cosine = magnitude < cosine_rounding       ? 0
                              : magnitude > 1 - cosine_rounding ? 1
                                                                : magnitude;
        return dot < 0 ? 1 + cosine : 1 - cosine;
    }

    // Returns a power of two near the largest magnitude of some numbers. Dividing them by it changes no digit.
    static double scale_of(const double* first, std::size_t count) {
        double largest = 0;
        std::for_each(first, first + count, [&](double x) { largest = (std::max)(largest, std::abs(x)); });
        return largest == 0 ? 1 : std::ldexp(1.0, std::ilogb(largest));
    }

    // Fills directions_, and replaces each point by the unit vector in its direction.
    void normalise() {
        const bool centred = points_.kind == metric::correlation;
        for (std::size_t v = 0; v < size(); ++v) {
            double* const first = points_.coordinates.data() + v * dimension();
            double* const end = first + dimension();
            if (std::all_of(first, end, [&](double x) { return x == (centred ? *first : 0); })) {
                BOOST_THROW_EXCEPTION(
                    std::invalid_argument("the point with index " + std::to_string(v) +
                                          (centred ? " has all its coordinates equal, and so no correlation"
                                                   : " is the origin, and so has no angle")));
            }
            std::for_each(first, end, [scale = scale_of(first, dimension())](double& x) { x /= scale; });
            if (centred) { // The result is a multiple of the point minus its mean, found without a division.
                std::for_each(first, end, [origin = *first](double& x) { x -= origin; });
                const double sum = std::accumulate(first, end, 0.0);
                std::for_each(first, end, [&](double& x) { x = x * static_cast<double>(dimension()) - sum; });
            }
            directions_.insert(directions_.end(), first, end);
            const double norm =
                std::sqrt(directions_.emplace_back(std::inner_product(first, end, first, 0.0)));
            std::for_each(first, end, [&](double& x) { x /= norm; });
        }
    }

    // Removes from `id` each point that has the coordinates of an earlier one.
    void drop_copies(monitor& progress) {
        // The angular metrics measure from directions_, and equal unit vectors could have different ones.
        const std::size_t each = dimension() + (is_angular() ? 1 : 0);
        const double* const rows = is_angular() ? directions_.data() : points_.coordinates.data();
        std::stable_sort(id.begin(), id.end(), [&](vertex u, vertex v) {
            progress.tick(0);
            return std::lexicographical_compare(rows + u * each, rows + (u + 1) * each, rows + v * each,
                                                rows + (v + 1) * each);
        });
        id.erase(std::unique(id.begin(), id.end(),
                             [&](vertex u, vertex v) {
                                 return std::equal(rows + u * each, rows + (u + 1) * each, rows + v * each);
                             }),
                 id.end());
    }

    // Puts an array with the same number of values for each point into the order of the tree.
    void put_in_order(std::vector<double>& values) const {
        const std::size_t each = values.empty() ? 0 : values.size() / points_.size;
        std::vector<double> sorted;
        sorted.reserve(values.size());
        for (const vertex v : id) {
            sorted.insert(sorted.end(), values.data() + v * each, values.data() + (v + 1) * each);
        }
        values = std::move(sorted);
    }

    // Appends the subtree of a range of points. It splits them at their median along the longest side of their box.
    void split(vertex first, vertex end, monitor& progress) {
        const std::size_t box = boxes_.size();
        boxes_.push_back({first, end, 0});
        progress.tick((end - first) * dimension());
        std::size_t axis = 0;
        double longest = 0;
        for (std::size_t k = 0; k < dimension(); ++k) {
            const auto [low, high] = std::minmax_element(
                id.data() + first, id.data() + end, [&](vertex u, vertex v) { return at(u)[k] < at(v)[k]; });
            ends_.insert(ends_.end(), {at(*low)[k], at(*high)[k]});
            axis = at(*high)[k] - at(*low)[k] > longest ? k : axis;
            longest = (std::max)(longest, at(*high)[k] - at(*low)[k]);
        }
        if (end - first > leaf_size_ && longest != 0) {
            const vertex middle = first + (end - first) / 2;
            std::nth_element(id.data() + first, id.data() + middle, id.data() + end, [&](vertex u, vertex v) {
                return std::pair(at(u)[axis], u) < std::pair(at(v)[axis], v);
            });
            split(first, middle, progress);
            split(middle, end, progress);
        } else {
            // Sorting makes the order the same under every standard library, which nth_element does not.
            std::sort(id.data() + first, id.data() + end);
        }
        boxes_[box].after = boxes_.size();
    }

    point_set points_;
    std::size_t leaf_size_;
    // For the angular metrics, this has each point before it was divided by its length, followed by the square of
    // that length.
    std::vector<double> directions_;
    double unit_ = 1;
    std::vector<tree_box> boxes_;
    std::vector<double> ends_;
};

} // namespace boost_ext::detail

#endif
