package org.lcoe.benchmarks;

/** Large models. Each has the size asked for, counting its groups and the {@link #FRAME} of lines around them. */
enum Shape {
    /** One group, with uncertainty on each member. */
    WIDE {
        @Override
        void write(int items, StringBuilder text) {
            for (int i = 0; i < items; i++) {
                text.append("item").append(i).append(LEAF);
            }
        }
    },
    /** The same, with one correlate line for all. */
    WITHIN {
        @Override
        void write(int items, StringBuilder text) {
            WIDE.write(items, text);
            text.append("correlate within capex = 0.3\n");
        }
    },
    /** Groups nested nearly to the limit, again and again, each with nine uncertain leaves. */
    DEEP {
        @Override
        void write(int items, StringBuilder text) {
            int depth = 0;
            for (int i = 0; i < items; i++) {
                if (i % 10 != 0 || i == items - 1) {
                    text.append("item").append(i).append(LEAF);
                    continue;
                }
                if (depth == DEPTH) {
                    text.append("}\n".repeat(depth));
                    depth = 0;
                }
                text.append("group").append(i).append(" {\n");
                depth++;
            }
            text.append("}\n".repeat(depth));
        }
    },
    /** Each item follows from the one before, back to one source. */
    CHAIN {
        @Override
        void write(int items, StringBuilder text) {
            text.append("item0").append(LEAF);
            for (int i = 1; i < items; i++) {
                text.append("item").append(i).append(" = item").append(i - 1).append(" * 1.00001\n");
            }
        }
    };

    /** The sections and keys of every model. */
    static final int FRAME = 8;

    private static final int DEPTH = 99;
    private static final String LEAF = " = 1000 EUR  uncertainty high  learning 8%\n";

    abstract void write(int items, StringBuilder text);

    String model(int items) {
        StringBuilder text = new StringBuilder("model large\ncurrency EUR\ncapex {\n");
        write(items - FRAME, text);
        return text.append("""
                }
                opex = 3%/yr * capex
                finance { discount_rate = 8%; lifetime = 20 yr }
                energy { rated_power = 10 MW; capacity_factor = 30% }
                """).toString();
    }
}
