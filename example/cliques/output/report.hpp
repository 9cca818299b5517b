#ifndef CLIQUES_OUTPUT_REPORT_HPP
#define CLIQUES_OUTPUT_REPORT_HPP

// The result of a command, and its three renderings: aligned text, JSON and CSV.

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace cliques {

template <class Items, class Format>
std::string joined(const Items& items, const std::string& separator, Format format) {
    std::string out;
    for (auto item = items.begin(); item != items.end(); ++item) {
        out.append(item == items.begin() ? "" : separator) += format(*item);
    }
    return out;
}

inline std::string joined(const std::vector<std::string>& texts, const std::string& separator) {
    return joined(texts, separator, [](const std::string& text) { return text; });
}

// Returns an array in JSON that has each item on a line of its own.
template <class Items, class Format>
std::string json_lines(const Items& items, Format format) {
    return items.empty() ? "[]" : "[\n    " + joined(items, ",\n    ", format) + "\n  ]";
}

struct cell {
    enum class kind { number, exact, name, none }; // none is null in JSON, and empty in CSV

    std::string text;
    kind type = kind::exact; // in JSON only a number goes without quotes
    // If this is set, JSON has an array of these strings instead. It is a pointer, as a table may have millions of cells.
    std::shared_ptr<const std::vector<std::string>> items{};
};

inline cell list_cell(std::string text, std::vector<std::string> items, cell::kind type = cell::kind::exact) {
    return {std::move(text), type, std::make_shared<const std::vector<std::string>>(std::move(items))};
}

inline cell number_cell(std::string text) {
    return {std::move(text), cell::kind::number};
}
inline cell number_cell(std::uint64_t number) {
    return number_cell(std::to_string(number));
}
inline cell name_cell(std::string text) {
    return {std::move(text), cell::kind::name};
}

// From exact coefficients, the constant first: "1 + 16t + (2/3)t^2".
cell polynomial_cell(std::vector<std::string> coefficients);

std::string json_array(const std::vector<std::string>& strings);

// Each member is a key, and a value that is JSON already.
std::string json_object(const std::vector<std::pair<std::string, std::string>>& members);

struct grid {
    std::vector<std::string> columns;
    std::vector<std::vector<cell>> rows; // a short row ends in zeros
};

// An array with an object for each row.
std::string json_rows(const grid& table);
std::string aligned(const grid& table);
std::string csv_text(const grid& table, bool with_header);

class report {
public:
    // An empty key leaves the value out of JSON, and an empty label out of the text.
    void add(const std::string& key, const std::string& label, const cell& value);
    void add_json(const std::string& key, const std::string& json);
    void add_text(const std::string& block);

    std::string json() const;
    std::string text() const;

    // The same on one line. The text leaves out the blocks.
    std::string json_line() const;
    std::string text_line() const;

    // If set, this is written in place of the text.
    std::optional<std::string> verbatim;

private:
    std::vector<std::string> members_;
    std::vector<std::pair<std::string, std::string>> lines_; // a block has no label
};

} // namespace cliques

#endif
