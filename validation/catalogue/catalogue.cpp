#include "catalogue/catalogue.hpp"

#include <algorithm>

namespace cartaudit {
namespace {

using Parameters = std::vector<ParameterEntry>;
using Entries = std::vector<CatalogueEntry>;

ParameterEntry angle(const char* name, const char* meaning, const char* default_value) {
    return {name, meaning, default_value, true};
}

ParameterEntry words(const char* name, const char* meaning, const char* default_value) {
    return {.name = name, .meaning = meaning, .default_value = default_value, .is_number = false};
}

ParameterEntry needed(const char* name, const char* meaning) {
    return {.name = name, .meaning = meaning, .required = true};
}

const char* const snyder = "Snyder (1987)";
const char* const album = "Snyder and Voxland (1989)";

Entries cylindrical_and_azimuthal() {
    const ParameterEntry lat_ts = angle("lat_ts", "the latitude of true scale", "0");
    const ParameterEntry k_0{"k_0", "the scale along the equator, in place of lat_ts", "1"};
    return {
        {.name = "eqc",
         .title = "Equidistant cylindrical",
         .source = "Yang; EPSG Guidance Note 7-2",
         .formula = R"(x = \lambda\cos\varphi_s,\quad y = \varphi - \varphi_0)",
         .file = "equidistant_cylindrical",
         .parameters = {lat_ts, angle("lat_0", "the latitude of the origin", "0")},
         .examples = {"+proj=eqc", "+proj=eqc +lat_ts=42 +ellps=WGS84"},
         .ellipsoidal = true,
         .in_proj = true},
        {.name = "cea",
         .title = "Cylindrical equal-area",
         .source = "Lewis; Snyder (1987)",
         .formula = R"(x = \lambda\cos\varphi_s,\quad y = \frac{\sin\varphi}{\cos\varphi_s})",
         .file = "cylindrical_equal_area",
         .parameters = {lat_ts, k_0},
         .examples = {"+proj=cea +lat_ts=45", "+proj=cea +lat_ts=30 +ellps=WGS84"},
         .equal_area = true,
         .ellipsoidal = true,
         .in_proj = true},
        {.name = "merc",
         .title = "Mercator",
         .source = snyder,
         .formula = R"(x = \lambda,\quad y = \ln\tan\left(\frac\pi4 + \frac\varphi2\right))",
         .file = "mercator",
         .parameters = {lat_ts, k_0},
         .examples = {"+proj=merc", "+proj=merc +lat_ts=30 +ellps=WGS84"},
         .conformal = true,
         .ellipsoidal = true,
         .in_proj = true},
        {.name = "webmerc",
         .title = "Web Mercator",
         .source = "EPSG Guidance Note 7-2",
         .formula = R"(x = \lambda,\quad y = \ln\tan\left(\frac\pi4 + \frac\varphi2\right))",
         .file = "mercator",
         .examples = {"+proj=webmerc", "+proj=webmerc +ellps=WGS84"},
         .in_proj = true},
        {.name = "laea",
         .title = "Lambert azimuthal equal-area",
         .source = snyder,
         .formula = R"(x = k\cos\varphi\sin\lambda,\quad )"
                    R"(y = k(\cos\varphi_0\sin\varphi - \sin\varphi_0\cos\varphi\cos\lambda),)"
                    R"(\quad k^2 = \frac{2}{1 + \sin\varphi_0\sin\varphi + )"
                    R"(\cos\varphi_0\cos\varphi\cos\lambda})",
         .file = "azimuthal_equal_area",
         .parameters = {angle("lat_0", "the latitude of the centre", "0")},
         .examples = {"+proj=laea", "+proj=laea +lat_0=90 +ellps=WGS84",
                      "+proj=laea +lat_0=52 +lon_0=10 +ellps=GRS80"},
         .equal_area = true,
         .ellipsoidal = true,
         .in_proj = true},
    };
}

Entries equal_area_pseudocylindrical() {
    const ParameterEntry axes_ratio{"axes_ratio", "the central meridian over the equator", "0.5"};
    const char* const k = "Deakin's k: the pole line is m/(m + 1) of the equator";
    Entries entries{
        {.name = "sinu",
         .title = "Sinusoidal",
         .source = snyder,
         .formula = R"(x = \lambda\cos\varphi,\quad y = \varphi)",
         .file = "sinusoidal",
         .examples = {"+proj=sinu", "+proj=sinu +ellps=WGS84"},
         .ellipsoidal = true,
         .in_proj = true},
        {.name = "deakin",
         .title = "Deakin's minimum-error equal-area",
         .source = "Deakin (1990), eq. 6",
         .formula = R"(x = \frac{\lambda(k + \cos\alpha)}{Mn},\quad y = M\alpha,\quad )"
                    R"(k\alpha + \sin\alpha = n\sin\varphi,\quad n = \frac{k\pi}2 + 1)",
         .file = "deakin",
         .parameters = {{"m", k, "1.73"}, axes_ratio},
         .examples = {"+proj=deakin", "+proj=deakin +m=0.25 +axes_ratio=0.625"}},
        {.name = "eck6",
         .title = "Eckert VI",
         .source = "Deakin (1990), Table 1",
         .formula = R"(x = \frac{\lambda(1 + \cos\alpha)}{\sqrt{2 + \pi}},\quad )"
                    R"(y = \frac{2\alpha}{\sqrt{2 + \pi}},\quad )"
                    R"(\alpha + \sin\alpha = \left(1 + \frac\pi2\right)\sin\varphi)",
         .file = "deakin",
         .in_proj = true},
        {.name = "mbtfps",
         .title = "McBryde-Thomas flat-polar sinusoidal (no. 3)",
         .source = "Deakin (1990), Table 1",
         .formula = R"(x = \frac{M\lambda(1 + 2\cos\alpha)}3,\quad y = M\alpha,\quad )"
                    R"(\frac\alpha2 + \sin\alpha = \left(1 + \frac\pi4\right)\sin\varphi,\quad )"
                    R"(M^2 = \frac6{4 + \pi})",
         .file = "deakin",
         .in_proj = true},
        {.name = "gn_sinu",
         .title = "General sinusoidal series",
         .source = "Deakin (1990), eq. 6, with n free",
         .formula = R"(x = \frac{M\lambda(m + \cos\alpha)}{m + 1},\quad y = M\alpha,\quad )"
                    R"(m\alpha + \sin\alpha = n\sin\varphi,\quad M^2 = \frac{m + 1}n)",
         .file = "deakin",
         .parameters = {needed("m", "the factor of the auxiliary angle"),
                        needed("n", "the factor of the sine of the latitude")},
         .examples = {"+proj=gn_sinu +m=1 +n=2"},
         .in_proj = true},
        {.name = "mbt",
         .title = "McBryde-Thomas general form",
         .source = "Deakin (1990), eq. 2 to 4",
         .formula = R"(x = \frac\lambda{Mn}\left(k + \frac{\cos\alpha}{f'(\alpha)}\right),\quad )"
                    R"(y = Mf(\alpha),\quad kf(\alpha) + \sin\alpha = n\sin\varphi,\quad )"
                    R"(f(\alpha) = p\sin\frac\alpha p)",
         .file = "mcbryde_thomas",
         .parameters = {{"p", "the p of f(a) = p sin(a/p)", "2"}, {"m", k, "0.5"}, axes_ratio}},
        {.name = "moll",
         .title = "Mollweide",
         .source = snyder,
         .formula = R"(x = \frac{2\sqrt2}\pi\lambda\cos\theta,\quad y = \sqrt2\sin\theta,\quad )"
                    R"(2\theta + \sin2\theta = \pi\sin\varphi)",
         .file = "mollweide",
         .in_proj = true},
        {.name = "goode",
         .title = "Goode homolosine",
         .source = "Canters and Crols",
         .formula = R"(\text{sinusoidal for } |\varphi| \le \varphi_j,\quad )"
                    R"(\text{Mollweide beyond},\quad )"
                    R"(\cos\varphi_j = \frac{2\sqrt2}\pi\cos\theta(\varphi_j))",
         .file = "goode",
         .in_proj = true},
        {.name = "igh",
         .title = "Interrupted Goode homolosine",
         .source = "Canters and Crols",
         .formula = R"(x = \lambda_i + x_{\text{goode}}(\lambda - \lambda_i, \varphi),\quad )"
                    R"(y = y_{\text{goode}}(\varphi)\quad\text{in each of six lobes})",
         .file = "goode",
         .in_proj = true},
        {.name = "eck4",
         .title = "Eckert IV",
         .source = snyder,
         .formula = R"(x = \frac{2\lambda(1 + \cos\theta)}{\sqrt{\pi(4 + \pi)}},\quad )"
                    R"(y = 2\sqrt{\frac\pi{4 + \pi}}\sin\theta,\quad \theta + )"
                    R"(\sin\theta(2 + \cos\theta) = \left(2 + \frac\pi2\right)\sin\varphi)",
         .file = "eckert4",
         .in_proj = true},
        {.name = "eqearth",
         .title = "Equal Earth",
         .source = "EPSG Guidance Note 7-2",
         .formula = R"(x = \frac{2\lambda\cos\theta}{\sqrt3\,dy/d\theta},\quad )"
                    R"(y = 1.340264\theta - 0.081106\theta^3 + 0.000893\theta^7 + )"
                    R"(0.003796\theta^9,\quad \sin\theta = \frac{\sqrt3}2\sin\varphi)",
         .file = "equal_earth",
         .examples = {"+proj=eqearth", "+proj=eqearth +ellps=WGS84"},
         .ellipsoidal = true,
         .in_proj = true},
    };
    for (CatalogueEntry& entry : entries) {
        entry.equal_area = true;
    }
    return entries;
}

Entries compromise_pseudocylindrical() {
    return {
        {.name = "eck3",
         .title = "Eckert III",
         .source = album,
         .formula = R"(x = \frac{2\lambda\left(1 + \sqrt{1 - 4\varphi^2/\pi^2}\right)})"
                    R"({\sqrt{\pi(4 + \pi)}},\quad y = \frac{4\varphi}{\sqrt{\pi(4 + \pi)}})",
         .file = "eckert3",
         .in_proj = true},
        {.name = "eck5",
         .title = "Eckert V",
         .source = album,
         .formula = R"(x = \frac{\lambda(1 + \cos\varphi)}{\sqrt{2 + \pi}},\quad )"
                    R"(y = \frac{2\varphi}{\sqrt{2 + \pi}})",
         .file = "eckert5",
         .in_proj = true},
        {.name = "kav7",
         .title = "Kavrayskiy VII",
         .source = album,
         .formula = R"(x = \frac{3\lambda}{2\pi}\sqrt{\frac{\pi^2}3 - \varphi^2},\quad )"
                    R"(y = \varphi)",
         .file = "kavrayskiy7",
         .in_proj = true},
        {.name = "apian2",
         .title = "Apian II, extended to the whole sphere",
         .source = "Györffy (2018)",
         .formula = R"(x = \lambda\sqrt{1 - \frac{4\varphi^2}{\pi^2}},\quad y = \varphi)",
         .file = "apian2"},
        {.name = "ortel",
         .title = "Ortelius oval",
         .source = album,
         .formula = R"(|x| = |\lambda| - F + \sqrt{F^2 - \varphi^2},\quad y = \varphi,\quad )"
                    R"(F = \frac{\pi^2}{8|\lambda|} + \frac{|\lambda|}2,\ \text{or } \frac\pi2 )"
                    R"(\text{ for } |\lambda| > \frac\pi2)",
         .file = "ortelius",
         .in_proj = true},
        {.name = "baranyi4",
         .title = "Baranyi IV",
         .source = "Györffy (2018); the formula is second-hand",
         .formula = R"(|x| = w\frac{\ln(1 + 0.11679|\lambda|)}{0.31255},\quad )"
                    R"(|y| = p + 0.112579p^3 - 0.107505p^4 + 0.0273759p^5,\quad p = |\varphi|,)"
                    R"(\quad w = \begin{cases}1.22172 + \sqrt{K - y^2} & p \le 1.36258 \\ )"
                    R"(\sqrt{M - (N + |y|)^2} & \text{beyond}\end{cases})",
         .file = "baranyi4",
         .parameters = {{"K", "the squared radius of the outline's side arcs", "2.115292"},
                        {"M", "the squared radius of its polar arcs", "38.4304449"},
                        {"N", "the offset of the polar arcs' centres", "4.5848"}}},
        {.name = "robin",
         .title = "Robinson, by a natural cubic spline through his table",
         .source = album,
         .formula = R"(x = 0.8487\,X(\varphi)\,\lambda,\quad y = 1.3523\,Y(\varphi))",
         .file = "robinson",
         .in_proj = true},
        {.name = "robin_beineke",
         .title = "Robinson, by Beineke's formula",
         .source = "Györffy (2018)",
         .formula = R"(x = (2.6666 - 0.3670\varphi^2 - 0.150\varphi^4 + 0.0379\varphi^6))"
                    R"(\frac\lambda\pi,\quad y = 0.96047\varphi - )"
                    R"(0.00857\operatorname{sgn}\varphi\,|\varphi|^{6.41})",
         .file = "robinson_beineke"},
    };
}

Entries with_curved_parallels() {
    return {
        {.name = "aitoff",
         .title = "Aitoff",
         .source = album,
         .formula = R"(x = \frac{2\alpha\cos\varphi\sin(\lambda/2)}{\sin\alpha},\quad )"
                    R"(y = \frac{\alpha\sin\varphi}{\sin\alpha},\quad )"
                    R"(\cos\alpha = \cos\varphi\cos\frac\lambda2)",
         .file = "aitoff",
         .in_proj = true},
        {.name = "wintri",
         .title = "Winkel Tripel",
         .source = album,
         .formula = R"(x = \frac{x_{\text{aitoff}} + \lambda\cos\varphi_1}2,\quad )"
                    R"(y = \frac{y_{\text{aitoff}} + \varphi}2)",
         .file = "winkel_tripel",
         .parameters = {angle("lat_1", "the standard parallel; by default exactly acos(2/pi)",
                              "50.4597762521898")},
         .examples = {"+proj=wintri", "+proj=wintri +lat_1=40"},
         .in_proj = true},
        {.name = "vandg",
         .title = "Van der Grinten I",
         .source = snyder,
         .formula = R"(|x| = \pi\frac{A(G - P^2) + \sqrt{A^2(G - P^2)^2 - (P^2 + A^2)(G^2 - P^2)}})"
                    R"({P^2 + A^2},\quad |y| = \sqrt{\pi^2 - x^2 - 2\pi A|x|},\quad )"
                    R"(A = \frac12\left|\frac\pi\lambda - \frac\lambda\pi\right|,\quad )"
                    R"(G = \frac{\cos\theta}{\sin\theta + \cos\theta - 1},\quad )"
                    R"(P = G\left(\frac2{\sin\theta} - 1\right),\quad )"
                    R"(\sin\theta = \frac{2|\varphi|}\pi)",
         .file = "van_der_grinten",
         .in_proj = true},
        {.name = "gyorffy",
         .title = "Györffy's pointed-polar family",
         .source = "Györffy (2018)",
         .formula = R"(x = c_1\left[1 - \left(\frac{2|\psi|}\pi\right)^{c_2}\right]^{1/c_3})"
                    R"((\lambda + c_4\lambda^3),\quad y = \psi = c_5\varphi + (1 - c_5)t + )"
                    R"((c_6\lambda^2 + c_7\lambda^4)(\varphi - t),\quad )"
                    R"(t = \frac{4\varphi^3}{\pi^2})",
         .file = "gyorffy",
         .parameters = {{"c1", "the scale along the equator, at the centre", "1"},
                        {"c2", "the outline's exponent of y", "2"},
                        {"c3", "the outline's exponent of x", "2"},
                        {"c4", "the spreading of the outer meridians", "0"},
                        {"c5", "the scale along the central meridian, at the centre", "1"},
                        {"c6", "the bending of the parallels, by the longitude squared", "0"},
                        {"c7", "the same, by its fourth power", "0"}},
         .examples = {"+proj=gyorffy +c1=0.77172 +c2=2 +c3=3.26655 +c4=0.00649 +c5=0.88525 "
                      "+c6=0.0095 +c7=0.00305",
                      "+proj=gyorffy +c1=0.76158 +c2=1.67084 +c3=5.17538 +c4=0.00272"}},
    };
}

/// The coefficients PREFIX1, PREFIX2... of a polynomial that is by default the identity.
void add_polynomial(Parameters& parameters, const std::string& prefix,
                    const std::vector<int>& powers, const std::string& variable) {
    for (const int power : powers) {
        const std::string n = std::to_string(power);
        parameters.push_back(
            {prefix + n, "the factor of " + (variable + '^').append(n), power == 1 ? "1" : "0"});
    }
}

Entries composites() {
    const ParameterEntry parent = words("parent", "the projection that it is made from", "sinu");
    const std::vector<int> every_power{1, 2, 3, 4, 5, 6, 7, 8, 9};
    Parameters transformed{parent};
    add_polynomial(transformed, "cy", every_power, "y");
    add_polynomial(transformed, "cx", every_power, "x");

    Parameters zoned{parent, angle("lon_0", "the middle of the map", "10"),
                     words("north", "cuts and central meridians in turn, from lon_0 - 180 to + 180",
                           "-170,-105,-30,60,190"),
                     words("south", "the same, south of the equator", "-170,-60,-30,25,60,135,190"),
                     angle("split", "the cut to the west of which west_cy1... hold", "-30")};
    add_polynomial(zoned, "cy", {1, 3, 5}, "y");
    for (const std::string name : {"cy1", "cy3", "cy5"}) {
        zoned.push_back({"west_" + name, "replaces " + name + " to the west of the split"});
    }
    return {
        {.name = "canters",
         .title = "Canters's equal-area polynomial transformation",
         .source = "Canters and Crols, eq. 1 to 4",
         .formula = R"(X = \frac x{f'(y)},\quad Y = f(y) = \sum_i C'_i\,y^i)",
         .file = "transform",
         .parameters = transformed,
         .examples = {"+proj=canters +parent=sinu +cy1=1.125 +cy3=-0.0625 +cy5=-0.0078125",
                      "+proj=canters +parent=moll +cx1=0.875 +cx3=0.0078125 +cy3=-0.03125"},
         .equal_area = true,
         .composite = true},
        {.name = "interrupted",
         .title = "Interrupted, in Canters and Crols's five zones",
         .source = "Canters and Crols",
         .formula = R"(X = X_i + \frac{x(\lambda - \lambda_i, \varphi)}{f_i'(y)},\quad )"
                    R"(Y = f_i(y)\quad\text{in each zone})",
         .file = "interrupt",
         .parameters = zoned,
         .examples = {"+proj=interrupted +parent=sinu",
                      "+proj=interrupted +parent=moll +cy1=0.9375 +west_cy3=0.03125"},
         .equal_area = true,
         .composite = true},
    };
}

/// Named members of the families above. A row gives `expansion` in place of `file` and
/// `parameters`, and takes its family's formula and properties.
Entries aliases() {
    return {
        {.name = "gyorffy_f",
         .title = "Györffy's version f",
         .source = "Györffy (2018), Table 2",
         .expansion = "+proj=gyorffy +c1=0.77172 +c2=2 +c3=3.26655 +c4=0.00649 +c5=0.88525 "
                      "+c6=0.0095 +c7=0.00305"},
        {.name = "canters_sinu",
         .title = "Low-error sinusoidal, for distances",
         .source = "After Canters and Crols, with cartaudit's coefficients",
         .expansion =
             "+proj=canters +parent=sinu +lon_0=10 +cy1=1.17365 +cy3=-0.11438 +cy5=-0.01041"},
        {.name = "canters_sinu_angles",
         .title = "Low-error sinusoidal, for angles",
         .source = "After Canters and Crols, with cartaudit's coefficients",
         .expansion =
             "+proj=canters +parent=sinu +lon_0=10 +cy1=1.12017 +cy3=-0.14854 +cy5=-0.00035"},
        {.name = "canters_moll",
         .title = "Low-error Mollweide, for distances",
         .source = "After Canters and Crols, with cartaudit's coefficients",
         .expansion =
             "+proj=canters +parent=moll +lon_0=10 +cy1=1.03334 +cy3=0.03339 +cy5=-0.04201"},
        {.name = "canters_moll_angles",
         .title = "Low-error Mollweide, for angles",
         .source = "After Canters and Crols, with cartaudit's coefficients",
         .expansion =
             "+proj=canters +parent=moll +lon_0=10 +cy1=1.00354 +cy3=-0.03713 +cy5=-0.02164"},
        {.name = "canters_sinu_global",
         .title = "Interrupted low-error sinusoidal, global",
         .source = "After Canters and Crols, with cartaudit's coefficients",
         .expansion = "+proj=interrupted +parent=sinu +cy1=1.01576 +cy3=0.02284 +cy5=-0.02842"},
        {.name = "canters_sinu_zonal",
         .title = "Interrupted low-error sinusoidal, zonal",
         .source = "After Canters and Crols, with cartaudit's coefficients",
         .expansion = "+proj=interrupted +parent=sinu +cy1=1.0403 +cy3=0.00824 +cy5=-0.03378 "
                      "+west_cy1=0.99844 +west_cy3=0.02029 +west_cy5=-0.01273"},
        {.name = "canters_moll_global",
         .title = "Interrupted low-error Mollweide, global",
         .source = "After Canters and Crols, with cartaudit's coefficients",
         .expansion = "+proj=interrupted +parent=moll +cy1=0.92186 +cy3=0.04638 +cy5=0.00085"},
        {.name = "canters_moll_zonal",
         .title = "Interrupted low-error Mollweide, zonal",
         .source = "After Canters and Crols, with cartaudit's coefficients",
         .expansion = "+proj=interrupted +parent=moll +cy1=0.94248 +cy3=0.04501 +cy5=-0.0121 "
                      "+west_cy1=0.90105 +west_cy3=0.04649 +west_cy5=0.01477"},
    };
}

void inherit_from_family(CatalogueEntry& alias, const Entries& entries) {
    for (const CatalogueEntry& family : entries) {
        if (alias.expansion.starts_with("+proj=" + family.name + " ")) {
            alias.formula = family.formula;
            alias.file = family.file;
            alias.equal_area = family.equal_area;
            alias.conformal = family.conformal;
            alias.ellipsoidal = family.ellipsoidal;
        }
    }
}

Entries all_entries() {
    Entries entries;
    for (const auto group :
         {cylindrical_and_azimuthal, equal_area_pseudocylindrical, compromise_pseudocylindrical,
          with_curved_parallels, composites, aliases}) {
        for (CatalogueEntry& entry : group()) {
            if (entry.examples.empty()) {
                entry.examples = {"+proj=" + entry.name};
            }
            inherit_from_family(entry, entries);
            entries.push_back(std::move(entry));
        }
    }
    return entries;
}

}  // namespace

const std::vector<CatalogueEntry>& catalogue() {
    static const Entries entries = all_entries();
    return entries;
}

const std::vector<ParameterEntry>& common_parameters() {
    static const Parameters parameters{
        {"R", "the radius of a sphere", "1"},
        words("ellps", "a named ellipsoid", ""),
        {"a", "the equatorial radius; alone, that of a sphere"},
        {"b", "the polar radius"},
        {"rf", "the inverse flattening"},
        {"f", "the flattening"},
        {"es", "the eccentricity squared"},
        angle("lon_0", "the central meridian", "0"),
        {"x_0", "the false easting", "0"},
        {"y_0", "the false northing", "0"},
    };
    return parameters;
}

const CatalogueEntry* find_in_catalogue(std::string_view name) {
    const auto found = std::ranges::find(catalogue(), name, &CatalogueEntry::name);
    return found == catalogue().end() ? nullptr : &*found;
}

}  // namespace cartaudit
