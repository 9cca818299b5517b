// The square plots: the persistence diagram, and cycles among their points.

#include "canvas.hpp"

#include <set>

namespace cliques {

namespace {

constexpr double square_side = 440;

// Those on one pixel are drawn once.
class dots {
public:
    dots(canvas& page, const char* colour, double size, double opacity) : page_(page) {
        page.out << R"(<path class="dots" stroke-linecap="round" stroke=")" << colour << "\" stroke-width=\""
                 << size << "\" stroke-opacity=\"" << opacity << "\" d=\"";
    }

    void add(double x, double y) {
        if (taken_.emplace(std::lround(x), std::lround(y)).second) {
            page_.out << 'M' << x << ' ' << y << "h0";
        }
    }

private:
    canvas& page_;
    std::set<std::pair<long, long>> taken_;
};

} // namespace

std::string diagram_plot(const plot_labels& labels,
                         const std::map<std::size_t, std::vector<plot_bar>>& bars) {
    constexpr double band = 32; // above the square, for the bars without a death
    std::vector<long double> values;
    for (const auto& [dimension, group] : bars) {
        for (const plot_bar& bar : group) {
            values.insert(values.end(), {bar.birth, bar.death.value_or(bar.birth)});
        }
    }
    values.insert(values.end(), labels.cut.empty() ? 0 : 1, coordinate(labels.cut));
    plot_labels across = labels;
    across.swept = "birth: " + labels.swept;
    const double bottom = band + square_side;
    canvas page(across, values, square_side, bottom, square_side);
    const axis y(values, labels.descending ? band : bottom, labels.descending ? bottom : band);
    page.side_axis(y);
    page.rule(0, bottom, square_side, band, "#999999");
    page.rule(0, band, square_side, band, "#999999");
    page.side_label(band / 2, labels.cut.empty() ? "never" : "later");
    double top = 10;
    for (const auto& [dimension, group] : bars) {
        dots marks(page, palette.at(dimension % palette.size()), group.size() > 2000 ? 3 : 7, 0.8);
        for (const plot_bar& bar : group) {
            marks.add(page.x(bar.birth), bar.death ? y(*bar.death) : band / 2);
        }
        page.end_path();
        page.legend(std::exchange(top, top + 20), dimension,
                    "dimension " + std::to_string(dimension) + ": " + bar_count(labels, group));
    }
    return page.finish("death", bars.empty());
}

std::string cycle_plot(plot_labels labels, const std::vector<std::vector<double>>& points,
                       std::vector<plot_bar> bars) {
    const auto at = [&](std::size_t v, std::size_t k) {
        return static_cast<long double>(k < points[v].size() ? points[v][k] : 0);
    };
    std::array<std::vector<long double>, 2> ends{{{at(0, 0), at(0, 0)}, {at(0, 1), at(0, 1)}}};
    for (std::size_t i = 0; i < 2 * points.size(); ++i) {
        std::vector<long double>& own = ends.at(i % 2);
        own = {std::min(own[0], at(i / 2, i % 2)), std::max(own[1], at(i / 2, i % 2))};
    }
    const long double half =
        std::max(ends[0][1] - ends[0][0], ends[1][1] - ends[1][0]) / 2; // One scale for both.
    for (std::vector<long double>& own : ends) {
        own = {(own[0] + own[1]) / 2 - half, (own[0] + own[1]) / 2, (own[0] + own[1]) / 2 + half};
    }
    labels.swept = "first coordinate";
    labels.descending = false;
    canvas page(labels, ends[0], square_side, square_side, square_side);
    const axis y(ends[1], square_side, 0);
    page.side_axis(y);
    dots marks(page, "#777777", points.size() > 2000 ? 2 : 4, 1);
    for (std::size_t v = 0; v < points.size(); ++v) {
        marks.add(page.x(at(v, 0)), y(at(v, 1)));
    }
    page.end_path();

    const auto length = [](const plot_bar& bar) {
        return bar.death ? std::abs(*bar.death - bar.birth) : HUGE_VALL;
    };
    std::stable_sort(bars.begin(), bars.end(),
                     [&](const plot_bar& a, const plot_bar& b) { return length(a) > length(b); });
    for (std::size_t i = 0; i < std::min<std::size_t>(bars.size(), 4); ++i) {
        page.begin_path(i, 2);
        for (const auto& term : *bars[i].cycle) {
            for (std::size_t j = 0; j < term.simplex.size(); ++j) {
                const auto move = [&](char how, std::size_t k) {
                    page.out << how << page.x(at(term.simplex[k], 0)) << ' ' << y(at(term.simplex[k], 1));
                };
                for (std::size_t k = 0; k < j; ++k) {
                    move('M', k);
                    move('L', j);
                }
                if (term.simplex.size() == 1) {
                    move('M', 0);
                    page.out << "m-4 -4h8v8h-8z";
                }
            }
        }
        page.end_path();
        std::ostringstream name;
        name << std::setprecision(4) << "from " << bars[i].birth;
        if (const auto& death = bars[i].death) {
            name << " to " << *death;
        }
        page.legend(10 + 20 * static_cast<double>(i), i, name.str());
    }
    return page.finish("second coordinate", false);
}

} // namespace cliques
