package org.lcoe.report.html;

/**
 * A chart for charts.js to draw.
 *
 * @param kind the name of the function that draws it
 * @param narrow whether it may stand beside another block
 * @param json its figures, already in the units that people are shown
 */
public record Chart(String kind, String title, String caption, boolean narrow, String json) implements Block {
    static Chart wide(String kind, String title, String caption, ChartData data) {
        return new Chart(kind, title, caption, false, data.json());
    }

    static Chart narrow(String kind, String title, String caption, ChartData data) {
        return new Chart(kind, title, caption, true, data.json());
    }
}
