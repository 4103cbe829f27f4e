/** What a calculation hands back: tables, written as CSV, and plots, drawn as PNG or SVG. */
@NullMarked
package org.sfrc.verification.output;

import org.jspecify.annotations.NullMarked;
