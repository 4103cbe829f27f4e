/** Every comparison with the papers and their experiments, and the page that reports them. */
package org.sfrc.verification.checks;
