package org.lcoe.report.run;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.diagnostic.Severity;
import org.lcoe.engine.diagnostic.SourceText;
import org.lcoe.engine.result.Derivation;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.ItemFigures.Kind;
import org.lcoe.engine.result.Measure;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.Premises;
import org.lcoe.engine.result.TargetTerms;
import org.lcoe.engine.result.Verdict;
import org.lcoe.engine.unit.Relation;
import org.lcoe.engine.unit.Unit;

/** Evaluations with made-up figures, for the tests of the text formats. */
public final class Sketch {
    public static final String FILE = "/checkout/wave farm/é.lcoe";
    public static final FileNames NAMES = FileNames.from("/checkout");
    public static final Measure EUR = new Measure("EUR", new Unit("EUR", 1));
    public static final Measure PRICE = new Measure("EUR/MWh", new Unit("EUR/MWh", 1));
    public static final Location TARGET = at("model demo\ntarget lcoe <= 150 EUR/MWh\n", "lcoe <= 150 EUR/MWh");

    private Sketch() {}

    public interface Report {
        void write(Writer out) throws IOException;
    }

    public static String written(Report report) {
        StringWriter out = new StringWriter();
        try {
            report.write(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    public static Location at(String text, String part) {
        return new Location(new SourceText(FILE, text), text.indexOf(part), part.length());
    }

    public static ItemFigures item(String path, String label, Kind kind, double value, Double share) {
        String parent = path.contains(".") ? path.substring(0, path.lastIndexOf('.')) : "";
        Measure measure = path.equals("lcoe") ? PRICE : EUR;
        return new ItemFigures(
                path,
                parent,
                label,
                kind,
                TARGET,
                "",
                measure,
                value,
                0.0,
                value,
                value,
                share,
                null,
                null,
                Derivation.NONE);
    }

    /** The LCOE against 150 EUR/MWh. */
    public static Verdict target(String label, double actual, Severity severity) {
        return new Verdict(
                label,
                "",
                TARGET.text(),
                TARGET,
                PRICE,
                actual,
                Relation.AT_MOST,
                150.0,
                null,
                severity,
                actual <= 150,
                "",
                true,
                null,
                List.of("capex.hull"),
                new TargetTerms(
                        label,
                        "",
                        "lcoe",
                        Relation.AT_MOST,
                        "150 EUR/MWh",
                        150.0,
                        "EUR/MWh",
                        severity == Severity.WARNING,
                        Map.of(),
                        new TargetTerms.Form("", List.of(), List.of(), true)));
    }

    public static Outcome outcome(List<ItemFigures> figures, List<Verdict> targets) {
        Map<String, ItemFigures> items = new LinkedHashMap<>();
        figures.forEach(item -> items.put(item.path(), item));
        Outcome.Weights weights = new Outcome.Weights(0.1, 1, 0, 1000);
        return new Outcome(
                "",
                "",
                Premises.NONE,
                items,
                List.of(),
                targets,
                weights,
                null,
                null,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                null);
    }

    public static Evaluation evaluation(Outcome base) {
        return new Evaluation("demo", "", "EUR", TARGET, base, List.of(), List.of(), List.of(), null);
    }

    /** One cost with this label, and these targets. */
    public static CheckedFile file(String label, Verdict... targets) {
        List<ItemFigures> items = List.of(
                item("capex", "", Kind.GROUP, 1000, 1.0),
                item("capex.hull", label, Kind.ITEM, 1000, 1.0),
                item("lcoe", "", Kind.COMPUTED, 100, null));
        return new CheckedFile("demo", List.of(), evaluation(outcome(items, List.of(targets))));
    }
}
