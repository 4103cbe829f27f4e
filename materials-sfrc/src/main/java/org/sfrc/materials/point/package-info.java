/**
 * The two materials. Both are built from one law for a principal direction ({@code TensionRule} and
 * {@code CompressionRule}, acting on an {@code Axis}); {@code Membrane} joins two directions by the
 * Disturbed Stress Field Model.
 */
package org.sfrc.materials.point;
