package org.lcoe.dsl.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import org.lcoe.dsl.syntax.Token.Kind;

/**
 * Tells the parser what a name starts, which shows only later in its line or in the block around it. The parser can
 * then make an object of the right class at once, and finds a mistake at the token where it is.
 */
final class NameRoles {
    /** The grammar's terminals for a name. */
    enum Role {
        /** A name that needs no role, or the last of a path. */
        NAME,
        ITEM_NAME,
        GROUP_NAME,
        SECTION_NAME,
        /** A section, with changes in its braces. */
        CHANGED_NAME,
        /** A name before a dot. */
        QUALIFIER_NAME;

        private final int type = Objects.requireNonNull(Language.TOKEN_TYPES.get("RULE_" + name()));

        /** The parser's token type. */
        int type() {
            return type;
        }
    }

    /** What the lines between two braces are. */
    private enum Lines {
        TOP,
        MEMBERS,
        CHANGES,
        AXES
    }

    private final List<Token> tokens;
    private final ObjIntConsumer<Role> roles;
    private final Deque<Lines> blocks = new ArrayDeque<>(List.of(Lines.TOP));

    private NameRoles(List<Token> tokens, ObjIntConsumer<Role> roles) {
        this.tokens = tokens;
        this.roles = roles;
    }

    /** Gives each name's role, with its index. Of two roles for one index the later holds. */
    static void assign(List<Token> tokens, ObjIntConsumer<Role> roles) {
        NameRoles reader = new NameRoles(tokens, roles);
        int start = 0;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.kind() == Kind.NAME) {
                roles.accept(reader.is(i + 1, ".") ? Role.QUALIFIER_NAME : Role.NAME, i);
            } else if (token.kind() == Kind.END || token.is("{")) {
                reader.statement(start, token.is("{"));
                start = i + 1;
            }
        }
    }

    private void statement(int start, boolean opens) {
        Lines around = blocks.getFirst();
        Lines inside = is(start, "scenario") ? Lines.CHANGES : is(start, "sweep") ? Lines.AXES : Lines.MEMBERS;
        boolean param = is(start, "param");
        int name = param ? start + 1 : start;
        if (is(start, "}") && blocks.size() > 1) {
            blocks.pop();
        } else if (tokens.get(name).kind() == Kind.NAME && around != Lines.AXES) {
            int last = name;
            while (is(last + 1, ".") && tokens.get(last + 2).kind() == Kind.NAME) {
                last += 2;
            }
            boolean group = opens && !is(tokens.get(last + 1).kind() == Kind.TEXT ? last + 2 : last + 1, "=");
            boolean plain = !param && !is(name + 1, ".");
            if (group && plain && around == Lines.CHANGES) {
                roles.accept(Role.CHANGED_NAME, name);
                inside = Lines.CHANGES;
            } else if (group) {
                declares(plain && around == Lines.TOP ? Role.SECTION_NAME : Role.GROUP_NAME, name, last);
            } else if (param || around != Lines.CHANGES) {
                declares(Role.ITEM_NAME, name, last);
            }
        } else if (!param) {
            // A keyword's own name, as in result a.b, ends before a dot.
            boolean named = !is(start, "target") && !is(start, "correlate") && around != Lines.AXES;
            if (named
                    && tokens.get(start).kind() == Kind.KEYWORD
                    && tokens.get(start + 1).kind() == Kind.NAME) {
                roles.accept(Role.NAME, start + 1);
            }
        }
        if (opens) {
            blocks.push(inside);
        }
    }

    private void declares(Role role, int first, int last) {
        roles.accept(role, first);
        for (int i = first + 2; i <= last; i += 2) {
            roles.accept(Role.NAME, i);
        }
    }

    private boolean is(int index, String symbol) {
        return index < tokens.size() && tokens.get(index).is(symbol);
    }
}
