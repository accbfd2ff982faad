"""SciPy's ways from a list of answers to log-weights, assembly included."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.linalg import lapack
from scipy.sparse.linalg import LinearOperator, cg, splu

Floats = NDArray[np.float64]
MOST_STEPS = 1200


class GaveUp(Exception):
    """The route does not converge on this graph in a time that could compete."""


@dataclass(frozen=True)
class Answers:
    n: int
    a: NDArray[np.intp]
    b: NDArray[np.intp]
    ratio: Floats

    def degrees(self) -> Floats:
        return (np.bincount(self.a, minlength=self.n) + np.bincount(self.b, minlength=self.n)).astype(np.float64)

    def row_sums(self, values: Floats) -> Floats:
        return np.subtract(np.bincount(self.a, values, self.n), np.bincount(self.b, values, self.n))

    def r(self) -> Floats:
        return self.row_sums(np.log(self.ratio))


Route = Callable[[Answers], Floats]


def weights(x: Floats) -> Floats:
    shares: Floats = np.exp(x - x.max())
    shares /= shares.sum()
    return shares


def papers_matrix(answers: Answers) -> Floats:
    """M, in the column order that LAPACK takes without a copy."""
    n = answers.n
    counts = np.bincount(answers.a * n + answers.b, minlength=n * n).reshape(n, n)
    m: Floats = 1.0 - counts
    m -= counts.T
    m.flat[:: n + 1] = n + 1 - m.sum(axis=1)
    return m.T


def cholesky(answers: Answers) -> Floats:
    x: Floats = lapack.dposv(papers_matrix(answers), answers.r(), lower=True, overwrite_a=True)[1]
    return x


def lu_solver(answers: Answers, ordering: str) -> Callable[[Floats], Floats]:
    """Holds the most compared item at 0, which also takes a star's one dense row out of the matrix."""
    n, degrees = answers.n, answers.degrees()
    held, items = degrees.argmax(), np.arange(n)
    free = (answers.a != held) & (answers.b != held)
    a, b = answers.a[free], answers.b[free]
    entries = np.concatenate([np.full(2 * len(a), -1.0), degrees])
    matrix = sparse.csc_matrix((entries, (np.concatenate([a, b, items]), np.concatenate([b, a, items]))), (n, n))
    factors = splu(matrix, ordering, diag_pivot_thresh=0, relax=1, panel_size=1, options={"SymmetricMode": True})
    return lambda r: np.asarray(factors.solve(np.where(items == held, 0, r)))


def lu(answers: Answers, ordering: str) -> Floats:
    return lu_solver(answers, ordering)(answers.r())


def cg_solver(answers: Answers, storage: str, tolerance: float) -> Callable[[Floats], Floats]:
    """Each answer is stored once, and used twice. As "coo" the matrix needs no assembly at all."""
    shape, degrees = (answers.n, answers.n), answers.degrees()
    links = sparse.coo_matrix((np.ones(len(answers.a)), (answers.a, answers.b)), shape).asformat(storage)
    back = links.T
    laplacian = LinearOperator(shape, lambda v: degrees * v - links @ v - back @ v, dtype=np.float64)
    jacobi = LinearOperator(shape, lambda v: v / degrees, dtype=np.float64)

    def solve(r: Floats) -> Floats:
        x, failed = cg(laplacian, r - r.mean(), tol=tolerance, atol=0, maxiter=MOST_STEPS, M=jacobi)
        if failed:
            raise GaveUp
        return np.asarray(x)

    return solve


def conjugate_gradients(answers: Answers, storage: str, tolerance: float) -> Floats:
    return cg_solver(answers, storage, tolerance)(answers.r())


def fills_in(answers: Answers) -> bool:
    """Whether a sparse factorisation would be a dense one in disguise, too large to wait for."""
    return answers.n > 1000 and len(answers.a) > 5 * answers.n


def reference(answers: Answers) -> Floats:
    """The solution to the last digits, by solving again for what each solve leaves over."""
    solve = cg_solver(answers, "csr", 1e-8) if fills_in(answers) else lu_solver(answers, "COLAMD")
    x, logs = np.zeros(answers.n), np.log(answers.ratio)
    for _ in range(4):
        x += solve(answers.row_sums(logs - (x[answers.a] - x[answers.b])))
    return x


def candidates(answers: Answers, exact: Floats) -> list[tuple[str, Route]]:
    """Direct routes count whatever their error. Iteration gets the loosest tolerance that is within 1e-9."""
    found: list[tuple[str, Route]] = [("Cholesky", cholesky)] if answers.n <= 1000 else []
    if not fills_in(answers):
        found += [("LU", partial(lu, ordering=ordering)) for ordering in ("COLAMD", "MMD_AT_PLUS_A")]
    try:
        for tolerance in np.logspace(-6, -14, 9):
            if np.ptp(conjugate_gradients(answers, "csr", tolerance) - exact) <= 1e-9:
                iterate = partial(conjugate_gradients, tolerance=tolerance)
                return found + [("CG", partial(iterate, storage=storage)) for storage in ("coo", "csr")]
    except GaveUp:
        pass
    return found
