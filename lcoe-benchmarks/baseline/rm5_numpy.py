#!/usr/bin/env python3
"""The speed baseline: the Monte Carlo of the model rm5.lcoe, written by hand in NumPy.

Like the product it gives the mean, P10, P50 and P90 of every uncertain item and group.
rm5-tables.csv holds the rows of the published three-step case study of NREL's Reference Model 5.
Usage: python3 rm5_numpy.py [SAMPLES]
"""
import csv
import statistics
import sys
import time
from pathlib import Path

import numpy as np

SIGMA = {"High": 0.27, "Med/High": 0.225, "Medium": 0.18, "Low/Med": 0.155, "Low": 0.13}
ROWS = list(csv.DictReader(open(Path(__file__).parent / "rm5-tables.csv")))
COSTS = [r for r in ROWS if r["id"][0] in "12" and float(r["value"]) > 0]


def simulate(samples: int) -> dict[str, tuple[float, ...]]:
    rng = np.random.Generator(np.random.SFC64(1))

    def draw(value: float, sigma: float, helps: bool = False) -> np.ndarray:
        x = rng.standard_normal(samples)
        x *= sigma
        np.exp(x, out=x)
        median = (1 + (1 + 4 * sigma**2) ** 0.5) / 2
        x *= value / median if helps else value * median
        return x

    item: dict[str, np.ndarray] = {}
    for row in reversed(COSTS):
        key = row["id"]
        parts = [v for k, v in item.items() if k.rpartition(".")[0] == key]
        item[key] = sum(parts) if parts else draw(float(row["value"]), SIGMA[row["uncertainty"]])
    item["debt"], item["equity"] = draw(0.0475, 0.27), draw(0.0405, 0.27)
    rate = item["rate"] = item["debt"] + item["equity"]
    item["fcr"] = rate / (1 - (1 + rate) ** -20)
    for key, value, sigma in [("capture", 131.8 / 360, 0.18), ("conversion", 0.82, 0.13),
                              ("transmission", 0.95, 0.07), ("availability", 0.98, 0.27)]:
        item[key] = np.minimum(draw(value, sigma, helps=True), 1)
    item["factor"] = item["capture"] * item["conversion"] * item["transmission"]
    item["aep"] = 8766 * 18 * item["factor"] * item["availability"]
    item["lcoe"] = (item["1"] * item["fcr"] + item["2"]) / item["aep"]
    return {k: (v.mean(), *np.percentile(v, [10, 50, 90], overwrite_input=True)) for k, v in item.items()}


if __name__ == "__main__":
    count = int(sys.argv[1]) if len(sys.argv) > 1 else 1_000_000
    seconds = []
    for _ in range(5):
        start = time.perf_counter()
        result = simulate(count)
        seconds.append(time.perf_counter() - start)
    print("lcoe mean, P10, P50, P90 in USD/MWh:", *(f"{x:.1f}" for x in result["lcoe"]))
    print(f"{len(result)} items, {count} samples, median seconds: {statistics.median(seconds):.3f}")
