package org.lcoe.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lcoe.tasks.Switches;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;

/**
 * One word after {@code lcoe}, with its options as fields. They are declared by calls, because reading picocli's
 * annotations is a large part of a short run.
 */
abstract class Subcommand {
    final CommandSpec spec;

    Subcommand(String name, String description) {
        spec = specOf(name, description);
    }

    /** Gives the exit status. */
    abstract int run(Path folder, Screen screen);

    static CommandSpec specOf(String name, String description) {
        CommandSpec spec = CommandSpec.create().interpolateVariables(false).name(name);
        spec.usageMessage().description(description).abbreviateSynopsis(true).longOptionsMaxWidth(28);
        return spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Shows this help.")
                .build());
    }

    /** An option with a value, which is null where it is not given. */
    final Supplier<@Nullable String> text(String name, String label, String help) {
        return add(OptionSpec.builder(name).type(String.class), label, help)::getValue;
    }

    /** An option that may be repeated, or have commas between its values. */
    final Supplier<List<String>> list(String name, String label, String help) {
        return values(add(OptionSpec.builder(name).type(String[].class).splitRegex(","), label, help));
    }

    /** The arguments without an option before them. */
    final Supplier<List<String>> arguments(String arity, String label, String help) {
        PositionalParamSpec positional = PositionalParamSpec.builder()
                .index(arity.endsWith("*") ? "0..*" : "0")
                .arity(arity)
                .type(String[].class)
                .paramLabel(label)
                .description(help)
                .build();
        spec.addPositional(positional);
        return values(positional);
    }

    /** Takes {@code --x}, {@code --no-x}, {@code --x=off} and {@code --x false}. Any other word after it is a path. */
    final BooleanSupplier flag(String name, boolean usual, String help) {
        boolean[] value = {usual};
        OptionSpec.Builder option = OptionSpec.builder(name).type(boolean.class).negatable(true);
        option.preprocessor((rest, command, self, seen) -> {
            boolean said = true;
            String next = rest.isEmpty() ? "" : rest.peek();
            if ("=".equals(seen.get("separator")) || next.equals("true") || next.equals("false")) {
                said = Switches.parse(next)
                        .orElseThrow(() -> refusal(name + " is \"" + next + "\", and not true or false"));
                rest.pop();
            }
            value[0] = said != Boolean.TRUE.equals(seen.get("negated"));
            return true;
        });
        spec.addOption(option.description(help).build());
        return () -> value[0];
    }

    final ParameterException refusal(String message) {
        return new ParameterException(spec.commandLine(), message);
    }

    /** An empty path, as from a script's unset variable, must not stand for the whole folder. */
    final Path path(Path folder, String written) {
        if (written.isBlank()) {
            throw refusal("A path is empty; write . for this folder");
        }
        return folder.resolve(written).normalize();
    }

    static List<String> joined(List<String> first, @Nullable String more) {
        List<String> all = new ArrayList<>(first);
        if (more != null) {
            all.add(more);
        }
        return all;
    }

    private OptionSpec add(OptionSpec.Builder builder, String label, String help) {
        OptionSpec option = builder.paramLabel(label)
                .hideParamSyntax(true)
                .description(help)
                .build();
        spec.addOption(option);
        return option;
    }

    private static Supplier<List<String>> values(ArgSpec argument) {
        return () -> {
            String[] values = argument.getValue();
            return values == null ? List.of() : List.of(values);
        };
    }
}
