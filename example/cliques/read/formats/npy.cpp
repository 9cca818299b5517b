// NumPy's .npy: a Python dictionary that gives the type, the order and the shape, and then the bare numbers.
#include "../binary_number.hpp"
#include "../matrix/numbers.hpp"
#include "../points/points.hpp"

#include <fstream>

namespace cliques::reading {
namespace {

/// What follows the key in the dictionary.
std::string_view npy_value(const source& in, std::string_view header, const std::string& key) {
    in.fail_if(!skip_past(header, key) || !skip_past(header, ":"), 0, "the NumPy header has no '", key, "'");
    return trimmed(header);
}

binary_number npy_type_of(const source& in, std::string_view header) {
    std::string_view text = npy_value(in, header, "descr");
    take_while(text, [](char c) { return c == '\'' || c == '"'; });
    const std::string_view order = take_while(text, [](char c) { return contains("<>|=", {&c, 1}); });
    const std::string_view name = take_while(text, [](char c) { return is_letter(c) || is_digit(c); });
    in.fail_if(name == "O", 0,
               "the array holds pickled Python objects, which are never read; save it as numbers, with "
               "astype(float)");
    in.fail_if(!is_one_of(name, {"b1", "i1", "i2", "i4", "i8", "u1", "u2", "u4", "u8", "f2", "f4", "f8",
                                 "f12", "f16"}),
               0, "the array holds ", name.empty() ? "records" : "the type " + cited(name),
               ", and only real numbers are read");
    return {name[0], static_cast<std::size_t>(*to_count(name.substr(1))), order == ">"};
}

/// A stack of one matrix is that matrix.
std::vector<std::uint64_t> npy_shape(const source& in, std::string_view header) {
    std::string_view text = npy_value(in, header, "shape");
    text = text.substr(0, text.find(')'));
    std::vector<std::uint64_t> shape;
    for (take_while(text, std::not_fn(is_digit)); !text.empty(); take_while(text, std::not_fn(is_digit))) {
        shape.push_back(*to_count(take_while(text, is_digit)));
    }
    while (shape.size() > 2 && (shape[0] == 1 || shape.back() == 1)) {
        shape.erase(shape[0] == 1 ? shape.begin() : shape.end() - 1);
    }
    in.fail_if(shape.empty() || shape.size() > 2, 0, "the array has ", counted(shape.size(), "dimension"),
               "; save one matrix, or one condensed vector");
    return shape;
}

/// Adds those of `data`, and then of the part of the file that is still unread.
void add_numbers(const source& in, const binary_number& type, std::string_view data, number_table& numbers) {
    numbers.values.reserve(numbers.rows * numbers.columns);
    std::ifstream file;
    if (in.unread_size != 0) {
        file.open(in.name, std::ios::binary);
        file.seekg(static_cast<std::streamoff>(in.unread_from - data.size() % type.size));
    }
    for (std::string block(type.size << 14U, '\0');;) {
        for (; data.size() >= type.size; data.remove_prefix(type.size)) {
            numbers.add(type(data.data()));
        }
        const std::size_t left = numbers.rows * numbers.columns - numbers.values.size();
        if (left == 0) {
            return;
        }
        data = std::string_view(block).substr(0, left * type.size);
        in.fail_if(!file.read(block.data(), static_cast<std::streamsize>(data.size())), 0,
                   "cannot read the file to its end");
    }
}

struct npy_array {
    number_table numbers;
    bool is_vector;
};

npy_array read_array_of_numbers(const source& in) {
    std::string_view data = in.text;
    in.fail_if(!take_prefix(data, npy_magic) || data.size() < 6 || data[0] < 1 || data[0] > 3, 0,
               "expected the header of a NumPy file, of version 1, 2 or 3");
    const std::size_t start = data[0] == 1 ? 4 : 6;
    const std::uint64_t length = little_endian(data.substr(2, start - 2));
    in.fail_if(length > data.size() - start, 0, "the file is truncated in the NumPy header");
    const std::string_view header = data.substr(start, static_cast<std::size_t>(length));
    data.remove_prefix(start + header.size());
    binary_number type = npy_type_of(in, header);
    const std::vector<std::uint64_t> shape = npy_shape(in, header);
    number_table numbers;
    numbers.columns = shape.size() == 1 ? 1 : declared_vertices(in, 0, std::to_string(shape[1]));
    const std::uint64_t bytes = data.size() + in.unread_size;
    in.fail_if(shape[0] > bytes / type.size / std::max<std::size_t>(numbers.columns, 1), 0,
               "the file is truncated: it has fewer numbers than its shape declares");
    numbers.rows = static_cast<std::size_t>(shape[0]);
    in.fail_if(numbers.rows * numbers.columns * type.size != bytes, 0,
               "more data follows the array; a file holds one matrix");
    numbers.by_columns = starts_with(npy_value(in, header, "fortran_order"), "True");
    type.extended = type.size > 8 && type.are_extended(data);
    if (type.kind == 'f') {
        numbers.printed.digits = type.size == 2 ? 3 : type.size == 4 ? 7 : 16;
        numbers.printed.decimals = 300;
    }
    add_numbers(in, type, data, numbers);
    return {std::move(numbers), shape.size() == 1};
}

void add_rows_as_points(graph_builder& out, const number_table& numbers) {
    out.in.fail_if(numbers.columns == 0, 0, "no coordinates found");
    point_rows rows(numbers.rows, std::vector<double>(numbers.columns));
    for (std::size_t i = 0; i < numbers.values.size(); ++i) {
        const std::size_t r = i / numbers.columns;
        rows[r][i % numbers.columns] = numbers.values[numbers.index(r, i % numbers.columns)];
    }
    const auto has_whole_ends = [](const auto& row) {
        return row[0] == std::floor(row[0]) && row[1] == std::floor(row[1]);
    };
    if (numbers.columns > 1 && std::min(numbers.rows, numbers.columns) <= 3 && !out.how.wants_points() &&
        std::all_of(rows.begin(), rows.end(), has_whole_ends)) {
        out.in.warn(
            0, "these whole numbers were read as points; give --format edges if they are the ends of edges");
    }
    add_points(out, std::move(rows), {});
}

/// An edge is two ends and perhaps a weight. It is a row, or a column as in the edge_index of PyTorch Geometric.
void add_rows_as_edges(graph_builder& out, const number_table& numbers) {
    const bool across = (numbers.rows == 2 || numbers.rows == 3) && numbers.columns > 3;
    const std::size_t width = across ? numbers.rows : numbers.columns;
    out.in.fail_if(width < 2, 0, "an edge list has two columns of vertices, but this array has ", width);
    if (numbers.rows == 2 && numbers.columns == 3) {
        out.in.warn(0, "read as two edges with weights; if each column is an edge, transpose the array");
    }
    out.in.note(across ? "an edge in each column" : "an edge in each row");
    for (std::size_t e = 0; e < (across ? numbers.columns : numbers.rows); ++e) {
        const auto at = [&](std::size_t k) {
            return numbers.values[across ? numbers.index(k, e) : numbers.index(e, k)];
        };
        const auto vertex = [&](double x) {
            if (x != std::floor(x) || std::abs(x) >= 0x1p53) {
                out.in.fail(0, "edge ", e + 1, " has the end ", shortest_text(x),
                            ", which is no whole number below 2^53");
            }
            return out.names.add(std::to_string(static_cast<std::int64_t>(x)));
        };
        const std::uint32_t u = vertex(at(0));
        out.add_edge(u, vertex(at(1)), width > 2 && out.how.weighted ? shortest_text(at(2)) : "", 0);
    }
}

} // namespace

bool is_npy(clues& file) {
    return starts_with(file.in.text, npy_magic);
}

field_list read_npy_vector(const source& in) {
    const number_table numbers = read_array_of_numbers(in).numbers;
    in.fail_if(std::min(numbers.rows, numbers.columns) > 1, 0, "expected a vector, but the array has ",
               numbers.rows, " rows and ", numbers.columns, " columns");
    field_list texts(numbers.values.size());
    std::transform(numbers.values.begin(), numbers.values.end(), texts.begin(), shortest_text);
    return texts;
}

void read_npy(graph_builder& out) {
    const source& in = out.in;
    auto [numbers, is_vector] = read_array_of_numbers(in);
    const std::string& asked = out.how.given.format;
    if (asked == "edges") {
        return add_rows_as_edges(out, numbers);
    }
    if (out.how.wants_points() || (!is_vector && numbers.rows != numbers.columns && asked != "matrix" &&
                                   !ends_with(asked, "-distance"))) {
        return add_rows_as_points(out, numbers);
    }
    if (is_vector) {
        in.fail_if(asked == "matrix", 0,
                   "the array is a vector and not a square; give --format upper-distance");
        numbers.fold(in, asked == "lower-distance" ? matrix_shape::lower : matrix_shape::upper);
        numbers.distances = true;
        out.in.note(asked == "lower-distance" ? "a lower" : "a condensed upper", " triangle");
    } else {
        in.fail_if(ends_with(asked, "-distance"), 0, "the array is no triangle; give --format npy");
    }
    add_matrix(out, std::move(numbers));
}

} // namespace cliques::reading
