package org.lcoe.editor.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.text.Decoding;

/** Makes Eclipse decode a model as the build does, so that saving a Windows-1252 file does not damage it. */
public final class EncodingDescriber implements ITextContentDescriber {
    private static final int MOST_BYTES = 16 << 20;

    @Override
    public int describe(InputStream contents, @Nullable IContentDescription description) throws IOException {
        if (description != null) {
            byte[] bytes = contents.readNBytes(MOST_BYTES);
            for (byte[] mark : List.of(
                    IContentDescription.BOM_UTF_8,
                    IContentDescription.BOM_UTF_16BE,
                    IContentDescription.BOM_UTF_16LE)) {
                if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                    description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark);
                    return VALID;
                }
            }
            description.setProperty(
                    IContentDescription.CHARSET, Decoding.charsetOf(bytes).name());
        }
        return VALID;
    }

    @Override
    public int describe(Reader contents, @Nullable IContentDescription description) {
        return VALID;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
    }
}
