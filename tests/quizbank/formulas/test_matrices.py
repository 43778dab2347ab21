import numpy as np
import pytest

from tests.quizbank.formulas.evaluating import cause, lists, value

pytestmark = pytest.mark.filterwarnings("error")

TENTHS = "[[0.1, 0.2, 0.3], [0.4, 0.5, 0.6], [0.7, 0.8, 0.9]]"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("det([[6, 1, 1], [4, -2, 5], [2, 8, 7]])", -306), (f"det({TENTHS})", 0), (f"rank({TENTHS})", 2),
        ("rank([[0, 0], [0, 0]])", 0), ("rank([[1, 2, 3], [2, 4, 6]])", 1), ("rank([[1e12, 0], [0, 1e-12]])", 2),
        ("trace([[0.1, 5, 0], [5, 0.2, 0], [0, 0, -0.3]])", 0),
        ("transpose([[1, 2, 3], [4, 5, 6]])", [[1, 4], [2, 5], [3, 6]]),
        ("matmul([[1, 2], [3, 4]], [[0, 1], [1, 0]])", [[2, 1], [4, 3]]), ("matmul([[1, 2], [3, 4]], [1, 1])", [3, 7]),
        ("matmul([1, 1], [[1, 2], [3, 4]])", [4, 6]), ("[[1, 2], [3, 4]]^2", [[1, 4], [9, 16]]),
        ("dot([0.1, 0.2, 0.3], [1, 1, -1])", 0), ("cross([1, 2, 3], [4, 5, 6])", [-3, 6, -3]),
        ("cross([0.1, 0.2, 0.3], [1, 2, 3] * 0.7)", [0, 0, 0]), ("norm([3, -4])", 5), ("norm([-2])", 2),
        ("norm([[1, 1], [1, 1]])", 2), ("eigenvalues([[2, 1], [1, 2]])", [1, 3]), ("eigenvalues([[7]])", [7]),
        ("eigenvalues([[1, 1, 1], [1, 1, 1], [1, 1, 1]])", [0, 0, 3]), ("eigenvalues([[5, 4], [-1, 1]])", [3, 3]),
        ("eigenvalues([[5, -3, 2], [15, -9, 6], [10, -6, 4]])", [0, 0, 0]), (f"at(eigenvalues({TENTHS}), 2)", 0),
        ("eigenvalues([[1, 1e12], [0, 2]])", [1, 2]),
        ("eigenvalues([[1e9, 1, 0], [0, 0, 1], [0, -2, 3]])", [1, 2, 1e9]),
        (f"at(linsolve({TENTHS} + [[0, 0, 0], [0, 0, 0], [0, 0, 1]], [0.3, 0.9, 1.5]), 3)", 0),
    ],
)  # fmt: skip
def test_float_noise_changes_no_exact_result(text, expected):
    assert value(text).tolist() == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("inverse([[1, 2], [2, 4]])", "is singular"), (f"linsolve({TENTHS}, [1, 2, 3])", "is singular"),
        ("inverse([[1, 1], [1, 1 + 1e-12]])", "nearly singular"), ("rank([[1, 1], [1, 1 + 1e-12]])", "nearly singular"),
        ("eigenvalues([[0, -1], [1, 0]])", "complex"), ("eigenvalues([[1, -1e-6], [1e-6, 1]])", "complex"),
        ("eigenvalues([[1, 1], [-1e-10, 1]])", "complex"),
        ("eigenvalues([[0, 1, 0], [0, 0, 1], [1, 0, 0]])", "complex"),
        ("det([[1 / 0, 1], [1, 1]])", "not finite"), ("eigenvalues([[sqrt(-1), 1], [2, 1]])", "not finite"),
    ],
)  # fmt: skip
def test_what_has_no_value_says_why(text, expected):
    assert expected in cause(text)
    assert np.isnan(value(text)).all()


def with_known_eigenvalues(random, side):
    """A whole-number matrix that is similar to a triangular one, and so often defective."""
    diagonal = random.integers(-2, 3, side)
    a = np.diag(diagonal) + np.triu(random.integers(-2, 3, (side, side)), 1)
    for _ in range(side + 2):
        (i, j), times = random.permutation(side)[:2], random.choice([-1, 1])
        a[i] += times * a[j]
        a[:, j] -= times * a[:, i]
    return a, np.sort(diagonal)


@pytest.mark.parametrize("side", [2, 3, 4, 5])
@pytest.mark.parametrize("scale", [1, 0.1, 3e7])
def test_repeated_and_zero_eigenvalues_survive_rounding(side, scale):
    random = np.random.default_rng(side)
    matrices, expected = map(np.array, zip(*(with_known_eigenvalues(random, side) for _ in range(100)), strict=True))
    np.testing.assert_allclose(value("eigenvalues(A)", A=lists(matrices * scale, 2)), expected * scale, rtol=1e-9)


def test_a_singular_variant_leaves_the_others_alone():
    found = value("linsolve(A, [2, 4])", A=lists([[[2, 0], [0, 4]], [[1, 1], [1, 1]], [[0, 1], [np.nan, 0]]], 2))
    np.testing.assert_array_equal(found, [[1, 1], [np.nan, np.nan], [np.nan, np.nan]])


@pytest.mark.slow
@pytest.mark.parametrize("side", [2, 3, 4])
def test_whole_number_matrices_against_sympy(side):
    import sympy

    matrices = np.random.default_rng(side).integers(-2, 3, (60, side, side))
    A, b = lists(matrices, 2), list(range(side))
    texts = ("det(A)", "rank(A)", "inverse(A)", f"linsolve(A, {b})", "eigenvalues(A)")
    for matrix, det, rank, inverse, x, eigenvalues in zip(matrices, *(value(t, A=A) for t in texts), strict=True):
        exact = sympy.Matrix(matrix)
        assert (det, rank) == (int(exact.det()), exact.rank())
        if det:
            np.testing.assert_allclose(inverse, np.array(exact.inv(), float), rtol=1e-11)
            np.testing.assert_allclose(x, np.array(exact.solve(sympy.Matrix(b)), float).ravel(), rtol=1e-11)
        else:
            assert np.isnan(inverse).all()
        real = [float(root) for root in exact.charpoly().real_roots()]
        np.testing.assert_allclose(eigenvalues, real if len(real) == side else np.nan, rtol=1e-10)
