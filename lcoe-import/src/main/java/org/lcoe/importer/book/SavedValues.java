package org.lcoe.importer.book;

import java.util.Map;
import org.apache.poi.ss.formula.TwoDEval;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.AreaEvalBase;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ConcatEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.FunctionEval;
import org.apache.poi.ss.formula.eval.OperandResolver;
import org.apache.poi.ss.formula.eval.PercentEval;
import org.apache.poi.ss.formula.eval.RelationalOperationEval;
import org.apache.poi.ss.formula.eval.TwoOperandNumericOperation;
import org.apache.poi.ss.formula.eval.UnaryMinusEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.function.FunctionMetadataRegistry;
import org.jspecify.annotations.Nullable;

/** Works out a part of a formula with POI's functions, from the values that the cells have now. */
public final class SavedValues {
    private static final long LARGEST_RANGE = 5_000_000;
    private static final Map<String, org.apache.poi.ss.formula.functions.Function> OPERATORS = Map.ofEntries(
            Map.entry("+", TwoOperandNumericOperation.AddEval),
            Map.entry("-", TwoOperandNumericOperation.SubtractEval),
            Map.entry("*", TwoOperandNumericOperation.MultiplyEval),
            Map.entry("/", TwoOperandNumericOperation.DivideEval),
            Map.entry("^", TwoOperandNumericOperation.PowerEval),
            Map.entry("&", ConcatEval.instance),
            Map.entry("%", PercentEval.instance),
            Map.entry(Syntax.NEGATE, UnaryMinusEval.instance),
            Map.entry("=", RelationalOperationEval.EqualEval),
            Map.entry("<>", RelationalOperationEval.NotEqualEval),
            Map.entry("<", RelationalOperationEval.LessThanEval),
            Map.entry("<=", RelationalOperationEval.LessEqualEval),
            Map.entry(">", RelationalOperationEval.GreaterThanEval),
            Map.entry(">=", RelationalOperationEval.GreaterEqualEval));

    private final BookCell at;

    /** For the formula of one cell. */
    public SavedValues(BookCell at) {
        this.at = at;
    }

    /** One value; null where POI cannot say. */
    public @Nullable ValueEval single(Syntax syntax) {
        ValueEval value = of(syntax);
        try {
            return value == null ? null : OperandResolver.getSingleValue(value, at.row(), at.column());
        } catch (EvaluationException e) {
            return e.getErrorEval();
        }
    }

    /** The cells that an {@code INDEX} or {@code OFFSET} gives; null where it gives none. */
    public @Nullable Region region(Syntax syntax) {
        return of(syntax) instanceof Range range ? range.region : null;
    }

    private @Nullable ValueEval of(Syntax syntax) {
        if (syntax instanceof Syntax.Literal literal) {
            return literal.value();
        }
        if (syntax instanceof Syntax.Cells cells) {
            return cells.region().size() > LARGEST_RANGE ? null : new Range(cells.region());
        }
        return syntax instanceof Syntax.Call call ? call(call) : null;
    }

    private @Nullable ValueEval call(Syntax.Call call) {
        if (call.name().equals("IFERROR") || call.name().equals("IFNA")) {
            ValueEval tried = single(call.get(0));
            return tried instanceof ErrorEval ? of(call.get(1)) : tried;
        }
        ValueEval[] arguments = new ValueEval[call.arguments().size()];
        for (int i = 0; i < arguments.length; i++) {
            ValueEval argument = of(call.get(i));
            if (argument == null) {
                return null;
            }
            arguments[i] = argument;
        }
        int index = FunctionMetadataRegistry.lookupIndexByName(call.name());
        try {
            var function = OPERATORS.containsKey(call.name()) || index < 0
                    ? OPERATORS.get(call.name())
                    : FunctionEval.getBasicFunction(index);
            return function == null ? null : function.evaluate(arguments, at.row(), at.column());
        } catch (RuntimeException unsupported) {
            return null;
        }
    }

    private static final class Range extends AreaEvalBase {
        private final Region region;

        Range(Region region) {
            super(region.top(), region.left(), region.bottom(), region.right());
            this.region = region;
        }

        @Override
        public ValueEval getRelativeValue(int down, int across) {
            BookCell cell = region.at(down, across).first();
            return cell == null ? BlankEval.instance : cell.value();
        }

        @Override
        public ValueEval getRelativeValue(int sheet, int down, int across) {
            return getRelativeValue(down, across);
        }

        @Override
        public AreaEval offset(int top, int bottom, int left, int right) {
            return new Range(new Region(
                    region.page(),
                    region.top() + top,
                    region.left() + left,
                    region.top() + bottom,
                    region.left() + right));
        }

        @Override
        public TwoDEval getRow(int down) {
            return new Range(region.row(down));
        }

        @Override
        public TwoDEval getColumn(int across) {
            return new Range(region.column(across));
        }
    }
}
