"""What a cluster does to a program: its Java options, no locale, no room, and pools of workers."""

import os
import resource
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from sfrc._bridge import library as _library

COMMAND = Path(sys.executable).with_name("sfrc")
BRIDGING = ["bridging", "-fc", "50", "-Vf", "0.01", "-lf", "50", "-df", "0.62", "--w", "0.1,0.5"]
NO_LOCALE = {name: None for name in os.environ if name.startswith(("LC_", "LANG"))}
LOCALES = [{"LC_ALL": "C"}, {"LANG": "xx_XX.UTF-8"}, {"LANG": "C.UTF-8", "LC_TIME": "xx_XX"}]


def sfrc(*words, folder=None, before=None, **variables):
    environment = {name: value for name, value in (os.environ | variables).items() if value}
    done = subprocess.run(
        [COMMAND, *words],
        cwd=folder,
        env=environment,
        preexec_fn=before,
        capture_output=True,
        check=False,
    )
    assert done.returncode == 0, done.stderr
    return done.stdout, done.stderr


@pytest.mark.parametrize("name", ["JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS", "JDK_JAVA_OPTIONS"])
def test_options_for_other_java_programs_do_not_reach_the_command(name):
    assert sfrc(*BRIDGING, **{name: "-XX:+UseG1GC -verbose:gc"}) == sfrc(*BRIDGING)


@pytest.mark.parametrize("locale", LOCALES, ids=str)
def test_the_command_reads_and_writes_accented_paths_in_any_locale(tmp_path, locale):
    folder = tmp_path / "Prüfkörper"
    folder.mkdir()
    (folder / "béton.csv").write_text("fc\n40\n50\n")
    words = ["bridging", "--w", "0.1", "--cases"]
    expected = sfrc(*words, folder / "béton.csv", LC_ALL="C.UTF-8")[0]
    found = sfrc(*words, "béton.csv", "--report", "é.html", folder=folder, **NO_LOCALE | locale)[0]
    assert found == expected and (folder / "é.html").exists()


@pytest.mark.parametrize("locale", LOCALES, ids=str)
def test_a_host_finds_accented_jars_in_any_locale(run_python, probe_jar, tmp_path, locale):
    folder = tmp_path / "Müller"
    shutil.copytree(_library.PACKAGE, folder / "sfrc")
    run_python(
        """
        import os, sfrc.arrays
        before = sorted(os.popen("env"))
        assert "ller" in sfrc.__file__
        assert sfrc.arrays.UniaxialPoints((), "Probe").trial(1e-3)[0] == 1
        assert sorted(os.popen("env")) == before
        """,
        PYTHONPATH=folder,
        SFRC_PLUGINS=shutil.copy(probe_jar, folder),
        **NO_LOCALE | locale,
    )


@pytest.mark.parametrize(
    ("option", "name"), [("--plot", "a.svg"), ("--plot", "a.png"), ("--report", "a.html")]
)
def test_a_plot_needs_room_only_for_itself(tmp_path, option, name):
    def less_than_the_font():
        resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, 100_000))

    sfrc(*BRIDGING, option, tmp_path / name, before=less_than_the_font, TMPDIR=tmp_path / "none")
    assert (tmp_path / name).stat().st_size > 5000


def test_a_worker_has_no_file_in_tmp_to_leave_behind(run_python):
    run_python(
        """
        import glob, multiprocessing, os, time, sfrc

        def work():
            start = time.time() - 1
            sfrc.properties("-fc", 30)
            time.sleep(0.3)  # A thread of Java's would open the socket.
            places = [f"/tmp/.java_pid{os.getpid()}*", f"/tmp/hsperfdata_*/{os.getpid()}"]
            return [f for place in places for f in glob.glob(place) if os.path.getmtime(f) > start]

        with multiprocessing.get_context("fork").Pool(1) as pool:
            assert pool.apply(work) == []
        """
    )
