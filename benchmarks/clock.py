"""`closemark`, on a clock that starts at a given instant: python -m benchmarks.clock TIME ARGS

So a kept desk's markets are open or closed as a benchmark needs, whenever it is run.
"""

import runpy
import sys
from datetime import datetime

import time_machine

if __name__ == "__main__":
    time_machine.travel(datetime.fromisoformat(sys.argv.pop(1)).timestamp()).start()
    runpy.run_module("closemark", run_name="__main__")
