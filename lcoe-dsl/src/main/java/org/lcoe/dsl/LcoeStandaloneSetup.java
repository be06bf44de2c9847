package org.lcoe.dsl;

import static java.util.Objects.requireNonNull;

import com.google.inject.Injector;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.emf.ecore.EcorePackage;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.generated.LcoeStandaloneSetupGenerated;
import org.lcoe.dsl.resource.ResourceModule;

/** Lets an EMF program load, check and save .lcoe files. The build has no use for it, and so starts without Guice. */
public class LcoeStandaloneSetup extends LcoeStandaloneSetupGenerated {
    private static final AtomicReference<@Nullable Injector> SHARED = new AtomicReference<>();

    /** Call it before the first resource is made. Any thread may call it, any number of times. */
    public static void doSetup() {
        new LcoeStandaloneSetup().createInjectorAndDoEMFRegistration();
    }

    @Override
    public Injector createInjectorAndDoEMFRegistration() {
        // EMF's registries and the start-up of its packages are not made for several writers.
        synchronized (LcoeStandaloneSetup.class) {
            EcorePackage.eINSTANCE.eClass();
            return super.createInjectorAndDoEMFRegistration();
        }
    }

    @Override
    public Injector createInjector() {
        synchronized (LcoeStandaloneSetup.class) {
            if (SHARED.get() == null) {
                SHARED.set(super.createInjector());
            }
            return requireNonNull(SHARED.get());
        }
    }

    @Override
    public void register(Injector injector) {
        ResourceModule.register(injector);
    }
}
