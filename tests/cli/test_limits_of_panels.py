"""A panel's maximum holds on every rail, however a waveform reaches the panel."""

from harness import FAST, Case, script

PANEL = """<panel id="p" chip="ssd1680" width="8" height="8" colors="bw">
<rail name="vsh" default="12" max="12"/><rail name="vsl" default="-12" max="-12"/></panel>"""


class Maxima(Case):
    def setUp(self):
        super().setUp()
        self.write("p.xml", PANEL)

    def test_vsh2_is_held_to_the_limit_of_vsh(self):
        for volts, expected in [(12.2, ["vsh2 is 12.2 V, but p takes at most 12 V"]), (12, [])]:
            found = self.findings(script(f'panel = "p.xml", volts = {{ vsh2 = {volts} }}'))
            self.assertEqual([f["message"] for f in found if f["check"] == "panel-rail"], expected)

    def test_to_lowers_the_rails_to_the_maximum(self):
        volts = self.wave(FAST, "--to", "p.xml")["volts"]
        self.assertEqual((volts["vsh"], volts["vsl"]), (12, -12))
