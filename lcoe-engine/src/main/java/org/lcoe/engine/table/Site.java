package org.lcoe.engine.table;

/** How a site's time is shared among sea states or current speeds, from a table or from a series. */
public interface Site {
    /** Takes one state: the index of its level, its period in s, and its share of the year. */
    interface Visitor {
        void visit(int level, double period, double share);
    }

    /** Whether it has speeds, and not wave heights. */
    boolean isCurrent();

    /** The distinct heights in m, or speeds in m/s, ascending. */
    double[] levels();

    void forEach(Visitor visitor);

    default PowerYield yieldOf(Grid power) {
        return new PowerYield(power, this);
    }

    /** In W per metre of crest. */
    default double waveFlux() {
        return SeaStates.waveFlux(this);
    }

    static Site of(Grid occurrence) {
        return new Site() {
            @Override
            public boolean isCurrent() {
                return occurrence.isCurve();
            }

            @Override
            public double[] levels() {
                return occurrence.rows();
            }

            @Override
            public void forEach(Visitor visitor) {
                double[][] cells = occurrence.cells();
                for (int i = 0; i < cells.length; i++) {
                    for (int j = 0; j < cells[i].length; j++) {
                        visitor.visit(i, isCurrent() ? 0 : occurrence.columns()[j], cells[i][j]);
                    }
                }
            }
        };
    }
}
