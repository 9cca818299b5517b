#include "canvas.hpp"

#include <cstdlib>

namespace cliques {

namespace {

// Steps within half a pixel of each other become one stroke through their extremes.
void draw_steps(canvas& page, const axis& y, const plot_line& line) {
    for (auto point = line.points.begin(); point != line.points.end();) {
        const double at = page.x(point->first);
        const auto next = std::find_if(point, line.points.end(),
                                       [&](const auto& p) { return std::abs(page.x(p.first) - at) > 0.5; });
        if (point == line.points.begin()) {
            page.out << 'M' << at << ' ' << y(point->second);
        }
        page.out << 'H' << at;
        if (next - point > 1) {
            const auto [least, most] = std::minmax_element(
                point, next, [](const auto& a, const auto& b) { return a.second < b.second; });
            page.out << 'V' << y(least->second) << 'V' << y(most->second);
        }
        page.out << 'V' << y(std::prev(next)->second);
        point = next;
    }
    page.out << (line.points.empty() ? "" : "h20");
}

// Where bars outnumber the rows of pixels, neighbours share a row.
void draw_bars(canvas& page, std::size_t dimension, const std::vector<plot_bar>& bars, double top,
               double height, double never) {
    std::vector<std::pair<double, double>> spans;
    spans.reserve(bars.size());
    for (const plot_bar& bar : bars) {
        const double from = page.x(bar.birth);
        spans.emplace_back(from, bar.death ? std::max(page.x(*bar.death), from + 1) : never);
    }
    std::sort(spans.begin(), spans.end());
    const std::size_t rows = std::min(spans.size(), static_cast<std::size_t>(height));
    const double pitch = height / static_cast<double>(rows);
    std::vector<double> arrows;
    page.begin_path(dimension, std::clamp(pitch * 0.7, 1.0, 5.0));
    for (std::size_t row = 0, i = 0; row < rows; ++row) {
        const double level = top + (static_cast<double>(row) + 0.5) * pitch;
        for (const std::size_t end = (row + 1) * spans.size() / rows; i < end;) {
            auto [from, to] = spans[i];
            for (; i < end && spans[i].first <= to; ++i) {
                to = std::max(to, spans[i].second);
            }
            page.out << 'M' << from << ' ' << level << 'H' << to;
            if (to == never && (arrows.empty() || level - arrows.back() >= 4)) {
                arrows.push_back(level);
            }
        }
    }
    page.end_path();
    for (const double level : arrows) {
        page.out << R"(<path class="endless" d="M)" << never << ' ' << level << "v-5l9 5l-9 5z\" fill=\""
                 << palette.at(dimension % palette.size()) << "\"/>\n";
    }
}

} // namespace

long double coordinate(const std::string& number) {
    const long double value = std::strtold(number.c_str(), nullptr);
    if (std::isinf(value)) {
        throw std::runtime_error("a value is beyond the range that --plot can draw");
    }
    return value;
}

std::string step_plot(const plot_labels& labels, const std::string& quantity, std::vector<plot_line> lines) {
    std::vector<long double> across;
    std::vector<long double> up;
    for (plot_line& line : lines) {
        std::stable_sort(line.points.begin(), line.points.end(), [&](const auto& a, const auto& b) {
            return labels.descending ? b.first < a.first : a.first < b.first;
        });
        for (const auto& [value, height] : line.points) {
            across.push_back(value);
            up.push_back(height);
        }
    }
    canvas page(labels, across, plot_width, plot_height);
    const axis y(up, plot_height, 0);
    page.side_axis(y);
    constexpr std::size_t named = 2 * palette.size();
    for (std::size_t k = 0; k < lines.size(); ++k) {
        const bool dashed = k / palette.size() % 2 == 1;
        page.begin_path(k, 1.5, dashed);
        draw_steps(page, y, lines[k]);
        page.end_path();
        if (k <= named) {
            page.legend(10 + 20 * static_cast<double>(k), k,
                        lines[k].name + (k == named && k + 1 < lines.size() ? ", and so on" : ""), dashed);
        }
    }
    return page.finish(quantity, across.empty());
}

std::string barcode_plot(const plot_labels& labels,
                         const std::map<std::size_t, std::vector<plot_bar>>& bars) {
    // Each dimension has a band. The root keeps a few bars visible beside thousands.
    const auto band = [](std::size_t count) {
        return std::round(std::clamp(22 * std::sqrt(static_cast<double>(count)), 30.0, 140.0));
    };
    constexpr double padding = 8;
    std::vector<long double> values;
    double height = 0;
    for (const auto& [dimension, group] : bars) {
        height += band(group.size()) + 2 * padding;
        for (const plot_bar& bar : group) {
            values.insert(values.end(), {bar.birth, bar.death.value_or(bar.birth)});
        }
    }
    height = std::max(height, 80.0);
    const double width = plot_width + 56;
    canvas page(labels, values, width, height);
    page.rule(plot_width, 0, plot_width, height, "#999999");
    page.text(width - 22, height + 20, "middle", labels.cut.empty() ? "never" : "later");
    double top = 0;
    for (const auto& [dimension, group] : bars) {
        const double inner = band(group.size());
        page.rule(0, top, width, top, "#999999");
        draw_bars(page, dimension, group, top + padding, inner, width - 26);
        const double middle = top + padding + inner / 2;
        page.side_label(middle, std::to_string(dimension));
        page.legend(middle, dimension, bar_count(labels, group));
        top += inner + 2 * padding;
    }
    return page.finish("dimension", bars.empty());
}

} // namespace cliques
