"""``python -m bikesim`` is bikesim's command line, for those who have no checkout."""

import subprocess
import sys

from bikesim.errors import BikesimError
from bikesim.java import command

try:
    sys.exit(subprocess.call([*command(), *sys.argv[1:]]))
except BikesimError as error:
    sys.exit(f"bikesim: {error}")
except KeyboardInterrupt:
    sys.exit(130)
