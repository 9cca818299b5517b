#include "commands.hpp"
#include "output/chain_text.hpp"
#include "output/escape.hpp"

#include <boost_ext/graph/betti_numbers.hpp>
#include <boost_ext/graph/representative_cycles.hpp>

namespace cliques {

namespace {

using boost_ext::homology_options;

// The torsion has a text for each dimension, or none.
void add_betti_numbers(invocation& call, std::vector<std::string> numbers,
                       const std::vector<std::string>& torsion = {}) {
    grid table{{"dimension", "betti_number"}, {}};
    table.columns.insert(table.columns.end(), call.args.torsion ? 1 : 0, "torsion");
    for (std::size_t d = 0; d < numbers.size(); ++d) {
        table.rows.push_back({number_cell(d), {numbers[d]}, {torsion.empty() ? "" : torsion[d]}});
    }
    call.add_csv(table);
    while (!numbers.empty() && numbers.back() == "0") {
        numbers.pop_back();
    }
    const std::string text = joined(numbers, ", ");
    call.result.add("betti_numbers", "Betti numbers", list_cell(text.empty() ? "none" : text, numbers));
}

// "Z/2 + (Z/6)^3"
std::string torsion_text(const std::vector<std::string>& factors) {
    std::string text;
    for (auto first = factors.begin(); first != factors.end();) {
        const auto last = std::find_if(first, factors.end(), [&](const auto& f) { return f != *first; });
        text.append(text.empty() ? "" : " + ") +=
            last - first == 1 ? "Z/" + *first : "(Z/" + *first + ")^" + std::to_string(last - first);
        first = last;
    }
    return text;
}

void add_groups(invocation& call) {
    std::vector<boost_ext::homology_group<boost::multiprecision::cpp_int>> groups;
    call.compute_homology([&](const homology_options& options) {
        groups = boost_ext::homology_groups(call.files[0].graph, options);
    });
    std::vector<std::string> ranks;
    std::vector<std::string> lists;
    std::vector<std::string> texts;
    std::vector<std::string> places;
    for (const auto& group : groups) {
        lists.push_back(json_array(decimal_texts(group.torsion)));
        texts.push_back(torsion_text(decimal_texts(group.torsion)));
        if (!group.torsion.empty()) {
            places.push_back(message(texts.back(), " in dimension ", ranks.size()));
        }
        ranks.push_back(group.rank.str());
    }
    add_betti_numbers(call, ranks, texts);
    call.result.add("", "torsion", {places.empty() ? "none" : joined(places, ", ")});
    call.result.add_json("torsion", '[' + joined(lists, ", ") + ']');
}

void add_cycles(invocation& call, std::size_t dimension) {
    const graph_file& file = call.files[0];
    std::vector<boost_ext::simplicial_chain<std::uint32_t>> cycles;
    call.compute_homology([&](const homology_options& options) {
        cycles = boost_ext::representative_cycles(file.graph, dimension, options);
    });
    const bool json = call.args.json;
    const auto written = [&](const auto& cycle) { return chain_text(file.input, cycle, json); };
    const std::string field = field_name(call.args.modulo.value_or(2));
    call.result.add("cycle_dimension", "", number_cell(dimension));
    call.result.add("cycle_coefficients", "", {field});
    call.result.add("", "cycles",
                    {std::to_string(cycles.size()) + " in dimension " + std::to_string(dimension) +
                     ", over " + field + (call.args.modulo ? "" : " (the Betti numbers are over Q)")});
    if (json) {
        return call.result.add_json("cycles", json_lines(cycles, written));
    }
    for (std::size_t i = 0; i < cycles.size(); ++i) {
        call.result.add("", "cycle " + std::to_string(i + 1), {for_terminal(written(cycles[i]))});
    }
}

} // namespace

void betti_command(invocation& call) {
    const arguments& args = call.args;
    call.add_coefficients(args.torsion ? "Z" : args.modulo ? field_name(*args.modulo) : "Q");
    if (args.torsion) {
        add_groups(call);
    } else {
        std::vector<boost::multiprecision::cpp_int> numbers;
        call.compute_homology([&](const homology_options& options) {
            numbers = boost_ext::betti_numbers(call.files[0].graph, options);
        });
        add_betti_numbers(call, decimal_texts(numbers));
    }
    if (args.cycles) {
        add_cycles(call, *args.cycles);
    }
}

} // namespace cliques
