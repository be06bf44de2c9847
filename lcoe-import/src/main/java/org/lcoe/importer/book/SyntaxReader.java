package org.lcoe.importer.book;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.EvaluationWorkbook;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaParsingWorkbook;
import org.apache.poi.ss.formula.FormulaRenderingWorkbook;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.Area3DPtg;
import org.apache.poi.ss.formula.ptg.AreaPtgBase;
import org.apache.poi.ss.formula.ptg.ArrayPtg;
import org.apache.poi.ss.formula.ptg.AttrPtg;
import org.apache.poi.ss.formula.ptg.BoolPtg;
import org.apache.poi.ss.formula.ptg.IntPtg;
import org.apache.poi.ss.formula.ptg.MemAreaPtg;
import org.apache.poi.ss.formula.ptg.MemErrPtg;
import org.apache.poi.ss.formula.ptg.MemFuncPtg;
import org.apache.poi.ss.formula.ptg.MissingArgPtg;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.NameXPtg;
import org.apache.poi.ss.formula.ptg.NameXPxg;
import org.apache.poi.ss.formula.ptg.NumberPtg;
import org.apache.poi.ss.formula.ptg.OperationPtg;
import org.apache.poi.ss.formula.ptg.ParenthesisPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.Pxg3D;
import org.apache.poi.ss.formula.ptg.Ref3DPtg;
import org.apache.poi.ss.formula.ptg.RefPtgBase;
import org.apache.poi.ss.formula.ptg.StringPtg;
import org.apache.poi.ss.formula.ptg.UnaryMinusPtg;
import org.apache.poi.ss.formula.ptg.UnaryPlusPtg;

/** Makes trees of the tokens that POI's parser gives. */
final class SyntaxReader {
    private static final int DEEPEST = 400;
    private static final int DEEPEST_NAME = 8;
    private static final int MOST_NODES = 20_000;
    /** A larger range is cut to the cells that the workbook uses. */
    private static final int LARGEST_RANGE = 10_000;

    private static final Syntax ELSEWHERE = new Syntax.Unreadable("reads another workbook");
    private static final Syntax TOO_LARGE = new Syntax.Unreadable("is too long, or nested too deeply");

    /** @param name of a function or a defined name, which only its use tells apart */
    private record Operand(Syntax syntax, int depth, int nodes, boolean bracketed, String name) {
        Operand(Syntax syntax) {
            this(syntax, 1, 1, false, "");
        }
    }

    private final OpenBook book;
    private final EvaluationWorkbook workbook;

    SyntaxReader(OpenBook book, EvaluationWorkbook workbook) {
        this.book = book;
        this.workbook = workbook;
    }

    Syntax read(String formula, Worksheet page, int row) {
        try {
            Ptg[] tokens = FormulaParser.parse(
                    formula, (FormulaParsingWorkbook) workbook, FormulaType.CELL, page.index(), row);
            return build(tokens, page, 0).syntax();
        } catch (StackOverflowError deep) {
            return TOO_LARGE;
        } catch (RuntimeException unparsed) {
            return formula.matches("(?s).*\\[[^\\]]*][^!]*!.*") ? ELSEWHERE : new Syntax.Unreadable("cannot be read");
        }
    }

    private Operand build(Ptg[] tokens, Worksheet page, int names) {
        List<Operand> stack = new ArrayList<>();
        for (Ptg token : tokens) {
            if (token instanceof ParenthesisPtg) {
                Operand inner = stack.remove(stack.size() - 1);
                stack.add(new Operand(inner.syntax(), inner.depth(), inner.nodes(), true, ""));
            } else if (token instanceof AttrPtg attribute) {
                if (attribute.isSum()) {
                    apply("SUM", 1, stack);
                }
            } else if (token instanceof OperationPtg operation) {
                if (!(token instanceof UnaryPlusPtg)) {
                    apply(nameOf(operation), operation.getNumberOfOperands(), stack);
                }
            } else if (token instanceof NamePtg name) {
                stack.add(defined(workbook.getName(name), page, names));
            } else if (token instanceof NameXPxg name) {
                EvaluationName known = name.getExternalWorkbookNumber() > 0
                        ? null
                        : workbook.getName(name.getNameName(), sheetOf(name, page));
                stack.add(known != null ? defined(known, page, names) : named(ELSEWHERE, name.getNameName()));
            } else if (token instanceof NameXPtg name) {
                stack.add(named(ELSEWHERE, workbook.resolveNameXText(name)));
            } else if (!(token instanceof MemAreaPtg || token instanceof MemFuncPtg || token instanceof MemErrPtg)) {
                stack.add(new Operand(leaf(token, page)));
            }
        }
        return stack.get(0);
    }

    private int sheetOf(NameXPxg name, Worksheet page) {
        return name.getSheetName() == null ? page.index() : workbook.getSheetIndex(name.getSheetName());
    }

    private static Operand named(Syntax syntax, String name) {
        return new Operand(syntax, 1, 1, true, name);
    }

    private Operand defined(EvaluationName name, Worksheet page, int names) {
        if (!name.hasFormula() || names > DEEPEST_NAME) {
            return named(
                    new Syntax.Unreadable("uses the name " + name.getNameText() + ", which is no cell"),
                    name.getNameText());
        }
        Operand meaning = build(name.getNameDefinition(), page, names + 1);
        return new Operand(meaning.syntax(), meaning.depth(), meaning.nodes(), true, name.getNameText());
    }

    private static String nameOf(OperationPtg operation) {
        if (operation instanceof AbstractFunctionPtg function) {
            return function.isExternalFunction() ? "" : function.getName();
        }
        return operation instanceof UnaryMinusPtg ? Syntax.NEGATE : operation.toFormulaString(new String[] {"", ""});
    }

    private static void apply(String operation, int count, List<Operand> stack) {
        List<Operand> top = stack.subList(stack.size() - count, stack.size());
        List<Operand> operands = new ArrayList<>(top);
        top.clear();
        String name = operation.isEmpty()
                ? operands.remove(0).name().toUpperCase(Locale.ROOT).replaceFirst("^(_XL(FN|WS)\\.)+", "")
                : operation;
        int depth = 1 + operands.stream().mapToInt(Operand::depth).max().orElse(0);
        int nodes = 1 + operands.stream().mapToInt(Operand::nodes).sum();
        stack.add(
                depth > DEEPEST || nodes > MOST_NODES
                        ? new Operand(TOO_LARGE)
                        : new Operand(call(name, operands), depth, nodes, false, ""));
    }

    /** In a workbook -a^2 is (-a)^2, and a^-b^c is (a^-b)^c. POI's parser lets a sign take the whole power. */
    private static Syntax call(String name, List<Operand> operands) {
        List<Syntax> arguments = operands.stream().map(Operand::syntax).toList();
        Operand last = operands.isEmpty() ? null : operands.get(operands.size() - 1);
        if ((name.equals(Syntax.NEGATE) || name.equals("^"))
                && last != null
                && !last.bracketed()
                && last.syntax() instanceof Syntax.Call power
                && power.name().equals("^")) {
            List<Operand> inner = new ArrayList<>(operands.subList(0, operands.size() - 1));
            inner.add(new Operand(power.get(0), 1, 1, true, ""));
            return Syntax.Call.of("^", call(name, inner), power.get(1));
        }
        return new Syntax.Call(name, arguments);
    }

    private Syntax leaf(Ptg token, Worksheet page) {
        if (token instanceof RefPtgBase cell) {
            return cells(
                    token, page, new Region(page, cell.getRow(), cell.getColumn(), cell.getRow(), cell.getColumn()));
        }
        if (token instanceof AreaPtgBase area) {
            return cells(
                    token,
                    page,
                    new Region(
                            page, area.getFirstRow(), area.getFirstColumn(), area.getLastRow(), area.getLastColumn()));
        }
        if (token instanceof ArrayPtg) {
            return new Syntax.Unreadable("holds a list in braces");
        }
        return new Syntax.Literal(literal(token));
    }

    private static ValueEval literal(Ptg token) {
        if (token instanceof IntPtg || token instanceof NumberPtg) {
            return new NumberEval(token);
        }
        if (token instanceof StringPtg text) {
            return new StringEval(text.getValue());
        }
        if (token instanceof BoolPtg truth) {
            return BoolEval.valueOf(truth.getValue());
        }
        return token instanceof MissingArgPtg ? MissingArgEval.instance : ErrorEval.REF_INVALID;
    }

    private Syntax cells(Ptg token, Worksheet own, Region where) {
        String first = own.name();
        String last = null;
        if (token instanceof Pxg3D sheets) {
            if (sheets.getExternalWorkbookNumber() > 0) {
                return ELSEWHERE;
            }
            first = Objects.toString(sheets.getSheetName(), first);
            last = sheets.getLastSheetName();
        } else if (token instanceof Ref3DPtg || token instanceof Area3DPtg) {
            int link = token instanceof Ref3DPtg cell
                    ? cell.getExternSheetIndex()
                    : ((Area3DPtg) token).getExternSheetIndex();
            EvaluationWorkbook.ExternalSheet sheet = workbook.getExternalSheet(link);
            if (sheet != null && sheet.getWorkbookName() != null) {
                return ELSEWHERE;
            }
            first = ((FormulaRenderingWorkbook) workbook).getSheetFirstNameByExternSheet(link);
            last = ((FormulaRenderingWorkbook) workbook).getSheetLastNameByExternSheet(link);
        }
        Worksheet from = book.page(first);
        Worksheet to = last == null ? from : book.page(last);
        if (from == null || to == null) {
            return ELSEWHERE;
        }
        List<Syntax> each = book.pages().subList(from.index(), to.index() + 1).stream()
                .<Syntax>map(page -> new Syntax.Cells(cut(page, where)))
                .toList();
        return each.size() == 1 ? each.get(0) : new Syntax.Call(Syntax.UNION, each);
    }

    private Region cut(Worksheet page, Region where) {
        boolean whole = where.top() < 0 || where.bottom() < 0 || where.size() > LARGEST_RANGE;
        int top = Math.max(0, where.top());
        int bottom = where.bottom() < 0 ? Integer.MAX_VALUE : where.bottom();
        return new Region(
                page,
                top,
                where.left(),
                whole ? Math.max(top, Math.min(bottom, book.height() - 1)) : bottom,
                whole ? Math.max(where.left(), Math.min(where.right(), book.width() - 1)) : where.right());
    }
}
