"""Times whole processes beside their peers, and prints CSV like benchmarks/run. Needs NumPy and SciPy.

    python3 benchmarks/processes.py

file-job resamples a TUM file of a million poses to 900,000, in a 64 MB heap. start-up is `motorik interpolate`, beside
an empty Java program. Each time is the median of several runs, taken in turns.
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from scipy.spatial.transform import Rotation

MOTORIK = str(Path(__file__).resolve().parent.parent / "motorik")
JAVA_BIN = os.path.join(os.environ["JAVA_HOME"], "bin") if "JAVA_HOME" in os.environ else ""

SCIPY_JOB = """
import numpy as np
from scipy.spatial.transform import Rotation, Slerp
keys = np.loadtxt("in.tum")
t = keys[0, 0] + np.arange(int((keys[-1, 0] - keys[0, 0]) * 90) + 1) / 90
positions = [np.interp(t, keys[:, 0], keys[:, k]) for k in (1, 2, 3)]
rotations = Slerp(keys[:, 0], Rotation.from_quat(keys[:, 4:]))(t).as_quat()
np.savetxt("peer.tum", np.column_stack([t, *positions, rotations]), fmt="%.9f")
"""


def write_walk(path: str, count: int) -> None:
    """A seeded random walk at 100 Hz."""
    random = np.random.default_rng(2026)
    positions = random.normal(0, 0.01, (count, 3)).cumsum(axis=0)
    rotations = Rotation.from_rotvec(random.normal(0, 0.01, (count, 3)).cumsum(axis=0)).as_quat()
    np.savetxt(path, np.column_stack([1.7e9 + np.arange(count) / 100, positions, rotations]), fmt=["%.6f"] + 7 * ["%.9f"])


def medians(commands: list[list[str]], runs: int, java_opts: str = "") -> list[float]:
    """The first round only warms the caches."""
    seconds: list[list[float]] = [[] for _ in commands]
    for _ in range(runs + 1):
        for own, command in zip(seconds, commands):
            start = time.perf_counter()
            subprocess.run(command, check=True, capture_output=True, env={**os.environ, "JAVA_OPTS": java_opts})
            own.append(time.perf_counter() - start)
    return [statistics.median(own[1:]) for own in seconds]


def report(case: str, peer: str, peer_command: list[str], ours: list[str], runs: int, java_opts: str = "") -> None:
    backends = ["hamilton", "pga"]
    commands = [[MOTORIK, *ours, "--backend", backend] for backend in backends]
    *seconds, peer_seconds = medians([*commands, peer_command], runs, java_opts)
    for backend, own in zip(backends, seconds):
        print(f"{case},{backend},{own:.3f},{peer},{peer_seconds:.3f},{peer_seconds / own:.2f}", flush=True)


with tempfile.TemporaryDirectory() as folder:
    os.chdir(folder)
    write_walk("in.tum", 1_000_000)
    Path("Empty.java").write_text("public class Empty { public static void main(String[] args) {} }")
    subprocess.run([os.path.join(JAVA_BIN, "javac"), "Empty.java"], check=True)
    print("case,backend,seconds,peer,peer_seconds,ratio")
    resample = ["resample", "in.tum", "--rate", "90", "-o", "out.tum"]
    report("file-job", "scipy", [sys.executable, "-c", SCIPY_JOB], resample, 5, "-Xmx64m")
    interpolate = ["interpolate", "--start", "0 0 0 0 0 0 1", "--end", "1 2 3 0 0 1 0", "--t", "0.5"]
    report("start-up", "empty-java", [os.path.join(JAVA_BIN, "java"), "Empty"], interpolate, 15)
