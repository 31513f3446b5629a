"""What lutc runs: start.py FOLDER REFRESHES SECONDS PINS PROGRAM [ARGUMENT...]."""
import sys

if sys.version_info < (3, 9):
    sys.exit("lutc log needs Python 3.9 or later")

from lutc_log.run import main

main(sys.argv[1:])
