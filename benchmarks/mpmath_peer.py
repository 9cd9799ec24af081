"""Usage: mpmath_peer.py wintri|moll|gyorffy_e. Prints E_K between ±85° to 20 digits, with mpmath.

It is written to be quick. It takes one quadrant, derivatives worked out by hand, and each term of a
parallel or a meridian once. Its Gauss-Legendre panels are placed to suit each map, and the rule
grows until two in a row agree.
"""

import sys
from collections.abc import Callable, Iterator
from typing import Any

from mpmath import libmp, mp

Real = Any
Rule = list[tuple[Real, Real]]
# Gives ∂x/∂λ, ∂x/∂φ, ∂y/∂λ and ∂y/∂φ at the nodes of one parallel.
Parallel = Callable[[Real], Iterator[tuple[Real, Real, Real, Real]]]

DIGITS = 20
LATITUDES = (0, 45, 70, 80, 85)


def winkel_tripel(longitudes: list[Real]) -> Parallel:
    halves = [mp.cos_sin(lon / 2) for lon in longitudes]
    half_cos_1 = 1 / mp.pi

    def parallel(lat: Real) -> Iterator[tuple[Real, Real, Real, Real]]:
        cos, sin = mp.cos_sin(lat)
        for c, s in halves:
            # Aitoff's x is 2 f cos φ sin(λ/2) and his y is f sin φ, with f = α/sin α.
            cos_alpha = cos * c
            sin2_alpha = 1 - cos_alpha * cos_alpha
            f = mp.acos(cos_alpha) / mp.sqrt(sin2_alpha)
            slope = (1 - f * cos_alpha) / sin2_alpha
            east = cos * s
            f_lon, f_lat = slope * east / 2, slope * sin * c
            yield (f_lon * east + f * cos_alpha / 2 + half_cos_1, f_lat * east - f * sin * s,
                   f_lon * sin / 2, (f_lat * sin + f * cos + 1) / 2)

    return parallel


def mollweide(longitudes: list[Real]) -> Parallel:
    c_y = mp.sqrt(2)
    c_x = 2 * c_y / mp.pi

    def parallel(lat: Real) -> Iterator[tuple[Real, Real, Real, Real]]:
        target, theta, step = mp.pi / 2 * mp.sin(lat), lat * 0.8, 1
        while abs(step) > mp.eps * 1000:
            cos, sin = mp.cos_sin(theta)
            step = (target - theta - sin * cos) / (2 * cos * cos)
            theta += step
        rate = mp.pi * mp.cos(lat) / (4 * cos * cos)
        x_lon, lean, y_lat = c_x * cos, -c_x * sin * rate, c_y * cos * rate
        for lon in longitudes:
            yield x_lon, lean * lon, mp.zero, y_lat

    return parallel


def gyorffy_e(longitudes: list[Real]) -> Parallel:
    c1, c3, c4, c5, c6, c7 = map(mp.mpf, "0.74532 4.04753 0.00730 0.93884 -0.00271 0.00450".split())
    power, k = 1 / c3, 4 / mp.pi**2
    columns = [(c1 * lon * (1 + c4 * lon**2), c1 * (1 + 3 * c4 * lon**2),
                c5 + c6 * lon**2 + c7 * lon**4, 2 * c6 * lon + 4 * c7 * lon**3)
               for lon in longitudes]
    factor = -2 * k * power

    def parallel(lat: Real) -> Iterator[tuple[Real, Real, Real, Real]]:
        t, t_lat = k * lat**3, 3 * k * lat**2
        bulge, bulge_lat = lat - t, 1 - t_lat
        for spacing, spacing_lon, m, m_lon in columns:
            psi, psi_lon, psi_lat = t + m * bulge, m_lon * bulge, t_lat + m * bulge_lat
            base = 1 - k * psi * psi
            width = base**power
            x_psi = spacing * factor * psi * width / base
            yield width * spacing_lon + x_psi * psi_lon, x_psi * psi_lat, psi_lon, psi_lat

    return parallel


def gauss_legendre(n: int) -> Rule:
    """The rule of an even number of nodes on -1..1, by Newton's method from roots in double."""
    def newton(x: Real) -> tuple[Real, Real]:
        before, p = 1, x
        for k in range(2, n + 1):
            before, p = p, ((2 * k - 1) * x * p - (k - 1) * before) / k
        slope = n * (x * p - before) / (x * x - 1)
        return x - p / slope, slope

    rule: Rule = []
    for i in range(n // 2):
        rough = float(mp.cospi((i + 0.75) / (n + 0.5)))
        for _ in range(5):
            rough = newton(rough)[0]
        x, slope = newton(newton(mp.mpf(rough))[0])
        weight = 2 / ((1 - x * x) * slope * slope)
        rule += [(x, weight), (-x, weight)]
    return rule


def panels(rule: Rule, degrees: tuple[int, ...]) -> Rule:
    ends = [mp.radians(end) for end in degrees]
    return [((a + b + (b - a) * x) / 2, (b - a) * weight / 2)
            for a, b in zip(ends, ends[1:]) for x, weight in rule]


# Each with the meridians between its panels, placed where they save the most nodes.
PROJECTIONS = {"wintri": (winkel_tripel, (0, 100, 180)),
               "moll": (mollweide, (0, 70, 180)),
               "gyorffy_e": (gyorffy_e, (0, 100, 150, 170, 180))}


def airy_kavrayskiy(name: str, n: int) -> Real:
    projection, meridians = PROJECTIONS[name]
    rule = gauss_legendre(n)
    longitudes, weights = map(list, zip(*panels(rule, meridians)))
    parallel = projection(longitudes)
    total = mp.zero
    for lat, weight in panels(rule, LATITUDES):
        cos = mp.cos(lat)
        values = []
        for x_lon, x_lat, y_lon, y_lat in parallel(lat):
            # 2 (ln² a + ln² b) = ln²(ab) + ln²(a/b), and a/b + b/a = (h² + k²)/(ab).
            x_east, y_east = x_lon / cos, y_lon / cos
            area = x_east * y_lat - x_lat * y_east
            mean = (x_east * x_east + y_east * y_east + x_lat * x_lat + y_lat * y_lat) / (2 * area)
            shape = mp.ln(mean + mp.sqrt(mean * mean - 1))
            size = mp.zero if name == "moll" else mp.ln(area)
            values.append(size * size + shape * shape)
        total += weight * cos * mp.fdot(weights, values)
    return mp.sqrt(total / (2 * mp.pi * mp.sin(mp.radians(LATITUDES[-1]))))


def main() -> None:
    if len(sys.argv) != 2 or sys.argv[1] not in PROJECTIONS:
        sys.exit(__doc__)
    if libmp.BACKEND != "gmpy":
        sys.exit("mpmath is slow without gmpy2: install python3-gmpy2")
    mp.dps = DIGITS + 8
    last = mp.zero
    for n in range(16, 100, 4):
        value = airy_kavrayskiy(sys.argv[1], n)
        if abs(value - last) < value / 10**(DIGITS + 1):
            print(mp.nstr(value, DIGITS, strip_zeros=False))
            return
        last = value
    sys.exit("the integral did not settle")


if __name__ == "__main__":
    main()
