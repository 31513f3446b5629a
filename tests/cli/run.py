"""run.py FOLDER [NAME...] runs the tests in a folder, on every processor: all, or those named."""
import concurrent.futures
import sys
import unittest

sys.path.insert(0, sys.argv[1])


def each_test(suite):
    for item in suite:
        yield from each_test(item) if isinstance(item, unittest.TestSuite) else [item]


def load():
    loader = unittest.TestLoader()
    return list(each_test(loader.loadTestsFromNames(sys.argv[2:]) if sys.argv[2:] else loader.discover(sys.argv[1])))


def run_one(index):
    test, result = TESTS[index], unittest.TestResult()
    unittest.TestSuite([test]).run(result)
    for case, trace in result.failures + result.errors:
        print(f"FAIL: {case}\n{trace}", flush=True)
    for _, reason in result.skipped:
        print(f"skipped {test}: {reason}", flush=True)
    return "failed" if not result.wasSuccessful() else "skipped" if result.skipped else "passed"


TESTS = load()

if __name__ == "__main__":
    with concurrent.futures.ProcessPoolExecutor() as pool:
        outcomes = list(pool.map(run_one, range(len(TESTS))))
    print(", ".join(f"{outcomes.count(outcome)} {outcome}" for outcome in ["passed", "failed", "skipped"]))
    sys.exit("failed" in outcomes or not outcomes)
