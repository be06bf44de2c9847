package org.lcoe.dsl.check;

import java.util.Objects;
import java.util.stream.Stream;
import org.lcoe.dsl.lower.ModelCheck;
import org.lcoe.dsl.names.Declarations;
import org.lcoe.dsl.names.NameIndex;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.engine.diagnostic.Severity;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;

/** A param that looks as if it set a key, and that nothing in the base or a scenario names. */
final class UnusedParamCheck implements ModelCheck {
    @Override
    public void checkUse(Declarations base, NameIndex names, Diagnostics diagnostics) {
        Stream<Symbol> inSections = Section.OPEN.stream()
                .map(base::find)
                .filter(Objects::nonNull)
                .flatMap(section -> section.members().values().stream());
        Stream<Symbol> namedAsKeys = Section.OPEN.stream()
                .flatMap(section -> section.keys().stream())
                .map(key -> base.top().members().get(key.word()))
                .filter(Objects::nonNull);
        for (Symbol param : Stream.concat(inSections, namedAsKeys)
                .filter(symbol -> symbol.isParam() && !symbol.isBroken())
                .toList()) {
            if (!names.isMentioned(param.path()) && !base.isDoubtful(param.name())) {
                Key key = Key.named(param.name());
                // It may be older than a later key of its name, and so not meant to set it.
                boolean mayBeOlder = key != null && key.yields() && base.top().equals(param.parent());
                diagnostics.add(new Diagnostic(
                        mayBeOlder ? Severity.NOTE : Severity.WARNING,
                        Code.NO_EFFECT,
                        param.location(),
                        "no formula uses " + param.name() + ", and a param does nothing by itself",
                        key == null
                                ? "use it in the formula of a key, or remove it"
                                : "move it into " + key.section().word()
                                        + " { ... } without the word param, or give it another name",
                        null));
            }
        }
    }
}
