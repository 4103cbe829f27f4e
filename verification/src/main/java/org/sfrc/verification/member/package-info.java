/** The papers' calculations of whole members: ties, beams and panels. All in N and mm. */
@NullMarked
package org.sfrc.verification.member;

import org.jspecify.annotations.NullMarked;
