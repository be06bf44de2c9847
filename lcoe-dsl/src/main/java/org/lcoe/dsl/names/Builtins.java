package org.lcoe.dsl.names;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.vocabulary.BuiltInFunction;
import org.lcoe.engine.vocabulary.BuiltInName;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.Section;
import org.lcoe.engine.vocabulary.Vocabulary;
import org.lcoe.engine.vocabulary.Word;
import org.lcoe.model.Builtin;
import org.lcoe.model.BuiltinFunction;
import org.lcoe.model.BuiltinSection;
import org.lcoe.model.LcoeFactory;
import org.lcoe.model.Library;

/** The vocabulary as objects that references can point to. All models and threads share them, so none may change. */
public final class Builtins {
    public static final URI LOCATION = URI.createURI("lcoe:/builtins");

    private static final Builtins INSTANCE = new Builtins();

    private final Library library = LcoeFactory.eINSTANCE.createLibrary();
    private final Map<Word, Builtin> byWord = new HashMap<>();
    private final Map<String, EObject> byFragment = new HashMap<>();
    private final Map<EObject, String> fragments = new HashMap<>();
    private final Resource resource = new ResourceImpl(LOCATION) {
        // A fragment is a name and not a position, so that it holds when the vocabulary grows.
        @Override
        public String getURIFragment(EObject object) {
            return fragments.getOrDefault(object, "/");
        }

        @Override
        public @Nullable EObject getEObject(String fragment) {
            return fragment.equals("/") ? library : byFragment.get(fragment);
        }
    };

    private Builtins() {
        Vocabulary.all().forEach(this::add);
        BuiltinSection spare = LcoeFactory.eINSTANCE.createBuiltinSection();
        spare.setName(ComputedFigure.SPARE_SCOPE);
        spare.setDescription("Holds the computed figures whose usual names a model has taken.");
        library.getBuiltins().add(spare);
        index("name/" + spare.getName(), spare);
        resource.getContents().add(library);
        // EMF makes lists on first use, which would race.
        resource.getAllContents().forEachRemaining(EObject::eAdapters);
    }

    /** Holds the {@link #library}. It is in no resource set. */
    public static Resource resource() {
        return INSTANCE.resource;
    }

    public static Library library() {
        return INSTANCE.library;
    }

    /** Null for null. */
    public static @Nullable Builtin of(@Nullable Word word) {
        return INSTANCE.byWord.get(word);
    }

    public static @Nullable BuiltinFunction function(String name) {
        return (BuiltinFunction) of(BuiltInFunction.named(name));
    }

    /** The section, key or computed figure whose usual path this is. */
    public static @Nullable Builtin atPath(String path) {
        return (Builtin) INSTANCE.byFragment.get("name/" + path);
    }

    private void add(Word word) {
        Builtin builtin = create(word);
        builtin.setName(word.word());
        builtin.setDescription(word.help());
        byWord.put(word, builtin);
        String path = word instanceof BuiltInName name ? name.path() : word.word();
        if (path.contains(".") && byWord.get(Section.ofPath(path)) instanceof BuiltinSection section) {
            section.getMembers().add(builtin);
        } else {
            library.getBuiltins().add(builtin);
        }
        String kind = word instanceof BuiltInName ? "name" : word instanceof BuiltInFunction ? "function" : "word";
        // Two words may be spelt alike: mature is a category of learning and a stage of technology.
        index(kind + "/" + path + (kind.equals("word") ? "/" + word.getClass().getSimpleName() : ""), builtin);
    }

    private static Builtin create(Word word) {
        LcoeFactory factory = LcoeFactory.eINSTANCE;
        if (word instanceof Section) {
            return factory.createBuiltinSection();
        }
        if (word instanceof BuiltInName) {
            return word instanceof ComputedFigure ? factory.createBuiltinFigure() : factory.createBuiltinKey();
        }
        return word instanceof BuiltInFunction ? factory.createBuiltinFunction() : factory.createBuiltinWord();
    }

    private void index(String fragment, Builtin builtin) {
        byFragment.put(fragment, builtin);
        fragments.put(builtin, fragment);
    }
}
