// From the edges as a file lists them to a simple graph, and to the first part of its sweep.
#include "builder.hpp"

#include <cmath>
#include <limits>
#include <numeric>

namespace cliques::reading {
namespace {

using edge_ends = edge_vector::value_type;

/// A radix sort on just the bits that the vertices need. On large graphs, sorting by comparison would take
/// longer than all the rest of the reading.
template <class Item, class Ends>
void sort_by_ends(std::vector<Item>& items, std::size_t vertex_count, Ends ends) {
    unsigned bits = 1;
    while (vertex_count >> bits != 0) {
        ++bits;
    }
    const auto key = [bits, ends](const Item& item) {
        return std::uint64_t{ends(item).first} << bits | ends(item).second;
    };
    if (std::is_sorted(items.begin(), items.end(),
                       [&](const Item& a, const Item& b) { return key(a) < key(b); })) {
        return;
    }
    constexpr unsigned widest_digit = 11;
    const unsigned passes = (2 * bits + widest_digit - 1) / widest_digit;
    const unsigned digit_bits = (2 * bits + passes - 1) / passes;
    const std::size_t mask = (std::size_t{1} << digit_bits) - 1;
    std::vector<Item> sorted(items.size());
    // Each pass counts the digits of the next.
    std::vector<std::size_t> place(mask + 1);
    std::vector<std::size_t> count(mask + 1);
    for (const Item& item : items) {
        ++count[key(item) & mask];
    }
    for (unsigned shift = 0; shift < 2 * bits; shift += digit_bits) {
        std::exclusive_scan(count.begin(), count.end(), place.begin(), std::size_t{0});
        std::fill(count.begin(), count.end(), 0);
        for (const Item& item : items) {
            const std::uint64_t digits = key(item) >> shift;
            sorted[place[digits & mask]++] = item;
            ++count[digits >> digit_bits & mask];
        }
        items.swap(sorted);
    }
}

void merge_weighted(input_graph& graph, bool descending) {
    std::vector<std::pair<edge_ends, double>> items(graph.edges.size());
    for (std::size_t i = 0; i < items.size(); ++i) {
        items[i] = {graph.edges[i], graph.weights[i]};
    }
    sort_by_ends(items, graph.vertex_count, [](const auto& item) { return item.first; });
    graph.edges.clear();
    graph.weights.clear();
    for (const auto& [edge, weight] : items) {
        if (graph.edges.empty() || graph.edges.back() != edge) {
            graph.edges.push_back(edge);
            graph.weights.push_back(weight);
        }
        double& kept = graph.weights.back();
        kept = descending ? std::max(kept, weight) : std::min(kept, weight);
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

} // namespace

void simplify(input_graph& graph, bool descending) {
    edge_vector& edges = graph.edges;
    std::size_t loops = 0;
    for (auto& [u, v] : edges) {
        const std::uint32_t least = std::min(u, v);
        v ^= u ^ least;
        u = least;
        loops += u == v ? 1 : 0;
    }
    if (loops != 0) {
        keep_edges(graph, [&](std::size_t i) { return edges[i].first != edges[i].second; });
    }
    const std::size_t listed = edges.size();
    if (graph.weights.empty()) {
        sort_by_ends(edges, graph.vertex_count, [](edge_ends edge) { return edge; });
        edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
    } else {
        merge_weighted(graph, descending);
    }
    graph.loops = loops;
    graph.repeated_edges = listed - edges.size();
}

void cut_sweep(source& in, const read_options& options, input_graph& graph) {
    // With the sign, every sweep ascends. An infinite weight is never reached.
    const double sign = options.descending ? -1 : 1;
    const std::size_t all = graph.edges.size();
    double last = options.threshold ? sign * *options.threshold : std::numeric_limits<double>::max();
    std::size_t wanted = all;
    if (options.density) {
        const auto n = static_cast<double>(graph.vertex_count);
        // The factor undoes rounding, which would make 0.29 of 100 pairs 28.
        const double share =
            *options.density * (n * (n - 1) / 2) * (1 + 4 * std::numeric_limits<double>::epsilon());
        wanted = std::min(all, static_cast<std::size_t>(share));
    }
    if (wanted == 0) {
        last = -std::numeric_limits<double>::infinity();
    } else if (wanted < all) {
        std::vector<double> order = graph.weights;
        const auto cut = order.begin() + static_cast<std::ptrdiff_t>(wanted - 1);
        std::nth_element(order.begin(), cut, order.end(),
                         [&](double a, double b) { return sign * a < sign * b; });
        last = std::min(last, sign * *cut);
    }
    if (options.threshold && wanted != 0 &&
        std::none_of(graph.weights.begin(), graph.weights.end(),
                     [&](double w) { return sign * w <= last; })) {
        const auto [least, greatest] = std::minmax_element(graph.weights.begin(), graph.weights.end());
        in.warn(0, "--threshold keeps no edge: the weights run from ", shortest_text(*least), " to ",
                shortest_text(*greatest),
                options.descending ? ", and --descending keeps those from the threshold up"
                                   : ", and without --descending it keeps those up to it");
    }
    if (std::any_of(graph.weights.begin(), graph.weights.end(),
                    [&](double w) { return sign * w > last && std::isfinite(w); })) {
        graph.cut = sign * last;
    }
    keep_edges(graph, [&](std::size_t i) { return sign * graph.weights[i] <= last; });
    const std::size_t kept = graph.edges.size();
    if (kept > wanted) {
        in.warn(0, "--density asks for ", counted(wanted, "edge"), ", but all that tie at the weight ",
                shortest_text(sign * last), " were kept, which makes ", kept);
    }
    if (kept < all || options.threshold || options.density) {
        const auto [least, greatest] = std::minmax_element(graph.weights.begin(), graph.weights.end());
        in.note("the sweep keeps ", kept, " of ", counted(all, "edge"),
                kept == 0
                    ? ""
                    : ", with weights from " + shortest_text(*least) + " to " + shortest_text(*greatest));
    }
}

} // namespace cliques::reading
