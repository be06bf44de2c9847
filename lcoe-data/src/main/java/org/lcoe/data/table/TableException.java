package org.lcoe.data.table;

/** A fault in a CSV file or workbook. The message names the file and, where there is one, the cell. */
public final class TableException extends Exception {
    private static final long serialVersionUID = 1L;

    private final String help;

    public TableException(String message, String help) {
        super(message);
        this.help = help;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }

    /** What to do about it. */
    public String help() {
        return help;
    }
}
