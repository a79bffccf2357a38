"""What a sheet of A4 holds, and how small print may be."""

from collections.abc import Iterable

# The width and the height within the margins, in points.
PORTRAIT, LANDSCAPE = (556, 790), (800, 543)
SMALLEST_SCALE = 0.6  # figures print at 6 points, and notes at 5.4
_POINTS_TO_A_DIGIT = 5.6
_GUTTER = 0.7  # digits, which a column has beyond its width


def printed_width(widths: Iterable[float]) -> float:
    """In points, at full size."""
    return sum(width + _GUTTER for width in widths) * _POINTS_TO_A_DIGIT


def excess(widths: Iterable[float]) -> float:
    """The digits by which columns are too wide to print upright and legibly."""
    return (printed_width(widths) - PORTRAIT[0] / SMALLEST_SCALE) / _POINTS_TO_A_DIGIT
