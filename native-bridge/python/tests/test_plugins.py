"""Other people's materials, dropped into SFRC_PLUGINS: the example, and faulty ones."""

import csv
import json
import os
import subprocess
import zipfile

import pytest
from programs import EXAMPLES
from sfrc._bridge import library as _library
from sfrc._bridge.command import command_line

SERVICE = "META-INF/services/org.sfrc.api.MaterialType"
FAULTS = ("Throws", "Recurses", "GivesNaN", "Unbuildable", "Clashes", "TooNew")

# What the user must be told of each fault, in any host.
MESSAGES = {
    "Throws": "Throws failed in its update: java.lang.IllegalStateException: the bar snapped",
    "Recurses": "Recurses failed in its update: java.lang.StackOverflowError",
    "GivesNaN": "GivesNaN returned a stress, tangent or state that is NaN",
    "Unbuildable": "could not be defined: java.lang.ArithmeticException: no such steel",
    "Clashes": "Faulty$Clashes was left out: the name 'SFRC' (uniaxial) is taken",
    "TooNew": "Faulty$TooNew was left out: it needs plugin API",
    "Missing": "Provider Faulty$Missing not found",
    "torn.jar": "torn.jar is not a folder or a readable jar",
}


def pack(path, classes, pattern, service):
    with zipfile.ZipFile(path, "w") as jar:
        for file in classes.glob(pattern):
            jar.write(file, file.relative_to(classes))
        jar.writestr(SERVICE, service)


@pytest.fixture(scope="module")
def example(tmp_path_factory):
    """A folder with the example plugin, compiled against plugin-api alone."""
    folder, main = tmp_path_factory.mktemp("my plugins"), EXAMPLES / "plugin/src/main"
    [api] = _library.PACKAGE.glob("jars/plugin-api-*.jar")
    javac = ["javac", "-J-XX:TieredStopAtLevel=1", "--release", "17", "-d", folder, "-cp", api]
    subprocess.run([*javac, *main.rglob("*.java")], check=True)
    pack(folder / "bar.jar", folder, "**/*.class", (main / "resources" / SERVICE).read_text())
    return folder


@pytest.fixture(scope="module")
def faulty(tmp_path_factory, java_classes):
    """A folder with every kind of faulty plugin."""
    folder = tmp_path_factory.mktemp("faulty")
    service = "".join(f"Faulty${name}\n" for name in ("Missing", *FAULTS))
    pack(folder / "faulty.jar", java_classes, "Faulty*.class", service)
    (folder / "torn.jar").write_bytes((folder / "faulty.jar").read_bytes()[:100])
    return folder


def drive(plugins, folder, strains, *words):
    (folder / "path.csv").write_text("\n".join(map(str, ["strain", *strains])))
    command = command_line("drive", "--path", "path.csv", "--material", *map(str, words))
    environment = os.environ | {"SFRC_PLUGINS": str(plugins)}
    return subprocess.run(
        command, cwd=folder, env=environment, capture_output=True, text=True, check=False
    )


def test_the_example_equals_steel01_in_openseespy(run_python, example):
    script = """
        import json, random, sfrc
        sfrc.install()
        import openseespy.opensees as ops
        ops.uniaxialMaterial("HardeningBar", 1, "-fy", 500, "-b", 0.02)
        ops.uniaxialMaterial("Steel01", 2, 500.0, 200000.0, 0.02)
        for tag in (1, 2):
            random.seed(1)
            ops.testUniaxialMaterial(tag)
            strains = [random.uniform(-0.008, 0.008) for _ in range(200)]
            print(json.dumps([ops.setStrain(strain) or ops.getStress() for strain in strains]))
    """
    done = run_python(script, SFRC_PLUGINS=example)
    ours, steel01 = map(json.loads, done.stdout.splitlines())
    assert ours == pytest.approx(steel01, abs=1e-9)
    assert (max(ours) > 500, done.stderr) == (True, "")


def test_the_example_runs_in_sfrc_drive(example, tmp_path):
    done = drive(example, tmp_path, [0.001, 0.0125, 0.01], "HardeningBar", "-fy", 500, "-b", 0.02)
    assert done.returncode == 0, done.stderr
    rows = list(csv.DictReader(done.stdout.splitlines()))
    # It yields at 0.0025, hardens at 4000 MPa, and unloads at 200 000 MPa.
    assert [float(row["stress"]) for row in rows] == pytest.approx([200, 540, 40])
    assert float(rows[-1]["plasticStrain"]) == pytest.approx(0.0098)


def test_each_fault_is_named_once_and_openseespy_lives(run_python, faulty):
    script = """
        import warnings, sfrc
        from models.specimen import Specimen
        sfrc.install()
        import openseespy.opensees as ops
        warnings.simplefilter("always")
        warnings.showwarning = lambda message, *_: print(message)

        for name in ("Throws", "Recurses", "GivesNaN"):
            bar = Specimen(ops, 1, name=name)
            assert bar.strain_to(0.002) < 0 and bar.strain_to(0.003) < 0
            assert bar.strain_to(0.0005) == 0 and bar.read("stress") == [0.5]
        try:
            ops.uniaxialMaterial("Unbuildable", 2)
        except sfrc.InputError as error:
            print(error)
        bar = Specimen(ops, 1, "-fc", 50, "-Ec", 2**15)
        assert bar.strain_to(2**-15) == 0 and abs(bar.read("stress")[0] - 1) < 1e-12
    """
    said = run_python(script, SFRC_PLUGINS=faulty).stdout
    assert {fault: said.count(text) for fault, text in MESSAGES.items()} == dict.fromkeys(
        MESSAGES, 1
    )


@pytest.mark.parametrize(("fault", "code"), [("Throws", 1), ("GivesNaN", 1), ("TooNew", 2)])
def test_sfrc_drive_names_the_fault_with_no_stack_trace(faulty, tmp_path, fault, code):
    done = drive(faulty, tmp_path, [0.002], fault)
    assert done.returncode == code
    assert MESSAGES[fault] in done.stderr and "\tat " not in done.stderr
    assert "NaN" not in done.stdout
