package org.lcoe.engine.result;

import org.lcoe.engine.table.Grid;

/** A table of the model. Power is in MW and occurrence a fraction of the year. */
public record NamedTable(String name, String label, boolean occurrence, Measure measure, Grid grid) {}
