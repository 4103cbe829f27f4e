/** Inverse analysis: from bending tests to the options of a material that reproduces them. */
package org.sfrc.verification.calibration;
