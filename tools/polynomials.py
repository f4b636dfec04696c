"""Prints the coefficients of the kernels' polynomials, lowest power first, each with its largest error.

Each is the Chebyshev interpolant of a function on the interval that its kernel needs. Needs mpmath.

    python3 tools/polynomials.py
"""
from mpmath import acos, chebyfit, cos, linspace, mp, mpf, pi, polyval, sin, sqrt

mp.dps = 60


def sinc_of_root(u):
    return sin(sqrt(u)) / sqrt(u)


def angle_over_sine(cosine):
    return acos(cosine) / sqrt(1 - cosine**2)


def excess(function):
    """(f(x) - 1) / x. Fitting this keeps f(0) = 1 exact, so pure translations come out exact."""
    return lambda x: (function(x) - 1) / x


FITS = [
    ("Hamilton: h / sin h = 1 + z p(z), z = 1 - cos h", excess(lambda z: angle_over_sine(1 - z)), 1 - cos(pi / 4), 11),
    ("Hamilton: sin x / x = 1 + u p(u), u = x^2", excess(sinc_of_root), (pi / 4) ** 2, 6),
    ("Hamilton: cos x = 1 + u p(u), u = x^2", excess(lambda u: cos(sqrt(u))), (pi / 4) ** 2, 7),
    ("PGA: a / sin a = 1 + z p(z), z = 1 - cos a", excess(lambda z: angle_over_sine(1 - z)), mpf(1), 21),
    ("PGA: sin a / a = 1 + u p(u), u = a^2", excess(sinc_of_root), (pi / 2) ** 2, 8),
    ("PGA: (cos a - sin a / a) / u, u = a^2", lambda u: (cos(sqrt(u)) - sinc_of_root(u)) / u, (pi / 2) ** 2, 8),
]

for title, function, end, terms in FITS:
    rounded = [mpf(float(c)) for c in chebyfit(function, [0, end], terms)]
    error = max(abs(polyval(rounded, x) - function(x)) for x in linspace(end / 1000, end, 1000))
    print(f"{title}; [0, {float(end):.4f}]; error {float(error):.1e}")
    print(*(f"    {float(c)!r}" for c in reversed(rounded)), sep="\n")
