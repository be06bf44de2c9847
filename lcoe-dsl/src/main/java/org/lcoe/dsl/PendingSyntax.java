package org.lcoe.dsl;

import java.util.List;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.lcoe.dsl.syntax.ParsedFile;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.model.Located;
import org.lcoe.model.Table;
import org.lcoe.model.TextLiteral;

/** Refuses what the grammar reads and nothing gives a meaning to, so that it is never ignored in silence. */
final class PendingSyntax {
    private record Form(String name, Predicate<EObject> test) {}

    private static final List<Form> FORMS = List.of(
            // Sites
            new Form("a table's range", it -> it instanceof Table line && line.getRange() != null),
            // Workbooks
            new Form("a text as an argument", it -> it instanceof TextLiteral));

    private PendingSyntax() {}

    /** Whether there was any. */
    static boolean refuse(List<ParsedFile> files, Diagnostics diagnostics) {
        int before = diagnostics.errorCount();
        for (ParsedFile file : files) {
            file.document().eAllContents().forEachRemaining(object -> {
                for (Form form : FORMS) {
                    if (form.test().test(object) && !((Located) object).isBroken()) {
                        diagnostics.error(
                                Code.MISPLACED,
                                file.locate((Located) object),
                                "this version of lcoe does not support " + form.name(),
                                "remove it");
                    }
                }
            });
        }
        return diagnostics.errorCount() > before;
    }
}
