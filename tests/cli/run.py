"""run.py FOLDER [MODULE...] runs the tests in a folder: all of them, or the modules named."""
import sys
import unittest

folder, names = sys.argv[1], sys.argv[2:]
sys.path.insert(0, folder)
loader = unittest.defaultTestLoader
result = unittest.TextTestRunner().run(loader.loadTestsFromNames(names) if names else loader.discover(folder))
failed = len({getattr(test, "test_case", test) for test, _ in result.failures + result.errors})
for test, reason in result.skipped:
    print(f"skipped {test}: {reason}")
print(f"{result.testsRun - failed - len(result.skipped)} passed, {failed} failed, {len(result.skipped)} skipped")
sys.exit(0 if result.wasSuccessful() and result.testsRun else 1)
