#include "chain_text.hpp"
#include "commands.hpp"
#include "escape.hpp"

#include <boost_ext/graph/betti_numbers.hpp>
#include <boost_ext/graph/representative_cycles.hpp>

namespace cliques {

namespace {

using boost_ext::homology_options;

void add_betti_numbers(invocation& call, std::vector<std::string> numbers) {
    while (!numbers.empty() && numbers.back() == "0") {
        numbers.pop_back();
    }
    const std::string text = joined(numbers, ", ", [&](std::size_t d) { return numbers[d]; });
    call.result.add("betti_numbers", "Betti numbers",
                    {text.empty() ? "none" : text, cell::kind::exact, numbers});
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
    std::string text;
    for (const auto& group : groups) {
        const std::vector<std::string> factors = decimal_texts(group.torsion);
        if (!factors.empty()) {
            text.append(text.empty() ? "" : ", ") +=
                torsion_text(factors) + " in dimension " + std::to_string(ranks.size());
        }
        ranks.push_back(group.rank.str());
        lists.push_back(json_array(factors));
    }
    add_betti_numbers(call, ranks);
    call.result.add("", "torsion", {text.empty() ? "none" : text});
    call.result.add_json("torsion", '[' + joined(lists, ", ", [&](std::size_t d) { return lists[d]; }) + ']');
}

void add_cycles(invocation& call, std::size_t dimension) {
    const graph_file& file = call.files[0];
    std::vector<boost_ext::simplicial_chain<std::uint32_t>> cycles;
    call.compute_homology([&](const homology_options& options) {
        cycles = boost_ext::representative_cycles(file.graph, dimension, options);
    });
    const bool json = call.args.json;
    const auto written = [&](std::size_t i) { return chain_text(file.input, cycles[i], json); };
    const std::string field = field_name(call.args.modulo.value_or(2));
    call.result.add("cycle_dimension", "", number_cell(std::to_string(dimension)));
    call.result.add("cycle_coefficients", "", {field});
    call.result.add("", "cycles",
                    {std::to_string(cycles.size()) + " in dimension " + std::to_string(dimension) +
                     ", over " + field + (call.args.modulo ? "" : " (the Betti numbers are over Q)")});
    if (json) {
        call.result.add_json("cycles", '[' + joined(cycles, ",", [&](std::size_t i) {
                                           return "\n    " + written(i);
                                       }) + (cycles.empty() ? "]" : "\n  ]"));
        return;
    }
    for (std::size_t i = 0; i < cycles.size(); ++i) {
        call.result.add("", "cycle " + std::to_string(i + 1), {for_terminal(written(i))});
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
