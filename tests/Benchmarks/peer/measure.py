"""Times SciPy on the answers in a file, and prints the result as JSON.

    measure.py blas | weights FILE | inverse FILE

The file holds the counts of items and answers, the answers' columns, and then Steelyard's log-weights.
"""

import ctypes
import json
import statistics
import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np
import pandas
import routes
import scipy
from routes import Answers, Floats, Route
from scipy.linalg import lapack

SECONDS_TO_COMPARE = 0.1
SECONDS_TO_MEASURE = 1.0


def openblas() -> ctypes.CDLL:
    """Debian can put any BLAS and LAPACK behind SciPy, and the reference ones are many times slower."""
    loaded = {line.split()[-1] for line in Path("/proc/self/maps").read_text().splitlines()}
    libraries = [path for path in loaded if Path(path).name.startswith(("libblas", "liblapack", "libopenblas"))]
    if not libraries or any("openblas" not in path for path in libraries):
        sys.exit(f"SciPy must run on OpenBLAS, but has loaded {libraries}. See update-alternatives.")
    library = ctypes.CDLL(libraries[0])
    library.openblas_get_config.restype = ctypes.c_char_p
    return library


def median_seconds(work: Callable[[], object], threads: int, duration: float) -> float:
    openblas().openblas_set_num_threads(threads)
    work()
    times: list[float] = []
    end = time.perf_counter() + duration
    while not times or time.perf_counter() < end:
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def quickest(ways: list[tuple[str, Callable[[], object]]]) -> tuple[str, float]:
    """Tries each way on one thread and on two, then times the best three for longer."""
    trials = [(name, partial(median_seconds, work, threads)) for name, work in ways for threads in (1, 2)]
    trials.sort(key=lambda trial: trial[1](SECONDS_TO_COMPARE))
    return min(((name, measure(SECONDS_TO_MEASURE / 3)) for name, measure in trials[:3]), key=lambda found: found[1])


def read(path: str) -> tuple[Answers, Floats]:
    with open(path, "rb") as file:
        n, m = (int(count) for count in np.fromfile(file, np.int32, 2))
        a, b = (np.fromfile(file, np.int32, m).astype(np.intp) for _ in range(2))
        return Answers(n, a, b, np.fromfile(file, np.float64, m)), np.fromfile(file, np.float64, n)


def weigh(route: Route, answers: Answers) -> Floats:
    return routes.weights(route(answers))


def invert(matrix: Floats) -> object:
    """LAPACK's two calls and nothing else: no assembly, and only one triangle of the inverse."""
    return lapack.dpotri(lapack.dpotrf(matrix, lower=True, clean=False)[0], lower=True, overwrite_c=True)


def main(task: str, path: str = "") -> dict[str, object]:
    if task == "blas":
        config = openblas().openblas_get_config().decode()
        return {"route": f"SciPy {scipy.__version__}, pandas {pandas.__version__}, {config}"}

    answers, theirs = read(path)
    exact = routes.reference(answers)
    if task == "inverse":
        name, seconds = quickest([("Cholesky", partial(invert, routes.papers_matrix(answers)))])
    else:
        ways = routes.candidates(answers, exact)
        for name, route in ways:
            if np.ptp(route(answers) - exact) > 1e-4:
                sys.exit(f"The peer's {name} route is wrong.")
        name, seconds = quickest([(name, partial(weigh, route, answers)) for name, route in ways])
    return {"route": name, "seconds": seconds, "error": np.ptp(theirs - exact)}


if __name__ == "__main__":
    print(json.dumps(main(*sys.argv[1:])))
