#include "report.hpp"

#include "escape.hpp"

#include <boost/range/irange.hpp>

#include <algorithm>

namespace cliques {

namespace {

std::string json_value(const cell& value) {
    if (value.type == cell::kind::none) {
        return "null";
    }
    if (value.items) {
        return json_array(*value.items);
    }
    return value.type == cell::kind::number ? value.text : json_string(value.text);
}

// In code points, which is right for all but wide and combining characters.
std::size_t display_width(const std::string& text) {
    return static_cast<std::size_t>(
        std::count_if(text.begin(), text.end(), [](char c) { return (c & 0xc0) != 0x80; }));
}

const cell& cell_at(const std::vector<cell>& row, std::size_t column) {
    static const cell zero{"0"};
    return column < row.size() ? row[column] : zero;
}

} // namespace

cell polynomial_cell(std::vector<std::string> coefficients) {
    std::string text;
    for (std::size_t k = 0; k < coefficients.size(); ++k) {
        const std::string& c = coefficients[k];
        if (c == "0") {
            continue;
        }
        text += text.empty() ? "" : " + ";
        if (k == 0 || c != "1") {
            text += c.find('/') == std::string::npos ? c : '(' + c + ')';
        }
        if (k != 0) {
            text += k == 1 ? "t" : "t^" + std::to_string(k);
        }
    }
    return list_cell(text.empty() ? "0" : text, std::move(coefficients));
}

std::string json_array(const std::vector<std::string>& strings) {
    return '[' + joined(strings, ", ", json_string) + ']';
}

std::string json_object(const std::vector<std::pair<std::string, std::string>>& members) {
    return '{' + joined(members, ", ", [](const auto& m) { return json_string(m.first) + ": " + m.second; }) +
           '}';
}

std::string json_rows(const grid& table) {
    return json_lines(table.rows, [&](const std::vector<cell>& row) {
        std::vector<std::pair<std::string, std::string>> members;
        members.reserve(row.size());
        for (const cell& value : row) {
            members.emplace_back(table.columns[members.size()], json_value(value));
        }
        return json_object(members);
    });
}

std::string aligned(const grid& table) {
    const std::size_t count = table.columns.size();
    std::vector<std::size_t> widths(count);
    std::vector<bool> to_the_left(count);
    for (std::size_t j = 0; j < count; ++j) {
        widths[j] = table.columns[j].size();
        for (const std::vector<cell>& row : table.rows) {
            const cell& value = cell_at(row, j);
            widths[j] = std::max(widths[j], display_width(for_terminal(value.text)));
            to_the_left[j] = to_the_left[j] || value.type == cell::kind::name || value.items;
        }
    }
    const auto line = [&](auto text_of) {
        return joined(boost::irange(count), "  ",
                      [&](std::size_t j) {
                          const std::string text = for_terminal(text_of(j));
                          const std::string padding(widths[j] - display_width(text), ' ');
                          return !to_the_left[j] ? padding + text : j + 1 == count ? text : text + padding;
                      }) +
               '\n';
    };
    std::string out = line([&](std::size_t j) { return table.columns[j]; });
    for (const std::vector<cell>& row : table.rows) {
        out += line([&](std::size_t j) { return cell_at(row, j).text; });
    }
    return out;
}

std::string csv_text(const grid& table, bool with_header) {
    std::string out = with_header ? joined(table.columns, ",") + '\n' : "";
    for (const std::vector<cell>& row : table.rows) {
        const auto field = [&](std::size_t column) {
            const cell& value = cell_at(row, column);
            return value.type == cell::kind::name   ? csv_field(value.text)
                   : value.type == cell::kind::none ? ""
                                                    : value.text;
        };
        out += joined(boost::irange(table.columns.size()), ",", field) + '\n';
    }
    return out;
}

void report::add(const std::string& key, const std::string& label, const cell& value) {
    if (!key.empty()) {
        add_json(key, json_value(value));
    }
    if (!label.empty()) {
        lines_.emplace_back(label, value.text);
    }
}

void report::add_json(const std::string& key, const std::string& json) {
    members_.push_back(json_string(key) + ": " + json);
}

void report::add_text(const std::string& block) {
    lines_.emplace_back("", block);
}

std::string report::json() const {
    return "{\n  " + joined(members_, ",\n  ") + "\n}\n";
}

std::string report::json_line() const {
    std::string line = '{' + joined(members_, ", ") + '}';
    line.erase(std::remove(line.begin(), line.end(), '\n'), line.end()); // In strings it is escaped.
    return line + '\n';
}

std::string report::text_line() const {
    std::string line;
    for (const auto& [label, value] : lines_) {
        if (!label.empty()) {
            line.append(line.empty() ? "" : "; ").append(label).append(" ") += value;
        }
    }
    return line + '\n';
}

std::string report::text() const {
    if (verbatim) {
        return *verbatim;
    }
    std::size_t width = 0;
    for (const auto& line : lines_) {
        width = std::max(width, line.first.size());
    }
    return joined(boost::irange(lines_.size()), "", [&](std::size_t i) {
        const auto& [label, value] = lines_[i];
        const bool gap = i != 0 && (label.empty() || lines_[i - 1].first.empty());
        return (gap ? "\n" : "") +
               (label.empty() ? value : label + std::string(width + 2 - label.size(), ' ') + value + '\n');
    });
}

} // namespace cliques
