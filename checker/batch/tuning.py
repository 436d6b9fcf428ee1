"""Settings for a process that is the checker's own: the command and its workers, never a program that imports it."""

import gc
import os
from itertools import count

_THREAD_SETTINGS = ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS")
_OBJECTS_BETWEEN_SWEEPS = 200_000
"""More than the check of a small scheme makes. So no reference cycle may hold arrays."""
_SCHEMES_BETWEEN_FULL_SWEEPS = 12
_schemes = count(1)


def tune_process() -> None:
    """Call it before NumPy loads. The matrices are small, so further threads only take time to start."""
    for setting in _THREAD_SETTINGS:
        os.environ.setdefault(setting, "1")
    gc.set_threshold(_OBJECTS_BETWEEN_SWEEPS)
    gc.disable()  # until `resume_sweeping`


def tune_worker() -> None:
    import signal

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent deals with Ctrl-C
    tune_process()


def resume_sweeping() -> None:
    """Call it once the imports are done. What they made lives to the end, and is never swept."""
    if not gc.isenabled():
        gc.freeze()
        gc.enable()


def before_scheme() -> None:
    """Left to itself, the collector is slow to get round to old garbage, such as rules no longer held."""
    if next(_schemes) % _SCHEMES_BETWEEN_FULL_SWEEPS == 0:
        gc.collect()
