/** Smeared layers of bars, and those of the host as the concrete knows them. */
package org.sfrc.materials.internal.bars;
