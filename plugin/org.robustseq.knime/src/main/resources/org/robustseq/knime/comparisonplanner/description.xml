<intro>
<p>Answers "how many of the old lot and of the new must we measure?" for a difference that is to be good to ± a given precision,
when the spreads are not known beforehand and the data may hold outliers. It asks for at most three batches, and for more of the
noisier group. Pilot size and limit on observations hold for each group.</p>
<p><b>When to use it.</b> Before a Robust Comparison, or after one that was UNDECIDED. To show equivalence, ask for a precision of
about half the margin. A precision in percent is a share of the reference's centre or, on logarithms, bounds the ratio.</p>
<p><b>What it assumes.</b> Two groups of independent observations, in the order of collection, that lie symmetrically round their
true values, outliers apart. For pairs, use the Three-Stage Planner on their differences. A group that is ahead has the status
COLLECT with nothing to collect, until the other has completed the same stage.</p>
</intro>
