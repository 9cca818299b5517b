#ifndef BOOST_EXT_GRAPH_VERTEX_FUNCTION_HPP
#define BOOST_EXT_GRAPH_VERTEX_FUNCTION_HPP

// Functions on the vertices: what makes one unusable, and how to break its ties.

#include <boost/config.hpp>

#include <cstddef>
#include <stdexcept>
#include <string>
#include <utility>

namespace boost_ext {

/// A function has equal values on the two ends of an edge, or is NaN at a vertex, which is then named twice.
class BOOST_SYMBOL_VISIBLE vertex_function_error : public std::invalid_argument {
public:
    vertex_function_error(std::size_t first, std::size_t second)
        : std::invalid_argument(first == second
                                    ? "the function is NaN at the vertex with index " + std::to_string(first)
                                    : "the function has equal values at the adjacent vertices with indices " +
                                          std::to_string(first) + " and " + std::to_string(second) +
                                          "; break_ties_by_index would order them"),
          indices_(first, second) {}

    const std::pair<std::size_t, std::size_t>& indices() const noexcept { return indices_; }

private:
    std::pair<std::size_t, std::size_t> indices_;
};

/// What is thrown: the same error, with the vertex descriptors.
template <class Vertex>
class BOOST_SYMBOL_VISIBLE not_locally_injective : public vertex_function_error {
public:
    not_locally_injective(std::pair<Vertex, Vertex> vertices, std::size_t first, std::size_t second)
        : vertex_function_error(first, second), vertices_(std::move(vertices)) {}

    const std::pair<Vertex, Vertex>& vertices() const noexcept { return vertices_; }

private:
    std::pair<Vertex, Vertex> vertices_;
};

template <class FunctionMap>
struct ties_by_index {
    FunctionMap function;
};

/// Pass this in place of `function` to rank the vertex of lower index lower where values are equal.
template <class FunctionMap>
ties_by_index<FunctionMap> break_ties_by_index(FunctionMap function) {
    return {std::move(function)};
}

} // namespace boost_ext

#endif
