#ifndef BOOST_EXT_GRAPH_DETAIL_POINTS_SPLIT_LUNES_HPP
#define BOOST_EXT_GRAPH_DETAIL_POINTS_SPLIT_LUNES_HPP

// Finds the pairs of points whose lune is in several pieces, one band of lengths at a time. Two points of a lune are in
// the same piece if a path joins them within the lune, along pairs that come before the pair itself.
//
// A point sleeps while none of its pairs can have such a lune, and only the pairs of two waking points are examined. It
// wakes at the distance of its third neighbour, and goes to sleep again once its neighbours have closed all directions
// (see open_directions.hpp). So a point within a cloud has about a hundred pairs in space, whatever the density there,
// and only the points on a rim have long ones.

#include <boost_ext/graph/detail/points/open_directions.hpp>

namespace boost_ext::detail {

// Two points in different pieces of the lune of a pair. The loop from one end of the pair through `first` to the other
// end, and back through `second`, becomes a boundary when the pair arrives.
struct lune_relation {
    ordered_pair pair;
    vertex first;
    vertex second;

    friend bool operator<(const lune_relation& a, const lune_relation& b) {
        return std::tie(a.pair, a.second) < std::tie(b.pair, b.second);
    }
};

class split_lunes {
public:
    split_lunes(scheduler& workers, const low_cloud& cloud, std::size_t dimension)
        : workers_(workers), cloud_(cloud), grid_(dimension), least_to_surround_(dimension < 3 ? 12 : 48),
          wakes_(cloud.size()), views_(cloud.size(), {grid_.all}), box_wakes_(cloud.boxes().size()),
          scratch_(workers.threads()) {
        for (vertex v = 0; v < cloud.size(); ++v) {
            wakes_[v] = cloud.nearest_square(v, 2);
        }
    }

    // Returns the relations of the pairs with a square above `least` and up to `most`, in the order of the pairs. Each
    // band must lie above those before it.
    std::vector<lune_relation> in_band(double least, double most) {
        least_ = least;
        most_ = most;
        std::vector<vertex> awake;
        for (vertex v = 0; v < cloud_.size(); ++v) {
            if (wakes_[v] <= most) {
                awake.push_back(v);
            }
        }
        workers_.progress().stage(0, 1, 3, [&] {
            for_each_point(workers_, awake.size(), [&](std::size_t worker, vertex i) {
                close_directions(scratch_[worker], awake[i]);
            });
        });
        for (std::size_t i = box_wakes_.size(); i-- > 0;) {
            const cloud_box& box = cloud_.boxes()[i];
            box_wakes_[i] = box.second_child != 0
                                ? (std::min)(box_wakes_[i + 1], box_wakes_[box.second_child])
                                : *std::min_element(&wakes_[box.first], wakes_.data() + box.end);
        }
        workers_.progress().stage(1, 2, 3, [&] {
            for_each_point(workers_, awake.size(), [&](std::size_t worker, vertex i) {
                if (wakes_[awake[i]] <= most) {
                    examine_pairs(workers_.space(worker), scratch_[worker], awake[i]);
                }
            });
        });
        std::vector<std::vector<lune_relation>> found;
        for (scratch& own : scratch_) {
            found.push_back(std::exchange(own.found, {}));
        }
        return merged(std::move(found));
    }

private:
    // A point with more neighbours than this in a band walks the tree for each lune, and looks only in open directions.
    // With fewer, reading them all from a list is faster. The list should also suffice to surround a point.
    static constexpr std::size_t longest_list = 384;

    struct neighbour {
        position at;
        double square;
        vertex point;
    };

    // What the neighbours of a point have proved so far.
    struct view {
        direction_grid::cell_set open;
        // The other cells are closed up to this square.
        double expiry = (std::numeric_limits<double>::max)();
        // From this square on, it is worth trying to close more.
        double next_try = 0;
    };

    // What one worker has. The alignment keeps workers off each other's cache lines.
    struct alignas(128) scratch {
        std::vector<neighbour> list;
        std::size_t listed = 0;
        std::vector<vertex> lune;
        std::vector<vertex> centres;
        std::vector<lune_relation> found;
    };

    // Lists the points within a square of u, and u itself. Stops and returns false if there are more than `longest`.
    bool list_neighbours(scratch& own, vertex u, double most, std::size_t longest) const {
        grow(own.list, longest + 1);
        std::size_t count = 0;
        const bool whole = cloud_.walk(
            cloud_.at(u), [&](const cloud_box& /*box*/, double least) { return least > most; },
            [&](vertex v) {
                const double square = cloud_.square(u, v);
                own.list[count] = {cloud_.at(v), square, v};
                count += square <= most ? 1U : 0U;
                return count <= longest;
            });
        own.listed = count;
        return whole;
    }

    // Closes the directions of u that its neighbours close for this band, and puts it to sleep if none is left.
    void close_directions(scratch& own, vertex u) {
        view& seen = views_[u];
        if (seen.expiry <= most_) {
            seen = {grid_.all};
        }
        if (seen.next_try > least_ || cloud_.nearest_square(u, low_cloud::kept_nearest - 1) > least_) {
            return;
        }
        // A full list will have the same points next time. They close more only once the pairs are much longer.
        constexpr double wait_for_a_full_list = 3;
        if (!list_neighbours(own, u, least_, longest_list)) {
            seen.next_try = least_ * wait_for_a_full_list;
        }
        if (own.listed < least_to_surround_) {
            return;
        }
        open_directions open(grid_, seen.open);
        for (std::size_t i = 0; i < own.listed && !open.empty(); ++i) {
            const auto closed = grid_.closed_by(step_between(cloud_.at(u), own.list[i].at), least_);
            if (closed && open.meet(*closed)) {
                open.close(*closed, seen.open);
                seen.expiry = (std::min)(seen.expiry, own.list[i].square * direction_grid::trusted_ratio);
            }
        }
        wakes_[u] = open.empty() ? seen.expiry : wakes_[u];
    }

    // Returns whether one of the nearest points of `from` sees its pair with `to` at an angle of over 150 degrees. Such a point
    // is in all the bodies of open_directions.hpp at once. On a curved surface, this proves more than the cells do.
    bool is_hidden(vertex from, vertex to) const {
        constexpr double least_square_of_cosine = 0.76; // This is for 150.7 degrees, which leaves a margin.
        const vertex_span nearest = cloud_.nearest(from);
        return std::any_of(nearest.begin(), nearest.end(), [&](vertex w) {
            const position first = step_between(cloud_.at(from), cloud_.at(w));
            const position second = step_between(cloud_.at(w), cloud_.at(to));
            const double dot = first[0] * second[0] + first[1] * second[1] + first[2] * second[2];
            const auto [shorter, longer] = std::minmax({square_of(first), square_of(second)});
            return dot / longer * std::abs(dot) > least_square_of_cosine * shorter &&
                   shorter * direction_grid::trusted_ratio > longer;
        });
    }

    // Returns whether `from` has an open direction that its pair with `to` depends on.
    bool looks_towards(vertex from, vertex to) const {
        const auto needed = grid_.needed_for(step_between(cloud_.at(from), cloud_.at(to)));
        for (direction_grid::cell_set left = views_[from].open; !left.empty(); left.erase(left.front())) {
            if (const auto& [x, y, z] = grid_.centres[left.front()]; needed.has(x, y, z)) {
                return true;
            }
        }
        return false;
    }

    // Examines the pairs of u with later points that are in the band.
    void examine_pairs(workspace& space, scratch& own, vertex u) const {
        const position& centre = cloud_.at(u);
        const open_directions open(grid_, views_[u].open);
        const auto is_wanted = [&](vertex v, double square) {
            return v > u && square > least_ && square <= most_ && square >= wakes_[v] && !is_hidden(u, v) &&
                   !is_hidden(v, u) &&
                   (views_[u].open == grid_.all ||
                    open.meet(grid_.needed_for(step_between(centre, cloud_.at(v))))) &&
                   (views_[v].open == grid_.all || looks_towards(v, u));
        };
        const bool may_walk = space.routes.allows(route::lune_walks);
        const bool is_listed = list_neighbours(own, u, most_, may_walk ? longest_list : cloud_.size());
        if (!space.routes.take(route::lune_walks, !is_listed)) {
            for (std::size_t i = 0; i < own.listed; ++i) {
                if (const neighbour& other = own.list[i]; is_wanted(other.point, other.square)) {
                    split_from_list(own, {other.square, u, other.point});
                }
            }
            return;
        }

        const auto is_ruled_out = [&](const cloud_box& box, double least) {
            return box.end <= u + 1 || least > most_ ||
                   box_wakes_[static_cast<std::size_t>(&box - cloud_.boxes().data())] > most_ ||
                   box.most_square_from(centre) <= least_ || !may_reach(open, centre, box);
        };
        cloud_.walk(centre, is_ruled_out, [&](vertex v) {
            if (is_wanted(v, cloud_.square(u, v))) {
                space.visit();
                split_by_walks(own, cloud_.pair_of(u, v));
            }
            return true;
        });
    }

    // Returns false only if no pair of `from` with a point of the box depends on an open direction.
    bool may_reach(const open_directions& open, const position& from, const cloud_box& box) const {
        const position step = middle_of(step_between(from, box.low), step_between(from, box.high));
        const double spread = square_of(step_between(box.low, box.high)) / 4;
        return spread >= square_of(step) || open.meet(grid_.needed_for(step, spread));
    }

    static position middle_of(const position& a, const position& b) {
        return {(a[0] + b[0]) / 2, (a[1] + b[1]) / 2, (a[2] + b[2]) / 2};
    }

    // Sorts some points of a lune by their pieces, and calls visit(piece) for each.
    template <class Visit>
    void for_each_piece(std::vector<vertex>& points, const ordered_pair& pair, Visit visit) const {
        for (std::size_t first = 0, end = 0; end < points.size(); first = end) {
            ++end;
            for (std::size_t i = first; i < end && end < points.size(); ++i) {
                const vertex from = points[i];
                for (std::size_t j = end; j < points.size(); ++j) {
                    const bool joined = cloud_.precedes(from, points[j], pair);
                    std::swap(points[j], points[end]);
                    end += joined ? 1U : 0U;
                }
            }
            visit(vertex_span(&points[first], points.data() + end));
        }
    }

    // Finds the relations of a pair whose lower end has all its neighbours listed.
    void split_from_list(scratch& own, const ordered_pair& pair) const {
        own.lune.resize(own.listed);
        std::size_t count = 0;
        const position other = cloud_.at(pair.high);
        for (std::size_t i = 0; i < own.listed; ++i) {
            const neighbour& next = own.list[i];
            const double farther = (std::max)(next.square, square_of(step_between(other, next.at)));
            own.lune[count] = next.point;
            count += farther < pair.square ? 1U : 0U;
            if (BOOST_UNLIKELY(farther == pair.square) && cloud_.is_in_lune(next.point, pair)) {
                ++count;
            }
        }
        own.lune.resize(count);
        for_each_piece(own.lune, pair, [&](vertex_span piece) {
            if (piece.front() != own.lune.front()) {
                own.found.push_back({pair, own.lune.front(), piece.front()});
            }
        });
    }

    // Finds the relations of a pair without listing all its lune. The core of the lune is all that is joined to one of a few
    // centres, which are in one piece. The first centre is near the middle, and each point that is found outside the core
    // becomes another if it touches the core. Seldom is any point left, and only those that are left are listed.
    void split_by_walks(scratch& own, const ordered_pair& pair) const {
        const position middle = middle_of(cloud_.at(pair.low), cloud_.at(pair.high));
        const auto any_centre = [&](auto test) {
            return std::any_of(own.centres.begin(), own.centres.end(), test);
        };
        const auto is_in_core = [&](vertex v) {
            return any_centre([&](vertex centre) { return cloud_.precedes(v, centre, pair); });
        };
        const auto touches_core = [&](vertex v) {
            const auto is_far = [&](const cloud_box& box) {
                return box.least_square_from(cloud_.at(v)) > pair.square || !any_centre([&](vertex centre) {
                           return box.least_square_from(cloud_.at(centre)) <= pair.square;
                       });
            };
            return !cloud_.walk_lune(pair, middle, is_far, [&](vertex w) {
                return !cloud_.precedes(v, w, pair) || !is_in_core(w);
            });
        };
        const auto is_covered = [&](const cloud_box& box) {
            return any_centre(
                [&](vertex centre) { return box.most_square_from(cloud_.at(centre)) < pair.square; });
        };
        own.centres.clear();
        own.lune.clear();
        cloud_.walk_lune(pair, middle, is_covered, [&](vertex v) {
            if (!is_in_core(v)) {
                (own.centres.empty() || touches_core(v) ? own.centres : own.lune).push_back(v);
            }
            return true;
        });
        for_each_piece(own.lune, pair, [&](vertex_span piece) {
            if (std::none_of(piece.begin(), piece.end(), touches_core)) {
                own.found.push_back({pair, own.centres.front(), piece.front()});
            }
        });
    }

    scheduler& workers_;
    const low_cloud& cloud_;
    direction_grid grid_;
    std::size_t least_to_surround_; // Fewer neighbours seldom close all directions, so they are not tried.
    double least_ = 0;
    double most_ = 0;
    std::vector<double>
        wakes_; // for each point, the least square of a pair that may still have to be examined
    std::vector<view> views_;
    std::vector<double> box_wakes_; // the least of wakes_ in each box
    std::vector<scratch> scratch_;
};

} // namespace boost_ext::detail

#endif
