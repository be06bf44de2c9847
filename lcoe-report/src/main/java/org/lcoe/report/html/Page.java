package org.lcoe.report.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.lcoe.report.summary.Basis;

/**
 * What the templates show. All of it is plain text, which they escape.
 *
 * @param origin the line above the title
 */
public record Page(
        String title,
        String origin,
        Status status,
        List<Step> steps,
        List<Basis.Entry> basis,
        List<PageSection> sections,
        String footer) {
    /** One that is not about a single LCOE. */
    Page(String title, String origin, Status status, List<Step> steps, List<PageSection> sections, String footer) {
        this(title, origin, status, steps, List.of(), sections, footer);
    }

    /** The verdict, as a word or two and a sentence. */
    public record Status(Tone tone, String word, String detail) {}

    /** One of the three steps of the first screen. The figure is empty for a step that the model does not take. */
    public record Step(String title, String figure, String unit, String meaning, List<Fact> facts, String note) {}

    /** A line under a step's figure. */
    public record Fact(String name, String value) {}

    public boolean hasCharts() {
        for (PageSection section : sections) {
            for (Block block : section.blocks()) {
                if (block instanceof Chart) {
                    return true;
                }
            }
        }
        return false;
    }

    /** One of our own style sheets or scripts. */
    public String asset(String name) {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
