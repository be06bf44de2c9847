package org.lcoe.dsl.resource;

import com.google.inject.Binder;
import com.google.inject.Injector;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.linking.ILinkingService;
import org.eclipse.xtext.naming.DefaultDeclarativeQualifiedNameProvider;
import org.eclipse.xtext.naming.IQualifiedNameProvider;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.validation.IResourceValidator;
import org.lcoe.dsl.generated.AbstractLcoeRuntimeModule;
import org.lcoe.dsl.generated.services.LcoeGrammarAccess;
import org.lcoe.dsl.names.Builtins;
import org.lcoe.dsl.syntax.Language;
import org.lcoe.model.LcoePackage;

/** Puts the build's parser, resolver and analyser in the place of Xtext's. */
public class ResourceModule extends AbstractLcoeRuntimeModule {
    private static final String EXTENSION = "lcoe";

    private final Analyses analyses;

    public ResourceModule(Analyses analyses) {
        this.analyses = analyses;
    }

    /** Enters the language in the registries that all resource sets fall back on. */
    public static void register(Injector injector) {
        EPackage.Registry.INSTANCE.put(LcoePackage.eNS_URI, LcoePackage.eINSTANCE);
        EPackage.Registry.INSTANCE.put(Builtins.LOCATION.toString(), SharedBuiltins.INSTANCE);
        EValidator.Registry.INSTANCE.put(LcoePackage.eINSTANCE, injector.getInstance(TreeValidator.class));
        Resource.Factory.Registry.INSTANCE
                .getExtensionToFactoryMap()
                .put(EXTENSION, injector.getInstance(IResourceFactory.class));
        IResourceServiceProvider.Registry.INSTANCE
                .getExtensionToFactoryMap()
                .put(EXTENSION, injector.getInstance(IResourceServiceProvider.class));
    }

    public void configureSharedParts(Binder binder) {
        binder.bind(Analyses.class).toInstance(analyses);
        binder.bind(LcoeGrammarAccess.class).toInstance(Language.GRAMMAR);
    }

    @Override
    public Class<? extends IParser> bindIParser() {
        return NodeParser.class;
    }

    @Override
    public Class<? extends XtextResource> bindXtextResource() {
        return LcoeResource.class;
    }

    @Override
    public Class<? extends ISerializer> bindISerializer() {
        return TreeSerializer.class;
    }

    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return Values.class;
    }

    @Override
    public Class<? extends IQualifiedNameProvider> bindIQualifiedNameProvider() {
        return DefaultDeclarativeQualifiedNameProvider.class;
    }

    @Override
    public Class<? extends ILinkingService> bindILinkingService() {
        return LinkedNames.class;
    }

    public Class<? extends IResourceValidator> bindIResourceValidator() {
        return TreeValidator.class;
    }
}
