/**
 * The one reader for the tables that users give us, as testing machines and spreadsheets save them.
 * Start from {@link org.sfrc.verification.files.Table#read}.
 */
package org.sfrc.verification.files;
