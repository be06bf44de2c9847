package org.lcoe.ide;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.ide.editor.contentassist.IPrefixMatcher;
import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalAcceptor;
import org.eclipse.xtext.util.TextRegion;
import org.eclipse.xtext.xbase.lib.Pair;

/** Collects the proposals that suit what is typed, in the order in which they are offered. */
final class Proposals extends IdeContentProposalAcceptor {
    private static final IPrefixMatcher MATCHER = new IPrefixMatcher.IgnoreCase();
    private static final Pattern FIELD = Pattern.compile("\\$\\{([^}]*)}");

    private final String text;
    private final Span typed;
    private final Set<String> offered = new HashSet<>();

    Proposals(String text, Span typed) {
        this.text = text;
        this.typed = typed;
    }

    static boolean matches(String label, String typed) {
        return MATCHER.isCandidateMatchingPrefix(label, typed);
    }

    String prefix() {
        return text.substring(typed.offset(), typed.end());
    }

    /** The first of a label wins, as an inner name hides an outer one. {@code ${text}} marks a field. */
    void offer(String label, String detail, String meaning, String template) {
        if (!matches(label, prefix()) || !offered.add(label)) {
            return;
        }
        ContentAssistEntry entry = new ContentAssistEntry();
        entry.setPrefix(prefix());
        entry.setLabel(label);
        entry.setDescription(detail);
        entry.setDocumentation(meaning);
        String indented = template.contains("\n")
                ? template.replace("\n", Lines.delimiter(text) + Lines.indent(text, typed.offset()))
                : template;
        StringBuilder filled = new StringBuilder();
        Matcher field = FIELD.matcher(indented);
        while (field.find()) {
            field.appendReplacement(filled, "$1");
            entry.getEditPositions()
                    .add(new TextRegion(
                            filled.length() - field.group(1).length(),
                            field.group(1).length()));
        }
        entry.setProposal(field.appendTail(filled).toString());
        // What is typed in full comes first, so that Enter does not turn low into low_medium.
        accept(entry, label.equals(prefix()) ? 0 : -offered.size());
    }

    /** Xtext's own asks an injected manager whether it is cancelled, and there is no injector. */
    @Override
    public void accept(ContentAssistEntry entry, int priority) {
        entries.add(Pair.of(priority, entry));
    }

    List<Proposal> list() {
        List<Proposal> proposals = new ArrayList<>();
        for (ContentAssistEntry entry : getEntries()) {
            List<Span> fields = entry.getEditPositions().stream()
                    .map(region -> new Span(region.getOffset(), region.getLength()))
                    .toList();
            proposals.add(new Proposal(
                    entry.getLabel(),
                    entry.getDescription(),
                    entry.getDocumentation(),
                    new Edit(typed, entry.getProposal()),
                    fields));
        }
        return proposals;
    }
}
