"""Settings for a process that is the checker's own: the command and its workers, never a program that imports it."""

import gc
import os

_THREAD_SETTINGS = ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS")
_OBJECTS_BETWEEN_SWEEPS = 300_000
"""More than the imports and the check of an ordinary scheme leave behind."""
_SCHEMES_BETWEEN_FULL_SWEEPS = 300


def tune_process() -> None:
    """Call it before NumPy loads. The matrices are small, so further threads only take time to start."""
    for setting in _THREAD_SETTINGS:
        os.environ.setdefault(setting, "1")
    gc.set_threshold(_OBJECTS_BETWEEN_SWEEPS)


def tune_worker() -> None:
    import signal

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent deals with Ctrl-C
    tune_process()


def sweep() -> None:
    """Between schemes: free what the last one left, and only seldom go through the modules and the packs again."""
    since_full_sweep = gc.get_count()[2]
    gc.collect(1 if since_full_sweep < _SCHEMES_BETWEEN_FULL_SWEEPS else 2)
