package org.lcoe.dsl.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.Declarations;
import org.lcoe.dsl.syntax.Suggestions;
import org.lcoe.dsl.syntax.UnitText;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.graph.Literal;
import org.lcoe.engine.plan.Scale;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.unit.Units;
import org.lcoe.model.Currency;
import org.lcoe.model.Exchange;
import org.lcoe.model.Quantity;

/** A model's currency, its exchange rates and the units that it is written in. */
public final class Notation {
    /** A unit in the text. It is foreign when it holds another currency than the model's. */
    record Written(Dimension dimension, Unit unit, List<Literal.Exchange> exchanges) {
        boolean foreign() {
            return !exchanges.isEmpty();
        }
    }

    private final Diagnostics diagnostics;
    private final String currency;
    /** Whether a missing rate is to be expected: there is no currency to convert to, or its line is broken. */
    private final boolean lenient;

    private final Map<String, Double> rates = new LinkedHashMap<>();
    private final Map<String, Written> known = new HashMap<>();
    private final Map<Dimension, Unit> preferred = new HashMap<>();
    private final Map<Dimension, Unit> standard = new HashMap<>();

    /** Stands in for a currency that the file does not state. */
    private String firstWritten = "";

    Notation(Declarations declarations, boolean isModel, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        currency = currencyOf(declarations, isModel);
        lenient = !isModel || currency.isEmpty() || declarations.isDoubtful("exchange");
        rates.put(currency, 1.0);
        List<Clause<Exchange>> open = new ArrayList<>(declarations.statements(Exchange.class));
        settleAll(open);
        refuseAll(open);
    }

    /** A scenario's. Its rates go first, and the base's give what they leave open. */
    Notation(Notation base, Declarations declarations, List<Clause<Exchange>> own, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        currency = base.currency;
        lenient = base.lenient || declarations.isDoubtful("exchange");
        preferred.putAll(base.preferred);
        rates.put(currency, 1.0);
        List<Clause<Exchange>> open = new ArrayList<>(own);
        List<Clause<Exchange>> inherited = new ArrayList<>(declarations.statements(Exchange.class));
        settleAll(open);
        for (int next = 0; next < inherited.size(); next++) {
            Exchange line = inherited.get(next).element();
            if (hasRate(line.getLeft()) != hasRate(line.getRight())) {
                settle(inherited.remove(next));
                settleAll(open);
                next = -1;
            }
        }
        refuseAll(open);
    }

    private boolean hasRate(Quantity amount) {
        Units.Definition unit = Units.find(Objects.toString(amount.getUnit(), ""));
        return unit != null && rates.containsKey(unit.currency());
    }

    private void settleAll(List<Clause<Exchange>> open) {
        for (int before = -1; before != open.size(); ) {
            before = open.size();
            open.removeIf(this::settle);
        }
    }

    private void refuseAll(List<Clause<Exchange>> open) {
        for (Clause<Exchange> line : lenient ? List.<Clause<Exchange>>of() : open) {
            diagnostics.error(
                    Code.MISSING_EXCHANGE,
                    line.location(),
                    "neither of these currencies has a rate to " + currency,
                    "write one side in " + currency);
        }
    }

    private String currencyOf(Declarations declarations, boolean isModel) {
        List<Clause<Currency>> lines = declarations.statements(Currency.class);
        if (lines.isEmpty()) {
            if (isModel && !declarations.isDoubtful("currency")) {
                diagnostics.error(
                        Code.MISSING_KEY,
                        declarations.top().location(),
                        "the model has no currency",
                        "write currency EUR, or another ISO 4217 code, below the model line");
            }
            return "";
        }
        String code = lines.get(0).element().getCode();
        lines.stream()
                .filter(line -> !line.element().getCode().equals(code))
                .forEach(line -> diagnostics.error(
                        Code.DUPLICATE,
                        line.location(),
                        "the currency is already " + code,
                        "remove this line: each amount names its own currency"));
        if (Units.isCurrency(code)) {
            return code;
        }
        Location location = lines.get(0).file().locateToken(lines.get(0).element(), 1);
        String meant = Suggestions.nearest(
                code,
                List.of("EUR", "USD", "GBP", code.toUpperCase(Locale.ROOT)).stream()
                        .filter(Units::isCurrency)
                        .toList());
        Diagnostic error = Diagnostic.error(
                Code.UNKNOWN_UNIT,
                location,
                code + " is not an ISO 4217 currency code",
                "write " + (meant == null ? "one such as EUR, USD or GBP" : meant));
        diagnostics.add(meant == null ? error : error.withFix(location, meant));
        return "";
    }

    /** Whether the line is dealt with; it is not while neither side has a rate. */
    private boolean settle(Clause<Exchange> line) {
        Quantity left = line.element().getLeft();
        Quantity right = line.element().getRight();
        Units.Definition a = Units.find(Objects.toString(left.getUnit(), ""));
        Units.Definition b = Units.find(Objects.toString(right.getUnit(), ""));
        double ratio = a == null || b == null ? Double.NaN : number(left) * a.size() / (number(right) * b.size());
        if (a == null
                || b == null
                || a.currency().isEmpty()
                || b.currency().isEmpty()
                || a.currency().equals(b.currency())
                || !(ratio > 1e-30 && ratio < 1e30)) {
            diagnostics.error(
                    Code.BAD_ARGUMENT,
                    line.location(),
                    "an exchange rate is two amounts above 0, in two currencies",
                    "write exchange 1 EUR = 1.1 USD");
            return true;
        }
        Double leftRate = rates.get(a.currency());
        Double rightRate = rates.get(b.currency());
        if (leftRate != null && rightRate != null && !Numbers.same(rightRate, leftRate * ratio)) {
            diagnostics.error(
                    Code.DUPLICATE,
                    line.location(),
                    "other lines already give another rate between " + a.currency() + " and " + b.currency(),
                    "remove one");
        } else if (leftRate != null) {
            rates.putIfAbsent(b.currency(), leftRate * ratio);
        } else if (rightRate != null) {
            rates.put(a.currency(), rightRate / ratio);
        }
        return leftRate != null || rightRate != null;
    }

    public static double number(Quantity quantity) {
        return Double.parseDouble(quantity.getNumber().replace("_", ""));
    }

    /** A unit of each currency that has a rate, in the model's. */
    Map<String, Double> rates() {
        return Map.copyOf(rates);
    }

    String currency() {
        return !currency.isEmpty() ? currency : firstWritten.isEmpty() ? "EUR" : firstWritten;
    }

    /** Null, with an error, for a unit that is unknown or has no exchange rate. */
    @Nullable
    Written read(Location text, Predicate<String> isName, Diagnostics found) {
        String symbol = text.text();
        Written written = known.get(symbol);
        if (written != null) {
            return written;
        }
        Dimension dimension = Dimension.NONE;
        double size = 1;
        List<Literal.Exchange> exchanges = new ArrayList<>();
        for (UnitText.Part part : UnitText.parts(symbol)) {
            Location at = new Location(
                    text.source(), text.offset() + part.offset(), part.name().length());
            Units.Definition definition = Units.find(part.name());
            if (definition == null) {
                found.add(unknown(part.name(), at, isName));
                return null;
            }
            String code = definition.currency();
            if (!code.isEmpty() && !lenient && !rates.containsKey(code)) {
                found.error(
                        Code.MISSING_EXCHANGE,
                        at,
                        "results are in " + currency + ", and there is no rate for " + code,
                        "write exchange 1 " + code + " = ... " + currency + ", with the rate of your price year");
                return null;
            }
            firstWritten = firstWritten.isEmpty() ? code : firstWritten;
            if (!code.isEmpty() && !code.equals(currency())) {
                exchanges.add(new Literal.Exchange(code, rates.getOrDefault(code, 1.0), part.exponent()));
            }
            dimension = dimension.times(definition.dimension().scaled(part.exponent()));
            size *= Math.pow(definition.size() * (code.isEmpty() ? 1 : rates.getOrDefault(code, 1.0)), part.exponent());
        }
        if (dimension.power(1) == null || !(size > 0 && Double.isFinite(size))) {
            found.error(
                    Code.UNKNOWN_UNIT,
                    text,
                    text.excerpt() + " has too high a power to be a unit",
                    "check its exponents");
            return null;
        }
        written = new Written(dimension, new Unit(symbol, size), List.copyOf(exchanges));
        known.put(symbol, written);
        if (!written.foreign() && !dimension.equals(Dimension.NONE)) {
            preferred.putIfAbsent(dimension, written.unit());
        }
        return written;
    }

    private Diagnostic unknown(String name, Location at, Predicate<String> isName) {
        String message = name + " is not a unit";
        if (isName.test(name)) {
            return Diagnostic.error(Code.UNKNOWN_UNIT, at, message, "to multiply, write * " + name)
                    .withFix(at, "* " + name);
        }
        Set<String> currencies = new TreeSet<>(List.of("EUR", "USD", "GBP", currency()));
        Stream.concat(rates.keySet().stream(), Stream.of(name.toUpperCase(Locale.ROOT)))
                .filter(Units::isCurrency)
                .forEach(currencies::add);
        if (name.equals("k") || name.equals("M")) {
            return Diagnostic.error(
                    Code.UNKNOWN_UNIT,
                    at,
                    message,
                    "write " + name + currency() + " for money, or else the number in full");
        }
        String meant = UnitText.meant(name, currencies);
        return meant == null
                ? Diagnostic.error(
                        Code.UNKNOWN_UNIT,
                        at,
                        message,
                        "write a unit such as " + currency() + ", t, m, kW, MWh, h or yr; a count is a bare number")
                : Diagnostic.error(Code.UNKNOWN_UNIT, at, message, "write " + meant)
                        .withFix(at, meant);
    }

    Unit standard(Dimension dimension) {
        return currency.isEmpty()
                ? dimension.standardUnit(currency())
                : standard.computeIfAbsent(dimension, key -> key.standardUnit(currency()));
    }

    /** A term is shown in its own unit, or else in the first that the model writes for its dimension. */
    Scale scale(Term term) {
        Dimension dimension = Objects.requireNonNullElse(term.dimension(), Dimension.NONE);
        Unit unit = standard(dimension);
        return new Scale(unit, Objects.requireNonNullElse(term.display(), preferred.getOrDefault(dimension, unit)));
    }

    /** For a message: "EUR/yr" or "a bare number". */
    String describe(Dimension dimension) {
        return dimension.equals(Dimension.NONE)
                ? "a bare number"
                : standard(dimension).symbol();
    }
}
