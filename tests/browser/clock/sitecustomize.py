"""Python runs this at start-up. It sets the clock of each of a test desk's processes alike."""

import os
import time

import time_machine

time_machine.travel(time.time() + float(os.environ["TEST_CLOCK_AHEAD"])).start()
