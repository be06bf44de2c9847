package org.lcoe.engine.sampling;

/** A column of samples, and how it follows from other columns. */
final class SampleColumn {
    static final SampleColumn[] NONE = {};

    final Kernel kernel;
    final SampleColumn[] arguments;
    /** Whether a sample may be infinite, as an irr that does not exist is. */
    final boolean mayBeAbsent;
    /** The work of computing it from nothing, with what its arguments share counted each time. */
    final double work;

    /** Its place in the schedule, and that of the last term that reads it. */
    int position = -1;

    int lastUse = -1;

    SampleColumn(Kernel kernel, boolean mayBeAbsent, SampleColumn... arguments) {
        this.kernel = kernel;
        this.arguments = arguments;
        this.mayBeAbsent = mayBeAbsent;
        double total = kernel.work();
        for (SampleColumn argument : arguments) {
            total += argument.work;
        }
        this.work = total;
    }
}
