package org.lcoe.report.xlsx;

/**
 * A term in some unit. Units multiply along with the terms, so a formula has a factor only where one is converted.
 *
 * @param size the node value for which the term is 1
 */
record Measured(CellTerm term, double size) {}
