"""A replaced file keeps its owner and its links, and a read-only one is replaced only if asked."""
import os
import struct
import resource
import shutil
import unittest

from editing import Editor
from harness import FAST, GHOST, LUTC, ROOT, Case, script

OWNER, OTHER_USER = 1234, 4321
PATCH = ["patch", "record.c", FAST, "--chip", "ssd1680", "--in-place"]
as_root = unittest.skipUnless(os.geteuid() == 0, "only root can give files away")


class FileCase(Case):
    def stat(self, name):
        return (self.folder / name).stat()

    def owner(self, name):
        return self.stat(name).st_uid, self.stat(name).st_gid

    def link(self, name):
        os.link(self.folder / name, self.folder / "link")

    def protect(self, name):
        (self.folder / name).chmod(0o444)

    def copy_driver(self):
        for name in ["record.c", "bus.h"]:
            shutil.copy(ROOT / "tests/drivers" / name, self.folder)
        return self.read("record.c")

    def edit(self, *arguments):
        editor = Editor(self.folder, *arguments)
        self.addCleanup(editor.stop)
        return editor, editor.ask("open")


class Links(FileCase):
    def test_in_place_keeps_hard_links(self):
        before = self.copy_driver()
        self.link("record.c")
        self.lutc(*PATCH)
        self.assertNotEqual(self.read("record.c"), before)
        self.assertEqual(self.read("link"), self.read("record.c"))
        self.assertEqual(sorted(os.listdir(self.folder)), ["bus.h", "link", "record.c"])

    def test_a_link_to_a_file_that_is_not_there_yet(self):
        self.copy_driver()
        os.symlink("real.c", self.folder / "link.c")
        self.lutc(*[word for word in PATCH if word != "--in-place"], "-o", "link.c")
        self.assertTrue((self.folder / "link.c").is_symlink())
        self.assertIn("0x", self.read("real.c"))

    def test_in_place_keeps_an_acl(self):
        self.copy_driver()
        entries = [(1, 6, -1), (2, 6, 1234), (4, 4, -1), (16, 6, -1), (32, 4, -1)]
        acl = struct.pack("<I", 2) + b"".join(struct.pack("<HHi", *one) for one in entries)
        try:
            os.setxattr(self.folder / "record.c", "system.posix_acl_access", acl)
        except (AttributeError, OSError):
            self.skipTest("this file system has no ACLs")
        self.lutc(*PATCH)
        self.assertEqual(os.getxattr(self.folder / "record.c", "system.posix_acl_access"), acl)

    def test_an_output_keeps_them_as_it_grows_and_shrinks(self):
        self.link(self.write("out", ""))
        for kind in ["header", "regs"]:
            self.lutc(GHOST, "-f", kind, "-o", "out")
            self.assertEqual(self.read("link"), self.lutc(GHOST, "-f", kind).stdout)

    def test_a_failed_write_loses_nothing(self):
        limit = lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))
        self.link(self.write("lut.h", ""))
        for old in ["within the limit", "beyond the limit" * 1000]:
            self.write("lut.h", old)
            os.utime(self.folder / "lut.h", (1000, 1000))
            said = self.lutc(GHOST, "-o", "lut.h", "--force", status=2, preexec_fn=limit).stderr
            self.assertIn("cannot write lut.h", said)
            self.assertEqual((self.read("lut.h"), self.read("link")), (old, old))
            self.assertEqual(self.stat("lut.h").st_mtime, 1000)
            self.assertEqual(sorted(os.listdir(self.folder)), ["link", "lut.h"])

    def test_save_keeps_them(self):
        self.link(self.write("a.lua", script()))
        editor, opened = self.edit("a.lua")
        editor.ask("save", text="-- mine", stamp=opened["stamp"])
        self.assertEqual(self.read("link"), "-- mine")


@as_root
class Owners(FileCase):
    def output_of(self, user, mode):
        os.chown(self.folder / self.write("lut.h", ""), user, user)
        (self.folder / "lut.h").chmod(mode)

    def compile_as(self, user, *arguments, status=0):
        self.folder.chmod(0o777)
        program = shutil.copy(LUTC, self.folder)  # the checkout may be closed to that user
        command = [program, self.write("a.lua", script()), "-o", "lut.h", *arguments]
        return self.run_tool(*command, status=status, user=user, group=user, extra_groups=[]).stderr

    def test_root_keeps_the_owner(self):
        self.copy_driver()
        os.chown(self.folder / "record.c", OWNER, OTHER_USER)
        self.lutc(*PATCH)
        self.assertEqual(self.owner("record.c"), (OWNER, OTHER_USER))

    def test_so_does_a_user_who_may_write_the_file(self):
        self.output_of(OWNER, 0o666)
        self.assertEqual(self.compile_as(OTHER_USER), "")
        self.assertEqual(self.owner("lut.h"), (OWNER, OWNER))
        self.assertTrue(self.read("lut.h"))

    def test_one_who_may_not_must_ask_and_is_told(self):
        self.output_of(OWNER, 0o644)
        self.assertIn("read-only", self.compile_as(OTHER_USER, status=2))
        self.assertIn("now a file of your own", self.compile_as(OTHER_USER, "--force"))
        self.assertTrue(self.read("lut.h"))

    def test_an_owner_can_force_a_linked_read_only_file(self):
        self.output_of(OWNER, 0o444)
        self.link("lut.h")
        self.assertEqual(self.compile_as(OWNER, "--force"), "")
        self.assertTrue(self.read("link"))
        self.assertEqual(self.stat("lut.h").st_mode & 0o777, 0o444)


class ReadOnly(FileCase):
    def test_in_place_needs_force(self):
        before = self.copy_driver()
        self.protect("record.c")
        self.assertIn("--force", self.lutc(*PATCH, status=2).stderr)
        self.assertEqual(self.read("record.c"), before)
        self.lutc(*PATCH, "--force")
        self.assertNotEqual(self.read("record.c"), before)
        self.assertEqual(self.stat("record.c").st_mode & 0o777, 0o444)

    def test_one_read_only_output_stops_them_all(self):
        self.protect(self.write("lut.d", ""))
        self.assertIn("is read-only", self.lutc(GHOST, "-o", "lut.h", "-MD", status=2).stderr)
        self.assertFalse((self.folder / "lut.h").exists())
        self.lutc(GHOST, "-o", "lut.h", "-MD", "--force")

    def test_one_that_would_not_change_is_no_error(self):
        self.lutc(GHOST, "-o", "lut.h")
        self.protect("lut.h")
        self.lutc(GHOST, "-o", "lut.h")

    def test_the_editor_asks(self):
        self.protect(self.write("a.lua", script()))
        editor, opened = self.edit("a.lua")
        self.assertTrue(editor.ask("save", text="-- mine", stamp=opened["stamp"])["is_read_only"])
        self.assertEqual(self.read("a.lua"), script())
        editor.ask("save", text="-- mine", stamp=opened["stamp"], force=True)
        self.assertEqual(self.read("a.lua"), "-- mine")

    def test_the_editor_does_not_patch_it(self):
        before = self.copy_driver()
        self.protect("record.c")
        editor, opened = self.edit("record.c", "--chip", "ssd1680")
        revision = {"kind": "repeat", "item": 0}
        text = editor.ask("revise", text=opened["text"], revision=revision)["text"]
        reply = editor.ask("patch", text=text, apply=editor.ask("patch", text=text)["diff"])
        self.assertIn("make it writable", str(reply["diagnostics"]))
        self.assertEqual(self.read("record.c"), before)
