package org.robustseq.knime.parameters;

import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MaxValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation;
import org.robustseq.analysis.plan.PlanWording;
import org.robustseq.core.Confidence;
import org.robustseq.core.Limits;
import org.robustseq.core.sequential.Sizing;

/** The limits of number fields, beyond those that KNIME offers. */
public final class Bounds {
    private Bounds() {}

    /** An upper limit that is itself too large. */
    public abstract static class Below extends MaxValidation {
        @Override
        public boolean isExclusive() {
            return true;
        }
    }

    /** For a share. */
    public static final class BelowOne extends Below {
        @Override
        protected double getMax() {
            return 1;
        }
    }

    /** For a share that may be the whole. */
    public static final class AtMostOne extends MaxValidation {
        @Override
        protected double getMax() {
            return 1;
        }
    }

    /** For a percentage. */
    public static final class BelowHundred extends Below {
        @Override
        protected double getMax() {
            return 100;
        }
    }

    /** For a precision, which only the user can know: a new node opens with this request under the field. */
    public static final class Wanted extends MinValidation {
        @Override
        protected double getMin() {
            return 0;
        }

        @Override
        public boolean isExclusive() {
            return true;
        }

        @Override
        public String getErrorMessage() {
            return PlanWording.PRECISION_REQUEST;
        }
    }

    static final class LeastConfidence extends MinValidation {
        @Override
        protected double getMin() {
            return Confidence.MIN_PERCENT;
        }
    }

    /** For a size, which must be able to show a spread. */
    public static final class LeastPilot extends MinValidation {
        @Override
        protected double getMin() {
            return Sizing.MIN_PILOT;
        }
    }

    static final class LargestPlan extends MaxValidation {
        @Override
        protected double getMax() {
            return Limits.MAX_PLANNED_SIZE;
        }
    }

    /** For the number of resamples. */
    public static final class MostResamples extends MaxValidation {
        @Override
        protected double getMax() {
            return Limits.MAX_RESAMPLES;
        }
    }
}
