/** The notched bending test of EN 14651: run on the material, read from a file, or estimated. */
package org.sfrc.verification.prism;
