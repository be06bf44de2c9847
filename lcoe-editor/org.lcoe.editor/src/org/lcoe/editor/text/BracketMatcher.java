package org.lcoe.editor.text;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;
import org.jspecify.annotations.Nullable;
import org.lcoe.ide.Brackets;

/** Matches brackets, leaving out those in comments and labels. */
public final class BracketMatcher extends DefaultCharacterPairMatcher {
    private static final String PAIRS = "(){}[]";

    private int anchor = LEFT;

    public BracketMatcher() {
        super(PAIRS.toCharArray());
    }

    @Override
    public @Nullable IRegion match(@Nullable IDocument document, int caret) {
        if (document == null) {
            return null;
        }
        String text = document.get();
        for (int at = Math.max(0, caret - 1); at <= caret && at < text.length(); at++) {
            int peer = PAIRS.indexOf(text.charAt(at)) < 0 ? -1 : Brackets.peer(text, at);
            if (peer >= 0) {
                anchor = at < peer ? LEFT : RIGHT;
                return new Region(Math.min(at, peer), Math.abs(peer - at) + 1);
            }
        }
        return null;
    }

    @Override
    public @Nullable IRegion match(IDocument document, int offset, int length) {
        return Math.abs(length) > 1 ? null : match(document, Math.max(offset, offset + length));
    }

    @Override
    public int getAnchor() {
        return anchor;
    }
}
