package org.lcoe.dsl.lower;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.lcoe.data.table.CellReader;
import org.lcoe.data.table.TableException;
import org.lcoe.dsl.load.FilePaths;
import org.lcoe.dsl.syntax.ParsedFile;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.graph.Literal;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.BuiltInFunction;
import org.lcoe.model.Call;
import org.lcoe.model.Expression;
import org.lcoe.model.TextLiteral;

/** The calls of {@code cell} in a model, each read once for the base and all scenarios. */
final class ModelCells {
    private final Map<Call, OptionalDouble> numbers = new HashMap<>();
    private final Set<Path> inputs;
    private final Diagnostics diagnostics;

    ModelCells(Set<Path> inputs, Diagnostics diagnostics) {
        this.inputs = inputs;
        this.diagnostics = diagnostics;
    }

    /** A bare number even where it is 0, so that a missing unit shows before the workbook changes. */
    Term lower(FormulaLowering formulas, Call call) {
        OptionalDouble number = numbers.computeIfAbsent(call, any -> read(formulas.file, call));
        return number.isEmpty()
                ? formulas.context.failed()
                : Term.of(
                        formulas.graphAt(call).literal(Literal.read(number.getAsDouble(), Unit.NONE)),
                        Dimension.NONE,
                        null);
    }

    private OptionalDouble read(ParsedFile source, Call call) {
        List<Expression> arguments = call.getArguments();
        if (!(arguments.get(0) instanceof TextLiteral path && arguments.get(1) instanceof TextLiteral address)) {
            diagnostics.error(
                    Code.BAD_ARGUMENT,
                    source.locate(call),
                    "cell takes a file and a cell, each in quotation marks",
                    "write " + BuiltInFunction.CELL.signature());
            return OptionalDouble.empty();
        }
        Path file = FilePaths.resolve(path.getValue(), source.locate(path), Code.BAD_TABLE, diagnostics);
        if (file == null) {
            return OptionalDouble.empty();
        }
        inputs.add(file);
        Location at = source.locate(call);
        try {
            return OptionalDouble.of(CellReader.read(
                    file,
                    address.getValue(),
                    warning -> diagnostics.warning(Code.BAD_TABLE, at, warning, "check that this is what it means")));
        } catch (TableException e) {
            diagnostics.error(Code.BAD_TABLE, at, e.getMessage(), e.help());
            return OptionalDouble.empty();
        }
    }
}
