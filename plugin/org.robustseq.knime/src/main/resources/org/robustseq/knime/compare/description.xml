<intro>
<p>Answers "does the new lot differ from the old?" for each group against a reference, with an interval that a few wild values
cannot spoil. The groups may differ in size and spread. With the estimator Mean it is Welch's t test, or the paired one.</p>
<p><b>When to use it.</b> In place of a t test or an equivalence test, for a new lot, method or instrument against the old.</p>
<p><b>The verdict.</b> DIFFERENT means that a difference is shown, after Holm's adjustment for the number of groups. To show that
groups are alike, say what difference would not matter: a group is then EQUIVALENT if it is shown to lie within that margin, and
DIFFERENT only if it is shown to lie beyond it. UNDECIDED is no evidence either way: the Comparison Planner says how many more
measurements a narrower interval takes.</p>
<p><b>Pairs and ratios.</b> Where each item was measured in every group, as when two methods are compared, choose the column that
names the item. On logarithms the result is a ratio, and the margin is in percent.</p>
<p><b>What it assumes.</b> At least four values in each group, which are independent and lie symmetrically round their true value,
outliers apart. Rounded readings, batches and readings that resemble their neighbours have options of their own.</p>
</intro>
