#include "plot.hpp"

#include "escape.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>
#include <iomanip>
#include <limits>
#include <sstream>

namespace cliques {

namespace {

constexpr double plot_width = 600;
constexpr double plot_height = 360;
constexpr double letter_width = 7.5;

// After the last colour they repeat, and lines are dashed.
constexpr std::array palette{"#0072b2", "#d55e00", "#009e73", "#cc79a7",
                             "#e69f00", "#56b4e9", "#5d3a9b", "#555555"};

// Maps numbers to pixels, and has ticks at round numbers.
class axis {
public:
    axis(const std::vector<long double>& values, double from, double to) : from_(from), to_(to) {
        if (!values.empty()) {
            low_ = *std::min_element(values.begin(), values.end());
            high_ = *std::max_element(values.begin(), values.end());
        }
        const long double size = std::max(std::abs(low_), std::abs(high_));
        const bool whole =
            std::all_of(values.begin(), values.end(), [](long double v) { return v == std::floor(v); });
        const long double margin = high_ > low_ ? std::max((high_ - low_) / 25, size * 1e-14L)
                                                : std::max(size / 10, whole ? 1.0L : 0.0L);
        low_ -= margin;
        high_ += margin;
        if (!std::isnormal(high_ - low_) || !std::isnormal(margin)) {
            throw std::runtime_error("the values are beyond the range that --plot can draw");
        }
        const long double rough =
            (high_ - low_) / (high_ - low_ < size / 1e5L ? 3 : 8); // Long labels need room.
        const long double unit = std::pow(10.0L, std::floor(std::log10(rough)));
        const long double multiple = rough > 5 * unit ? 10 : rough > 2 * unit ? 5 : 2;
        const long double step = std::max(multiple * unit, whole && !values.empty() ? 1.0L : 0.0L);
        const int digits = std::max(6, static_cast<int>(std::log10(std::max(size, step) / unit)) + 2);
        for (auto k = std::llround(std::ceil(low_ / step)); static_cast<long double>(k) * step <= high_;
             ++k) {
            std::ostringstream label;
            label << std::setprecision(digits) << static_cast<long double>(k) * step;
            ticks.emplace_back((*this)(static_cast<long double>(k) * step), label.str());
        }
    }

    double operator()(long double value) const {
        return from_ + (to_ - from_) * static_cast<double>((value - low_) / (high_ - low_));
    }

    std::vector<std::pair<double, std::string>> ticks;

private:
    long double low_ = 0;
    long double high_ = 1;
    double from_;
    double to_;
};

// The origin is the top left corner of the frame.
class canvas {
public:
    canvas(const plot_labels& labels, const std::vector<long double>& values, double frame_width,
           double frame_height)
        : x(values, labels.descending ? plot_width : 0, labels.descending ? 0 : plot_width),
          width_(frame_width), height_(frame_height) {
        out << std::fixed << std::setprecision(1);
        text(0, -32, "start", labels.title, R"( font-size="16" font-weight="bold")");
        text(0, -12, "start", labels.source);
        text(plot_width / 2, height_ + 42, "middle", labels.swept, "",
             labels.descending ? ", descending" : "");
        for (const auto& [at, label] : x.ticks) {
            rule(at, 0, at, height_, "#e4e4e4");
            rule(at, height_, at, height_ + 5, "black");
            text(at, height_ + 20, "middle", label);
        }
    }

    void text(double left, double top, const char* anchor, std::string words, const char* style = "",
              const char* suffix = "") {
        if (std::size_t cut = 70; words.size() > cut) {
            for (; cut > 0 && (words[cut] & 0xc0) == 0x80; --cut) {
            }
            words.replace(cut, std::string::npos, "...");
        }
        out << "<text x=\"" << left << "\" y=\"" << top << "\" text-anchor=\"" << anchor << '"' << style
            << '>' << xml_text(words) << suffix << "</text>\n";
    }

    void rule(double x1, double y1, double x2, double y2, const char* colour) {
        out << "<path d=\"M" << x1 << ' ' << y1 << 'L' << x2 << ' ' << y2 << "\" stroke=\"" << colour
            << "\"/>\n";
    }

    // Leaves the path open, for the caller to write its steps and then call end_path.
    void begin_path(std::size_t colour, double thickness, bool dashed = false) {
        out << R"(<path fill="none" stroke=")" << palette.at(colour % palette.size()) << "\" stroke-width=\""
            << thickness << (dashed ? R"(" stroke-dasharray="5 2)" : "") << "\" d=\"";
    }
    void end_path() { out << "\"/>\n"; }

    void legend(double top, std::size_t colour, const std::string& name, bool dashed = false) {
        begin_path(colour, 3, dashed);
        out << 'M' << width_ + 14 << ' ' << top << "h19";
        end_path();
        text(width_ + 40, top + 4, "start", name);
        right_ = std::max(right_, 50 + letter_width * static_cast<double>(name.size()));
    }

    void side_label(double top, const std::string& label) {
        text(-9, top + 4, "end", label);
        left_ = std::max(left_, 40 + letter_width * static_cast<double>(label.size()));
    }

    std::string finish(const std::string& side_title, bool empty) {
        text(-height_ / 2, 20 - left_, "middle", side_title, " transform=\"rotate(-90)\"");
        if (empty) {
            text(width_ / 2, height_ / 2, "middle", "nothing to show");
        }
        const long wide = std::lround(left_ + width_ + right_);
        const long high = std::lround(height_ + 114);
        std::ostringstream svg;
        svg << R"(<svg xmlns="http://www.w3.org/2000/svg" width=")" << wide << "\" height=\"" << high
            << "\" viewBox=\"0 0 " << wide << ' ' << high << R"(" font-family="sans-serif" font-size="12">)"
            << "\n<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n<g transform=\"translate("
            << std::round(left_) << " 58)\">\n"
            << out.str() << "<rect width=\"" << width_ << "\" height=\"" << height_
            << "\" fill=\"none\" stroke=\"black\"/>\n</g>\n</svg>\n";
        return svg.str();
    }

    const axis x;
    std::ostringstream out;

private:
    double width_;
    double height_;
    double left_ = 50;
    double right_ = 50;
};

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

std::string step_plot(const plot_labels& labels, const std::string& quantity,
                      const std::vector<plot_line>& lines) {
    std::vector<long double> across;
    std::vector<long double> up;
    for (const plot_line& line : lines) {
        for (const auto& [value, height] : line.points) {
            across.push_back(value);
            up.push_back(height);
        }
    }
    canvas page(labels, across, plot_width, plot_height);
    const axis y(up, plot_height, 0);
    for (const auto& [at, label] : y.ticks) {
        page.rule(0, at, plot_width, at, "#e4e4e4");
        page.rule(-5, at, 0, at, "black");
        page.side_label(at, label);
    }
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
    page.text(width - 22, height + 20, "middle", "never");
    double top = 0;
    for (const auto& [dimension, group] : bars) {
        const double inner = band(group.size());
        const auto endless =
            std::count_if(group.begin(), group.end(), [](const plot_bar& bar) { return !bar.death; });
        page.rule(0, top, width, top, "#999999");
        draw_bars(page, dimension, group, top + padding, inner, width - 26);
        const double middle = top + padding + inner / 2;
        page.side_label(middle, std::to_string(dimension));
        page.legend(middle, dimension,
                    std::to_string(group.size()) + (group.size() == 1 ? " bar" : " bars") +
                        (endless == 0 ? "" : ", " + std::to_string(endless) + " endless"));
        top += inner + 2 * padding;
    }
    return page.finish("dimension", bars.empty());
}

} // namespace cliques
