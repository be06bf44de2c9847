package org.lcoe.report.html;

import java.util.List;

/** A part of the page under one heading. Without blocks it is left out. */
public record PageSection(String id, String title, List<Block> blocks) {}
