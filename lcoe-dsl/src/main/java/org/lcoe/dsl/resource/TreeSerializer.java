package org.lcoe.dsl.resource;

import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.resource.SaveOptions;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.util.ReplaceRegion;
import org.lcoe.dsl.format.Formatter;
import org.lcoe.dsl.resource.Printout.Extent;
import org.lcoe.dsl.resource.Printout.Fault;
import org.lcoe.model.Document;

/** Gives an object's text, or throws {@code IllegalArgumentException} where no text would mean the same. */
final class TreeSerializer implements ISerializer {
    @Override
    public String serialize(EObject object) {
        EObject root = EcoreUtil.getRootContainer(object);
        OpenFiles files = root instanceof Document ? new OpenFiles(root).settled() : null;
        Printout printout = files == null ? Printer.print(object, Map.of()) : files.main();
        for (Fault fault : files == null ? printout.faults() : files.faults()) {
            if (EcoreUtil.isAncestor(object, fault.object())
                    || (fault.omitted() && EcoreUtil.isAncestor(fault.object(), object))) {
                throw new IllegalArgumentException(fault.message() + "; " + fault.help());
            }
        }
        Extent extent = printout.extentOf(object);
        return object instanceof Document ? printout.text() : printout.text().substring(extent.start(), extent.end());
    }

    @Override
    public String serialize(EObject object, SaveOptions options) {
        return options.isFormatting() && object instanceof Document
                ? Formatter.format(serialize(object))
                : serialize(object);
    }

    @Override
    public void serialize(EObject object, Writer writer, SaveOptions options) throws IOException {
        writer.write(serialize(object, options));
        writer.flush();
    }

    @Override
    public ReplaceRegion serializeReplacement(EObject object, SaveOptions options) {
        Origin origin = Origin.of(object);
        if (origin == null) {
            throw new IllegalStateException("an object that was made in code has no text to replace");
        }
        return new ReplaceRegion(origin.start(), origin.end() - origin.start(), serialize(object, options));
    }
}
