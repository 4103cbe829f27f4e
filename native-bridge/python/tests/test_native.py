"""The C library under several threads, and all native code under the sanitizers."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from sfrc._bridge import library as _library

HERE = Path(__file__).parent


def run_threads(package, folder, *flags, **variables):
    program = folder / "threads"
    library = [f"-L{package}/lib", f"-Wl,-rpath,{package}/lib", "-lsfrc", "-pthread"]
    source = [HERE / "c/threads.c", f"-I{package}/include", "-Wall", "-Wextra", "-Werror"]
    subprocess.run(["cc", *source, *flags, *library, "-o", program], check=True)
    environment = {**os.environ, **variables}
    return subprocess.run(
        [program], env=environment, capture_output=True, text=True, timeout=300, check=False
    )


def test_threads_get_the_numbers_that_one_thread_gets(tmp_path):
    done = run_threads(_library.PACKAGE, tmp_path)
    assert (done.returncode, done.stdout, done.stderr) == (0, "", "")


def test_the_libraries_export_only_their_c_functions():
    for library in _library.PACKAGE.glob("lib/libsfrc*.so"):
        names = subprocess.check_output(["nm", "-D", "--defined-only", library], text=True)
        assert "_Z" not in names, library


@pytest.mark.sanitizers
def test_the_native_code_is_clean_under_the_sanitizers(tmp_path):
    package, build = tmp_path / "sfrc", HERE.parents[2] / "build/sanitized"
    shutil.copytree(_library.PACKAGE, package)
    options = ["-DSFRC_JARS=OFF", "-DSFRC_SANITIZE=ON", "-DCMAKE_BUILD_TYPE=Debug"]
    subprocess.run(["cmake", "-S", HERE.parents[1], "-B", build, *options], check=True)
    subprocess.run(["cmake", "--build", build, "--parallel", "2"], check=True)
    subprocess.run(["cmake", "--install", build, "--prefix", package], check=True)
    assert b"__asan_report" in (package / "lib/libsfrc_openseespy.so").read_bytes()

    # Python, Java and OpenSees all leak at exit, so leaks are sorted below. The host deletes our
    # responses with a size that we cannot know, and Java needs SIGSEGV.
    settings = "handle_segv=0:new_delete_type_mismatch=0:malloc_context_size=4:symbolize=0"
    settings += ":intercept_tls_get_addr=0"  # Or the search for leaks crashes beside a JVM.
    variables = {
        "ASAN_OPTIONS": f"{settings}:log_path={tmp_path}/report",
        "LSAN_OPTIONS": "exitcode=0",
        "SFRC_JAVA_HOME": str(_library.java_home()),
    }
    threads = run_threads(package, tmp_path, "-fsanitize=address,undefined", **variables)
    assert (threads.returncode, threads.stderr) == (0, "")

    runtimes = [
        subprocess.check_output(["cc", f"-print-file-name={name}"], text=True).strip()
        for name in ("libasan.so", "libstdc++.so")
    ]
    variables |= {"LD_PRELOAD": ":".join(runtimes), "PYTHONPATH": str(tmp_path)}
    tests = [sys.executable, "-m", "pytest", "-q", *HERE.glob("test_openseespy_*.py")]
    tests += ["-k", "not xara"]  # Its LayeredShell frees an array with a plain `delete`.
    host = subprocess.run(
        tests, env=os.environ | variables, capture_output=True, text=True, check=False
    )
    reports = "\n\n".join(report.read_text() for report in tmp_path.glob("report.*"))
    assert host.returncode == 0, host.stdout + host.stderr + reports[:5000]
    assert "ERROR: AddressSanitizer" not in reports
    assert " passed" in host.stdout and "fatal error" not in reports, "a sanitizer hid a crash"
    assert "Direct leak" in reports, "the search for leaks did not run"
    ours = [leak for leak in reports.split("\n\n") if re.search(r"#1 .*libsfrc", leak)]
    assert ours == []
