package org.lcoe.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.eclipse.xtext.validation.CheckMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lcoe.dsl.resource.BothPaths;

/** Whatever the text, the Xtext resource says what the build says, and saves what it read. */
class ResourceFuzzTest {
    private static final int TRIES = Integer.getInteger("lcoe.fuzz.tries", 100);

    @ParameterizedTest
    @EnumSource(names = {"MUTATED_MODEL", "GENERATED_MODEL"})
    void bothPathsAgree(Target target, @TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("power.csv"), Target.POWER);
        Files.writeString(folder.resolve("sea.csv"), Target.SEA);
        Dice dice = new Dice(new Random(1));
        int right = 0;
        for (int i = 0; i < TRIES; i++) {
            Target.Input input = new Target.Input(target, target.generate(dice));
            Path file = Files.write(folder.resolve(target.file), input.bytes());
            try {
                right += BothPaths.assertEqual(file, CheckMode.NORMAL_AND_FAST) ? 1 : 0;
            } catch (AssertionError | RuntimeException | IOException e) {
                throw new AssertionError("the paths differ on:\n" + input, e);
            }
        }
        assertThat(right).as("right models, and so wrong ones too").isBetween(TRIES / 20, TRIES - 1);
    }
}
