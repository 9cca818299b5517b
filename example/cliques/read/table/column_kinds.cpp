// Tells from its heading and its cells what a column holds.
#include "profile.hpp"

#include <numeric>
#include <set>

namespace cliques::reading {
namespace {

/// Fewer rows than this count up, or differ, by chance.
constexpr std::size_t telling_rows = 5;

column_kind own_kind(const column_profile& column, bool beside_decimals) {
    if (!column.is_numeric()) {
        return column.words != 0 && column.dates ? column_kind::time : column_kind::name;
    }
    const std::size_t distinct =
        column.fractional ? 0 : std::set(column.values.begin(), column.values.end()).size();
    const bool keys = distinct == column.values.size() && distinct >= telling_rows;
    if (keys && column.sorted && column.greatest - column.least + 1 == static_cast<double>(column.numbers)) {
        return column_kind::row_number;
    }
    const bool ticks = column.step >= 20 && distinct >= 10; // SocioPatterns counts seconds in steps of 20.
    if (column.sorted && (column.least >= seconds_since_1970 || ticks)) {
        return column_kind::time;
    }
    const bool stands_apart = !column.decimals && column.numbers >= telling_rows && beside_decimals;
    return column.is_label || stands_apart || (keys && column.sorted) ? column_kind::id
                                                                      : column_kind::measurement;
}

/// A scan or a mesh has the three coordinates of each point, and then perhaps its unit normal and its colour.
void find_normals_and_colours(const std::vector<column_profile*>& columns) {
    const auto all_three = [&](std::size_t from, auto holds) {
        return holds(*columns[from]) && holds(*columns[from + 1]) && holds(*columns[from + 2]);
    };
    const std::size_t rows = columns[0]->values.size();
    const auto have_unit_product = [&](std::size_t a, std::size_t b) {
        std::size_t units = 0;
        for (std::size_t r = 0; r < rows; ++r) {
            double product = 0;
            for (std::size_t k = 0; k < 3; ++k) {
                product += columns[a + k]->values[r] * columns[b + k]->values[r];
            }
            units += std::abs(std::abs(product) - 1) < 0.03 ? 1U : 0U;
        }
        return 10 * units >= 9 * rows; // A scanner writes zeros where it has found no normal.
    };
    const auto is_whole = [](const column_profile& c) { return !c.fractional; };
    const auto is_byte = [](const column_profile& c) {
        return !c.fractional && c.least >= 0 && c.greatest <= 255;
    };
    const auto is_share = [](const column_profile& c) { return c.least >= 0 && c.greatest <= 1; };
    const auto is_tint = [](const column_profile& c) {
        return is_one_of(folded(c.heading), {"", "r", "g", "b", "red", "green", "blue"});
    };
    for (std::size_t c = 3; c + 3 <= columns.size(); ++c) {
        const double brightest =
            std::max({columns[c]->greatest, columns[c + 1]->greatest, columns[c + 2]->greatest});
        const bool bytes = all_three(c, is_byte) && brightest >= (all_three(0, is_whole) ? 255 : 100);
        const bool shares = all_three(c, is_share) && !all_three(c, is_whole) && !all_three(0, is_share);
        // The rows of a rotation are unit vectors too. On a sphere, the normal is the point itself.
        const bool normal = have_unit_product(c, c) && (!have_unit_product(0, 0) || have_unit_product(0, c));
        if (normal || (all_three(c, is_tint) && (bytes || shares))) {
            columns[c]->kind = columns[c + 1]->kind = columns[c + 2]->kind =
                normal ? column_kind::normal : column_kind::colour;
            c += 2;
        }
    }
}

} // namespace

void column_profile::see(std::string_view cell) {
    if (is_missing_number(cell)) {
        return;
    }
    dates = dates && is_digit(cell[0]) && cell.find_first_of(":/-") != npos;
    const auto number =
        is_letter(cell[0]) ? to_double(cell) : to_entry(cell); // True and false are words here.
    if (number) {
        decimals = decimals || cell.find_first_of(".,eE") != npos;
        see(*number);
    } else {
        ++words;
    }
}

void column_profile::see(double value) {
    ++numbers;
    values.insert(values.end(), values.size() < max_sampled_rows ? 1 : 0, value);
    fractional = fractional || value != std::floor(value);
    decimals = decimals || fractional;
    sorted = sorted && greatest <= value;
    if (sorted && value - greatest < seconds_since_1970) {
        step = std::gcd(step, static_cast<std::uint64_t>(value - greatest));
    }
    least = std::min(least, value);
    greatest = std::max(greatest, value);
}

void find_kinds(column_list& columns, bool headed) {
    std::vector<column_profile*> unlabelled;
    for (column_profile& column : columns) {
        const std::string name = folded(column.heading);
        const bool id =
            is_one_of(name, {"", "id", "index", "unnamed0", "name", "label", "class", "cluster", "target"}) ||
            (!column.fractional && role_in(column.heading) == "id");
        column.is_label = !column.is_numeric() || ((headed || !name.empty()) && id);
        unlabelled.insert(unlabelled.end(), column.is_label ? 0 : 1, &column);
    }
    // Whole numbers before or after a table of decimals are likely to be ids or classes.
    const auto whole =
        std::count_if(unlabelled.begin(), unlabelled.end(), [](auto* c) { return !c->decimals; });
    for (column_profile& column : columns) {
        const bool outer =
            unlabelled.size() > 2 && (&column == unlabelled.front() || &column == unlabelled.back());
        column.kind = own_kind(column, outer && whole <= 2 && unlabelled[1]->decimals);
    }
    if (!unlabelled.empty() && unlabelled[0]->kind == column_kind::row_number) {
        unlabelled.erase(unlabelled.begin());
    }
    const auto is_full = [&](auto* c) { return c->values.size() == unlabelled[0]->values.size(); };
    constexpr std::size_t widest_scan =
        11; // It has a point, a normal, a colour with its opacity, and an intensity.
    if (unlabelled.size() >= 6 && unlabelled.size() <= widest_scan &&
        std::all_of(unlabelled.begin(), unlabelled.end(), is_full)) {
        find_normals_and_colours(unlabelled);
    }
}

} // namespace cliques::reading
