package org.lcoe.dsl.resource;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.validation.CheckMode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcoe.dsl.Analyser;
import org.lcoe.engine.run.Monitor;
import org.lcoe.engine.run.Options;
import org.lcoe.model.Chain;
import org.lcoe.model.Declaration;
import org.lcoe.model.Document;
import org.lcoe.model.Expression;
import org.lcoe.model.Group;
import org.lcoe.model.Header;
import org.lcoe.model.Item;
import org.lcoe.model.LcoeFactory;
import org.lcoe.model.Operator;
import org.lcoe.model.Quantity;
import org.lcoe.model.Reference;

class EditingTest {
    private static final LcoeFactory MAKE = LcoeFactory.eINSTANCE;
    private static final String TEXT = """
            // The file's own comment.
            model b
            currency EUR
            param steel = 3 kEUR/t   uncertainty high // quoted in May

            capex {   // all of it
              // Above the hull.
              hull = 300 t × steel    // behind the hull

              // Loose.

              pto = 1 MEUR + // the generator
                2 MEUR
              moorings { chain = 1 kEUR; anchor = 2 kEUR }
              // At the end.
            }
            opex = 4%/yr * capex.hull
            finance { discount_rate = 8%; lifetime = 20 yr }
            energy { aep = 1000 MWh/yr }
            scenario dear { capex.hull = 2 * base(capex.hull) }
            // The last word.
            """;

    @TempDir
    Path folder;

    private Path file;
    private LcoeResource resource;

    @BeforeEach
    void load() throws IOException {
        file = Files.writeString(folder.resolve("b.lcoe"), TEXT);
        resource = BothPaths.load(file);
    }

    @SuppressWarnings("unchecked")
    private <T extends Declaration> T named(String name) {
        return (T) EcoreUtil2.getAllContentsOfType(resource.getContents().get(0), Declaration.class).stream()
                .filter(each -> name.equals(each.getName()))
                .findFirst()
                .orElseThrow();
    }

    private static Quantity quantity(String number, String unit) {
        Quantity quantity = MAKE.createQuantity();
        quantity.setNumber(number);
        quantity.setUnit(unit);
        return quantity;
    }

    private static Item item(String name, Expression formula) {
        Item item = MAKE.createItem();
        item.setName(name);
        item.setFormula(formula);
        return item;
    }

    private static Reference to(Declaration target) {
        Reference reference = MAKE.createReference();
        reference.setTarget(target);
        return reference;
    }

    /** Also holds the diagnostics of the edited tree to those of the saved file. */
    private void assertSaves(String expected) throws IOException {
        List<String> issues = BothPaths.issues(resource, CheckMode.NORMAL_AND_FAST);
        resource.save(null);
        assertThat(Files.readString(file)).isEqualTo(expected);
        assertThat(issues).isEqualTo(BothPaths.issues(Analyser.analyse(file, Options.instant(Monitor.NONE))));
    }

    @Test
    void aValueChangesAndNothingElse() throws IOException {
        Item steel = named("steel");
        ((Quantity) steel.getFormula()).setNumber("-3.5");
        steel.setLabel("S355 \"plate\"");
        ((Quantity) this.<Item>named("discount_rate").getFormula()).setUnit("EUR");
        assertSaves(
                TEXT.replace("steel = 3", "steel \"S355 \\\"plate\\\"\" = -3.5").replace("8%", "8 EUR"));
    }

    @Test
    void everyUseFollowsARenaming() throws IOException {
        named("hull").setName("body");
        named("steel").setName("metal");
        assertSaves(TEXT.replace("hull =", "body =").replace(".hull", ".body").replace("steel", "metal"));
    }

    @Test
    void aRemovedItemTakesOnlyItsOwnComments() throws IOException {
        EcoreUtil.remove(named("hull"));
        assertSaves(TEXT.replace("  // Above the hull.\n  hull = 300 t × steel    // behind the hull\n", ""));
        assertThat(BothPaths.issues(resource, CheckMode.ALL)).anyMatch(each -> each.contains("unknown-name b.lcoe:15"));
    }

    @Test
    void aNewItemIsLaidOutLikeItsNeighbours() throws IOException {
        this.<Group>named("capex").getMembers().add(1, item("cable", quantity("5", "kEUR")));
        this.<Group>named("moorings").getMembers().add(item("buoy", quantity("3", "kEUR")));
        assertSaves(TEXT.replace("behind the hull\n", "behind the hull\n  cable = 5 kEUR\n")
                .replace("2 kEUR }", "2 kEUR; buoy = 3 kEUR }"));
    }

    @Test
    void aMovedItemTakesItsCommentsAndItsUsesAlong() throws IOException {
        this.<Group>named("moorings").getMembers().add(named("hull"));
        resource.save(null);
        assertThat(Files.readString(file))
                .contains(
                        "anchor = 2 kEUR\n    // Above the hull.\n    hull = 300 t × steel    // behind the hull\n  }")
                .contains("4%/yr * capex.moorings.hull", "{ capex.moorings.hull = 2 * base(capex.moorings.hull) }");
    }

    @Test
    void aCommentOutlivesTheFormulaThatItStoodIn() throws IOException {
        this.<Item>named("pto").setFormula(quantity("3", "MEUR"));
        assertSaves(TEXT.replace("1 MEUR + // the generator\n    2 MEUR", "3 MEUR\n  // the generator"));
    }

    @Test
    void aSumInAProductGetsBrackets() throws IOException {
        Item hull = named("hull");
        Chain sum = MAKE.createChain();
        sum.getOperands().addAll(List.of(to(named("steel")), quantity("1", "kEUR/t")));
        sum.getOperators().add(Operator.PLUS);
        ((Chain) hull.getFormula()).getOperands().set(1, sum);
        assertSaves(TEXT.replace("× steel", "× (steel + 1 kEUR/t)"));
    }

    @Test
    void aTargetOutOfSightIsWrittenWithItsPath() throws IOException {
        this.<Item>named("pto").setFormula(to(named("chain")));
        assertThat(new String(BothPaths.saved(resource), UTF_8)).contains("pto = capex.moorings.chain\n");
    }

    @Test
    void wordsMayStandInForATarget() throws IOException {
        Reference use = (Reference)
                ((Chain) this.<Item>named("hull").getFormula()).getOperands().get(1);
        use.getSegments().set(0, "steal");
        assertSaves(TEXT.replace("× steel", "× steal"));
        assertThat(Diagnostician.INSTANCE.validate(named("hull")).getChildren())
                .singleElement()
                .satisfies(found -> assertThat(found.getData().get(0)).isSameAs(use));
        assertThat(Diagnostician.INSTANCE.validate(named("pto")).getChildren()).isEmpty();
    }

    private void assertRefused(String issue) throws IOException {
        assertThat(BothPaths.issues(resource, CheckMode.ALL)).anyMatch(each -> each.startsWith(issue));
        assertThatIOException().isThrownBy(() -> resource.save(null));
        assertThat(Files.readString(file)).isEqualTo(TEXT);
    }

    @Test
    void aNameThatAnotherWouldCaptureIsRefused() throws IOException {
        Item nearer = item("steel", quantity("9", "kEUR/t"));
        nearer.setParam(true);
        this.<Group>named("capex").getMembers().add(nearer);
        assertRefused("ERROR ambiguous b.lcoe:8:18");
    }

    @Test
    void aValueThatWouldReadAsMoreIsRefused() throws IOException {
        ((Quantity) this.<Item>named("chain").getFormula()).setNumber("1000 * 1");
        assertRefused("ERROR syntax b.lcoe:14:22");
    }

    @Test
    void anObjectThatLacksAPartIsRefused() throws IOException {
        this.<Item>named("chain").setFormula(MAKE.createQuantity());
        assertRefused("ERROR syntax b.lcoe:14");
    }

    @Test
    void aBrokenLineOutlivesAnEdit() throws IOException {
        resource.reparse("model\nparam a = 1 2 3 // why\nparam b = 1 +\nparam c = 2\n");
        ((Document) resource.getContents().get(0)).getStatements().add(item("d", quantity("4", null)));
        named("c").setName("e");
        assertSaves("model\nparam a = 1 2 3 // why\nparam b = 1 +\nparam e = 2\nd = 4\n");
    }

    @Test
    void aTreeMadeInCodeIsCheckedWithOrWithoutAResource() throws IOException {
        Document document = MAKE.createDocument();
        Header header = MAKE.createHeader();
        header.setName("b");
        Group capex = MAKE.createGroup();
        capex.setName("capex");
        Item hull = item("hull", quantity("1", "kg"));
        capex.getMembers().addAll(List.of(hull, item("pto", to(hull))));
        document.getStatements().addAll(List.of(header, capex));
        List<String> alone = Diagnostician.INSTANCE.validate(document).getChildren().stream()
                .map(each -> each.getMessage())
                .toList();

        resource.getContents().set(0, (EObject) document);
        assertSaves("model b\ncapex {\n  hull = 1 kg\n  pto = hull\n}\n");
        assertThat(alone)
                .isNotEmpty()
                .isEqualTo(Analyser.analyse(file, Options.full()).diagnostics().stream()
                        .map(each -> each.message())
                        .toList());
    }
}
