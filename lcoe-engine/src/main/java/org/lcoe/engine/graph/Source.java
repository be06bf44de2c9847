package org.lcoe.engine.graph;

/**
 * One independent cause of uncertainty, unless correlated.
 *
 * @param path the item it belongs to
 * @param place 0 for the item's own factor; from 1 for the distributions in its formula, in the order of the text
 */
public record Source(int index, String path, int place, Distribution distribution) {}
