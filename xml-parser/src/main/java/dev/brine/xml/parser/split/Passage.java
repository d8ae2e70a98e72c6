package dev.brine.xml.parser.split;

import dev.brine.xml.Location;
import dev.brine.xml.parser.dtd.Budget;
import dev.brine.xml.parser.path.Ancestor;
import java.io.Serializable;
import java.util.List;

/**
 * Whole sibling elements that were scanned on a guess and had no fault. If the scan in order comes to their start, and
 * is in their setting, it would read just the same. Their lines and columns count from where the guess began.
 *
 * @param children how many there are of each name
 * @param height a number of levels that they do not exceed
 * @param isBare whether only white space lies between them, as between the roots of a run
 */
public record Passage(
        Location start,
        Location end,
        Setting setting,
        List<Ancestor.Count> children,
        int height,
        Budget.Use expansion,
        boolean isBare)
        implements Serializable {}
