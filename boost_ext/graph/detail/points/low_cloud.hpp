#ifndef BOOST_EXT_GRAPH_DETAIL_POINTS_LOW_CLOUD_HPP
#define BOOST_EXT_GRAPH_DETAIL_POINTS_LOW_CLOUD_HPP

// Holds distinct points of a line, a plane or space, with the Euclidean distance, in the form that lunes.hpp needs.
//
// The pairs of points have one total order: by the square of their length as it is computed here, and then by their
// ends. The order within a level does not change the barcode, so ties need no other care. The lune of a pair is the
// set of points whose pairs with both of its ends come before it.

#include <boost_ext/graph/detail/points/point_space.hpp>
#include <boost_ext/graph/detail/workers/scheduler.hpp>

#include <array>
#include <tuple>

namespace boost_ext::detail {

using position = std::array<double, 3>;

struct ordered_pair {
    double square;
    vertex low;
    vertex high;

    friend bool operator<(const ordered_pair& a, const ordered_pair& b) {
        return a.square != b.square ? a.square < b.square : std::tie(a.low, a.high) < std::tie(b.low, b.high);
    }
};

// Every step of this sum is monotone, also after rounding. So the bounds that it gives for a box hold exactly.
inline double square_of(const position& step) {
#if defined(FP_FAST_FMA)
    // Left to itself, the compiler could fuse different operations in different places, and round them differently.
    return std::fma(step[0], step[0], std::fma(step[1], step[1], step[2] * step[2]));
#else
    return step[0] * step[0] + step[1] * step[1] + step[2] * step[2];
#endif
}

inline position step_between(const position& from, const position& to) {
    return {to[0] - from[0], to[1] - from[1], to[2] - from[2]};
}

// A node of the k-d tree. Its first child is the next node.
struct cloud_box {
    position low;
    position high;
    vertex first;
    vertex end;
    vertex second_child; // zero for a leaf

    BOOST_FORCEINLINE double least_square_from(const position& p) const {
        const auto gap = [&](std::size_t k) { return (std::min)((std::max)(p[k], low[k]), high[k]) - p[k]; };
        return square_of({gap(0), gap(1), gap(2)});
    }
    BOOST_FORCEINLINE double most_square_from(const position& p) const {
        const auto reach = [&](std::size_t k) { return (std::max)(high[k] - p[k], p[k] - low[k]); };
        return square_of({reach(0), reach(1), reach(2)});
    }
};

// Calls work(worker, point) for each of `count` points on the workers, which take runs of consecutive points.
template <class Work>
void for_each_point(scheduler& workers, std::size_t count, const Work& work) {
    // Shorter runs would spend longer on being planned, and longer ones would leave a small cloud with too few items.
    constexpr std::size_t run = 32;
    constexpr double cost_of_a_point = 2000;
    workers.execute(indivisible_job(
        (count + run - 1) / run, run * cost_of_a_point, [&](std::size_t worker, std::size_t item) {
            for (std::size_t v = item * run; v < (std::min)(count, (item + 1) * run); ++v) {
                workers.space(worker).visit();
                work(worker, static_cast<vertex>(v));
            }
        }));
}

class low_cloud {
public:
    static constexpr std::size_t most_dimensions = 3;
    // A walk measures every point of a leaf that it meets, and pays for each box on the way about as for two points.
    static constexpr std::size_t leaf_size = 16;

    // Each point keeps this many of its nearest. They are the first to be tried for a lune, and with fewer more lunes
    // would need a walk of the tree. More would take longer to find than they save.
    static constexpr std::size_t kept_nearest = 8;

    low_cloud(scheduler& workers, const point_space& space) : unit_(space.unit()), nearest_(space.size()) {
        const auto scaled = [&](const double* first, std::size_t stride) {
            position p{};
            for (std::size_t k = 0; k < space.dimension(); ++k) {
                p[k] = first[k * stride] * unit_;
            }
            return p;
        };
        for (vertex v = 0; v < space.size(); ++v) {
            at_.push_back(scaled(space.at(v), 1));
        }
        const auto& tree = space.boxes();
        for (std::size_t i = 0; i < tree.size(); ++i) {
            boxes_.push_back({scaled(space.ends_of(i), 2), scaled(space.ends_of(i) + 1, 2), tree[i].first,
                              tree[i].end,
                              static_cast<vertex>(tree[i].after == i + 1 ? 0 : tree[i + 1].after)});
        }
        for_each_point(workers, size(), [&](std::size_t /*worker*/, vertex v) { find_nearest(v); });
    }

    std::size_t size() const { return at_.size(); }
    const position& at(vertex v) const { return at_[v]; }
    const std::vector<cloud_box>& boxes() const { return boxes_; }

    // Returns false if two points are so close, beside the size of the cloud, that their square has lost digits.
    bool has_safe_squares() const {
        for (vertex v = 0; v < size(); ++v) {
            if (nearest_square(v, 0) < point_space::least_safe_square) {
                return false;
            }
        }
        return true;
    }

    // Returns a square that is no less than that of any pair within the caller's radius, and at most a little more than
    // the largest that there can be.
    double square_within(double radius) const {
        constexpr double widest = 8; // The scaled coordinates are between -2 and 2.
        const double scaled = radius < widest / unit_ ? radius * unit_ : widest;
        return scaled * scaled / point_space::slack;
    }

    double square(vertex u, vertex v) const { return square_of(step_between(at_[u], at_[v])); }
    ordered_pair pair_of(vertex u, vertex v) const {
        return {square(u, v), (std::min)(u, v), (std::max)(u, v)};
    }

    // Returns whether the pair of u and v comes before another.
    bool precedes(vertex u, vertex v, const ordered_pair& pair) const {
        const double own = square(u, v);
        return BOOST_UNLIKELY(own == pair.square) ? pair_of(u, v) < pair : own < pair.square;
    }

    BOOST_FORCEINLINE bool is_in_lune(vertex w, const ordered_pair& pair) const {
        const double farther = (std::max)(square(w, pair.low), square(w, pair.high));
        return BOOST_UNLIKELY(farther == pair.square)
                   ? precedes(w, pair.low, pair) && precedes(w, pair.high, pair)
                   : farther < pair.square;
    }

    // Returns the points nearest to v, in the order of their pairs with it.
    vertex_span nearest(vertex v) const {
        return {nearest_[v].data(), nearest_[v].data() + (std::min)(kept_nearest, size() - 1)};
    }

    // Returns the square from v to nearest(v)[place], or the largest double if there are too few points.
    double nearest_square(vertex v, std::size_t place) const {
        return place + 1 < size() ? square(v, nearest_[v][place]) : (std::numeric_limits<double>::max)();
    }

    // Calls visit(v) for the points outside the subtrees for which skip(box, its least square from `centre`) is true. Of
    // two boxes the nearer goes first. Stops and returns false as soon as `visit` returns false.
    template <class Skip, class Visit>
    bool walk(const position& centre, Skip skip, Visit visit) const {
        struct waiting_box {
            vertex index;
            double square;
        };
        // Each level of the tree halves the points, and has at most one box waiting.
        std::array<waiting_box, std::numeric_limits<vertex>::digits + 1>
            stack; // NOLINT(*-member-init): only read below `depth`
        std::size_t depth = 0;
        for (waiting_box next{0, 0};;) {
            const cloud_box& box = boxes_[next.index];
            if (!skip(box, next.square)) {
                if (box.second_child != 0) {
                    const waiting_box first{next.index + 1, boxes_[next.index + 1].least_square_from(centre)};
                    const waiting_box second{box.second_child,
                                             boxes_[box.second_child].least_square_from(centre)};
                    stack[depth++] = second.square < first.square ? first : second;
                    next = second.square < first.square ? second : first;
                    continue;
                }
                for (vertex v = box.first; v < box.end; ++v) {
                    if (!visit(v)) {
                        return false;
                    }
                }
            }
            if (depth == 0) {
                return true;
            }
            next = stack[--depth];
        }
    }

    // Calls visit(v) for the points of a lune, as walk does. It also leaves out the boxes for which skip(box) is true.
    template <class Skip, class Visit>
    bool walk_lune(const ordered_pair& pair, const position& centre, Skip skip, Visit visit) const {
        return walk(
            centre,
            [&](const cloud_box& box, double /*square*/) {
                return box.least_square_from(at_[pair.low]) > pair.square ||
                       box.least_square_from(at_[pair.high]) > pair.square || skip(box);
            },
            [&](vertex v) { return !is_in_lune(v, pair) || visit(v); });
    }

    // Returns any point of the lune, or no_vertex if it is empty.
    vertex lune_point(const ordered_pair& pair) const {
        for (const vertex end : {pair.low, pair.high}) {
            for (const vertex w : nearest(end)) {
                if (w == pair.low || w == pair.high) {
                    return no_vertex; // Every point of the lune would have come before this one.
                }
                if (is_in_lune(w, pair)) {
                    return w;
                }
            }
        }
        vertex found = no_vertex;
        walk_lune(
            pair, at_[pair.low], [](const cloud_box& /*box*/) { return false; },
            [&](vertex v) {
                found = v;
                return false;
            });
        return found;
    }

private:
    void find_nearest(vertex v) {
        std::array<double, kept_nearest> squares{};
        squares.fill((std::numeric_limits<double>::max)());
        std::array<vertex, kept_nearest>& found = nearest_[v];
        walk(
            at_[v], [&](const cloud_box& /*box*/, double least) { return least > squares.back(); },
            [&](vertex w) {
                const double own = square(v, w);
                // Among the pairs of one point, the order of their ends is that of the other point.
                const auto is_nearer = [&](std::size_t place) {
                    return own != squares[place] ? own < squares[place] : w < found[place];
                };
                if (std::size_t place = kept_nearest - 1; is_nearer(place) && w != v) {
                    for (; place != 0 && is_nearer(place - 1); --place) {
                        squares[place] = squares[place - 1];
                        found[place] = found[place - 1];
                    }
                    squares[place] = own;
                    found[place] = w;
                }
                return true;
            });
    }

    double unit_; // The coordinates are the caller's times this power of two.
    std::vector<position> at_;
    std::vector<cloud_box> boxes_;
    std::vector<std::array<vertex, kept_nearest>> nearest_;
};

// Returns what the workers have found, as one ascending list.
template <class Item>
std::vector<Item> merged(std::vector<std::vector<Item>> found) {
    std::vector<Item> all = std::move(found[0]);
    for (std::size_t worker = 1; worker < found.size(); ++worker) {
        all.insert(all.end(), found[worker].begin(), found[worker].end());
    }
    std::sort(all.begin(), all.end());
    return all;
}

} // namespace boost_ext::detail

#endif
