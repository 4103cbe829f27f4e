"""The wheel, on this Python. `scripts/benchmark installs` tries every Python, git and Maven."""

import os
import subprocess
import sys
import zipfile

import clean_install


def test_one_wheel_serves_every_python_and_carries_no_tests_or_sources():
    assert clean_install.wheel().name.endswith("-py3-none-linux_x86_64.whl")
    with zipfile.ZipFile(clean_install.wheel()) as wheel:
        names = wheel.namelist()
    assert "sfrc/include/sfrc.h" in names
    unwanted = ("junit", "contract", "-sources", "javadoc", "cpython", "tests/")
    assert [name for name in names if any(part in name for part in unwanted)] == []


def test_the_wheel_needs_no_java_maven_or_compiler(tmp_path):
    environment = tmp_path / "clean env"
    uv = [clean_install.ROOT / ".venv-tools/bin/uv", "--quiet"]
    subprocess.run([*uv, "venv", "--python", sys.executable, environment], check=True)
    install = ["pip", "install", "--python", environment, f"{clean_install.wheel()}[opensees]"]
    subprocess.run([*uv, *install], env=os.environ | {"UV_NATIVE_TLS": "1"}, check=True)
    clean_install.check(environment)
