"""Runs the named benchmarks, or all of them. Each is a module here whose `run` yields figures."""

import importlib
import sys

BENCHMARKS = [
    "formulas",
    "solver",
    "audit",
    "marking",
    "cold_marking",
    "diagnosis",
    "mcq",
    "commands",
    "bank_size",
    "class_size",
    "class_lists",
    "exam_day",
    "busy_neighbour",
]


def main(names: list[str]) -> int:
    for name in set(names) - set(BENCHMARKS):
        sys.exit(f"'{name}' is not a benchmark. Use any of: {', '.join(BENCHMARKS)}.")
    missed = 0
    for name in names or BENCHMARKS:
        module = importlib.import_module(f"benchmarks.{name}")
        print(f"\n{name}: {(module.__doc__ or '').splitlines()[0]}")
        for figure in module.run():
            print(f"  {figure}", flush=True)
            missed += not figure.met
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
