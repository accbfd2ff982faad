"""What `steelyard rank` does, in pandas and SciPy: prints a CSV file's items by weight. It checks nothing."""

import sys

import numpy as np
import pandas
import routes

table = pandas.read_csv(sys.argv[1], usecols=["a", "b", "ratio"], na_filter=False)
numbers, names = pandas.factorize(np.concatenate([table.pop("a"), table.pop("b")]))
answers = routes.Answers(len(names), numbers[: len(table)], numbers[len(table) :], table["ratio"].to_numpy())
weights = routes.weights(routes.conjugate_gradients(answers, "coo", 1e-10))
order = np.argsort(-weights)
rows = zip(range(1, len(order) + 1), names[order].tolist(), weights[order].tolist())
sys.stdout.write("".join(f"{rank},{name},{weight:.12g}\n" for rank, name, weight in rows))
