package org.robustseq.analysis.report;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.text.Markup;
import org.robustseq.analysis.text.Words;

/** Writes a chart as the JSON that {@code charts.js} draws. */
final class ChartJson {
    private ChartJson() {}

    static String of(Chart chart, Map<Long, String> rowIds) {
        return "{\"x\":" + axis(chart.x()) + ",\"y\":" + axis(chart.y()) + ",\"layers\":"
                + array(chart.layers(), layer -> layer(layer, rowIds)) + "}";
    }

    private static String axis(Axis axis) {
        return "{\"name\":" + text(axis.name()) + ",\"scale\":"
                + text(axis.scale().name()) + ",\"labels\":" + array(axis.labels(), ChartJson::text) + "}";
    }

    private static String layer(Layer layer, Map<Long, String> rowIds) {
        List<Mark> marks = layer.marks();
        String ids = marks.stream().anyMatch(mark -> rowIds.containsKey(mark.row()))
                ? ",\"ids\":" + array(marks, mark -> id(rowIds.get(mark.row())))
                : "";
        return "{\"name\":" + text(layer.name()) + ",\"shape\":"
                + text(layer.shape().name()) + ",\"tone\":" + text(layer.tone().name()) + ",\"marks\":"
                + array(marks, ChartJson::mark) + ids + "}";
    }

    private static String mark(Mark mark) {
        String span = mark.span().isMissing()
                ? ""
                : "," + number(mark.span().lower()) + "," + number(mark.span().upper());
        return "[" + text(mark.label()) + "," + number(mark.x()) + "," + number(mark.y()) + span + "]";
    }

    private static <T> String array(List<T> items, Function<T, String> json) {
        return items.stream().map(json).collect(Collectors.joining(",", "[", "]"));
    }

    /** JSON has no NaN or infinity, so those go as the text that JavaScript's Number() reads. */
    private static String number(double value) {
        return Double.isFinite(value) ? Double.toString(value) : "\"" + value + "\"";
    }

    private static String id(@Nullable String id) {
        return id == null ? "null" : whole(id);
    }

    private static String text(String text) {
        return whole(Words.shorten(text));
    }

    /** Escapes "&lt;" too, so that no text can end the script element that holds the JSON. */
    private static String whole(String text) {
        return Markup.jsonString(text).replace("<", "\\u003c");
    }
}
