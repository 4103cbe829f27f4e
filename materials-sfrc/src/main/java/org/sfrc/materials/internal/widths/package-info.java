/** What recorders can ask of a crack: its three widths, its spacing and its stresses. */
package org.sfrc.materials.internal.widths;
