package org.robustseq.knime.table;

import org.knime.core.data.DataValue;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.property.ValueFormatModel;
import org.knime.core.data.property.ValueFormatModelFactory;
import org.knime.core.node.config.ConfigRO;
import org.robustseq.analysis.text.Words;

/**
 * Shows a column of p-values. KNIME's table view would round a tiny one to 0, and its own formats have no scientific
 * notation. Saved tables name this class, which can therefore never be renamed or moved.
 */
public record PValueFormat() implements ValueFormatModel {
    @Override
    public String getHTML(DataValue value) {
        return value instanceof DoubleValue p ? Words.pValue(p.getDoubleValue()) : "";
    }

    /** Restores the format of a saved table. */
    public static final class Factory implements ValueFormatModelFactory<PValueFormat> {
        @Override
        public String getDescription() {
            return "P-value";
        }

        @Override
        public PValueFormat getFormatter(ConfigRO config) {
            return new PValueFormat();
        }

        @Override
        public Class<PValueFormat> getFormatterClass() {
            return PValueFormat.class;
        }
    }
}
