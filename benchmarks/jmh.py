"""The Java update alone under JMH, on each Java: its time, and what it allocates."""

import json
import subprocess
import sys
from pathlib import Path

import sfrc
from support import BUILD, ROOT, java_homes, print_table

SOURCE = ROOT / "benchmarks" / "jmh"
OUTPUT = BUILD / "jmh"
CLASS_PATH = f"{OUTPUT}/classes:{Path(sfrc.__file__).parent}/jars/*:{OUTPUT}/lib/*"


def build() -> None:
    fetch = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies"
    maven = ["mvn", "-q", "-B", "-f", str(SOURCE), fetch, f"-DoutputDirectory={OUTPUT}/lib"]
    subprocess.run(maven, stdout=sys.stderr, check=True)
    javac = ["javac", "--release", "17", "-processorpath", ":".join(map(str, OUTPUT.glob("lib/*")))]
    files = ["-cp", CLASS_PATH, "-d", f"{OUTPUT}/classes", f"{SOURCE}/UpdateBenchmark.java"]
    subprocess.run([*javac, *files], check=True)


def measure(java: Path) -> dict[str, str]:
    report = OUTPUT / "results.json"
    jmh = [f"{java}/bin/java", "-cp", CLASS_PATH, "org.openjdk.jmh.Main", "-foe", "true"]
    options = ["-prof", "gc", "-rf", "json", "-rff", str(report)]
    done = subprocess.run([*jmh, *options], capture_output=True, text=True, check=False)
    if done.returncode:
        sys.exit(done.stdout + done.stderr)
    figures = {}
    for result in json.loads(report.read_text()):
        time = result["primaryMetric"]["scorePercentiles"]["50.0"]
        allocated = result["secondaryMetrics"]["gc.alloc.rate.norm"]["score"]
        figures[result["params"]["material"]] = f"{time:.0f} ns, {allocated:.1f} B"
    return figures


def main() -> None:
    print("measuring with JMH", file=sys.stderr)
    build()
    homes = java_homes()
    results = [measure(home) for home in homes.values()]
    rows = [[material, *(figures[material] for figures in results)] for material in results[0]]
    print_table(["one update in Java: time, and allocation", *homes], rows)


if __name__ == "__main__":
    main()
