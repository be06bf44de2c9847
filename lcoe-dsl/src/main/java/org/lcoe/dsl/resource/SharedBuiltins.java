package org.lcoe.dsl.resource;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.impl.EPackageImpl;
import org.eclipse.emf.ecore.resource.Resource;
import org.lcoe.dsl.names.Builtins;

/**
 * Lets every resource set find the built-ins by their URI without holding them: a set looks among the registered
 * packages for a resource that it lacks. Since all share them, it also refuses a change to one.
 */
final class SharedBuiltins extends EPackageImpl {
    static final SharedBuiltins INSTANCE = new SharedBuiltins();

    private static final class Guard extends AdapterImpl {
        @Override
        public void notifyChanged(Notification change) {
            if (!change.isTouch() && change.getNotifier() instanceof EObject builtin) {
                if (change.getFeature() instanceof EAttribute attribute) {
                    builtin.eSetDeliver(false);
                    builtin.eSet(attribute, change.getOldValue());
                    builtin.eSetDeliver(true);
                }
                throw new UnsupportedOperationException("all models share the built-ins, so none may be changed");
            }
        }
    }

    private SharedBuiltins() {
        Builtins.resource()
                .getAllContents()
                .forEachRemaining(each -> each.eAdapters().add(new Guard()));
    }

    @Override
    public Resource eResource() {
        return Builtins.resource();
    }
}
