#ifndef BOOST_EXT_GRAPH_CLIQUE_OPTIONS_HPP
#define BOOST_EXT_GRAPH_CLIQUE_OPTIONS_HPP

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>

namespace boost_ext {

namespace detail {
struct engine_choices;
} // namespace detail

/// The last, optional argument of every algorithm.
struct clique_options {
    /// The number of threads that count; 0 means one for each core.
    unsigned threads = 1;

    /// Counts only cliques of up to this many vertices, and prunes the search to match. A function whose
    /// value depends on the larger cliques throws std::invalid_argument when this is set.
    std::optional<std::size_t> max_clique_size{};

    /// Called on the calling thread several times a second with estimates of the work done and of its total,
    /// and last with the two equal. To cancel, throw: the workers stop and the exception reaches the caller.
    std::function<void(std::uint64_t done, std::uint64_t total)> progress{};

    /// The functions that build a graph throw std::length_error, before they add anything, rather than add
    /// more vertices plus edges than this. It also bounds the entries of a Green matrix, and the critical cells
    /// and working memory of homology.
    std::uint64_t max_output_size = 50000000;

    /// For the library's own use.
    const detail::engine_choices* choices = nullptr;
};

} // namespace boost_ext

#endif
