/**
 * Internal. An evaluation as a workbook of formulas.
 *
 * <p>{@code GraphTranslation} and {@code YearlyTranslation} read a plan as {@code CellTerm}s, {@code WorkingCells} gives
 * cells to those that need one, and the sheets write them with {@code FormulaWriter}.
 */
@NullMarked
package org.lcoe.report.xlsx;

import org.jspecify.annotations.NullMarked;
