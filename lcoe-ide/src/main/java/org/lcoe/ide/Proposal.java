package org.lcoe.ide;

import java.util.List;

/**
 * One choice of the completion list.
 *
 * @param fields the parts of the new text, from its start, that the user is to fill in
 */
public record Proposal(String label, String detail, String meaning, Edit edit, List<Span> fields) {
    /** Whether it still suits what has been typed from its start on. */
    public boolean matches(String typed) {
        return Proposals.matches(label, typed.stripLeading());
    }
}
