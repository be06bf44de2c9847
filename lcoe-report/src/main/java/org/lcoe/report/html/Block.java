package org.lcoe.report.html;

/** A piece of a section. */
public sealed interface Block permits Block.Note, Chart, HtmlTable {
    /** A paragraph. */
    record Note(String text) implements Block {}
}
