// From the edges as a file lists them to a simple graph, and to the first part of its sweep.
#include "blocks.hpp"
#include "builder.hpp"

#include <cmath>
#include <limits>
#include <numeric>

namespace cliques::reading {
namespace {

/// A radix sort on the low `bits` of the keys, from `items` to `sorted`. Comparisons would take longer than all the rest of the reading.
template <class Item, class Key>
void sort_bucket(Item* items, Item* sorted, std::size_t size, unsigned bits, Key key) {
    const unsigned widest_digit = size < 1000 ? 6 : 11;
    const unsigned passes = (bits + widest_digit - 1) / widest_digit | 1U;
    const unsigned digit_bits = (bits + passes - 1) / passes;
    const std::size_t mask = (std::size_t{1} << digit_bits) - 1;
    // Each pass counts the digits of the next.
    std::vector<std::size_t> place(mask + 1);
    std::vector<std::size_t> count(mask + 1);
    std::for_each(items, items + size, [&](const Item& item) { ++count[key(item) & mask]; });
    for (unsigned pass = 0; pass < passes; ++pass, std::swap(items, sorted)) {
        std::exclusive_scan(count.begin(), count.end(), place.begin(), std::size_t{0});
        std::fill(count.begin(), count.end(), 0);
        std::for_each(items, items + size, [&](const Item& item) {
            const std::uint64_t digits = key(item) >> pass * digit_bits;
            sorted[place[digits & mask]++] = item;
            ++count[digits >> digit_bits & mask];
        });
    }
}

/// First into buckets that fit the cache. Returns whether two items have the same ends.
template <class Items, class Ends>
bool sort_by_ends(const read_options& options, Items& items, std::size_t vertex_count, Ends ends) {
    unsigned bits = 1;
    while (vertex_count >> bits != 0) {
        ++bits;
    }
    const auto key = [bits, ends](const auto& item) {
        return std::uint64_t{ends(item).first} << bits | ends(item).second;
    };
    const auto is_unsorted = [&](auto first, auto end) {
        return std::adjacent_find(first, end,
                                  [&](const auto& a, const auto& b) { return key(a) >= key(b); }) != end;
    };
    if (!is_unsorted(items.begin(), items.end())) {
        return false;
    }
    unsigned shift = 2 * bits;
    while (shift > bits && 2 * bits - shift < 10 &&
           items.size() >> (2 * bits - shift) > options.block_size / 64) {
        --shift;
    }
    const std::size_t buckets = std::size_t{1} << (2 * bits - shift);
    std::vector<std::size_t> places(blocks_of(options, items.size()) * buckets);
    for_each_in_blocks(options, items,
                       [key, shift, buckets, all = places.data()](std::size_t block, const auto& item) {
                           ++all[block * buckets + (key(item) >> shift)];
                       });
    std::vector<std::size_t> starts{0};
    for (std::size_t b = 0; b < buckets; ++b) {
        starts.push_back(starts.back());
        for (std::size_t i = b; i < places.size(); i += buckets) {
            places[i] = std::exchange(starts.back(), starts.back() + places[i]);
        }
    }
    Items spare(items.size());
    for_each_in_blocks(
        options, items,
        [key, shift, buckets, all = places.data(), to = spare.data()](std::size_t block, const auto& item) {
            to[all[block * buckets + (key(item) >> shift)]++] = item;
        });
    std::atomic<bool> repeats{false};
    in_parallel(options, buckets, [&](std::size_t b) {
        sort_bucket(spare.data() + starts[b], items.data() + starts[b], starts[b + 1] - starts[b], shift,
                    key);
        if (is_unsorted(items.data() + starts[b], items.data() + starts[b + 1])) {
            repeats = true;
        }
    });
    return repeats;
}

void merge_weighted(input_graph& graph, const read_options& options) {
    std::vector<std::pair<edge_ends, double>> items(graph.edges.size());
    for (std::size_t i = 0; i < items.size(); ++i) {
        items[i] = {graph.edges[i], graph.weights[i]};
    }
    sort_by_ends(options, items, graph.vertex_count, [](const auto& item) { return item.first; });
    graph.edges.clear();
    graph.weights.clear();
    for (const auto& [edge, weight] : items) {
        if (graph.edges.empty() || graph.edges.back() != edge) {
            graph.edges.push_back(edge);
            graph.weights.push_back(weight);
        }
        double& kept = graph.weights.back();
        kept = options.descending ? std::max(kept, weight) : std::min(kept, weight);
    }
}

template <class Predicate>
void keep_edges(input_graph& graph, Predicate keep) {
    const bool weighted = !graph.weights.empty();
    std::size_t size = 0;
    for (std::size_t i = 0; i < graph.edges.size(); ++i) {
        if (keep(i)) {
            graph.edges[size] = graph.edges[i];
            if (weighted) {
                graph.weights[size] = graph.weights[i];
            }
            ++size;
        }
    }
    graph.edges.resize(size);
    graph.weights.resize(weighted ? size : 0);
}

/// The weights that, times the sign, are at most `last`.
struct weight_range {
    weight_range(const input_graph& graph, double sign, double last) {
        for (const double weight : graph.weights) {
            if (sign * weight <= last) {
                ++count;
                least = std::min(least, weight);
                greatest = std::max(greatest, weight);
            }
        }
    }
    std::string text() const {
        return message("from ", shortest_text(least), " to ", shortest_text(greatest));
    }

    std::size_t count = 0;
    double least = HUGE_VAL;
    double greatest = -HUGE_VAL;
};

} // namespace

void simplify(input_graph& graph, const read_options& options) {
    edge_vector& edges = graph.edges;
    std::atomic<std::size_t> loops{0};
    for_each_in_blocks(options, edges,
                       [&loops, directed = options.directed](std::size_t /*block*/, edge_ends& edge) {
                           auto& [u, v] = edge;
                           const std::uint32_t least = directed ? u : std::min(u, v);
                           v ^= u ^ least;
                           u = least;
                           if (u == v) {
                               ++loops;
                           }
                       });
    if (loops != 0) {
        keep_edges(graph, [&](std::size_t i) { return edges[i].first != edges[i].second; });
    }
    const std::size_t listed = edges.size();
    if (!graph.weights.empty() && !graph.dense) {
        merge_weighted(graph, options);
    } else if (sort_by_ends(options, edges, graph.vertex_count, [](edge_ends edge) { return edge; })) {
        edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
    }
    graph.loops = loops;
    graph.repeated_edges = listed - edges.size();
}

void cut_sweep(source& in, const read_options& options, input_graph& graph) {
    // With the sign, every sweep ascends. An infinite weight is never reached.
    const double sign = options.descending ? -1 : 1;
    constexpr double largest = std::numeric_limits<double>::max();
    const weight_range all(graph, sign, graph.dense ? largest : HUGE_VAL);
    double last = options.threshold ? sign * *options.threshold : largest;
    std::size_t wanted = all.count;
    if (options.density) {
        const auto n = static_cast<double>(graph.vertex_count);
        // The factor undoes rounding, which would make 0.29 of 100 pairs 28.
        const double share = *options.density * (n * (n - 1) / (options.directed ? 1 : 2)) *
                             (1 + 4 * std::numeric_limits<double>::epsilon());
        wanted = std::min(all.count, static_cast<std::size_t>(share));
    }
    if (wanted == 0) {
        last = -HUGE_VAL;
    } else if (wanted < all.count) {
        number_vector order = graph.weights;
        const auto cut = order.begin() + static_cast<std::ptrdiff_t>(wanted - 1);
        std::nth_element(order.begin(), cut, order.end(),
                         [&](double a, double b) { return sign * a < sign * b; });
        last = std::min(last, sign * *cut);
    }
    const weight_range kept = graph.dense && last == largest ? all : weight_range(graph, sign, last);
    if (options.threshold && wanted != 0 && kept.count == 0) {
        in.warn(0, "--threshold keeps no edge: the weights run ", all.text(),
                options.descending ? ", and --descending keeps those from the threshold up"
                                   : ", and without --descending it keeps those up to it");
    }
    const auto is_one = [](double x) { return std::abs(x - 1) < 1e-6; };
    const bool correlations =
        all.least >= -1.000001 && all.greatest <= 1.000001 && all.least < all.greatest && !graph.points &&
        (all.least < -1e-6 || options.absolute ||
         (!graph.diagonal.empty() && std::all_of(graph.diagonal.begin(), graph.diagonal.end(), is_one)));
    if (correlations && !options.descending && kept.count != 0 && (options.threshold || options.density)) {
        in.warn(0, "the weights look like correlations, and the sweep keeps the ",
                all.least < 0 ? "most negative" : "weakest",
                " ones; give --descending to keep the strongest");
    }
    if (last < largest && kept.count < weight_range(graph, sign, largest).count) {
        graph.cut = sign * last;
    }
    if (graph.dense) {
        graph.dense_edges = kept.count;
        graph.first_dense_weight = options.descending ? kept.greatest : kept.least;
        std::replace_if(
            graph.weights.begin(), graph.cut ? graph.weights.end() : graph.weights.begin(),
            [&](double w) { return sign * w > last; }, sign * HUGE_VAL);
    } else {
        keep_edges(graph, [&](std::size_t i) { return sign * graph.weights[i] <= last; });
    }
    if (kept.count > wanted) {
        in.warn(0, "--density asks for ", counted(wanted, "edge"), ", but all that tie at the weight ",
                shortest_text(sign * last), " were kept, which makes ", kept.count);
    }
    if (kept.count < all.count || options.threshold || options.density) {
        in.note("the sweep keeps ", kept.count, " of ", counted(all.count, "edge"),
                kept.count == 0 ? "" : ", with weights " + kept.text());
    }
}

} // namespace cliques::reading
