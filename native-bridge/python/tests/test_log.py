"""What Java and its plugins log through SLF4J reaches the logger `sfrc`, and nothing else."""

import logging
import os
import subprocess

from sfrc._bridge.command import command_line


def heard(caplog):
    return [(one.name, one.levelname, one.message.splitlines()[0]) for one in caplog.records]


def test_a_plugins_records_arrive_from_the_loggers_level_up(ops, probe, caplog):
    error = ("sfrc", "ERROR", "com.example: rusty")
    ops.uniaxialMaterial("Talkative", 1)
    assert heard(caplog) == [error]
    assert "ArithmeticException: too old\n\tat Talkative.create" in caplog.text

    caplog.clear()
    caplog.set_level(logging.DEBUG, "sfrc")
    ops.uniaxialMaterial("Talkative", 2, "-limit", 1)
    assert heard(caplog) == [
        ("sfrc", "DEBUG", "com.example: 3 bars"),
        error,
        ("sfrc", "DEBUG", "org.sfrc.bridge: Defined Talkative (UNIAXIAL) from [-limit, 1]"),
    ]


def test_the_log_is_silent_until_python_is_told_to_show_it(run_python, probe_jar):
    script = """
        import logging, os, sfrc
        if os.environ["SHOW"]:
            logging.basicConfig(level=logging.INFO)
        sfrc.install()
        import openseespy.opensees as ops
        ops.uniaxialMaterial("Talkative", 1)
    """
    silent = run_python(script, SFRC_PLUGINS=probe_jar, SHOW="")
    assert (silent.stdout, silent.stderr) == ("", "")
    shown = run_python(script, SFRC_PLUGINS=probe_jar, SHOW="yes").stderr
    assert "INFO:sfrc:org.sfrc.bridge: Found the material SFRC (UNIAXIAL)\n" in shown
    assert "ERROR:sfrc:com.example: rusty\n" in shown


def test_the_command_shows_no_log(probe_jar, tmp_path):
    (tmp_path / "path.csv").write_text("strain\n0.001\n")
    done = subprocess.run(
        command_line("drive", "--path", "path.csv", "--material", "Talkative"),
        cwd=tmp_path,
        env=os.environ | {"SFRC_PLUGINS": str(probe_jar)},
        capture_output=True,
        text=True,
        check=False,
    )
    assert done.returncode == 0
    assert "3 bars" not in done.stdout + done.stderr
    assert "SLF4J" not in done.stderr
