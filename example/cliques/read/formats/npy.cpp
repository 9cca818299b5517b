// NumPy's .npy: a Python dictionary that gives the type, the order and the shape, and then the bare numbers.
#include "../matrix/numbers.hpp"

#include <boost/endian/conversion.hpp>

#include <cstring>
#include <fstream>

namespace cliques::reading {
namespace {

/// What follows the key in the dictionary.
std::string_view npy_value(const source& in, std::string_view header, const std::string& key) {
    in.fail_if(!skip_past(header, key) || !skip_past(header, ":"), 0, "the NumPy header has no '", key, "'");
    return trimmed(header);
}

/// From the bits of the sign and the exponent, and the fraction after the leading bit.
double from_float_parts(std::uint64_t top, unsigned exponent_bits, double fraction) {
    const int greatest = (1 << exponent_bits) - 1;
    const int exponent = static_cast<int>(top) & greatest;
    const double size = exponent == greatest ? (fraction == 0 ? HUGE_VAL : NAN)
                                             : std::ldexp(fraction + (exponent == 0 ? 0 : 1),
                                                          std::max(exponent, 1) - greatest / 2);
    return (top >> exponent_bits & 1U) != 0 ? -size : size;
}

/// The number that NumPy prints, so that a threshold of 0.3 includes the 0.3 of single precision.
double as_printed(float single) {
    char text[32];
    const char* const end = std::to_chars(text, text + sizeof text, single).ptr;
    return to_double({text, static_cast<std::size_t>(end - text)}).value_or(single);
}

struct npy_type {
    char kind;
    std::size_t size;
    bool big_endian;
    bool extended = false; ///< The 80 bits of x86 with padding, and not quadruple precision.

    /// Some bytes of a number, counted from the least significant.
    std::uint64_t bits(const char* item, std::size_t first, std::size_t count) const {
        std::uint64_t value = 0;
        for (std::size_t i = first + count; i-- > first;) {
            value = value << 8U | static_cast<unsigned char>(item[big_endian ? size - 1 - i : i]);
        }
        return value;
    }

    /// Both have the name f16, but only x86 stores the leading bit, which is set if there is an exponent.
    bool are_extended(std::string_view data) const {
        bool any = false;
        for (std::size_t at = 0; at < data.size(); at += size) {
            const bool leading = bits(&data[at], 7, 1) >= 0x80;
            any = any || leading;
            if (leading != ((bits(&data[at], 8, 2) & 0x7FFFU) != 0)) {
                return size == 12;
            }
        }
        return any || size == 12;
    }

    double operator()(const char* item) const {
        const std::uint64_t low =
            size == 8 && !big_endian
                ? boost::endian::load_little_u64(reinterpret_cast<const unsigned char*>(item))
                : bits(item, 0, std::min<std::size_t>(size, 8));
        if (kind != 'f') {
            const std::uint64_t sign = kind == 'i' ? std::uint64_t{1} << (8 * size - 1) : 0;
            return (low & sign) == 0 ? static_cast<double>(low)
                                     : -static_cast<double>((~low & (sign - 1)) + 1);
        }
        if (size == 4) {
            const auto word = static_cast<std::uint32_t>(low);
            float single = 0;
            std::memcpy(&single, &word, sizeof single);
            return as_printed(single);
        }
        if (size == 8) {
            double value = 0;
            std::memcpy(&value, &low, sizeof value);
            return value;
        }
        return size == 2 ? from_float_parts(low >> 10U, 5, static_cast<double>(low & 0x3FFU) * 0x1p-10)
               : extended
                   ? from_float_parts(bits(item, 8, 2), 15, static_cast<double>(low << 1U) * 0x1p-64)
                   : from_float_parts(bits(item, 14, 2), 15, static_cast<double>(bits(item, 6, 8)) * 0x1p-64);
    }
};

npy_type npy_type_of(const source& in, std::string_view header) {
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
void add_numbers(const source& in, const npy_type& type, std::string_view data, number_table& numbers) {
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

void add_rows_as_points(graph_builder& out, const number_table& numbers, bool whole) {
    out.in.fail_if(numbers.columns == 0, 0, "no coordinates found");
    std::vector<std::vector<double>> rows(numbers.rows);
    for (std::size_t r = 0; r < rows.size(); ++r) {
        for (std::size_t c = 0; c < numbers.columns; ++c) {
            out.in.fail_if(!std::isfinite(rows[r].emplace_back(numbers.values[numbers.index(r, c)])), 0,
                           "a coordinate in row ", r + 1, " is no finite number");
        }
    }
    if (whole && std::min(numbers.rows, numbers.columns) == 2 && !out.how.wants_points()) {
        out.in.warn(
            0, "these whole numbers were read as points; if they are the ends of edges, save them as text");
    }
    add_points(out, std::move(rows));
}

} // namespace

bool is_npy(clues& file) {
    return starts_with(file.in.text, npy_magic);
}

void read_npy(graph_builder& out) {
    const source& in = out.in;
    std::string_view data = in.text;
    in.fail_if(!take_prefix(data, npy_magic) || data.size() < 6 || data[0] < 1 || data[0] > 3, 0,
               "expected the header of a NumPy file, of version 1, 2 or 3");
    const std::size_t start = data[0] == 1 ? 4 : 6;
    const std::uint64_t length = little_endian(data.substr(2, start - 2));
    in.fail_if(length > data.size() - start, 0, "the file is truncated in the NumPy header");
    const std::string_view header = data.substr(start, static_cast<std::size_t>(length));
    data.remove_prefix(start + header.size());
    npy_type type = npy_type_of(in, header);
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
    const std::string& asked = out.how.given.format;
    if (out.how.wants_points() || (shape.size() == 2 && numbers.rows != numbers.columns &&
                                   asked != "matrix" && !ends_with(asked, "-distance"))) {
        return add_rows_as_points(out, numbers, type.kind != 'f');
    }
    if (shape.size() == 1) {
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
