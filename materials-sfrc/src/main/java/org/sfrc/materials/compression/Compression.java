package org.sfrc.materials.compression;

/** The curve of a cylinder in compression, with both axes over their values at the peak. */
public interface Compression {
  /** Returns stress over fc, at this strain over the strain at the peak. */
  double stressRatio(double strainRatio);
}
