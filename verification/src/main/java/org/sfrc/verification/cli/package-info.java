/** The {@code sfrc} command: one class for each subcommand, and what they share. */
@NullMarked
package org.sfrc.verification.cli;

import org.jspecify.annotations.NullMarked;
