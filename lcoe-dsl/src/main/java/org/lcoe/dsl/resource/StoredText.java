package org.lcoe.dsl.resource;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.text.Decoding;

/** A file's bytes and their text. */
final class StoredText {
    static final StoredText NONE = new StoredText(new byte[0], null);

    private static final String MARK = "\uFEFF";

    private final byte[] bytes;
    private final Charset charset;
    private final boolean marked;
    private final String text;

    /** With no charset, that which the build would find. */
    StoredText(byte[] bytes, @Nullable Charset given) {
        this.bytes = bytes;
        charset = given == null ? Decoding.charsetOf(bytes) : given;
        String all = new String(bytes, charset);
        marked = all.startsWith(MARK);
        text = marked ? all.substring(1) : all;
    }

    String text() {
        return text;
    }

    Charset charset() {
        return charset;
    }

    /** Another text in the same form, or in UTF-8 if this form lacks one of its letters. */
    byte[] encode(String other, @Nullable Charset wanted) {
        Charset first = wanted == null ? charset : wanted;
        if (other.equals(text) && first.equals(charset)) {
            return bytes;
        }
        Charset chosen = first.newEncoder().canEncode(other) ? first : StandardCharsets.UTF_8;
        boolean needsMark = chosen.equals(StandardCharsets.UTF_16LE) || chosen.equals(StandardCharsets.UTF_16BE);
        return ((needsMark || (marked && chosen.equals(charset)) ? MARK : "") + other).getBytes(chosen);
    }
}
