// Made-up papers, right until a test spoils them. Nothing here uses the code in diagnosis/.
#pragma once

#include <fmt/format.h>

#include <cmath>
#include <map>
#include <string>
#include <vector>

#include "evaluation/expression.hpp"
#include "expression/scope.hpp"
#include "support/random.hpp"

namespace cartaudit::testing {

struct PaperFormula {
    std::string text;                            ///< Of the latitude `t`, in degrees.
    std::map<std::string, double> coefficients;  ///< Typical values.
    /// By kind of slip, the formula as someone who made it would have worked it.
    std::multimap<std::string, std::string> misworked;
};

inline const std::vector<PaperFormula>& paper_formulas() {
    static const std::vector<PaperFormula> formulas{
        {"t*deg*(A + B*(t*deg)^2 + C*(t*deg)^6)",
         {{"A", 1.007}, {"B", 0.151}, {"C", -0.0445}},
         {{"square-root", "t*deg*(A + B*(t*deg) + C*(t*deg)^6)"},
          {"rounded-intermediate",
           "round(t*deg, 3)*(A + B*round(t*deg, 3)^2 + C*round(t*deg, 3)^6)"}}},
        {"A*t*deg - B*sin(2*t*deg) + C*sin(4*t*deg)",
         {{"A", 6367.4}, {"B", 160.4}, {"C", 16.8}},
         {{"degrees-radians", "A*t*deg - B*sin(2*t) + C*sin(4*t)"},
          {"factor", "A*t*deg - B*sin(t*deg) + C*sin(4*t*deg)"}}},
        {"R*cos(t*deg)/sqrt(1 - e^2*sin(t*deg)^2)",
         {{"R", 6378.1}, {"e", 0.29}},
         {{"square-root", "R*cos(t*deg)/(1 - e^2*sin(t*deg)^2)"},
          {"rounded-intermediate", "R*round(cos(t*deg), 4)/sqrt(1 - e^2*round(sin(t*deg), 4)^2)"}}},
        {"x(proj('+proj=gyorffy', c1 = A, c2 = 2, c3 = B, c4 = C), 150deg, t*deg)",
         {{"A", 0.757}, {"B", 4.63}, {"C", 0.0264}}},
        {"tissot_a(mine, 100deg, t*deg)", {{"A", 0.87}, {"B", -0.13}, {"C", 0.31}}},
        {"meridian_arc(t*deg, 'WGS84')",
         {},
         {{"ellipsoid", "meridian_arc(t*deg, 'clrk66')"},
          {"ellipsoid", "meridian_arc(t*deg, 'bessel')"}}},
        {"y('+proj=merc +ellps=GRS80', 0, t*deg)",
         {},
         {{"ellipsoid", "y('+proj=merc +ellps=intl', 0, t*deg)"},
          {"ellipsoid", "y('+proj=merc +ellps=airy', 0, t*deg)"}}},
        {"2*6371*asin(sqrt(hav(t*deg) + cos(t*deg)*hav(40deg)))",
         {},
         {{"square-root", "2*6371*asin(hav(t*deg) + cos(t*deg)*hav(40deg))"},
          {"degrees-radians", "2*6371*degrees(asin(sqrt(hav(t*deg) + cos(t*deg)*hav(40deg))))"},
          {"factor", "6371*asin(sqrt(hav(t*deg) + cos(t*deg)*hav(40deg)))"}}},
        {"ln(tan(pi/4 + t*deg/2))", {}, {{"factor", "pi*ln(tan(pi/4 + t*deg/2))"}}},
        {"2*pi*6371^2*(1 - sin(t*deg))/1000",
         {},
         {{"rounded-intermediate", "2*3.14*6371^2*(1 - sin(t*deg))/1000"},
          {"factor", "2*6371^2*(1 - sin(t*deg))/1000"},
          {"degrees-radians", "2*pi*6371^2*(1 - sin(t))/1000"}}},
        {"area_scale('+proj=wintri', 60deg, t*deg)",
         {},
         {{"square-root", "area_scale('+proj=wintri', 60deg, t*deg)^2"}}},
    };
    return formulas;
}

inline std::string to_figures(double value, int figures) {
    const int whole = static_cast<int>(std::floor(std::log10(std::abs(value)))) + 1;
    return fmt::format("{:.{}f}", value, std::max(0, figures - whole));
}

/// One number or a table of six, with 5 to 9 figures, from coefficients that have 4 to 7.
struct Paper {
    Paper(const PaperFormula& of, Random& random)
        : formula(&of), figures(5 + static_cast<int>(random.below(5))) {
        const int coefficient_figures = 4 + static_cast<int>(random.below(4));
        for (const auto& [name, typical] : of.coefficients) {
            coefficients[name] =
                to_figures(typical * random.uniform(0.9, 1.1), coefficient_figures);
        }
        const int rows = random.below(2) == 0 ? 1 : 6;
        for (int row = 0; row < rows; ++row) {
            latitudes.push_back(fmt::format("{:.1f}", random.uniform(10, 80)));
        }
        work_out(of.text);
    }

    void work_out(const std::string& text) {
        Scope scope;
        for (const auto& [name, value] : coefficients) {
            scope.define(name, {value});
        }
        scope.define("mine", ProjectionDefinition{.x = {typed_x}, .y = {typed_y}}, {});
        const NodePtr t = scope.declare("t", {});
        const Expression expression(scope.compile({text}));
        printed.clear();
        for (const std::string& latitude : latitudes) {
            printed.push_back(to_figures(impl_value(expression, {{t.get(), {latitude}}}), figures));
        }
    }

    [[nodiscard]] std::string toml() const {
        std::string text = "[coefficients]\n";
        for (const auto& [name, value] : coefficients) {
            text += fmt::format("{} = '{}'\n", name, value);
        }
        if (formula->text.find("mine") != std::string::npos) {
            text += fmt::format("[projection.mine]\nx = '{}'\ny = '{}'\n", typed_x, typed_y);
        }
        text += fmt::format("[[table]]\nid = 'it'\ncheck = {{ v = \"{}\" }}\ndata = '''\nt;v\n",
                            formula->text);
        for (std::size_t row = 0; row < printed.size(); ++row) {
            text += fmt::format("{};{}\n", latitudes[row], printed[row]);
        }
        return text + "'''\n";
    }

    static constexpr const char* typed_x = "lon*(A + B*lat^2)";
    static constexpr const char* typed_y = "lat + C*sin(lat)";

    const PaperFormula* formula;
    int figures;
    std::map<std::string, std::string> coefficients;
    std::vector<std::string> latitudes;
    std::vector<std::string> printed;
};

/// `number` with a slip of `kind` at any of its significant figures. It may come back unchanged.
inline std::string misprinted(std::string number, const std::string& kind, Random& random) {
    if (kind == "sign") {
        return number[0] == '-' ? number.substr(1) : "-" + number;
    }
    std::vector<std::size_t> places;
    for (std::size_t i = number.find_first_of("123456789"); i < number.size(); ++i) {
        if (number[i] != '.') {
            places.push_back(i);
        }
    }
    const std::size_t place = places[random.below(places.size())];
    if (kind == "transposition") {
        const std::size_t i = random.below(places.size() - 1);
        std::swap(number[places[i]], number[places[i + 1]]);
    } else if (kind == "wrong-digit") {
        number[place] = static_cast<char>('0' + random.below(10));
    } else if (kind == "dropped-digit") {
        number.erase(place, 1);
    } else if (kind == "doubled-digit") {
        number.insert(place, 1, number[place]);
    } else {
        const std::size_t point = number.find('.');
        const int decimals =
            point == std::string::npos ? 0 : static_cast<int>(number.size() - point - 1);
        const int moved = decimals > 0 && random.below(2) == 0 ? 1 : -1;
        return fmt::format("{:.{}f}", std::stod(number) * std::pow(10, moved), decimals - moved);
    }
    return number;
}

}  // namespace cartaudit::testing
