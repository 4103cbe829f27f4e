/** The solid material. Start at {@code SolidLaw}. */
package org.sfrc.materials.internal.solid;
