package org.lcoe.dsl.names;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.load.Sources;
import org.lcoe.dsl.names.Resolver.Place;
import org.lcoe.dsl.syntax.Limits;
import org.lcoe.dsl.syntax.ParsedFile;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.vocabulary.BuiltInFunction;
import org.lcoe.engine.vocabulary.EpriEffort;
import org.lcoe.engine.vocabulary.EpriStage;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.LearningCategory;
import org.lcoe.engine.vocabulary.UncertaintyClass;
import org.lcoe.engine.vocabulary.Vocabulary;
import org.lcoe.engine.vocabulary.Word;
import org.lcoe.model.Attribute;
import org.lcoe.model.AttributeKind;
import org.lcoe.model.Axis;
import org.lcoe.model.Benchmark;
import org.lcoe.model.BuiltinWord;
import org.lcoe.model.Call;
import org.lcoe.model.Correlation;
import org.lcoe.model.Declaration;
import org.lcoe.model.Named;
import org.lcoe.model.Reference;
import org.lcoe.model.Result;
import org.lcoe.model.Scenario;
import org.lcoe.model.ScenarioChange;
import org.lcoe.model.Statement;
import org.lcoe.model.Sweep;
import org.lcoe.model.Target;

/**
 * Sets the cross-references of parsed trees to what the {@link Resolver} finds. A name that means nothing stays unset,
 * and the analysis says why. A build needs no links, and does not come here.
 */
public final class Linker {
    private final Declarations declarations;
    private final Resolver resolver;
    private final @Nullable ScenarioEdits edits;

    private Linker(List<ParsedFile> files, @Nullable Clause<Scenario> scenario) {
        Diagnostics unheard = new Diagnostics();
        declarations = new Declarations(files, new Location(files.get(0).source(), 0, 0), unheard);
        resolver = new Resolver(declarations, new NameIndex(), false, unheard);
        edits = scenario == null ? null : new ScenarioEdits(scenario, declarations, resolver, unheard);
        ComputedNames.declare(declarations, Sources.headerOf(files.get(0)) != null);
    }

    /** Links a file and all that it imports. It reads no table and evaluates nothing. */
    public static void link(Sources sources) {
        List<ParsedFile> files = sources.files();
        if (files.isEmpty()) {
            return;
        }
        Linker base = new Linker(files, null);
        for (ParsedFile file : files) {
            base.parts(file.document(), file, new Place(base.declarations.top(), null, false));
        }
        base.declarations.statements(Scenario.class).stream()
                .limit(Limits.SCENARIOS)
                .forEach(scenario -> {
                    Linker variant = new Linker(files, scenario);
                    variant.parts(
                            scenario.element(), scenario.file(), new Place(variant.declarations.top(), null, false));
                });
    }

    private void parts(EObject owner, ParsedFile file, Place place) {
        for (EObject part : owner.eContents()) {
            if (part instanceof Statement statement) {
                // The place of a group's own attributes is beside it, and that of its members is in it.
                statement(statement, file, place.self() == null ? place.scope() : place.self());
            } else if (part instanceof Reference reference) {
                reference(reference, file, place);
            } else {
                if (part instanceof Call call) {
                    call.setFunction(Builtins.function(call.getFunctionName()));
                }
                parts(part, file, place);
            }
        }
    }

    private void statement(Statement statement, ParsedFile file, Symbol scope) {
        if (statement instanceof Scenario) {
            return;
        }
        Symbol symbol = edits == null ? null : edits.subjectOf(statement);
        if (symbol == null && statement instanceof Declaration declaration) {
            boolean result = statement instanceof Result;
            Symbol named = (result ? declarations.results() : scope.members()).get(declaration.getName());
            symbol = named != null && statement.equals(named.declaration()) ? named : null;
        }
        boolean question = statement instanceof Target || statement instanceof Sweep || statement instanceof Result;
        // A scenario's questions and correlations are the top level's, wherever they stand.
        boolean hoisted = edits != null && (question || statement instanceof Correlation);
        Place place =
                symbol != null ? Place.in(symbol) : new Place(hoisted ? declarations.top() : scope, null, question);
        parts(statement, file, place);
    }

    private void reference(Reference reference, ParsedFile file, Place place) {
        reference.getQualifiers().clear();
        Key key = place.self() == null ? null : place.self().key();
        Word choice = key == null ? null : key.choice(Formulas.word(reference));
        Named word = Builtins.of(choice == null ? wordAt(reference) : choice);
        Symbol symbol = word == null && !reference.isBroken() ? meaning(reference, file, place) : null;
        reference.setTarget(symbol == null ? word : objectOf(symbol));
        List<Named> qualifiers = new ArrayList<>();
        for (Symbol outer = symbol == null ? null : symbol.parent();
                outer != null && qualifiers.size() < reference.getSegments().size() - 1;
                outer = outer.parent()) {
            Named object = objectOf(outer);
            if (object != null) {
                qualifiers.add(object);
            }
        }
        Collections.reverse(qualifiers);
        reference.getQualifiers().addAll(qualifiers);
    }

    private @Nullable Symbol meaning(Reference reference, ParsedFile file, Place place) {
        EObject owner = reference.eContainer();
        if (owner instanceof ScenarioChange change && reference.equals(change.getSubject())) {
            return edits == null ? null : edits.subjectOf(change);
        }
        BuiltInFunction takes =
                owner instanceof Call call && call.getArguments().get(0).equals(reference)
                        ? BuiltInFunction.named(call.getFunctionName())
                        : null;
        if (takes == BuiltInFunction.SOLVE || (owner instanceof Axis axis && reference.equals(axis.getItem()))) {
            return resolver.resolve(reference, file, new Place(place.scope(), null, false));
        }
        return resolver.resolve(reference, file, takes == BuiltInFunction.BASE ? place.withSelf() : place);
    }

    /** The word that a name is, in the places that take one. There a word goes before a model's own name. */
    private static @Nullable Word wordAt(Reference reference) {
        String word = Formulas.word(reference);
        if (reference.eContainer() instanceof Attribute attribute) {
            return attribute.getKind() == AttributeKind.UNCERTAINTY
                    ? UncertaintyClass.named(word)
                    : attribute.getKind() == AttributeKind.LEARNING ? LearningCategory.named(word) : null;
        }
        if (!(reference.eContainer() instanceof Call call)) {
            return null;
        }
        if (BuiltInFunction.named(call.getFunctionName()) == BuiltInFunction.EPRI) {
            return call.getArguments().get(0).equals(reference) ? EpriEffort.named(word) : EpriStage.named(word);
        }
        // A word that several kinds share is the latest kind's.
        return call.eContainer() instanceof Benchmark
                ? Vocabulary.all().stream()
                        .filter(each -> each.word().equals(word) && Builtins.of(each) instanceof BuiltinWord)
                        .reduce((earlier, later) -> later)
                        .orElse(null)
                : null;
    }

    private static @Nullable Named objectOf(Symbol symbol) {
        if (symbol.declaration() != null) {
            return symbol.declaration();
        }
        return symbol.builtIn() != null ? Builtins.of(symbol.builtIn()) : Builtins.atPath(symbol.path());
    }
}
