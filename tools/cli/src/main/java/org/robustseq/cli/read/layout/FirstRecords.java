package org.robustseq.cli.read.layout;

import java.util.ArrayList;
import java.util.List;
import org.robustseq.cli.read.bytes.Text;
import org.robustseq.cli.read.lines.Dialect;
import org.robustseq.cli.read.lines.Fields;
import org.robustseq.cli.read.lines.Records;
import org.robustseq.cli.read.options.LineRange;

/** The first records of a file as one separator splits them, without the blank ones on top. */
record FirstRecords(char separator, List<Fields> records) {
    private static final int MOST_RECORDS = 120;
    private static final int MOST_FIELDS = 50_000;
    private static final int MOST_COMMENTS = 2000;

    /** Reads them in these lines. */
    static FirstRecords read(Text text, char separator, LineRange lines) {
        Records all = new Records(text, new Dialect(separator, 0, null));
        List<Fields> records = new ArrayList<>();
        int fields = 0;
        int remarks = 0;
        while (records.size() - remarks < MOST_RECORDS
                && (fields < MOST_FIELDS || records.size() - remarks < 8)
                && all.next()
                && all.fields().line() <= lines.last()) {
            if (all.fields().line() >= lines.first()
                    && !(records.isEmpty() && all.fields().isBlank())) {
                records.add(all.fields().copy());
                fields += all.fields().count();
                remarks += remarks < MOST_COMMENTS && all.fields().isComment() ? 1 : 0;
            }
        }
        return new FirstRecords(separator, records);
    }

    /** Whether the separator splits any of them. */
    boolean areSplit() {
        return records.stream().anyMatch(row -> row.count() > 1);
    }
}
