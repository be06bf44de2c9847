package org.lcoe.importer.compose;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.importer.book.BookCell;
import org.lcoe.importer.book.CellUnit;
import org.lcoe.importer.translate.Expr;

/** Gives the numbers in a formula the units that make it work out, once every cell has its own. No value changes. */
final class UnitFit {
    private final Function<BookCell, CellUnit> units;
    private final Predicate<Expr> undecided;
    private final Predicate<BookCell> percent;
    private final String currency;

    UnitFit(
            Function<BookCell, CellUnit> units,
            Predicate<Expr> undecided,
            Predicate<BookCell> percent,
            String currency) {
        this.percent = percent;
        this.undecided = undecided;
        this.units = units;
        this.currency = currency;
    }

    /** Whether it can have any unit, because a number written in it can. */
    static boolean absorbs(Expr expr) {
        if (expr instanceof Expr.Constant constant) {
            return !constant.percent();
        }
        if (expr instanceof Expr.Product) {
            return expr.parts().stream().anyMatch(UnitFit::absorbs);
        }
        List<Expr> alike = alike(expr);
        return expr instanceof Expr.Inverse inverse
                ? absorbs(inverse.of())
                : !alike.isEmpty() && alike.stream().allMatch(UnitFit::absorbs);
    }

    /** The parts that are in the unit of the whole. */
    static List<Expr> alike(Expr expr) {
        if (expr instanceof Expr.Choice choice) {
            return List.of(choice.yes(), choice.no());
        }
        if (expr instanceof Expr.Rounded rounded) {
            return List.of(rounded.of());
        }
        boolean keeps = expr instanceof Expr.Sum
                || expr instanceof Expr.Negative
                || (expr instanceof Expr.Apply apply && apply.keepsUnit());
        return keeps ? expr.parts() : List.of();
    }

    /** 2 for an area and 3 for a volume; 0 for a power that takes a bare number. */
    static int wholePower(Expr expr) {
        return expr instanceof Expr.Power power
                        && (power.exponent().is(2) || power.exponent().is(3))
                ? (int) power.exponent().value()
                : 0;
    }

    /** Its unit if its numbers are left bare. */
    CellUnit natural(Expr expr) {
        if (expr instanceof Expr.Ref ref) {
            return units.apply(ref.cell());
        } else if (expr instanceof Expr.MeanPower mean) {
            return mean.tables().unit();
        } else if (expr instanceof Expr.Inverse inverse) {
            return natural(inverse.of()).power(-1);
        } else if (expr instanceof Expr.Product) {
            return expr.parts().stream().map(this::natural).reduce(CellUnit.NONE, CellUnit::times);
        } else if (wholePower(expr) > 0) {
            return natural(expr.parts().get(0)).power(wholePower(expr));
        }
        return common(alike(expr));
    }

    private CellUnit common(List<Expr> parts) {
        return parts.stream()
                .filter(part -> !absorbs(part) && !undecided.test(part))
                .findFirst()
                .or(() -> parts.stream()
                        .filter(part -> !(part instanceof Expr.Constant))
                        .findFirst())
                .map(this::natural)
                .orElse(CellUnit.NONE);
    }

    Expr fit(Expr expr, CellUnit wanted) {
        if (expr instanceof Expr.Constant constant) {
            return new Expr.Constant(constant.value(), constant.percent() && isRate(wanted), wanted);
        }
        if (expr instanceof Expr.Product) {
            return product(expr.parts(), wanted);
        }
        List<Expr> alike = alike(expr);
        boolean asWhole = alike.isEmpty()
                || (alike.size() > 1
                        && alike.stream().noneMatch(UnitFit::absorbs)
                        && alike.stream().map(this::natural).distinct().count() == 1);
        CellUnit own = asWhole ? natural(expr) : wanted;
        Expr fitted = inside(expr, own);
        return own.equals(wanted) ? fitted : converted(fitted, plain(wanted.over(own)));
    }

    private static boolean isRate(CellUnit unit) {
        return unit.isNone() || unit.equals(CellUnit.PER_YEAR);
    }

    private Expr inside(Expr expr, CellUnit unit) {
        if (expr instanceof Expr.Sum) {
            return new Expr.Sum(each(expr.parts(), unit));
        } else if (expr instanceof Expr.Negative negative) {
            return new Expr.Negative(fit(negative.of(), unit));
        } else if (expr instanceof Expr.Inverse inverse) {
            return new Expr.Inverse(fit(inverse.of(), unit.power(-1)));
        } else if (expr instanceof Expr.Apply apply) {
            return new Expr.Apply(apply.function(), each(apply.parts(), unit));
        } else if (expr instanceof Expr.Rounded rounded) {
            return new Expr.Rounded(rounded.function(), fit(rounded.of(), unit), fit(rounded.step(), unit));
        } else if (expr instanceof Expr.Power power) {
            CellUnit base = wholePower(power) > 0 ? natural(power.base()) : CellUnit.NONE;
            return new Expr.Power(fit(power.base(), base), fit(power.exponent(), CellUnit.NONE));
        } else if (expr instanceof Expr.Choice choice) {
            CellUnit compared = common(List.of(choice.left(), choice.right()));
            return new Expr.Choice(
                    choice.relation(),
                    fit(beside(choice.left(), choice.right()), compared),
                    fit(beside(choice.right(), choice.left()), compared),
                    fit(choice.yes(), unit),
                    fit(choice.no(), unit));
        }
        return expr;
    }

    /** The language will not compare a percentage with a bare number above 1, which is mostly a slip. */
    private Expr beside(Expr side, Expr other) {
        return side instanceof Expr.Constant number
                        && other.cells().stream().anyMatch(percent)
                        && Math.abs(number.value()) > 1
                ? new Expr.Constant(number.value(), true, number.unit())
                : side;
    }

    private List<Expr> each(List<Expr> parts, CellUnit unit) {
        return parts.stream().map(part -> fit(part, unit)).toList();
    }

    private static Expr converted(Expr expr, CellUnit by) {
        if (by.isNone()) {
            return expr;
        }
        return by.symbol().startsWith("/")
                ? expr.over(new Expr.Constant(1, false, by.power(-1)))
                : expr.times(new Expr.Constant(1, false, by));
    }

    private Expr product(List<Expr> written, CellUnit wanted) {
        List<Expr> factors = new ArrayList<>(written);
        CellUnit rest = cancel(factors, wanted.over(natural(new Expr.Product(written))));
        int taker = -1;
        for (int i = 0; i < factors.size() && !rest.isNone(); i++) {
            Expr factor = factors.get(i);
            boolean takes = absorbs(factor) || (factor instanceof Expr.Constant && isRate(rest));
            if (takes && (taker < 0 || claim(factor, rest) >= claim(factors.get(taker), rest))) {
                taker = i;
            }
        }
        boolean ofMoney = wanted.isMoney() && !rest.isMoney();
        List<Expr> fitted = new ArrayList<>();
        for (int i = 0; i < factors.size(); i++) {
            Expr factor = factors.get(i);
            CellUnit unit = i == taker ? natural(factor).times(rest) : natural(factor);
            if (ofMoney && factor instanceof Expr.Constant share && Math.abs(share.value()) < 1) {
                factor = new Expr.Constant(
                        share.value(), Math.abs(share.value()) > 1e-3 || share.percent(), share.unit());
            }
            fitted.add(factor instanceof Expr.Inverse ? inside(factor, unit) : fit(factor, unit));
        }
        return converted(Expr.product(fitted), taker < 0 ? rest : CellUnit.NONE);
    }

    /** A price is larger than its quantity, and a rate per year is smaller than what it multiplies. */
    private static double claim(Expr factor, CellUnit rest) {
        double size = Math.abs(factor.value());
        return Double.isNaN(size) ? 0 : rest.equals(CellUnit.PER_YEAR) ? -size : size;
    }

    /** Takes out a factor that only converts, such as the 1000 from kW to MW, and returns the unit that is still wanted. */
    CellUnit cancel(List<Expr> factors, CellUnit rest) {
        for (CellUnit simpler : List.of(CellUnit.NONE, rest.standard(currency))) {
            if (simpler.dimension().equals(rest.dimension()) && weight(simpler) < weight(rest)) {
                double ratio = rest.size() / simpler.size();
                for (int i = 0; i < factors.size(); i++) {
                    Expr factor = factors.get(i);
                    Expr number = factor instanceof Expr.Inverse inverse ? inverse.of() : factor;
                    if (number instanceof Expr.Constant && Numbers.same(factor.value() * ratio, 1)) {
                        factors.remove(i);
                        return simpler;
                    }
                }
            }
        }
        return plain(rest);
    }

    /** The same unit with fewer words, if there is one: h for kWh/kW. */
    private CellUnit plain(CellUnit unit) {
        CellUnit standard = unit.standard(currency);
        return weight(standard) < weight(unit) && Numbers.same(unit.size(), 1) ? standard : unit;
    }

    private static int weight(CellUnit unit) {
        return unit.exponents().values().stream().mapToInt(Math::abs).sum();
    }
}
