/**
 * What a material is. This package knows nothing of concrete, hosts or native code.
 *
 * <p>An author implements {@link org.sfrc.api.MaterialType} and {@link org.sfrc.api.Material}, in N
 * and mm. A caller asks {@link org.sfrc.api.Materials} for a {@link org.sfrc.api.Definition}, in
 * the user's units, and drives it with a {@link org.sfrc.api.Point}, or with a {@link
 * org.sfrc.api.Step} over state of its own.
 */
package org.sfrc.api;
