"""The CMake function, from a checkout."""
import os
import shutil

from harness import GHOST, LUTC, ROOT, Case, needs


class CMake(Case):
    @needs("cmake")
    def test_a_script_is_a_build_step(self):
        shutil.copy(GHOST, self.folder)
        shutil.copy(ROOT / "runtime/examples/linux/main.c", self.folder)
        self.write(
            "CMakeLists.txt",
            f'cmake_minimum_required(VERSION 3.20)\nproject(app C)\nadd_subdirectory("{ROOT}/runtime" lutc)\n'
            "add_executable(app main.c)\ntarget_link_libraries(app lutc::runtime)\n"
            'lutc_add_waveform(app ghost_reduce.lua OPTIONS --panel "${CMAKE_SOURCE_DIR}/mine.xml")\n',
        )
        panel = '<panel id="mine" chip="ssd1680" width="128" height="%d" colors="bw"/>'
        self.write("mine.xml", panel % 200)
        self.run_tool("cmake", "-B", "out", f"-DLUTC_EXECUTABLE={LUTC}")
        self.run_tool("cmake", "--build", "out")
        self.assertIn(
            "No such file", self.run_tool("out/app", "no-spi", "no-gpio", status=1).stderr
        )
        header = self.folder / "out/app_waveforms/ghost_reduce.h"
        self.write("mine.xml", panel % 100)
        os.utime(self.folder / "mine.xml", (0, header.stat().st_mtime + 1))
        self.run_tool("cmake", "--build", "out")
        self.assertIn("GHOST_REDUCE_HEIGHT 100", header.read_text())
