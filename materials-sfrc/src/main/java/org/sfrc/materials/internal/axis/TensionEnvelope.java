package org.sfrc.materials.internal.axis;

import static org.sfrc.materials.internal.numerics.Extremes.larger;
import static org.sfrc.materials.internal.numerics.Extremes.smaller;

import org.sfrc.api.Branch;
import org.sfrc.materials.Mix;
import org.sfrc.materials.internal.bars.BarForces;
import org.sfrc.materials.internal.bars.Bars;
import org.sfrc.materials.spacing.Deluce;
import org.sfrc.materials.spacing.Spacing;
import org.sfrc.materials.stiffening.Stiffening;

/**
 * Cracked concrete under rising strain: Lee et al. (2016) Eq. 15-23.
 *
 * <pre>stress = max(min(f_TS, the bars' reserve), f_ct(w)) + min(f_f(w), f_f(w_max))</pre>
 *
 * <p>The papers take w = s strain, which makes the stress jump at cracking. Here w leaves out the
 * elastic strain (see {@link Band}), so that it starts from zero.
 */
public final class TensionEnvelope implements Envelope {
  private final double crackingStrain;
  private final double widestOverMean;
  private final boolean checksWidestCrack;
  private final boolean distributed;
  private final Stiffening stiffening;
  private final CrackLaw crack;
  private final CrackFormation formation;
  private final Bars bars;
  private final Spacing spacing;

  TensionEnvelope(Mix mix, CrackLaw crack, double modulus, Bars bars, Settings settings) {
    this.bars = bars;
    checksWidestCrack = settings.checksWidestCrack();
    distributed = settings.cracking() == Settings.Cracking.DISTRIBUTED;
    crackingStrain = mix.crackingStrength() / modulus;
    widestOverMean = Deluce.widestOverMean(mix.fiber());
    stiffening = mix.stiffening();
    this.crack = crack;
    formation = new CrackFormation(mix);
    spacing = mix.spacing();
  }

  private TensionEnvelope(TensionEnvelope other, Bars bars, Spacing spacing) {
    crackingStrain = other.crackingStrain;
    widestOverMean = other.widestOverMean;
    checksWidestCrack = other.checksWidestCrack;
    distributed = other.distributed;
    stiffening = other.stiffening;
    crack = other.crack;
    formation = other.formation;
    this.bars = bars;
    this.spacing = spacing;
  }

  /** Returns the envelope of the same concrete among other bars. */
  TensionEnvelope with(Bars otherBars, Spacing otherSpacing) {
    return new TensionEnvelope(this, otherBars, otherSpacing);
  }

  double safeLength() {
    return crack.safeLength();
  }

  boolean outrunsReloading(double residualShare) {
    return crack.outrunsReloading(residualShare);
  }

  /**
   * Sets the axis's crack spacing. It goes over to the element's length, one crack an element, as
   * the crack turns parallel to every bar.
   */
  @Override
  public void space(Axis axis, double length) {
    double spreading = axis.spreading;
    axis.spacing = spreading > 0 ? spacing.mean(axis.cosSquared) : length;
    if (spreading > 0 && spreading < 1) {
      axis.spacing = 1 / (spreading / axis.spacing + (1 - spreading) / length);
    }
    axis.widestOverMean = distributed ? widestOverMean : 1 + spreading * (widestOverMean - 1);
  }

  @Override
  public double widest(Axis axis, double length) {
    return axis.width * axis.widestOverMean * formation.excess(axis, bars, length);
  }

  @Override
  public void evaluate(Axis axis, double strain, BarForces forces, double length, double guess) {
    space(axis, length);
    crack.open(axis, strain - crackingStrain, checksWidestCrack ? axis.widestOverMean : 1, guess);
    axis.stiffening = 0;
    axis.isStiffened = false;
    axis.reserveSlope = 0;
    if (axis.spreading > 0) {
      stiffen(axis, strain, forces);
    }
  }

  @Override
  public void describe(Branch branch, Axis axis, double reached, double shift) {
    if (!distributed) { // The widest crack has pieces of its own.
      crack.describe(branch, axis, reached - crackingStrain, crackingStrain, shift);
    }
  }

  /** Eq. 17 within Eq. 19, in place of the matrix's own softening where it is more. */
  private void stiffen(Axis axis, double strain, BarForces forces) {
    double bond = stiffening.stress(strain, bars.bondParameter(axis.cosSquared));
    double reserve = bars.reserve(axis.cosSquared, forces);
    axis.stiffening = smaller(bond, reserve);
    axis.isStiffened = axis.stiffening > larger(0, axis.stress - axis.fiberStress);
    if (axis.isStiffened) {
      axis.stress = axis.stiffening + axis.fiberStress;
      if (bond <= reserve) {
        axis.slope = stiffening.slope(strain, bond) + axis.fiberSlope;
      } else {
        axis.reserveSlope = bars.reserveSlope(axis.cosSquared, forces);
        axis.slope = axis.reserveSlope + axis.fiberSlope;
      }
    }
  }
}
