package org.sfrc.verification.checks;

import static org.sfrc.verification.checks.Comparison.Kind.COMPUTATION;

import java.util.List;
import org.sfrc.materials.Mix;
import org.sfrc.materials.compression.LeeCompression;
import org.sfrc.materials.slip.VecchioLai;
import org.sfrc.verification.MixWords;

/** The laws of Lee et al. (2016) on which its panels hardly depend, each at one point. */
final class LawChecks {
  private static final double DIGITS = 2e-4;

  private LawChecks() {}

  static List<Comparison> run() {
    Mix mix = MixWords.uniaxial("-fc 64 -Vf 0.01 -lf 40 -df 0.5").mix();
    Mix plain = MixWords.uniaxial("-fc 64").mix();
    VecchioLai interlock = new VecchioLai(mix.strength(), mix.aggregate());
    double maxShear = interlock.maxShear(0.5);
    double shear = VecchioLai.shear(0.90524, maxShear, interlock.referenceSlip(0.5, maxShear));
    return List.of(
        new Comparison(
            COMPUTATION,
            "Compression, the matrix and interlock",
            "Lee et al. 2016, Eq. 4-7, 15, 24 and 25, worked out for fc 64 MPa and Vf lf / df 0.8",
            "The paper prints no values for these. Assumed: plain concrete"
                + " follows Thorenfeldt's curve past its peak.",
            List.of(
                Check.near("modulus (MPa)", mix.modulus(), 28757, DIGITS),
                Check.near("strain at the peak", mix.peakStrain(), 0.0033603, DIGITS),
                Check.near(
                    "stress over fc at half that strain",
                    mix.compression().stressRatio(0.5),
                    0.70854,
                    DIGITS),
                Check.near(
                    "at three times that strain",
                    mix.compression().stressRatio(3),
                    0.51608,
                    DIGITS),
                Check.near(
                    "at 1.2 times, with no fibres",
                    plain.compression().stressRatio(1.2),
                    0.71248,
                    DIGITS),
                Check.near(
                    "softening by three times the strain across",
                    LeeCompression.softening(3, 1),
                    0.70271,
                    DIGITS),
                Check.near(
                    "the matrix across 0.1 mm (MPa)", mix.matrix().stress(0.1), 0.58906, DIGITS),
                Check.near("v_cmax across 0.5 mm (MPa)", maxShear, 10.369, DIGITS),
                Check.near("its share at a slip of 0.90524 mm", shear / maxShear, 0.8, DIGITS)),
            List.of()));
  }
}
