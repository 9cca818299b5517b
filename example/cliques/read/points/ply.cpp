// The vertices of Stanford's PLY. A header declares elements and their properties, which follow as text or as bytes.
#include "../binary_number.hpp"
#include "points.hpp"

namespace cliques::reading {
namespace {

struct ply_property {
    std::string name;
    binary_number type;
    std::optional<binary_number> length; ///< A list starts with its length.
};

struct ply_element {
    std::string name;
    std::uint64_t count;
    std::vector<ply_property> properties{};
};

binary_number ply_type(const source& in, std::size_t line, std::string_view name, bool big_endian) {
    // Each type has two names. Its size and its kind follow from its place here.
    const std::string_view names[] = {"char",   "int8",    "uchar",  "uint8",  "short", "int16",
                                      "ushort", "uint16",  "int",    "int32",  "uint",  "uint32",
                                      "float",  "float32", "double", "float64"};
    const auto place = static_cast<std::size_t>(std::find(names, std::end(names), name) - names) / 2;
    in.fail_if(place == 8, line, "expected a type of PLY, found ", cited(name));
    return {"iuiuiuff"[place], place == 7 ? 8 : place == 6 ? 4 : std::size_t{1} << place / 2, big_endian};
}

/// Also gives the format, such as "ascii".
std::vector<ply_element> read_ply_header(const source& in, std::string_view header, std::string& format) {
    std::vector<ply_element> elements;
    for (content_lines lines(header); lines.next();) {
        const std::string_view keyword = lines.word();
        const std::string word(lines.word());
        const auto type = [&](std::string_view name) {
            return ply_type(in, lines.number, name, format == "binary_big_endian");
        };
        if (keyword == "format") {
            format = word;
        } else if (keyword == "element") {
            const auto count = to_count(lines.word());
            in.fail_if(!count, lines.number, "expected the number of elements");
            elements.push_back({word, *count});
        } else if (keyword == "property" && !elements.empty()) {
            const auto length = word == "list" ? std::optional(type(lines.word())) : std::nullopt;
            const binary_number item = type(length ? lines.word() : word);
            elements.back().properties.push_back({std::string(lines.word()), item, length});
        }
    }
    in.fail_if(!is_one_of(format, {"ascii", "binary_little_endian", "binary_big_endian"}), 0,
               "expected the format of a PLY file, found ", cited(format));
    return elements;
}

} // namespace

bool is_ply(clues& file) {
    return (starts_with(file.in.text, "ply\n") || starts_with(file.in.text, "ply\r")) &&
           contains(file.in.text.substr(0, 1000), "format ");
}

void read_ply(graph_builder& out) {
    source& in = out.in;
    const std::size_t end = in.text.find('\n', in.text.find("\nend_header") + 1);
    in.fail_if(!contains(in.text, "\nend_header") || end == npos, 0,
               "the file is truncated in the PLY header");
    const auto is_noise = [](char c) { return c == '\r' || !is_ascii(c); };
    std::replace_if(in.text.data(), in.text.data() + end, is_noise, ' ');
    std::string format;
    const std::vector<ply_element> elements = read_ply_header(in, {in.text.data(), end}, format);
    const bool ascii = format == "ascii";
    std::replace_if(in.text.begin(), ascii ? in.text.end() : in.text.begin(), is_noise, ' ');

    std::string_view data = std::string_view(in.text).substr(end + 1);
    const auto take = [&](const binary_number& type) {
        const std::string_view item = ascii ? take_word(data) : data.substr(0, type.size);
        in.fail_if(item.size() < (ascii ? 1 : type.size), 0, "the file is truncated before its last vertex");
        data.remove_prefix(ascii ? 0 : type.size);
        return ascii ? to_double(item).value_or(NAN) : type(item.data());
    };
    for (const ply_element& element : elements) {
        point_rows rows;
        for (std::uint64_t i = 0; i < element.count && !element.properties.empty(); ++i) {
            rows.resize(element.name == "vertex" ? rows.size() + 1 : 1);
            for (const ply_property& property : element.properties) {
                rows.back().push_back(take(property.length.value_or(property.type)));
                for (std::uint64_t k = 0; property.length && static_cast<double>(k) < rows.back().back();
                     ++k) {
                    take(property.type);
                }
            }
        }
        if (element.name == "vertex") {
            field_list headings;
            std::transform(element.properties.begin(), element.properties.end(), std::back_inserter(headings),
                           [](const ply_property& property) { return property.name; });
            return add_points(out, std::move(rows), headings);
        }
    }
    in.fail(0, "this PLY file has no vertices");
}

} // namespace cliques::reading
