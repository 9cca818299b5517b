#ifndef CLIQUES_OUTPUT_CANVAS_HPP
#define CLIQUES_OUTPUT_CANVAS_HPP

// The frame of a plot in SVG, with its axes, labels and legend.

#include "escape.hpp"
#include "plot.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <iomanip>
#include <sstream>

namespace cliques {

inline constexpr double plot_width = 600;
inline constexpr double plot_height = 360;
inline constexpr double letter_width = 7.5;

// After the last colour they repeat, and lines are dashed.
inline constexpr std::array palette{"#0072b2", "#d55e00", "#009e73", "#cc79a7",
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
           double frame_height, double span = plot_width)
        : x(values, labels.descending ? span : 0, labels.descending ? 0 : span), width_(frame_width),
          height_(frame_height) {
        out << std::fixed << std::setprecision(1);
        text(0, -32, "start", labels.title, R"( font-size="16" font-weight="bold")");
        text(0, -12, "start", labels.source, "",
             labels.cut.empty() ? "" : "; the sweep was cut at " + labels.cut);
        text(span / 2, height_ + 42, "middle", labels.swept, "", labels.descending ? ", descending" : "");
        for (const auto& [at, label] : x.ticks) {
            rule(at, 0, at, height_, "#e4e4e4");
            rule(at, height_, at, height_ + 5, "black");
            text(at, height_ + 20, "middle", label);
        }
    }

    void text(double left, double top, const char* anchor, std::string words, const char* style = "",
              const std::string& suffix = "") {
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

    void side_axis(const axis& y) {
        for (const auto& [at, label] : y.ticks) {
            rule(0, at, width_, at, "#e4e4e4");
            rule(-5, at, 0, at, "black");
            side_label(at, label);
        }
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

inline std::string bar_count(const plot_labels& labels, const std::vector<plot_bar>& bars) {
    const auto endless =
        std::count_if(bars.begin(), bars.end(), [](const plot_bar& bar) { return !bar.death; });
    return std::to_string(bars.size()) + (bars.size() == 1 ? " bar" : " bars") +
           (endless == 0
                ? ""
                : ", " + std::to_string(endless) + (labels.cut.empty() ? " endless" : " alive at the cut"));
}

} // namespace cliques

#endif
