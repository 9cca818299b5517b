#ifndef BOOST_EXT_GRAPH_EXAMPLE_CLIQUES_REPORT_HPP
#define BOOST_EXT_GRAPH_EXAMPLE_CLIQUES_REPORT_HPP

// The result of a command, and its three renderings: aligned text, JSON and CSV.

#include <optional>
#include <string>
#include <vector>

namespace cliques {

// The texts format(0), format(1), ..., one for each item.
template <class Items, class Format>
std::string joined(const Items& items, const std::string& separator, Format format) {
    std::string out;
    for (std::size_t i = 0; i < items.size(); ++i) {
        out.append(i == 0 ? "" : separator) += format(i);
    }
    return out;
}

struct cell {
    enum class kind { number, exact, name, none }; // none is null in JSON, and empty in CSV

    std::string text;
    kind type = kind::exact;                         // in JSON only a number goes without quotes
    std::optional<std::vector<std::string>> items{}; // if set, JSON has this array of strings instead
};

inline cell number_cell(std::string text) {
    return {std::move(text), cell::kind::number};
}
inline cell name_cell(std::string text) {
    return {std::move(text), cell::kind::name};
}

// From exact coefficients, the constant first: "1 + 16t + (2/3)t^2".
cell polynomial_cell(std::vector<std::string> coefficients);

std::string json_array(const std::vector<std::string>& strings);

struct grid {
    std::vector<std::string> columns;
    std::vector<std::vector<cell>> rows; // a short row ends in zeros
};

// An array with an object for each row.
std::string json_rows(const grid& table);
std::string aligned(const grid& table);
std::string csv_text(const grid& table);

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
