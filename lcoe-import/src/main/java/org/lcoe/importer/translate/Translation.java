package org.lcoe.importer.translate;

import java.util.List;

/**
 * What became of one cell.
 *
 * @param remarks what was fixed as it stands now
 * @param lost why its formula arrives as its value; empty if it does not
 */
public record Translation(Expr expr, List<String> remarks, String lost) {}
