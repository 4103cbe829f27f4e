/**
 * One crack among its neighbours, in beams and shells with no bars. Start at {@code Localization}.
 */
package org.sfrc.materials.internal.hinge;
