/** Finds the bars that a host models itself, and the concrete that each one controls. */
package org.sfrc.materials.internal.search;
