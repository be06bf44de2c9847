package org.lcoe.dsl.check;

import org.lcoe.dsl.lower.LoweredPlan;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Severity;
import org.lcoe.engine.vocabulary.Key;

/** What the checks say of a key that is needed, or that the others leave without effect. */
final class KeyFindings {
    private KeyFindings() {}

    /** The text goes behind the line that the help says to write. */
    static void require(LoweredPlan plan, Key key, String more) {
        Symbol section = plan.find(key.section());
        String name = key.section().word();
        if (!plan.has(key) && !plan.isDoubtful(key) && (section == null || !section.isBroken())) {
            plan.report(Diagnostic.error(
                    Code.MISSING_KEY,
                    plan.locationOf(key.section()),
                    name + " has no " + key.word(),
                    "write " + name + " { " + key.example().replace("EUR", plan.currency()) + " }" + more));
        }
    }

    static void withoutEffect(LoweredPlan plan, Key key, Severity severity, String why, String help) {
        if (plan.writes(key)) {
            plan.report(new Diagnostic(
                    severity, Code.NO_EFFECT, plan.locationOf(key), key.word() + " has no effect " + why, help, null));
        }
    }
}
