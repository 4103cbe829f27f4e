package org.sfrc.verification.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sfrc.api.Point;
import org.sfrc.verification.MixWords;

class DriveCommandTest {
  private static final String MIX = CommandLineTest.MIX + " -Ec 30000";

  @TempDir Path folder;

  private Sfrc drive(String path, String more) throws IOException {
    return Sfrc.run(
        "drive",
        MIX,
        more,
        "--path",
        Files.writeString(folder.resolve("path.csv"), path.replace('/', '\n')));
  }

  @Test
  void imposedStrainsGiveThePointsOwnStressesToTheLastDigit() throws IOException {
    double[] strains = {0.001, 0.004, -0.002, 0.005};
    Point point = MixWords.uniaxial(MIX).material().newPoint(80);
    double[] expected = new double[strains.length];
    for (int i = 0; i < strains.length; i++) {
      point.trial(strains[i]);
      point.commit();
      expected[i] = point.stress()[0];
    }
    assertThat(drive("strain/0.001/0.004/-0.002/0.005", "--length 80").numbers("stress"))
        .containsExactly(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "strainX/5e-5",
        "SXX/1.5",
        "eps_x (%),tau/0.005,0",
        "stressX,strainX,stressY/,5e-5,0"
      })
  void aComponentThatIsNotImposedIsFreeOfStress(String path) throws IOException {
    Sfrc run = drive(path, "-nu 0.25");
    assertThat(run.last("stressX")).isCloseTo(1.5, within(1e-8));
    assertThat(run.last("strainY")).isCloseTo(-1.25e-5, within(1e-12));
  }

  @Test
  void aTableThatNamesNoZStaysInPlaneStress() throws IOException {
    assertThat(drive("strainX,strainY,gamma/5e-5,0,0", "-nu 0.25").last("stressX"))
        .isCloseTo(1.5 / (1 - 0.25 * 0.25), within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"strainX,strainZ/5e-5,0", "sXX,eps_zz/1.6,0"})
  void aZeroStrainAlongZIsPlaneStrain(String path) throws IOException {
    Sfrc run = drive(path, "-nu 0.25 --solid");
    assertThat(run.last("stressX")).isCloseTo(1.6, within(1e-8));
    assertThat(run.last("stressZ")).isCloseTo(0.25 * 1.6, within(1e-8));
    assertThat(run.last("strainY")).isCloseTo(-5e-5 * 0.25 / 0.75, within(1e-12));
  }

  @Test
  void aTableOfThePlaneKeepsItsMeaningBesideAColumnOfZ() throws IOException {
    Sfrc run = drive("strainX,strainZ/5e-5,0", "-nu 0.25");
    assertThat(run.last("stressX")).isCloseTo(30000 * 5e-5, within(1e-8));
    assertThat(run.err()).contains("is not used", "--solid");
  }

  @Test
  void eachShearOfASolidHasItsOwnColumn() throws IOException {
    Sfrc run = drive("gammaXZ,tauYZ,gammaXY/1e-5,0.24,3e-5", "-nu 0.25 --solid");
    assertThat(run.last("tauZX")).isCloseTo(12000 * 1e-5, within(1e-8));
    assertThat(run.last("gammaYZ")).isCloseTo(0.24 / 12000, within(1e-12));
    assertThat(run.last("tau")).isCloseTo(12000 * 3e-5, within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"stable", "consistent", "secant"})
  void aFallingStressUnloadsASofteningPoint(String tangent) throws IOException {
    Sfrc run = drive("strain,stress/0.02,/,0.5", "--length 100 -tangent " + tangent);
    assertThat(run.last("stress")).isCloseTo(0.5, within(1e-8));
    assertThat(run.last("strain")).isBetween(0.0, 0.02);
  }

  @Test
  void aStressPastCrackingLandsOnTheBars() throws IOException {
    Sfrc run = drive("stress/8", "-bar 0.02 16 500");
    assertThat(run.last("stress")).isCloseTo(8, withinPercentage(1e-6));
    assertThat(run.last("strain")).isBetween(0.001, 0.002);
  }

  @Test
  void aStressAboveTheStrengthFailsAndKeepsTheRowsBeforeIt() throws IOException {
    Sfrc run = drive("stress/-20/-49.9/-50.1", "--steps 2");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains("line 4", "cannot carry");
    assertThat(run.numbers("stress"))
        .startsWith(new double[] {-10, -20, -34.95, -49.9}, within(1e-7));
  }

  @Test
  void aColumnCanBeChosen() throws IOException {
    assertThat(drive("time,gauge/1,5e-5", "--column strain=gauge").last("stress"))
        .isCloseTo(1.5, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "strain,stress/0.001,2 | exactly one of strain and stress",
        "a,b/1,2 | name its columns",
        "strain,tau/0.001,0 | name its columns",
        "strain/2 | over 100 %",
        "stress (ksi)/0.1 | is in ksi"
      })
  void aBadPathIsRefused(String path, String cause) throws IOException {
    Sfrc run = drive(path, "");
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }
}
