"""Other people's tables and measurements, where LUTC_CORPUS names their folder."""
import statistics
import unittest

import corpus
from harness import CORPUS, ROOT, Case, parse_regs, tables_of


@unittest.skipUnless(CORPUS, "needs a corpus: make test CORPUS=FOLDER")
class Corpus(Case):
    def each_table(self):
        rows = corpus.rows_of(CORPUS, "tables.tsv")
        self.assertGreaterEqual(len(rows), 69)
        return [(row, corpus.table_arguments(CORPUS, row)) for row in rows]

    def test_every_table_round_trips(self):
        for row, arguments in self.each_table():
            with self.subTest(row["id"]):
                self.lutc("import", *arguments, "-o", "a.lua")
                original, back = parse_regs(arguments[0].read_text()), self.regs("a.lua")
                self.assertEqual(
                    {code: back[code] for code in tables_of(original)}, tables_of(original)
                )
                for code in set(original) & set(back) - {0x00, 0x22}:
                    self.assertEqual(
                        back[code][: len(original[code])], original[code][: len(back[code])]
                    )
                self.assertEqual(self.wave("a.lua")["frames"], int(row["frames"]))
                self.lutc("diff", "a.lua", *arguments)

    def test_every_table_packs_again_when_flattened(self):
        for row, arguments in self.each_table():
            with self.subTest(row["id"]):
                flat = corpus.flattened(
                    self.lutc("sim", *arguments, "-f", "csv").stdout, row["chip"], row["mode"]
                )
                self.assertTrue(self.wave(self.write("flat.lua", flat))["fits"])
                self.assertEqual(
                    corpus.flattened(
                        self.lutc("sim", "flat.lua", "-f", "csv").stdout, row["chip"], row["mode"]
                    ),
                    flat,
                )

    def test_busy_times_and_their_table_in_the_docs(self):
        self.assertLess(
            statistics.median(abs(error) for *_, error in corpus.timing_errors(CORPUS)), 1
        )
        self.assertIn(corpus.timing_table(CORPUS), (ROOT / "docs/simulator.md").read_text())

    def test_the_docs_list_each_failure_of_the_ink_model(self):
        page = (ROOT / "docs/ink.md").read_text()
        for mode in ["bw", "gray4"]:
            tried, failed = corpus.ink_failures(CORPUS, mode)
            self.assertIn(f"{tried - len(failed)} of {tried}", page)
            for name, _ in failed:
                self.assertIn(name, page)
