package org.robustseq.analysis.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.robustseq.analysis.Result;
import org.robustseq.analysis.text.Markup;
import org.robustseq.core.Execution;

/**
 * The page of a result: the answer, any warnings, the figure and the first table.
 *
 * @param title the node's name
 * @param body the page without its styles and scripts. KNIME saves this with a workflow, so {@code charts.js} must go
 *     on reading the charts of every earlier release.
 */
public record Report(String title, String body) {
    /** No request can leave the page, whatever a name in it says. */
    private static final String POLICY =
            "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";

    /** Draws the figure, which may scan the input again, and lays out the page. */
    public static Report of(String title, Result result, Execution execution) {
        return of(title, result, RowIds.NONE, execution);
    }

    /** The same, for a host in which a point can be selected as its row. */
    public static Report of(String title, Result result, RowIds rowIds, Execution execution) {
        List<Chart> charts = result.figure().draw(execution.part(0, 0.7));
        Set<Long> rows = charts.stream()
                .flatMap(chart -> chart.layers().stream())
                .flatMap(layer -> layer.marks().stream())
                .map(Mark::row)
                .filter(row -> row != Mark.NO_ROW)
                .collect(Collectors.toSet());
        Map<Long, String> ids = rowIds.of(rows, execution.part(0.7, 0.9));
        StringBuilder body = new StringBuilder(Markup.element("h1", result.answer()));
        if (!result.warnings().isEmpty()) {
            body.append("<ul class=\"warnings\">\n");
            result.warnings().forEach(warning -> body.append(Markup.element("li", warning)));
            body.append("</ul>\n");
        }
        body.append("<div class=\"figures\">\n");
        for (Chart chart : charts) {
            if (!chart.layers().isEmpty()) {
                body.append(figure(chart, ids));
            }
        }
        body.append("</div>\n").append(HtmlTable.of(result.tables().get(0), execution.part(0.9, 1)));
        return new Report(title, body.toString());
    }

    private static String figure(Chart chart, Map<Long, String> rowIds) {
        return "<figure>\n" + Markup.element("h2", chart.title())
                + "<div class=\"chart\" role=\"img\" aria-label=\"" + Markup.escape(chart.title()) + "\"></div>\n"
                + "<script type=\"application/json\">" + ChartJson.of(chart, rowIds) + "</script>\n"
                + Markup.element("figcaption", chart.caption()) + "</figure>\n";
    }

    /** The whole page, which needs no other file and no network. */
    public String html() {
        return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                + "<meta http-equiv=\"Content-Security-Policy\" content=\"" + POLICY + "\">\n"
                + Markup.element("title", title)
                + "<style>\n" + resource("report.css") + "</style>\n</head>\n<body>\n"
                + body
                + Markup.element("footer", "RobustSeq: " + title)
                + "<script>\n" + resource("echarts/dist/echarts.min.js") + "</script>\n"
                + "<script>\n" + resource("charts.js") + resource("knime.js") + "</script>\n</body>\n</html>\n";
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Report.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
