package org.robustseq.analysis;

/**
 * The words for the options of every node. Each set of options has such a class, whose name ends in Wording: an option's
 * {@code _LABEL} is its title in the dialog, and its {@code _HELP} describes it there, in {@code --help} and in the manual.
 */
public final class CommonWording {
    public static final String CONFIDENCE_LABEL = "Confidence level (%)";
    public static final String CONFIDENCE_HELP = "How often the interval should hold the true value, in percent.";

    public static final String SEED_LABEL = "Seed";
    public static final String SEED_HELP =
            "Fixes the random draws, if there are any: the same seed and data give the same result on any machine.";

    private CommonWording() {}
}
