/** The laboratory: virtual tests on our materials, checks against the papers, and the command. */
@NullMarked
package org.sfrc.verification;

import org.jspecify.annotations.NullMarked;
