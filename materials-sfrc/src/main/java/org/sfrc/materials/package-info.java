/**
 * From a user's options to the published laws: start at {@link org.sfrc.materials.Mix}. Everything
 * here and below is in N, mm and MPa, with tension positive.
 *
 * <p>The sources are Deluce, Lee and Vecchio (2014); Lee, Cho and Vecchio (2013, 2016); and Sunaga
 * (2021).
 */
package org.sfrc.materials;
