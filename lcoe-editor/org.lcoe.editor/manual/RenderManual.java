import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Renders the README and the docs that it lists as the editor's manual. Arguments: the checkout, and the folder to fill. */
public final class RenderManual {
    private static final List<Extension> EXTENSIONS = List.of(TablesExtension.create(), HeadingAnchorExtension.create());

    private RenderManual() {}

    public static void main(String[] arguments) throws IOException {
        Path checkout = Path.of(arguments[0]);
        Map<String, String> titles = new LinkedHashMap<>(Map.of("README", "Overview"));
        String readme = Files.readString(checkout.resolve("README.md"));
        Pattern.compile("\\[([^]]+)]\\((docs/[\\w-]+)\\.md\\)")
                .matcher(readme.substring(readme.indexOf("## Documentation")))
                .results()
                .forEach(link -> titles.putIfAbsent(link.group(2), link.group(1)));
        for (String page : titles.keySet()) {
            Path file = Path.of(arguments[1], page + ".html");
            Files.createDirectories(file.getParent());
            Files.writeString(file, render(page, Files.readString(checkout.resolve(page + ".md")), titles));
        }
    }

    private static String render(String page, String markdown, Map<String, String> titles) {
        String top = page.contains("/") ? "../" : "";
        StringBuilder contents = new StringBuilder();
        titles.forEach((other, title) -> contents.append(
                "<a href=\"%s.html\"%s>%s</a>".formatted(top + other, other.equals(page) ? " aria-current=\"page\"" : "", title)));
        String body = HtmlRenderer.builder()
                .extensions(EXTENSIONS)
                .escapeHtml(true)
                .attributeProviderFactory(context -> (node, tag, attributes) ->
                        attributes.computeIfPresent("href", (name, link) -> link.replaceFirst("^([^:]*)\\.md(?=#|$)", "$1.html")))
                .build()
                .render(Parser.builder().extensions(EXTENSIONS).build().parse(markdown));
        return """
                <!DOCTYPE html>
                <html lang="en">
                <head><meta charset="utf-8"><title>%s</title><link rel="stylesheet" href="%smanual.css"></head>
                <body><nav>%s</nav><main>
                %s</main></body>
                </html>
                """.formatted(titles.get(page), top, contents, body);
    }
}
