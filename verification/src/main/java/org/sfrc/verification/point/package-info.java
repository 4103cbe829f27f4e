/** Loading one point of any material, through the plugin API alone. */
@NullMarked
package org.sfrc.verification.point;

import org.jspecify.annotations.NullMarked;
