#include "report/gallery.hpp"

#include <cmath>
#include <stdexcept>
#include <vector>

#include "cartaudit/impl/distortion/measures.hpp"
#include "catalogue/twins.hpp"
#include "output/provenance.hpp"
#include "regions/region.hpp"
#include "report/figures.hpp"

namespace cartaudit::drawing {

namespace {

/// Means over the middles of the 1° cells between ±85°; null if the map is folded or has a gap.
Json distortion_means(const impl::Projection& projection) {
    static const std::vector<impl::GeoPoint> nodes =
        grid_nodes(Region::box(-180, 180, -85, 85), 1, 0.5);
    try {
        const auto mean = [&](impl::Measure measure) {
            return impl::grid_distortion(projection, measure, nodes);
        };
        return {{"airy_kavrayskiy", std::sqrt(mean(impl::Measure::airy_kavrayskiy))},
                {"angular", mean(impl::Measure::angular)}};
    } catch (const std::domain_error&) {
        return nullptr;
    }
}

void add_portrait(const impl::Projection& projection, Json& entry) {
    entry["maps"] = {{"plain", map_layers(projection, {.tissot = true})},
                     {"angular", map_layers(projection, {.isolines = Isolines::angular})},
                     {"area", map_layers(projection, {.isolines = Isolines::area})}};
    entry["means"] = distortion_means(projection);
}

}  // namespace

Json gallery_entry(const CatalogueEntry& entry) {
    const ProjString example = parse_proj_string(entry.examples.front());
    Json parameters = Json::array();
    for (const ParameterEntry& parameter : entry.parameters) {
        parameters.push_back({{"name", "+" + parameter.name},
                              {"meaning", parameter.meaning},
                              {"value", parameter.default_value}});
    }
    Json data{{"name", entry.name},           {"title", entry.title},
              {"source", entry.source},       {"tex", entry.formula},
              {"example", example.text},      {"parameters", std::move(parameters)},
              {"twins", twins_of(example)},   {"equal_area", entry.equal_area},
              {"conformal", entry.conformal}, {"ellipsoidal", entry.ellipsoidal},
              {"in_proj", entry.in_proj}};
    data["expansion"] = entry.expansion;
    const Twins twins = make_twins(example);
    add_portrait(*twins.impl, data);
    data["maps"]["error"] = error_layers(twins);
    return data;
}

Json gallery_entry(const Case& source, const std::string& name) {
    const ProjectionDefinition& definition = source.projections.at(name);
    std::vector<std::string> lines;
    lines.reserve(definition.equations.size() + definition.lets.size() + 2);
    for (const auto& [unknown, equation] : definition.equations) {
        lines.push_back(unknown + " solves " + equation.text);
    }
    for (const auto& [let, body] : definition.lets) {
        lines.push_back(let + " = " + body.text);
    }
    lines.push_back("x = " + definition.x.text);
    lines.push_back("y = " + definition.y.text);
    Json data{{"name", name},
              {"title", definition.title.empty() ? name : definition.title},
              {"source", source.citation.empty() ? source.title : source.citation},
              {"case", source.id},
              {"lines", lines},
              {"parameters", Json::array()},
              {"twins", Json::array()}};
    try {
        const SourceText text{name, definition.x.location};
        const Expression expression(source.scope.compile(text, Type::projection));
        for (const Node* coefficient : expression.coefficients()) {
            data["parameters"].push_back({{"name", coefficient->text},
                                          {"meaning", "a printed coefficient"},
                                          {"value", coefficient->printed->text}});
        }
        add_portrait(*projection_of(source.scope, text), data);
    } catch (const std::exception& error) {
        data["fault"] = error.what();
    }
    return data;
}

}  // namespace cartaudit::drawing
