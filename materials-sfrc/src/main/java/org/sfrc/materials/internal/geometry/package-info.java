/** Fibres, layers and elements as blocks in space. */
package org.sfrc.materials.internal.geometry;
