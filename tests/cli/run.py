"""Runs the command-line tests: all of them, or the modules named."""
import pathlib
import sys
import unittest

loader = unittest.defaultTestLoader
names = sys.argv[1:]
suite = loader.loadTestsFromNames(names) if names else loader.discover(pathlib.Path(__file__).parent)
result = unittest.TextTestRunner(verbosity=1).run(suite)
failed = len({getattr(test, "test_case", test) for test, _ in result.failures + result.errors})
for test, reason in result.skipped:
    print(f"skipped {test}: {reason}")
print(f"{result.testsRun - failed - len(result.skipped)} passed, {failed} failed, {len(result.skipped)} skipped")
sys.exit(0 if result.wasSuccessful() and result.testsRun else 1)
