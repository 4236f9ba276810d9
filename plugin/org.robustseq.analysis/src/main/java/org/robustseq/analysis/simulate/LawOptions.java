package org.robustseq.analysis.simulate;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.input.GroupOptions;
import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.location.MeasurementOptions;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.simulation.Law;

/**
 * The law that observations are drawn from. An option of another distribution than the chosen one is refused.
 *
 * @param distribution null for the one that the other options belong to, or else the column if there is an input table,
 *     or else the default
 * @param outlierShare of the contaminated law; null for the default
 * @param outlierSd of the contaminated law; null for the default
 * @param draws the skew, dependence and rounding of a named law
 * @param column the values to resample; null for the table's only numeric column besides the group column
 * @param group splits the column, with a simulation for each group
 */
public record LawOptions(
        @Nullable Distribution distribution,
        @Nullable Double outlierShare,
        @Nullable Double outlierSd,
        DrawOptions draws,
        @Nullable String column,
        GroupOptions group) {

    /** The defaults. */
    public static final LawOptions DEFAULT =
            new LawOptions(null, null, null, DrawOptions.DEFAULT, null, GroupOptions.NONE);

    /** Checks the options, and returns the named law that they describe, or null if a column is to be resampled. */
    @Nullable
    Law toNamedLaw(Schema input, MeasurementOptions measurement) {
        Distribution chosen = chosen(input, measurement);
        requireUsed("outlier-share", outlierShare, Distribution.CONTAMINATED, chosen);
        requireUsed("outlier-sd", outlierSd, Distribution.CONTAMINATED, chosen);
        requireUsed("log-sd", draws.logSd(), Distribution.LOGNORMAL, chosen);
        requireUsed("column", column, Distribution.COLUMN, chosen);
        requireUsed("group", group.equals(GroupOptions.NONE) ? null : group, Distribution.COLUMN, chosen);
        if (chosen == Distribution.COLUMN) {
            requireUsed("autocorrelation", draws.autocorrelation(), Distribution.NORMAL, chosen);
            requireUsed("rounding", draws.rounding(), Distribution.NORMAL, chosen);
        }
        Law law = switch (chosen) {
            case NORMAL -> Law.normal();
            case CAUCHY -> Law.cauchy();
            case LAPLACE -> Law.laplace();
            case CONTAMINATED ->
                Law.contaminated(
                        Objects.requireNonNullElse(outlierShare, Law.DEFAULT_OUTLIER_SHARE),
                        Objects.requireNonNullElse(outlierSd, Law.DEFAULT_OUTLIER_SD));
            case LOGNORMAL -> Law.lognormal(Objects.requireNonNullElse(draws.logSd(), Law.DEFAULT_LOG_SD));
            case COLUMN -> null;
        };
        return law == null ? null : draws.applyTo(law, measurement);
    }

    /** The distribution that was named, or else that the input and the other options imply. */
    Distribution chosen(Schema input, MeasurementOptions measurement) {
        if (distribution != null) {
            return distribution;
        }
        if (column != null
                || !group.equals(GroupOptions.NONE)
                || !input.columns().isEmpty()) {
            return Distribution.COLUMN;
        }
        if (outlierShare != null || outlierSd != null) {
            return Distribution.CONTAMINATED;
        }
        return draws.logSd() != null || measurement.log() ? Distribution.LOGNORMAL : Distribution.DEFAULT;
    }

    private static void requireUsed(String option, @Nullable Object value, Distribution user, Distribution chosen) {
        if (value != null && user != chosen) {
            throw new InvalidInputException(
                    option,
                    "The distribution " + Words.spelling(chosen) + " takes no " + option.replace('-', ' ')
                            + ". Leave it out, or choose the distribution " + Words.spelling(user) + ".");
        }
    }
}
